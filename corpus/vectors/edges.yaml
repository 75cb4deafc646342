# Small named cases: the typing verdict, and where the run ends.
# See README.md in this folder.
version: 1
cases:
- id: forget
  about: A destination is never written.
  command: |-
    case 1ν (from (upd (upd new with d ↦ ᵛ()) with u0 ↦ u0 ; ᵛE 1∞ ())) of (s1, e2) ↦
    case 1ν e2 of E 1∞ u3 ↦ u3 ; s1
  typed: false
  basis: stuck
  steps: 13
  end: '[] ∘ (case 1ν [] of (s1, e2) ↦ case 1ν e2 of E 1∞ u3 ↦ u3 ; s1) [from {7}⟨□7 ❟ E 1∞ ()⟩]'
  stuck: true
- id: ambiguous1
  about: A destination is written twice.
  command: |-
    case 1ν (from (upd (upd new with d ↦ d ◀ ᵛInl () ; d ◀ ᵛInr ()) with u4 ↦ u4 ; ᵛE 1∞ ())) of (s5, e6) ↦
    case 1ν e6 of E 1∞ u7 ↦ u7 ; s5
  typed: false
  basis: model
  steps: 23
  end: ᵛInl ()
  stuck: false
- id: ambiguous2
  about: A destination is written twice, through a let.
  command: |-
    case 1ν (from (upd (upd new with d ↦
            (case 1ν (from (upd (upd new with d8 ↦ d8 ◁ (λy 1ν ↦ d ◀ ᵛInl () ; y)) with u9 ↦
                    u9 ; ᵛE 1∞ ())) of (s10, e11) ↦
               case 1ν e11 of E 1∞ u12 ↦ u12 ; s10)
              (d ◀ ᵛInr ())) with u13 ↦
         u13 ; ᵛE 1∞ ())) of (s14, e15) ↦
    case 1ν e15 of E 1∞ u16 ↦ u16 ; s14
  typed: false
  basis: model
  steps: 47
  end: ᵛInr ()
  stuck: false
- id: store-outer-dest
  about: An outer destination is stored in an inner structure, taken out and written.
  command: |-
    case 1ν (from (upd (upd new with d ↦
            (case 1ν (from (upd (upd new with dd ↦ dd ◀ d) with u17 ↦ u17 ; ᵛE 1∞ ())) of (s18, e19) ↦
             case 1ν e19 of E 1∞ u20 ↦ u20 ; s18) ◀
              ᵛInl ()) with u21 ↦
         u21 ; ᵛE 1∞ ())) of (s22, e23) ↦
    case 1ν e23 of E 1∞ u24 ↦ u24 ; s22
  typed: true
  type: 1 ⊕ 1
  basis: coq
  steps: 40
  end: ᵛInl ()
  stuck: false
- id: scope-escape
  about: An inner destination is stored in an outer structure, and its hole is read.
  command: |-
    case 1ν (from (upd (upd new with dd ↦
            case 1ν (case 1ν (from (upd (upd new with d ↦ dd ◀ d) with u25 ↦ u25 ; ᵛE 1∞ ())) of (s26, e27) ↦
               case 1ν e27 of E 1∞ u28 ↦ u28 ; s26) of {
              Inl a ↦ a,
              Inr b ↦ b}) with u29 ↦
         u29 ; ᵛE 1∞ ())) of (s30, e31) ↦
    case 1ν e31 of E 1∞ u32 ↦ u32 ; s30
  typed: false
  basis: stuck
  steps: 22
  end: |-
    []
    ∘ (case 1ν [] of (s30, e31) ↦ case 1ν e31 of E 1∞ u32 ↦ u32 ; s30)
    ∘ (from [])
    ∘ (upd [] with u29 ↦ u29 ; ᵛE 1∞ ())
    ∘ op {}⟨→5 ❟ []⟩
    ∘ (case 1ν [] of {Inl a ↦ a, Inr b ↦ b})
    ∘ (case 1ν [] of (s26, e27) ↦ case 1ν e27 of E 1∞ u28 ↦ u28 ; s26)
    [from {11}⟨□11 ❟ E 1∞ ()⟩]
  stuck: true
