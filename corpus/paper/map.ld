-- Section 2.2: tail-recursive map.
-- Repair: map' takes and matches its list at 1↑. A unit at 1↑ can only be stored, so the first arm stores it.
-- result: [1, 2, 3]

type List T ≜ 1 ⊕ (T ⊗ (List T))

map' : (T ⊸ U) ω∞⊸ List T 1↑⊸ ⌊List U⌋ ⊸ 1
map' f l dl ≜ case 1↑ l of {
  Inl un ↦ dl ◁ Inl ◀ un,
  x :: xs ↦ case (dl ◁(::)) of
    (dx, dxs) ↦ dx ◀ f x ; map' f xs dxs}

map : (T ⊸ U) ω∞⊸ List T ⊸ List U
map f l ≜ from' (upd (new : (List U) ⋉ ⌊List U⌋) with dl ↦ map' f l dl)

main : List Nat
main ≜ map (λn ↦ succ n) [0, 1, 2]
