-- Section 2.1: the identity in destination-passing style, as printed.
-- rejected: dId
-- because: Ty_term_FillLeaf: `x` has mode 1ν

dId : T ⊸ ⌊T⌋ ⊸ 1
dId x d ≜ d ◀ x

main : Bool
main ≜ from' (upd new with d ↦ dId true d)
