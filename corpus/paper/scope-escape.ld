-- Section 3, second example, with alloc written out, so that only the escape of d is left to reject.
-- rejected: main
-- because: Ty_term_FillLeaf: `d` has mode 1ν

from' (upd new with dd ↦
  case (from' (upd new with d ↦ dd ◀ d) : Bool) of {true ↦ (), false ↦ ()})
