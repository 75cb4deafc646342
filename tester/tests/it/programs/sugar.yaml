# The reference vectors are core commands. These cases use the rules of the sugar. Their verdicts are model-labelled.
version: 1
cases:
- id: constructors
  command: (Inl (), Inr (E ω∞ ()))
  type: (1 ⊕ 1) ⊗ (1 ⊕ !ω∞ 1)
  end: ᵛ(Inl (), Inr (E ω∞ ()))
- id: function
  command: let f = λx ↦ x in f ()
  type: '1'
  end: ᵛ()
- id: from
  command: from' (upd new with d ↦ d ◁ ())
  type: '1'
  end: ᵛ()
- id: exponential-scales
  command: λx ↦ E ω∞ x
  typed: false
