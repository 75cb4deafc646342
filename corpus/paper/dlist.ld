-- Section 2.3: difference lists.
-- result: [1, 2, 3, 4]

type DList T ≜ (List T) ⋉ ⌊List T⌋

append : DList T ⊸ T ⊸ DList T
ys append y ≜ upd ys with dys ↦ case (dys ◁(::)) of
  (dy, dys') ↦ dy ◀ y ; dys'

concat : DList T ⊸ DList T ⊸ DList T
ys concat ys' ≜ upd ys with d ↦ d ◁∘ ys'

toList : DList T ⊸ List T
toList ys ≜ from' (upd ys with d ↦ d ◁[])

main : List Nat
main ≜ toList ((new append 1 append 2) concat (new append 3) append 4)
