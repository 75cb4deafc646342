-- Section 2.2: tail-recursive map, as printed.
-- rejected: map'
-- because: Ty_term_FillLeaf: `x` has mode 1ν

type List T ≜ 1 ⊕ (T ⊗ (List T))

map' : (T ⊸ U) ω∞⊸ List T ⊸ ⌊List U⌋ ⊸ 1
map' f l dl ≜ case l of {
  [] ↦ dl ◁[],
  x :: xs ↦ case (dl ◁(::)) of
    (dx, dxs) ↦ dx ◀ f x ; map' f xs dxs}

map : (T ⊸ U) ω∞⊸ List T ⊸ List U
map f l ≜ from' (upd (new : (List U) ⋉ ⌊List U⌋) with dl ↦ map' f l dl)

main : List Nat
main ≜ map (λn ↦ succ n) [0, 1, 2]
