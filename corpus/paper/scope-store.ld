-- Section 3, first example: a destination is stored in an inner structure, taken out and written.
-- Repair: the inner alloc is written out.
-- result: true

alloc : (⌊T⌋ ⊸ 1) 1∞⊸ T
alloc f ≜ from' (upd new with d ↦ f d)

main : Bool
main ≜ alloc (λd ↦ (from' (upd new with dd ↦ dd ◀ d) : ⌊Bool⌋) ◀ true)
