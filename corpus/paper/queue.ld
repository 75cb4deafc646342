-- Section 2.3: a queue whose back is a difference list.
-- Repair: singleton has no Inr around its list.
-- result: [1, 2, 3]

type DList T ≜ (List T) ⋉ ⌊List T⌋
type Queue T ≜ (List T) ⊗ (DList T)

append : DList T ⊸ T ⊸ DList T
ys append y ≜ upd ys with dys ↦ case (dys ◁(::)) of
  (dy, dys') ↦ dy ◀ y ; dys'

toList : DList T ⊸ List T
toList ys ≜ from' (upd ys with d ↦ d ◁[])

singleton : T ⊸ Queue T
singleton x ≜ (x :: [], (new : DList T))

enqueue : Queue T ⊸ T ⊸ Queue T
q enqueue y ≜ case q of (xs, ys) ↦ (xs, ys append y)

dequeue : Queue T ⊸ 1 ⊕ (T ⊗ (Queue T))
dequeue q ≜ case q of {
  ((x :: xs), ys) ↦ Inr (x, (xs, ys)),
  ([], ys) ↦ case (toList ys) of {
    [] ↦ Inl (),
    x :: xs ↦ Inr (x, (xs, (new : DList T)))}}

-- Not in the paper: empties a queue, to show its order.
drain : Queue T ⊸ List T
drain q ≜ case (dequeue q) of {Inl () ↦ [], Inr (x, q') ↦ x :: drain q'}

main : List Nat
main ≜ drain (singleton 1 enqueue 2 enqueue 3)
