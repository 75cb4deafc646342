-- Section 2.1: a destination written twice, through a let. The paper means it to be rejected.
-- rejected: ambiguous2
-- because: Ty_term_App: `d` has mode 1ν

ambiguous2 : Bool
ambiguous2 ≜ from' (upd (new : Bool ⋉ ⌊Bool⌋) with d ↦ let x ≔ (d ◀ false) in d ◀ true ; x)

ambiguous2