- id: did-as-printed
  about: d ◀ x needs x one scope older than d, so x cannot be bound at 1ν.
  command: |-
    ᵛλx 1ν ↦
      case 1ν (from (upd (upd new with d33 ↦ d33 ◁ (λd 1ν ↦ d ◀ x)) with u34 ↦ u34 ; ᵛE 1∞ ())) of (s35, e36) ↦
      case 1ν e36 of E 1∞ u37 ↦ u37 ; s35
  typed: false
  basis: model
  steps: 0
  end: |-
    ᵛλx 1ν ↦
      case 1ν (from (upd (upd new with d33 ↦ d33 ◁ (λd 1ν ↦ d ◀ x)) with u34 ↦ u34 ; ᵛE 1∞ ())) of (s35, e36) ↦
      case 1ν e36 of E 1∞ u37 ↦ u37 ; s35
  stuck: false
- id: did-aged
  about: The same function with x bound at 1↑.
  command: |-
    ᵛλx 1↑ ↦
      case 1ν (from (upd (upd new with d38 ↦ d38 ◁ (λd 1ν ↦ d ◀ x)) with u39 ↦ u39 ; ᵛE 1∞ ())) of (s40, e41) ↦
      case 1ν e41 of E 1∞ u42 ↦ u42 ; s40
  typed: true
  type: 1 1↑⊸ ⌊1⌋1ν 1ν⊸ 1
  basis: coq
  steps: 0
  end: |-
    ᵛλx 1↑ ↦
      case 1ν (from (upd (upd new with d38 ↦ d38 ◁ (λd 1ν ↦ d ◀ x)) with u39 ↦ u39 ; ᵛE 1∞ ())) of (s40, e41) ↦
      case 1ν e41 of E 1∞ u42 ↦ u42 ; s40
  stuck: false
- id: did-ageless
  about: The same function with x bound at 1∞.
  command: |-
    ᵛλx 1∞ ↦
      case 1ν (from (upd (upd new with d43 ↦ d43 ◁ (λd 1ν ↦ d ◀ x)) with u44 ↦ u44 ; ᵛE 1∞ ())) of (s45, e46) ↦
      case 1ν e46 of E 1∞ u47 ↦ u47 ; s45
  typed: true
  type: 1 1∞⊸ ⌊1⌋1ν 1ν⊸ 1
  basis: coq
  steps: 0
  end: |-
    ᵛλx 1∞ ↦
      case 1ν (from (upd (upd new with d43 ↦ d43 ◁ (λd 1ν ↦ d ◀ x)) with u44 ↦ u44 ; ᵛE 1∞ ())) of (s45, e46) ↦
      case 1ν e46 of E 1∞ u47 ↦ u47 ; s45
  stuck: false
- id: alloc-as-printed
  about: The callback is called one scope further in, so it cannot be bound at 1ν.
  command: |-
    ᵛλf 1ν ↦
      case 1ν (from (upd (upd new with d ↦ f d) with u48 ↦ u48 ; ᵛE 1∞ ())) of (s49, e50) ↦
      case 1ν e50 of E 1∞ u51 ↦ u51 ; s49
  typed: false
  basis: model
  steps: 0
  end: |-
    ᵛλf 1ν ↦
      case 1ν (from (upd (upd new with d ↦ f d) with u48 ↦ u48 ; ᵛE 1∞ ())) of (s49, e50) ↦
      case 1ν e50 of E 1∞ u51 ↦ u51 ; s49
  stuck: false
- id: alloc-ageless
  about: The same function with the callback bound at 1∞.
  command: |-
    ᵛλf 1∞ ↦
      case 1ν (from (upd (upd new with d ↦ f d) with u52 ↦ u52 ; ᵛE 1∞ ())) of (s53, e54) ↦
      case 1ν e54 of E 1∞ u55 ↦ u55 ; s53
  typed: true
  type: (⌊1⌋1ν 1ν⊸ 1) 1∞⊸ 1
  basis: coq
  steps: 0
  end: |-
    ᵛλf 1∞ ↦
      case 1ν (from (upd (upd new with d ↦ f d) with u52 ↦ u52 ; ᵛE 1∞ ())) of (s53, e54) ↦
      case 1ν e54 of E 1∞ u55 ↦ u55 ; s53
  stuck: false
- id: fill-with-pair
  about: The paper's fillWithPair'.
  command: ᵛλy 1ν ↦ upd y with d ↦ d ◁ (,)
  typed: true
  type: 1 ⋉ ⌊1 ⊗ 1⌋1ν 1ν⊸ 1 ⋉ (⌊1⌋1ν ⊗ ⌊1⌋1ν)
  basis: coq
  steps: 0
  end: ᵛλy 1ν ↦ upd y with d ↦ d ◁ (,)
  stuck: false
