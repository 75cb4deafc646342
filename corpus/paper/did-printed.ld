-- Section 2.1: the identity in destination-passing style, as printed.
-- rejected: dId

dId : T ⊸ ⌊T⌋ ⊸ 1
dId x d ≜ d ◀ x

main : Bool
main ≜ from' (upd new with d ↦ dId true d)
