-- Section 8: shared-dlist.ld with a token's ampar, which would need tok0 at ω. The paper means it to be rejected.
-- rejected: main
-- because: Ty_sterm_Exp: `tok0` has mode 1∞

type DList T ≜ (List T) ⋉ ⌊List T⌋

append : DList T ⊸ T ⊸ DList T
ys append y ≜ upd ys with dys ↦ case (dys ◁(::)) of
  (dy, dys') ↦ dy ◀ y ; dys'

concat : DList T ⊸ DList T ⊸ DList T
ys concat ys' ≜ upd ys with d ↦ d ◁∘ ys'

toList : DList T ⊸ List T
toList ys ≜ from' (upd ys with d ↦ d ◁[])

main : List Nat
main ≜ case E ων (newIP tok0 append 0) of E ων x ↦
  let x1 ≔ x append 1 in
  let x2 ≔ x append 2 in
    toList (x1 concat x2)
