-- Section 3: alloc at its printed type. The paper describes it in words; this is that description as a term.
-- rejected: alloc
-- because: Ty_term_Var: `f` has mode 1↑

alloc : (⌊T⌋ ⊸ 1) ⊸ T
alloc f ≜ from' (upd new with d ↦ f d)

main : Bool
main ≜ alloc (λd ↦ d ◀ true)