- id: concat
  about: Difference-list concatenation.
  command: |-
    ᵛλys 1ν ↦
      case 1ν (from (upd (upd new with d56 ↦ d56 ◁ (λzs 1ν ↦ upd ys with d ↦ d ◁∘ zs)) with u57 ↦
           u57 ; ᵛE 1∞ ())) of (s58, e59) ↦
      case 1ν e59 of E 1∞ u60 ↦ u60 ; s58
  typed: true
  type: 1 ⋉ ⌊1⌋1ν 1ν⊸ 1 ⋉ 1 1ν⊸ 1 ⋉ 1
  basis: coq
  steps: 0
  end: |-
    ᵛλys 1ν ↦
      case 1ν (from (upd (upd new with d56 ↦ d56 ◁ (λzs 1ν ↦ upd ys with d ↦ d ◁∘ zs)) with u57 ↦
           u57 ; ᵛE 1∞ ())) of (s58, e59) ↦
      case 1ν e59 of E 1∞ u60 ↦ u60 ; s58
  stuck: false
- id: scopes-figure
  about: 'Two nested scopes: an older variable and an outer destination are both written one scope out.'
  command: |-
    (case 1ν (from (upd (upd new with d61 ↦
               d61 ◁ (λx0 1ν ↦
                 upd {1, 2}⟨Inl (□1, □2) ❟ (→1, →2)⟩ with d1 ↦
                   case 1ν d1 of (d11, d12) ↦ d11 ◀ x0 ; upd {1}⟨Inr □1 ❟ →1⟩ with d2 ↦ d2 ◀ d12)) with u62 ↦
            u62 ; ᵛE 1∞ ())) of (s63, e64) ↦
       case 1ν e64 of E 1∞ u65 ↦ u65 ; s63)
      ᵛ()
  typed: true
  type: ((1 ⊗ 1) ⊕ 1) ⋉ ((1 ⊕ ⌊1⌋1ν) ⋉ 1)
  basis: coq
  steps: 32
  end: '{5}⟨Inl ((), □5) ❟ {}⟨Inr →5 ❟ ()⟩⟩'
  stuck: false
- id: ampar-used-twice
  about: An unrestricted ampar is opened twice; each use gets its own holes.
  command: |-
    case 1ν (ᵛE ων {1}⟨((), □1) ❟ →1⟩) of E ων y ↦
    case 1ν (from (upd (upd new with d76 ↦
            case 1ν (d76 ◁ (,)) of (d74, d75) ↦
            d74 ◀
              (case 1ν (from (upd (upd y with d ↦ d ◀ ᵛInl ()) with u66 ↦ u66 ; ᵛE 1∞ ())) of (s67, e68) ↦
               case 1ν e68 of E 1∞ u69 ↦ u69 ; s67) ;
            d75 ◀
              (case 1ν (from (upd (upd y with e ↦ e ◀ ᵛInr ()) with u70 ↦ u70 ; ᵛE 1∞ ())) of (s71, e72) ↦
               case 1ν e72 of E 1∞ u73 ↦ u73 ; s71)) with u77 ↦
         u77 ; ᵛE 1∞ ())) of (s78, e79) ↦
    case 1ν e79 of E 1∞ u80 ↦ u80 ; s78
  typed: true
  type: (1 ⊗ (1 ⊕ 1)) ⊗ (1 ⊗ (1 ⊕ 1))
  basis: coq
  steps: 64
  end: ᵛ(((), Inl ()), ((), Inr ()))
  stuck: false
- id: ampar-self-graft-empty
  about: An unrestricted empty ampar is grafted into its own copy.
  command: |-
    (case 1ν (from (upd (upd new with d85 ↦
               d85 ◁ (λy ων ↦
                 case 1ν (from (upd (upd y with d ↦ d ◁∘ y ◁ ()) with u81 ↦ u81 ; ᵛE 1∞ ())) of (s82, e83) ↦
                 case 1ν e83 of E 1∞ u84 ↦ u84 ; s82)) with u86 ↦
            u86 ; ᵛE 1∞ ())) of (s87, e88) ↦
       case 1ν e88 of E 1∞ u89 ↦ u89 ; s87)
      new
  typed: true
  type: '1'
  basis: coq
  steps: 44
  end: ᵛ()
  stuck: false
