-- Section 2.1: hollow constructors, on destinations and on ampars.
-- result: Inl (1, 2)

fillWithInl : ⌊T ⊕ U⌋ ⊸ ⌊T⌋
fillWithInl d ≜ d ◁ Inl

fillWithPair : ⌊T ⊗ U⌋ ⊸ ⌊T⌋ ⊗ ⌊U⌋
fillWithPair d ≜ d ◁ (,)

fillWithInl' : S ⋉ ⌊T ⊕ U⌋ ⊸ S ⋉ ⌊T⌋
fillWithInl' x ≜ upd x with d ↦ fillWithInl d

fillWithPair' : S ⋉ ⌊T ⊗ U⌋ ⊸ S ⋉ (⌊T⌋ ⊗ ⌊U⌋)
fillWithPair' x ≜ upd x with d ↦ fillWithPair d

main : (Nat ⊗ Nat) ⊕ 1
main ≜ from' (upd fillWithPair' (fillWithInl' new) with (d1, d2) ↦ d1 ◀ 1 ; d2 ◀ 2)
