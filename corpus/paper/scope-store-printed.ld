-- Section 3, first example, as printed, over the repaired alloc.
-- The inner callback captures d, so it cannot be passed at 1∞.
-- rejected: main
-- because: Ty_term_App: `d` has mode 1ν

alloc : (⌊T⌋ ⊸ 1) 1∞⊸ T
alloc f ≜ from' (upd new with d ↦ f d)

alloc (λd ↦ (alloc (λdd ↦ dd ◀ d) : ⌊Bool⌋) ◀ true)