- id: hole-twice
  about: 'One hole name twice in a structure: its destination has mode ων and writes both.'
  command: |-
    case 1ν (from (upd (upd {1}⟨(□1, □1) ❟ →1⟩ with d ↦ d ◁ Inl ◁ ()) with u90 ↦ u90 ; ᵛE 1∞ ())) of (s91, e92) ↦
    case 1ν e92 of E 1∞ u93 ↦ u93 ; s91
  typed: true
  type: (1 ⊕ 1) ⊗ (1 ⊕ 1)
  basis: coq
  steps: 19
  end: ᵛ(Inl (), Inl ())
  stuck: false
- id: free-hole
  about: A term holds no free hole.
  command: □1
  typed: false
  basis: model
  steps: 0
  end: □1
  stuck: false
- id: free-dest
  about: A closed command holds no free destination.
  command: →1 ◁ ()
  typed: false
  basis: model
  steps: 1
  end: ᵛ()
  stuck: false
- id: hole-on-the-right
  about: Holes stand only on the left of an ampar.
  command: '{1}⟨□1 ❟ (→1, □1)⟩'
  typed: false
  basis: model
  steps: 0
  end: '{1}⟨□1 ❟ (→1, □1)⟩'
  stuck: false
- id: phantom-name
  about: The name set lists exactly the holes.
  command: '{1, 2}⟨□1 ❟ →1⟩'
  typed: false
  basis: model
  steps: 0
  end: '{1, 2}⟨□1 ❟ →1⟩'
  stuck: false
- id: dest-under-omega
  about: A destination cannot sit under ω.
  command: '{1}⟨□1 ❟ E ων →1⟩'
  typed: false
  basis: model
  steps: 0
  end: '{1}⟨□1 ❟ E ων →1⟩'
  stuck: false
- id: dest-under-infinity
  about: A destination cannot sit under 1∞.
  command: |-
    from (upd new with d ↦
       case 1ν (from (upd (upd new with d98 ↦ d98 ◁ E 1∞ ◀ d) with u99 ↦ u99 ; ᵛE 1∞ ())) of (s100, e101) ↦
       case 1ν e101 of E 1∞ u102 ↦ u102 ; s100)
  typed: false
  basis: stuck
  steps: 29
  end: from {3}⟨□3 ❟ E 1∞ →3⟩
  stuck: true
- id: graft-under-omega
  about: ◁∘ takes only a 1ν destination.
  command: upd new with d ↦ d ◁ E ω∞ ◁∘ new
  typed: false
  basis: model
  steps: 12
  end: '{7}⟨E ω∞ □7 ❟ →7⟩'
  stuck: false
- id: outer-dest-returned
  about: The right side of an inner ampar may hold an outer destination under 1↑.
  command: |-
    upd new with d ↦
      upd (to ᵛ()) with u1 ↦
        u1 ;
        case 1ν (from (upd (upd new with d103 ↦ d103 ◁ E 1↑ ◀ d) with u104 ↦ u104 ; ᵛE 1∞ ())) of (s105, e106) ↦
        case 1ν e106 of E 1∞ u107 ↦ u107 ; s105
  typed: true
  type: 1 ⋉ (1 ⋉ !1↑ ⌊1⌋1ν)
  basis: coq
  steps: 33
  end: '{3}⟨□3 ❟ {}⟨() ❟ E 1↑ →3⟩⟩'
  stuck: false
- id: outer-dest-written-inside
  about: An outer destination cannot be written in an inner scope.
  command: upd new with d ↦ upd (to ᵛ()) with u1 ↦ u1 ; d ◁ ()
  typed: false
  basis: model
  steps: 12
  end: '{}⟨() ❟ {}⟨() ❟ ()⟩⟩'
  stuck: false
- id: omega-two-ages
  about: ων cannot be used at two ages.
  command: ᵛλy ων ↦ upd new with d ↦ y ; d ◀ y
  typed: false
  basis: model
  steps: 0
  end: ᵛλy ων ↦ upd new with d ↦ y ; d ◀ y
  stuck: false
