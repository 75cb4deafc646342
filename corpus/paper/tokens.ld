-- Section 8: linear ampars. The paper has the primitives; this program over them is ours.
-- result: [0, 1, 0, 2]

type DList T ≜ (List T) ⋉ ⌊List T⌋

append : DList T ⊸ T ⊸ DList T
ys append y ≜ upd ys with dys ↦ case (dys ◁(::)) of
  (dy, dys') ↦ dy ◀ y ; dys'

concat : DList T ⊸ DList T ⊸ DList T
ys concat ys' ≜ upd ys with d ↦ d ◁∘ ys'

toList : DList T ⊸ List T
toList ys ≜ from' (upd ys with d ↦ d ◁[])

main : List Nat
main ≜
  case 1∞ (dup tok0) of (tok1, tok) ↦
  case 1∞ (dup tok) of (tok2, spare) ↦
  drop spare ;
  toList ((newIP tok1 append 0 append 1) concat (newIP tok2 append 0 append 2))
