-- Section 2.1: a destination written twice. The paper means it to be rejected.
-- rejected: ambiguous1
-- because: Ty_term_PatU: `d` has mode 1ν

ambiguous1 : Bool
ambiguous1 ≜ from' (upd (new : Bool ⋉ ⌊Bool⌋) with d ↦ d ◀ true ; d ◀ false)

ambiguous1