- id: omega-ageless
  about: ω∞ can.
  command: ᵛλy ω∞ ↦ upd new with d ↦ y ; d ◀ y
  typed: true
  type: 1 ω∞⊸ 1 ⋉ 1
  basis: coq
  steps: 0
  end: ᵛλy ω∞ ↦ upd new with d ↦ y ; d ◀ y
  stuck: false
- id: linear-one-branch
  about: A linear variable must be used in both branches.
  command: ᵛλy 1ν ↦ case 1ν (ᵛInl ()) of {Inl a ↦ a ; y, Inr b ↦ b}
  typed: false
  basis: model
  steps: 0
  end: ᵛλy 1ν ↦ case 1ν (ᵛInl ()) of {Inl a ↦ a ; y, Inr b ↦ b}
  stuck: false
- id: linear-ageless-unused
  about: 1∞ is not disposable.
  command: ᵛλy 1∞ ↦ ᵛ()
  typed: false
  basis: model
  steps: 0
  end: ᵛλy 1∞ ↦ ᵛ()
  stuck: false
- id: closure-not-closed
  about: A function value has no free variable.
  command: ᵛλy 1ν ↦ ᵛλz 1ν ↦ y ; z
  typed: false
  basis: model
  steps: 0
  end: ᵛλy 1ν ↦ ᵛλz 1ν ↦ y ; z
  stuck: false
- id: mode-from-use
  about: The mode of an unknown function is found from its use.
  command: |-
    ᵛλf 1ν ↦
      case 1ν (from (upd (upd new with d108 ↦ d108 ◁ (λy 1↑ ↦ f y)) with u109 ↦ u109 ; ᵛE 1∞ ())) of (s110, e111) ↦
      case 1ν e111 of E 1∞ u112 ↦ u112 ; s110
  typed: true
  type: (1 1↑⊸ 1) 1ν⊸ 1 1↑⊸ 1
  basis: coq
  steps: 0
  end: |-
    ᵛλf 1ν ↦
      case 1ν (from (upd (upd new with d108 ↦ d108 ◁ (λy 1↑ ↦ f y)) with u109 ↦ u109 ; ᵛE 1∞ ())) of (s110, e111) ↦
      case 1ν e111 of E 1∞ u112 ↦ u112 ; s110
  stuck: false
- id: self-application
  about: Types are finite.
  command: ᵛλf ων ↦ f f
  typed: false
  basis: model
  steps: 0
  end: ᵛλf ων ↦ f f
  stuck: false
- id: shadow-linear-consumed
  about: The shadowed variable is used up in the scrutinee.
  command: (ᵛλy 1ν ↦ case 1ν y of {Inl y ↦ y, Inr y ↦ y}) (ᵛInl ())
  typed: true
  type: '1'
  basis: coq
  steps: 2
  end: ᵛ()
  stuck: false
- id: shadow-linear-lost
  about: The shadowed linear variable is never used.
  command: upd new with d ↦ upd new with d ↦ d ◁ ()
  typed: false
  basis: model
  steps: 11
  end: '{3}⟨□3 ❟ {}⟨() ❟ ()⟩⟩'
  stuck: false
- id: shadow-omega-not-droppable
  about: The shadowed ων variable could only be dropped in the scrutinee, which is scaled by 1∞. Typing is not closed under renaming.
  command: ᵛλy ων ↦ case 1∞ (ᵛInl ()) of {Inl y ↦ y, Inr z ↦ z}
  typed: false
  basis: model
  steps: 0
  end: ᵛλy ων ↦ case 1∞ (ᵛInl ()) of {Inl y ↦ y, Inr z ↦ z}
  stuck: false
- id: shadow-renamed
  about: The same program with the inner variable renamed.
  command: ᵛλy ων ↦ case 1∞ (ᵛInl ()) of {Inl y2 ↦ y2, Inr z ↦ z}
  typed: true
  type: 1 ων⊸ 1
  basis: coq
  steps: 0
  end: ᵛλy ων ↦ case 1∞ (ᵛInl ()) of {Inl y2 ↦ y2, Inr z ↦ z}
  stuck: false
- id: pair-same-binder
  about: A pair pattern binds two different names.
  command: case ων ᵛ((), ()) of (y, y) ↦ y
  typed: false
  basis: model
  steps: 1
  end: ᵛ()
  stuck: false
