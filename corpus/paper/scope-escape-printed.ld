-- Section 3, second example, as printed, over the repaired alloc. The paper means it to be rejected.
-- rejected: main
-- because: Ty_term_FillLeaf: `d` has mode 1ν

alloc : (⌊T⌋ ⊸ 1) 1∞⊸ T
alloc f ≜ from' (upd new with d ↦ f d)

alloc (λdd ↦ case (alloc (λd ↦ dd ◀ d) : Bool) of {true ↦ (), false ↦ ()})
