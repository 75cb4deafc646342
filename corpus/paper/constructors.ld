-- Sections 2.1 and 2.2: constructors derived from fills.
-- The paper's Inl, (,), ◁[], ◁(::) and (::) are built in, so here they have names.
-- result: (Inl 1, [2, 3])

inl : T ⊸ T ⊕ U
inl x ≜ from' (upd (new : (T ⊕ U) ⋉ ⌊T ⊕ U⌋) with d ↦ d ◁ Inl ◀ x)

pair : T ⊸ U ⊸ T ⊗ U
pair x y ≜ from' (upd (new : (T ⊗ U) ⋉ ⌊T ⊗ U⌋) with d ↦
  case (d ◁ (,)) of (d1, d2) ↦ d1 ◀ x ; d2 ◀ y)

fillNil : ⌊List T⌋ ⊸ 1
fillNil d ≜ d ◁ Inl ◁ ()

fillCons : ⌊List T⌋ ⊸ ⌊T⌋ ⊗ ⌊List T⌋
fillCons d ≜ d ◁ Inr ◁ (,)

cons : T ⊗ (List T) ⊸ List T
cons (x, xs) ≜ from' (upd (new : (List T) ⋉ ⌊List T⌋) with d ↦
  case (fillCons d) of (dx, dxs) ↦ dx ◀ x ; dxs ◀ xs)

main : (Nat ⊕ 1) ⊗ List Nat
main ≜ pair (inl 1) (cons (2, cons (3, from' (upd new with d ↦ fillNil d))))
