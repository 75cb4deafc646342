-- Section 4: breadth-first relabelling, as printed, over the repaired queue.
-- rejected: go
-- because: Ty_term_FillLeaf: `y` has mode 1ν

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

type Tree T ≜ 1 ⊕ (T ⊗ ((Tree T) ⊗ (Tree T)))

go : (S ω∞⊸ T1 ⊸ (!ω∞ S) ⊗ T2) ω∞⊸ S ω∞⊸ Queue (Tree T1 ⊗ ⌊Tree T2⌋) ⊸ 1
go f st q ≜ case (dequeue q) of {
  Inl () ↦ (),
  Inr ((tree, dtree), q') ↦ case tree of {
    Nil ↦ dtree ◁Nil ; go f st q',
    Node x tl tr ↦ case (dtree ◁Node) of
      (dy, (dtl, dtr)) ↦ case (f st x) of
        (E ω∞ st', y) ↦
          dy ◀ y ;
          go f st' (q' enqueue (tl, dtl) enqueue (tr, dtr))}}

mapAccumBFS : (S ω∞⊸ T1 ⊸ (!ω∞ S) ⊗ T2) ω∞⊸ S ω∞⊸ Tree T1 1∞⊸ Tree T2
mapAccumBFS f st tree ≜ from' (upd (new : (Tree T2) ⋉ ⌊Tree T2⌋) with dtree ↦
  go f st (singleton (tree, dtree)))

relabelDPS : Tree 1 1∞⊸ Tree Nat
relabelDPS tree ≜ mapAccumBFS (λst ω∞ ↦ λun ↦ un ; (E ω∞ (succ st), st)) 1 tree

main : Tree Nat
main ≜ relabelDPS (Node () (Node () (Node () Nil Nil) Nil) (Node () Nil (Node () Nil Nil)))
