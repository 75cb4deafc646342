-- Section 2.1: a destination that is never written. The paper means it to be rejected.
-- rejected: forget
-- because: Ty_term_UpdA: `d` has mode 1ν, but is not used

forget : T
forget ≜ from' (upd (new : T ⋉ ⌊T⌋) with d ↦ ())

forget
