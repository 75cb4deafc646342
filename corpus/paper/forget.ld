-- Section 2.1: a destination that is never written. The paper means it to be rejected.
-- rejected: forget

forget : T
forget ≜ from' (upd (new : T ⋉ ⌊T⌋) with d ↦ ())

forget
