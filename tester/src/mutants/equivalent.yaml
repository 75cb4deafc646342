# Mutants of the built-in rules and their extensions that no command tells from the original.
# The arguments are model-labelled: they are not checked by a proof assistant. `destcheck mutants` still hunts each
# mutant here, and reports the entry as stale if it is caught.
version: 1
equivalent:
  - argument: >
      The wider letter admits nothing that can occur. By induction on derivations, the context of a term has no
      hole, that of a value has no variable, and a stack provides destinations only. Each widened context stands in
      a premise of the judgement that has this bound, or under Disposable, which forbids holes, or under →⁻¹, which
      takes destinations only. So it still holds only what its old letter allowed.
    mutants:
      - |
        Ω ⊢v v1 : T1
        ---- :: Ty_val_Left
        Ω ⊢v Inl v1 : T1 ⊕ T2
      - |
        Ω ⊢v v2 : T2
        ---- :: Ty_val_Right
        Ω ⊢v Inr v2 : T1 ⊕ T2
      - |
        Ω1 ⊢v v1 : T1
        Ω2 ⊢v v2 : T2
        ---- :: Ty_val_Prod
        Ω1 + Ω2 ⊢v (v1, v2) : T1 ⊗ T2
      - |
        Ω ⊢v v : T
        ---- :: Ty_val_Exp
        n·Ω ⊢v E n v : !n T
      - |
        Disposable Ω
        Δ ⊢v v : T
        ---- :: Ty_term_Val
        Ω, Δ ⊢ v : T
      - |
        Disposable Ω
        1ν ≤ m
        ---- :: Ty_term_Var
        Ω, x :m T ⊢ x : T
      - |
        Ω1 ⊢ t : T
        Ω2 ⊢ t' : T m⊸ U
        ---- :: Ty_term_App
        m·Ω1 + Ω2 ⊢ t' t : U
      - |
        Ω1 ⊢ t : 1
        Ω2 ⊢ u : U
        ---- :: Ty_term_PatU
        Ω1 + Ω2 ⊢ t ; u : U
      - |
        Ω1 ⊢ t : T1 ⊕ T2
        Ω2, x1 :m T1 ⊢ u1 : U
        Ω2, x2 :m T2 ⊢ u2 : U
        ---- :: Ty_term_PatS
        m·Ω1 + Ω2 ⊢ case m t of {Inl x1 ↦ u1, Inr x2 ↦ u2} : U
      - |
        Ω1 ⊢ t : T1 ⊗ T2
        Ω2, x1 :m T1, x2 :m T2 ⊢ u : U
        ---- :: Ty_term_PatP
        m·Ω1 + Ω2 ⊢ case m t of (x1, x2) ↦ u : U
      - |
        Ω1 ⊢ t : !n T
        Ω2, x :m·n T ⊢ u : U
        ---- :: Ty_term_PatE
        m·Ω1 + Ω2 ⊢ case m t of E n x ↦ u : U
      - |
        Ω1 ⊢ t : U ⋉ T
        1↑·Ω2, x :1ν T ⊢ t' : T'
        ---- :: Ty_term_UpdA
        Ω1 + Ω2 ⊢ upd t with x ↦ t' : U ⋉ T'
      - |
        Ω ⊢ u : U
        ---- :: Ty_term_ToA
        Ω ⊢ to u : U ⋉ 1
      - |
        Ω ⊢ t : U ⋉ !1∞ T
        ---- :: Ty_term_FromA
        Ω ⊢ from t : U ⊗ !1∞ T
      - |
        Disposable Ω
        ---- :: Ty_term_NewA
        Ω ⊢ new : T ⋉ ⌊T⌋1ν
      - |
        Ω ⊢ t : ⌊1⌋n
        ---- :: Ty_term_FillU
        Ω ⊢ t ◁ () : 1
      - |
        Ω ⊢ t : ⌊T1 ⊕ T2⌋n
        ---- :: Ty_term_FillL
        Ω ⊢ t ◁ Inl : ⌊T1⌋n
      - |
        Ω ⊢ t : ⌊T1 ⊕ T2⌋n
        ---- :: Ty_term_FillR
        Ω ⊢ t ◁ Inr : ⌊T2⌋n
      - |
        Ω ⊢ t : ⌊T1 ⊗ T2⌋n
        ---- :: Ty_term_FillP
        Ω ⊢ t ◁ (,) : ⌊T1⌋n ⊗ ⌊T2⌋n
      - |
        Ω ⊢ t : ⌊!n' T⌋n
        ---- :: Ty_term_FillE
        Ω ⊢ t ◁ E n' : ⌊T⌋n'·n
      - |
        Ω1 ⊢ t : ⌊T m⊸ U⌋n
        Ω2, x :m T ⊢ u : U
        ---- :: Ty_term_FillF
        Ω1 + (1↑·n)·Ω2 ⊢ t ◁ (λx m ↦ u) : 1
      - |
        Ω1 ⊢ t : ⌊U⌋1ν
        Ω2 ⊢ t' : U ⋉ T
        ---- :: Ty_term_FillComp
        Ω1 + 1↑·Ω2 ⊢ t ◁∘ t' : T
      - |
        Ω1 ⊢ t : ⌊T⌋n
        Ω2 ⊢ t' : T
        ---- :: Ty_term_FillLeaf
        Ω1 + (1↑·n)·Ω2 ⊢ t ◀ t' : 1
      - |
        Ω ⊢ t : T ⋉ 1
        ---- :: Ty_sterm_FromA'
        Ω ⊢s from' t : T
      - |
        Disposable Ω
        ---- :: Ty_sterm_Unit
        Ω ⊢s () : 1
      - |
        Ω, x :m T ⊢ u : U
        ---- :: Ty_sterm_Fun
        Ω ⊢s λx m ↦ u : T m⊸ U
      - |
        Ω ⊢ t : T1
        ---- :: Ty_sterm_Left
        Ω ⊢s Inl t : T1 ⊕ T2
      - |
        Ω ⊢ t : T2
        ---- :: Ty_sterm_Right
        Ω ⊢s Inr t : T1 ⊕ T2
      - |
        Ω ⊢ t : T
        ---- :: Ty_sterm_Exp
        m·Ω ⊢s E m t : !m T
      - |
        Ω1 ⊢ t1 : T1
        Ω2 ⊢ t2 : T2
        ---- :: Ty_sterm_Prod
        Ω1 + Ω2 ⊢s (t1, t2) : T1 ⊗ T2
      - |
        m·Ω1, Ω2 ⊣ E : U ↣ U0
        Ω2 ⊢ t' : T m⊸ U
        ---- :: Ty_ectxs_App1
        Ω1 ⊣ E ∘ (t' []) : T ↣ U0
      - |
        m·Ω1, Ω2 ⊣ E : U ↣ U0
        Ω1 ⊢ v : T
        ---- :: Ty_ectxs_App2
        Ω2 ⊣ E ∘ ([] v) : T m⊸ U ↣ U0
      - |
        Ω1, Ω2 ⊣ E : U ↣ U0
        Ω2 ⊢ u : U
        ---- :: Ty_ectxs_PatU
        Ω1 ⊣ E ∘ ([] ; u) : 1 ↣ U0
      - |
        m·Ω1, Ω2 ⊣ E : U ↣ U0
        Ω2, x1 :m T1 ⊢ u1 : U
        Ω2, x2 :m T2 ⊢ u2 : U
        ---- :: Ty_ectxs_PatS
        Ω1 ⊣ E ∘ (case m [] of {Inl x1 ↦ u1, Inr x2 ↦ u2}) : T1 ⊕ T2 ↣ U0
      - |
        m·Ω1, Ω2 ⊣ E : U ↣ U0
        Ω2, x1 :m T1, x2 :m T2 ⊢ u : U
        ---- :: Ty_ectxs_PatP
        Ω1 ⊣ E ∘ (case m [] of (x1, x2) ↦ u) : T1 ⊗ T2 ↣ U0
      - |
        m·Ω1, Ω2 ⊣ E : U ↣ U0
        Ω2, x :m·m' T ⊢ u : U
        ---- :: Ty_ectxs_PatE
        Ω1 ⊣ E ∘ (case m [] of E m' x ↦ u) : !m' T ↣ U0
      - |
        Ω1, Ω2 ⊣ E : U ⋉ T' ↣ U0
        1↑·Ω2, x :1ν T ⊢ t' : T'
        ---- :: Ty_ectxs_UpdA
        Ω1 ⊣ E ∘ (upd [] with x ↦ t') : U ⋉ T ↣ U0
      - |
        Ω ⊣ E : U ⋉ 1 ↣ U0
        ---- :: Ty_ectxs_ToA
        Ω ⊣ E ∘ (to []) : U ↣ U0
      - |
        Ω ⊣ E : U ⊗ !1∞ T ↣ U0
        ---- :: Ty_ectxs_FromA
        Ω ⊣ E ∘ (from []) : U ⋉ !1∞ T ↣ U0
      - |
        Ω ⊣ E : 1 ↣ U0
        ---- :: Ty_ectxs_FillU
        Ω ⊣ E ∘ ([] ◁ ()) : ⌊1⌋n ↣ U0
      - |
        Ω ⊣ E : ⌊T1⌋n ↣ U0
        ---- :: Ty_ectxs_FillL
        Ω ⊣ E ∘ ([] ◁ Inl) : ⌊T1 ⊕ T2⌋n ↣ U0
      - |
        Ω ⊣ E : ⌊T2⌋n ↣ U0
        ---- :: Ty_ectxs_FillR
        Ω ⊣ E ∘ ([] ◁ Inr) : ⌊T1 ⊕ T2⌋n ↣ U0
      - |
        Ω ⊣ E : ⌊T1⌋n ⊗ ⌊T2⌋n ↣ U0
        ---- :: Ty_ectxs_FillP
        Ω ⊣ E ∘ ([] ◁ (,)) : ⌊T1 ⊗ T2⌋n ↣ U0
      - |
        Ω ⊣ E : ⌊T⌋m·n ↣ U0
        ---- :: Ty_ectxs_FillE
        Ω ⊣ E ∘ ([] ◁ E m) : ⌊!m T⌋n ↣ U0
      - |
        Ω1, (1↑·n)·Ω2 ⊣ E : 1 ↣ U0
        Ω2, x :m T ⊢ u : U
        ---- :: Ty_ectxs_FillF
        Ω1 ⊣ E ∘ ([] ◁ (λx m ↦ u)) : ⌊T m⊸ U⌋n ↣ U0
      - |
        Ω1, 1↑·Ω2 ⊣ E : T ↣ U0
        Ω2 ⊢ t' : U ⋉ T
        ---- :: Ty_ectxs_FillComp1
        Ω1 ⊣ E ∘ ([] ◁∘ t') : ⌊U⌋1ν ↣ U0
      - |
        Ω1, 1↑·Ω2 ⊣ E : T ↣ U0
        Ω1 ⊢ v : ⌊U⌋1ν
        ---- :: Ty_ectxs_FillComp2
        Ω2 ⊣ E ∘ (v ◁∘ []) : U ⋉ T ↣ U0
      - |
        Ω1, (1↑·n)·Ω2 ⊣ E : 1 ↣ U0
        Ω2 ⊢ t' : T
        ---- :: Ty_ectxs_FillLeaf1
        Ω1 ⊣ E ∘ ([] ◀ t') : ⌊T⌋n ↣ U0
      - |
        Ω1, (1↑·n)·Ω2 ⊣ E : 1 ↣ U0
        Ω1 ⊢ v : ⌊T⌋n
        ---- :: Ty_ectxs_FillLeaf2
        Ω2 ⊣ E ∘ (v ◀ []) : T ↣ U0
      - |
        hnames(E) ## hnames(Ω3)
        Ω1, Ω2 ⊣ E : U ⋉ T' ↣ U0
        Ω2, →⁻¹Ω3 ⊢v v2 : U
        ---- :: Ty_ectxs_OpenAmpar
        1↑·Ω1, Ω3 ⊣ E ∘ op hnames(Ω3)⟨v2 ❟ []⟩ : T' ↣ U0
      - |
        Ω ⊣ E : T ↣ U0
        Ω ⊢ t : T
        ---- :: Ty_cmd
        ⊢ E[t] : U0
      - |
        Disposable Ω1
        ω∞·Ω2, x :ω∞ T ⊢ u : T
        ---- :: Ty_term_Fix
        Ω1 + ω∞·Ω2 ⊢ fix x ↦ u : T
      - |
        Ω ⊢ t : Token
        ---- :: Ty_term_Dup
        Ω ⊢ dup t : Token ⊗ Token
      - |
        Ω ⊢ t : Token
        ---- :: Ty_term_Drop
        Ω ⊢ drop t : 1
      - |
        Ω ⊢ t : Token
        ---- :: Ty_term_NewIP
        Ω ⊢ newIP t : T ⋉ ⌊T⌋1ν
      - |
        Ω ⊢ t : Token 1∞⊸ !ω∞ T
        ---- :: Ty_term_WithToken
        Ω ⊢ withToken t : !ω∞ T
      - |
        Ω ⊣ E : Token ⊗ Token ↣ U0
        ---- :: Ty_ectxs_Dup
        Ω ⊣ E ∘ (dup []) : Token ↣ U0
      - |
        Ω ⊣ E : 1 ↣ U0
        ---- :: Ty_ectxs_Drop
        Ω ⊣ E ∘ (drop []) : Token ↣ U0
      - |
        Ω ⊣ E : T ⋉ ⌊T⌋1ν ↣ U0
        ---- :: Ty_ectxs_NewIP
        Ω ⊣ E ∘ (newIP []) : Token ↣ U0
      - |
        Ω ⊣ E : !ω∞ T ↣ U0
        ---- :: Ty_ectxs_WithToken
        Ω ⊣ E ∘ (withToken []) : Token 1∞⊸ !ω∞ T ↣ U0
  - argument: >
      The rule now derives more: a function value with a free variable, or a term with a hole. No command has such a
      derivation inside it. Every rule with a premise on a value writes its context with Θ, Δ and →⁻¹Δ, which have
      no variable; every rule with a premise on a term writes its context with Γ, Δ and variables, which have no
      hole. So no rule can use the new judgement as a premise.
    mutants:
      - |
        Ω, x :m T ⊢ u : U
        ---- :: Ty_val_Fun
        Ω ⊢v ᵛλx m ↦ u : T m⊸ U
      - |
        Disposable Γ
        Ω ⊢v v : T
        ---- :: Ty_term_Val
        Γ, Ω ⊢ v : T
  - argument: >
      In the derivation of a command, every destination has a mode 1↑^k. It is bound at 1ν, because of →⁻¹, and from
      there a rule only multiplies its mode by 1↑ or splits it. A product is linear and of finite age only if both
      factors are, and a sum is linear only if one side lacks the name. The two sides of the new sum can share only
      destinations, and it is itself such a context, so they share none: the sum is a comma.
    mutants:
      - |
        Disposable Γ
        Δ ⊢v v : T
        ---- :: Ty_term_Val
        Γ + Δ ⊢ v : T
      - |
        1↑·Δ1, Δ3 ⊢v v1 : T
        Δ2, →⁻¹Δ3 ⊢v v2 : U
        ---- :: Ty_val_Ampar
        Δ1 + Δ2 ⊢v hnames(Δ3)⟨v2 ❟ v1⟩ : U ⋉ T
      - |
        m·Δ1 + Δ2 ⊣ E : U ↣ U0
        Δ2 ⊢ t' : T m⊸ U
        ---- :: Ty_ectxs_App1
        Δ1 ⊣ E ∘ (t' []) : T ↣ U0
      - |
        m·Δ1 + Δ2 ⊣ E : U ↣ U0
        Δ1 ⊢ v : T
        ---- :: Ty_ectxs_App2
        Δ2 ⊣ E ∘ ([] v) : T m⊸ U ↣ U0
      - |
        Δ1 + Δ2 ⊣ E : U ↣ U0
        Δ2 ⊢ u : U
        ---- :: Ty_ectxs_PatU
        Δ1 ⊣ E ∘ ([] ; u) : 1 ↣ U0
      - |
        m·Δ1 + Δ2 ⊣ E : U ↣ U0
        Δ2, x1 :m T1 ⊢ u1 : U
        Δ2, x2 :m T2 ⊢ u2 : U
        ---- :: Ty_ectxs_PatS
        Δ1 ⊣ E ∘ (case m [] of {Inl x1 ↦ u1, Inr x2 ↦ u2}) : T1 ⊕ T2 ↣ U0
      - |
        m·Δ1 + Δ2 ⊣ E : U ↣ U0
        Δ2, x1 :m T1, x2 :m T2 ⊢ u : U
        ---- :: Ty_ectxs_PatP
        Δ1 ⊣ E ∘ (case m [] of (x1, x2) ↦ u) : T1 ⊗ T2 ↣ U0
      - |
        m·Δ1 + Δ2 ⊣ E : U ↣ U0
        Δ2, x :m·m' T ⊢ u : U
        ---- :: Ty_ectxs_PatE
        Δ1 ⊣ E ∘ (case m [] of E m' x ↦ u) : !m' T ↣ U0
      - |
        Δ1 + Δ2 ⊣ E : U ⋉ T' ↣ U0
        1↑·Δ2, x :1ν T ⊢ t' : T'
        ---- :: Ty_ectxs_UpdA
        Δ1 ⊣ E ∘ (upd [] with x ↦ t') : U ⋉ T ↣ U0
      - |
        Δ1 + (1↑·n)·Δ2 ⊣ E : 1 ↣ U0
        Δ2, x :m T ⊢ u : U
        ---- :: Ty_ectxs_FillF
        Δ1 ⊣ E ∘ ([] ◁ (λx m ↦ u)) : ⌊T m⊸ U⌋n ↣ U0
      - |
        Δ1 + 1↑·Δ2 ⊣ E : T ↣ U0
        Δ2 ⊢ t' : U ⋉ T
        ---- :: Ty_ectxs_FillComp1
        Δ1 ⊣ E ∘ ([] ◁∘ t') : ⌊U⌋1ν ↣ U0
      - |
        Δ1 + 1↑·Δ2 ⊣ E : T ↣ U0
        Δ1 ⊢ v : ⌊U⌋1ν
        ---- :: Ty_ectxs_FillComp2
        Δ2 ⊣ E ∘ (v ◁∘ []) : U ⋉ T ↣ U0
      - |
        Δ1 + (1↑·n)·Δ2 ⊣ E : 1 ↣ U0
        Δ2 ⊢ t' : T
        ---- :: Ty_ectxs_FillLeaf1
        Δ1 ⊣ E ∘ ([] ◀ t') : ⌊T⌋n ↣ U0
      - |
        Δ1 + (1↑·n)·Δ2 ⊣ E : 1 ↣ U0
        Δ1 ⊢ v : ⌊T⌋n
        ---- :: Ty_ectxs_FillLeaf2
        Δ2 ⊣ E ∘ (v ◀ []) : T ↣ U0
      - |
        hnames(E) ## hnames(Δ3)
        Δ1 + Δ2 ⊣ E : U ⋉ T' ↣ U0
        Δ2, →⁻¹Δ3 ⊢v v2 : U
        ---- :: Ty_ectxs_OpenAmpar
        1↑·Δ1, Δ3 ⊣ E ∘ op hnames(Δ3)⟨v2 ❟ []⟩ : T' ↣ U0
  - argument: >
      In the derivation of a command, every destination has a mode 1↑^k: it is bound at 1ν, a rule multiplies its
      mode by 1↑ or splits it, and the factors of a linear mode of finite age are such modes too. Of these, only 1ν
      has 1ν ≤ m. Both the old rule and the new one thus apply exactly where the mode is 1ν.
    mutants:
      - |
        1ν = m
        ---- :: Ty_val_Dest
        →h :m ⌊T⌋n ⊢v →h : ⌊T⌋n
      - |
        m ≤ 1ν
        ---- :: Ty_val_Dest
        →h :m ⌊T⌋n ⊢v →h : ⌊T⌋n
      - |
        1ν ≤ m
        ---- :: Ty_val_Dest
        →h :1ν ⌊T⌋n ⊢v →h : ⌊T⌋n
  - argument: >
      One side of the new sum is a variable, and the other is a Δ, which has destinations only. They share no name,
      so the sum is a comma.
    mutants:
      - |
        Δ + x :m T ⊢ u : U
        ---- :: Ty_val_Fun
        Δ ⊢v ᵛλx m ↦ u : T m⊸ U
      - |
        m·Δ1, Δ2 ⊣ E : U ↣ U0
        Δ2 + x1 :m T1 ⊢ u1 : U
        Δ2, x2 :m T2 ⊢ u2 : U
        ---- :: Ty_ectxs_PatS
        Δ1 ⊣ E ∘ (case m [] of {Inl x1 ↦ u1, Inr x2 ↦ u2}) : T1 ⊕ T2 ↣ U0
      - |
        m·Δ1, Δ2 ⊣ E : U ↣ U0
        Δ2, x1 :m T1 ⊢ u1 : U
        Δ2 + x2 :m T2 ⊢ u2 : U
        ---- :: Ty_ectxs_PatS
        Δ1 ⊣ E ∘ (case m [] of {Inl x1 ↦ u1, Inr x2 ↦ u2}) : T1 ⊕ T2 ↣ U0
      - |
        m·Δ1, Δ2 ⊣ E : U ↣ U0
        Δ2 + x1 :m T1, x2 :m T2 ⊢ u : U
        ---- :: Ty_ectxs_PatP
        Δ1 ⊣ E ∘ (case m [] of (x1, x2) ↦ u) : T1 ⊗ T2 ↣ U0
      - |
        m·Δ1, Δ2 ⊣ E : U ↣ U0
        Δ2 + x :m·m' T ⊢ u : U
        ---- :: Ty_ectxs_PatE
        Δ1 ⊣ E ∘ (case m [] of E m' x ↦ u) : !m' T ↣ U0
      - |
        Δ1, Δ2 ⊣ E : U ⋉ T' ↣ U0
        1↑·Δ2 + x :1ν T ⊢ t' : T'
        ---- :: Ty_ectxs_UpdA
        Δ1 ⊣ E ∘ (upd [] with x ↦ t') : U ⋉ T ↣ U0
      - |
        Δ1, (1↑·n)·Δ2 ⊣ E : 1 ↣ U0
        Δ2 + x :m T ⊢ u : U
        ---- :: Ty_ectxs_FillF
        Δ1 ⊣ E ∘ ([] ◁ (λx m ↦ u)) : ⌊T m⊸ U⌋n ↣ U0
  - argument: >
      One side of the new sum has destinations only, and the other holes only. The sum of →h and □h is undefined, so
      the sum is defined only where they share no name, and there it is a comma.
    mutants:
      - |
        1↑·Δ1, Δ3 ⊢v v1 : T
        Δ2 + →⁻¹Δ3 ⊢v v2 : U
        ---- :: Ty_val_Ampar
        Δ1, Δ2 ⊢v hnames(Δ3)⟨v2 ❟ v1⟩ : U ⋉ T
      - |
        hnames(E) ## hnames(Δ3)
        Δ1, Δ2 ⊣ E : U ⋉ T' ↣ U0
        Δ2 + →⁻¹Δ3 ⊢v v2 : U
        ---- :: Ty_ectxs_OpenAmpar
        1↑·Δ1, Δ3 ⊣ E ∘ op hnames(Δ3)⟨v2 ❟ []⟩ : T' ↣ U0
  - argument: >
      The stack provides Δ1, so by induction on the stack its names are among hnames(E). The first premise keeps
      those apart from the names of Δ3. The two sides share no name, so the sum is a comma.
    mutants:
      - |
        hnames(E) ## hnames(Δ3)
        Δ1, Δ2 ⊣ E : U ⋉ T' ↣ U0
        Δ2, →⁻¹Δ3 ⊢v v2 : U
        ---- :: Ty_ectxs_OpenAmpar
        1↑·Δ1 + Δ3 ⊣ E ∘ op hnames(Δ3)⟨v2 ❟ []⟩ : T' ↣ U0
  - argument: >
      The sum differs from the comma only if Γ has x too. As 1ν ≤ m, the age of m is ν or ∞, so the sum gives x the
      mode ων or ω∞. Both are above 1ν, so the old rule derives the same judgement, with that mode for m and with x
      taken out of Γ.
    mutants:
      - |
        Disposable Γ
        1ν ≤ m
        ---- :: Ty_term_Var
        Γ + x :m T ⊢ x : T
  - argument: >
      A name that both sides share has the mode ω∞ in ω∞·Γ2, and ω∞ absorbs in a sum. Taking the name out of Γ1 thus
      leaves the sum as it was, and Γ1 disposable, and then the sides share no name.
    mutants:
      - |
        Disposable Γ1
        ω∞·Γ2, x :ω∞ T ⊢ u : T
        ---- :: Ty_term_Fix
        Γ1, ω∞·Γ2 ⊢ fix x ↦ u : T
  - argument: >
      Only the factor of Γ2 in the premise changes. A derivation stays one if a variable or a destination of its
      context gets the mode ω∞ wherever it occurs: ω∞ absorbs in sums and products, is disposable, and is above 1ν.
      So the new premise gives the old one. In the other direction, take ω∞·Γ2 for Γ2: every factor leaves it as it
      is. The conclusion has ω∞·Γ2 either way.
    mutants:
      - |
        Disposable Γ1
        Γ2, x :ω∞ T ⊢ u : T
        ---- :: Ty_term_Fix
        Γ1 + ω∞·Γ2 ⊢ fix x ↦ u : T
      - |
        Disposable Γ1
        1∞·Γ2, x :ω∞ T ⊢ u : T
        ---- :: Ty_term_Fix
        Γ1 + ω∞·Γ2 ⊢ fix x ↦ u : T
      - |
        Disposable Γ1
        ων·Γ2, x :ω∞ T ⊢ u : T
        ---- :: Ty_term_Fix
        Γ1 + ω∞·Γ2 ⊢ fix x ↦ u : T
      - |
        Disposable Γ1
        n·Γ2, x :ω∞ T ⊢ u : T
        ---- :: Ty_term_Fix
        Γ1 + ω∞·Γ2 ⊢ fix x ↦ u : T
  - argument: >
      The new rule picks any mode for x, ω∞ included. A derivation stays one if a variable of its context gets the
      mode ω∞ wherever it occurs: ω∞ absorbs in sums and products, is disposable, and is above 1ν. So whatever the
      pick, the old premise holds too.
    mutants:
      - |
        Disposable Γ1
        ω∞·Γ2, x :n T ⊢ u : T
        ---- :: Ty_term_Fix
        Γ1 + ω∞·Γ2 ⊢ fix x ↦ u : T
  - argument: >
      The sum differs from the comma only if Γ2 has x too, and then x has the mode ω∞ in the premise and in the
      conclusion. The old rule derives the same judgement with that binding moved, at ω∞, from Γ2 to Γ1, which stays
      disposable.
    mutants:
      - |
        Disposable Γ1
        ω∞·Γ2 + x :ω∞ T ⊢ u : T
        ---- :: Ty_term_Fix
        Γ1 + ω∞·Γ2 ⊢ fix x ↦ u : T
