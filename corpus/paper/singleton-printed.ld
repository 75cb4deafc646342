-- Section 2.3: the queue's singleton, as printed. queue.ld has the repair.
-- rejected: singleton
-- because: this has type `(U ⊕ List T) ⊗

type DList T ≜ (List T) ⋉ ⌊List T⌋
type Queue T ≜ (List T) ⊗ (DList T)

singleton : T ⊸ Queue T
singleton x ≜ (Inr (x :: []), (new : DList T))

singleton 1
