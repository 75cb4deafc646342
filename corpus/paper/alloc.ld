-- Section 3: alloc.
-- Repair: the callback is taken at 1∞, because it is called inside upd.
-- result: true

alloc : (⌊T⌋ ⊸ 1) 1∞⊸ T
alloc f ≜ from' (upd new with d ↦ f d)

main : Bool
main ≜ alloc (λd ↦ d ◀ true)
