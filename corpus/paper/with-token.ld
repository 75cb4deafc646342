-- Section 8: withToken in place of the root token. The program is ours.
-- The result is at ω∞, so it cannot hold what was built from the token: that is only inspected.
-- result: E ω∞ true

main : !ω∞ Bool
main ≜ withToken (λtok 1∞ ↦
  case (from' (upd newIP tok with d ↦ d ◀ true)) of {true ↦ E ω∞ true, false ↦ E ω∞ false})
