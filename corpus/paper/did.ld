-- Section 2.1: the identity in destination-passing style.
-- Repair: x is taken at 1↑, because ◀ reads its operand in the scope outside.
-- result: true

dId : T 1↑⊸ ⌊T⌋ ⊸ 1
dId x d ≜ d ◀ x

main : Bool
main ≜ from' (upd new with d ↦ dId true d)