- id: shift-meets-inner-binder
  about: 'Opening moves name 1 to 3, which an inner ampar binds while holding destination 1: the two names are swapped.'
  command: |-
    upd {1}⟨□1 ❟ {3}⟨(□3, →1) ❟ →3⟩⟩ with y ↦
      case 1ν (case 1ν (from (upd (upd y with e ↦ e ◀ ᵛInl ()) with u118 ↦ u118 ; ᵛE 1∞ ())) of (s119, e120) ↦
         case 1ν e120 of E 1∞ u121 ↦ u121 ; s119) of (p, q) ↦
      (case 1ν p of {Inl a ↦ a, Inr b ↦ b}) ; q ◀ ᵛInr ()
  typed: true
  type: (1 ⊕ 1) ⋉ 1
  basis: coq
  steps: 26
  end: '{}⟨Inr () ❟ ()⟩'
  stuck: false
- id: inner-ampar-shadows-name
  about: An inner ampar may bind the same name as the outer one.
  command: upd {1}⟨(□1, {1}⟨□1 ❟ →1⟩) ❟ →1⟩ with d ↦ d ◀ ᵛInl ()
  typed: true
  type: ((1 ⊕ 1) ⊗ (1 ⋉ ⌊1⌋1ν)) ⋉ 1
  basis: coq
  steps: 3
  end: '{}⟨(Inl (), {3}⟨□3 ❟ →3⟩) ❟ ()⟩'
  stuck: false
- id: fill-skips-closed-ampar
  about: A write does not reach a same-named hole of a closed ampar.
  command: '[] ∘ op {3}⟨(□3, {3}⟨□3 ❟ →3⟩) ❟ []⟩ [→3 ◀ ᵛInl ()]'
  typed: true
  type: ((1 ⊕ 1) ⊗ (1 ⋉ ⌊1⌋1ν)) ⋉ 1
  basis: coq
  steps: 2
  end: '{}⟨(Inl (), {3}⟨□3 ❟ →3⟩) ❟ ()⟩'
  stuck: false
- id: exp-mode-mismatch
  about: The pattern's mode must be the value's.
  command: case 1ν (ᵛE ων ()) of E ω∞ y ↦ y
  typed: false
  basis: stuck
  steps: 0
  end: case 1ν (ᵛE ων ()) of E ω∞ y ↦ y
  stuck: true
- id: from-with-holes
  about: from needs a right side of type !1∞.
  command: from new
  typed: false
  basis: stuck
  steps: 3
  end: from {1}⟨□1 ❟ →1⟩
  stuck: true
- id: names-double
  about: 'Each opening doubles a hole name: 40 of them reach 2^41 - 1.'
  command: |-
    upd (upd (upd (upd (upd (upd (upd (upd (upd (upd (upd (upd (upd (upd (upd (upd (upd (upd (upd (upd (upd (upd (upd (upd (upd (upd (upd (upd (upd (upd (upd (upd (upd (upd (upd (upd (upd (upd (upd (upd new with d0 ↦ d0) with d1 ↦
                                            d1) with d2 ↦
                                            d2) with d3 ↦
                                            d3) with d4 ↦
                                            d4) with d5 ↦
                                            d5) with d6 ↦
                                            d6) with d7 ↦
                                            d7) with d8 ↦
                                            d8) with d9 ↦
                                            d9) with d10 ↦
                                            d10) with d11 ↦
                                            d11) with d12 ↦
                                            d12) with d13 ↦
                                            d13) with d14 ↦
                                            d14) with d15 ↦
                                            d15) with d16 ↦
                                            d16) with d17 ↦
                                            d17) with d18 ↦
                                            d18) with d19 ↦
                                            d19) with d20 ↦
                                            d20) with d21 ↦
                                            d21) with d22 ↦
                                            d22) with d23 ↦
                                            d23) with d24 ↦
                                            d24) with d25 ↦
                                            d25) with d26 ↦
                                            d26) with d27 ↦
                                          d27) with d28 ↦
                                       d28) with d29 ↦
                                    d29) with d30 ↦
                                 d30) with d31 ↦
                              d31) with d32 ↦
                           d32) with d33 ↦
                        d33) with d34 ↦
                     d34) with d35 ↦
                  d35) with d36 ↦
               d36) with d37 ↦
            d37) with d38 ↦
         d38) with d39 ↦
      d39
  typed: true
  type: 1 ⋉ ⌊1⌋1ν
  basis: coq
  steps: 161
  end: '{2199023255551}⟨□2199023255551 ❟ →2199023255551⟩'
  stuck: false
