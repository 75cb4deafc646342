# Commands, each with its typing verdict.
# See README.md in this folder.
version: 1
cases:
- id: type-0000
  command: |-
    []
    ∘ ((ᵛλx0 1↑^2 ↦
            case 1ν (from (upd (upd new with d147 ↦
                    d147 ◁ E 1ν ◀
                      (case 1ν (from (upd (upd (upd new with d115 ↦
                                  case 1ν (from (upd (upd new with d129 ↦
                                          case 1ν (d129 ◁ (,)) of (d127, d128) ↦
                                          d127 ◀
                                            (d115 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d120 ↦ d120 ◁ E 1↑^2 ◀ x0) with u121 ↦
                                            u121 ; ᵛE 1∞ ())) of (s122, e123) ↦
                                            case 1ν e123 of E 1∞ u124 ↦ u124 ; s122) ;
                                            ᵛ()) ;
                                          d128 ◀ ᵛ()) with u130 ↦
                                       u130 ; ᵛE 1∞ ())) of (s131, e132) ↦
                                  case 1ν e132 of E 1∞ u133 ↦ u133 ; s131) with d136 ↦
                               case 1ν d136 of (x137, x138) ↦ x138 ; x137) with u143 ↦
                            u143 ; ᵛE 1∞ ())) of (s144, e145) ↦
                       case 1ν e145 of E 1∞ u146 ↦ u146 ; s144)) with u148 ↦
                 u148 ; ᵛE 1∞ ())) of (s149, e150) ↦
            case 1ν e150 of E 1∞ u151 ↦ u151 ; s149)
         [])
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (upd [] with d74 ↦ d74)
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s44, e45) ↦ case 1ν e45 of E 1∞ u46 ↦ u46 ; s44)
    ∘ (from [])
    ∘ (upd [] with u43 ↦ u43 ; u43 ; ᵛE 1∞ ())
    ∘ op {7, 8}⟨(□7, □8) ❟ []⟩
    ∘ ([] ; →8 ◀ ᵛ())
    ∘ (→7 ◀ [])
    ∘ (case 1ν [] of (s37, e38) ↦ case 1ν e38 of E 1∞ u39 ↦ u39 ; s37)
    ∘ (from [])
    ∘ (upd [] with u36 ↦ u36 ; ᵛE 1∞ ())
    ∘ op {12}⟨E 1↑ □12 ❟ []⟩
    ∘ (→12 ◀ [])
    ∘ ([] ; ᵛ())
    [→3 ◁ E 1∞ ◁ ()]
  typed: false
  basis: model
- id: type-0001
  command: |-
    []
    ∘ (case 1ν [] of (s88, e89) ↦ case 1ν e89 of E 1∞ u90 ↦ u90 ; s88)
    ∘ (from [])
    ∘ (upd [] with u87 ↦ u87 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inr □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ ([] ;
       (ᵛλx69 ων ↦
            upd x69 with d80 ↦
              case 1ν (from (upd (upd new with d81 ↦ d81 ◁ E 1ν ◀ d80) with u82 ↦ u82 ; ᵛE 1∞ ())) of (s83, e84) ↦
              case 1ν e84 of E 1∞ u85 ↦ u85 ; s83)
         (upd new with d77 ↦ d77))
    ∘ (case 1ν [] of (s64, e65) ↦ case 1ν e65 of E 1∞ u66 ↦ u66 ; s64)
    ∘ (from [])
    ∘ (upd [] with u63 ↦ u63 ; ᵛE 1∞ ())
    ∘ (case 1ν [] of (s58, e59) ↦ case 1ν e59 of E 1∞ u60 ↦ u60 ; s58)
    ∘ (from [])
    ∘ (upd [] with u57 ↦ u57 ; ᵛE 1∞ ())
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ (case 1ν [] of (s47, e48) ↦ case 1ν e48 of E 1∞ u49 ↦ s47)
    ∘ (from [])
    ∘ (upd [] with u46 ↦ u46 ; ᵛE 1∞ ())
    ∘ op {19}⟨□19 ❟ []⟩
    [case 1ν (ᵛE 1ν →19) of E 1ν x38 ↦ x38 ◀ (→7 ◀ (upd new with d32 ↦ d32 ◀ ᵛ())) ; ᵛ()]
  typed: false
  basis: model
- id: type-0002
  command: |-
    []
    ∘ (case 1ν [] of (s40, e41) ↦ case 1ν e41 of E 1∞ u42 ↦ u42 ; s40)
    ∘ (from [])
    ∘ (upd [] with u39 ↦ u39 ; ᵛE 1∞ ())
    ∘ op {5, 6}⟨(□5, □6) ❟ []⟩
    ∘ ([] ; →6 ◀ ᵛ())
    ∘ (→5 ◀ [])
    ∘ op {}⟨() ❟ []⟩
    ∘ op {12, 39}⟨(□12, □39) ❟ []⟩
    ∘ op {15}⟨□15 ❟ []⟩
    ∘ (→15 ◁∘ [])
    ∘ op {17}⟨□17 ❟ []⟩
    ∘ (→17 ◀ [])
    ∘ ([] ; →12 ◀ ᵛ())
    ∘ ([] ◀ ᵛ())
    ∘ ([] ◁ E 1↑)
    [→39]
  typed: true
  type: (1 ⋉ ((1 ⊗ !1↑ 1) ⋉ (1 ⋉ 1))) ⊗ 1
  basis: coq
- id: type-0003
  command: |-
    []
    ∘ (case 1ν [] of (s2206, e2207) ↦ case 1ν e2207 of E 1∞ u2208 ↦ u2208 ; s2206)
    ∘ (from [])
    ∘ (upd [] with u2205 ↦ u2205 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (upd [] with d2193 ↦
         case 1ν d2193 of {
           Inl x2194 ↦ x2194,
           Inr x2195 ↦ (case 1ν (from (upd x2195 with u2198 ↦ u2198 ; ᵛE 1∞ ())) of (s2199, e2200) ↦
              case 1ν e2200 of E 1∞ u2201 ↦ u2201 ; s2199)
             ᵛ()})
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s2188, e2189) ↦ case 1ν e2189 of E 1∞ u2190 ↦ u2190 ; s2188)
    ∘ (from [])
    ∘ (upd [] with u2187 ↦ u2187 ; ᵛE 1∞ ())
    ∘ op {9}⟨Inr □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (x2182, x2183) ↦ x2183 ; x2182)
    ∘ (case 1ν [] of (s2179, e2180) ↦ case 1ν e2180 of E 1∞ u2181 ↦ u2181 ; s2179)
    [from (upd {}⟨({}⟨ᵛλx2140 1ν ↦ x2140 ❟ ()⟩, ()) ❟ ()⟩ with u2178 ↦ u2178 ; ᵛE 1∞ ())]
  typed: true
  type: '!1ν (1 ⋉ 1)'
  basis: coq
- id: type-0004
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ op {}⟨→5 ❟ []⟩
    ∘ (case 1ν [] of (s80, e81) ↦ case 1ν e81 of E 1∞ u82 ↦ u82 ; s80)
    ∘ (from [])
    ∘ (upd [] with u79 ↦ u79 ; ᵛE 1∞ ())
    ∘ op {9}⟨E 1↑^2 □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ ([] ; ᵛ())
    ∘ (→3 ◀ [])
    [case 1ν (from (upd (upd new with d65 ↦
              case 1ν (d65 ◁ (,)) of (d63, d64) ↦
              d63 ◀ ᵛ() ;
              d64 ◀
                (case 1ν (from (upd (upd new with d58 ↦
                         d58 ◁ E 1↑ ◀
                           ᵛE 1ν {}⟨ᵛλx8 1ν ↦
                               x8 ;
                               case 1ν (from (upd (upd new with d25 ↦
                                       case 1ν (d25 ◁ (,)) of (d23, d24) ↦
                                       d23 ◀
                                         (case 1ν (from (upd (upd new with d18 ↦
                                            case 1ν (d18 ◁ (,)) of (d16, d17) ↦
                                            d16 ◀ ᵛ() ;
                                            d17 ◀
                                            (case 1ν (from (upd (upd new with d11 ↦
                                            d11 ◁ E 1↑ ◀ {5, 6}⟨(□5, □6) ❟ (→5, →6)⟩) with u12 ↦
                                            u12 ; ᵛE 1∞ ())) of (s13, e14) ↦
                                            case 1ν e14 of E 1∞ u15 ↦ u15 ; s13)) with u19 ↦
                                            u19 ; ᵛE 1∞ ())) of (s20, e21) ↦
                                          case 1ν e21 of E 1∞ u22 ↦ u22 ; s20) ;
                                       d24 ◀ ᵛ()) with u26 ↦
                                    u26 ; ᵛE 1∞ ())) of (s27, e28) ↦
                               case 1ν e28 of E 1∞ u29 ↦ u29 ; s27 ❟
                             ()⟩) with u59 ↦
                      u59 ; ᵛE 1∞ ())) of (s60, e61) ↦
                 case 1ν e61 of E 1∞ u62 ↦ u62 ; s60)) with u66 ↦
           u66 ; ᵛE 1∞ ())) of (s67, e68) ↦
      case 1ν e68 of E 1∞ u69 ↦ u69 ; s67]
  typed: true
  type: (1 ⊗ !1↑ !1ν ((1 1ν⊸ (1 ⊗ !1↑ ((1 ⊗ 1) ⋉ (⌊1⌋1ν ⊗ ⌊1⌋1ν))) ⊗ 1) ⋉ 1)) ⋉ (1 ⋉ (⌊1⌋1ν ⋉ !1↑^2 1))
  basis: coq
- id: type-0005
  command: |-
    []
    ∘ (case 1ν [] of (s57, e58) ↦ case 1ν e58 of E 1∞ u59 ↦ u59 ; s57)
    ∘ (from [])
    ∘ (upd [] with u56 ↦ u56 ; ᵛE 1∞ ())
    ∘ op {6}⟨({282}⟨((), ((), □282)) ❟ →282⟩, □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ ([] ; ᵛ())
    ∘ (case 1ν [] of (s48, e49) ↦ case 1ν e49 of E 1∞ u50 ↦ (u50 ◁ () ; ᵛ()) ; s48)
    ∘ (from [])
    ∘ (upd [] with u47 ↦ u47 ; ᵛE 1∞ ())
    ∘ op {8}⟨□8 ❟ []⟩
    ∘ (→8 ◁∘ [])
    [{}⟨() ❟ ()⟩]
  typed: false
  basis: stuck
- id: type-0006
  command: |-
    []
    ∘ ((ᵛλx0 1ν ↦
            upd (upd x0 with d33 ↦
                 case 1ν (from (upd (upd d33 with d36 ↦ d36 ᵛ()) with u41 ↦ u41 ; ᵛE 1ν ())) of (s42, e43) ↦
                 case 1ν e43 of E 1∞ u44 ↦ u44 ; s42) with d47 ↦
              case 1ν d47 of E 1ν x48 ↦ x48)
         [])
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ ([] {7, 8}⟨(□7, □8) ❟ (→7, →8)⟩)
    ∘ (case 1ν [] of (s28, e29) ↦ case 1ν e29 of E 1∞ u30 ↦ u30 ; s28)
    ∘ (from [])
    [upd (upd new with d26 ↦
           d26 ◁ (λx2 ω↑ ↦
             upd (upd new with d10 ↦
                  case 1ν (from (upd (upd new with d18 ↦ d18 ◁ (λx11 1ν ↦ x11 ; d10 ◁ E 1ν ◀ →3)) with u19 ↦
                       u19 ; ᵛE 1∞ ())) of (s20, e21) ↦
                  case 1ν e21 of E 1∞ u22 ↦ u22 ; s20) with d25 ↦
               d25)) with u27 ↦
        u27 ; ᵛE 1∞ ()]
  typed: false
  basis: stuck
- id: type-0007
  command: |-
    []
    ∘ ((ᵛλx1209 ω∞ ↦
            case 1ν (from (upd (upd new with d1255 ↦
                    case 1ν (from (upd (upd (to ᵛ()) with d1000 ↦
                            d1000 ;
                            d1255 ◁ E 1↑ ◀
                              (case 1ν (case 1ν (from (upd x1209 with u1247 ↦ u1247 ; ᵛE 1∞ ())) of (s1248, e1249) ↦
                                  case 1ν e1249 of E 1∞ u1250 ↦ u1250 ; s1248) of E 1ν x1251 ↦
                               x1251 ; x1209)) with u1001 ↦
                         u1001 ; ᵛE 1∞ ())) of (s1002, e1003) ↦
                    case 1ν e1003 of E 1∞ u1004 ↦ u1004 ; s1002) with u1256 ↦
                 u1256 ; ᵛE 1∞ ())) of (s1257, e1258) ↦
            case 1ν e1258 of E 1∞ u1259 ↦ u1259 ; s1257)
         [])
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→3 ◀ [])
    ∘ (case 1ν [] of (s1227, e1228) ↦ case 1ν e1228 of E 1∞ u1229 ↦ u1229 ; s1227)
    ∘ (from [])
    ∘ (upd [] with u1226 ↦ u1226 ; ᵛE 1∞ ())
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ ([] ; ᵛ())
    [→5 ◁∘ (upd new with d1217 ↦ d1217 ◁ E 1ν) ◁ ()]
  typed: false
  basis: model
- id: type-0008
  command: |-
    []
    ∘ (case 1ν [] of (s1852, e1853) ↦ case 1ν e1853 of E 1∞ u1854 ↦ u1854 ; s1852)
    ∘ (from [])
    ∘ (upd [] with u1851 ↦ u1851 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ op {7}⟨□7 ❟ []⟩
    [(case 1ν (from (upd (upd new with d1840 ↦
                 d1840 ◁ (λx1821 ω∞ ↦
                   →7 ◁ E 1↑ ◀
                     (upd new with d1805 ↦
                        (d1805 ◁∘
                            (upd new with d1810 ↦
                               case 1ν (from (upd (upd new with d1814 ↦
                                       d1814 ◁ (λx1811 ω↑ ↦ d1810 ◀ ᵛ())) with u1815 ↦
                                    u1815 ; ᵛE 1∞ ())) of (s1816, e1817) ↦
                               case 1ν e1817 of E 1∞ u1818 ↦ u1818 ; u1818 ; s1816))
                          ᵛ()) ;
                   case 1ν x1821 of {Inl x1832 ↦ x1832 ; ᵛ(), Inr x1833 ↦ x1833 ᵛ() ; ᵛ()})) with u1841 ↦
              u1841 ; ᵛE 1∞ ())) of (s1842, e1843) ↦
         case 1ν e1843 of E 1∞ u1844 ↦ u1844 ; s1842)
        (ᵛInr (ᵛλx1822 1ν ↦ x1822 ; ᵛ()))]
  typed: false
  basis: model
- id: type-0009
  command: |-
    []
    ∘ (case 1ν [] of (s58, e59) ↦ case 1ν e59 of E 1∞ u60 ↦ u60 ; s58)
    ∘ (from [])
    ∘ (upd [] with u57 ↦ u57 ; ᵛE 1∞ ())
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→3 ◀ [])
    ∘ op {13}⟨Inl □13 ❟ []⟩
    ∘ (case 1ν [] of (s45, e46) ↦ case 1ν e46 of E 1∞ u47 ↦ u47 ; s45)
    ∘ (from [])
    ∘ (upd [] with u44 ↦ u44 ; ᵛE 1∞ ())
    ∘ op {9}⟨E 1ν □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ op {11}⟨□11 ❟ []⟩
    ∘ (→11 ◁∘ [])
    ∘ ([] ;
       case 1ν (case 1ν (from (upd (upd new with d7 ↦
                  d7 ◁ Inr ◁∘ (ᵛλx12 ω∞ ↦ x12) (upd new with d13 ↦ d13) ◁ (λx16 1ν ↦ x16) ; ᵛ()) with u25 ↦
               u25 ; ᵛE 1∞ ())) of (s26, e27) ↦
          case 1ν e27 of E 1∞ u28 ↦ u28 ; s26) of {
         Inl x34 ↦ x34,
         Inr x35 ↦ upd new with d38 ↦ d38 ◀ (x35 ᵛ() ; ᵛ())})
    ∘ ([] ◀ ᵛ((), ()))
    ∘ ([] ◁ Inl)
    [→13]
  typed: true
  type: (((1 ⊗ 1) ⊕ 1) ⊕ 1) ⋉ !1ν (1 ⋉ 1)
  basis: coq
- id: type-0010
  command: |-
    upd (upd new with d2 ↦ d2) with d18 ↦
      d18 ◀
        (case 1ν (from (upd (upd new with d27 ↦
                 d27 ◁ E 1ν ◀
                   (case 1ν (from (upd (upd new with d5 ↦
                            d5 ◁∘ (upd new with d8 ↦ d8 ◁∘ (upd new with d11 ↦ d11) ◀ ᵛ()) ; ᵛ()) with u23 ↦
                         u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
                    case 1ν e25 of E 1∞ u26 ↦ u26 ; s24)) with u28 ↦
              u28 ; ᵛE 1∞ ())) of (s29, e30) ↦
         case 1ν e30 of E 1∞ u31 ↦ u31 ; s29)
  typed: true
  type: '!1ν 1 ⋉ 1'
  basis: coq
- id: type-0011
  command: |-
    []
    ∘ op {67}⟨□67 ❟ []⟩
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case ων [] of (s30, e31) ↦ case 1ν e31 of E 1∞ u32 ↦ u32 ; s30)
    ∘ (from [])
    ∘ (upd [] with u29 ↦ u29 ; ᵛE 1∞ ())
    ∘ op {31}⟨□31 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→31 ◁∘ [])
    ∘ (to [])
    ∘ ([] ◁ ())
    ∘ (→67 ◁∘ [])
    [upd {1}⟨□1 ❟ →1⟩ with d14 ↦ d14]
  typed: false
  basis: model
- id: type-0012
  command: |-
    upd new with d340 ↦
      case 1ν (d340 ◁ (,)) of (x343, x344) ↦
      x343 ◁ (λx347 1ν ↦
        upd new with d386 ↦
          d386 ◀
            (case 1ν (from (upd (upd new with d405 ↦
                     case 1ν (d405 ◁ (,)) of (d403, d404) ↦
                     d403 ◀ (x347 ; ᵛ()) ;
                     d404 ◀
                       (case 1ν (case 1ν (from (upd (upd new with d350 ↦
                                   case 1ν (d350 ◁ Inr ◁ (,)) of (x355, x356) ↦
                                   x355 ◁∘ new ◀ ᵛ() ;
                                   case 1ν (x356 ◁ (,)) of (x367, x368) ↦
                                   x368 ◀ ᵛ() ; x367 ◁∘ (upd new with d375 ↦ d375) ◀ ᵛ() ; ᵛ()) with u382 ↦
                                u382 ; ᵛE 1∞ ())) of (s383, e384) ↦
                           case 1ν e384 of E 1∞ u385 ↦ u385 ; s383) of {
                          Inl x391 ↦ x391 ; ᵛ(),
                          Inr x392 ↦ case 1ν x392 of (x395, x396) ↦
                          x395 ; case 1ν x396 of (x399, x400) ↦ x400 ; x399})) with u406 ↦
                  u406 ; ᵛE 1∞ ())) of (s407, e408) ↦
             case 1ν e408 of E 1∞ u409 ↦ u409 ; s407) ;
          ᵛ()) ;
      (ᵛλx414 1ν ↦ case 1ν x414 of E 1ν x420 ↦ x420 ◀ ᵛ())
        (case 1ν (from (upd (upd new with d415 ↦ d415 ◁ E 1ν ◀ x344) with u416 ↦ u416 ; ᵛE 1∞ ())) of (s417, e418) ↦
         case 1ν e418 of E 1∞ u419 ↦ u419 ; s417)
  typed: true
  type: ((1 1ν⊸ (1 ⊗ 1) ⋉ 1) ⊗ 1) ⋉ 1
  basis: coq
- id: type-0013
  command: |-
    []
    ∘ (case 1ν [] of (s55, e56) ↦ case 1ν e56 of E 1∞ u57 ↦ u57 ; s55)
    ∘ (from [])
    ∘ (upd [] with u54 ↦ u54 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ ([] ;
       (ᵛλx43 1ν ↦ case 1∞ x43 of E 1∞ x49 ↦ case 1ν x49 of E 1ν x51 ↦ x51)
         (case 1ν (from (upd (upd new with d44 ↦ d44 ◁ E 1∞ ◀ ᵛE 1ν (E 1↑ ())) with u45 ↦
               u45 ; ᵛE 1∞ ())) of (s46, e47) ↦
          case 1ν e47 of E 1∞ u48 ↦ u48 ; s46))
    ∘ (case 1ν [] of (s38, e39) ↦ case 1ν e39 of E 1∞ u40 ↦ u40 ; s38)
    ∘ (from [])
    ∘ (upd [] with u37 ↦ u37 ; ᵛE 1∞ ())
    ∘ op {}⟨() ❟ []⟩
    [case 1ν (case 1ν (from (upd (upd (upd new with d9 ↦
                    case 1ν (from (upd (upd new with d17 ↦
                            d17 ◁ Inr ◀ (d9 ◁ Inl ◁∘ (upd new with d14 ↦ d14 ◀ ᵛ()))) with u18 ↦
                         u18 ; ᵛE 1∞ ())) of (s19, e20) ↦
                    case 1ν e20 of E 1∞ u21 ↦ u21 ; s19) with d24 ↦
                 case 1ν d24 of {Inl x25 ↦ x25, Inr x26 ↦ x26}) with u29 ↦
              u29 ; ᵛE 1∞ ())) of (s30, e31) ↦
         case 1ν e31 of E 1∞ u32 ↦ u32 ; s30) of {
        Inl x33 ↦ x33,
        Inr x34 ↦ x34}]
  typed: false
  basis: model
- id: type-0014
  command: |-
    []
    ∘ (case 1ν [] of (s65, e66) ↦ case 1ν e66 of E 1∞ u67 ↦ u67 ; s65)
    ∘ (from [])
    ∘ (upd [] with u64 ↦ u64 ; ᵛE 1∞ ())
    ∘ op {6}⟨((), □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ (upd [] with d60 ↦ d60)
    ∘ (upd [] with d55 ↦ d55)
    ∘ (upd [] with d52 ↦ d52)
    ∘ op {10, 11}⟨(□10, □11) ❟ []⟩
    ∘ ([] ; →10 ◁∘ (upd new with d11 ↦ d11))
    ∘ (case 1ν [] of (s27, e28) ↦ case 1ν e28 of E 1∞ u29 ↦ u29 ; s27)
    ∘ (from [])
    ∘ (upd [] with u26 ↦ u26 ; ᵛE 1∞ ())
    ∘ op {13}⟨□13 ❟ []⟩
    ∘ (→13 ◁∘ [])
    ∘ ([] ; upd new with d21 ↦ d21 ◀ ᵛ())
    [→11 ◁ ()]
  typed: true
  type: 1 ⊗ ((1 ⊗ 1) ⋉ ⌊1⌋1ν)
  basis: coq
- id: type-0015
  command: |-
    []
    ∘ (upd [] with d63 ↦ case 1ν d63 of (x64, x65) ↦ x64 ; x65)
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ ((case 1ν (from (upd (upd new with d56 ↦
                  d56 ◁ (λx3 1↑ ↦
                    (case ω↑ (from (upd (upd new with d24 ↦
                               d24 ◀
                                 (case 1ν (from (upd (upd new with d41 ↦
                                          d41 ◁ (λx29 1∞ ↦
                                            case 1ν (from (upd (upd new with d36 ↦
                                            case 1ν (d36 ◁ (,)) of (d34, d35) ↦
                                            d34 ◀ (x29 ; ᵛ()) ; d35 ◀ (→3 ◀ x3 ; ᵛ())) with u37 ↦
                                            u37 ; ᵛE 1∞ ())) of (s38, e39) ↦
                                            case 1ν e39 of E 1∞ u40 ↦ u40 ; s38)) with u42 ↦
                                       u42 ; ᵛE 1∞ ())) of (s43, e44) ↦
                                  case 1ν e44 of E 1∞ u45 ↦ u45 ; s43) ;
                               ᵛ()) with u50 ↦
                            u50 ; ᵛE 1∞ ())) of (s51, e52) ↦
                       case 1ν e52 of E 1∞ u53 ↦ u53 ; s51)
                      ᵛ())) with u57 ↦
               u57 ; ᵛE 1∞ ())) of (s58, e59) ↦
          case 1ν e59 of E 1∞ u60 ↦ u60 ; s58)
         [])
    ∘ (case 1ν [] of E ω∞ x19 ↦ upd new with d21 ↦ d21)
    ∘ (case 1ν [] of (s16, e17) ↦ case 1ν e17 of E 1∞ u18 ↦ u18 ; s16)
    ∘ (from [])
    ∘ (upd [] with u15 ↦ u15 ; ᵛE 1∞ ())
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ ([] ; ᵛ())
    [→5 ◁ E ω∞ ◀ ᵛ()]
  typed: false
  basis: model
- id: type-0016
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ ((case 1ν (from (upd (upd new with d3292 ↦
                  d3292 ◁ (λx3228 1ν ↦
                    →3 ◁∘ (ᵛλx3224 1ν ↦ x3224 ; to (ᵛλx3227 1∞ ↦ x3227)) ᵛ() ;
                    case 1ν (case 1ν (from (upd (upd x3228 with d3257 ↦
                               case 1ν (d3257 ◁ (,)) of (x3260, x3261) ↦
                               x3260 ◀ ᵛ() ;
                               case 1ν (x3261 ◁ (,)) of (x3268, x3269) ↦ x3268 ◀ ᵛ() ; x3269 ◀ ᵛ() ; ᵛ()) with u3280 ↦
                            u3280 ; ᵛE 1∞ ())) of (s3281, e3282) ↦
                       case 1ν e3282 of E 1∞ u3283 ↦ u3283 ; s3281) of (x3284, x3285) ↦
                    x3284 ; x3284 ; case 1ν x3285 of (x3288, x3289) ↦ x3289 ; x3288)) with u3293 ↦
               u3293 ; ᵛE 1∞ ())) of (s3294, e3295) ↦
          case 1ν e3295 of E 1∞ u3296 ↦ u3296 ; s3294)
         [])
    ∘ op {5}⟨□5 ❟ []⟩
    [→5 ◁∘ {7}⟨□7 ❟ →7⟩]
  typed: false
  basis: model
- id: type-0017
  command: |-
    []
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s1387, e1388) ↦ case 1ν e1388 of E 1∞ u1389 ↦ u1389 ; s1387)
    ∘ (from [])
    ∘ (upd [] with u1386 ↦ u1386 ; ᵛE 1∞ ())
    ∘ op {5, 6}⟨(□5, □6) ❟ []⟩
    ∘ ([] ; →6 ◀ ᵛE 1ν (E 1↑^2 {9}⟨□9 ❟ →9⟩))
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s1380, e1381) ↦ case 1ν e1381 of E 1∞ u1382 ↦ u1382 ; s1380)
    ∘ (from [])
    ∘ (upd [] with u1379 ↦ u1379 ; ᵛE 1∞ ())
    ∘ op {10}⟨E 1↑ □10 ❟ []⟩
    ∘ (→10 ◀ [])
    ∘ op {12}⟨□12 ❟ []⟩
    ∘ ((case 1ν (from (upd (upd new with d1366 ↦
                  d1366 ◁ (λx1186 ω∞ ↦
                    case 1ν (→12 ◁ (,)) of (x1347, x1348) ↦
                    x1348 ◀ ᵛ() ;
                    case 1ν (x1347 ◁ (,)) of (x1355, x1356) ↦
                    x1355 ◀ ᵛ() ; x1356 ◁ (λx1361 1ν ↦ x1361 ; ᵛ()))) with u1367 ↦
               u1367 ; ᵛE 1∞ ())) of (s1368, e1369) ↦
          case 1ν e1369 of E 1∞ u1370 ↦ u1370 ; s1368)
         [])
    ∘ op {14}⟨□14 ❟ []⟩
    [→14 ◁ Inr ◁ E ω↑]
  typed: true
  type: 1 ⋉ (!1↑ (((1 ⊗ (1 1ν⊸ 1)) ⊗ 1) ⋉ 1) ⊗ !1ν !1↑^2 (1 ⋉ ⌊1⌋1ν))
  basis: coq
- id: type-0018
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (→3 ◁∘ [])
    ∘ (upd [] with d66 ↦ d66)
    ∘ op {35}⟨(E 1ν (Inl □35), E 1ν ()) ❟ []⟩
    ∘ (case 1ν [] of (s58, e59) ↦ case 1ν e59 of E 1∞ u60 ↦ u60 ; s58)
    ∘ (from [])
    ∘ (upd [] with u57 ↦ (u57 ◁ () ; ᵛ()) ; ᵛE 1∞ ())
    ∘ op {9}⟨E 1ν □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ ((ᵛλx13 1ν ↦
            (case 1ν (from (upd (upd new with d51 ↦
                       d51 ◁ (λx27 1∞ ↦
                         case 1ν (from (upd (upd new with d46 ↦
                                 case 1ν (d46 ◁ (,)) of (d44, d45) ↦
                                 d44 ◀ ᵛ() ;
                                 d45 ◀
                                   ((case 1ν (from (upd x27 with u35 ↦ u35 ; ᵛE 1∞ ())) of (s36, e37) ↦
                                     case 1ν e37 of E 1∞ u38 ↦ u38 ; s36) ;
                                    x13 ◁ E 1ν ◁∘ (upd new with d43 ↦ d43))) with u47 ↦
                              u47 ; ᵛE 1∞ ())) of (s48, e49) ↦
                         case 1ν e49 of E 1∞ u50 ↦ u50 ; s48)) with u52 ↦
                    u52 ; ᵛE 1∞ ())) of (s53, e54) ↦
               case 1ν e54 of E 1∞ u55 ↦ u55 ; s53)
              (upd new with d28 ↦ d28 ◀ ᵛ()))
         [])
    ∘ ([] ◁∘ (upd new with d22 ↦ d22))
    [→35 ◁∘ (upd new with d19 ↦ d19)]
  typed: false
  basis: stuck
- id: type-0019
  command: |-
    upd new with d48 ↦
      case 1ν (from (upd (upd new with d57 ↦
              d57 ◁ (λx49 1↑ ↦
                d48 ◀
                  (x49 ;
                   upd (upd new with d2 ↦
                        case 1ν (from (upd (upd new with d36 ↦
                                d36 ◁ Inl ◀
                                  (case 1ν (from (upd (upd new with d31 ↦
                                            d31 ◁ (λx5 1↑ ↦
                                            case 1ν (d2 ◁ (,)) of (x11, x12) ↦
                                            to (case 1ν (from (upd (upd new with d26 ↦
                                            case ω∞ (d26 ◁ (,)) of (d24, d25) ↦
                                            d24 ◀ (x12 ◁ E 1ν ◀ x5 ᵛ() ; ᵛ()) ;
                                            d25 ◀ (x11 ◁∘ (upd new with d15 ↦ d15))) with u27 ↦
                                            u27 ; ᵛE 1∞ ())) of (s28, e29) ↦
                                            case 1ν e29 of E 1∞ u30 ↦ u30 ; s28))) with u32 ↦
                                          u32 ; ᵛE 1∞ ())) of (s33, e34) ↦
                                     case 1ν e34 of E 1∞ u35 ↦ u35 ; s33)
                                    (ᵛλx6 ω∞ ↦ x6 ; x6 ; x6)) with u37 ↦
                             u37 ; ᵛE 1∞ ())) of (s38, e39) ↦
                        case 1ν e39 of E 1∞ u40 ↦ u40 ; s38) with d56 ↦
                     d56))) with u58 ↦
           u58 ; ᵛE 1∞ ())) of (s59, e60) ↦
      case 1ν e60 of E 1∞ u61 ↦ u61 ; s59
  typed: false
  basis: model
- id: type-0020
  command: |-
    []
    ∘ (case 1ν [] of (s119, e120) ↦ case 1↑ e120 of E 1∞ u121 ↦ u121 ; s119)
    ∘ (from [])
    ∘ (upd [] with u118 ↦ u118 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1↑ □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ op {15}⟨□15 ❟ []⟩
    ∘ op {}⟨() ❟ []⟩
    ∘ op {27}⟨((), Inr □27) ❟ []⟩
    ∘ (case 1ν [] of (s102, e103) ↦ case 1ν e103 of E 1∞ u104 ↦ u104 ; s102)
    ∘ (from [])
    ∘ (upd [] with u101 ↦ u101 ; ᵛE 1∞ ())
    ∘ op {24, 25}⟨(□24, □25) ❟ []⟩
    ∘ ([] ; →25 ◀ ᵛ())
    ∘ (→24 ◀ [])
    ∘ ([] ; ᵛ())
    ∘ (→27 ◁∘ [])
    ∘ op {29}⟨□29 ❟ []⟩
    ∘ (→29 ◁∘ [])
    ∘ op {31}⟨□31 ❟ []⟩
    ∘ (→31 ◁∘ [])
    [to (case 1ν (from (upd (upd new with d91 ↦
               case 1ν (d91 ◁ (,)) of (d89, d90) ↦
               d89 ◀
                 (case 1ν (from (upd (upd new with d84 ↦
                          d84 ◁ Inl ◀
                            (case 1ν (from (upd (upd new with d79 ↦
                                     d79 ◁ E 1↑ ◀
                                       {19}⟨□19 ❟
                                         {}⟨((),
                                            ({}⟨E 1↑ →15 ❟ ()⟩,
                                            ᵛλx9 1ν ↦
                                            case 1ν (from (upd (upd new with d16 ↦
                                            case 1ν (d16 ◁ (,)) of (d14, d15) ↦
                                            d14 ◀ (x9 ; →19 ◀ ᵛ()) ; d15 ◀ ᵛ()) with u17 ↦
                                            u17 ; ᵛE 1∞ ())) of (s18, e19) ↦
                                            case 1ν e19 of E 1∞ u20 ↦ u20 ; s18)) ❟
                                            ()⟩⟩) with u80 ↦
                                  u80 ; ᵛE 1∞ ())) of (s81, e82) ↦
                             case 1ν e82 of E 1∞ u83 ↦ u83 ; s81)) with u85 ↦
                       u85 ; ᵛE 1∞ ())) of (s86, e87) ↦
                  case 1ν e87 of E 1∞ u88 ↦ u88 ; s86) ;
               d90 ◀ ᵛ()) with u92 ↦
            u92 ; ᵛE 1∞ ())) of (s93, e94) ↦
       case 1ν e94 of E 1∞ u95 ↦ u95 ; s93)]
  typed: false
  basis: model
- id: type-0021
  command: |-
    (case 1ν (from (upd (upd new with d2 ↦
             d2 ◁ () ;
             (ᵛλx7 1ν ↦
                  (ᵛλx20 1ν ↦
                       (case ω∞ (from (upd x20 with u32 ↦ u32 ; ᵛE 1∞ ())) of (s33, e34) ↦
                        case 1ν e34 of E 1∞ u35 ↦ u35 ; s33) ;
                       ᵛ())
                    (case 1ν x7 of E 1ν x21 ↦ upd x21 with d25 ↦ d25 ◀ ᵛ() ; ᵛ()))
               ((ᵛλx8 1ν ↦
                    case 1ν (from (upd (upd new with d15 ↦ d15 ◁ E 1ν ◀ (upd x8 with d14 ↦ d14)) with u16 ↦
                         u16 ; ᵛE 1∞ ())) of (s17, e18) ↦
                    case 1ν e18 of E 1∞ u19 ↦ u19 ; s17)
                 (upd new with d11 ↦ d11))) with u40 ↦
          u40 ; ᵛE 1∞ ())) of (s41, e42) ↦
     case 1ν e42 of E 1∞ u43 ↦ u43 ; s41) ;
    case 1ν (from (upd (upd new with d67 ↦
            d67 ◁ E 1ν ◀
              (case 1ν (from (upd (upd new with d62 ↦
                       d62 ◁ Inr ◀
                         (case 1ν (from (upd (upd new with d48 ↦
                                  d48 ◁∘ (upd new with d51 ↦ d51 ◀ ᵛ() ; ᵛ())) with u58 ↦
                               u58 ; ᵛE 1∞ ())) of (s59, e60) ↦
                          case 1ν e60 of E 1∞ u61 ↦ u61 ; s59)) with u63 ↦
                    u63 ; ᵛE 1∞ ())) of (s64, e65) ↦
               case 1ν e65 of E 1∞ u66 ↦ u66 ; s64)) with u68 ↦
         u68 ; ᵛE 1∞ ())) of (s69, e70) ↦
    case 1ν e70 of E 1∞ u71 ↦ u71 ; s69
  typed: false
  basis: model
- id: type-0022
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ op {}⟨Inl (ᵛλx14 1∞ ↦
           x14 ;
           case 1ν (from (upd (upd new with d17 ↦ d17 ◁ E 1↑ ◀ (upd new with d2 ↦ d2 ◁ E 1ν)) with u18 ↦
                u18 ; ᵛE 1∞ ())) of (s19, e20) ↦
           case 1ν e20 of E 1∞ u21 ↦ u21 ; s19) ❟ []⟩
    ∘ (case 1ν [] of (s57, e58) ↦ case 1ν e58 of E 1∞ u59 ↦ u59 ; s57)
    ∘ (from [])
    ∘ (upd [] with u56 ↦ u56 ; ᵛE 1∞ ())
    ∘ op {7, 8}⟨(□7, □8) ❟ []⟩
    ∘ ([] ; →8 ◀ ᵛ())
    ∘ (→7 ◀ [])
    ∘ (case 1ν [] of (s50, e51) ↦ case 1ν e51 of E 1∞ u52 ↦ u52 ; s50)
    ∘ (from [])
    ∘ (upd [] with u49 ↦ u49 ; ᵛE 1∞ ())
    ∘ op {10}⟨□10 ❟ []⟩
    [case 1ν (→10 ◁ (,)) of (d46, d47) ↦
      d46 ◀ ᵛ() ;
      d47 ◀
        (case 1ν (from (upd (upd new with d41 ↦
                 case 1ν (d41 ◁ (,)) of (d39, d40) ↦
                 d39 ◀
                   (case 1ν (from (upd (upd new with d34 ↦ d34 ◁ E 1↑ ◀ →3) with u35 ↦ u35 ; ᵛE 1∞ ())) of (s36, e37) ↦
                    case 1ν e37 of E 1∞ u38 ↦ u38 ; s36) ;
                 d40 ◀ ᵛ()) with u42 ↦
              u42 ; ᵛE 1∞ ())) of (s43, e44) ↦
         case 1ν e44 of E 1∞ u45 ↦ u45 ; s43)]
  typed: true
  type: 1 ⋉ (((1 1∞⊸ !1↑ (!1ν 1 ⋉ ⌊1⌋1ν)) ⊕ 1) ⋉ ((1 ⊗ (!1↑ ⌊1⌋1ν ⊗ 1)) ⊗ 1))
  basis: coq
- id: type-0023
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (→3 ◁∘ [])
    ∘ (upd [] with d66 ↦ d66)
    ∘ op {11}⟨(□11, E 1ν ()) ❟ []⟩
    ∘ (case 1ν [] of (s58, e59) ↦ case 1ν e59 of E 1∞ u60 ↦ u60 ; s58)
    ∘ (from [])
    ∘ (upd [] with u57 ↦ u57 ; ᵛE 1∞ ())
    ∘ op {9}⟨E 1ν □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ ((ᵛλx13 1ν ↦
            (case 1ν (from (upd (upd new with d51 ↦
                       d51 ◁ (λx27 1∞ ↦
                         case 1ν (from (upd (upd new with d46 ↦
                                 case 1ν (d46 ◁ (,)) of (d44, d45) ↦
                                 d44 ◀ ᵛ() ;
                                 d45 ◀
                                   ((case 1ν (from (upd x27 with u35 ↦ u35 ; ᵛE 1∞ ())) of (s36, e37) ↦
                                     case 1ν e37 of E 1∞ u38 ↦ u38 ; s36) ;
                                    x13 ◁ E 1ν ◁∘ (upd new with d43 ↦ d43))) with u47 ↦
                              u47 ; ᵛE 1∞ ())) of (s48, e49) ↦
                         case 1ν e49 of E 1∞ u50 ↦ u50 ; s48)) with u52 ↦
                    u52 ; ᵛE 1∞ ())) of (s53, e54) ↦
               case 1ν e54 of E 1∞ u55 ↦ u55 ; s53)
              (upd new with d28 ↦ d28 ◀ ᵛ()))
         [])
    ∘ ([] ◁∘ (upd new with d22 ↦ d22))
    ∘ ([] ◁∘ (upd new with d19 ↦ d19))
    ∘ ([] ◁∘ (upd new with d16 ↦ d16))
    [→11 ◁ E 1ν ◁ Inl]
  typed: true
  type: (!1ν (!1ν 1 ⊕ 1) ⊗ !1ν 1) ⋉ !1ν (1 ⊗ ⌊1⌋1ν)
  basis: coq
- id: type-0024
  command: |-
    case 1ν (from (upd (upd new with d50 ↦
            d50 ◁ E 1ν ◀
              (case 1ν (from (upd (upd new with d45 ↦
                       case 1ν (d45 ◁ (,)) of (d43, d44) ↦
                       d43 ◀
                         (case 1ν (from (upd (upd new with d2 ↦
                                  (case 1ν (from (upd (upd new with d32 ↦
                                            d32 ◁ (λx13 1ν ↦
                                            case 1ν (case 1ν (from (upd x13 with u16 ↦ u16 ; ᵛE 1∞ ())) of (s17, e18) ↦
                                            case 1ν e18 of E 1∞ u19 ↦ u19 ; s17) of E 1ν x20 ↦
                                            d2 ◁∘ to ᵛ() ;
                                            case 1ν (x20 ᵛ()) of {Inl x28 ↦ x28, Inr x29 ↦ x29 ; ᵛ()})) with u33 ↦
                                          u33 ; ᵛE 1∞ ())) of (s34, e35) ↦
                                     case 1ν e35 of E 1∞ u36 ↦ u36 ; s34)
                                    (upd new with d5 ↦ d5 ◁ E 1ν ◁ (λx10 1ν ↦ x10 ; ᵛInr ()))) with u39 ↦
                               u39 ; ᵛE 1∞ ())) of (s40, e41) ↦
                          case 1ν e41 of E 1∞ u42 ↦ u42 ; s40) ;
                       d44 ◀ ᵛInr ()) with u46 ↦
                    u46 ; ᵛE 1∞ ())) of (s47, e48) ↦
               case 1ν e48 of E 1∞ u49 ↦ u49 ; s47)) with u51 ↦
         u51 ; ᵛE 1∞ ())) of (s52, e53) ↦
    case 1ν e53 of E 1∞ u54 ↦ u54 ; s52
  typed: true
  type: '!1ν (1 ⊗ (1 ⊕ 1))'
  basis: coq
- id: type-0025
  command: |-
    []
    ∘ ((ᵛλx0 1ν ↦
            case 1ν (case 1ν (from (upd x0 with u25 ↦ u25 ; ᵛE 1∞ ())) of (s26, e27) ↦
               case 1ν e27 of E 1∞ u28 ↦ u28 ; s26) of {
              Inl x29 ↦ case 1ν x29 of {
                  Inl x31 ↦ x31 ;
                    upd new with d35 ↦
                      (case 1ν (from (upd (upd (to ᵛ()) with d1000 ↦ d1000 ; d35 ◀ ᵛ()) with u1001 ↦
                            u1001 ; ᵛE 1∞ ())) of (s1002, e1003) ↦
                       case 1ν e1003 of E 1∞ u1004 ↦ u1004 ; s1002) ;
                      ᵛ(),
                  Inr x32 ↦ x32 ; upd new with d44 ↦ d44 ◁∘ (upd new with d47 ↦ d47 ◀ ᵛ())},
              Inr x30 ↦ x30 ;
              upd (upd (upd (upd (upd (upd new with d54 ↦
                               d54 ◁ () ;
                               case 1ν (from (upd (upd new with d62 ↦ d62 ◁ Inr ◀ ᵛ()) with u63 ↦
                                    u63 ; ᵛE 1∞ ())) of (s64, e65) ↦
                               case 1ν e65 of E 1∞ u66 ↦ u66 ; s64) with d69 ↦
                            d69) with d72 ↦
                         d72) with d78 ↦
                      d78) with d81 ↦
                   d81) with d84 ↦
                case 1ν d84 of {Inl x85 ↦ x85, Inr x86 ↦ x86}})
         [])
    ∘ (upd [] with d18 ↦ d18 ◀ ᵛ())
    ∘ op {15}⟨Inl □15 ❟ []⟩
    ∘ ([] ◁∘ (upd new with d15 ↦ d15))
    ∘ ([] ◁ Inl)
    [→15]
  typed: false
  basis: model
- id: type-0026
  command: |-
    case 1ν (from (upd (upd new with d1247 ↦
            d1247 ◁ E 1∞ ◀
              (upd (upd new with d1173 ↦
                    upd (upd (upd (upd new with d1178 ↦
                               (case 1ν (from (upd (upd new with d1193 ↦
                                          d1193 ◁ (λx1181 1∞ ↦
                                            d1178 ◀ (d1173 ◁ (,)) ;
                                            upd (upd x1181 with d1185 ↦ d1185) with d1188 ↦ d1188 ◀ ᵛ())) with u1194 ↦
                                       u1194 ; ᵛE 1∞ ())) of (s1195, e1196) ↦
                                  case 1ν e1196 of E 1∞ u1197 ↦ u1197 ; s1195)
                                 (upd new with d1182 ↦ d1182)) with d1200 ↦
                            (case 1ν (from (upd d1200 with u1203 ↦ u1203 ; ᵛE 1∞ ())) of (s1204, e1205) ↦
                             case 1ν e1205 of E 1∞ u1206 ↦ u1206 ; s1204) ;
                            ᵛλx1209 1∞ ↦ x1209 ; ᵛ()) with d1214 ↦
                         d1214) with d1217 ↦
                      d1217) with d1220 ↦
                 upd new with d1236 ↦
                   d1236 ◀
                     (case 1ν (from (upd (upd d1220 with d1223 ↦
                              (ᵛλx1224 1ν ↦
                                   case 1ν (from (upd x1224 with u1232 ↦ u1232 ; ᵛE 1∞ ())) of (s1233, e1234) ↦
                                   case 1ν e1234 of E 1∞ u1235 ↦ s1233)
                                (upd new with d1227 ↦ d1227 ◀ d1223 ᵛ())) with u1241 ↦
                           u1241 ; ᵛE 1∞ ())) of (s1242, e1243) ↦
                      case 1ν e1243 of E 1∞ u1244 ↦ u1244 ; s1242) ;
                   ᵛ())) with u1248 ↦
         u1248 ; ᵛE 1∞ ())) of (s1249, e1250) ↦
    case 1ν e1250 of E 1∞ u1251 ↦ u1251 ; s1249
  typed: false
  basis: model
- id: type-0027
  command: |-
    []
    ∘ ([] ;
       case 1ν (from (upd (upd new with d43 ↦
               d43 ◁ Inl ◀
                 (upd new with d35 ↦
                    case 1ν (from (upd (upd new with d36 ↦ d36 ◁ E 1ν ◀ d35) with u37 ↦ u37 ; ᵛE 1∞ ())) of (s38, e39) ↦
                    case 1ν e39 of E 1∞ u40 ↦ u40 ; s38)) with u44 ↦
            u44 ; ᵛE 1∞ ())) of (s45, e46) ↦
       case 1ν e46 of E 1∞ u47 ↦ u47 ; s45)
    ∘ (case 1ν [] of (s30, e31) ↦ case 1ν e31 of E 1∞ u32 ↦ u32 ; s30)
    ∘ (from [])
    ∘ (upd [] with u29 ↦ u29 ; ᵛE 1∞ ())
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ ([] ◀ ᵛ())
    ∘ ([] ◁∘ new)
    ∘ (→3 ◁∘ [])
    [(ᵛλx5 ω∞ ↦
           case 1ν x5 of (x6, x7) ↦
           upd new with d8 ↦ d8 ◁∘ (x7 ; upd new with d15 ↦ d15 ◁∘ (x6 ; upd new with d20 ↦ d20)) ◁∘ new)
        ᵛ((), ())]
  typed: true
  type: (1 ⋉ !1ν ⌊1⌋1ν) ⊕ 1
  basis: coq
- id: type-0028
  command: |-
    []
    ∘ ((ᵛλx14 1ν ↦
            case 1ν x14 of E 1↑ x30 ↦
            upd new with d34 ↦
              d34 ◀
                (case 1ν (from (upd (upd new with d37 ↦ d37 ◁ E 1↑ ◀ x30) with u38 ↦ u38 ; ᵛE 1∞ ())) of (s39, e40) ↦
                 case 1ν e40 of E 1∞ u41 ↦ u41 ; s39))
         [])
    ∘ (case 1ν [] of (s27, e28) ↦ case 1ν e28 of E 1∞ u29 ↦ u29 ; s27)
    ∘ (from [])
    ∘ (upd [] with u26 ↦ u26 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1↑ □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (to [])
    ∘ (case 1ν [] of (s22, e23) ↦ case 1ν e23 of E 1∞ u24 ↦ u24 ; s22)
    ∘ (from [])
    ∘ (upd [] with u21 ↦ u21 ; ᵛE 1∞ ())
    ∘ op {9}⟨E 1ν □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (s17, e18) ↦ case 1ν e18 of E 1∞ u19 ↦ u19 ; s17)
    [ᵛ(E 1ν (), E 1∞ ())]
  typed: true
  type: '!1↑ (!1ν !1ν 1 ⋉ 1) ⋉ 1'
  basis: coq
- id: type-0029
  command: |-
    []
    ∘ (case 1ν [] of (s33, e34) ↦ case 1ν e34 of E 1∞ u35 ↦ u35 ; s33)
    ∘ (from [])
    ∘ (upd [] with u32 ↦ u32 ; ᵛE 1∞ ())
    ∘ op {5, 6}⟨(□5, □6) ❟ []⟩
    ∘ ([] ; →6 ◁ ())
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s23, e24) ↦ case 1ν e24 of E 1∞ u25 ↦ u25 ; s23)
    ∘ (from [])
    ∘ (upd [] with u22 ↦ u22 ; ᵛE 1∞ ())
    ∘ op {10}⟨□10 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ ([] ◀ ᵛ())
    ∘ ([] ◁ Inr)
    [→10]
  typed: true
  type: (1 ⊕ 1) ⊗ 1
  basis: coq
- id: type-0030
  command: |-
    []
    ∘ ((ᵛλx2505 1ν ↦
            (case 1ν (from (upd (upd new with d2568 ↦
                       d2568 ◁ (λx2533 1ν ↦
                         x2533 ;
                         (case 1ν (from (upd (upd new with d2549 ↦ d2549 ◀ ᵛ() ; ᵛ()) with u2562 ↦
                               u2562 ; ᵛE 1∞ ())) of (s2563, e2564) ↦
                          case 1ν e2564 of E 1∞ u2565 ↦ u2565 ; s2563) ;
                         case 1ν (from (upd x2505 with u2556 ↦ u2556 ; u2556 ; ᵛE 1∞ ())) of (s2557, e2558) ↦
                         case 1ν e2558 of E 1∞ u2559 ↦ u2559 ; s2557)) with u2569 ↦
                    u2569 ; ᵛE 1∞ ())) of (s2570, e2571) ↦
               case 1ν e2571 of E 1∞ u2572 ↦ u2572 ; s2570)
              (case 1ν (from (upd (upd new with d2536 ↦ d2536 ◁∘ to ᵛ()) with u2541 ↦ u2541 ; ᵛE 1∞ ())) of (s2542, e2543) ↦
               case 1ν e2543 of E 1∞ u2544 ↦ u2544 ; s2542))
         [])
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (→3 ◀ [])
    ∘ (upd [] with d2532 ↦ d2532)
    ∘ (case 1ν [] of (s2524, e2525) ↦ case 1ν e2525 of E 1∞ u2526 ↦ u2526 ; s2524)
    ∘ (from [])
    ∘ (upd [] with u2523 ↦ u2523 ; ᵛE 1∞ ())
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ ([] {7}⟨□7 ❟ →7⟩)
    [ᵛλx2514 ω↑ ↦ →5 ◀ (upd new with d2513 ↦ d2513)]
  typed: false
  basis: model
- id: type-0031
  command: |-
    []
    ∘ ([] ;
       case 1ν (from (upd (upd new with d43 ↦
               d43 ◁ Inl ◀
                 (upd new with d35 ↦
                    case 1ν (from (upd (upd new with d36 ↦ d36 ◁ E 1ν ◀ d35) with u37 ↦ u37 ; ᵛE 1∞ ())) of (s38, e39) ↦
                    case 1ν e39 of E 1∞ u40 ↦ u40 ; s38)) with u44 ↦
            (u44 ◁ () ; ᵛ()) ; ᵛE 1∞ ())) of (s45, e46) ↦
       case 1ν e46 of E 1∞ u47 ↦ u47 ; s45)
    ∘ (case 1ν [] of (s30, e31) ↦ case 1ν e31 of E 1∞ u32 ↦ u32 ; s30)
    ∘ (from [])
    ∘ (upd [] with u29 ↦ u29 ; ᵛE 1∞ ())
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ ([] ◀ ᵛ())
    ∘ ([] ◁∘ new)
    ∘ (→3 ◁∘ [])
    [(ᵛλx5 ω∞ ↦
           case 1ν x5 of (x6, x7) ↦
           upd new with d8 ↦ d8 ◁∘ (x7 ; upd new with d15 ↦ d15 ◁∘ (x6 ; upd new with d20 ↦ d20)) ◁∘ new)
        ᵛ((), ())]
  typed: false
  basis: stuck
- id: type-0032
  command: |-
    (ᵛλx0 1ν ↦
         case 1ν (from (upd (upd x0 with d13 ↦ d13 ◁ Inl ◁ E ων ◁ ()) with u22 ↦ u22 ; ᵛE 1∞ ())) of (s23, e24) ↦
         case 1ν ᵛ() of E 1∞ u25 ↦ u25 ; s23)
      ((ᵛλx1 ω↑ ↦
           (case 1ν (from (upd (upd new with d6 ↦ d6 ◁ (λx2 ω∞ ↦ x2)) with u7 ↦ u7 ; ᵛE 1∞ ())) of (s8, e9) ↦
              case 1ν e9 of E 1∞ u10 ↦ u10 ; s8)
             new)
        new)
  typed: false
  basis: stuck
- id: type-0033
  command: |-
    []
    ∘ (case 1ν [] of (s58, e59) ↦ case 1↑ e59 of E 1∞ u60 ↦ u60 ; s58)
    ∘ (from [])
    ∘ (upd [] with u57 ↦ u57 ; ᵛE 1∞ ())
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→3 ◀ [])
    ∘ op {13}⟨Inl □13 ❟ []⟩
    ∘ (case 1ν [] of (s45, e46) ↦ case 1ν e46 of E 1∞ u47 ↦ u47 ; s45)
    ∘ (from [])
    ∘ (upd [] with u44 ↦ u44 ; ᵛE 1∞ ())
    ∘ op {9}⟨E 1ν □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ op {11}⟨□11 ❟ []⟩
    ∘ (→11 ◁∘ [])
    ∘ ([] ;
       case 1ν (case 1ν (from (upd (upd new with d7 ↦
                  d7 ◁ Inr ◁∘ (ᵛλx12 ω∞ ↦ x12) (upd new with d13 ↦ d13) ◁ (λx16 1ν ↦ x16) ; ᵛ()) with u25 ↦
               u25 ; ᵛE 1∞ ())) of (s26, e27) ↦
          case 1ν e27 of E 1∞ u28 ↦ u28 ; s26) of {
         Inl x34 ↦ x34,
         Inr x35 ↦ upd new with d38 ↦ d38 ◀ (x35 ᵛ() ; ᵛ())})
    ∘ ([] ◀ ᵛ((), ()))
    ∘ ([] ◁ Inl)
    [→13]
  typed: false
  basis: model
- id: type-0034
  command: |-
    (ᵛλx0 ω∞ ↦
         (case 1ν (from (upd (upd new with d29 ↦
                    d29 ◁ (λx22 1ν ↦ x22 ; case 1ν x0 of E ω∞ x25 ↦ case ω∞ x0 of E ω∞ x27 ↦ x25)) with u30 ↦
                 u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
            case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)
           ᵛ())
      (case 1ν (from (upd (upd new with d17 ↦
               d17 ◁ E ω∞ ◀
                 (ᵛλx1 1ν ↦
                      x1 ;
                      (ᵛλx10 1ν ↦
                           case 1ν (from (upd x10 with u13 ↦ u13 ; ᵛE 1∞ ())) of (s14, e15) ↦
                           case 1ν e15 of E 1∞ u16 ↦ u16 ; s14)
                        (to ᵛ()))
                   ((ᵛλx2 ω∞ ↦ x2 ᵛ() ; ᵛ()) (ᵛλx3 ω∞ ↦ x3))) with u18 ↦
            u18 ; ᵛE 1∞ ())) of (s19, e20) ↦
       case 1ν e20 of E 1∞ u21 ↦ u21 ; s19)
  typed: true
  type: '1'
  basis: coq
- id: type-0035
  command: |-
    (ᵛλx2505 1ν ↦
         (case 1ν (from (upd (upd new with d2568 ↦
                    d2568 ◁ (λx2533 1ν ↦
                      x2533 ;
                      (case 1ν (from (upd (upd new with d2549 ↦ d2549 ◀ ᵛ() ; ᵛ()) with u2562 ↦
                            u2562 ; ᵛE 1∞ ())) of (s2563, e2564) ↦
                       case 1ν e2564 of E 1∞ u2565 ↦ u2565 ; s2563) ;
                      case 1ν (from (upd x2505 with u2556 ↦ u2556 ; ᵛE 1∞ ())) of (s2557, e2558) ↦
                      case 1ν e2558 of E 1∞ u2559 ↦ u2559 ; s2557)) with u2569 ↦
                 u2569 ; ᵛE 1∞ ())) of (s2570, e2571) ↦
            case 1ν e2571 of E 1∞ u2572 ↦ u2572 ; s2570)
           (case 1ν (from (upd (upd new with d2536 ↦ ᵛ() ◁∘ to ᵛ()) with u2541 ↦ u2541 ; ᵛE 1∞ ())) of (s2542, e2543) ↦
            case 1ν e2543 of E 1∞ u2544 ↦ u2544 ; s2542))
      (upd new with d2527 ↦
         d2527 ◀
           (upd (case 1ν (from (upd (upd new with d2508 ↦
                       (case 1ν (from (upd (upd new with d2516 ↦
                                  d2516 ◁ (λx2514 ω↑ ↦ d2508 ◀ (upd new with d2513 ↦ d2513))) with u2517 ↦
                               u2517 ; ᵛE 1∞ ())) of (s2518, e2519) ↦
                          case 1ν e2519 of E 1∞ u2520 ↦ u2520 ; s2518)
                         (upd new with d2515 ↦ d2515)) with u2523 ↦
                    u2523 ; ᵛE 1∞ ())) of (s2524, e2525) ↦
               case 1ν e2525 of E 1∞ u2526 ↦ u2526 ; s2524) with d2532 ↦
              d2532))
  typed: false
  basis: stuck
- id: type-0036
  command: |-
    upd new with d684 ↦
      (case 1ν (from (upd (upd new with d689 ↦ d689 ◀ ᵛ()) with u694 ↦ u694 ; ᵛE 1∞ ())) of (s695, e696) ↦
       case 1ν e696 of E 1∞ u697 ↦ u697 ; s695) ;
      d684 ◁∘
        (case 1ν (case 1ν (from (upd (upd new with d2 ↦
                    (case 1ν (from (upd (upd new with d5 ↦
                             d5 ◁∘
                               (case 1ν (d2 ◁ Inr ◁ (,)) of (x646, x647) ↦
                                x646 ◀ ᵛ() ; x647 ◀ ᵛ() ; upd new with d660 ↦ d660) ◁∘
                               (upd new with d663 ↦ d663 ◀ ᵛ() ; ᵛ())) with u670 ↦
                          u670 ; ᵛE 1∞ ())) of (s671, e672) ↦
                     case 1ν e672 of E 1∞ u673 ↦ u673 ; s671) ;
                    ᵛ()) with u678 ↦
                 u678 ; ᵛE 1∞ ())) of (s679, e680) ↦
            case 1ν e680 of E 1∞ u681 ↦ u681 ; s679) of {
           Inl x702 ↦ x702,
           Inr x703 ↦ case 1ν x703 of (x704, x705) ↦ x704 ; x705 ; x705 ; upd new with d712 ↦ d712 ◀ ᵛ()})
  typed: false
  basis: model
- id: type-0037
  command: |-
    []
    ∘ (case 1ν [] of (s89, e90) ↦ case 1ν e90 of E 1∞ u91 ↦ u91 ; s89)
    ∘ (from [])
    ∘ (upd [] with u88 ↦ u88 ; ᵛE 1∞ ())
    ∘ op {6}⟨({10, 20, 21}⟨(□10, (□20, □21)) ❟ {}⟨((→20, →21), →10) ❟ E 1↑^2 ()⟩⟩, □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ op {8}⟨□8 ❟ []⟩
    ∘ (case 1ν [] of (s77, e78) ↦ case 1ν e78 of E 1∞ u79 ↦ u79 ; s77)
    ∘ (from [])
    ∘ (upd [] with u76 ↦ u76 ; ᵛE 1∞ ())
    ∘ op {12, 13}⟨(□12, □13) ❟ []⟩
    ∘ ([] ; →13 ◀ ᵛ())
    ∘ (→12 ◀ [])
    ∘ (→8 ◀ [])
    ∘ op {15}⟨□15 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→15 ◁∘ [])
    [to (case 1ν (from (upd (upd new with d66 ↦
               case 1ν (d66 ◁ (,)) of (d64, d65) ↦
               d64 ◀
                 (case 1ν (from (upd (upd new with d54 ↦ d54 ◁ E 1↑ ◀ {}⟨() ❟ ()⟩) with u55 ↦
                       u55 ; ᵛE 1∞ ())) of (s56, e57) ↦
                  case 1ν e57 of E 1∞ u58 ↦ u58 ; s56) ;
               d65 ◀
                 (case 1ν (from (upd (upd new with d59 ↦ d59 ◁ E 1↑ ◀ {8}⟨□8 ❟ →8⟩) with u60 ↦
                       u60 ; ᵛE 1∞ ())) of (s61, e62) ↦
                  case 1ν e62 of E 1∞ u63 ↦ u63 ; s61)) with u67 ↦
            u67 ; ᵛE 1∞ ())) of (s68, e69) ↦
       case 1ν e69 of E 1∞ u70 ↦ u70 ; s68)]
  typed: true
  type: |-
    ((1 ⊗ (1 ⊗ 1)) ⋉ (((⌊1⌋1ν ⊗ ⌊1⌋1ν) ⊗ ⌊1⌋1ν) ⋉ !1↑^2 1)) ⊗
      (((!1↑ (1 ⋉ 1) ⊗ !1↑ (1 ⋉ ⌊1⌋1ν)) ⋉ 1) ⋉ (1 ⊗ 1))
  basis: coq
- id: type-0038
  command: |-
    []
    ∘ (upd [] with d68 ↦
         case 1ν d68 of (x69, x70) ↦ case 1ν (x70 (ᵛE 1ν ())) of (x115, x116) ↦ x69 ; x115 ; x116)
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s63, e64) ↦ case 1ν e64 of E 1∞ u65 ↦ u65 ; s63)
    ∘ (from [])
    ∘ (upd [] with u62 ↦ u62 ; ᵛE 1∞ ())
    ∘ op {8}⟨((), □8) ❟ []⟩
    ∘ (→8 ◀ [])
    ∘ (case 1ν [] of (s56, e57) ↦ case 1ν e57 of E 1∞ u58 ↦ u58 ; s56)
    ∘ (from [])
    ∘ (upd [] with u55 ↦ u55 ; ᵛE 1∞ ())
    ∘ (upd [] with d49 ↦ d49 ◁ (λx52 ω↑ ↦ ᵛ((), ())))
    ∘ op {10}⟨□10 ❟ []⟩
    ∘ (case 1ν [] of E 1ν x45 ↦ x45)
    ∘ ([] ◁∘
         (upd new with d39 ↦
            case 1ν (from (upd (upd new with d40 ↦ d40 ◁ E 1ν ◀ d39) with u41 ↦ u41 ; ᵛE 1∞ ())) of (s42, e43) ↦
            case 1ν e43 of E 1∞ u44 ↦ u44 ; s42))
    ∘ (→10 ◁∘ [])
    ∘ (case 1ν [] of (x15, x16) ↦ x16 ◀ ᵛ() ; x15 ◁∘ (ᵛ() ; upd new with d21 ↦ d21) ◀ ᵛ() ; new)
    [→3 ◁ Inr ◁ (,)]
  typed: true
  type: (1 ⊕ (1 ⊗ 1)) ⋉ 1
  basis: coq
- id: type-0039
  command: |-
    case 1ν (from (upd (upd new with d11 ↦
            d11 ◁ E ω∞ ◀
              (ᵛλx0 ω∞ ↦ x0 ᵛ())
                (ᵛλx1 1∞ ↦
                   case 1ν (from (upd (upd new with d4 ↦ d4 ◁ E 1∞ ◀ (x1 ; ᵛ())) with u5 ↦
                        u5 ; ᵛE 1∞ ())) of (s6, e7) ↦
                   case 1ν e7 of E 1∞ u8 ↦ u8 ; s6)) with u12 ↦
         ᵛ() ; ᵛE 1∞ ())) of (s13, e14) ↦
    case 1ν e14 of E 1∞ u15 ↦ u15 ; s13
  typed: false
  basis: model
- id: type-0040
  command: |-
    []
    ∘ ((ᵛλx0 ω↑ ↦
            upd (upd x0 with d33 ↦
                 case 1ν (from (upd (upd d33 with d36 ↦ d36 ᵛ()) with u41 ↦ u41 ; ᵛE 1∞ ())) of (s42, e43) ↦
                 case 1ν e43 of E 1∞ u44 ↦ u44 ; s42) with d47 ↦
              case 1ν d47 of E 1ν x48 ↦ x48)
         [])
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ ([] {7, 8}⟨(□7, □8) ❟ (→7, →8)⟩)
    ∘ (case 1ν [] of (s28, e29) ↦ case 1ν e29 of E 1∞ u30 ↦ u30 ; s28)
    ∘ (from [])
    [upd (upd new with d26 ↦
           d26 ◁ (λx2 ω↑ ↦
             upd (upd new with d10 ↦
                  case 1ν (from (upd (upd new with d18 ↦ d18 ◁ (λx11 1ν ↦ x11 ; d10 ◁ E 1ν ◀ →3)) with u19 ↦
                       u19 ; ᵛE 1∞ ())) of (s20, e21) ↦
                  case 1ν e21 of E 1∞ u22 ↦ u22 ; s20) with d25 ↦
               d25)) with u27 ↦
        u27 ; ᵛE 1∞ ()]
  typed: false
  basis: model
- id: type-0041
  command: |-
    []
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ ([] ;
       (ᵛλx36 1ν ↦
            (case 1ν (from (upd x36 with u50 ↦ u50 ; ᵛE 1∞ ())) of (s51, e52) ↦
             case 1ν e52 of E 1∞ u53 ↦ u53 ; s51) ;
            (case 1ν (from (upd (upd (upd (upd (upd new with d47 ↦ d47) with d58 ↦ d58) with d61 ↦ d61) with d64 ↦
                     d64 ◁ () ; ᵛ()) with u71 ↦
                  u71 ; ᵛE 1∞ ())) of (s72, e73) ↦
             case 1ν e73 of E 1∞ u74 ↦ u74 ; s72) ;
            ᵛ())
         (upd new with d37 ↦ d37 ◁∘ (upd new with d40 ↦ d40) ◀ ᵛ() ; ᵛ()))
    ∘ ([] ◁ (λx9 ω↑ ↦
         (case 1ν (from (upd (upd new with d29 ↦ d29 ◁ (λx10 ω↑ ↦ upd new with d28 ↦ d28)) with u30 ↦
                 u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
            case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)
           (x9 ;
            (case 1ν (from (upd (upd new with d15 ↦ d15 ◀ ᵛ()) with u20 ↦ u20 ; ᵛE 1∞ ())) of (s21, e22) ↦
             case 1ν e22 of E 1∞ u23 ↦ s21) ;
            ᵛ())))
    ∘ ([] ◁ Inr)
    [→5]
  typed: false
  basis: model
- id: type-0042
  command: |-
    []
    ∘ (case 1ν [] of (s1615, e1616) ↦ case 1ν e1616 of E 1∞ u1617 ↦ u1617 ; s1615)
    ∘ (from [])
    ∘ (upd [] with u1614 ↦ u1614 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (upd [] with d1596 ↦
         (case 1ν (from (upd d1596 with u1599 ↦ u1599 ; ᵛE 1∞ ())) of (s1600, e1601) ↦
          case 1ν e1601 of E 1∞ u1602 ↦ u1602 ; s1600) ;
         case 1ν (from (upd (upd new with d1608 ↦
                 d1608 ◁ E 1↑ ◀
                   (upd (upd new with d1585 ↦
                         case 1ν (from (upd (upd new with d1589 ↦
                                 d1589 ◁ Inr ◀ (d1585 ◁∘ (upd new with d1588 ↦ d1588))) with u1590 ↦
                              u1590 ; ᵛE 1∞ ())) of (s1591, e1592) ↦
                         case 1ν e1592 of E 1∞ u1593 ↦ u1593 ; s1591) with d1607 ↦
                      d1607)) with u1609 ↦
              u1609 ; ᵛE 1∞ ())) of (s1610, e1611) ↦
         case 1ν e1611 of E 1∞ u1612 ↦ u1612 ; s1610)
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ ([] ; upd new with d1578 ↦ d1578 ◁ () ; ᵛ())
    ∘ (→7 ◀ [])
    ∘ op {9}⟨□9 ❟ []⟩
    ∘ op {24, 28, 29}⟨((), ((□28, □29), □24)) ❟ []⟩
    ∘ (case 1ν [] of (s1566, e1567) ↦ case 1ν e1567 of E 1∞ u1568 ↦ u1568 ; u1568 ; s1566)
    ∘ (from [])
    ∘ (upd [] with u1565 ↦ u1565 ; ᵛE 1∞ ())
    ∘ op {18, 19}⟨(□18, □19) ❟ []⟩
    ∘ ([] ; →19 ◀ ᵛ())
    ∘ (→18 ◀ [])
    ∘ op {21}⟨□21 ❟ []⟩
    ∘ (→21 ◁∘ [])
    ∘ op {26}⟨□26 ❟ []⟩
    ∘ (→26 ◀ [])
    ∘ ([] ; →28 ◀ ᵛ() ; →29 ◁∘ (upd new with d1555 ↦ d1555) ◀ ᵛ())
    ∘ (→24 ◀ [])
    [→9 ◁ Inl]
  typed: false
  basis: model
- id: type-0043
  command: |-
    []
    ∘ (case 1ν [] of (x110, x111) ↦
       x110 ;
       x111 ;
       case 1ν (from (upd (upd new with d116 ↦ d116 ◁ E 1↑ ◀ ᵛ()) with u117 ↦ u117 ; ᵛE 1∞ ())) of (s118, e119) ↦
       case 1ν e119 of E 1∞ u120 ↦ u120 ; s118)
    ∘ (case 1ν [] of (s107, e108) ↦ case 1ν e108 of E 1∞ u109 ↦ u109 ; s107)
    ∘ (from [])
    ∘ (upd [] with u106 ↦ u106 ; ᵛE 1∞ ())
    ∘ op {54, 55}⟨(□54, □55) ❟ []⟩
    ∘ (case 1ν [] of (x94, x95) ↦ x95 ◁ () ; x94 ◀ ᵛ())
    ∘ (case 1ν [] of (s91, e92) ↦ case 1ν e92 of E 1∞ u93 ↦ u93 ; s91)
    ∘ (from [])
    ∘ (upd [] with u90 ↦ u90 ; ᵛE 1∞ ())
    ∘ (upd [] with d83 ↦ case 1ν d83 of {Inl x84 ↦ x84, Inr x85 ↦ x85 ; ᵛ()})
    ∘ (upd [] with d70 ↦ d70)
    ∘ (upd [] with d61 ↦
         case 1ν (from (upd d61 with u64 ↦ u64 ; ᵛE 1∞ ())) of (s65, e66) ↦
         case 1ν e66 of E 1∞ u67 ↦ u67 ; s65)
    ∘ (upd [] with d58 ↦ d58)
    ∘ (upd [] with d55 ↦ d55)
    ∘ (upd [] with d52 ↦ d52)
    ∘ op {}⟨(→54, →55) ❟ []⟩
    ∘ op {57}⟨□57 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ ([] ◀ (ᵛ() ; ᵛ() ; ᵛ()))
    [→57 ◁ Inl]
  typed: true
  type: '!1↑ 1'
  basis: coq
- id: type-0044
  command: |-
    []
    ∘ ([] ; ᵛ())
    ∘ (case 1ν [] of (s80, e81) ↦ case 1ν e81 of E 1∞ u82 ↦ u82 ; s80)
    ∘ (from [])
    ∘ (upd [] with u79 ↦ u79 ; ᵛE 1∞ ())
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (x67, x68) ↦
       case 1ν (case 1ν (from (upd x68 with u71 ↦ u71 ; ᵛE 1∞ ())) of (s72, e73) ↦
          case 1ν e73 of E 1∞ u74 ↦ u74 ; s72) of E ω↑ x75 ↦
       x67)
    ∘ (case 1ν [] of (s64, e65) ↦ case 1ν e65 of E 1∞ u66 ↦ u66 ; s64)
    ∘ (from [])
    ∘ (upd [] with u63 ↦ u63 ; ᵛE 1∞ ())
    ∘ op {7, 8}⟨(□7, □8) ❟ []⟩
    ∘ ([] ; →7 ◀ ᵛ() ; ᵛ())
    ∘ (→8 ◀ [])
    ∘ op {14}⟨E ω↑ □14 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (case 1ν [] of (s37, e38) ↦ case 1ν e38 of E 1∞ u39 ↦ u39 ; s37)
    ∘ (from [])
    ∘ (upd [] with u36 ↦ u36 ; ᵛE 1∞ ())
    ∘ op {12}⟨□12 ❟ []⟩
    ∘ (→12 ◀ [])
    ∘ ([] ; ᵛ())
    ∘ ([] ◀ (upd new with d14 ↦ case 1ν (d14 ◁ (,)) of (x17, x18) ↦ x17 ◀ ᵛ() ; ᵛ()))
    ∘ ([] ◁ E 1ν)
    [→14]
  typed: false
  basis: model
- id: type-0045
  command: |-
    []
    ∘ (case 1ν [] of (s1134, e1135) ↦ case 1ν e1135 of E 1∞ u1136 ↦ u1136 ; s1134)
    ∘ (from [])
    ∘ (upd [] with u1133 ↦ u1133 ; ᵛE 1∞ ())
    ∘ op {6}⟨({27}⟨((), □27) ❟ →27⟩, □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ op {17}⟨□17 ❟ []⟩
    ∘ (→17 ◀ [])
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s1127, e1128) ↦ case 1ν e1128 of E 1∞ u1129 ↦ u1129 ; s1127)
    ∘ (from [])
    ∘ (upd [] with u1126 ↦ u1126 ; ᵛE 1∞ ())
    ∘ op {23, 24}⟨(□23, □24) ❟ []⟩
    ∘ ([] ; →24 ◀ ᵛ())
    ∘ (→23 ◀ [])
    ∘ (case 1ν [] of (s1120, e1121) ↦ case 1ν e1121 of E 1∞ u1122 ↦ u1122 ; s1120)
    ∘ (from [])
    ∘ (upd [] with u1119 ↦ u1119 ; ᵛE 1∞ ())
    ∘ op {28, 29}⟨(□28, □29) ❟ []⟩
    ∘ ([] ; →29 ◀ ᵛ())
    ∘ (→28 ◀ [])
    ∘ (case 1ν [] of (s1113, e1114) ↦ case 1ν e1114 of E 1∞ u1115 ↦ u1115 ; ᵛ())
    ∘ (from [])
    ∘ (upd [] with u1112 ↦ u1112 ; ᵛE 1∞ ())
    ∘ op {33}⟨E 1↑ □33 ❟ []⟩
    ∘ ([] ◀ (upd new with d1094 ↦ d1094))
    [→33]
  typed: false
  basis: model
- id: type-0046
  command: |-
    []
    ∘ (case 1ν [] of (s58, e59) ↦ case 1ν e59 of E 1∞ u60 ↦ u60 ; s58)
    ∘ (from [])
    ∘ (upd [] with u57 ↦ u57 ; ᵛE 1∞ ())
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→3 ◀ [])
    ∘ op {}⟨Inl (Inl ((), ())) ❟ []⟩
    ∘ (case 1ν [] of (s45, e46) ↦ case 1ν e46 of E 1∞ u47 ↦ u47 ; s45)
    ∘ (from [])
    ∘ (upd [] with u44 ↦ u44 ; ᵛE 1∞ ())
    ∘ op {9}⟨E 1ν □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ op {11}⟨□11 ❟ []⟩
    ∘ (→11 ◁∘ [])
    ∘ (case 1ν [] of {Inl x34 ↦ ᵛ(), Inr x35 ↦ upd new with d38 ↦ d38 ◀ (x35 ᵛ() ; ᵛ())})
    ∘ (case 1ν [] of (s26, e27) ↦ case 1ν e27 of E 1∞ u28 ↦ u28 ; s26)
    ∘ (from [])
    ∘ (upd [] with u25 ↦ u25 ; ᵛE 1∞ ())
    ∘ op {15}⟨Inr □15 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ ([] ◁ (λx16 1ν ↦ x16))
    ∘ ([] ◁∘ (ᵛλx12 ω∞ ↦ x12) (upd new with d13 ↦ d13))
    [→15]
  typed: false
  basis: model
- id: type-0047
  command: |-
    []
    ∘ (case 1ν [] of (s3007, e3008) ↦ case 1ν e3008 of E 1∞ u3009 ↦ u3009 ; s3007)
    ∘ (from [])
    ∘ (upd [] with u3006 ↦ u3006 ; ᵛE 1∞ ())
    ∘ op {6}⟨(Inl (), □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ (upd [] with d2986 ↦
         case 1ν d2986 of {
           Inl x2987 ↦ x2987 ; ᵛInr (),
           Inr x2988 ↦ case 1ν x2988 of E 1ν x2991 ↦
           case 1ν (from (upd (upd new with d2993 ↦ d2993 ◁ Inl ◀ x2991) with u2994 ↦ u2994 ; ᵛE 1∞ ())) of (s2995, e2996) ↦
           case 1ν e2996 of E 1∞ u2997 ↦ s2976 ; s2995})
    ∘ op {18}⟨E 1↑ □18 ❟ []⟩
    ∘ (case 1ν [] of (s2981, e2982) ↦ case 1ν e2982 of E 1∞ u2983 ↦ u2983 ; s2981)
    ∘ (from [])
    ∘ (upd [] with u2980 ↦ u2980 ; ᵛE 1∞ ())
    ∘ op {12}⟨Inr □12 ❟ []⟩
    ∘ (→12 ◀ [])
    ∘ (case 1ν [] of (s2976, e2977) ↦ case 1ν e2977 of E 1∞ u2978 ↦ u2978 ; s2976)
    ∘ (from [])
    ∘ (upd [] with u2975 ↦ u2975 ; ᵛE 1∞ ())
    ∘ op {16}⟨E 1ν □16 ❟ []⟩
    ∘ (→16 ◀ [])
    ∘ (case 1ν [] of (x2958, x2959) ↦
       case 1ν (from (upd (upd new with d2969 ↦
               case 1ν (d2969 ◁ (,)) of (d2967, d2968) ↦
               d2967 ◀ (x2959 ◀ ᵛInr () ; x2958 ◀ (ᵛλx2962 1ν ↦ x2962)) ; d2968 ◀ ᵛ()) with u2970 ↦
            u2970 ; ᵛE 1∞ ())) of (s2971, e2972) ↦
       case 1ν e2972 of E 1∞ u2973 ↦ u2973 ; s2971)
    ∘ ([] ◁ (,))
    [→18]
  typed: false
  basis: stuck
- id: type-0048
  command: |-
    case 1ν (case 1ν (from (upd (upd new with d2 ↦ d2 ◁ Inl ◁ (λx7 ω∞ ↦ ᵛ()) ; ᵛ()) with u12 ↦
            u12 ; ᵛE 1∞ ())) of (s13, e14) ↦
       case 1ν e14 of E 1∞ u15 ↦ u15 ; s13) of {
      Inl x16 ↦ x16,
      Inr x17 ↦ x17}
  typed: true
  type: 1 ω∞⊸ 1
  basis: coq
- id: type-0049
  command: |-
    (ᵛλx1664 1ν ↦ x1664)
      (upd new with d1708 ↦
         case 1ν (from (upd (upd new with d1728 ↦
                 case 1ν (d1728 ◁ (,)) of (d1726, d1727) ↦
                 d1726 ◀ (d1708 ◀ ᵛ()) ;
                 d1727 ◀
                   (case 1ν (from (upd (upd new with d1721 ↦
                            d1721 ◁ Inr ◀
                              (upd new with d1711 ↦
                                 d1711 ◀
                                   (case 1ν (from (upd (upd new with d1714 ↦
                                            d1714 ◁ E 1↑ ◀
                                            (upd new with d1667 ↦
                                            (case 1ν (from (upd (upd new with d1701 ↦
                                            d1701 ◁ (λx1681 1↑^2 ↦
                                            d1667 ◁ Inl ◁∘
                                            (ᵛλx1672 ω∞ ↦
                                            case 1ν x1672 of {Inl x1679 ↦ x1679, Inr x1680 ↦ x1680})
                                            (case 1ν (from (upd (upd new with d1674 ↦
                                            d1674 ◁ Inr ◀ (upd new with d1673 ↦ d1673)) with u1675 ↦
                                            u1675 ; ᵛE 1∞ ())) of (s1676, e1677) ↦
                                            case 1ν e1677 of E 1∞ u1678 ↦ u1678 ; s1676) ◁ (λx1684 ω∞ ↦
                                            case 1ν (from (upd (upd new with d1696 ↦
                                            d1696 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d1691 ↦
                                            d1691 ◁ E 1↑ ◀
                                            (case 1ν (from (upd x1681 with u1687 ↦ u1687 ; ᵛE 1∞ ())) of (s1688, e1689) ↦
                                            case 1ν e1689 of E 1∞ u1690 ↦ u1690 ; s1688)) with u1692 ↦
                                            u1692 ; ᵛE 1∞ ())) of (s1693, e1694) ↦
                                            case 1ν e1694 of E 1∞ u1695 ↦ u1695 ; s1693)) with u1697 ↦
                                            u1697 ; ᵛE 1∞ ())) of (s1698, e1699) ↦
                                            case 1ν e1699 of E 1∞ u1700 ↦ u1700 ; s1698))) with u1702 ↦
                                            u1702 ; ᵛE 1∞ ())) of (s1703, e1704) ↦
                                            case 1ν e1704 of E 1∞ u1705 ↦ d1721 ; s1703)
                                            (to (ᵛInr ())))) with u1715 ↦
                                         u1715 ; ᵛE 1∞ ())) of (s1716, e1717) ↦
                                    case 1ν e1717 of E 1∞ u1718 ↦ u1718 ; s1716) ;
                                 ᵛ())) with u1722 ↦
                         u1722 ; ᵛE 1∞ ())) of (s1723, e1724) ↦
                    case 1ν e1724 of E 1∞ u1725 ↦ u1725 ; s1723)) with u1729 ↦
              u1729 ; ᵛE 1∞ ())) of (s1730, e1731) ↦
         case 1ν e1731 of E 1∞ u1732 ↦ u1732 ; s1730)
  typed: false
  basis: stuck
- id: type-0050
  command: |-
    (ᵛλx0 1ν ↦
         (case 1ν (from (upd (upd new with d29 ↦
                    d29 ◁ (λx13 1∞ ↦
                      (case 1ν (from (upd (upd x0 with d16 ↦ d16 ◀ ᵛ() ; x13) with u23 ↦ u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
                       case 1ν e25 of E 1∞ u26 ↦ u26 ; s24) ;
                      ᵛ())) with u30 ↦
                 u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
            case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)
           ᵛ())
      ((ᵛλx1 1ν ↦
           case 1ν (case 1ν (from (upd x1 with u4 ↦ u4 ; ᵛE 1∞ ())) of (s5, e6) ↦
              case 1ν e6 of E 1∞ u7 ↦ u7 ; s5) of {
             Inl x8 ↦ x8 ; upd new with d12 ↦ d12,
             Inr x9 ↦ x9})
        (to (ᵛInl ())))
  typed: true
  type: '1'
  basis: coq
- id: type-0051
  command: |-
    []
    ∘ (case 1ν [] of (s31, e32) ↦ case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)
    ∘ (from [])
    ∘ (upd [] with u30 ↦ u30 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of E 1ν x25 ↦ case 1ν x25 of {Inl x27 ↦ x27, Inr x28 ↦ x28})
    ∘ (case 1ν [] of (s22, e23) ↦ case 1ν e23 of E 1∞ u24 ↦ u24 ; s22)
    ∘ (from [])
    ∘ (upd [] with u21 ↦ u21 ; ᵛE 1∞ ())
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ ([] ◀ (ᵛ() ; ᵛ()))
    [→7 ◁ E 1ν ◁ Inl]
  typed: true
  type: '!1ν 1'
  basis: coq
- id: type-0052
  command: |-
    upd (upd new with d2 ↦ d2) with d18 ↦
      d18 ◀
        (case 1ν (from (upd (upd new with d27 ↦
                 d27 ◁ E 1ν ◀
                   (case 1ν (from (upd (upd new with d5 ↦ ᵛ()) with u23 ↦ u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
                    case 1ν e25 of E 1∞ u26 ↦ u26 ; s24)) with u28 ↦
              u28 ; ᵛE 1∞ ())) of (s29, e30) ↦
         case 1ν e30 of E 1∞ u31 ↦ u31 ; s29)
  typed: false
  basis: stuck
- id: type-0053
  command: |-
    []
    ∘ op {13}⟨E 1↑ □13 ❟ []⟩
    ∘ ((ᵛλx5 1ν ↦
            (case 1ν (from (upd (upd x5 with d21 ↦
                     case 1ν (case 1ν (from (upd (upd new with d24 ↦ d24 ◁∘ d21 ; ᵛ()) with u31 ↦
                             u31 ; ᵛE 1∞ ())) of (s32, e33) ↦
                        case 1ν e33 of E 1∞ u34 ↦ u34 ; s32) of E 1ν x35 ↦
                     x35) with u39 ↦
                  u39 ; ᵛE 1∞ ())) of (s40, e41) ↦
             case 1ν e41 of E 1∞ u42 ↦ u42 ; s40) ◀
              ᵛ())
         [])
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ (case 1ν [] of (s16, e17) ↦ case 1ν e17 of E 1∞ u18 ↦ u18 ; s16)
    ∘ (from [])
    ∘ (upd [] with u15 ↦ u15 ; ᵛE 1∞ ())
    ∘ op {11}⟨E 1ν □11 ❟ []⟩
    ∘ (→11 ◀ [])
    ∘ (→5 ◀ [])
    ∘ ([] ◁ Inr)
    [→13]
  typed: true
  type: '!1↑ (1 ⊕ 1) ⋉ 1'
  basis: coq
- id: type-0054
  command: |-
    upd new with d1321 ↦
      case 1ν (from (upd (upd new with d1338 ↦
              d1338 ◁ (λx1330 ω↑ ↦
                case 1ν (from (upd (upd new with d1333 ↦
                        case 1ν (from (upd (upd (to ᵛ()) with d1000 ↦
                                d1000 ;
                                d1333 ◁ E 1ν ◀
                                  (d1321 ◀
                                     (upd (upd (upd (upd (upd new with d1307 ↦ d1307) with d1310 ↦
                                            d1310 ◁ (λx1313 1ν ↦ x1313 ; ᵛ()) ; ᵛInl ()) with d1320 ↦
                                            d1320) with d1326 ↦
                                           d1326) with d1329 ↦
                                        d1329) ;
                                   ᵛ())) with u1001 ↦
                             u1001 ; ᵛE 1∞ ())) of (s1002, e1003) ↦
                        case 1ν e1003 of E 1∞ u1004 ↦ u1004 ; s1002) with u1334 ↦
                     u1334 ; ᵛE 1∞ ())) of (s1335, e1336) ↦
                case 1ν e1336 of E 1∞ u1337 ↦ u1337 ; s1335)) with u1339 ↦
           u1339 ; ᵛE 1∞ ())) of (s1340, e1341) ↦
      case 1ν e1341 of E 1∞ u1342 ↦ u1342 ; s1340
  typed: false
  basis: model
- id: type-0055
  command: |-
    []
    ∘ (upd [] with d53 ↦ d53 ᵛ())
    ∘ (upd [] with d40 ↦
         case 1ν (from (upd (upd new with d46 ↦ d46 ◁ (λx41 1ν ↦ x41 ; case 1ν d40 of E 1ν x44 ↦ x44)) with u47 ↦
              u47 ; ᵛE 1∞ ())) of (s48, e49) ↦
         case 1ν e49 of E 1∞ u50 ↦ u50 ; s48)
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s35, e36) ↦ case 1ν e36 of E 1∞ u37 ↦ u37 ; s35)
    ∘ (from [])
    ∘ (upd [] with u34 ↦ u34 ; ᵛE 1∞ ())
    ∘ op {7}⟨E 1ν □7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ ((case 1ν (from (upd (upd new with d28 ↦
                  d28 ◁ (λx3 1∞ ↦
                    →3 ◀ (upd new with d19 ↦ d19) ;
                    case 1ν (from (upd x3 with u22 ↦ u22 ; ᵛE 1∞ ())) of (s23, e24) ↦
                    case 1ν e24 of E 1∞ u25 ↦ u25 ; s23)) with u29 ↦
               u29 ; ᵛE 1∞ ())) of (s30, e31) ↦
          case 1ν e31 of E 1∞ u32 ↦ u32 ; s30)
         [])
    [{}⟨() ❟ ()⟩]
  typed: true
  type: (1 ⋉ ⌊1⌋1ν) ⋉ 1
  basis: coq
- id: type-0056
  command: |-
    []
    ∘ (case 1ν [] of (s31, e32) ↦ case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)
    ∘ (from [])
    ∘ (upd [] with u30 ↦ u30 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inl □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ op {9, 10}⟨(□9, □10) ❟ []⟩
    ∘ ([] ; →9 ◀ ᵛ())
    ∘ (→10 ◀ [])
    ∘ (case 1ν [] of (s22, e23) ↦ case 1ν e23 of E 1∞ u24 ↦ u24 ; s22)
    ∘ (from [])
    ∘ (upd [] with u21 ↦ u21 ; ᵛE 1∞ ())
    ∘ op {14}⟨E 1ν □14 ❟ []⟩
    ∘ (→14 ◀ [])
    ∘ (case 1ν [] of (s17, e18) ↦ case 1ν e18 of E 1∞ u19 ↦ u19 ; s17)
    ∘ (from [])
    ∘ (upd [] with u16 ↦ u16 ; ᵛE 1∞ ())
    ∘ op {16}⟨□16 ❟ []⟩
    [→16 ◁ E 1↑^2 ◀ {}⟨() ❟ ()⟩]
  typed: true
  type: ((1 ⊗ !1ν !1↑^2 (1 ⋉ 1)) ⋉ 1) ⊕ 1
  basis: coq
- id: type-0057
  command: |-
    []
    ∘ (case 1ν [] of (s92, e93) ↦ case ω∞ e93 of E 1∞ u94 ↦ u94 ; s92)
    ∘ (from [])
    ∘ (upd [] with u91 ↦ u91 ; ᵛE 1∞ ())
    ∘ op {5, 6}⟨(□5, □6) ❟ []⟩
    ∘ ([] ; →6 ◀ (upd {1}⟨□1 ❟ →1⟩ with d81 ↦ d81))
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s76, e77) ↦ case 1ν e77 of E 1∞ u78 ↦ u78 ; s76)
    ∘ (from [])
    ∘ (upd [] with u75 ↦ u75 ; ᵛE 1∞ ())
    ∘ op {10}⟨E 1ν □10 ❟ []⟩
    ∘ (→10 ◀ [])
    ∘ op {12}⟨□12 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→12 ◁∘ [])
    ∘ op {14}⟨□14 ❟ []⟩
    ∘ (→14 ◀ [])
    ∘ (case 1ν [] of (s66, e67) ↦ case 1ν e67 of E 1∞ u68 ↦ u68 ; s66)
    ∘ (from [])
    ∘ (upd [] with u65 ↦ u65 ; ᵛE 1∞ ())
    ∘ (upd [] with d56 ↦ case 1ν d56 of (x57, x58) ↦ x58 ; x57 ; ᵛ())
    ∘ op {18, 19}⟨(□18, □19) ❟ []⟩
    ∘ (case 1ν [] of (s35, e36) ↦ case 1ν e36 of E 1∞ u37 ↦ u37 ; s35)
    ∘ (from [])
    ∘ (upd [] with u34 ↦ u34 ; ᵛE 1∞ ())
    ∘ op {24}⟨((), □24) ❟ []⟩
    [ᵛ() ; →24 ◀ (→18 ◁∘ (upd new with d16 ↦ d16) ◀ ᵛ() ; →19 ◁∘ new ◀ ᵛ())]
  typed: false
  basis: model
- id: type-0058
  command: upd new with d2 ↦ case 1ν (d2 ◁ (,)) of (x5, x6) ↦ x5 ◀ ᵛ() ; x5 ◀ ᵛ() ; x6
  typed: false
  basis: model
- id: type-0059
  command: |-
    []
    ∘ (case 1ν [] of (s1172, e1173) ↦ case 1ν e1173 of E 1∞ u1174 ↦ u1174 ; s1172)
    ∘ (from [])
    ∘ (upd [] with u1171 ↦ u1171 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inl □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s1167, e1168) ↦ case 1ν e1168 of E 1∞ u1169 ↦ u1169 ; s1167)
    ∘ (from [])
    ∘ (upd [] with u1166 ↦ u1166 ; ᵛE 1∞ ())
    ∘ op {9}⟨E 1ν □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (s1162, e1163) ↦ case 1∞ e1163 of E 1∞ u1164 ↦ u1164 ; s1162)
    ∘ (from [])
    ∘ (upd [] with u1161 ↦ u1161 ; ᵛE 1∞ ())
    ∘ op {13}⟨E 1ν □13 ❟ []⟩
    ∘ (→13 ◀ [])
    ∘ (case 1ν [] of (s1157, e1158) ↦ case 1ν e1158 of E 1∞ u1159 ↦ u1159 ; s1157)
    ∘ (from [])
    ∘ (upd [] with u1156 ↦ u1156 ; ᵛE 1∞ ())
    ∘ op {18}⟨((), □18) ❟ []⟩
    ∘ (→18 ◀ [])
    ∘ (case 1ν [] of (s1150, e1151) ↦ case 1ν e1151 of E 1∞ u1152 ↦ u1152 ; s1150)
    ∘ (from [])
    ∘ (upd [] with u1149 ↦ u1149 ; ᵛE 1∞ ())
    ∘ op {45}⟨□45 ❟ []⟩
    ∘ (case 1ν [] of E 1ν x1127 ↦
       →45 ◁∘ (upd new with d1117 ↦ d1117) ◁ (λx1126 1ν ↦ x1126) ;
       case 1ν (from (upd (upd (upd x1127 with d1133 ↦ d1133) with d1138 ↦ d1138 ◀ ᵛ()) with u1143 ↦
            u1143 ; ᵛE 1∞ ())) of (s1144, e1145) ↦
       case 1ν e1145 of E 1∞ u1146 ↦ u1146 ; s1144)
    ∘ (case 1ν [] of (s1121, e1122) ↦ case 1ν e1122 of E 1∞ u1123 ↦ u1123 ; s1121)
    ∘ (from [])
    [{}⟨E 1ν {26}⟨□26 ❟ →26⟩ ❟ E 1∞ ()⟩]
  typed: false
  basis: model
- id: type-0060
  command: |-
    []
    ∘ (case 1ν [] of (s1172, e1173) ↦ case 1ν e1173 of E 1∞ u1174 ↦ u1174 ; s1172)
    ∘ (from [])
    ∘ (upd [] with u1171 ↦ u1171 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inl □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s1167, e1168) ↦ case 1ν e1168 of E 1∞ u1169 ↦ u1169 ; s1167)
    ∘ (from [])
    ∘ (upd [] with u1166 ↦ u1166 ; ᵛE 1∞ ())
    ∘ op {9}⟨E 1ν □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (s1162, e1163) ↦ case 1ν e1163 of E 1∞ u1164 ↦ u1164 ; s1162)
    ∘ (from [])
    ∘ (upd [] with u1161 ↦ u1161 ; ᵛE 1∞ ())
    ∘ op {13}⟨E 1ν □13 ❟ []⟩
    ∘ (→13 ◀ [])
    ∘ (case 1ν [] of (s1157, e1158) ↦ case 1ν e1158 of E 1∞ u1159 ↦ u1159 ; s1157)
    ∘ (from [])
    ∘ (upd [] with u1156 ↦ u1156 ; ᵛE 1∞ ())
    ∘ op {18}⟨((), □18) ❟ []⟩
    ∘ (→18 ◀ [])
    ∘ (case 1ν [] of (s1150, e1151) ↦ case 1ν e1151 of E 1∞ u1152 ↦ u1152 ; s1150)
    ∘ (from [])
    ∘ (upd [] with u1149 ↦ u1149 ; ᵛE 1∞ ())
    ∘ op {95}⟨□95 ❟ []⟩
    ∘ ([] ;
       case 1ν (from (upd (upd (upd {26}⟨□26 ❟ →26⟩ with d1133 ↦ d1133) with d1138 ↦ d1138 ◀ ᵛ()) with u1143 ↦
            u1143 ; ᵛE 1∞ ())) of (s1144, e1145) ↦
       case 1↑^2 e1145 of E 1∞ u1146 ↦ u1146 ; s1144)
    ∘ ([] ◁ (λx1126 1ν ↦ x1126))
    [→95]
  typed: false
  basis: model
- id: type-0061
  command: |-
    []
    ∘ (upd [] with d53 ↦ d53 ᵛ())
    ∘ (upd [] with d40 ↦
         case 1ν (from (upd (upd new with d46 ↦ d46 ◁ (λx41 1ν ↦ x41 ; case 1ν d40 of E 1ν x44 ↦ x44)) with u47 ↦
              u47 ; ᵛE 1∞ ())) of (s48, e49) ↦
         case 1ν e49 of E 1∞ u50 ↦ s48)
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s35, e36) ↦ case 1ν e36 of E 1∞ u37 ↦ u37 ; s35)
    ∘ (from [])
    ∘ (upd [] with u34 ↦ u34 ; ᵛE 1∞ ())
    ∘ op {7}⟨E 1ν □7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ ((case 1ν (from (upd (upd new with d28 ↦
                  d28 ◁ (λx3 1∞ ↦
                    →3 ◀ (upd new with d19 ↦ d19) ;
                    case 1ν (from (upd x3 with u22 ↦ u22 ; ᵛE 1∞ ())) of (s23, e24) ↦
                    case 1ν e24 of E 1∞ u25 ↦ u25 ; s23)) with u29 ↦
               u29 ; ᵛE 1∞ ())) of (s30, e31) ↦
          case 1ν e31 of E 1∞ u32 ↦ u32 ; s30)
         [])
    [{}⟨() ❟ ()⟩]
  typed: false
  basis: model
- id: type-0062
  command: |-
    []
    ∘ (upd [] with d37 ↦ case 1ν d37 of (x38, x39) ↦ x39 ; x38)
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s32, e33) ↦ case 1ν e33 of E 1∞ u34 ↦ u34 ; s32)
    ∘ (from [])
    ∘ (upd [] with u31 ↦ u31 ; ᵛE 1∞ ())
    ∘ op {7, 8}⟨(□7, □8) ❟ []⟩
    ∘ ([] ; □8 ◀ ᵛ())
    ∘ (→7 ◀ [])
    ∘ ([] ; ᵛ())
    ∘ (→3 ◀ [])
    ∘ (case 1ν [] of (s23, e24) ↦ case 1ν e24 of E 1∞ u25 ↦ u25 ; s23)
    ∘ (from [])
    ∘ (upd [] with u22 ↦ u22 ; ᵛE 1∞ ())
    ∘ op {12, 13}⟨(□12, □13) ❟ []⟩
    ∘ ([] ; →13 ◀ ᵛ())
    ∘ (→12 ◀ [])
    ∘ (case 1ν [] of (s16, e17) ↦ case 1ν e17 of E 1∞ u18 ↦ u18 ; s16)
    [from (upd (upd new with d14 ↦
            d14 ◁ Inr ◀
              (case 1ν (from (upd (upd new with d9 ↦ d9 ◁ E 1↑^2 ◀ {3}⟨□3 ❟ →3⟩) with u10 ↦
                    u10 ; ᵛE 1∞ ())) of (s11, e12) ↦
               case 1ν e12 of E 1∞ u13 ↦ u13 ; s11)) with u15 ↦
         u15 ; ᵛE 1∞ ())]
  typed: false
  basis: stuck
- id: type-0063
  command: |-
    []
    ∘ (case 1ν [] of (s1249, e1250) ↦ case 1ν e1250 of E 1∞ u1251 ↦ u1251 ; s1249)
    ∘ (from [])
    ∘ (upd [] with u1248 ↦ u1248 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1∞ □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (upd [] with d1220 ↦
         upd new with d1236 ↦
           d1236 ◀
             (case 1ν (from (upd (upd d1220 with d1223 ↦
                      (ᵛλx1224 1ν ↦
                           case 1ν (from (upd x1224 with u1232 ↦ u1232 ; ᵛE 1∞ ())) of (s1233, e1234) ↦
                           case 1ν e1234 of E 1∞ u1235 ↦ u1235 ; s1233)
                        (upd new with d1227 ↦ d1227 ◀ d1223 ᵛ())) with u1241 ↦
                   u1241 ; ᵛE 1∞ ())) of (s1242, e1243) ↦
              case 1ν e1243 of E 1∞ u1244 ↦ u1244 ; s1242) ;
           ᵛ())
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ (upd [] with d1217 ↦ d1217)
    ∘ (upd [] with d1214 ↦ d1214)
    ∘ (upd [] with d1200 ↦
         (case 1ν (from (upd d1200 with u1203 ↦ u1203 ; ᵛE 1∞ ())) of (s1204, e1205) ↦
          case ων e1205 of E 1∞ u1206 ↦ u1206 ; s1204) ;
         ᵛλx1209 1∞ ↦ x1209 ; ᵛ())
    ∘ op {9}⟨□9 ❟ []⟩
    ∘ ([] {11}⟨□11 ❟ →11⟩)
    ∘ (case 1ν [] of (s1195, e1196) ↦ case 1ν e1196 of E 1∞ u1197 ↦ u1197 ; s1195)
    [from {}⟨ᵛλx1181 1∞ ↦ →9 ◀ (→7 ◁ (,)) ; upd (upd x1181 with d1185 ↦ d1185) with d1188 ↦ d1188 ◀ ᵛ() ❟
        E 1∞ ()⟩]
  typed: false
  basis: model
- id: type-0064
  command: |-
    []
    ∘ (case 1ν [] of (s24, e25) ↦ case 1ν e25 of E 1∞ u26 ↦ u26 ; s24)
    ∘ (from [])
    ∘ (upd [] with u23 ↦ u23 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s19, e20) ↦ case 1ν e20 of E 1∞ u21 ↦ u21 ; s19)
    ∘ (from [])
    ∘ (upd [] with u18 ↦ u18 ; ᵛE 1∞ ())
    ∘ op {9}⟨E 1ν □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (s14, e15) ↦ case ω∞ e15 of E 1∞ u16 ↦ u16 ; s14)
    ∘ (from [])
    ∘ (upd [] with u13 ↦ u13 ; ᵛE 1∞ ())
    ∘ op {11}⟨□11 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ ([] ◀ ᵛ())
    [→11 ◁∘ new ◁ Inr]
  typed: false
  basis: model
- id: type-0065
  command: |-
    []
    ∘ (case 1ν [] of {Inl x186 ↦ x186, Inr x187 ↦ x187})
    ∘ (case 1ν [] of (s183, e184) ↦ case 1ν e184 of E 1∞ u185 ↦ u185 ; s183)
    ∘ (from [])
    ∘ (upd [] with u182 ↦ u182 ; ᵛE 1∞ ())
    ∘ (upd [] with d173 ↦
         case 1ν (from (upd d173 with u176 ↦ u176 ; ᵛE 1↑^2 ())) of (s177, e178) ↦
         case 1ν e178 of E 1∞ u179 ↦ u179 ; s177)
    ∘ op {}⟨Inr (ᵛλx5 1↑^2 ↦
           case 1ν (from (upd (upd new with d8 ↦ d8 ◁ E 1↑^2 ◀ (x5 ; new)) with u9 ↦ u9 ; ᵛE 1∞ ())) of (s10, e11) ↦
           case 1ν e11 of E 1∞ u12 ↦ u12 ; s10) ❟ []⟩
    ∘ op {3}⟨□3 ❟ []⟩
    [(case 1ν (from (upd (upd (upd new with d20 ↦
                  case 1ν (from (upd (upd new with d23 ↦
                          case 1ν (d23 ◁ (,)) of (d21, d22) ↦ d21 ◀ d20 ; d22 ◀ ᵛ()) with u24 ↦
                       u24 ; ᵛE 1∞ ())) of (s25, e26) ↦
                  case 1ν e26 of E 1∞ u27 ↦ u27 ; s25) with d154 ↦
               case 1ν d154 of (x155, x156) ↦ x156 ; x155 ◀ ᵛ()) with u163 ↦
            u163 ; ᵛE 1∞ ())) of (s164, e165) ↦
       case 1ν e165 of E 1∞ u166 ↦ u166 ; s164) ;
      →3 ◁∘ (upd new with d30 ↦ d30) ◁ ()]
  typed: false
  basis: stuck
- id: type-0066
  command: |-
    []
    ∘ (case 1ν [] of (s118, e119) ↦ case 1ν e119 of E 1∞ u120 ↦ u120 ; s118)
    ∘ (from [])
    ∘ (upd [] with u117 ↦ u117 ; ᵛE 1∞ ())
    ∘ op {6}⟨(Inl (ᵛλx88 1ν ↦ x88 ; ᵛ()), □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ (upd [] with d93 ↦
         d93 ◀ ᵛ() ;
         case 1ν (from (upd (upd new with d109 ↦
                 d109 ◁ Inr ◀
                   (case 1ν (from (upd (upd new with d104 ↦
                            d104 ◁ E 1↑ ◀
                              (case 1ν (from (upd {}⟨((), ()) ❟ ()⟩ with u100 ↦ u100 ; ᵛE 1∞ ())) of (s101, e102) ↦
                               case 1ν e102 of E 1∞ u103 ↦ u103 ; s101)) with u105 ↦
                         u105 ; ᵛE 1∞ ())) of (s106, e107) ↦
                    case 1ν e107 of E 1∞ u108 ↦ u108 ; s106)) with u110 ↦
              u110 ; ᵛE 1∞ ())) of (s111, e112) ↦
         case 1ν e112 of E 1∞ u113 ↦ u113 ; s111)
    ∘ op {33}⟨□33 ❟ []⟩
    ∘ (case 1ν [] of {
         Inl x82 ↦ (case 1ν (from (upd (upd new with d70 ↦ d70 ◁∘ (upd new with d73 ↦ d73) ◀ ᵛ()) with u78 ↦
                 u78 ; ᵛE 1∞ ())) of (s79, e80) ↦
            case 1ν e80 of E 1∞ u81 ↦ u81 ; s79) ;
           x82,
         Inr x83 ↦ (case 1ν (from (upd (upd new with d70 ↦ d70 ◁∘ (upd new with d73 ↦ d73) ◀ ᵛ()) with u78 ↦
               u78 ; ᵛE 1∞ ())) of (s79, e80) ↦
          case 1ν e80 of E 1∞ u81 ↦ u81 ; s79) ;
         x83})
    [ᵛInl →33]
  typed: true
  type: ((1 1ν⊸ 1) ⊕ 1) ⊗ (1 ⋉ (1 ⊕ !1↑ (1 ⊗ 1)))
  basis: coq
- id: type-0067
  command: |-
    []
    ∘ (case 1ν [] of (s76, e77) ↦ case 1ν e77 of E 1∞ u78 ↦ u78 ; s76)
    ∘ (from [])
    ∘ (upd [] with u75 ↦ u75 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s71, e72) ↦ case 1ν e72 of E 1∞ u73 ↦ u19 ; s71)
    ∘ (from [])
    ∘ (upd [] with u70 ↦ u70 ; ᵛE 1∞ ())
    ∘ op {9}⟨Inr □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (s66, e67) ↦ case 1ν e67 of E 1∞ u68 ↦ u68 ; s66)
    ∘ (from [])
    ∘ (upd [] with u65 ↦ u65 ; ᵛE 1∞ ())
    ∘ op {13}⟨E 1ν □13 ❟ []⟩
    ∘ (→13 ◀ [])
    [case 1ν (case 1ν (from (upd (upd new with d2 ↦
                 (case 1ν (from (upd (upd new with d43 ↦
                            d43 ◁ (λx24 ων ↦
                              case 1ν x24 of (x27, x28) ↦
                              x27 ;
                              x28 ;
                              (case 1ν (from (upd (upd new with d5 ↦
                                       (case 1ν (from (upd (upd new with d8 ↦ d8 ◁ (λx11 1↑ ↦ d5 ◀ x11)) with u16 ↦
                                            u16 ; ᵛE 1∞ ())) of (s17, e18) ↦
                                          case 1ν e18 of E 1∞ u19 ↦ u19 ; s17)
                                         ᵛ() ;
                                       ᵛ()) with u37 ↦
                                    u37 ; ᵛE 1∞ ())) of (s38, e39) ↦
                               case 1ν e39 of E 1∞ u40 ↦ u40 ; s38) ;
                              d2 ◁ E ω↑ ◁ ())) with u44 ↦
                         u44 ; ᵛE 1∞ ())) of (s45, e46) ↦
                    case 1ν e46 of E 1∞ u47 ↦ u47 ; s45)
                   ᵛ((), ())) with u50 ↦
              u50 ; ᵛE 1∞ ())) of (s51, e52) ↦
         case 1ν e52 of E 1∞ u53 ↦ u53 ; s51) of E ω↑ x54 ↦
      upd new with d58 ↦ d58 ◀ ᵛ()]
  typed: false
  basis: stuck
- id: type-0068
  command: |-
    []
    ∘ (case 1ν [] of (s192, e193) ↦ case 1ν e193 of E 1∞ u194 ↦ u194 ; s192)
    ∘ (from [])
    ∘ (upd [] with u191 ↦ u191 ; ᵛE 1∞ ())
    ∘ op {6}⟨((), □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ (case 1ν [] of (x176, x177) ↦
       (case 1ν (from (upd (upd new with d165 ↦ d165 ◁ () ; ᵛ()) with u180 ↦ u180 ; ᵛE 1∞ ())) of (s181, e182) ↦
        case 1ν e182 of E 1∞ u183 ↦ u183 ; s181) ;
       x177 ; x176)
    ∘ (case 1ν [] of (s173, e174) ↦ case 1ν e174 of E 1∞ u175 ↦ u175 ; s173)
    ∘ (from [])
    ∘ (upd [] with u172 ↦ u172 ; ᵛE 1∞ ())
    ∘ op {10, 11}⟨(□10, □11) ❟ []⟩
    [case 1ν (case 1ν (from (upd {}⟨E 1↑^2 ((), ()) ❟ ()⟩ with u20 ↦ u20 ; ᵛE 1∞ ())) of (s21, e22) ↦
         case 1ν e22 of E 1∞ u23 ↦ u23 ; s21) of E 1↑^2 x128 ↦
      →11 ◁∘ to ᵛ() ;
      →10 ◁∘ new ◁ (λx136 1∞ ↦
        x136 ;
        case 1ν (from (upd (upd new with d153 ↦
                d153 ◁ Inl ◀
                  (upd new with d139 ↦
                     d139 ◀
                       (case 1ν (from (upd (upd new with d146 ↦
                                d146 ◁ E 1↑ ◀ (case 1ν x128 of (x142, x143) ↦ x143 ; x142)) with u147 ↦
                             u147 ; ᵛE 1∞ ())) of (s148, e149) ↦
                        case 1ν e149 of E 1∞ u150 ↦ (u150 ◁ () ; ᵛ()) ; s148) ;
                     ᵛ())) with u154 ↦
             u154 ; ᵛE 1∞ ())) of (s155, e156) ↦
        case 1ν e156 of E 1∞ u157 ↦ u157 ; s155)]
  typed: false
  basis: model
- id: type-0069
  command: |-
    []
    ∘ (case 1ν [] of (s48, e49) ↦ case 1ν e49 of E 1∞ u50 ↦ u50 ; s48)
    ∘ (from [])
    ∘ (upd [] with u47 ↦ u47 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1↑ □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ ((ᵛλx27 1ν ↦
            (case 1ν (from (upd (upd new with d41 ↦ d41 ◁ (λx40 ω∞ ↦ x27)) with u42 ↦ u42 ; ᵛE 1∞ ())) of (s43, e44) ↦
               case 1ν e44 of E 1∞ u45 ↦ u45 ; s43)
              ᵛ())
         [])
    ∘ (case 1ν [] of (s37, e38) ↦ case 1ν e38 of E 1∞ u39 ↦ u39 ; s37)
    ∘ (from [])
    ∘ (upd [] with u36 ↦ u36 ; ᵛE 1∞ ())
    ∘ (case 1ν [] of (s31, e32) ↦ case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)
    ∘ (from [])
    ∘ (upd [] with u30 ↦ u30 ; ᵛE 1∞ ())
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→7 ◁∘ [])
    ∘ (to [])
    ∘ op {11}⟨(□11, ()) ❟ []⟩
    ∘ ([] ◀ ᵛ())
    [→11 ◁∘ {1}⟨□1 ❟ →1⟩]
  typed: true
  type: '!1↑ (1 ⊗ 1)'
  basis: coq
- id: type-0070
  command: |-
    []
    ∘ op {}⟨Inr (ᵛλx153 1∞ ↦
           x153 ;
           (ᵛλx156 ω∞ ↦
                to (case 1ν (from (upd (upd new with d162 ↦
                         case 1ν (d162 ◁ (,)) of (d160, d161) ↦ d160 ◀ x156 ᵛ() ; d161 ◀ ᵛ()) with u163 ↦
                      u163 ; ᵛE 1∞ ())) of (s164, e165) ↦
                 case 1ν e165 of E 1∞ u166 ↦ u166 ; s164))
             (ᵛλx157 ων ↦ x157)) ❟ []⟩
    ∘ (case 1ν [] of (s286, e287) ↦ case 1ν e287 of E 1∞ u288 ↦ u288 ; s286)
    ∘ (from [])
    ∘ (upd [] with u285 ↦ u285 ; ᵛE 1∞ ())
    ∘ op {7}⟨E 1ν □7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ (upd [] with d283 ↦ d283)
    ∘ op {}⟨() ❟ []⟩
    ∘ op {9}⟨□9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (s278, e279) ↦ case 1ν e279 of E 1∞ u280 ↦ u280 ; s278)
    ∘ (from [])
    ∘ (upd [] with u277 ↦ u277 ; ᵛE 1∞ ())
    ∘ op {13}⟨Inl □13 ❟ []⟩
    ∘ (→13 ◀ [])
    ∘ op {15}⟨□15 ❟ []⟩
    ∘ (→15 ◀ [])
    ∘ (case 1ν [] of (s273, e274) ↦ case 1ν e274 of E 1∞ u275 ↦ u275 ; s273)
    ∘ (from [])
    ∘ (upd [] with u272 ↦ u272 ; ᵛE 1∞ ())
    ∘ op {19}⟨Inl □19 ❟ []⟩
    ∘ (→19 ◀ [])
    ∘ op {}⟨E 1ν (E 1↑ (E ω↑ {}⟨E 1↑ ((), ()) ❟ ()⟩)) ❟ []⟩
    ∘ op {23}⟨□23 ❟ []⟩
    ∘ (→23 ◀ [])
    ∘ (case 1ν [] of (s268, e269) ↦ case 1ν e269 of E 1∞ u270 ↦ u270 ; s268)
    ∘ (from [])
    ∘ (upd [] with u267 ↦ u267 ; ᵛE 1∞ ())
    ∘ op {28}⟨((), □28) ❟ []⟩
    ∘ (→28 ◀ [])
    ∘ (case 1ν [] of E 1ν x262 ↦ x262)
    [ᵛE 1ν ()]
  typed: true
  type: |-
    (1 ⊕ (1 1∞⊸ (1 ⊗ 1) ⋉ 1)) ⋉
      !1ν (1 ⋉ (((((!1ν !1↑ !ω↑ (!1↑ (1 ⊗ 1) ⋉ 1) ⋉ ((1 ⊗ 1) ⋉ 1)) ⊕ 1) ⋉ 1) ⊕ 1) ⋉ 1))
  basis: coq
- id: type-0071
  command: |-
    []
    ∘ ((ᵛλx2188 1ν ↦
            case 1ν (from (upd x2188 with u2251 ↦ u2251 ; ᵛE 1∞ ())) of (s2252, e2253) ↦
            case 1ν e2253 of E 1∞ u2254 ↦ u2254 ; s2252)
         [])
    ∘ (case 1ν [] of (x2243, x2244) ↦ x2244 ; x2243 ; to ᵛ())
    ∘ (case 1ν [] of (s2240, e2241) ↦ case 1ν e2241 of E 1∞ u2242 ↦ u2242 ; s2240)
    ∘ (from [])
    ∘ (upd [] with u2239 ↦ u2239 ; ᵛE 1∞ ())
    ∘ op {}⟨((), ()) ❟ []⟩
    ∘ (case 1ν [] of {Inl x2233 ↦ x2233, Inr x2234 ↦ x2234 ; ᵛ()})
    ∘ (case 1ν [] of (s2226, e2227) ↦ case 1ν e2227 of E 1∞ u2228 ↦ u2228 ; s2226)
    ∘ (from [])
    ∘ (upd [] with u2225 ↦ u2225 ; ᵛE 1∞ ())
    ∘ (upd [] with d2212 ↦
         case 1ν d2212 of {Inl x2213 ↦ x2213 ; ᵛ(), Inr x2214 ↦ case ω↑ x2214 of E 1ν x2217 ↦ x2217})
    ∘ op {9}⟨Inl □9 ❟ []⟩
    ∘ (case 1ν [] of (s2205, e2206) ↦ case 1ν e2206 of E 1∞ u2207 ↦ u2207 ; s2205)
    ∘ (from [])
    ∘ (upd [] with u2204 ↦ u2204 ; ᵛE 1∞ ())
    ∘ op {7}⟨Inr □7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ ([] ; ᵛE 1ν ())
    ∘ ([] ◁ ())
    [→9]
  typed: false
  basis: model
- id: type-0072
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (→3 ◀ [])
    ∘ ([] ;
       case 1ν (from (upd (upd new with d1571 ↦ d1571 ◁ E 1↑^2 ◀ ᵛ()) with u1572 ↦ u1572 ; ᵛE 1∞ ())) of (s1573, e1574) ↦
       case 1ν e1574 of E 1∞ u1575 ↦ u1575 ; s1573)
    ∘ (case 1ν [] of (s1566, e1567) ↦ case 1ν e1567 of E 1∞ u1568 ↦ u1568 ; s1566)
    ∘ (from [])
    ∘ (upd [] with u1565 ↦ u1565 ; ᵛE 1∞ ())
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ ([] ◀ ᵛ())
    ∘ (case 1ν [] of (s1550, e1551) ↦ case 1ν e1551 of E 1∞ u1552 ↦ u1552 ; ᵛ())
    ∘ (from [])
    ∘ (upd [] with u1549 ↦ u1549 ; ᵛE 1∞ ())
    ∘ (upd [] with d1538 ↦
         case 1ν (case 1ν (from (upd d1538 with u1541 ↦ u1541 ; ᵛE 1∞ ())) of (s1542, e1543) ↦
            case 1ν e1543 of E 1∞ u1544 ↦ u1544 ; s1542) of E 1ν x1545 ↦
         x1545)
    ∘ (upd [] with d1535 ↦ d1535)
    ∘ (upd [] with d1517 ↦ d1517)
    ∘ op {7}⟨□7 ❟ []⟩
    [to (case 1ν (case 1ν (from (upd (upd new with d1443 ↦ d1443 ◁ Inl ◁ (λx1448 1ν ↦ x1448)) with u1451 ↦
               u1451 ; ᵛE 1∞ ())) of (s1452, e1453) ↦
          case 1ν e1453 of E 1∞ u1454 ↦ u1454 ; s1452) of {
         Inl x1457 ↦ →7 ◀ →5 ;
           case 1ν (from (upd (upd new with d1465 ↦ d1465 ◁ E 1ν ◀ (x1457 ᵛ() ; ᵛ())) with u1466 ↦
                u1466 ; ᵛE 1∞ ())) of (s1467, e1468) ↦
           case 1ν e1468 of E 1∞ u1469 ↦ u1469 ; s1467,
         Inr x1458 ↦ case 1ν (from (upd (upd new with d1474 ↦ d1474 ◁ E 1ν ◀ (x1458 ; →7 ◀ →5 ; ᵛ())) with u1475 ↦
              u1475 ; ᵛE 1∞ ())) of (s1476, e1477) ↦
         case 1ν e1477 of E 1∞ u1478 ↦ u1478 ; s1476})]
  typed: false
  basis: stuck
- id: type-0073
  command: |-
    []
    ∘ (case 1ν [] of (s48, e49) ↦ case 1ν e49 of E 1∞ u50 ↦ u50 ; u50 ; s48)
    ∘ (from [])
    ∘ (upd [] with u47 ↦ u47 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ ((ᵛλx27 1ν ↦
            (case 1ν (from (upd (upd new with d41 ↦ d41 ◁ (λx40 ω∞ ↦ x27)) with u42 ↦ u42 ; ᵛE 1∞ ())) of (s43, e44) ↦
               case 1ν e44 of E 1∞ u45 ↦ u45 ; s43)
              ᵛ())
         [])
    ∘ (case 1ν [] of (s37, e38) ↦ case 1ν e38 of E 1∞ u39 ↦ u39 ; s37)
    ∘ (from [])
    ∘ (upd [] with u36 ↦ u36 ; ᵛE 1∞ ())
    ∘ (case 1ν [] of (s31, e32) ↦ case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)
    ∘ (from [])
    ∘ (upd [] with u30 ↦ u30 ; ᵛE 1∞ ())
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→7 ◁∘ [])
    ∘ (to [])
    ∘ op {11}⟨(□11, ()) ❟ []⟩
    ∘ ([] ◀ ᵛ())
    [→11 ◁∘ {1}⟨□1 ❟ →1⟩]
  typed: false
  basis: model
- id: type-0074
  command: |-
    []
    ∘ (case 1ν [] of (s3128, e3129) ↦ case 1ν e3129 of E 1∞ u3130 ↦ u3130 ; s3128)
    ∘ (from [])
    ∘ (upd [] with u3127 ↦ u3127 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    [case 1ν (ᵛInl ()) of {
        Inl x3104 ↦ x3104 ;
          case 1ν (from (upd (upd new with d3110 ↦ d3110 ◁∘ (upd new with d3113 ↦ d3113 ◀ to ᵛ()) ; ᵛ()) with u3120 ↦
               u3120 ; ᵛE 1∞ ())) of (s3121, e3122) ↦
          case 1ν e3122 of E 1∞ u3123 ↦ u3123 ; s3121,
        Inr x3105 ↦ x3105 ; ᵛ()}]
  typed: false
  basis: model
- id: type-0075
  command: |-
    []
    ∘ (case 1ν [] of (s859, e860) ↦ case 1ν e860 of E 1∞ u861 ↦ u861 ; s859)
    ∘ (from [])
    ∘ (upd [] with u858 ↦ u858 ; ᵛE 1∞ ())
    ∘ op {5, 6}⟨(□5, □6) ❟ []⟩
    ∘ ([] ;
       →6 ◀
         (case 1ν (from (upd (upd (upd new with d841 ↦ d841) with d844 ↦ d844 ◀ ᵛ() ; ᵛ()) with u851 ↦
               u851 ; ᵛE 1∞ ())) of (s852, e853) ↦
          case 1ν e853 of E 1∞ u854 ↦ u854 ; s852))
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of E 1ν x837 ↦ x837)
    ∘ (case 1ν [] of (s834, e835) ↦ case 1ν e835 of E 1∞ u836 ↦ u836 ; s834)
    ∘ (from [])
    ∘ (upd [] with u833 ↦ u833 ; ᵛE 1↑^2 ())
    ∘ op {8}⟨□8 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ ([] ◁ (λx823 1ν ↦
         case 1ν (from (upd (upd new with d824 ↦ d824 ◁ E 1ν ◀ x823) with u825 ↦ u825 ; ᵛE 1∞ ())) of (s826, e827) ↦
         case 1ν e827 of E 1∞ u828 ↦ u828 ; s826))
    ∘ ([] ◁ E 1ν)
    [→8 ◁∘
        (ᵛλx805 ω∞ ↦ upd new with d816 ↦ d816)
          (case 1ν (from (upd (upd new with d809 ↦ d809 ◁ Inr ◀ (upd new with d808 ↦ d808)) with u810 ↦
                u810 ; ᵛE 1∞ ())) of (s811, e812) ↦
           case 1ν e812 of E 1∞ u813 ↦ u813 ; s811) ◁ E 1ν]
  typed: false
  basis: stuck
- id: type-0076
  command: |-
    upd new with d0 ↦
      upd new with d1 ↦
        d1 ◀
          (case 1ν (from (upd (upd new with d30 ↦
                     d30 ◁ (λx14 1ν ↦
                       d0 ◀ ᵛ() ;
                       (case 1ν (from (upd x14 with u22 ↦ u22 ; ᵛE 1∞ ())) of (s23, e24) ↦
                          case 1ν e24 of E 1∞ u25 ↦ u25 ; s23)
                         ᵛ())) with u31 ↦
                  u31 ; ᵛE 1∞ ())) of (s32, e33) ↦
             case 1ν e33 of E 1∞ u34 ↦ u34 ; s32)
            (upd new with d15 ↦
               d15 ◁∘ (upd new with d6 ↦ (ᵛλx13 1ν ↦ x13) (d6 ◁ (λx9 1ν ↦ x9 ; upd new with d12 ↦ d12)))) ;
        upd (upd new with d39 ↦
             case 1ν (from (upd (upd new with d52 ↦
                     d52 ◁ E 1ν ◀
                       (d39 ◀ (upd new with d44 ↦ d44 ◁∘ (upd new with d47 ↦ d47 ◀ ᵛ()) ; ᵛ()))) with u53 ↦
                  u53 ; ᵛE 1∞ ())) of (s54, e55) ↦
             case 1ν e55 of E 1∞ u56 ↦ u56 ; s54) with d59 ↦
          case 1ν d59 of E 1ν x60 ↦ x60
  typed: true
  type: 1 ⋉ ((1 ⋉ ⌊1⌋1ν) ⋉ ((1 ⋉ 1) ⋉ 1))
  basis: coq
- id: type-0077
  command: |-
    (ᵛλx0 1ν ↦
         case 1ν (from (upd (upd x0 with d13 ↦ d13 ◁ Inl ◁ E ων ◁ ()) with u22 ↦ u22 ; ᵛE 1∞ ())) of (s23, e24) ↦
         case 1ν e24 of E 1∞ u25 ↦ u25 ; s23)
      ((ᵛλx1 ω↑ ↦
           (case 1ν (from (upd (upd new with d6 ↦ d6 ◁ (λx2 ω∞ ↦ x2)) with u7 ↦ u7 ; ᵛE 1∞ ())) of (s8, e9) ↦
              case 1ν e9 of E 1∞ u10 ↦ u10 ; s8)
             new)
        new)
  typed: true
  type: '!ων 1 ⊕ 1'
  basis: coq
- id: type-0078
  command: |-
    case 1ν (from (upd (upd (upd new with d2 ↦
               (case 1ν (from (upd (upd new with d31 ↦
                          d31 ◁ (λx3 1↑ ↦
                            d2 ◀
                              (upd x3 with d20 ↦
                                 case 1ν (case 1ν (from (upd d20 with u23 ↦ u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
                                    case 1ν e25 of E 1∞ u26 ↦ u26 ; s24) of E ω∞ x27 ↦
                                 ᵛ()) ;
                            ᵛInl ())) with u32 ↦
                       u32 ; ᵛE 1∞ ())) of (s33, e34) ↦
                  case 1ν e34 of E 1∞ u35 ↦ u35 ; s33)
                 (upd new with d4 ↦ d4 ◀ ᵛ() ; upd new with d7 ↦ d7 ◁ E ω∞ ◀ ᵛ())) with d38 ↦
            case 1ν d38 of {Inl x39 ↦ x39 ; ᵛ(), Inr x40 ↦ x40}) with u45 ↦
         u45 ; ᵛE 1∞ ())) of (s46, e47) ↦
    case 1ν e47 of E 1∞ u48 ↦ s46
  typed: false
  basis: model
- id: type-0079
  command: |-
    []
    ∘ ((ᵛλx0 1ν ↦ x0) [])
    ∘ (upd [] with d69 ↦ d69)
    ∘ (upd [] with d66 ↦ d66)
    ∘ op {}⟨E ων () ❟ []⟩
    ∘ (case 1ν [] of (s51, e52) ↦ case 1ν e52 of E 1∞ u53 ↦ u53 ; s51)
    ∘ (from [])
    ∘ (upd [] with u50 ↦ u50 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1↑ □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ ([] ; ᵛ())
    ∘ (case 1ν [] of (s35, e36) ↦ case 1ν e36 of E 1∞ u37 ↦ u37 ; s35)
    ∘ (from [])
    ∘ (upd [] with u34 ↦ u34 ; ᵛE 1∞ ())
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ ([] ◀ ᵛ())
    ∘ (case 1ν [] of (s27, e28) ↦ case 1ν (e28 ◁ () ; ᵛ()) of E 1∞ u29 ↦ u29 ; s27)
    ∘ (from [])
    ∘ (upd [] with u26 ↦ u26 ; ᵛE 1∞ ())
    ∘ op {}⟨→7 ❟ []⟩
    ∘ (case 1ν [] of {Inl x20 ↦ x20, Inr x21 ↦ x21 ; ᵛ()})
    [case 1ν ᵛ(Inl (), E 1∞ ()) of (s17, e18) ↦ case 1ν e18 of E 1∞ u19 ↦ u19 ; s17]
  typed: false
  basis: stuck
- id: type-0080
  command: |-
    (ᵛλx0 1ν ↦
         upd new with d4 ↦
           case 1ν (from (upd (upd (to ᵛ()) with d1000 ↦ d1000 ; d4 ◀ x0) with u1001 ↦ u1001 ; ᵛE 1∞ ())) of (s1002, e1003) ↦
           case 1ν e1003 of E 1∞ u1004 ↦ u1004 ; s1002)
      ((ᵛλx1 1ν ↦ x1) ᵛ())
  typed: false
  basis: model
- id: type-0081
  command: |-
    case 1ν (from (upd (upd new with d35 ↦
            d35 ◁ E ω∞ ◀
              (ᵛλx0 1ν ↦
                   case 1ν (from (upd (upd new with d30 ↦ d30 ◁ E 1ν ◀ x0) with u31 ↦ u31 ; ᵛE 1∞ ())) of (s32, e33) ↦
                   case 1ν e33 of E 1∞ u34 ↦ u34 ; s32)
                ((ᵛλx1 ω∞ ↦
                     (case 1ν (from (upd (upd new with d25 ↦
                                d25 ◁ (λx12 ω↑ ↦
                                  to (case 1ν (from (upd x1 with u21 ↦ u21 ; ᵛE 1∞ ())) of (s22, e23) ↦
                                   case 1ν e23 of E 1∞ u24 ↦ u24 ; s22))) with u26 ↦
                             u26 ; ᵛE 1∞ ())) of (s27, e28) ↦
                        case 1ν e28 of E 1∞ u29 ↦ u29 ; s27)
                       (case 1ν (from (upd x1 with u15 ↦ u15 ; ᵛE 1∞ ())) of (s16, e17) ↦
                        case 1ν e17 of E 1∞ u18 ↦ u18 ; s16))
                  (upd new with d4 ↦ d4 ◁∘ (upd new with d7 ↦ d7 ◀ ᵛ() ; ᵛ())))) with u36 ↦
         u36 ; ᵛE 1∞ ())) of (s37, e38) ↦
    case 1ν e38 of E 1∞ u39 ↦ u39 ; u39 ; s37
  typed: false
  basis: model
- id: type-0082
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ op {}⟨→5 ❟ []⟩
    ∘ (case 1ν [] of (s80, e81) ↦ case 1ν e81 of E 1∞ u82 ↦ u82 ; s80)
    ∘ (from [])
    ∘ (upd [] with u79 ↦ u79 ; ᵛE 1∞ ())
    ∘ op {9}⟨E 1↑^2 □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ ([] ; ᵛ())
    ∘ (→3 ◀ [])
    [case 1ν (from (upd (upd new with d65 ↦
              case 1ν (d65 ◁ (,)) of (d63, d64) ↦
              d63 ◀ ᵛ() ;
              d64 ◀
                (case 1ν (from (upd (upd new with d58 ↦
                         d58 ◁ E 1↑ ◀
                           ᵛE 1ν {}⟨ᵛλx8 1ν ↦
                               x8 ;
                               case 1ν (from (upd (upd new with d25 ↦
                                       case 1ν (d25 ◁ (,)) of (d23, d24) ↦
                                       d23 ◀
                                         (case 1ν (from (upd (upd new with d18 ↦
                                            case 1ν (d18 ◁ (,)) of (d16, d17) ↦
                                            d16 ◀ ᵛ() ;
                                            d17 ◀
                                            (case 1ν (from (upd (upd new with d11 ↦
                                            d11 ◁ E 1↑ ◀ {5, 6}⟨(□5, □6) ❟ (→5, →6)⟩) with u12 ↦
                                            u12 ; ᵛE 1∞ ())) of (s13, e14) ↦
                                            case 1ν e14 of E 1∞ u15 ↦ u15 ; s13)) with u19 ↦
                                            u19 ; ᵛE 1∞ ())) of (s20, e21) ↦
                                          case 1ν e21 of E 1∞ u22 ↦ u22 ; s20) ;
                                       d24 ◀ ᵛ()) with u26 ↦
                                    u26 ; ᵛE 1∞ ())) of (s27, e28) ↦
                               case 1ν e28 of E 1∞ u29 ↦ u29 ; s27 ❟
                             ()⟩) with u59 ↦
                      u59 ; ᵛE 1∞ ())) of (s60, e61) ↦
                 case 1ν e61 of E 1∞ u62 ↦ u62 ; s60)) with u66 ↦
           u66 ; u66 ; ᵛE 1∞ ())) of (s67, e68) ↦
      case 1ν e68 of E 1∞ u69 ↦ u69 ; s67]
  typed: false
  basis: model
- id: type-0083
  command: |-
    []
    ∘ (case 1ν [] of (s59, e60) ↦ case 1ν e60 of E 1∞ u61 ↦ u61 ; s59)
    ∘ (from [])
    ∘ (upd [] with u58 ↦ u58 ; ᵛE 1∞ ())
    ∘ op {6}⟨((ᵛλx13 ων ↦ ᵛ(), {17}⟨Inr □17 ❟ {}⟨→17 ❟ {19}⟨□19 ❟ →19⟩⟩⟩), □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ ((ᵛλx21 ω∞ ↦
            (case 1ν (from (upd (upd new with d50 ↦
                       d50 ◁ (λx32 1ν ↦
                         (case 1ν (from (upd x32 with u44 ↦ u44 ; ᵛE 1∞ ())) of (s45, e46) ↦
                          case 1ν e46 of E 1∞ u47 ↦ u47 ; s45) ;
                         x21)) with u51 ↦
                    u51 ; ᵛE 1∞ ())) of (s52, e53) ↦
               case 1ν e53 of E 1∞ u54 ↦ u54 ; s52)
              (x21 ; x21 ; x21 ; upd new with d39 ↦ d39 ◀ ᵛ()))
         [])
    [(ᵛλx22 1ν ↦
           (case 1ν (from (upd x22 with u26 ↦ ᵛE 1∞ ())) of (s27, e28) ↦
            case 1ν e28 of E 1∞ u29 ↦ u29 ; s27) ;
           ᵛ())
        {}⟨() ❟ ()⟩]
  typed: false
  basis: model
- id: type-0084
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ ([] ;
       case 1ν (from (upd (upd new with d55 ↦
               case 1ν (d55 ◁ (,)) of (d53, d54) ↦
               d53 ◀
                 (case 1ν (from (upd (upd new with d48 ↦
                          case 1ν (d48 ◁ (,)) of (d46, d47) ↦
                          d46 ◀ ᵛ() ;
                          d47 ◀
                            (case 1ν (from (upd (upd new with d41 ↦
                                     case 1ν (d41 ◁ (,)) of (d39, d40) ↦
                                     d39 ◀
                                       (case 1ν (from (upd (upd new with d34 ↦ d34 ◁ E 1↑ ◀ →3) with u35 ↦
                                            u35 ; ᵛE 1∞ ())) of (s36, e37) ↦
                                        case 1ν e37 of E 1∞ u38 ↦ ᵛ() ; s36) ;
                                     d40 ◀ ᵛ()) with u42 ↦
                                  u42 ; ᵛE 1∞ ())) of (s43, e44) ↦
                             case 1ν e44 of E 1∞ u45 ↦ u45 ; s43)) with u49 ↦
                       u49 ; ᵛE 1∞ ())) of (s50, e51) ↦
                  case 1ν e51 of E 1∞ u52 ↦ u52 ; s50) ;
               d54 ◀ ᵛ()) with u56 ↦
            u56 ; ᵛE 1∞ ())) of (s57, e58) ↦
       case 1ν e58 of E 1∞ u59 ↦ u59 ; s57)
    ∘ (→5 ◀ [])
    [case 1ν (from (upd (upd new with d27 ↦
              d27 ◁ Inl ◀
                (case 1ν (from (upd (upd new with d22 ↦
                         d22 ◁ (λx14 1∞ ↦
                           x14 ;
                           case 1ν (from (upd (upd new with d17 ↦
                                   d17 ◁ E 1↑ ◀ (upd new with d2 ↦ d2 ◁ E 1ν)) with u18 ↦
                                u18 ; ᵛE 1∞ ())) of (s19, e20) ↦
                           case 1ν e20 of E 1∞ u21 ↦ u21 ; s19)) with u23 ↦
                      u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
                 case 1ν e25 of E 1∞ u26 ↦ u26 ; s24)) with u28 ↦
           u28 ; ᵛE 1∞ ())) of (s29, e30) ↦
      case 1ν e30 of E 1∞ u31 ↦ u31 ; s29]
  typed: false
  basis: model
- id: type-0085
  command: |-
    []
    ∘ (upd [] with d41 ↦ case 1ν d41 of (x42, x43) ↦ x43 ; x42 ◀ ᵛ())
    ∘ (case 1ν [] of (s36, e37) ↦ case 1ν e37 of E 1∞ u38 ↦ ᵛ() ; s36)
    ∘ (from [])
    ∘ (upd [] with u35 ↦ u35 ; ᵛE 1∞ ())
    ∘ op {11}⟨□11 ❟ []⟩
    ∘ (→11 ◀ [])
    ∘ (upd [] with d32 ↦ d32)
    ∘ op {13}⟨□13 ❟ []⟩
    ∘ (case 1ν [] of (s27, e28) ↦ case 1ν e28 of E 1∞ u29 ↦ u29 ; s27)
    ∘ (from [])
    ∘ (upd [] with u26 ↦ u26 ; ᵛE 1∞ ())
    ∘ op {15}⟨□15 ❟ []⟩
    ∘ (case 1ν [] of (d23, d24) ↦ d23 ◀ →13 ; d24 ◀ ᵛ())
    [→15 ◁ (,)]
  typed: false
  basis: model
- id: type-0086
  command: |-
    []
    ∘ (case 1ν [] of (s38, e39) ↦ case 1ν e39 of E 1∞ u40 ↦ u40 ; s38)
    ∘ (from [])
    ∘ (upd [] with u37 ↦ u37 ; ᵛE 1∞ ())
    ∘ op {5, 6}⟨(□5, □6) ❟ []⟩
    ∘ ([] ;
       →6 ◀
         (case 1ν (from (upd (upd new with d29 ↦ d29 ◁ E 1∞ ◀ (upd new with d22 ↦ d22 ◁ Inl ◀ ᵛ())) with u30 ↦
               u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
          case 1ν e32 of E 1∞ u33 ↦ u33 ; s31))
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s17, e18) ↦ case 1ν e18 of E 1∞ u19 ↦ u19 ; s17)
    ∘ (from [])
    ∘ (upd [] with u16 ↦ u16 ; ᵛE 1∞ ())
    ∘ op {10}⟨Inl □10 ❟ []⟩
    ∘ (→10 ◀ [])
    ∘ ((ᵛλx0 1ν ↦ x0) [])
    [{}⟨((), ()) ❟ ()⟩]
  typed: true
  type: (((1 ⊗ 1) ⋉ 1) ⊕ 1) ⊗ !1∞ ((1 ⊕ 1) ⋉ 1)
  basis: coq
- id: type-0087
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s149, e150) ↦ case 1ν e150 of E 1∞ u151 ↦ u151 ; s149)
    ∘ (from [])
    ∘ (upd [] with u148 ↦ u148 ; ᵛE 1∞ ())
    ∘ op {7, 8}⟨(□7, □8) ❟ []⟩
    ∘ ([] ; →8 ◀ (→3 ◁ Inl ◁ (,)))
    ∘ (→7 ◀ [])
    ∘ (case 1ν [] of (s142, e143) ↦ case 1ν e143 of E 1∞ u144 ↦ u144 ; s142)
    ∘ (from [])
    ∘ (upd [] with u141 ↦ u141 ; ᵛE 1∞ ())
    ∘ op {12}⟨Inr □12 ❟ []⟩
    ∘ (→12 ◀ [])
    ∘ op {14}⟨□14 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→14 ◁∘ [])
    ∘ (to [])
    [ᵛ((), Inr (E 1↑ (E 1↑^2 ())))]
  typed: true
  type: ((1 ⊗ 1) ⊕ 1) ⋉ ((1 ⊕ ((1 ⊗ (1 ⊕ !1↑ !1↑^2 1)) ⋉ 1)) ⊗ (⌊1⌋1ν ⊗ ⌊1⌋1ν))
  basis: coq
- id: type-0088
  command: |-
    []
    ∘ (case 1ν [] of (s861, e862) ↦ case 1ν e862 of E 1∞ u863 ↦ u863 ; s861)
    ∘ (from [])
    ∘ (upd [] with u860 ↦ u860 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1∞ □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s856, e857) ↦ case 1ν e857 of E 1∞ u858 ↦ u858 ; s856)
    ∘ (from [])
    ∘ (upd [] with u855 ↦ u855 ; ᵛE 1∞ ())
    ∘ op {10}⟨({}⟨() ❟ ()⟩, □10) ❟ []⟩
    ∘ (→10 ◀ [])
    ∘ (case 1ν [] of (s849, e850) ↦ case 1ν e850 of E 1∞ u851 ↦ u851 ; s849)
    ∘ (from [])
    ∘ (upd [] with u848 ↦ u848 ; ᵛE 1∞ ())
    ∘ op {14}⟨Inl () ❟ []⟩
    ∘ (→14 ◀ [])
    ∘ op {16}⟨□16 ❟ []⟩
    ∘ (case 1ν [] of (s844, e845) ↦ case 1ν e845 of E 1∞ u846 ↦ u846 ; s844)
    ∘ (from [])
    ∘ (upd [] with u843 ↦ u843 ; ᵛE 1∞ ())
    ∘ op {20}⟨E 1ν □20 ❟ []⟩
    ∘ (→20 ◀ [])
    [→16 ◁ Inr ◁ (,)]
  typed: false
  basis: model
- id: type-0089
  command: |-
    upd new with d2 ↦
      (case 1ν (from (upd (upd new with d9 ↦ d9 ◁ (λx3 ω∞ ↦ d2)) with u10 ↦ u10 ; ᵛE 1∞ ())) of (s11, e12) ↦
         case 1ν e12 of E 1∞ u13 ↦ u13 ; s11)
        (case 1ν (from (upd (upd new with d4 ↦ d4 ◁ Inl ◀ ᵛ()) with u5 ↦ u5 ; ᵛE 1∞ ())) of (s6, e7) ↦
         case 1↑ e7 of E 1∞ u8 ↦ u8 ; s6)
  typed: false
  basis: model
- id: type-0090
  command: |-
    []
    ∘ (case 1ν [] of (s119, e120) ↦ case 1ν e120 of E 1∞ u121 ↦ u121 ; s119)
    ∘ (from [])
    ∘ (upd [] with u118 ↦ ᵛE 1∞ ())
    ∘ op {5}⟨E 1↑ □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ op {15}⟨□15 ❟ []⟩
    ∘ op {}⟨() ❟ []⟩
    ∘ op {27}⟨((), Inr □27) ❟ []⟩
    ∘ (case 1ν [] of (s102, e103) ↦ case 1ν e103 of E 1∞ u104 ↦ u104 ; s102)
    ∘ (from [])
    ∘ (upd [] with u101 ↦ u101 ; ᵛE 1∞ ())
    ∘ op {24, 25}⟨(□24, □25) ❟ []⟩
    ∘ ([] ; →25 ◀ ᵛ())
    ∘ (→24 ◀ [])
    ∘ ([] ; ᵛ())
    ∘ (→27 ◁∘ [])
    ∘ op {29}⟨□29 ❟ []⟩
    ∘ (→29 ◁∘ [])
    [{}⟨(Inl (E 1↑ {19}⟨□19 ❟
            {}⟨((),
                  ({}⟨E 1↑ →15 ❟ ()⟩,
                    ᵛλx9 1ν ↦
                      case 1ν (from (upd (upd new with d16 ↦
                              case 1ν (d16 ◁ (,)) of (d14, d15) ↦ d14 ◀ (x9 ; →19 ◀ ᵛ()) ; d15 ◀ ᵛ()) with u17 ↦
                           u17 ; ᵛE 1∞ ())) of (s18, e19) ↦
                      case 1ν e19 of E 1∞ u20 ↦ u20 ; s18)) ❟
                ()⟩⟩),
          ()) ❟
        ()⟩]
  typed: false
  basis: model
- id: type-0091
  command: |-
    []
    ∘ op {12}⟨Inl □12 ❟ []⟩
    ∘ (case 1ν [] of (s30, e31) ↦ case 1ν e31 of E 1∞ u32 ↦ u32 ; s30)
    ∘ (from [])
    ∘ (upd [] with u29 ↦ u29 ; ᵛE 1∞ ())
    ∘ op {8}⟨((((), ()), ((), ())), □8) ❟ []⟩
    ∘ (→8 ◀ [])
    ∘ op {10}⟨□10 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→10 ◀ [])
    ∘ ([] ◁ ())
    [→12]
  typed: true
  type: (1 ⊕ 1) ⋉ (((1 ⊗ 1) ⊗ (1 ⊗ 1)) ⊗ (1 ⋉ 1))
  basis: coq
- id: type-0092
  command: |-
    []
    ∘ ((ᵛλx1664 1ν ↦ x1664) [])
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s1730, e1731) ↦ case 1ν e1731 of E 1∞ u1732 ↦ u1732 ; s1730)
    ∘ (from [])
    ∘ (upd [] with u1729 ↦ u1729 ; ᵛE 1∞ ())
    ∘ op {8}⟨((), □8) ❟ []⟩
    ∘ (→8 ◀ [])
    ∘ (case 1ν [] of (s1723, e1724) ↦ case 1ν e1724 of E 1∞ u1725 ↦ u1725 ; s1723)
    ∘ (from [])
    ∘ (upd [] with u1722 ↦ u1722 ; ᵛE 1∞ ())
    ∘ op {12}⟨Inr □12 ❟ []⟩
    ∘ (→12 ◀ [])
    ∘ op {14}⟨□14 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→14 ◀ [])
    ∘ (case 1ν [] of (s1716, e1717) ↦ case 1ν e1717 of E 1∞ u1718 ↦ u1718 ; s1716)
    ∘ (from [])
    ∘ (upd [] with u1715 ↦ u1715 ; ᵛE 1∞ ())
    ∘ op {18}⟨E 1↑ □18 ❟ []⟩
    ∘ (→18 ◀ [])
    ∘ op {20}⟨□20 ❟ []⟩
    ∘ ([] {}⟨Inr () ❟ ()⟩)
    [ᵛλx1681 1↑^2 ↦
        →20 ◁ Inl ◁∘
          (ᵛλx1672 ω∞ ↦ case 1ν x1672 of {Inl x1679 ↦ x1679, Inr x1680 ↦ x1680})
            (case 1ν (from (upd (upd new with d1674 ↦ d1674 ◁ Inr ◀ (upd new with d1673 ↦ d1673)) with u1675 ↦
                  u1675 ; ᵛE 1∞ ())) of (s1676, e1677) ↦
             case 1ν e1677 of E 1∞ u1678 ↦ u1678 ; s1676) ◁ (λx1684 ω∞ ↦
          case 1ν (from (upd (upd new with d1696 ↦
                  d1696 ◁ Inl ◀
                    (case 1ν (from (upd (upd new with d1691 ↦
                             d1691 ◁ E 1↑ ◀
                               (case 1ν (from (upd x1681 with u1687 ↦ u1687 ; ᵛE 1∞ ())) of (s1688, e1689) ↦
                                case 1ν e1689 of E 1∞ u1690 ↦ u1690 ; s1688)) with u1692 ↦
                          u1692 ; ᵛE 1∞ ())) of (s1693, e1694) ↦
                     case 1ν e1694 of E 1∞ u1695 ↦ u1695 ; s1693)) with u1697 ↦
               u1697 ; ᵛE 1∞ ())) of (s1698, e1699) ↦
          case 1ν e1699 of E 1∞ u1700 ↦ u1700 ; s1698)]
  typed: true
  type: 1 ⋉ (1 ⊗ (1 ⊕ (!1↑ (((1 ω∞⊸ !1↑ (1 ⊕ 1) ⊕ 1) ⊕ 1) ⋉ 1) ⋉ 1)))
  basis: coq
- id: type-0093
  command: |-
    []
    ∘ ((ᵛλx0 1↑^2 ↦
            case 1ν (from (upd (upd new with d147 ↦
                    d147 ◁ E 1ν ◀
                      (case 1ν (from (upd (upd (upd new with d115 ↦
                                  case 1ν (from (upd (upd new with d129 ↦
                                          case 1ν (d129 ◁ (,)) of (d127, d128) ↦
                                          d127 ◀
                                            (d115 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d120 ↦ d120 ◁ E 1↑^2 ◀ x0) with u121 ↦
                                            u121 ; ᵛE 1∞ ())) of (s122, e123) ↦
                                            case 1ν e123 of E 1∞ u124 ↦ u124 ; s122) ;
                                            ᵛ()) ;
                                          d128 ◀ ᵛ()) with u130 ↦
                                       u130 ; ᵛE 1∞ ())) of (s131, e132) ↦
                                  case 1ν e132 of E 1∞ u133 ↦ u133 ; s131) with d136 ↦
                               case 1ν d136 of (x137, x138) ↦ x138 ; x137) with u143 ↦
                            u143 ; ᵛE 1∞ ())) of (s144, e145) ↦
                       case 1ν e145 of E 1∞ u146 ↦ u146 ; s144)) with u148 ↦
                 u148 ; ᵛE 1∞ ())) of (s149, e150) ↦
            case 1ν e150 of E 1∞ u151 ↦ u151 ; s149)
         [])
    ∘ op {14}⟨E 1∞ □14 ❟ []⟩
    ∘ (upd [] with d74 ↦ d74)
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s44, e45) ↦ case 1ν e45 of E 1∞ u46 ↦ u46 ; s44)
    ∘ (from [])
    ∘ (upd [] with u43 ↦ u43 ; ᵛE 1∞ ())
    ∘ op {7, 8}⟨(□7, □8) ❟ []⟩
    ∘ ([] ; →8 ◀ ᵛ())
    ∘ (→7 ◀ [])
    ∘ (case 1ν [] of (s37, e38) ↦ case 1ν e38 of E 1∞ u39 ↦ u39 ; s37)
    ∘ (from [])
    ∘ (upd [] with u36 ↦ u36 ; ᵛE 1∞ ())
    ∘ op {12}⟨E 1↑ □12 ❟ []⟩
    ∘ (→12 ◀ [])
    ∘ ([] ; ᵛ())
    [→14 ◁ ()]
  typed: true
  type: '!1ν (!1↑^2 (!1∞ 1 ⋉ (1 ⋉ (!1↑ 1 ⊗ 1))) ⊕ 1)'
  basis: coq
- id: type-0094
  command: |-
    []
    ∘ ((ᵛλx731 ω↑ ↦
            case 1ν (case 1ν (from (upd (upd new with d790 ↦
                       case 1ν (d790 ◁ (,)) of (x793, x794) ↦
                       case 1ν (x794 ◁ (,)) of (x797, x798) ↦
                       x793 ◁ E ω↑ ◀ ᵛ() ;
                       x798 ◀ ᵛ() ;
                       case 1ν (x797 ◁∘ (upd new with d809 ↦ d809) ◁ (,)) of (x816, x817) ↦
                       x816 ◁∘ (upd new with d823 ↦ d823) ◁∘ (upd new with d826 ↦ d826) ◀ ᵛ() ;
                       x817 ◁∘ (upd new with d820 ↦ d820) ◁∘ (upd new with d829 ↦ d829) ◁∘
                         (upd new with d836 ↦ d836) ◁∘
                         to ᵛ() ;
                       ᵛ()) with u843 ↦
                    u843 ; ᵛE 1∞ ())) of (s844, e845) ↦
               case 1ν e845 of E 1∞ u846 ↦ u846 ; s844) of (x847, x848) ↦
            case 1ν x848 of (x849, x850) ↦
            case 1ν x849 of (x851, x852) ↦ ᵛ() ; x851 ; case 1ν x847 of E ω↑ x857 ↦ x852)
         [])
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (→3 ◀ [])
    ∘ (case 1ν [] of (s782, e783) ↦ case 1ν e783 of E 1∞ u784 ↦ u784 ; s782)
    ∘ (from [])
    ∘ (upd [] with u781 ↦ u781 ; ᵛE 1∞ ())
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ op {9}⟨□9 ❟ []⟩
    ∘ ([] ◁∘ (upd new with d771 ↦ d771 ◀ ᵛ()))
    ∘ ([] ◁ Inl)
    [→9]
  typed: false
  basis: model
- id: type-0095
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s7, e8) ↦ case 1ν e8 of E 1∞ u9 ↦ u9 ; s7)
    ∘ (from [])
    ∘ (upd [] with u6 ↦ u6 ; ᵛE 1∞ ())
    ∘ op {7}⟨E 1ν □7 ❟ []⟩
    ∘ ([] ◀ (→3 ◁ E 1ν))
    [→7]
  typed: true
  type: '!1ν 1 ⋉ !1ν ⌊1⌋1ν'
  basis: coq
- id: type-0096
  command: |-
    []
    ∘ (case 1ν [] of (s99, e100) ↦ case 1ν e100 of E 1∞ u101 ↦ u101 ; s99)
    ∘ (from [])
    ∘ (upd [] with u98 ↦ u98 ; ᵛE 1∞ ())
    ∘ (upd [] with d74 ↦
         case 1ν d74 of {
           Inl x75 ↦ x75 ; ᵛ(),
           Inr x76 ↦ case 1ν (from (upd (upd x76 with d81 ↦
                   (case 1ν (from (upd d81 with u84 ↦ u84 ; ᵛE 1∞ ())) of (s85, e86) ↦
                    case 1ν e86 of E 1∞ u87 ↦ u87 ; s85) ◀
                     ᵛ()) with u92 ↦
                u92 ; ᵛE 1∞ ())) of (s93, e94) ↦
           case 1ν e94 of E 1∞ u95 ↦ u95 ; s93})
    ∘ op {}⟨E 1ν {47}⟨□47 ❟
          ᵛλx12 1ν ↦
              case 1ν (from (upd (upd new with d25 ↦
                      case 1ν (d25 ◁ (,)) of (d23, d24) ↦
                      d23 ◀
                        (case 1ν (→47 ◁ (,)) of (x13, x14) ↦
                         x13 ◀ ᵛ() ;
                         x12 ;
                         case 1ν (from (upd (upd (to ᵛ()) with d1000 ↦ d1000 ; x14 ◀ ᵛ()) with u1001 ↦
                              u1001 ; ᵛE 1∞ ())) of (s1002, e1003) ↦
                         case 1ν e1003 of E 1∞ u1004 ↦ u1004 ; s1002) ;
                      d24 ◀ ᵛ()) with u26 ↦
                   u26 ; ᵛE 1∞ ())) of (s27, e28) ↦
              case 1ν e28 of E 1∞ u29 ↦ u29 ; s27⟩ ❟ []⟩
    ∘ (case 1ν [] of (s69, e70) ↦ case 1ν e70 of E 1∞ u71 ↦ u71 ; s69)
    ∘ (from [])
    ∘ (upd [] with u68 ↦ u68 ; ᵛE 1∞ ())
    ∘ op {7}⟨Inr □7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ (upd [] with d64 ↦ case 1ν d64 of E 1ν x65 ↦ x65)
    ∘ op {9}⟨□9 ❟ []⟩
    ∘ (case 1ν [] of (s56, e57) ↦ case 1ν e57 of E 1∞ u58 ↦ u58 ; s56)
    ∘ (from [])
    ∘ (upd [] with u55 ↦ u55 ; ᵛE 1∞ ())
    ∘ op {13}⟨E 1ν □13 ❟ []⟩
    ∘ ([] ◀ {}⟨→9 ❟ ()⟩)
    [→13]
  typed: false
  basis: model
- id: type-0097
  command: |-
    []
    ∘ (upd [] with d15 ↦ case 1ν d15 of E 1ν x16 ↦ x16)
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (→3 ◁∘ [])
    ∘ op {5}⟨□3 ❟ []⟩
    [case 1ν (ᵛE 1∞ ()) of E 1∞ u12 ↦ u12 ; ᵛE 1ν →5]
  typed: false
  basis: model
- id: type-0098
  command: |-
    (ᵛλx0 1↑ ↦
         (ᵛλx45 1ν ↦
              case 1ν (from (upd (upd new with d74 ↦ d74 ◁ E 1ν ◀ x45) with u75 ↦ u75 ; ᵛE 1∞ ())) of (s76, e77) ↦
              case 1ν e77 of E 1∞ u78 ↦ u78 ; s76)
           (upd new with d46 ↦
              upd new with d47 ↦
                upd new with d48 ↦
                  d48 ◀
                    (d47 ◀
                      (case 1ν (from (upd (upd new with d69 ↦
                               case 1ν (d69 ◁ (,)) of (d67, d68) ↦
                               d67 ◀
                                 (case 1ν (from (upd (upd new with d62 ↦
                                          case 1ν (d62 ◁ (,)) of (d60, d61) ↦
                                          d60 ◀
                                            (case 1ν (from (upd (upd new with d55 ↦ d55 ◁ E 1↑^2 ◀ x0) with u56 ↦
                                            u56 ; ᵛE 1∞ ())) of (s57, e58) ↦
                                            case 1ν e58 of E 1∞ u59 ↦ u59 ; s57) ;
                                          d61 ◀ ᵛ()) with u63 ↦
                                       u63 ; ᵛE 1∞ ())) of (s64, e65) ↦
                                  case 1ν e65 of E 1∞ u66 ↦ u66 ; s64) ;
                               d68 ◀ (d46 ◁ Inl)) with u70 ↦
                            u70 ; ᵛE 1∞ ())) of (s71, e72) ↦
                       case 1ν e72 of E 1∞ u73 ↦ u73 ; s71))))
      (upd new with d36 ↦
         d36 ◀
           (upd new with d39 ↦
              d39 ◁∘
                ((case 1ν (from (upd (upd new with d3 ↦
                          case 1ν (from (upd (upd (upd (upd new with d6 ↦ d6 ◁∘ new) with d11 ↦ d11) with d21 ↦
                                  d21 ◀ (d3 ◀ ᵛ())) with u26 ↦
                               u26 ; ᵛE 1∞ ())) of (s27, e28) ↦
                          case 1ν e28 of E 1∞ u29 ↦ u29 ; s27) with u32 ↦
                       u32 ; ᵛE 1∞ ())) of (s33, e34) ↦
                  case 1ν e34 of E 1∞ u35 ↦ u35 ; s33) ;
                 upd new with d44 ↦ d44)))
  typed: true
  type: '!1ν ((1 ⊕ 1) ⋉ (((!1↑^2 ((1 ⋉ ⌊1⌋1ν) ⋉ 1) ⊗ 1) ⊗ ⌊1⌋1ν) ⋉ (1 ⋉ 1)))'
  basis: coq
- id: type-0099
  command: |-
    (case 1ν (from (upd (upd new with d2 ↦
             d2 ◁ () ;
             (ᵛλx7 1ν ↦
                  (ᵛλx20 1ν ↦
                       (case 1ν (from (upd x20 with u32 ↦ u32 ; ᵛE 1∞ ())) of (s33, e34) ↦
                        case 1ν e34 of E 1∞ u35 ↦ u35 ; s33) ;
                       ᵛ())
                    (case 1ν x7 of E 1ν x21 ↦ upd x21 with d25 ↦ d25 ◀ ᵛ() ; ᵛ()))
               ((ᵛλx8 1ν ↦
                    case 1ν (from (upd (upd new with d15 ↦ d15 ◁ E 1ν ◀ (upd x8 with d14 ↦ d14)) with u16 ↦
                         u16 ; ᵛE 1∞ ())) of (s17, e18) ↦
                    case 1ν e18 of E 1∞ u19 ↦ u19 ; s17)
                 (upd new with d11 ↦ d11))) with u40 ↦
          u40 ; ᵛE 1∞ ())) of (s41, e42) ↦
     case 1ν e42 of E 1∞ u43 ↦ u43 ; s41) ;
    case 1ν (from (upd (upd new with d67 ↦
            d67 ◁ E 1ν ◀
              (case 1ν (from (upd (upd new with d62 ↦
                       d62 ◁ Inr ◀
                         (case 1ν (from (upd (upd new with d48 ↦
                                  d48 ◁∘ (upd new with d51 ↦ d51 ◀ ᵛ() ; ᵛ())) with u58 ↦
                               u58 ; ᵛE 1∞ ())) of (s59, e60) ↦
                          case 1ν e60 of E 1∞ u61 ↦ u61 ; s59)) with u63 ↦
                    u63 ; ᵛE 1∞ ())) of (s64, e65) ↦
               case 1ν e65 of E 1∞ u66 ↦ u66 ; s64)) with u68 ↦
         u68 ; ᵛE 1∞ ())) of (s69, e70) ↦
    case 1ν e70 of E 1∞ u71 ↦ u71 ; s69
  typed: true
  type: '!1ν (1 ⊕ 1)'
  basis: coq
- id: type-0100
  command: |-
    []
    ∘ (case 1ν [] of (s99, e100) ↦ case 1ν e100 of E 1∞ u101 ↦ u101 ; s99)
    ∘ (from [])
    ∘ (upd [] with u98 ↦ u98 ; ᵛE 1∞ ())
    ∘ op {}⟨E 1ν {47}⟨□47 ❟
          ᵛλx12 1ν ↦
              case 1ν (from (upd (upd new with d25 ↦
                      case 1ν (d25 ◁ (,)) of (d23, d24) ↦
                      d23 ◀ (case 1ν (→47 ◁ (,)) of (x13, x14) ↦ x13 ◀ ᵛ() ; x12 ; x14 ◀ ᵛ()) ;
                      d24 ◀ ᵛ()) with u26 ↦
                   u26 ; ᵛE 1∞ ())) of (s27, e28) ↦
              case 1ν e28 of E 1∞ u29 ↦ u29 ; s27⟩ ❟ []⟩
    ∘ (case 1ν [] of (s93, e94) ↦ case 1ν e94 of E 1∞ u95 ↦ u95 ; s93)
    ∘ (from [])
    ∘ (upd [] with u92 ↦ u92 ; ᵛE 1∞ ())
    ∘ op {39}⟨□39 ❟ []⟩
    ∘ ([] ◀ ᵛ())
    ∘ (case 1ν [] of (s85, e86) ↦ case 1ν e86 of E 1∞ u87 ↦ u87 ; s85)
    ∘ (from [])
    [{}⟨→39 ❟ E 1∞ ()⟩]
  typed: true
  type: '!1ν ((1 ⊗ 1) ⋉ (1 1ν⊸ 1 ⊗ 1))'
  basis: coq
- id: type-0101
  command: |-
    (ᵛλx0 1ν ↦
         (case 1ν (from (upd (upd new with d29 ↦
                    d29 ◁ (λx13 1∞ ↦
                      (case 1ν (from (upd (upd x0 with d16 ↦ d16 ◀ ᵛ() ; x13) with u23 ↦ u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
                       case 1ν e25 of E 1∞ u26 ↦ u26 ; s24) ;
                      ᵛ())) with u30 ↦
                 u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
            case 1ν (e32 ◁ () ; ᵛ()) of E 1∞ u33 ↦ u33 ; s31)
           ᵛ())
      ((ᵛλx1 1ν ↦
           case 1ν (case 1ν (from (upd x1 with u4 ↦ u4 ; ᵛE 1∞ ())) of (s5, e6) ↦
              case 1ν e6 of E 1∞ u7 ↦ u7 ; s5) of {
             Inl x8 ↦ x8 ; upd new with d12 ↦ d12,
             Inr x9 ↦ x9})
        (to (ᵛInl ())))
  typed: false
  basis: stuck
- id: type-0102
  command: |-
    []
    ∘ (case 1ν [] of E ω∞ x36 ↦ x36)
    ∘ (case 1ν [] of (s33, e34) ↦ case 1ν e34 of E 1∞ u35 ↦ u35 ; s33)
    ∘ (from [])
    ∘ (upd [] with u32 ↦ u32 ; ᵛE 1∞ ())
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (x20, x21) ↦ x20 ◀ ᵛ() ; x21 ◀ ᵛ() ; ᵛ())
    ∘ (case 1ν [] of (s17, e18) ↦ case 1ν e18 of E 1∞ u19 ↦ u19 ; s17)
    ∘ (from [])
    ∘ (upd [] with u16 ↦ ᵛE 1∞ ())
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ (→5 ◀ [])
    [→3 ◁ E ω∞ ◁ (,)]
  typed: false
  basis: model
- id: type-0103
  command: |-
    []
    ∘ (case 1ν [] of (s42, e43) ↦ case 1ν e43 of E 1∞ u44 ↦ u44 ; s42)
    ∘ (from [])
    ∘ (upd [] with u41 ↦ u41 ; ᵛE 1∞ ())
    ∘ op {6}⟨(({}⟨() ❟ ()⟩, {1}⟨□1 ❟ →1⟩), □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ (case 1ν [] of (s35, e36) ↦ case 1ν e36 of E 1∞ u37 ↦ u37 ; s35)
    ∘ (from [])
    ∘ (upd [] with u34 ↦ u34 ; ᵛE 1∞ ())
    ∘ op {10, 11}⟨(□10, □11) ❟ []⟩
    ∘ ([] ; →11 ◀ to (ᵛλx27 1ν ↦ x27 ; ᵛλx30 1ν ↦ x30))
    ∘ (→10 ◀ [])
    [(ᵛλx13 1ν ↦ upd x13 with d24 ↦ case 1ν d24 of E 1ν x25 ↦ x25)
        (upd new with d14 ↦
           case 1ν (from (upd (upd new with d17 ↦ d17 ◁ E 1ν ◀ (d14 ◁ E 1ν)) with u18 ↦ u18 ; ᵛE 1∞ ())) of (s19, e20) ↦
           case 1ν e20 of E 1∞ u21 ↦ u21 ; s19)]
  typed: true
  type: ((1 ⋉ 1) ⊗ (1 ⋉ ⌊1⌋1ν)) ⊗ ((!1ν 1 ⋉ ⌊1⌋1ν) ⊗ ((1 1ν⊸ 1 1ν⊸ 1) ⋉ 1))
  basis: coq
- id: type-0104
  command: |-
    []
    ∘ (case 1ν [] of (s93, e94) ↦ case 1ν e94 of E 1∞ u95 ↦ u95 ; s93)
    ∘ (from [])
    ∘ (upd [] with u92 ↦ u92 ; ᵛE 1∞ ())
    ∘ op {5, 6}⟨(□5, □6) ❟ []⟩
    ∘ ([] ;
       →6 ◀
         (case 1ν (from (upd (upd new with d84 ↦
                  case 1ν (d84 ◁ (,)) of (d82, d83) ↦ d82 ◀ ᵛ() ; d83 ◀ ᵛ()) with u85 ↦
               u85 ; ᵛE 1∞ ())) of (s86, e87) ↦
          case 1↑ e87 of E 1∞ u88 ↦ u88 ; s86))
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s79, e80) ↦ case 1ν e80 of E 1∞ u81 ↦ u81 ; s79)
    ∘ (from [])
    ∘ (upd [] with u78 ↦ u78 ; ᵛE 1∞ ())
    ∘ op {11}⟨((), □11) ❟ []⟩
    ∘ (→11 ◀ [])
    ∘ (case 1ν [] of (s72, e73) ↦ case 1ν e73 of E 1∞ u74 ↦ u74 ; s72)
    ∘ (from [])
    ∘ (upd [] with u71 ↦ u71 ; ᵛE 1∞ ())
    ∘ op {13}⟨□13 ❟ []⟩
    ∘ ([] ◀ {}⟨{}⟨() ❟ ((), ())⟩ ❟ ()⟩)
    [→13 ◁ E 1↑]
  typed: false
  basis: model
- id: type-0105
  command: |-
    []
    ∘ (case 1ν [] of (s57, e58) ↦ case 1ν e58 of E 1∞ u59 ↦ u59 ; s57)
    ∘ (from [])
    ∘ (upd [] with u56 ↦ u56 ; ᵛE 1∞ ())
    ∘ op {6}⟨({282}⟨((), ((), □282)) ❟ →282⟩, □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ ([] ; ᵛ())
    ∘ (case 1ν [] of (s48, e49) ↦ case 1ν e49 of E 1∞ u50 ↦ u50 ; s48)
    ∘ (from [])
    ∘ (upd [] with u47 ↦ u47 ; ᵛE 1∞ ())
    ∘ op {8}⟨□8 ❟ []⟩
    ∘ (→8 ◁∘ [])
    [{}⟨() ❟ ()⟩]
  typed: true
  type: ((1 ⊗ (1 ⊗ 1)) ⋉ ⌊1⌋1ν) ⊗ 1
  basis: coq
- id: type-0106
  command: |-
    case 1ν (from (upd (upd new with d88 ↦
            (ᵛλx91 1ν ↦ case 1ν x91 of (x115, x116) ↦ x115 ; x116)
              (case 1ν (d88 ◁ Inl ◁ (,)) of (x94, x95) ↦
               case 1ν (from (upd (upd new with d110 ↦
                       case 1ν (d110 ◁ (,)) of (d108, d109) ↦
                       d108 ◀
                         (x94 ◀
                            (upd (upd new with d2 ↦
                                  (case 1ν (from (upd (upd new with d81 ↦
                                            d81 ◁ (λx3 1↑ ↦
                                            (case 1ν (from (upd (upd new with d76 ↦
                                            d76 ◁ (λx24 1ν ↦
                                            case 1ν (case 1ν (from (upd (x24 ᵛ()) with u56 ↦
                                            u56 ; ᵛE 1∞ ())) of (s57, e58) ↦
                                            case 1ν e58 of E 1∞ u59 ↦ u59 ; s57) of E 1ν x60 ↦
                                            case 1ν x60 of {
                                            Inl x62 ↦ case 1ν x62 of E 1ν x64 ↦
                                            d2 ◀
                                            (case 1ν (from (upd (upd new with d19 ↦
                                            d19 ◁ (λx6 1ν ↦
                                            case 1ν (from (upd (upd x6 with d10 ↦ d10 ◀ x3) with u15 ↦
                                            u15 ; ᵛE 1∞ ())) of (s16, e17) ↦
                                            case 1ν e17 of E 1∞ u18 ↦ u18 ; s16)) with u20 ↦
                                            u20 ; ᵛE 1∞ ())) of (s21, e22) ↦
                                            case 1ν e22 of E 1∞ u23 ↦ u23 ; s21)
                                            (upd new with d7 ↦ d7) ;
                                            case 1ν (from (upd x64 with u70 ↦ u70 ; ᵛE 1∞ ())) of (s71, e72) ↦
                                            case 1ν e72 of E 1∞ u73 ↦ u73 ; s71,
                                            Inr x63 ↦ d2 ◀
                                            (case 1ν (from (upd (upd new with d19 ↦
                                            d19 ◁ (λx6 1ν ↦
                                            case 1ν (from (upd (upd x6 with d10 ↦ d10 ◀ x3) with u15 ↦
                                            u15 ; ᵛE 1∞ ())) of (s16, e17) ↦
                                            case 1ν e17 of E 1∞ u18 ↦ u18 ; s16)) with u20 ↦
                                            u20 ; ᵛE 1∞ ())) of (s21, e22) ↦
                                            case 1ν e22 of E 1∞ u23 ↦ u23 ; s21)
                                            (upd new with d7 ↦ d7) ;
                                            x63})) with u77 ↦
                                            u77 ; ᵛE 1∞ ())) of (s78, e79) ↦
                                            case 1ν e79 of E 1∞ u80 ↦ u80 ; s78)
                                            (ᵛλx25 1↑ ↦
                                            to (case 1ν (from (upd (upd new with d47 ↦
                                            d47 ◁ E 1ν ◀
                                            (case 1ν (from (upd (upd new with d42 ↦
                                            d42 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d37 ↦
                                            d37 ◁ E 1ν ◀
                                            (upd new with d26 ↦
                                            d26 ◀
                                            (case 1ν (from (upd (upd new with d32 ↦
                                            d32 ◁ E 1↑ ◀ (upd new with d29 ↦ d29 ◀ x25)) with u33 ↦
                                            u33 ; ᵛE 1∞ ())) of (s34, e35) ↦
                                            case 1ν e35 of E 1∞ u36 ↦ u36 ; s34))) with u38 ↦
                                            u38 ; ᵛE 1∞ ())) of (s39, e40) ↦
                                            case 1ν e40 of E 1∞ u41 ↦ u41 ; s39)) with u43 ↦
                                            u43 ; ᵛE 1∞ ())) of (s44, e45) ↦
                                            case 1ν e45 of E 1∞ u46 ↦ u46 ; s44)) with u48 ↦
                                            u48 ; ᵛE 1∞ ())) of (s49, e50) ↦
                                            case 1ν e50 of E 1∞ u51 ↦ u51 ; s49)))) with u82 ↦
                                          u82 ; ᵛE 1∞ ())) of (s83, e84) ↦
                                     case 1ν e84 of E 1∞ u85 ↦ u85 ; s83)
                                    new) with d105 ↦
                               d105) ;
                          x95 ◁ ()) ;
                       d109 ◀ ᵛ()) with u111 ↦
                    u111 ; ᵛE 1∞ ())) of (s112, e113) ↦
               case 1ν e113 of E 1∞ u114 ↦ u114 ; s112)) with u121 ↦
         u121 ; ᵛE 1∞ ())) of (s122, e123) ↦
    case 1ν e123 of E 1∞ u124 ↦ u124 ; s122
  typed: true
  type: (((1 ⋉ ⌊1⌋1ν) ⋉ !1↑ (1 ⋉ 1)) ⊗ 1) ⊕ 1
  basis: coq
- id: type-0107
  command: |-
    []
    ∘ (case 1ν [] of (s11, e12) ↦ case 1ν e12 of E 1∞ u13 ↦ u13 ; s11)
    ∘ (from [])
    ∘ (upd [] with u10 ↦ u10 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ op {9}⟨Inl □9 ❟ []⟩
    ∘ ([] ◁∘ to ᵛ())
    ∘ ([] ◁ E 1ν)
    [→9]
  typed: true
  type: '!1ν ((!1ν 1 ⊕ 1) ⋉ 1)'
  basis: coq
- id: type-0108
  command: |-
    upd (upd new with d2 ↦ d2) with d18 ↦
      d18 ◀
        (case 1ν (from (upd (upd new with d27 ↦
                 d27 ◁ E 1ν ◀
                   (case 1ν (from (upd (upd new with d5 ↦ d5 ◁∘ (upd new with d8 ↦ ᵛ()) ; ᵛ()) with u23 ↦
                         u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
                    case 1ν e25 of E 1∞ u26 ↦ u26 ; s24)) with u28 ↦
              u28 ; ᵛE 1∞ ())) of (s29, e30) ↦
         case 1ν e30 of E 1∞ u31 ↦ u31 ; s29)
  typed: false
  basis: stuck
- id: type-0109
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ ([] ;
       case 1ν (from (upd (upd new with d55 ↦
               case ω∞ (d55 ◁ (,)) of (d53, d54) ↦
               d53 ◀
                 (case 1ν (from (upd (upd new with d48 ↦
                          case 1ν (d48 ◁ (,)) of (d46, d47) ↦
                          d46 ◀ ᵛ() ;
                          d47 ◀
                            (case 1ν (from (upd (upd new with d41 ↦
                                     case 1ν (d41 ◁ (,)) of (d39, d40) ↦
                                     d39 ◀
                                       (case 1ν (from (upd (upd new with d34 ↦ d34 ◁ E 1↑ ◀ →3) with u35 ↦
                                            u35 ; ᵛE 1∞ ())) of (s36, e37) ↦
                                        case 1ν e37 of E 1∞ u38 ↦ u38 ; s36) ;
                                     d40 ◀ ᵛ()) with u42 ↦
                                  u42 ; ᵛE 1∞ ())) of (s43, e44) ↦
                             case 1ν e44 of E 1∞ u45 ↦ u45 ; s43)) with u49 ↦
                       u49 ; ᵛE 1∞ ())) of (s50, e51) ↦
                  case 1ν e51 of E 1∞ u52 ↦ u52 ; s50) ;
               d54 ◀ ᵛ()) with u56 ↦
            u56 ; ᵛE 1∞ ())) of (s57, e58) ↦
       case 1ν e58 of E 1∞ u59 ↦ u59 ; s57)
    ∘ (→5 ◀ [])
    [case 1ν (from (upd (upd new with d27 ↦
              d27 ◁ Inl ◀
                (case 1ν (from (upd (upd new with d22 ↦
                         d22 ◁ (λx14 1∞ ↦
                           x14 ;
                           case 1ν (from (upd (upd new with d17 ↦
                                   d17 ◁ E 1↑ ◀ (upd new with d2 ↦ d2 ◁ E 1ν)) with u18 ↦
                                u18 ; ᵛE 1∞ ())) of (s19, e20) ↦
                           case 1ν e20 of E 1∞ u21 ↦ u21 ; s19)) with u23 ↦
                      u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
                 case 1ν e25 of E 1∞ u26 ↦ u26 ; s24)) with u28 ↦
           u28 ; ᵛE 1∞ ())) of (s29, e30) ↦
      case 1ν e30 of E 1∞ u31 ↦ u31 ; s29]
  typed: false
  basis: model
- id: type-0110
  command: |-
    []
    ∘ (case 1ν [] of (s215, e216) ↦ case 1ν e216 of E 1∞ u217 ↦ u217 ; s215)
    ∘ (from [])
    ∘ (upd [] with u214 ↦ u214 ; ᵛE 1∞ ())
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→3 ◁∘ [])
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ op {9}⟨□9 ❟ []⟩
    ∘ ([] ; ᵛ())
    [→9 ◁∘ (upd new with d77 ↦ d77) ◁∘
        (upd new with d80 ↦
           d80 ◀
             (case 1ν (from (upd (upd new with d95 ↦
                      d95 ◁ E 1ν ◀
                        (case 1ν (from (upd (upd new with d90 ↦
                                 case 1ν (d90 ◁ (,)) of (d88, d89) ↦
                                 d88 ◀
                                   (case 1ν (from (upd (upd new with d83 ↦ d83 ◁ E 1↑^2 ◀ ᵛ()) with u84 ↦
                                         u84 ; ᵛE 1∞ ())) of (s85, e86) ↦
                                    case 1ν e86 of E 1∞ u87 ↦ u87 ; s85) ;
                                 d89 ◀ ᵛ()) with u91 ↦
                              u91 ; ᵛE 1∞ ())) of (s92, e93) ↦
                         case 1ν e93 of E 1∞ u94 ↦ u94 ; s92)) with u96 ↦
                   u96 ; ᵛE 1∞ ())) of (s97, e98) ↦
              case 1ν e98 of E 1∞ u99 ↦ u99 ; s97) ;
           ᵛ())]
  typed: true
  type: (!1ν (!1↑^2 1 ⊗ 1) ⋉ 1) ⋉ 1
  basis: coq
- id: type-0111
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ ((ᵛλx5 1ν ↦
            (case 1ν (from (upd (upd x5 with d21 ↦
                     case 1ν (case 1ν (from (upd (upd new with d24 ↦ d24 ◁∘ d21 ; ᵛ()) with u31 ↦
                             u31 ; ᵛE 1∞ ())) of (s32, e33) ↦
                        case 1ν e33 of E 1∞ u34 ↦ u34 ; s32) of E 1ν x35 ↦
                     x35) with u39 ↦
                  u39 ; ᵛE 1∞ ())) of (s40, e41) ↦
             case 1ν e41 of E 1∞ u42 ↦ u42 ; s40) ◀
              ᵛ())
         [])
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ (ᵛ() ◀ [])
    ∘ (case 1ν [] of (s16, e17) ↦ case 1ν e17 of E 1∞ u18 ↦ u18 ; s16)
    ∘ (from [])
    ∘ (upd [] with u15 ↦ u15 ; ᵛE 1∞ ())
    ∘ op {11}⟨E 1ν □11 ❟ []⟩
    ∘ (→11 ◀ [])
    ∘ (→5 ◀ [])
    [→3 ◁ E 1↑ ◁ Inr]
  typed: false
  basis: stuck
- id: type-0112
  command: |-
    []
    ∘ op {5}⟨(□5, ()) ❟ []⟩
    ∘ (case 1ν [] of (s68, e69) ↦ case 1ν e69 of E 1∞ u70 ↦ u70 ; s68)
    ∘ (from [])
    ∘ (upd [] with u67 ↦ u67 ; ᵛE 1∞ ())
    ∘ op {10}⟨(E 1↑ {16}⟨□16 ❟ →16⟩, □10) ❟ []⟩
    ∘ (→10 ◀ [])
    ∘ (→5 ◀ [])
    [(ᵛλx31 1↑ ↦
           case 1ν (from (upd (upd new with d49 ↦
                   d49 ◁ (λx32 ω∞ ↦
                     x32 ;
                     upd new with d35 ↦
                       case 1ν (d35 ◁ (,)) of (x38, x39) ↦
                       x38 ◀
                         (case 1ν (from (upd (upd new with d42 ↦ d42 ◁ E 1↑ ◀ x31) with u43 ↦
                               u43 ; ᵛE 1∞ ())) of (s44, e45) ↦
                          case 1ν e45 of E 1∞ u46 ↦ u46 ; s44) ;
                       x39)) with u50 ↦
                u50 ; ᵛE 1∞ ())) of (s51, e52) ↦
           case 1∞ e52 of E 1∞ u53 ↦ u53 ; s51)
        (ᵛInr (Inl ()))]
  typed: false
  basis: model
- id: type-0113
  command: |-
    []
    ∘ op {}⟨Inr () ❟ []⟩
    ∘ (case 1ν [] of (s31, e32) ↦ case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)
    ∘ (from [])
    ∘ (upd [] with u30 ↦ u30 ; ᵛE 1∞ ())
    ∘ op {8}⟨((), □8) ❟ []⟩
    ∘ (→8 ◀ [])
    ∘ (case 1ν [] of (s24, e25) ↦ case 1ν e25 of E 1∞ u26 ↦ u26 ; s24)
    ∘ (from [])
    ∘ (upd [] with u23 ↦ u23 ; ᵛE 1∞ ())
    ∘ op {12}⟨E 1↑^3 □12 ❟ []⟩
    ∘ (→12 ◀ [])
    [ᵛ() ; ᵛ()]
  typed: true
  type: (1 ⊕ 1) ⋉ (1 ⊗ !1↑^3 1)
  basis: coq
- id: type-0114
  command: |-
    []
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ (case 1ν [] of (s62, e63) ↦ case 1ν e63 of E 1∞ u64 ↦ u64 ; s62)
    ∘ (from [])
    ∘ (upd [] with u61 ↦ u61 ; ᵛE 1∞ ())
    ∘ op {11, 12}⟨(□11, □12) ❟ []⟩
    ∘ ([] ;
       →12 ◀
         (→7 ◀
            (case 1ν (from (upd (upd new with d34 ↦
                     d34 ◁ (λx26 1ν ↦
                       x26 ;
                       case 1ν (from (upd (upd new with d29 ↦ d29 ◁ E 1↑ ◀ {9}⟨□9 ❟ →9⟩) with u30 ↦
                            u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
                       case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)) with u35 ↦
                  u35 ; ᵛE 1∞ ())) of (s36, e37) ↦
             case 1ν e37 of E 1∞ u38 ↦ u38 ; s36) ;
          ᵛ()))
    ∘ (→11 ◀ [])
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1∞ [] of (s53, e54) ↦ case 1ν e54 of E 1∞ u55 ↦ u55 ; s53)
    ∘ (from [])
    ∘ (upd [] with u52 ↦ u52 ; ᵛE 1∞ ())
    ∘ op {16}⟨E 1ν □16 ❟ []⟩
    ∘ (→16 ◀ [])
    [to (case 1ν (from (upd (upd new with d46 ↦ d46 ◁ E 1↑ ◀ (ᵛλx20 ω∞ ↦ x20) ᵛ()) with u47 ↦
            u47 ; ᵛE 1∞ ())) of (s48, e49) ↦
       case 1ν e49 of E 1∞ u50 ↦ u50 ; s48)]
  typed: true
  type: (1 1ν⊸ !1↑ (1 ⋉ ⌊1⌋1ν)) ⋉ ((1 ⋉ !1ν (!1↑ 1 ⋉ 1)) ⊗ 1)
  basis: coq
- id: type-0115
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s28, e29) ↦ case ων e29 of E 1∞ u30 ↦ u30 ; s28)
    ∘ (from [])
    ∘ (upd [] with u27 ↦ u27 ; ᵛE 1∞ ())
    ∘ op {7}⟨Inr □7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ ((ᵛλx23 1ν ↦ x23) [])
    ∘ ([] ; new)
    ∘ (case 1ν [] of (s20, e21) ↦ case 1ν e21 of E 1∞ u22 ↦ u22 ; s20)
    ∘ (from [])
    ∘ (upd [] with u19 ↦ u19 ; ᵛE 1∞ ())
    ∘ (→3 ◁∘ [])
    ∘ (upd [] with d7 ↦ upd new with d10 ↦ d10 ◀ (d7 ◀ ᵛ()))
    [{1}⟨□1 ❟ →1⟩]
  typed: false
  basis: model
- id: type-0116
  command: |-
    []
    ∘ (case 1ν [] of (s58, e59) ↦ case 1ν e59 of E 1∞ u60 ↦ u60 ; s58)
    ∘ (from [])
    ∘ (upd [] with u57 ↦ u57 ; ᵛE 1∞ ())
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→3 ◀ [])
    ∘ op {}⟨Inl (Inl ((), ())) ❟ []⟩
    ∘ (case 1ν [] of (s45, e46) ↦ case 1ν e46 of E 1∞ u47 ↦ u47 ; s45)
    ∘ (from [])
    ∘ (upd [] with u44 ↦ u44 ; ᵛE 1∞ ())
    ∘ op {9}⟨E 1ν □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ op {11}⟨□11 ❟ []⟩
    ∘ (→11 ◁∘ [])
    ∘ (case 1ν [] of {Inl x34 ↦ x34, Inr x35 ↦ upd new with d38 ↦ d38 ◀ (x35 ᵛ() ; ᵛ())})
    ∘ (case 1ν [] of (s26, e27) ↦ case 1ν e27 of E 1∞ u28 ↦ u28 ; s26)
    ∘ (from [])
    ∘ (upd [] with u25 ↦ (u25 ◁ () ; ᵛ()) ; ᵛE 1∞ ())
    ∘ op {35}⟨Inr □35 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ ([] ◁ (λx16 1ν ↦ x16))
    [→35]
  typed: false
  basis: stuck
- id: type-0117
  command: |-
    []
    ∘ (case 1ν [] of (s99, e100) ↦ case 1ν e100 of E 1∞ u101 ↦ u101 ; s99)
    ∘ (from [])
    ∘ (upd [] with u98 ↦ u98 ; ᵛE 1∞ ())
    ∘ (upd [] with d74 ↦
         case 1ν d74 of {
           Inl x75 ↦ x75 ; ᵛ(),
           Inr x76 ↦ case 1ν (from (upd (upd x76 with d81 ↦
                   (case 1ν (from (upd d81 with u84 ↦ u84 ; ᵛE 1∞ ())) of (s85, e86) ↦
                    case 1ν e86 of E 1∞ u87 ↦ u87 ; s85) ◀
                     ᵛ()) with u92 ↦
                u92 ; ᵛE 1∞ ())) of (s93, e94) ↦
           case 1ν e94 of E 1∞ u95 ↦ u95 ; s93})
    ∘ op {}⟨E 1ν {47}⟨□47 ❟
          ᵛλx12 1ν ↦
              case 1ν (from (upd (upd new with d25 ↦
                      case 1ν (d25 ◁ (,)) of (d23, d24) ↦
                      d23 ◀ (case 1ν (→47 ◁ (,)) of (x13, x14) ↦ x13 ◀ ᵛ() ; x12 ; x14 ◀ ᵛ()) ;
                      d24 ◀ ᵛ()) with u26 ↦
                   u26 ; ᵛE 1∞ ())) of (s27, e28) ↦
              case 1ν e28 of E 1∞ u29 ↦ u29 ; s27⟩ ❟ []⟩
    ∘ (case 1ν [] of (s69, e70) ↦ case 1ν e70 of E 1∞ u71 ↦ u71 ; s69)
    ∘ (from [])
    ∘ (upd [] with u68 ↦ u68 ; ᵛE 1∞ ())
    ∘ op {7}⟨Inr □7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ (upd [] with d64 ↦ case 1ν d64 of E 1ν x65 ↦ x65)
    ∘ op {9}⟨□9 ❟ []⟩
    ∘ (case 1ν [] of (s56, e57) ↦ case 1ν e57 of E 1∞ u58 ↦ u58 ; s56)
    ∘ (from [])
    ∘ (upd [] with u55 ↦ u55 ; ᵛE 1∞ ())
    ∘ op {13}⟨E 1ν □13 ❟ []⟩
    ∘ ([] ◀ {}⟨→9 ❟ ()⟩)
    [→13]
  typed: true
  type: '!1ν ((1 ⊗ 1) ⋉ (1 1ν⊸ 1 ⊗ 1))'
  basis: coq
- id: type-0118
  command: |-
    []
    ∘ (case 1ν [] of (s1265, e1266) ↦ case 1ν e1266 of E 1∞ u1267 ↦ u1267 ; s1265)
    ∘ (from [])
    ∘ (upd [] with u1264 ↦ u1264 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s1260, e1261) ↦ case 1ν e1261 of E 1∞ u1262 ↦ u1262 ; s1260)
    ∘ (from [])
    ∘ (upd [] with u1259 ↦ u1259 ; ᵛE 1∞ ())
    ∘ op {9}⟨Inl □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ op {23}⟨□23 ❟ []⟩
    ∘ ([] ; ᵛ((), ()))
    ∘ (→23 ◀ [])
    ∘ op {32}⟨E 1↑^2 □32 ❟ []⟩
    ∘ ((ᵛλx1155 1ν ↦
            case 1ν x1155 of (x1178, x1179) ↦
            x1178 ◁ () ;
            case 1ν (case 1ν (from (upd (upd new with d1192 ↦
                       case 1ν (d1192 ◁ (,)) of (x1195, x1196) ↦
                       x1195 ◁∘
                         ((case 1ν (from (upd x1179 with u1186 ↦ u1186 ; ᵛE 1∞ ())) of (s1187, e1188) ↦
                           case 1ν e1188 of E 1∞ u1189 ↦ u1189 ; s1187) ;
                          upd new with d1201 ↦ d1201) ◀
                         ᵛ() ;
                       x1196 ◁ (λx1204 ω∞ ↦ ᵛ()) ; ᵛ()) with u1219 ↦
                    u1219 ; ᵛE 1∞ ())) of (s1220, e1221) ↦
               case 1ν e1221 of E 1∞ u1222 ↦ u1222 ; u1222 ; s1220) of (x1223, x1224) ↦
            x1223 ; x1224 ᵛ())
         [])
    ∘ (case 1ν [] of (s1175, e1176) ↦ case 1ν e1176 of E 1∞ u1177 ↦ u1177 ; s1175)
    ∘ (from [])
    ∘ (upd [] with u1174 ↦ u1174 ; ᵛE 1∞ ())
    ∘ op {29, 30}⟨(□29, □30) ❟ []⟩
    ∘ ([] ; →30 ◀ (upd new with d1166 ↦ d1166 ◀ ᵛ() ; ᵛ()))
    ∘ (→29 ◀ [])
    ∘ (case 1ν [] of (x1158, x1159) ↦ x1159 ◀ ᵛ() ; x1158)
    ∘ ([] ◁ (,))
    [→32]
  typed: false
  basis: model
- id: type-0119
  command: |-
    upd (case 1ν (from (upd (upd (upd new with d2 ↦
                  (case 1ν (from (upd (upd new with d15 ↦
                             d15 ◁ (λx3 1∞ ↦
                               case 1ν (from (upd (upd new with d10 ↦ d10 ◁ (λx5 1ν ↦ d2 ◀ x3 ; x5)) with u11 ↦
                                    u11 ; ᵛE 1∞ ())) of (s12, e13) ↦
                               case 1ν e13 of E 1∞ u14 ↦ u14 ; s12)) with u16 ↦
                          u16 ; ᵛE 1∞ ())) of (s17, e18) ↦
                     case 1ν e18 of E 1∞ u19 ↦ u19 ; s17)
                    (upd new with d4 ↦ d4)) with d22 ↦
               d22 ᵛ()) with u27 ↦
            u27 ; ᵛE 1∞ ())) of (s28, e29) ↦
       case 1↑ e29 of E 1∞ u30 ↦ u30 ; s28) with d33 ↦
      d33 ◀ ᵛ()
  typed: false
  basis: model
- id: type-0120
  command: |-
    []
    ∘ op {}⟨Inr () ❟ []⟩
    ∘ (case 1ν [] of (s31, e32) ↦ case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)
    ∘ (from [])
    ∘ (upd [] with u30 ↦ u30 ; ᵛE 1∞ ())
    ∘ op {8}⟨((), □8) ❟ []⟩
    ∘ (→8 ◀ [])
    ∘ (case 1ν [] of (s24, e25) ↦ case ω∞ e25 of E 1∞ u26 ↦ u26 ; s24)
    ∘ (from [])
    ∘ (upd [] with u23 ↦ u23 ; ᵛE 1∞ ())
    ∘ op {12}⟨E 1↑^3 □12 ❟ []⟩
    ∘ (→12 ◀ [])
    [ᵛ() ; ᵛ()]
  typed: false
  basis: model
- id: type-0121
  command: |-
    (ᵛλx0 1ν ↦
         (case 1ν (from (upd x0 with u21 ↦ u21 ; ᵛE 1∞ ())) of (s22, e23) ↦
          case 1ν e23 of E 1∞ u24 ↦ u24 ; s22) ;
         case 1ν (from (upd (upd new with d42 ↦
                 d42 ◁ Inr ◀
                   (case 1ν (case 1ν (from (upd (upd new with d29 ↦ d29 ◁∘ to (ᵛInr ()) ; ᵛ()) with u36 ↦
                            u36 ; ᵛE 1∞ ())) of (s37, e38) ↦
                       case 1ν e38 of E 1∞ u39 ↦ u39 ; s37) of {
                      Inl x40 ↦ x40,
                      Inr x41 ↦ x41})) with u43 ↦
              u43 ; ᵛE 1∞ ())) of (s44, e45) ↦
         case 1ν e45 of E 1∞ u46 ↦ u46 ; s44)
      (upd new with d3 ↦
         case 1ν (from (upd (upd new with d6 ↦ d6 ◀ (d3 ◀ ᵛ() ; ᵛ())) with u15 ↦ u15 ; ᵛE 1∞ ())) of (s16, e17) ↦
         case 1ν e17 of E 1ν u18 ↦ u18 ; s16)
  typed: false
  basis: stuck
- id: type-0122
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (upd [] with d1605 ↦ d1605)
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ op {}⟨→5 ❟ []⟩
    ∘ (case 1ν [] of (s1600, e1601) ↦ case 1ν e1601 of E 1∞ u1602 ↦ u1602 ; s1600)
    [ᵛ(ᵛλx1572 1↑ ↦
          upd new with d1573 ↦
            d1573 ◀
              (case 1ν (from (upd (upd new with d1593 ↦
                       case 1ν (d1593 ◁ (,)) of (d1591, d1592) ↦
                       d1591 ◀
                         (upd new with d1576 ↦
                            d1576 ◀
                              (case 1ν (from (upd (upd new with d1579 ↦
                                       d1579 ◁ E 1↑^2 ◀
                                         (→3 ◀
                                           (ᵛλx1529 1ν ↦ x1529)
                                            ((ᵛλx1530 ω↑ ↦ upd new with d1531 ↦ d1531) (to ᵛ())) ◁ (,))) with u1580 ↦
                                    u1580 ; ᵛE 1∞ ())) of (s1581, e1582) ↦
                               case 1ν e1582 of E 1∞ u1583 ↦ u1583 ; s1581) ;
                            case 1ν (from (upd (upd new with d1586 ↦ d1586 ◁ E 1↑^2 ◀ x1572) with u1587 ↦
                                 u1587 ; ᵛE 1∞ ())) of (s1588, e1589) ↦
                            case 1ν e1589 of E 1∞ u1590 ↦ u1590 ; s1588) ;
                       d1592 ◀ ᵛ()) with u1594 ↦
                    u1594 ; ᵛE 1∞ ())) of (s1595, e1596) ↦
               case 1ν e1596 of E 1∞ u1597 ↦ u1597 ; s1595),
        E 1∞ ())]
  typed: false
  basis: model
- id: type-0123
  command: |-
    case 1ν (from (upd (upd new with d31 ↦
            case 1ν (d31 ◁ (,)) of (d29, d30) ↦
            d29 ◀ ᵛ() ;
            d30 ◀
              (upd new with d2 ↦
                 case 1ν (from (upd (upd new with d8 ↦ d8 ◁ E 1ν ◀ (d2 ◁ () ; (ᵛλx7 1ν ↦ x7) new)) with u9 ↦
                      u9 ; ᵛE 1∞ ())) of (s10, e11) ↦
                 case 1ν u9 of E 1∞ u12 ↦ u12 ; s10)) with u32 ↦
         u32 ; ᵛE 1∞ ())) of (s33, e34) ↦
    case 1ν e34 of E 1∞ u35 ↦ u35 ; s33
  typed: false
  basis: stuck
- id: type-0124
  command: |-
    []
    ∘ (case 1ν [] of (s164, e165) ↦ case 1ν e165 of E 1∞ u166 ↦ u166 ; s164)
    ∘ (from [])
    ∘ (upd [] with u163 ↦ u163 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inr □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (upd [] with d155 ↦
         case 1ν (from (upd d155 with u158 ↦ u158 ; ᵛE 1∞ ())) of (s159, e160) ↦
         case 1ν e160 of E 1∞ u161 ↦ u161 ; s159)
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ op {9}⟨□9 ❟ []⟩
    ∘ (→9 ◁∘ [])
    ∘ op {11}⟨□11 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→11 ◀ [])
    ∘ (→7 ◁∘ [])
    [upd new with d135 ↦ d135]
  typed: true
  type: 1 ⊕ (1 ⋉ ⌊1⌋1ν)
  basis: coq
- id: type-0125
  command: |-
    []
    ∘ (case 1ν [] of (s1852, e1853) ↦ case 1ν e1853 of E 1∞ u1854 ↦ u1854 ; s1852)
    ∘ (from [])
    ∘ (upd [] with u1851 ↦ u1851 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ op {}⟨E 1↑ {}⟨() ❟ ()⟩ ❟ []⟩
    [case ω∞ (ᵛInr (ᵛλx1822 1ν ↦ x1822 ; ᵛ())) of {Inl x1832 ↦ x1832 ; ᵛ(), Inr x1833 ↦ x1833 ᵛ() ; ᵛ()}]
  typed: true
  type: '!1ν (!1↑ (1 ⋉ 1) ⋉ 1)'
  basis: coq
- id: type-0126
  command: |-
    []
    ∘ op {6, 8, 9}⟨((□8, □9), □6) ❟ []⟩
    ∘ ([] ; →9 ◁∘ (upd new with d27 ↦ d27) ◀ ᵛ())
    ∘ (→6 ◀ [])
    ∘ op {11}⟨□11 ❟ []⟩
    ∘ (case 1ν [] of (s18, e19) ↦ case 1ν e19 of E 1∞ u20 ↦ u20 ; s18)
    ∘ (from [])
    ∘ (upd [] with u17 ↦ u17 ; ᵛE 1∞ ())
    ∘ op {15, 16}⟨(□15, □16) ❟ []⟩
    [→15 ◀ ᵛ() ; →16 ◀ (→11 ◀ ᵛ())]
  typed: false
  basis: model
- id: type-0127
  command: |-
    (ᵛλx0 1ν ↦ upd new with d12 ↦ d12 ◁∘ (upd new with d15 ↦ d15 ◀ x0))
      ((ᵛλx6 1ν ↦ upd x6 with d9 ↦ d9) new)
  typed: true
  type: (1 ⋉ ⌊1⌋1ν) ⋉ 1
  basis: coq
- id: type-0128
  command: |-
    case 1ν (from (upd (upd (case 1ν (from (upd (upd new with d1130 ↦
                     (case 1ν (from (upd (upd new with d1153 ↦
                                d1153 ◁ (λx1131 1∞ ↦
                                  case 1ν (from (upd (upd new with d1144 ↦ d1144 ◁∘ to (d1130 ◀ x1131)) with u1149 ↦
                                       u1149 ; ᵛE 1∞ ())) of (s1150, e1151) ↦
                                  case 1ν e1151 of E 1∞ u1152 ↦ u1152 ; s1150)) with u1154 ↦
                             u1154 ; ᵛE 1∞ ())) of (s1155, e1156) ↦
                        case 1ν e1156 of E 1∞ u1157 ↦ u1157 ; s1155)
                       ((ᵛλx1132 1ν ↦ upd x1132 with d1139 ↦ d1139) (upd new with d1133 ↦ d1133))) with u1160 ↦
                  u1160 ; ᵛE 1∞ ())) of (s1161, e1162) ↦
             case 1ν e1162 of E 1∞ u1163 ↦ u1163 ; s1161) with d1166 ↦
            (case 1ν (from (upd (upd new with d1177 ↦
                       d1177 ◁ (λx1167 1↑^2 ↦
                         d1166 ◁ Inr ◀
                           (case 1ν (from (upd (upd new with d1172 ↦ d1172 ◁ E 1↑ ◀ x1167) with u1173 ↦
                                 u1173 ; ᵛE 1∞ ())) of (s1174, e1175) ↦
                            case 1ν e1175 of E 1∞ u1176 ↦ u1176 ; s1174))) with u1178 ↦
                    u1178 ; ᵛE 1∞ ())) of (s1179, e1180) ↦
               case 1ν e1180 of E 1∞ u1181 ↦ u1181 ; s1179)
              (ᵛE 1ν ())) with u1184 ↦
         u1184 ; ᵛE 1∞ ())) of (s1185, e1186) ↦
    case 1↑^2 e1186 of E 1∞ u1187 ↦ u1187 ; s1185
  typed: false
  basis: model
- id: type-0129
  command: |-
    []
    ∘ ([] ; ᵛ() ; upd {}⟨E ων () ❟ {}⟨() ❟ ()⟩⟩ with d135 ↦ d135)
    ∘ (case 1ν [] of (s128, e129) ↦ case 1ν e129 of E 1∞ u130 ↦ u130 ; s128)
    ∘ (from [])
    ∘ (upd [] with u127 ↦ u127 ; ᵛE 1∞ ())
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s86, e87) ↦ case 1ν e87 of E 1∞ u88 ↦ u88 ; ᵛ())
    ∘ (from [])
    ∘ (upd [] with u85 ↦ u85 ; ᵛE 1∞ ())
    ∘ (upd [] with d80 ↦ d80 ◀ ᵛ())
    ∘ (case 1ν [] of (s62, e63) ↦ case 1ν e63 of E 1∞ u64 ↦ u64 ; s62)
    ∘ (from [])
    ∘ (upd [] with u61 ↦ u61 ; ᵛE 1∞ ())
    ∘ op {15}⟨□15 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→15 ◀ [])
    ∘ op {17}⟨□17 ❟ []⟩
    ∘ ([] ; →17)
    ∘ (case 1ν [] of (s16, e17) ↦ case 1ν e17 of E 1∞ u18 ↦ u18 ; s16)
    ∘ (from [])
    ∘ (upd [] with u15 ↦ u15 ; ᵛE 1∞ ())
    ∘ op {19}⟨□19 ❟ []⟩
    [→19 ◁∘ {}⟨() ❟ ()⟩]
  typed: false
  basis: model
- id: type-0130
  command: |-
    upd new with d2 ↦
      case 1ν (from (upd (upd new with d7 ↦
              d7 ◁∘ (case 1ν (d2 ◁ (,)) of (x10, x11) ↦ x10 ◀ ᵛ() ; x11 ◀ ᵛ() ; upd new with d24 ↦ d24) ◁∘
                (upd new with d27 ↦ d27) ◀
                ᵛ() ;
              ᵛ()) with u34 ↦
           ᵛE 1∞ ())) of (s35, e36) ↦
      case 1ν e36 of E 1∞ u37 ↦ u37 ; s35
  typed: false
  basis: model
- id: type-0131
  command: |-
    []
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ (case 1ν [] of (s62, e63) ↦ case 1ν e63 of E 1∞ u64 ↦ u64 ; s62)
    ∘ (from [])
    ∘ (upd [] with u61 ↦ u61 ; ᵛE 1∞ ())
    ∘ op {11, 12}⟨(□11, □12) ❟ []⟩
    ∘ ([] ;
       →12 ◀
         (→7 ◀
            (case 1ν (from (upd (upd new with d34 ↦
                     d34 ◁ (λx26 1ν ↦
                       x26 ;
                       case 1ν (from (upd (upd new with d29 ↦ d29 ◁ E 1↑ ◀ {9}⟨□9 ❟ →9⟩) with u30 ↦
                            u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
                       case 1ν e32 of E 1∞ u33 ↦ s31 ; s31)) with u35 ↦
                  u35 ; ᵛE 1∞ ())) of (s36, e37) ↦
             case 1ν e37 of E 1∞ u38 ↦ u38 ; s36) ;
          ᵛ()))
    ∘ (→11 ◀ [])
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s53, e54) ↦ case 1ν e54 of E 1∞ u55 ↦ u55 ; s53)
    ∘ (from [])
    ∘ (upd [] with u52 ↦ u52 ; ᵛE 1∞ ())
    ∘ op {16}⟨E 1ν □16 ❟ []⟩
    ∘ (→16 ◀ [])
    [to (ᵛE 1↑ ())]
  typed: false
  basis: model
- id: type-0132
  command: |-
    []
    ∘ (case 1ν [] of (s859, e860) ↦ case 1ν e860 of E 1∞ u861 ↦ u861 ; s859)
    ∘ (from [])
    ∘ (upd [] with u858 ↦ u858 ; ᵛE 1∞ ())
    ∘ op {5, 6}⟨(□5, □6) ❟ []⟩
    ∘ ([] ;
       →6 ◀
         (case 1ν (from (upd (upd (upd new with d841 ↦ d841) with d844 ↦ d844 ◀ ᵛ() ; ᵛ()) with u851 ↦
               u851 ; ᵛE 1∞ ())) of (s852, e853) ↦
          case 1ν e853 of E 1∞ u854 ↦ u854 ; s852))
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of E 1ν x837 ↦ x837)
    ∘ (case 1ν [] of (s834, e835) ↦ case 1ν e835 of E 1∞ u836 ↦ u836 ; s834)
    ∘ (from [])
    ∘ (upd [] with u833 ↦ u833 ; ᵛE 1∞ ())
    ∘ op {8}⟨□8 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ ([] ◁ (λx823 1ν ↦
         case 1ν (from (upd (upd new with d824 ↦ d824 ◁ E 1ν ◀ x823) with u825 ↦ u825 ; ᵛE 1∞ ())) of (s826, e827) ↦
         case 1ν e827 of E 1∞ u828 ↦ u828 ; s826))
    ∘ ([] ◁ E 1ν)
    [→8 ◁∘
        (ᵛλx805 ω∞ ↦ upd new with d816 ↦ d816)
          (case 1ν (from (upd (upd new with d809 ↦ d809 ◁ Inr ◀ (upd new with d808 ↦ d808)) with u810 ↦
                u810 ; ᵛE 1∞ ())) of (s811, e812) ↦
           case 1ν e812 of E 1∞ u813 ↦ u813 ; s811) ◁ E 1ν]
  typed: true
  type: '!1ν (1 1ν⊸ !1ν 1) ⊗ 1'
  basis: coq
- id: type-0133
  command: |-
    []
    ∘ op {}⟨Inr (ᵛλx153 1∞ ↦
           x153 ;
           (ᵛλx156 1∞ ↦
                to (case 1ν (from (upd (upd new with d162 ↦
                         case 1ν (d162 ◁ (,)) of (d160, d161) ↦ d160 ◀ x156 ᵛ() ; d161 ◀ ᵛ()) with u163 ↦
                      u163 ; ᵛE 1∞ ())) of (s164, e165) ↦
                 case 1ν e165 of E 1∞ u166 ↦ u166 ; s164))
             (ᵛλx157 ων ↦ x157)) ❟ []⟩
    ∘ (case 1ν [] of (s286, e287) ↦ case 1ν e287 of E 1∞ u288 ↦ u288 ; s286)
    ∘ (from [])
    ∘ (upd [] with u285 ↦ u285 ; ᵛE 1∞ ())
    ∘ op {7}⟨E 1ν □7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ (upd [] with d283 ↦ d283)
    ∘ op {}⟨() ❟ []⟩
    ∘ op {9}⟨□9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (s278, e279) ↦ case 1ν e279 of E 1∞ u280 ↦ u280 ; s278)
    ∘ (from [])
    ∘ (upd [] with u277 ↦ u277 ; ᵛE 1∞ ())
    ∘ op {13}⟨Inl □13 ❟ []⟩
    ∘ (→13 ◀ [])
    ∘ op {15}⟨□15 ❟ []⟩
    ∘ (→15 ◀ [])
    ∘ (case 1ν [] of (s273, e274) ↦ case 1ν e274 of E 1∞ u275 ↦ u275 ; s273)
    ∘ (from [])
    ∘ (upd [] with u272 ↦ u272 ; ᵛE 1∞ ())
    ∘ op {19}⟨Inl □19 ❟ []⟩
    ∘ (→19 ◀ [])
    ∘ op {}⟨E 1ν (E 1↑ (E ω↑ {}⟨E 1↑ ((), ()) ❟ ()⟩)) ❟ []⟩
    ∘ op {23}⟨□23 ❟ []⟩
    ∘ (→23 ◀ [])
    ∘ (case 1ν [] of (s268, e269) ↦ case 1ν e269 of E 1∞ u270 ↦ u270 ; s268)
    ∘ (from [])
    ∘ (upd [] with u267 ↦ u267 ; ᵛE 1∞ ())
    ∘ op {28}⟨((), □28) ❟ []⟩
    ∘ (→28 ◀ [])
    ∘ (case 1ν [] of E 1ν x262 ↦ x262)
    [ᵛE 1ν ()]
  typed: true
  type: |-
    (1 ⊕ (1 1∞⊸ (1 ⊗ 1) ⋉ 1)) ⋉
      !1ν (1 ⋉ (((((!1ν !1↑ !ω↑ (!1↑ (1 ⊗ 1) ⋉ 1) ⋉ ((1 ⊗ 1) ⋉ 1)) ⊕ 1) ⋉ 1) ⊕ 1) ⋉ 1))
  basis: coq
- id: type-0134
  command: |-
    []
    ∘ (case 1ν [] of (s99, e100) ↦ case 1ν e100 of E 1∞ u101 ↦ u101 ; s99)
    ∘ (from [])
    ∘ (upd [] with u98 ↦ u98 ; ᵛE 1∞ ())
    ∘ op {}⟨E 1ν {47}⟨□47 ❟
          ᵛλx12 1ν ↦
              case 1ν (from (upd (upd new with d25 ↦
                      case 1ν (d25 ◁ (,)) of (d23, d24) ↦
                      d23 ◀ (case 1ν (→47 ◁ (,)) of (x13, x14) ↦ x13 ◀ ᵛ() ; x12 ; x14 ◀ ᵛ()) ;
                      d24 ◀ ᵛ()) with u26 ↦
                   u26 ; ᵛE 1∞ ())) of (s27, e28) ↦
              case ω∞ e28 of E 1∞ u29 ↦ u29 ; s27⟩ ❟ []⟩
    ∘ (case 1ν [] of (s93, e94) ↦ case 1ν e94 of E 1∞ u95 ↦ u95 ; s93)
    ∘ (from [])
    ∘ (upd [] with u92 ↦ u92 ; ᵛE 1∞ ())
    ∘ op {39}⟨□39 ❟ []⟩
    ∘ ([] ◀ ᵛ())
    ∘ (case 1ν [] of (s85, e86) ↦ case 1ν e86 of E 1∞ u87 ↦ u87 ; s85)
    ∘ (from [])
    [{}⟨→39 ❟ E 1∞ ()⟩]
  typed: false
  basis: model
- id: type-0135
  command: |-
    []
    ∘ (case 1ν [] of (s119, e120) ↦ case 1ν e120 of E 1∞ u121 ↦ u121 ; s119)
    ∘ (from [])
    ∘ (upd [] with u118 ↦ u118 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1↑ □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ op {15}⟨□15 ❟ []⟩
    ∘ op {}⟨() ❟ []⟩
    ∘ op {27}⟨((), Inr □27) ❟ []⟩
    ∘ (case 1ν [] of (s102, e103) ↦ case 1↑ e103 of E 1∞ u104 ↦ u104 ; s102)
    ∘ (from [])
    ∘ (upd [] with u101 ↦ u101 ; ᵛE 1∞ ())
    ∘ op {24, 25}⟨(□24, □25) ❟ []⟩
    ∘ ([] ; →25 ◀ ᵛ())
    ∘ (→24 ◀ [])
    ∘ ([] ; ᵛ())
    ∘ (→27 ◁∘ [])
    ∘ op {29}⟨□29 ❟ []⟩
    ∘ (→29 ◁∘ [])
    ∘ op {31}⟨□31 ❟ []⟩
    ∘ (→31 ◁∘ [])
    [to (case 1ν (from (upd (upd new with d91 ↦
               case 1ν (d91 ◁ (,)) of (d89, d90) ↦
               d89 ◀
                 (case 1ν (from (upd (upd new with d84 ↦
                          d84 ◁ Inl ◀
                            (case 1ν (from (upd (upd new with d79 ↦
                                     d79 ◁ E 1↑ ◀
                                       {19}⟨□19 ❟
                                         {}⟨((),
                                            ({}⟨E 1↑ →15 ❟ ()⟩,
                                            ᵛλx9 1ν ↦
                                            case 1ν (from (upd (upd new with d16 ↦
                                            case 1ν (d16 ◁ (,)) of (d14, d15) ↦
                                            d14 ◀ (x9 ; →19 ◀ ᵛ()) ; d15 ◀ ᵛ()) with u17 ↦
                                            u17 ; ᵛE 1∞ ())) of (s18, e19) ↦
                                            case 1ν e19 of E 1∞ u20 ↦ u20 ; s18)) ❟
                                            ()⟩⟩) with u80 ↦
                                  u80 ; ᵛE 1∞ ())) of (s81, e82) ↦
                             case 1ν e82 of E 1∞ u83 ↦ u83 ; s81)) with u85 ↦
                       u85 ; ᵛE 1∞ ())) of (s86, e87) ↦
                  case 1ν e87 of E 1∞ u88 ↦ u88 ; s86) ;
               d90 ◀ ᵛ()) with u92 ↦
            u92 ; ᵛE 1∞ ())) of (s93, e94) ↦
       case 1ν e94 of E 1∞ u95 ↦ u95 ; s93)]
  typed: false
  basis: model
- id: type-0136
  command: |-
    []
    ∘ (case 1ν [] of (s76, e77) ↦ case 1ν e77 of E 1∞ u78 ↦ u78 ; s76)
    ∘ (from [])
    ∘ (upd [] with u75 ↦ u75 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s71, e72) ↦ case 1ν e72 of E 1∞ u73 ↦ u73 ; s71)
    ∘ (from [])
    ∘ (upd [] with u70 ↦ u70 ; ᵛE 1∞ ())
    ∘ op {9}⟨Inr □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (s66, e67) ↦ case 1ν e67 of E 1∞ u68 ↦ u68 ; s66)
    ∘ (from [])
    ∘ (upd [] with u65 ↦ u65 ; ᵛE 1∞ ())
    ∘ op {13}⟨E 1ν □13 ❟ []⟩
    ∘ (→13 ◀ [])
    [case 1ν (case 1ν (from (upd (upd new with d2 ↦
                 (case 1ν (from (upd (upd new with d43 ↦
                            d43 ◁ (λx24 ων ↦
                              case 1ν x24 of (x27, x28) ↦
                              x27 ;
                              x28 ;
                              (case 1ν (from (upd (upd new with d5 ↦
                                       (case 1ν (from (upd (upd new with d8 ↦ d8 ◁ (λx11 1↑ ↦ d5 ◀ x11)) with u16 ↦
                                            u16 ; ᵛE 1∞ ())) of (s17, e18) ↦
                                          case 1ν e18 of E 1∞ u19 ↦ u19 ; s17)
                                         ᵛ() ;
                                       ᵛ()) with u37 ↦
                                    u37 ; ᵛE 1∞ ())) of (s38, e39) ↦
                               case 1ν e39 of E 1∞ u40 ↦ u40 ; s38) ;
                              d2 ◁ E ω↑ ◁ ())) with u44 ↦
                         u44 ; ᵛE 1∞ ())) of (s45, e46) ↦
                    case 1ν e46 of E 1∞ u47 ↦ u47 ; s45)
                   ᵛ((), ())) with u50 ↦
              u50 ; ᵛE 1∞ ())) of (s51, e52) ↦
         case 1ν e52 of E 1∞ u53 ↦ u53 ; s51) of E ω↑ x54 ↦
      upd new with d58 ↦ d58 ◀ ᵛ()]
  typed: true
  type: '!1ν (1 ⊕ !1ν (1 ⋉ 1))'
  basis: coq
- id: type-0137
  command: |-
    []
    ∘ (case 1ν [] of (s53, e54) ↦ case 1ν e54 of E 1∞ u55 ↦ u55 ; s53)
    ∘ (from [])
    ∘ (upd [] with u52 ↦ u52 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inl □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ ([] ; upd new with d48 ↦ d48)
    ∘ (case 1ν [] of (s43, e44) ↦ case 1ν e44 of E 1∞ u45 ↦ u45 ; s43)
    ∘ (from [])
    ∘ (upd [] with u42 ↦ u42 ; ᵛE 1∞ ())
    ∘ op {}⟨() ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ ([] ᵛ())
    [ᵛλx7 1ν ↦ x7]
  typed: true
  type: (1 ⋉ ⌊1⌋1ν) ⊕ 1
  basis: coq
- id: type-0138
  command: |-
    []
    ∘ (case 1ν [] of (s1265, e1266) ↦ case 1ν e1266 of E 1∞ u1267 ↦ u1267 ; s1265)
    ∘ (from [])
    ∘ (upd [] with u1264 ↦ u1264 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s1260, e1261) ↦ case 1ν e1261 of E 1∞ u1262 ↦ u1262 ; s1260)
    ∘ (from [])
    ∘ (upd [] with u1259 ↦ u1259 ; ᵛE 1∞ ())
    ∘ op {9}⟨Inl □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ op {23}⟨□23 ❟ []⟩
    ∘ ([] ; ᵛ((), ()))
    ∘ (→23 ◀ [])
    ∘ op {}⟨E 1↑^2 ((), ()) ❟ []⟩
    [(ᵛλx1204 ω∞ ↦ ᵛ()) ᵛ()]
  typed: true
  type: '!1ν (((!1↑^2 (1 ⊗ 1) ⋉ 1) ⋉ (1 ⊗ 1)) ⊕ 1)'
  basis: coq
- id: type-0139
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s28, e29) ↦ case 1ν e29 of E 1∞ u30 ↦ u30 ; s28)
    ∘ (from [])
    ∘ (upd [] with u27 ↦ u27 ; ᵛE 1∞ ())
    ∘ op {7}⟨Inr □7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ ((ᵛλx23 1ν ↦ x23) [])
    ∘ ([] ; new)
    ∘ (case 1ν [] of (s20, e21) ↦ case 1ν e21 of E 1∞ u22 ↦ u22 ; s20)
    ∘ (from [])
    ∘ (upd [] with u19 ↦ ᵛE 1∞ ())
    ∘ (→3 ◁∘ [])
    ∘ (upd [] with d7 ↦ upd new with d10 ↦ d10 ◀ (d7 ◀ ᵛ()))
    [{1}⟨□1 ❟ →1⟩]
  typed: false
  basis: model
- id: type-0140
  command: |-
    []
    ∘ (upd [] with d62 ↦
         case 1ν d62 of (x63, x64) ↦
         case 1ν x63 of (x65, x66) ↦
         x65 ◀ ᵛ() ;
         x64 ;
         (case 1ν (from (upd x66 with u73 ↦ u73 ; ᵛE 1∞ ())) of (s74, e75) ↦
            case 1ν e75 of E 1∞ u76 ↦ s74)
           ᵛ())
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s57, e58) ↦ case 1ν e58 of E 1∞ u59 ↦ u59 ; s57)
    ∘ (from [])
    ∘ (upd [] with u56 ↦ u56 ; ᵛE 1∞ ())
    ∘ op {7, 8}⟨(□7, □8) ❟ []⟩
    ∘ ([] ; →8 ◀ ᵛ())
    ∘ (→7 ◀ [])
    ∘ (case 1ν [] of (s50, e51) ↦ case 1ν e51 of E 1∞ u52 ↦ u52 ; s50)
    ∘ (from [])
    ∘ (upd [] with u49 ↦ u49 ; ᵛE 1∞ ())
    ∘ op {13}⟨(→3, □13) ❟ []⟩
    ∘ (→13 ◀ [])
    ∘ (upd [] with d43 ↦ case 1ν d43 of E 1ν x44 ↦ x44)
    ∘ op {}⟨ᵛλx6 1ν ↦ x6 ❟ []⟩
    ∘ (case 1ν [] of (s38, e39) ↦ case 1ν e39 of E 1∞ u40 ↦ u40 ; s38)
    ∘ (from [])
    ∘ (upd [] with u37 ↦ u37 ; ᵛE 1∞ ())
    ∘ op {17}⟨E 1ν □17 ❟ []⟩
    ∘ (→17 ◀ [])
    ∘ ((case 1ν (from (upd (upd new with d31 ↦
                  d31 ◁ (λx18 1∞ ↦
                    case 1ν ᵛ((), ()) of (x19, x20) ↦
                    (case 1ν (from (upd x18 with u23 ↦ u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
                     case 1ν e25 of E 1∞ u26 ↦ u26 ; s24) ;
                    x20 ; x19)) with u32 ↦
               u32 ; ᵛE 1∞ ())) of (s33, e34) ↦
          case 1ν e34 of E 1∞ u35 ↦ u35 ; s33)
         [])
    [to ᵛ()]
  typed: false
  basis: model
- id: type-0141
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ ([] ;
       case 1ν (from (upd (upd new with d55 ↦
               case 1ν (d55 ◁ (,)) of (d53, d54) ↦
               d53 ◀
                 (case 1ν (from (upd (upd new with d48 ↦
                          case 1↑^2 (d48 ◁ (,)) of (d46, d47) ↦
                          d46 ◀ ᵛ() ;
                          d47 ◀
                            (case 1ν (from (upd (upd new with d41 ↦
                                     case 1ν (d41 ◁ (,)) of (d39, d40) ↦
                                     d39 ◀
                                       (case 1ν (from (upd (upd new with d34 ↦ d34 ◁ E 1↑ ◀ →3) with u35 ↦
                                            u35 ; ᵛE 1∞ ())) of (s36, e37) ↦
                                        case 1ν e37 of E 1∞ u38 ↦ u38 ; s36) ;
                                     d40 ◀ ᵛ()) with u42 ↦
                                  u42 ; ᵛE 1∞ ())) of (s43, e44) ↦
                             case 1ν e44 of E 1∞ u45 ↦ u45 ; s43)) with u49 ↦
                       u49 ; ᵛE 1∞ ())) of (s50, e51) ↦
                  case 1ν e51 of E 1∞ u52 ↦ u52 ; s50) ;
               d54 ◀ ᵛ()) with u56 ↦
            u56 ; ᵛE 1∞ ())) of (s57, e58) ↦
       case 1ν e58 of E 1∞ u59 ↦ u59 ; s57)
    ∘ (→5 ◀ [])
    [case 1ν (from (upd (upd new with d27 ↦
              d27 ◁ Inl ◀
                (case 1ν (from (upd (upd new with d22 ↦
                         d22 ◁ (λx14 1∞ ↦
                           x14 ;
                           case 1ν (from (upd (upd new with d17 ↦
                                   d17 ◁ E 1↑ ◀ (upd new with d2 ↦ d2 ◁ E 1ν)) with u18 ↦
                                u18 ; ᵛE 1∞ ())) of (s19, e20) ↦
                           case 1ν e20 of E 1∞ u21 ↦ u21 ; s19)) with u23 ↦
                      u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
                 case 1ν e25 of E 1∞ u26 ↦ u26 ; s24)) with u28 ↦
           u28 ; ᵛE 1∞ ())) of (s29, e30) ↦
      case 1ν e30 of E 1∞ u31 ↦ u31 ; s29]
  typed: false
  basis: model
- id: type-0142
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (→3 ◀ [])
    ∘ ([] ;
       case 1ν (from (upd (upd new with d1571 ↦ d1571 ◁ E 1↑^2 ◀ ᵛ()) with u1572 ↦ u1572 ; ᵛE 1∞ ())) of (s1573, e1574) ↦
       case 1ν e1574 of E 1∞ u1575 ↦ u1575 ; s1573)
    ∘ (case 1ν [] of (s1566, e1567) ↦ case 1ν e1567 of E 1∞ u1568 ↦ u1568 ; s1566)
    ∘ (from [])
    ∘ (upd [] with u1565 ↦ u1565 ; ᵛE 1∞ ())
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ ([] ◀ ᵛ())
    ∘ (case 1ν [] of (s1550, e1551) ↦ case 1ν e1551 of E 1∞ u1552 ↦ u1552 ; s1550)
    ∘ (from [])
    ∘ (upd [] with u1549 ↦ (u1549 ◁ () ; ᵛ()) ; ᵛE 1∞ ())
    ∘ (upd [] with d1538 ↦
         case 1ν (case 1ν (from (upd d1538 with u1541 ↦ u1541 ; ᵛE 1∞ ())) of (s1542, e1543) ↦
            case 1ν e1543 of E 1∞ u1544 ↦ u1544 ; s1542) of E 1ν x1545 ↦
         x1545)
    ∘ (upd [] with d1535 ↦ d1535)
    ∘ (upd [] with d1517 ↦ d1517)
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ (to [])
    [case 1ν (case 1ν (from (upd (upd new with d1443 ↦ d1443 ◁ Inl ◁ (λx1448 1ν ↦ x1448)) with u1451 ↦
              u1451 ; ᵛE 1∞ ())) of (s1452, e1453) ↦
         case 1ν e1453 of E 1∞ u1454 ↦ u1454 ; s1452) of {
        Inl x1457 ↦ →7 ◀ →5 ;
          case 1ν (from (upd (upd new with d1465 ↦ d1465 ◁ E 1ν ◀ (x1457 ᵛ() ; ᵛ())) with u1466 ↦
               u1466 ; ᵛE 1∞ ())) of (s1467, e1468) ↦
          case 1ν e1468 of E 1∞ u1469 ↦ u1469 ; s1467,
        Inr x1458 ↦ case 1ν (from (upd (upd new with d1474 ↦ d1474 ◁ E 1ν ◀ (x1458 ; →7 ◀ →5 ; ᵛ())) with u1475 ↦
             u1475 ; ᵛE 1∞ ())) of (s1476, e1477) ↦
        case 1ν e1477 of E 1∞ u1478 ↦ u1478 ; s1476}]
  typed: false
  basis: stuck
- id: type-0143
  command: |-
    []
    ∘ (case 1ν [] of {Inl x186 ↦ x186, Inr x187 ↦ x187})
    ∘ (case 1ν [] of (s183, e184) ↦ case 1ν e184 of E 1∞ u185 ↦ u185 ; s183)
    ∘ (from [])
    ∘ (upd [] with u182 ↦ u182 ; ᵛE 1∞ ())
    ∘ (upd [] with d173 ↦
         case 1ν (from (upd d173 with u176 ↦ u176 ; ᵛE 1∞ ())) of (s177, e178) ↦
         case 1ν e178 of E 1∞ u179 ↦ u179 ; s177)
    ∘ op {}⟨Inr (ᵛλx5 1↑^2 ↦
           case 1ν (from (upd (upd new with d8 ↦ d8 ◁ E 1↑^2 ◀ (x5 ; new)) with u9 ↦ u9 ; ᵛE 1∞ ())) of (s10, e11) ↦
           case 1ν e11 of E 1∞ u12 ↦ u12 ; s10) ❟ []⟩
    ∘ op {3}⟨□3 ❟ []⟩
    [→3 ◁∘ (upd new with d30 ↦ d30) ◁ ()]
  typed: true
  type: 1 1↑^2⊸ !1↑^2 (1 ⋉ ⌊1⌋1ν)
  basis: coq
- id: type-0144
  command: |-
    case 1ν (from (upd (upd new with d52 ↦
            d52 ◀
              (upd new with d2 ↦
                 d2 ◀
                   (case 1ν (from (upd (upd new with d37 ↦
                            d37 ◁ E 1ν ◀
                              (upd new with d7 ↦
                                 case 1ν (from (upd (upd new with d32 ↦
                                         d32 ◁ E 1ν ◀
                                           (upd new with d12 ↦
                                            d12 ◁∘
                                            (case 1ν (d7 ◁ (,)) of (x15, x16) ↦
                                            upd new with d17 ↦
                                            d17 ◀
                                            (case 1ν (from (upd (upd new with d27 ↦
                                            case 1ν (d27 ◁ (,)) of (d25, d26) ↦
                                            d25 ◀ (x15 ◁∘ (upd new with d24 ↦ d24)) ; d26 ◀ (x16 ◀ ᵛ())) with u28 ↦
                                            u28 ; ᵛE 1∞ ())) of (s29, e30) ↦
                                            case 1ν e30 of E 1∞ u31 ↦ u31 ; s29)))) with u33 ↦
                                      u33 ; ᵛE 1∞ ())) of (s34, e35) ↦
                                 case 1ν e35 of E 1∞ u36 ↦ u36 ; s34)) with u38 ↦
                         u38 ; ᵛE 1∞ ())) of (s39, e40) ↦
                    case 1ν e40 of E 1∞ u41 ↦ u41 ; s39) ;
                 (ᵛλx44 1ν ↦ x44) (upd new with d47 ↦ d47 ◀ ᵛ())) ;
            ᵛ()) with u59 ↦
         u59 ; ᵛE 1∞ ())) of (s60, e61) ↦
    case 1ν e61 of E 1∞ u62 ↦ u62 ; s60
  typed: true
  type: '!1ν ((1 ⊗ 1) ⋉ !1ν ((⌊1⌋1ν ⊗ 1) ⋉ 1)) ⋉ (1 ⋉ 1)'
  basis: coq
- id: type-0145
  command: |-
    []
    ∘ ((ᵛλx0 1↑^2 ↦
            case 1ν (from (upd (upd new with d147 ↦
                    d147 ◁ E 1ν ◀
                      (case 1ν (from (upd (upd (upd new with d115 ↦
                                  case 1ν (from (upd (upd new with d129 ↦
                                          case 1ν (d129 ◁ (,)) of (d127, d128) ↦
                                          d127 ◀
                                            (d115 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d120 ↦ d120 ◁ E 1↑^2 ◀ x0) with u121 ↦
                                            u121 ; ᵛE 1∞ ())) of (s122, e123) ↦
                                            case 1ν e123 of E 1∞ u124 ↦ u124 ; s122) ;
                                            ᵛ()) ;
                                          d128 ◀ ᵛ()) with u130 ↦
                                       u130 ; ᵛE 1∞ ())) of (s131, e132) ↦
                                  case 1ν e132 of E 1∞ u133 ↦ u133 ; s131) with d136 ↦
                               case 1ν d136 of (x137, x138) ↦ x138 ; x137) with u143 ↦
                            u143 ; ᵛE 1∞ ())) of (s144, e145) ↦
                       case 1ν e145 of E 1∞ u146 ↦ u146 ; s144)) with u148 ↦
                 u148 ; ᵛE 1∞ ())) of (s149, e150) ↦
            case 1ν e150 of E 1∞ u151 ↦ u151 ; s149)
         [])
    ∘ op {14}⟨E 1∞ □14 ❟ []⟩
    ∘ (upd [] with d74 ↦ d74)
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s44, e45) ↦ case 1ν e45 of E 1∞ u46 ↦ u46 ; d74)
    ∘ (from [])
    ∘ (upd [] with u43 ↦ u43 ; ᵛE 1∞ ())
    ∘ op {7, 8}⟨(□7, □8) ❟ []⟩
    ∘ ([] ; →8 ◀ ᵛ())
    ∘ (→7 ◀ [])
    ∘ (case 1ν [] of (s37, e38) ↦ case 1ν e38 of E 1∞ u39 ↦ u39 ; s37)
    ∘ (from [])
    ∘ (upd [] with u36 ↦ u36 ; ᵛE 1∞ ())
    ∘ op {12}⟨E 1↑ □12 ❟ []⟩
    ∘ (→12 ◀ [])
    ∘ ([] ; ᵛ())
    ∘ ([] ◁ ())
    [→14]
  typed: false
  basis: stuck
- id: type-0146
  command: |-
    []
    ∘ op {67}⟨□67 ❟ []⟩
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s30, e31) ↦ case 1ν e31 of E 1∞ u32 ↦ u32 ; s30)
    ∘ (from [])
    ∘ (upd [] with u29 ↦ u29 ; ᵛE 1∞ ())
    ∘ op {31}⟨□31 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→31 ◁∘ [])
    ∘ (to [])
    ∘ ([] ◁ ())
    ∘ (→67 ◁∘ [])
    [upd {1}⟨□1 ❟ →1⟩ with d14 ↦ d14]
  typed: true
  type: 1 ⋉ (1 ⋉ 1)
  basis: coq
- id: type-0147
  command: |-
    []
    ∘ (case 1ν [] of (s74, e75) ↦ case 1ν e75 of E 1∞ u76 ↦ u76 ; s74)
    ∘ (from [])
    ∘ (upd [] with u73 ↦ u73 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s69, e70) ↦ case 1ν e70 of E 1∞ u71 ↦ u71 ; s69)
    ∘ (from [])
    ∘ (upd [] with u68 ↦ u68 ; ᵛE 1∞ ())
    ∘ op {9}⟨E 1ν □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ op {23}⟨□23 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→23 ◀ [])
    ∘ (upd [] with d2 ↦
         case 1ν (from (upd (upd new with d42 ↦
                 case 1ν (d42 ◁ (,)) of (d40, d41) ↦
                 d40 ◀ (upd new with d32 ↦ d32 ◀ ᵛ()) ;
                 d41 ◀
                   (d2 ◁∘
                      (ᵛλx5 ω∞ ↦
                           upd new with d17 ↦
                             d17 ◀
                               ((case 1ν (from (upd x5 with u13 ↦ u13 ; ᵛE 1∞ ())) of (s14, e15) ↦
                                 case 1ν e15 of E 1∞ u16 ↦ u16 ; s14) ;
                                (case 1ν (from (upd x5 with u13 ↦ u13 ; ᵛE 1∞ ())) of (s14, e15) ↦
                                 case 1ν e15 of E 1∞ u16 ↦ u16 ; s14) ;
                                ᵛ()) ;
                             case 1ν (from (upd x5 with u20 ↦ u20 ; ᵛE 1∞ ())) of (s21, e22) ↦
                             case 1ν e22 of E 1∞ u23 ↦ u23 ; s21)
                        (upd new with d8 ↦ d8 ◀ ᵛ()) ;
                    ᵛ((), ()))) with u43 ↦
              u43 ; ᵛE 1∞ ())) of (s44, e45) ↦
         case 1ν e45 of E 1∞ u46 ↦ u46 ; s44)
    [new]
  typed: true
  type: '!1ν !1ν ((1 ⋉ ((1 ⋉ 1) ⊗ (1 ⊗ 1))) ⋉ 1)'
  basis: coq
- id: type-0148
  command: |-
    []
    ∘ (case 1ν [] of (s1134, e1135) ↦ case 1ν e1135 of E 1∞ u1136 ↦ u1136 ; s1134)
    ∘ (from [])
    ∘ (upd [] with u1133 ↦ u1133 ; ᵛE 1∞ ())
    ∘ op {6}⟨({27}⟨((), □27) ❟ →27⟩, □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ op {17}⟨□17 ❟ []⟩
    ∘ (→17 ◀ [])
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s1127, e1128) ↦ case 1ν e1128 of E 1∞ u1129 ↦ (u1129 ◁ () ; ᵛ()) ; s1127)
    ∘ (from [])
    ∘ (upd [] with u1126 ↦ u1126 ; ᵛE 1∞ ())
    ∘ op {23, 24}⟨(□23, □24) ❟ []⟩
    ∘ ([] ; →24 ◀ ᵛ())
    ∘ (→23 ◀ [])
    ∘ (case 1ν [] of (s1120, e1121) ↦ case 1ν e1121 of E 1∞ u1122 ↦ u1122 ; s1120)
    ∘ (from [])
    ∘ (upd [] with u1119 ↦ u1119 ; ᵛE 1∞ ())
    ∘ op {28, 29}⟨(□28, □29) ❟ []⟩
    ∘ ([] ; →29 ◀ ᵛ())
    ∘ (→28 ◀ [])
    ∘ (case 1ν [] of (s1113, e1114) ↦ case 1ν e1114 of E 1∞ u1115 ↦ u1115 ; s1113)
    ∘ (from [])
    ∘ (upd [] with u1112 ↦ u1112 ; ᵛE 1∞ ())
    ∘ op {33}⟨E 1↑ □33 ❟ []⟩
    ∘ ([] ◀ (upd new with d1094 ↦ d1094))
    [→33]
  typed: false
  basis: stuck
- id: type-0149
  command: |-
    []
    ∘ ((ᵛλx0 1ν ↦
            case 1ν x0 of E 1ν x31 ↦
            case 1ν (from (upd (upd new with d63 ↦
                    d63 ◁ E 1ν ◀
                      (case 1ν (from (upd (upd new with d58 ↦
                                 d58 ◁ (λx39 ω↑ ↦
                                   case 1ν (case 1ν (from (upd x31 with u35 ↦ u35 ; ᵛE 1∞ ())) of (s36, e37) ↦
                                      case 1ν e37 of E 1∞ u38 ↦ u38 ; s36) of (x47, x48) ↦
                                   x47 ;
                                   x48 ;
                                   case 1ν (from (upd (upd new with d53 ↦ d53 ◁ E ω↑ ◀ ᵛ()) with u54 ↦
                                        u54 ; ᵛE 1∞ ())) of (s55, e56) ↦
                                   case 1ν e56 of E 1∞ u57 ↦ u57 ; s55)) with u59 ↦
                              u59 ; ᵛE 1∞ ())) of (s60, e61) ↦
                         case 1ν e61 of E 1∞ u62 ↦ u62 ; s60)
                        ((ᵛλx40 1ν ↦
                             case 1ν (from (upd x40 with u43 ↦ u43 ; ᵛE 1∞ ())) of (s44, e45) ↦
                             case 1ν e45 of E 1∞ u46 ↦ u46 ; s44)
                          (to ᵛ()))) with u64 ↦
                 u64 ; ᵛE 1∞ ())) of (s65, e66) ↦
            case 1ν e66 of E 1∞ u67 ↦ u67 ; s65)
         [])
    ∘ (case 1ν [] of (s28, e29) ↦ case 1ν e29 of E 1∞ u30 ↦ u30 ; s28)
    ∘ (from [])
    ∘ (upd [] with u27 ↦ u27 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (upd [] with d17 ↦ case 1ν d17 of (x18, x19) ↦ x19 ◀ ᵛ() ; x18 ◀ ᵛ())
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ ([] (ᵛE 1ν ()))
    ∘ (case 1ν [] of (s12, e13) ↦ case 1ν e13 of E 1∞ u14 ↦ u14 ; s12)
    ∘ (from [])
    ∘ (upd [] with u11 ↦ u11 ; ᵛE 1∞ ())
    ∘ op {9}⟨□9 ❟ []⟩
    [→9 ◁ (λx9 ω∞ ↦ →7 ◁∘ (upd new with d6 ↦ d6 ◁ (,)))]
  typed: true
  type: '!1ν !ω↑ 1'
  basis: coq
- id: type-0150
  command: |-
    []
    ∘ (case 1ν [] of (s1265, e1266) ↦ case 1ν e1266 of E 1∞ u1267 ↦ u1267 ; s1265)
    ∘ (from [])
    ∘ (upd [] with u1264 ↦ u1264 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (ᵛ() ◀ [])
    ∘ (case 1ν [] of (s1260, e1261) ↦ case 1ν e1261 of E 1∞ u1262 ↦ u1262 ; s1260)
    ∘ (from [])
    ∘ (upd [] with u1259 ↦ u1259 ; ᵛE 1∞ ())
    ∘ op {9}⟨Inl □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ op {23}⟨□23 ❟ []⟩
    ∘ ([] ; ᵛ((), ()))
    ∘ (→23 ◀ [])
    ∘ op {}⟨E 1↑^2 ((), ()) ❟ []⟩
    [(ᵛλx1204 ω∞ ↦ ᵛ()) ᵛ()]
  typed: false
  basis: stuck
- id: type-0151
  command: |-
    (ᵛλx0 1ν ↦ x0 ; upd new with d16 ↦ d16 ◁∘ to ᵛ() ; ᵛ())
      (case 1ν (from (upd (upd new with d3 ↦ d3 ◀ ᵛ()) with u8 ↦ u8 ; ᵛE 1∞ ())) of (s9, e10) ↦
       case 1ν e10 of E 1∞ u11 ↦ u11 ; ᵛ())
  typed: false
  basis: model
- id: type-0152
  command: |-
    []
    ∘ op {15}⟨□15 ❟ []⟩
    ∘ (case 1ν [] of (s65, e66) ↦ case 1ν e66 of E 1∞ u67 ↦ u67 ; s65)
    ∘ (from [])
    ∘ (upd [] with u64 ↦ u64 ; ᵛE 1∞ ())
    ∘ op {25}⟨□25 ❟ []⟩
    ∘ (→25 ◀ [])
    ∘ ([] ◀ (ᵛ() ; ᵛ()))
    ∘ ([] ◁ E 1∞)
    [→15]
  typed: true
  type: '!1∞ 1 ⋉ 1'
  basis: coq
- id: type-0153
  command: |-
    upd new with d2 ↦
      upd new with d9 ↦
        d9 ◀
          (case ω∞ (from (upd (upd (upd (upd new with d5 ↦ d5) with d19 ↦ d19) with d22 ↦
                   d22 ◁∘ to (d2 ◁∘ (upd new with d8 ↦ d8) ◁∘ (upd new with d14 ↦ d14) ◁ ()) ; ᵛ()) with u29 ↦
                u29 ; ᵛE 1∞ ())) of (s30, e31) ↦
           case 1ν e31 of E 1∞ u32 ↦ u32 ; s30)
  typed: false
  basis: model
- id: type-0154
  command: |-
    []
    ∘ (case 1ν [] of (s13, e14) ↦ case 1ν e14 of E 1∞ u15 ↦ u15 ; s13)
    ∘ (from [])
    ∘ (upd [] with u12 ↦ u12 ; ᵛE 1∞ ())
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (→3 ◁∘ [])
    ∘ op {}⟨() ❟ []⟩
    ∘ ([] ; ᵛ())
    [ᵛ()]
  typed: true
  type: '1'
  basis: coq
- id: type-0155
  command: |-
    case 1ν (from (upd (upd new with d20 ↦
            case 1ν (d20 ◁ (,)) of (d18, d19) ↦
            d18 ◀ (upd new with d2 ↦ d2 ◁ (,)) ;
            d19 ◀
              (case 1ν (from (upd (upd new with d7 ↦ d7 ◀ ᵛ() ; ᵛ()) with u14 ↦ u14 ; ᵛE 1∞ ())) of (s15, e16) ↦
               case 1ν e16 of E 1∞ u17 ↦ u17 ; s15)) with u21 ↦
         u21 ; ᵛE ω↑ ())) of (s22, e23) ↦
    case 1ν e23 of E 1∞ u24 ↦ u24 ; s22
  typed: false
  basis: stuck
- id: type-0156
  command: |-
    upd (upd new with d2 ↦
         d2 ◁∘
           (upd new with d7 ↦
              case 1ν (from (upd (upd new with d8 ↦ d8 ◁ E 1ν ◀ d7) with u9 ↦ u9 ; ᵛE 1∞ ())) of (s10, e11) ↦
              case 1ν e11 of E 1∞ u12 ↦ u12 ; s10)) with d15 ↦
      case 1↑ d15 of E 1ν x16 ↦ x16
  typed: false
  basis: model
- id: type-0157
  command: |-
    upd new with d10 ↦
      d10 ◁∘
        (upd (upd new with d9 ↦ d9) with d15 ↦
           upd new with d16 ↦
             case 1ν (from (upd (upd new with d38 ↦
                     case 1ν (d38 ◁ (,)) of (d36, d37) ↦
                     d36 ◀ ᵛ() ;
                     d37 ◀
                       (d16 ◀ d15 ;
                        case 1ν (from (upd (upd new with d31 ↦
                                case 1ν (d31 ◁ (,)) of (d29, d30) ↦
                                d29 ◀
                                  (case 1ν (from (upd (upd new with d24 ↦
                                           (d24 ◁ () ; ᵛ()) ◁ E 1↑^2 ◀
                                            (upd new with d21 ↦
                                            d21 ◀ (upd new with d2 ↦ d2 ◀ ᵛ() ; ᵛ()))) with u25 ↦
                                        u25 ; ᵛE 1∞ ())) of (s26, e27) ↦
                                   case 1ν e27 of E 1∞ u28 ↦ u28 ; s26) ;
                                d30 ◀ ᵛ()) with u32 ↦
                             u32 ; ᵛE 1∞ ())) of (s33, e34) ↦
                        case 1ν e34 of E 1∞ u35 ↦ u35 ; s33)) with u39 ↦
                  u39 ; ᵛE 1∞ ())) of (s40, e41) ↦
             case 1ν e41 of E 1∞ u42 ↦ u42 ; s40)
  typed: false
  basis: stuck
- id: type-0158
  command: |-
    []
    ∘ op {}⟨() ❟ []⟩
    ∘ op {19}⟨□19 ❟ []⟩
    ∘ op {}⟨→19 ❟ []⟩
    ∘ (to [])
    ∘ op {21}⟨□21 ❟ []⟩
    ∘ (→21 ◀ [])
    ∘ (case 1ν [] of (s169, e170) ↦ case 1↑ e170 of E 1∞ u171 ↦ u171 ; s169)
    ∘ (from [])
    ∘ (upd [] with u168 ↦ u168 ; ᵛE 1∞ ())
    ∘ op {25}⟨Inr □25 ❟ []⟩
    ∘ (→25 ◀ [])
    ∘ (case 1ν [] of (s164, e165) ↦ case 1ν e165 of E 1∞ u166 ↦ u166 ; s164)
    ∘ (from [])
    ∘ (upd [] with u163 ↦ u163 ; ᵛE 1∞ ())
    ∘ op {27}⟨□27 ❟ []⟩
    ∘ ([] ◀
         (case 1ν (from (upd (upd new with d157 ↦
                  d157 ◁ Inl ◀
                    (case 1ν (from (upd (upd new with d152 ↦ d152 ◁ E 1↑^2 ◀ ᵛ()) with u153 ↦
                          u153 ; ᵛE 1∞ ())) of (s154, e155) ↦
                     case 1ν e155 of E 1∞ u156 ↦ u156 ; s154)) with u158 ↦
               u158 ; ᵛE 1∞ ())) of (s159, e160) ↦
          case 1ν e160 of E 1∞ u161 ↦ u161 ; s159))
    [→27 ◁ Inr]
  typed: false
  basis: model
- id: type-0159
  command: |-
    []
    ∘ (upd [] with d143 ↦
         upd (case 1ν (from (upd (upd new with d146 ↦ d146 ◀ d143) with u151 ↦ u151 ; ᵛE 1∞ ())) of (s152, e153) ↦
            case 1ν e153 of E 1∞ u154 ↦ u154 ; s152) with d157 ↦
           d157)
    ∘ op {}⟨Inr (Inl ()) ❟ []⟩
    ∘ op {5}⟨(□5, ()) ❟ []⟩
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ (case 1ν [] of (s138, e139) ↦ case 1ν e139 of E 1∞ u140 ↦ u140 ; s138)
    ∘ (from [])
    ∘ (upd [] with u137 ↦ u137 ; ᵛE 1∞ ())
    ∘ op {11, 12}⟨(□11, □12) ❟ []⟩
    ∘ ([] ;
       →12 ◀
         (→7 ◀ ᵛ() ;
          case 1ν (from (upd (upd new with d129 ↦
                  d129 ◁ (λx107 1ν ↦
                    x107 ;
                    case 1ν (from (upd (upd new with d124 ↦
                            d124 ◁ E 1↑ ◀
                              (case 1ν (from (upd (upd new with d119 ↦
                                       case 1ν (d119 ◁ (,)) of (d117, d118) ↦
                                       d117 ◀ (upd new with d110 ↦ d110 ◀ (→5 ◁∘ new) ; ᵛ()) ;
                                       d118 ◀ ᵛ()) with u120 ↦
                                    u120 ; ᵛE 1∞ ())) of (s121, e122) ↦
                               case 1ν e122 of E 1∞ u123 ↦ u123 ; s121)) with u125 ↦
                         u125 ; ᵛE 1∞ ())) of (s126, e127) ↦
                    case 1ν e127 of E 1∞ u128 ↦ u128 ; s126)) with u130 ↦
               u130 ; ᵛE 1∞ ())) of (s131, e132) ↦
          case 1ν e132 of E 1∞ u133 ↦ u133 ; s131))
    ∘ (→11 ◀ [])
    ∘ (case 1ν [] of (s100, e101) ↦ case 1ν e101 of E 1∞ u102 ↦ u102 ; s100)
    ∘ (from [])
    ∘ (upd [] with u99 ↦ u99 ; ᵛE 1∞ ())
    ∘ op {14}⟨□14 ❟ []⟩
    [→14 ◁ Inl ◀
        (case 1ν (from (upd (upd new with d93 ↦ d93 ◁ E 1↑^2 ◀ {}⟨() ❟ ()⟩) with u94 ↦ u94 ; ᵛE 1∞ ())) of (s95, e96) ↦
         case 1ν e96 of E 1∞ u97 ↦ u97 ; s95)]
  typed: true
  type: (1 ⊕ (1 ⊕ 1)) ⋉ ((1 ⊗ 1) ⋉ (1 ⋉ ((!1↑^2 (1 ⋉ 1) ⊕ 1) ⊗ (1 1ν⊸ !1↑ ((⌊1⌋1ν ⋉ 1) ⊗ 1)))))
  basis: coq
- id: type-0160
  command: |-
    []
    ∘ ((ᵛλx731 ω↑ ↦
            case 1ν (case 1ν (from (upd (upd new with d790 ↦
                       case 1ν (d790 ◁ (,)) of (x793, x794) ↦
                       case 1ν (x794 ◁ (,)) of (x797, x798) ↦
                       x793 ◁ E ω↑ ◀ ᵛ() ;
                       x798 ◀ ᵛ() ;
                       case 1ν (x797 ◁∘ (upd new with d809 ↦ d809) ◁ (,)) of (x816, x817) ↦
                       x816 ◁∘ (upd new with d823 ↦ d823) ◁∘ (upd new with d826 ↦ d826) ◀ ᵛ() ;
                       x817 ◁∘ (upd new with d820 ↦ d820) ◁∘ (upd new with d829 ↦ d829) ◁∘
                         (upd new with d836 ↦ d836) ◁∘
                         to ᵛ() ;
                       ᵛ()) with u843 ↦
                    u843 ; u843 ; ᵛE 1∞ ())) of (s844, e845) ↦
               case 1ν e845 of E 1∞ u846 ↦ u846 ; s844) of (x847, x848) ↦
            case 1ν x848 of (x849, x850) ↦
            case 1ν x849 of (x851, x852) ↦ x850 ; x851 ; case 1ν x847 of E ω↑ x857 ↦ x852)
         [])
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (→3 ◀ [])
    ∘ (case 1ν [] of (s782, e783) ↦ case 1ν e783 of E 1∞ u784 ↦ u784 ; s782)
    ∘ (from [])
    ∘ (upd [] with u781 ↦ u781 ; ᵛE 1∞ ())
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ op {7}⟨□7 ❟ []⟩
    [→7 ◁∘ (ᵛλx766 1ν ↦ x766) new ◁ Inl ◁∘ (upd new with d771 ↦ d771 ◀ ᵛ())]
  typed: false
  basis: model
- id: type-0161
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ ([] ;
       case 1ν (from (upd (upd new with d55 ↦
               case 1ν (d55 ◁ (,)) of (d53, d54) ↦
               d53 ◀
                 (case 1ν (from (upd (upd new with d48 ↦
                          case 1ν (d48 ◁ (,)) of (d46, d47) ↦
                          d46 ◀ ᵛ() ;
                          d47 ◀
                            (case 1ν (from (upd (upd new with d41 ↦
                                     case 1ν (d41 ◁ (,)) of (d39, d40) ↦
                                     d39 ◀
                                       (case 1ν (from (upd (upd new with d34 ↦ d34 ◁ E 1↑ ◀ →3) with u35 ↦
                                            u35 ; ᵛE 1∞ ())) of (s36, e37) ↦
                                        case 1ν e37 of E 1∞ u38 ↦ u38 ; s36) ;
                                     d40 ◀ ᵛ()) with u42 ↦
                                  u42 ; ᵛE 1∞ ())) of (s43, e44) ↦
                             case 1ν e44 of E ων u45 ↦ u45 ; s43)) with u49 ↦
                       u49 ; ᵛE 1∞ ())) of (s50, e51) ↦
                  case 1ν e51 of E 1∞ u52 ↦ u52 ; s50) ;
               d54 ◀ ᵛ()) with u56 ↦
            u56 ; ᵛE 1∞ ())) of (s57, e58) ↦
       case 1ν e58 of E 1∞ u59 ↦ u59 ; s57)
    ∘ (→5 ◀ [])
    [case 1ν (from (upd (upd new with d27 ↦
              d27 ◁ Inl ◀
                (case 1ν (from (upd (upd new with d22 ↦
                         d22 ◁ (λx14 1∞ ↦
                           x14 ;
                           case 1ν (from (upd (upd new with d17 ↦
                                   d17 ◁ E 1↑ ◀ (upd new with d2 ↦ d2 ◁ E 1ν)) with u18 ↦
                                u18 ; ᵛE 1∞ ())) of (s19, e20) ↦
                           case 1ν e20 of E 1∞ u21 ↦ u21 ; s19)) with u23 ↦
                      u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
                 case 1ν e25 of E 1∞ u26 ↦ u26 ; s24)) with u28 ↦
           u28 ; ᵛE 1∞ ())) of (s29, e30) ↦
      case 1ν e30 of E 1∞ u31 ↦ u31 ; s29]
  typed: false
  basis: stuck
- id: type-0162
  command: |-
    (ᵛλx0 1ν ↦
         case 1ν x0 of {
           Inl x16 ↦ case 1ν x0 of {Inl x18 ↦ x18 ; x16 ; ᵛ(), Inr x19 ↦ x16 ; x19},
           Inr x17 ↦ case ων x0 of {Inl x26 ↦ x17, Inr x27 ↦ x17 ; ᵛ()}})
      ((ᵛλx1 ων ↦
           case 1ν (from (upd (upd new with d11 ↦ d11 ◁ Inr ◀ (case ων x1 of (x9, x10) ↦ ᵛ())) with u12 ↦
                u12 ; ᵛE 1∞ ())) of (s13, e14) ↦
           case 1ν e14 of E 1∞ u15 ↦ u15 ; s13)
        (case 1ν (from (upd (upd new with d4 ↦ case 1ν (d4 ◁ (,)) of (d2, d3) ↦ d2 ◀ ᵛ() ; d3 ◀ ᵛ()) with u5 ↦
              u5 ; ᵛE 1∞ ())) of (s6, e7) ↦
         case 1ν e7 of E 1∞ u8 ↦ u8 ; s6))
  typed: false
  basis: model
- id: type-0163
  command: |-
    []
    ∘ (case 1ν [] of (s48, e49) ↦ case 1ν e49 of E 1∞ u50 ↦ u50 ; s48)
    ∘ (from [])
    ∘ (upd [] with u47 ↦ u47 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ ((ᵛλx27 1ν ↦
            (case 1ν (from (upd (upd new with d41 ↦ d41 ◁ (λx40 ω∞ ↦ x27)) with u42 ↦ u42 ; ᵛE 1∞ ())) of (s43, e44) ↦
               case 1ν e44 of E 1∞ u45 ↦ u45 ; s43)
              ᵛ())
         [])
    ∘ (case 1↑ [] of (s37, e38) ↦ case 1ν e38 of E 1∞ u39 ↦ u39 ; s37)
    ∘ (from [])
    ∘ (upd [] with u36 ↦ u36 ; ᵛE 1∞ ())
    ∘ (case 1ν [] of (s31, e32) ↦ case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)
    ∘ (from [])
    ∘ (upd [] with u30 ↦ u30 ; ᵛE 1∞ ())
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→7 ◁∘ [])
    ∘ (to [])
    ∘ op {11}⟨(□11, ()) ❟ []⟩
    ∘ ([] ◀ ᵛ())
    [→11 ◁∘ {1}⟨□1 ❟ →1⟩]
  typed: false
  basis: model
- id: type-0164
  command: |-
    []
    ∘ (case 1ν [] of (s861, e862) ↦ case 1ν e862 of E 1∞ u863 ↦ u863 ; s861)
    ∘ (from [])
    ∘ (upd [] with u860 ↦ u860 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1∞ □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s856, e857) ↦ case 1ν e857 of E 1∞ u858 ↦ u858 ; s856)
    ∘ (from [])
    ∘ (upd [] with u855 ↦ u855 ; ᵛE 1∞ ())
    ∘ op {10}⟨({}⟨() ❟ ()⟩, □10) ❟ []⟩
    ∘ (→10 ◀ [])
    ∘ (case 1ν [] of (s849, e850) ↦ case 1ν e850 of E 1∞ u851 ↦ u851 ; s849)
    ∘ (from [])
    ∘ (upd [] with u848 ↦ u848 ; ᵛE 1∞ ())
    ∘ op {14}⟨Inl □14 ❟ []⟩
    ∘ (→14 ◀ [])
    ∘ op {22}⟨Inr □22 ❟ []⟩
    ∘ (case 1ν [] of (s844, e845) ↦ case 1ν e845 of E 1∞ u846 ↦ u846 ; s844)
    ∘ (from [])
    ∘ (upd [] with u843 ↦ u843 ; u843 ; ᵛE 1∞ ())
    ∘ op {20}⟨E 1ν □20 ❟ []⟩
    ∘ (→20 ◀ [])
    ∘ ([] ◁ (,))
    [→22]
  typed: false
  basis: model
- id: type-0165
  command: |-
    []
    ∘ (upd [] with d1497 ↦ d1497)
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s1492, e1493) ↦ case 1ν e1493 of E 1∞ u1494 ↦ u1494 ; s1492)
    ∘ (from [])
    ∘ (upd [] with u1491 ↦ u1491 ; ᵛE 1∞ ())
    ∘ op {7}⟨E 1ν □7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ ([] ; ᵛ())
    ∘ (→3 ◀ [])
    ∘ (case 1ν [] of (s1485, e1486) ↦ case 1ν e1486 of E 1∞ u1487 ↦ u1487 ; s1485)
    ∘ (from [])
    ∘ (upd [] with u1484 ↦ u1484 ; ᵛE 1∞ ())
    ∘ op {11}⟨E 1ν □11 ❟ []⟩
    ∘ (→11 ◀ [])
    ∘ op {13}⟨□13 ❟ []⟩
    ∘ (→13 ◁∘ [])
    [(ᵛλx1427 ω∞ ↦
           upd new with d1453 ↦
             d1453 ◀
               (case 1ν (from (upd x1427 with u1449 ↦ u1449 ; ᵛE 1∞ ())) of (s1450, e1451) ↦
                case 1ν e1451 of E 1∞ u1452 ↦ u1452 ; s1450) ;
             ᵛ())
        (upd (upd (upd new with d1430 ↦ ᵛ() ◁ (,)) with d1435 ↦ d1435) with d1438 ↦
           case 1ν d1438 of (x1439, x1440) ↦ x1439 ◀ ᵛ() ; x1440 ◀ ᵛ())]
  typed: false
  basis: stuck
- id: type-0166
  command: |-
    (ᵛλx0 1ν ↦
         (case 1ν (from (upd (upd new with d71 ↦
                    d71 ◁ (λx37 1↑ ↦
                      case 1ν x0 of (x39, x40) ↦
                      x40 ;
                      upd x39 with d43 ↦
                        case 1ν (case 1ν (from (upd d43 with u46 ↦ u46 ; ᵛE 1∞ ())) of (s47, e48) ↦
                           case 1ν e48 of E 1∞ u49 ↦ u49 ; s47) of (x50, x51) ↦
                        x50 ;
                        x51 ;
                        case 1ν (from (upd (upd new with d64 ↦
                                d64 ◁ (λx56 ω∞ ↦
                                  case 1ν (from (upd (upd new with d59 ↦ d59 ◁ E 1↑^2 ◀ x37 ᵛ()) with u60 ↦
                                       u60 ; ᵛE 1∞ ())) of (s61, e62) ↦
                                  case 1ν e62 of E 1∞ u63 ↦ u63 ; s61)) with u65 ↦
                             u65 ; ᵛE 1∞ ())) of (s66, e67) ↦
                        case 1ν e67 of E 1∞ u68 ↦ u68 ; s66)) with u72 ↦
                 u72 ; ᵛE 1∞ ())) of (s73, e74) ↦
            case 1ν e74 of E 1∞ u75 ↦ u75 ; s73)
           (ᵛλx38 ω∞ ↦ x38))
      ((ᵛλx1 1↑^2 ↦
           case 1ν (from (upd (upd new with d32 ↦
                   case 1ν (d32 ◁ (,)) of (d30, d31) ↦
                   d30 ◀
                     (upd new with d3 ↦
                        to (case 1ν (from (upd (upd new with d25 ↦
                                 case 1ν (d25 ◁ (,)) of (d23, d24) ↦
                                 d23 ◀ ᵛ() ;
                                 d24 ◀
                                   (d3 ◁ (λx6 1ν ↦
                                      case 1ν (from (upd (upd new with d16 ↦
                                            case 1ν (d16 ◁ (,)) of (d14, d15) ↦
                                            d14 ◀
                                            (x6 ;
                                            case 1ν (from (upd (upd new with d9 ↦ d9 ◁ E 1↑^2 ◀ x1) with u10 ↦
                                            u10 ; ᵛE 1∞ ())) of (s11, e12) ↦
                                            case 1ν e12 of E 1∞ u13 ↦ u13 ; s11) ;
                                            d15 ◀ ᵛ()) with u17 ↦
                                           u17 ; ᵛE 1∞ ())) of (s18, e19) ↦
                                      case 1ν e19 of E 1∞ u20 ↦ u20 ; s18) ;
                                    ᵛ())) with u26 ↦
                              u26 ; ᵛE 1∞ ())) of (s27, e28) ↦
                         case 1ν e28 of E 1∞ u29 ↦ u29 ; s27)) ;
                   d31 ◀ ᵛ()) with u33 ↦
                u33 ; ᵛE 1∞ ())) of (s34, e35) ↦
           case 1ν e35 of E 1∞ u36 ↦ u36 ; s34)
        (ᵛλx2 1ν ↦ x2))
  typed: true
  type: (1 1ν⊸ !1↑^2 (1 1ν⊸ 1) ⊗ 1) ⋉ (1 ω∞⊸ !1↑^2 1)
  basis: coq
- id: type-0167
  command: |-
    []
    ∘ (case 1ν [] of (s1134, e1135) ↦ case 1ν e1135 of E 1∞ u1136 ↦ u1136 ; s1134)
    ∘ (from [])
    ∘ (upd [] with u1133 ↦ u1133 ; ᵛE 1∞ ())
    ∘ op {6}⟨({27}⟨((), □27) ❟ →27⟩, □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ op {17}⟨□17 ❟ []⟩
    ∘ (→17 ◀ [])
    ∘ op {}⟨() ❟ []⟩
    ∘ (case ω∞ [] of (s1127, e1128) ↦ case 1ν e1128 of E 1∞ u1129 ↦ u1129 ; s1127)
    ∘ (from [])
    ∘ (upd [] with u1126 ↦ u1126 ; ᵛE 1∞ ())
    ∘ op {23, 24}⟨(□23, □24) ❟ []⟩
    ∘ ([] ; →24 ◀ ᵛ())
    ∘ (→23 ◀ [])
    ∘ (case 1ν [] of (s1120, e1121) ↦ case 1ν e1121 of E 1∞ u1122 ↦ u1122 ; s1120)
    ∘ (from [])
    ∘ (upd [] with u1119 ↦ u1119 ; ᵛE 1∞ ())
    ∘ op {28, 29}⟨(□28, □29) ❟ []⟩
    ∘ ([] ; →29 ◀ ᵛ())
    ∘ (→28 ◀ [])
    ∘ (case 1ν [] of (s1113, e1114) ↦ case 1ν e1114 of E 1∞ u1115 ↦ u1115 ; s1113)
    ∘ (from [])
    ∘ (upd [] with u1112 ↦ u1112 ; ᵛE 1∞ ())
    ∘ op {33}⟨E 1↑ □33 ❟ []⟩
    ∘ ([] ◀ (upd new with d1094 ↦ d1094))
    [→33]
  typed: true
  type: ((1 ⊗ 1) ⋉ ⌊1⌋1ν) ⊗ ((1 ⋉ ((!1↑ (1 ⋉ ⌊1⌋1ν) ⊗ 1) ⊗ 1)) ⋉ 1)
  basis: coq
- id: type-0168
  command: |-
    (ᵛλx0 ων ↦
         case 1ν x0 of {
           Inl x16 ↦ case 1ν x0 of {Inl x18 ↦ x18 ; x16 ; ᵛ(), Inr x19 ↦ x16 ; x19},
           Inr x17 ↦ case ων x0 of {Inl x26 ↦ x17, Inr x27 ↦ x17 ; ᵛ()}})
      ((ᵛλx1 ων ↦
           case 1ν (from (upd (upd new with d11 ↦ d11 ◁ Inr ◀ (case ων e14 of (x9, x10) ↦ ᵛ())) with u12 ↦
                u12 ; ᵛE 1∞ ())) of (s13, e14) ↦
           case 1ν e14 of E 1∞ u15 ↦ u15 ; s13)
        (case 1ν (from (upd (upd new with d4 ↦ case 1ν (d4 ◁ (,)) of (d2, d3) ↦ d2 ◀ ᵛ() ; d3 ◀ ᵛ()) with u5 ↦
              u5 ; ᵛE 1∞ ())) of (s6, e7) ↦
         case 1ν e7 of E 1∞ u8 ↦ u8 ; s6))
  typed: false
  basis: stuck
- id: type-0169
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (→3 ◀ [])
    ∘ ([] ;
       case 1ν (from (upd (upd new with d1571 ↦ d1571 ◁ E 1↑^2 ◀ ᵛ()) with u1572 ↦ u1572 ; ᵛE 1∞ ())) of (s1573, e1574) ↦
       case 1ν e1574 of E 1∞ u1575 ↦ u1575 ; s1573)
    ∘ (case 1ν [] of (s1566, e1567) ↦ case 1ν e1567 of E 1∞ u1568 ↦ u1568 ; s1566)
    ∘ (from [])
    ∘ (upd [] with u1565 ↦ u1565 ; ᵛE 1∞ ())
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ ([] ◀ ᵛ())
    ∘ (case 1ν [] of (s1550, e1551) ↦ case 1ν e1551 of E 1∞ u1552 ↦ u1552 ; s1550)
    ∘ (from [])
    ∘ (upd [] with u1549 ↦ u1549 ; ᵛE 1∞ ())
    ∘ (upd [] with d1538 ↦
         case 1ν (case 1ν (from (upd d1538 with u1541 ↦ u1541 ; ᵛE 1∞ ())) of (s1542, e1543) ↦
            case 1ν e1543 of E 1∞ u1544 ↦ u1544 ; s1542) of E 1ν x1545 ↦
         x1545)
    ∘ (upd [] with d1535 ↦ d1535)
    ∘ (upd [] with d1517 ↦ d1517)
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ (to [])
    ∘ (case 1ν [] of {
         Inl x1457 ↦ →7 ◀ →5 ;
           case 1ν (from (upd (upd new with d1465 ↦ d1465 ◁ E 1ν ◀ (x1457 ᵛ() ; ᵛ())) with u1466 ↦
                u1466 ; ᵛE 1∞ ())) of (s1467, e1468) ↦
           case 1ν e1468 of E 1∞ u1469 ↦ u1469 ; s1467,
         Inr x1458 ↦ case 1ν (from (upd (upd new with d1474 ↦ d1474 ◁ E 1ν ◀ (x1458 ; →7 ◀ →5 ; ᵛ())) with u1475 ↦
              u1475 ; ᵛE 1∞ ())) of (s1476, e1477) ↦
         case 1ν e1477 of E 1∞ u1478 ↦ u1478 ; s1476})
    ∘ (case 1ν [] of (s1452, e1453) ↦ case 1ν e1453 of E 1∞ u1454 ↦ u1454 ; s1452)
    ∘ (from [])
    ∘ (upd [] with u1451 ↦ u1451 ; ᵛE 1∞ ())
    ∘ op {9}⟨□9 ❟ []⟩
    [→9 ◁ Inl ◁ (λx1448 1ν ↦ x1448)]
  typed: true
  type: '!1↑^2 1 ⋉ 1'
  basis: coq
- id: type-0170
  command: |-
    []
    ∘ (case 1ν [] of (s23, e24) ↦ case 1ν e24 of E 1∞ u25 ↦ u25 ; s23)
    ∘ (from [])
    ∘ (upd [] with u22 ↦ u22 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inr □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s18, e19) ↦ case 1ν e19 of E 1∞ u20 ↦ u20 ; s18)
    ∘ (from [])
    ∘ (upd [] with u17 ↦ u17 ; ᵛE 1∞ ())
    ∘ op {9}⟨E 1↑^2 □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (s13, e14) ↦ case 1ν e14 of E 1∞ u15 ↦ u15 ; s13)
    [ᵛ(Inr (Inr ()), E 1∞ ())]
  typed: true
  type: 1 ⊕ !1↑^2 (1 ⊕ (1 ⊕ 1))
  basis: coq
- id: type-0171
  command: |-
    []
    ∘ ((ᵛλx1209 ω∞ ↦
            case 1ν (from (upd (upd new with d1255 ↦
                    d1255 ◁ E 1↑ ◀
                      (case 1ν (case 1ν (from (upd x1209 with u1247 ↦ u1247 ; ᵛE 1∞ ())) of (s1248, e1249) ↦
                          case 1ν e1249 of E 1∞ u1250 ↦ u1250 ; s1248) of E 1ν x1251 ↦
                       ᵛ() ; x1209)) with u1256 ↦
                 u1256 ; ᵛE 1∞ ())) of (s1257, e1258) ↦
            case 1ν e1258 of E 1∞ u1259 ↦ u1259 ; s1257)
         [])
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→3 ◀ [])
    ∘ (case 1ν [] of (s1227, e1228) ↦ case 1ν e1228 of E 1∞ u1229 ↦ u1229 ; s1227)
    ∘ (from [])
    ∘ (upd [] with u1226 ↦ u1226 ; ᵛE 1∞ ())
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ ([] ; ᵛ())
    [→5 ◁∘ (upd new with d1217 ↦ d1217 ◁ E 1ν) ◁ ()]
  typed: false
  basis: model
- id: type-0172
  command: |-
    []
    ∘ (case 1ν [] of (s24, e25) ↦ case 1ν e25 of E 1∞ u26 ↦ u26 ; s24)
    ∘ (from [])
    ∘ (upd [] with u23 ↦ u23 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s19, e20) ↦ case 1ν e20 of E 1∞ u21 ↦ u21 ; s19)
    ∘ (from [])
    ∘ (upd [] with u18 ↦ u18 ; ᵛE 1∞ ())
    ∘ op {9}⟨E 1ν □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (s14, e15) ↦ case 1ν e15 of E 1∞ u16 ↦ u16 ; s14)
    ∘ (from [])
    ∘ (upd [] with u13 ↦ u13 ; ᵛE 1∞ ())
    ∘ op {11}⟨□11 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ ([] ◀ ᵛ())
    [→9 ◁∘ new ◁ Inr]
  typed: false
  basis: stuck
- id: type-0173
  command: |-
    []
    ∘ (upd [] with d68 ↦
         case 1ν d68 of (x69, x70) ↦ case 1ν (x70 (ᵛE 1ν ())) of (x115, x116) ↦ x69 ; x116)
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s63, e64) ↦ case 1ν e64 of E 1∞ u65 ↦ u65 ; s63)
    ∘ (from [])
    ∘ (upd [] with u62 ↦ u62 ; ᵛE 1∞ ())
    ∘ op {8}⟨((), □8) ❟ []⟩
    ∘ (→8 ◀ [])
    ∘ (case 1ν [] of (s56, e57) ↦ case 1ν e57 of E 1∞ u58 ↦ u58 ; s56)
    ∘ (from [])
    ∘ (upd [] with u55 ↦ u55 ; ᵛE 1∞ ())
    ∘ (upd [] with d49 ↦ d49 ◁ (λx52 ω↑ ↦ ᵛ((), ())))
    ∘ op {10}⟨□10 ❟ []⟩
    [case 1ν (→10 ◁∘
          (case 1ν (from (upd (upd new with d32 ↦
                     d32 ◁ (λx10 1ν ↦
                       case 1ν x10 of E 1↑ x13 ↦
                       case 1ν (→3 ◁ Inr ◁ (,)) of (x15, x16) ↦
                       x16 ◀ ᵛ() ; x15 ◁∘ (x13 ; upd new with d21 ↦ d21) ◀ ᵛ() ; new)) with u33 ↦
                  u33 ; ᵛE 1∞ ())) of (s34, e35) ↦
             case 1ν e35 of E 1∞ u36 ↦ u36 ; s34)
            (ᵛE 1↑ ()) ◁∘
          (upd new with d39 ↦
             case 1ν (from (upd (upd new with d40 ↦ d40 ◁ E 1ν ◀ d39) with u41 ↦ u41 ; ᵛE 1∞ ())) of (s42, e43) ↦
             case 1ν e43 of E 1∞ u44 ↦ u44 ; s42)) of E 1ν x45 ↦
      x45]
  typed: false
  basis: model
- id: type-0174
  command: |-
    []
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s1387, e1388) ↦ case ων e1388 of E 1∞ u1389 ↦ u1389 ; s1387)
    ∘ (from [])
    ∘ (upd [] with u1386 ↦ u1386 ; ᵛE 1∞ ())
    ∘ op {5, 6}⟨(□5, □6) ❟ []⟩
    ∘ ([] ; →6 ◀ ᵛE 1ν (E 1↑^2 {9}⟨□9 ❟ →9⟩))
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s1380, e1381) ↦ case 1ν e1381 of E 1∞ u1382 ↦ u1382 ; s1380)
    ∘ (from [])
    ∘ (upd [] with u1379 ↦ u1379 ; ᵛE 1∞ ())
    ∘ op {10}⟨E 1↑ □10 ❟ []⟩
    ∘ (→10 ◀ [])
    ∘ op {12}⟨□12 ❟ []⟩
    ∘ ((case 1ν (from (upd (upd new with d1366 ↦
                  d1366 ◁ (λx1186 ω∞ ↦
                    case 1ν (→12 ◁ (,)) of (x1347, x1348) ↦
                    x1348 ◀ ᵛ() ;
                    case 1ν (x1347 ◁ (,)) of (x1355, x1356) ↦
                    x1355 ◀ ᵛ() ; x1356 ◁ (λx1361 1ν ↦ x1361 ; ᵛ()))) with u1367 ↦
               u1367 ; ᵛE 1∞ ())) of (s1368, e1369) ↦
          case 1ν e1369 of E 1∞ u1370 ↦ u1370 ; s1368)
         [])
    ∘ op {16}⟨Inr □16 ❟ []⟩
    ∘ ([] ◁ E ω↑)
    [→16]
  typed: false
  basis: model
- id: type-0175
  command: |-
    []
    ∘ (case 1ν [] of (s59, e60) ↦ case 1ν e60 of E 1∞ u61 ↦ u61 ; s59)
    ∘ (from [])
    ∘ (upd [] with u58 ↦ u58 ; ᵛE 1∞ ())
    ∘ op {6}⟨((), □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ (case 1ν [] of (s52, e53) ↦ case 1ν e53 of E 1∞ u54 ↦ u54 ; s52)
    ∘ (from [])
    ∘ (upd [] with u51 ↦ u51 ; ᵛE 1∞ ())
    ∘ op {11}⟨((), □11) ❟ []⟩
    ∘ (→11 ◀ [])
    ∘ (case 1ν [] of (s43, e44) ↦ case 1ν e44 of E 1∞ u45 ↦ u45 ; s43)
    ∘ (from [])
    ∘ (upd [] with u42 ↦ u42 ; ᵛE 1∞ ())
    ∘ op {13}⟨□13 ❟ []⟩
    ∘ ([] ;
       case 1ν (from (upd (upd new with d16 ↦ d16 ◀ ᵛ() ; ᵛ()) with u23 ↦ u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
       case 1ν e25 of E 1∞ u26 ↦ u26 ; s24)
    ∘ (→13 ◁∘ [])
    ∘ (to [])
    ∘ (upd [] with d7 ↦ d7 ◀ ᵛ() ; ᵛ())
    [new]
  typed: true
  type: 1 ⊗ (1 ⊗ (1 ⋉ 1))
  basis: coq
- id: type-0176
  command: |-
    []
    ∘ (case 1ν [] of (s66, e67) ↦ case 1ν e67 of E 1∞ u68 ↦ u68 ; s66)
    ∘ (from [])
    ∘ (upd [] with u65 ↦ u65 ; ᵛE 1∞ ())
    ∘ op {5}⟨E ω∞ □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ op {15}⟨□15 ❟ []⟩
    ∘ (→15 ◀ [])
    [case 1ν ((ᵛλx6 1↑ ↦
             case 1ν (case 1ν (from (upd (upd new with d3 ↦ d3 ◀ ᵛInr ()) with u9 ↦ u9 ; ᵛE 1∞ ())) of (s10, e11) ↦
                case 1ν e11 of E 1∞ u12 ↦ u12 ; s10) of {
               Inl x13 ↦ x13 ;
                 case 1ν (from (upd (upd new with d17 ↦ d17 ◁ E 1↑ ◀ x6) with u18 ↦
                      u18 ; u18 ; ᵛE 1∞ ())) of (s19, e20) ↦
                 case 1ν e20 of E 1∞ u21 ↦ u21 ; s19,
               Inr x14 ↦ x14 ;
               case 1ν (from (upd (upd new with d24 ↦ d24 ◁ E 1↑ ◀ x6) with u25 ↦ u25 ; ᵛE 1∞ ())) of (s26, e27) ↦
               case 1ν e27 of E 1∞ u28 ↦ u28 ; s26})
          ᵛ()) of E 1↑ x44 ↦
      case 1ν (from (upd (upd new with d59 ↦
              d59 ◁ (λx46 1∞ ↦
                x46 ;
                case 1ν (from (upd (upd new with d54 ↦
                        d54 ◁ E 1ν ◀
                          (case 1ν (from (upd (upd new with d49 ↦ d49 ◁ E 1↑ ◀ x44) with u50 ↦
                                u50 ; ᵛE 1∞ ())) of (s51, e52) ↦
                           case 1ν e52 of E 1∞ u53 ↦ u53 ; s51)) with u55 ↦
                     u55 ; ᵛE 1∞ ())) of (s56, e57) ↦
                case 1ν e57 of E 1∞ u58 ↦ u58 ; s56)) with u60 ↦
           u60 ; ᵛE 1∞ ())) of (s61, e62) ↦
      case 1ν e62 of E 1∞ u63 ↦ u63 ; s61]
  typed: false
  basis: model
- id: type-0177
  command: |-
    []
    ∘ (case 1ν [] of (s46, e47) ↦ case 1ν e47 of E 1∞ u48 ↦ u48 ; s46)
    ∘ (from [])
    ∘ (upd [] with u45 ↦ u45 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν () ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (to [])
    ∘ (case 1ν [] of (s41, e42) ↦ case 1ν e42 of E 1∞ u43 ↦ u43 ; s41)
    ∘ (from [])
    ∘ (upd [] with u40 ↦ u40 ; ᵛE 1∞ ())
    ∘ op {9, 10}⟨(□9, □10) ❟ []⟩
    ∘ ([] ;
       →10 ◀
         (case 1ν (from (upd {}⟨() ❟ ()⟩ with u27 ↦ u27 ; ᵛE 1∞ ())) of (s28, e29) ↦
          case 1ν e29 of E 1∞ u30 ↦ u30 ; s28))
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (s34, e35) ↦ case 1ν e35 of E 1∞ u36 ↦ u36 ; s34)
    ∘ (from [])
    ∘ (upd [] with u33 ↦ u33 ; ᵛE 1∞ ())
    ∘ op {12}⟨□12 ❟ []⟩
    ∘ ([] ◀ ᵛInr ())
    [→12 ◁ E 1∞]
  typed: false
  basis: model
- id: type-0178
  command: |-
    upd (upd new with d2 ↦
         d2 ◁∘
           (ᵛλx5 1ν ↦ case 1ν (x5 ◁ () ; ᵛ()) of {Inl x9 ↦ x9, Inr x10 ↦ x10 ᵛ() ; to ᵛ()})
             (ᵛInr (ᵛλx6 1ν ↦ x6 ; ᵛ())) ;
         (ᵛλx17 ω∞ ↦ x17) (ᵛInl ())) with d20 ↦
      case 1ν d20 of {Inl x21 ↦ x21, Inr x22 ↦ x22}
  typed: false
  basis: stuck
- id: type-0179
  command: |-
    (case 1ν (from (upd (upd new with d2 ↦
             d2 ◁ () ;
             (ᵛλx7 1ν ↦
                  (ᵛλx20 1ν ↦
                       (case 1ν (from (upd x20 with u32 ↦ u32 ; ᵛE 1∞ ())) of (s33, e34) ↦
                        case 1ν e34 of E 1∞ u35 ↦ u35 ; s33) ;
                       ᵛ())
                    (case 1ν x7 of E 1ν x21 ↦ upd x21 with d25 ↦ d25 ◀ ᵛ() ; ᵛ()))
               ((ᵛλx8 1ν ↦
                    case 1ν (from (upd (upd new with d15 ↦ d15 ◁ E 1ν ◀ (upd x8 with d14 ↦ d14)) with u16 ↦
                         u16 ; ᵛE 1∞ ())) of (s17, e18) ↦
                    case 1ν e18 of E 1∞ u19 ↦ u19 ; s17)
                 (upd new with d11 ↦ d11))) with u40 ↦
          u40 ; ᵛE 1∞ ())) of (s41, e42) ↦
     case 1ν e42 of E 1∞ u43 ↦ u43 ; s41) ;
    case 1ν (from (upd (upd new with d67 ↦
            d67 ◁ E 1∞ ◀
              (case 1ν (from (upd (upd new with d62 ↦
                       d62 ◁ Inr ◀
                         (case 1ν (from (upd (upd new with d48 ↦
                                  d48 ◁∘ (upd new with d51 ↦ d51 ◀ ᵛ() ; ᵛ())) with u58 ↦
                               u58 ; ᵛE 1∞ ())) of (s59, e60) ↦
                          case 1ν e60 of E 1∞ u61 ↦ u61 ; s59)) with u63 ↦
                    u63 ; ᵛE 1∞ ())) of (s64, e65) ↦
               case 1ν e65 of E 1∞ u66 ↦ u66 ; s64)) with u68 ↦
         u68 ; ᵛE 1∞ ())) of (s69, e70) ↦
    case 1ν e70 of E 1∞ u71 ↦ u71 ; s69
  typed: true
  type: '!1∞ (1 ⊕ 1)'
  basis: coq
- id: type-0180
  command: |-
    []
    ∘ ((ᵛλx2188 1ν ↦
            case 1ν (from (upd x2188 with u2251 ↦ u2251 ; ᵛE 1∞ ())) of (s2252, e2253) ↦
            case 1ν e2253 of E 1∞ u2254 ↦ u2254 ; s2252)
         [])
    ∘ (case 1ν [] of (x2243, x2244) ↦ x2244 ; x2243 ; to ᵛ())
    ∘ (case 1ν [] of (s2240, e2241) ↦ case 1ν e2241 of E 1∞ u2242 ↦ u2242 ; s2240)
    ∘ (from [])
    ∘ (upd [] with u2239 ↦ u2239 ; ᵛE 1∞ ())
    ∘ op {}⟨((), ()) ❟ []⟩
    ∘ (case 1ν [] of {Inl x2233 ↦ x2233, Inr x2234 ↦ x2234 ; ᵛ()})
    ∘ (case 1ν [] of (s2226, e2227) ↦ case 1ν e2227 of E 1∞ u2228 ↦ u2228 ; s2226)
    ∘ (from [])
    ∘ (upd [] with u2225 ↦ u2225 ; ᵛE 1∞ ())
    ∘ (upd [] with d2212 ↦
         case 1ν d2212 of {Inl x2213 ↦ x2213 ; ᵛ(), Inr x2214 ↦ case 1ν x2214 of E 1ν x2217 ↦ x2217})
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s2205, e2206) ↦ case 1ν e2206 of E 1∞ u2207 ↦ u2207 ; s2205)
    ∘ (from [])
    ∘ (upd [] with u2204 ↦ u2204 ; ᵛE 1∞ ())
    ∘ op {7}⟨Inr □7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ ([] ; ᵛE 1ν ())
    [→3 ◁ Inl ◁ ()]
  typed: true
  type: '1'
  basis: coq
- id: type-0181
  command: |-
    (ᵛλx0 ων ↦
         case 1ν x0 of {
           Inl x16 ↦ case 1ν x0 of {Inl x18 ↦ x18 ; x16 ; ᵛ(), Inr x19 ↦ x16 ; x19},
           Inr x17 ↦ case ων x0 of {Inl x26 ↦ x17, Inr x27 ↦ x17 ; ᵛ()}})
      ((ᵛλx1 ων ↦
           case 1ν (from (upd (upd new with d11 ↦ d11 ◁ Inr ◀ (case ων x1 of (x9, x10) ↦ ᵛ())) with u12 ↦
                u12 ; ᵛE 1∞ ())) of (s13, e14) ↦
           case 1ν e14 of E 1∞ u15 ↦ u15 ; s13)
        (case 1ν (from (upd (upd new with d4 ↦ case 1ν (d4 ◁ (,)) of (d2, d3) ↦ d2 ◀ ᵛ() ; d3 ◀ ᵛ()) with u5 ↦
              u5 ; ᵛE 1∞ ())) of (s6, e7) ↦
         case 1ν e7 of E 1∞ u8 ↦ u8 ; s6))
  typed: true
  type: '1'
  basis: coq
- id: type-0182
  command: |-
    []
    ∘ (case 1ν [] of (s95, e96) ↦ case 1ν e96 of E 1∞ u97 ↦ u97 ; s95)
    ∘ (from [])
    ∘ (upd [] with u94 ↦ ᵛE 1∞ ())
    ∘ op {5}⟨E ω↑ □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ ((case 1ν (from (upd (upd new with d88 ↦
                  d88 ◁ (λx73 1ν ↦
                    (case 1ν (from (upd (upd new with d70 ↦ d70 ◁ ()) with u82 ↦ u82 ; ᵛE 1∞ ())) of (s83, e84) ↦
                     case 1ν e84 of E 1∞ u85 ↦ u85 ; s83) ;
                    case 1ν (from (upd x73 with u76 ↦ u76 ; ᵛE 1∞ ())) of (s77, e78) ↦
                    case 1ν e78 of E 1∞ u79 ↦ u79 ; s77)) with u89 ↦
               u89 ; ᵛE 1∞ ())) of (s90, e91) ↦
          case 1ν e91 of E 1∞ u92 ↦ u92 ; s90)
         [])
    ∘ op {}⟨({}⟨((), ()) ❟ ()⟩, {}⟨() ❟ ()⟩) ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (case 1ν [] of (s63, e64) ↦ case 1ν e64 of E 1∞ u65 ↦ u65 ; s63)
    ∘ (from [])
    ∘ (upd [] with u62 ↦ u62 ; ᵛE 1∞ ())
    ∘ op {15}⟨□15 ❟ []⟩
    ∘ ([] ◀ ᵛ())
    [(ᵛλx39 1ν ↦ x39 ; →15) ᵛ()]
  typed: false
  basis: model
- id: type-0183
  command: |-
    []
    ∘ (case 1ν [] of (s46, e47) ↦ case 1ν e47 of E 1∞ u48 ↦ u48 ; s46)
    ∘ (from [])
    ∘ (upd [] with u45 ↦ u45 ; ᵛE 1∞ ())
    ∘ (upd [] with d28 ↦
         case 1ν d28 of (x29, x30) ↦
         (case 1ν (from (upd x29 with u33 ↦ u33 ; ᵛE 1∞ ())) of (s34, e35) ↦
            case 1ν e35 of E 1∞ u36 ↦ u36 ; s34)
           ᵛ() ;
         case 1ν x30 of E 1ν x41 ↦ x41)
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s23, e24) ↦ case 1ν e24 of E 1∞ u25 ↦ u25 ; s23)
    ∘ (from [])
    ∘ (upd [] with u22 ↦ u22 ; ᵛE 1∞ ())
    ∘ op {8}⟨({}⟨ᵛλx11 1ν ↦ x11 ❟ ()⟩, □8) ❟ []⟩
    ∘ (→8 ◀ [])
    ∘ (case 1ν [] of (s16, e17) ↦ case 1ν e17 of E 1∞ u18 ↦ u18 ; s16)
    ∘ (from [])
    ∘ (upd [] with u15 ↦ u15 ; ᵛE 1∞ ())
    ∘ op {12}⟨E 1ν □12 ❟ []⟩
    ∘ (→12 ◀ [])
    [→3 ◁ ()]
  typed: true
  type: '1'
  basis: coq
- id: type-0184
  command: |-
    []
    ∘ (case 1ν [] of (s39, e40) ↦ case 1ν e40 of E 1∞ u41 ↦ u41 ; s39)
    ∘ (from [])
    ∘ (upd [] with u38 ↦ u38 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inl □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ ((ᵛλx36 1ν ↦ x36) [])
    ∘ (case 1ν [] of (s33, e34) ↦ case 1ν e34 of E 1∞ u35 ↦ u35 ; s33)
    ∘ (from [])
    ∘ (upd [] with u32 ↦ u32 ; ᵛE 1∞ ())
    ∘ op {}⟨Inl () ❟ []⟩
    [case 1ν (ᵛInr ()) of {Inl x28 ↦ x28, Inr x29 ↦ x29}]
  typed: true
  type: (1 ⊕ 1) ⊕ 1
  basis: coq
- id: type-0185
  command: |-
    case 1ν (from (upd (upd new with d56 ↦
            d56 ◁ E 1↑^2 ◀
              (ᵛλx0 1↑ ↦
                   (ᵛλx10 1ν ↦
                        case 1ν x10 of E 1↑ x16 ↦
                        case 1ν (from (upd (upd new with d51 ↦
                                d51 ◁ (λx18 1↑ ↦
                                  case 1ν (from (upd (upd new with d46 ↦
                                          d46 ◁ (λx19 1ν ↦
                                            x19 ;
                                            case 1ν (from (upd (upd new with d41 ↦
                                            case 1ν (d41 ◁ (,)) of (d39, d40) ↦
                                            (case 1ν (from (upd (upd (to ᵛ()) with d1000 ↦
                                            d1000 ;
                                            d39 ◀
                                            (case 1ν (from (upd (upd new with d22 ↦ d22 ◁ E 1↑ ◀ x16) with u23 ↦
                                            u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
                                            case 1ν e25 of E 1∞ u26 ↦ u26 ; s24)) with u1001 ↦
                                            u1001 ; ᵛE 1∞ ())) of (s1002, e1003) ↦
                                            case 1ν e1003 of E 1∞ u1004 ↦ u1004 ; s1002) ;
                                            d40 ◀
                                            (case 1ν (from (upd (upd new with d34 ↦
                                            d34 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d29 ↦
                                            d29 ◁ E 1↑ ◀ (x18 ; ᵛ())) with u30 ↦
                                            u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
                                            case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)) with u35 ↦
                                            u35 ; ᵛE 1∞ ())) of (s36, e37) ↦
                                            case 1ν e37 of E 1∞ u38 ↦ u38 ; s36)) with u42 ↦
                                            u42 ; ᵛE 1∞ ())) of (s43, e44) ↦
                                            case 1ν e44 of E 1∞ u45 ↦ u45 ; s43)) with u47 ↦
                                       u47 ; ᵛE 1∞ ())) of (s48, e49) ↦
                                  case 1ν e49 of E 1∞ u50 ↦ u50 ; s48)) with u52 ↦
                             u52 ; ᵛE 1∞ ())) of (s53, e54) ↦
                        case 1ν e54 of E 1∞ u55 ↦ u55 ; s53)
                     (case 1ν (from (upd (upd new with d11 ↦ d11 ◁ E 1↑ ◀ x0) with u12 ↦ u12 ; ᵛE 1∞ ())) of (s13, e14) ↦
                      case 1ν e14 of E 1∞ u15 ↦ u15 ; s13))
                (ᵛλx1 ω∞ ↦
                   case 1ν (from (upd (upd new with d5 ↦ d5 ◁ (λx2 1ν ↦ x2 ; x1)) with u6 ↦
                        u6 ; ᵛE 1∞ ())) of (s7, e8) ↦
                   case 1ν e8 of E 1∞ u9 ↦ u9 ; s7)) with u57 ↦
         u57 ; ᵛE 1∞ ())) of (s58, e59) ↦
    case 1ν e59 of E 1∞ u60 ↦ u60 ; s58
  typed: false
  basis: model
- id: type-0186
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ ([] ;
       case 1ν (from (upd (upd new with d55 ↦
               case 1ν (d55 ◁ (,)) of (d53, d54) ↦
               d53 ◀
                 (case 1ν (from (upd (upd new with d48 ↦
                          case 1ν (d48 ◁ (,)) of (d46, d47) ↦
                          d46 ◀ ᵛ() ;
                          d47 ◀
                            (case 1ν (from (upd (upd new with d41 ↦
                                     case 1ν (d41 ◁ (,)) of (d39, d40) ↦ ᵛ() ; d40 ◀ ᵛ()) with u42 ↦
                                  u42 ; ᵛE 1∞ ())) of (s43, e44) ↦
                             case 1ν e44 of E 1∞ u45 ↦ u45 ; s43)) with u49 ↦
                       u49 ; ᵛE 1∞ ())) of (s50, e51) ↦
                  case 1ν e51 of E 1∞ u52 ↦ u52 ; s50) ;
               d54 ◀ ᵛ()) with u56 ↦
            u56 ; ᵛE 1∞ ())) of (s57, e58) ↦
       case 1ν e58 of E 1∞ u59 ↦ u59 ; s57)
    ∘ (→5 ◀ [])
    [case 1ν (from (upd (upd new with d27 ↦
              d27 ◁ Inl ◀
                (case 1ν (from (upd (upd new with d22 ↦
                         d22 ◁ (λx14 1∞ ↦
                           x14 ;
                           case 1ν (from (upd (upd new with d17 ↦
                                   d17 ◁ E 1↑ ◀ (upd new with d2 ↦ d2 ◁ E 1ν)) with u18 ↦
                                u18 ; ᵛE 1∞ ())) of (s19, e20) ↦
                           case 1ν e20 of E 1∞ u21 ↦ u21 ; s19)) with u23 ↦
                      u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
                 case 1ν e25 of E 1∞ u26 ↦ u26 ; s24)) with u28 ↦
           u28 ; ᵛE 1∞ ())) of (s29, e30) ↦
      case 1ν e30 of E 1∞ u31 ↦ u31 ; s29]
  typed: false
  basis: stuck
- id: type-0187
  command: |-
    case 1ν (from (upd (upd new with d56 ↦
            d56 ◁ E 1↑^2 ◀
              (ᵛλx0 1↑ ↦
                   (ᵛλx10 1ν ↦
                        case 1ν x10 of E 1↑ x16 ↦
                        case 1ν (from (upd (upd new with d51 ↦
                                d51 ◁ (λx18 1↑ ↦
                                  case 1ν (from (upd (upd new with d46 ↦
                                          d46 ◁ (λx19 1ν ↦
                                            x19 ;
                                            case 1ν (from (upd (upd new with d41 ↦
                                            case 1ν (d41 ◁ (,)) of (d39, d40) ↦
                                            d39 ◀
                                            (case 1ν (from (upd (upd new with d22 ↦ d22 ◁ E 1↑ ◀ x16) with u23 ↦
                                            u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
                                            case 1ν e25 of E 1∞ u26 ↦ u26 ; s24) ;
                                            d40 ◀
                                            (case 1ν (from (upd (upd new with d34 ↦
                                            d34 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d29 ↦
                                            d29 ◁ E 1↑ ◀ (x18 ; ᵛ())) with u30 ↦
                                            u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
                                            case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)) with u35 ↦
                                            u35 ; ᵛE 1∞ ())) of (s36, e37) ↦
                                            case 1ν e37 of E 1∞ u38 ↦ u38 ; s36)) with u42 ↦
                                            u42 ; ᵛE 1∞ ())) of (s43, e44) ↦
                                            case 1ν e44 of E 1∞ u45 ↦ u45 ; s43)) with u47 ↦
                                       u47 ; ᵛE 1∞ ())) of (s48, e49) ↦
                                  case 1ν e49 of E 1∞ u50 ↦ u50 ; s48)) with u52 ↦
                             u52 ; ᵛE 1∞ ())) of (s53, e54) ↦
                        case 1ν e54 of E 1∞ u55 ↦ u55 ; s53)
                     (case 1ν (from (upd (upd new with d11 ↦ d11 ◁ E 1↑ ◀ x0) with u12 ↦ u12 ; ᵛE 1∞ ())) of (s13, e14) ↦
                      case 1ν e14 of E 1∞ u15 ↦ u15 ; s13))
                (ᵛλx1 ω∞ ↦
                   case 1ν (from (upd (upd new with d5 ↦ d5 ◁ (λx2 1ν ↦ x1)) with u6 ↦ u6 ; ᵛE 1∞ ())) of (s7, e8) ↦
                   case 1ν e8 of E 1∞ u9 ↦ u9 ; s7)) with u57 ↦
         u57 ; ᵛE 1∞ ())) of (s58, e59) ↦
    case 1ν e59 of E 1∞ u60 ↦ u60 ; s58
  typed: false
  basis: model
- id: type-0188
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→3 ◀ [])
    ∘ (case 1ν [] of (x83, x84) ↦ x84 ; x83)
    ∘ (case 1ν [] of (s80, e81) ↦ case 1ν e81 of E 1∞ u82 ↦ u82 ; s80)
    ∘ (from [])
    ∘ (upd [] with u79 ↦ u79 ; ᵛE 1∞ ())
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ ([] ;
       case 1ν (case 1ν (from (upd (upd new with d34 ↦
                  (case 1ν (from (upd (upd new with d46 ↦
                             d46 ◁ (λx35 1↑ ↦
                               d34 ◀
                                 (case 1ν (from (upd (upd new with d39 ↦ d39 ◁ E 1ν ◀ x35) with u40 ↦
                                       u40 ; ᵛE 1∞ ())) of (s41, e42) ↦
                                  case 1ν e42 of E 1∞ u43 ↦ u43 ; s41) ;
                               ᵛ())) with u47 ↦
                          u47 ; ᵛE 1∞ ())) of (s48, e49) ↦
                     case 1ν e49 of E 1∞ u50 ↦ u50 ; s48)
                    (upd new with d36 ↦ d36)) with u53 ↦
               u53 ; ᵛE 1∞ ())) of (s54, e55) ↦
          case 1ν e55 of E 1∞ u56 ↦ u56 ; s54) of E 1ν x57 ↦
       (case 1ν (from (upd (upd x57 with d61 ↦ d61 ◀ ᵛ()) with u66 ↦ u66 ; ᵛE 1∞ ())) of (s67, e68) ↦
        case 1ν e68 of E 1∞ u69 ↦ u69 ; s67) ;
       ᵛ())
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s27, e28) ↦ case 1ν e28 of E 1∞ u29 ↦ u29 ; s27)
    ∘ (from [])
    ∘ (upd [] with u26 ↦ u26 ; ᵛE 1∞ ())
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ ([] (ᵛInr (Inl ())))
    ∘ (case 1∞ [] of (s21, e22) ↦ case 1ν e22 of E 1∞ u23 ↦ u23 ; s21)
    ∘ (from [])
    ∘ (upd [] with u20 ↦ u20 ; ᵛE 1∞ ())
    [{}⟨ᵛλx10 ω↑ ↦ case 1ν (→7 ◁ (,)) of (x11, x12) ↦ x11 ◀ ᵛ() ; x12 ◀ ᵛ() ❟ ()⟩]
  typed: false
  basis: model
- id: type-0189
  command: |-
    []
    ∘ (case 1ν [] of (s1254, e1255) ↦ case 1ν e1255 of E 1∞ u1256 ↦ u1256 ; s1254)
    ∘ (from [])
    ∘ (upd [] with u1253 ↦ ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (upd [] with d1251 ↦ d1251)
    ∘ (upd [] with d1248 ↦ d1248)
    ∘ (upd [] with d1245 ↦ d1245)
    ∘ (upd [] with d1233 ↦
         d1233 ◀
           (case 1ν (from (upd (upd new with d1236 ↦ d1236 ◁ Inl ◀ ᵛ()) with u1237 ↦ u1237 ; ᵛE 1∞ ())) of (s1238, e1239) ↦
            case 1ν e1239 of E 1∞ u1240 ↦ u1240 ; s1238) ;
         ᵛE 1ν ())
    ∘ op {9, 10}⟨(□9, □10) ❟ []⟩
    ∘ ([] ; →9 ◁ E ων)
    ∘ (→10 ◁∘ [])
    ∘ op {12}⟨□12 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→12 ◀ [])
    ∘ op {14}⟨□14 ❟ []⟩
    ∘ (→14 ◁∘ [])
    ∘ ([] ; upd new with d1221 ↦ d1221)
    [case 1ν ᵛ((), E 1∞ ()) of (s1211, e1212) ↦ case 1ν e1212 of E 1∞ u1213 ↦ u1213 ; s1211]
  typed: false
  basis: model
- id: type-0190
  command: |-
    []
    ∘ (case 1ν [] of (s121, e122) ↦ case 1ν e122 of E 1∞ u123 ↦ u123 ; s121)
    ∘ (from [])
    ∘ (upd [] with u120 ↦ u120 ; ᵛE 1∞ ())
    ∘ op {6}⟨({}⟨Inr () ❟ ()⟩, □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ (case 1ν [] of (s114, e115) ↦ case 1ν e115 of E 1∞ u116 ↦ u116 ; s114)
    ∘ (from [])
    ∘ (upd [] with u113 ↦ u113 ; ᵛE 1∞ ())
    ∘ (upd [] with d99 ↦ d99 ◀ ᵛ())
    ∘ (upd [] with d96 ↦ d96)
    ∘ (upd [] with d93 ↦ d93)
    ∘ op {12}⟨Inl □12 ❟ []⟩
    ∘ (case 1ν [] of (s88, e89) ↦ case 1ν e89 of E 1∞ u90 ↦ u90 ; s88)
    ∘ (from [])
    ∘ op {}⟨() ❟ []⟩
    [ᵛ() ; ᵛE 1∞ ()]
  typed: false
  basis: stuck
- id: type-0191
  command: |-
    []
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ ([] ;
       (ᵛλx36 1ν ↦
            (case 1ν (from (upd x36 with u50 ↦ u50 ; ᵛE 1∞ ())) of (s51, e52) ↦
             case 1ν e52 of E 1∞ u53 ↦ u53 ; s51) ;
            (case 1ν (from (upd (upd (upd (upd (upd new with d47 ↦ d47) with d58 ↦ d58) with d61 ↦ d61) with d64 ↦
                     d64 ◁ () ; ᵛ()) with u71 ↦
                  u71 ; ᵛE 1∞ ())) of (s72, e73) ↦
             case 1ν e73 of E 1∞ u74 ↦ s72) ;
            ᵛ())
         (upd new with d37 ↦ d37 ◁∘ (upd new with d40 ↦ d40) ◀ ᵛ() ; ᵛ()))
    ∘ ([] ◁ (λx9 ω↑ ↦
         (case 1ν (from (upd (upd new with d29 ↦ d29 ◁ (λx10 ω↑ ↦ upd new with d28 ↦ d28)) with u30 ↦
                 u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
            case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)
           (x9 ;
            (case 1ν (from (upd (upd new with d15 ↦ d15 ◀ ᵛ()) with u20 ↦ u20 ; ᵛE 1∞ ())) of (s21, e22) ↦
             case 1ν e22 of E 1∞ u23 ↦ u23 ; s21) ;
            ᵛ())))
    ∘ ([] ◁ Inr)
    [→5]
  typed: false
  basis: model
- id: type-0192
  command: |-
    []
    ∘ op {}⟨() ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (case 1ν [] of (s45, e46) ↦ case 1ν e46 of E 1∞ u47 ↦ u47 ; s45)
    ∘ (from [])
    ∘ (upd [] with u44 ↦ u44 ; ᵛE 1∞ ())
    ∘ (upd [] with d29 ↦
         case 1ν d29 of (x30, x31) ↦
         case 1ν x30 of (x32, x33) ↦ x32 ; case 1ν x33 of E 1↑ x36 ↦ x31 ◀ x36)
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ (case 1ν [] of (s24, e25) ↦ case 1ν e25 of E 1∞ u26 ↦ u26 ; s24)
    ∘ (from [])
    ∘ (upd [] with u23 ↦ u23 ; ᵛE 1∞ ())
    ∘ op {9, 10}⟨(□9, □10) ❟ []⟩
    ∘ ([] ; →10 ◀ →5)
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (s17, e18) ↦ case 1ν e18 of E 1∞ u19 ↦ u19 ; s17)
    ∘ (from [])
    ∘ (upd [] with u16 ↦ u16 ; ᵛE 1∞ ())
    ∘ op {15}⟨((), □15) ❟ []⟩
    ∘ (→15 ◀ [])
    ∘ (case 1ν [] of (s10, e11) ↦ case 1ν e11 of E 1∞ u12 ↦ u12 ; s10)
    ∘ (from [])
    ∘ (upd [] with u9 ↦ u9 ; ᵛE 1∞ ())
    ∘ op {19}⟨E 1↑ □19 ❟ []⟩
    ∘ (→19 ◀ [])
    [ᵛ()]
  typed: true
  type: 1 ⋉ 1
  basis: coq
- id: type-0193
  command: |-
    []
    ∘ (upd [] with d52 ↦
         case 1ν (from (upd (upd new with d53 ↦ d53 ◁ E 1ν ◀ d52) with u54 ↦ u54 ; ᵛE 1∞ ())) of (s55, e56) ↦
         case 1ν (e56 ◁ () ; ᵛ()) of E 1∞ u57 ↦ u57 ; s55)
    ∘ op {}⟨() ❟ []⟩
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of E 1ν x46 ↦ x46)
    [ᵛE 1ν ()]
  typed: false
  basis: stuck
- id: type-0194
  command: |-
    []
    ∘ (case 1ν [] of (s861, e862) ↦ case 1ν e862 of E 1∞ u863 ↦ u863 ; s861)
    ∘ (from [])
    ∘ (upd [] with u860 ↦ u860 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1∞ □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s856, e857) ↦ case 1ν e857 of E 1∞ u858 ↦ u858 ; s856)
    ∘ (from [])
    ∘ (upd [] with u855 ↦ u855 ; ᵛE 1∞ ())
    ∘ op {10}⟨({}⟨() ❟ ()⟩, □10) ❟ []⟩
    ∘ (→10 ◀ [])
    ∘ (case 1ν [] of (s849, e850) ↦ case 1ν e850 of E 1∞ u851 ↦ u851 ; s849)
    ∘ (from [])
    ∘ (upd [] with u848 ↦ u848 ; ᵛE 1∞ ())
    ∘ op {14}⟨Inl □14 ❟ []⟩
    ∘ (→14 ◀ [])
    ∘ op {16}⟨□16 ❟ []⟩
    ∘ (case 1ν [] of (s844, e845) ↦ case 1ν e845 of E 1∞ u846 ↦ u846 ; ᵛ())
    ∘ (from [])
    ∘ (upd [] with u843 ↦ u843 ; ᵛE 1∞ ())
    ∘ op {20}⟨E 1ν □20 ❟ []⟩
    ∘ (→20 ◀ [])
    ∘ ([] ◁ (,))
    [→16 ◁ Inr]
  typed: false
  basis: model
- id: type-0195
  command: |-
    []
    ∘ (case 1ν [] of (s1896, e1897) ↦ case 1ν e1897 of E 1∞ u1898 ↦ u1898 ; ᵛ())
    ∘ (from [])
    ∘ (upd [] with u1895 ↦ u1895 ; ᵛE 1∞ ())
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s1890, e1891) ↦ case 1ν e1891 of E 1∞ u1892 ↦ u1892 ; s1890)
    ∘ (from [])
    ∘ (upd [] with u1889 ↦ u1889 ; ᵛE 1∞ ())
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ (case 1ν [] of E 1↑ x1881 ↦ →5 ◀ (x1881 ◀ ᵛ()))
    ∘ (case 1ν [] of (s1878, e1879) ↦ case 1ν e1879 of E 1∞ u1880 ↦ u1880 ; s1878)
    ∘ (from [])
    ∘ (upd [] with u1877 ↦ u1877 ; ᵛE 1∞ ())
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ (case 1ν [] of (s1872, e1873) ↦ case 1ν e1873 of E 1∞ u1874 ↦ u1874 ; s1872)
    ∘ (from [])
    ∘ (upd [] with u1871 ↦ u1871 ; ᵛE 1∞ ())
    ∘ op {11}⟨E 1↑ □11 ❟ []⟩
    ∘ (→11 ◀ [])
    ∘ (→3 ◁∘ [])
    ∘ (upd [] with d1861 ↦ d1861)
    [{1}⟨□1 ❟ →1⟩]
  typed: false
  basis: model
- id: type-0196
  command: |-
    []
    ∘ ((ᵛλx2188 1ν ↦
            case 1ν (from (upd x2188 with u2251 ↦ u2251 ; ᵛE 1∞ ())) of (s2252, e2253) ↦
            case 1ν e2253 of E 1∞ u2254 ↦ u2254 ; s2252)
         [])
    ∘ (case 1ν [] of (x2243, x2244) ↦ x2244 ; x2243 ; to ᵛ())
    ∘ (case 1ν [] of (s2240, e2241) ↦ case 1ν e2241 of E 1∞ u2242 ↦ u2242 ; s2240)
    ∘ (from [])
    ∘ (upd [] with u2239 ↦ u2239 ; ᵛE 1∞ ())
    ∘ op {}⟨((), ()) ❟ []⟩
    ∘ (case 1ν [] of {Inl x2233 ↦ x2233, Inr x2234 ↦ x2234 ; ᵛ()})
    ∘ (case 1ν [] of (s2226, e2227) ↦ case 1ν e2227 of E 1∞ u2228 ↦ u2228 ; s2226)
    ∘ (from [])
    ∘ (upd [] with u2225 ↦ u2225 ; ᵛE 1∞ ())
    ∘ op {}⟨Inl () ❟ []⟩
    [case 1ν (ᵛInr (E 1ν ())) of {
        Inl x2213 ↦ x2213 ; ᵛ(),
        Inr x2214 ↦ case 1ν x2214 of E 1ν x2217 ↦ x2217}]
  typed: true
  type: '1'
  basis: coq
- id: type-0197
  command: |-
    []
    ∘ (case 1ν [] of (s42, e43) ↦ case 1ν e43 of E 1∞ u44 ↦ u44 ; s42)
    ∘ (from [])
    ∘ (upd [] with u41 ↦ u41 ; ᵛE 1∞ ())
    ∘ op {6}⟨(({}⟨() ❟ ()⟩, {1}⟨□1 ❟ →1⟩), □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ (case 1ν [] of (s35, e36) ↦ case 1ν e36 of E 1∞ u37 ↦ u37 ; s35)
    ∘ (from [])
    ∘ (upd [] with u34 ↦ u34 ; ᵛE 1∞ ())
    ∘ op {10, 11}⟨(□10, □11) ❟ []⟩
    ∘ ([] ; →11 ◀ to (ᵛλx27 1ν ↦ x27 ; ᵛλx30 1ν ↦ x30))
    ∘ (→10 ◀ [])
    ∘ ((ᵛλx13 1ν ↦ upd x13 with d24 ↦ case 1ν d24 of E 1ν x25 ↦ x25) [])
    [{19}⟨E 1ν □19 ❟ E 1ν →19⟩]
  typed: true
  type: ((1 ⋉ 1) ⊗ (1 ⋉ ⌊1⌋1ν)) ⊗ ((!1ν 1 ⋉ ⌊1⌋1ν) ⊗ ((1 1ν⊸ 1 1ν⊸ 1) ⋉ 1))
  basis: coq
- id: type-0198
  command: upd new with d0 ↦ d0 ◁∘ to ((ᵛλx3 ων ↦ x3) (ᵛλx4 1ν ↦ x4 ; ᵛ()))
  typed: true
  type: (1 1ν⊸ 1) ⋉ 1
  basis: coq
- id: type-0199
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s149, e150) ↦ case 1ν e150 of E 1∞ u151 ↦ u151 ; s149)
    ∘ (from [])
    ∘ (upd [] with u148 ↦ u148 ; ᵛE 1∞ ())
    ∘ op {7, 8}⟨(□7, □8) ❟ []⟩
    ∘ ([] ; ᵛ() ◀ (→3 ◁ Inl ◁ (,)))
    ∘ (→7 ◀ [])
    ∘ (case 1ν [] of (s142, e143) ↦ case 1ν e143 of E 1∞ u144 ↦ u144 ; s142)
    ∘ (from [])
    ∘ (upd [] with u141 ↦ u141 ; ᵛE 1∞ ())
    ∘ op {12}⟨Inr □12 ❟ []⟩
    ∘ (→12 ◀ [])
    ∘ op {14}⟨□14 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→14 ◁∘ [])
    ∘ (to [])
    [ᵛ((), Inr (E 1↑ (E 1↑^2 ())))]
  typed: false
  basis: stuck
- id: type-0200
  command: |-
    []
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s62, e63) ↦ case 1ν e63 of E 1∞ u64 ↦ u64 ; s62)
    ∘ (from [])
    ∘ (upd [] with u61 ↦ u61 ; ᵛE 1∞ ())
    ∘ op {8}⟨({}⟨((), ()) ❟ ()⟩, □8) ❟ []⟩
    ∘ (→8 ◀ [])
    ∘ (case 1ν [] of (s55, e56) ↦ case 1ν e56 of E 1∞ u57 ↦ u57 ; s55)
    ∘ (from [])
    ∘ (upd [] with u54 ↦ u54 ; ᵛE 1∞ ())
    ∘ op {12}⟨Inr □12 ❟ []⟩
    ∘ (→12 ◀ [])
    ∘ (case 1ν [] of (s50, e51) ↦ case 1ν e51 of E 1∞ u52 ↦ u52 ; s50)
    ∘ (from [])
    ∘ (upd [] with u49 ↦ u49 ; ᵛE 1∞ ())
    ∘ op {16}⟨Inr □16 ❟ []⟩
    ∘ (→16 ◀ [])
    ∘ (to [])
    ∘ (case 1ν [] of (s45, e46) ↦ case 1ν e46 of E 1∞ u47 ↦ u47 ; s45)
    ∘ (from [])
    ∘ (upd [] with u44 ↦ u44 ; ᵛE 1∞ ())
    ∘ op {20}⟨E 1↑ □20 ❟ []⟩
    ∘ ([] ◀
         (case 1ν (from (upd {}⟨() ❟ ()⟩ with u19 ↦ u19 ; ᵛE 1∞ ())) of (s20, e21) ↦
          case 1ν e21 of E 1∞ u22 ↦ u22 ; s20 ◁ () ; ᵛ()))
    [→20]
  typed: false
  basis: stuck
- id: type-0201
  command: |-
    []
    ∘ (case 1ν [] of (s31, e32) ↦ case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)
    ∘ (from [])
    ∘ (upd [] with u30 ↦ u30 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of E 1ν x25 ↦ case 1ν x25 of {Inl x27 ↦ x27, Inr x28 ↦ x28})
    ∘ (case 1ν [] of (s22, e23) ↦ case 1ν e23 of E 1∞ u24 ↦ u24 ; s22)
    ∘ (from [])
    ∘ (upd [] with u21 ↦ ᵛE 1∞ ())
    ∘ op {9}⟨E 1ν □9 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ ([] ◀ (ᵛ() ; ᵛ()))
    ∘ ([] ◁ Inl)
    [→9]
  typed: false
  basis: model
- id: type-0202
  command: |-
    (ᵛλx3065 1ν ↦
         case 1ν (from (upd (upd new with d3126 ↦
                 d3126 ◁ E 1ν ◀
                   (case 1ν (case 1ν (from (upd x3065 with u3100 ↦ u3100 ; ᵛE 1∞ ())) of (s3101, e3102) ↦
                       case 1ν e3102 of E 1∞ u3103 ↦ u3103 ; s3101) of {
                      Inl x3104 ↦ x3104 ;
                        case 1ν (from (upd (upd new with d3110 ↦
                                d3110 ◁∘ (upd new with d3113 ↦ d3113 ◁∘ to ᵛ()) ; ᵛ()) with u3120 ↦
                             u3120 ; ᵛE 1∞ ())) of (s3121, e3122) ↦
                        case 1ν e3122 of E 1∞ u3123 ↦ u3123 ; s3121,
                      Inr x3105 ↦ x3105 ; ᵛ()})) with u3127 ↦
              u3127 ; ᵛE 1∞ ())) of (s3128, e3129) ↦
         case 1ν e3129 of E 1∞ u3130 ↦ u3130 ; s3128)
      (upd (upd new with d3068 ↦
            (case 1ν (from (upd (upd new with d3086 ↦
                       d3086 ◁ (λx3069 ω∞ ↦
                         case ω∞ x3069 of (x3078, x3079) ↦
                         x3079 ; x3079 ; case ω∞ x3069 of (x3084, x3085) ↦ d3068)) with u3087 ↦
                    u3087 ; ᵛE 1∞ ())) of (s3088, e3089) ↦
               case 1ν e3089 of E 1∞ u3090 ↦ ᵛ() ; s3088)
              ((ᵛλx3070 1∞ ↦
                   case 1ν (from (upd (upd new with d3073 ↦
                           case 1ν (d3073 ◁ (,)) of (d3071, d3072) ↦ d3071 ◀ x3070 ; d3072 ◀ ᵛ()) with u3074 ↦
                        u3074 ; ᵛE 1∞ ())) of (s3075, e3076) ↦
                   case 1ν e3076 of E 1∞ u3077 ↦ u3077 ; s3075)
                (to (ᵛInl ())))) with d3093 ↦
         d3093 ◁ Inl ◀ ᵛ())
  typed: false
  basis: model
- id: type-0203
  command: |-
    []
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s62, e63) ↦ case 1ν e63 of E 1∞ u64 ↦ u64 ; s62)
    ∘ (from [])
    ∘ (upd [] with u61 ↦ u61 ; ᵛE 1∞ ())
    ∘ op {8}⟨({}⟨((), ()) ❟ ()⟩, □8) ❟ []⟩
    ∘ (→8 ◀ [])
    ∘ (case 1ν [] of (s55, e56) ↦ case 1ν e56 of E 1∞ u57 ↦ u57 ; u57 ; s55)
    ∘ (from [])
    ∘ (upd [] with u54 ↦ u54 ; ᵛE 1∞ ())
    ∘ op {12}⟨Inr □12 ❟ []⟩
    ∘ (→12 ◀ [])
    ∘ (case 1ν [] of (s50, e51) ↦ case 1ν e51 of E 1∞ u52 ↦ u52 ; s50)
    ∘ (from [])
    ∘ (upd [] with u49 ↦ u49 ; ᵛE 1∞ ())
    ∘ op {16}⟨Inr □16 ❟ []⟩
    ∘ (→16 ◀ [])
    ∘ (to [])
    ∘ (case 1ν [] of (s45, e46) ↦ case 1ν e46 of E 1∞ u47 ↦ u47 ; s45)
    ∘ (from [])
    ∘ (upd [] with u44 ↦ u44 ; ᵛE 1∞ ())
    ∘ op {20}⟨E 1↑ □20 ❟ []⟩
    ∘ ([] ◀
         (case 1ν (from (upd {}⟨() ❟ ()⟩ with u19 ↦ u19 ; ᵛE 1∞ ())) of (s20, e21) ↦
          case 1ν e21 of E 1∞ u22 ↦ u22 ; s20))
    [→20]
  typed: false
  basis: model
- id: type-0204
  command: |-
    []
    ∘ (case 1ν [] of (s1172, e1173) ↦ case 1ν e1173 of E 1∞ u1174 ↦ u1174 ; s1172)
    ∘ (from [])
    ∘ (upd [] with u1171 ↦ u1171 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inl □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s1167, e1168) ↦ case 1ν e1168 of E 1∞ u1169 ↦ u1169 ; s1167)
    ∘ (from [])
    ∘ (upd [] with u1166 ↦ u1166 ; ᵛE ων ())
    ∘ op {9}⟨E 1ν □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (s1162, e1163) ↦ case 1ν e1163 of E 1∞ u1164 ↦ u1164 ; s1162)
    ∘ (from [])
    ∘ (upd [] with u1161 ↦ u1161 ; ᵛE 1∞ ())
    ∘ op {13}⟨E 1ν □13 ❟ []⟩
    ∘ (→13 ◀ [])
    [ᵛ((), ᵛλx1126 1ν ↦ x1126)]
  typed: false
  basis: stuck
- id: type-0205
  command: |-
    upd (upd (upd new with d2 ↦
            case 1ν (from (upd (upd new with d64 ↦
                    d64 ◁ Inl ◀
                      (case 1ν (d2 ◁ (,)) of (x5, x6) ↦
                       case 1ν (from (upd (upd new with d59 ↦
                               case 1ν (d59 ◁ (,)) of (d57, d58) ↦
                               d57 ◀ ᵛ() ;
                               d58 ◀
                                 (x6 ◁ E 1ν ◁ () ;
                                  case 1ν (from (upd (upd new with d9 ↦
                                          d9 ◀
                                            (upd new with d19 ↦
                                            case 1ν (from (upd (upd new with d37 ↦
                                            case 1ν (d37 ◁ (,)) of (d35, d36) ↦
                                            d35 ◀
                                            (case 1ν (from (upd (upd new with d20 ↦
                                            d20 ◁ E 1↑ ◀ (x5 ◀ ᵛ())) with u21 ↦
                                            u21 ; ᵛE 1∞ ())) of (s22, e23) ↦
                                            case 1ν e23 of E 1∞ u24 ↦ u24 ; s22) ;
                                            d36 ◀
                                            (case 1ν (from (upd (upd new with d30 ↦
                                            d30 ◁ (λx25 1∞ ↦
                                            x25 ; d19 ◀ (upd new with d14 ↦ d14 ◁∘ to ᵛ()))) with u31 ↦
                                            u31 ; ᵛE 1∞ ())) of (s32, e33) ↦
                                            case 1ν e33 of E 1∞ u34 ↦ u34 ; s32)) with u38 ↦
                                            u38 ; ᵛE 1∞ ())) of (s39, e40) ↦
                                            case 1ν e40 of E 1∞ u41 ↦ u41 ; s39)) with u48 ↦
                                       u48 ; ᵛE 1∞ ())) of (s49, e50) ↦
                                  case 1ν e50 of E 1∞ u51 ↦ u51 ; s49)) with u60 ↦
                            u60 ; ᵛE 1∞ ())) of (s61, e62) ↦
                       case 1ν e62 of E 1∞ u63 ↦ u63 ; s61)) with u65 ↦
                 u65 ; ᵛE 1∞ ())) of (s66, e67) ↦
            case 1ν e67 of E 1∞ u68 ↦ u68 ; s66) with d71 ↦
         (case 1ν (from (upd (upd new with d81 ↦ d81 ◁ (λx72 1∞ ↦ upd x72 with d76 ↦ d76 ◀ d71)) with u82 ↦
                 u82 ; ᵛE 1∞ ())) of (s83, e84) ↦
            case 1ν e84 of E 1∞ u85 ↦ u85 ; s83)
           (upd new with d73 ↦ d73)) with d88 ↦
      case 1ν (from (upd d88 with u91 ↦ u91 ; ᵛE 1∞ ())) of (s92, e93) ↦
      case 1ν e93 of E 1∞ u94 ↦ u94 ; s92
  typed: true
  type: (1 ⊗ !1ν 1) ⋉ ((1 ⊗ ((1 ⋉ 1) ⋉ (!1↑ 1 ⊗ (1 1∞⊸ 1)))) ⊕ 1)
  basis: coq
- id: type-0206
  command: |-
    []
    ∘ (case 1ν [] of (s69, e70) ↦ case 1ν e70 of E 1∞ u71 ↦ u71 ; s69)
    ∘ (from [])
    ∘ (upd [] with u68 ↦ u68 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inr □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s54, e55) ↦ case 1ν e55 of E 1∞ u56 ↦ u56 ; s54)
    ∘ (from [])
    ∘ (upd [] with u53 ↦ u53 ; ᵛE 1∞ ())
    ∘ op {9, 10}⟨(□9, □10) ❟ []⟩
    ∘ ([] ;
       →10 ◀
         (ᵛλx2 1↑ ↦
            case 1ν (from (upd (upd new with d18 ↦
                    d18 ◁ (λx3 1ν ↦
                      x3 ;
                      case 1ν (from (upd (upd new with d13 ↦
                              case 1ν (d13 ◁ (,)) of (d11, d12) ↦
                              d11 ◀ ᵛ() ;
                              d12 ◀
                                (case 1ν (from (upd (upd new with d6 ↦ d6 ◁ E 1↑ ◀ x2) with u7 ↦
                                      u7 ; ᵛE 1∞ ())) of (s8, e9) ↦
                                 case 1ν e9 of E 1∞ u10 ↦ u10 ; s8)) with u14 ↦
                           u14 ; ᵛE 1∞ ())) of (s15, e16) ↦
                      case 1ν e16 of E 1∞ u17 ↦ u17 ; s15)) with u19 ↦
                 ᵛE 1∞ ())) of (s20, e21) ↦
            case 1ν e21 of E 1∞ u22 ↦ u22 ; s20))
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (s47, e48) ↦ case 1ν e48 of E 1∞ u49 ↦ u49 ; s47)
    ∘ (from [])
    ∘ (upd [] with u46 ↦ u46 ; ᵛE 1∞ ())
    ∘ op {14}⟨E 1↑ □14 ❟ []⟩
    ∘ (→14 ◀ [])
    ∘ (case 1ν [] of (s37, e38) ↦ case 1ν e38 of E 1∞ u39 ↦ u39 ; s37)
    ∘ (from [])
    ∘ (upd [] with u36 ↦ u36 ; ᵛE 1∞ ())
    ∘ op {16}⟨□16 ❟ []⟩
    ∘ ([] ◀
         (case 1ν (from (upd (upd new with d30 ↦ d30 ◁ E 1↑ ◀ ᵛ()) with u31 ↦ u31 ; ᵛE 1∞ ())) of (s32, e33) ↦
          case 1ν e33 of E 1∞ u34 ↦ u34 ; s32))
    [→16 ◁ Inl]
  typed: false
  basis: model
- id: type-0207
  command: |-
    []
    ∘ (case 1ν [] of (s31, e32) ↦ case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)
    ∘ (from [])
    ∘ (upd [] with u30 ↦ u30 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of E 1ν x25 ↦ case 1ν x25 of {Inl x27 ↦ x27, Inr x28 ↦ x28})
    ∘ (case 1ν [] of (s22, e23) ↦ case 1ν e23 of E 1∞ u24 ↦ u24 ; s22)
    ∘ (from [])
    [upd (upd new with d2 ↦
           (case 1ν (from (upd (upd new with d14 ↦ d14 ◁ (λx5 1↑ ↦ d2 ◁ E 1ν ◁ Inl ◀ (x5 ; ᵛ()) ; ᵛ())) with u15 ↦
                   u15 ; ᵛE 1∞ ())) of (s16, e17) ↦
              case 1ν e17 of E 1∞ u18 ↦ u18 ; s16)
             ᵛ()) with u21 ↦
        u21 ; ᵛE 1∞ ()]
  typed: true
  type: '!1ν 1'
  basis: coq
- id: type-0208
  command: |-
    []
    ∘ (case 1ν [] of (s38, e39) ↦ case 1ν e39 of E 1∞ u40 ↦ u40 ; s38)
    ∘ (from [])
    ∘ (upd [] with u37 ↦ u37 ; ᵛE 1∞ ())
    ∘ op {5, 6}⟨(□5, □6) ❟ []⟩
    ∘ ([] ;
       →6 ◀
         (case 1ν (from (upd (upd new with d29 ↦ d29 ◁ E 1∞ ◀ (upd new with d22 ↦ d22 ◁ Inl ◀ ᵛ())) with u30 ↦
               u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
          case 1ν e32 of E 1∞ u33 ↦ u33 ; s31))
    ∘ (→5 ◀ [])
    ∘ (case ων [] of (s17, e18) ↦ case 1ν e18 of E 1∞ u19 ↦ u19 ; s17)
    ∘ (from [])
    ∘ (upd [] with u16 ↦ u16 ; ᵛE 1∞ ())
    ∘ op {10}⟨Inl □10 ❟ []⟩
    ∘ (→10 ◀ [])
    ∘ ((ᵛλx0 1ν ↦ x0) [])
    [{}⟨((), ()) ❟ ()⟩]
  typed: true
  type: (((1 ⊗ 1) ⋉ 1) ⊕ 1) ⊗ !1∞ ((1 ⊕ 1) ⋉ 1)
  basis: coq
- id: type-0209
  command: |-
    []
    ∘ (case 1ν [] of (s32, e33) ↦ case 1ν e33 of E 1∞ u34 ↦ u34 ; s32)
    ∘ (from [])
    ∘ (upd [] with u31 ↦ u31 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ ([] {}⟨() ❟ ()⟩)
    ∘ (case 1ν [] of (s27, e28) ↦ case 1ν e28 of E 1∞ u29 ↦ s27)
    ∘ (from [])
    ∘ (upd [] with u26 ↦ u26 ; ᵛE 1∞ ())
    ∘ op {7}⟨□7 ❟ []⟩
    [→7 ◁ (λx8 1ν ↦
        (case 1ν (from (upd x8 with u19 ↦ u19 ; ᵛE 1∞ ())) of (s20, e21) ↦
         case 1ν e21 of E 1∞ u22 ↦ u22 ; s20) ;
        {9, 10}⟨E 1∞ (Inl (□9, □10)) ❟ (→9, →10)⟩)]
  typed: false
  basis: model
- id: type-0210
  command: |-
    []
    ∘ (case 1ν [] of (s291, e292) ↦ case 1ν e292 of E 1∞ u293 ↦ u293 ; s291)
    ∘ (from [])
    ∘ (upd [] with u290 ↦ u290 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (upd [] with d285 ↦ upd d285 with d288 ↦ d288)
    ∘ (upd [] with d275 ↦ upd d275 with d278 ↦ case 1ν d278 of (x279, x280) ↦ x280 ; x279)
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ (upd [] with d272 ↦ d272)
    ∘ op {9}⟨□9 ❟ []⟩
    ∘ (case 1ν [] of (s267, e268) ↦ case 1ν e268 of E 1∞ u269 ↦ u269 ; s267)
    ∘ (from [])
    ∘ (upd [] with u266 ↦ u266 ; ᵛE 1∞ ())
    ∘ op {14}⟨((→9, E 1↑ {}⟨(→7, ()) ❟ ()⟩), □14) ❟ []⟩
    [→14 ◀ ᵛ()]
  typed: true
  type: '!1ν (1 ⋉ (1 ⋉ (⌊1⌋1ν ⊗ !1↑ ((⌊1⌋1ν ⊗ 1) ⋉ 1))))'
  basis: coq
- id: type-0211
  command: |-
    []
    ∘ (case 1ν [] of (s74, e75) ↦ case 1ν e75 of E 1∞ u76 ↦ u76 ; s74)
    ∘ (from [])
    ∘ (upd [] with u73 ↦ u73 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s69, e70) ↦ case 1ν e70 of E 1∞ u71 ↦ u71 ; s69)
    ∘ (from [])
    ∘ (upd [] with u68 ↦ u68 ; ᵛE 1∞ ())
    ∘ op {9}⟨E 1ν □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ op {23}⟨□23 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→23 ◀ [])
    ∘ (upd [] with d2 ↦
         case 1ν (from (upd (upd new with d42 ↦
                 case 1ν (d42 ◁ (,)) of (d40, d41) ↦
                 d40 ◀ (upd new with d32 ↦ d32 ◀ ᵛ()) ;
                 d41 ◀
                   (d2 ◁∘
                      (ᵛλx5 1↑ ↦
                           upd new with d17 ↦
                             d17 ◀
                               ((case 1ν (from (upd x5 with u13 ↦ u13 ; ᵛE 1∞ ())) of (s14, e15) ↦
                                 case 1ν e15 of E 1∞ u16 ↦ u16 ; s14) ;
                                ᵛ()) ;
                             case 1ν (from (upd x5 with u20 ↦ u20 ; ᵛE 1∞ ())) of (s21, e22) ↦
                             case 1ν e22 of E 1∞ u23 ↦ u23 ; s21)
                        (upd new with d8 ↦ d8 ◀ ᵛ()) ;
                    ᵛ((), ()))) with u43 ↦
              u43 ; ᵛE 1∞ ())) of (s44, e45) ↦
         case 1ν e45 of E 1∞ u46 ↦ u46 ; s44)
    [new]
  typed: false
  basis: model
- id: type-0212
  command: |-
    []
    ∘ (case 1ν [] of (s33, e34) ↦ case 1ν e34 of E 1∞ u35 ↦ u35 ; s33)
    ∘ (from [])
    ∘ (upd [] with u32 ↦ u32 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inl □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ ((ᵛλx0 1∞ ↦ x0) [])
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ op {}⟨() ❟ []⟩
    ∘ op {11, 14}⟨(□11, □14) ❟ []⟩
    ∘ ([] ; →11 ◀ ᵛ() ; ᵛ())
    ∘ ([] ◁ (λx19 ω∞ ↦ ᵛ()))
    [→14]
  typed: true
  type: ((1 ⋉ ((1 ⊗ (1 ω∞⊸ 1)) ⋉ 1)) ⋉ 1) ⊕ 1
  basis: coq
- id: type-0213
  command: |-
    []
    ∘ (case 1ν [] of (s74, e75) ↦ case 1ν e75 of E 1∞ u76 ↦ u76 ; s74)
    ∘ (from [])
    ∘ (upd [] with u73 ↦ u73 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s69, e70) ↦ case 1ν e70 of E 1∞ u71 ↦ u71 ; s69)
    ∘ (from [])
    ∘ (upd [] with u68 ↦ u68 ; ᵛE 1∞ ())
    ∘ op {9}⟨E 1ν □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ op {23}⟨□23 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→23 ◀ [])
    ∘ (upd [] with d2 ↦
         case 1ν (from (upd (upd new with d42 ↦
                 case 1↑ (d42 ◁ (,)) of (d40, d41) ↦
                 d40 ◀ (upd new with d32 ↦ d32 ◀ ᵛ()) ;
                 d41 ◀
                   (d2 ◁∘
                      (ᵛλx5 ω∞ ↦
                           upd new with d17 ↦
                             d17 ◀
                               ((case 1ν (from (upd x5 with u13 ↦ u13 ; ᵛE 1∞ ())) of (s14, e15) ↦
                                 case 1ν e15 of E 1∞ u16 ↦ u16 ; s14) ;
                                ᵛ()) ;
                             case 1ν (from (upd x5 with u20 ↦ u20 ; ᵛE 1∞ ())) of (s21, e22) ↦
                             case 1ν e22 of E 1∞ u23 ↦ u23 ; s21)
                        (upd new with d8 ↦ d8 ◀ ᵛ()) ;
                    ᵛ((), ()))) with u43 ↦
              u43 ; ᵛE 1∞ ())) of (s44, e45) ↦
         case 1ν e45 of E 1∞ u46 ↦ u46 ; s44)
    [new]
  typed: false
  basis: model
- id: type-0214
  command: |-
    []
    ∘ (case 1ν [] of {Inl x186 ↦ x186, Inr x187 ↦ x187})
    ∘ (case 1ν [] of (s183, e184) ↦ case 1ν e184 of E 1∞ u185 ↦ u185 ; s183)
    ∘ (from [])
    ∘ (upd [] with u182 ↦ u182 ; ᵛE 1∞ ())
    ∘ (upd [] with d173 ↦
         case 1ν (from (upd d173 with u176 ↦ u176 ; ᵛE 1∞ ())) of (s177, e178) ↦
         case 1ν e178 of E 1↑ u179 ↦ u179 ; s177)
    ∘ op {}⟨Inr (ᵛλx5 1↑^2 ↦
           case 1ν (from (upd (upd new with d8 ↦ d8 ◁ E 1↑^2 ◀ (x5 ; new)) with u9 ↦ u9 ; ᵛE 1∞ ())) of (s10, e11) ↦
           case 1ν e11 of E 1∞ u12 ↦ u12 ; s10) ❟ []⟩
    ∘ op {11}⟨□11 ❟ []⟩
    ∘ ([] ◁ ())
    [→11]
  typed: false
  basis: stuck
- id: type-0215
  command: |-
    []
    ∘ (case 1ν [] of (s33, e34) ↦ case 1ν e34 of E 1∞ u35 ↦ u35 ; s33)
    ∘ (from [])
    ∘ (upd [] with u32 ↦ u32 ; u32 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inl □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ ((ᵛλx0 1∞ ↦ x0) [])
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ op {}⟨() ❟ []⟩
    ∘ op {11, 14}⟨(□11, □14) ❟ []⟩
    ∘ ([] ; →11 ◀ ᵛ() ; ᵛ())
    ∘ ([] ◁ (λx19 ω∞ ↦ ᵛ()))
    [→14]
  typed: false
  basis: model
- id: type-0216
  command: |-
    []
    ∘ ((ᵛλx0 1↑^2 ↦
            case 1ν (from (upd (upd new with d147 ↦
                    d147 ◁ E 1ν ◀
                      (case 1ν (from (upd (upd (upd new with d115 ↦
                                  case 1ν (from (upd (upd new with d129 ↦
                                          case 1ν (d129 ◁ (,)) of (d127, d128) ↦
                                          d127 ◀
                                            (d115 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d120 ↦ d120 ◁ E 1↑^2 ◀ x0) with u121 ↦
                                            ᵛE 1∞ ())) of (s122, e123) ↦
                                            case 1ν e123 of E 1∞ u124 ↦ u124 ; s122) ;
                                            ᵛ()) ;
                                          d128 ◀ ᵛ()) with u130 ↦
                                       u130 ; ᵛE 1∞ ())) of (s131, e132) ↦
                                  case 1ν e132 of E 1∞ u133 ↦ u133 ; s131) with d136 ↦
                               case 1ν d136 of (x137, x138) ↦ x138 ; x137) with u143 ↦
                            u143 ; ᵛE 1∞ ())) of (s144, e145) ↦
                       case 1ν e145 of E 1∞ u146 ↦ u146 ; s144)) with u148 ↦
                 u148 ; ᵛE 1∞ ())) of (s149, e150) ↦
            case 1ν e150 of E 1∞ u151 ↦ u151 ; s149)
         [])
    ∘ op {14}⟨E 1∞ □14 ❟ []⟩
    ∘ (upd [] with d74 ↦ d74)
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s44, e45) ↦ case 1ν e45 of E 1∞ u46 ↦ u46 ; s44)
    ∘ (from [])
    ∘ (upd [] with u43 ↦ u43 ; ᵛE 1∞ ())
    ∘ op {7, 8}⟨(□7, □8) ❟ []⟩
    ∘ ([] ; →8 ◀ ᵛ())
    ∘ (→7 ◀ [])
    ∘ (case 1ν [] of (s37, e38) ↦ case 1ν e38 of E 1∞ u39 ↦ u39 ; s37)
    ∘ (from [])
    ∘ (upd [] with u36 ↦ u36 ; ᵛE 1∞ ())
    ∘ op {12}⟨E 1↑ □12 ❟ []⟩
    ∘ (→12 ◀ [])
    ∘ ([] ; ᵛ())
    ∘ ([] ◁ ())
    [→14]
  typed: false
  basis: model
- id: type-0217
  command: |-
    []
    ∘ (case 1ν [] of (s3128, e3129) ↦ case 1ν e3129 of E 1∞ u3130 ↦ u3130 ; s3128)
    ∘ (from [])
    ∘ (upd [] with u3127 ↦ u3127 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    [case 1ν (ᵛInl ()) of {
        Inl x3104 ↦ x3104 ;
          case 1ν (from (upd (upd new with d3110 ↦
                  d3110 ◁∘ (upd new with d3113 ↦ d3113 ◁∘ to ᵛ()) ; ᵛ()) with u3120 ↦
               u3120 ; ᵛE 1∞ ())) of (s3121, e3122) ↦
          case 1ν e3122 of E 1∞ u3123 ↦ u3123 ; s3121,
        Inr x3105 ↦ x3105 ; ᵛ()}]
  typed: true
  type: '!1ν 1'
  basis: coq
- id: type-0218
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (upd [] with d1605 ↦ d1605)
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ op {}⟨→5 ❟ []⟩
    ∘ (case 1ν [] of (s1600, e1601) ↦ case 1ν e1601 of E 1∞ u1602 ↦ u1602 ; s1600)
    [ᵛ(ᵛλx1572 1↑ ↦
          upd new with d1573 ↦
            d1573 ◀
              (case 1ν (from (upd (upd new with d1593 ↦
                       case 1ν (d1593 ◁ (,)) of (d1591, d1592) ↦
                       d1591 ◀
                         (upd new with d1576 ↦
                            d1576 ◀
                              (case 1ν (from (upd (upd new with d1579 ↦
                                       d1579 ◁ E 1↑^2 ◀
                                         (→3 ◁∘
                                           (ᵛλx1529 1ν ↦ x1529)
                                            ((ᵛλx1530 ω↑ ↦ upd new with d1531 ↦ d1531) (to ᵛ())) ◁ (,))) with u1580 ↦
                                    u1580 ; ᵛE 1∞ ())) of (s1581, e1582) ↦
                               case 1ν e1582 of E 1∞ u1583 ↦ u1583 ; s1581) ;
                            case 1ν (from (upd (upd new with d1586 ↦ d1586 ◁ E 1↑^2 ◀ x1572) with u1587 ↦
                                 u1587 ; ᵛE 1∞ ())) of (s1588, e1589) ↦
                            case 1ν e1589 of E 1∞ u1590 ↦ u1590 ; s1588) ;
                       d1592 ◀ ᵛ()) with u1594 ↦
                    u1594 ; ᵛE 1∞ ())) of (s1595, e1596) ↦
               case 1ν e1596 of E 1∞ u1597 ↦ u1597 ; s1595),
        E 1∞ ())]
  typed: true
  type: (1 ⊗ 1) ⋉ (1 ⋉ (⌊1⌋1ν ⋉ (1 1↑⊸ ((!1↑^2 (⌊1⌋1ν ⊗ ⌊1⌋1ν) ⋉ !1↑^2 1) ⊗ 1) ⋉ 1)))
  basis: coq
- id: type-0219
  command: |-
    upd new with d2 ↦
      upd (upd new with d5 ↦ d5 ◁∘ (d2 ◀ ᵛ() ; upd new with d16 ↦ d16)) with d19 ↦ d19 ◀ ᵛ()
  typed: true
  type: 1 ⋉ (1 ⋉ 1)
  basis: coq
- id: type-0220
  command: |-
    upd new with d340 ↦
      case 1ν (d340 ◁ (,)) of (x343, x344) ↦
      x343 ◁ (λx347 1ν ↦
        upd new with d386 ↦
          d386 ◀
            (case 1ν (from (upd (upd new with d405 ↦
                     case 1ν (d405 ◁ (,)) of (d403, d404) ↦ d403 ◀ (x347 ; ᵛ()) ; ᵛ()) with u406 ↦
                  u406 ; ᵛE 1∞ ())) of (s407, e408) ↦
             case 1ν e408 of E 1∞ u409 ↦ u409 ; s407) ;
          ᵛ()) ;
      (ᵛλx414 1ν ↦ case 1ν x414 of E 1ν x420 ↦ x420 ◀ ᵛ())
        (case 1ν (from (upd (upd new with d415 ↦ d415 ◁ E 1ν ◀ x344) with u416 ↦ u416 ; ᵛE 1∞ ())) of (s417, e418) ↦
         case 1ν e418 of E 1∞ u419 ↦ u419 ; s417)
  typed: false
  basis: model
- id: type-0221
  command: |-
    []
    ∘ (case 1ν [] of (s89, e90) ↦ case 1ν e90 of E 1∞ u91 ↦ u91 ; s89)
    ∘ (from [])
    ∘ (upd [] with u88 ↦ u88 ; ᵛE 1∞ ())
    ∘ op {6}⟨({10, 20, 21}⟨(□10, (□20, □21)) ❟ {}⟨((→20, →21), →10) ❟ E 1↑ ()⟩⟩, □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ op {8}⟨□8 ❟ []⟩
    ∘ (case 1ν [] of (s77, e78) ↦ case 1ν e78 of E 1∞ u79 ↦ u79 ; s77)
    ∘ (from [])
    ∘ (upd [] with u76 ↦ u76 ; ᵛE 1∞ ())
    [upd new with d75 ↦
        case 1ν (d75 ◁ (,)) of (d73, d74) ↦ d73 ◀ (→8 ◀ (upd new with d51 ↦ ᵛ())) ; d74 ◀ ᵛ()]
  typed: false
  basis: model
- id: type-0222
  command: |-
    case 1ν (from (upd (upd new with d24 ↦
            d24 ◁ E 1ν ◀
              (case 1ν (from (upd (upd (upd (upd new with d2 ↦
                             case 1ν (from (upd (upd new with d5 ↦ d5 ◁ Inl ◀ (d2 ◀ ᵛ())) with u6 ↦
                                  u6 ; ᵛE 1∞ ())) of (s7, e8) ↦
                             case 1ν e8 of E 1∞ u9 ↦ u9 ; s7) with d12 ↦
                          d12) with d15 ↦
                       case 1ν d15 of {Inl x16 ↦ x16, Inr x17 ↦ x17}) with u20 ↦
                    u20 ; ᵛE 1∞ ())) of (s21, e22) ↦
               case 1ν e22 of E 1∞ u23 ↦ u23 ; s21)) with u25 ↦
         u25 ; ᵛE 1∞ ())) of (s26, e27) ↦
    case 1ν e27 of E 1∞ u28 ↦ u28 ; s26
  typed: true
  type: '!1ν 1'
  basis: coq
- id: type-0223
  command: |-
    []
    ∘ (case 1ν [] of E 1ν x506 ↦
       case 1ν x506 of (x508, x509) ↦
       case 1ν x508 of {
         Inl x510 ↦ x509 ; x510 ; ᵛ(),
         Inr x511 ↦ case 1↑ x511 of (x516, x517) ↦ x509 ; x516 ; x517 ; ᵛ()})
    ∘ (case 1ν [] of (s503, e504) ↦ case 1ν e504 of E 1∞ u505 ↦ u505 ; s503)
    ∘ (from [])
    ∘ (upd [] with u502 ↦ u502 ; ᵛE 1∞ ())
    ∘ op {18, 20}⟨E 1ν (Inr □20, □18) ❟ []⟩
    ∘ ([] ;
       (case 1ν (from (upd (upd new with d228 ↦ d228 ◁ ()) with u490 ↦ u490 ; ᵛE 1∞ ())) of (s491, e492) ↦
        case 1ν e492 of E 1∞ u493 ↦ u493 ; s491) ;
       ᵛ())
    ∘ ([] ◁∘ to ᵛ())
    ∘ (case 1ν [] of (s485, e486) ↦ case 1ν e486 of E 1∞ u487 ↦ u487 ; s485)
    ∘ (from [])
    ∘ (upd [] with u484 ↦ u484 ; ᵛE 1∞ ())
    ∘ (upd [] with d477 ↦
         case 1ν d477 of {
           Inl x478 ↦ case 1ν x478 of {Inl x480 ↦ x480, Inr x481 ↦ x481},
           Inr x479 ↦ x479})
    ∘ (upd [] with d474 ↦ d474)
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ (case 1ν [] of (s35, e36) ↦ case 1ν e36 of E 1∞ u37 ↦ u37 ; s35)
    ∘ (from [])
    ∘ (upd [] with u34 ↦ u34 ; ᵛE 1∞ ())
    ∘ op {9}⟨Inl □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (s30, e31) ↦ case 1ν e31 of E 1∞ u32 ↦ u32 ; s30)
    ∘ (from [])
    ∘ (upd [] with u29 ↦ u29 ; ᵛE 1∞ ())
    ∘ op {13}⟨Inr □13 ❟ []⟩
    ∘ (→13 ◀ [])
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (x18, x19) ↦ x18 ◀ ᵛ() ; →18 ◀ ᵛ() ; x19)
    ∘ ([] ◁ (,))
    [→20]
  typed: false
  basis: model
- id: type-0224
  command: |-
    []
    ∘ (case 1ν [] of (s54, e55) ↦ case 1ν e55 of E 1∞ u56 ↦ u56 ; s54)
    ∘ (from [])
    ∘ (upd [] with u53 ↦ u53 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inr □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s49, e50) ↦ case 1ν e50 of E 1∞ u51 ↦ u51 ; s49)
    ∘ (from [])
    ∘ (upd [] with u48 ↦ u48 ; ᵛE 1∞ ())
    ∘ op {15}⟨□15 ❟ []⟩
    ∘ (case 1ν [] of (x33, x34) ↦ case 1ν x33 of E 1ν x35 ↦ x34 ◀ {17}⟨□17 ❟ →17⟩ ; x35)
    ∘ (case 1ν [] of (s30, e31) ↦ case 1ν e31 of E 1∞ u32 ↦ u32 ; s30)
    [from {}⟨(E 1ν (), →15) ❟ E 1∞ ()⟩]
  typed: true
  type: 1 ⊕ (1 ⋉ ⌊1⌋1ν)
  basis: coq
- id: type-0225
  command: |-
    []
    ∘ ((ᵛλx1664 1ν ↦ x1664) [])
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s1730, e1731) ↦ case 1ν e1731 of E 1∞ u1732 ↦ u1732 ; s1730)
    ∘ (from [])
    ∘ (upd [] with u1729 ↦ u1729 ; ᵛE 1∞ ())
    ∘ op {8}⟨((), □8) ❟ []⟩
    ∘ (→8 ◀ [])
    ∘ (case 1ν [] of (s1723, e1724) ↦ case 1ν e1724 of E 1∞ u1725 ↦ u1725 ; s1723)
    ∘ (from [])
    ∘ (upd [] with u1722 ↦ u1722 ; ᵛE 1∞ ())
    ∘ op {12}⟨Inr □12 ❟ []⟩
    ∘ (→12 ◀ [])
    ∘ op {14}⟨□14 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→14 ◀ [])
    ∘ (case 1ν [] of (s1716, e1717) ↦ case 1ν e1717 of E 1∞ u1718 ↦ u1718 ; s1716)
    ∘ (from [])
    ∘ (upd [] with u1715 ↦ u1715 ; ᵛE 1∞ ())
    ∘ op {18}⟨E 1↑ □18 ❟ []⟩
    ∘ (→18 ◀ [])
    ∘ op {20}⟨□20 ❟ []⟩
    ∘ ([] {}⟨Inr () ❟ ()⟩)
    [ᵛλx1681 1↑^2 ↦
        →20 ◁ Inl ◁∘
          (ᵛλx1672 ω∞ ↦ case 1ν x1672 of {Inl x1679 ↦ x1679, Inr x1680 ↦ ᵛ()})
            (case 1ν (from (upd (upd new with d1674 ↦ d1674 ◁ Inr ◀ (upd new with d1673 ↦ d1673)) with u1675 ↦
                  u1675 ; ᵛE 1∞ ())) of (s1676, e1677) ↦
             case 1ν e1677 of E 1∞ u1678 ↦ u1678 ; s1676) ◁ (λx1684 ω∞ ↦
          case 1ν (from (upd (upd new with d1696 ↦
                  d1696 ◁ Inl ◀
                    (case 1ν (from (upd (upd new with d1691 ↦
                             d1691 ◁ E 1↑ ◀
                               (case 1ν (from (upd x1681 with u1687 ↦ u1687 ; ᵛE 1∞ ())) of (s1688, e1689) ↦
                                case 1ν e1689 of E 1∞ u1690 ↦ u1690 ; s1688)) with u1692 ↦
                          u1692 ; ᵛE 1∞ ())) of (s1693, e1694) ↦
                     case 1ν e1694 of E 1∞ u1695 ↦ u1695 ; s1693)) with u1697 ↦
               u1697 ; ᵛE 1∞ ())) of (s1698, e1699) ↦
          case 1ν e1699 of E 1∞ u1700 ↦ u1700 ; s1698)]
  typed: false
  basis: stuck
- id: type-0226
  command: |-
    case 1ν (from (upd (upd new with d50 ↦
            d50 ◁ E 1ν ◀
              (case 1ν (from (upd (upd new with d45 ↦
                       case 1ν (d45 ◁ (,)) of (d43, d44) ↦
                       d43 ◀
                         (case 1ν (from (upd (upd new with d2 ↦
                                  (case 1ν (from (upd (upd new with d32 ↦
                                            d32 ◁ (λx13 1ν ↦
                                            case 1ν (case 1ν (from (upd x13 with u16 ↦ u16 ; ᵛE 1∞ ())) of (s17, e18) ↦
                                            case 1ν e18 of E 1∞ u19 ↦ u19 ; s17) of E 1ν x20 ↦
                                            d2 ◁∘ to ᵛ() ;
                                            case 1ν (x20 ᵛ()) of {Inl x28 ↦ x28, Inr x29 ↦ x29 ; ᵛ()})) with u33 ↦
                                          u33 ; ᵛE 1∞ ())) of (s34, e35) ↦
                                     case 1ν e35 of E 1∞ u36 ↦ u36 ; s34)
                                    (upd new with d5 ↦ d5 ◁ E 1ν ◁ (λx10 1ν ↦ x10 ; ᵛInr ()))) with u39 ↦
                               u39 ; ᵛE 1∞ ())) of (s40, e41) ↦
                          case 1ν e41 of E 1∞ u42 ↦ u42 ; s40) ;
                       d44 ◀ ᵛInr ()) with u46 ↦
                    u46 ; ᵛE 1∞ ())) of (s47, e48) ↦
               case 1ν e48 of E 1∞ u49 ↦ u49 ; s47)) with u51 ↦
         u51 ; ᵛE 1∞ ())) of (s52, e53) ↦
    case ω∞ e53 of E 1∞ u54 ↦ u54 ; s52
  typed: false
  basis: model
- id: type-0227
  command: |-
    []
    ∘ ([] ; upd (upd (upd new with d1224 ↦ d1224 ◁∘ new) with d1229 ↦ d1229) with d1232 ↦ d1232 ◀ ᵛ())
    ∘ (case 1ν [] of (s1217, e1218) ↦ case 1ν e1218 of E 1∞ u1219 ↦ u1219 ; s1217)
    ∘ (from [])
    ∘ (upd [] with u1216 ↦ u1216 ; ᵛE 1∞ ())
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of {Inl x1205 ↦ x1205 ◀ ᵛ(), Inr x1206 ↦ x1206})
    ∘ (case 1ν [] of (s1202, e1203) ↦ case 1ν e1203 of E 1∞ u1204 ↦ u1204 ; s1202)
    ∘ (from [])
    ∘ (upd [] with u1201 ↦ u1201 ; ᵛE 1∞ ())
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→5 ◁∘ [])
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ ([] ◀ →3)
    [→7 ◁ Inl]
  typed: true
  type: 1 ⋉ 1
  basis: coq
- id: type-0228
  command: |-
    []
    ∘ (case 1ν [] of (s59, e60) ↦ case ω∞ e60 of E 1∞ u61 ↦ u61 ; s59)
    ∘ (from [])
    ∘ (upd [] with u58 ↦ u58 ; ᵛE 1∞ ())
    ∘ op {6}⟨((), □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ (case 1ν [] of (s52, e53) ↦ case 1ν e53 of E 1∞ u54 ↦ u54 ; s52)
    ∘ (from [])
    ∘ (upd [] with u51 ↦ u51 ; ᵛE 1∞ ())
    ∘ op {11}⟨((), □11) ❟ []⟩
    ∘ (→11 ◀ [])
    ∘ (case 1ν [] of (s43, e44) ↦ case 1ν e44 of E 1∞ u45 ↦ u45 ; s43)
    ∘ (from [])
    ∘ (upd [] with u42 ↦ u42 ; ᵛE 1∞ ())
    ∘ op {13}⟨□13 ❟ []⟩
    ∘ ([] ;
       case 1ν (from (upd (upd new with d16 ↦ d16 ◀ ᵛ() ; ᵛ()) with u23 ↦ u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
       case 1ν e25 of E 1∞ u26 ↦ u26 ; s24)
    ∘ (→13 ◁∘ [])
    ∘ (to [])
    ∘ (upd [] with d7 ↦ d7 ◀ ᵛ() ; ᵛ())
    [new]
  typed: false
  basis: model
- id: type-0229
  command: |-
    []
    ∘ (case 1ν [] of (s67, e68) ↦ case 1ν e68 of E 1∞ u69 ↦ u69 ; s67)
    ∘ (from [])
    ∘ (upd [] with u66 ↦ u66 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (upd [] with d46 ↦
         (case 1ν (from (upd d46 with u49 ↦ u49 ; ᵛE 1∞ ())) of (s50, e51) ↦
          case 1ν e51 of E 1∞ u52 ↦ u52 ; s50) ◀
           (case 1ν (from (upd (upd new with d55 ↦ d55 ◁ E 1↑ ◀ ᵛ()) with u56 ↦ u56 ; ᵛE 1∞ ())) of (s57, e58) ↦
            case 1ν e58 of E 1∞ u59 ↦ u59 ; s57))
    ∘ (upd [] with d32 ↦
         upd d32 with d35 ↦
           case 1ν (from (upd (d35 ᵛ()) with u40 ↦ ᵛ() ; ᵛE 1∞ ())) of (s41, e42) ↦
           case 1ν e42 of E 1∞ u43 ↦ u43 ; s41)
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ ((ᵛλx3 1ν ↦ x3) [])
    ∘ op {9}⟨□9 ❟ []⟩
    ∘ (case 1ν [] of (s20, e21) ↦ case 1ν e21 of E 1∞ u22 ↦ u22 ; s20)
    ∘ (from [])
    [{}⟨ᵛλx15 ω∞ ↦ →9 ◀ (→7 ◁ Inl) ; {}⟨() ❟ ()⟩ ❟ E 1∞ ()⟩]
  typed: false
  basis: model
- id: type-0230
  command: |-
    []
    ∘ op {13}⟨E 1↑ □13 ❟ []⟩
    ∘ ((ᵛλx5 1ν ↦
            (case 1ν (from (upd (upd x5 with d21 ↦
                     case 1ν (case 1ν (from (upd (upd new with d24 ↦ d24 ◁∘ d21 ; ᵛ()) with u31 ↦
                             u31 ; ᵛE 1∞ ())) of (s32, e33) ↦
                        case 1∞ e33 of E 1∞ u34 ↦ u34 ; s32) of E 1ν x35 ↦
                     x35) with u39 ↦
                  u39 ; ᵛE 1∞ ())) of (s40, e41) ↦
             case 1ν e41 of E 1∞ u42 ↦ u42 ; s40) ◀
              ᵛ())
         [])
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ (case 1ν [] of (s16, e17) ↦ case 1ν e17 of E 1∞ u18 ↦ u18 ; s16)
    ∘ (from [])
    ∘ (upd [] with u15 ↦ u15 ; ᵛE 1∞ ())
    ∘ op {11}⟨E 1ν □11 ❟ []⟩
    ∘ (→11 ◀ [])
    ∘ (→5 ◀ [])
    ∘ ([] ◁ Inr)
    [→13]
  typed: false
  basis: model
- id: type-0231
  command: |-
    []
    ∘ ([] ; ᵛ())
    ∘ (case 1ν [] of (s80, e81) ↦ case 1ν e81 of E 1∞ u82 ↦ u82 ; s80)
    ∘ (from [])
    ∘ (upd [] with u79 ↦ u79 ; ᵛE 1∞ ())
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (x67, x68) ↦
       case 1ν (case 1ν (from (upd x68 with u71 ↦ u71 ; ᵛE 1∞ ())) of (s72, e73) ↦
          case 1ν e73 of E 1∞ u74 ↦ u74 ; s72) of E ω↑ x75 ↦
       x67)
    ∘ (case 1ν [] of (s64, e65) ↦ case 1ν e65 of E 1∞ u66 ↦ u66 ; s64)
    ∘ (from [])
    ∘ (upd [] with u63 ↦ u63 ; ᵛE 1∞ ())
    ∘ op {7, 8}⟨(□7, □8) ❟ []⟩
    ∘ ([] ; →7 ◀ ᵛ() ; ᵛ())
    ∘ (→8 ◀ [])
    ∘ op {14}⟨E ω↑ □14 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (case 1ν [] of (s37, e38) ↦ case ω∞ e38 of E 1∞ u39 ↦ u39 ; s37)
    ∘ (from [])
    ∘ (upd [] with u36 ↦ u36 ; ᵛE 1∞ ())
    ∘ op {12}⟨□12 ❟ []⟩
    ∘ (→12 ◀ [])
    ∘ ([] ; ᵛ())
    ∘ ([] ◀ (upd new with d14 ↦ case 1ν (d14 ◁ (,)) of (x17, x18) ↦ x18 ◁∘ to ᵛ() ; x17 ◀ ᵛ() ; ᵛ()))
    ∘ ([] ◁ E 1ν)
    [→14]
  typed: false
  basis: model
- id: type-0232
  command: |-
    case 1ν (from (upd (upd new with d1247 ↦
            d1247 ◁ E 1∞ ◀
              (upd (upd new with d1173 ↦
                    upd (upd (upd (upd new with d1178 ↦
                               (case 1ν (from (upd (upd new with d1193 ↦
                                          d1193 ◁ (λx1181 1∞ ↦
                                            d1178 ◀ (d1173 ◁ (,)) ;
                                            upd (upd x1181 with d1185 ↦ d1185) with d1188 ↦ d1188 ◀ ᵛ())) with u1194 ↦
                                       u1194 ; ᵛE 1∞ ())) of (s1195, e1196) ↦
                                  case 1ν e1196 of E 1∞ u1197 ↦ u1197 ; s1195)
                                 (upd new with d1182 ↦ d1182)) with d1200 ↦
                            (case 1ν (from (upd d1200 with u1203 ↦ u1203 ; ᵛE 1∞ ())) of (s1204, e1205) ↦
                             case 1ν e1205 of E 1∞ u1206 ↦ u1206 ; s1204) ;
                            ᵛλx1209 1∞ ↦ x1209 ; ᵛ()) with d1214 ↦
                         d1214) with d1217 ↦
                      d1217) with d1220 ↦
                 upd new with d1236 ↦
                   d1236 ◀
                     (case 1ν (from (upd (upd d1220 with d1223 ↦
                              (ᵛλx1224 1ν ↦
                                   case 1ν (from (upd x1224 with u1232 ↦ u1232 ; ᵛE 1∞ ())) of (s1233, e1234) ↦
                                   case 1ν e1234 of E 1∞ u1235 ↦ u1235 ; s1233)
                                (upd new with d1227 ↦ d1227 ◀ d1223 ᵛ())) with u1241 ↦
                           u1241 ; ᵛE 1∞ ())) of (s1242, e1243) ↦
                      case 1ν e1243 of E 1∞ u1244 ↦ u1244 ; s1242) ;
                   ᵛ())) with u1248 ↦
         u1248 ; ᵛE 1∞ ())) of (s1249, e1250) ↦
    case 1ν e1250 of E 1∞ u1251 ↦ u1251 ; s1249
  typed: true
  type: '!1∞ ((1 ⊗ 1) ⋉ ((⌊1⌋1ν ⊗ ⌊1⌋1ν) ⋉ 1))'
  basis: coq
- id: type-0233
  command: |-
    []
    ∘ ([] ;
       case 1ν (from (upd (upd new with d43 ↦
               d43 ◁ Inl ◀
                 (upd new with d35 ↦
                    case 1ν (from (upd (upd new with d36 ↦ d36 ◁ E 1ν ◀ d35) with u37 ↦ u37 ; ᵛE 1∞ ())) of (s38, e39) ↦
                    case 1ν e39 of E 1∞ u40 ↦ u40 ; s38)) with u44 ↦
            u44 ; ᵛE 1∞ ())) of (s45, e46) ↦
       case 1ν e46 of E 1∞ u47 ↦ s45)
    ∘ (case 1ν [] of (s30, e31) ↦ case 1ν e31 of E 1∞ u32 ↦ u32 ; s30)
    ∘ (from [])
    ∘ (upd [] with u29 ↦ u29 ; ᵛE 1∞ ())
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ ([] ◀ ᵛ())
    ∘ ([] ◁∘ new)
    ∘ (→3 ◁∘ [])
    [(ᵛλx5 ω∞ ↦
           case 1ν x5 of (x6, x7) ↦
           upd new with d8 ↦ d8 ◁∘ (x7 ; upd new with d15 ↦ d15 ◁∘ (x6 ; upd new with d20 ↦ d20)) ◁∘ new)
        ᵛ((), ())]
  typed: false
  basis: model
- id: type-0234
  command: |-
    []
    ∘ (upd [] with d156 ↦ d156)
    ∘ (upd [] with d137 ↦
         (case 1ν (from (upd d137 with u140 ↦ u140 ; ᵛE 1∞ ())) of (s141, e142) ↦
          case 1ν e142 of E 1∞ u143 ↦ u143 ; s141) ;
         upd (upd new with d148 ↦ d148 ◁ (,)) with d153 ↦ d153)
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ ([] ; (ᵛλx124 1ν ↦ x124) (upd (upd new with d127 ↦ d127) with d130 ↦ d130 ◁∘ new ◀ ᵛ()))
    ∘ (→3 ◁∘ [])
    ∘ (upd [] with d104 ↦ case 1ν d104 of (x105, x106) ↦ x105 ◁ () ; x106 ◀ ᵛ())
    ∘ op {7, 8}⟨(□7, □8) ❟ []⟩
    ∘ (case 1ν [] of (x20, x21) ↦
       ᵛ() ;
       case 1ν (from (upd (upd new with d92 ↦ case 1ν (d92 ◁ (,)) of (d90, d91) ↦ d90 ◀ x21 ; d91 ◀ x20) with u93 ↦
            u93 ; ᵛE 1∞ ())) of (s94, e95) ↦
       case 1ν e95 of E 1∞ u96 ↦ u96 ; s94)
    [ᵛ(→7, →8)]
  typed: true
  type: (1 ⊗ 1) ⋉ ((1 ⊗ 1) ⋉ (⌊1⌋1ν ⊗ ⌊1⌋1ν))
  basis: coq
- id: type-0235
  command: |-
    (ᵛλx0 1ν ↦
         case 1ν x0 of E 1↑ x7 ↦
         (ᵛλx9 1ν ↦
              case 1ν (from (upd (upd new with d15 ↦ d15 ◁ Inl ◀ x9) with u16 ↦ u16 ; ᵛE 1∞ ())) of (s17, e18) ↦
              case 1ν e18 of E 1∞ u19 ↦ u19 ; s17)
           (case 1ν (from (upd (upd new with d10 ↦ d10 ◁ E 1↑ ◀ x7) with u11 ↦ u11 ; ᵛE 1∞ ())) of (s12, e13) ↦
            case 1∞ e13 of E 1∞ u14 ↦ u14 ; s12))
      ((ᵛλx1 ω↑ ↦
           case 1ν (from (upd (upd new with d2 ↦ d2 ◁ E 1↑ ◀ x1) with u3 ↦ u3 ; ᵛE 1∞ ())) of (s4, e5) ↦
           case 1ν e5 of E 1∞ u6 ↦ u6 ; s4)
        (ᵛInl (Inl ())))
  typed: false
  basis: model
- id: type-0236
  command: |-
    case 1ν (from (upd (upd new with d39 ↦
            d39 ◁ Inl ◀
              (case 1ν (from (upd (upd new with d34 ↦
                       d34 ◁ Inl ◀
                         (case 1ν (from (upd (upd (upd new with d2 ↦ d2 ◁ (,)) with d7 ↦
                                  case 1ν d7 of (x8, x9) ↦
                                  case 1ν (x9 ◁ (,)) of (x12, x13) ↦
                                  x8 ◀ ᵛ() ;
                                  x13 ◀ ᵛ() ; x12 ◁∘ (upd new with d16 ↦ d16) ◁ (λx23 ων ↦ ᵛ())) with u30 ↦
                               u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
                          case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)) with u35 ↦
                    u35 ; ᵛE 1∞ ())) of (s36, e37) ↦
               case 1ν e37 of E 1∞ u38 ↦ u38 ; s36)) with u40 ↦
         u40 ; ᵛE 1∞ ())) of (s41, e42) ↦
    case 1ν e42 of E 1∞ u43 ↦ u43 ; s41
  typed: true
  type: ((1 ⊗ ((1 ων⊸ 1) ⊗ 1)) ⊕ 1) ⊕ 1
  basis: coq
- id: type-0237
  command: |-
    (ᵛλx0 1ν ↦
         (case ων (from (upd x0 with u8 ↦ u8 ; ᵛE 1∞ ())) of (s9, e10) ↦
          case 1ν e10 of E 1∞ u11 ↦ u11 ; s9) ;
         ᵛ((), ()))
      (upd new with d1 ↦ d1 ◁ () ; ᵛ())
  typed: false
  basis: model
- id: type-0238
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (→3 ◀ [])
    ∘ ([] ;
       case 1ν (from (upd (upd new with d1571 ↦ d1571 ◁ E 1↑^2 ◀ ᵛ()) with u1572 ↦ u1572 ; ᵛE 1∞ ())) of (s1573, e1574) ↦
       case 1ν e1574 of E 1∞ u1575 ↦ u1575 ; s1573)
    ∘ (case 1ν [] of (s1566, e1567) ↦ case 1ν e1567 of E 1∞ u1568 ↦ u1568 ; s1566)
    ∘ (from [])
    ∘ (upd [] with u1565 ↦ u1565 ; ᵛE 1∞ ())
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ ([] ◀ ᵛ())
    ∘ (case 1ν [] of (s1550, e1551) ↦ case 1ν e1551 of E 1∞ u1552 ↦ u1552 ; s1550)
    ∘ (from [])
    ∘ (upd [] with u1549 ↦ u1549 ; ᵛE 1∞ ())
    ∘ (upd [] with d1538 ↦
         case 1ν (case 1ν (from (upd d1538 with u1541 ↦ u1541 ; ᵛE 1∞ ())) of (s1542, e1543) ↦
            case 1ν e1543 of E 1∞ u1544 ↦ u1544 ; s1542) of E 1ν x1545 ↦
         x1545)
    ∘ (upd [] with d1535 ↦ d1535)
    ∘ (upd [] with d1517 ↦ d1517)
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ (to [])
    ∘ (case 1ν [] of {
         Inl x1457 ↦ →7 ◀ →5 ;
           case 1ν (from (upd (upd new with d1465 ↦ d1465 ◁ E 1ν ◀ (x1457 ᵛ() ; ᵛ())) with u1466 ↦
                u1466 ; ᵛE 1∞ ())) of (s1467, e1468) ↦
           case 1ν e1468 of E 1∞ u1469 ↦ u1469 ; s1467,
         Inr x1458 ↦ case 1ν (from (upd (upd new with d1474 ↦ d1474 ◁ E 1ν ◀ (x1458 ; →7 ◀ →5 ; ᵛ())) with u1475 ↦
              u1475 ; ᵛE 1∞ ())) of (s1476, e1477) ↦
         case 1ν e1477 of E 1∞ u1478 ↦ u1478 ; s1476})
    ∘ (case 1ν [] of (s1452, e1453) ↦ case 1ν e1453 of E 1∞ u1454 ↦ u1454 ; s1452)
    ∘ (from [])
    ∘ (upd [] with u1451 ↦ u1451 ; ᵛE 1∞ ())
    ∘ op {11}⟨Inl □11 ❟ []⟩
    ∘ ([] ◁ (λx1448 1ν ↦ x1448))
    [→11]
  typed: true
  type: '!1↑^2 1 ⋉ 1'
  basis: coq
- id: type-0239
  command: |-
    (case 1ν (from (upd (upd new with d105 ↦
               d105 ◁ (λx98 ω∞ ↦
                 case 1ν (from (upd (upd new with d2 ↦
                         case 1ν (d2 ◁ Inl ◁ Inl ◁ (,)) of (x24, x25) ↦
                         x25 ◀ ᵛ() ;
                         x24 ◀ ᵛ() ;
                         case 1ν (from (upd (upd (upd new with d23 ↦ d23) with d89 ↦ d89 ◀ ᵛ()) with u94 ↦
                              u94 ; ᵛE 1∞ ())) of (s95, e96) ↦
                         case 1ν e96 of E 1∞ u97 ↦ u97 ; s95) with u101 ↦
                      u101 ; ᵛE 1∞ ())) of (s102, e103) ↦
                 case 1ν e103 of E 1∞ u104 ↦ u104 ; s102)) with u106 ↦
            u106 ; ᵛE 1∞ ())) of (s107, e108) ↦
       case 1ν e108 of E 1∞ u109 ↦ u109 ; s107)
      (ᵛE 1↑^2 ())
  typed: true
  type: ((1 ⊗ 1) ⊕ 1) ⊕ 1
  basis: coq
- id: type-0240
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (→3 ◀ [])
    ∘ (upd [] with d31 ↦ d31)
    ∘ op {}⟨Inr () ❟ []⟩
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s21, e22) ↦ case 1ν e22 of E 1∞ u23 ↦ u23 ; s21)
    [from (upd {}⟨() ❟ ()⟩ with u20 ↦ u20 ; u20 ; ᵛE 1∞ ())]
  typed: false
  basis: model
- id: type-0241
  command: |-
    case 1ν (from (upd (upd new with d10 ↦
            case 1ν (d10 ◁ (,)) of (d8, d9) ↦
            d8 ◀
              (case 1ν (from (upd (upd new with d2 ↦
                       case 1ν (d2 ◁ (,)) of (d0, d1) ↦ d0 ◀ ᵛ() ; d1 ◀ ᵛ()) with u3 ↦
                    u3 ; ᵛE 1∞ ())) of (s4, e5) ↦
               case 1ν e5 of E 1∞ u6 ↦ u6 ; s4) ;
            d9 ◀ ᵛInl (ᵛλx7 ω↑ ↦ ᵛ())) with u11 ↦
         u11 ; ᵛE 1∞ ())) of (s12, e13) ↦
    case 1ν e13 of E 1∞ u14 ↦ u14 ; s12
  typed: true
  type: (1 ⊗ 1) ⊗ ((1 ω↑⊸ 1) ⊕ 1)
  basis: coq
- id: type-0242
  command: |-
    []
    ∘ (case 1ν [] of (s192, e193) ↦ case 1ν e193 of E 1∞ u194 ↦ u194 ; s192)
    ∘ (from [])
    ∘ (upd [] with u191 ↦ u191 ; ᵛE 1∞ ())
    ∘ op {6}⟨((), □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ (case 1ν [] of (x176, x177) ↦
       (case 1ν (from (upd (upd new with d165 ↦ d165 ◁ () ; ᵛ()) with u180 ↦ u180 ; ᵛE 1∞ ())) of (s181, e182) ↦
        case 1ν e182 of E 1∞ u183 ↦ u183 ; s181) ;
       x177 ; x176)
    ∘ (case 1ν [] of (s173, e174) ↦ case 1ν e174 of E 1∞ u175 ↦ u175 ; s173)
    ∘ (from [])
    ∘ (upd [] with u172 ↦ u172 ; ᵛE 1∞ ())
    ∘ op {10, 11}⟨(□10, □11) ❟ []⟩
    [case 1ν (case 1ν (from (upd {}⟨E 1↑^2 ((), ()) ❟ ()⟩ with u20 ↦ u20 ; ᵛE 1∞ ())) of (s21, e22) ↦
         case 1ν e22 of E 1∞ u23 ↦ u23 ; s21) of E 1↑^2 x128 ↦
      →11 ◁∘ to ᵛ() ;
      →10 ◁∘ new ◁ (λx136 1∞ ↦
        x136 ;
        case 1ν (from (upd (upd new with d153 ↦
                d153 ◁ Inl ◀
                  (upd new with d139 ↦
                     d139 ◀
                       (case 1ν (from (upd (upd new with d146 ↦
                                d146 ◁ E 1↑ ◀ (case 1ν x128 of (x142, x143) ↦ x143 ; x142)) with u147 ↦
                             u147 ; ᵛE 1∞ ())) of (s148, e149) ↦
                        case 1ν e149 of E 1∞ u150 ↦ u150 ; s148) ;
                     ᵛ())) with u154 ↦
             u154 ; ᵛE 1∞ ())) of (s155, e156) ↦
        case 1ν e156 of E 1∞ u157 ↦ u157 ; s155)]
  typed: true
  type: 1 ⊗ (1 1∞⊸ (!1↑ 1 ⋉ 1) ⊕ 1)
  basis: coq
- id: type-0243
  command: |-
    []
    ∘ (case 1ν [] of E 1ν x506 ↦
       case 1ν x506 of (x508, x509) ↦
       case 1ν x508 of {
         Inl x510 ↦ x509 ; x510 ; ᵛ(),
         Inr x511 ↦ case 1ν x511 of (x516, x517) ↦ x509 ; x516 ; x517 ; ᵛ()})
    ∘ (case 1ν [] of (s503, e504) ↦ case 1ν e504 of E 1∞ u505 ↦ u505 ; s503)
    ∘ (from [])
    ∘ (upd [] with u502 ↦ u502 ; ᵛE 1∞ ())
    ∘ op {23}⟨E 1ν (Inr ((), □23), ()) ❟ []⟩
    ∘ ([] ;
       (case 1ν (from (upd (upd new with d228 ↦ d228 ◁ ()) with u490 ↦ u490 ; ᵛE 1∞ ())) of (s491, e492) ↦
        case 1ν e492 of E 1∞ u493 ↦ u493 ; s491) ;
       ᵛ())
    ∘ ([] ◁∘ to ᵛ())
    ∘ (case 1ν [] of (s485, e486) ↦ case 1ν e486 of E 1∞ u487 ↦ u487 ; s485)
    ∘ (from [])
    ∘ (upd [] with u484 ↦ u484 ; ᵛE 1∞ ())
    ∘ op {}⟨→23 ❟ []⟩
    [case 1ν (ᵛInr ()) of {Inl x480 ↦ x480, Inr x481 ↦ x481}]
  typed: true
  type: '1'
  basis: coq
- id: type-0244
  command: |-
    (ᵛλx0 1ν ↦ upd (upd new with d19 ↦ d19 ◁∘ (upd new with d22 ↦ d22)) with d25 ↦ d25 ◀ x0)
      (upd new with d1 ↦
         d1 ◀ ᵛ() ;
         case 1ν (from (upd (upd new with d4 ↦ d4 ◁ ()) with u9 ↦ u9 ; ᵛE 1∞ ())) of (s10, e11) ↦
         case 1ν e11 of E 1∞ u12 ↦ s10 ; s10)
  typed: false
  basis: model
- id: type-0245
  command: |-
    []
    ∘ op {5, 23}⟨(□5, Inl □23) ❟ []⟩
    ∘ op {8}⟨□8 ❟ []⟩
    ∘ (case 1ν [] of (s62, e63) ↦ case 1ν e63 of E 1∞ u64 ↦ u64 ; s62)
    ∘ (from [])
    ∘ (upd [] with u61 ↦ u61 ; ᵛE 1∞ ())
    ∘ op {12, 13}⟨(□12, □13) ❟ []⟩
    ∘ ([] ;
       →13 ◀
         (→8 ◁ E ων ◀ ᵛ() ;
          case 1ν (from (upd (upd new with d53 ↦ d53 ◁ E 1↑ ◀ (→5 ◁ (,))) with u54 ↦ u54 ; ᵛE 1∞ ())) of (s55, e56) ↦
          case 1ν e56 of E 1∞ u57 ↦ u57 ; s55))
    ∘ (→12 ◀ [])
    ∘ (case 1ν [] of (s44, e45) ↦ case 1ν e45 of E 1∞ u46 ↦ u46 ; s44)
    ∘ (from [])
    ∘ (upd [] with u43 ↦ u43 ; ᵛE 1∞ ())
    ∘ op {17}⟨Inr □17 ❟ []⟩
    ∘ (→17 ◀ [])
    ∘ (case 1ν [] of (s39, e40) ↦ case 1ν e40 of E 1∞ u41 ↦ u41 ; s39)
    ∘ (from [])
    ∘ (upd [] with u38 ↦ u38 ; ᵛE 1∞ ())
    ∘ op {21}⟨E 1↑ □21 ❟ []⟩
    ∘ (→21 ◀ [])
    ∘ (→23 ◀ [])
    ∘ (case 1ν [] of (s25, e26) ↦ case 1ν e26 of E 1∞ u27 ↦ u27 ; s25)
    ∘ (from [])
    ∘ (upd [] with u24 ↦ u24 ; ᵛE 1∞ ())
    ∘ op {25}⟨□25 ❟ []⟩
    ∘ ([] ◀
         (ᵛλx11 1ν ↦ upd x11 with d19 ↦ d19 ◁ (λx22 1ν ↦ x22))
           ((ᵛλx12 1∞ ↦ upd x12 with d16 ↦ d16) (upd new with d13 ↦ d13)))
    [→25 ◁ E ω∞]
  typed: true
  type: ((1 ⊗ 1) ⊗ (!ω∞ ((1 1ν⊸ 1) ⋉ 1) ⊕ 1)) ⋉ (!ων 1 ⋉ ((1 ⊕ !1↑ 1) ⊗ !1↑ (⌊1⌋1ν ⊗ ⌊1⌋1ν)))
  basis: coq
- id: type-0246
  command: |-
    []
    ∘ op {}⟨{17}⟨□17 ❟ →17⟩ ❟ []⟩
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (→3 ◀ [])
    [case 1ν (from (upd (upd new with d71 ↦
              d71 ◁ Inl ◀
                (upd new with d53 ↦
                   d53 ◀
                     (case 1ν (from (upd (upd new with d64 ↦
                              d64 ◁ (λx56 1ν ↦
                                x56 ;
                                case 1ν (from (upd (upd new with d59 ↦ d59 ◁ E 1↑^2 ◀ ᵛ()) with u60 ↦
                                     u60 ; ᵛE 1∞ ())) of (s61, e62) ↦
                                case 1ν e62 of E 1∞ u63 ↦ u63 ; s61)) with u65 ↦
                           u72 ; ᵛE 1∞ ())) of (s66, e67) ↦
                      case 1ν e67 of E 1∞ u68 ↦ u68 ; s66) ;
                   ᵛ())) with u72 ↦
           u72 ; ᵛE 1∞ ())) of (s73, e74) ↦
      case 1ν e74 of E 1∞ u75 ↦ u75 ; s73]
  typed: false
  basis: stuck
- id: type-0247
  command: |-
    case 1ν (from (upd (upd new with d3 ↦ d3 ◁ E 1ν ◀ (upd new with d2 ↦ d2)) with u4 ↦ u4 ; ᵛE 1∞ ())) of (s5, e6) ↦
    case 1ν e6 of E 1∞ u7 ↦ u7 ; s5
  typed: true
  type: '!1ν (1 ⋉ ⌊1⌋1ν)'
  basis: coq
- id: type-0248
  command: |-
    upd new with d2 ↦
      case 1ν (from (upd (upd new with d7 ↦
              d7 ◁∘ (case 1ν (d2 ◁ (,)) of (x10, x11) ↦ x10 ◀ ᵛ() ; x11 ◀ ᵛ() ; upd new with d24 ↦ d24) ◁∘
                (upd new with d27 ↦ d27) ◀
                ᵛ() ;
              ᵛ()) with u34 ↦
           u34 ; ᵛE 1∞ ())) of (s35, e36) ↦
      case 1ν e36 of E 1∞ u37 ↦ ᵛ() ; s35
  typed: false
  basis: model
- id: type-0249
  command: |-
    []
    ∘ (upd [] with d132 ↦
         case 1ν (from (upd d132 with u135 ↦ u135 ; ᵛE 1∞ ())) of (s136, e137) ↦
         case 1ν e137 of E 1∞ u138 ↦ u138 ; s136)
    ∘ op {}⟨ᵛλx57 ω↑ ↦
          case 1ν (case 1ν (from (upd (upd new with d38 ↦
                     case 1ν (d38 ◁ (,)) of (x41, x42) ↦ x42 ◀ ᵛ() ; x41 ◁ () ; ᵛ()) with u53 ↦
                  u53 ; ᵛE 1∞ ())) of (s54, e55) ↦
             case 1ν e55 of E 1∞ u56 ↦ u56 ; s54) of (x58, x59) ↦
          x59 ;
          x58 ;
          case 1ν (from (upd (upd new with d72 ↦
                  d72 ◁ Inl ◀
                    (upd new with d64 ↦
                       d64 ◀
                         (case 1ν (from (upd (upd new with d67 ↦
                                  d67 ◁ E 1↑ ◀ ᵛE 1∞ (E 1↑^2 {1}⟨□1 ❟ →1⟩)) with u68 ↦
                               u68 ; ᵛE 1∞ ())) of (s69, e70) ↦
                          case 1ν e70 of E 1∞ u71 ↦ u71 ; s69))) with u73 ↦
               u73 ; ᵛE 1∞ ())) of (s74, e75) ↦
          case 1ν e75 of E 1∞ u76 ↦ u76 ; s74 ❟ []⟩
    ∘ (to [])
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (→3 ◁∘ [])
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ (to [])
    ∘ (case 1ν [] of (s106, e107) ↦ case 1ν e107 of E 1∞ u108 ↦ u108 ; s106)
    ∘ (from [])
    ∘ (upd [] with u105 ↦ u105 ; ᵛE 1∞ ())
    ∘ op {9, 10}⟨(□9, □10) ❟ []⟩
    ∘ ([] ; →10 ◀ ᵛ())
    ∘ (→9 ◀ [])
    ∘ (→5 ◁∘ [])
    ∘ op {12}⟨□12 ❟ []⟩
    [→12 ◀
        (case 1ν (from (upd (upd new with d95 ↦ d95 ◁ E 1↑ ◀ {3}⟨□3 ❟ →3⟩) with u96 ↦ u96 ; ᵛE 1∞ ())) of (s97, e98) ↦
         case 1ν e98 of E 1∞ u99 ↦ u99 ; e75) ;
      ᵛ()]
  typed: false
  basis: stuck
- id: type-0250
  command: |-
    []
    ∘ (case 1ν [] of (x114, x115) ↦ x115 ; x114)
    ∘ (case 1↑ [] of (s111, e112) ↦ case 1ν e112 of E 1∞ u113 ↦ u113 ; s111)
    ∘ (from [])
    ∘ (upd [] with u110 ↦ u110 ; ᵛE 1∞ ())
    ∘ op {6, 8, 11, 12}⟨((□8, (□11, □12)), □6) ❟ []⟩
    ∘ ([] ; →12 ◁∘ to ᵛ() ; →6 ◀ ᵛ() ; →11 ◁ E ω↑ ◀ ᵛ())
    ∘ (→8 ◀ [])
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s50, e51) ↦ case 1ν e51 of E 1∞ u52 ↦ u52 ; s50)
    ∘ (from [])
    ∘ (upd [] with u49 ↦ u49 ; ᵛE 1∞ ())
    ∘ (upd [] with d44 ↦ d44 ◀ ᵛ())
    ∘ op {33}⟨□33 ❟ []⟩
    ∘ ([] ◁∘ (upd new with d32 ↦ d32))
    [→33]
  typed: false
  basis: model
- id: type-0251
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ ([] ; ᵛ())
    ∘ (→3 ◀ [])
    ∘ op {17}⟨□17 ❟ []⟩
    ∘ ([] ◀ ᵛ())
    ∘ ([] ◁ Inl)
    [→17]
  typed: true
  type: ((1 ⊕ 1) ⋉ 1) ⋉ (1 ⋉ 1)
  basis: coq
- id: type-0252
  command: |-
    []
    ∘ (case 1ν [] of (s41, e42) ↦ case 1ν e42 of E 1∞ u43 ↦ u43 ; s41)
    ∘ (from [])
    ∘ (upd [] with u40 ↦ u40 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inl □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s36, e37) ↦ case 1ν e37 of E 1∞ u38 ↦ u38 ; s36)
    ∘ (from [])
    ∘ (upd [] with u35 ↦ u35 ; ᵛE 1∞ ())
    ∘ op {9}⟨Inl □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (s31, e32) ↦ case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)
    ∘ (from [])
    ∘ (upd [] with u30 ↦ ᵛE 1∞ ())
    ∘ op {31}⟨((), (□31, ())) ❟ []⟩
    [→31 ◁∘ (upd new with d16 ↦ d16) ◁ (λx23 ων ↦ ᵛ())]
  typed: false
  basis: model
- id: type-0253
  command: |-
    []
    ∘ (case 1ν [] of (s291, e292) ↦ case 1ν e292 of E 1∞ u293 ↦ u293 ; s291)
    ∘ (from [])
    ∘ (upd [] with u290 ↦ u290 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (upd [] with d285 ↦ upd d285 with d288 ↦ d288)
    ∘ (upd [] with d275 ↦ upd d275 with d278 ↦ case 1ν d278 of (x279, x280) ↦ x280 ; x279)
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ (upd [] with d272 ↦ d272)
    ∘ op {9}⟨□9 ❟ []⟩
    ∘ (case 1ν [] of (s267, e268) ↦ case 1ν e268 of E 1∞ u269 ↦ u269 ; s267)
    ∘ (from [])
    ∘ (upd [] with u266 ↦ u266 ; ᵛE 1∞ ())
    ∘ op {14}⟨((→9, E 1↑ {}⟨(→7, ()) ❟ ()⟩), □14) ❟ []⟩
    [→14 ◀ ᵛ()]
  typed: true
  type: '!1ν (1 ⋉ (1 ⋉ (⌊1⌋1ν ⊗ !1↑ ((⌊1⌋1ν ⊗ 1) ⋉ 1))))'
  basis: coq
- id: type-0254
  command: |-
    []
    ∘ (case 1ν [] of (s215, e216) ↦ case 1ν e216 of E 1∞ u217 ↦ u217 ; s215)
    ∘ (from [])
    ∘ (upd [] with u214 ↦ u214 ; ᵛE 1∞ ())
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→3 ◁∘ [])
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ op {9}⟨□9 ❟ []⟩
    ∘ ([] ; ᵛ())
    [→9 ◁∘ (upd new with d77 ↦ d77) ◁∘
        (upd new with d80 ↦
           d80 ◀
             (case 1ν (from (upd (upd new with d95 ↦
                      d95 ◁ E 1ν ◀
                        (case 1ν (from (upd (upd new with d90 ↦
                                 case 1ν (d90 ◁ (,)) of (d88, d89) ↦
                                 d88 ◀
                                   (case 1ν (from (upd (upd new with d83 ↦ d83 ◁ E 1↑^2 ◀ ᵛ()) with u84 ↦
                                         u84 ; ᵛE 1∞ ())) of (s85, e86) ↦
                                    case 1ν e86 of E 1∞ u87 ↦ u87 ; s85) ;
                                 ᵛ()) with u91 ↦
                              u91 ; ᵛE 1∞ ())) of (s92, e93) ↦
                         case 1ν e93 of E 1∞ u94 ↦ u94 ; s92)) with u96 ↦
                   u96 ; ᵛE 1∞ ())) of (s97, e98) ↦
              case 1ν e98 of E 1∞ u99 ↦ u99 ; s97) ;
           ᵛ())]
  typed: false
  basis: stuck
- id: type-0255
  command: |-
    []
    ∘ op {12}⟨Inl □12 ❟ []⟩
    ∘ (case 1ν [] of (s30, e31) ↦ case ων e31 of E 1∞ u32 ↦ u32 ; s30)
    ∘ (from [])
    ∘ (upd [] with u29 ↦ u29 ; ᵛE 1∞ ())
    ∘ op {8}⟨((((), ()), ((), ())), □8) ❟ []⟩
    ∘ (→8 ◀ [])
    ∘ op {10}⟨□10 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→10 ◀ [])
    ∘ ([] ◁ ())
    [→12]
  typed: false
  basis: model
- id: type-0256
  command: |-
    []
    ∘ ((ᵛλx0 1ν ↦
            case 1ν (case 1ν (from (upd x0 with u25 ↦ u25 ; ᵛE 1∞ ())) of (s26, e27) ↦
               case 1ν e27 of E 1∞ u28 ↦ u28 ; s26) of {
              Inl x29 ↦ case 1ν x29 of {
                  Inl x31 ↦ x31 ; upd new with d35 ↦ d35 ◀ ᵛ() ; ᵛ(),
                  Inr x32 ↦ x32 ; upd new with d44 ↦ d44 ◁∘ (upd new with d47 ↦ d47 ◀ ᵛ())},
              Inr x30 ↦ x30 ;
              x30 ;
              upd (upd (upd (upd (upd (upd new with d54 ↦
                               d54 ◁ () ;
                               case 1ν (from (upd (upd new with d62 ↦ d62 ◁ Inr ◀ ᵛ()) with u63 ↦
                                    u63 ; ᵛE 1∞ ())) of (s64, e65) ↦
                               case 1ν e65 of E 1∞ u66 ↦ u66 ; s64) with d69 ↦
                            d69) with d72 ↦
                         d72) with d78 ↦
                      d78) with d81 ↦
                   d81) with d84 ↦
                case 1ν d84 of {Inl x85 ↦ x85, Inr x86 ↦ x86}})
         [])
    ∘ (upd [] with d18 ↦ d18 ◀ ᵛ())
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ ([] ◁∘ (upd new with d15 ↦ d15))
    [→3 ◁∘ (upd new with d8 ↦ d8 ◁ Inl) ◁ Inl]
  typed: false
  basis: model
- id: type-0257
  command: |-
    (ᵛλx1857 1∞ ↦
         (ᵛλx1866 1ν ↦ x1866 ; upd new with d1877 ↦ d1877 ◁ ())
           (case 1ν (from (upd x1857 with u1869 ↦ u1869 ; ᵛE 1∞ ())) of (s1870, e1871) ↦
            case 1ν ᵛ() of E 1∞ u1872 ↦ u1872 ; s1870))
      (upd (upd new with d1860 ↦ d1860) with d1863 ↦ d1863 ◀ ᵛ())
  typed: false
  basis: stuck
- id: type-0258
  command: |-
    []
    ∘ (case 1ν [] of (s2871, e2872) ↦ case 1ν e2872 of E 1∞ u2873 ↦ u2873 ; s2871)
    ∘ (from [])
    ∘ (upd [] with u2870 ↦ u2870 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1↑ □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s2859, e2860) ↦ case 1ν e2860 of E 1∞ u2861 ↦ u2861 ; s2859)
    ∘ (from [])
    ∘ (upd [] with u2858 ↦ u2858 ; ᵛE 1∞ ())
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→7 ◁∘ [])
    ∘ (to [])
    ∘ (case 1ν [] of (s2846, e2847) ↦ case 1ν e2847 of E 1∞ u2848 ↦ u2848 ; s2846)
    ∘ (from [])
    ∘ (upd [] with u2845 ↦ u2845 ; ᵛE 1∞ ())
    ∘ op {9}⟨□9 ❟ []⟩
    ∘ ([] ◀
         (case 1ν (from (upd (upd new with d2839 ↦
                  d2839 ◁ Inr ◀
                    (case 1ν (from (upd (upd new with d2834 ↦
                             d2834 ◁ E 1↑^2 ◀
                               {}⟨() ❟
                                 ((),
                                     ᵛλx2733 1ν ↦
                                       x2733 ;
                                       case 1ν (from (upd (upd new with d2746 ↦
                                            d2746 ◁ E 1ν ◀
                                            (case 1ν (from (upd (upd new with d2741 ↦
                                            d2741 ◁ Inr ◀
                                            (case 1ν (from (upd (upd new with d2736 ↦
                                            d2736 ◁ E 1↑^3 ◀ {7}⟨□7 ❟ →7⟩) with u2737 ↦
                                            u2737 ; ᵛE 1∞ ())) of (s2738, e2739) ↦
                                            case 1ν e2739 of E 1∞ u2740 ↦ u2740 ; s2738)) with u2742 ↦
                                            u2742 ; ᵛE 1∞ ())) of (s2743, e2744) ↦
                                            case 1ν e2744 of E 1∞ u2745 ↦ u2745 ; s2743)) with u2747 ↦
                                            u2747 ; ᵛE 1∞ ())) of (s2748, e2749) ↦
                                       case 1ν e2749 of E 1∞ u2750 ↦ u2750 ; s2748)⟩) with u2835 ↦
                          u2835 ; ᵛE 1∞ ())) of (s2836, e2837) ↦
                     case 1ν e2837 of E 1∞ u2838 ↦ u2838 ; s2836)) with u2840 ↦
               u2840 ; ᵛE 1∞ ())) of (s2841, e2842) ↦
          case 1ν e2842 of E 1∞ u2843 ↦ u2843 ; s2841))
    [→9 ◁ Inr]
  typed: true
  type: '!1↑ (1 ⊕ (1 ⊕ !1↑^2 (1 ⋉ (1 ⊗ (1 1ν⊸ !1ν (1 ⊕ !1↑^3 (1 ⋉ ⌊1⌋1ν)))))))'
  basis: coq
- id: type-0259
  command: |-
    []
    ∘ ((ᵛλx0 1ν ↦ x0) [])
    ∘ (upd [] with d69 ↦ d69)
    ∘ (upd [] with d66 ↦ d66)
    ∘ op {}⟨E ων () ❟ []⟩
    ∘ (case 1ν [] of (s51, e52) ↦ case 1ν e52 of E 1∞ u53 ↦ u53 ; s51)
    ∘ (from [])
    ∘ (upd [] with u50 ↦ u50 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1↑ □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ ([] ; ᵛ())
    ∘ (case 1ν [] of (s35, e36) ↦ case 1ν e36 of E 1∞ u37 ↦ u37 ; s35)
    ∘ (from [])
    ∘ (upd [] with u34 ↦ u34 ; ᵛE 1∞ ())
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ ([] ◀ ᵛ())
    ∘ (case 1ν [] of (s27, e28) ↦ case 1ν e28 of E 1∞ u29 ↦ u29 ; s27)
    ∘ (from [])
    ∘ (upd [] with u26 ↦ u26 ; ᵛE 1ν ())
    ∘ op {}⟨→7 ❟ []⟩
    [case 1ν (ᵛInl ()) of {Inl x20 ↦ x20, Inr x21 ↦ x21 ; ᵛ()}]
  typed: false
  basis: stuck
- id: type-0260
  command: |-
    []
    ∘ (case 1ν [] of E 1ν x506 ↦
       case 1ν x506 of (x508, x509) ↦
       case 1ν x508 of {
         Inl x510 ↦ x509 ; x510 ; ᵛ(),
         Inr x511 ↦ case 1ν x511 of (x516, x517) ↦ x509 ; x516 ; x517 ; ᵛ()})
    ∘ (case 1ν [] of (s503, e504) ↦ case 1ν e504 of E 1∞ u505 ↦ u505 ; s503)
    ∘ (from [])
    ∘ (upd [] with u502 ↦ u502 ; ᵛE 1∞ ())
    ∘ op {18, 20}⟨E 1ν (Inr □20, □18) ❟ []⟩
    ∘ ([] ;
       (case 1ν (from (upd (upd new with d228 ↦ d228 ◁ ()) with u490 ↦ u490 ; ᵛE 1∞ ())) of (s491, e492) ↦
        case 1ν e492 of E 1∞ u493 ↦ u493 ; s491) ;
       ᵛ())
    ∘ ([] ◁∘ to ᵛ())
    ∘ (case 1ν [] of (s485, e486) ↦ case 1ν e486 of E 1∞ u487 ↦ u487 ; s485)
    ∘ (from [])
    ∘ (upd [] with u484 ↦ u484 ; ᵛE 1∞ ())
    ∘ (upd [] with d477 ↦
         case 1ν d477 of {
           Inl x478 ↦ case 1ν x478 of {Inl x480 ↦ x480, Inr x481 ↦ x481},
           Inr x479 ↦ x479})
    ∘ (upd [] with d474 ↦ d474)
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ (case 1ν [] of (s35, e36) ↦ case 1ν e36 of E ω∞ u37 ↦ u37 ; s35)
    ∘ (from [])
    ∘ (upd [] with u34 ↦ u34 ; ᵛE 1∞ ())
    ∘ op {9}⟨Inl □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (s30, e31) ↦ case 1ν e31 of E 1∞ u32 ↦ u32 ; s30)
    ∘ (from [])
    ∘ (upd [] with u29 ↦ u29 ; ᵛE 1∞ ())
    ∘ op {13}⟨Inr □13 ❟ []⟩
    ∘ (→13 ◀ [])
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (x18, x19) ↦ x18 ◀ ᵛ() ; →18 ◀ ᵛ() ; x19)
    ∘ ([] ◁ (,))
    [→20]
  typed: false
  basis: stuck
- id: type-0261
  command: |-
    []
    ∘ ((ᵛλx0 1∞ ↦
            (ᵛλx31 1↑ ↦
                 case 1ν (from (upd (upd new with d40 ↦
                         d40 ◁ E 1↑ ◀
                           (case 1ν (from (upd x31 with u36 ↦ u36 ; ᵛE 1∞ ())) of (s37, e38) ↦
                            case 1ν e38 of E 1∞ u39 ↦ u39 ; s37)) with u41 ↦
                      u41 ; ᵛE 1∞ ())) of (s42, e43) ↦
                 case 1ν e43 of E 1∞ u44 ↦ u44 ; s42)
              (case 1∞ x0 of {Inl x32 ↦ x32, Inr x33 ↦ x33}))
         [])
    ∘ (case 1ν [] of (s28, e29) ↦ case 1ν e29 of E 1∞ u30 ↦ u30 ; s28)
    ∘ (from [])
    ∘ (upd [] with u27 ↦ ᵛE 1∞ ())
    ∘ op {5}⟨Inr □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (upd [] with d19 ↦ case 1ν d19 of E 1ν x20 ↦ case 1ν x20 of {Inl x22 ↦ x22, Inr x23 ↦ x23 ◀ ᵛ()})
    ∘ (upd [] with d11 ↦
         case 1ν (from (upd (upd new with d12 ↦ d12 ◁ E 1ν ◀ d11) with u13 ↦ u13 ; ᵛE 1∞ ())) of (s14, e15) ↦
         case 1ν e15 of E 1∞ u16 ↦ u16 ; s14)
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ (case 1ν [] of (s6, e7) ↦ case 1ν e7 of E 1∞ u8 ↦ u8 ; s6)
    ∘ (from [])
    ∘ (upd [] with u5 ↦ u5 ; ᵛE 1∞ ())
    ∘ op {9}⟨□9 ❟ []⟩
    ∘ ([] ◀ →7)
    [→9 ◁ Inr]
  typed: false
  basis: model
- id: type-0262
  command: |-
    []
    ∘ (case 1ν [] of (s95, e96) ↦ case 1ν e96 of E 1∞ u97 ↦ u97 ; s95)
    ∘ (from [])
    ∘ (upd [] with u94 ↦ u94 ; ᵛE 1∞ ())
    ∘ op {5}⟨E ω↑ □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ ((case 1ν (from (upd (upd new with d88 ↦
                  d88 ◁ (λx73 1ν ↦
                    (case 1ν (from (upd (upd new with d70 ↦ d70 ◁ ()) with u82 ↦ u82 ; ᵛE 1∞ ())) of (s83, e84) ↦
                     case 1ν e84 of E 1∞ u85 ↦ u85 ; s83) ;
                    case 1ν (from (upd x73 with u76 ↦ u76 ; ᵛE 1∞ ())) of (s77, e78) ↦
                    case 1ν e78 of E 1∞ u79 ↦ u79 ; s77)) with u89 ↦
               u89 ; ᵛE 1∞ ())) of (s90, e91) ↦
          case 1ν e91 of E 1∞ u92 ↦ u92 ; s90)
         [])
    ∘ op {}⟨({}⟨((), ()) ❟ ()⟩, {}⟨() ❟ ()⟩) ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (case 1ν [] of (s63, e64) ↦ case 1ν e64 of E 1∞ u65 ↦ u65 ; s63)
    ∘ (from [])
    ∘ (upd [] with u62 ↦ u62 ; ᵛE 1∞ ())
    ∘ op {15}⟨□15 ❟ []⟩
    ∘ ([] ◀ ᵛ())
    [(ᵛλx39 1ν ↦ ᵛ() ; →15) ᵛ()]
  typed: false
  basis: model
- id: type-0263
  command: |-
    []
    ∘ (case 1ν [] of (s65, e66) ↦ case 1ν ᵛ() of E 1∞ u67 ↦ u67 ; s65)
    ∘ (from [])
    ∘ (upd [] with u64 ↦ u64 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inr □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (upd [] with d49 ↦
         case 1ν (from (upd (upd new with d50 ↦ d50 ◁ E 1ν ◀ d49) with u51 ↦ u51 ; ᵛE 1∞ ())) of (s52, e53) ↦
         case 1ν e53 of E 1∞ u54 ↦ u54 ; s52)
    ∘ (upd [] with d40 ↦ upd d40 with d43 ↦ d43 ◁∘ (upd new with d46 ↦ d46))
    ∘ (upd [] with d37 ↦ d37)
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ ([] ; (ᵛλx15 1ν ↦ x15) (upd new with d16 ↦ d16))
    ∘ (→7 ◀ [])
    ∘ op {9}⟨□9 ❟ []⟩
    [→9 ◁∘ new ◁∘ (upd new with d12 ↦ d12)]
  typed: false
  basis: stuck
- id: type-0264
  command: |-
    []
    ∘ (case 1ν [] of (s73, e74) ↦ case 1ν e74 of E 1∞ u75 ↦ u75 ; s73)
    ∘ (from [])
    ∘ (upd [] with u72 ↦ u72 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inl □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ ((case 1ν (from (upd (upd new with d66 ↦
                  d66 ◁ (λx17 ω∞ ↦
                    case 1ν (case 1ν (from (upd {}⟨E 1∞ {}⟨() ❟ ()⟩ ❟ ()⟩ with u44 ↦ u44 ; ᵛE 1∞ ())) of (s45, e46) ↦
                       case 1ν e46 of E 1∞ u47 ↦ u47 ; s45) of E 1∞ x48 ↦
                    (case 1ν (from (upd x17 with u52 ↦ u52 ; ᵛE 1∞ ())) of (s53, e54) ↦
                     case 1ν e54 of E 1∞ u55 ↦ u55 ; s53) ;
                    (case 1ν (from (upd x17 with u60 ↦ u60 ; ᵛE 1∞ ())) of (s61, e62) ↦
                     case 1ν e62 of E 1∞ u63 ↦ u63 ; s61) ;
                    (case 1ν (from (upd x17 with u60 ↦ u60 ; ᵛE 1∞ ())) of (s61, e62) ↦
                     case 1ν e62 of E 1∞ u63 ↦ u63 ; s61) ;
                    x48)) with u67 ↦
               u67 ; ᵛE 1∞ ())) of (s68, e69) ↦
          case 1ν e69 of E 1∞ u70 ↦ u70 ; s68)
         [])
    ∘ op {7}⟨□7 ❟ []⟩
    [case 1ν (ᵛInl ()) of {Inl x36 ↦ x36 ; →7 ◀ ᵛ(), Inr x37 ↦ →7 ◀ ᵛ() ; x37}]
  typed: true
  type: (1 ⋉ 1) ⊕ 1
  basis: coq
- id: type-0265
  command: |-
    case 1ν (from (upd (upd new with d74 ↦
            case 1ν (from (upd (upd (to ᵛ()) with d1000 ↦
                    d1000 ;
                    d74 ◁ E 1ν ◀
                      (case 1ν (from (upd (upd new with d69 ↦
                               d69 ◁ Inr ◀
                                 (case 1ν (from (upd (upd new with d64 ↦
                                          d64 ◁ E 1ν ◀
                                            (case 1ν (case 1ν (from (upd (upd new with d2 ↦
                                            (case 1ν (from (upd (upd new with d43 ↦
                                            d43 ◁ (λx24 ων ↦
                                            case 1ν x24 of (x27, x28) ↦
                                            x27 ;
                                            x28 ;
                                            (case 1ν (from (upd (upd new with d5 ↦
                                            (case 1ν (from (upd (upd new with d8 ↦
                                            d8 ◁ (λx11 1↑ ↦ d5 ◀ x11)) with u16 ↦
                                            u16 ; ᵛE 1∞ ())) of (s17, e18) ↦
                                            case 1ν e18 of E 1∞ u19 ↦ u19 ; s17)
                                            ᵛ() ;
                                            ᵛ()) with u37 ↦
                                            u37 ; ᵛE 1∞ ())) of (s38, e39) ↦
                                            case 1ν e39 of E 1∞ u40 ↦ u40 ; s38) ;
                                            d2 ◁ E ω↑ ◁ ())) with u44 ↦
                                            u44 ; ᵛE 1∞ ())) of (s45, e46) ↦
                                            case 1ν e46 of E 1∞ u47 ↦ u47 ; s45)
                                            ᵛ((), ())) with u50 ↦
                                            u50 ; ᵛE 1∞ ())) of (s51, e52) ↦
                                            case 1ν e52 of E 1∞ u53 ↦ u53 ; s51) of E ω↑ x54 ↦
                                            upd new with d58 ↦ d58 ◀ ᵛ())) with u65 ↦
                                       u65 ; ᵛE 1∞ ())) of (s66, e67) ↦
                                  case 1ν e67 of E 1∞ u68 ↦ u68 ; s66)) with u70 ↦
                            u70 ; ᵛE 1∞ ())) of (s71, e72) ↦
                       case 1ν e72 of E 1∞ u73 ↦ u73 ; s71)) with u1001 ↦
                 u1001 ; ᵛE 1∞ ())) of (s1002, e1003) ↦
            case 1ν e1003 of E 1∞ u1004 ↦ u1004 ; s1002) with u75 ↦
         u75 ; ᵛE 1∞ ())) of (s76, e77) ↦
    case 1ν e77 of E 1∞ u78 ↦ u78 ; s76
  typed: false
  basis: model
- id: type-0266
  command: |-
    []
    ∘ (case 1ν [] of (s970, e971) ↦ case 1ν e971 of E 1∞ u972 ↦ u972 ; s970)
    ∘ (from [])
    ∘ (upd [] with u969 ↦ u969 ; ᵛE 1∞ ())
    ∘ op {5, 6}⟨(□5, □6) ❟ []⟩
    ∘ ([] ;
       →6 ◀
         (case 1ν (from (upd (upd new with d954 ↦ d954 ◁ (λx957 ω∞ ↦ x957)) with u960 ↦ u960 ; ᵛE 1∞ ())) of (s961, e962) ↦
            case 1ν e962 of E 1∞ u963 ↦ u963 ; s961)
           ᵛ())
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s949, e950) ↦ case 1ν e950 of E 1∞ u951 ↦ u951 ; s949)
    ∘ (from [])
    ∘ (upd [] with u948 ↦ u948 ; ᵛE 1∞ ())
    ∘ op {10}⟨E 1ν □10 ❟ []⟩
    ∘ (→10 ◀ [])
    ∘ op {18, 19}⟨(□18, □19) ❟ []⟩
    ∘ (case 1ν [] of (s944, e945) ↦ case 1ν e945 of E 1∞ u946 ↦ u946 ; s944)
    ∘ (from [])
    ∘ (upd [] with u943 ↦ u943 ; ᵛE 1∞ ())
    ∘ op {16}⟨E 1ν □16 ❟ []⟩
    ∘ (→16 ◀ [])
    ∘ ([] ; →18 ◀ ᵛ())
    ∘ ([] ◀ ᵛ())
    [→19 ◁∘ {21}⟨□21 ❟ →21⟩]
  typed: true
  type: '!1ν ((1 ⊗ 1) ⋉ !1ν 1) ⊗ 1'
  basis: coq
- id: type-0267
  command: |-
    []
    ∘ (case 1ν [] of (s31, e32) ↦ case 1↑ e32 of E 1∞ u33 ↦ u33 ; s31)
    ∘ (from [])
    ∘ (upd [] with u30 ↦ u30 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of E 1ν x25 ↦ case 1ν x25 of {Inl x27 ↦ x27, Inr x28 ↦ x28})
    ∘ (case 1ν [] of (s22, e23) ↦ case 1ν e23 of E 1∞ u24 ↦ u24 ; s22)
    ∘ (from [])
    [upd (upd new with d2 ↦
           (case 1ν (from (upd (upd new with d14 ↦ d14 ◁ (λx5 1↑ ↦ d2 ◁ E 1ν ◁ Inl ◀ (x5 ; ᵛ()) ; ᵛ())) with u15 ↦
                   u15 ; ᵛE 1∞ ())) of (s16, e17) ↦
              case 1ν e17 of E 1∞ u18 ↦ u18 ; s16)
             ᵛ()) with u21 ↦
        u21 ; ᵛE 1∞ ()]
  typed: false
  basis: model
- id: type-0268
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s72, e73) ↦ case 1ν e73 of E 1∞ u74 ↦ u74 ; s72)
    ∘ (from [])
    ∘ (upd [] with u71 ↦ u71 ; ᵛE 1∞ ())
    ∘ op {8}⟨({}⟨Inr (ᵛλx47 1ν ↦
               x47 ;
               case 1ν (from (upd (upd new with d52 ↦ d52 ◁ E 1↑^2 ◀ (ᵛ() ; ᵛ())) with u53 ↦
                    u53 ; ᵛE 1∞ ())) of (s54, e55) ↦
               case 1ν e55 of E 1∞ u56 ↦ u56 ; s54) ❟
            ()⟩,
          □8) ❟ []⟩
    ∘ (→8 ◀ [])
    ∘ ([] ; ᵛ())
    ∘ ([] ᵛ())
    ∘ (→3 ◁∘ [])
    ∘ (case 1ν [] of (s37, e38) ↦ case 1ν e38 of E 1∞ u39 ↦ u39 ; s37)
    ∘ (from [])
    ∘ (upd [] with u36 ↦ u36 ; ᵛE 1∞ ())
    ∘ op {10}⟨□10 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→10 ◀ [])
    ∘ (upd [] with d31 ↦ d31)
    ∘ (upd [] with d28 ↦ d28)
    ∘ (upd [] with d25 ↦ d25)
    ∘ op {12}⟨□12 ❟ []⟩
    ∘ ([] ; ᵛλx14 1∞ ↦ x14)
    [→12 ◀ {}⟨ᵛλx11 1ν ↦ x11 ❟ ()⟩]
  typed: true
  type: ((1 1ν⊸ 1) ⋉ 1) ⋉ (((1 ⊕ (1 1ν⊸ !1↑^2 1)) ⋉ 1) ⊗ 1)
  basis: coq
- id: type-0269
  command: |-
    (ᵛλx0 1ν ↦
         upd new with d10 ↦
           case 1ν (from (upd (upd new with d18 ↦
                   case 1ν (d18 ◁ (,)) of (d16, d17) ↦
                   d16 ◀ d10 ;
                   d17 ◀
                     (case 1ν (from (upd (upd new with d11 ↦ d11 ◁ E 1↑ ◀ x0) with u12 ↦ u12 ; ᵛE 1∞ ())) of (s13, e14) ↦
                      case 1ν e14 of E 1∞ u15 ↦ u15 ; s13)) with u19 ↦
                u19 ; ᵛE 1∞ ())) of (s20, e21) ↦
           case 1ν e21 of E 1∞ u22 ↦ u22 ; s20)
      (upd new with d3 ↦ d3 ◀ ᵛ() ; ᵛ())
  typed: true
  type: 1 ⋉ (⌊1⌋1ν ⊗ !1↑ (1 ⋉ 1))
  basis: coq
- id: type-0270
  command: |-
    []
    ∘ (case 1ν [] of (s58, e59) ↦ case 1ν e59 of E 1∞ u60 ↦ u60 ; s58)
    ∘ (from [])
    ∘ (upd [] with u57 ↦ u57 ; ᵛE 1∞ ())
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→3 ◀ [])
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ (case 1ν [] of (s45, e46) ↦ case 1ν e46 of E 1∞ u47 ↦ u47 ; s45)
    ∘ (from [])
    ∘ (upd [] with u44 ↦ u44 ; ᵛE 1∞ ())
    ∘ op {9}⟨E 1ν □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ op {11}⟨□11 ❟ []⟩
    ∘ (→11 ◁∘ [])
    ∘ ([] ;
       case 1ν (case 1ν (from (upd (upd new with d7 ↦
                  d7 ◁ Inr ◁∘ (ᵛλx12 ω∞ ↦ x12) (upd new with d13 ↦ d13) ◁ (λx16 1ν ↦ x16) ; ᵛ()) with u25 ↦
               u25 ; ᵛE 1∞ ())) of (s26, e27) ↦
          case 1ν e27 of E 1∞ u28 ↦ u28 ; s26) of {
         Inl x34 ↦ x34,
         Inr x35 ↦ upd new with d38 ↦ d38 ◀ (x35 ᵛ() ; ᵛ())})
    ∘ ([] ◀ ᵛ((), ()))
    [→5 ◁ Inl ◁ Inl]
  typed: true
  type: (((1 ⊗ 1) ⊕ 1) ⊕ 1) ⋉ !1ν (1 ⋉ 1)
  basis: coq
- id: type-0271
  command: |-
    []
    ∘ (case 1ν [] of (s89, e90) ↦ case 1ν e90 of E 1∞ u91 ↦ u91 ; s89)
    ∘ (from [])
    ∘ (upd [] with u88 ↦ u88 ; ᵛE 1∞ ())
    ∘ op {6}⟨({10, 20, 21}⟨(□10, (□20, □21)) ❟ {}⟨((→20, →21), →10) ❟ E 1↑ ()⟩⟩, □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ op {8}⟨□8 ❟ []⟩
    ∘ (case 1ν [] of (s77, e78) ↦ case 1ν e78 of E 1∞ u79 ↦ u79 ; s77)
    ∘ (from [])
    ∘ (upd [] with u76 ↦ u76 ; ᵛE 1∞ ())
    ∘ op {12, 13}⟨(□12, □13) ❟ []⟩
    ∘ ([] ; →13 ◀ ᵛ())
    ∘ (→12 ◀ [])
    ∘ (→8 ◀ [])
    ∘ op {15}⟨□15 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→15 ◁∘ [])
    [to (case 1ν (from (upd (upd new with d66 ↦
               case 1ν (d66 ◁ (,)) of (d64, d65) ↦
               d64 ◀
                 (case 1ν (from (upd (upd new with d54 ↦ d54 ◁ E 1↑ ◀ {}⟨() ❟ ()⟩) with u55 ↦
                       u55 ; ᵛE 1∞ ())) of (s56, e57) ↦
                  case 1ν e57 of E 1∞ u58 ↦ u58 ; u58 ; s56) ;
               d65 ◀
                 (case 1ν (from (upd (upd new with d59 ↦ d59 ◁ E 1↑ ◀ {8}⟨□8 ❟ →8⟩) with u60 ↦
                       u60 ; ᵛE 1∞ ())) of (s61, e62) ↦
                  case 1ν e62 of E 1∞ u63 ↦ u63 ; s61)) with u67 ↦
            u67 ; ᵛE 1∞ ())) of (s68, e69) ↦
       case 1ν e69 of E 1∞ u70 ↦ u70 ; s68)]
  typed: false
  basis: model
- id: type-0272
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s30, e31) ↦ case 1ν e31 of E 1∞ u32 ↦ u32 ; s30)
    ∘ (from [])
    ∘ (upd [] with u29 ↦ u29 ; ᵛE 1∞ ())
    ∘ op {31}⟨□31 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→31 ◁∘ [])
    ∘ (to [])
    ∘ ([] ◁ ())
    ∘ ([] ◁∘ (upd new with d14 ↦ d14))
    [→3 ◁∘ (upd new with d8 ↦ d8)]
  typed: true
  type: 1 ⋉ (1 ⋉ 1)
  basis: coq
- id: type-0273
  command: |-
    []
    ∘ (upd [] with d62 ↦
         case 1ν d62 of (x63, x64) ↦
         case 1ν x63 of (x65, x66) ↦
         x65 ◀ ᵛ() ;
         x64 ;
         (case 1ν (from (upd x66 with u73 ↦ u73 ; ᵛE 1∞ ())) of (s74, e75) ↦
            case 1ν e75 of E 1∞ u76 ↦ u76 ; s74)
           ᵛ())
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s57, e58) ↦ case 1ν e58 of E 1∞ u59 ↦ u59 ; s57)
    ∘ (from [])
    ∘ (upd [] with u56 ↦ u56 ; ᵛE 1∞ ())
    ∘ op {7, 8}⟨(□7, □8) ❟ []⟩
    ∘ ([] ; →8 ◀ ᵛ())
    ∘ (→7 ◀ [])
    ∘ (case 1ν [] of (s50, e51) ↦ case 1ν e51 of E 1∞ u52 ↦ u52 ; s50)
    ∘ (from [])
    ∘ (upd [] with u49 ↦ u49 ; ᵛE 1∞ ())
    ∘ op {13}⟨(→3, □13) ❟ []⟩
    ∘ (→13 ◀ [])
    ∘ (upd [] with d43 ↦ case 1ν d43 of E 1ν x44 ↦ x44)
    ∘ op {}⟨ᵛλx6 1ν ↦ x6 ❟ []⟩
    ∘ (case 1ν [] of (s38, e39) ↦ case 1ν e39 of E 1∞ u40 ↦ u40 ; s50)
    ∘ (from [])
    ∘ (upd [] with u37 ↦ u37 ; ᵛE 1∞ ())
    ∘ op {17}⟨E 1ν □17 ❟ []⟩
    ∘ (→17 ◀ [])
    ∘ ([] {}⟨() ❟ ()⟩)
    ∘ (case 1ν [] of (s33, e34) ↦ case 1ν e34 of E 1∞ u35 ↦ u35 ; s33)
    ∘ (from [])
    [upd {}⟨ᵛλx18 1∞ ↦
            case 1ν ᵛ((), ()) of (x19, x20) ↦
            (case 1ν (from (upd x18 with u23 ↦ u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
             case 1ν e25 of E 1∞ u26 ↦ u26 ; s24) ;
            x20 ; x19 ❟
          ()⟩ with u32 ↦
        u32 ; ᵛE 1∞ ()]
  typed: false
  basis: stuck
- id: type-0274
  command: |-
    []
    ∘ (case 1ν [] of (s66, e67) ↦ case 1ν e67 of E 1∞ u68 ↦ u68 ; s66)
    ∘ (from [])
    ∘ (upd [] with u65 ↦ u65 ; ᵛE 1∞ ())
    ∘ op {5}⟨E ω∞ □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ op {15}⟨□15 ❟ []⟩
    ∘ (→15 ◀ [])
    [case 1ν ((ᵛλx6 1↑ ↦
             case 1ν (case 1ν (from (upd (upd new with d3 ↦ d3 ◀ ᵛInr ()) with u9 ↦ u9 ; ᵛE 1∞ ())) of (s10, e11) ↦
                case 1ν e11 of E 1∞ u12 ↦ u12 ; s10) of {
               Inl x13 ↦ x13 ;
                 case 1ν (from (upd (upd new with d17 ↦ d17 ◁ E 1↑ ◀ x6) with u18 ↦ u18 ; ᵛE 1∞ ())) of (s19, e20) ↦
                 case 1ν e20 of E 1∞ u21 ↦ u21 ; s19,
               Inr x14 ↦ x14 ;
               case 1ν (from (upd (upd new with d24 ↦ d24 ◁ E 1↑ ◀ x6) with u25 ↦ u25 ; ᵛE 1∞ ())) of (s26, e27) ↦
               case 1ν e27 of E 1∞ u28 ↦ u28 ; s26})
          ᵛ()) of E 1↑ x44 ↦
      case 1ν (from (upd (upd new with d59 ↦
              d59 ◁ (λx46 1∞ ↦
                x46 ;
                case 1ν (from (upd (upd new with d54 ↦
                        d54 ◁ E 1ν ◀
                          (case 1ν (from (upd (upd new with d49 ↦ d49 ◁ E 1↑ ◀ x44) with u50 ↦
                                u50 ; ᵛE 1∞ ())) of (s51, e52) ↦
                           case 1ν e52 of E 1∞ u53 ↦ u53 ; s51)) with u55 ↦
                     u55 ; ᵛE 1∞ ())) of (s56, e57) ↦
                case 1ν e57 of E 1∞ u58 ↦ u58 ; s56)) with u60 ↦
           u60 ; ᵛE 1∞ ())) of (s61, e62) ↦
      case 1ν e62 of E 1∞ u63 ↦ u63 ; s61]
  typed: true
  type: '!ω∞ ((1 1∞⊸ !1ν !1↑ 1) ⋉ 1)'
  basis: coq
- id: type-0275
  command: |-
    []
    ∘ op {5, 6}⟨(□5, □6) ❟ []⟩
    ∘ (case 1ν [] of (s20, e21) ↦ case 1ν e21 of E 1∞ u22 ↦ u22 ; s20)
    ∘ (from [])
    ∘ (upd [] with u19 ↦ u19 ; ᵛE 1∞ ())
    ∘ op {10, 11}⟨(□10, □11) ❟ []⟩
    ∘ ([] ; →11 ◀ (→6 ◁∘ new ◁∘ new))
    ∘ (→10 ◀ [])
    ∘ ([] ◁ (λx11 ω∞ ↦ x11))
    [→5 ◁ Inr ◁ E ω↑]
  typed: true
  type: ((1 ⊕ !ω↑ (1 ω∞⊸ 1)) ⊗ 1) ⋉ (1 ⊗ ⌊1⌋1ν)
  basis: coq
- id: type-0276
  command: upd new with d2 ↦ case 1↑^2 (d2 ◁ (,)) of (x5, x6) ↦ x5 ◀ ᵛ() ; x6
  typed: false
  basis: model
- id: type-0277
  command: |-
    []
    ∘ (case 1ν [] of (s970, e971) ↦ case 1ν e971 of E 1∞ u972 ↦ u972 ; s970)
    ∘ (from [])
    ∘ (upd [] with u969 ↦ u969 ; ᵛE 1∞ ())
    ∘ op {5, 6}⟨(□5, □6) ❟ []⟩
    ∘ ([] ;
       →6 ◀
         (case 1ν (from (upd (upd new with d954 ↦ d954 ◁ (λx957 ω∞ ↦ x957)) with u960 ↦ u960 ; ᵛE 1∞ ())) of (s961, e962) ↦
            case 1ν e962 of E 1∞ u963 ↦ u963 ; s961)
           ᵛ())
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s949, e950) ↦ case 1ν e950 of E 1∞ u951 ↦ u951 ; s949)
    ∘ (from [])
    ∘ (upd [] with u948 ↦ ᵛ() ; ᵛE 1∞ ())
    ∘ op {10}⟨E 1ν □10 ❟ []⟩
    ∘ (→10 ◀ [])
    ∘ op {18, 19}⟨(□18, □19) ❟ []⟩
    ∘ (case 1ν [] of (s944, e945) ↦ case 1ν e945 of E 1∞ u946 ↦ u946 ; s944)
    ∘ (from [])
    ∘ (upd [] with u943 ↦ u943 ; ᵛE 1∞ ())
    ∘ op {16}⟨E 1ν □16 ❟ []⟩
    ∘ (→16 ◀ [])
    ∘ ([] ; →18 ◀ ᵛ())
    ∘ ([] ◀ ᵛ())
    [→19 ◁∘ {21}⟨□21 ❟ →21⟩]
  typed: false
  basis: model
- id: type-0278
  command: |-
    (ᵛλx0 1ν ↦
         (case 1ν (from (upd x0 with u8 ↦ u8 ; ᵛE 1∞ ())) of (s9, e10) ↦
          case 1ν e10 of E 1∞ u11 ↦ u11 ; s9) ;
         ᵛ((), ()))
      (upd new with d1 ↦ d1 ◁ () ; ᵛ())
  typed: true
  type: 1 ⊗ 1
  basis: coq
- id: type-0279
  command: |-
    []
    ∘ (case 1ν [] of (s33, e34) ↦ case 1ν u35 of E 1∞ u35 ↦ u35 ; s33)
    ∘ (from [])
    ∘ (upd [] with u32 ↦ u32 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inl □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ ((ᵛλx0 1∞ ↦ x0) [])
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ op {}⟨() ❟ []⟩
    ∘ op {11, 14}⟨(□11, □14) ❟ []⟩
    ∘ ([] ; →11 ◀ ᵛ() ; ᵛ())
    ∘ ([] ◁ (λx19 ω∞ ↦ ᵛ()))
    [→14]
  typed: false
  basis: stuck
- id: type-0280
  command: |-
    (ᵛλx0 1↑^2 ↦
         case 1ν (from (upd (upd new with d76 ↦
                 d76 ◁ E 1↑^2 ◀
                   (case 1ν (from (upd (upd new with d71 ↦
                              d71 ◁ (λx23 ω∞ ↦
                                upd x0 with d56 ↦
                                  case 1ν d56 of E ω∞ x57 ↦
                                  case 1ν (from (upd (upd new with d66 ↦
                                          case 1ν (d66 ◁ (,)) of (d64, d65) ↦
                                          d64 ◀ ᵛ() ;
                                          d65 ◀
                                            to (case 1ν (from (upd (upd new with d59 ↦
                                            d59 ◁ E 1↑ ◀
                                            (case 1ν (from (upd (upd new with d38 ↦ d38 ◀ x23) with u50 ↦
                                            u50 ; ᵛE 1∞ ())) of (s51, e52) ↦
                                            case 1ν e52 of E 1∞ u53 ↦ u53 ; s51)) with u60 ↦
                                            u60 ; ᵛE 1∞ ())) of (s61, e62) ↦
                                            case 1ν e62 of E 1∞ u63 ↦ u63 ; s61)) with u67 ↦
                                       u67 ; ᵛE 1∞ ())) of (s68, e69) ↦
                                  case 1ν e69 of E 1∞ u70 ↦ u70 ; s68)) with u72 ↦
                           u72 ; ᵛE 1∞ ())) of (s73, e74) ↦
                      case 1ν e74 of E 1∞ u75 ↦ u75 ; s73)
                     (upd new with d24 ↦
                        case 1ν (d24 ◁ (,)) of (x27, x28) ↦ x27 ◀ ᵛ() ; x28 ◁∘ (upd new with d31 ↦ d31))) with u77 ↦
              u77 ; ᵛE 1∞ ())) of (s78, e79) ↦
         case 1ν e79 of E 1∞ u80 ↦ u80 ; s78)
      (upd (upd new with d3 ↦
            d3 ◁∘
              (ᵛλx6 1ν ↦
                   upd new with d8 ↦
                     d8 ◀
                       (case 1ν (from (upd (upd new with d13 ↦ d13 ◁ E 1ν ◀ x6 ᵛ()) with u14 ↦
                             u14 ; ᵛE 1∞ ())) of (s15, e16) ↦
                        case 1ν e16 of E 1∞ u17 ↦ u17 ; s15))
                (ᵛλx7 1ν ↦ x7) ;
            ᵛE ω∞ (E ω↑ ())) with d22 ↦
         d22)
  typed: true
  type: '!1↑^2 (!1ν 1 ⋉ (1 ⊗ (!1↑ ((1 ⊗ 1) ⋉ ⌊1⌋1ν) ⋉ 1)))'
  basis: coq
- id: type-0281
  command: |-
    case ων (from (upd (upd new with d6 ↦ d6 ◁ Inl ◀ (upd new with d2 ↦ d2 ◁ (λx5 1∞ ↦ x5))) with u7 ↦
         u7 ; ᵛE 1∞ ())) of (s8, e9) ↦
    case 1ν e9 of E 1∞ u10 ↦ u10 ; s8
  typed: true
  type: ((1 1∞⊸ 1) ⋉ 1) ⊕ 1
  basis: coq
- id: type-0282
  command: |-
    upd (case ω∞ (from (upd (upd (upd new with d2 ↦
                  (case 1ν (from (upd (upd new with d15 ↦
                             d15 ◁ (λx3 1∞ ↦
                               case 1ν (from (upd (upd new with d10 ↦ d10 ◁ (λx5 1ν ↦ d2 ◀ x3 ; x5)) with u11 ↦
                                    u11 ; ᵛE 1∞ ())) of (s12, e13) ↦
                               case 1ν e13 of E 1∞ u14 ↦ u14 ; s12)) with u16 ↦
                          u16 ; ᵛE 1∞ ())) of (s17, e18) ↦
                     case 1ν e18 of E 1∞ u19 ↦ u19 ; s17)
                    (upd new with d4 ↦ d4)) with d22 ↦
               d22 ᵛ()) with u27 ↦
            u27 ; ᵛE 1∞ ())) of (s28, e29) ↦
       case 1ν e29 of E 1∞ u30 ↦ u30 ; s28) with d33 ↦
      d33 ◀ ᵛ()
  typed: true
  type: 1 ⋉ 1
  basis: coq
- id: type-0283
  command: |-
    []
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s62, e63) ↦ case 1ν e63 of E 1∞ u64 ↦ u64 ; s62)
    ∘ (from [])
    ∘ (upd [] with u61 ↦ u61 ; ᵛE 1∞ ())
    ∘ op {8}⟨({}⟨((), ()) ❟ ()⟩, □8) ❟ []⟩
    ∘ (→8 ◀ [])
    ∘ (case 1ν [] of (s55, e56) ↦ case 1ν e56 of E 1∞ u57 ↦ u57 ; s55)
    ∘ (from [])
    ∘ (upd [] with u54 ↦ u54 ; ᵛE 1∞ ())
    ∘ op {12}⟨Inr □12 ❟ []⟩
    ∘ (→12 ◀ [])
    ∘ (case 1ν [] of (s50, e51) ↦ case 1ν e51 of E 1∞ u52 ↦ u52 ; s50)
    ∘ (from [])
    ∘ (upd [] with u49 ↦ u49 ; ᵛE 1∞ ())
    ∘ op {16}⟨Inr □16 ❟ []⟩
    ∘ (→16 ◀ [])
    ∘ (to [])
    ∘ (case 1ν [] of (s45, e46) ↦ case 1ν e46 of E 1∞ u47 ↦ u47 ; s45)
    ∘ (from [])
    ∘ (upd [] with u44 ↦ u44 ; ᵛE 1∞ ())
    ∘ op {20}⟨E 1↑ □20 ❟ []⟩
    ∘ ([] ◀
         (case 1ν (from (upd {}⟨() ❟ ()⟩ with u19 ↦ u19 ; ᵛE 1∞ ())) of (s20, e21) ↦
          case 1ν e21 of E 1∞ u22 ↦ u22 ; s20))
    [→20]
  typed: true
  type: 1 ⋉ (((1 ⊗ 1) ⋉ 1) ⊗ (1 ⊕ (1 ⊕ (!1↑ 1 ⋉ 1))))
  basis: coq
- id: type-0284
  command: |-
    []
    ∘ (upd [] with d62 ↦
         case 1ν d62 of (x63, x64) ↦
         case 1ν x63 of (x65, x66) ↦
         x65 ◀ ᵛ() ;
         x64 ;
         (case 1ν (from (upd x66 with u73 ↦ u73 ; ᵛE 1∞ ())) of (s74, e75) ↦
            case 1ν e75 of E 1∞ u76 ↦ u76 ; s74)
           ᵛ())
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s57, e58) ↦ case 1ν e58 of E 1∞ u59 ↦ u59 ; s57)
    ∘ (from [])
    ∘ (upd [] with u56 ↦ u56 ; ᵛE 1∞ ())
    ∘ op {7, 8}⟨(□7, □8) ❟ []⟩
    ∘ ([] ; →8 ◀ ᵛ())
    ∘ (→7 ◀ [])
    ∘ (case 1ν [] of (s50, e51) ↦ case 1ν e51 of E 1∞ u52 ↦ u52 ; s50)
    ∘ (from [])
    ∘ (upd [] with u49 ↦ u49 ; ᵛE 1∞ ())
    ∘ op {13}⟨(→3, □13) ❟ []⟩
    ∘ (→13 ◀ [])
    ∘ (upd [] with d43 ↦ case 1ν d43 of E 1ν x44 ↦ x44)
    ∘ op {}⟨ᵛλx6 1ν ↦ x6 ❟ []⟩
    ∘ (case 1ν [] of (s38, e39) ↦ case 1ν e39 of E 1∞ u40 ↦ u40 ; s38)
    ∘ (from [])
    ∘ (upd [] with u37 ↦ u37 ; ᵛE 1∞ ())
    ∘ op {17}⟨E 1ν □17 ❟ []⟩
    ∘ (→17 ◀ [])
    ∘ ((case 1ν (from (upd (upd new with d31 ↦
                  d31 ◁ (λx18 1∞ ↦
                    case 1ν ᵛ((), ()) of (x19, x20) ↦
                    (case 1ν (from (upd x18 with u23 ↦ u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
                     case 1ν e25 of E 1∞ u26 ↦ u26 ; s24) ;
                    (x20 ◁ () ; ᵛ()) ; x19)) with u32 ↦
               u32 ; ᵛE 1∞ ())) of (s33, e34) ↦
          case 1ν e34 of E 1∞ u35 ↦ u35 ; s33)
         [])
    [to ᵛ()]
  typed: false
  basis: stuck
- id: type-0285
  command: |-
    []
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s244, e245) ↦ case 1ν e245 of E 1∞ u246 ↦ u246 ; s244)
    ∘ (from [])
    ∘ (upd [] with u243 ↦ u243 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ op {63}⟨□63 ❟ []⟩
    ∘ (→63 ◀ [])
    ∘ op {65}⟨□65 ❟ []⟩
    ∘ (→65 ◀ [])
    ∘ op {72, 151}⟨((□151, ()), □72) ❟ []⟩
    ∘ op {149}⟨□149 ❟ []⟩
    ∘ (case 1ν [] of (s239, e240) ↦ case 1ν e240 of E 1∞ u241 ↦ u241 ; s239)
    ∘ (from [])
    ∘ (upd [] with u238 ↦ u238 ; ᵛE 1∞ ())
    ∘ (to [])
    ∘ ([] ; ᵛ())
    ∘ (→149 ◀ [])
    ∘ ([] ; →72 ◁∘ (upd new with d137 ↦ d137))
    ∘ (→151 ◀ [])
    ∘ (case 1ν [] of (x202, x203) ↦
       x203 ;
       case 1ν x202 of (x206, x207) ↦
       case 1ν (x206 ᵛ()) of E 1↑ x210 ↦
       x207 ;
       case 1ν (from (upd (upd new with d220 ↦
               d220 ◁ (λx214 ω∞ ↦
                 case 1ν (from (upd (upd new with d215 ↦ d215 ◁ E 1↑ ◀ x210) with u216 ↦
                      u216 ; ᵛE 1∞ ())) of (s217, e218) ↦
                 case 1ν e218 of E 1∞ u219 ↦ u219 ; s217)) with u221 ↦
            u221 ; ᵛE 1∞ ())) of (s222, e223) ↦
       case 1ν e223 of E 1∞ u224 ↦ u224 ; s222)
    ∘ (case 1ν [] of (s199, e200) ↦ case 1ν e200 of E 1∞ u201 ↦ u201 ; s199)
    ∘ (from [])
    ∘ (upd [] with u198 ↦ u198 ; ᵛE 1∞ ())
    ∘ op {359}⟨((ᵛλx44 ω∞ ↦
              case 1ν (from (upd (upd new with d48 ↦
                      d48 ◁ E 1↑ ◀ (upd {169}⟨□169 ❟ →169⟩ with d47 ↦ d47)) with u49 ↦
                   u49 ; ᵛE 1∞ ())) of (s50, e51) ↦
              case 1ν e51 of E 1∞ u52 ↦ u52 ; s50,
            ()),
          □359) ❟ []⟩
    ∘ ([] ; ᵛ())
    [→359 ◁∘ (upd new with d188 ↦ d188 ◀ ᵛ() ; ᵛ())]
  typed: true
  type: 1 ⋉ !1ν ((((((1 ω∞⊸ !1↑ (1 ⋉ ⌊1⌋1ν)) ⊗ 1) ⊗ 1) ⋉ (⌊1⌋1ν ⋉ 1)) ⋉ 1) ⋉ 1)
  basis: coq
- id: type-0286
  command: |-
    []
    ∘ op {5, 23}⟨(□5, Inl □23) ❟ []⟩
    ∘ op {8}⟨□8 ❟ []⟩
    ∘ (case 1ν [] of (s62, e63) ↦ case 1ν e63 of E 1∞ u64 ↦ u64 ; s62)
    ∘ (from [])
    ∘ (upd [] with u61 ↦ u61 ; ᵛE 1∞ ())
    ∘ op {12, 13}⟨(□12, □13) ❟ []⟩
    ∘ ([] ;
       →13 ◀
         (→8 ◁ E ων ◀ ᵛ() ;
          case 1ν (from (upd (upd new with d53 ↦ d53 ◁ E 1↑ ◀ (→5 ◁ (,))) with u54 ↦ u54 ; ᵛE 1∞ ())) of (s55, e56) ↦
          case 1ν e56 of E 1∞ u57 ↦ u57 ; s55))
    ∘ (→12 ◀ [])
    ∘ (case 1↑ [] of (s44, e45) ↦ case 1ν e45 of E 1∞ u46 ↦ u46 ; s44)
    ∘ (from [])
    ∘ (upd [] with u43 ↦ u43 ; ᵛE 1∞ ())
    ∘ op {17}⟨Inr □17 ❟ []⟩
    ∘ (→17 ◀ [])
    ∘ (case 1ν [] of (s39, e40) ↦ case 1ν e40 of E 1∞ u41 ↦ u41 ; s39)
    ∘ (from [])
    ∘ (upd [] with u38 ↦ u38 ; ᵛE 1∞ ())
    ∘ op {21}⟨E 1↑ □21 ❟ []⟩
    ∘ (→21 ◀ [])
    ∘ (→23 ◀ [])
    ∘ (case 1ν [] of (s25, e26) ↦ case 1ν e26 of E 1∞ u27 ↦ u27 ; s25)
    ∘ (from [])
    ∘ (upd [] with u24 ↦ u24 ; ᵛE 1∞ ())
    ∘ op {25}⟨□25 ❟ []⟩
    ∘ ([] ◀
         (ᵛλx11 1ν ↦ upd x11 with d19 ↦ d19 ◁ (λx22 1ν ↦ x22))
           ((ᵛλx12 1∞ ↦ upd x12 with d16 ↦ d16) (upd new with d13 ↦ d13)))
    [→25 ◁ E ω∞]
  typed: false
  basis: model
- id: type-0287
  command: |-
    []
    ∘ (case 1ν [] of (s970, e971) ↦ case 1ν e971 of E 1∞ u972 ↦ u972 ; s970)
    ∘ (from [])
    ∘ (upd [] with u969 ↦ u969 ; ᵛE 1∞ ())
    ∘ op {5, 6}⟨(□5, □6) ❟ []⟩
    ∘ ([] ;
       →6 ◀
         (case 1ν (from (upd (upd new with d954 ↦ d954 ◁ (λx957 ω∞ ↦ x957)) with u960 ↦ u960 ; ᵛE 1∞ ())) of (s961, e962) ↦
            case 1ν e962 of E ω∞ u963 ↦ u963 ; s961)
           ᵛ())
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s949, e950) ↦ case 1ν e950 of E 1∞ u951 ↦ u951 ; s949)
    ∘ (from [])
    ∘ (upd [] with u948 ↦ u948 ; ᵛE 1∞ ())
    ∘ op {10}⟨E 1ν □10 ❟ []⟩
    ∘ (→10 ◀ [])
    ∘ op {18, 19}⟨(□18, □19) ❟ []⟩
    ∘ (case 1ν [] of (s944, e945) ↦ case 1ν e945 of E 1∞ u946 ↦ u946 ; s944)
    ∘ (from [])
    ∘ (upd [] with u943 ↦ u943 ; ᵛE 1∞ ())
    ∘ op {16}⟨E 1ν □16 ❟ []⟩
    ∘ (→16 ◀ [])
    ∘ ([] ; →18 ◀ ᵛ())
    ∘ ([] ◀ ᵛ())
    [→19 ◁∘ {21}⟨□21 ❟ →21⟩]
  typed: false
  basis: stuck
- id: type-0288
  command: |-
    []
    ∘ (case 1ν [] of (s1249, e1250) ↦ case 1ν e1250 of E 1∞ u1251 ↦ u1251 ; s1249)
    ∘ (from [])
    ∘ (upd [] with u1248 ↦ u1248 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1∞ □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (upd [] with d1220 ↦
         upd new with d1236 ↦
           d1236 ◀
             (case 1ν (from (upd (upd d1220 with d1223 ↦
                      (ᵛλx1224 1ν ↦
                           case 1ν (from (upd x1224 with u1232 ↦ u1232 ; ᵛE 1∞ ())) of (s1233, e1234) ↦
                           case 1ν e1234 of E 1∞ u1235 ↦ u1235 ; s1233)
                        (upd new with d1227 ↦ d1227 ◀ d1223 ᵛ())) with u1241 ↦
                   u1241 ; ᵛE 1∞ ())) of (s1242, e1243) ↦
              case 1ν e1243 of E 1∞ u1244 ↦ u1244 ; s1242) ;
           ᵛ())
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ (upd [] with d1217 ↦ d1217)
    ∘ (upd [] with d1214 ↦ d1214)
    ∘ (upd [] with d1200 ↦
         (case 1ν (from (upd d1200 with u1203 ↦ u1203 ; ᵛE 1∞ ())) of (s1204, e1205) ↦
          case 1∞ e1205 of E 1∞ u1206 ↦ u1206 ; s1204) ;
         ᵛλx1209 1∞ ↦ x1209 ; ᵛ())
    ∘ op {9}⟨□9 ❟ []⟩
    ∘ ([] {11}⟨□11 ❟ →11⟩)
    ∘ (case 1ν [] of (s1195, e1196) ↦ case 1ν e1196 of E 1∞ u1197 ↦ u1197 ; s1195)
    [from {}⟨ᵛλx1181 1∞ ↦ →9 ◀ (→7 ◁ (,)) ; upd (upd x1181 with d1185 ↦ d1185) with d1188 ↦ d1188 ◀ ᵛ() ❟
        E 1∞ ()⟩]
  typed: false
  basis: model
- id: type-0289
  command: |-
    []
    ∘ (case 1ν [] of (s291, e292) ↦ case 1ν e292 of E 1∞ u293 ↦ u293 ; s291)
    ∘ (from [])
    ∘ (upd [] with u290 ↦ ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (upd [] with d285 ↦ upd d285 with d288 ↦ d288)
    ∘ (upd [] with d275 ↦ upd d275 with d278 ↦ case 1ν d278 of (x279, x280) ↦ x280 ; x279)
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ (upd [] with d272 ↦ d272)
    ∘ op {9}⟨□9 ❟ []⟩
    ∘ (case 1ν [] of (s267, e268) ↦ case 1ν e268 of E 1∞ u269 ↦ u269 ; s267)
    ∘ (from [])
    ∘ (upd [] with u266 ↦ u266 ; ᵛE 1∞ ())
    ∘ op {14}⟨((→9, E 1↑ {}⟨(→7, ()) ❟ ()⟩), □14) ❟ []⟩
    [→14 ◀ ᵛ()]
  typed: false
  basis: model
- id: type-0290
  command: |-
    []
    ∘ (case 1ν [] of (s59, e60) ↦ case 1ν e60 of E 1∞ u61 ↦ u61 ; s59)
    ∘ (from [])
    ∘ (upd [] with u58 ↦ u58 ; ᵛE 1∞ ())
    ∘ op {6}⟨((), □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ (case 1ν [] of (s52, e53) ↦ case 1ν e53 of E 1∞ u54 ↦ u54 ; s52)
    ∘ (from [])
    ∘ (upd [] with u51 ↦ u51 ; ᵛE 1∞ ())
    ∘ op {11}⟨((), □11) ❟ []⟩
    ∘ (→11 ◀ [])
    ∘ (case ω∞ [] of (s43, e44) ↦ case 1ν e44 of E 1∞ u45 ↦ u45 ; s43)
    ∘ (from [])
    ∘ (upd [] with u42 ↦ u42 ; ᵛE 1∞ ())
    ∘ op {13}⟨□13 ❟ []⟩
    ∘ ([] ;
       case 1ν (from (upd (upd new with d16 ↦ d16 ◀ ᵛ() ; ᵛ()) with u23 ↦ u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
       case 1ν e25 of E 1∞ u26 ↦ u26 ; s24)
    ∘ (→13 ◁∘ [])
    ∘ (to [])
    ∘ (upd [] with d7 ↦ d7 ◀ ᵛ() ; ᵛ())
    [new]
  typed: true
  type: 1 ⊗ (1 ⊗ (1 ⋉ 1))
  basis: coq
- id: type-0291
  command: |-
    []
    ∘ op {9}⟨Inl □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s49, e50) ↦ case 1ν e50 of E 1∞ u51 ↦ u51 ; s49)
    ∘ (from [])
    ∘ (upd [] with u48 ↦ ᵛ() ; ᵛE 1∞ ())
    ∘ op {14}⟨((), □14) ❟ []⟩
    ∘ (→14 ◀ [])
    ∘ op {16}⟨□16 ❟ []⟩
    ∘ op {18}⟨□18 ❟ []⟩
    ∘ (→18 ◁∘ [])
    ∘ ([] ; upd new with d44 ↦ d44)
    ∘ (→16 ◁∘ [])
    ∘ op {20}⟨□20 ❟ []⟩
    ∘ (→20 ◀ [])
    ∘ (case 1ν [] of (s39, e40) ↦ case 1ν e40 of E 1∞ u41 ↦ u41 ; s39)
    ∘ (from [])
    ∘ (upd [] with u38 ↦ u38 ; ᵛE 1∞ ())
    ∘ op {24}⟨E 1↑ □24 ❟ []⟩
    ∘ (→24 ◀ [])
    ∘ op {26}⟨□26 ❟ []⟩
    [→26 ◁ Inl ◁ (λx12 ω↑ ↦ {28}⟨□28 ❟ →28⟩)]
  typed: false
  basis: model
- id: type-0292
  command: |-
    []
    ∘ (case 1ν [] of (s39, e40) ↦ case ω↑ e40 of E 1∞ u41 ↦ u41 ; s39)
    ∘ (from [])
    ∘ (upd [] with u38 ↦ u38 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inl □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ ((ᵛλx36 1ν ↦ x36) [])
    ∘ (case 1ν [] of (s33, e34) ↦ case 1ν e34 of E 1∞ u35 ↦ u35 ; s33)
    ∘ (from [])
    ∘ (upd [] with u32 ↦ u32 ; ᵛE 1∞ ())
    ∘ op {}⟨Inl () ❟ []⟩
    ∘ (case 1ν [] of {Inl x28 ↦ x28, Inr x29 ↦ x29})
    ∘ (case 1ν [] of (s25, e26) ↦ case 1ν e26 of E 1∞ u27 ↦ u27 ; s25)
    ∘ (from [])
    ∘ (upd [] with u24 ↦ u24 ; ᵛE 1∞ ())
    ∘ op {19}⟨□19 ❟ []⟩
    ∘ ([] ◀ ᵛ())
    ∘ ([] ◁∘ (upd new with d17 ↦ d17))
    ∘ ([] ◁ Inr)
    [→19]
  typed: false
  basis: model
- id: type-0293
  command: |-
    case 1ν (from (upd (upd new with d473 ↦
            case 1ν (d473 ◁ (,)) of (d471, d472) ↦
            d471 ◀
              (case 1ν (from (upd (upd new with d387 ↦
                       d387 ◁ Inr ◀
                         (ᵛλx0 ω↑ ↦
                              case 1ν (from (upd (upd new with d45 ↦
                                      case 1ν (case 1ν (from (upd (upd (upd new with d48 ↦ d48 ◁ E 1↑) with d226 ↦
                                            d226 ◀ ᵛ() ; ᵛ()) with u351 ↦
                                            u351 ; ᵛE 1∞ ())) of (s352, e353) ↦
                                         case 1ν e353 of E 1∞ u354 ↦ u354 ; s352) of E 1↑ x369 ↦
                                      d45 ◁∘ (x369 ; new) ◁ E 1↑ ◁ ()) with u383 ↦
                                   u383 ; ᵛE 1∞ ())) of (s384, e385) ↦
                              case 1ν e385 of E 1∞ u386 ↦ u386 ; s384)
                           (upd new with d1 ↦
                              case 1ν (from (upd (upd new with d38 ↦
                                      d38 ◁ E 1ν ◀
                                        (case 1ν (from (upd (upd new with d33 ↦
                                            case 1ν (d33 ◁ (,)) of (d31, d32) ↦
                                            d31 ◀ ᵛ() ;
                                            d32 ◀
                                            (case 1ν (d1 ◁ (,)) of (x11, x12) ↦
                                            case 1ν (from (upd (upd new with d26 ↦
                                            case 1ν (d26 ◁ (,)) of (d24, d25) ↦
                                            d24 ◀ (x11 ◀ ᵛ() ; upd new with d6 ↦ d6 ◀ ᵛ() ; ᵛ()) ;
                                            d25 ◀ (x12 ◁∘ (upd new with d15 ↦ d15) ◁∘ new ◀ ᵛ())) with u27 ↦
                                            u27 ; ᵛE 1∞ ())) of (s28, e29) ↦
                                            case 1ν e29 of E 1∞ u30 ↦ u30 ; s28)) with u34 ↦
                                            u34 ; ᵛE 1∞ ())) of (s35, e36) ↦
                                         case 1ν e36 of E 1∞ u37 ↦ u37 ; s35)) with u39 ↦
                                   u39 ; ᵛE 1∞ ())) of (s40, e41) ↦
                              case 1ν e41 of E 1∞ u42 ↦ u42 ; s40)) with u388 ↦
                    u388 ; ᵛE 1∞ ())) of (s389, e390) ↦
               case 1ν e390 of E 1∞ u391 ↦ u391 ; s389) ;
            d472 ◀
              (upd (upd new with d394 ↦
                    (case 1ν (from (upd (upd new with d461 ↦
                               d461 ◁ (λx424 1↑ ↦
                                 case 1ν (from (upd (upd new with d456 ↦
                                         d456 ◁ (λx426 1ν ↦
                                           x426 ;
                                           d394 ◁ Inl ◁∘
                                            (ᵛλx399 1↑^2 ↦
                                            upd new with d400 ↦
                                            d400 ◁∘
                                            (upd new with d403 ↦
                                            d403 ◀
                                            (case 1ν (from (upd (upd new with d417 ↦
                                            d417 ◁ E 1↑^2 ◀
                                            (case 1ν (from (upd (upd new with d412 ↦
                                            d412 ◁ E 1ν ◀
                                            (case 1ν (from (upd x399 with u408 ↦ u408 ; ᵛE 1∞ ())) of (s409, e410) ↦
                                            case 1ν e410 of E 1∞ u411 ↦ u411 ; s409)) with u413 ↦
                                            u413 ; ᵛE 1∞ ())) of (s414, e415) ↦
                                            case 1ν e415 of E 1∞ u416 ↦ u416 ; s414)) with u418 ↦
                                            u418 ; ᵛE 1∞ ())) of (s419, e420) ↦
                                            case 1ν e420 of E 1∞ u421 ↦ u421 ; s419)) ;
                                            ᵛ())
                                            (to ᵛ()) ;
                                           upd new with d431 ↦
                                            d431 ◁∘
                                            (upd new with d434 ↦
                                            d434 ◀
                                            (case 1ν (from (upd (upd new with d451 ↦
                                            case 1ν (d451 ◁ (,)) of (d449, d450) ↦
                                            d449 ◀
                                            (case 1ν (from (upd (upd new with d444 ↦
                                            case 1ν (d444 ◁ (,)) of (d442, d443) ↦
                                            d442 ◀ ᵛ() ;
                                            d443 ◀
                                            (case 1ν (from (upd (upd new with d437 ↦ d437 ◁ E 1↑ ◀ x424) with u438 ↦
                                            u438 ; ᵛE 1∞ ())) of (s439, e440) ↦
                                            case 1ν e440 of E 1∞ u441 ↦ u441 ; s439)) with u445 ↦
                                            u445 ; ᵛE 1∞ ())) of (s446, e447) ↦
                                            case 1ν e447 of E 1∞ u448 ↦ u448 ; s446) ;
                                            d450 ◀ ᵛ()) with u452 ↦
                                            u452 ; ᵛE 1∞ ())) of (s453, e454) ↦
                                            case 1ν e454 of E 1∞ u455 ↦ u455 ; s453)))) with u457 ↦
                                      u457 ; ᵛE 1∞ ())) of (s458, e459) ↦
                                 case 1ν e459 of E 1∞ u460 ↦ u460 ; s458)) with u462 ↦
                            u462 ; ᵛE 1∞ ())) of (s463, e464) ↦
                       case 1ν e464 of E 1∞ u465 ↦ u465 ; s463)
                      (upd new with d425 ↦ d425)) with d468 ↦
                 d468 ᵛ())) with u474 ↦
         u474 ; ᵛE 1∞ ())) of (s475, e476) ↦
    case 1ν e476 of E 1∞ u477 ↦ u477 ; s475
  typed: true
  type: (1 ⊕ !1↑ 1) ⊗ ((!1↑^2 !1ν 1 ⊕ 1) ⋉ (((1 ⊗ !1↑ (1 ⋉ ⌊1⌋1ν)) ⊗ 1) ⋉ 1))
  basis: coq
- id: type-0294
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s1150, e1151) ↦ case 1ν e1151 of E 1∞ u1152 ↦ u1152 ; s1150)
    ∘ (from [])
    ∘ (upd [] with u1149 ↦ u1149 ; ᵛE 1∞ ())
    ∘ op {7}⟨E 1ν □7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ op {9}⟨□9 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→9 ◀ [])
    ∘ op {11}⟨□11 ❟ []⟩
    ∘ ([] ; upd new with d1140 ↦ d1140)
    ∘ (→11 ◁∘ [])
    ∘ op {31}⟨□31 ❟ []⟩
    ∘ (→31 ◀ [])
    ∘ (case 1ν [] of (s1135, e1136) ↦ case 1ν e1136 of E 1∞ u1137 ↦ u1137 ; s1135)
    ∘ (from [])
    ∘ (upd [] with u1134 ↦ u1134 ; ᵛE 1∞ ())
    ∘ op {36}⟨((), □36) ❟ []⟩
    ∘ (→36 ◀ [])
    ∘ (→3 ◀ [])
    ∘ op {38}⟨□38 ❟ []⟩
    ∘ (→38 ◁∘ [])
    ∘ op {40}⟨□40 ❟ []⟩
    [→40 ◁ ()]
  typed: true
  type: (1 ⋉ 1) ⋉ !1ν (((1 ⊗ 1) ⋉ (1 ⋉ ⌊1⌋1ν)) ⋉ 1)
  basis: coq
- id: type-0295
  command: |-
    []
    ∘ (case 1ν [] of (s1265, e1266) ↦ case 1ν e1266 of E 1∞ u1267 ↦ u1267 ; s1265)
    ∘ (from [])
    ∘ (upd [] with u1264 ↦ u1264 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s1260, e1261) ↦ case 1ν e1261 of E 1∞ u1262 ↦ u1262 ; s1260)
    ∘ (from [])
    ∘ (upd [] with u1259 ↦ u1259 ; ᵛE 1∞ ())
    ∘ op {9}⟨Inl □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ op {23}⟨□23 ❟ []⟩
    ∘ ([] ; ᵛ((), ()))
    ∘ (→23 ◀ [])
    ∘ op {32}⟨E 1↑ □32 ❟ []⟩
    ∘ ((ᵛλx1155 1ν ↦
            case 1ν x1155 of (x1178, x1179) ↦
            x1178 ◁ () ;
            case 1ν (case 1ν (from (upd (upd new with d1192 ↦
                       case 1ν (d1192 ◁ (,)) of (x1195, x1196) ↦
                       x1195 ◁∘
                         ((case 1ν (from (upd x1179 with u1186 ↦ u1186 ; ᵛE 1∞ ())) of (s1187, e1188) ↦
                           case 1ν e1188 of E 1∞ u1189 ↦ u1189 ; s1187) ;
                          upd new with d1201 ↦ d1201) ◀
                         ᵛ() ;
                       x1196 ◁ (λx1204 ω∞ ↦ ᵛ()) ; ᵛ()) with u1219 ↦
                    u1219 ; ᵛE 1∞ ())) of (s1220, e1221) ↦
               case 1ν e1221 of E 1∞ u1222 ↦ u1222 ; s1220) of (x1223, x1224) ↦
            x1223 ; x1224 ᵛ())
         [])
    ∘ (case 1ν [] of (s1175, e1176) ↦ case 1ν e1176 of E 1∞ u1177 ↦ u1177 ; s1175)
    ∘ (from [])
    ∘ (upd [] with u1174 ↦ u1174 ; ᵛE 1∞ ())
    ∘ op {29, 30}⟨(□29, □30) ❟ []⟩
    ∘ ([] ; →30 ◀ (upd new with d1166 ↦ d1166 ◀ ᵛ() ; ᵛ()))
    ∘ (→29 ◀ [])
    ∘ (case 1ν [] of (x1158, x1159) ↦ x1159 ◀ ᵛ() ; x1158)
    ∘ ([] ◁ (,))
    [→32]
  typed: true
  type: '!1ν (((!1↑ (1 ⊗ 1) ⋉ 1) ⋉ (1 ⊗ 1)) ⊕ 1)'
  basis: coq
- id: type-0296
  command: |-
    upd new with d2 ↦
      (case 1ν (from (upd (upd new with d9 ↦ d9 ◁ (λx3 ω∞ ↦ d2)) with u10 ↦ u10 ; ᵛE 1∞ ())) of (s11, e12) ↦
         case 1ν e12 of E 1∞ u13 ↦ u13 ; s11)
        (case 1ν (from (upd (upd new with d4 ↦
                 case 1ν (from (upd (upd (to ᵛ()) with d1000 ↦ d1000 ; d4 ◁ Inl ◀ ᵛ()) with u1001 ↦
                      u1001 ; ᵛE 1∞ ())) of (s1002, e1003) ↦
                 case 1ν e1003 of E 1∞ u1004 ↦ u1004 ; s1002) with u5 ↦
              u5 ; ᵛE 1∞ ())) of (s6, e7) ↦
         case 1ν e7 of E 1∞ u8 ↦ u8 ; s6)
  typed: false
  basis: model
- id: type-0297
  command: |-
    []
    ∘ (upd [] with d88 ↦
         case 1ν (from (upd d88 with u91 ↦ u91 ; ᵛE 1∞ ())) of (s92, e93) ↦
         case 1ν e93 of E 1∞ u94 ↦ u94 ; s92)
    ∘ (upd [] with d71 ↦
         (case 1ν (from (upd (upd new with d81 ↦ d81 ◁ (λx72 1∞ ↦ upd x72 with d76 ↦ d76 ◀ d71)) with u82 ↦
                 u82 ; ᵛE 1∞ ())) of (s83, e84) ↦
            case 1ν e84 of E 1∞ u85 ↦ u85 ; s83)
           (upd new with d73 ↦ d73))
    ∘ op {}⟨((), E 1ν ()) ❟ []⟩
    ∘ (case 1ν [] of (s66, e67) ↦ case 1ν e67 of E 1∞ u68 ↦ u68 ; s66)
    ∘ (from [])
    ∘ (upd [] with u65 ↦ s32 ; ᵛE 1∞ ())
    ∘ op {7}⟨Inl □7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ (case 1ν [] of (s61, e62) ↦ case 1ν e62 of E 1∞ u63 ↦ u63 ; s61)
    ∘ (from [])
    ∘ (upd [] with u60 ↦ u60 ; ᵛE 1∞ ())
    ∘ op {15}⟨((), □15) ❟ []⟩
    ∘ (→15 ◀ [])
    ∘ (case 1ν [] of (s49, e50) ↦ case 1ν e50 of E 1∞ u51 ↦ u51 ; s49)
    ∘ (from [])
    ∘ (upd [] with u48 ↦ u48 ; ᵛE 1∞ ())
    ∘ op {17}⟨□17 ❟ []⟩
    ∘ (→17 ◀ [])
    ∘ op {19}⟨□19 ❟ []⟩
    ∘ (case 1ν [] of (s39, e40) ↦ case 1ν e40 of E 1∞ u41 ↦ u41 ; s39)
    ∘ (from [])
    ∘ (upd [] with u38 ↦ u38 ; ᵛE 1∞ ())
    ∘ op {24}⟨(E 1↑ (), □24) ❟ []⟩
    ∘ (→24 ◀ [])
    ∘ (case 1ν [] of (s32, e33) ↦ case 1ν e33 of E 1∞ u34 ↦ u34 ; s32)
    ∘ (from [])
    ∘ (upd [] with u31 ↦ u31 ; ᵛE 1∞ ())
    ∘ op {26}⟨□26 ❟ []⟩
    [→26 ◁ (λx25 1∞ ↦ x25 ; →19 ◀ (upd new with d14 ↦ d14 ◁∘ to ᵛ()))]
  typed: false
  basis: stuck
- id: type-0298
  command: |-
    []
    ∘ op {5, 6}⟨(□5, □6) ❟ []⟩
    ∘ (case 1ν [] of (s20, e21) ↦ case 1↑ e21 of E 1∞ u22 ↦ u22 ; s20)
    ∘ (from [])
    ∘ (upd [] with u19 ↦ u19 ; ᵛE 1∞ ())
    ∘ op {10, 11}⟨(□10, □11) ❟ []⟩
    ∘ ([] ; →11 ◀ (→6 ◁∘ new ◁∘ new))
    ∘ (→10 ◀ [])
    ∘ ([] ◁ (λx11 ω∞ ↦ x11))
    [→5 ◁ Inr ◁ E ω↑]
  typed: false
  basis: model
- id: type-0299
  command: |-
    []
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s244, e245) ↦ case 1ν e245 of E 1∞ u246 ↦ u246 ; s244)
    ∘ (from [])
    ∘ (upd [] with u243 ↦ u243 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1∞ □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ op {63}⟨□63 ❟ []⟩
    ∘ (→63 ◀ [])
    ∘ op {65}⟨□65 ❟ []⟩
    ∘ (→65 ◀ [])
    ∘ op {72, 151}⟨((□151, ()), □72) ❟ []⟩
    ∘ op {149}⟨□149 ❟ []⟩
    ∘ (case 1ν [] of (s239, e240) ↦ case 1ν e240 of E 1∞ u241 ↦ u241 ; s239)
    ∘ (from [])
    ∘ (upd [] with u238 ↦ u238 ; ᵛE 1∞ ())
    ∘ (to [])
    ∘ ([] ; ᵛ())
    ∘ (→149 ◀ [])
    ∘ ([] ; →72 ◁∘ (upd new with d137 ↦ d137))
    ∘ (→151 ◀ [])
    ∘ (case 1ν [] of (x202, x203) ↦
       x203 ;
       case 1ν x202 of (x206, x207) ↦
       case 1ν (x206 ᵛ()) of E 1↑ x210 ↦
       x207 ;
       case 1ν (from (upd (upd new with d220 ↦
               d220 ◁ (λx214 ω∞ ↦
                 case 1ν (from (upd (upd new with d215 ↦ d215 ◁ E 1↑ ◀ x210) with u216 ↦
                      u216 ; ᵛE 1∞ ())) of (s217, e218) ↦
                 case 1ν e218 of E 1∞ u219 ↦ u219 ; s217)) with u221 ↦
            u221 ; ᵛE 1∞ ())) of (s222, e223) ↦
       case 1ν e223 of E 1∞ u224 ↦ u224 ; s222)
    [case 1ν (ᵛE 1∞ ()) of E 1∞ u201 ↦
      u201 ;
      ᵛ((ᵛλx44 ω∞ ↦
            case 1ν (from (upd (upd new with d48 ↦ d48 ◁ E 1↑ ◀ (upd {169}⟨□169 ❟ →169⟩ with d47 ↦ d47)) with u49 ↦
                 u49 ; ᵛE 1∞ ())) of (s50, e51) ↦
            case 1ν e51 of E 1∞ u52 ↦ u52 ; s50,
          ()),
        ())]
  typed: true
  type: 1 ⋉ !1∞ ((((((1 ω∞⊸ !1↑ (1 ⋉ ⌊1⌋1ν)) ⊗ 1) ⊗ 1) ⋉ (⌊1⌋1ν ⋉ 1)) ⋉ 1) ⋉ 1)
  basis: coq
- id: type-0300
  command: |-
    []
    ∘ (upd [] with d60 ↦
         (case 1ν (from (upd (upd new with d82 ↦
                    d82 ◁ (λx61 1ν ↦
                      case 1ν d60 of E 1ν x63 ↦
                      upd (upd x63 with d67 ↦ d67) with d76 ↦
                        d76 ◀ (upd (upd x61 with d70 ↦ d70) with d73 ↦ d73))) with u83 ↦
                 u83 ; ᵛE 1∞ ())) of (s84, e85) ↦
            case 1ν e85 of E 1∞ u86 ↦ u86 ; s84)
           (upd new with d62 ↦ d62))
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1∞ [] of (s55, e56) ↦ case 1ν e56 of E 1∞ u57 ↦ u57 ; s55)
    ∘ (from [])
    ∘ (upd [] with u54 ↦ u54 ; ᵛE 1∞ ())
    ∘ op {7}⟨E 1ν □7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ ([] ; upd new with d52 ↦ d52)
    ∘ (case 1ν [] of (s47, e48) ↦ case 1ν e48 of E 1∞ u49 ↦ u49 ; s47)
    ∘ (from [])
    ∘ (upd [] with u46 ↦ u46 ; ᵛE 1∞ ())
    ∘ op {9}⟨□9 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→9 ◁∘ [])
    ∘ op {11}⟨□11 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→11 ◀ [])
    ∘ ([] ◁∘ to ᵛ())
    [→3 ◁∘ new ◁ Inr]
  typed: false
  basis: model
- id: type-0301
  command: |-
    []
    ∘ (case ω↑ [] of (s81, e82) ↦ case 1ν e82 of E 1∞ u83 ↦ u83 ; s81)
    ∘ (from [])
    ∘ (upd [] with u80 ↦ u80 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inr □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of E 1ν x77 ↦ x77)
    ∘ (case 1ν [] of (s74, e75) ↦ case 1ν e75 of E 1∞ u76 ↦ u76 ; s74)
    ∘ (from [])
    ∘ (upd [] with u73 ↦ u73 ; ᵛE 1∞ ())
    ∘ op {11, 12}⟨E 1ν (□11, □12) ❟ []⟩
    [case 1ν (case 1ν (from (upd (upd new with d29 ↦
                 d29 ◁∘
                   (case 1ν (case 1ν (from (upd {}⟨E 1ν () ❟ ()⟩ with u17 ↦ u17 ; ᵛE 1∞ ())) of (s18, e19) ↦
                       case 1ν e19 of E 1∞ u20 ↦ u20 ; s18) of E 1ν x34 ↦
                    x34 ;
                    upd new with d38 ↦
                      d38 ◀
                        (case 1ν (from (upd (upd new with d43 ↦ d43 ◁ Inr ◀ (→12 ◀ ᵛ() ; ᵛ())) with u44 ↦
                              u44 ; ᵛE 1∞ ())) of (s45, e46) ↦
                         case 1ν e46 of E 1∞ u47 ↦ u47 ; s45))) with u52 ↦
              u52 ; ᵛE 1∞ ())) of (s53, e54) ↦
         case 1ν e54 of E 1∞ u55 ↦ u55 ; s53) of {
        Inl x58 ↦ →11 ◀ ᵛ() ; x58 ; ᵛ(),
        Inr x59 ↦ →11 ◀ ᵛ() ; x59}]
  typed: false
  basis: model
- id: type-0302
  command: |-
    case 1ν (from (upd (upd new with d31 ↦
            case 1ν (d31 ◁ (,)) of (d29, d30) ↦
            d29 ◀ ᵛ() ;
            d30 ◀
              (upd new with d2 ↦
                 case 1ν (from (upd (upd new with d8 ↦ d8 ◁ E 1ν ◀ (d2 ◁ () ; (ᵛλx7 1ν ↦ x7) new)) with u9 ↦
                      u9 ; ᵛE 1∞ ())) of (s10, e11) ↦
                 case 1ν e11 of E 1∞ u12 ↦ u12 ; e11)) with u32 ↦
         u32 ; ᵛE 1∞ ())) of (s33, e34) ↦
    case 1ν e34 of E 1∞ u35 ↦ u35 ; s33
  typed: false
  basis: model
- id: type-0303
  command: |-
    (ᵛλx0 1∞ ↦
         case 1ν (case 1ν (from (upd (upd (upd x0 with d36 ↦
                       case 1ν d36 of {
                         Inl x37 ↦ x37 ; upd new with d43 ↦ d43,
                         Inr x38 ↦ x38 ;
                         upd new with d93 ↦
                           (d93 ◁∘
                               (upd (upd (upd new with d48 ↦
                                        case 1ν (from (upd (upd new with d52 ↦
                                            d52 ◁ (λx49 1ν ↦ x49 ; d48)) with u53 ↦
                                            u53 ; ᵛE 1∞ ())) of (s54, e55) ↦
                                        case 1ν e55 of E 1∞ u56 ↦ u56 ; s54) with d59 ↦
                                     d59) with d67 ↦
                                  d67))
                             ᵛ()}) with d112 ↦
                    case 1ν (from (upd (upd d112 with d115 ↦ d115 ◀ ᵛ()) with u120 ↦ u120 ; ᵛE 1∞ ())) of (s121, e122) ↦
                    case 1ν e122 of E 1∞ u123 ↦ u123 ; s121) with u126 ↦
                 u126 ; ᵛE 1∞ ())) of (s127, e128) ↦
            case 1ν e128 of E 1∞ u129 ↦ u129 ; s127) of {
           Inl x130 ↦ x130 ; ᵛ(),
           Inr x131 ↦ x131})
      ((ᵛλx1 1ν ↦
           (case 1ν (from (upd x1 with u16 ↦ u16 ; ᵛE 1∞ ())) of (s17, e18) ↦
            case 1ν e18 of E 1∞ u19 ↦ u19 ; s17) ;
           upd new with d24 ↦
             case 1ν (from (upd (upd new with d29 ↦ d29 ◁ Inr ◀ (d24 ◁ Inl ◀ ᵛ())) with u30 ↦
                  u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
             case 1∞ e32 of E 1∞ u33 ↦ u33 ; s31)
        (upd (upd new with d4 ↦ d4 ◁∘ new) with d9 ↦ d9 ◀ ᵛ() ; ᵛ()))
  typed: false
  basis: model
- id: type-0304
  command: |-
    (ᵛλx0 1ν ↦
         case 1ν (case 1ν (from (upd x0 with u25 ↦ u25 ; ᵛE 1∞ ())) of (s26, e27) ↦
            case 1ν e27 of E 1∞ u28 ↦ u28 ; s26) of {
           Inl x29 ↦ case 1ν x29 of {
               Inl x31 ↦ x31 ; upd new with d35 ↦ d35 ◀ ᵛ() ; ᵛ(),
               Inr x32 ↦ x32 ; upd new with d44 ↦ d44 ◁∘ (upd new with d47 ↦ d47 ◀ ᵛ())},
           Inr x30 ↦ x30 ;
           upd (upd (upd (upd (upd (upd new with d54 ↦
                            d54 ◁ () ;
                            case 1ν (from (upd (upd new with d62 ↦ d62 ◁ Inr ◀ ᵛ()) with u63 ↦
                                 (u63 ◁ () ; ᵛ()) ; ᵛE 1∞ ())) of (s64, e65) ↦
                            case 1ν e65 of E 1∞ u66 ↦ u66 ; s64) with d69 ↦
                         d69) with d72 ↦
                      d72) with d78 ↦
                   d78) with d81 ↦
                d81) with d84 ↦
             case 1ν d84 of {Inl x85 ↦ x85, Inr x86 ↦ x86}})
      (upd (upd new with d3 ↦ d3 ◁∘ (upd new with d8 ↦ d8 ◁ Inl) ◁ Inl ◁∘ (upd new with d15 ↦ d15)) with d18 ↦
         d18 ◀ ᵛ())
  typed: false
  basis: model
- id: type-0305
  command: |-
    []
    ∘ (case 1ν [] of (s861, e862) ↦ case 1ν e862 of E 1∞ u863 ↦ u863 ; s861)
    ∘ (from [])
    ∘ (upd [] with u860 ↦ u860 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1∞ □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s856, e857) ↦ case 1ν e857 of E 1∞ u858 ↦ u858 ; s856)
    ∘ (from [])
    ∘ (upd [] with u855 ↦ u855 ; ᵛE 1∞ ())
    ∘ op {10}⟨({}⟨() ❟ ()⟩, □10) ❟ []⟩
    ∘ (→10 ◀ [])
    ∘ (case ων [] of (s849, e850) ↦ case 1ν e850 of E 1∞ u851 ↦ u851 ; s849)
    ∘ (from [])
    ∘ (upd [] with u848 ↦ u848 ; ᵛE 1∞ ())
    ∘ op {14}⟨Inl □14 ❟ []⟩
    ∘ (→14 ◀ [])
    ∘ op {16}⟨□16 ❟ []⟩
    ∘ (case 1ν [] of (s844, e845) ↦ case 1ν e845 of E 1∞ u846 ↦ u846 ; s844)
    ∘ (from [])
    ∘ (upd [] with u843 ↦ u843 ; ᵛE 1∞ ())
    ∘ op {20}⟨E 1ν □20 ❟ []⟩
    ∘ (→20 ◀ [])
    [→16 ◁ Inr ◁ (,)]
  typed: true
  type: '!1∞ ((1 ⋉ 1) ⊗ (((1 ⊕ (1 ⊗ 1)) ⋉ !1ν (⌊1⌋1ν ⊗ ⌊1⌋1ν)) ⊕ 1))'
  basis: coq
- id: type-0306
  command: |-
    []
    ∘ op {10, 11}⟨(□10, □11) ❟ []⟩
    ∘ (case 1ν [] of (s125, e126) ↦ case 1ν e126 of E 1∞ u127 ↦ u127 ; s125)
    ∘ (from [])
    ∘ (upd [] with u124 ↦ u124 ; ᵛE 1∞ ())
    ∘ op {8}⟨((), □8) ❟ []⟩
    ∘ (→8 ◀ [])
    [case 1ν (ᵛE 1∞ ()) of E 1∞ u120 ↦
      u120 ;
      ᵛ(→11,
        ᵛλx104 1ν ↦
          →10 ◀
            {13}⟨□13 ❟
              {79}⟨Inl □79 ❟
                  {}⟨→79 ❟
                      E 1↑ {34}⟨□34 ❟
                          ᵛλx17 1∞ ↦
                              →34 ◁ Inr ◀
                                (case 1ν (from (upd (upd new with d27 ↦
                                         d27 ◁ E 1↑ ◀
                                           (case 1ν (from (upd (upd new with d22 ↦
                                            d22 ◁ E 1ν ◀ (→13 ◁ E 1ν)) with u23 ↦
                                            u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
                                            case 1ν e25 of E 1∞ u26 ↦ u26 ; s24)) with u28 ↦
                                      u28 ; ᵛE 1∞ ())) of (s29, e30) ↦
                                 case 1ν e30 of E 1∞ u31 ↦ u31 ; s29) ;
                              x17⟩⟩⟩⟩ ;
          x104)]
  typed: true
  type: |-
    ((!1ν 1 ⋉ ((1 ⊕ 1) ⋉ (⌊1⌋1ν ⋉ !1↑ ((1 ⊕ !1↑ !1ν ⌊1⌋1ν) ⋉ (1 1∞⊸ 1))))) ⊗ 1) ⋉
      (1 ⊗ (⌊1⌋1ν ⊗ (1 1ν⊸ 1)))
  basis: coq
- id: type-0307
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (→3 ◀ [])
    ∘ (case 1ν [] of (s503, e504) ↦ case 1ν e504 of E 1∞ u505 ↦ u505 ; s503)
    ∘ (from [])
    ∘ (upd [] with u502 ↦ u502 ; ᵛE 1∞ ())
    ∘ op {7, 8}⟨(□7, □8) ❟ []⟩
    ∘ ([] ; →8 ◀ ᵛ())
    ∘ (→7 ◀ [])
    ∘ (case 1ν [] of (s496, e497) ↦ case 1ν e497 of E 1∞ u498 ↦ u498 ; s496)
    ∘ (from [])
    ∘ (upd [] with u495 ↦ u495 ; ᵛE 1∞ ())
    ∘ op {13}⟨((), □13) ❟ []⟩
    ∘ (→13 ◀ [])
    ∘ (case 1ν [] of (s489, e490) ↦ case 1ν e490 of E 1∞ u491 ↦ u491 ; s489)
    ∘ (from [])
    ∘ (upd [] with u488 ↦ u488 ; ᵛE 1∞ ())
    ∘ op {17}⟨Inl □17 ❟ []⟩
    ∘ (→17 ◀ [])
    ∘ op {19}⟨□19 ❟ []⟩
    ∘ (→19 ◀ [])
    ∘ (case 1ν [] of (s484, e485) ↦ case 1ν e485 of E 1∞ u486 ↦ u486 ; s484)
    ∘ (from [])
    ∘ (upd [] with u483 ↦ u483 ; ᵛE 1∞ ())
    ∘ op {24}⟨((), □24) ❟ []⟩
    ∘ (→24 ◀ [])
    ∘ op {26}⟨□26 ❟ []⟩
    ∘ op {28}⟨□28 ❟ []⟩
    [to (→28 ◁∘
        (→26 ◀
           (case 1ν (from (upd (upd new with d473 ↦
                    case 1ν (d473 ◁ (,)) of (d471, d472) ↦
                    ᵛ() ◀
                      (case 1ν (from (upd (upd new with d466 ↦
                               d466 ◁ E 1↑ ◀ (upd {9}⟨□9 ❟ →9⟩ with d461 ↦ d461 ◀ ᵛ() ; ᵛ())) with u467 ↦
                            u467 ; ᵛE 1∞ ())) of (s468, e469) ↦
                       case 1ν e469 of E 1∞ u470 ↦ u470 ; s468) ;
                    d472 ◀ ᵛ()) with u474 ↦
                 u474 ; ᵛE 1∞ ())) of (s475, e476) ↦
            case 1ν e476 of E 1∞ u477 ↦ u477 ; s475) ;
         to ᵛ()))]
  typed: false
  basis: stuck
- id: type-0308
  command: |-
    upd (upd new with d2 ↦ d2) with d18 ↦
      d18 ◀
        (case 1ν (from (upd (upd new with d27 ↦
                 d27 ◁ E 1ν ◀
                   (case 1ν (from (upd (upd new with d5 ↦
                            d5 ◁∘ (upd new with d8 ↦ d8 ◁∘ (upd new with d11 ↦ d11) ◀ ᵛ()) ; ᵛ()) with u23 ↦
                         u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
                    case ω∞ e25 of E 1∞ u26 ↦ u26 ; s24)) with u28 ↦
              u28 ; ᵛE 1∞ ())) of (s29, e30) ↦
         case 1ν e30 of E 1∞ u31 ↦ u31 ; s29)
  typed: false
  basis: model
- id: type-0309
  command: |-
    case 1ν (from (upd (upd new with d35 ↦
            d35 ◁ E ω∞ ◀
              (ᵛλx0 1ν ↦
                   case 1ν (from (upd (upd new with d30 ↦ d30 ◁ E 1ν ◀ x0) with u31 ↦ u31 ; ᵛE 1∞ ())) of (s32, e33) ↦
                   case 1ν e33 of E 1∞ u34 ↦ u34 ; s32)
                ((ᵛλx1 ω∞ ↦
                     (case 1ν (from (upd (upd new with d25 ↦
                                d25 ◁ (λx12 ω↑ ↦
                                  to (case 1ν (from (upd x1 with u21 ↦ u21 ; ᵛE 1∞ ())) of (s22, e23) ↦
                                   case 1ν e23 of E 1∞ u24 ↦ u24 ; s22))) with u26 ↦
                             u26 ; ᵛE 1∞ ())) of (s27, e28) ↦
                        case 1ν e28 of E 1∞ u29 ↦ u29 ; s27)
                       (case ω↑ (from (upd x1 with u15 ↦ u15 ; ᵛE 1∞ ())) of (s16, e17) ↦
                        case 1ν e17 of E 1∞ u18 ↦ u18 ; s16))
                  (upd new with d4 ↦ d4 ◁∘ (upd new with d7 ↦ d7 ◀ ᵛ() ; ᵛ())))) with u36 ↦
         u36 ; ᵛE 1∞ ())) of (s37, e38) ↦
    case 1ν e38 of E 1∞ u39 ↦ u39 ; s37
  typed: false
  basis: model
- id: type-0310
  command: |-
    (ᵛλx0 1↑ ↦
         (case 1ν (from (upd (upd new with d64 ↦
                    d64 ◁ (λx5 1↑^2 ↦
                      case 1ν (from (upd (upd new with d59 ↦
                              case 1ν (d59 ◁ (,)) of (d57, d58) ↦
                              d57 ◀
                                (case 1ν (from (upd (upd new with d22 ↦
                                         d22 ◁ E 1ν ◀
                                           (upd new with d7 ↦
                                            d7 ◀
                                            (case 1ν (from (upd (upd new with d15 ↦
                                            d15 ◁ E 1ν ◀
                                            (case 1ν (from (upd (upd new with d10 ↦ d10 ◁ E 1↑ ◀ x0) with u11 ↦
                                            u11 ; ᵛE 1∞ ())) of (s12, e13) ↦
                                            case 1ν e13 of E 1∞ u14 ↦ u14 ; s12)) with u16 ↦
                                            u16 ; ᵛE 1∞ ())) of (s17, e18) ↦
                                            case 1ν e18 of E 1∞ u19 ↦ u19 ; s17) ;
                                            ᵛ())) with u23 ↦
                                      u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
                                 case 1ν e25 of E 1∞ u26 ↦ u26 ; s24) ;
                              d58 ◀
                                (case 1ν (from (upd (upd new with d52 ↦
                                         case 1ν (d52 ◁ (,)) of (d50, d51) ↦
                                         d50 ◀ ᵛ() ;
                                         d51 ◀
                                           (case 1ν (from (upd (upd new with d45 ↦
                                            d45 ◁ E 1↑ ◀
                                            (case 1ν (from (upd (upd new with d40 ↦
                                            d40 ◁ (λx27 1ν ↦
                                            x27 ;
                                            upd new with d30 ↦
                                            d30 ◁∘
                                            to (case 1ν (from (upd (upd new with d33 ↦ d33 ◁ E 1↑ ◀ x5) with u34 ↦
                                            u34 ; ᵛE 1∞ ())) of (s35, e36) ↦
                                            case 1ν e36 of E 1∞ u37 ↦ u37 ; s35) ;
                                            ᵛ())) with u41 ↦
                                            u41 ; ᵛE 1∞ ())) of (s42, e43) ↦
                                            case 1ν e43 of E 1∞ u44 ↦ u44 ; s42)) with u46 ↦
                                            u46 ; ᵛE 1∞ ())) of (s47, e48) ↦
                                            case 1ν e48 of E 1∞ u49 ↦ u49 ; s47)) with u53 ↦
                                      u53 ; ᵛE 1∞ ())) of (s54, e55) ↦
                                 case 1ν e55 of E 1∞ u56 ↦ u56 ; s54)) with u60 ↦
                           u60 ; ᵛE 1∞ ())) of (s61, e62) ↦
                      case 1ν e62 of E 1∞ u63 ↦ u63 ; s61)) with u65 ↦
                 u65 ; ᵛE 1∞ ())) of (s66, e67) ↦
            case 1ν e67 of E 1∞ u68 ↦ u68 ; s66)
           (upd new with d6 ↦ d6))
      ((ᵛλx1 1∞ ↦ upd x1 with d4 ↦ d4) new)
  typed: true
  type: '!1ν (!1ν !1↑ (1 ⋉ ⌊1⌋1ν) ⋉ 1) ⊗ (1 ⊗ !1↑ (1 1ν⊸ !1↑ (1 ⋉ ⌊1⌋1ν) ⋉ 1))'
  basis: coq
- id: type-0311
  command: |-
    []
    ∘ (case 1ν [] of (s861, e862) ↦ case 1ν e862 of E 1∞ u863 ↦ u863 ; s861)
    ∘ (from [])
    ∘ (upd [] with u860 ↦ u860 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1∞ □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s856, e857) ↦ case 1ν e857 of E 1∞ u858 ↦ u858 ; s856)
    ∘ (from [])
    ∘ (upd [] with u855 ↦ u855 ; ᵛE 1∞ ())
    ∘ op {10}⟨({}⟨() ❟ ()⟩, □10) ❟ []⟩
    ∘ (→10 ◀ [])
    ∘ (case 1ν [] of (s849, e850) ↦ case 1ν e850 of E 1∞ u851 ↦ u851 ; s849)
    ∘ (from [])
    ∘ (upd [] with u848 ↦ u848 ; ᵛE 1∞ ())
    ∘ op {14}⟨Inl □14 ❟ []⟩
    ∘ (→14 ◀ [])
    ∘ op {16}⟨□16 ❟ []⟩
    ∘ (case 1ν [] of (s844, e845) ↦ case 1ν e845 of E 1∞ u846 ↦ u846 ; s844 ◁ () ; ᵛ())
    ∘ (from [])
    ∘ (upd [] with u843 ↦ u843 ; ᵛE 1∞ ())
    ∘ op {20}⟨E 1ν □20 ❟ []⟩
    ∘ (→20 ◀ [])
    [→16 ◁ Inr ◁ (,)]
  typed: false
  basis: stuck
- id: type-0312
  command: |-
    (case 1ν (from (upd (upd new with d1245 ↦
             case 1ν (from (upd (upd new with d1270 ↦
                     d1270 ◁∘
                       ((case 1ν (from (upd (upd new with d1248 ↦
                                     d1248 ◀ (d1245 ◁ () ; ᵛλx1255 1ν ↦ x1255 ; ᵛλx1258 1∞ ↦ x1258) ;
                                     (ᵛλx1261 ω∞ ↦ ᵛ()) ᵛ()) with u1264 ↦
                                  u1264 ; ᵛE 1∞ ())) of (s1265, e1266) ↦
                             case 1ν e1266 of E 1∞ u1267 ↦ u1267 ; s1265)
                            ᵛ()
                          ᵛ() ;
                        to ᵛ())) with u1281 ↦
                  u1281 ; ᵛE 1∞ ())) of (s1282, e1283) ↦
             case 1ν e1283 of E 1∞ u1284 ↦ u1284 ; s1282) with u1287 ↦
          u1287 ; ᵛE 1∞ ())) of (s1288, e1289) ↦
     case 1ν e1289 of E 1∞ u1290 ↦ u1290 ; u1290 ; s1288) ;
    (ᵛλx1293 1ν ↦
         case 1ν (case 1ν (from (upd x1293 with u1305 ↦ u1305 ; ᵛE 1∞ ())) of (s1306, e1307) ↦
            case 1ν e1307 of E 1∞ u1308 ↦ u1308 ; s1306) of {
           Inl x1309 ↦ case 1ν (from (upd (upd new with d1313 ↦
                     case 1ν (d1313 ◁ (,)) of (d1311, d1312) ↦ d1311 ◀ ᵛ() ; d1312 ◀ x1309) with u1314 ↦
                  u1314 ; ᵛE 1∞ ())) of (s1315, e1316) ↦
             case 1ν e1316 of E 1∞ u1317 ↦ u1317 ; s1315,
           Inr x1310 ↦ case 1ν (from (upd (upd new with d1325 ↦
                   case 1ν (d1325 ◁ (,)) of (d1323, d1324) ↦
                   d1323 ◀ ᵛ() ;
                   d1324 ◀
                     (case 1ν (from (upd (upd new with d1318 ↦ d1318 ◁ E 1ν ◀ x1310) with u1319 ↦
                           u1319 ; ᵛE 1∞ ())) of (s1320, e1321) ↦
                      case 1ν e1321 of E 1∞ u1322 ↦ u1322 ; s1320)) with u1326 ↦
                u1326 ; ᵛE 1∞ ())) of (s1327, e1328) ↦
           case 1ν e1328 of E 1∞ u1329 ↦ u1329 ; s1327})
      (upd new with d1296 ↦ d1296 ◁ Inr ◀ ᵛ() ; ᵛ())
  typed: false
  basis: model
- id: type-0313
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s28, e29) ↦ case 1ν e29 of E 1∞ u30 ↦ u30 ; s28)
    ∘ (from [])
    ∘ (upd [] with u27 ↦ u27 ; ᵛE 1∞ ())
    ∘ op {7}⟨Inr □7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ ((ᵛλx23 1ν ↦ x23) [])
    ∘ ([] ; new)
    ∘ (case 1ν [] of (s20, e21) ↦ case 1ν e21 of E 1∞ u22 ↦ u22 ; s20)
    ∘ (from [])
    ∘ (upd [] with u19 ↦ u19 ; ᵛE 1∞ ())
    ∘ (→3 ◁∘ [])
    ∘ (upd [] with d7 ↦ upd new with d10 ↦ d10 ◀ (d7 ◀ ᵛ()))
    [{1}⟨□1 ❟ →1⟩]
  typed: true
  type: 1 ⋉ (1 ⊕ (1 ⋉ ⌊1⌋1ν))
  basis: coq
- id: type-0314
  command: |-
    []
    ∘ op {9}⟨Inl □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s49, e50) ↦ case 1ν e50 of E 1∞ u51 ↦ u51 ; s49)
    ∘ (from [])
    ∘ (upd [] with u48 ↦ u48 ; ᵛE 1∞ ())
    ∘ op {14}⟨((), □14) ❟ []⟩
    ∘ (→14 ◀ [])
    ∘ op {16}⟨□16 ❟ []⟩
    ∘ op {18}⟨□18 ❟ []⟩
    ∘ (→18 ◁∘ [])
    ∘ ([] ; upd new with d44 ↦ d44)
    ∘ (→16 ◁∘ [])
    ∘ op {20}⟨□20 ❟ []⟩
    ∘ (→20 ◀ [])
    ∘ (case 1ν [] of (s39, e40) ↦ case 1ν e40 of E 1∞ u41 ↦ u41 ; s39)
    ∘ (from [])
    ∘ (upd [] with u38 ↦ u38 ; ᵛE 1∞ ())
    ∘ op {24}⟨E 1↑ □24 ❟ []⟩
    ∘ (→24 ◀ [])
    ∘ op {26}⟨□26 ❟ []⟩
    ∘ ([] ◁ (λx12 ω↑ ↦ {28}⟨□28 ❟ →28⟩))
    [→26 ◁ Inl]
  typed: true
  type: ((1 ⋉ (1 ⊗ (!1↑ (((1 ω↑⊸ 1 ⋉ ⌊1⌋1ν) ⊕ 1) ⋉ 1) ⋉ (1 ⋉ ⌊1⌋1ν)))) ⊕ 1) ⋉ 1
  basis: coq
- id: type-0315
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (→3 ◁∘ [])
    ∘ (upd [] with d66 ↦ d66)
    ∘ op {162}⟨(E 1ν (Inl (E 1ν □162)), E 1ν ()) ❟ []⟩
    ∘ (case 1ν [] of (s58, e59) ↦ case 1ν e59 of E 1∞ u60 ↦ u60 ; s58)
    ∘ (from [])
    ∘ (upd [] with u57 ↦ u57 ; ᵛE 1∞ ())
    ∘ op {9}⟨E 1ν □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (s48, e49) ↦ case 1ν e49 of E 1∞ u50 ↦ u50 ; s48)
    ∘ (from [])
    ∘ (upd [] with u47 ↦ u47 ; ᵛE 1∞ ())
    ∘ op {160}⟨((), □160) ❟ []⟩
    ∘ (→160 ◀ [])
    ∘ ([] ◁∘ (upd new with d43 ↦ d43))
    [→162]
  typed: true
  type: (!1ν (!1ν 1 ⊕ 1) ⊗ !1ν 1) ⋉ !1ν (1 ⊗ ⌊1⌋1ν)
  basis: coq
- id: type-0316
  command: |-
    []
    ∘ (upd [] with d62 ↦
         case 1ν d62 of (x63, x64) ↦
         case 1ν x63 of (x65, x66) ↦
         x65 ◀ ᵛ() ;
         x64 ;
         (case 1ν (from (upd x66 with u73 ↦ u73 ; ᵛE 1∞ ())) of (s74, e75) ↦
            case 1ν e75 of E 1∞ u76 ↦ u76 ; s74)
           ᵛ())
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case ω↑ [] of (s57, e58) ↦ case 1ν e58 of E 1∞ u59 ↦ u59 ; s57)
    ∘ (from [])
    ∘ (upd [] with u56 ↦ u56 ; ᵛE 1∞ ())
    ∘ op {7, 8}⟨(□7, □8) ❟ []⟩
    ∘ ([] ; →8 ◀ ᵛ())
    ∘ (→7 ◀ [])
    ∘ (case 1ν [] of (s50, e51) ↦ case 1ν e51 of E 1∞ u52 ↦ u52 ; s50)
    ∘ (from [])
    ∘ (upd [] with u49 ↦ u49 ; ᵛE 1∞ ())
    ∘ op {13}⟨(→3, □13) ❟ []⟩
    ∘ (→13 ◀ [])
    ∘ (upd [] with d43 ↦ case 1ν d43 of E 1ν x44 ↦ x44)
    ∘ op {}⟨ᵛλx6 1ν ↦ x6 ❟ []⟩
    ∘ (case 1ν [] of (s38, e39) ↦ case 1ν e39 of E 1∞ u40 ↦ u40 ; s38)
    ∘ (from [])
    ∘ (upd [] with u37 ↦ u37 ; ᵛE 1∞ ())
    ∘ op {17}⟨E 1ν □17 ❟ []⟩
    ∘ (→17 ◀ [])
    [(case 1ν (from (upd (upd new with d31 ↦
                 d31 ◁ (λx18 1∞ ↦
                   case 1ν ᵛ((), ()) of (x19, x20) ↦
                   (case 1ν (from (upd x18 with u23 ↦ u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
                    case 1ν e25 of E 1∞ u26 ↦ u26 ; s24) ;
                   x20 ; x19)) with u32 ↦
              u32 ; ᵛE 1∞ ())) of (s33, e34) ↦
         case 1ν e34 of E 1∞ u35 ↦ u35 ; s33)
        (to ᵛ())]
  typed: false
  basis: model
- id: type-0317
  command: |-
    []
    ∘ (case 1ν [] of (s1134, e1135) ↦ case 1ν e1135 of E 1∞ u1136 ↦ u1136 ; s1134)
    ∘ (from [])
    ∘ (upd [] with u1133 ↦ u1133 ; ᵛE 1∞ ())
    ∘ op {6}⟨({27}⟨((), □27) ❟ →27⟩, □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ op {17}⟨□17 ❟ []⟩
    ∘ (→17 ◀ [])
    ∘ op {19}⟨□19 ❟ []⟩
    ∘ (case 1ν [] of (s1127, e1128) ↦ case 1ν e1128 of E 1∞ u1129 ↦ u1129 ; s1127)
    ∘ (from [])
    ∘ (upd [] with u1126 ↦ u1126 ; ᵛE 1∞ ())
    ∘ op {23, 24}⟨(□23, □24) ❟ []⟩
    [→23 ◀
        (case 1ν (from (upd (upd new with d1118 ↦
                 case 1ν (d1118 ◁ (,)) of (d1116, d1117) ↦
                 d1116 ◀
                   (→19 ◀ ᵛ() ;
                    case 1ν (from (upd (upd new with d1111 ↦
                            d1111 ◁ E 1↑ ◀ (upd new with d1094 ↦ d1094)) with u1112 ↦
                         u1112 ; ᵛE 1∞ ())) of (s1113, e1114) ↦
                    case 1ν e1114 of E 1∞ u1115 ↦ u1115 ; s1113) ;
                 d1117 ◀ ᵛ()) with u1119 ↦
              u1119 ; ᵛE 1∞ ())) of (s1120, e1121) ↦
         case 1ν e1121 of E 1∞ u1122 ↦ u1122 ; s1120) ;
      →24 ◀ ᵛ()]
  typed: true
  type: ((1 ⊗ 1) ⋉ ⌊1⌋1ν) ⊗ ((1 ⋉ ((!1↑ (1 ⋉ ⌊1⌋1ν) ⊗ 1) ⊗ 1)) ⋉ 1)
  basis: coq
- id: type-0318
  command: |-
    []
    ∘ (case 1ν [] of (s31, e32) ↦ case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)
    ∘ (from [])
    ∘ (upd [] with u30 ↦ u30 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of E 1ν x25 ↦ case 1↑^2 x25 of {Inl x27 ↦ x27, Inr x28 ↦ x28})
    ∘ (case 1ν [] of (s22, e23) ↦ case 1ν e23 of E 1∞ u24 ↦ u24 ; s22)
    ∘ (from [])
    [upd (upd new with d2 ↦
           (case 1ν (from (upd (upd new with d14 ↦ d14 ◁ (λx5 1↑ ↦ d2 ◁ E 1ν ◁ Inl ◀ (x5 ; ᵛ()) ; ᵛ())) with u15 ↦
                   u15 ; ᵛE 1∞ ())) of (s16, e17) ↦
              case 1ν e17 of E 1∞ u18 ↦ u18 ; s16)
             ᵛ()) with u21 ↦
        u21 ; ᵛE 1∞ ()]
  typed: false
  basis: model
- id: type-0319
  command: |-
    []
    ∘ (case 1ν [] of E 1ν x506 ↦
       case 1ν x506 of (x508, x509) ↦
       case 1ν x508 of {
         Inl x510 ↦ x509 ; x510 ; ᵛ(),
         Inr x511 ↦ case 1ν x511 of (x516, x517) ↦ x509 ; x516 ; x517 ; ᵛ()})
    ∘ (case 1ν [] of (s503, e504) ↦ case 1ν e504 of E 1∞ u505 ↦ u505 ; s503)
    ∘ (from [])
    ∘ (upd [] with u502 ↦ u502 ; ᵛE 1∞ ())
    ∘ op {23}⟨E 1ν (Inr ((), □23), ()) ❟ []⟩
    ∘ ([] ;
       (case 1ν (from (upd (upd new with d228 ↦ d228 ◁ ()) with u490 ↦ u490 ; ᵛE 1∞ ())) of (s491, e492) ↦
        case 1ν e492 of E 1∞ u493 ↦ u493 ; s491) ;
       ᵛ())
    ∘ ([] ◁∘ to ᵛ())
    ∘ (case 1ν [] of (s485, e486) ↦ case 1ν e486 of E 1∞ u487 ↦ ᵛ() ; s485)
    ∘ (from [])
    ∘ (upd [] with u484 ↦ u484 ; ᵛE 1∞ ())
    ∘ op {}⟨→23 ❟ []⟩
    [case 1ν (ᵛInr ()) of {Inl x480 ↦ x480, Inr x481 ↦ x481}]
  typed: false
  basis: model
- id: type-0320
  command: |-
    []
    ∘ (case 1ν [] of (s1753, e1754) ↦ case 1ν e1754 of E 1∞ u1755 ↦ u1755 ; s1753)
    ∘ (from [])
    ∘ (upd [] with u1752 ↦ u1752 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inr □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s1748, e1749) ↦ case 1ν e1749 of E 1∞ u1750 ↦ u1750 ; s1748)
    ∘ (from [])
    ∘ (upd [] with u1747 ↦ u1747 ; ᵛE 1∞ ())
    ∘ op {9}⟨Inr □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ op {}⟨ᵛλx1663 1↑^2 ↦
          case 1ν (from (upd (upd new with d1678 ↦
                  case 1ν (d1678 ◁ (,)) of (d1676, d1677) ↦
                  d1676 ◀
                    (case 1ν (from (upd (upd new with d1666 ↦ d1666 ◁ E 1↑^2 ◀ (x1663 ; ᵛ())) with u1667 ↦
                          u1667 ; ᵛE 1∞ ())) of (s1668, e1669) ↦
                     case 1ν e1669 of E 1∞ u1670 ↦ u1670 ; s1668) ;
                  d1677 ◀
                    (case 1ν (from (upd (upd new with d1671 ↦ d1671 ◁ E 1↑^2 ◀ ᵛ()) with u1672 ↦
                          u1672 ; ᵛE 1∞ ())) of (s1673, e1674) ↦
                     case 1ν e1674 of E 1∞ u1675 ↦ u1675 ; s1673)) with u1679 ↦
               u1679 ; ᵛE 1∞ ())) of (s1680, e1681) ↦
          case 1ν e1681 of E 1∞ u1682 ↦ u1682 ; s1680 ❟ []⟩
    ∘ (case 1ν [] of (s1743, e1744) ↦ case 1ν e1744 of E 1∞ u1745 ↦ u1745 ; s1743)
    [ᵛ((), E 1∞ ())]
  typed: true
  type: 1 ⊕ (1 ⊕ ((1 1↑^2⊸ !1↑^2 1 ⊗ !1↑^2 1) ⋉ 1))
  basis: coq
- id: type-0321
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s58, e59) ↦ case 1ν e59 of E 1↑ u60 ↦ u60 ; s58)
    ∘ (from [])
    ∘ (upd [] with u57 ↦ u57 ; ᵛE 1∞ ())
    ∘ op {8}⟨(E ω∞ (), □8) ❟ []⟩
    ∘ (→8 ◀ [])
    ∘ (case 1ν [] of {
         Inl x20 ↦ x20 ; →3 ◁∘ new ◀ ᵛ(),
         Inr x21 ↦ x21 ;
         case 1ν (→3 ◁∘
             (upd new with d32 ↦
                case 1ν (from (upd (upd new with d33 ↦ d33 ◁ E 1ν ◀ d32) with u34 ↦ u34 ; ᵛE 1∞ ())) of (s35, e36) ↦
                case 1ν e36 of E 1∞ u37 ↦ u37 ; s35)) of E 1ν x42 ↦
         x42 ◁∘ (upd new with d46 ↦ d46 ◁∘ (upd new with d49 ↦ d49 ◀ ᵛ())) ; ᵛ()})
    [ᵛInl ()]
  typed: false
  basis: stuck
- id: type-0322
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (→3 ◁∘ [])
    ∘ (case 1ν [] of {
         Inl x702 ↦ x702,
         Inr x703 ↦ case 1ν x703 of (x704, x705) ↦ x704 ; x705 ; upd new with d712 ↦ d712 ◀ ᵛ()})
    ∘ (case 1ν [] of (s679, e680) ↦ case 1ν e680 of E 1∞ u681 ↦ u681 ; s679)
    ∘ (from [])
    ∘ (upd [] with u678 ↦ u678 ; ᵛE 1∞ ())
    ∘ op {12}⟨Inr ((), □12) ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (case 1ν [] of (s671, e672) ↦ case 1ν e672 of E 1ν u673 ↦ u673 ; s671)
    ∘ (from [])
    ∘ (upd [] with u670 ↦ u670 ; ᵛE 1∞ ())
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ ([] ◁∘ (upd new with d663 ↦ d663 ◀ ᵛ() ; ᵛ()))
    ∘ (→7 ◁∘ [])
    [→12 ◀ ᵛ() ; upd new with d660 ↦ d660]
  typed: false
  basis: stuck
- id: type-0323
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s149, e150) ↦ case 1ν e150 of E 1∞ u151 ↦ s149)
    ∘ (from [])
    ∘ (upd [] with u148 ↦ u148 ; ᵛE 1∞ ())
    ∘ op {7, 8}⟨(□7, □8) ❟ []⟩
    ∘ ([] ; →8 ◀ (→3 ◁ Inl ◁ (,)))
    ∘ (→7 ◀ [])
    ∘ (case 1ν [] of (s142, e143) ↦ case 1ν e143 of E 1∞ u144 ↦ u144 ; s142)
    ∘ (from [])
    ∘ (upd [] with u141 ↦ u141 ; ᵛE 1∞ ())
    ∘ op {12}⟨Inr □12 ❟ []⟩
    ∘ (→12 ◀ [])
    ∘ op {14}⟨□14 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→14 ◁∘ [])
    ∘ (to [])
    [ᵛ((), Inr (E 1↑ (E 1↑^2 ())))]
  typed: false
  basis: model
- id: type-0324
  command: |-
    case 1ν (from (upd (upd new with d84 ↦
            d84 ◁ E 1ν ◀
              (case 1ν (case 1ν (from (upd (upd new with d2 ↦
                          case 1ν (case 1ν (from (upd (upd new with d7 ↦
                                     d7 ◀
                                       (case 1ν (from (upd (upd new with d25 ↦
                                            d25 ◁ E 1ν ◀
                                            (d2 ◁ E ω↑ ◀
                                            (ᵛλx12 1↑ ↦
                                            case 1ν (from (upd (upd new with d20 ↦
                                            case 1ν (d20 ◁ (,)) of (d18, d19) ↦
                                            d18 ◀ ᵛ() ;
                                            d19 ◀
                                            (case 1ν (from (upd (upd new with d13 ↦ d13 ◁ E 1↑ ◀ x12) with u14 ↦
                                            u14 ; ᵛE 1∞ ())) of (s15, e16) ↦
                                            case 1ν e16 of E 1∞ u17 ↦ u17 ; s15)) with u21 ↦
                                            u21 ; ᵛE 1∞ ())) of (s22, e23) ↦
                                            case 1ν e23 of E 1∞ u24 ↦ u24 ; s22))) with u26 ↦
                                            u26 ; ᵛE 1∞ ())) of (s27, e28) ↦
                                        case 1ν e28 of E 1∞ u29 ↦ u29 ; s27) ;
                                     (ᵛλx32 1ν ↦
                                          case 1ν x32 of {
                                            Inl x33 ↦ case 1ν x33 of (x35, x36) ↦ x35 ; x36,
                                            Inr x34 ↦ x34})
                                       (ᵛInl ((), ()))) with u48 ↦
                                  u48 ; ᵛE 1∞ ())) of (s49, e50) ↦
                             case 1ν e50 of E 1∞ u51 ↦ u51 ; s49) of E 1ν x52 ↦
                          (case 1ν (from (upd (upd new with d41 ↦ d41 ◁ () ; ᵛ()) with u56 ↦
                                u56 ; ᵛE 1∞ ())) of (s57, e58) ↦
                           case 1ν e58 of E 1∞ u59 ↦ u59 ; s57) ;
                          x52) with u64 ↦
                       u64 ; ᵛE 1∞ ())) of (s65, e66) ↦
                  case 1ν e66 of E 1∞ u67 ↦ u67 ; s65) of E ω↑ x68 ↦
               case 1ν (from (upd (upd new with d72 ↦ d72 ◁∘ (upd new with d75 ↦ d75) ◀ ᵛ()) with u80 ↦
                    u80 ; ᵛE 1∞ ())) of (s81, e82) ↦
               case 1ν e82 of E 1∞ u83 ↦ u83 ; s81)) with u85 ↦
         u85 ; ᵛE 1∞ ())) of (s86, e87) ↦
    case 1ν e87 of E 1∞ u88 ↦ u88 ; s86
  typed: true
  type: '!1ν 1'
  basis: coq
- id: type-0325
  command: |-
    (ᵛλx848 ων ↦
         case 1ν (from (upd (upd x848 with d869 ↦
                 case 1ν d869 of E 1ν x870 ↦
                 (case 1ν (from (upd (upd new with d904 ↦
                            d904 ◁ (λx872 ω↑ ↦
                              case 1ν x870 of (x894, x895) ↦ x894 ◁ () ; x895 ◀ ᵛ() ; ᵛ())) with u905 ↦
                         u905 ; ᵛE 1∞ ())) of (s906, e907) ↦
                    case 1ν e907 of E 1∞ u908 ↦ u908 ; s906)
                   (upd x848 with d875 ↦
                      case 1ν d875 of E 1ν x876 ↦
                      case 1ν x876 of (x878, x879) ↦
                      x878 ◀ ᵛ() ;
                      x879 ◁∘
                        (upd new with d884 ↦
                           case 1ν (from (upd (upd new with d887 ↦ d887 ◁ E ω∞ ◀ (d884 ◀ ᵛ())) with u888 ↦
                                u888 ; ᵛE 1∞ ())) of (s889, e890) ↦
                           case 1ν e890 of E 1∞ u891 ↦ u891 ; s889))) with u911 ↦
              u911 ; ᵛE 1∞ ())) of (s912, e913) ↦
         case 1ν e913 of E 1∞ u914 ↦ u914 ; s912)
      (upd new with d851 ↦
         case 1ν (from (upd (upd new with d862 ↦
                 d862 ◁ E 1ν ◀
                   (case 1ν (from (upd (upd new with d857 ↦ d857 ◁ (λx856 ω↑ ↦ d851 ◁ Inr ◁ (,))) with u858 ↦
                           u858 ; ᵛE 1∞ ())) of (s859, e860) ↦
                      case 1ν e860 of E 1∞ u861 ↦ u861 ; s859)
                     ᵛ((), ())) with u863 ↦
              u863 ; ᵛE 1∞ ())) of (s864, e865) ↦
         case 1ν e865 of E 1∞ u866 ↦ u866 ; s864)
  typed: false
  basis: model
- id: type-0326
  command: |-
    upd (upd new with d2 ↦ d2 ◀ ᵛ() ; upd (upd new with d5 ↦ d5) with d12 ↦ d12 ◁∘ new) with d17 ↦
      upd d17 with d20 ↦ d20
  typed: true
  type: 1 ⋉ (1 ⋉ ⌊1⌋1ν)
  basis: coq
- id: type-0327
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (→3 ◁∘ [])
    ∘ (upd [] with d66 ↦ d66)
    ∘ op {35}⟨(E ω∞ (Inl □35), E 1ν ()) ❟ []⟩
    ∘ (case 1ν [] of (s58, e59) ↦ case 1ν e59 of E 1∞ u60 ↦ u60 ; s58)
    ∘ (from [])
    ∘ (upd [] with u57 ↦ u57 ; ᵛE 1∞ ())
    ∘ op {9}⟨E 1ν □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ ((ᵛλx13 1ν ↦
            (case 1ν (from (upd (upd new with d51 ↦
                       d51 ◁ (λx27 1∞ ↦
                         case 1ν (from (upd (upd new with d46 ↦
                                 case 1ν (d46 ◁ (,)) of (d44, d45) ↦
                                 d44 ◀ ᵛ() ;
                                 d45 ◀
                                   ((case 1ν (from (upd x27 with u35 ↦ u35 ; ᵛE 1∞ ())) of (s36, e37) ↦
                                     case 1ν e37 of E 1∞ u38 ↦ u38 ; s36) ;
                                    x13 ◁ E 1ν ◁∘ (upd new with d43 ↦ d43))) with u47 ↦
                              u47 ; ᵛE 1∞ ())) of (s48, e49) ↦
                         case 1ν e49 of E 1∞ u50 ↦ u50 ; s48)) with u52 ↦
                    u52 ; ᵛE 1∞ ())) of (s53, e54) ↦
               case 1ν e54 of E 1∞ u55 ↦ u55 ; s53)
              (upd new with d28 ↦ d28 ◀ ᵛ()))
         [])
    ∘ ([] ◁∘ (upd new with d22 ↦ d22))
    [→35 ◁∘ (upd new with d19 ↦ d19)]
  typed: false
  basis: model
- id: type-0328
  command: |-
    []
    ∘ ((ᵛλx1664 1ν ↦ x1664) [])
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s1730, e1731) ↦ case 1ν e1731 of E 1∞ u1732 ↦ u1732 ; s1730)
    ∘ (from [])
    ∘ (upd [] with u1729 ↦ u1729 ; ᵛE 1∞ ())
    ∘ op {8}⟨((), □8) ❟ []⟩
    ∘ (→8 ◀ [])
    ∘ (case 1ν [] of (s1723, e1724) ↦ case 1ν e1724 of E 1∞ u1725 ↦ u1725 ; s1723)
    ∘ (from [])
    ∘ (upd [] with u1722 ↦ u1722 ; ᵛE 1∞ ())
    ∘ op {12}⟨Inr □12 ❟ []⟩
    ∘ (→12 ◀ [])
    ∘ op {14}⟨□14 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→14 ◀ [])
    ∘ (case 1ν [] of (s1716, e1717) ↦ case 1↑^2 e1717 of E 1∞ u1718 ↦ u1718 ; s1716)
    ∘ (from [])
    ∘ (upd [] with u1715 ↦ u1715 ; ᵛE 1∞ ())
    ∘ op {18}⟨E 1↑ □18 ❟ []⟩
    ∘ (→18 ◀ [])
    ∘ op {57}⟨Inl □57 ❟ []⟩
    ∘ ([] ◁ (λx1684 ω∞ ↦
         case 1ν (from (upd (upd new with d1696 ↦
                 d1696 ◁ Inl ◀
                   (case 1ν (from (upd (upd new with d1691 ↦
                            d1691 ◁ E 1↑ ◀
                              (case 1ν (from (upd {}⟨Inr () ❟ ()⟩ with u1687 ↦ u1687 ; ᵛE 1∞ ())) of (s1688, e1689) ↦
                               case 1ν e1689 of E 1∞ u1690 ↦ u1690 ; s1688)) with u1692 ↦
                         u1692 ; ᵛE 1∞ ())) of (s1693, e1694) ↦
                    case 1ν e1694 of E 1∞ u1695 ↦ u1695 ; s1693)) with u1697 ↦
              u1697 ; ᵛE 1∞ ())) of (s1698, e1699) ↦
         case 1ν e1699 of E 1∞ u1700 ↦ u1700 ; s1698))
    [→57]
  typed: false
  basis: model
- id: type-0329
  command: |-
    []
    ∘ (case 1ν [] of (s24, e25) ↦ case 1ν e25 of E 1∞ u26 ↦ u26 ; s24)
    ∘ (from [])
    ∘ (upd [] with u23 ↦ u23 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s19, e20) ↦ case 1ν e20 of E 1∞ u21 ↦ u21 ; s19)
    ∘ (from [])
    ∘ (upd [] with u18 ↦ ᵛE 1∞ ())
    ∘ op {9}⟨E 1ν □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (s14, e15) ↦ case 1ν e15 of E 1∞ u16 ↦ u16 ; s14)
    ∘ (from [])
    ∘ (upd [] with u13 ↦ u13 ; ᵛE 1∞ ())
    ∘ op {13}⟨□13 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ ([] ◀ ᵛ())
    ∘ ([] ◁ Inr)
    [→13]
  typed: false
  basis: model
- id: type-0330
  command: |-
    upd (upd (upd new with d2 ↦
            d2 ◁∘
              (upd new with d25 ↦
                 d25 ◀
                   (upd (upd new with d7 ↦
                         upd new with d10 ↦
                           case 1ν (from (upd (upd new with d20 ↦
                                   case 1ν (d20 ◁ (,)) of (d18, d19) ↦
                                   d18 ◀
                                     (case 1ν (from (upd (upd new with d13 ↦ d13 ◁ E 1↑ ◀ d7) with u14 ↦
                                           u14 ; ᵛE 1∞ ())) of (s15, e16) ↦
                                      case 1ν e16 of E 1∞ u17 ↦ u17 ; s15) ;
                                   d19 ◀ (d10 ◁ Inl)) with u21 ↦
                                u21 ; ᵛE 1∞ ())) of (s22, e23) ↦
                           case 1ν e23 of E 1∞ u24 ↦ u24 ; s22) with d30 ↦
                      d30) ;
                 ᵛ()) ;
            upd (upd new with d37 ↦
                 case 1ν (from (upd (upd new with d53 ↦
                         d53 ◁ E 1ν ◀
                           (d37 ◀
                             (ᵛλx40 1↑ ↦
                                case 1ν (from (upd (upd new with d48 ↦
                                        d48 ◁ E 1ν ◀
                                          (case 1ν (from (upd (upd new with d43 ↦
                                            d43 ◁ E 1↑ ◀ (x40 ; ᵛ())) with u44 ↦
                                            u44 ; ᵛE 1∞ ())) of (s45, e46) ↦
                                           case 1ν e46 of E 1∞ u47 ↦ u47 ; s45)) with u49 ↦
                                     u49 ; ᵛE 1∞ ())) of (s50, e51) ↦
                                case 1ν e51 of E 1∞ u52 ↦ ᵛ() ; s50))) with u54 ↦
                      u54 ; ᵛE 1∞ ())) of (s55, e56) ↦
                 case 1ν e56 of E 1∞ u57 ↦ u57 ; s55) with d60 ↦
              case 1ν d60 of E 1ν x61 ↦ x61 ; ᵛ()) with d67 ↦
         (case 1ν (from (upd (upd new with d80 ↦
                    d80 ◁ (λx74 ω∞ ↦
                      case 1ν ((case 1ν (from (upd d67 with u70 ↦ u70 ; ᵛE 1∞ ())) of (s71, e72) ↦
                           case 1ν e72 of E 1∞ u73 ↦ u73 ; s71)
                          ᵛ()) of E 1ν x78 ↦
                      x78)) with u81 ↦
                 u81 ; ᵛE 1∞ ())) of (s82, e83) ↦
            case 1ν e83 of E 1∞ u84 ↦ u84 ; s82)
           (upd new with d75 ↦ d75)) with d87 ↦
      d87
  typed: false
  basis: model
- id: type-0331
  command: |-
    case 1ν (from (upd (upd new with d24 ↦
            d24 ◁ E 1ν ◀
              (case 1ν (from (upd (upd (upd (upd new with d2 ↦
                             case 1ν (from (upd (upd new with d5 ↦ d5 ◁ Inl ◀ (d2 ◀ ᵛ())) with u6 ↦
                                  u6 ; ᵛE 1∞ ())) of (s7, e8) ↦
                             case ων e8 of E 1∞ u9 ↦ u9 ; s7) with d12 ↦
                          d12) with d15 ↦
                       case 1ν d15 of {Inl x16 ↦ x16, Inr x17 ↦ x17}) with u20 ↦
                    u20 ; ᵛE 1∞ ())) of (s21, e22) ↦
               case 1ν e22 of E 1∞ u23 ↦ u23 ; s21)) with u25 ↦
         u25 ; ᵛE 1∞ ())) of (s26, e27) ↦
    case 1ν e27 of E 1∞ u28 ↦ u28 ; s26
  typed: false
  basis: model
- id: type-0332
  command: |-
    []
    ∘ op {9}⟨Inl □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s49, e50) ↦ case 1ν e50 of E 1∞ u51 ↦ u51 ; s49)
    ∘ (from [])
    ∘ (upd [] with u48 ↦ u48 ; ᵛE 1∞ ())
    ∘ op {14}⟨((), □14) ❟ []⟩
    ∘ (→14 ◀ [])
    ∘ op {16}⟨□16 ❟ []⟩
    ∘ op {18}⟨□18 ❟ []⟩
    ∘ (→18 ◁∘ [])
    ∘ ([] ; upd new with d44 ↦ d44)
    ∘ (→16 ◁∘ [])
    ∘ op {20}⟨□20 ❟ []⟩
    ∘ (→20 ◀ [])
    ∘ (case 1ν [] of (s39, e40) ↦ case 1ν e40 of E 1∞ u41 ↦ u41 ; s39)
    ∘ (from [])
    ∘ (upd [] with u38 ↦ u38 ; ᵛE 1∞ ())
    ∘ op {24}⟨E 1↑ □24 ❟ []⟩
    [→24 ◀
        (upd new with d5 ↦
           (case ω∞ (from (upd (upd new with d13 ↦ d13 ◁ (λx8 1↑ ↦ d5 ◁ Inl ◁ (λx12 ω↑ ↦ x8))) with u14 ↦
                   u14 ; ᵛE 1∞ ())) of (s15, e16) ↦
              case 1ν e16 of E 1∞ u17 ↦ u17 ; s15)
             (upd new with d9 ↦ d9))]
  typed: false
  basis: model
- id: type-0333
  command: |-
    []
    ∘ (case 1ν [] of (s65, e66) ↦ case 1ν e66 of E 1∞ u67 ↦ u67 ; s65)
    ∘ (from [])
    ∘ (upd [] with u64 ↦ u64 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inr □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (upd [] with d49 ↦
         case 1ν (from (upd (upd new with d50 ↦ d50 ◁ E 1ν ◀ d49) with u51 ↦ u51 ; ᵛE 1∞ ())) of (s52, e53) ↦
         case 1ν e53 of E 1∞ u54 ↦ u54 ; s52)
    ∘ (upd [] with d40 ↦ upd d40 with d43 ↦ d43 ◁∘ (upd new with d46 ↦ d46))
    ∘ (upd [] with d37 ↦ d37)
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ ([] ; (ᵛλx15 1ν ↦ x15) (upd new with d16 ↦ d16))
    ∘ (→7 ◀ [])
    ∘ op {11}⟨□11 ❟ []⟩
    ∘ ([] ◁∘ (upd new with d12 ↦ d12))
    [→11]
  typed: true
  type: 1 ⊕ ((1 ⋉ ⌊1⌋1ν) ⋉ !1ν (1 ⋉ ⌊1⌋1ν))
  basis: coq
- id: type-0334
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s58, e59) ↦ case 1ν e59 of E 1∞ u60 ↦ u60 ; s58)
    ∘ (from [])
    ∘ (upd [] with u57 ↦ u57 ; ᵛE 1∞ ())
    ∘ op {8}⟨(E ω∞ (), □8) ❟ []⟩
    ∘ (→8 ◀ [])
    ∘ (case 1ν [] of {
         Inl x20 ↦ x20 ; →3 ◁∘ new ◀ ᵛ(),
         Inr x21 ↦ x21 ;
         case 1ν (→3 ◁∘
             (upd new with d32 ↦
                case 1ν (from (upd (upd new with d33 ↦ d33 ◁ E 1ν ◀ d32) with u34 ↦ u34 ; ᵛE 1∞ ())) of (s35, e36) ↦
                case 1ν e36 of E 1∞ u37 ↦ s35)) of E 1ν x42 ↦
         x42 ◁∘ (upd new with d46 ↦ d46 ◁∘ (upd new with d49 ↦ d49 ◀ ᵛ())) ; ᵛ()})
    [ᵛInl ()]
  typed: false
  basis: model
- id: type-0335
  command: |-
    []
    ∘ (case 1↑^2 [] of (s11, e12) ↦ case 1ν e12 of E 1∞ u13 ↦ u13 ; s11)
    ∘ (from [])
    ∘ (upd [] with u10 ↦ u10 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ ([] ◁∘ to ᵛ())
    [→7 ◁ Inl ◁ E 1ν]
  typed: false
  basis: model
- id: type-0336
  command: |-
    []
    ∘ (case 1ν [] of (s55, e56) ↦ case 1ν e56 of E 1∞ u57 ↦ u57 ; s55)
    ∘ (from [])
    ∘ (upd [] with u54 ↦ u54 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ ([] ;
       (ᵛλx43 1ν ↦ case 1ν x43 of E 1∞ x49 ↦ case 1ν x49 of E 1ν x51 ↦ x51)
         (case 1ν (from (upd (upd new with d44 ↦ d44 ◁ E 1∞ ◀ ᵛE 1ν (E 1↑ ())) with u45 ↦
               u45 ; ᵛE 1∞ ())) of (s46, e47) ↦
          case 1ν e47 of E 1∞ u48 ↦ u48 ; s46))
    ∘ (case 1ν [] of (s38, e39) ↦ case 1ν e39 of E 1∞ u40 ↦ u40 ; s38)
    ∘ (from [])
    ∘ (upd [] with u37 ↦ u37 ; ᵛE 1∞ ())
    ∘ op {}⟨() ❟ []⟩
    [case 1ν (case 1ν (from (upd (upd (upd new with d9 ↦
                    case 1ν (from (upd (upd new with d17 ↦
                            d17 ◁ Inr ◀ (d9 ◁ Inl ◁∘ (upd new with d14 ↦ d14 ◀ ᵛ()))) with u18 ↦
                         u18 ; ᵛE 1∞ ())) of (s19, e20) ↦
                    case 1ν e20 of E 1∞ u21 ↦ u21 ; s19) with d24 ↦
                 case 1ν d24 of {Inl x25 ↦ x25, Inr x26 ↦ x26}) with u29 ↦
              u29 ; ᵛE 1∞ ())) of (s30, e31) ↦
         case 1ν e31 of E 1∞ u32 ↦ u32 ; s30) of {
        Inl x33 ↦ x33,
        Inr x34 ↦ x34}]
  typed: true
  type: '!1ν !1↑ 1'
  basis: coq
- id: type-0337
  command: |-
    (case 1ν (from (upd (upd new with d105 ↦
               d105 ◁ (λx98 ω∞ ↦
                 case 1ν (from (upd (upd new with d2 ↦
                         case 1ν (d2 ◁ Inl ◁ Inl ◁ (,)) of (x24, x25) ↦
                         x25 ◀ ᵛ() ;
                         x24 ◀ ᵛ() ;
                         case ω∞ (from (upd (upd (upd new with d23 ↦ d23) with d89 ↦ d89 ◀ ᵛ()) with u94 ↦
                              u94 ; ᵛE 1∞ ())) of (s95, e96) ↦
                         case 1ν e96 of E 1∞ u97 ↦ u97 ; s95) with u101 ↦
                      u101 ; ᵛE 1∞ ())) of (s102, e103) ↦
                 case 1ν e103 of E 1∞ u104 ↦ u104 ; s102)) with u106 ↦
            u106 ; ᵛE 1∞ ())) of (s107, e108) ↦
       case 1ν e108 of E 1∞ u109 ↦ u109 ; s107)
      (ᵛE 1↑^2 ())
  typed: true
  type: ((1 ⊗ 1) ⊕ 1) ⊕ 1
  basis: coq
- id: type-0338
  command: |-
    []
    ∘ (case 1ν [] of (s119, e120) ↦ case 1ν e120 of E 1∞ u121 ↦ u121 ; s119)
    ∘ (from [])
    ∘ (upd [] with u118 ↦ u118 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1↑ □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ op {15}⟨□15 ❟ []⟩
    ∘ op {}⟨() ❟ []⟩
    ∘ op {27}⟨((), Inr □27) ❟ []⟩
    ∘ (case 1ν [] of (s102, e103) ↦ case 1ν e103 of E 1∞ u104 ↦ u104 ; s102)
    ∘ (from [])
    ∘ (upd [] with u101 ↦ u101 ; ᵛE 1∞ ())
    ∘ op {24, 25}⟨(□24, □25) ❟ []⟩
    ∘ ([] ; →25 ◀ ᵛ())
    ∘ (→24 ◀ [])
    ∘ ([] ; ᵛ())
    [→27 ◁∘
        (upd new with d73 ↦
           d73 ◁∘
             (upd new with d76 ↦
                d76 ◁∘
                  to (case 1ν (from (upd (upd new with d91 ↦
                           case 1ν (d91 ◁ (,)) of (d89, d90) ↦
                           d89 ◀
                             (case 1ν (from (upd (upd new with d84 ↦
                                      d84 ◁ Inl ◀
                                        (case 1ν (from (upd (upd new with d79 ↦
                                            d79 ◁ E 1↑ ◀
                                            {19}⟨□19 ❟
                                            {}⟨((),
                                            ({}⟨E 1↑ →15 ❟ ()⟩,
                                            ᵛλx9 1ν ↦
                                            case 1ν (from (upd (upd new with d16 ↦
                                            case 1ν (d16 ◁ (,)) of (d14, d15) ↦
                                            d14 ◀ (x9 ; →19 ◀ ᵛ()) ; d15 ◀ ᵛ()) with u17 ↦
                                            u17 ; ᵛE 1∞ ())) of (s18, e19) ↦
                                            case 1ν e19 of E 1∞ u20 ↦ u20 ; s18)) ❟
                                            ()⟩⟩) with u80 ↦
                                            u80 ; ᵛE 1∞ ())) of (s81, e82) ↦
                                         case 1ν e82 of E 1∞ u83 ↦ u83 ; s81)) with u85 ↦
                                   u85 ; ᵛE 1∞ ())) of (s86, e87) ↦
                              case 1ν e87 of E 1∞ u88 ↦ u88 ; s86) ;
                           d90 ◀ ᵛ()) with u92 ↦
                        u92 ; ᵛE 1∞ ())) of (s93, e94) ↦
                   case 1ν e94 of E 1∞ u95 ↦ u95 ; s93)))]
  typed: true
  type: |-
    !1↑ (1 ⋉
      (1 ⋉ ((1 ⊗ (1 ⊕ ((!1↑ (1 ⋉ ((1 ⊗ ((!1↑ ⌊1⌋1ν ⋉ 1) ⊗ (1 1ν⊸ 1 ⊗ 1))) ⋉ 1)) ⊕ 1) ⊗ 1))) ⋉ (1 ⊗ 1))))
  basis: coq
- id: type-0339
  command: |-
    []
    ∘ ((ᵛλx0 1ν ↦
            (case 1ν (from (upd (upd new with d87 ↦
                       d87 ◁ (λx78 1ν ↦
                         upd x78 with d84 ↦
                           d84 ◀
                             (upd (upd x0 with d54 ↦
                                   case 1ν (from (upd (upd new with d57 ↦
                                           d57 ◁ (λx60 ω↑ ↦
                                            (case 1ν (from (upd d54 with u63 ↦ u63 ; ᵛE 1∞ ())) of (s64, e65) ↦
                                            case 1ν e65 of E 1∞ u66 ↦ u66 ; s64) ;
                                            ᵛ())) with u71 ↦
                                        u71 ; ᵛE 1∞ ())) of (s72, e73) ↦
                                   case 1ν e73 of E 1∞ u74 ↦ u74 ; s72) with d81 ↦
                                d81))) with u88 ↦
                    u88 ; ᵛE 1∞ ())) of (s89, e90) ↦
               case 1ν e90 of E 1∞ u91 ↦ u91 ; s89)
              new)
         [])
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ ([] ; upd (upd new with d44 ↦ d44) with d49 ↦ d49 ◀ ᵛ())
    ∘ (→3 ◁∘ [])
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→7 ◀ [])
    ∘ (case 1ν [] of (s37, e38) ↦ case 1ν e38 of E 1∞ u39 ↦ u39 ; s37)
    ∘ (from [])
    ∘ (upd [] with u36 ↦ u36 ; ᵛE 1∞ ())
    ∘ op {11}⟨Inr □11 ❟ []⟩
    [→11 ◀ ᵛE 1ν {}⟨() ❟ E 1↑^2 ()⟩]
  typed: true
  type: (((1 ⊕ !1ν (1 ⋉ !1↑^2 1)) ⋉ 1) ⋉ (1 ω↑⊸ 1)) ⋉ 1
  basis: coq
- id: type-0340
  command: |-
    (ᵛλx0 ω↑ ↦ upd new with d9 ↦ case 1ν (d9 ◁ (,)) of (x12, x13) ↦ x13 ◀ ᵛ() ; x12 ◁∘ new ◀ ᵛ())
      (ᵛλx1 ω∞ ↦ x1 ; upd new with d6 ↦ d6)
  typed: true
  type: (1 ⊗ 1) ⋉ 1
  basis: coq
- id: type-0341
  command: |-
    (ᵛλx0 ω∞ ↦ case ω∞ x0 of {Inl x7 ↦ case ω∞ x7 of E 1ν x9 ↦ x0, Inr x8 ↦ x8 ; x0})
      ((ᵛλx1 1ν ↦
           case 1ν (from (upd (upd new with d2 ↦ d2 ◁ Inl ◀ x1) with u3 ↦ u3 ; ᵛE 1∞ ())) of (s4, e5) ↦
           case 1ν e5 of E 1∞ u6 ↦ u6 ; s4)
        (ᵛE 1ν ()))
  typed: true
  type: '!1ν 1 ⊕ 1'
  basis: coq
- id: type-0342
  command: |-
    []
    ∘ (case 1ν [] of (s65, e66) ↦ case 1ν e66 of E 1∞ u67 ↦ u67 ; s65)
    ∘ (from [])
    ∘ (upd [] with u64 ↦ ᵛE 1∞ ())
    ∘ op {6}⟨((), □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ (upd [] with d60 ↦ d60)
    ∘ (upd [] with d55 ↦ d55)
    ∘ (upd [] with d52 ↦ d52)
    ∘ op {10}⟨(□10, ()) ❟ []⟩
    ∘ ([] ; →10 ◁∘ (upd new with d11 ↦ d11))
    ∘ (case 1ν [] of (s27, e28) ↦ case 1ν e28 of E 1∞ u29 ↦ u29 ; s27)
    ∘ (from [])
    ∘ (upd [] with u26 ↦ u26 ; ᵛE 1∞ ())
    ∘ op {}⟨() ❟ []⟩
    [ᵛ()]
  typed: false
  basis: model
- id: type-0343
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (→3 ◀ [])
    ∘ (upd [] with d31 ↦ d31)
    ∘ op {}⟨Inr () ❟ []⟩
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s21, e22) ↦ case 1ν e22 of E 1∞ u23 ↦ u23 ; s21)
    [from (upd {}⟨() ❟ ()⟩ with u20 ↦ u20 ; ᵛE 1∞ ())]
  typed: true
  type: ((1 ⊕ 1) ⋉ (1 ⋉ 1)) ⋉ 1
  basis: coq
- id: type-0344
  command: |-
    []
    ∘ (case 1ν [] of (s1082, e1083) ↦ case 1ν e1083 of E 1∞ u1084 ↦ u1084 ; s1082)
    ∘ (from [])
    ∘ (upd [] with u1081 ↦ u1081 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1↑ □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (upd [] with d1073 ↦
         case 1ν (from (upd d1073 with u1076 ↦ u1076 ; ᵛE 1∞ ())) of (s1077, e1078) ↦
         case 1ν e1078 of E 1∞ u1079 ↦ u1079 ; s1077)
    ∘ (upd [] with d1062 ↦
         (case 1ν (from (upd (upd new with d1066 ↦
                    d1066 ◁ (λx1063 ων ↦ case ων x1063 of E 1ν x1064 ↦ d1062)) with u1067 ↦
                 u1067 ; ᵛE 1∞ ())) of (s1068, e1069) ↦
            case 1ν e1069 of E 1∞ u1070 ↦ u1070 ; s1068)
           (ᵛE 1ν ((), ())))
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ op {9}⟨□9 ❟ []⟩
    ∘ (→9 ◁∘ [])
    ∘ op {19}⟨((), E 1ν (E 1ν →7, □19)) ❟ []⟩
    ∘ ([] ; →19 ◁∘ new ◀ ᵛ())
    [ᵛ()]
  typed: true
  type: '!1↑ (1 ⋉ (1 ⊗ !1ν (!1ν ⌊1⌋1ν ⊗ 1)))'
  basis: coq
- id: type-0345
  command: upd new with d2 ↦ case 1ν (d2 ◁ (,)) of (x5, x6) ↦ d2 ◀ ᵛ() ; x6
  typed: false
  basis: model
- id: type-0346
  command: |-
    (case 1ν (from (upd (upd new with d2 ↦
             (case 1ν (from (upd (upd new with d11 ↦ d11 ◁ (λx3 1ν ↦ x3 ; d2 ◁ () ; ᵛ())) with u12 ↦
                     u12 ; ᵛE 1∞ ())) of (s13, e14) ↦
                case 1ν e14 of E 1∞ u15 ↦ u15 ; s13 ◁ () ; ᵛ())
               ((ᵛλx4 ω↑ ↦ ᵛ()) (to ᵛ()))) with u18 ↦
          u18 ; ᵛE 1∞ ())) of (s19, e20) ↦
     case 1ν e20 of E 1∞ u21 ↦ u21 ; s19) ;
    ᵛE ω∞ ()
  typed: false
  basis: stuck
- id: type-0347
  command: |-
    []
    ∘ (case 1ν [] of (s1852, e1853) ↦ case 1ν e1853 of E 1∞ u1854 ↦ u1854 ; s1852)
    ∘ (from [])
    ∘ (upd [] with u1851 ↦ u1851 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ op {7}⟨□7 ❟ []⟩
    [(case 1ν (from (upd (upd new with d1840 ↦
                 d1840 ◁ (λx1821 ω∞ ↦
                   →7 ◁ E 1↑ ◀
                     (upd new with d1805 ↦
                        (d1805 ◁∘
                            (upd new with d1810 ↦
                               case 1ν (from (upd (upd new with d1814 ↦
                                       d1814 ◁ (λx1811 ω↑ ↦ d1810 ◀ ᵛ())) with u1815 ↦
                                    u1815 ; ᵛE 1∞ ())) of (s1816, e1817) ↦
                               case 1ν e1817 of E 1∞ u1818 ↦ u1818 ; s1816))
                          ᵛ()) ;
                   case 1ν x1821 of {Inl x1832 ↦ x1832 ; ᵛ(), Inr x1833 ↦ x1833 ᵛ() ; ᵛ()})) with u1841 ↦
              u1841 ; ᵛE 1∞ ())) of (s1842, e1843) ↦
         case 1ν e1843 of E 1∞ u1844 ↦ u1844 ; s1842)
        (ᵛInr (ᵛλx1822 1ν ↦ x1822 ; ᵛ()))]
  typed: true
  type: '!1ν (!1↑ (1 ⋉ 1) ⋉ 1)'
  basis: coq
- id: type-0348
  command: |-
    []
    ∘ (upd [] with d132 ↦
         case 1ν (from (upd d132 with u135 ↦ u135 ; ᵛE 1∞ ())) of (s136, e137) ↦
         case 1ν e137 of E 1∞ u138 ↦ u138 ; s136)
    ∘ op {}⟨ᵛλx57 ω↑ ↦
          case 1ν (case 1ν (from (upd (upd new with d38 ↦
                     case 1ν (d38 ◁ (,)) of (x41, x42) ↦ x42 ◀ ᵛ() ; x41 ◁ () ; ᵛ()) with u53 ↦
                  u53 ; ᵛE 1∞ ())) of (s54, e55) ↦
             case 1ν e55 of E 1∞ u56 ↦ u56 ; s54) of (x58, x59) ↦
          x59 ;
          x58 ;
          case 1ν (from (upd (upd new with d72 ↦
                  d72 ◁ Inl ◀
                    (upd new with d64 ↦
                       d64 ◀
                         (case 1ν (from (upd (upd new with d67 ↦
                                  d67 ◁ E 1↑ ◀ ᵛE 1∞ (E 1↑^2 {1}⟨□1 ❟ →1⟩)) with u68 ↦
                               u68 ; ᵛE 1∞ ())) of (s69, e70) ↦
                          case 1ν e70 of E 1∞ u71 ↦ u71 ; s69))) with u73 ↦
               u73 ; ᵛE 1∞ ())) of (s74, e75) ↦
          case 1ν e75 of E 1∞ u76 ↦ u76 ; s74 ❟ []⟩
    ∘ (to [])
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (→3 ◁∘ [])
    ∘ op {}⟨E 1↑ {3}⟨□3 ❟ →3⟩ ❟ []⟩
    [to ᵛ((), ())]
  typed: true
  type: (1 ω↑⊸ (!1↑ !1∞ !1↑^2 (1 ⋉ ⌊1⌋1ν) ⋉ 1) ⊕ 1) ⋉ (!1↑ (1 ⋉ ⌊1⌋1ν) ⋉ ((1 ⊗ 1) ⋉ 1))
  basis: coq
- id: type-0349
  command: |-
    upd new with d2 ↦
      upd new with d9 ↦
        d9 ◀
          (case 1ν (from (upd (upd (upd (upd new with d5 ↦ d5) with d19 ↦ d19) with d22 ↦
                   d22 ◁∘ to (d2 ◁∘ (upd new with d8 ↦ d8) ◁∘ (upd new with d14 ↦ d14) ◁ ()) ; ᵛ()) with u29 ↦
                u29 ; ᵛE 1↑^2 ())) of (s30, e31) ↦
           case 1ν e31 of E 1∞ u32 ↦ u32 ; s30)
  typed: false
  basis: stuck
- id: type-0350
  command: |-
    []
    ∘ (to [])
    ∘ (case 1ν [] of (s42, e43) ↦ case 1ν e43 of E 1∞ u44 ↦ u44 ; s42)
    ∘ (from [])
    ∘ (upd [] with u41 ↦ u41 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inl □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case ω∞ [] of (s37, e38) ↦ case 1ν e38 of E 1∞ u39 ↦ u39 ; s37)
    ∘ (from [])
    ∘ (upd [] with u36 ↦ u36 ; ᵛE 1∞ ())
    ∘ op {9}⟨E 1↑ □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (s32, e33) ↦ case 1ν e33 of E 1∞ u34 ↦ u34 ; s32)
    ∘ (from [])
    ∘ (upd [] with u31 ↦ u31 ; ᵛE 1∞ ())
    ∘ op {11}⟨□11 ❟ []⟩
    ∘ (case 1ν [] of (d28, d29) ↦ d28 ◀ ᵛ() ; d29 ◀ ᵛ())
    [→11 ◁ (,)]
  typed: true
  type: (!1↑ (1 ⊗ 1) ⊕ 1) ⋉ 1
  basis: coq
- id: type-0351
  command: |-
    []
    ∘ (case 1ν [] of (s39, e40) ↦ case 1ν e40 of E 1∞ u41 ↦ u41 ; s39)
    ∘ (from [])
    ∘ (upd [] with u38 ↦ u38 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inl □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ ((ᵛλx36 1ν ↦ x36) [])
    ∘ (case 1ν [] of (s33, e34) ↦ case 1ν e34 of E 1∞ u35 ↦ u35 ; s33)
    ∘ (from [])
    ∘ (upd [] with u32 ↦ u32 ; ᵛE 1∞ ())
    ∘ op {}⟨Inl () ❟ []⟩
    ∘ (case 1ν [] of {Inl x28 ↦ x28, Inr x29 ↦ x29})
    ∘ (case 1ν [] of (s25, e26) ↦ case 1ν e26 of E 1∞ u27 ↦ u27 ; s25)
    ∘ (from [])
    ∘ (upd [] with u24 ↦ u24 ; ᵛE 1∞ ())
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ ([] ◀ ᵛ())
    ∘ ([] ◁∘ (upd new with d17 ↦ d17))
    ∘ ([] ◁ Inr)
    [→7 ◁∘ (upd new with d12 ↦ d12)]
  typed: true
  type: (1 ⊕ 1) ⊕ 1
  basis: coq
- id: type-0352
  command: |-
    (ᵛλx0 ων ↦
         case 1ν x0 of {
           Inl x16 ↦ case 1ν x0 of {Inl x18 ↦ x18 ; x16 ; ᵛ(), Inr x19 ↦ x16 ; x19},
           Inr x17 ↦ case ων x0 of {Inl x26 ↦ x17, Inr x27 ↦ x17 ; ᵛ()}})
      ((ᵛλx1 ων ↦
           case 1ν (from (upd (upd new with d11 ↦ d11 ◁ Inr ◀ (case ων x1 of (x9, x10) ↦ ᵛ())) with u12 ↦
                u12 ; ᵛE 1∞ ())) of (s13, e14) ↦
           case 1ν e14 of E 1∞ u15 ↦ u15 ; s13)
        (case 1ν (from (upd (upd new with d4 ↦ case 1ν (d4 ◁ (,)) of (d2, d3) ↦ d2 ◀ ᵛ() ; d3 ◀ ᵛ()) with u5 ↦
              u5 ; ᵛE 1∞ ())) of (s6, e7) ↦
         case 1∞ e7 of E 1∞ u8 ↦ u8 ; s6))
  typed: false
  basis: model
- id: type-0353
  command: |-
    []
    ∘ ((ᵛλx731 ω↑ ↦
            case 1ν (case 1ν (from (upd (upd new with d790 ↦
                       case 1ν (d790 ◁ (,)) of (x793, x794) ↦
                       case 1ν (x794 ◁ (,)) of (x797, x798) ↦
                       x793 ◁ E ω↑ ◀ ᵛ() ;
                       x798 ◀ ᵛ() ;
                       case 1ν (x797 ◁∘ (upd new with d809 ↦ d809) ◁ (,)) of (x816, x817) ↦
                       x816 ◁∘ (upd new with d823 ↦ d823) ◁∘ (upd new with d826 ↦ d826) ◀ ᵛ() ;
                       x817 ◁∘ (upd new with d820 ↦ d820) ◁∘ (upd new with d829 ↦ d829) ◁∘
                         (upd new with d836 ↦ d836) ◁∘
                         to ᵛ() ;
                       ᵛ()) with u843 ↦
                    u843 ; ᵛE 1∞ ())) of (s844, e845) ↦
               case 1ν e845 of E 1∞ u846 ↦ u846 ; s844) of (x847, x848) ↦
            case 1ν x848 of (x849, x850) ↦
            case 1ν x849 of (x851, x852) ↦ x850 ; x851 ; case 1ν x847 of E ω↑ x857 ↦ x852)
         [])
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (→3 ◀ [])
    ∘ (case 1ν [] of (s782, e783) ↦ case 1ν e783 of E 1∞ u784 ↦ u784 ; ᵛ())
    ∘ (from [])
    ∘ (upd [] with u781 ↦ u781 ; ᵛE 1∞ ())
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ op {7}⟨□7 ❟ []⟩
    [→7 ◁∘ (ᵛλx766 1ν ↦ x766) new ◁ Inl ◁∘ (upd new with d771 ↦ d771 ◀ ᵛ())]
  typed: false
  basis: model
- id: type-0354
  command: |-
    []
    ∘ (case 1ν [] of (s81, e82) ↦ case 1ν e82 of E 1∞ u83 ↦ u83 ; s81)
    ∘ (from [])
    ∘ (upd [] with u80 ↦ u80 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inr □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of E 1ν x77 ↦ x77)
    ∘ (case 1ν [] of (s74, e75) ↦ case 1ν e75 of E 1∞ u76 ↦ u76 ; s74)
    ∘ (from [])
    ∘ (upd [] with u73 ↦ u73 ; ᵛE 1∞ ())
    ∘ op {11, 12}⟨E 1ν (□11, □12) ❟ []⟩
    [case 1ν (case 1ν (from (upd (upd new with d29 ↦
                 d29 ◁∘
                   (case 1ν (case 1ν (from (upd {}⟨E 1ν () ❟ ()⟩ with u17 ↦ u17 ; ᵛE 1∞ ())) of (s18, e19) ↦
                       case 1ν e19 of E 1∞ u20 ↦ u20 ; s18) of E 1ν x34 ↦
                    x34 ;
                    upd new with d38 ↦
                      d38 ◀
                        (case 1ν (from (upd (upd new with d43 ↦ d43 ◁ Inr ◀ (→12 ◀ ᵛ() ; ᵛ())) with u44 ↦
                              u44 ; ᵛE 1∞ ())) of (s45, e46) ↦
                         case 1ν e46 of E 1∞ u47 ↦ u47 ; s45))) with u52 ↦
              u52 ; ᵛE 1∞ ())) of (s53, e54) ↦
         case 1ν e54 of E 1∞ u55 ↦ u55 ; s53) of {
        Inl x58 ↦ →11 ◀ ᵛ() ; x58 ; ᵛ(),
        Inr x59 ↦ →11 ◀ ᵛ() ; x59}]
  typed: true
  type: 1 ⊕ (1 ⊗ 1)
  basis: coq
- id: type-0355
  command: |-
    []
    ∘ (case 1ν [] of (s23, e24) ↦ case ω∞ e24 of E 1∞ u25 ↦ u25 ; s23)
    ∘ (from [])
    ∘ (upd [] with u22 ↦ u22 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inr □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s18, e19) ↦ case 1ν e19 of E 1∞ u20 ↦ u20 ; s18)
    ∘ (from [])
    ∘ (upd [] with u17 ↦ u17 ; ᵛE 1∞ ())
    ∘ op {9}⟨E 1↑^2 □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (s13, e14) ↦ case 1ν e14 of E 1∞ u15 ↦ u15 ; s13)
    [ᵛ(Inr (Inr ()), E 1∞ ())]
  typed: false
  basis: model
- id: type-0356
  command: |-
    []
    ∘ (case 1ν [] of (s88, e89) ↦ case 1ν e89 of E 1∞ u90 ↦ u90 ; s88)
    ∘ (from [])
    ∘ (upd [] with u87 ↦ u87 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inr □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ ([] ;
       (ᵛλx69 ων ↦
            upd x69 with d80 ↦
              case 1ν (from (upd (upd new with d81 ↦ d81 ◁ E 1ν ◀ d80) with u82 ↦ u82 ; ᵛE 1∞ ())) of (s83, e84) ↦
              case 1ν e84 of E 1∞ u85 ↦ u85 ; s83)
         (upd new with d77 ↦ d77))
    ∘ (case 1ν [] of (s64, e65) ↦ case 1ν e65 of E 1∞ u66 ↦ u66 ; s64)
    ∘ (from [])
    ∘ (upd [] with u63 ↦ u63 ; ᵛE 1∞ ())
    ∘ (case 1ν [] of (s58, e59) ↦ case 1ν e59 of E 1∞ u60 ↦ u60 ; s58)
    ∘ (from [])
    ∘ (upd [] with u57 ↦ u57 ; ᵛE 1∞ ())
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ ((case 1ν (from (upd (upd new with d50 ↦
                  d50 ◁ (λx3 1ν ↦
                    case 1ν (from (upd (upd x3 with d37 ↦
                            case 1ν d37 of E 1ν x38 ↦ x38 ◀ (→7 ◀ (upd new with d32 ↦ d32 ◀ ᵛ())) ; ᵛ()) with u46 ↦
                         u46 ; ᵛE 1∞ ())) of (s47, e48) ↦
                    case 1ν e48 of E 1∞ u49 ↦ u49 ; s47)) with u51 ↦
               u51 ; ᵛE 1∞ ())) of (s52, e53) ↦
          case 1ν e53 of E 1∞ u54 ↦ u54 ; s52)
         [])
    ∘ op {9}⟨□9 ❟ []⟩
    ∘ (case 1ν [] of (s25, e26) ↦ case 1ν e26 of E 1ν u27 ↦ u27 ; s25)
    ∘ (from [])
    ∘ (upd [] with u24 ↦ u24 ; ᵛE 1∞ ())
    ∘ op {11}⟨□11 ❟ []⟩
    ∘ ([] ◀ →9)
    [→11 ◁ E 1ν]
  typed: false
  basis: stuck
- id: type-0357
  command: |-
    upd (upd new with d2 ↦
         d2 ◀
           (upd new with d7 ↦
              case 1ν (from (upd (upd new with d8 ↦ d8 ◁ E 1ν ◀ d7) with u9 ↦ u9 ; ᵛE 1∞ ())) of (s10, e11) ↦
              case 1ν e11 of E 1∞ u12 ↦ u12 ; s10)) with d15 ↦
      case 1ν d15 of E 1ν x16 ↦ x16
  typed: false
  basis: stuck
- id: type-0358
  command: |-
    []
    ∘ (upd [] with d63 ↦ case 1ν d63 of (x64, x65) ↦ x64 ; x65)
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s38, e39) ↦ case 1ν e39 of E 1∞ u40 ↦ u40 ; s38)
    ∘ (from [])
    ∘ (upd [] with u37 ↦ u37 ; ᵛE 1∞ ())
    ∘ op {7, 8}⟨(□7, □8) ❟ []⟩
    [case 1ν ᵛ(→7, →8) of (d34, d35) ↦
      d34 ◀ (ᵛ() ; ᵛ()) ; d34 ◀ (ᵛ() ; ᵛ()) ; d35 ◀ (→3 ◀ {5}⟨□5 ❟ →5⟩ ; ᵛ())]
  typed: false
  basis: model
- id: type-0359
  command: |-
    []
    ∘ (upd [] with d88 ↦
         case 1ν (from (upd d88 with u91 ↦ u91 ; ᵛE 1∞ ())) of (s92, e93) ↦
         case 1ν e93 of E 1∞ u94 ↦ u94 ; s92)
    ∘ (upd [] with d71 ↦
         (case 1ν (from (upd (upd new with d81 ↦ d81 ◁ (λx72 1∞ ↦ upd x72 with d76 ↦ d76 ◀ d71)) with u82 ↦
                 u82 ; ᵛE 1∞ ())) of (s83, e84) ↦
            case 1ν e84 of E 1∞ u85 ↦ u85 ; s83)
           (upd new with d73 ↦ d73))
    ∘ op {}⟨((), E 1ν ()) ❟ []⟩
    ∘ (case 1ν [] of (s66, e67) ↦ case 1ν e67 of E 1∞ u68 ↦ u68 ; s66)
    ∘ (from [])
    ∘ (upd [] with u65 ↦ u65 ; ᵛE 1∞ ())
    ∘ op {7}⟨Inl □7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ (case 1ν [] of (s61, e62) ↦ case 1ν e62 of E 1∞ u63 ↦ u63 ; s61)
    ∘ (from [])
    ∘ (upd [] with u60 ↦ u60 ; ᵛE 1∞ ())
    ∘ op {15}⟨((), □15) ❟ []⟩
    ∘ (→15 ◀ [])
    ∘ (case 1ν [] of (s49, e50) ↦ case 1ν e50 of E 1∞ u51 ↦ u51 ; s49)
    ∘ (from [])
    ∘ (upd [] with u48 ↦ u48 ; ᵛE 1∞ ())
    ∘ op {17}⟨□17 ❟ []⟩
    ∘ (→17 ◀ [])
    ∘ op {19}⟨□19 ❟ []⟩
    ∘ (case 1ν [] of (s39, e40) ↦ case 1ν e40 of E 1∞ u41 ↦ u41 ; s39)
    ∘ (from [])
    ∘ (upd [] with u38 ↦ u38 ; ᵛE 1∞ ())
    ∘ op {24}⟨(E 1↑ (), □24) ❟ []⟩
    ∘ (→24 ◀ [])
    ∘ (case 1ν [] of (s32, e33) ↦ case 1ν e33 of E 1∞ u34 ↦ u34 ; s32)
    ∘ (from [])
    ∘ (upd [] with u31 ↦ u31 ; ᵛE 1∞ ())
    ∘ op {26}⟨□26 ❟ []⟩
    [→26 ◁ (λx25 1∞ ↦ x25 ; →19 ◀ (upd new with d14 ↦ d14 ◁∘ to ᵛ()))]
  typed: true
  type: (1 ⊗ !1ν 1) ⋉ ((1 ⊗ ((1 ⋉ 1) ⋉ (!1↑ 1 ⊗ (1 1∞⊸ 1)))) ⊕ 1)
  basis: coq
- id: type-0360
  command: |-
    []
    ∘ (case 1ν [] of (s1896, e1897) ↦ case 1ν e1897 of E 1∞ u1898 ↦ u1898 ; s1896)
    ∘ (from [])
    ∘ (upd [] with u1895 ↦ u1895 ; ᵛE 1∞ ())
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s1890, e1891) ↦ case 1ν e1891 of E 1∞ u1892 ↦ u1892 ; s1890)
    ∘ (from [])
    ∘ (upd [] with u1889 ↦ u1889 ; ᵛE 1∞ ())
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ (case 1ν [] of E 1↑ x1881 ↦ →5 ◀ (x1881 ◀ ᵛ()))
    ∘ (case 1ν [] of (s1878, e1879) ↦ case 1ν e1879 of E 1∞ u1880 ↦ u1880 ; s1878)
    ∘ (from [])
    ∘ (upd [] with u1877 ↦ u1877 ; ᵛE 1∞ ())
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ (case 1ν [] of (s1872, e1873) ↦ case 1ν e1873 of E 1∞ u1874 ↦ u1874 ; s1872)
    ∘ (from [])
    ∘ (upd [] with u1871 ↦ u1871 ; ᵛE 1∞ ())
    ∘ op {11}⟨E 1↑ □11 ❟ []⟩
    ∘ (→11 ◀ [])
    ∘ (→3 ◁∘ [])
    ∘ (upd [] with d1861 ↦ d1861)
    [{1}⟨□1 ❟ →1⟩]
  typed: true
  type: '1'
  basis: coq
- id: type-0361
  command: |-
    []
    ∘ (case 1ν [] of (s1896, e1897) ↦ case 1ν e1897 of E 1∞ u1898 ↦ u1898 ; s1896)
    ∘ (from [])
    ∘ (upd [] with u1895 ↦ u1895 ; ᵛE 1∞ ())
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s1890, e1891) ↦ case 1ν e1891 of E 1∞ u1892 ↦ u1892 ; s1890)
    ∘ (from [])
    ∘ (upd [] with u1889 ↦ u1889 ; ᵛE 1∞ ())
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ (case 1ν [] of E 1↑ x1881 ↦ →5 ◀ (x1881 ◀ ᵛ()))
    ∘ (case 1ν [] of (s1878, e1879) ↦ case 1ν e1879 of E 1∞ u1880 ↦ u1880 ; s1878)
    ∘ (from [])
    ∘ (upd [] with u1877 ↦ u1877 ; ᵛE 1∞ ())
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ (case 1ν [] of (s1872, e1873) ↦ case 1ν e1873 of E 1∞ u1874 ↦ u1874 ; s1872)
    ∘ (from [])
    ∘ (upd [] with u1871 ↦ ᵛ() ; ᵛE 1∞ ())
    ∘ op {11}⟨E 1↑ □11 ❟ []⟩
    ∘ (→11 ◀ [])
    ∘ (→3 ◁∘ [])
    ∘ (upd [] with d1861 ↦ d1861)
    [{1}⟨□1 ❟ →1⟩]
  typed: false
  basis: model
- id: type-0362
  command: |-
    []
    ∘ ((ᵛλx0 1ν ↦
            upd (upd x0 with d33 ↦
                 case 1ν (from (upd (upd d33 with d36 ↦ d36 ᵛ()) with u41 ↦ u41 ; ᵛE 1∞ ())) of (s42, e43) ↦
                 case 1ν e43 of E 1∞ u44 ↦ u44 ; s42) with d47 ↦
              case 1ν d47 of E 1ν x48 ↦ x48)
         [])
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ ([] {7, 8}⟨((), □8) ❟ (→7, →8)⟩)
    ∘ (case 1ν [] of (s28, e29) ↦ case 1ν e29 of E 1∞ u30 ↦ u30 ; s28)
    ∘ (from [])
    [upd (upd new with d26 ↦
           d26 ◁ (λx2 ω↑ ↦
             upd (upd new with d10 ↦
                  case 1ν (from (upd (upd new with d18 ↦ d18 ◁ (λx11 1ν ↦ x11 ; d10 ◁ E 1ν ◀ →3)) with u19 ↦
                       u19 ; ᵛE 1∞ ())) of (s20, e21) ↦
                  case 1ν e21 of E 1∞ u22 ↦ u22 ; s20) with d25 ↦
               d25)) with u27 ↦
        u27 ; ᵛE 1∞ ()]
  typed: false
  basis: model
- id: type-0363
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ ((ᵛλx5 1ν ↦
            (case 1ν (from (upd (upd x5 with d21 ↦
                     case 1ν (case 1ν (from (upd (upd new with d24 ↦ d24 ◁∘ d21 ; ᵛ()) with u31 ↦
                             u31 ; ᵛE 1∞ ())) of (s32, e33) ↦
                        case 1ν e33 of E 1∞ u34 ↦ u34 ; s32) of E 1ν x35 ↦
                     x35) with u39 ↦
                  u39 ; ᵛE 1∞ ())) of (s40, e41) ↦
             case 1ν e41 of E 1∞ u42 ↦ u42 ; s40) ◀
              ᵛ())
         [])
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ (case 1ν [] of (s16, e17) ↦ case 1ν e17 of E 1∞ u18 ↦ u18 ; s16)
    ∘ (from [])
    ∘ (upd [] with u15 ↦ u15 ; ᵛE 1∞ ())
    ∘ op {11}⟨E 1ν □11 ❟ []⟩
    ∘ (→11 ◀ [])
    ∘ (→5 ◀ [])
    [→3 ◁ E 1↑ ◁ Inr]
  typed: true
  type: '!1↑ (1 ⊕ 1) ⋉ 1'
  basis: coq
- id: type-0364
  command: |-
    []
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s244, e245) ↦ case 1ν e245 of E 1∞ u246 ↦ u246 ; s244)
    ∘ (from [])
    ∘ (upd [] with u243 ↦ u243 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ op {63}⟨□63 ❟ []⟩
    ∘ (→63 ◀ [])
    ∘ op {65}⟨□65 ❟ []⟩
    ∘ (→65 ◀ [])
    ∘ op {72, 151}⟨((□151, ()), □72) ❟ []⟩
    ∘ op {149}⟨□149 ❟ []⟩
    ∘ (case 1ν [] of (s239, e240) ↦ case 1ν e240 of E 1∞ u241 ↦ u241 ; s239)
    ∘ (from [])
    ∘ (upd [] with u238 ↦ u238 ; ᵛE 1∞ ())
    ∘ (to [])
    ∘ ([] ; ᵛ())
    ∘ (→149 ◀ [])
    ∘ ([] ; →72 ◁∘ (upd new with d137 ↦ d137))
    ∘ (→151 ◀ [])
    ∘ (case 1ν [] of (x202, x203) ↦
       x203 ;
       case 1ν x202 of (x206, x207) ↦
       case 1ν (x206 ᵛ()) of E 1↑ x210 ↦
       x207 ;
       case 1ν (from (upd (upd new with d220 ↦
               d220 ◁ (λx214 ω∞ ↦
                 case 1ν (from (upd (upd new with d215 ↦ d215 ◁ E 1↑ ◀ x210) with u216 ↦
                      u216 ; ᵛE 1∞ ())) of (s217, e218) ↦
                 case 1ν e218 of E 1∞ u219 ↦ u219 ; s217)) with u221 ↦
            u221 ; ᵛE 1∞ ())) of (s222, e223) ↦
       case 1ν e223 of E 1∞ u224 ↦ u224 ; s222)
    ∘ (case 1ν [] of (s199, e200) ↦ case 1ν e200 of E 1∞ u201 ↦ u201 ; s199)
    ∘ (from [])
    ∘ (upd [] with u198 ↦ u198 ; u198 ; ᵛE 1∞ ())
    ∘ op {359}⟨((ᵛλx44 ω∞ ↦
              case 1ν (from (upd (upd new with d48 ↦
                      d48 ◁ E 1↑ ◀ (upd {169}⟨□169 ❟ →169⟩ with d47 ↦ d47)) with u49 ↦
                   u49 ; ᵛE 1∞ ())) of (s50, e51) ↦
              case 1ν e51 of E 1∞ u52 ↦ u52 ; s50,
            ()),
          □359) ❟ []⟩
    ∘ ([] ; ᵛ())
    [→359 ◁∘ (upd new with d188 ↦ d188 ◀ ᵛ() ; ᵛ())]
  typed: false
  basis: model
- id: type-0365
  command: |-
    []
    ∘ ((ᵛλx2188 1ν ↦
            case 1ν (from (upd x2188 with u2251 ↦ u2251 ; ᵛE 1∞ ())) of (s2252, e2253) ↦
            case 1ν e2253 of E 1∞ u2254 ↦ u2254 ; s2252)
         [])
    ∘ (case 1ν [] of (x2243, x2244) ↦ x2244 ; x2243 ; to ᵛ())
    ∘ (case 1ν [] of (s2240, e2241) ↦ case 1ν e2241 of E 1∞ u2242 ↦ u2242 ; s2240)
    ∘ (from [])
    ∘ (upd [] with u2239 ↦ u2239 ; ᵛE 1∞ ())
    ∘ op {}⟨((), ()) ❟ []⟩
    ∘ (case 1ν [] of {Inl x2233 ↦ x2233, Inr x2234 ↦ x2234 ; ᵛ()})
    ∘ (case 1ν [] of (s2226, e2227) ↦ case 1ν e2227 of E 1∞ u2228 ↦ u2228 ; s2226)
    ∘ (from [])
    ∘ (upd [] with u2225 ↦ u2225 ; ᵛE 1∞ ())
    ∘ (upd [] with d2212 ↦
         case 1ν d2212 of {Inl x2213 ↦ x2213 ; ᵛ(), Inr x2214 ↦ case 1ν x2214 of E 1ν x2217 ↦ x2217})
    ∘ op {9}⟨Inl □9 ❟ []⟩
    ∘ (case 1ν [] of (s2205, e2206) ↦ case 1ν e2206 of E 1∞ u2207 ↦ u2207 ; s2205)
    ∘ (from [])
    ∘ (upd [] with u2204 ↦ u2204 ; ᵛE 1∞ ())
    ∘ op {7}⟨Inr □7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ ([] ; ᵛE 1ν ())
    ∘ ([] ◁ ())
    [→9]
  typed: true
  type: '1'
  basis: coq
- id: type-0366
  command: |-
    upd (upd new with d2 ↦
         case 1ν (from (upd (upd new with d61 ↦
                 case 1ν (d61 ◁ (,)) of (d59, d60) ↦
                 d59 ◀ ᵛ() ;
                 d60 ◀
                   (case 1ν (from (upd (upd (upd new with d5 ↦
                               case 1ν (d5 ◁∘
                                   (case 1ν (from (upd (upd new with d32 ↦
                                            d32 ◁ (λx10 1ν ↦
                                            case 1ν x10 of E 1↑ x13 ↦
                                            case 1ν (d2 ◁ Inr ◁ (,)) of (x15, x16) ↦
                                            x16 ◀ ᵛ() ;
                                            x15 ◁∘ (x13 ; upd new with d21 ↦ d21) ◀ ᵛ() ; new)) with u33 ↦
                                           u33 ; ᵛE 1∞ ())) of (s34, e35) ↦
                                      case 1ν e35 of E 1∞ u36 ↦ u36 ; s34)
                                     (ᵛE 1↑ ()) ◁∘
                                   (upd new with d39 ↦
                                      case 1ν (from (upd (upd new with d40 ↦ d40 ◁ E 1ν ◀ d39) with u41 ↦
                                           u41 ; ᵛE 1∞ ())) of (s42, e43) ↦
                                      case 1ν e43 of E 1∞ u44 ↦ u44 ; s42)) of E 1ν x45 ↦
                               x45) with d49 ↦
                            d49 ◁ (λx52 ω↑ ↦ ᵛ((), ()))) with u55 ↦
                         u55 ; ᵛE 1∞ ())) of (s56, e57) ↦
                    case 1ν e57 of E 1∞ u58 ↦ u58 ; s56)) with u62 ↦
              u62 ; ᵛE 1∞ ())) of (s63, e64) ↦
         case 1ν e64 of E 1∞ u65 ↦ u65 ; s63) with d68 ↦
      case 1ν d68 of (x69, x70) ↦ case 1ν (x70 (ᵛE 1ν ())) of (x115, x116) ↦ x69 ; x115 ; x116
  typed: true
  type: (1 ⊕ (1 ⊗ 1)) ⋉ 1
  basis: coq
- id: type-0367
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s30, e31) ↦ case 1ν e31 of E 1∞ u32 ↦ u32 ; s30)
    ∘ (from [])
    ∘ (upd [] with u29 ↦ u29 ; ᵛE 1∞ ())
    ∘ op {8}⟨((((), ()), ((), ())), □8) ❟ []⟩
    ∘ (→8 ◀ [])
    ∘ op {10}⟨□10 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→10 ◀ [])
    [→3 ◁ Inl ◁ ()]
  typed: true
  type: (1 ⊕ 1) ⋉ (((1 ⊗ 1) ⊗ (1 ⊗ 1)) ⊗ (1 ⋉ 1))
  basis: coq
- id: type-0368
  command: |-
    []
    ∘ ((ᵛλx1209 ω∞ ↦
            case 1ν (from (upd (upd new with d1255 ↦
                    d1255 ◁ E 1↑ ◀
                      (case ων (case 1ν (from (upd x1209 with u1247 ↦ u1247 ; ᵛE 1∞ ())) of (s1248, e1249) ↦
                          case 1ν e1249 of E 1∞ u1250 ↦ u1250 ; s1248) of E 1ν x1251 ↦
                       x1251 ; x1209)) with u1256 ↦
                 u1256 ; ᵛE 1∞ ())) of (s1257, e1258) ↦
            case 1ν e1258 of E 1∞ u1259 ↦ u1259 ; s1257)
         [])
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→3 ◀ [])
    ∘ (case 1ν [] of (s1227, e1228) ↦ case 1ν e1228 of E 1∞ u1229 ↦ u1229 ; s1227)
    ∘ (from [])
    ∘ (upd [] with u1226 ↦ u1226 ; ᵛE 1∞ ())
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ ([] ; ᵛ())
    [→5 ◁∘ (upd new with d1217 ↦ d1217 ◁ E 1ν) ◁ ()]
  typed: true
  type: '!1↑ (!1ν 1 ⋉ 1)'
  basis: coq
- id: type-0369
  command: |-
    (case 1ν (from (upd (upd new with d2 ↦
             (case 1ν (from (upd (upd new with d11 ↦ d11 ◁ (λx3 1ν ↦ x3 ; d2 ◁ () ; ᵛ())) with u12 ↦
                     u12 ; ᵛE 1∞ ())) of (s13, e14) ↦
                case 1ν e14 of E 1∞ u15 ↦ u15 ; s13)
               ((ᵛλx4 ω↑ ↦ ᵛ()) (to ᵛ()))) with u18 ↦
          u18 ; ᵛE 1∞ ())) of (s19, e20) ↦
     case 1ν e20 of E 1∞ u21 ↦ u21 ; s19) ;
    ᵛE ω∞ ()
  typed: true
  type: '!ω∞ 1'
  basis: coq
- id: type-0370
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ ((case 1ν (from (upd (upd new with d61 ↦
                  d61 ◁ (λx1 1∞ ↦
                    case 1ν (from (upd (upd new with d56 ↦
                            case 1ν (d56 ◁ (,)) of (d54, d55) ↦
                            d54 ◀ ᵛE ω∞ () ;
                            d55 ◀
                              (case 1ν (case 1ν (from (upd x1 with u16 ↦ u16 ; ᵛE 1∞ ())) of (s17, e18) ↦
                                  case 1ν e18 of E 1∞ u19 ↦ u19 ; s17) of {
                                 Inl x20 ↦ x20 ; →3 ◁∘ new ◀ ᵛ(),
                                 Inr x21 ↦ x21 ;
                                 case 1ν (→3 ◁∘
                                     (upd new with d32 ↦
                                        case 1ν (from (upd (upd new with d33 ↦ d33 ◁ E 1ν ◀ d32) with u34 ↦
                                            u34 ; ᵛE 1∞ ())) of (s35, e36) ↦
                                        case 1ν e36 of E 1∞ u37 ↦ u37 ; s35)) of E 1ν x42 ↦
                                 x42 ◁∘ (upd new with d46 ↦ d46 ◁∘ (upd new with d49 ↦ d49 ◀ ᵛ())) ; ᵛ()})) with u57 ↦
                         u57 ; ᵛE 1∞ ())) of (s58, e59) ↦
                    case 1ν e59 of E 1∞ u60 ↦ u60 ; s58)) with u62 ↦
               u62 ; ᵛE 1∞ ())) of (s63, e64) ↦
          case 1ν e64 of E 1∞ u65 ↦ u65 ; s63)
         [])
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ ([] ; ᵛ())
    [ᵛ() ◁ Inl ◁∘ (upd new with d7 ↦ d7 ◀ ᵛ() ; ᵛ())]
  typed: false
  basis: stuck
- id: type-0371
  command: |-
    []
    ∘ ((ᵛλx0 1↑^2 ↦
            case 1ν (from (upd (upd new with d147 ↦
                    d147 ◁ E 1ν ◀
                      (case 1ν (from (upd (upd (upd new with d115 ↦
                                  case 1ν (from (upd (upd new with d129 ↦
                                          case 1ν (d129 ◁ (,)) of (d127, d128) ↦
                                          (case 1ν (from (upd (upd (to ᵛ()) with d1000 ↦
                                            d1000 ;
                                            d127 ◀
                                            (d115 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d120 ↦ d120 ◁ E 1↑^2 ◀ x0) with u121 ↦
                                            u121 ; ᵛE 1∞ ())) of (s122, e123) ↦
                                            case 1ν e123 of E 1∞ u124 ↦ u124 ; s122) ;
                                            ᵛ())) with u1001 ↦
                                            u1001 ; ᵛE 1∞ ())) of (s1002, e1003) ↦
                                           case 1ν e1003 of E 1∞ u1004 ↦ u1004 ; s1002) ;
                                          d128 ◀ ᵛ()) with u130 ↦
                                       u130 ; ᵛE 1∞ ())) of (s131, e132) ↦
                                  case 1ν e132 of E 1∞ u133 ↦ u133 ; s131) with d136 ↦
                               case 1ν d136 of (x137, x138) ↦ x138 ; x137) with u143 ↦
                            u143 ; ᵛE 1∞ ())) of (s144, e145) ↦
                       case 1ν e145 of E 1∞ u146 ↦ u146 ; s144)) with u148 ↦
                 u148 ; ᵛE 1∞ ())) of (s149, e150) ↦
            case 1ν e150 of E 1∞ u151 ↦ u151 ; s149)
         [])
    ∘ op {14}⟨E 1∞ □14 ❟ []⟩
    ∘ (upd [] with d74 ↦ d74)
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s44, e45) ↦ case 1ν e45 of E 1∞ u46 ↦ u46 ; s44)
    ∘ (from [])
    ∘ (upd [] with u43 ↦ u43 ; ᵛE 1∞ ())
    ∘ op {7, 8}⟨(□7, □8) ❟ []⟩
    ∘ ([] ; →8 ◀ ᵛ())
    ∘ (→7 ◀ [])
    ∘ (case 1ν [] of (s37, e38) ↦ case 1ν e38 of E 1∞ u39 ↦ u39 ; s37)
    ∘ (from [])
    ∘ (upd [] with u36 ↦ u36 ; ᵛE 1∞ ())
    ∘ op {12}⟨E 1↑ □12 ❟ []⟩
    ∘ (→12 ◀ [])
    ∘ ([] ; ᵛ())
    [→14 ◁ ()]
  typed: false
  basis: model
- id: type-0372
  command: |-
    []
    ∘ op {139}⟨□139 ❟ []⟩
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s30, e31) ↦ case 1ν e31 of E 1∞ u32 ↦ u32 ; s30)
    ∘ (from [])
    ∘ (upd [] with u29 ↦ u29 ; u29 ; ᵛE 1∞ ())
    ∘ op {31}⟨□31 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→31 ◁∘ [])
    ∘ (to [])
    ∘ ([] ◁ ())
    [→139]
  typed: false
  basis: model
- id: type-0373
  command: |-
    []
    ∘ ((ᵛλx1209 ω∞ ↦
            case 1ν (from (upd (upd new with d1255 ↦
                    d1255 ◁ E 1ν ◀
                      (case 1ν (case 1ν (from (upd x1209 with u1247 ↦ u1247 ; ᵛE 1∞ ())) of (s1248, e1249) ↦
                          case 1ν e1249 of E 1∞ u1250 ↦ u1250 ; s1248) of E 1ν x1251 ↦
                       x1251 ; x1209)) with u1256 ↦
                 u1256 ; ᵛE 1∞ ())) of (s1257, e1258) ↦
            case 1ν e1258 of E 1∞ u1259 ↦ u1259 ; s1257)
         [])
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→3 ◀ [])
    ∘ (case 1ν [] of (s1227, e1228) ↦ case 1ν e1228 of E 1∞ u1229 ↦ u1229 ; s1227)
    ∘ (from [])
    ∘ (upd [] with u1226 ↦ u1226 ; ᵛE 1∞ ())
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ ([] ; ᵛ())
    [→5 ◁∘ (upd new with d1217 ↦ d1217 ◁ E 1ν) ◁ ()]
  typed: true
  type: '!1ν (!1ν 1 ⋉ 1)'
  basis: coq
- id: type-0374
  command: |-
    []
    ∘ op {9}⟨Inl □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s49, e50) ↦ case 1ν e50 of E 1∞ u51 ↦ u51 ; s49)
    ∘ (from [])
    ∘ (upd [] with u48 ↦ u48 ; ᵛE ω↑ ())
    ∘ op {14}⟨((), □14) ❟ []⟩
    ∘ (→14 ◀ [])
    ∘ op {16}⟨□16 ❟ []⟩
    ∘ op {18}⟨□18 ❟ []⟩
    ∘ (→18 ◁∘ [])
    ∘ ([] ; upd new with d44 ↦ d44)
    ∘ (→16 ◁∘ [])
    ∘ op {20}⟨□20 ❟ []⟩
    ∘ (→20 ◀ [])
    ∘ (case 1ν [] of (s39, e40) ↦ case 1ν e40 of E 1∞ u41 ↦ u41 ; s39)
    ∘ (from [])
    ∘ (upd [] with u38 ↦ u38 ; ᵛE 1∞ ())
    ∘ op {24}⟨E 1↑ □24 ❟ []⟩
    ∘ (→24 ◀ [])
    ∘ op {26}⟨□26 ❟ []⟩
    [→26 ◁ Inl ◁ (λx12 ω↑ ↦ {28}⟨□28 ❟ →28⟩)]
  typed: false
  basis: stuck
- id: type-0375
  command: |-
    upd new with d2 ↦
      upd new with d16 ↦
        ᵛ() ◁ E ω∞ ◁ () ;
        case 1ν (from (upd (upd new with d23 ↦
                d23 ◁ E 1↑ ◀ (d2 ◁∘ (ᵛλx5 1ν ↦ x5 ᵛ() ; upd new with d13 ↦ d13 ◀ ᵛ()) (ᵛλx6 ω∞ ↦ x6))) with u24 ↦
             u24 ; ᵛE 1∞ ())) of (s25, e26) ↦
        case 1ν e26 of E 1∞ u27 ↦ u27 ; s25
  typed: false
  basis: stuck
- id: type-0376
  command: |-
    []
    ∘ (case 1ν [] of (s1172, e1173) ↦ case 1ν e1173 of E 1∞ u1174 ↦ u1174 ; s1172)
    ∘ (from [])
    ∘ (upd [] with u1171 ↦ u1171 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inl □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s1167, e1168) ↦ case 1ν e1168 of E 1∞ u1169 ↦ u1169 ; s1167)
    ∘ (from [])
    ∘ (upd [] with u1166 ↦ u1166 ; ᵛE 1∞ ())
    ∘ op {9}⟨E 1ν □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (s1162, e1163) ↦ case 1ν e1163 of E 1∞ u1164 ↦ u1164 ; s1162)
    ∘ (from [])
    ∘ (upd [] with u1161 ↦ u1161 ; ᵛE 1∞ ())
    ∘ op {13}⟨E 1ν □13 ❟ []⟩
    ∘ (→13 ◀ [])
    ∘ (case 1ν [] of (s1157, e1158) ↦ case 1ν e1158 of E 1∞ u1159 ↦ u1159 ; s1157)
    ∘ (from [])
    ∘ (upd [] with u1156 ↦ u1156 ; ᵛE 1∞ ())
    ∘ op {18}⟨((), □18) ❟ []⟩
    ∘ (→18 ◀ [])
    ∘ (case 1ν [] of (s1150, e1151) ↦ case 1ν e1151 of E 1∞ u1152 ↦ u1152 ; s1150)
    ∘ (from [])
    ∘ (upd [] with u1149 ↦ u1149 ; ᵛE 1∞ ())
    ∘ op {45}⟨□45 ❟ []⟩
    ∘ (case 1ν [] of E 1ν x1127 ↦
       →45 ◁∘ (upd new with d1117 ↦ d1117) ◁ (λx1126 1ν ↦ x1126) ;
       case 1ν (from (upd (upd (upd x1127 with d1133 ↦ d1133) with d1138 ↦ d1138 ◀ ᵛ()) with u1143 ↦
            u1143 ; ᵛE 1∞ ())) of (s1144, e1145) ↦
       case 1ν e1145 of E 1∞ u1146 ↦ u1146 ; s1144)
    ∘ (case 1ν [] of (s1121, e1122) ↦ case 1ν e1122 of E 1∞ u1123 ↦ u1123 ; s1121)
    ∘ (from [])
    [{}⟨E 1ν {26}⟨□26 ❟ →26⟩ ❟ E 1∞ ()⟩]
  typed: true
  type: '!1ν !1ν (1 ⊗ (1 1ν⊸ 1)) ⊕ 1'
  basis: coq
- id: type-0377
  command: |-
    []
    ∘ (upd [] with d37 ↦ case 1ν d37 of (x38, x39) ↦ x39 ; x38)
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s32, e33) ↦ case 1ν e33 of E 1∞ u34 ↦ u34 ; s32)
    ∘ (from [])
    ∘ (upd [] with u31 ↦ u31 ; ᵛE 1∞ ())
    ∘ op {7, 8}⟨(□7, □8) ❟ []⟩
    ∘ ([] ; →8 ◀ ᵛ())
    ∘ (→7 ◀ [])
    ∘ ([] ; ᵛ())
    ∘ (→3 ◀ [])
    ∘ (case 1ν [] of (s23, e24) ↦ case 1ν e24 of E ων u25 ↦ u25 ; s23)
    ∘ (from [])
    ∘ (upd [] with u22 ↦ u22 ; ᵛE 1∞ ())
    ∘ op {12, 13}⟨(□12, □13) ❟ []⟩
    ∘ ([] ; →13 ◀ ᵛ())
    ∘ (→12 ◀ [])
    ∘ (case 1ν [] of (s16, e17) ↦ case 1ν e17 of E 1∞ u18 ↦ u18 ; s16)
    [from (upd (upd new with d14 ↦
            d14 ◁ Inr ◀
              (case 1ν (from (upd (upd new with d9 ↦ d9 ◁ E 1↑^2 ◀ {3}⟨□3 ❟ →3⟩) with u10 ↦
                    u10 ; ᵛE 1∞ ())) of (s11, e12) ↦
               case 1ν e12 of E 1∞ u13 ↦ u13 ; s11)) with u15 ↦
         u15 ; ᵛE 1∞ ())]
  typed: false
  basis: stuck
- id: type-0378
  command: |-
    []
    ∘ ([] ; ᵛ())
    ∘ (case 1ν [] of (s80, e81) ↦ case 1ν e81 of E 1∞ u82 ↦ u82 ; s80)
    ∘ (from [])
    ∘ (upd [] with u79 ↦ u79 ; ᵛE 1∞ ())
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (x67, x68) ↦
       case 1ν (case 1ν (from (upd x68 with u71 ↦ u71 ; ᵛE 1∞ ())) of (s72, e73) ↦
          case 1ν e73 of E 1∞ u74 ↦ u74 ; s72) of E ω↑ x75 ↦
       x67)
    ∘ (case 1ν [] of (s64, e65) ↦ case 1ν e65 of E 1∞ u66 ↦ u66 ; s64)
    ∘ (from [])
    ∘ (upd [] with u63 ↦ u63 ; ᵛE 1∞ ())
    ∘ op {7, 8}⟨(□7, □8) ❟ []⟩
    ∘ ([] ; →7 ◀ ᵛ() ; ᵛ())
    ∘ (→8 ◀ [])
    ∘ op {10}⟨□10 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (case 1ν [] of (s37, e38) ↦ case 1ν e38 of E 1∞ u39 ↦ u39 ; s37)
    ∘ (from [])
    ∘ (upd [] with u36 ↦ u36 ; ᵛE 1∞ ())
    ∘ op {12}⟨□12 ❟ []⟩
    ∘ (→12 ◀ [])
    ∘ ([] ; ᵛ())
    ∘ ([] ◀ (upd new with d14 ↦ case 1ν (d14 ◁ (,)) of (x17, x18) ↦ x18 ◁∘ to ᵛ() ; x17 ◀ ᵛ() ; ᵛ()))
    [→10 ◁ E ω↑ ◁ E 1ν]
  typed: true
  type: '1'
  basis: coq
- id: type-0379
  command: |-
    []
    ∘ (upd [] with d60 ↦
         (case 1ν (from (upd (upd new with d82 ↦
                    d82 ◁ (λx61 1ν ↦
                      case 1ν d60 of E 1ν x63 ↦
                      upd (upd x63 with d67 ↦ d67) with d76 ↦
                        d76 ◀ (upd (upd x61 with d70 ↦ d70) with d73 ↦ d73))) with u83 ↦
                 u83 ; ᵛE 1∞ ())) of (s84, e85) ↦
            case 1ν e85 of E 1∞ u86 ↦ u86 ; s84)
           (upd new with d62 ↦ d62))
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s55, e56) ↦ case 1ν e56 of E 1∞ u57 ↦ u57 ; s55)
    ∘ (from [])
    ∘ (upd [] with u54 ↦ u54 ; ᵛE 1∞ ())
    ∘ op {7}⟨E 1ν □7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ ([] ; upd new with d52 ↦ d52)
    ∘ (case 1ν [] of (s47, e48) ↦ case 1ν e48 of E 1∞ u49 ↦ u49 ; s47)
    ∘ (from [])
    ∘ (upd [] with u46 ↦ u46 ; ᵛE 1∞ ())
    ∘ op {9}⟨□9 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→9 ◁∘ [])
    ∘ op {11}⟨□11 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→11 ◀ [])
    ∘ ([] ◁∘ to ᵛ())
    [→3 ◁∘ new ◁ Inr]
  typed: true
  type: (1 ⊕ 1) ⋉ ((1 ⋉ ⌊1⌋1ν) ⋉ 1)
  basis: coq
- id: type-0380
  command: |-
    []
    ∘ (upd [] with d63 ↦ case 1ν d63 of (x64, x65) ↦ x64 ; x65)
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ ((case 1ν (from (upd (upd new with d56 ↦
                  d56 ◁ (λx3 1↑ ↦
                    (case 1ν (from (upd (upd new with d24 ↦
                               d24 ◀
                                 (case 1ν (from (upd (upd new with d41 ↦
                                          d41 ◁ (λx29 1∞ ↦
                                            case 1ν (from (upd (upd new with d36 ↦
                                            case 1ν (d36 ◁ (,)) of (d34, d35) ↦
                                            d34 ◀ (x29 ; ᵛ()) ; d35 ◀ (→3 ◀ x3 ; ᵛ())) with u37 ↦
                                            u37 ; ᵛE 1∞ ())) of (s38, e39) ↦
                                            case 1ν e39 of E 1∞ u40 ↦ u40 ; s38)) with u42 ↦
                                       u42 ; ᵛE 1∞ ())) of (s43, e44) ↦
                                  case 1ν e44 of E 1∞ u45 ↦ u45 ; s43) ;
                               ᵛ()) with u50 ↦
                            u50 ; ᵛE 1∞ ())) of (s51, e52) ↦
                       case 1ν e52 of E 1∞ u53 ↦ u53 ; s51)
                      ᵛ())) with u57 ↦
               u57 ; ᵛE 1∞ ())) of (s58, e59) ↦
          case 1ν e59 of E 1∞ u60 ↦ u60 ; s58)
         [])
    ∘ (case 1ν [] of E ω∞ x19 ↦ upd new with d21 ↦ d21)
    ∘ (case 1ν [] of (s16, e17) ↦ case 1ν e17 of E 1∞ u18 ↦ u18 ; s16)
    ∘ (from [])
    ∘ (upd [] with u15 ↦ u15 ; ᵛE 1∞ ())
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ ([] ; ᵛ())
    [→5 ◁ E ω∞ ◀ ᵛ()]
  typed: true
  type: (1 ⋉ ⌊1⌋1ν) ⋉ 1
  basis: coq
- id: type-0381
  command: |-
    []
    ∘ (case 1ν [] of (s39, e40) ↦ case 1ν e40 of E 1∞ u41 ↦ u41 ; s39)
    ∘ (from [])
    ∘ (upd [] with u38 ↦ u38 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inl □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ ((ᵛλx36 1ν ↦ x36) [])
    ∘ (case 1ν [] of (s33, e34) ↦ case 1ν e34 of E 1∞ u35 ↦ u35 ; s33)
    ∘ (from [])
    ∘ (upd [] with u32 ↦ u32 ; ᵛE 1∞ ())
    ∘ op {}⟨Inl () ❟ []⟩
    ∘ (case 1ν [] of {Inl x28 ↦ x28, Inr x29 ↦ x29})
    ∘ (case 1ν [] of (s25, e26) ↦ case 1ν e26 of E 1∞ u27 ↦ u27 ; s25)
    ∘ (from [])
    ∘ (upd [] with u24 ↦ u24 ; ᵛE 1∞ ())
    ∘ op {19}⟨□19 ❟ []⟩
    ∘ ([] ◀ ᵛ())
    ∘ ([] ◁∘ (upd new with d17 ↦ d17))
    ∘ ([] ◁ Inr)
    [→19]
  typed: true
  type: (1 ⊕ 1) ⊕ 1
  basis: coq
- id: type-0382
  command: |-
    []
    ∘ (case 1ν [] of (s1852, e1853) ↦ case 1ν e1853 of E 1∞ u1854 ↦ u1854 ; s1852)
    ∘ (from [])
    ∘ (upd [] with u1851 ↦ u1851 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ op {7}⟨□7 ❟ []⟩
    [(case 1ν (from (upd (upd new with d1840 ↦
                 d1840 ◁ (λx1821 ω∞ ↦
                   →7 ◁ E 1↑ ◀
                     (upd new with d1805 ↦
                        (d1805 ◁∘
                            (upd new with d1810 ↦
                               case 1ν (from (upd (upd new with d1814 ↦
                                       d1814 ◁ (λx1811 ω↑ ↦ d1810 ◀ ᵛ())) with u1815 ↦
                                    u1815 ; ᵛE 1∞ ())) of (s1816, e1817) ↦
                               case 1ν e1817 of E 1∞ u1818 ↦ u1818 ; e1817))
                          ᵛ()) ;
                   case 1ν x1821 of {Inl x1832 ↦ x1832 ; ᵛ(), Inr x1833 ↦ x1833 ᵛ() ; ᵛ()})) with u1841 ↦
              u1841 ; ᵛE 1∞ ())) of (s1842, e1843) ↦
         case 1ν e1843 of E 1∞ u1844 ↦ u1844 ; s1842)
        (ᵛInr (ᵛλx1822 1ν ↦ x1822 ; ᵛ()))]
  typed: false
  basis: stuck
- id: type-0383
  command: |-
    []
    ∘ ((ᵛλx600 1ν ↦
            upd (case 1ν (from (upd x600 with u676 ↦ u676 ; ᵛE 1∞ ())) of (s677, e678) ↦
               case 1ν e678 of E 1∞ u679 ↦ u679 ; s677) with d682 ↦
              case 1ν d682 of (x683, x684) ↦
              x683 ;
              case 1ν (from (upd (upd new with d703 ↦
                      d703 ◁ Inr ◀
                        (upd (case 1ν (from (upd (upd new with d689 ↦ d689 ◀ new) with u694 ↦
                                 u694 ; ᵛE 1∞ ())) of (s695, e696) ↦
                            case 1ν e696 of E 1∞ u697 ↦ u697 ; s695) with d700 ↦
                           d700 ◀ x684)) with u704 ↦
                   u704 ; ᵛE 1∞ ())) of (s705, e706) ↦
              case 1ν e706 of E 1∞ u707 ↦ u707 ; s705)
         [])
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→3 ◀ [])
    ∘ op {15}⟨□15 ❟ []⟩
    ∘ (case 1ν [] of (s669, e670) ↦ case 1ν e670 of E 1∞ u671 ↦ u671 ; s669)
    ∘ (from [])
    ∘ (upd [] with u668 ↦ u668 ; ᵛE 1∞ ())
    ∘ op {20}⟨((), □20) ❟ []⟩
    ∘ (→20 ◀ [])
    ∘ ([] ; ᵛ())
    ∘ (→15 ◀ [])
    ∘ (case 1ν [] of (x659, x660) ↦ x659 ; x660)
    ∘ (case 1ν [] of (s649, e650) ↦ case 1ν e650 of E 1∞ u651 ↦ u651 ; s649)
    ∘ (from [])
    ∘ (upd [] with u648 ↦ u648 ; ᵛE 1∞ ())
    ∘ op {22}⟨□22 ❟ []⟩
    ∘ (case 1ν [] of (x606, x607) ↦
       (case 1ν (from (upd (upd new with d610 ↦ d610 ◀ ᵛ()) with u619 ↦ u619 ; ᵛE 1∞ ())) of (s620, e621) ↦
        case 1ν e621 of E 1∞ u622 ↦ u622 ; s620) ;
       case 1ν (x607 ◁ (,)) of (x625, x626) ↦ x626 ◀ ᵛ() ; x625 ◀ ᵛ() ; x606 ◀ ᵛ())
    [→22 ◁ (,)]
  typed: true
  type: (1 ⊗ 1) ⋉ (1 ⊕ (1 ⋉ 1))
  basis: coq
- id: type-0384
  command: |-
    []
    ∘ (case 1ν [] of (s119, e120) ↦ case 1ν e120 of E 1∞ u121 ↦ u121 ; s119)
    ∘ (from [])
    ∘ (upd [] with u118 ↦ u118 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1↑ □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ op {15}⟨□15 ❟ []⟩
    ∘ op {}⟨() ❟ []⟩
    ∘ op {27}⟨((), Inr □27) ❟ []⟩
    ∘ (case 1ν [] of (s102, e103) ↦ case 1ν e103 of E 1∞ u104 ↦ u104 ; s102)
    ∘ (from [])
    ∘ (upd [] with u101 ↦ u101 ; ᵛE 1∞ ())
    ∘ op {24, 25}⟨(□24, □25) ❟ []⟩
    ∘ ([] ; →25 ◀ ᵛ())
    ∘ (→24 ◀ [])
    ∘ ([] ; ᵛ())
    ∘ (→27 ◁∘ [])
    ∘ op {29}⟨□29 ❟ []⟩
    ∘ (→29 ◁∘ [])
    [{}⟨(Inl (E 1↑ {19}⟨□19 ❟
            {}⟨((),
                  ({}⟨E 1↑ →15 ❟ ()⟩,
                    ᵛλx9 1ν ↦
                      case 1ν (from (upd (upd new with d16 ↦
                              case 1ν (d16 ◁ (,)) of (d14, d15) ↦ d14 ◀ (x9 ; →19 ◀ ᵛ()) ; d15 ◀ ᵛ()) with u17 ↦
                           u17 ; ᵛE 1∞ ())) of (s18, e19) ↦
                      case 1ν e19 of E 1∞ u20 ↦ u20 ; s18)) ❟
                ()⟩⟩),
          ()) ❟
        ()⟩]
  typed: true
  type: |-
    !1↑ (1 ⋉
      (1 ⋉ ((1 ⊗ (1 ⊕ ((!1↑ (1 ⋉ ((1 ⊗ ((!1↑ ⌊1⌋1ν ⋉ 1) ⊗ (1 1ν⊸ 1 ⊗ 1))) ⋉ 1)) ⊕ 1) ⊗ 1))) ⋉ (1 ⊗ 1))))
  basis: coq
- id: type-0385
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (→3 ◁∘ [])
    ∘ (case 1ν [] of {
         Inl x702 ↦ x702,
         Inr x703 ↦ case 1ν x703 of (x704, x705) ↦ x704 ; x705 ; upd new with d712 ↦ d712 ◀ ᵛ()})
    ∘ (case 1ν [] of (s679, e680) ↦ case 1ν e680 of E 1∞ u681 ↦ u681 ; s679)
    ∘ (from [])
    ∘ (upd [] with u678 ↦ u678 ; ᵛE 1∞ ())
    ∘ op {12}⟨Inr ((), □12) ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (case 1ν [] of (s671, e672) ↦ case 1ν e672 of E 1∞ u673 ↦ u673 ; s671)
    ∘ (from [])
    ∘ (upd [] with u670 ↦ u670 ; ᵛE 1∞ ())
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ ([] ◁∘ (upd new with d663 ↦ d663 ◀ ᵛ() ; ᵛ()))
    ∘ (→7 ◁∘ [])
    [upd new with d660 ↦ d660]
  typed: false
  basis: stuck
- id: type-0386
  command: |-
    upd new with d2 ↦
      upd new with d16 ↦
        d16 ◁ E ω∞ ◁ () ;
        case 1ν (from (upd (upd new with d23 ↦
                (d23 ◁ () ; ᵛ()) ◁ E 1↑ ◀
                  (d2 ◁∘ (ᵛλx5 1ν ↦ x5 ᵛ() ; upd new with d13 ↦ d13 ◀ ᵛ()) (ᵛλx6 ω∞ ↦ x6))) with u24 ↦
             u24 ; ᵛE 1∞ ())) of (s25, e26) ↦
        case 1ν e26 of E 1∞ u27 ↦ u27 ; s25
  typed: false
  basis: stuck
- id: type-0387
  command: |-
    (ᵛλx0 1↑^2 ↦
         case 1ν (from (upd (upd new with d76 ↦
                 d76 ◁ E 1↑^2 ◀
                   (case 1ν (from (upd (upd new with d71 ↦
                              d71 ◁ (λx23 1ν ↦
                                upd x0 with d56 ↦
                                  case 1ν d56 of E ω∞ x57 ↦
                                  case 1ν (from (upd (upd new with d66 ↦
                                          case 1ν (d66 ◁ (,)) of (d64, d65) ↦
                                          d64 ◀ ᵛ() ;
                                          (d65 ◁ () ; ᵛ()) ◀
                                            to (case 1ν (from (upd (upd new with d59 ↦
                                            d59 ◁ E 1↑ ◀
                                            (case 1ν (from (upd (upd new with d38 ↦ d38 ◀ x23) with u50 ↦
                                            u50 ; ᵛE 1∞ ())) of (s51, e52) ↦
                                            case 1ν e52 of E 1∞ u53 ↦ u53 ; s51)) with u60 ↦
                                            u60 ; ᵛE 1∞ ())) of (s61, e62) ↦
                                            case 1ν e62 of E 1∞ u63 ↦ u63 ; s61)) with u67 ↦
                                       u67 ; ᵛE 1∞ ())) of (s68, e69) ↦
                                  case 1ν e69 of E 1∞ u70 ↦ u70 ; s68)) with u72 ↦
                           u72 ; ᵛE 1∞ ())) of (s73, e74) ↦
                      case 1ν e74 of E 1∞ u75 ↦ u75 ; s73)
                     (upd new with d24 ↦
                        case 1ν (d24 ◁ (,)) of (x27, x28) ↦ x27 ◀ ᵛ() ; x28 ◁∘ (upd new with d31 ↦ d31))) with u77 ↦
              u77 ; ᵛE 1∞ ())) of (s78, e79) ↦
         case 1ν e79 of E 1∞ u80 ↦ u80 ; s78)
      (upd (upd new with d3 ↦
            d3 ◁∘
              (ᵛλx6 1ν ↦
                   upd new with d8 ↦
                     d8 ◀
                       (case 1ν (from (upd (upd new with d13 ↦ d13 ◁ E 1ν ◀ x6 ᵛ()) with u14 ↦
                             u14 ; ᵛE 1∞ ())) of (s15, e16) ↦
                        case 1ν e16 of E 1∞ u17 ↦ u17 ; s15))
                (ᵛλx7 1ν ↦ x7) ;
            ᵛE ω∞ (E ω↑ ())) with d22 ↦
         d22)
  typed: false
  basis: stuck
- id: type-0388
  command: |-
    []
    ∘ (case 1ν [] of (s42, e43) ↦ case 1ν e43 of E 1∞ u44 ↦ u44 ; s42)
    ∘ (from [])
    ∘ (upd [] with u41 ↦ u41 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inl □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s37, e38) ↦ case 1ν e38 of E 1∞ u39 ↦ u39 ; s37)
    ∘ (from [])
    ∘ (upd [] with u36 ↦ u36 ; ᵛE 1∞ ())
    ∘ op {10}⟨(((((), ()), ()), {}⟨() ❟ ((), ())⟩), □10) ❟ []⟩
    ∘ (→10 ◀ [])
    [case 1ν (ᵛE 1∞ ()) of E 1∞ u32 ↦ u32 ; ᵛ()]
  typed: true
  type: ((((1 ⊗ 1) ⊗ 1) ⊗ (1 ⋉ (1 ⊗ 1))) ⊗ 1) ⊕ 1
  basis: coq
- id: type-0389
  command: |-
    []
    ∘ (case 1ν [] of (s40, e41) ↦ case 1ν e41 of E 1∞ u42 ↦ u42 ; s40)
    ∘ (from [])
    ∘ (upd [] with u39 ↦ u39 ; ᵛE 1∞ ())
    ∘ op {5, 6}⟨(□5, □6) ❟ []⟩
    ∘ ([] ; →6 ◀ ᵛ())
    ∘ (→5 ◀ [])
    ∘ op {}⟨() ❟ []⟩
    ∘ op {12, 39}⟨(□12, □39) ❟ []⟩
    ∘ op {15}⟨□15 ❟ []⟩
    ∘ (→15 ◁∘ [])
    ∘ op {17}⟨□17 ❟ []⟩
    ∘ (→17 ◀ [])
    ∘ ([] ; →12 ◀ ᵛ())
    ∘ ([] ◀ ᵛ())
    ∘ ([] ◁ E ω∞)
    [→39]
  typed: true
  type: (1 ⋉ ((1 ⊗ !ω∞ 1) ⋉ (1 ⋉ 1))) ⊗ 1
  basis: coq
- id: type-0390
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (→3 ◀ [])
    ∘ ([] ;
       case 1ν (from (upd (upd new with d1571 ↦ d1571 ◁ E 1↑^2 ◀ ᵛ()) with u1572 ↦ u1572 ; ᵛE 1∞ ())) of (s1573, e1574) ↦
       case 1ν e1574 of E 1∞ u1575 ↦ u1575 ; s1573)
    ∘ (case 1ν [] of (s1566, e1567) ↦ case 1ν e1567 of E 1∞ u1568 ↦ u1568 ; s1566)
    ∘ (from [])
    ∘ (upd [] with u1565 ↦ u1565 ; ᵛE 1∞ ())
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ ([] ◀ ᵛ())
    ∘ (case 1ν [] of (s1550, e1551) ↦ case 1ν e1551 of E 1∞ u1552 ↦ u1552 ; s1550)
    ∘ (from [])
    ∘ (upd [] with u1549 ↦ u1549 ; ᵛE 1∞ ())
    ∘ (upd [] with d1538 ↦
         case 1ν (case 1ν (from (upd d1538 with u1541 ↦ u1541 ; ᵛE 1∞ ())) of (s1542, e1543) ↦
            case 1ν e1543 of E 1∞ u1544 ↦ u1544 ; s1542) of E 1ν x1545 ↦
         x1545)
    ∘ (upd [] with d1535 ↦ d1535)
    ∘ (upd [] with d1517 ↦ d1517)
    ∘ op {7}⟨□7 ❟ []⟩
    [to (case 1ν (case 1ν (from (upd (upd new with d1443 ↦ d1443 ◁ Inl ◁ (λx1448 1ν ↦ x1448)) with u1451 ↦
               u1451 ; ᵛE 1∞ ())) of (s1452, e1453) ↦
          case 1ν e1453 of E 1∞ u1454 ↦ u1454 ; s1452) of {
         Inl x1457 ↦ ᵛ() ;
           case 1ν (from (upd (upd new with d1465 ↦ d1465 ◁ E 1ν ◀ (x1457 ᵛ() ; ᵛ())) with u1466 ↦
                u1466 ; ᵛE 1∞ ())) of (s1467, e1468) ↦
           case 1ν e1468 of E 1∞ u1469 ↦ u1469 ; s1467,
         Inr x1458 ↦ case 1ν (from (upd (upd new with d1474 ↦ d1474 ◁ E 1ν ◀ (x1458 ; →7 ◀ →5 ; ᵛ())) with u1475 ↦
              u1475 ; ᵛE 1∞ ())) of (s1476, e1477) ↦
         case 1ν e1477 of E 1∞ u1478 ↦ u1478 ; s1476})]
  typed: false
  basis: stuck
- id: type-0391
  command: |-
    upd (upd (upd new with d2 ↦
            (case 1ν (from (upd (upd new with d9 ↦ d9 ◁ (λx5 ω∞ ↦ d2 ◁ E ω↑ ◁ (,))) with u10 ↦
                    e12 ; ᵛE 1∞ ())) of (s11, e12) ↦
               case 1ν e12 of E 1∞ u13 ↦ u13 ; s11)
              (upd new with d6 ↦ d6)) with d16 ↦
         d16) with d19 ↦
      d19
  typed: false
  basis: stuck
- id: type-0392
  command: |-
    upd (upd new with d2 ↦
         case 1ν (from (upd (upd new with d32 ↦
                 case 1ν (d32 ◁ (,)) of (d30, d31) ↦
                 d30 ◀ ᵛ() ;
                 d31 ◀
                   (case 1ν (from (upd (upd new with d25 ↦
                            d25 ◁ (λx8 ω↑ ↦
                              case 1ν (from (upd (upd new with d20 ↦
                                      d20 ◁ (λx15 ων ↦
                                        d2 ◀ ᵛ() ;
                                        case 1ν (from (upd (upd new with d5 ↦ d5 ◀ ᵛ()) with u11 ↦
                                            u11 ; ᵛE 1∞ ())) of (s12, e13) ↦
                                        case 1ν e13 of E 1∞ u14 ↦ u14 ; s12)) with u21 ↦
                                   u21 ; ᵛE 1∞ ())) of (s22, e23) ↦
                              case 1ν e23 of E 1∞ u24 ↦ u24 ; s22)) with u26 ↦
                         u26 ; ᵛE 1∞ ())) of (s27, e28) ↦
                    case 1ν e28 of E 1∞ u29 ↦ u29 ; s27 ◁ () ; ᵛ())) with u33 ↦
              u33 ; ᵛE 1∞ ())) of (s34, e35) ↦
         case 1ν e35 of E 1∞ u36 ↦ u36 ; s34) with d39 ↦
      d39
  typed: false
  basis: stuck
- id: type-0393
  command: |-
    []
    ∘ (upd [] with d156 ↦ d156)
    ∘ (upd [] with d137 ↦
         (case 1ν (from (upd d137 with u140 ↦ u140 ; ᵛE 1∞ ())) of (s141, e142) ↦
          case 1ν e142 of E 1∞ u143 ↦ u143 ; s141) ;
         upd (upd new with d148 ↦ d148 ◁ (,)) with d153 ↦ d153)
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ ([] ; (ᵛλx124 1ν ↦ x124) (upd (upd new with d127 ↦ d127) with d130 ↦ d130 ◁∘ new ◀ ᵛ()))
    ∘ (→3 ◁∘ [])
    ∘ (upd [] with d104 ↦ case 1ν d104 of (x105, x106) ↦ x105 ◁ () ; (x106 ◁ () ; ᵛ()) ◀ ᵛ())
    ∘ op {7, 8}⟨(□7, □8) ❟ []⟩
    ∘ (case 1ν [] of (x20, x21) ↦
       ᵛ() ;
       case 1ν (from (upd (upd new with d92 ↦ case 1ν (d92 ◁ (,)) of (d90, d91) ↦ d90 ◀ x21 ; d91 ◀ x20) with u93 ↦
            u93 ; ᵛE 1∞ ())) of (s94, e95) ↦
       case 1ν e95 of E 1∞ u96 ↦ u96 ; s94)
    [ᵛ(→7, →8)]
  typed: false
  basis: stuck
- id: type-0394
  command: |-
    upd (upd new with d418 ↦
         case 1ν (from (upd (upd new with d422 ↦ d422 ◁ (λx421 ων ↦ d418 ◀ to (ᵛInr ()))) with u423 ↦
              u423 ; ᵛE 1∞ ())) of (s424, e425) ↦
         case 1ν e425 of E 1∞ u426 ↦ u426 ; s424) with d429 ↦
      d429
  typed: true
  type: ((1 ⊕ 1) ⋉ 1) ⋉ (1 ων⊸ 1)
  basis: coq
- id: type-0395
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (→3 ◀ [])
    ∘ op {20, 21}⟨(□20, □21) ❟ []⟩
    ∘ ([] {23}⟨□23 ❟ →23⟩)
    ∘ (case 1ν [] of (s1230, e1231) ↦ case 1ν e1231 of E 1∞ u1232 ↦ u1232 ; s1230)
    ∘ (from [])
    [{}⟨ᵛλx1207 ω∞ ↦
          case 1ν (case 1ν (from (upd {}⟨(→20, →21) ❟ ()⟩ with u1214 ↦ u1214 ; ᵛE 1∞ ())) of (s1215, e1216) ↦
             case 1ν e1216 of E 1∞ u1217 ↦ u1217 ; s1215) of (x1218, x1219) ↦
          x1219 ◀ ᵛ() ; x1218 ◀ ᵛ() ❟
        E 1∞ ()⟩]
  typed: true
  type: ((1 ⊗ 1) ⋉ 1) ⋉ 1
  basis: coq
- id: type-0396
  command: |-
    upd new with d684 ↦
      (case 1ν (from (upd (upd new with d689 ↦ d689 ◀ ᵛ()) with u694 ↦ u694 ; ᵛE ω↑ ())) of (s695, e696) ↦
       case 1ν e696 of E 1∞ u697 ↦ u697 ; s695) ;
      d684 ◁∘
        (case 1ν (case 1ν (from (upd (upd new with d2 ↦
                    (case 1ν (from (upd (upd new with d5 ↦
                             d5 ◁∘
                               (case 1ν (d2 ◁ Inr ◁ (,)) of (x646, x647) ↦
                                x646 ◀ ᵛ() ; x647 ◀ ᵛ() ; upd new with d660 ↦ d660) ◁∘
                               (upd new with d663 ↦ d663 ◀ ᵛ() ; ᵛ())) with u670 ↦
                          u670 ; ᵛE 1∞ ())) of (s671, e672) ↦
                     case 1ν e672 of E 1∞ u673 ↦ u673 ; s671) ;
                    ᵛ()) with u678 ↦
                 u678 ; ᵛE 1∞ ())) of (s679, e680) ↦
            case 1ν e680 of E 1∞ u681 ↦ u681 ; s679) of {
           Inl x702 ↦ x702,
           Inr x703 ↦ case 1ν x703 of (x704, x705) ↦ x704 ; x705 ; upd new with d712 ↦ d712 ◀ ᵛ()})
  typed: false
  basis: stuck
- id: type-0397
  command: |-
    []
    ∘ op {9}⟨Inl □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s49, e50) ↦ case 1ν e50 of E 1∞ u51 ↦ u51 ; s49)
    ∘ (from [])
    ∘ (upd [] with u48 ↦ u48 ; ᵛE 1∞ ())
    ∘ op {14}⟨((), ()) ❟ []⟩
    ∘ (→14 ◀ [])
    ∘ op {16}⟨□16 ❟ []⟩
    ∘ op {18}⟨□18 ❟ []⟩
    ∘ (→18 ◁∘ [])
    ∘ ([] ; upd new with d44 ↦ d44)
    ∘ (→16 ◁∘ [])
    ∘ op {20}⟨□20 ❟ []⟩
    ∘ (→20 ◀ [])
    ∘ (case 1ν [] of (s39, e40) ↦ case 1ν e40 of E 1∞ u41 ↦ u41 ; s39)
    ∘ (from [])
    ∘ (upd [] with u38 ↦ u38 ; ᵛE 1∞ ())
    ∘ op {24}⟨E 1↑ □24 ❟ []⟩
    ∘ (→24 ◀ [])
    ∘ op {26}⟨□26 ❟ []⟩
    ∘ ([] ◁ (λx12 ω↑ ↦ {28}⟨□28 ❟ →28⟩))
    [→26 ◁ Inl]
  typed: false
  basis: model
- id: type-0398
  command: |-
    []
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ (→7 ◁∘ [])
    ∘ op {9}⟨□9 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (s54, e55) ↦ case 1↑^2 e55 of E 1∞ u56 ↦ u56 ; s54)
    ∘ (from [])
    ∘ (upd [] with u53 ↦ u53 ; ᵛE 1∞ ())
    ∘ op {13}⟨Inr □13 ❟ []⟩
    [→13 ◁∘ {}⟨{}⟨E 1↑ () ❟ ()⟩ ❟ ()⟩]
  typed: false
  basis: model
- id: type-0399
  command: |-
    []
    ∘ (case 1ν [] of (s88, e89) ↦ case 1ν e89 of E 1∞ u90 ↦ u90 ; s88)
    ∘ (from [])
    ∘ (upd [] with u87 ↦ u87 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inr □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ ([] ;
       (ᵛλx69 ων ↦
            upd x69 with d80 ↦
              case 1ν (from (upd (upd new with d81 ↦ d81 ◁ E 1∞ ◀ d80) with u82 ↦ u82 ; ᵛE 1∞ ())) of (s83, e84) ↦
              case 1ν e84 of E 1∞ u85 ↦ u85 ; s83)
         (upd new with d77 ↦ d77))
    ∘ (case 1ν [] of (s64, e65) ↦ case 1ν e65 of E 1∞ u66 ↦ u66 ; s64)
    ∘ (from [])
    ∘ (upd [] with u63 ↦ u63 ; ᵛE 1∞ ())
    ∘ (case 1ν [] of (s58, e59) ↦ case 1ν e59 of E 1∞ u60 ↦ u60 ; s58)
    ∘ (from [])
    ∘ (upd [] with u57 ↦ u57 ; ᵛE 1∞ ())
    ∘ op {}⟨{}⟨() ❟ ()⟩ ❟ []⟩
    ∘ (case 1ν [] of (s47, e48) ↦ case 1ν e48 of E 1∞ u49 ↦ u49 ; s47)
    ∘ (from [])
    ∘ op {}⟨() ❟ []⟩
    [ᵛE 1∞ ()]
  typed: false
  basis: model
- id: type-0400
  command: |-
    []
    ∘ (case 1ν [] of (s33, e34) ↦ case 1ν e34 of E 1∞ u35 ↦ u35 ; s33)
    ∘ (from [])
    ∘ (upd [] with u32 ↦ u32 ; ᵛE 1∞ ())
    ∘ op {5, 6}⟨(□5, □6) ❟ []⟩
    ∘ ([] ; →6 ◁ ())
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s23, e24) ↦ case 1ν e24 of E 1∞ u25 ↦ u25 ; s23)
    ∘ (from [])
    ∘ (upd [] with u22 ↦ ᵛE 1∞ ())
    ∘ op {10}⟨□10 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ ([] ◀ ᵛ())
    ∘ ([] ◁ Inr)
    [→10]
  typed: false
  basis: model
- id: type-0401
  command: |-
    (ᵛλx0 1ν ↦
         case 1ν (from (upd (upd new with d116 ↦
                 case 1ν (d116 ◁ (,)) of (d114, d115) ↦
                 d114 ◀ ᵛInl (ᵛλx88 1ν ↦ x88 ; ᵛ()) ;
                 d115 ◀
                   (upd (upd new with d55 ↦
                         case 1ν (d55 ◁∘
                             (upd new with d60 ↦
                                case 1ν (from (upd (upd new with d63 ↦ d63 ◁ Inl ◀ (d60 ◁∘ new)) with u64 ↦
                                     u64 ; ᵛE 1∞ ())) of (s65, e66) ↦
                                case 1ν e66 of E 1∞ u67 ↦ u67 ; s65)) of {
                           Inl x82 ↦ (case 1ν (from (upd (upd new with d70 ↦
                                      d70 ◁∘ (upd new with d73 ↦ d73) ◀ ᵛ()) with u78 ↦
                                   u78 ; ᵛE 1∞ ())) of (s79, e80) ↦
                              case 1ν e80 of E 1∞ u81 ↦ u81 ; s79) ;
                             x82,
                           Inr x83 ↦ (case 1ν (from (upd (upd new with d70 ↦
                                    d70 ◁∘ (upd new with d73 ↦ d73) ◀ ᵛ()) with u78 ↦
                                 u78 ; ᵛE 1∞ ())) of (s79, e80) ↦
                            case 1ν e80 of E 1∞ u81 ↦ u81 ; s79) ;
                           x83}) with d93 ↦
                      d93 ◀ ᵛ() ;
                      case 1ν (from (upd (upd new with d109 ↦
                              d109 ◁ Inr ◀
                                (case 1ν (from (upd (upd new with d104 ↦
                                         d104 ◁ E 1↑ ◀
                                           (case 1ν (from (upd x0 with u100 ↦ u100 ; ᵛE 1∞ ())) of (s101, e102) ↦
                                            case 1ν e102 of E 1∞ u103 ↦ u103 ; s101)) with u105 ↦
                                      u105 ; ᵛE 1∞ ())) of (s106, e107) ↦
                                 case 1ν e107 of E 1∞ u108 ↦ u108 ; s106)) with u110 ↦
                           u110 ; ᵛE 1∞ ())) of (s111, e112) ↦
                      case 1ν e112 of E 1∞ u113 ↦ u113 ; s111)) with u117 ↦
              u117 ; ᵛE 1∞ ())) of (s118, e119) ↦
         case 1ν e119 of E 1∞ u120 ↦ u120 ; s118)
      ((ᵛλx1 1ν ↦
           upd (upd x1 with d21 ↦
                (case 1ν (from (upd (upd new with d28 ↦
                           d28 ◁ (λx22 ω∞ ↦
                             case 1ν (from (upd (upd new with d23 ↦ d23 ◁ E 1ν ◀ d21) with u24 ↦
                                  u24 ; ᵛE 1∞ ())) of (s25, e26) ↦
                             case 1ν e26 of E 1∞ u27 ↦ u27 ; s25)) with u29 ↦
                        u29 ; ᵛE 1∞ ())) of (s30, e31) ↦
                   case 1ν e31 of E 1∞ u32 ↦ u32 ; s30)
                  ᵛ()) with d35 ↦
             case 1ν d35 of E 1ν x36 ↦
             case 1ν (x36 ◁∘ (upd new with d40 ↦ d40) ◁ (,)) of (x43, x44) ↦ x43 ◀ ᵛ() ; x44 ◀ ᵛ() ; ᵛ())
        (case 1ν (case 1ν (from (upd (upd new with d4 ↦ d4 ◀ ᵛ((), ())) with u9 ↦ u9 ; ᵛE 1∞ ())) of (s10, e11) ↦
            case 1ν e11 of E 1∞ u12 ↦ u12 ; s10) of (x13, x14) ↦
         x14 ; x13 ; new))
  typed: true
  type: ((1 1ν⊸ 1) ⊕ 1) ⊗ (1 ⋉ (1 ⊕ !1↑ (1 ⊗ 1)))
  basis: coq
- id: type-0402
  command: |-
    []
    ∘ (upd [] with d132 ↦
         case 1ν (from (upd d132 with u135 ↦ u135 ; ᵛE 1∞ ())) of (s136, e137) ↦
         case 1ν e137 of E 1∞ u138 ↦ u138 ; s136)
    ∘ op {}⟨ᵛλx57 ω↑ ↦
          case 1ν (case 1ν (from (upd (upd new with d38 ↦
                     case 1ν (d38 ◁ (,)) of (x41, x42) ↦ x42 ◀ ᵛ() ; x41 ◁ () ; ᵛ()) with u53 ↦
                  u53 ; ᵛE 1∞ ())) of (s54, e55) ↦
             case 1ν e55 of E 1∞ u56 ↦ u56 ; s54) of (x58, x59) ↦
          x59 ;
          x58 ;
          case 1ν (from (upd (upd new with d72 ↦
                  d72 ◁ Inl ◀
                    (upd new with d64 ↦
                       d64 ◀
                         (case 1ν (from (upd (upd new with d67 ↦
                                  d67 ◁ E 1↑ ◀ ᵛE 1∞ (E 1↑^2 {1}⟨□1 ❟ →1⟩)) with u68 ↦
                               u68 ; ᵛE 1∞ ())) of (s69, e70) ↦
                          case 1ν e70 of E 1∞ u71 ↦ u71 ; s69))) with u73 ↦
               u73 ; ᵛE 1∞ ())) of (s74, e75) ↦
          case 1ν e75 of E 1∞ u76 ↦ u76 ; s74 ❟ []⟩
    ∘ (to [])
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (→3 ◁∘ [])
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ (to [])
    ∘ (case 1ν [] of (s106, e107) ↦ case 1ν e107 of E 1∞ u108 ↦ u108 ; s106)
    ∘ (from [])
    ∘ (upd [] with u105 ↦ u105 ; ᵛE 1∞ ())
    ∘ op {9, 10}⟨(□9, □10) ❟ []⟩
    ∘ ([] ; →10 ◀ ᵛ())
    ∘ (→9 ◀ [])
    ∘ (→5 ◁∘ [])
    ∘ op {12}⟨□12 ❟ []⟩
    [→12 ◀
        (case 1ν (from (upd (upd new with d95 ↦ d95 ◁ E 1↑ ◀ {3}⟨□3 ❟ →3⟩) with u96 ↦ u96 ; ᵛE 1∞ ())) of (s97, e98) ↦
         case 1ν e98 of E 1∞ u99 ↦ u99 ; u99 ; s97) ;
      ᵛ()]
  typed: false
  basis: model
- id: type-0403
  command: |-
    []
    ∘ (case 1ν [] of (s73, e74) ↦ case 1ν e74 of E 1∞ u75 ↦ u75 ; s73)
    ∘ (from [])
    ∘ (upd [] with u72 ↦ u72 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inl □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ ((case 1ν (from (upd (upd new with d66 ↦
                  d66 ◁ (λx17 ω∞ ↦
                    case 1ν (case 1ν (from (upd {}⟨E 1∞ {}⟨() ❟ ()⟩ ❟ ()⟩ with u44 ↦ u44 ; ᵛE 1∞ ())) of (s45, e46) ↦
                       case 1ν e46 of E 1∞ u47 ↦ u47 ; s45) of E 1∞ x48 ↦
                    (case 1ν (from (upd x17 with u52 ↦ u52 ; ᵛE 1∞ ())) of (s53, e54) ↦
                     case 1ν e54 of E 1∞ u55 ↦ u55 ; s53) ;
                    (case 1ν (from (upd x17 with u60 ↦ ᵛ() ; ᵛE 1∞ ())) of (s61, e62) ↦
                     case 1ν e62 of E 1∞ u63 ↦ u63 ; s61) ;
                    x48)) with u67 ↦
               u67 ; ᵛE 1∞ ())) of (s68, e69) ↦
          case 1ν e69 of E 1∞ u70 ↦ u70 ; s68)
         [])
    ∘ op {7}⟨□7 ❟ []⟩
    [case 1ν (ᵛInl ()) of {Inl x36 ↦ x36 ; →7 ◀ ᵛ(), Inr x37 ↦ →7 ◀ ᵛ() ; x37}]
  typed: false
  basis: model
- id: type-0404
  command: |-
    []
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s244, e245) ↦ case 1ν e245 of E 1∞ u246 ↦ u246 ; s244)
    ∘ (from [])
    ∘ (upd [] with u243 ↦ u243 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ op {63}⟨□63 ❟ []⟩
    ∘ (→63 ◀ [])
    ∘ op {65}⟨□65 ❟ []⟩
    ∘ (→65 ◀ [])
    ∘ op {72, 151}⟨((□151, ()), □72) ❟ []⟩
    ∘ op {149}⟨□149 ❟ []⟩
    ∘ (case 1ν [] of (s239, e240) ↦ case 1ν e240 of E 1∞ u241 ↦ u241 ; s239)
    ∘ (from [])
    ∘ (upd [] with u238 ↦ u238 ; ᵛE 1∞ ())
    ∘ (to [])
    ∘ ([] ; ᵛ())
    ∘ (→149 ◀ [])
    ∘ ([] ; →72 ◁∘ (upd new with d137 ↦ ᵛ()))
    ∘ (→151 ◀ [])
    ∘ (case 1ν [] of E 1↑ x210 ↦
       ᵛ() ;
       case 1ν (from (upd (upd new with d220 ↦
               d220 ◁ (λx214 ω∞ ↦
                 case 1ν (from (upd (upd new with d215 ↦ d215 ◁ E 1↑ ◀ x210) with u216 ↦
                      u216 ; ᵛE 1∞ ())) of (s217, e218) ↦
                 case 1ν e218 of E 1∞ u219 ↦ u219 ; s217)) with u221 ↦
            u221 ; ᵛE 1∞ ())) of (s222, e223) ↦
       case 1ν e223 of E 1∞ u224 ↦ u224 ; s222)
    [ᵛE 1↑ {339}⟨□339 ❟ →339⟩]
  typed: false
  basis: model
- id: type-0405
  command: |-
    []
    ∘ op {5}⟨(□5, ()) ❟ []⟩
    ∘ (case 1ν [] of (s68, e69) ↦ case 1ν e69 of E 1∞ u70 ↦ u70 ; s68)
    ∘ (from [])
    ∘ (upd [] with u67 ↦ u67 ; ᵛE 1∞ ())
    ∘ op {10}⟨(E 1↑ {16}⟨□16 ❟ →16⟩, □10) ❟ []⟩
    ∘ (→10 ◀ [])
    ∘ (→5 ◀ [])
    [(ᵛλx31 1↑ ↦
           case 1ν (from (upd (upd new with d49 ↦
                   d49 ◁ (λx32 ω∞ ↦
                     x32 ;
                     upd new with d35 ↦
                       case 1ν (d35 ◁ (,)) of (x38, x39) ↦
                       x38 ◀
                         (case 1ν (from (upd (upd new with d42 ↦ d42 ◁ E 1↑ ◀ x31) with u43 ↦
                               u43 ; ᵛE 1∞ ())) of (s44, e45) ↦
                          case 1ν e45 of E 1∞ u46 ↦ u46 ; s44) ;
                       x39)) with u50 ↦
                u50 ; ᵛE 1∞ ())) of (s51, e52) ↦
           case 1ν e52 of E 1∞ u53 ↦ u53 ; s51)
        (ᵛInr (Inl ()))]
  typed: true
  type: ((1 ω∞⊸ (!1↑ (1 ⊕ (1 ⊕ 1)) ⊗ 1) ⋉ ⌊1⌋1ν) ⊗ 1) ⋉ (!1↑ (1 ⋉ ⌊1⌋1ν) ⊗ 1)
  basis: coq
- id: type-0406
  command: |-
    (ᵛλx0 1∞ ↦
         upd (upd (case 1ν (from (upd x0 with u24 ↦ u24 ; ᵛE 1∞ ())) of (s25, e26) ↦
               case 1ν e26 of E 1∞ u27 ↦ u27 ; s25) with d30 ↦
              upd new with d33 ↦ d33 ◁ E 1ν ◀ d30 ; ᵛ()) with d45 ↦
           case 1ν (case 1ν (from (upd d45 with u48 ↦ u48 ; u48 ; ᵛE 1∞ ())) of (s49, e50) ↦
              case 1ν e50 of E 1∞ u51 ↦ u51 ; s49) of E 1ν x52 ↦
           x52)
      (to ((ᵛλx1 1ν ↦ upd x1 with d21 ↦ d21)
        ((ᵛλx2 1↑ ↦
             upd new with d3 ↦
               case 1ν (from (upd (upd new with d14 ↦
                       d14 ◁ (λx4 1↑ ↦
                         d3 ◀
                           (x4 ;
                            case 1ν (from (upd (upd new with d9 ↦ d9 ◁ E 1↑ ◀ x2) with u10 ↦
                                 u10 ; ᵛE 1∞ ())) of (s11, e12) ↦
                            case 1ν e12 of E 1∞ u13 ↦ u13 ; s11))) with u15 ↦
                    u15 ; ᵛE 1∞ ())) of (s16, e17) ↦
               case 1ν e17 of E 1∞ u18 ↦ u18 ; s16)
          ᵛ((), ()))))
  typed: false
  basis: model
- id: type-0407
  command: |-
    []
    ∘ ((ᵛλx1255 1ν ↦
            case 1ν x1255 of {
              Inl x1323 ↦ x1323 ;
                (ᵛλx1327 ων ↦ x1327 ᵛ() ; ᵛ()) ((ᵛλx1328 1∞ ↦ x1328) (ᵛλx1329 1ν ↦ x1329)),
              Inr x1324 ↦ case 1ν x1324 of (x1334, x1335) ↦
              x1335 ;
              x1334 ;
              case 1ν (from (upd (upd new with d1355 ↦ d1355 ◀ ᵛ()) with u1360 ↦ u1360 ; ᵛE 1∞ ())) of (s1361, e1362) ↦
              case 1ν e1362 of E 1∞ u1363 ↦ u1363 ; s1361})
         [])
    ∘ (case 1ν [] of (s1320, e1321) ↦ case 1ν e1321 of E 1∞ u1322 ↦ u1322 ; s1320)
    ∘ (from [])
    ∘ (upd [] with u1319 ↦ u1319 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inr □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s1315, e1316) ↦ case 1ν e1316 of E 1∞ u1317 ↦ u1317 ; s1315)
    ∘ (from [])
    ∘ (upd [] with u1314 ↦ u1314 ; ᵛE 1∞ ())
    ∘ op {29}⟨((), □29) ❟ []⟩
    ∘ (→29 ◀ [])
    ∘ (case 1ν [] of (x1308, x1309) ↦ x1308 ; x1309)
    ∘ (case 1ν [] of (s1305, e1306) ↦ case 1ν e1306 of E 1∞ u1307 ↦ u1307 ; s1305)
    ∘ (from [])
    [upd {}⟨((), ()) ❟ ()⟩ with u1304 ↦ u1304 ; ᵛE 1∞ ()]
  typed: true
  type: '1'
  basis: coq
- id: type-0408
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (→3 ◀ [])
    ∘ ([] ;
       case 1ν (from (upd (upd new with d1571 ↦ d1571 ◁ E 1↑^2 ◀ ᵛ()) with u1572 ↦ u1572 ; ᵛE 1∞ ())) of (s1573, e1574) ↦
       case 1ν e1574 of E 1∞ u1575 ↦ u1575 ; s1573)
    ∘ (case 1ν [] of (s1566, e1567) ↦ case 1ν e1567 of E 1∞ u1568 ↦ u1568 ; s1566)
    ∘ (from [])
    ∘ (upd [] with u1565 ↦ u1565 ; ᵛE 1∞ ())
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ ([] ◀ ᵛ())
    ∘ (case 1ν [] of (s1550, e1551) ↦ case 1ν e1551 of E 1∞ u1552 ↦ u1552 ; s1550)
    ∘ (from [])
    ∘ (upd [] with u1549 ↦ u1549 ; ᵛE 1∞ ())
    ∘ (upd [] with d1538 ↦
         case 1ν (case 1ν (from (upd d1538 with u1541 ↦ u1541 ; ᵛE 1∞ ())) of (s1542, e1543) ↦
            case 1ν e1543 of E 1∞ u1544 ↦ u1544 ; s1542) of E 1ν x1545 ↦
         x1545)
    ∘ (upd [] with d1535 ↦ d1535)
    ∘ (upd [] with d1517 ↦ d1517)
    ∘ op {7}⟨□7 ❟ []⟩
    [to (case 1ν (case 1ν (from (upd (upd new with d1443 ↦ d1443 ◁ Inl ◁ (λx1448 1ν ↦ x1448)) with u1451 ↦
               u1451 ; ᵛE 1∞ ())) of (s1452, e1453) ↦
          case ων e1453 of E 1∞ u1454 ↦ u1454 ; s1452) of {
         Inl x1457 ↦ →7 ◀ →5 ;
           case 1ν (from (upd (upd new with d1465 ↦ d1465 ◁ E 1ν ◀ (x1457 ᵛ() ; ᵛ())) with u1466 ↦
                u1466 ; ᵛE 1∞ ())) of (s1467, e1468) ↦
           case 1ν e1468 of E 1∞ u1469 ↦ u1469 ; s1467,
         Inr x1458 ↦ case 1ν (from (upd (upd new with d1474 ↦ d1474 ◁ E 1ν ◀ (x1458 ; →7 ◀ →5 ; ᵛ())) with u1475 ↦
              u1475 ; ᵛE 1∞ ())) of (s1476, e1477) ↦
         case 1ν e1477 of E 1∞ u1478 ↦ u1478 ; s1476})]
  typed: false
  basis: model
- id: type-0409
  command: |-
    []
    ∘ ((ᵛλx14 1ν ↦
            case 1ν x14 of E 1↑ x30 ↦
            upd new with d34 ↦
              d34 ◀
                (case 1ν (from (upd (upd new with d37 ↦ d37 ◁ E 1↑ ◀ x30) with u38 ↦ u38 ; ᵛE 1∞ ())) of (s39, e40) ↦
                 case 1ν e40 of E 1∞ u41 ↦ u41 ; s39))
         [])
    ∘ (case 1ν [] of (s27, e28) ↦ case 1ν e28 of E 1∞ u29 ↦ u29 ; s27)
    ∘ (from [])
    ∘ (upd [] with u26 ↦ u26 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1↑ □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (to [])
    ∘ (case 1ν [] of (s22, e23) ↦ case 1∞ e23 of E 1∞ u24 ↦ u24 ; s22)
    ∘ (from [])
    ∘ (upd [] with u21 ↦ u21 ; ᵛE 1∞ ())
    ∘ op {9}⟨E 1ν □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (s17, e18) ↦ case 1ν e18 of E 1∞ u19 ↦ u19 ; s17)
    [ᵛ(E 1ν (), E 1∞ ())]
  typed: false
  basis: model
- id: type-0410
  command: |-
    (ᵛλx0 ω∞ ↦ case ω∞ x0 of {Inl x7 ↦ case ω∞ x7 of E 1ν x9 ↦ x0, Inr x8 ↦ x8 ; x0})
      ((ᵛλx1 1ν ↦
           case 1ν (from (upd (upd new with d2 ↦ d2 ◁ Inl ◀ x1) with u3 ↦ u3 ; ᵛE 1∞ ())) of (s4, e5) ↦
           case 1ν e5 of E 1∞ u6 ↦ u6 ; s4)
        (ᵛE 1ν ()))
  typed: true
  type: '!1ν 1 ⊕ 1'
  basis: coq
- id: type-0411
  command: |-
    []
    ∘ (case 1ν [] of (s2206, e2207) ↦ case 1ν e2207 of E 1∞ u2208 ↦ u2208 ; s2206)
    ∘ (from [])
    ∘ (upd [] with u2205 ↦ u2205 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (upd [] with d2193 ↦
         case 1ν d2193 of {
           Inl x2194 ↦ x2194,
           Inr x2195 ↦ (case 1ν (from (upd x2195 with u2198 ↦ u2198 ; ᵛE 1∞ ())) of (s2199, e2200) ↦
              case 1ν e2200 of E 1∞ u2201 ↦ u2201 ; s2199)
             ᵛ()})
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s2188, e2189) ↦ case 1ν e2189 of E 1∞ u2190 ↦ u2190 ; s2188)
    ∘ (from [])
    ∘ (upd [] with u2187 ↦ u2187 ; ᵛE 1∞ ())
    ∘ op {9}⟨Inr □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (x2182, x2183) ↦ ᵛ() ; x2182)
    ∘ (case 1ν [] of (s2179, e2180) ↦ case 1ν e2180 of E 1∞ u2181 ↦ u2181 ; s2179)
    [from (upd {}⟨({}⟨ᵛλx2140 1ν ↦ x2140 ❟ ()⟩, ()) ❟ ()⟩ with u2178 ↦ u2178 ; ᵛE 1∞ ())]
  typed: false
  basis: model
- id: type-0412
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s48, e49) ↦ case 1ν e49 of E 1∞ u50 ↦ u50 ; s48)
    ∘ (from [])
    ∘ (upd [] with u47 ↦ u47 ; ᵛE 1∞ ())
    ∘ op {7}⟨E 1ν □7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ ([] ;
       case 1ν (from (upd (upd new with d41 ↦
               d41 ◁ Inr ◀
                 (ᵛλx27 ω∞ ↦
                      (case 1ν (from (upd (upd new with d36 ↦
                                 d36 ◁ (λx33 1ν ↦ case 1ν x33 of E ων x34 ↦ ᵛ())) with u37 ↦
                              ᵛE 1∞ ())) of (s38, e39) ↦
                         case 1ν e39 of E 1∞ u40 ↦ u40 ; s38)
                        x27)
                   (case 1ν (from (upd (upd new with d28 ↦ d28 ◁ E ων ◀ new) with u29 ↦ u29 ; ᵛE 1∞ ())) of (s30, e31) ↦
                    case 1ν e31 of E 1∞ u32 ↦ u32 ; s30)) with u42 ↦
            u42 ; ᵛE 1∞ ())) of (s43, e44) ↦
       case 1ν e44 of E 1∞ u45 ↦ u45 ; s43)
    ∘ (→3 ◁∘ [])
    ∘ ((ᵛλx5 1ν ↦ upd x5 with d22 ↦ d22 ◀ ᵛ()) [])
    [case 1ν (ᵛInl (E ω∞ ())) of {
        Inl x7 ↦ case 1ν x7 of E ω∞ x9 ↦ new,
        Inr x8 ↦ x8 ; upd new with d13 ↦ d13}]
  typed: false
  basis: model
- id: type-0413
  command: |-
    (ᵛλx0 1ν ↦ x0 ; upd new with d16 ↦ d16 ◁∘ to ᵛ() ; ᵛ())
      (case 1ν (from (upd (upd new with d3 ↦ d3 ◀ ᵛ()) with u8 ↦ u8 ; ᵛE 1↑ ())) of (s9, e10) ↦
       case 1ν e10 of E 1∞ u11 ↦ u11 ; s9)
  typed: false
  basis: stuck
- id: type-0414
  command: |-
    upd (upd new with d1085 ↦
         (case 1ν (from (upd (upd new with d1178 ↦
                    d1178 ◁ (λx1122 1↑^2 ↦
                      case 1ν (case 1ν (from (upd (d1085 ◁∘
                                (upd new with d1099 ↦
                                   d1099 ◁∘
                                     (case 1ν (case 1ν (from (upd (upd new with d1090 ↦
                                            d1090 ◀ ᵛ((), ())) with u1095 ↦
                                            u1095 ; ᵛE 1∞ ())) of (s1096, e1097) ↦
                                         case 1ν e1097 of E 1∞ u1098 ↦ u1098 ; s1096) of (x1102, x1103) ↦
                                      upd new with d1104 ↦
                                        upd new with d1110 ↦
                                          d1110 ◀
                                            (case 1ν (from (upd (upd new with d1117 ↦
                                            d1117 ◁ Inr ◀
                                            (d1104 ◁∘ (x1103 ; upd new with d1109 ↦ d1109) ◁∘
                                            (x1102 ; to ᵛ()))) with u1118 ↦
                                            u1118 ; ᵛE 1∞ ())) of (s1119, e1120) ↦
                                            case 1ν e1120 of E 1∞ u1121 ↦ u1121 ; s1119)))) with u1134 ↦
                              u1134 ; ᵛE 1∞ ())) of (s1135, e1136) ↦
                         case 1ν e1136 of E 1∞ u1137 ↦ u1137 ; s1135) of {
                        Inl x1138 ↦ x1138 ;
                          case 1ν (from (upd (upd new with d1154 ↦
                                  case 1ν (d1154 ◁ (,)) of (d1152, d1153) ↦
                                  d1152 ◀
                                    (case 1ν (from (upd (upd new with d1147 ↦
                                            d1147 ◁ E 1ν ◀
                                            (case 1ν (from (upd (upd new with d1142 ↦
                                            d1142 ◁ E 1↑^2 ◀ x1122) with u1143 ↦
                                            u1143 ; ᵛE 1∞ ())) of (s1144, e1145) ↦
                                            case 1ν e1145 of E 1∞ u1146 ↦ u1146 ; s1144)) with u1148 ↦
                                          u1148 ; ᵛE 1∞ ())) of (s1149, e1150) ↦
                                     case 1ν e1150 of E 1∞ u1151 ↦ u1151 ; s1149) ;
                                  d1153 ◀ ᵛ()) with u1155 ↦
                               u1155 ; ᵛE 1∞ ())) of (s1156, e1157) ↦
                          case 1ν e1157 of E 1∞ u1158 ↦ u1158 ; s1156,
                        Inr x1139 ↦ x1139 ;
                        case 1ν (from (upd (upd new with d1173 ↦
                                case 1ν (d1173 ◁ (,)) of (d1171, d1172) ↦
                                d1171 ◀
                                  (case 1ν (from (upd (upd new with d1166 ↦
                                           d1166 ◁ E 1ν ◀
                                            (case 1ν (from (upd (upd new with d1161 ↦
                                            d1161 ◁ E 1↑^2 ◀ x1122) with u1162 ↦
                                            u1162 ; ᵛE 1∞ ())) of (s1163, e1164) ↦
                                            case 1ν e1164 of E 1∞ u1165 ↦ u1165 ; s1163)) with u1167 ↦
                                        u1167 ; ᵛE 1∞ ())) of (s1168, e1169) ↦
                                   case 1ν e1169 of E 1∞ u1170 ↦ u1170 ; s1168) ;
                                d1172 ◀ ᵛ()) with u1174 ↦
                             u1174 ; ᵛE 1∞ ())) of (s1175, e1176) ↦
                        case 1ν e1176 of E 1∞ u1177 ↦ u1177 ; s1175})) with u1179 ↦
                 u1179 ; ᵛE 1∞ ())) of (s1180, e1181) ↦
            case 1ν e1181 of E 1∞ u1182 ↦ u1182 ; s1180)
           ((ᵛλx1123 1ν ↦ case 1ν x1123 of E 1ν x1130 ↦ x1130)
             (case 1ν (from (upd (upd new with d1125 ↦ d1125 ◁ E 1ν ◀ (upd new with d1124 ↦ d1124)) with u1126 ↦
                   u1126 ; ᵛE 1∞ ())) of (s1127, e1128) ↦
              case 1ν e1128 of E 1∞ u1129 ↦ u1129 ; s1127))) with d1373 ↦
      case 1ν d1373 of (x1374, x1375) ↦
      case 1ν (from (upd (upd new with d1385 ↦
              case 1ν (d1385 ◁ (,)) of (d1383, d1384) ↦
              d1383 ◀
                (x1375 ;
                 case 1ν (from (upd (upd new with d1378 ↦
                         d1378 ◁ E 1↑ ◀
                           (upd new with d1185 ↦
                              (case 1ν (from (upd (upd new with d1366 ↦
                                         d1366 ◁ (λx1186 ω∞ ↦
                                           case 1ν (d1185 ◁ (,)) of (x1347, x1348) ↦
                                           x1348 ◀ ᵛ() ;
                                           case 1ν (x1347 ◁ (,)) of (x1355, x1356) ↦
                                           x1355 ◀ ᵛ() ; x1356 ◁ (λx1361 1ν ↦ x1361 ; ᵛ()))) with u1367 ↦
                                      u1367 ; ᵛE 1∞ ())) of (s1368, e1369) ↦
                                 case 1ν e1369 of E 1∞ u1370 ↦ u1370 ; s1368)
                                (upd new with d1187 ↦ d1187 ◁ Inr ◁ E ω↑))) with u1379 ↦
                      u1379 ; ᵛE 1∞ ())) of (s1380, e1381) ↦
                 case 1ν e1381 of E 1∞ u1382 ↦ u1382 ; s1380) ;
              d1384 ◀ x1374) with u1386 ↦
           u1386 ; ᵛE 1∞ ())) of (s1387, e1388) ↦
      case 1ν e1388 of E 1∞ u1389 ↦ u1389 ; s1387
  typed: true
  type: 1 ⋉ (!1↑ (((1 ⊗ (1 1ν⊸ 1)) ⊗ 1) ⋉ 1) ⊗ !1ν !1↑^2 (1 ⋉ ⌊1⌋1ν))
  basis: coq
- id: type-0415
  command: |-
    case 1ν (from (upd (upd new with d39 ↦
            d39 ◁ Inl ◀
              (case 1ν (from (upd (upd new with d34 ↦
                       d34 ◁ Inl ◀
                         (case 1ν (from (upd (upd (upd new with d2 ↦ d2 ◁ (,)) with d7 ↦
                                  case 1ν d7 of (x8, x9) ↦
                                  case 1ν (x9 ◁ (,)) of (x12, x13) ↦
                                  x8 ◀ ᵛ() ;
                                  x8 ◀ ᵛ() ;
                                  x13 ◀ ᵛ() ; x12 ◁∘ (upd new with d16 ↦ d16) ◁ (λx23 ων ↦ ᵛ())) with u30 ↦
                               u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
                          case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)) with u35 ↦
                    u35 ; ᵛE 1∞ ())) of (s36, e37) ↦
               case 1ν e37 of E 1∞ u38 ↦ u38 ; s36)) with u40 ↦
         u40 ; ᵛE 1∞ ())) of (s41, e42) ↦
    case 1ν e42 of E 1∞ u43 ↦ u43 ; s41
  typed: false
  basis: model
- id: type-0416
  command: |-
    case 1ν (from (upd (upd (case 1ν (from (upd (upd new with d1130 ↦
                     (case 1ν (from (upd (upd new with d1153 ↦
                                d1153 ◁ (λx1131 1∞ ↦
                                  case 1ν (from (upd (upd new with d1144 ↦ d1144 ◁∘ to (d1130 ◀ x1131)) with u1149 ↦
                                       u1149 ; ᵛE 1∞ ())) of (s1150, e1151) ↦
                                  case 1ν e1151 of E 1∞ u1152 ↦ u1152 ; s1150)) with u1154 ↦
                             u1154 ; ᵛE 1∞ ())) of (s1155, e1156) ↦
                        case 1ν e1156 of E 1∞ u1157 ↦ u1157 ; s1155)
                       ((ᵛλx1132 1ν ↦ upd x1132 with d1139 ↦ d1139) (upd new with d1133 ↦ d1133))) with u1160 ↦
                  u1160 ; ᵛE 1∞ ())) of (s1161, e1162) ↦
             case 1ν e1162 of E 1∞ u1163 ↦ u1163 ; s1161) with d1166 ↦
            (case 1ν (from (upd (upd new with d1177 ↦
                       d1177 ◁ (λx1167 1↑^2 ↦
                         d1166 ◁ Inr ◀
                           (case 1ν (from (upd (upd new with d1172 ↦ d1172 ◁ E 1↑ ◀ x1167) with u1173 ↦
                                 u1173 ; ᵛE 1∞ ())) of (s1174, e1175) ↦
                            case 1ν e1175 of E 1∞ u1176 ↦ u1176 ; s1174))) with u1178 ↦
                    u1178 ; ᵛE 1∞ ())) of (s1179, e1180) ↦
               case 1ν e1180 of E 1∞ u1181 ↦ u1181 ; s1179)
              (ᵛE 1ν ())) with u1184 ↦
         u1184 ; ᵛE 1∞ ())) of (s1185, e1186) ↦
    case 1ν e1186 of E 1∞ u1187 ↦ u1187 ; s1185
  typed: true
  type: 1 ⊕ !1↑ !1ν 1
  basis: coq
- id: type-0417
  command: |-
    []
    ∘ (case 1ν [] of (s93, e94) ↦ case 1ν e94 of E 1∞ u95 ↦ u95 ; s93)
    ∘ (from [])
    ∘ (upd [] with u92 ↦ u92 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s88, e89) ↦ case 1ν e89 of E 1∞ u90 ↦ u90 ; s88)
    ∘ (from [])
    ∘ (upd [] with u87 ↦ u87 ; ᵛE 1∞ ())
    ∘ op {9}⟨Inl □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (s83, e84) ↦ case 1ν e84 of E 1∞ u85 ↦ s83)
    ∘ (from [])
    ∘ (upd [] with u82 ↦ u82 ; ᵛE 1∞ ())
    ∘ op {14}⟨((), □14) ❟ []⟩
    ∘ (→14 ◀ [])
    ∘ op {16}⟨□16 ❟ []⟩
    ∘ (→16 ◀ [])
    ∘ (case 1ν [] of (s71, e72) ↦ case 1ν e72 of E 1∞ u73 ↦ u73 ; s71)
    ∘ (from [])
    ∘ (upd [] with u70 ↦ u70 ; ᵛE 1∞ ())
    ∘ op {}⟨{}⟨() ❟ ()⟩ ❟ []⟩
    ∘ (case 1ν [] of E 1ν x23 ↦
       (case 1ν (from (upd (upd x23 with d56 ↦ d56 ◁ (λx59 ω∞ ↦ x59)) with u62 ↦ u62 ; ᵛE 1∞ ())) of (s63, e64) ↦
          case 1ν e64 of E 1∞ u65 ↦ u65 ; s63)
         ᵛ())
    [ᵛE 1ν {26}⟨□26 ❟ →26⟩]
  typed: false
  basis: model
- id: type-0418
  command: |-
    []
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ (case 1ν [] of (s62, e63) ↦ case 1ν e63 of E 1∞ u64 ↦ u64 ; s62)
    ∘ (from [])
    ∘ (upd [] with u61 ↦ u61 ; ᵛE 1∞ ())
    ∘ op {11, 12}⟨(□11, □12) ❟ []⟩
    ∘ ([] ;
       →12 ◀
         (→7 ◀
            (case 1ν (from (upd (upd new with d34 ↦
                     d34 ◁ (λx26 1ν ↦
                       x26 ;
                       case 1ν (from (upd (upd new with d29 ↦ d29 ◁ E 1↑ ◀ {9}⟨□9 ❟ →9⟩) with u30 ↦
                            u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
                       case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)) with u35 ↦
                  u35 ; ᵛE 1∞ ())) of (s36, e37) ↦
             case 1ν e37 of E 1∞ u38 ↦ u38 ; s36) ;
          ᵛ()))
    ∘ (→11 ◀ [])
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s53, e54) ↦ case 1ν e54 of E 1∞ u55 ↦ u55 ; s53)
    ∘ (from [])
    ∘ (upd [] with u52 ↦ u52 ; ᵛE 1∞ ())
    ∘ op {16}⟨E 1ν □16 ❟ []⟩
    ∘ (→16 ◀ [])
    [to (ᵛE 1↑ ())]
  typed: true
  type: (1 1ν⊸ !1↑ (1 ⋉ ⌊1⌋1ν)) ⋉ ((1 ⋉ !1ν (!1↑ 1 ⋉ 1)) ⊗ 1)
  basis: coq
- id: type-0419
  command: |-
    []
    ∘ (case 1ν [] of (s81, e82) ↦ case 1ν e82 of E 1∞ u83 ↦ u83 ; s81)
    ∘ (from [])
    ∘ (upd [] with u80 ↦ u80 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inr □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of E 1ν x77 ↦ x77)
    ∘ (case 1ν [] of (s74, e75) ↦ case 1ν e75 of E 1∞ u76 ↦ u76 ; s74)
    ∘ (from [])
    ∘ (upd [] with u73 ↦ u73 ; ᵛE 1∞ ())
    ∘ op {11, 12}⟨E 1ν (□11, □12) ❟ []⟩
    [case 1ν (case 1ν (from (upd (upd new with d29 ↦
                 d29 ◁∘
                   (case 1ν (case 1ν (from (upd {}⟨E 1ν () ❟ ()⟩ with u17 ↦ u17 ; ᵛE 1∞ ())) of (s18, e19) ↦
                       case 1ν e19 of E 1∞ u20 ↦ u20 ; ᵛ()) of E 1ν x34 ↦
                    x34 ;
                    upd new with d38 ↦
                      d38 ◀
                        (case 1ν (from (upd (upd new with d43 ↦ d43 ◁ Inr ◀ (→12 ◀ ᵛ() ; ᵛ())) with u44 ↦
                              u44 ; ᵛE 1∞ ())) of (s45, e46) ↦
                         case 1ν e46 of E 1∞ u47 ↦ u47 ; s45))) with u52 ↦
              u52 ; ᵛE 1∞ ())) of (s53, e54) ↦
         case 1ν e54 of E 1∞ u55 ↦ u55 ; s53) of {
        Inl x58 ↦ →11 ◀ ᵛ() ; x58 ; ᵛ(),
        Inr x59 ↦ →11 ◀ ᵛ() ; x59}]
  typed: false
  basis: stuck
- id: type-0420
  command: |-
    upd new with d2 ↦
      case 1ν (from (upd (upd new with d7 ↦
              d7 ◁∘ (case 1ν (d2 ◁ (,)) of (x10, x11) ↦ x10 ◀ ᵛ() ; x11 ◀ ᵛ() ; upd new with d24 ↦ d24) ◁∘
                (upd new with d27 ↦ d27) ◀
                ᵛ() ;
              ᵛ()) with u34 ↦
           u34 ; ᵛE 1∞ ())) of (s35, e36) ↦
      case 1ν e36 of E 1∞ u37 ↦ u37 ; s35
  typed: true
  type: (1 ⊗ 1) ⋉ 1
  basis: coq
- id: type-0421
  command: |-
    []
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ (→7 ◁∘ [])
    ∘ op {9}⟨□9 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (s54, e55) ↦ case 1ν e55 of E 1∞ u56 ↦ u56 ; s54)
    ∘ (from [])
    ∘ (upd [] with u53 ↦ u53 ; ᵛE 1∞ ())
    ∘ op {13}⟨Inr □13 ❟ []⟩
    [→13 ◀ {}⟨{}⟨E 1↑ () ❟ ()⟩ ❟ ()⟩]
  typed: true
  type: (1 ⊕ ((!1↑ 1 ⋉ 1) ⋉ 1)) ⋉ 1
  basis: coq
- id: type-0422
  command: |-
    []
    ∘ (case 1ν [] of (s42, e43) ↦ case 1ν e43 of E 1∞ u44 ↦ u44 ; u44 ; s42)
    ∘ (from [])
    ∘ (upd [] with u41 ↦ u41 ; ᵛE 1∞ ())
    ∘ op {6}⟨(({}⟨() ❟ ()⟩, {1}⟨□1 ❟ →1⟩), □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ (case 1ν [] of (s35, e36) ↦ case 1ν e36 of E 1∞ u37 ↦ u37 ; s35)
    ∘ (from [])
    ∘ (upd [] with u34 ↦ u34 ; ᵛE 1∞ ())
    ∘ op {10, 11}⟨(□10, □11) ❟ []⟩
    ∘ ([] ; →11 ◀ to (ᵛλx27 1ν ↦ x27 ; ᵛλx30 1ν ↦ x30))
    ∘ (→10 ◀ [])
    ∘ ((ᵛλx13 1ν ↦ upd x13 with d24 ↦ case 1ν d24 of E 1ν x25 ↦ x25) [])
    [{19}⟨E 1ν □19 ❟ E 1ν →19⟩]
  typed: false
  basis: model
- id: type-0423
  command: upd new with d2 ↦ d2 ◁∘ (upd new with d5 ↦ d5) ◁ E 1∞
  typed: true
  type: '!1∞ 1 ⋉ ⌊1⌋1∞'
  basis: coq
- id: type-0424
  command: |-
    []
    ∘ (case 1ν [] of (s39, e40) ↦ case 1ν e40 of E 1∞ u41 ↦ u41 ; s39)
    ∘ (from [])
    ∘ (upd [] with u38 ↦ u38 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inl □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ ((ᵛλx36 1ν ↦ x36) [])
    ∘ (case 1ν [] of (s33, e34) ↦ case 1ν e34 of E 1∞ u35 ↦ u35 ; s33)
    ∘ (from [])
    ∘ (upd [] with u32 ↦ u32 ; ᵛE 1∞ ())
    ∘ op {}⟨Inl () ❟ []⟩
    ∘ (case 1ν [] of {Inl x28 ↦ x28, Inr x29 ↦ ᵛ()})
    ∘ (case 1ν [] of (s25, e26) ↦ case 1ν e26 of E 1∞ u27 ↦ u27 ; s25)
    ∘ (from [])
    ∘ (upd [] with u24 ↦ u24 ; ᵛE 1∞ ())
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ ([] ◀ ᵛ())
    ∘ ([] ◁∘ (upd new with d17 ↦ d17))
    [→7 ◁∘ (upd new with d12 ↦ d12) ◁ Inr]
  typed: false
  basis: model
- id: type-0425
  command: |-
    []
    ∘ ((ᵛλx0 1↑ ↦
            case 1ν (from (upd (upd new with d249 ↦
                    d249 ◁ E 1↑ ◀
                      (case 1ν (case 1ν (from (upd (upd x0 with d42 ↦
                                  case 1ν (from (upd (case 1ν (from (upd (upd d42 with d160 ↦
                                            case 1ν (case 1ν (from (upd (upd new with d163 ↦
                                            d163 ◁ Inr ◀ d160 ; ᵛ()) with u172 ↦
                                            u172 ; ᵛE 1∞ ())) of (s173, e174) ↦
                                            case 1ν e174 of E 1∞ u175 ↦ u175 ; s173) of {
                                            Inl x176 ↦ x176,
                                            Inr x177 ↦ case 1ν (case 1ν (from (upd (upd (upd (upd x177 with d191 ↦
                                            d191) with d194 ↦
                                            d194) with d197 ↦
                                            case 1ν d197 of {Inl x213 ↦ x213, Inr x214 ↦ x214 ◀ ᵛ()}) with u219 ↦
                                            u219 ; ᵛE 1∞ ())) of (s220, e221) ↦
                                            case 1ν e221 of E 1∞ u222 ↦ u222 ; s220) of {
                                            Inl x223 ↦ x223,
                                            Inr x224 ↦ x224 ; ᵛ()}}) with u229 ↦
                                            u229 ; ᵛE 1∞ ())) of (s230, e231) ↦
                                        case 1ν e231 of E 1∞ u232 ↦ u232 ; s230) with u235 ↦
                                       u235 ; ᵛE 1∞ ())) of (s236, e237) ↦
                                  case 1ν e237 of E 1∞ u238 ↦ u238 ; s236) with u241 ↦
                               u241 ; ᵛE 1∞ ())) of (s242, e243) ↦
                          case 1ν e243 of E 1∞ u244 ↦ u244 ; s242) of {
                         Inl x245 ↦ x245 ; ᵛ(),
                         Inr x246 ↦ x246})) with u250 ↦
                 u250 ; ᵛE 1∞ ())) of (s251, e252) ↦
            case 1ν e252 of E 1∞ u253 ↦ u253 ; s251)
         [])
    ∘ op {}⟨Inl () ❟ []⟩
    ∘ op {}⟨{}⟨() ❟ ()⟩ ❟ []⟩
    ∘ (upd [] with d39 ↦ d39)
    ∘ (upd [] with d32 ↦ d32)
    ∘ op {9}⟨Inr □9 ❟ []⟩
    ∘ (case 1ν [] of (s27, e28) ↦ case 1ν e28 of E 1∞ u29 ↦ u29 ; s27)
    ∘ (from [])
    ∘ (upd [] with u26 ↦ u26 ; ᵛE 1∞ ())
    ∘ op {7}⟨Inr □7 ❟ []⟩
    [→7 ◀ →9]
  typed: true
  type: '!1↑ 1'
  basis: coq
- id: type-0426
  command: |-
    []
    ∘ (case 1ν [] of (s45, e46) ↦ case 1∞ e46 of E 1∞ u47 ↦ u47 ; s45)
    ∘ (from [])
    ∘ (upd [] with u44 ↦ u44 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (upd [] with d42 ↦ d42)
    ∘ (upd [] with d39 ↦ d39)
    ∘ op {9, 10}⟨(□9, □10) ❟ []⟩
    ∘ (case 1ν [] of (s34, e35) ↦ case 1ν e35 of E 1∞ u36 ↦ u36 ; s34)
    ∘ (from [])
    ∘ (upd [] with u33 ↦ u33 ; ᵛE 1∞ ())
    ∘ op {15}⟨(Inr {21}⟨□21 ❟ →21⟩, □15) ❟ []⟩
    ∘ (→15 ◀ [])
    ∘ ([] ; →10 ◀ ᵛ())
    ∘ (→9 ◀ [])
    ∘ (upd [] with d15 ↦
         case 1ν (from (upd (upd new with d21 ↦ d21 ◁ (λx16 1ν ↦ x16 ; d15 ◀ ᵛ())) with u22 ↦
              u22 ; ᵛE 1∞ ())) of (s23, e24) ↦
         case 1ν e24 of E 1∞ u25 ↦ u25 ; s23)
    [new]
  typed: false
  basis: model
- id: type-0427
  command: |-
    upd new with d61 ↦
      d61 ◁∘
        (upd (upd new with d2 ↦
              case 1ν (from (upd (upd new with d56 ↦
                      d56 ◁ E 1ν ◀
                        (case 1ν (d2 ◁ (,)) of (x5, x6) ↦
                         (ᵛλx13 1ν ↦
                              (case ω∞ (from (upd (upd new with d51 ↦
                                         d51 ◁ (λx27 1∞ ↦
                                           case 1ν (from (upd (upd new with d46 ↦
                                            case 1ν (d46 ◁ (,)) of (d44, d45) ↦
                                            d44 ◀ ᵛ() ;
                                            d45 ◀
                                            ((case 1ν (from (upd x27 with u35 ↦ u35 ; ᵛE 1∞ ())) of (s36, e37) ↦
                                            case 1ν e37 of E 1∞ u38 ↦ u38 ; s36) ;
                                            x13 ◁ E 1ν ◁∘ (upd new with d43 ↦ d43))) with u47 ↦
                                            u47 ; ᵛE 1∞ ())) of (s48, e49) ↦
                                           case 1ν e49 of E 1∞ u50 ↦ u50 ; s48)) with u52 ↦
                                      u52 ; ᵛE 1∞ ())) of (s53, e54) ↦
                                 case 1ν e54 of E 1∞ u55 ↦ u55 ; s53)
                                (upd new with d28 ↦ d28 ◀ ᵛ()))
                           (x6 ◁ E 1ν ◀ ᵛ() ;
                            x5 ◁ E 1ν ◁ Inl ◁∘ (upd new with d16 ↦ d16) ◁∘ (upd new with d19 ↦ d19) ◁∘
                              (upd new with d22 ↦ d22)))) with u57 ↦
                   u57 ; ᵛE 1∞ ())) of (s58, e59) ↦
              case 1ν e59 of E 1∞ u60 ↦ u60 ; s58) with d66 ↦
           d66)
  typed: false
  basis: model
- id: type-0428
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ op {}⟨() ❟ []⟩
    ∘ (to [])
    ∘ (case 1ν [] of (s1937, e1938) ↦ case 1ν e1938 of E 1∞ u1939 ↦ u1939 ; s1937)
    ∘ (from [])
    ∘ (upd [] with u1936 ↦ u1936 ; ᵛE 1∞ ())
    ∘ op {9}⟨E 1↑ □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ (→3 ◁∘ [])
    ∘ ([] ; upd new with d1906 ↦ d1906 ◁∘ (upd new with d1909 ↦ d1909))
    ∘ (case 1ν [] of (s1901, e1902) ↦ case 1ν e1902 of E 1∞ u1903 ↦ u1903 ; s1901)
    ∘ (from [])
    ∘ (upd [] with u1900 ↦ u1900 ; ᵛE 1∞ ())
    ∘ op {11}⟨□11 ❟ []⟩
    ∘ ([] {13}⟨□13 ❟ →13⟩)
    ∘ (case 1ν [] of (s1889, e1890) ↦ case 1ν e1890 of E 1∞ u1891 ↦ u1891 ; s1889)
    ∘ (from [])
    ∘ (upd [] with u1888 ↦ u1888 ; ᵛE 1∞ ())
    ∘ op {13}⟨□13 ❟ []⟩
    [→13 ◁ (λx1885 ω∞ ↦ →11 ◁ ())]
  typed: true
  type: 1 ⋉ ((1 ⋉ (!1↑ ⌊1⌋1ν ⋉ 1)) ⋉ 1)
  basis: coq
- id: type-0429
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ ([] ;
       case 1ν (from (upd (upd new with d55 ↦
               case 1ν (d55 ◁ (,)) of (d53, d54) ↦
               d53 ◀
                 (case 1ν (from (upd (upd new with d48 ↦
                          case 1ν (d48 ◁ (,)) of (d46, d47) ↦
                          d46 ◀ ᵛ() ;
                          d47 ◀
                            (case 1ν (from (upd (upd new with d41 ↦
                                     case 1ν (d41 ◁ (,)) of (d39, d40) ↦
                                     d39 ◀
                                       (case 1ν (from (upd (upd new with d34 ↦ d34 ◁ E 1↑ ◀ →3) with u35 ↦
                                            u35 ; ᵛE 1∞ ())) of (s36, e37) ↦
                                        case 1ν e37 of E 1∞ u38 ↦ u38 ; s36) ;
                                     d40 ◀ ᵛ()) with u42 ↦
                                  u42 ; ᵛE 1∞ ())) of (s43, e44) ↦
                             case 1ν e44 of E 1∞ u45 ↦ u45 ; s43)) with u49 ↦
                       u49 ; ᵛE 1∞ ())) of (s50, e51) ↦
                  case 1ν e51 of E 1∞ u52 ↦ u52 ; s50) ;
               d53 ◀
                 (case 1ν (from (upd (upd new with d48 ↦
                          case 1ν (d48 ◁ (,)) of (d46, d47) ↦
                          d46 ◀ ᵛ() ;
                          d47 ◀
                            (case 1ν (from (upd (upd new with d41 ↦
                                     case 1ν (d41 ◁ (,)) of (d39, d40) ↦
                                     d39 ◀
                                       (case 1ν (from (upd (upd new with d34 ↦ d34 ◁ E 1↑ ◀ →3) with u35 ↦
                                            u35 ; ᵛE 1∞ ())) of (s36, e37) ↦
                                        case 1ν e37 of E 1∞ u38 ↦ u38 ; s36) ;
                                     d40 ◀ ᵛ()) with u42 ↦
                                  u42 ; ᵛE 1∞ ())) of (s43, e44) ↦
                             case 1ν e44 of E 1∞ u45 ↦ u45 ; s43)) with u49 ↦
                       u49 ; ᵛE 1∞ ())) of (s50, e51) ↦
                  case 1ν e51 of E 1∞ u52 ↦ u52 ; s50) ;
               d54 ◀ ᵛ()) with u56 ↦
            u56 ; ᵛE 1∞ ())) of (s57, e58) ↦
       case 1ν e58 of E 1∞ u59 ↦ u59 ; s57)
    ∘ (→5 ◀ [])
    [case 1ν (from (upd (upd new with d27 ↦
              d27 ◁ Inl ◀
                (case 1ν (from (upd (upd new with d22 ↦
                         d22 ◁ (λx14 1∞ ↦
                           x14 ;
                           case 1ν (from (upd (upd new with d17 ↦
                                   d17 ◁ E 1↑ ◀ (upd new with d2 ↦ d2 ◁ E 1ν)) with u18 ↦
                                u18 ; ᵛE 1∞ ())) of (s19, e20) ↦
                           case 1ν e20 of E 1∞ u21 ↦ u21 ; s19)) with u23 ↦
                      u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
                 case 1ν e25 of E 1∞ u26 ↦ u26 ; s24)) with u28 ↦
           u28 ; ᵛE 1∞ ())) of (s29, e30) ↦
      case 1ν e30 of E 1∞ u31 ↦ u31 ; s29]
  typed: false
  basis: model
- id: type-0430
  command: |-
    upd (upd new with d2 ↦
         d2 ◁∘
           (upd new with d7 ↦
              case 1ν (from (upd (upd new with d8 ↦ d8 ◁ E 1ν ◀ d7) with u9 ↦ u9 ; ᵛE 1∞ ())) of (s10, e11) ↦
              case 1ν e11 of E 1∞ u12 ↦ u12 ; s10)) with d15 ↦
      case 1ν d15 of E 1↑ x16 ↦ x16
  typed: false
  basis: stuck
- id: type-0431
  command: |-
    []
    ∘ op {5, 6}⟨(□5, □6) ❟ []⟩
    ∘ ([] ; →6)
    ∘ (→5 ◀ [])
    ∘ op {8}⟨□8 ❟ []⟩
    ∘ ([] ; upd new with d1143 ↦ d1143)
    ∘ (→8 ◀ [])
    ∘ op {10}⟨□10 ❟ []⟩
    ∘ (case 1ν [] of (s1136, e1137) ↦ case 1ν e1137 of E 1∞ u1138 ↦ u1138 ; s1136)
    ∘ (from [])
    ∘ (upd [] with u1135 ↦ u1135 ; ᵛE 1∞ ())
    ∘ op {15}⟨(→10, □15) ❟ []⟩
    ∘ (→15 ◀ [])
    ∘ (case 1ν [] of (s1129, e1130) ↦ case 1ν e1130 of E 1∞ u1131 ↦ u1131 ; s1129)
    [from (upd (upd new with d1127 ↦ ᵛ()) with u1128 ↦ u1128 ; ᵛE 1∞ ())]
  typed: false
  basis: stuck
- id: type-0432
  command: |-
    []
    ∘ (case 1ν [] of (s33, e34) ↦ case 1ν e34 of E 1∞ u35 ↦ u35 ; s33)
    ∘ (from [])
    ∘ (upd [] with u32 ↦ u32 ; ᵛE 1∞ ())
    ∘ op {5, 6}⟨(□5, □6) ❟ []⟩
    ∘ ([] ; →6 ◁ ())
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s23, e24) ↦ case 1ν e24 of E 1∞ u25 ↦ u25 ; s23)
    ∘ (from [])
    ∘ (upd [] with u22 ↦ ᵛE 1∞ ())
    ∘ op {8}⟨□8 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ ([] ◀ ᵛ())
    [→8 ◁∘ new ◁ Inr]
  typed: false
  basis: model
- id: type-0433
  command: |-
    (case 1ν (from (upd (upd new with d119 ↦
               d119 ◁ (λx41 1↑ ↦
                 case 1ν (case 1ν (from (upd (upd new with d2 ↦
                            (case 1ν (from (upd (upd new with d36 ↦
                                       d36 ◁ (λx3 1↑^2 ↦
                                         (case 1ν (from (upd (upd new with d31 ↦
                                            d31 ◁ (λx8 1ν ↦
                                            case 1ν x8 of E ω∞ x9 ↦
                                            case 1ν (d2 ◁ (,)) of (x13, x14) ↦
                                            x14 ◀
                                            (case 1ν (from (upd (upd new with d20 ↦
                                            d20 ◁ E 1↑ ◀ (upd x3 with d19 ↦ d19)) with u21 ↦
                                            u21 ; ᵛE 1∞ ())) of (s22, e23) ↦
                                            case 1ν e23 of E 1∞ u24 ↦ u24 ; s22) ;
                                            x13 ◀ ᵛ())) with u32 ↦
                                            u32 ; ᵛE 1∞ ())) of (s33, e34) ↦
                                            case 1ν e34 of E 1∞ u35 ↦ u35 ; s33)
                                           (ᵛE ω∞ ()))) with u37 ↦
                                    u37 ; ᵛE 1∞ ())) of (s38, e39) ↦
                               case 1ν e39 of E 1∞ u40 ↦ u40 ; s38)
                              ((ᵛλx4 1∞ ↦ case 1∞ x4 of E ω↑ x5 ↦ upd new with d7 ↦ d7) (ᵛE ω↑ ()))) with u58 ↦
                         u58 ; ᵛE 1∞ ())) of (s59, e60) ↦
                    case 1ν e60 of E 1∞ u61 ↦ u61 ; s59) of (x62, x63) ↦
                 x62 ;
                 case 1ν x63 of E 1↑ x66 ↦
                 case 1ν (from (upd (upd new with d114 ↦
                         case 1ν (d114 ◁ (,)) of (d112, d113) ↦
                         d112 ◀
                           (case 1ν (from (upd (upd new with d107 ↦
                                    case 1ν (d107 ◁ (,)) of (d105, d106) ↦
                                    d105 ◀ ᵛ() ;
                                    d106 ◀
                                      (case 1ν (from (upd (upd new with d100 ↦
                                            case 1ν (d100 ◁ (,)) of (d98, d99) ↦
                                            d98 ◀ ᵛ() ;
                                            d99 ◀
                                            (upd new with d68 ↦
                                            case 1ν (from (upd (upd new with d93 ↦
                                            case 1ν (d93 ◁ (,)) of (d91, d92) ↦
                                            d91 ◀
                                            (d68 ◁∘
                                            to (case 1ν (from (upd (upd new with d79 ↦
                                            d79 ◁ (λx71 1∞ ↦
                                            x71 ;
                                            case 1ν (from (upd (upd new with d74 ↦ d74 ◁ E 1↑ ◀ x66) with u75 ↦
                                            u75 ; ᵛE 1∞ ())) of (s76, e77) ↦
                                            case 1ν e77 of E 1∞ u78 ↦ u78 ; s76)) with u80 ↦
                                            u80 ; ᵛE 1∞ ())) of (s81, e82) ↦
                                            case 1ν e82 of E 1∞ u83 ↦ u83 ; s81) ;
                                            case 1ν (from (upd (upd new with d86 ↦ d86 ◁ E 1↑^2 ◀ x41) with u87 ↦
                                            u87 ; ᵛE 1∞ ())) of (s88, e89) ↦
                                            case 1ν e89 of E 1∞ u90 ↦ u90 ; s88) ;
                                            d92 ◀ ᵛ()) with u94 ↦
                                            u94 ; ᵛE 1∞ ())) of (s95, e96) ↦
                                            case 1ν e96 of E 1∞ u97 ↦ u97 ; s95)) with u101 ↦
                                            u101 ; ᵛE 1∞ ())) of (s102, e103) ↦
                                       case 1ν e103 of E 1∞ u104 ↦ u104 ; s102)) with u108 ↦
                                 u108 ; ᵛE 1∞ ())) of (s109, e110) ↦
                            case 1ν e110 of E 1∞ u111 ↦ u111 ; s109) ;
                         d113 ◀ ᵛ()) with u115 ↦
                      u115 ; ᵛE 1∞ ())) of (s116, e117) ↦
                 case 1ν e117 of E 1∞ u118 ↦ u118 ; s116)) with u120 ↦
            u120 ; ᵛE 1∞ ())) of (s121, e122) ↦
       case 1ν e122 of E 1∞ u123 ↦ u123 ; s121)
      (ᵛλx42 1↑ ↦
         case 1ν (from (upd (upd new with d51 ↦
                 d51 ◁ (λx43 1∞ ↦
                   x43 ;
                   case 1ν (from (upd (upd new with d46 ↦ d46 ◁ E 1↑ ◀ x42) with u47 ↦ u47 ; ᵛE 1∞ ())) of (s48, e49) ↦
                   case 1ν e49 of E 1∞ u50 ↦ u50 ; s48)) with u52 ↦
              u52 ; ᵛE 1∞ ())) of (s53, e54) ↦
         case 1ν e54 of E 1∞ u55 ↦ u55 ; s53)
  typed: true
  type: (1 ⊗ (1 ⊗ ((1 1∞⊸ !1↑ (1 ⋉ ⌊1⌋1ν)) ⋉ (!1↑^2 (1 1↑⊸ 1 1∞⊸ !1↑ 1) ⊗ 1)))) ⊗ 1
  basis: coq
- id: type-0434
  command: |-
    case 1ν (from (upd (upd new with d56 ↦
            d56 ◁ E 1↑^2 ◀
              (ᵛλx0 1↑ ↦
                   (ᵛλx10 1ν ↦
                        case 1ν x10 of E 1↑ x16 ↦
                        case 1ν (from (upd (upd new with d51 ↦
                                d51 ◁ (λx18 1↑ ↦
                                  case 1ν (from (upd (upd new with d46 ↦
                                          d46 ◁ (λx19 1ν ↦
                                            x19 ;
                                            case 1ν (from (upd (upd new with d41 ↦
                                            case 1ν (d41 ◁ (,)) of (d39, d40) ↦
                                            d39 ◀
                                            (case 1ν (from (upd (upd new with d22 ↦ d22 ◁ E 1↑ ◀ x16) with u23 ↦
                                            u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
                                            case 1ν e25 of E 1∞ u26 ↦ u26 ; s24) ;
                                            d40 ◀
                                            (case 1ν (from (upd (upd new with d34 ↦
                                            d34 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d29 ↦
                                            d29 ◁ E 1↑ ◀ (x18 ; ᵛ())) with u30 ↦
                                            u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
                                            case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)) with u35 ↦
                                            u35 ; ᵛE 1∞ ())) of (s36, e37) ↦
                                            case 1ν e37 of E 1∞ u38 ↦ u38 ; s36)) with u42 ↦
                                            u42 ; ᵛE 1∞ ())) of (s43, e44) ↦
                                            case 1ν e44 of E 1∞ u45 ↦ u45 ; s43)) with u47 ↦
                                       u47 ; ᵛE 1∞ ())) of (s48, e49) ↦
                                  case 1ν e49 of E 1∞ u50 ↦ u50 ; s48)) with u52 ↦
                             u52 ; ᵛE 1∞ ())) of (s53, e54) ↦
                        case 1ν e54 of E 1∞ u55 ↦ u55 ; s53)
                     (case 1ν (from (upd (upd new with d11 ↦ d11 ◁ E 1↑ ◀ x0) with u12 ↦ u12 ; ᵛE 1∞ ())) of (s13, e14) ↦
                      case 1ν e14 of E 1∞ u15 ↦ u15 ; s13))
                (ᵛλx1 ω∞ ↦
                   case 1ν (from (upd (upd new with d5 ↦ d5 ◁ (λx2 1ν ↦ x2 ; x1)) with u6 ↦
                        u6 ; ᵛE 1∞ ())) of (s7, e8) ↦
                   case 1ν e8 of E 1∞ u9 ↦ u9 ; s7)) with u57 ↦
         u57 ; ᵛE 1∞ ())) of (s58, e59) ↦
    case 1ν e59 of E 1ν u60 ↦ u60 ; s58
  typed: false
  basis: stuck
- id: type-0435
  command: |-
    []
    ∘ (case 1ν [] of (s1916, e1917) ↦ case 1ν e1917 of E ων u1918 ↦ u1918 ; s1916)
    ∘ (from [])
    ∘ (upd [] with u1915 ↦ u1915 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (upd [] with d1913 ↦ d1913)
    ∘ (upd [] with d1910 ↦ d1910)
    ∘ (upd [] with d1811 ↦
         upd (upd new with d1814 ↦ d1814 ◁∘ d1811) with d1822 ↦ upd d1822 with d1825 ↦ d1825 ᵛ())
    ∘ op {11}⟨(Inr □11,
          ᵛλx1745 ω↑ ↦
            case 1ν (from (upd (upd new with d1760 ↦
                    d1760 ◁ E 1ν ◀
                      (upd (upd new with d1748 ↦ d1748 ◁∘ (upd new with d1751 ↦ d1751)) with d1757 ↦
                         d1757 ◀ ᵛ())) with u1761 ↦
                 u1761 ; ᵛE 1∞ ())) of (s1762, e1763) ↦
            case 1ν e1763 of E 1∞ u1764 ↦ u1764 ; s1762) ❟ []⟩
    ∘ (case 1ν [] of (x1773, x1774) ↦
       upd new with d1775 ↦
         upd new with d1778 ↦
           case 1ν (from (upd (upd new with d1804 ↦
                   d1804 ◁ (λx1791 ω∞ ↦
                     d1778 ◀ (case 1ν (d1775 ◁ (,)) of (x1781, x1782) ↦ x1782 ◀ ᵛ() ; x1781 ◀ x1774) ;
                     case 1ν (from (upd (upd new with d1799 ↦
                             d1799 ◁ E 1ν ◀
                               (case 1ν (from (upd (upd new with d1794 ↦ d1794 ◁ E 1↑^2 ◀ x1773) with u1795 ↦
                                     u1795 ; ᵛE 1∞ ())) of (s1796, e1797) ↦
                                case 1ν e1797 of E 1∞ u1798 ↦ u1798 ; s1796)) with u1800 ↦
                          u1800 ; ᵛE 1∞ ())) of (s1801, e1802) ↦
                     case 1ν e1802 of E 1∞ u1803 ↦ u1803 ; s1801)) with u1805 ↦
                u1805 ; ᵛE 1∞ ())) of (s1806, e1807) ↦
           case 1ν e1807 of E 1∞ u1808 ↦ u1808 ; s1806)
    ∘ ([] ◁ (,))
    ∘ ([] ◁ E 1↑^2)
    [→11]
  typed: false
  basis: stuck
- id: type-0436
  command: |-
    []
    ∘ op {139}⟨□139 ❟ []⟩
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ (→139 ◀ [])
    ∘ (case 1ν [] of (s30, e31) ↦ case 1ν e31 of E 1∞ u32 ↦ u32 ; s30)
    ∘ (from [])
    ∘ (upd [] with u29 ↦ u29 ; ᵛE 1∞ ())
    ∘ op {31}⟨□31 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→31 ◁∘ [])
    ∘ (to [])
    ∘ ([] ◁ ())
    [→139]
  typed: false
  basis: model
- id: type-0437
  command: |-
    (ᵛλx0 1ν ↦ upd (upd new with d19 ↦ d19 ◁∘ (upd new with d22 ↦ d22)) with d25 ↦ d25 ◀ x0)
      (upd new with d1 ↦
         d1 ◀ ᵛ() ;
         case 1ν (from (upd (upd new with d4 ↦ d4 ◁ ()) with u9 ↦ u9 ; ᵛE 1∞ ())) of (s10, e11) ↦
         case 1ν e11 of E 1∞ u12 ↦ s10)
  typed: false
  basis: model
- id: type-0438
  command: |-
    []
    ∘ op {}⟨E 1ν {37}⟨□37 ❟ →37⟩ ❟ []⟩
    ∘ (case 1ν [] of (s24, e25) ↦ case 1ν e25 of E 1∞ u26 ↦ u26 ; s24)
    ∘ (from [])
    ∘ (upd [] with u23 ↦ u23 ; ᵛE 1∞ ())
    ∘ op {7}⟨E 1ν □7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ (case 1ν [] of (s19, e20) ↦ case 1ν u23 of E 1∞ u21 ↦ u21 ; s19)
    ∘ (from [])
    ∘ (upd [] with u18 ↦ u18 ; ᵛE 1∞ ())
    ∘ op {12}⟨(Inl ((), ()), □12) ❟ []⟩
    ∘ (→12 ◀ [])
    ∘ ([] ; ᵛ((), ()))
    [ᵛ()]
  typed: false
  basis: stuck
- id: type-0439
  command: |-
    []
    ∘ (upd [] with d68 ↦
         case 1ν d68 of (x69, x70) ↦ case 1ν (x70 (ᵛE 1ν ())) of (x115, x116) ↦ x69 ; x115 ; x116)
    ∘ op {12}⟨Inr □12 ❟ []⟩
    ∘ (case 1ν [] of (s63, e64) ↦ case 1ν e64 of E 1∞ u65 ↦ u65 ; s63)
    ∘ (from [])
    ∘ (upd [] with u62 ↦ u62 ; ᵛE 1∞ ())
    ∘ op {8}⟨((), □8) ❟ []⟩
    ∘ (→8 ◀ [])
    ∘ (case 1ν [] of (s56, e57) ↦ case 1ν e57 of E 1∞ u58 ↦ u58 ; s56)
    ∘ (from [])
    ∘ (upd [] with u55 ↦ u55 ; ᵛE 1∞ ())
    ∘ (upd [] with d49 ↦ d49 ◁ (λx52 ω↑ ↦ ᵛ((), ())))
    ∘ op {10}⟨□10 ❟ []⟩
    ∘ (case 1ν [] of E 1ν x45 ↦ x45)
    ∘ ([] ◁∘
         (upd new with d39 ↦
            case 1ν (from (upd (upd new with d40 ↦ d40 ◁ E 1ν ◀ d39) with u41 ↦ u41 ; ᵛE 1∞ ())) of (s42, e43) ↦
            case 1ν e43 of E 1∞ u44 ↦ u44 ; s42))
    ∘ (→10 ◁∘ [])
    ∘ (case 1ν [] of (x15, x16) ↦ x16 ◀ ᵛ() ; x15 ◁∘ (ᵛ() ; upd new with d21 ↦ d21) ◀ ᵛ() ; new)
    ∘ ([] ◁ (,))
    [→12]
  typed: true
  type: (1 ⊕ (1 ⊗ 1)) ⋉ 1
  basis: coq
- id: type-0440
  command: |-
    []
    ∘ (case 1ν [] of (s217, e218) ↦ case 1ν e218 of E 1∞ u219 ↦ u219 ; s217)
    ∘ (from [])
    ∘ (upd [] with u216 ↦ u216 ; ᵛE 1∞ ())
    ∘ op {6}⟨(E 1∞ {1}⟨□1 ❟ →1⟩, □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ (case 1ν [] of (s210, e211) ↦ case 1ν e211 of E 1∞ u212 ↦ u212 ; s210)
    ∘ (from [])
    ∘ (upd [] with u209 ↦ u209 ; ᵛE 1∞ ())
    ∘ op {}⟨() ❟ []⟩
    ∘ ((case 1ν (from (upd (upd new with d197 ↦
                  d197 ◁ (λx32 1∞ ↦
                    (case 1ν (from (upd x32 with u174 ↦ u174 ; ᵛE 1∞ ())) of (s175, e176) ↦
                     case 1ν e176 of E 1∞ u177 ↦ u177 ; s175) ;
                    (case 1ν (from (upd (upd new with d180 ↦
                               d180 ◀
                                 (ᵛλx24 1ν ↦
                                    x24 ;
                                    case 1ν (from (upd {}⟨() ❟ ()⟩ with u20 ↦ u20 ; ᵛE 1∞ ())) of (s21, e22) ↦
                                    case 1ν e22 of E 1∞ u23 ↦ u23 ; s21)) with u187 ↦
                            u187 ; ᵛE 1∞ ())) of (s188, e189) ↦
                       case 1ν e189 of E 1∞ u190 ↦ u190 ; s188)
                      ᵛ() ;
                    ᵛ())) with u198 ↦
               s175 ; ᵛE 1∞ ())) of (s199, e200) ↦
          case 1ν e200 of E 1∞ u201 ↦ u201 ; s199)
         [])
    [{}⟨() ❟ ()⟩]
  typed: false
  basis: stuck
- id: type-0441
  command: |-
    []
    ∘ (case 1ν [] of (s81, e82) ↦ case 1↑ e82 of E 1∞ u83 ↦ u83 ; s81)
    ∘ (from [])
    ∘ (upd [] with u80 ↦ u80 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inr □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of E 1ν x77 ↦ x77)
    ∘ (case 1ν [] of (s74, e75) ↦ case 1ν e75 of E 1∞ u76 ↦ u76 ; s74)
    ∘ (from [])
    ∘ (upd [] with u73 ↦ u73 ; ᵛE 1∞ ())
    ∘ op {11, 12}⟨E 1ν (□11, □12) ❟ []⟩
    [case 1ν (case 1ν (from (upd (upd new with d29 ↦
                 d29 ◁∘
                   (case 1ν (case 1ν (from (upd {}⟨E 1ν () ❟ ()⟩ with u17 ↦ u17 ; ᵛE 1∞ ())) of (s18, e19) ↦
                       case 1ν e19 of E 1∞ u20 ↦ u20 ; s18) of E 1ν x34 ↦
                    x34 ;
                    upd new with d38 ↦
                      d38 ◀
                        (case 1ν (from (upd (upd new with d43 ↦ d43 ◁ Inr ◀ (→12 ◀ ᵛ() ; ᵛ())) with u44 ↦
                              u44 ; ᵛE 1∞ ())) of (s45, e46) ↦
                         case 1ν e46 of E 1∞ u47 ↦ u47 ; s45))) with u52 ↦
              u52 ; ᵛE 1∞ ())) of (s53, e54) ↦
         case 1ν e54 of E 1∞ u55 ↦ u55 ; s53) of {
        Inl x58 ↦ →11 ◀ ᵛ() ; x58 ; ᵛ(),
        Inr x59 ↦ →11 ◀ ᵛ() ; x59}]
  typed: false
  basis: model
- id: type-0442
  command: |-
    (ᵛλx0 1∞ ↦
         upd (upd (case 1ν (from (upd x0 with u24 ↦ u24 ; ᵛE 1∞ ())) of (s25, e26) ↦
               case 1ν e26 of E 1∞ u27 ↦ u27 ; s25) with d30 ↦
              upd new with d33 ↦ d33 ◁ E 1ν ◀ d30 ; ᵛ()) with d45 ↦
           case 1ν (case 1ν (from (upd d45 with u48 ↦ u48 ; ᵛE 1∞ ())) of (s49, e50) ↦
              case 1ν e50 of E 1∞ u51 ↦ u51 ; s49) of E 1ν x52 ↦
           x52)
      (to ((ᵛλx1 1ν ↦ upd x1 with d21 ↦ d21)
        ((ᵛλx2 1↑ ↦
             upd new with d3 ↦
               case 1ν (from (upd (upd new with d14 ↦
                       d14 ◁ (λx4 1↑ ↦
                         d3 ◀
                           (x4 ;
                            case 1ν (from (upd (upd new with d9 ↦ d9 ◁ E 1↑ ◀ x2) with u10 ↦
                                 u10 ; ᵛE 1∞ ())) of (s11, e12) ↦
                            case 1ν e12 of E 1∞ u13 ↦ u13 ; s11))) with u15 ↦
                    u15 ; ᵛE 1∞ ())) of (s16, e17) ↦
               case 1ν e17 of E 1∞ u18 ↦ u18 ; s16)
          ᵛ((), ()))))
  typed: true
  type: '!1↑ (1 ⊗ 1) ⋉ (1 1↑⊸ 1)'
  basis: coq
- id: type-0443
  command: |-
    []
    ∘ op {}⟨() ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (case 1ν [] of (s45, e46) ↦ case 1ν e46 of E 1∞ u47 ↦ u47 ; s45)
    ∘ (from [])
    ∘ (upd [] with u44 ↦ u44 ; ᵛE 1∞ ())
    ∘ (upd [] with d29 ↦
         case 1ν d29 of (x30, x31) ↦
         case 1ν x30 of (x32, x33) ↦ x32 ; case 1ν x33 of E 1↑ x36 ↦ x31 ◀ x36)
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ (case 1ν [] of (s24, e25) ↦ case 1ν e25 of E 1∞ u26 ↦ u26 ; s24)
    ∘ (from [])
    ∘ (upd [] with u23 ↦ u23 ; ᵛE 1∞ ())
    ∘ op {9, 10}⟨(□9, □10) ❟ []⟩
    ∘ ([] ; →10 ◀ →5)
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (s17, e18) ↦ case 1ν e18 of E 1∞ u19 ↦ u19 ; s17)
    ∘ (from [])
    ∘ (upd [] with u16 ↦ u16 ; ᵛE 1∞ ())
    ∘ op {15}⟨((), □15) ❟ []⟩
    ∘ (→15 ◀ [])
    ∘ (case 1ν [] of (s10, e11) ↦ case 1∞ e11 of E 1∞ u12 ↦ u12 ; s10)
    ∘ (from [])
    ∘ (upd [] with u9 ↦ u9 ; ᵛE 1∞ ())
    ∘ op {19}⟨E 1↑ □19 ❟ []⟩
    ∘ (→19 ◀ [])
    [ᵛ()]
  typed: false
  basis: model
- id: type-0444
  command: |-
    []
    ∘ (case 1ν [] of (s53, e54) ↦ case 1ν e54 of E 1∞ u55 ↦ u55 ; s53)
    ∘ (from [])
    ∘ (upd [] with u52 ↦ u52 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inl □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ ([] ; upd new with d48 ↦ d48)
    ∘ (case 1ν [] of (s43, e44) ↦ case 1ν e44 of E 1∞ u45 ↦ u45 ; s43)
    ∘ (from [])
    ∘ (upd [] with u42 ↦ u42 ; ᵛE 1∞ ())
    ∘ op {}⟨() ❟ []⟩
    ∘ ([] ;
       (case 1ν (from (upd {}⟨ᵛλx7 1ν ↦ x7 ❟ ()⟩ with u25 ↦ u25 ; ᵛE 1∞ ())) of (s26, e27) ↦
          case 1ν e27 of E 1∞ u28 ↦ u28 ; s26)
         ᵛ() ;
       ᵛ())
    ∘ (case 1ν [] of (s20, e21) ↦ case ων e21 of E 1∞ u22 ↦ u22 ; s20)
    ∘ (from [])
    ∘ (upd [] with u19 ↦ u19 ; ᵛE 1∞ ())
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ (→7 ◁∘ [])
    [to ᵛ()]
  typed: false
  basis: model
- id: type-0445
  command: |-
    []
    ∘ (case 1ν [] of (s95, e96) ↦ case 1ν e96 of E 1∞ u97 ↦ u97 ; s95)
    ∘ (from [])
    ∘ (upd [] with u94 ↦ u94 ; ᵛE 1∞ ())
    ∘ op {5}⟨E ω↑ □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ ((case 1ν (from (upd (upd new with d88 ↦
                  d88 ◁ (λx73 1ν ↦
                    (case 1ν (from (upd (upd new with d70 ↦ d70 ◁ ()) with u82 ↦ u82 ; ᵛE 1∞ ())) of (s83, e84) ↦
                     case 1ν e84 of E 1∞ u85 ↦ u85 ; s83) ;
                    case 1ν (from (upd x73 with u76 ↦ u76 ; ᵛE 1∞ ())) of (s77, e78) ↦
                    case 1ν e78 of E 1∞ u79 ↦ u79 ; s77)) with u89 ↦
               u89 ; ᵛE 1∞ ())) of (s90, e91) ↦
          case 1ν e91 of E 1∞ u92 ↦ s90)
         [])
    ∘ op {}⟨({}⟨((), ()) ❟ ()⟩, {}⟨() ❟ ()⟩) ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (case 1ν [] of (s63, e64) ↦ case 1ν e64 of E 1∞ u65 ↦ u65 ; s63)
    ∘ (from [])
    ∘ (upd [] with u62 ↦ u62 ; ᵛE 1∞ ())
    ∘ op {15}⟨□15 ❟ []⟩
    ∘ ([] ◀ ᵛ())
    [(ᵛλx39 1ν ↦ x39 ; →15) ᵛ()]
  typed: false
  basis: model
- id: type-0446
  command: |-
    []
    ∘ (case 1ν [] of (s1896, e1897) ↦ case 1ν e1897 of E 1∞ u1898 ↦ u1898 ; s1896)
    ∘ (from [])
    ∘ (upd [] with u1895 ↦ u1895 ; ᵛE 1∞ ())
    ∘ op {27}⟨□27 ❟ []⟩
    ∘ (case 1ν [] of (s1890, e1891) ↦ case 1ν e1891 of E 1∞ u1892 ↦ u1892 ; s1890)
    ∘ (from [])
    ∘ (upd [] with u1889 ↦ u1889 ; ᵛE 1∞ ())
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ (case 1ν [] of E 1↑ x1881 ↦ →5 ◀ (x1881 ◀ ᵛ()))
    ∘ (case 1ν [] of (s1878, e1879) ↦ case 1ν e1879 of E 1∞ u1880 ↦ u1880 ; s1878)
    ∘ (from [])
    ∘ (upd [] with u1877 ↦ u1877 ; ᵛE 1∞ ())
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ (case 1ν [] of (s1872, e1873) ↦ case 1ν e1873 of E 1∞ u1874 ↦ u1874 ; s1872)
    ∘ (from [])
    ∘ (upd [] with u1871 ↦ u1871 ; ᵛE 1∞ ())
    ∘ op {11}⟨E 1↑ □11 ❟ []⟩
    [→11 ◀ →27]
  typed: true
  type: '1'
  basis: coq
- id: type-0447
  command: |-
    []
    ∘ (case 1ν [] of (s77, e78) ↦ case 1ν e78 of E 1∞ u79 ↦ u79 ; s77)
    ∘ (from [])
    ∘ (upd [] with u76 ↦ u76 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1↑ □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s72, e73) ↦ case 1ν e73 of E 1∞ u74 ↦ u74 ; s72)
    ∘ (from [])
    ∘ (upd [] with u71 ↦ u71 ; ᵛE 1∞ ())
    ∘ op {9}⟨Inr □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (s67, e68) ↦ case 1ν e68 of E 1∞ u69 ↦ u69 ; s67)
    ∘ (from [])
    ∘ (upd [] with u66 ↦ u66 ; ᵛE 1∞ ())
    ∘ op {13}⟨E 1ν □13 ❟ []⟩
    ∘ (→13 ◀ [])
    ∘ (upd [] with d64 ↦ d64)
    ∘ op {15}⟨□15 ❟ []⟩
    ∘ op {17}⟨□17 ❟ []⟩
    ∘ ([] ;
       case 1ν (from (upd (upd new with d25 ↦
               d25 ◁ E 1↑ ◀
                 (→15 ◀ (upd new with d7 ↦ case 1ν (d7 ◁ (,)) of (x10, x11) ↦ x10 ◀ ᵛ() ; x11 ◀ ᵛ()))) with u26 ↦
            u26 ; ᵛE 1∞ ())) of (s27, e28) ↦
       case 1ν e28 of E 1∞ u29 ↦ u29 ; s27)
    [→17 ◁ ()]
  typed: true
  type: '!1↑ (1 ⊕ !1ν (((1 ⊗ 1) ⋉ 1) ⋉ (1 ⋉ !1↑ 1)))'
  basis: coq
- id: type-0448
  command: |-
    []
    ∘ (case 1ν [] of (s55, e56) ↦ case 1ν e56 of E 1∞ u57 ↦ u57 ; s55)
    ∘ (from [])
    ∘ (upd [] with u54 ↦ u54 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ ([] ;
       (ᵛλx43 ω∞ ↦ case 1ν x43 of E 1∞ x49 ↦ case 1ν x49 of E 1ν x51 ↦ x51)
         (case 1ν (from (upd (upd new with d44 ↦ d44 ◁ E 1∞ ◀ ᵛE 1ν (E 1↑ ())) with u45 ↦
               u45 ; ᵛE 1∞ ())) of (s46, e47) ↦
          case 1ν e47 of E 1∞ u48 ↦ u48 ; s46))
    ∘ (case 1ν [] of (s38, e39) ↦ case 1ν e39 of E 1∞ u40 ↦ u40 ; s38)
    ∘ (from [])
    ∘ (upd [] with u37 ↦ u37 ; ᵛE 1∞ ())
    ∘ op {}⟨() ❟ []⟩
    [case 1ν (ᵛInl ()) of {Inl x33 ↦ x33, Inr x34 ↦ x34}]
  typed: true
  type: '!1ν !1↑ 1'
  basis: coq
- id: type-0449
  command: |-
    []
    ∘ (case 1ν [] of (s77, e78) ↦ case 1ν e78 of E 1∞ u79 ↦ u79 ; s77)
    ∘ (from [])
    ∘ (upd [] with u76 ↦ u76 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1↑ □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s72, e73) ↦ case 1ν e73 of E 1∞ u74 ↦ u74 ; s72)
    ∘ (from [])
    ∘ (upd [] with u71 ↦ u71 ; ᵛE 1∞ ())
    ∘ op {9}⟨Inr □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (s67, e68) ↦ case 1ν e68 of E 1∞ u69 ↦ u69 ; s67)
    ∘ (from [])
    ∘ (upd [] with u66 ↦ u66 ; ᵛE 1∞ ())
    ∘ op {13}⟨E 1↑ □13 ❟ []⟩
    ∘ (→13 ◀ [])
    ∘ (upd [] with d64 ↦ d64)
    ∘ op {15}⟨□15 ❟ []⟩
    ∘ op {17}⟨□17 ❟ []⟩
    ∘ ([] ;
       case 1ν (from (upd (upd new with d25 ↦
               d25 ◁ E 1↑ ◀
                 (→15 ◀ (upd new with d7 ↦ case 1ν (d7 ◁ (,)) of (x10, x11) ↦ x10 ◀ ᵛ() ; x11 ◀ ᵛ()))) with u26 ↦
            u26 ; ᵛE 1∞ ())) of (s27, e28) ↦
       case 1ν e28 of E 1∞ u29 ↦ u29 ; s27)
    [→17 ◁ ()]
  typed: true
  type: '!1↑ (1 ⊕ !1↑ (((1 ⊗ 1) ⋉ 1) ⋉ (1 ⋉ !1↑ 1)))'
  basis: coq
- id: type-0450
  command: upd new with d2 ↦ d2 ◀ (upd new with d5 ↦ d5)
  typed: true
  type: (1 ⋉ ⌊1⌋1ν) ⋉ 1
  basis: coq
- id: type-0451
  command: |-
    []
    ∘ (case 1ν [] of (s58, e59) ↦ case 1ν e59 of E 1∞ u60 ↦ u60 ; s58)
    ∘ (from [])
    ∘ (upd [] with u57 ↦ u57 ; ᵛE 1∞ ())
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→3 ◀ [])
    ∘ op {}⟨Inl (Inl ((), ())) ❟ []⟩
    ∘ (case 1ν [] of (s45, e46) ↦ case 1ν e46 of E 1∞ u47 ↦ u47 ; s45)
    ∘ (from [])
    ∘ (upd [] with u44 ↦ u44 ; ᵛE 1∞ ())
    ∘ op {9}⟨E 1ν □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ op {11}⟨□11 ❟ []⟩
    ∘ (→11 ◁∘ [])
    ∘ (case 1ν [] of {Inl x34 ↦ x34, Inr x35 ↦ upd new with d38 ↦ d38 ◀ (x35 ᵛ() ; ᵛ())})
    ∘ (case 1ν [] of (s26, e27) ↦ case 1ν e27 of E 1∞ u28 ↦ u28 ; s26)
    ∘ (from [])
    ∘ (upd [] with u25 ↦ u25 ; ᵛE 1∞ ())
    ∘ op {13}⟨□13 ❟ []⟩
    ∘ ([] ; ᵛ())
    [→13 ◁ Inr ◁∘ (ᵛλx12 ω∞ ↦ x12) (upd new with d13 ↦ d13) ◁ (λx16 1ν ↦ x16)]
  typed: true
  type: (((1 ⊗ 1) ⊕ 1) ⊕ 1) ⋉ !1ν (1 ⋉ 1)
  basis: coq
- id: type-0452
  command: |-
    (ᵛλx0 1ν ↦
         case 1ν x0 of E 1↑ x7 ↦
         (ᵛλx9 1ν ↦
              case 1ν (from (upd (upd new with d15 ↦ d15 ◁ Inl ◀ x9) with u16 ↦ u16 ; ᵛE 1∞ ())) of (s17, e18) ↦
              case 1ν e18 of E 1∞ u19 ↦ u19 ; s17)
           (case 1ν (from (upd (upd new with d10 ↦ d10 ◁ E 1↑ ◀ x7) with u11 ↦ u11 ; ᵛE 1∞ ())) of (s12, e13) ↦
            case 1ν e13 of E 1∞ u14 ↦ u14 ; s12))
      ((ᵛλx1 ω↑ ↦
           case 1ν (from (upd (upd new with d2 ↦ d2 ◁ E 1↑ ◀ x1) with u3 ↦ u3 ; ᵛE 1∞ ())) of (s4, e5) ↦
           case 1ν e5 of E 1∞ u6 ↦ u6 ; s4)
        (ᵛInl (Inl ())))
  typed: true
  type: '!1↑ ((1 ⊕ 1) ⊕ 1) ⊕ 1'
  basis: coq
- id: type-0453
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ (case 1ν [] of (s25, e26) ↦ case 1ν e26 of E 1∞ u27 ↦ u27 ; s25)
    ∘ (from [])
    ∘ (upd [] with u24 ↦ u24 ; ᵛE 1∞ ())
    ∘ op {9, 10}⟨(□9, □10) ❟ []⟩
    ∘ ([] ; →10 ◀ →5)
    ∘ (→9 ◀ [])
    ∘ (to [])
    ∘ (case 1ν [] of (s18, e19) ↦ case 1ν e19 of E 1∞ u20 ↦ u20 ; s18)
    ∘ (from [])
    ∘ (upd [] with u17 ↦ u17 ; ᵛE 1ν ())
    ∘ op {12}⟨□12 ❟ []⟩
    ∘ ([] ◀
         (case 1ν (from (upd (upd new with d11 ↦
                  d11 ◁ E 1↑ ◀
                    (case 1ν (from (upd (upd new with d6 ↦ d6 ◁ Inl ◀ →3) with u7 ↦ u7 ; ᵛE 1∞ ())) of (s8, e9) ↦
                     case 1ν e9 of E 1∞ u10 ↦ u10 ; s8)) with u12 ↦
               u12 ; ᵛE 1∞ ())) of (s13, e14) ↦
          case 1ν e14 of E 1∞ u15 ↦ u15 ; s13))
    [→12 ◁ Inl]
  typed: false
  basis: stuck
- id: type-0454
  command: |-
    []
    ∘ op {}⟨{}⟨ᵛλx10 1↑ ↦
            case 1ν (from (upd (upd new with d38 ↦
                    d38 ◁ (λx11 1ν ↦
                      x11 ;
                      upd new with d14 ↦
                        d14 ◀
                          (case 1ν (from (upd (upd new with d33 ↦
                                   case 1ν (d33 ◁ (,)) of (d31, d32) ↦
                                   d31 ◀ ᵛ() ;
                                   d32 ◀
                                     (case 1ν (from (upd (upd new with d26 ↦
                                            case 1ν (d26 ◁ (,)) of (d24, d25) ↦
                                            d24 ◀ ᵛ() ;
                                            d25 ◀
                                            to (case 1ν (from (upd (upd new with d19 ↦
                                            d19 ◁ E 1↑ ◀ (x10 ; ᵛ())) with u20 ↦
                                            u20 ; ᵛE 1∞ ())) of (s21, e22) ↦
                                            case 1ν e22 of E 1∞ u23 ↦ u23 ; s21)) with u27 ↦
                                           u27 ; ᵛE 1∞ ())) of (s28, e29) ↦
                                      case 1ν e29 of E 1∞ u30 ↦ u30 ; s28)) with u34 ↦
                                u34 ; ᵛE 1∞ ())) of (s35, e36) ↦
                           case 1ν e36 of E 1∞ u37 ↦ u37 ; s35))) with u39 ↦
                 u39 ; ᵛE 1∞ ())) of (s40, e41) ↦
            case 1ν e41 of E 1∞ u42 ↦ u42 ; s40 ❟
          ()⟩ ❟ []⟩
    ∘ (case 1ν [] of (s73, e74) ↦ case 1ν e74 of E 1∞ u75 ↦ u75 ; s73)
    ∘ (from [])
    ∘ op {}⟨E 1ν {7}⟨□7 ❟ (→7, E 1↑^3 {18}⟨□18 ❟ →18⟩)⟩ ❟ []⟩
    [ᵛ() ; ᵛE 1∞ ()]
  typed: true
  type: ((1 1↑⊸ 1 1ν⊸ (1 ⊗ (1 ⊗ (!1↑ 1 ⋉ 1))) ⋉ 1) ⋉ 1) ⋉ !1ν (1 ⋉ (⌊1⌋1ν ⊗ !1↑^3 (1 ⋉ ⌊1⌋1ν)))
  basis: coq
- id: type-0455
  command: |-
    (ᵛλx0 ω∞ ↦
         case 1ν (from (upd (upd new with d3 ↦ d3 ◁ E 1ν ◀ x0) with u4 ↦ u4 ; ᵛE 1∞ ())) of (s5, e6) ↦
         case 1ν e6 of E 1∞ u7 ↦ u7 ; s5)
      ((ᵛλx1 ω↑ ↦ ᵛ((), ())) (upd new with d2 ↦ d2))
  typed: true
  type: '!1ν (1 ⊗ 1)'
  basis: coq
- id: type-0456
  command: |-
    []
    ∘ (case 1ν [] of (x82, x83) ↦
       x82 ;
       x83 ;
       (ᵛλx88 1∞ ↦ x88)
         (case 1ν (from (upd (upd new with d89 ↦ d89 ◁ Inl ◀ ᵛ()) with u90 ↦ u90 ; ᵛE 1∞ ())) of (s91, e92) ↦
          case 1ν e92 of E 1∞ u93 ↦ u93 ; s91))
    ∘ (case 1ν [] of (s79, e80) ↦ case 1ν e80 of E 1∞ u81 ↦ u81 ; s79)
    ∘ (from [])
    ∘ (upd [] with u78 ↦ u78 ; ᵛE 1∞ ())
    ∘ op {5}⟨(□5, ()) ❟ []⟩
    [case 1ν (ᵛInl ()) of {
        Inl x56 ↦ case 1ν ᵛ((), ()) of (x58, x59) ↦
          x56 ; x58 ; x59 ; →5 ◁∘ (upd new with d41 ↦ d41 ◀ ᵛ()),
        Inr x57 ↦ x56 ;
        case 1ν ᵛ((), ()) of (x68, x69) ↦ x69 ; x68 ; →5 ◁∘ (upd new with d41 ↦ d41 ◀ ᵛ()) ; ᵛ()}]
  typed: false
  basis: model
- id: type-0457
  command: |-
    []
    ∘ (case 1ν [] of (s1082, e1083) ↦ case 1ν e1083 of E 1∞ u1084 ↦ u1084 ; s1082)
    ∘ (from [])
    ∘ (upd [] with u1081 ↦ u1081 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1↑ □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (upd [] with d1073 ↦
         case 1ν (from (upd d1073 with u1076 ↦ u1076 ; ᵛE 1∞ ())) of (s1077, e1078) ↦
         case 1ν e1078 of E 1∞ u1079 ↦ u1079 ; s1077)
    ∘ (upd [] with d1062 ↦
         (case 1ν (from (upd (upd new with d1066 ↦
                    d1066 ◁ (λx1063 ων ↦ case ων x1063 of E 1ν x1064 ↦ ᵛ())) with u1067 ↦
                 u1067 ; ᵛE 1∞ ())) of (s1068, e1069) ↦
            case 1ν e1069 of E 1∞ u1070 ↦ u1070 ; s1068)
           (ᵛE 1ν ((), ())))
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ op {9}⟨□9 ❟ []⟩
    ∘ (→9 ◁∘ [])
    ∘ op {19}⟨((), E 1ν (E 1ν →7, □19)) ❟ []⟩
    ∘ ([] ◀ ᵛ())
    [→19 ◁∘ new]
  typed: false
  basis: stuck
- id: type-0458
  command: |-
    []
    ∘ (upd [] with d96 ↦ upd {3}⟨□3 ❟ →3⟩ with d99 ↦ ᵛ())
    ∘ op {15, 16}⟨(□15, □16) ❟ []⟩
    ∘ op {7, 8}⟨(□7, □8) ❟ []⟩
    ∘ (case 1ν [] of (s76, e77) ↦ case 1ν e77 of E 1∞ u78 ↦ u78 ; s76)
    ∘ (from [])
    ∘ (upd [] with u75 ↦ u75 ; ᵛE 1∞ ())
    ∘ op {12, 13}⟨(□12, □13) ❟ []⟩
    ∘ ([] ; →13 ◀ ᵛ())
    ∘ (→12 ◀ [])
    ∘ ([] ; →8)
    ∘ (→7 ◀ [])
    ∘ (case 1ν [] of (s67, e68) ↦ case 1ν e68 of E 1∞ u69 ↦ u69 ; s67)
    ∘ (from [])
    ∘ (upd [] with u66 ↦ u66 ; ᵛE 1∞ ())
    [upd {1}⟨□1 ❟ →1⟩ with d65 ↦
        case 1ν (d65 ◁ (,)) of (d63, d64) ↦
        d63 ◀ ᵛ() ;
        d64 ◀
          (case 1ν (from (upd (upd new with d58 ↦
                   case 1ν (d58 ◁ (,)) of (d56, d57) ↦
                   d56 ◀ ᵛ() ;
                   d57 ◀
                     (case 1ν (from (upd (upd new with d51 ↦
                              case 1ν (d51 ◁ (,)) of (d49, d50) ↦
                              d49 ◀
                                (case 1ν (from (upd (upd new with d44 ↦
                                         case 1ν (d44 ◁ (,)) of (d42, d43) ↦
                                         d42 ◀
                                           (upd new with d29 ↦
                                            d29 ◁∘
                                            (→15 ◁∘ to ᵛ() ;
                                            upd new with d34 ↦
                                            d34 ◁∘
                                            (→16 ◁∘ (upd new with d24 ↦ d24) ◁∘ to ᵛ() ;
                                            upd new with d39 ↦ d39)) ◁∘
                                            new) ;
                                         d43 ◀ ᵛ()) with u45 ↦
                                      u45 ; ᵛE 1∞ ())) of (s46, e47) ↦
                                 case 1ν e47 of E 1∞ u48 ↦ u48 ; s46) ;
                              d50 ◀ ᵛ()) with u52 ↦
                           u52 ; ᵛE 1∞ ())) of (s53, e54) ↦
                      case 1ν e54 of E 1∞ u55 ↦ u55 ; s53)) with u59 ↦
                u59 ; ᵛE 1∞ ())) of (s60, e61) ↦
           case 1ν e61 of E 1∞ u62 ↦ u62 ; s60)]
  typed: false
  basis: model
- id: type-0459
  command: |-
    (case 1ν (from (upd (upd new with d2 ↦
             (case 1ν (from (upd (upd new with d11 ↦ d11 ◁ (λx3 1ν ↦ x3 ; x3 ; d2 ◁ () ; ᵛ())) with u12 ↦
                     u12 ; ᵛE 1∞ ())) of (s13, e14) ↦
                case 1ν e14 of E 1∞ u15 ↦ u15 ; s13)
               ((ᵛλx4 ω↑ ↦ ᵛ()) (to ᵛ()))) with u18 ↦
          u18 ; ᵛE 1∞ ())) of (s19, e20) ↦
     case 1ν e20 of E 1∞ u21 ↦ u21 ; s19) ;
    ᵛE ω∞ ()
  typed: false
  basis: model
- id: type-0460
  command: |-
    []
    ∘ (case 1ν [] of (s45, e46) ↦ case 1ν e46 of E 1∞ u47 ↦ u47 ; s45)
    ∘ (from [])
    ∘ (upd [] with u44 ↦ u44 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (upd [] with d42 ↦ d42)
    ∘ (upd [] with d39 ↦ e24)
    ∘ op {9, 10}⟨(□9, □10) ❟ []⟩
    ∘ (case 1ν [] of (s34, e35) ↦ case 1ν e35 of E 1∞ u36 ↦ u36 ; s34)
    ∘ (from [])
    ∘ (upd [] with u33 ↦ u33 ; ᵛE 1∞ ())
    ∘ op {15}⟨(Inr {21}⟨□21 ❟ →21⟩, □15) ❟ []⟩
    ∘ (→15 ◀ [])
    ∘ ([] ; →10 ◀ ᵛ())
    ∘ (→9 ◀ [])
    ∘ (upd [] with d15 ↦
         case 1ν (from (upd (upd new with d21 ↦ d21 ◁ (λx16 1ν ↦ x16 ; d15 ◀ ᵛ())) with u22 ↦
              u22 ; ᵛE 1∞ ())) of (s23, e24) ↦
         case 1ν e24 of E 1∞ u25 ↦ u25 ; s23)
    [new]
  typed: false
  basis: stuck
- id: type-0461
  command: |-
    upd new with d2 ↦
      case 1ν (from (upd (upd new with d46 ↦
              d46 ◁ E 1ν ◀
                (d2 ◁∘
                   (ᵛλx5 1ν ↦ upd x5 with d22 ↦ d22 ◀ ᵛ())
                     ((ᵛλx6 1ν ↦
                          case 1ν x6 of {
                            Inl x7 ↦ case 1ν x7 of E ω∞ x9 ↦ new,
                            Inr x8 ↦ x8 ; upd new with d13 ↦ d13})
                       (ᵛInl (E ω∞ ()))) ;
                 case 1ν (from (upd (upd new with d41 ↦
                         d41 ◁ Inr ◀
                           (ᵛλx27 ω∞ ↦
                                (case 1ν (from (upd (upd new with d36 ↦
                                           d36 ◁ (λx33 1ν ↦ case 1ν x33 of E ων x34 ↦ ᵛ())) with u37 ↦
                                        u37 ; ᵛE 1∞ ())) of (s38, e39) ↦
                                   case 1ν e39 of E 1∞ u40 ↦ u40 ; s38)
                                  x27)
                             (case 1ν (from (upd (upd new with d28 ↦ d28 ◁ E ων ◀ new) with u29 ↦
                                   u29 ; ᵛE 1∞ ())) of (s30, e31) ↦
                              case 1ν e31 of E 1∞ u32 ↦ u32 ; s30)) with u42 ↦
                      u42 ; ᵛE 1∞ ())) of (s43, e44) ↦
                 case 1ν e44 of E 1∞ u45 ↦ u45 ; s43)) with u47 ↦
           u47 ; ᵛE 1∞ ())) of (s48, e49) ↦
      case 1ν e49 of E 1∞ u50 ↦ u50 ; s48
  typed: true
  type: 1 ⋉ !1ν (1 ⊕ 1)
  basis: coq
- id: type-0462
  command: |-
    []
    ∘ ([] ; upd (upd (upd new with d1224 ↦ d1224 ◁∘ new) with d1229 ↦ d1229) with d1232 ↦ d1232 ◀ ᵛ())
    ∘ (case 1ν [] of (s1217, e1218) ↦ case 1ν e1218 of E 1∞ u1219 ↦ u1219 ; s1217)
    ∘ (from [])
    ∘ (upd [] with u1216 ↦ u1216 ; ᵛE 1∞ ())
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ ((case 1ν (from (upd (upd new with d1209 ↦
                  d1209 ◁ (λx1156 1ν ↦
                    x1156 ;
                    case 1ν (case 1ν (from (upd (upd new with d1187 ↦
                               d1187 ◁∘ (upd new with d1190 ↦ d1190 ◁ Inl ◀ →3) ; ᵛ()) with u1201 ↦
                            u1201 ; ᵛE 1∞ ())) of (s1202, e1203) ↦
                       case 1ν e1203 of E 1∞ u1204 ↦ u1204 ; s1202) of {
                      Inl x1205 ↦ x1205 ◀ ᵛ(),
                      Inr x1206 ↦ x1206})) with u1210 ↦
               u1210 ; ᵛE 1∞ ())) of (s1211, e1212) ↦
          case 1ν e1212 of E 1∞ u1213 ↦ u1213 ; s1211)
         [])
    ∘ (case 1ν [] of {Inl x1183 ↦ x1183, Inr x1184 ↦ x1184})
    ∘ (case 1ν [] of (s1180, e1181) ↦ case 1ν e1181 of E 1∞ u1182 ↦ u1182 ; s1180)
    ∘ (from [])
    ∘ (upd [] with u1179 ↦ u1179 ; ᵛE 1∞ ())
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ ([] (ᵛInr (Inr ())))
    ∘ (case 1ν [] of (s1174, e1175) ↦ case 1ν e1175 of E 1∞ u1176 ↦ u1176 ; s1174)
    ∘ (from [])
    ∘ (upd [] with u1173 ↦ u1173 ; ᵛE 1∞ ())
    ∘ (upd [] with d1172 ↦ d1172 ◁ (λx1162 ω↑ ↦ →5 ◁ Inr ◁ () ; ᵛ()))
    [new]
  typed: true
  type: 1 ⋉ 1
  basis: coq
- id: type-0463
  command: |-
    case 1ν (from (upd (upd new with d84 ↦
            d84 ◁ E 1ν ◀
              (case 1ν (case 1ν (from (upd (upd new with d2 ↦
                          case 1ν (case 1ν (from (upd (upd new with d7 ↦
                                     d7 ◀
                                       (case 1ν (from (upd (upd new with d25 ↦
                                            d25 ◁ E 1ν ◀
                                            (d2 ◁ E ω↑ ◀
                                            (ᵛλx12 1↑ ↦
                                            case 1ν (from (upd (upd new with d20 ↦
                                            case 1ν (d20 ◁ (,)) of (d18, d19) ↦
                                            d18 ◀ ᵛ() ;
                                            d19 ◀
                                            (case 1ν (from (upd (upd new with d13 ↦ d13 ◁ E 1↑ ◀ x12) with u14 ↦
                                            u14 ; ᵛE 1∞ ())) of (s15, e16) ↦
                                            case 1ν e16 of E 1∞ u17 ↦ u17 ; s15)) with u21 ↦
                                            ᵛ() ; ᵛE 1∞ ())) of (s22, e23) ↦
                                            case 1ν e23 of E 1∞ u24 ↦ u24 ; s22))) with u26 ↦
                                            u26 ; ᵛE 1∞ ())) of (s27, e28) ↦
                                        case 1ν e28 of E 1∞ u29 ↦ u29 ; s27) ;
                                     (ᵛλx32 1ν ↦
                                          case 1ν x32 of {
                                            Inl x33 ↦ case 1ν x33 of (x35, x36) ↦ x35 ; x36,
                                            Inr x34 ↦ x34})
                                       (ᵛInl ((), ()))) with u48 ↦
                                  u48 ; ᵛE 1∞ ())) of (s49, e50) ↦
                             case 1ν e50 of E 1∞ u51 ↦ u51 ; s49) of E 1ν x52 ↦
                          (case 1ν (from (upd (upd new with d41 ↦ d41 ◁ () ; ᵛ()) with u56 ↦
                                u56 ; ᵛE 1∞ ())) of (s57, e58) ↦
                           case 1ν e58 of E 1∞ u59 ↦ u59 ; s57) ;
                          x52) with u64 ↦
                       u64 ; ᵛE 1∞ ())) of (s65, e66) ↦
                  case 1ν e66 of E 1∞ u67 ↦ u67 ; s65) of E ω↑ x68 ↦
               case 1ν (from (upd (upd new with d72 ↦ d72 ◁∘ (upd new with d75 ↦ d75) ◀ ᵛ()) with u80 ↦
                    u80 ; ᵛE 1∞ ())) of (s81, e82) ↦
               case 1ν e82 of E 1∞ u83 ↦ u83 ; s81)) with u85 ↦
         u85 ; ᵛE 1∞ ())) of (s86, e87) ↦
    case 1ν e87 of E 1∞ u88 ↦ u88 ; s86
  typed: false
  basis: model
- id: type-0464
  command: |-
    []
    ∘ (case 1ν [] of (s45, e46) ↦ case 1ν e46 of E 1∞ u47 ↦ u47 ; s45)
    ∘ (from [])
    ∘ (upd [] with u44 ↦ u44 ; ᵛE 1↑ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (upd [] with d42 ↦ d42)
    ∘ (upd [] with d39 ↦ d39)
    ∘ op {9, 10}⟨(□9, □10) ❟ []⟩
    ∘ (case 1ν [] of (s34, e35) ↦ case 1ν e35 of E 1∞ u36 ↦ u36 ; s34)
    ∘ (from [])
    ∘ (upd [] with u33 ↦ u33 ; ᵛE 1∞ ())
    ∘ op {15}⟨(Inr {21}⟨□21 ❟ →21⟩, □15) ❟ []⟩
    ∘ (→15 ◀ [])
    ∘ ([] ; →10 ◀ ᵛ())
    ∘ (→9 ◀ [])
    ∘ (upd [] with d15 ↦
         case 1ν (from (upd (upd new with d21 ↦ d21 ◁ (λx16 1ν ↦ x16 ; d15 ◀ ᵛ())) with u22 ↦
              u22 ; ᵛE 1∞ ())) of (s23, e24) ↦
         case 1ν e24 of E 1∞ u25 ↦ u25 ; s23)
    [new]
  typed: false
  basis: stuck
- id: type-0465
  command: |-
    (ᵛλx0 1ν ↦
         (case 1ν (from (upd (upd new with d29 ↦ d29 ◁ (λx13 1∞ ↦ ᵛ())) with u30 ↦ u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
            case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)
           ᵛ())
      ((ᵛλx1 1ν ↦
           case 1ν (case 1ν (from (upd x1 with u4 ↦ u4 ; ᵛE 1∞ ())) of (s5, e6) ↦
              case 1ν e6 of E 1∞ u7 ↦ u7 ; s5) of {
             Inl x8 ↦ x8 ; upd new with d12 ↦ d12,
             Inr x9 ↦ x9})
        (to (ᵛInl ())))
  typed: false
  basis: model
- id: type-0466
  command: |-
    []
    ∘ (case 1ν [] of (s40, e41) ↦ case 1ν e41 of E 1∞ u42 ↦ u42 ; s40)
    ∘ (from [])
    ∘ (upd [] with u39 ↦ u39 ; ᵛE 1∞ ())
    ∘ op {5, 6}⟨(□5, □6) ❟ []⟩
    ∘ ([] ; →6 ◀ ᵛ())
    ∘ (→5 ◀ [])
    ∘ op {8}⟨□8 ❟ []⟩
    ∘ op {12, 13}⟨(□12, □13) ❟ []⟩
    ∘ op {15}⟨□15 ❟ []⟩
    ∘ (→15 ◁∘ [])
    ∘ op {17}⟨□17 ❟ []⟩
    ∘ (→17 ◀ [])
    ∘ ([] ; →12 ◀ ᵛ())
    ∘ ([] ◀ ᵛ())
    [→13 ◁∘ (ᵛ() ; upd new with d16 ↦ d16) ◁ E 1↑]
  typed: false
  basis: model
- id: type-0467
  command: |-
    (ᵛλx0 ω↑ ↦
         case 1ν (from (upd (upd new with d134 ↦
                 d134 ◁ Inr ◀
                   (case 1ν (from (upd (upd new with d129 ↦
                            d129 ◁ (λx66 1↑ ↦
                              case 1ν (case 1ν (from (upd (upd new with d50 ↦
                                         d50 ◁∘
                                           (case 1ν (from (upd (upd new with d55 ↦
                                            d55 ◁ (λx53 ω∞ ↦ upd new with d54 ↦ d54)) with u56 ↦
                                            u56 ; ᵛE 1∞ ())) of (s57, e58) ↦
                                            case 1ν e58 of E 1∞ u59 ↦ u59 ; s57)
                                            ᵛ((), ()) ◁ Inl ◁ () ;
                                         ᵛ()) with u69 ↦
                                      u69 ; ᵛE 1∞ ())) of (s70, e71) ↦
                                 case 1ν e71 of E 1∞ u72 ↦ u72 ; s70) of {
                                Inl x73 ↦ x73 ;
                                  case 1ν (from (upd (upd new with d97 ↦
                                          d97 ◁ (λx77 1∞ ↦
                                            case 1ν (from (upd (upd new with d92 ↦
                                            case 1ν (d92 ◁ (,)) of (d90, d91) ↦
                                            d90 ◀ ᵛ() ;
                                            d91 ◀
                                            (x77 ;
                                            case 1ν (from (upd (upd new with d85 ↦
                                            d85 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d80 ↦ d80 ◁ E 1↑ ◀ x66) with u81 ↦
                                            u81 ; ᵛE 1∞ ())) of (s82, e83) ↦
                                            case 1ν e83 of E 1∞ u84 ↦ u84 ; s82)) with u86 ↦
                                            u86 ; ᵛE 1∞ ())) of (s87, e88) ↦
                                            case 1ν e88 of E 1∞ u89 ↦ u89 ; s87)) with u93 ↦
                                            u93 ; ᵛE 1∞ ())) of (s94, e95) ↦
                                            case 1ν e95 of E 1∞ u96 ↦ u96 ; s94)) with u98 ↦
                                       u98 ; ᵛE 1∞ ())) of (s99, e100) ↦
                                  case 1ν e100 of E 1∞ u101 ↦ u101 ; s99,
                                Inr x74 ↦ x74 ;
                                case 1ν (from (upd (upd new with d124 ↦
                                        d124 ◁ (λx104 1∞ ↦
                                          x104 ;
                                          case 1ν (from (upd (upd new with d119 ↦
                                            case 1ν (d119 ◁ (,)) of (d117, d118) ↦
                                            d117 ◀ ᵛ() ;
                                            d118 ◀
                                            (case 1ν (from (upd (upd new with d112 ↦
                                            d112 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d107 ↦ d107 ◁ E 1↑ ◀ x66) with u108 ↦
                                            u108 ; ᵛE 1∞ ())) of (s109, e110) ↦
                                            case 1ν e110 of E 1∞ u111 ↦ u111 ; s109)) with u113 ↦
                                            u113 ; ᵛE 1∞ ())) of (s114, e115) ↦
                                            case 1ν e115 of E 1∞ u116 ↦ u116 ; s114)) with u120 ↦
                                            u120 ; ᵛE 1∞ ())) of (s121, e122) ↦
                                          case 1ν e122 of E 1∞ u123 ↦ u123 ; s121)) with u125 ↦
                                     u125 ; ᵛE 1∞ ())) of (s126, e127) ↦
                                case 1ν e127 of E 1∞ u128 ↦ u128 ; s126})) with u130 ↦
                         u130 ; ᵛE 1∞ ())) of (s131, e132) ↦
                    case 1ν e132 of E 1∞ u133 ↦ u133 ; s131)) with u135 ↦
              u135 ; ᵛE 1∞ ())) of (s136, e137) ↦
         case 1ν e137 of E 1∞ u138 ↦ u138 ; s136)
      (to ((ᵛλx1 1↑ ↦
           upd new with d30 ↦
             upd new with d33 ↦
               d33 ◁ (λx36 ω∞ ↦
                 d30 ◀
                   (case 1ν (from (upd (upd new with d39 ↦ d39 ◁ E 1↑ ◀ x1) with u40 ↦ u40 ; ᵛE 1∞ ())) of (s41, e42) ↦
                    case 1ν e42 of E 1∞ u43 ↦ u43 ; s41) ;
                 ᵛ()) ;
               ᵛ())
        (upd new with d4 ↦
           case 1ν (d4 ◁ (,)) of (x7, x8) ↦
           x7 ◁∘ (upd new with d11 ↦ d11) ◁∘ (upd new with d14 ↦ d14) ◁∘ (upd new with d17 ↦ d17) ◁∘
             to ᵛ() ;
           x8 ◁∘ (upd new with d20 ↦ d20) ◁ (λx25 1ν ↦ x25) ; ᵛ())))
  typed: true
  type: 1 ⊕ (1 1↑⊸ 1 1∞⊸ 1 ⊗ (!1↑ 1 ⊕ 1))
  basis: coq
- id: type-0468
  command: |-
    (ᵛλx0 1ν ↦
         case 1ν (from (upd (upd new with d22 ↦ d22 ◁ E 1ν ◀ x0) with u23 ↦ u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
         case 1ν e25 of E 1∞ u26 ↦ u26 ; s24)
      (case 1ν (from (upd (upd new with d3 ↦
               d3 ◁ (λx6 1↑^2 ↦
                 case 1ν (from (upd (upd new with d9 ↦ d9 ◁ E 1↑^2 ◀ (x6 ; ᵛ())) with u10 ↦
                      u10 ; ᵛE 1∞ ())) of (s11, e12) ↦
                 case 1ν e12 of E 1∞ u13 ↦ u13 ; s11) ;
               ᵛ()) with u18 ↦
            u18 ; ᵛE 1∞ ())) of (s19, e20) ↦
       case 1ν e20 of E 1∞ u21 ↦ u21 ; s19)
  typed: true
  type: '!1ν (1 1↑^2⊸ !1↑^2 1)'
  basis: coq
- id: type-0469
  command: |-
    []
    ∘ (case 1ν [] of (s40, e41) ↦ case 1ν e41 of E 1∞ u42 ↦ u42 ; s40)
    ∘ (from [])
    ∘ (upd [] with u39 ↦ u39 ; ᵛE 1∞ ())
    ∘ op {5, 6}⟨(□5, □6) ❟ []⟩
    ∘ ([] ; →6 ◀ ᵛ())
    ∘ (→5 ◀ [])
    ∘ op {}⟨() ❟ []⟩
    ∘ op {12, 39}⟨(□12, □39) ❟ []⟩
    ∘ op {15}⟨□15 ❟ []⟩
    ∘ (→6 ◁∘ [])
    ∘ op {17}⟨□17 ❟ []⟩
    ∘ (→17 ◀ [])
    ∘ ([] ; →12 ◀ ᵛ())
    ∘ ([] ◀ ᵛ())
    ∘ ([] ◁ E 1↑)
    [→39]
  typed: false
  basis: model
- id: type-0470
  command: |-
    (ᵛλx0 1ν ↦ upd new with d12 ↦ d15 ◁∘ (upd new with d15 ↦ d15 ◀ x0))
      ((ᵛλx6 1∞ ↦ upd x6 with d9 ↦ d9) new)
  typed: false
  basis: stuck
- id: type-0471
  command: |-
    upd new with d2 ↦
      d2 ◁ E 1ν ◁ Inr ◁ (λx9 ω↑ ↦
        (case 1ν (from (upd (upd new with d29 ↦ d29 ◁ (λx10 ω↑ ↦ upd new with d28 ↦ d28)) with u30 ↦
                u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
           case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)
          (x9 ;
           (case 1ν (from (upd (upd new with d15 ↦ d15 ◀ ᵛ()) with u20 ↦ u20 ; ᵛE 1∞ ())) of (s21, e22) ↦
            case 1ν e22 of E 1∞ u23 ↦ u23 ; u23 ; s21) ;
           ᵛ())) ;
      (ᵛλx36 1ν ↦
           (case 1ν (from (upd x36 with u50 ↦ u50 ; ᵛE 1∞ ())) of (s51, e52) ↦
            case 1ν e52 of E 1∞ u53 ↦ u53 ; s51) ;
           (case 1ν (from (upd (upd (upd (upd (upd new with d47 ↦ d47) with d58 ↦ d58) with d61 ↦ d61) with d64 ↦
                    d64 ◁ () ; ᵛ()) with u71 ↦
                 u71 ; ᵛE 1∞ ())) of (s72, e73) ↦
            case 1ν e73 of E 1∞ u74 ↦ u74 ; s72) ;
           ᵛ())
        (upd new with d37 ↦ d37 ◁∘ (upd new with d40 ↦ d40) ◀ ᵛ() ; ᵛ())
  typed: false
  basis: model
- id: type-0472
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ (case 1ν [] of (s25, e26) ↦ case 1ν e26 of E 1∞ u27 ↦ u27 ; s25)
    ∘ (from [])
    ∘ (upd [] with u24 ↦ u24 ; ᵛE 1∞ ())
    ∘ op {9, 10}⟨(□9, □10) ❟ []⟩
    ∘ ([] ; →10 ◀ →5)
    ∘ (→9 ◀ [])
    ∘ (to [])
    ∘ (case 1ν [] of (s18, e19) ↦ case 1ν e19 of E 1∞ u20 ↦ u20 ; s18)
    ∘ (from [])
    ∘ (upd [] with u17 ↦ u17 ; ᵛE 1∞ ())
    ∘ op {12}⟨□12 ❟ []⟩
    ∘ ([] ◀
         (case 1ν (from (upd (upd new with d11 ↦
                  d11 ◁ E 1↑ ◀
                    (case 1ν (from (upd (upd new with d6 ↦ d6 ◁ Inl ◀ →3) with u7 ↦ u7 ; ᵛE ων ())) of (s8, e9) ↦
                     case 1ν e9 of E 1∞ u10 ↦ u10 ; s8)) with u12 ↦
               u12 ; ᵛE 1∞ ())) of (s13, e14) ↦
          case 1ν e14 of E 1∞ u15 ↦ u15 ; s13))
    [→12 ◁ Inl]
  typed: false
  basis: stuck
- id: type-0473
  command: |-
    []
    ∘ ((ᵛλx1664 1ν ↦ x1664) [])
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s1730, e1731) ↦ case 1ν e1731 of E 1∞ u1732 ↦ u1732 ; s1730)
    ∘ (from [])
    ∘ (upd [] with u1729 ↦ u1729 ; ᵛE 1∞ ())
    ∘ op {8}⟨((), □8) ❟ []⟩
    ∘ (→8 ◀ [])
    ∘ (case 1ν [] of (s1723, e1724) ↦ case 1ν e1724 of E 1∞ u1725 ↦ u1725 ; s1723)
    ∘ (from [])
    ∘ (upd [] with u1722 ↦ u1722 ; ᵛE 1∞ ())
    ∘ op {12}⟨Inr □12 ❟ []⟩
    ∘ (→12 ◀ [])
    ∘ op {14}⟨□14 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→14 ◀ [])
    ∘ (case 1ν [] of (s1716, e1717) ↦ case 1ν e1717 of E 1∞ u1718 ↦ u1718 ; s1716)
    ∘ (from [])
    ∘ (upd [] with u1715 ↦ u1715 ; ᵛE 1∞ ())
    ∘ op {18}⟨E 1↑ □18 ❟ []⟩
    ∘ (→18 ◀ [])
    ∘ op {20}⟨□20 ❟ []⟩
    [→20 ◁ Inl ◁∘
        (ᵛλx1672 ω∞ ↦ case 1ν x1672 of {Inl x1679 ↦ x1679, Inr x1680 ↦ x1680})
          (case 1ν (from (upd (upd new with d1674 ↦ d1674 ◁ Inr ◀ (upd new with d1673 ↦ d1673)) with u1675 ↦
                u1675 ; ᵛE 1∞ ())) of (s1676, e1677) ↦
           case 1ν e1677 of E 1∞ u1678 ↦ u1678 ; s1676) ◁ (λx1684 ω∞ ↦
        case 1ν (from (upd (upd new with d1696 ↦
                d1696 ◁ Inl ◀
                  (case 1ν (from (upd (upd new with d1691 ↦
                           d1691 ◁ E 1↑ ◀
                             (case 1ν (from (upd {}⟨Inr () ❟ ()⟩ with u1687 ↦ u1687 ; ᵛE 1∞ ())) of (s1688, e1689) ↦
                              case 1ν e1689 of E 1∞ u1690 ↦ u1690 ; s1688)) with u1692 ↦
                        u1692 ; ᵛE 1∞ ())) of (s1693, e1694) ↦
                   case 1ν e1694 of E 1∞ u1695 ↦ u1695 ; s1693)) with u1697 ↦
             u1697 ; ᵛE 1∞ ())) of (s1698, e1699) ↦
        case 1ν e1699 of E 1∞ u1700 ↦ u1700 ; s1698)]
  typed: true
  type: 1 ⋉ (1 ⊗ (1 ⊕ (!1↑ (((1 ω∞⊸ !1↑ (1 ⊕ 1) ⊕ 1) ⊕ 1) ⋉ 1) ⋉ 1)))
  basis: coq
- id: type-0474
  command: |-
    []
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ (case 1ν [] of (s62, e63) ↦ case 1↑ e63 of E 1∞ u64 ↦ u64 ; s62)
    ∘ (from [])
    ∘ (upd [] with u61 ↦ u61 ; ᵛE 1∞ ())
    ∘ op {11, 12}⟨(□11, □12) ❟ []⟩
    ∘ ([] ;
       →12 ◀
         (→7 ◀
            (case 1ν (from (upd (upd new with d34 ↦
                     d34 ◁ (λx26 1ν ↦
                       x26 ;
                       case 1ν (from (upd (upd new with d29 ↦ d29 ◁ E 1↑ ◀ {9}⟨□9 ❟ →9⟩) with u30 ↦
                            u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
                       case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)) with u35 ↦
                  u35 ; ᵛE 1∞ ())) of (s36, e37) ↦
             case 1ν e37 of E 1∞ u38 ↦ u38 ; s36) ;
          ᵛ()))
    ∘ (→11 ◀ [])
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s53, e54) ↦ case 1ν e54 of E 1∞ u55 ↦ u55 ; s53)
    ∘ (from [])
    ∘ (upd [] with u52 ↦ u52 ; ᵛE 1∞ ())
    ∘ op {16}⟨E 1ν □16 ❟ []⟩
    ∘ (→16 ◀ [])
    [to (case 1ν (from (upd (upd new with d46 ↦ d46 ◁ E 1↑ ◀ (ᵛλx20 ω∞ ↦ x20) ᵛ()) with u47 ↦
            u47 ; ᵛE 1∞ ())) of (s48, e49) ↦
       case 1ν e49 of E 1∞ u50 ↦ u50 ; s48)]
  typed: false
  basis: model
- id: type-0475
  command: (ᵛλx0 1↑^2 ↦ x0) (upd (upd new with d3 ↦ d3) with d9 ↦ d9)
  typed: false
  basis: model
- id: type-0476
  command: |-
    (ᵛλx0 ω∞ ↦
         (case 1ν (from (upd (upd new with d29 ↦
                    d29 ◁ (λx22 1ν ↦ x22 ; case 1ν x0 of E ω∞ x25 ↦ case ω∞ u18 of E ω∞ x27 ↦ x25)) with u30 ↦
                 u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
            case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)
           ᵛ())
      (case 1ν (from (upd (upd new with d17 ↦
               d17 ◁ E ω∞ ◀
                 (ᵛλx1 1ν ↦
                      x1 ;
                      (ᵛλx10 1ν ↦
                           case 1ν (from (upd x10 with u13 ↦ u13 ; ᵛE 1∞ ())) of (s14, e15) ↦
                           case 1ν e15 of E 1∞ u16 ↦ u16 ; s14)
                        (to ᵛ()))
                   ((ᵛλx2 ω∞ ↦ x2 ᵛ() ; ᵛ()) (ᵛλx3 1ν ↦ x3))) with u18 ↦
            u18 ; ᵛE 1∞ ())) of (s19, e20) ↦
       case 1ν e20 of E 1∞ u21 ↦ u21 ; s19)
  typed: false
  basis: stuck
- id: type-0477
  command: |-
    []
    ∘ op {6, 8, 9}⟨((□8, □9), □6) ❟ []⟩
    ∘ ([] ; →8 ◀ ᵛ() ; →9 ◁∘ (upd new with d27 ↦ d27) ◀ ᵛ())
    ∘ (→6 ◀ [])
    ∘ op {11}⟨□11 ❟ []⟩
    ∘ (case 1ν [] of (s18, e19) ↦ case 1ν e19 of E 1∞ u20 ↦ u20 ; s18)
    ∘ (from [])
    ∘ (upd [] with u17 ↦ u17 ; ᵛE 1∞ ())
    ∘ op {15, 16}⟨(□15, □16) ❟ []⟩
    [→15 ◀ ᵛ() ; →16 ◀ (→11 ◀ ᵛ())]
  typed: true
  type: ((1 ⊗ 1) ⊗ (1 ⋉ (1 ⊗ 1))) ⋉ 1
  basis: coq
- id: type-0478
  command: |-
    []
    ∘ (case 1ν [] of (x82, x83) ↦
       x82 ;
       x83 ;
       (ᵛλx88 1∞ ↦ x88)
         (case 1ν (from (upd (upd new with d89 ↦ d89 ◁ Inl ◀ ᵛ()) with u90 ↦ u90 ; ᵛE 1∞ ())) of (s91, e92) ↦
          case 1ν e92 of E 1∞ u93 ↦ u93 ; s91))
    ∘ (case 1ν [] of (s79, e80) ↦ case 1ν e80 of E 1∞ u81 ↦ u81 ; s79)
    ∘ (from [])
    ∘ (upd [] with u78 ↦ u78 ; ᵛE 1∞ ())
    ∘ op {5}⟨(□5, ()) ❟ []⟩
    [case 1ν (ᵛInl ()) of {
        Inl x56 ↦ case 1ν ᵛ((), ()) of (x58, x59) ↦
          x56 ; x58 ; x59 ; →5 ◁∘ (upd new with d41 ↦ d41 ◀ ᵛ()),
        Inr x57 ↦ x57 ;
        case 1ν ᵛ((), ()) of (x68, x69) ↦ x69 ; x68 ; →5 ◁∘ (upd new with d41 ↦ d41 ◀ ᵛ()) ; ᵛ()}]
  typed: true
  type: 1 ⊕ 1
  basis: coq
- id: type-0479
  command: |-
    []
    ∘ (case 1ν [] of (s59, e60) ↦ case 1ν e60 of E 1∞ u61 ↦ u61 ; s59)
    ∘ (from [])
    ∘ (upd [] with u58 ↦ u58 ; ᵛE 1∞ ())
    ∘ op {6}⟨((), □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ (case 1ν [] of (s52, e53) ↦ case 1ν e53 of E 1∞ u54 ↦ u54 ; s52)
    ∘ (from [])
    ∘ (upd [] with u51 ↦ u51 ; ᵛE 1∞ ())
    ∘ op {11}⟨((), □11) ❟ []⟩
    ∘ (→11 ◀ [])
    ∘ (case 1ν [] of (s43, e44) ↦ case 1ν e44 of E 1∞ u45 ↦ u45 ; s43)
    ∘ (from [])
    ∘ (upd [] with u42 ↦ u42 ; ᵛE 1∞ ())
    ∘ op {13}⟨□13 ❟ []⟩
    ∘ ([] ;
       case 1ν (from (upd (upd new with d16 ↦ d16 ◀ ᵛ() ; ᵛ()) with u23 ↦ u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
       case 1ν e25 of E 1∞ u26 ↦ u26 ; s24)
    ∘ (→13 ◁∘ [])
    ∘ (to [])
    ∘ (upd [] with d7 ↦ d7 ◀ ᵛ() ; ᵛ())
    [new]
  typed: true
  type: 1 ⊗ (1 ⊗ (1 ⋉ 1))
  basis: coq
- id: type-0480
  command: |-
    []
    ∘ (case 1ν [] of (s1134, e1135) ↦ case 1ν e1135 of E 1∞ u1136 ↦ u1136 ; s1134)
    ∘ (from [])
    ∘ (upd [] with u1133 ↦ u1133 ; ᵛE 1∞ ())
    ∘ op {6}⟨({27}⟨((), □27) ❟ →27⟩, □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ op {17}⟨□17 ❟ []⟩
    ∘ (→17 ◀ [])
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s1127, e1128) ↦ case 1ν e1128 of E 1∞ u1129 ↦ u1129 ; s1127)
    ∘ (from [])
    ∘ (upd [] with u1126 ↦ u1126 ; ᵛE 1∞ ())
    ∘ op {23, 24}⟨(□23, □24) ❟ []⟩
    ∘ ([] ; →24 ◀ ᵛ())
    ∘ (→23 ◀ [])
    ∘ (case 1ν [] of (s1120, e1121) ↦ case 1ν e1121 of E 1∞ u1122 ↦ u1122 ; s1120)
    ∘ (from [])
    ∘ (upd [] with u1119 ↦ u1119 ; ᵛE 1∞ ())
    ∘ op {28, 29}⟨(□28, □29) ❟ []⟩
    ∘ ([] ; →29 ◀ ᵛ())
    ∘ (→28 ◀ [])
    ∘ (case 1ν [] of (s1113, e1114) ↦ case 1ν e1114 of E 1∞ u1115 ↦ s1113 ; s1113)
    ∘ (from [])
    ∘ (upd [] with u1112 ↦ u1112 ; ᵛE 1∞ ())
    ∘ op {33}⟨E 1↑ □33 ❟ []⟩
    ∘ ([] ◀ (upd new with d1094 ↦ d1094))
    [→33]
  typed: false
  basis: stuck
- id: type-0481
  command: |-
    []
    ∘ (case 1ν [] of (s119, e120) ↦ case 1ν e120 of E 1∞ u121 ↦ u121 ; s119)
    ∘ (from [])
    ∘ (upd [] with u118 ↦ u118 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1↑ □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ op {15}⟨□15 ❟ []⟩
    ∘ op {}⟨() ❟ []⟩
    ∘ op {27}⟨((), Inr □27) ❟ []⟩
    ∘ (case 1ν [] of (s102, e103) ↦ case 1ν e103 of E 1∞ u104 ↦ u104 ; s102)
    ∘ (from [])
    ∘ (upd [] with u101 ↦ u101 ; ᵛE 1∞ ())
    ∘ op {24, 25}⟨(□24, □25) ❟ []⟩
    ∘ ([] ; →25 ◀ ᵛ())
    ∘ (→24 ◀ [])
    ∘ ([] ; ᵛ())
    [→27 ◁∘
        (upd new with d73 ↦
           d73 ◁∘
             (upd new with d76 ↦
                d76 ◁∘
                  to (case 1ν (from (upd (upd new with d91 ↦
                           case 1ν (d91 ◁ (,)) of (d89, d90) ↦
                           d89 ◀
                             (case 1ν (from (upd (upd new with d84 ↦
                                      d84 ◁ Inl ◀
                                        (case 1ν (from (upd (upd new with d79 ↦
                                            d79 ◁ E 1↑ ◀
                                            {19}⟨□19 ❟
                                            {}⟨((),
                                            ({}⟨E 1↑ □15 ❟ ()⟩,
                                            ᵛλx9 1ν ↦
                                            case 1ν (from (upd (upd new with d16 ↦
                                            case 1ν (d16 ◁ (,)) of (d14, d15) ↦
                                            d14 ◀ (x9 ; →19 ◀ ᵛ()) ; d15 ◀ ᵛ()) with u17 ↦
                                            u17 ; ᵛE 1∞ ())) of (s18, e19) ↦
                                            case 1ν e19 of E 1∞ u20 ↦ u20 ; s18)) ❟
                                            ()⟩⟩) with u80 ↦
                                            u80 ; ᵛE 1∞ ())) of (s81, e82) ↦
                                         case 1ν e82 of E 1∞ u83 ↦ u83 ; s81)) with u85 ↦
                                   u85 ; ᵛE 1∞ ())) of (s86, e87) ↦
                              case 1ν e87 of E 1∞ u88 ↦ u88 ; s86) ;
                           d90 ◀ ᵛ()) with u92 ↦
                        u92 ; ᵛE 1∞ ())) of (s93, e94) ↦
                   case 1ν e94 of E 1∞ u95 ↦ u95 ; s93)))]
  typed: false
  basis: model
- id: type-0482
  command: |-
    (case 1ν (from (upd (upd new with d62 ↦
               d62 ◁ (λx61 ω↑ ↦
                 upd (upd new with d2 ↦
                      d2 ◁∘
                        ((case 1ν (from (upd (upd new with d7 ↦ d7 ◀ (ᵛλx10 1ν ↦ x10 ; ᵛ()) ; ᵛ()) with u17 ↦
                                 u17 ; ᵛE 1∞ ())) of (s18, e19) ↦
                            case 1ν e19 of E 1∞ u20 ↦ u20 ; s18)
                           ᵛ() ;
                         new) ◁ Inr ◀
                        (ᵛλx29 1∞ ↦
                             case 1∞ x29 of (x30, x31) ↦
                             x30 ;
                             case 1ν (from (upd (upd new with d42 ↦ ᵛ()) with u43 ↦ u43 ; ᵛE 1∞ ())) of (s44, e45) ↦
                             case 1ν e45 of E 1∞ u46 ↦ u46 ; s44)
                          ᵛ((), ()) ;
                      ᵛλx49 1ν ↦ x49) with d52 ↦
                   case 1ν (from (upd (d52 (to ᵛ())) with u57 ↦ u57 ; ᵛE 1∞ ())) of (s58, e59) ↦
                   case 1ν e59 of E 1∞ u60 ↦ u60 ; s58)) with u63 ↦
            u63 ; ᵛE 1∞ ())) of (s64, e65) ↦
       case 1ν e65 of E 1∞ u66 ↦ u66 ; s64)
      (ᵛE 1∞ ())
  typed: false
  basis: stuck
- id: type-0483
  command: |-
    []
    ∘ (case ω∞ [] of (s11, e12) ↦ case 1ν e12 of E 1∞ u13 ↦ u13 ; s11)
    ∘ (from [])
    ∘ (upd [] with u10 ↦ u10 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ op {9}⟨Inl □9 ❟ []⟩
    ∘ ([] ◁∘ to ᵛ())
    ∘ ([] ◁ E 1ν)
    [→9]
  typed: true
  type: '!1ν ((!1ν 1 ⊕ 1) ⋉ 1)'
  basis: coq
- id: type-0484
  command: |-
    []
    ∘ (case 1ν [] of (s88, e89) ↦ case 1ν e89 of E 1∞ u90 ↦ u90 ; s88)
    ∘ (from [])
    ∘ (upd [] with u87 ↦ u87 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inr □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ ([] ;
       (ᵛλx69 ων ↦
            upd x69 with d80 ↦
              case 1ν (from (upd (upd new with d81 ↦ d81 ◁ E 1ν ◀ d80) with u82 ↦ u82 ; ᵛE 1∞ ())) of (s83, e84) ↦
              case 1ν e84 of E 1∞ u85 ↦ u85 ; x69)
         (upd new with d77 ↦ d77))
    ∘ (case 1ν [] of (s64, e65) ↦ case 1ν e65 of E 1∞ u66 ↦ u66 ; s64)
    ∘ (from [])
    ∘ (upd [] with u63 ↦ u63 ; ᵛE 1∞ ())
    ∘ (case 1ν [] of (s58, e59) ↦ case 1ν e59 of E 1∞ u60 ↦ u60 ; s58)
    ∘ (from [])
    ∘ (upd [] with u57 ↦ u57 ; ᵛE 1∞ ())
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ ((case 1ν (from (upd (upd new with d50 ↦
                  d50 ◁ (λx3 1ν ↦
                    case 1ν (from (upd (upd x3 with d37 ↦
                            case 1ν d37 of E 1ν x38 ↦ x38 ◀ (→7 ◀ (upd new with d32 ↦ d32 ◀ ᵛ())) ; ᵛ()) with u46 ↦
                         u46 ; ᵛE 1∞ ())) of (s47, e48) ↦
                    case 1ν e48 of E 1∞ u49 ↦ u49 ; s47)) with u51 ↦
               u51 ; ᵛE 1∞ ())) of (s52, e53) ↦
          case 1ν e53 of E 1∞ u54 ↦ u54 ; s52)
         [])
    ∘ op {9}⟨□9 ❟ []⟩
    ∘ (case 1ν [] of (s25, e26) ↦ case 1ν e26 of E 1∞ u27 ↦ u27 ; s25)
    ∘ (from [])
    ∘ (upd [] with u24 ↦ u24 ; ᵛE 1∞ ())
    ∘ op {11}⟨□11 ❟ []⟩
    ∘ ([] ◀ →9)
    [→11 ◁ E 1ν]
  typed: false
  basis: model
- id: type-0485
  command: |-
    []
    ∘ (case 1ν [] of (s3007, e3008) ↦ case 1ν e3008 of E 1∞ u3009 ↦ u3009 ; s3007)
    ∘ (from [])
    ∘ (upd [] with u3006 ↦ u3006 ; ᵛE 1∞ ())
    ∘ op {6}⟨(Inl (), □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ op {}⟨E 1↑ (ᵛλx2962 1ν ↦ x2962, Inr ()) ❟ []⟩
    [case 1ν (ᵛInr (E 1ν ((), ()))) of {
        Inl x2987 ↦ x2987 ; ᵛInr (),
        Inr x2988 ↦ case 1ν x2988 of E 1ν x2991 ↦
        case 1ν (from (upd (upd new with d2993 ↦ d2993 ◁ Inl ◀ x2991) with u2994 ↦ u2994 ; ᵛE 1∞ ())) of (s2995, e2996) ↦
        case 1ν e2996 of E 1∞ u2997 ↦ u2997 ; s2995}]
  typed: true
  type: (1 ⊕ 1) ⊗ (!1↑ ((1 1ν⊸ 1) ⊗ (1 ⊕ 1)) ⋉ ((1 ⊗ 1) ⊕ 1))
  basis: coq
- id: type-0486
  command: |-
    []
    ∘ (case 1ν [] of (s52, e53) ↦ case 1ν e53 of E 1∞ u54 ↦ u54 ; s52)
    ∘ (from [])
    ∘ (upd [] with u51 ↦ u51 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s47, e48) ↦ case 1ν e48 of E 1∞ u49 ↦ u49 ; s47)
    ∘ (from [])
    ∘ (upd [] with u46 ↦ u46 ; ᵛE 1∞ ())
    ∘ op {9, 10}⟨(□9, □10) ❟ []⟩
    ∘ ([] ; →10 ◀ ᵛInr ())
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (s40, e41) ↦ case 1ν e41 of E 1∞ u42 ↦ u42 ; s40)
    ∘ (from [])
    ∘ (upd [] with u39 ↦ u39 ; ᵛE 1∞ ())
    ∘ op {12}⟨□12 ❟ []⟩
    ∘ ((case 1ν (from (upd (upd new with d32 ↦
                  d32 ◁ (λx13 1ν ↦
                    case 1ν (case 1ν (from (upd x13 with u16 ↦ u16 ; ᵛE 1∞ ())) of (s17, e18) ↦
                       case 1ν e18 of E 1∞ u19 ↦ u19 ; s17) of E 1ν x20 ↦
                    →12 ◁∘ to ᵛ() ; case 1ν (x20 ᵛ()) of {Inl x28 ↦ x28, Inr x29 ↦ x29 ; ᵛ()})) with u33 ↦
               u33 ; ᵛE 1∞ ())) of (s34, e35) ↦
          case 1ν e35 of E 1∞ u36 ↦ u36 ; ᵛ())
         [])
    ∘ op {16}⟨E 1ν □16 ❟ []⟩
    ∘ ([] ◁ (λx10 1ν ↦ x10 ; ᵛInr ()))
    [→16]
  typed: false
  basis: stuck
- id: type-0487
  command: |-
    (ᵛλx1343 1ν ↦
         case 1ν x1343 of {
           Inl x1423 ↦ x1423,
           Inr x1424 ↦ upd new with d1425 ↦
             d1425 ◁∘ (case 1ν (x1424 ᵛ() ᵛ()) of (x1434, x1435) ↦ x1435 ; x1434) ;
             upd new with d1440 ↦ d1440})
      (case 1ν (from (upd (upd new with d1418 ↦
               d1418 ◁ Inr ◀
                 (ᵛλx1344 1↑ ↦
                      case 1ν (from (upd (upd new with d1413 ↦
                              d1413 ◁ (λx1356 1ν ↦
                                x1356 ;
                                case 1ν (from (upd (upd new with d1408 ↦
                                        d1408 ◁ (λx1369 1↑ ↦
                                          case 1ν (case 1ν (from (upd (upd new with d1361 ↦
                                            d1361 ◀
                                            (case 1ν (from (upd (upd new with d1364 ↦
                                            d1364 ◁ E 1↑ ◀ x1344) with u1365 ↦
                                            u1365 ; ᵛE 1∞ ())) of (s1366, e1367) ↦
                                            case 1ν e1367 of E 1∞ u1368 ↦ u1368 ; s1366)) with u1372 ↦
                                            u1372 ; ᵛE 1∞ ())) of (s1373, e1374) ↦
                                            case 1ν e1374 of E 1∞ u1375 ↦ u1375 ; s1373) of E 1↑ x1376 ↦
                                          case 1ν (from (upd (upd new with d1403 ↦
                                            case 1ν (d1403 ◁ (,)) of (d1401, d1402) ↦
                                            d1401 ◀
                                            (upd new with d1378 ↦
                                            d1378 ◀
                                            (case 1ν (from (upd (upd new with d1396 ↦
                                            case 1ν (d1396 ◁ (,)) of (d1394, d1395) ↦
                                            d1394 ◀
                                            (upd new with d1381 ↦
                                            d1381 ◀
                                            (case 1ν (from (upd (upd new with d1384 ↦
                                            d1384 ◁ E 1↑ ◀ x1376) with u1385 ↦
                                            u1385 ; ᵛE 1∞ ())) of (s1386, e1387) ↦
                                            case 1ν e1387 of E 1∞ u1388 ↦ u1388 ; s1386)) ;
                                            d1395 ◀
                                            (case 1ν (from (upd (upd new with d1389 ↦
                                            d1389 ◁ E 1↑ ◀ x1369) with u1390 ↦
                                            u1390 ; ᵛE 1∞ ())) of (s1391, e1392) ↦
                                            case 1ν e1392 of E 1∞ u1393 ↦ u1393 ; s1391)) with u1397 ↦
                                            u1397 ; ᵛE 1∞ ())) of (s1398, e1399) ↦
                                            case 1ν e1399 of E 1∞ u1400 ↦ u1400 ; s1398)) ;
                                            d1402 ◀ ᵛ()) with u1404 ↦
                                            u1404 ; ᵛE 1∞ ())) of (s1405, e1406) ↦
                                          case 1ν e1406 of E 1∞ u1407 ↦ u1407 ; s1405)) with u1409 ↦
                                     u1409 ; ᵛE 1∞ ())) of (s1410, e1411) ↦
                                case 1ν e1411 of E 1∞ u1412 ↦ u1412 ; s1410)) with u1414 ↦
                           u1414 ; ᵛE 1∞ ())) of (s1415, e1416) ↦
                      case 1ν e1416 of E 1∞ u1417 ↦ u1417 ; s1415)
                   ((ᵛλx1345 1ν ↦
                        (case 1ν (from (upd x1345 with u1349 ↦ u1349 ; ᵛE 1∞ ())) of (s1350, e1351) ↦
                         case 1ν e1351 of E 1∞ u1352 ↦ u1352 ; s1350) ;
                        upd new with d1355 ↦ d1355)
                     ((ᵛλx1346 1ν ↦ x1346) (to ᵛ())))) with u1419 ↦
            u1419 ; ᵛE 1∞ ())) of (s1420, e1421) ↦
       case 1ν e1421 of E 1∞ u1422 ↦ u1422 ; s1420)
  typed: true
  type: ((!1↑ (1 ⋉ ⌊1⌋1ν) ⋉ 1) ⊗ !1↑ 1) ⋉ (1 ⋉ ⌊1⌋1ν)
  basis: coq
- id: type-0488
  command: |-
    []
    ∘ (case 1ν [] of (s76, e77) ↦ case 1ν e77 of E 1∞ u78 ↦ u78 ; s76)
    ∘ (from [])
    ∘ (upd [] with u75 ↦ u75 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s71, e72) ↦ case 1ν e72 of E 1∞ u73 ↦ u73 ; s71)
    ∘ (from [])
    ∘ (upd [] with u70 ↦ u70 ; ᵛE 1∞ ())
    ∘ op {9}⟨Inr □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (s66, e67) ↦ case 1ν e67 of E 1∞ u68 ↦ u68 ; s66)
    ∘ (from [])
    ∘ (upd [] with u65 ↦ u65 ; ᵛE 1∞ ())
    ∘ op {13}⟨E 1ν □13 ❟ []⟩
    ∘ (→13 ◀ [])
    [case 1ν (case 1ν (from (upd (upd new with d2 ↦
                 (case 1ν (from (upd (upd new with d43 ↦
                            d43 ◁ (λx24 ων ↦
                              case 1ν x24 of (x27, x28) ↦
                              x27 ;
                              x28 ;
                              (case 1ν (from (upd (upd new with d5 ↦
                                       (case 1ν (from (upd (upd new with d8 ↦ d8 ◁ (λx11 1↑ ↦ d5 ◀ x11)) with u16 ↦
                                            u16 ; ᵛE 1∞ ())) of (s17, e18) ↦
                                          case 1ν e18 of E 1∞ u19 ↦ u19 ; s17)
                                         ᵛ() ;
                                       ᵛ()) with u37 ↦
                                    u37 ; ᵛE 1∞ ())) of (s38, e39) ↦
                               case 1ν e39 of E 1∞ u40 ↦ u40 ; s38) ;
                              d2 ◁ E ω↑ ◁ ())) with u44 ↦
                         u44 ; ᵛE 1∞ ())) of (s45, e46) ↦
                    case 1ν e46 of E 1∞ u47 ↦ u47 ; s45)
                   ᵛ((), ())) with u50 ↦
              u50 ; ᵛE 1∞ ())) of (s51, e52) ↦
         case 1ν e52 of E 1ν u53 ↦ u53 ; s51) of E ω↑ x54 ↦
      upd new with d58 ↦ d58 ◀ ᵛ()]
  typed: false
  basis: stuck
- id: type-0489
  command: |-
    case 1ν (from (upd (upd new with d84 ↦
            d84 ◁ E 1ν ◀
              (case 1ν (case 1ν (from (upd (upd new with d2 ↦
                          case 1ν (case 1ν (from (upd (upd new with d7 ↦
                                     d7 ◀
                                       (case 1ν (from (upd (upd new with d25 ↦
                                            d25 ◁ E 1ν ◀
                                            (d2 ◁ E ω↑ ◀
                                            (ᵛλx12 1↑ ↦
                                            case 1ν (from (upd (upd new with d20 ↦
                                            case 1ν (d20 ◁ (,)) of (d18, d19) ↦
                                            d18 ◀ ᵛ() ;
                                            d19 ◀
                                            (case 1ν (from (upd (upd new with d13 ↦ d13 ◁ E 1↑ ◀ x12) with u14 ↦
                                            u14 ; ᵛE 1∞ ())) of (s15, e16) ↦
                                            case 1ν e16 of E 1∞ u17 ↦ u17 ; s15)) with u21 ↦
                                            u21 ; u21 ; ᵛE 1∞ ())) of (s22, e23) ↦
                                            case 1ν e23 of E 1∞ u24 ↦ u24 ; s22))) with u26 ↦
                                            u26 ; ᵛE 1∞ ())) of (s27, e28) ↦
                                        case 1ν e28 of E 1∞ u29 ↦ u29 ; s27) ;
                                     (ᵛλx32 1ν ↦
                                          case 1ν x32 of {
                                            Inl x33 ↦ case 1ν x33 of (x35, x36) ↦ x35 ; x36,
                                            Inr x34 ↦ x34})
                                       (ᵛInl ((), ()))) with u48 ↦
                                  u48 ; ᵛE 1∞ ())) of (s49, e50) ↦
                             case 1ν e50 of E 1∞ u51 ↦ u51 ; s49) of E 1ν x52 ↦
                          (case 1ν (from (upd (upd new with d41 ↦ d41 ◁ () ; ᵛ()) with u56 ↦
                                u56 ; ᵛE 1∞ ())) of (s57, e58) ↦
                           case 1ν e58 of E 1∞ u59 ↦ u59 ; s57) ;
                          x52) with u64 ↦
                       u64 ; ᵛE 1∞ ())) of (s65, e66) ↦
                  case 1ν e66 of E 1∞ u67 ↦ u67 ; s65) of E ω↑ x68 ↦
               case 1ν (from (upd (upd new with d72 ↦ d72 ◁∘ (upd new with d75 ↦ d75) ◀ ᵛ()) with u80 ↦
                    u80 ; ᵛE 1∞ ())) of (s81, e82) ↦
               case 1ν e82 of E 1∞ u83 ↦ u83 ; s81)) with u85 ↦
         u85 ; ᵛE 1∞ ())) of (s86, e87) ↦
    case 1ν e87 of E 1∞ u88 ↦ u88 ; s86
  typed: false
  basis: model
- id: type-0490
  command: |-
    []
    ∘ (case 1ν [] of (s81, e82) ↦ case 1ν e82 of E 1∞ u83 ↦ u83 ; s81)
    ∘ (from [])
    ∘ (upd [] with u80 ↦ u80 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inr □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of E 1ν x77 ↦ x77)
    ∘ (case 1ν [] of (s74, e75) ↦ case 1ν e75 of E 1∞ u76 ↦ u76 ; s74)
    ∘ (from [])
    ∘ (upd [] with u73 ↦ u73 ; ᵛE 1∞ ())
    ∘ op {11}⟨E 1ν (□11, ()) ❟ []⟩
    [case 1ν (ᵛInr ()) of {
        Inl x58 ↦ →11 ◀ ᵛ() ; x58 ; ᵛ(),
        Inr x59 ↦ (case 1ν (from (upd (upd (to ᵛ()) with d1000 ↦ d1000 ; →11 ◀ ᵛ()) with u1001 ↦
              u1001 ; ᵛE 1∞ ())) of (s1002, e1003) ↦
         case 1ν e1003 of E 1∞ u1004 ↦ u1004 ; s1002) ;
        x59}]
  typed: false
  basis: model
- id: type-0491
  command: |-
    []
    ∘ op {6, 8, 9}⟨((□8, □9), □6) ❟ []⟩
    ∘ ([] ; →8 ◀ ᵛ() ; →9 ◁∘ (upd new with d27 ↦ d27) ◀ ᵛ())
    ∘ (→6 ◀ [])
    ∘ op {11}⟨□11 ❟ []⟩
    ∘ (case 1ν [] of (s18, e19) ↦ case ω↑ e19 of E 1∞ u20 ↦ u20 ; s18)
    ∘ (from [])
    ∘ (upd [] with u17 ↦ u17 ; ᵛE 1∞ ())
    ∘ op {15, 16}⟨(□15, □16) ❟ []⟩
    [→15 ◀ ᵛ() ; →16 ◀ (→11 ◀ ᵛ())]
  typed: false
  basis: model
- id: type-0492
  command: |-
    (case 1ν (from (upd (case 1ν (from (upd (upd new with d2 ↦
                   (ᵛλx3 1ν ↦
                        (case 1ν (from (upd (upd (upd (upd (case 1ν (from (upd (upd x3 with d46 ↦
                                            d46 ◁∘ to (upd new with d49 ↦ d49) ; ᵛ()) with u54 ↦
                                            u54 ; ᵛE 1∞ ())) of (s55, e56) ↦
                                        case 1ν e56 of E 1∞ u57 ↦ u57 ; s55) with d60 ↦
                                       d60) with d66 ↦
                                    d66) with d69 ↦
                                 d69 ◁∘ to ᵛ()) with u74 ↦
                              u74 ; ᵛE 1∞ ())) of (s75, e76) ↦
                         case 1ν e76 of E 1∞ u77 ↦ u77 ; s75) ;
                        ᵛ())
                     ((case 1ν (from (upd (upd new with d39 ↦
                                d39 ◁ (λx21 1ν ↦
                                  d2 ◀
                                    (upd (upd new with d8 ↦
                                          case 1ν (from (upd (upd new with d9 ↦ d9 ◁ E 1ν ◀ d8) with u10 ↦
                                            u10 ; ᵛE 1∞ ())) of (s11, e12) ↦
                                          case 1ν e12 of E 1∞ u13 ↦ u13 ; s11) with d16 ↦
                                       case 1ν d16 of E 1ν x17 ↦ x17 ◁ ()) ;
                                  upd new with d38 ↦ d38)) with u40 ↦
                             u40 ; ᵛE 1∞ ())) of (s41, e42) ↦
                        case 1ν e42 of E 1∞ u43 ↦ u43 ; s41)
                       (upd new with d22 ↦ d22))) with u82 ↦
                u82 ; ᵛE 1∞ ())) of (s83, e84) ↦
           case 1ν e84 of E 1∞ u85 ↦ u85 ; s83) with u88 ↦
          u88 ; ᵛE 1∞ ())) of (s89, e90) ↦
     case 1ν e90 of E 1∞ u91 ↦ u91 ; s89) ;
    upd new with d96 ↦
      (case 1ν (from (upd (upd new with d99 ↦ d99 ◀ d96) with u112 ↦ u112 ; ᵛE 1∞ ())) of (s113, e114) ↦
       case 1ν e114 of E 1∞ u115 ↦ u115 ; s113) ◀
        ᵛ() ;
      ᵛ()
  typed: false
  basis: model
- id: type-0493
  command: |-
    []
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ (→7 ◁∘ [])
    ∘ op {9}⟨□9 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (s54, e55) ↦ case 1ν e55 of E 1∞ u56 ↦ s54)
    ∘ (from [])
    ∘ (upd [] with u53 ↦ u53 ; ᵛE 1∞ ())
    ∘ op {13}⟨Inr □13 ❟ []⟩
    [→13 ◁∘ {}⟨{}⟨E 1↑ () ❟ ()⟩ ❟ ()⟩]
  typed: false
  basis: model
- id: type-0494
  command: |-
    []
    ∘ (case 1ν [] of (s113, e114) ↦ case 1ν e114 of E 1∞ u115 ↦ u115 ; s113)
    ∘ (from [])
    ∘ (upd [] with u112 ↦ u112 ; ᵛE 1∞ ())
    ∘ op {6}⟨((), □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ op {}⟨({1}⟨□1 ❟ →1⟩, ()) ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (case 1ν [] of (s104, e105) ↦ case 1ν e105 of E 1∞ u106 ↦ u106 ; s104)
    ∘ (from [])
    ∘ (upd [] with u103 ↦ ᵛ() ; ᵛE 1∞ ())
    ∘ (upd [] with d98 ↦ case 1ν d98 of E 1ν x99 ↦ x99)
    ∘ (upd [] with d95 ↦ d95)
    ∘ op {415}⟨□415 ❟ []⟩
    ∘ (case 1ν [] of (s90, e91) ↦ case 1ν e91 of E 1∞ u92 ↦ u92 ; s90)
    ∘ (from [])
    ∘ (upd [] with u89 ↦ u89 ; ᵛE 1∞ ())
    ∘ (upd [] with d88 ↦ d88 ◁ E 1ν ◀ (→415 ◀ ᵛ()))
    [{1}⟨□1 ❟ →1⟩]
  typed: false
  basis: model
- id: type-0495
  command: |-
    []
    ∘ ((ᵛλx2505 1ν ↦
            (case 1ν (from (upd (upd new with d2568 ↦
                       d2568 ◁ (λx2533 1ν ↦
                         x2533 ;
                         (case 1ν (from (upd (upd new with d2549 ↦ d2549 ◀ ᵛ() ; ᵛ()) with u2562 ↦
                               u2562 ; ᵛE 1∞ ())) of (s2563, e2564) ↦
                          case 1ν e2564 of E 1∞ u2565 ↦ u2565 ; s2563) ;
                         case 1ν (from (upd (x2505 ◁ () ; ᵛ()) with u2556 ↦ u2556 ; ᵛE 1∞ ())) of (s2557, e2558) ↦
                         case 1ν e2558 of E 1∞ u2559 ↦ u2559 ; s2557)) with u2569 ↦
                    u2569 ; ᵛE 1∞ ())) of (s2570, e2571) ↦
               case 1ν e2571 of E 1∞ u2572 ↦ u2572 ; s2570)
              (case 1ν (from (upd (upd new with d2536 ↦ d2536 ◁∘ to ᵛ()) with u2541 ↦ u2541 ; ᵛE 1∞ ())) of (s2542, e2543) ↦
               case 1ν e2543 of E 1∞ u2544 ↦ u2544 ; s2542))
         [])
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (→3 ◀ [])
    ∘ (upd [] with d2532 ↦ d2532)
    ∘ (case 1ν [] of (s2524, e2525) ↦ case 1ν e2525 of E 1∞ u2526 ↦ u2526 ; s2524)
    ∘ (from [])
    ∘ (upd [] with u2523 ↦ u2523 ; ᵛE 1∞ ())
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ ([] {7}⟨□7 ❟ →7⟩)
    [ᵛλx2514 ω↑ ↦ →5 ◀ (upd new with d2513 ↦ d2513)]
  typed: false
  basis: stuck
- id: type-0496
  command: |-
    []
    ∘ (case 1ν [] of (s1916, e1917) ↦ case 1ν e1917 of E 1∞ u1918 ↦ u1918 ; s1916)
    ∘ (from [])
    ∘ (upd [] with u1915 ↦ u1915 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (upd [] with d1913 ↦ d1913)
    ∘ (upd [] with d1910 ↦ d1910)
    ∘ (upd [] with d1811 ↦
         upd (upd new with d1814 ↦ d1814 ◁∘ d1811) with d1822 ↦ upd d1822 with d1825 ↦ d1825 ᵛ())
    ∘ op {11}⟨(Inr □11,
          ᵛλx1745 ω↑ ↦
            case 1ν (from (upd (upd new with d1760 ↦
                    d1760 ◁ E 1ν ◀
                      (upd (upd new with d1748 ↦ d1748 ◁∘ (upd new with d1751 ↦ d1751)) with d1757 ↦
                         d1757 ◀ ᵛ())) with u1761 ↦
                 u1761 ; ᵛE 1∞ ())) of (s1762, e1763) ↦
            case 1ν e1763 of E 1∞ u1764 ↦ u1764 ; s1762) ❟ []⟩
    ∘ (case 1ν [] of (x1773, x1774) ↦
       upd new with d1775 ↦
         upd new with d1778 ↦
           case 1ν (from (upd (upd new with d1804 ↦
                   d1804 ◁ (λx1791 1ν ↦
                     d1778 ◀ (case 1ν (d1775 ◁ (,)) of (x1781, x1782) ↦ x1782 ◀ ᵛ() ; x1781 ◀ x1774) ;
                     case 1ν (from (upd (upd new with d1799 ↦
                             d1799 ◁ E 1ν ◀
                               (case 1ν (from (upd (upd new with d1794 ↦ d1794 ◁ E 1↑^2 ◀ x1773) with u1795 ↦
                                     u1795 ; ᵛE 1∞ ())) of (s1796, e1797) ↦
                                case 1ν e1797 of E 1∞ u1798 ↦ u1798 ; s1796)) with u1800 ↦
                          u1800 ; ᵛE 1∞ ())) of (s1801, e1802) ↦
                     case 1ν e1802 of E 1∞ u1803 ↦ u1803 ; s1801)) with u1805 ↦
                u1805 ; ᵛE 1∞ ())) of (s1806, e1807) ↦
           case 1ν e1807 of E 1∞ u1808 ↦ u1808 ; s1806)
    ∘ ([] ◁ (,))
    ∘ ([] ◁ E 1↑^2)
    [→11]
  typed: false
  basis: model
- id: type-0497
  command: |-
    case 1ν (from (upd (upd new with d2 ↦ d2 ◁∘ (upd new with d5 ↦ d5) ◁∘ new ◀ ᵛ()) with u12 ↦
         u12 ; ᵛE 1∞ ())) of (s13, e14) ↦
    case 1ν e14 of E 1∞ u15 ↦ s13 ; s13
  typed: false
  basis: model
- id: type-0498
  command: |-
    case 1ν (from (upd (upd new with d9 ↦ d9 ◁ E 1ν ◀ (upd new with d2 ↦ d2 ◁ Inl ◁ E 1ν ◁∘ to ᵛ())) with u10 ↦
         u10 ; ᵛE 1∞ ())) of (s11, e12) ↦
    case 1ν e12 of E 1∞ u13 ↦ u13 ; s11
  typed: true
  type: '!1ν ((!1ν 1 ⊕ 1) ⋉ 1)'
  basis: coq
- id: type-0499
  command: |-
    upd new with d145 ↦
      case 1ν (from (upd (upd new with d284 ↦
              d284 ◁ E 1ν ◀
                (upd (upd new with d214 ↦
                      d214 ◀ ᵛ() ;
                      upd new with d219 ↦
                        d219 ◀
                          (case 1ν (from (upd (upd new with d276 ↦
                                   d276 ◁ Inl ◀
                                     (upd new with d222 ↦
                                        d222 ◀
                                          (case 1ν (from (upd (upd new with d271 ↦
                                            d271 ◁ Inl ◀
                                            (upd new with d225 ↦
                                            upd new with d226 ↦
                                            d226 ◀
                                            (case 1ν (from (upd (upd new with d266 ↦
                                            case 1ν (d266 ◁ (,)) of (d264, d265) ↦
                                            d264 ◀ ᵛ() ;
                                            d265 ◀
                                            (case 1ν (d225 ◁∘
                                            (upd new with d238 ↦
                                            case 1ν (from (upd (upd new with d257 ↦
                                            d257 ◁ E 1ν ◀
                                            (d238 ◀
                                            (case 1ν (from (upd (upd new with d252 ↦
                                            d252 ◁ E 1ν ◀
                                            (case 1ν (from (upd (upd new with d247 ↦
                                            d247 ◁ E 1↑ ◀
                                            (case 1ν (from (upd (upd (d145 ◁ Inr ◁∘
                                            (upd new with d150 ↦
                                            d150 ◁ (λx153 1∞ ↦
                                            x153 ;
                                            (ᵛλx156 ω∞ ↦
                                            to (case 1ν (from (upd (upd new with d162 ↦
                                            case 1ν (d162 ◁ (,)) of (d160, d161) ↦
                                            d160 ◀ x156 ᵛ() ; d161 ◀ ᵛ()) with u163 ↦
                                            u163 ; ᵛE 1∞ ())) of (s164, e165) ↦
                                            case 1ν e165 of E 1∞ u166 ↦ u166 ; s164))
                                            (ᵛλx157 ων ↦ x157)) ;
                                            upd new with d171 ↦ d171)) with d174 ↦
                                            (case 1ν (from (upd (upd new with d207 ↦
                                            d207 ◁ (λx188 1∞ ↦
                                            case 1ν (from (upd (upd x188 with d194 ↦
                                            d194 ◀
                                            (d174 ◁ E ω↑ ◀
                                            (ᵛλx179 1↑ ↦
                                            upd new with d180 ↦
                                            d180 ◀
                                            (case 1ν (from (upd (upd new with d183 ↦ d183 ◁ E 1↑ ◀ x179) with u184 ↦
                                            u184 ; ᵛE 1∞ ())) of (s185, e186) ↦
                                            case 1ν e186 of E 1∞ u187 ↦ u187 ; s185))
                                            ᵛ((), ()) ;
                                            ᵛ()) ;
                                            ᵛ()) with u203 ↦
                                            u203 ; ᵛE 1∞ ())) of (s204, e205) ↦
                                            case 1ν e205 of E 1∞ u206 ↦ u206 ; s204)) with u208 ↦
                                            u208 ; ᵛE 1∞ ())) of (s209, e210) ↦
                                            case 1ν e210 of E 1∞ u211 ↦ u211 ; s209)
                                            (upd new with d189 ↦ d189)) with u243 ↦
                                            u243 ; ᵛE 1∞ ())) of (s244, e245) ↦
                                            case 1ν e245 of E 1∞ u246 ↦ u246 ; s244)) with u248 ↦
                                            u248 ; ᵛE 1∞ ())) of (s249, e250) ↦
                                            case 1ν e250 of E 1∞ u251 ↦ u251 ; s249)) with u253 ↦
                                            u253 ; ᵛE 1∞ ())) of (s254, e255) ↦
                                            case 1ν e255 of E 1∞ u256 ↦ u256 ; s254))) with u258 ↦
                                            u258 ; ᵛE 1∞ ())) of (s259, e260) ↦
                                            case 1ν e260 of E 1∞ u261 ↦ u261 ; s259)) of E 1ν x262 ↦
                                            x262)) with u267 ↦
                                            u267 ; ᵛE 1∞ ())) of (s268, e269) ↦
                                            case 1ν e269 of E 1∞ u270 ↦ u270 ; s268))) with u272 ↦
                                            u272 ; ᵛE 1∞ ())) of (s273, e274) ↦
                                           case 1ν e274 of E 1∞ u275 ↦ u275 ; s273))) with u277 ↦
                                u277 ; ᵛE 1∞ ())) of (s278, e279) ↦
                           case 1ν e279 of E 1∞ u280 ↦ u280 ; s278)) with d283 ↦
                   d283)) with u285 ↦
           u285 ; ᵛE 1∞ ())) of (s286, e287) ↦
      case 1ν e287 of E 1∞ u288 ↦ u288 ; s286
  typed: true
  type: |-
    (1 ⊕ (1 1∞⊸ (1 ⊗ 1) ⋉ 1)) ⋉
      !1ν (1 ⋉ (((((!1ν !1↑ !ω↑ (!1↑ (1 ⊗ 1) ⋉ 1) ⋉ ((1 ⊗ 1) ⋉ 1)) ⊕ 1) ⋉ 1) ⊕ 1) ⋉ 1))
  basis: coq
- id: type-0500
  command: |-
    []
    ∘ (case 1ν [] of (s53, e54) ↦ case 1ν e54 of E 1∞ u55 ↦ u55 ; s53)
    ∘ (from [])
    ∘ (upd [] with u52 ↦ u52 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inl □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ ([] ; upd new with d48 ↦ d48)
    ∘ (case 1ν [] of (s43, e44) ↦ case 1ν e44 of E 1∞ u45 ↦ u45 ; s43)
    ∘ (from [])
    ∘ (upd [] with u42 ↦ u42 ; ᵛE 1∞ ())
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ ([] {}⟨ᵛλx7 1ν ↦ x7 ❟ ()⟩)
    [ᵛλx3 1ν ↦
        →7 ◁ () ;
        (case 1ν (from (upd (upd new with d12 ↦ d12 ◁∘ to ᵛ()) with u19 ↦ u19 ; ᵛE 1∞ ())) of (s20, e21) ↦
         case 1ν e21 of E 1∞ u22 ↦ u22 ; s20) ;
        (case 1ν (from (upd x3 with u25 ↦ u25 ; ᵛE 1∞ ())) of (s26, e27) ↦
           case 1∞ e27 of E 1∞ u28 ↦ u28 ; s26)
          ᵛ() ;
        ᵛ()]
  typed: false
  basis: model
- id: type-0501
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→3 ◁∘ [])
    ∘ (case 1ν [] of (x211, x212) ↦ x212 ; x211)
    ∘ (case 1ν [] of (s203, e204) ↦ case 1ν e204 of E 1∞ u205 ↦ u205 ; s203)
    ∘ (from [])
    ∘ (upd [] with u202 ↦ u202 ; ᵛE 1∞ ())
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s195, e196) ↦ case 1ν e196 of E 1∞ u197 ↦ u197 ; s195)
    ∘ (from [])
    ∘ (upd [] with u194 ↦ u194 ; ᵛE 1∞ ())
    ∘ op {10}⟨({}⟨() ❟ ()⟩, □10) ❟ []⟩
    ∘ ([] ; →10 ◀ ᵛ())
    [ᵛ()]
  typed: true
  type: 1 ⋉ 1
  basis: coq
- id: type-0502
  command: |-
    []
    ∘ (case 1ν [] of (s1852, e1853) ↦ case 1ν e1853 of E 1∞ u1854 ↦ u1854 ; s1852)
    ∘ (from [])
    ∘ (upd [] with u1851 ↦ u1851 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ op {}⟨E 1↑ {}⟨() ❟ ()⟩ ❟ []⟩
    [case 1ν (ᵛInr (ᵛλx1822 1ν ↦ x1822 ; ᵛ())) of {Inl x1832 ↦ x1832 ; ᵛ(), Inr x1833 ↦ ᵛ()}]
  typed: false
  basis: model
- id: type-0503
  command: |-
    case 1ν (from (upd (upd new with d143 ↦
            d143 ◁ Inl ◀
              (ᵛλx95 1ν ↦ x95 ᵛ())
                (case 1ν (from (upd (upd new with d136 ↦
                         d136 ◁ (λx96 1↑^2 ↦
                           (case 1ν (from (upd (upd new with d2 ↦
                                    d2 ◁∘
                                      (ᵛλx5 ω∞ ↦ upd new with d15 ↦ d15 ◀ ᵛ())
                                        (upd new with d8 ↦ d8 ◁ () ; ᵛ()) ;
                                    (ᵛλx73 1ν ↦
                                         case 1ν (case 1ν (from (upd (upd x73 with d84 ↦ d84 ◁ ()) with u89 ↦
                                            u89 ; ᵛE 1∞ ())) of (s90, e91) ↦
                                            case 1ν e91 of E 1∞ u92 ↦ u92 ; s90) of {
                                           Inl x93 ↦ x93,
                                           Inr x94 ↦ x94})
                                      (upd new with d76 ↦ d76 ◁ Inl)) with u99 ↦
                                 u99 ; ᵛE 1∞ ())) of (s100, e101) ↦
                            case 1ν e101 of E 1∞ u102 ↦ u102 ; s100) ;
                           case 1ν (from (upd (upd new with d131 ↦
                                   d131 ◁ (λx105 1↑ ↦
                                     case 1ν (from (upd (upd new with d126 ↦
                                            case 1ν (d126 ◁ (,)) of (d124, d125) ↦
                                            d124 ◀
                                            (case 1ν (from (upd (upd new with d114 ↦
                                            d114 ◁ (λx106 1ν ↦
                                            x106 ;
                                            case 1ν (from (upd (upd new with d109 ↦ d109 ◁ E 1↑^2 ◀ x96) with u110 ↦
                                            u110 ; ᵛE 1∞ ())) of (s111, e112) ↦
                                            case 1ν e112 of E 1∞ u113 ↦ u113 ; s111)) with u115 ↦
                                            ᵛ() ; ᵛE 1∞ ())) of (s116, e117) ↦
                                            case 1ν e117 of E 1∞ u118 ↦ u118 ; s116) ;
                                            d125 ◀
                                            (case 1ν (from (upd (upd new with d119 ↦ d119 ◁ E 1↑ ◀ x105) with u120 ↦
                                            u120 ; ᵛE 1∞ ())) of (s121, e122) ↦
                                            case 1ν e122 of E 1∞ u123 ↦ u123 ; s121)) with u127 ↦
                                          u127 ; ᵛE 1∞ ())) of (s128, e129) ↦
                                     case 1ν e129 of E 1∞ u130 ↦ u130 ; s128)) with u132 ↦
                                u132 ; ᵛE 1∞ ())) of (s133, e134) ↦
                           case 1ν e134 of E 1∞ u135 ↦ u135 ; s133)) with u137 ↦
                      u137 ; ᵛE 1∞ ())) of (s138, e139) ↦
                 case 1ν e139 of E 1∞ u140 ↦ u140 ; s138)) with u144 ↦
         u144 ; ᵛE 1∞ ())) of (s145, e146) ↦
    case 1ν e146 of E 1∞ u147 ↦ u147 ; s145
  typed: false
  basis: model
- id: type-0504
  command: |-
    []
    ∘ ((ᵛλx0 1↑^2 ↦
            case 1ν (from (upd (upd new with d147 ↦
                    d147 ◁ E 1ν ◀
                      (case 1ν (from (upd (upd (upd new with d115 ↦
                                  case 1ν (from (upd (upd new with d129 ↦
                                          case 1ν (d129 ◁ (,)) of (d127, d128) ↦
                                          d127 ◀
                                            (d115 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d120 ↦ d120 ◁ E 1↑^2 ◀ x0) with u121 ↦
                                            u121 ; ᵛE 1∞ ())) of (s122, e123) ↦
                                            case 1ν e123 of E 1∞ u124 ↦ u124 ; s122) ;
                                            ᵛ()) ;
                                          d128 ◀ ᵛ()) with u130 ↦
                                       u130 ; ᵛE 1∞ ())) of (s131, e132) ↦
                                  case 1ν e132 of E 1∞ u133 ↦ u133 ; s131) with d136 ↦
                               case 1ν d136 of (x137, x138) ↦ x138 ; x137) with u143 ↦
                            u143 ; ᵛE 1∞ ())) of (s144, e145) ↦
                       case 1ν e145 of E 1∞ u146 ↦ u146 ; s144)) with u148 ↦
                 u148 ; ᵛE 1∞ ())) of (s149, e150) ↦
            case 1ν e150 of E 1∞ u151 ↦ u151 ; s149)
         [])
    ∘ op {14}⟨E 1∞ □14 ❟ []⟩
    ∘ (upd [] with d74 ↦ d74)
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s44, e45) ↦ case 1ν e45 of E 1∞ u46 ↦ u46 ; s44)
    ∘ (from [])
    ∘ (upd [] with u43 ↦ u43 ; ᵛE 1∞ ())
    ∘ op {7, 8}⟨(□7, □8) ❟ []⟩
    ∘ ([] ; →8 ◀ ᵛ())
    ∘ (→7 ◀ [])
    ∘ (case 1ν [] of (s37, e38) ↦ case 1ν e38 of E 1∞ u39 ↦ u39 ; s37)
    ∘ (from [])
    ∘ (upd [] with u36 ↦ u36 ; ᵛE 1∞ ())
    ∘ op {12}⟨E 1↑ □12 ❟ []⟩
    ∘ (→12 ◀ [])
    ∘ ([] ; ᵛ())
    [□14 ◁ ()]
  typed: false
  basis: stuck
- id: type-0505
  command: |-
    []
    ∘ (case 1ν [] of (s119, e120) ↦ case 1ν e120 of E 1∞ u121 ↦ u121 ; s119)
    ∘ (from [])
    ∘ (upd [] with u118 ↦ u118 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1↑ □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ op {15}⟨□15 ❟ []⟩
    ∘ op {}⟨() ❟ []⟩
    ∘ op {27}⟨((), Inr □27) ❟ []⟩
    ∘ (case 1ν [] of (s102, e103) ↦ case 1ν e103 of E 1∞ u104 ↦ u104 ; s102)
    ∘ (from [])
    ∘ (upd [] with u101 ↦ u101 ; ᵛE 1∞ ())
    ∘ op {24, 25}⟨(□24, □25) ❟ []⟩
    ∘ ([] ; →25 ◀ ᵛ())
    ∘ (→24 ◀ [])
    ∘ ([] ; ᵛ())
    ∘ (→27 ◁∘ [])
    ∘ op {29}⟨□29 ❟ []⟩
    ∘ (→29 ◁∘ [])
    ∘ op {31}⟨□31 ❟ []⟩
    ∘ (→31 ◁∘ [])
    [to (case 1ν (from (upd (upd new with d91 ↦
               case 1ν (d91 ◁ (,)) of (d89, d90) ↦
               d89 ◀
                 (case 1ν (from (upd (upd new with d84 ↦
                          d84 ◁ Inl ◀
                            (case 1ν (from (upd (upd new with d79 ↦
                                     d79 ◁ E 1↑ ◀
                                       {19}⟨□19 ❟
                                         {}⟨((),
                                            ({}⟨E 1↑ →15 ❟ ()⟩,
                                            ᵛλx9 1ν ↦
                                            case 1ν (from (upd (upd new with d16 ↦
                                            case 1ν (d16 ◁ (,)) of (d14, d15) ↦
                                            d14 ◀ (x9 ; →19 ◀ ᵛ()) ; d15 ◀ ᵛ()) with u17 ↦
                                            u17 ; ᵛE 1∞ ())) of (s18, e19) ↦
                                            case 1ν e19 of E 1∞ u20 ↦ u20 ; s18)) ❟
                                            ()⟩⟩) with u80 ↦
                                  u80 ; ᵛE 1∞ ())) of (s81, e82) ↦
                             case 1ν e82 of E 1∞ u83 ↦ u83 ; s81)) with u85 ↦
                       u85 ; ᵛE 1∞ ())) of (s86, e87) ↦
                  case 1ν e87 of E 1∞ u88 ↦ u88 ; s86) ;
               d90 ◀ ᵛ()) with u92 ↦
            u92 ; ᵛE 1∞ ())) of (s93, e94) ↦
       case 1ν e94 of E 1∞ u95 ↦ u95 ; s93)]
  typed: true
  type: |-
    !1↑ (1 ⋉
      (1 ⋉ ((1 ⊗ (1 ⊕ ((!1↑ (1 ⋉ ((1 ⊗ ((!1↑ ⌊1⌋1ν ⋉ 1) ⊗ (1 1ν⊸ 1 ⊗ 1))) ⋉ 1)) ⊕ 1) ⊗ 1))) ⋉ (1 ⊗ 1))))
  basis: coq
- id: type-0506
  command: |-
    upd (upd (upd new with d2 ↦
            d2 ◁∘
              (upd new with d25 ↦
                 d25 ◀
                   (upd (upd new with d7 ↦
                         upd new with d10 ↦
                           case 1ν (from (upd (upd new with d20 ↦
                                   case 1ν (d20 ◁ (,)) of (d18, d19) ↦
                                   d18 ◀
                                     (case 1ν (from (upd (upd new with d13 ↦ d13 ◁ E 1↑ ◀ d7) with u14 ↦
                                           u14 ; ᵛE 1∞ ())) of (s15, e16) ↦
                                      case 1ν e16 of E 1∞ u17 ↦ u17 ; s15) ;
                                   d19 ◀ (d10 ◁ Inl)) with u21 ↦
                                u21 ; ᵛE 1∞ ())) of (s22, e23) ↦
                           case 1ν e23 of E 1∞ u24 ↦ u24 ; s22) with d30 ↦
                      d30) ;
                 ᵛ()) ;
            upd (upd new with d37 ↦
                 case 1ν (from (upd (upd new with d53 ↦
                         d53 ◁ E 1ν ◀
                           (d37 ◀
                             (ᵛλx40 1↑ ↦
                                case 1ν (from (upd (upd new with d48 ↦
                                        (d48 ◁ () ; ᵛ()) ◁ E 1ν ◀
                                          (case 1ν (from (upd (upd new with d43 ↦
                                            d43 ◁ E 1↑ ◀ (x40 ; ᵛ())) with u44 ↦
                                            u44 ; ᵛE 1∞ ())) of (s45, e46) ↦
                                           case 1ν e46 of E 1∞ u47 ↦ u47 ; s45)) with u49 ↦
                                     u49 ; ᵛE 1∞ ())) of (s50, e51) ↦
                                case 1ν e51 of E 1∞ u52 ↦ u52 ; s50))) with u54 ↦
                      u54 ; ᵛE 1∞ ())) of (s55, e56) ↦
                 case 1ν e56 of E 1∞ u57 ↦ u57 ; s55) with d60 ↦
              case 1ν d60 of E 1ν x61 ↦ x61 ; ᵛ()) with d67 ↦
         (case 1ν (from (upd (upd new with d80 ↦
                    d80 ◁ (λx74 ω∞ ↦
                      case 1ν ((case 1ν (from (upd d67 with u70 ↦ u70 ; ᵛE 1∞ ())) of (s71, e72) ↦
                           case 1ν e72 of E 1∞ u73 ↦ u73 ; s71)
                          ᵛ()) of E 1ν x78 ↦
                      x78)) with u81 ↦
                 u81 ; ᵛE 1∞ ())) of (s82, e83) ↦
            case 1ν e83 of E 1∞ u84 ↦ u84 ; s82)
           (upd new with d75 ↦ d75)) with d87 ↦
      d87
  typed: false
  basis: stuck
- id: type-0507
  command: |-
    upd (case 1ν (from (upd (upd (upd new with d2 ↦
                  (case 1ν (from (upd (upd new with d15 ↦
                             d15 ◁ (λx3 1∞ ↦
                               case 1ν (from (upd (upd new with d10 ↦
                                       d10 ◁ (λx5 1ν ↦
                                         (case 1ν (from (upd (upd (to ᵛ()) with d1000 ↦ d1000 ; d2 ◀ x3) with u1001 ↦
                                            u1001 ; ᵛE 1∞ ())) of (s1002, e1003) ↦
                                          case 1ν e1003 of E 1∞ u1004 ↦ u1004 ; s1002) ;
                                         x5)) with u11 ↦
                                    u11 ; ᵛE 1∞ ())) of (s12, e13) ↦
                               case 1ν e13 of E 1∞ u14 ↦ u14 ; s12)) with u16 ↦
                          u16 ; ᵛE 1∞ ())) of (s17, e18) ↦
                     case 1ν e18 of E 1∞ u19 ↦ u19 ; s17)
                    (upd new with d4 ↦ d4)) with d22 ↦
               d22 ᵛ()) with u27 ↦
            u27 ; ᵛE 1∞ ())) of (s28, e29) ↦
       case 1ν e29 of E 1∞ u30 ↦ u30 ; s28) with d33 ↦
      d33 ◀ ᵛ()
  typed: false
  basis: model
- id: type-0508
  command: |-
    (ᵛλx1664 1ν ↦ x1664)
      (upd new with d1708 ↦
         case 1ν (from (upd (upd new with d1728 ↦
                 case 1ν (d1728 ◁ (,)) of (d1726, d1727) ↦
                 d1726 ◀ (d1708 ◀ ᵛ()) ;
                 d1727 ◀
                   (case 1ν (from (upd (upd new with d1721 ↦
                            d1721 ◁ Inr ◀
                              (upd new with d1711 ↦
                                 d1711 ◀
                                   (case 1ν (from (upd (upd new with d1714 ↦
                                            d1714 ◁ E 1↑ ◀
                                            (upd new with d1667 ↦
                                            (case 1ν (from (upd (upd new with d1701 ↦
                                            d1701 ◁ (λx1681 1↑^2 ↦
                                            d1667 ◁ Inl ◁∘
                                            (ᵛλx1672 ω∞ ↦
                                            case 1ν x1672 of {Inl x1679 ↦ x1679, Inr x1680 ↦ x1680})
                                            (case 1ν (from (upd (upd new with d1674 ↦
                                            d1674 ◁ Inr ◀ (upd new with d1673 ↦ d1673)) with u1675 ↦
                                            u1675 ; ᵛE 1∞ ())) of (s1676, e1677) ↦
                                            case 1ν e1677 of E 1∞ u1678 ↦ u1678 ; s1676) ◁ (λx1684 1∞ ↦
                                            case 1ν (from (upd (upd new with d1696 ↦
                                            d1696 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d1691 ↦
                                            d1691 ◁ E 1↑ ◀
                                            (case 1ν (from (upd x1681 with u1687 ↦ u1687 ; ᵛE 1∞ ())) of (s1688, e1689) ↦
                                            case 1ν e1689 of E 1∞ u1690 ↦ u1690 ; s1688)) with u1692 ↦
                                            u1692 ; ᵛE 1∞ ())) of (s1693, e1694) ↦
                                            case 1ν e1694 of E 1∞ u1695 ↦ u1695 ; s1693)) with u1697 ↦
                                            u1697 ; ᵛE 1∞ ())) of (s1698, e1699) ↦
                                            case 1ν e1699 of E 1∞ u1700 ↦ u1700 ; s1698))) with u1702 ↦
                                            u1702 ; ᵛE 1∞ ())) of (s1703, e1704) ↦
                                            case 1ν e1704 of E 1∞ u1705 ↦ u1705 ; s1703)
                                            (to (ᵛInr ())))) with u1715 ↦
                                         u1715 ; ᵛE 1∞ ())) of (s1716, e1717) ↦
                                    case 1ν e1717 of E 1∞ u1718 ↦ u1718 ; s1716) ;
                                 ᵛ())) with u1722 ↦
                         u1722 ; ᵛE 1∞ ())) of (s1723, e1724) ↦
                    case 1ν e1724 of E 1∞ u1725 ↦ u1725 ; s1723)) with u1729 ↦
              u1729 ; ᵛE 1∞ ())) of (s1730, e1731) ↦
         case 1ν e1731 of E 1∞ u1732 ↦ u1732 ; s1730)
  typed: false
  basis: model
- id: type-0509
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (→3 ◁∘ [])
    ∘ (upd [] with d66 ↦ d66)
    ∘ op {11}⟨(□11, E 1ν ()) ❟ []⟩
    ∘ (case 1ν [] of (s58, e59) ↦ case 1ν e59 of E 1∞ u60 ↦ u60 ; s58)
    ∘ (from [])
    ∘ (upd [] with u57 ↦ u57 ; ᵛE 1∞ ())
    ∘ op {9}⟨E 1ν □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ ((ᵛλx13 1ν ↦
            (case 1ν (from (upd (upd new with d51 ↦
                       d51 ◁ (λx27 1∞ ↦
                         case 1ν (from (upd (upd new with d46 ↦
                                 case 1ν (d46 ◁ (,)) of (d44, d45) ↦
                                 (d44 ◁ () ; ᵛ()) ◀ ᵛ() ;
                                 d45 ◀
                                   ((case 1ν (from (upd x27 with u35 ↦ u35 ; ᵛE 1∞ ())) of (s36, e37) ↦
                                     case 1ν e37 of E 1∞ u38 ↦ u38 ; s36) ;
                                    x13 ◁ E 1ν ◁∘ (upd new with d43 ↦ d43))) with u47 ↦
                              u47 ; ᵛE 1∞ ())) of (s48, e49) ↦
                         case 1ν e49 of E 1∞ u50 ↦ u50 ; s48)) with u52 ↦
                    u52 ; ᵛE 1∞ ())) of (s53, e54) ↦
               case 1ν e54 of E 1∞ u55 ↦ u55 ; s53)
              (upd new with d28 ↦ d28 ◀ ᵛ()))
         [])
    ∘ ([] ◁∘ (upd new with d22 ↦ d22))
    ∘ ([] ◁∘ (upd new with d19 ↦ d19))
    ∘ ([] ◁∘ (upd new with d16 ↦ d16))
    [→11 ◁ E 1ν ◁ Inl]
  typed: false
  basis: stuck
- id: type-0510
  command: |-
    []
    ∘ op {9}⟨Inl □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s49, e50) ↦ case 1ν e50 of E 1∞ u51 ↦ u51 ; s49)
    ∘ (from [])
    ∘ (upd [] with u48 ↦ u48 ; ᵛE 1∞ ())
    ∘ op {14}⟨((), □14) ❟ []⟩
    ∘ (→14 ◀ [])
    ∘ op {16}⟨□16 ❟ []⟩
    ∘ op {18}⟨□18 ❟ []⟩
    ∘ (→18 ◁∘ [])
    ∘ ([] ; upd new with d44 ↦ d44)
    ∘ (→16 ◁∘ [])
    ∘ op {20}⟨□20 ❟ []⟩
    ∘ (→20 ◀ [])
    ∘ (case 1ν [] of (s39, e40) ↦ case 1ν e40 of E 1∞ u41 ↦ u41 ; s39)
    ∘ (from [])
    ∘ (upd [] with u38 ↦ u38 ; ᵛE 1∞ ())
    ∘ op {24}⟨E 1ν □24 ❟ []⟩
    ∘ (→24 ◀ [])
    ∘ op {26}⟨□26 ❟ []⟩
    [→26 ◁ Inl ◁ (λx12 ω↑ ↦ {28}⟨□28 ❟ →28⟩)]
  typed: true
  type: ((1 ⋉ (1 ⊗ (!1ν (((1 ω↑⊸ 1 ⋉ ⌊1⌋1ν) ⊕ 1) ⋉ 1) ⋉ (1 ⋉ ⌊1⌋1ν)))) ⊕ 1) ⋉ 1
  basis: coq
- id: type-0511
  command: |-
    []
    ∘ (case 1ν [] of (s127, e128) ↦ case 1ν e128 of E 1∞ u129 ↦ u129 ; s127)
    ∘ (from [])
    ∘ (upd [] with u126 ↦ u126 ; ᵛE 1∞ ())
    ∘ op {5, 6}⟨(□5, □6) ❟ []⟩
    ∘ ([] ;
       →6 ◀
         (ᵛλx29 1ν ↦
              (case 1ν (from (upd (upd x29 with d109 ↦ d109 ◁∘ (upd new with d112 ↦ d112) ◀ ᵛ()) with u117 ↦
                    u117 ; ᵛE 1∞ ())) of (s118, e119) ↦
               case 1ν e119 of E 1∞ u120 ↦ u120 ; s118) ;
              ᵛ())
           ((case 1ν (from (upd (upd new with d32 ↦
                     (case 1ν (from (upd (upd new with d35 ↦ d35 ◀ d32 ; ᵛ()) with u92 ↦ u92 ; ᵛE 1∞ ())) of (s93, e94) ↦
                      case 1ν e94 of E 1∞ u95 ↦ u95 ; s93) ◀
                       ᵛ()) with u100 ↦
                  u100 ; ᵛE 1∞ ())) of (s101, e102) ↦
             case 1ν e102 of E 1∞ u103 ↦ u103 ; s101) ;
            upd new with d106 ↦ d106))
    ∘ (→5 ◀ [])
    ∘ (to [])
    ∘ (case 1ν [] of (s26, e27) ↦ case 1ν e27 of E 1∞ u28 ↦ u28 ; s26)
    ∘ (from [])
    ∘ (upd [] with u25 ↦ u25 ; ᵛE 1∞ ())
    ∘ op {10}⟨E 1ν □10 ❟ []⟩
    ∘ (→10 ◀ [])
    ∘ ([] ; ᵛ())
    ∘ (case 1ν [] of (s19, e20) ↦ case 1ν e20 of E 1∞ u21 ↦ u21 ; s19)
    ∘ (from [])
    ∘ (upd [] with u18 ↦ u18 ; ᵛE 1∞ ())
    ∘ op {12}⟨□12 ❟ []⟩
    ∘ ((ᵛλx13 1ν ↦ x13 ; ᵛ()) [])
    ∘ (→12 ◁∘ [])
    ∘ (upd [] with d7 ↦ d7 ◁∘ (upd new with d10 ↦ d10 ◀ ᵛ()))
    [{1}⟨□1 ❟ →1⟩]
  typed: true
  type: (!1ν 1 ⋉ 1) ⊗ 1
  basis: coq
- id: type-0512
  command: |-
    []
    ∘ op {}⟨{14}⟨□14 ❟ →14⟩ ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (case 1ν [] of (s240, e241) ↦ case 1ν e241 of E 1∞ u242 ↦ u242 ; s240)
    ∘ (from [])
    ∘ (upd [] with u239 ↦ u239 ; ᵛE 1∞ ())
    ∘ (upd [] with d232 ↦ case 1ν d232 of (x233, x234) ↦ x233 ; x234)
    ∘ op {15}⟨□15 ❟ []⟩
    ∘ (case 1ν [] of (s227, e228) ↦ case 1ν e228 of E 1∞ u229 ↦ u229 ; s227)
    ∘ (from [])
    ∘ (upd [] with u226 ↦ u226 ; ᵛE 1∞ ())
    ∘ op {19, 20}⟨(□19, □20) ❟ []⟩
    ∘ ([] ; →20 ◀ ᵛ())
    ∘ (→19 ◀ [])
    ∘ (→15 ◁∘ [])
    ∘ op {22}⟨□22 ❟ []⟩
    ∘ (→22 ◀ [])
    ∘ (case 1ν [] of (x219, x220) ↦ x219 ; x220)
    ∘ (case 1ν [] of (s216, e217) ↦ case 1ν e217 of E 1∞ u218 ↦ u218 ; s216)
    ∘ (from [])
    ∘ (upd [] with u215 ↦ u215 ; ᵛE 1∞ ())
    ∘ (upd [] with d208 ↦ case 1ν d208 of (x209, x210) ↦ x210 ; x209)
    ∘ (upd [] with d205 ↦ d205)
    ∘ op {24}⟨□24 ❟ []⟩
    ∘ (case 1ν [] of (x137, x138) ↦
       case 1ν (from (upd (upd new with d147 ↦
               case 1ν (d147 ◁ (,)) of (d145, d146) ↦ d145 ◀ (x138 ◀ ᵛ()) ; d146 ◀ (x137 ◀ (ᵛ() ; ᵛ()))) with u148 ↦
            u148 ; ᵛE 1∞ ())) of (s149, e150) ↦
       case 1ν e150 of E 1∞ u151 ↦ u151 ; s149)
    [→24 ◁ (,)]
  typed: true
  type: (1 ⋉ ⌊1⌋1ν) ⋉ 1
  basis: coq
- id: type-0513
  command: |-
    (case 1ν (from (upd (upd new with d93 ↦
               d93 ◁ (λx89 ω↑ ↦
                 upd new with d74 ↦
                   d74 ◀
                     (case 1ν (case 1ν (from (upd (upd new with d2 ↦
                                 d2 ◀
                                   (case 1ν (from (upd (upd new with d7 ↦
                                            (case 1ν (from (upd (upd new with d19 ↦
                                            d19 ◁ (λx10 ω↑ ↦
                                            case 1ν (d7 ◁ (,)) of (x11, x12) ↦ x11 ◀ ᵛ() ; x12 ◀ ᵛ())) with u20 ↦
                                            u20 ; ᵛE 1∞ ())) of (s21, e22) ↦
                                            case 1ν e22 of E 1∞ u23 ↦ u23 ; s21)
                                            (ᵛInr (Inl ()))) with u26 ↦
                                         u26 ; ᵛE 1∞ ())) of (s27, e28) ↦
                                    case 1ν e28 of E 1∞ u29 ↦ u29 ; s27) ;
                                 case 1ν (case 1ν (from (upd (upd new with d34 ↦
                                            (case 1ν (from (upd (upd new with d46 ↦
                                            d46 ◁ (λx35 1↑ ↦
                                            d34 ◀
                                            (case 1ν (from (upd (upd new with d39 ↦ d39 ◁ E 1ν ◀ x35) with u40 ↦
                                            u40 ; ᵛE 1∞ ())) of (s41, e42) ↦
                                            case 1ν e42 of E 1∞ u43 ↦ u43 ; s41) ;
                                            ᵛ())) with u47 ↦
                                            u47 ; ᵛE 1∞ ())) of (s48, e49) ↦
                                            case 1ν e49 of E 1∞ u50 ↦ u50 ; s48)
                                            (upd new with d36 ↦ d36)) with u53 ↦
                                         u53 ; ᵛE 1∞ ())) of (s54, e55) ↦
                                    case 1ν e55 of E 1∞ u56 ↦ u56 ; s54) of E 1ν x57 ↦
                                 (case 1ν (from (upd (upd x57 with d61 ↦ d61 ◀ ᵛ()) with u66 ↦
                                       u66 ; ᵛE 1∞ ())) of (s67, e68) ↦
                                  case 1ν e68 of E 1∞ u69 ↦ u69 ; s67) ;
                                 ᵛ()) with u79 ↦
                              u79 ; ᵛE 1∞ ())) of (s80, e81) ↦
                         case 1ν e81 of E 1∞ u82 ↦ u82 ; s80) of (x83, x84) ↦
                      x84 ; x83) ;
                   ᵛ())) with u94 ↦
            u94 ; ᵛE 1∞ ())) of (s95, e96) ↦
       case 1ν e96 of E 1∞ u97 ↦ u97 ; s95)
      (ᵛλx90 1ν ↦ x90 ; ᵛ())
  typed: true
  type: 1 ⋉ 1
  basis: coq
- id: type-0514
  command: |-
    []
    ∘ (case 1ν [] of (s1134, e1135) ↦ case 1ν e1135 of E 1∞ u1136 ↦ u1136 ; s1134)
    ∘ (from [])
    ∘ (upd [] with u1133 ↦ u1133 ; ᵛE 1∞ ())
    ∘ op {6}⟨({27}⟨((), □27) ❟ →27⟩, □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ op {17}⟨□17 ❟ []⟩
    ∘ (→17 ◀ [])
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s1127, e1128) ↦ case 1ν e1128 of E 1∞ u1129 ↦ u1129 ; s1127)
    ∘ (from [])
    ∘ (upd [] with u1126 ↦ u1126 ; ᵛE 1∞ ())
    ∘ op {23, 24}⟨(□23, □24) ❟ []⟩
    ∘ ([] ; →24 ◀ ᵛ())
    ∘ (→23 ◀ [])
    ∘ (case 1ν [] of (s1120, e1121) ↦ case 1ν e1121 of E 1∞ u1122 ↦ u1122 ; s1120)
    ∘ (from [])
    ∘ (upd [] with u1119 ↦ u1119 ; ᵛE 1∞ ())
    ∘ op {28, 29}⟨(□28, □29) ❟ []⟩
    ∘ ([] ; →29 ◀ ᵛ())
    ∘ (→28 ◀ [])
    ∘ (case 1ν [] of (s1113, e1114) ↦ case 1ν e1114 of E 1∞ u1115 ↦ u1115 ; s1113)
    ∘ (from [])
    ∘ (upd [] with u1112 ↦ u1112 ; ᵛE 1∞ ())
    ∘ op {33}⟨E 1↑ □33 ❟ []⟩
    ∘ ([] ◀ (upd new with d1094 ↦ d1094))
    [→33]
  typed: true
  type: ((1 ⊗ 1) ⋉ ⌊1⌋1ν) ⊗ ((1 ⋉ ((!1↑ (1 ⋉ ⌊1⌋1ν) ⊗ 1) ⊗ 1)) ⋉ 1)
  basis: coq
- id: type-0515
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s30, e31) ↦ case 1ν e31 of E 1∞ u32 ↦ u32 ; s30)
    ∘ (from [])
    ∘ (upd [] with u29 ↦ ᵛE 1∞ ())
    ∘ op {31}⟨□31 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→31 ◁∘ [])
    ∘ (to [])
    ∘ ([] ◁ ())
    ∘ ([] ◁∘ (upd new with d14 ↦ d14))
    [→3 ◁∘ (upd new with d8 ↦ d8)]
  typed: false
  basis: model
- id: type-0516
  command: |-
    []
    ∘ (case 1ν [] of (s1753, e1754) ↦ case 1ν e1754 of E 1∞ u1755 ↦ u1755 ; s1753)
    ∘ (from [])
    ∘ (upd [] with u1752 ↦ u1752 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inr □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s1748, e1749) ↦ case 1ν e1749 of E 1∞ u1750 ↦ u1750 ; s1748)
    ∘ (from [])
    ∘ (upd [] with u1747 ↦ u1747 ; ᵛE 1∞ ())
    ∘ op {9}⟨Inr □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ op {}⟨ᵛλx1663 1↑^2 ↦
          case 1ν (from (upd (upd new with d1678 ↦
                  case 1ν (d1678 ◁ (,)) of (d1676, d1677) ↦
                  d1676 ◀
                    (case 1ν (from (upd (upd new with d1666 ↦ d1666 ◁ E 1↑^2 ◀ (x1663 ; ᵛ())) with u1667 ↦
                          u1667 ; ᵛE 1∞ ())) of (s1668, e1669) ↦
                     case 1ν e1669 of E 1∞ u1670 ↦ u1670 ; s1668) ;
                  d1677 ◀
                    (case 1ν (from (upd (upd new with d1671 ↦ d1671 ◁ E 1↑^2 ◀ ᵛ()) with u1672 ↦
                          u1672 ; ᵛE 1∞ ())) of (s1673, e1674) ↦
                     case 1ν e1674 of E 1∞ u1675 ↦ u1675 ; s1673)) with u1679 ↦
               u1679 ; ᵛE 1∞ ())) of (s1680, e1681) ↦
          case 1ν e1681 of E 1∞ u1682 ↦ u1682 ; ᵛ() ❟ []⟩
    ∘ (case 1ν [] of (s1743, e1744) ↦ case 1ν e1744 of E 1∞ u1745 ↦ u1745 ; s1743)
    [ᵛ((), E 1∞ ())]
  typed: false
  basis: model
- id: type-0517
  command: |-
    []
    ∘ (upd [] with d1497 ↦ d1497)
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s1492, e1493) ↦ case 1ν e1493 of E 1∞ u1494 ↦ u1494 ; s1492)
    ∘ (from [])
    ∘ (upd [] with u1491 ↦ u1491 ; ᵛE 1∞ ())
    ∘ op {7}⟨E 1ν □7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ ([] ; ᵛ())
    ∘ (→3 ◀ [])
    ∘ (case 1ν [] of (s1485, e1486) ↦ case 1ν e1486 of E 1∞ u1487 ↦ u1487 ; s1485)
    ∘ (from [])
    ∘ (upd [] with u1484 ↦ u1484 ; ᵛE 1∞ ())
    ∘ op {11}⟨E 1ν □11 ❟ []⟩
    ∘ (→11 ◀ [])
    ∘ op {13}⟨□13 ❟ []⟩
    ∘ (→13 ◁∘ [])
    [(ᵛλx1427 ω∞ ↦
           upd new with d1453 ↦
             d1453 ◀
               (case 1ν (from (upd x1427 with u1449 ↦ u1449 ; ᵛE 1∞ ())) of (s1450, e1451) ↦
                case 1ν e1451 of E 1∞ u1452 ↦ u1452 ; s1450) ;
             ᵛ())
        (upd (upd (upd new with d1430 ↦ d1430 ◁ (,)) with d1435 ↦ d1435) with d1438 ↦
           case 1ν d1438 of (x1439, x1440) ↦
           x1439 ◀ ᵛ() ;
           case 1ν (from (upd (upd (to ᵛ()) with d1000 ↦ d1000 ; x1440 ◀ ᵛ()) with u1001 ↦
                u1001 ; ᵛE 1∞ ())) of (s1002, e1003) ↦
           case 1ν e1003 of E 1∞ u1004 ↦ u1004 ; s1002)]
  typed: false
  basis: model
- id: type-0518
  command: |-
    []
    ∘ (case 1ν [] of (s31, e32) ↦ case 1ν e32 of E 1∞ u33 ↦ u33 ; x27)
    ∘ (from [])
    ∘ (upd [] with u30 ↦ u30 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of E 1ν x25 ↦ case 1ν x25 of {Inl x27 ↦ x27, Inr x28 ↦ x28})
    ∘ (case 1ν [] of (s22, e23) ↦ case 1ν e23 of E 1∞ u24 ↦ u24 ; s22)
    ∘ (from [])
    ∘ (upd [] with u21 ↦ u21 ; ᵛE 1∞ ())
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ ([] ◀ (ᵛ() ; ᵛ()))
    [→7 ◁ E 1ν ◁ Inl]
  typed: false
  basis: stuck
- id: type-0519
  command: |-
    (ᵛλx0 1ν ↦
         case 1ν x0 of {
           Inl x82 ↦ case 1ν (from (upd (upd new with d190 ↦
                     d190 ◁ Inl ◀
                       (case 1ν x82 of E 1ν x84 ↦
                        case 1ν x84 of (x86, x87) ↦
                        case 1ν (case 1ν (from (upd (upd new with d90 ↦ d90 ◁ Inl ◁∘ new ◀ x87) with u131 ↦
                                u131 ; ᵛE 1∞ ())) of (s132, e133) ↦
                           case 1ν e133 of E 1∞ u134 ↦ u134 ; s132) of {
                          Inl x135 ↦ x135 ;
                            case 1ν (from (upd x86 with u141 ↦ u141 ; ᵛE 1∞ ())) of (s142, e143) ↦
                            case 1ν e143 of E 1∞ u144 ↦ u144 ; s142,
                          Inr x136 ↦ x136 ;
                          case 1ν (from (upd x86 with u147 ↦ u147 ; ᵛE 1∞ ())) of (s148, e149) ↦
                          case 1ν e149 of E 1∞ u150 ↦ u150 ; s148})) with u191 ↦
                  u191 ; ᵛE 1∞ ())) of (s192, e193) ↦
             case 1ν e193 of E 1∞ u194 ↦ u194 ; s192,
           Inr x83 ↦ x83 ;
           case 1ν (from (upd (upd new with d207 ↦
                   d207 ◁ Inr ◀ (upd new with d199 ↦ d199 ◁∘ (upd new with d202 ↦ d202) ◀ ᵛ() ; ᵛ())) with u208 ↦
                u208 ; ᵛE 1∞ ())) of (s209, e210) ↦
           case 1ν e210 of E 1∞ u211 ↦ u211 ; s209})
      (case 1ν (from (upd (upd new with d77 ↦
               d77 ◁ Inl ◀
                 (ᵛλx1 1ν ↦
                      case 1ν (from (upd (upd new with d72 ↦
                              d72 ◁ E 1ν ◀
                                (case 1ν (from (upd (upd new with d67 ↦
                                           d67 ◁ (λx17 1↑^2 ↦
                                            case 1ν (from (upd (upd new with d62 ↦
                                            case 1ν (d62 ◁ (,)) of (d60, d61) ↦
                                            d60 ◀
                                            (upd (case 1ν (from (upd x1 with u13 ↦ u13 ; ᵛE 1∞ ())) of (s14, e15) ↦
                                            case 1ν e15 of E 1∞ u16 ↦ u16 ; s14) with d25 ↦
                                            d25 ◁∘
                                            to (case 1ν (from (upd (upd new with d55 ↦
                                            case 1ν (d55 ◁ (,)) of (d53, d54) ↦
                                            d53 ◀ ᵛ() ;
                                            d54 ◀
                                            (upd new with d28 ↦
                                            d28 ◁∘
                                            (upd new with d31 ↦
                                            d31 ◁∘
                                            (upd new with d34 ↦
                                            upd new with d35 ↦
                                            d35 ◁∘
                                            (upd new with d50 ↦
                                            d50 ◀
                                            (d34 ◁∘
                                            to (case 1ν (from (upd (upd new with d45 ↦
                                            d45 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d40 ↦ d40 ◁ E 1↑^2 ◀ x17) with u41 ↦
                                            u41 ; ᵛE 1∞ ())) of (s42, e43) ↦
                                            case 1ν e43 of E 1∞ u44 ↦ u44 ; s42)) with u46 ↦
                                            u46 ; ᵛE 1∞ ())) of (s47, e48) ↦
                                            case 1ν e48 of E 1∞ u49 ↦ u49 ; s47))))))) with u56 ↦
                                            u56 ; ᵛE 1∞ ())) of (s57, e58) ↦
                                            case 1ν e58 of E 1∞ u59 ↦ u59 ; s57)) ;
                                            d61 ◀ ᵛ()) with u63 ↦
                                            u63 ; ᵛE 1∞ ())) of (s64, e65) ↦
                                            case 1ν e65 of E 1∞ u66 ↦ u66 ; s64)) with u68 ↦
                                        u68 ; ᵛE 1∞ ())) of (s69, e70) ↦
                                   case 1ν e70 of E 1∞ u71 ↦ u71 ; s69)
                                  (upd new with d18 ↦ d18 ◀ ᵛ() ; ᵛ())) with u73 ↦
                           u73 ; ᵛE 1∞ ())) of (s74, e75) ↦
                      case 1ν e75 of E 1∞ u76 ↦ u76 ; s74)
                   ((ᵛλx2 1ν ↦ upd new with d8 ↦ d8 ◀ x2) (upd new with d5 ↦ d5))) with u78 ↦
            u78 ; ᵛE 1∞ ())) of (s79, e80) ↦
       case 1ν e80 of E 1∞ u81 ↦ u81 ; s79)
  typed: true
  type: (1 ⊗ ((!1↑^2 (1 ⋉ 1) ⊕ 1) ⋉ (1 ⋉ 1))) ⊕ (1 ⋉ 1)
  basis: coq
- id: type-0520
  command: |-
    []
    ∘ (upd [] with d52 ↦
         case 1ν (from (upd (upd new with d53 ↦ d53 ◁ E 1ν ◀ d52) with u54 ↦ u54 ; u54 ; ᵛE 1∞ ())) of (s55, e56) ↦
         case 1ν e56 of E 1∞ u57 ↦ u57 ; s55)
    ∘ op {}⟨() ❟ []⟩
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of E 1ν x46 ↦ x46)
    ∘ (case 1ν [] of (s33, e34) ↦ case 1ν e34 of E 1∞ u35 ↦ u35 ; s33)
    ∘ (from [])
    ∘ (upd [] with u32 ↦ u32 ; ᵛE 1∞ ())
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ ([] ◀
         (case 1ν (from (upd (upd new with d10 ↦ d10 ◁∘ new ◀ ᵛ() ; ᵛ()) with u23 ↦ u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
          case 1ν e25 of E 1∞ u26 ↦ u26 ; s24))
    [→3 ◁ E 1ν]
  typed: false
  basis: model
- id: type-0521
  command: |-
    (ᵛλx0 1ν ↦
         upd (upd x0 with d27 ↦
              upd new with d38 ↦
                case 1ν (from (upd (upd new with d46 ↦
                        d46 ◁ (λx39 1∞ ↦
                          d38 ◀
                            ((case 1ν (from (upd d27 with u30 ↦ u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
                             case 1ν e32 of E 1∞ u33 ↦ u33 ; s31) ◁ E 1∞ ◀
                              (x39 ; ᵛ())))) with u47 ↦
                     u47 ; ᵛE 1∞ ())) of (s48, e49) ↦
                case 1ν e49 of E 1∞ u50 ↦ u50 ; s48) with d53 ↦
           case 1ν (from (upd (upd d53 with d59 ↦ d59 ᵛ()) with u64 ↦ u64 ; ᵛE 1∞ ())) of (s65, e66) ↦
           case 1ν e66 of E 1∞ u67 ↦ u67 ; s65)
      (upd new with d1 ↦
         (case 1ν (from (upd (upd new with d20 ↦
                    d20 ◁ (λx2 1∞ ↦ upd new with d11 ↦ case 1∞ x2 of E 1↑ x12 ↦ d11 ◀ d1 ; x12 ; ᵛ())) with u21 ↦
                 u21 ; ᵛE 1∞ ())) of (s22, e23) ↦
            case 1ν e23 of E 1∞ u24 ↦ u24 ; s22)
           ((ᵛλx3 1↑ ↦
                case 1ν (from (upd (upd new with d4 ↦ d4 ◁ E 1↑ ◀ x3) with u5 ↦ u5 ; ᵛE 1∞ ())) of (s6, e7) ↦
                case 1ν e7 of E 1∞ u8 ↦ u8 ; s6)
             ᵛ()))
  typed: true
  type: '!1∞ 1 ⋉ 1'
  basis: coq
- id: type-0522
  command: |-
    case 1ν (case 1ν (from (upd (upd new with d2 ↦
               case 1ν (d2 ◁ Inr ◁ (,)) of (x7, x8) ↦ x7 ◀ ᵛ() ; ᵛ()) with u17 ↦
            u17 ; ᵛE 1∞ ())) of (s18, e19) ↦
       case 1ν e19 of E 1∞ u20 ↦ u20 ; s18) of {
      Inl x21 ↦ x21 ; ᵛ(),
      Inr x22 ↦ case 1ν x22 of (x25, x26) ↦ x25 ; x26}
  typed: false
  basis: stuck
- id: type-0523
  command: |-
    []
    ∘ ([] ;
       (ᵛλx1293 1ν ↦
            case 1ν (case 1ν (from (upd x1293 with u1305 ↦ u1305 ; ᵛE 1∞ ())) of (s1306, e1307) ↦
               case 1ν e1307 of E 1∞ u1308 ↦ u1308 ; s1306) of {
              Inl x1309 ↦ case 1ν (from (upd (upd new with d1313 ↦
                        case 1ν (d1313 ◁ (,)) of (d1311, d1312) ↦ d1311 ◀ ᵛ() ; d1312 ◀ x1309) with u1314 ↦
                     u1314 ; ᵛE 1∞ ())) of (s1315, e1316) ↦
                case 1ν e1316 of E 1∞ u1317 ↦ u1317 ; s1315,
              Inr x1310 ↦ case 1ν (from (upd (upd new with d1325 ↦
                      case 1ν (d1325 ◁ (,)) of (d1323, d1324) ↦
                      d1323 ◀ ᵛ() ;
                      d1324 ◀
                        (case 1ν (from (upd (upd new with d1318 ↦ d1318 ◁ E 1ν ◀ x1310) with u1319 ↦
                              u1319 ; ᵛE 1∞ ())) of (s1320, e1321) ↦
                         case 1ν e1321 of E 1∞ u1322 ↦ u1322 ; s1320)) with u1326 ↦
                   u1326 ; ᵛE 1∞ ())) of (s1327, e1328) ↦
              case 1ν e1328 of E 1∞ u1329 ↦ u1329 ; s1327})
         (upd new with d1296 ↦ d1296 ◁ Inr ◀ ᵛ() ; ᵛ()))
    ∘ (case 1ν [] of (s1288, e1289) ↦ case 1ν e1289 of E 1∞ u1290 ↦ u1290 ; s1288)
    ∘ (from [])
    ∘ (upd [] with u1287 ↦ u1287 ; ᵛE 1∞ ())
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s1282, e1283) ↦ case 1ν e1283 of E 1∞ u1284 ↦ u1284 ; s1282)
    ∘ (from [])
    ∘ (upd [] with u1281 ↦ u1281 ; ᵛE 1∞ ())
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ (→5 ◁∘ [])
    ∘ ([] ; to ᵛ())
    ∘ ([] ᵛ())
    [ᵛλx1258 1∞ ↦ x1258]
  typed: true
  type: 1 ⊗ !1ν 1
  basis: coq
- id: type-0524
  command: |-
    (case 1ν (from (upd (upd new with d2 ↦
             d2 ◁ () ;
             (ᵛλx7 1ν ↦
                  (ᵛλx20 1ν ↦
                       (case 1ν (from (upd x20 with u32 ↦ u32 ; ᵛE 1∞ ())) of (s33, e34) ↦
                        case 1ν e34 of E 1∞ u35 ↦ s33) ;
                       ᵛ())
                    (case 1ν x7 of E 1ν x21 ↦ upd x21 with d25 ↦ d25 ◀ ᵛ() ; ᵛ()))
               ((ᵛλx8 1ν ↦
                    case 1ν (from (upd (upd new with d15 ↦ d15 ◁ E 1ν ◀ (upd x8 with d14 ↦ d14)) with u16 ↦
                         u16 ; ᵛE 1∞ ())) of (s17, e18) ↦
                    case 1ν e18 of E 1∞ u19 ↦ u19 ; s17)
                 (upd new with d11 ↦ d11))) with u40 ↦
          u40 ; ᵛE 1∞ ())) of (s41, e42) ↦
     case 1ν e42 of E 1∞ u43 ↦ u43 ; s41) ;
    case 1ν (from (upd (upd new with d67 ↦
            d67 ◁ E 1ν ◀
              (case 1ν (from (upd (upd new with d62 ↦
                       d62 ◁ Inr ◀
                         (case 1ν (from (upd (upd new with d48 ↦
                                  d48 ◁∘ (upd new with d51 ↦ d51 ◀ ᵛ() ; ᵛ())) with u58 ↦
                               u58 ; ᵛE 1∞ ())) of (s59, e60) ↦
                          case 1ν e60 of E 1∞ u61 ↦ u61 ; s59)) with u63 ↦
                    u63 ; ᵛE 1∞ ())) of (s64, e65) ↦
               case 1ν e65 of E 1∞ u66 ↦ u66 ; s64)) with u68 ↦
         u68 ; ᵛE 1∞ ())) of (s69, e70) ↦
    case 1ν e70 of E 1∞ u71 ↦ u71 ; s69
  typed: false
  basis: model
- id: type-0525
  command: upd new with d2 ↦ case 1ν (d2 ◁ (,)) of (x5, x6) ↦ x5 ◀ ᵛ() ; x6
  typed: true
  type: (1 ⊗ 1) ⋉ ⌊1⌋1ν
  basis: coq
- id: type-0526
  command: |-
    []
    ∘ (case 1ν [] of (x114, x115) ↦ x115 ; x114)
    ∘ (case 1ν [] of (s111, e112) ↦ case 1ν e112 of E 1∞ u113 ↦ u113 ; s111)
    ∘ (from [])
    ∘ (upd [] with u110 ↦ u110 ; ᵛE 1∞ ())
    ∘ op {6, 8, 11, 12}⟨((□8, (□11, □12)), □6) ❟ []⟩
    ∘ ([] ; →12 ◁∘ to ᵛ() ; →6 ◀ ᵛ() ; →11 ◁ E ω↑ ◀ ᵛ())
    ∘ (→8 ◀ [])
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s50, e51) ↦ case 1ν e51 of E 1∞ u52 ↦ u52 ; s50)
    ∘ (from [])
    ∘ (upd [] with u49 ↦ u49 ; ᵛE 1∞ ())
    ∘ (upd [] with d44 ↦ d44 ◀ ᵛ())
    ∘ op {33}⟨□33 ❟ []⟩
    ∘ ([] ◁∘ (upd new with d32 ↦ d32))
    [→33]
  typed: true
  type: (1 ⋉ 1) ⊗ (!ω↑ 1 ⊗ 1)
  basis: coq
- id: type-0527
  command: |-
    []
    ∘ (case 1ν [] of (s56, e57) ↦ case 1ν e57 of E 1∞ u58 ↦ u58 ; s56)
    ∘ (from [])
    ∘ (upd [] with u55 ↦ u55 ; ᵛE 1∞ ())
    ∘ op {6}⟨({8}⟨□8 ❟ →8⟩, □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ (case 1ν [] of (s49, e50) ↦ case 1ν e50 of E 1∞ u51 ↦ u51 ; s49)
    ∘ (from [])
    ∘ (upd [] with u48 ↦ u48 ; ᵛE 1∞ ())
    ∘ op {10, 11}⟨(□10, □11) ❟ []⟩
    ∘ ([] ;
       →11 ◀
         (upd new with d28 ↦
            d28 ◁∘
              (upd new with d31 ↦
                 d31 ◀
                   (case 1ν (from (upd (upd new with d40 ↦
                            d40 ◁ (λx34 ω∞ ↦
                              case 1ν (from (upd (upd new with d35 ↦
                                      d35 ◁ E 1↑ ◀ {}⟨{5}⟨Inr □5 ❟ →5⟩ ❟ ()⟩) with u36 ↦
                                   u36 ; ᵛE 1∞ ())) of (s37, e38) ↦
                              case 1ν e38 of E 1∞ u39 ↦ u39 ; s37)) with u41 ↦
                         u41 ; ᵛE 1∞ ())) of (s42, e43) ↦
                    case 1ν e43 of E 1∞ u44 ↦ u44 ; s42))))
    ∘ (→10 ◀ [])
    ∘ (case 1ν [] of (s25, e26) ↦ case 1ν e26 of E 1∞ u27 ↦ u27 ; s25)
    ∘ (from [])
    ∘ (upd [] with u24 ↦ ᵛE 1∞ ())
    ∘ op {15}⟨E 1↑ □15 ❟ []⟩
    ∘ (→15 ◀ [])
    [upd {3}⟨□3 ❟ →3⟩ with d22 ↦ d22]
  typed: false
  basis: model
- id: type-0528
  command: |-
    []
    ∘ (case 1ν [] of (s91, e92) ↦ case 1ν e92 of E 1∞ u93 ↦ u93 ; s91)
    ∘ (from [])
    ∘ (upd [] with u90 ↦ u90 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s86, e87) ↦ case 1ν e87 of E 1∞ u88 ↦ u88 ; s86)
    ∘ (from [])
    ∘ (upd [] with u85 ↦ u85 ; ᵛE 1∞ ())
    ∘ (upd [] with d78 ↦ case 1ν d78 of E 1ν x79 ↦ x79 ; ᵛ())
    ∘ (upd [] with d68 ↦
         case 1ν (from (upd (upd new with d71 ↦
                 case 1ν (from (upd (upd (to ᵛ()) with d1000 ↦ d1000 ; d71 ◁ E 1ν ◀ (d68 ◀ ᵛ())) with u1001 ↦
                      u1001 ; ᵛE 1∞ ())) of (s1002, e1003) ↦
                 case 1ν e1003 of E 1∞ u1004 ↦ u1004 ; s1002) with u72 ↦
              u72 ; ᵛE 1∞ ())) of (s73, e74) ↦
         case 1ν e74 of E 1∞ u75 ↦ u75 ; s73)
    ∘ ([] ᵛ())
    ∘ (case 1ν [] of (s61, e62) ↦ case 1ν e62 of E 1∞ u63 ↦ u63 ; s61)
    ∘ (from [])
    ∘ (upd [] with u60 ↦ u60 ; ᵛE 1∞ ())
    ∘ op {}⟨ᵛλx5 1ν ↦ x5 ; upd (upd new with d10 ↦ d10) with d13 ↦ d13 ❟ []⟩
    ∘ (case 1ν [] of {Inl x52 ↦ x52 ; ᵛ(), Inr x53 ↦ x53 ; ᵛ()})
    ∘ (case 1ν [] of (s49, e50) ↦ case 1ν e50 of E 1∞ u51 ↦ u51 ; s49)
    ∘ (from [])
    ∘ (upd [] with u48 ↦ u48 ; ᵛE 1∞ ())
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ ([] ; →7 ◁ Inl ◀ ᵛ())
    [ᵛ() ; ᵛ()]
  typed: false
  basis: model
- id: type-0529
  command: |-
    []
    ∘ (case 1ν [] of (s31, e32) ↦ case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)
    ∘ (from [])
    ∘ (upd [] with u30 ↦ u30 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1↑^2 [] of E 1ν x25 ↦ case 1ν x25 of {Inl x27 ↦ x27, Inr x28 ↦ x28})
    ∘ (case 1ν [] of (s22, e23) ↦ case 1ν e23 of E 1∞ u24 ↦ u24 ; s22)
    ∘ (from [])
    ∘ (upd [] with u21 ↦ u21 ; ᵛE 1∞ ())
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ ([] ◀ (ᵛ() ; ᵛ()))
    [→7 ◁ E 1ν ◁ Inl]
  typed: false
  basis: model
- id: type-0530
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ ([] ;
       case 1ν (from (upd (upd new with d55 ↦
               case 1ν (d55 ◁ (,)) of (d53, d54) ↦
               d53 ◀
                 (case 1ν (from (upd (upd new with d48 ↦
                          case 1ν (d48 ◁ (,)) of (d46, d47) ↦
                          d46 ◀ ᵛ() ;
                          d47 ◀
                            (case 1ν (from (upd (upd new with d41 ↦
                                     case 1ν (d41 ◁ (,)) of (d39, d40) ↦
                                     d39 ◀
                                       (case 1ν (from (upd (upd new with d34 ↦ d34 ◁ E 1↑ ◀ →3) with u35 ↦
                                            u35 ; ᵛE 1∞ ())) of (s36, e37) ↦
                                        case 1ν e37 of E 1∞ u38 ↦ u38 ; s36) ;
                                     case 1ν (from (upd (upd (to ᵛ()) with d1000 ↦ d1000 ; d40 ◀ ᵛ()) with u1001 ↦
                                          u1001 ; ᵛE 1∞ ())) of (s1002, e1003) ↦
                                     case 1ν e1003 of E 1∞ u1004 ↦ u1004 ; s1002) with u42 ↦
                                  u42 ; ᵛE 1∞ ())) of (s43, e44) ↦
                             case 1ν e44 of E 1∞ u45 ↦ u45 ; s43)) with u49 ↦
                       u49 ; ᵛE 1∞ ())) of (s50, e51) ↦
                  case 1ν e51 of E 1∞ u52 ↦ u52 ; s50) ;
               d54 ◀ ᵛ()) with u56 ↦
            u56 ; ᵛE 1∞ ())) of (s57, e58) ↦
       case 1ν e58 of E 1∞ u59 ↦ u59 ; s57)
    ∘ (→5 ◀ [])
    [case 1ν (from (upd (upd new with d27 ↦
              d27 ◁ Inl ◀
                (case 1ν (from (upd (upd new with d22 ↦
                         d22 ◁ (λx14 1∞ ↦
                           x14 ;
                           case 1ν (from (upd (upd new with d17 ↦
                                   d17 ◁ E 1↑ ◀ (upd new with d2 ↦ d2 ◁ E 1ν)) with u18 ↦
                                u18 ; ᵛE 1∞ ())) of (s19, e20) ↦
                           case 1ν e20 of E 1∞ u21 ↦ u21 ; s19)) with u23 ↦
                      u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
                 case 1ν e25 of E 1∞ u26 ↦ u26 ; s24)) with u28 ↦
           u28 ; ᵛE 1∞ ())) of (s29, e30) ↦
      case 1ν e30 of E 1∞ u31 ↦ u31 ; s29]
  typed: false
  basis: model
- id: type-0531
  command: |-
    []
    ∘ op {67}⟨□67 ❟ []⟩
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s30, e31) ↦ case 1ν e31 of E 1∞ u32 ↦ u32 ; s30)
    ∘ (from [])
    ∘ (upd [] with u29 ↦ ᵛE 1∞ ())
    ∘ op {31}⟨□31 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→31 ◁∘ [])
    ∘ (to [])
    ∘ ([] ◁ ())
    ∘ (→67 ◁∘ [])
    [upd {1}⟨□1 ❟ →1⟩ with d14 ↦ d14]
  typed: false
  basis: model
- id: type-0532
  command: |-
    case 1ν (from (upd (upd new with d55 ↦
            case 1ν (d55 ◁ (,)) of (d53, d54) ↦
            (case 1ν (from (upd (upd (to ᵛ()) with d1000 ↦
                     d1000 ;
                     d53 ◀
                       (upd new with d0 ↦
                          case 1ν (d0 ◁∘ (upd new with d3 ↦ d3) ◁∘
                              (upd new with d6 ↦
                                 case 1ν (d6 ◁ (,)) of (x9, x10) ↦
                                 case 1ν (from (upd (upd new with d23 ↦
                                         case 1ν (d23 ◁ (,)) of (d21, d22) ↦
                                         d21 ◀
                                           (x9 ◀ ᵛ() ;
                                            x10 ◁∘ (upd new with d13 ↦ d13) ◁∘ (upd new with d18 ↦ d18)) ;
                                         d22 ◀ ᵛ()) with u24 ↦
                                      u24 ; ᵛE 1∞ ())) of (s25, e26) ↦
                                 case 1ν e26 of E 1∞ u27 ↦ u27 ; s25)) of (x28, x29) ↦
                          x29 ; case 1ν (x28 ◁ (,)) of (x34, x35) ↦ x34 ◀ ᵛ() ; x35)) with u1001 ↦
                  u1001 ; ᵛE 1∞ ())) of (s1002, e1003) ↦
             case 1ν e1003 of E 1∞ u1004 ↦ u1004 ; s1002) ;
            d54 ◀
              ((case 1ν (from (upd (upd new with d42 ↦ d42 ◁∘ to ᵛ()) with u47 ↦ u47 ; ᵛE 1∞ ())) of (s48, e49) ↦
                case 1ν e49 of E 1∞ u50 ↦ u50 ; s48) ;
               ᵛ())) with u56 ↦
         u56 ; ᵛE 1∞ ())) of (s57, e58) ↦
    case 1ν e58 of E 1∞ u59 ↦ u59 ; s57
  typed: false
  basis: model
- id: type-0533
  command: |-
    []
    ∘ (case 1ν [] of (s31, e32) ↦ case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)
    ∘ (from [])
    ∘ (upd [] with u30 ↦ u30 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of E 1ν x25 ↦ case 1ν x25 of {Inl x27 ↦ x27, Inr x28 ↦ x28})
    ∘ (case 1ν [] of (s22, e23) ↦ case 1ν e23 of E 1∞ u24 ↦ u24 ; s22)
    ∘ (from [])
    ∘ (upd [] with u21 ↦ u21 ; ᵛE 1∞ ())
    ∘ op {9}⟨E 1ν □9 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ ([] ◀ (ᵛ() ; ᵛ() ; ᵛ()))
    ∘ ([] ◁ Inl)
    [→9]
  typed: true
  type: '!1ν 1'
  basis: coq
- id: type-0534
  command: |-
    []
    ∘ (case 1ν [] of (s50, e51) ↦ case 1ν e51 of E 1∞ u52 ↦ u52 ; s50)
    ∘ (from [])
    ∘ (upd [] with u49 ↦ u49 ; ᵛE 1∞ ())
    ∘ op {5, 6}⟨(□5, □6) ❟ []⟩
    ∘ ([] ;
       →6 ◀
         (ᵛλx25 1ν ↦
              case 1ν (from (upd (upd x25 with d32 ↦ d32 ◁ E 1↑ ◀ (ᵛλx37 1ν ↦ x37) ; ᵛ()) with u42 ↦
                   u42 ; ᵛE 1∞ ())) of (s43, e44) ↦
              case 1ν e44 of E 1∞ u45 ↦ u45 ; s43)
           ((ᵛλx26 1ν ↦ x26) (upd new with d29 ↦ d29)))
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s22, e23) ↦ case 1ν e23 of E 1∞ u24 ↦ u24 ; s22)
    ∘ (from [])
    ∘ (upd [] with u21 ↦ u21 ; ᵛE 1∞ ())
    ∘ op {11}⟨({}⟨() ❟ ()⟩, □11) ❟ []⟩
    ∘ (→11 ◀ [])
    [(case 1ν (from (upd (upd new with d13 ↦ d13 ◁ (λx9 ω∞ ↦ {10}⟨□10 ❟ →10⟩)) with u14 ↦
              u14 ; ᵛE 1∞ ())) of (s15, e16) ↦
         case 1ν e16 of E 1∞ u17 ↦ u17 ; s15)
        {}⟨() ❟ ()⟩]
  typed: true
  type: ((1 ⋉ 1) ⊗ (1 ⋉ ⌊1⌋1ν)) ⊗ !1↑ (1 1ν⊸ 1)
  basis: coq
- id: type-0535
  command: |-
    case 1ν (from (upd (upd new with d2 ↦ d2 ◁∘ (upd new with d5 ↦ d5) ◁∘ new ◀ ᵛ()) with u12 ↦
         u12 ; ᵛE 1∞ ())) of (s13, e14) ↦
    case 1ν e14 of E 1∞ u15 ↦ u15 ; d2
  typed: false
  basis: stuck
- id: type-0536
  command: |-
    []
    ∘ (case 1ν [] of (s57, e58) ↦ case 1ν e58 of E 1∞ u59 ↦ u59 ; s57)
    ∘ (from [])
    ∘ (upd [] with u56 ↦ u56 ; ᵛE 1∞ ())
    ∘ op {6}⟨({282}⟨((), ((), □282)) ❟ →282⟩, □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ ([] ; ᵛ())
    ∘ (case 1ν [] of (s48, e49) ↦ case 1ν e49 of E 1∞ u50 ↦ u50 ; ᵛ())
    ∘ (from [])
    ∘ (upd [] with u47 ↦ u47 ; ᵛE 1∞ ())
    ∘ op {8}⟨□8 ❟ []⟩
    ∘ (→8 ◁∘ [])
    [{}⟨() ❟ ()⟩]
  typed: false
  basis: model
- id: type-0537
  command: |-
    []
    ∘ (upd [] with d62 ↦
         case 1ν d62 of (x63, x64) ↦
         case 1ν x63 of (x65, x66) ↦
         x65 ◀ ᵛ() ;
         x64 ;
         (case 1ν (from (upd x66 with u73 ↦ u73 ; ᵛE 1∞ ())) of (s74, e75) ↦
            case 1ν e75 of E 1∞ u76 ↦ u76 ; s74)
           ᵛ())
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s57, e58) ↦ case 1ν e58 of E 1∞ u59 ↦ u59 ; s57)
    ∘ (from [])
    ∘ (upd [] with u56 ↦ u56 ; ᵛE 1∞ ())
    ∘ op {7, 8}⟨(□7, □8) ❟ []⟩
    ∘ ([] ; →8 ◀ ᵛ())
    ∘ (→7 ◀ [])
    ∘ (case 1ν [] of (s50, e51) ↦ case 1ν e51 of E 1∞ u52 ↦ u52 ; s50)
    ∘ (from [])
    ∘ (upd [] with u49 ↦ u49 ; ᵛE 1∞ ())
    ∘ op {13}⟨(→3, □13) ❟ []⟩
    ∘ (→13 ◀ [])
    ∘ (upd [] with d43 ↦ case 1ν d43 of E 1ν x44 ↦ x44)
    ∘ op {}⟨ᵛλx6 1ν ↦ x6 ❟ []⟩
    ∘ (case 1ν [] of (s38, e39) ↦ case 1ν e39 of E 1∞ u40 ↦ s74 ; s38)
    ∘ (from [])
    ∘ (upd [] with u37 ↦ u37 ; ᵛE 1∞ ())
    ∘ op {17}⟨E 1ν □17 ❟ []⟩
    ∘ (→17 ◀ [])
    [(case 1ν (from (upd (upd new with d31 ↦
                 d31 ◁ (λx18 1∞ ↦
                   case 1ν ᵛ((), ()) of (x19, x20) ↦
                   (case 1ν (from (upd x18 with u23 ↦ u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
                    case 1ν e25 of E 1∞ u26 ↦ u26 ; s24) ;
                   x20 ; x19)) with u32 ↦
              u32 ; ᵛE 1∞ ())) of (s33, e34) ↦
         case 1ν e34 of E 1∞ u35 ↦ u35 ; s33)
        (to ᵛ())]
  typed: false
  basis: stuck
- id: type-0538
  command: |-
    upd new with d10 ↦
      d10 ◀
        (upd (upd new with d9 ↦ d9) with d15 ↦
           upd new with d16 ↦
             case 1ν (from (upd (upd new with d38 ↦
                     case 1ν (d38 ◁ (,)) of (d36, d37) ↦
                     d36 ◀ ᵛ() ;
                     d37 ◀
                       (d16 ◀ d15 ;
                        case 1ν (from (upd (upd new with d31 ↦
                                case 1ν (d31 ◁ (,)) of (d29, d30) ↦
                                d29 ◀
                                  (case 1ν (from (upd (upd new with d24 ↦
                                           d24 ◁ E 1↑^2 ◀
                                            (upd new with d21 ↦
                                            d21 ◀ (upd new with d2 ↦ d2 ◀ ᵛ() ; ᵛ()))) with u25 ↦
                                        u25 ; ᵛE 1∞ ())) of (s26, e27) ↦
                                   case 1ν e27 of E 1∞ u28 ↦ u28 ; s26) ;
                                d30 ◀ ᵛ()) with u32 ↦
                             u32 ; ᵛE 1∞ ())) of (s33, e34) ↦
                        case 1ν e34 of E 1∞ u35 ↦ u35 ; s33)) with u39 ↦
                  u39 ; ᵛE 1∞ ())) of (s40, e41) ↦
             case 1ν e41 of E 1∞ u42 ↦ u42 ; s40)
  typed: true
  type: (1 ⋉ (⌊1⌋1ν ⋉ (1 ⊗ (!1↑^2 ((1 ⋉ 1) ⋉ 1) ⊗ 1)))) ⋉ 1
  basis: coq
- id: type-0539
  command: |-
    []
    ∘ (upd [] with d41 ↦ d41)
    ∘ (upd [] with d32 ↦
         case 1ν (from (upd d32 with u35 ↦ u35 ; ᵛE 1∞ ())) of (s36, e37) ↦
         case 1ν e37 of E 1∞ u38 ↦ u38 ; s36)
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ ([] ◀ (→3 ◁∘ (upd new with d7 ↦ d7 ◁ E 1ν ◀ ᵛ())))
    [→5 ◁ Inr]
  typed: true
  type: '!1ν 1 ⋉ (1 ⊕ 1)'
  basis: coq
- id: type-0540
  command: |-
    []
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s1387, e1388) ↦ case 1ν e1388 of E 1∞ u1389 ↦ u1389 ; s1387)
    ∘ (from [])
    ∘ (upd [] with u1386 ↦ u1386 ; ᵛE 1∞ ())
    ∘ op {5, 6}⟨(□5, □6) ❟ []⟩
    ∘ ([] ; →6 ◀ ᵛE 1ν (E 1↑^2 {9}⟨□9 ❟ →9⟩))
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s1380, e1381) ↦ case 1ν e1381 of E 1∞ u1382 ↦ u1382 ; u1382 ; s1380)
    ∘ (from [])
    ∘ (upd [] with u1379 ↦ u1379 ; ᵛE 1∞ ())
    ∘ op {10}⟨E 1↑ □10 ❟ []⟩
    ∘ (→10 ◀ [])
    ∘ op {12}⟨□12 ❟ []⟩
    ∘ ((case 1ν (from (upd (upd new with d1366 ↦
                  d1366 ◁ (λx1186 ω∞ ↦
                    case 1ν (→12 ◁ (,)) of (x1347, x1348) ↦
                    x1348 ◀ ᵛ() ;
                    case 1ν (x1347 ◁ (,)) of (x1355, x1356) ↦
                    x1355 ◀ ᵛ() ; x1356 ◁ (λx1361 1ν ↦ x1361 ; ᵛ()))) with u1367 ↦
               u1367 ; ᵛE 1∞ ())) of (s1368, e1369) ↦
          case 1ν e1369 of E 1∞ u1370 ↦ u1370 ; s1368)
         [])
    ∘ op {16}⟨Inr □16 ❟ []⟩
    ∘ ([] ◁ E ω↑)
    [→16]
  typed: false
  basis: model
- id: type-0541
  command: |-
    case 1ν (from (upd (upd new with d179 ↦
            d179 ◁ E ω↑ ◀
              (ᵛλx0 1ν ↦
                   upd (upd x0 with d144 ↦
                        upd (upd new with d147 ↦
                             case 1ν (from (upd (upd new with d153 ↦
                                     d153 ◁ E 1ν ◀ (upd new with d150 ↦ d150 ◀ d147)) with u154 ↦
                                  u154 ; ᵛE 1∞ ())) of (s155, e156) ↦
                             case 1ν e156 of E 1∞ u157 ↦ u157 ; s155) with d160 ↦
                          case 1ν (from (upd (upd new with d168 ↦
                                  case 1ν (d168 ◁ (,)) of (d166, d167) ↦
                                  d166 ◀
                                    (case 1ν (from (upd (upd new with d161 ↦ d161 ◁ E 1↑ ◀ d144) with u162 ↦
                                          u162 ; ᵛE 1∞ ())) of (s163, e164) ↦
                                     case 1ν e164 of E 1∞ u165 ↦ u165 ; s163) ;
                                  d167 ◀ d160) with u169 ↦
                               u169 ; ᵛE 1∞ ())) of (s170, e171) ↦
                          case 1ν e171 of E 1∞ u172 ↦ u172 ; s170) with d175 ↦
                     upd d175 with d178 ↦ d178)
                ((ᵛλx141 1ν ↦ x141)
                  (case 1ν (from (upd (upd new with d3 ↦
                           (case 1ν (from (upd (upd new with d130 ↦
                                      d130 ◁ (λx4 1↑ ↦
                                        case 1ν (case 1ν (from (upd (upd new with d97 ↦
                                            d97 ◁∘
                                            (upd new with d106 ↦
                                            d106 ◀
                                            (case 1ν (from (upd (upd new with d109 ↦ d109 ◁ E 1↑ ◀ x4) with u110 ↦
                                            u110 ; ᵛE 1∞ ())) of (s111, e112) ↦
                                            case 1ν e112 of E 1∞ u113 ↦ u113 ; s111) ;
                                            ᵛ())) with u118 ↦
                                            u118 ; ᵛE 1∞ ())) of (s119, e120) ↦
                                           case 1ν e120 of E 1∞ u121 ↦ u121 ; s119) of E 1↑ x122 ↦
                                        d3 ◀ x122 ; ᵛ())) with u131 ↦
                                   u131 ; ᵛE 1∞ ())) of (s132, e133) ↦
                              case 1ν e133 of E 1∞ u134 ↦ u134 ; s132)
                             (upd (upd new with d7 ↦
                                   upd new with d8 ↦
                                     case 1ν (from (upd (upd new with d73 ↦
                                            d73 ◁ (λx11 1ν ↦
                                            case 1ν (from (upd (upd new with d68 ↦
                                            case 1ν (d68 ◁ (,)) of (d66, d67) ↦
                                            d66 ◀
                                            (d8 ◁ Inr ◀
                                            (d7 ◁ (λx16 1↑ ↦
                                            to (case 1ν (from (upd (upd new with d59 ↦
                                            d59 ◁ E 1ν ◀
                                            (case 1ν (from (upd (upd new with d54 ↦
                                            d54 ◁ Inr ◀
                                            (case 1ν (from (upd (upd new with d49 ↦
                                            d49 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d44 ↦
                                            case 1ν (d44 ◁ (,)) of (d42, d43) ↦
                                            d42 ◀ ᵛ() ;
                                            d43 ◀
                                            (case 1ν (from (upd (upd new with d37 ↦
                                            d37 ◁ Inl ◀
                                            (upd new with d17 ↦
                                            case 1ν (from (upd (upd new with d32 ↦
                                            case 1ν (d32 ◁ (,)) of (d30, d31) ↦
                                            d30 ◀
                                            (d17 ◀
                                            (upd new with d20 ↦
                                            d20 ◀
                                            to (case 1ν (from (upd (upd new with d25 ↦
                                            d25 ◁ E 1↑ ◀ (x16 ; ᵛ())) with u26 ↦
                                            u26 ; ᵛE 1∞ ())) of (s27, e28) ↦
                                            case 1ν e28 of E 1∞ u29 ↦ u29 ; s27))) ;
                                            d31 ◀ ᵛ()) with u33 ↦
                                            u33 ; ᵛE 1∞ ())) of (s34, e35) ↦
                                            case 1ν e35 of E 1∞ u36 ↦ u36 ; s34)) with u38 ↦
                                            u38 ; ᵛE 1∞ ())) of (s39, e40) ↦
                                            case 1ν e40 of E 1∞ u41 ↦ u41 ; s39)) with u45 ↦
                                            u45 ; ᵛE 1∞ ())) of (s46, e47) ↦
                                            case 1ν e47 of E 1∞ u48 ↦ u48 ; s46)) with u50 ↦
                                            u50 ; ᵛE 1∞ ())) of (s51, e52) ↦
                                            case 1ν e52 of E 1∞ u53 ↦ u53 ; s51)) with u55 ↦
                                            u55 ; ᵛE 1∞ ())) of (s56, e57) ↦
                                            case 1ν e57 of E 1∞ u58 ↦ u58 ; s56)) with u60 ↦
                                            u60 ; ᵛE 1∞ ())) of (s61, e62) ↦
                                            case 1ν e62 of E 1∞ u63 ↦ u63 ; s61))) ;
                                            x11) ;
                                            d67 ◀ ᵛ()) with u69 ↦
                                            u69 ; ᵛE 1∞ ())) of (s70, e71) ↦
                                            case 1ν e71 of E 1∞ u72 ↦ u72 ; s70)) with u74 ↦
                                          u74 ; ᵛE 1∞ ())) of (s75, e76) ↦
                                     case 1ν e76 of E 1∞ u77 ↦ u77 ; s75) with d80 ↦
                                d80)) with u137 ↦
                        u137 ; ᵛE 1∞ ())) of (s138, e139) ↦
                   case 1ν e139 of E 1∞ u140 ↦ u140 ; s138))) with u180 ↦
         u180 ; ᵛE 1∞ ())) of (s181, e182) ↦
    case 1ν e182 of E 1∞ u183 ↦ u183 ; s181
  typed: true
  type: |-
    !ω↑ ((1 1↑⊸ !1ν (1 ⊕ ((1 ⊗ ((((!1↑ 1 ⋉ 1) ⋉ 1) ⋉ (1 ⊗ 1)) ⊕ 1)) ⊕ 1)) ⋉ 1) ⋉
      (1 ⋉ (!1↑ ((1 ⊕ 1) ⋉ (1 1ν⊸ 1 ⊗ 1)) ⊗ !1ν (⌊1⌋1ν ⋉ 1))))
  basis: coq
- id: type-0542
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s82, e83) ↦ case 1ν e83 of E 1∞ u84 ↦ u84 ; s82)
    ∘ (from [])
    ∘ (upd [] with u81 ↦ u81 ; ᵛE 1∞ ())
    ∘ op {8}⟨(Inr (E ω∞ ()), □8) ❟ []⟩
    ∘ (→8 ◀ [])
    ∘ (case 1ν [] of (s74, e75) ↦ case 1ν e75 of E 1∞ u76 ↦ u76 ; s74)
    ∘ (from [])
    ∘ (upd [] with u73 ↦ u73 ; ᵛE 1∞ ())
    ∘ op {10}⟨□10 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→10 ◀ [])
    [(case 1ν (from (upd (upd new with d64 ↦
                 d64 ◁ (λx8 1ν ↦
                   case 1ν x8 of {
                     Inl x17 ↦ case 1ν (from (upd (upd new with d39 ↦
                               d39 ◁ (λx22 ω∞ ↦
                                 upd (upd x17 with d21 ↦ d21) with d27 ↦
                                   d27 ◀ ᵛ() ;
                                   case 1ν (from (upd (upd new with d34 ↦
                                           d34 ◁ E 1↑ ◀ (→3 ◁∘ to ᵛ() ; ᵛ())) with u35 ↦
                                        u35 ; ᵛE 1∞ ())) of (s36, e37) ↦
                                   case 1ν e37 of E 1∞ u38 ↦ u38 ; s36)) with u40 ↦
                            u40 ; ᵛE 1∞ ())) of (s41, e42) ↦
                       case 1ν e42 of E 1∞ u43 ↦ u43 ; s41,
                     Inr x18 ↦ x18 ;
                     case 1ν (from (upd (upd new with d59 ↦
                             d59 ◁ (λx48 ω∞ ↦
                               upd new with d49 ↦
                                 d49 ◁ () ;
                                 case 1ν (from (upd (upd new with d54 ↦ d54 ◁ E 1↑ ◀ (→3 ◀ ᵛ())) with u55 ↦
                                      u55 ; ᵛE 1∞ ())) of (s56, e57) ↦
                                 case 1ν e57 of E 1∞ u58 ↦ u58 ; s56)) with u60 ↦
                          u60 ; ᵛE 1∞ ())) of (s61, e62) ↦
                     case 1ν e62 of E 1∞ u63 ↦ u63 ; s61})) with u65 ↦
              u65 ; ᵛE 1∞ ())) of (s66, e67) ↦
         case 1ν e67 of E 1∞ u68 ↦ u68 ; s66)
        (ᵛInl {18}⟨□18 ❟ →18⟩)]
  typed: true
  type: 1 ⋉ ((1 ⊕ !ω∞ 1) ⊗ (1 ω∞⊸ 1 ⋉ !1↑ 1))
  basis: coq
- id: type-0543
  command: |-
    []
    ∘ op {}⟨{14}⟨□14 ❟ →14⟩ ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (case 1ν [] of (s240, e241) ↦ case 1ν e241 of E 1∞ u242 ↦ u242 ; s240)
    ∘ (from [])
    ∘ (upd [] with u239 ↦ u239 ; ᵛE 1∞ ())
    ∘ (upd [] with d232 ↦ case 1ν d232 of (x233, x234) ↦ x233 ; x234)
    ∘ op {15}⟨□15 ❟ []⟩
    ∘ (case 1ν [] of (s227, e228) ↦ case 1ν e228 of E 1∞ u229 ↦ u229 ; s227)
    ∘ (from [])
    ∘ (upd [] with u226 ↦ u226 ; ᵛE 1∞ ())
    ∘ op {19, 20}⟨(□19, □20) ❟ []⟩
    ∘ ([] ; →20 ◀ ᵛ())
    ∘ (→19 ◀ [])
    ∘ (→15 ◁∘ [])
    ∘ op {22}⟨□22 ❟ []⟩
    ∘ (→22 ◀ [])
    ∘ (case 1ν [] of (x219, x220) ↦ x219 ; x220)
    ∘ (case 1ν [] of (s216, e217) ↦ case 1ν e217 of E 1∞ u218 ↦ u218 ; s216)
    ∘ (from [])
    ∘ (upd [] with u215 ↦ u215 ; ᵛE 1∞ ())
    ∘ (upd [] with d208 ↦ case 1ν d208 of (x209, x210) ↦ x210 ; x209)
    ∘ (upd [] with d205 ↦ d205)
    ∘ op {24}⟨□24 ❟ []⟩
    ∘ (case 1ν [] of (x137, x138) ↦
       case 1ν (from (upd (upd new with d147 ↦
               case 1ν (d147 ◁ (,)) of (d145, d146) ↦ d145 ◀ (x138 ◀ ᵛ()) ; d146 ◀ (x137 ◀ (ᵛ() ; ᵛ()))) with u148 ↦
            u148 ; ᵛE 1∞ ())) of (s149, e150) ↦
       case 1ν e150 of E 1∞ u151 ↦ s149)
    [→24 ◁ (,)]
  typed: false
  basis: model
- id: type-0544
  command: |-
    []
    ∘ op {19, 20}⟨((□19, □20), Inl (E ω∞ {}⟨ᵛλx22 1ν ↦ x22 ❟ ()⟩)) ❟ []⟩
    ∘ op {}⟨E ων () ❟ []⟩
    [case 1ν (ᵛE 1∞ ()) of E 1∞ u64 ↦ u64 ; ᵛ(Inr (E 1↑ ()), E 1↑ (→19, ()))]
  typed: false
  basis: model
- id: type-0545
  command: |-
    []
    ∘ (case 1ν [] of E ω∞ x36 ↦ x36)
    ∘ (case 1ν [] of (s33, e34) ↦ case 1ν e34 of E 1∞ u35 ↦ u35 ; s33)
    ∘ (from [])
    ∘ (upd [] with u32 ↦ u32 ; ᵛE 1∞ ())
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (x20, x21) ↦ x20 ◀ ᵛ() ; x21 ◀ ᵛ() ; ᵛ())
    ∘ (case 1∞ [] of (s17, e18) ↦ case 1ν e18 of E 1∞ u19 ↦ u19 ; s17)
    ∘ (from [])
    ∘ (upd [] with u16 ↦ u16 ; ᵛE 1∞ ())
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ (→5 ◀ [])
    [→3 ◁ E ω∞ ◁ (,)]
  typed: false
  basis: model
- id: type-0546
  command: |-
    []
    ∘ (case 1ν [] of {Inl x101 ↦ x101, Inr x102 ↦ x102})
    ∘ (case 1ν [] of (s60, e61) ↦ case 1ν e61 of E 1∞ u62 ↦ u62 ; s60)
    ∘ (from [])
    ∘ (upd [] with u59 ↦ u59 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inr □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s55, e56) ↦ case 1ν e56 of E 1∞ u57 ↦ u57 ; s55)
    ∘ (from [])
    ∘ (upd [] with u54 ↦ u54 ; ᵛE 1∞ ())
    ∘ op {9, 10}⟨(□9, □10) ❟ []⟩
    ∘ ([] ;
       →10 ◀
         (ᵛλx19 1↑^2 ↦
              case 1ν (from (upd (upd new with d46 ↦
                      case 1ν (d46 ◁ (,)) of (d44, d45) ↦
                      d44 ◀
                        (upd new with d28 ↦
                           d28 ◀
                             (case 1ν (from (upd (upd new with d37 ↦
                                      d37 ◁ E 1↑^2 ◀ (upd (upd x19 with d33 ↦ d33) with d36 ↦ d36)) with u38 ↦
                                   u38 ; ᵛE 1∞ ())) of (s39, e40) ↦
                              case 1ν e40 of E 1∞ u41 ↦ u41 ; s39) ;
                           ᵛ()) ;
                      d45 ◀ ᵛ()) with u47 ↦
                   u47 ; ᵛE 1∞ ())) of (s48, e49) ↦
              case 1ν e49 of E 1∞ u50 ↦ u50 ; s48)
           (upd (upd new with d22 ↦ d22) with d25 ↦ d25))
    ∘ (→9 ◀ [])
    ∘ ([] ; ᵛ())
    ∘ (case 1ν [] of (s14, e15) ↦ case 1ν e15 of E 1∞ u16 ↦ u16 ; s14)
    ∘ (from [])
    ∘ (upd [] with u13 ↦ u13 ; ᵛE 1∞ ())
    ∘ op {12}⟨□12 ❟ []⟩
    ∘ ([] ; ᵛ())
    [→12 ◁ ()]
  typed: true
  type: 1 ⊗ ((!1↑^2 (1 ⋉ ⌊1⌋1ν) ⋉ 1) ⊗ 1)
  basis: coq
- id: type-0547
  command: |-
    []
    ∘ (case 1ν [] of (x114, x115) ↦ x114)
    ∘ (case 1ν [] of (s111, e112) ↦ case 1ν e112 of E 1∞ u113 ↦ u113 ; s111)
    ∘ (from [])
    ∘ (upd [] with u110 ↦ u110 ; ᵛE 1∞ ())
    ∘ op {6, 8, 11, 12}⟨((□8, (□11, □12)), □6) ❟ []⟩
    ∘ ([] ; →12 ◁∘ to ᵛ() ; →6 ◀ ᵛ() ; →11 ◁ E ω↑ ◀ ᵛ())
    ∘ (→8 ◀ [])
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s50, e51) ↦ case 1ν e51 of E 1∞ u52 ↦ u52 ; s50)
    ∘ (from [])
    ∘ (upd [] with u49 ↦ u49 ; ᵛE 1∞ ())
    ∘ (upd [] with d44 ↦ d44 ◀ ᵛ())
    ∘ op {33}⟨□33 ❟ []⟩
    ∘ ([] ◁∘ (upd new with d32 ↦ d32))
    [→33]
  typed: false
  basis: model
- id: type-0548
  command: |-
    upd (upd new with d991 ↦ d991 ◁ Inl) with d996 ↦
      case 1ν (from (upd (upd new with d1014 ↦
              d1014 ◁ E 1ν ◀
                (ᵛλx997 1ν ↦
                     case 1ν (from (upd (upd new with d1009 ↦ d1009 ◁ (λx1008 ων ↦ x997)) with u1010 ↦
                          u1010 ; ᵛE 1∞ ())) of (s1011, e1012) ↦
                     case 1ν e1012 of E 1∞ u1013 ↦ u1013 ; s1011)
                  (d996 ◁∘ (upd new with d1000 ↦ d1000) ◀ ᵛ() ; upd new with d1005 ↦ d1005 ◁ ())) with u1015 ↦
           u1015 ; ᵛE 1∞ ())) of (s1016, e1017) ↦
      case 1ν e1017 of E 1∞ u1018 ↦ u1018 ; s1016
  typed: true
  type: (1 ⊕ 1) ⋉ !1ν (1 ων⊸ 1 ⋉ 1)
  basis: coq
- id: type-0549
  command: |-
    []
    ∘ op {139}⟨□139 ❟ []⟩
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s30, e31) ↦ case 1ν e31 of E 1∞ u32 ↦ u32 ; s30)
    ∘ (from [])
    ∘ (upd [] with u29 ↦ u29 ; ᵛE 1∞ ())
    ∘ op {31}⟨□31 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→31 ◁∘ [])
    ∘ (to [])
    ∘ ([] ◁ ())
    [→139]
  typed: true
  type: 1 ⋉ (1 ⋉ 1)
  basis: coq
- id: type-0550
  command: |-
    case 1ν (from (upd (upd new with d68 ↦
            case 1ν (d68 ◁ (,)) of (d66, d67) ↦
            d66 ◀
              (ᵛλx0 ω↑ ↦ upd new with d19 ↦ d19 ◁∘ new)
                (upd new with d1 ↦
                   (case 1ν (from (upd (upd new with d4 ↦ d4 ◀ d1 ; ᵛ()) with u11 ↦ u11 ; ᵛE 1∞ ())) of (s12, e13) ↦
                    case 1ν e13 of E 1∞ u14 ↦ u14 ; s12) ◁∘
                     to ᵛ()) ;
            d67 ◀
              to (case 1ν (from (upd (upd new with d61 ↦
                       d61 ◁ Inl ◀
                         (ᵛλx22 1↑ ↦
                              (case 1ν (from (upd (upd new with d33 ↦ d33 ◁ () ; ᵛ()) with u40 ↦
                                    u40 ; ᵛE 1∞ ())) of (s41, e42) ↦
                               case 1ν e42 of E 1∞ u43 ↦ u43 ; s41) ;
                              case 1ν (from (upd (upd new with d56 ↦
                                      d56 ◁ E 1↑ ◀
                                        ((case 1ν (from (upd x22 with u48 ↦ u48 ; ᵛE 1∞ ())) of (s49, e50) ↦
                                            case 1ν e50 of E 1∞ u51 ↦ u51 ; s49)
                                           ᵛ() ;
                                         ᵛ())) with u57 ↦
                                   u57 ; ᵛE 1∞ ())) of (s58, e59) ↦
                              case 1ν e59 of E 1∞ u60 ↦ u60 ; s58)
                           (upd new with d25 ↦ d25 ◁ (λx28 1ν ↦ x28 ; ᵛ()))) with u62 ↦
                    u62 ; ᵛE 1∞ ())) of (s63, e64) ↦
               case 1ν e64 of E 1∞ u65 ↦ u65 ; s63)) with u69 ↦
         u69 ; ᵛE 1∞ ())) of (s70, e71) ↦
    case 1ν e71 of E 1∞ u72 ↦ u72 ; s70
  typed: true
  type: (1 ⋉ ⌊1⌋1ν) ⊗ ((!1↑ 1 ⊕ 1) ⋉ 1)
  basis: coq
- id: type-0551
  command: |-
    []
    ∘ (case 1ν [] of (s59, e60) ↦ case 1ν e60 of E 1∞ u61 ↦ u61 ; s59)
    ∘ (from [])
    ∘ (upd [] with u58 ↦ u58 ; ᵛE 1∞ ())
    ∘ op {6}⟨((), □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ (case 1ν [] of (s52, e53) ↦ case 1ν e53 of E 1∞ u54 ↦ u54 ; s52)
    ∘ (from [])
    ∘ (upd [] with u51 ↦ u51 ; ᵛE 1∞ ())
    ∘ op {11}⟨((), □11) ❟ []⟩
    ∘ (→11 ◀ [])
    ∘ (case 1ν [] of (s43, e44) ↦ case 1ν e44 of E 1∞ u45 ↦ u45 ; s43)
    ∘ (from [])
    ∘ (upd [] with u42 ↦ u42 ; ᵛE 1∞ ())
    ∘ op {13}⟨□13 ❟ []⟩
    ∘ ([] ;
       case 1ν (from (upd (upd new with d16 ↦ d16 ◀ ᵛ() ; ᵛ()) with u23 ↦ u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
       case 1ν e25 of E 1∞ u26 ↦ u26 ; s24)
    ∘ (→13 ◁∘ [])
    ∘ (to [])
    ∘ (upd [] with d7 ↦ ᵛ() ; ᵛ())
    [new]
  typed: false
  basis: model
- id: type-0552
  command: |-
    []
    ∘ (case 1ν [] of (s3007, e3008) ↦ case 1ν e3008 of E 1∞ u3009 ↦ u3009 ; s3007)
    ∘ (from [])
    ∘ (upd [] with u3006 ↦ u3006 ; ᵛE 1∞ ())
    ∘ op {6}⟨(Inl (), □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ (upd [] with d2986 ↦
         case 1ν d2986 of {
           Inl x2987 ↦ x2987 ; ᵛInr (),
           Inr x2988 ↦ case 1ν x2988 of E 1ν x2991 ↦
           case 1ν (from (upd (upd new with d2993 ↦ d2993 ◁ Inl ◀ x2991) with u2994 ↦ u2994 ; ᵛE 1∞ ())) of (s2995, e2996) ↦
           case 1ν e2996 of E 1∞ u2997 ↦ u2997 ; s2995})
    ∘ op {8}⟨□8 ❟ []⟩
    ∘ (case 1ν [] of (s2981, e2982) ↦ case 1ν e2982 of E 1∞ u2983 ↦ u2983 ; s2981)
    ∘ (from [])
    ∘ (upd [] with u2980 ↦ u2980 ; ᵛE 1∞ ())
    ∘ op {12}⟨Inr □12 ❟ []⟩
    ∘ (→12 ◀ [])
    ∘ (case 1ν [] of (s2976, e2977) ↦ case 1ν e2977 of E 1∞ u2978 ↦ u2978 ; s2976)
    ∘ (from [])
    ∘ (upd [] with u2975 ↦ u2975 ; ᵛE 1∞ ())
    ∘ op {16}⟨E 1ν □16 ❟ []⟩
    ∘ (→16 ◀ [])
    ∘ (case 1ν [] of (x2958, x2959) ↦
       case 1ν (from (upd (upd new with d2969 ↦
               case 1ν (d2969 ◁ (,)) of (d2967, d2968) ↦
               d2967 ◀ (x2959 ◀ ᵛInr () ; x2958 ◀ (ᵛλx2962 1ν ↦ x2962)) ; d2968 ◀ ᵛ()) with u2970 ↦
            u2970 ; ᵛE 1∞ ())) of (s2971, e2972) ↦
       case 1ν e2972 of E 1∞ u2973 ↦ u2973 ; s2971)
    [→8 ◁ E 1↑ ◁ (,)]
  typed: true
  type: (1 ⊕ 1) ⊗ (!1↑ ((1 1ν⊸ 1) ⊗ (1 ⊕ 1)) ⋉ ((1 ⊗ 1) ⊕ 1))
  basis: coq
- id: type-0553
  command: |-
    []
    ∘ (upd [] with d29 ↦ case 1ν d29 of (x30, x31) ↦ x30 ; x31 ; ᵛ())
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ ((case 1ν (from (upd (upd new with d22 ↦
                  d22 ◁ (λx3 1∞ ↦ →3 ◀ (case 1∞ x3 of E 1ν x18 ↦ x18) ; ᵛ((), ()))) with u23 ↦
               u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
          case 1ν e25 of E 1∞ u26 ↦ u26 ; s24)
         [])
    ∘ (case 1ν [] of (s13, e14) ↦ case 1ν e14 of E 1∞ u15 ↦ u15 ; s13)
    ∘ (from [])
    ∘ (upd [] with u12 ↦ u12 ; ᵛE 1∞ ())
    ∘ op {5}⟨□5 ❟ []⟩
    [→5 ◁ E 1ν ◀
        (case 1ν (from (upd (upd new with d6 ↦ d6 ◁ E 1↑ ◀ {5}⟨□5 ❟ →5⟩) with u7 ↦ u7 ; ᵛE 1∞ ())) of (s8, e9) ↦
         case 1ν e9 of E 1∞ u10 ↦ u10 ; s8)]
  typed: true
  type: '!1↑ (1 ⋉ ⌊1⌋1ν) ⋉ 1'
  basis: coq
- id: type-0554
  command: |-
    []
    ∘ (case 1ν [] of (s1896, e1897) ↦ case 1ν e1897 of E 1∞ u1898 ↦ u1898 ; s1896)
    ∘ (from [])
    ∘ (upd [] with u1895 ↦ u1895 ; ᵛE 1∞ ())
    ∘ op {27}⟨□27 ❟ []⟩
    ∘ (case 1ν [] of (s1890, e1891) ↦ case 1ν e1891 of E 1∞ u1892 ↦ u1892 ; s1890)
    ∘ (from [])
    ∘ (upd [] with u1889 ↦ u1889 ; ᵛE 1∞ ())
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ (case 1ν [] of E 1↑ x1881 ↦ →5 ◀ (x1881 ◀ ᵛ()))
    ∘ (case 1ν [] of (s1878, e1879) ↦ case 1ν e1879 of E 1∞ u1880 ↦ u1880 ; s1878)
    ∘ (from [])
    ∘ (upd [] with u1877 ↦ u1877 ; ᵛE 1∞ ())
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ (case 1ν [] of (s1872, e1873) ↦ case 1∞ e1873 of E 1∞ u1874 ↦ u1874 ; s1872)
    ∘ (from [])
    ∘ (upd [] with u1871 ↦ u1871 ; ᵛE 1∞ ())
    ∘ op {11}⟨E 1↑ □11 ❟ []⟩
    [→11 ◀ →27]
  typed: false
  basis: model
- id: type-0555
  command: |-
    []
    ∘ (case 1ν [] of (s56, e57) ↦ case 1ν e57 of E 1∞ u58 ↦ u58 ; s56)
    ∘ (from [])
    ∘ (upd [] with u55 ↦ u55 ; ᵛE 1∞ ())
    ∘ op {6}⟨({8}⟨□8 ❟ →8⟩, □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ (case 1ν [] of (s49, e50) ↦ case 1ν e50 of E 1∞ u51 ↦ u51 ; s49)
    ∘ (from [])
    ∘ (upd [] with u48 ↦ u48 ; ᵛE 1∞ ())
    ∘ op {10, 11}⟨(□10, □11) ❟ []⟩
    ∘ ([] ;
       →11 ◀
         (upd new with d28 ↦
            d28 ◁∘
              (upd new with d31 ↦
                 d31 ◀
                   (case 1ν (from (upd (upd new with d40 ↦
                            d40 ◁ (λx34 ω∞ ↦
                              case 1ν (from (upd (upd new with d35 ↦
                                      d35 ◁ E 1↑ ◀ {}⟨{5}⟨Inr □5 ❟ →5⟩ ❟ ()⟩) with u36 ↦
                                   u36 ; ᵛE 1∞ ())) of (s37, e38) ↦
                              case 1ν e38 of E 1∞ u39 ↦ u39 ; s37)) with u41 ↦
                         u41 ; ᵛE 1∞ ())) of (s42, e43) ↦
                    case 1ν e43 of E 1∞ u44 ↦ u44 ; s42))))
    ∘ (→10 ◀ [])
    ∘ (case ω∞ [] of (s25, e26) ↦ case 1ν e26 of E 1∞ u27 ↦ u27 ; s25)
    ∘ (from [])
    ∘ (upd [] with u24 ↦ u24 ; ᵛE 1∞ ())
    ∘ op {15}⟨E 1↑ □15 ❟ []⟩
    ∘ (→15 ◀ [])
    [upd {3}⟨□3 ❟ →3⟩ with d22 ↦ d22]
  typed: true
  type: (1 ⋉ ⌊1⌋1ν) ⊗ (!1↑ (1 ⋉ ⌊1⌋1ν) ⊗ ((1 ω∞⊸ !1↑ (((1 ⊕ 1) ⋉ ⌊1⌋1ν) ⋉ 1)) ⋉ 1))
  basis: coq
- id: type-0556
  command: |-
    []
    ∘ ((ᵛλx1209 ω∞ ↦
            case 1ν (from (upd (upd new with d1255 ↦
                    d1255 ◁ E 1↑ ◀
                      (case 1ν (case 1ν (from (upd x1209 with u1247 ↦ u1247 ; ᵛE 1∞ ())) of (s1248, e1249) ↦
                          case 1∞ e1249 of E 1∞ u1250 ↦ u1250 ; s1248) of E 1ν x1251 ↦
                       x1251 ; x1209)) with u1256 ↦
                 u1256 ; ᵛE 1∞ ())) of (s1257, e1258) ↦
            case 1ν e1258 of E 1∞ u1259 ↦ u1259 ; s1257)
         [])
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→3 ◀ [])
    ∘ (case 1ν [] of (s1227, e1228) ↦ case 1ν e1228 of E 1∞ u1229 ↦ u1229 ; s1227)
    ∘ (from [])
    ∘ (upd [] with u1226 ↦ u1226 ; ᵛE 1∞ ())
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ ([] ; ᵛ())
    [→5 ◁∘ (upd new with d1217 ↦ d1217 ◁ E 1ν) ◁ ()]
  typed: false
  basis: model
- id: type-0557
  command: |-
    (ᵛλx0 1ν ↦
         upd (upd x0 with d27 ↦
              upd new with d38 ↦
                case 1ν (from (upd (upd new with d46 ↦
                        d46 ◁ (λx39 1∞ ↦
                          d38 ◀
                            ((case 1ν (from (upd d27 with u30 ↦ u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
                             case 1ν e32 of E 1∞ u33 ↦ u33 ; s31) ◁ E 1∞ ◀
                              (x39 ; ᵛ())))) with u47 ↦
                     u47 ; ᵛE 1∞ ())) of (s48, e49) ↦
                case 1ν e49 of E 1∞ u50 ↦ u50 ; s48) with d53 ↦
           case 1ν (from (upd (upd d53 with d59 ↦ d59 ᵛ()) with u64 ↦ u64 ; ᵛE 1∞ ())) of (s65, e66) ↦
           case 1ν e66 of E 1∞ u67 ↦ u67 ; s65)
      (upd new with d1 ↦
         (case 1ν (from (upd (upd new with d20 ↦
                    d20 ◁ (λx2 1∞ ↦ upd new with d11 ↦ case 1∞ x2 of E 1↑ x12 ↦ d11 ◀ d1 ; x12 ; ᵛ())) with u21 ↦
                 u21 ; ᵛE 1∞ ())) of (s22, e23) ↦
            case 1ν e23 of E 1∞ u24 ↦ u24 ; ᵛ())
           ((ᵛλx3 1↑ ↦
                case 1ν (from (upd (upd new with d4 ↦ d4 ◁ E 1↑ ◀ x3) with u5 ↦ u5 ; ᵛE 1∞ ())) of (s6, e7) ↦
                case 1ν e7 of E 1∞ u8 ↦ u8 ; s6)
             ᵛ()))
  typed: false
  basis: stuck
- id: type-0558
  command: |-
    []
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s1387, e1388) ↦ case 1ν e1388 of E 1∞ u1389 ↦ u1389 ; s1387)
    ∘ (from [])
    ∘ (upd [] with u1386 ↦ u1386 ; ᵛE 1∞ ())
    ∘ op {5, 6}⟨(□5, □6) ❟ []⟩
    ∘ ([] ; →6 ◀ ᵛE 1ν (E 1↑^2 {9}⟨□9 ❟ →9⟩))
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s1380, e1381) ↦ case 1ν e1381 of E 1∞ u1382 ↦ u1382 ; s1380)
    ∘ (from [])
    ∘ (upd [] with u1379 ↦ u1379 ; ᵛE 1∞ ())
    ∘ op {10}⟨E 1↑ □10 ❟ []⟩
    ∘ (→10 ◀ [])
    ∘ op {12}⟨□12 ❟ []⟩
    ∘ ((case 1ν (from (upd (upd new with d1366 ↦
                  d1366 ◁ (λx1186 ω∞ ↦
                    case 1ν (→12 ◁ (,)) of (x1347, x1348) ↦
                    x1348 ◀ ᵛ() ;
                    case 1ν (x1347 ◁ (,)) of (x1355, x1356) ↦
                    x1355 ◀ ᵛ() ; x1356 ◁ (λx1361 1ν ↦ x1361 ; ᵛ()))) with u1367 ↦
               u1367 ; ᵛE 1∞ ())) of (s1368, e1369) ↦
          case 1ν e1369 of E 1∞ u1370 ↦ u1370 ; s1368)
         [])
    ∘ op {16}⟨Inr □16 ❟ []⟩
    ∘ ([] ◁ E ω↑)
    [→16]
  typed: true
  type: 1 ⋉ (!1↑ (((1 ⊗ (1 1ν⊸ 1)) ⊗ 1) ⋉ 1) ⊗ !1ν !1↑^2 (1 ⋉ ⌊1⌋1ν))
  basis: coq
- id: type-0559
  command: |-
    []
    ∘ (upd [] with d1497 ↦ d1497)
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s1492, e1493) ↦ case 1ν e1493 of E 1∞ u1494 ↦ u1494 ; s1492)
    ∘ (from [])
    ∘ (upd [] with u1491 ↦ u1491 ; ᵛE 1∞ ())
    ∘ op {7}⟨E 1ν □7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ ([] ; ᵛ())
    ∘ (→3 ◀ [])
    ∘ (case 1ν [] of (s1485, e1486) ↦ case 1ν e1486 of E 1∞ u1487 ↦ u1487 ; s1485)
    ∘ (from [])
    ∘ (upd [] with u1484 ↦ u1484 ; ᵛE 1∞ ())
    ∘ op {11}⟨E 1ν □11 ❟ []⟩
    ∘ (→11 ◀ [])
    ∘ op {13}⟨□13 ❟ []⟩
    ∘ (→13 ◁∘ [])
    [(ᵛλx1427 ω∞ ↦
           upd new with d1453 ↦
             d1453 ◀
               (case 1ν (from (upd x1427 with u1449 ↦ u1449 ; ᵛE 1∞ ())) of (s1450, e1451) ↦
                case 1ν e1451 of E 1∞ u1452 ↦ s1485 ; s1450) ;
             ᵛ())
        (upd (upd (upd new with d1430 ↦ d1430 ◁ (,)) with d1435 ↦ d1435) with d1438 ↦
           case 1ν d1438 of (x1439, x1440) ↦ x1439 ◀ ᵛ() ; x1440 ◀ ᵛ())]
  typed: false
  basis: stuck
- id: type-0560
  command: |-
    []
    ∘ (case 1ν [] of (s93, e94) ↦ case 1ν e94 of E 1∞ u95 ↦ u95 ; s93)
    ∘ (from [])
    ∘ (upd [] with u92 ↦ u92 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s88, e89) ↦ case 1ν e89 of E 1∞ u90 ↦ u90 ; s88)
    ∘ (from [])
    ∘ (upd [] with u87 ↦ u87 ; ᵛE 1∞ ())
    ∘ op {9}⟨Inl □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (s83, e84) ↦ case 1ν e84 of E 1∞ u85 ↦ u85 ; s83)
    ∘ (from [])
    ∘ (upd [] with u82 ↦ u82 ; ᵛE 1∞ ())
    ∘ op {14}⟨((), □14) ❟ []⟩
    ∘ (→14 ◀ [])
    ∘ op {16}⟨□16 ❟ []⟩
    ∘ (→16 ◀ [])
    ∘ (case 1ν [] of (s71, e72) ↦ case 1ν e72 of E 1∞ u73 ↦ u73 ; s71)
    ∘ (from [])
    ∘ (upd [] with u70 ↦ u70 ; ᵛE 1∞ ())
    ∘ op {}⟨{}⟨() ❟ ()⟩ ❟ []⟩
    ∘ (case 1ν [] of E 1ν x23 ↦
       (case 1ν (from (upd (upd x23 with d56 ↦ d56 ◁ (λx59 ω∞ ↦ x59)) with u62 ↦ u62 ; ᵛE 1∞ ())) of (s63, e64) ↦
          case 1ν e64 of E 1∞ u65 ↦ u65 ; s63)
         ᵛ())
    [ᵛE 1ν {26}⟨□26 ❟ →26⟩]
  typed: true
  type: '!1ν ((1 ⊗ ((1 ⋉ 1) ⋉ 1)) ⊕ 1)'
  basis: coq
- id: type-0561
  command: |-
    upd new with d1321 ↦
      case 1ν (from (upd (upd new with d1338 ↦
              d1338 ◁ (λx1330 ω↑ ↦
                case 1ν (from (upd (upd new with d1333 ↦
                        d1333 ◁ E 1ν ◀
                          (d1321 ◀
                             (upd (upd (upd (upd (upd new with d1307 ↦ d1307) with d1310 ↦
                                         d1310 ◁ (λx1313 1ν ↦ x1313 ; x1313 ; ᵛ()) ; ᵛInl ()) with d1320 ↦
                                      d1320) with d1326 ↦
                                   d1326) with d1329 ↦
                                d1329) ;
                           ᵛ())) with u1334 ↦
                     u1334 ; ᵛE 1∞ ())) of (s1335, e1336) ↦
                case 1ν e1336 of E 1∞ u1337 ↦ u1337 ; s1335)) with u1339 ↦
           u1339 ; ᵛE 1∞ ())) of (s1340, e1341) ↦
      case 1ν e1341 of E 1∞ u1342 ↦ u1342 ; s1340
  typed: false
  basis: model
- id: type-0562
  command: |-
    []
    ∘ (case 1ν [] of (s1134, e1135) ↦ case 1ν e1135 of E 1∞ u1136 ↦ u1136 ; s1134)
    ∘ (from [])
    ∘ (upd [] with u1133 ↦ u1133 ; ᵛE 1∞ ())
    ∘ op {6}⟨({27}⟨((), □27) ❟ →27⟩, □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ (upd [] with d1097 ↦
         (case 1ν (from (upd d1097 with u1100 ↦ u1100 ; ᵛE 1∞ ())) of (s1101, e1102) ↦
          case 1ν e1102 of E 1∞ u1103 ↦ u1103 ; s1101) ◀
           (upd new with d1106 ↦
              case 1ν (from (upd (upd new with d1125 ↦
                      case 1ν (d1125 ◁ (,)) of (d1123, d1124) ↦
                      d1123 ◀
                        (case 1ν (from (upd (upd new with d1118 ↦
                                 case 1ν (d1118 ◁ (,)) of (d1116, d1117) ↦
                                 d1116 ◀
                                   (d1106 ◀ ᵛ() ;
                                    case 1ν (from (upd (upd new with d1111 ↦
                                            d1111 ◁ E 1↑ ◀ (upd new with d1094 ↦ d1094)) with u1112 ↦
                                         u1112 ; ᵛE 1∞ ())) of (s1113, e1114) ↦
                                    case 1ν e1114 of E 1∞ u1115 ↦ u1115 ; s1113) ;
                                 d1117 ◀ ᵛ()) with u1119 ↦
                              u1119 ; ᵛE 1∞ ())) of (s1120, e1121) ↦
                         case 1ν e1121 of E 1∞ u1122 ↦ u1122 ; s1120) ;
                      d1124 ◀ ᵛ()) with u1126 ↦
                   u1126 ; ᵛE 1∞ ())) of (s1127, e1128) ↦
              case 1ν e1128 of E 1∞ u1129 ↦ u1129 ; s1127))
    ∘ op {8}⟨□8 ❟ []⟩
    ∘ op {}⟨→8 ❟ []⟩
    ∘ ((ᵛλx1087 1ν ↦ x1087 ; ᵛ()) [])
    [ᵛ()]
  typed: true
  type: ((1 ⊗ 1) ⋉ ⌊1⌋1ν) ⊗ ((1 ⋉ ((!1↑ (1 ⋉ ⌊1⌋1ν) ⊗ 1) ⊗ 1)) ⋉ 1)
  basis: coq
- id: type-0563
  command: |-
    []
    ∘ (upd [] with d52 ↦
         case 1ν (from (upd (upd new with d53 ↦ d53 ◁ E 1ν ◀ d52) with u54 ↦ u54 ; ᵛE 1∞ ())) of (s55, e56) ↦
         case 1ν e56 of E 1∞ u57 ↦ u57 ; s55)
    ∘ op {}⟨() ❟ []⟩
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of E 1ν x46 ↦ x46)
    ∘ (case 1ν [] of (s33, e34) ↦ case 1ν e34 of E 1∞ u35 ↦ u35 ; s33)
    ∘ (from [])
    ∘ (upd [] with u32 ↦ u32 ; ᵛE 1∞ ())
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ ([] ◀
         (case 1ν (from (upd (upd new with d10 ↦ d10 ◁∘ new ◀ ᵛ() ; ᵛ()) with u23 ↦ u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
          case 1ν e25 of E 1∞ u26 ↦ u26 ; s24))
    [→3 ◁ E 1ν]
  typed: true
  type: 1 ⋉ !1ν (1 ⋉ 1)
  basis: coq
- id: type-0564
  command: |-
    []
    ∘ (case 1ν [] of (s39, e40) ↦ case 1ν e40 of E 1∞ u41 ↦ u41 ; s39)
    ∘ (from [])
    ∘ (upd [] with u38 ↦ u38 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inl □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ ((ᵛλx36 1ν ↦ x36) [])
    ∘ (case 1ν [] of (s33, e34) ↦ case 1ν e34 of E 1∞ u35 ↦ u35 ; s33)
    ∘ (from [])
    ∘ (upd [] with u32 ↦ u32 ; ᵛE 1∞ ())
    ∘ op {}⟨Inl () ❟ []⟩
    ∘ (case 1ν [] of {Inl x28 ↦ x28, Inr x29 ↦ x29})
    ∘ (case 1ν [] of (s25, e26) ↦ case 1ν e26 of E 1∞ u27 ↦ u27 ; s25)
    ∘ (from [])
    ∘ (upd [] with u24 ↦ u24 ; ᵛE 1∞ ())
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ ([] ◀ ᵛ())
    [→7 ◁∘ (upd new with d12 ↦ d12) ◁ Inr ◁∘ (upd new with d17 ↦ d17)]
  typed: true
  type: (1 ⊕ 1) ⊕ 1
  basis: coq
- id: type-0565
  command: |-
    []
    ∘ op {}⟨{}⟨() ❟ ()⟩ ❟ []⟩
    ∘ (case 1ν [] of (s1150, e1151) ↦ case 1ν e1151 of E 1∞ u1152 ↦ u1152 ; s1150)
    ∘ (from [])
    ∘ (upd [] with u1149 ↦ u1149 ; ᵛE 1∞ ())
    ∘ op {7}⟨E 1ν □7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ op {9}⟨□9 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→9 ◀ [])
    ∘ op {11}⟨□11 ❟ []⟩
    ∘ ([] ; upd new with d1140 ↦ d1140)
    ∘ (→11 ◁∘ [])
    ∘ op {31}⟨□31 ❟ []⟩
    ∘ (→31 ◀ [])
    ∘ (case 1ν [] of (s1135, e1136) ↦ case 1ν e1136 of E 1∞ u1137 ↦ (u1137 ◁ () ; ᵛ()) ; s1135)
    ∘ (from [])
    [upd {}⟨((), ()) ❟ ()⟩ with u1134 ↦ u1134 ; ᵛE 1∞ ()]
  typed: false
  basis: stuck
- id: type-0566
  command: |-
    []
    ∘ (upd [] with d15 ↦ case 1ν d15 of E 1ν x16 ↦ x16)
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (→3 ◁∘ [])
    ∘ op {5}⟨□5 ❟ []⟩
    [case 1↑ (ᵛE 1∞ ()) of E 1∞ u12 ↦ u12 ; ᵛE 1ν →5]
  typed: true
  type: 1 ⋉ ⌊1⌋1ν
  basis: coq
- id: type-0567
  command: |-
    []
    ∘ ((ᵛλx0 1ν ↦ x0) [])
    ∘ (upd [] with d69 ↦ d69)
    ∘ (upd [] with d66 ↦ d66)
    ∘ op {}⟨E ων () ❟ []⟩
    ∘ (case 1ν [] of (s51, e52) ↦ case 1ν e52 of E 1∞ u53 ↦ u53 ; s51)
    ∘ (from [])
    ∘ (upd [] with u50 ↦ u50 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1↑ □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ ([] ; ᵛ())
    ∘ (case 1ν [] of (s35, e36) ↦ case 1ν e36 of E 1∞ u37 ↦ u37 ; s35)
    ∘ (from [])
    ∘ (upd [] with u34 ↦ u34 ; ᵛE 1∞ ())
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ ([] ◀ ᵛ())
    ∘ (case 1ν [] of (s27, e28) ↦ case 1ν e28 of E 1∞ u29 ↦ u29 ; s27)
    ∘ (from [])
    ∘ (upd [] with u26 ↦ u26 ; ᵛE 1∞ ())
    ∘ op {}⟨→7 ❟ []⟩
    [case 1ν (ᵛInl ()) of {Inl x20 ↦ ᵛ(), Inr x21 ↦ x21 ; ᵛ()}]
  typed: false
  basis: model
- id: type-0568
  command: |-
    []
    ∘ (upd [] with d156 ↦ d156)
    ∘ (upd [] with d137 ↦
         (case 1ν (from (upd d137 with u140 ↦ u140 ; ᵛE 1∞ ())) of (s141, e142) ↦
          case 1ν e142 of E 1∞ u143 ↦ u143 ; s141) ;
         upd (upd new with d148 ↦ d148 ◁ (,)) with d153 ↦ d153)
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ ([] ; (ᵛλx124 1ν ↦ x124) (upd (upd new with d127 ↦ d127) with d130 ↦ d130 ◁∘ new ◀ ᵛ()))
    ∘ (→3 ◁∘ [])
    ∘ (upd [] with d104 ↦ case 1ν d104 of (x105, x106) ↦ x105 ◁ () ; x106 ◀ ᵛ())
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ ((case 1ν (from (upd (upd new with d97 ↦
                  d97 ◁ (λx8 1∞ ↦
                    case 1∞ x8 of {
                      Inl x16 ↦ x16 ; →5 ◁ (,),
                      Inr x17 ↦ case 1ν (→5 ◁ (,)) of (x20, x21) ↦
                      x17 ;
                      case 1ν (from (upd (upd new with d92 ↦
                              case 1ν (d92 ◁ (,)) of (d90, d91) ↦ d90 ◀ x21 ; d91 ◀ x20) with u93 ↦
                           u93 ; ᵛE 1∞ ())) of (s94, e95) ↦
                      case 1ν e95 of E 1∞ u96 ↦ u96 ; s94})) with u98 ↦
               u98 ; ᵛE 1∞ ())) of (s99, e100) ↦
          case 1ν e100 of E 1∞ u101 ↦ u101 ; s99)
         [])
    [case 1ν ᵛ(Inr (), E 1∞ ()) of (s11, e12) ↦ case 1ν e12 of E 1∞ u13 ↦ u13 ; s11]
  typed: true
  type: (1 ⊗ 1) ⋉ ((1 ⊗ 1) ⋉ (⌊1⌋1ν ⊗ ⌊1⌋1ν))
  basis: coq
- id: type-0569
  command: |-
    []
    ∘ (upd [] with d62 ↦
         case 1ν d62 of (x63, x64) ↦
         case 1ν x63 of (x65, x66) ↦
         x65 ◀ ᵛ() ;
         x64 ;
         (case 1ν (from (upd x66 with u73 ↦ u73 ; ᵛE 1∞ ())) of (s74, e75) ↦
            case 1ν e75 of E 1∞ u76 ↦ u76 ; s74)
           ᵛ())
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s57, e58) ↦ case 1ν e58 of E 1∞ u59 ↦ u59 ; s57)
    ∘ (from [])
    ∘ (upd [] with u56 ↦ u56 ; ᵛE 1∞ ())
    ∘ op {7, 8}⟨(□7, □8) ❟ []⟩
    ∘ ([] ; →8 ◀ ᵛ())
    ∘ (→7 ◀ [])
    ∘ (case 1ν [] of (s50, e51) ↦ case 1ν e51 of E 1∞ u52 ↦ u52 ; s50)
    ∘ (from [])
    ∘ (upd [] with u49 ↦ u49 ; ᵛE 1∞ ())
    ∘ op {13}⟨(→3, □13) ❟ []⟩
    ∘ (→13 ◀ [])
    ∘ (upd [] with d43 ↦ case 1ν d43 of E 1ν x44 ↦ x44)
    ∘ op {}⟨ᵛλx6 1ν ↦ x6 ❟ []⟩
    ∘ (case 1ν [] of (s38, e39) ↦ case 1ν e39 of E 1∞ u40 ↦ u40 ; s38)
    ∘ (from [])
    ∘ (upd [] with u37 ↦ u37 ; ᵛE 1∞ ())
    ∘ op {17}⟨E 1ν □17 ❟ []⟩
    ∘ (→17 ◀ [])
    ∘ ((case 1ν (from (upd (upd new with d31 ↦
                  d31 ◁ (λx18 1∞ ↦
                    case 1ν ᵛ((), ()) of (x19, x20) ↦
                    (case 1ν (from (upd x18 with u23 ↦ u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
                     case 1ν e25 of E 1∞ u26 ↦ u26 ; s24) ;
                    x20 ; x19)) with u32 ↦
               u32 ; ᵛE 1∞ ())) of (s33, e34) ↦
          case 1ν e34 of E 1∞ u35 ↦ u35 ; s33)
         [])
    [to ᵛ()]
  typed: true
  type: 1 ⋉ 1
  basis: coq
- id: type-0570
  command: |-
    []
    ∘ (case 1ν [] of (s67, e68) ↦ case 1ν e68 of E 1∞ u69 ↦ u69 ; s67)
    ∘ (from [])
    ∘ (upd [] with u66 ↦ u66 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inl □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s62, e63) ↦ case 1ν e63 of E 1∞ u64 ↦ u64 ; s62)
    ∘ (from [])
    ∘ (upd [] with u61 ↦ u61 ; ᵛE 1∞ ())
    ∘ op {9, 10}⟨(□9, □10) ❟ []⟩
    ∘ ([] ;
       →10 ◀
         (upd (upd new with d33 ↦
               (ᵛλx34 1ν ↦
                    case 1ν (from (upd (upd new with d42 ↦
                            case 1ν (d42 ◁ (,)) of (d40, d41) ↦
                            d40 ◀
                              (case 1ν (from (upd (upd new with d35 ↦ d35 ◁ E 1ν ◀ ᵛ()) with u36 ↦
                                    u36 ; ᵛE 1∞ ())) of (s37, e38) ↦
                               case 1ν e38 of E 1∞ u39 ↦ u39 ; s37) ;
                            d41 ◀ x34) with u43 ↦
                         u43 ; ᵛE 1∞ ())) of (s44, e45) ↦
                    case 1ν e45 of E 1∞ u46 ↦ u46 ; s44)
                 d33) with d49 ↦
            case 1ν d49 of (x50, x51) ↦ case 1ν x50 of E 1ν x52 ↦ x52 ; x51 ◀ ᵛ()))
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (s28, e29) ↦ case 1ν e29 of E 1∞ u30 ↦ u30 ; s28)
    ∘ (from [])
    ∘ (upd [] with u27 ↦ ᵛ() ; ᵛE 1∞ ())
    ∘ op {14}⟨Inr □14 ❟ []⟩
    ∘ (→14 ◀ [])
    ∘ ([] {18}⟨Inl □18 ❟ →18⟩)
    [ᵛλx14 1∞ ↦ upd x14 with d20 ↦ d20]
  typed: false
  basis: model
- id: type-0571
  command: |-
    []
    ∘ (upd [] with d63 ↦ case 1ν d63 of (x64, x65) ↦ x64 ; x65)
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ ((case 1ν (from (upd (upd new with d56 ↦
                  d56 ◁ (λx3 1↑ ↦
                    (case 1ν (from (upd (upd new with d24 ↦
                               d24 ◀
                                 (case 1ν (from (upd (upd new with d41 ↦
                                          d41 ◁ (λx29 1∞ ↦
                                            case 1ν (from (upd (upd new with d36 ↦
                                            case 1ν (d36 ◁ (,)) of (d34, d35) ↦
                                            d34 ◀ (x29 ; ᵛ()) ; d35 ◀ (→3 ◀ x3 ; ᵛ())) with u37 ↦
                                            u37 ; ᵛE 1∞ ())) of (s38, e39) ↦
                                            case 1ν e39 of E 1∞ u40 ↦ u40 ; s38)) with u42 ↦
                                       ᵛ() ; ᵛE 1∞ ())) of (s43, e44) ↦
                                  case 1ν e44 of E 1∞ u45 ↦ u45 ; s43) ;
                               ᵛ()) with u50 ↦
                            u50 ; ᵛE 1∞ ())) of (s51, e52) ↦
                       case 1ν e52 of E 1∞ u53 ↦ u53 ; s51)
                      ᵛ())) with u57 ↦
               u57 ; ᵛE 1∞ ())) of (s58, e59) ↦
          case 1ν e59 of E 1∞ u60 ↦ u60 ; s58)
         [])
    ∘ (case 1ν [] of E ω∞ x19 ↦ upd new with d21 ↦ d21)
    ∘ (case 1ν [] of (s16, e17) ↦ case 1ν e17 of E 1∞ u18 ↦ u18 ; s16)
    ∘ (from [])
    ∘ (upd [] with u15 ↦ u15 ; ᵛE 1∞ ())
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ ([] ; ᵛ())
    [→5 ◁ E ω∞ ◀ ᵛ()]
  typed: false
  basis: model
- id: type-0572
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ op {}⟨E ω∞ () ❟ []⟩
    ∘ (case 1ν [] of (s25, e26) ↦ case 1ν e26 of E 1∞ u27 ↦ s25)
    ∘ (from [])
    ∘ (upd [] with u24 ↦ u24 ; ᵛE 1∞ ())
    ∘ op {7}⟨E 1↑ □7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ (→3 ◁∘ [])
    [{}⟨() ❟ ()⟩]
  typed: false
  basis: model
- id: type-0573
  command: |-
    (case 1ν (from (upd (case 1ν (from (upd (upd new with d2 ↦
                   (ᵛλx3 1ν ↦
                        (case 1ν (from (upd (upd (upd (upd (case 1ν (from (upd (upd x3 with d46 ↦
                                            d46 ◁∘ to (upd new with d49 ↦ d49) ; ᵛ()) with u54 ↦
                                            u54 ; ᵛE 1∞ ())) of (s55, e56) ↦
                                        case 1ν e56 of E 1∞ u57 ↦ u57 ; s55) with d60 ↦
                                       d60) with d66 ↦
                                    d66) with d69 ↦
                                 d69 ◁∘ to ᵛ()) with u74 ↦
                              u74 ; ᵛE 1∞ ())) of (s75, e76) ↦
                         case 1ν e76 of E 1∞ u77 ↦ u77 ; s75) ;
                        ᵛ())
                     ((case 1ν (from (upd (upd new with d39 ↦
                                d39 ◁ (λx21 1ν ↦
                                  (case 1ν (from (upd (upd x21 with d25 ↦ d25 ◀ ᵛ()) with u30 ↦
                                        u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
                                   case 1ν e32 of E 1∞ u33 ↦ u33 ; s31) ;
                                  d2 ◀
                                    (upd (upd new with d8 ↦
                                          case 1ν (from (upd (upd new with d9 ↦ d9 ◁ E 1ν ◀ d8) with u10 ↦
                                            u10 ; ᵛE 1∞ ())) of (s11, e12) ↦
                                          case 1ν e12 of E 1∞ u13 ↦ u13 ; s11) with d16 ↦
                                       case 1ν d16 of E 1ν x17 ↦ x17 ◁ ()) ;
                                  upd new with d38 ↦ d38)) with u40 ↦
                             u40 ; ᵛE 1∞ ())) of (s41, e42) ↦
                        case 1ν e42 of E 1∞ u43 ↦ u43 ; s41)
                       (upd new with d22 ↦ d22))) with u82 ↦
                u82 ; ᵛE 1∞ ())) of (s83, e84) ↦
           case 1ν e84 of E 1∞ u85 ↦ u85 ; s83) with u88 ↦
          u88 ; ᵛE 1∞ ())) of (s89, e90) ↦
     case 1ν e90 of E 1∞ u91 ↦ u91 ; s89) ;
    upd new with d96 ↦
      (case 1ν (from (upd (upd new with d99 ↦ d99 ◀ d96) with u112 ↦ u112 ; ᵛE 1∞ ())) of (s113, e114) ↦
       case 1ν e114 of E 1∞ u115 ↦ u115 ; s113) ◀
        ᵛ() ;
      ᵛ()
  typed: true
  type: 1 ⋉ 1
  basis: coq
- id: type-0574
  command: |-
    (ᵛλx0 1∞ ↦
         upd (upd (case 1ν (from (upd x0 with u24 ↦ u24 ; ᵛE 1∞ ())) of (s25, e26) ↦
               case 1ν e26 of E 1∞ u27 ↦ u27 ; s25) with d30 ↦
              upd new with d33 ↦ d33 ◁ E 1ν ◀ d30 ; ᵛ()) with d45 ↦
           case 1ν (case 1ν (from (upd d45 with u48 ↦ u48 ; ᵛE 1∞ ())) of (s49, e50) ↦
              case 1ν e50 of E 1∞ u51 ↦ u51 ; s49) of E 1ν x52 ↦
           x52)
      (to ((ᵛλx1 1ν ↦ upd x1 with d21 ↦ d21)
        ((ᵛλx2 1↑ ↦
             upd new with d3 ↦
               case 1ν (from (upd (upd new with d14 ↦
                       d14 ◁ (λx4 1↑ ↦
                         d3 ◀
                           (x4 ;
                            case 1ν (from (upd (upd new with d9 ↦ d9 ◁ E 1↑ ◀ x2) with u10 ↦
                                 u10 ; ᵛE 1∞ ())) of (s11, e12) ↦
                            case ω∞ e12 of E 1∞ u13 ↦ u13 ; s11))) with u15 ↦
                    u15 ; ᵛE 1∞ ())) of (s16, e17) ↦
               case 1ν e17 of E 1∞ u18 ↦ u18 ; s16)
          ᵛ((), ()))))
  typed: false
  basis: model
- id: type-0575
  command: (ᵛλx0 1ν ↦ x0) (upd (upd new with d3 ↦ d3) with d9 ↦ d9)
  typed: true
  type: 1 ⋉ ⌊1⌋1ν
  basis: coq
- id: type-0576
  command: |-
    []
    ∘ (case 1ν [] of (s116, e117) ↦ case 1ν e117 of E 1∞ u118 ↦ u118 ; s116)
    ∘ (from [])
    ∘ (upd [] with u115 ↦ u115 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inr □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (upd [] with d113 ↦ d113)
    ∘ (upd [] with d83 ↦
         (case 1ν (from (upd (upd new with d91 ↦ d91 ◁ (λx84 ω∞ ↦ upd x84 with d88 ↦ d88 ◀ d83)) with u92 ↦
                 u92 ; ᵛE 1∞ ())) of (s93, e94) ↦
            case 1ν e94 of E 1∞ u95 ↦ u95 ; s93)
           (upd new with d85 ↦ d85))
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ op {19}⟨□19 ❟ []⟩
    ∘ ([] (ᵛE 1↑ (ᵛλx8 ων ↦ upd new with d12 ↦ d12 ◀ ᵛ() ; ᵛ())))
    ∘ (case 1ν [] of (s68, e69) ↦ case 1ν e69 of E 1∞ u70 ↦ u70 ; s68)
    ∘ (from [])
    [{}⟨ᵛλx7 1∞ ↦
          ᵛ() ;
          case 1ν (from (upd (upd new with d61 ↦
                  d61 ◁ (λx46 1ν ↦
                    case 1ν (from (upd (upd new with d56 ↦
                            d56 ◁ (λx53 ω∞ ↦
                              x46 ;
                              case 1ν (from (upd (upd new with d21 ↦
                                      case 1ν x7 of E 1↑ x22 ↦
                                      d21 ◁∘
                                        (upd new with d26 ↦
                                           d26 ◁∘
                                            (→19 ◀ →7 ;
                                            (case 1ν (from (upd (x22 ᵛ()) with u35 ↦ u35 ; ᵛE 1∞ ())) of (s36, e37) ↦
                                            case 1ν e37 of E 1∞ u38 ↦ u38 ; s36) ;
                                            upd new with d43 ↦ d43)) ◀
                                        ᵛ()) with u49 ↦
                                   u49 ; ᵛE 1∞ ())) of (s50, e51) ↦
                              case 1ν e51 of E 1∞ u52 ↦ u52 ; s50)) with u57 ↦
                         u57 ; ᵛE 1∞ ())) of (s58, e59) ↦
                    case 1ν e59 of E 1∞ u60 ↦ u60 ; s58)) with u62 ↦
               u62 ; ᵛE 1∞ ())) of (s63, e64) ↦
          case 1ν e64 of E 1∞ u65 ↦ u65 ; s63 ❟
        E 1∞ ()⟩]
  typed: true
  type: 1 ⊕ (1 ⋉ ((⌊1⌋1ν ⋉ (1 1ν⊸ 1 ω∞⊸ 1)) ⋉ 1))
  basis: coq
- id: type-0577
  command: |-
    []
    ∘ (case 1ν [] of (s48, e49) ↦ case 1ν e49 of E 1∞ u50 ↦ u50 ; s48)
    ∘ (from [])
    ∘ (upd [] with u47 ↦ u47 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ ((ᵛλx27 1ν ↦
            (case 1ν (from (upd (upd new with d41 ↦ d41 ◁ (λx40 ω∞ ↦ x27)) with u42 ↦ e49 ; ᵛE 1∞ ())) of (s43, e44) ↦
               case 1ν e44 of E 1∞ u45 ↦ u45 ; s43)
              ᵛ())
         [])
    ∘ (case 1ν [] of (s37, e38) ↦ case 1ν e38 of E 1∞ u39 ↦ u39 ; s37)
    ∘ (from [])
    ∘ (upd [] with u36 ↦ u36 ; ᵛE 1∞ ())
    ∘ (case 1ν [] of (s31, e32) ↦ case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)
    ∘ (from [])
    ∘ (upd [] with u30 ↦ u30 ; ᵛE 1∞ ())
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→7 ◁∘ [])
    ∘ (to [])
    ∘ op {11}⟨(□11, ()) ❟ []⟩
    ∘ ([] ◀ ᵛ())
    [→11 ◁∘ {1}⟨□1 ❟ →1⟩]
  typed: false
  basis: stuck
- id: type-0578
  command: |-
    []
    ∘ (case 1ν [] of E 1ν x506 ↦
       case 1ν x506 of (x508, x509) ↦
       case 1ν x508 of {
         Inl x510 ↦ x509 ; x510 ; ᵛ(),
         Inr x511 ↦ case 1ν x511 of (x516, x517) ↦ x509 ; x516 ; x517 ; ᵛ()})
    ∘ (case 1ν [] of (s503, e504) ↦ case 1ν e504 of E 1∞ u505 ↦ u505 ; s503)
    ∘ (from [])
    ∘ (upd [] with u502 ↦ u502 ; ᵛE 1∞ ())
    ∘ op {18, 20}⟨E 1ν (Inr □20, □18) ❟ []⟩
    ∘ ([] ;
       (case 1ν (from (upd (upd new with d228 ↦ d228 ◁ ()) with u490 ↦ u490 ; ᵛE 1∞ ())) of (s491, e492) ↦
        case 1ν e492 of E 1∞ u493 ↦ u493 ; s491) ;
       ᵛ())
    ∘ ([] ◁∘ to ᵛ())
    ∘ (case 1ν [] of (s485, e486) ↦ case 1ν e486 of E 1∞ u487 ↦ u487 ; s485)
    ∘ (from [])
    ∘ (upd [] with u484 ↦ u484 ; ᵛE 1∞ ())
    ∘ (upd [] with d477 ↦
         case 1ν d477 of {
           Inl x478 ↦ case 1ν x478 of {Inl x480 ↦ x480, Inr x481 ↦ x481},
           Inr x479 ↦ x479})
    ∘ (upd [] with d474 ↦ d474)
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ (case 1ν [] of (s35, e36) ↦ case 1ν e36 of E 1∞ u37 ↦ u37 ; s35)
    ∘ (from [])
    ∘ (upd [] with u34 ↦ u34 ; ᵛE 1∞ ())
    ∘ op {9}⟨Inl □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (s30, e31) ↦ case 1ν e31 of E 1∞ u32 ↦ u32 ; s30)
    ∘ (from [])
    ∘ (upd [] with u29 ↦ u29 ; ᵛE 1∞ ())
    ∘ op {13}⟨Inr □13 ❟ []⟩
    ∘ (→13 ◀ [])
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (x18, x19) ↦ x18 ◀ ᵛ() ; →18 ◀ ᵛ() ; x19)
    ∘ ([] ◁ (,))
    [→20]
  typed: true
  type: '1'
  basis: coq
- id: type-0579
  command: |-
    []
    ∘ (upd [] with d60 ↦
         (case 1ν (from (upd (upd new with d82 ↦
                    d82 ◁ (λx61 1ν ↦
                      case 1ν d60 of E 1ν x63 ↦
                      upd (upd x63 with d67 ↦ d67) with d76 ↦
                        d76 ◀ (upd (upd x61 with d70 ↦ d70) with d73 ↦ d73))) with u83 ↦
                 u83 ; ᵛE 1∞ ())) of (s84, e85) ↦
            case 1ν e85 of E 1∞ u86 ↦ u86 ; s84)
           (upd new with d62 ↦ d62))
    ∘ op {15}⟨Inr □15 ❟ []⟩
    ∘ (case 1ν [] of (s55, e56) ↦ case 1ν e56 of E 1∞ u57 ↦ u57 ; s55)
    ∘ (from [])
    ∘ (upd [] with u54 ↦ u54 ; ᵛE 1∞ ())
    ∘ op {7}⟨E 1ν □7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ ([] ; upd new with d52 ↦ d52)
    ∘ (case 1ν [] of (s47, e48) ↦ case 1ν e48 of E 1∞ u49 ↦ u49 ; s47)
    ∘ (from [])
    ∘ (upd [] with u46 ↦ u46 ; ᵛE 1∞ ())
    ∘ op {9}⟨□9 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→9 ◁∘ [])
    ∘ op {11}⟨□11 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→11 ◀ [])
    ∘ (→15 ◁∘ [])
    [to ᵛ()]
  typed: true
  type: (1 ⊕ 1) ⋉ ((1 ⋉ ⌊1⌋1ν) ⋉ 1)
  basis: coq
- id: type-0580
  command: |-
    (ᵛλx0 ω∞ ↦ case ω∞ x0 of {Inl x7 ↦ case ω∞ x7 of E 1ν x9 ↦ x0, Inr x8 ↦ x8 ; x0})
      ((ᵛλx1 1ν ↦
           case 1ν (from (upd (upd new with d2 ↦ d2 ◁ Inl ◀ x1) with u3 ↦ u3 ; ᵛE 1∞ ())) of (s4, e5) ↦
           case ω↑ e5 of E 1∞ u6 ↦ u6 ; s4)
        (ᵛE 1ν ()))
  typed: false
  basis: model
- id: type-0581
  command: |-
    (ᵛλx2505 1ν ↦
         (case 1ν (from (upd (upd new with d2568 ↦
                    d2568 ◁ (λx2533 1ν ↦
                      x2533 ;
                      (case 1ν (from (upd (upd new with d2549 ↦ d2549 ◀ ᵛ() ; ᵛ()) with u2562 ↦
                            u2562 ; ᵛE 1∞ ())) of (s2563, e2564) ↦
                       case 1ν e2564 of E 1∞ u2565 ↦ u2565 ; s2563) ;
                      case 1ν (from (upd x2505 with u2556 ↦ u2556 ; ᵛE 1∞ ())) of (s2557, e2558) ↦
                      case 1ν e2558 of E 1∞ u2559 ↦ u2559 ; s2557)) with u2569 ↦
                 u2569 ; ᵛE 1∞ ())) of (s2570, e2571) ↦
            case 1ν e2571 of E 1∞ u2572 ↦ u2572 ; s2570)
           (case 1ν (from (upd (upd new with d2536 ↦ d2536 ◁∘ to ᵛ()) with u2541 ↦ u2541 ; ᵛE 1∞ ())) of (s2542, e2543) ↦
            case 1ν e2543 of E 1∞ u2544 ↦ u2544 ; s2542))
      (upd new with d2527 ↦
         d2527 ◀
           (upd (case 1ν (from (upd (upd new with d2508 ↦
                       (case 1ν (from (upd (upd new with d2516 ↦
                                  d2516 ◁ (λx2514 ω↑ ↦ d2508 ◀ (upd new with d2513 ↦ d2513))) with u2517 ↦
                               u2517 ; ᵛE 1∞ ())) of (s2518, e2519) ↦
                          case 1ν e2519 of E 1∞ u2520 ↦ u2520 ; s2518)
                         (upd new with d2515 ↦ d2515)) with u2523 ↦
                    u2523 ; ᵛE 1∞ ())) of (s2524, e2525) ↦
               case 1ν e2525 of E 1∞ u2526 ↦ u2526 ; s2524) with d2532 ↦
              d2532))
  typed: true
  type: 1 ⋉ ⌊1⌋1ν
  basis: coq
- id: type-0582
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ ([] ;
       case 1ν (from (upd (upd new with d55 ↦
               case 1ν (d55 ◁ (,)) of (d53, d54) ↦
               d53 ◀
                 (case 1ν (from (upd (upd new with d48 ↦
                          case 1ν (d48 ◁ (,)) of (d46, d47) ↦
                          d46 ◀ ᵛ() ;
                          d47 ◀
                            (case 1ν (from (upd (upd new with d41 ↦
                                     case 1ν (d41 ◁ (,)) of (d39, d40) ↦
                                     d39 ◀
                                       (case 1ν (from (upd (upd new with d34 ↦ d34 ◁ E 1↑ ◀ →3) with u35 ↦
                                            u35 ; ᵛE 1∞ ())) of (s36, e37) ↦
                                        case 1ν e37 of E 1∞ u38 ↦ u38 ; s36) ;
                                     d40 ◀ ᵛ()) with u42 ↦
                                  u42 ; ᵛE 1∞ ())) of (s43, e44) ↦
                             case 1ν e44 of E 1∞ u45 ↦ u45 ; s43)) with u49 ↦
                       u49 ; ᵛE 1∞ ())) of (s50, e51) ↦
                  case 1ν e51 of E 1∞ u52 ↦ u52 ; s50) ;
               d54 ◀ ᵛ()) with u56 ↦
            u56 ; ᵛE 1∞ ())) of (s57, e58) ↦
       case 1ν e58 of E 1∞ u59 ↦ u59 ; s57)
    ∘ (→5 ◀ [])
    [case 1ν (from (upd (upd new with d27 ↦
              d27 ◁ Inl ◀
                (case 1ν (from (upd (upd new with d22 ↦
                         d22 ◁ (λx14 1∞ ↦
                           x14 ;
                           case 1ν (from (upd (upd new with d17 ↦
                                   d17 ◁ E 1↑ ◀ (upd new with d2 ↦ d2 ◁ E 1ν)) with u18 ↦
                                u18 ; ᵛE 1∞ ())) of (s19, e20) ↦
                           case 1ν e20 of E 1∞ u21 ↦ u21 ; s19)) with u23 ↦
                      u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
                 case 1ν e25 of E 1∞ u26 ↦ u26 ; s24)) with u28 ↦
           u28 ; ᵛE 1∞ ())) of (s29, e30) ↦
      case 1ν e30 of E 1∞ u31 ↦ u31 ; s29]
  typed: true
  type: 1 ⋉ (((1 1∞⊸ !1↑ (!1ν 1 ⋉ ⌊1⌋1ν)) ⊕ 1) ⋉ ((1 ⊗ (!1↑ ⌊1⌋1ν ⊗ 1)) ⊗ 1))
  basis: coq
- id: type-0583
  command: |-
    []
    ∘ (case 1ν [] of (s164, e165) ↦ case 1ν e165 of E 1∞ u166 ↦ u166 ; s164)
    ∘ (from [])
    ∘ (upd [] with u163 ↦ u163 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inr □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (upd [] with d155 ↦
         case 1ν (from (upd ᵛ() with u158 ↦ u158 ; ᵛE 1∞ ())) of (s159, e160) ↦
         case 1ν e160 of E 1∞ u161 ↦ u161 ; s159)
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ op {9}⟨□9 ❟ []⟩
    ∘ (→9 ◁∘ [])
    ∘ op {11}⟨□11 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→11 ◀ [])
    ∘ (→7 ◁∘ [])
    [upd new with d135 ↦ d135]
  typed: false
  basis: stuck
- id: type-0584
  command: |-
    []
    ∘ (case 1ν [] of (s119, e120) ↦ case 1ν e120 of E 1∞ u121 ↦ u121 ; s119)
    ∘ (from [])
    ∘ (upd [] with u118 ↦ u118 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1↑ □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ op {15}⟨□15 ❟ []⟩
    ∘ op {}⟨() ❟ []⟩
    ∘ op {27}⟨((), Inr □27) ❟ []⟩
    ∘ (case 1ν [] of (s102, e103) ↦ case 1ν e103 of E 1∞ u104 ↦ u104 ; s102)
    ∘ (from [])
    ∘ (upd [] with u101 ↦ u101 ; ᵛE 1∞ ())
    ∘ op {24, 25}⟨(□24, □25) ❟ []⟩
    ∘ ([] ; →25 ◀ ᵛ())
    ∘ (→24 ◀ [])
    ∘ ([] ; ᵛ())
    ∘ (→27 ◁∘ [])
    ∘ op {29}⟨□29 ❟ []⟩
    ∘ (→29 ◁∘ [])
    ∘ op {31}⟨□31 ❟ []⟩
    ∘ (→31 ◁∘ [])
    [to (case 1ν (from (upd (upd new with d91 ↦
               case 1ν (d91 ◁ (,)) of (d89, d90) ↦
               d89 ◀
                 (case 1ν (from (upd (upd new with d84 ↦
                          d84 ◁ Inl ◀
                            (case 1ν (from (upd (upd new with d79 ↦
                                     d79 ◁ E 1↑ ◀
                                       {19}⟨□19 ❟
                                         {}⟨((),
                                            ({}⟨E 1↑ →15 ❟ ()⟩,
                                            ᵛλx9 1ν ↦
                                            case 1ν (from (upd (upd new with d16 ↦
                                            case 1ν (d16 ◁ (,)) of (d14, d15) ↦ d15 ◀ ᵛ()) with u17 ↦
                                            u17 ; ᵛE 1∞ ())) of (s18, e19) ↦
                                            case 1ν e19 of E 1∞ u20 ↦ u20 ; s18)) ❟
                                            ()⟩⟩) with u80 ↦
                                  u80 ; ᵛE 1∞ ())) of (s81, e82) ↦
                             case 1ν e82 of E 1∞ u83 ↦ u83 ; s81)) with u85 ↦
                       u85 ; ᵛE 1∞ ())) of (s86, e87) ↦
                  case 1ν e87 of E 1∞ u88 ↦ u88 ; s86) ;
               d90 ◀ ᵛ()) with u92 ↦
            u92 ; ᵛE 1∞ ())) of (s93, e94) ↦
       case 1ν e94 of E 1∞ u95 ↦ u95 ; s93)]
  typed: false
  basis: model
- id: type-0585
  command: |-
    []
    ∘ (case 1ν [] of (s1082, e1083) ↦ case 1ν e1083 of E 1∞ u1084 ↦ u1084 ; s1082)
    ∘ (from [])
    ∘ (upd [] with u1081 ↦ u1081 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1↑ □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (upd [] with d1073 ↦
         case 1ν (from (upd d1073 with u1076 ↦ u1076 ; ᵛE 1∞ ())) of (s1077, e1078) ↦
         case 1ν e1078 of E 1∞ u1079 ↦ u1079 ; s1077)
    ∘ (upd [] with d1062 ↦
         (case 1ν (from (upd (upd new with d1066 ↦
                    d1066 ◁ (λx1063 ων ↦ case ων x1063 of E 1ν x1064 ↦ d1062)) with u1067 ↦
                 u1067 ; ᵛE 1∞ ())) of (s1068, e1069) ↦
            case 1ν e1069 of E 1∞ u1070 ↦ u1070 ; s1068)
           (ᵛE 1ν ((), ())))
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ op {9}⟨□9 ❟ []⟩
    ∘ (→9 ◁∘ [])
    ∘ op {13, 16}⟨(□13, E 1ν □16) ❟ []⟩
    ∘ (case 1ν [] of (x1029, x1030) ↦
       →13 ◀ ᵛ() ;
       x1029 ◀
         (case 1ν (from (upd (upd new with d1033 ↦ d1033 ◁ E 1ν ◀ →7) with u1034 ↦ u1034 ; ᵛE 1∞ ())) of (s1035, e1036) ↦
          case 1ν e1036 of E 1∞ u1037 ↦ u1037 ; s1035) ;
       x1030 ◁∘ new ◀ ᵛ())
    ∘ ([] ◁ (,))
    [→16]
  typed: true
  type: '!1↑ (1 ⋉ (1 ⊗ !1ν (!1ν ⌊1⌋1ν ⊗ 1)))'
  basis: coq
- id: type-0586
  command: |-
    []
    ∘ (upd [] with d156 ↦ d156)
    ∘ (upd [] with d137 ↦ upd (upd new with d148 ↦ d148 ◁ (,)) with d153 ↦ d153)
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ ([] ; (ᵛλx124 1ν ↦ x124) (upd (upd new with d127 ↦ d127) with d130 ↦ d130 ◁∘ new ◀ ᵛ()))
    ∘ (→3 ◁∘ [])
    ∘ (upd [] with d104 ↦ case 1ν d104 of (x105, x106) ↦ x105 ◁ () ; x106 ◀ ᵛ())
    ∘ op {7, 8}⟨(□7, □8) ❟ []⟩
    ∘ (case 1ν [] of (x20, x21) ↦
       ᵛ() ;
       case 1ν (from (upd (upd new with d92 ↦ case 1ν (d92 ◁ (,)) of (d90, d91) ↦ d90 ◀ x21 ; d91 ◀ x20) with u93 ↦
            u93 ; ᵛE 1∞ ())) of (s94, e95) ↦
       case 1ν e95 of E 1∞ u96 ↦ u96 ; s94)
    [ᵛ(→7, →8)]
  typed: false
  basis: model
- id: type-0587
  command: |-
    (ᵛλx0 1ν ↦
         x0
           (case 1ν (from (upd (upd new with d20 ↦ d20 ◀ ᵛ() ; ᵛ()) with u27 ↦ u27 ; ᵛE 1∞ ())) of (s28, e29) ↦
            case 1ν e29 of E 1ν u30 ↦ u30 ; s28))
      (case 1ν (from (upd (upd new with d13 ↦
               d13 ◁ (λx4 1ν ↦ x4 ; upd (upd new with d3 ↦ d3) with d12 ↦ d12)) with u14 ↦
            u14 ; ᵛE 1∞ ())) of (s15, e16) ↦
       case 1ν e16 of E 1∞ u17 ↦ u17 ; s15)
  typed: false
  basis: stuck
- id: type-0588
  command: |-
    []
    ∘ (upd [] with d60 ↦
         (case 1ν (from (upd (upd new with d82 ↦
                    d82 ◁ (λx61 1ν ↦
                      case 1ν d60 of E 1ν x63 ↦
                      upd (upd x63 with d67 ↦ d67) with d76 ↦
                        d76 ◀ (upd (upd x61 with d70 ↦ d70) with d73 ↦ d73))) with u83 ↦
                 u83 ; ᵛE 1∞ ())) of (s84, e85) ↦
            case 1ν e85 of E 1∞ u86 ↦ u86 ; s84)
           (upd new with d62 ↦ d62))
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s55, e56) ↦ case 1ν e56 of E 1∞ u57 ↦ u57 ; s55)
    ∘ (from [])
    ∘ (upd [] with u54 ↦ u54 ; ᵛE 1∞ ())
    ∘ op {7}⟨E 1ν □7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ ([] ; upd new with d52 ↦ d52)
    ∘ (case 1ν [] of (s47, e48) ↦ case 1ν e48 of E 1∞ u49 ↦ u49 ; s47)
    ∘ (from [])
    ∘ (upd [] with u46 ↦ u46 ; ᵛE 1∞ ())
    ∘ op {9}⟨□9 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→9 ◁∘ [])
    ∘ op {11}⟨□11 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→11 ◀ [])
    [→3 ◁∘ new ◁ Inr ◁∘ to ᵛ()]
  typed: true
  type: (1 ⊕ 1) ⋉ ((1 ⋉ ⌊1⌋1ν) ⋉ 1)
  basis: coq
- id: type-0589
  command: |-
    []
    ∘ ((ᵛλx0 1↑^2 ↦
            case 1ν (from (upd (upd new with d147 ↦
                    d147 ◁ E 1ν ◀
                      (case 1ν (from (upd (upd (upd new with d115 ↦
                                  case 1ν (from (upd (upd new with d129 ↦
                                          case 1ν (d129 ◁ (,)) of (d127, d128) ↦
                                          d127 ◀
                                            (d115 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d120 ↦ d120 ◁ E 1↑^2 ◀ x0) with u121 ↦
                                            u121 ; ᵛE 1∞ ())) of (s122, e123) ↦
                                            case 1ν e123 of E 1∞ u124 ↦ u124 ; s122) ;
                                            ᵛ()) ;
                                          d128 ◀ ᵛ()) with u130 ↦
                                       u130 ; ᵛE 1∞ ())) of (s131, e132) ↦
                                  case 1ν e132 of E 1∞ u133 ↦ u133 ; s131) with d136 ↦
                               case 1ν d136 of (x137, x138) ↦ ᵛ() ; x137) with u143 ↦
                            u143 ; ᵛE 1∞ ())) of (s144, e145) ↦
                       case 1ν e145 of E 1∞ u146 ↦ u146 ; s144)) with u148 ↦
                 u148 ; ᵛE 1∞ ())) of (s149, e150) ↦
            case 1ν e150 of E 1∞ u151 ↦ u151 ; s149)
         [])
    ∘ op {14}⟨E 1∞ □14 ❟ []⟩
    ∘ (upd [] with d74 ↦ d74)
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s44, e45) ↦ case 1ν e45 of E 1∞ u46 ↦ u46 ; s44)
    ∘ (from [])
    ∘ (upd [] with u43 ↦ u43 ; ᵛE 1∞ ())
    ∘ op {7, 8}⟨(□7, □8) ❟ []⟩
    ∘ ([] ; →8 ◀ ᵛ())
    ∘ (→7 ◀ [])
    ∘ (case 1ν [] of (s37, e38) ↦ case 1ν e38 of E 1∞ u39 ↦ u39 ; s37)
    ∘ (from [])
    ∘ (upd [] with u36 ↦ u36 ; ᵛE 1∞ ())
    ∘ op {12}⟨E 1↑ □12 ❟ []⟩
    ∘ (→12 ◀ [])
    ∘ ([] ; ᵛ())
    [→14 ◁ ()]
  typed: false
  basis: model
- id: type-0590
  command: |-
    (ᵛλx0 1ν ↦
         case 1ν (from (upd x0 with u35 ↦ u35 ; ᵛE 1∞ ())) of (s36, e37) ↦
         case 1ν e37 of E 1∞ u38 ↦ u38 ; s36)
      (upd new with d1 ↦
         case 1ν (d1 ◁ (,)) of (x4, x5) ↦
         x4 ◀
           (case 1ν (from (upd (upd new with d12 ↦ d12 ◁ (λx15 1ν ↦ x15)) with u18 ↦ u18 ; ᵛE 1∞ ())) of (s19, e20) ↦
            case 1ν e20 of E 1∞ u21 ↦ u21 ; s19) ;
         x5 ◁ E 1ν ◁ Inr ◁ E 1ν ◁ (λx30 1∞ ↦ x30) ; ᵛ())
  typed: true
  type: (1 1ν⊸ 1) ⊗ !1ν (1 ⊕ !1ν (1 1∞⊸ 1))
  basis: coq
- id: type-0591
  command: |-
    []
    ∘ (upd [] with d132 ↦
         case 1ν (from (upd d132 with u135 ↦ u135 ; ᵛE 1∞ ())) of (s136, e137) ↦
         case 1ν e137 of E 1∞ u138 ↦ u138 ; s136)
    ∘ op {}⟨ᵛλx57 ω↑ ↦
          case 1ν (case 1ν (from (upd (upd new with d38 ↦
                     case 1ν (d38 ◁ (,)) of (x41, x42) ↦ x42 ◀ ᵛ() ; x41 ◁ () ; ᵛ()) with u53 ↦
                  u53 ; ᵛE 1∞ ())) of (s54, e55) ↦
             case 1ν e55 of E 1∞ u56 ↦ u56 ; s54) of (x58, x59) ↦
          x59 ;
          x58 ;
          case 1ν (from (upd (upd new with d72 ↦
                  d72 ◁ Inl ◀
                    (upd new with d64 ↦
                       d64 ◀
                         (case 1ν (from (upd (upd new with d67 ↦
                                  d67 ◁ E 1↑ ◀ ᵛE 1∞ (E 1↑^2 {1}⟨□1 ❟ →1⟩)) with u68 ↦
                               u68 ; ᵛE 1∞ ())) of (s69, e70) ↦
                          case 1ν e70 of E 1∞ u71 ↦ u71 ; s69))) with u73 ↦
               u73 ; ᵛE 1∞ ())) of (s74, e75) ↦
          case 1ν e75 of E 1∞ u76 ↦ u76 ; s74 ❟ []⟩
    ∘ (to [])
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (→3 ◁∘ [])
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ (to [])
    ∘ (case 1ν [] of (s106, e107) ↦ case 1ν e107 of E 1∞ u108 ↦ u108 ; s106)
    ∘ (from [])
    ∘ (upd [] with u105 ↦ u105 ; ᵛE 1∞ ())
    ∘ op {9, 10}⟨(□9, □10) ❟ []⟩
    ∘ ([] ; →10 ◀ ᵛ())
    ∘ (→9 ◀ [])
    ∘ (→5 ◁∘ [])
    ∘ op {12}⟨□12 ❟ []⟩
    [→12 ◀
        (case 1ν (from (upd (upd new with d95 ↦ d95 ◁ E 1↑ ◀ {3}⟨□3 ❟ →3⟩) with u96 ↦ u96 ; ᵛE 1∞ ())) of (s97, e98) ↦
         case 1ν e98 of E 1∞ u99 ↦ u99 ; s97) ;
      ᵛ()]
  typed: true
  type: (1 ω↑⊸ (!1↑ !1∞ !1↑^2 (1 ⋉ ⌊1⌋1ν) ⋉ 1) ⊕ 1) ⋉ (!1↑ (1 ⋉ ⌊1⌋1ν) ⋉ ((1 ⊗ 1) ⋉ 1))
  basis: coq
- id: type-0592
  command: |-
    []
    ∘ (case 1ν [] of (s1172, e1173) ↦ case 1ν e1173 of E 1∞ u1174 ↦ u1174 ; s1172)
    ∘ (from [])
    ∘ (upd [] with u1171 ↦ u1171 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inl □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s1167, e1168) ↦ case 1ν e1168 of E 1∞ u1169 ↦ u1169 ; s1167)
    ∘ (from [])
    ∘ (upd [] with u1166 ↦ u1166 ; ᵛE 1∞ ())
    ∘ op {9}⟨E 1ν □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (s1162, e1163) ↦ case 1ν e1163 of E 1∞ u1164 ↦ u1164 ; s1162)
    ∘ (from [])
    ∘ (upd [] with u1161 ↦ u1161 ; ᵛE 1∞ ())
    ∘ op {13}⟨E 1ν □13 ❟ []⟩
    ∘ (→13 ◀ [])
    ∘ (case 1ν [] of (s1157, e1158) ↦ case 1ν e1158 of E 1∞ u1159 ↦ u1159 ; s1157)
    ∘ (from [])
    ∘ (upd [] with u1156 ↦ u1156 ; ᵛE 1∞ ())
    ∘ op {18}⟨((), □18) ❟ []⟩
    ∘ (→18 ◀ [])
    ∘ (case 1ν [] of (s1150, e1151) ↦ case 1ν e1151 of E 1∞ u1152 ↦ u1152 ; s1150)
    ∘ (from [])
    ∘ (upd [] with u1149 ↦ u1149 ; ᵛE 1∞ ())
    ∘ op {95}⟨□95 ❟ []⟩
    ∘ ([] ;
       case 1ν (from (upd (upd (upd {26}⟨□26 ❟ →26⟩ with d1133 ↦ d1133) with d1138 ↦ d1138 ◀ ᵛ()) with u1143 ↦
            u1143 ; ᵛE 1∞ ())) of (s1144, e1145) ↦
       case 1ν e1145 of E 1∞ u1146 ↦ u1146 ; s1144)
    ∘ ([] ◁ (λx1126 1ν ↦ x1126))
    [→95]
  typed: true
  type: '!1ν !1ν (1 ⊗ (1 1ν⊸ 1)) ⊕ 1'
  basis: coq
- id: type-0593
  command: |-
    []
    ∘ (upd [] with d60 ↦
         (case 1ν (from (upd (upd new with d82 ↦
                    d82 ◁ (λx61 1ν ↦
                      case 1ν d60 of E 1ν x63 ↦
                      upd (upd x63 with d67 ↦ d67) with d76 ↦
                        d76 ◀ (upd (upd x61 with d70 ↦ d70) with d73 ↦ d73))) with u83 ↦
                 u83 ; ᵛE 1∞ ())) of (s84, e85) ↦
            case 1ν e85 of E 1∞ u86 ↦ u86 ; s84)
           (upd new with d62 ↦ d62))
    ∘ op {15}⟨Inr □15 ❟ []⟩
    ∘ (case 1ν [] of (s55, e56) ↦ case 1ν e56 of E 1∞ u57 ↦ u57 ; s55)
    ∘ (from [])
    ∘ (upd [] with u54 ↦ u54 ; ᵛE 1∞ ())
    ∘ op {7}⟨E 1ν □7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ ([] ; upd new with d52 ↦ d52 ◁ () ; ᵛ())
    ∘ (case 1ν [] of (s47, e48) ↦ case 1ν e48 of E 1∞ u49 ↦ u49 ; s47)
    ∘ (from [])
    ∘ (upd [] with u46 ↦ u46 ; ᵛE 1∞ ())
    ∘ op {9}⟨□9 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→9 ◁∘ [])
    ∘ op {11}⟨□11 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→11 ◀ [])
    ∘ (→15 ◁∘ [])
    [to ᵛ()]
  typed: false
  basis: stuck
- id: type-0594
  command: |-
    case 1ν (from (upd (upd new with d74 ↦
            d74 ◁ E 1ν ◀
              (case 1ν (from (upd (upd new with d69 ↦
                       d69 ◁ Inr ◀
                         (case 1ν (from (upd (upd new with d64 ↦
                                  d64 ◁ E 1ν ◀
                                    (case 1ν (case 1ν (from (upd (upd new with d2 ↦
                                            (case 1ν (from (upd (upd new with d43 ↦
                                            d43 ◁ (λx24 ων ↦
                                            case 1ν x24 of (x27, x28) ↦
                                            x27 ;
                                            x28 ;
                                            (case 1ν (from (upd (upd new with d5 ↦
                                            (case 1ν (from (upd (upd new with d8 ↦
                                            d8 ◁ (λx11 1↑ ↦ d5 ◀ x11)) with u16 ↦
                                            u16 ; ᵛE 1∞ ())) of (s17, e18) ↦
                                            case 1ν e18 of E 1∞ u19 ↦ u19 ; s17)
                                            ᵛ() ;
                                            ᵛ()) with u37 ↦
                                            u37 ; ᵛE 1∞ ())) of (s38, e39) ↦
                                            case 1ν e39 of E 1∞ u40 ↦ u40 ; s38) ;
                                            d2 ◁ E ω↑ ◁ ())) with u44 ↦
                                            u44 ; ᵛE 1∞ ())) of (s45, e46) ↦
                                            case 1ν e46 of E 1∞ u47 ↦ u47 ; s45)
                                            ᵛ((), ())) with u50 ↦
                                            u50 ; ᵛE 1∞ ())) of (s51, e52) ↦
                                        case 1ν e52 of E 1∞ u53 ↦ u53 ; s51) of E ω↑ x54 ↦
                                     upd new with d58 ↦ d58 ◀ ᵛ())) with u65 ↦
                               u65 ; ᵛE 1∞ ())) of (s66, e67) ↦
                          case 1ν e67 of E 1∞ u68 ↦ u68 ; s66)) with u70 ↦
                    u70 ; ᵛE 1∞ ())) of (s71, e72) ↦
               case 1ν e72 of E 1∞ u73 ↦ u73 ; s71)) with u75 ↦
         u75 ; ᵛE 1∞ ())) of (s76, e77) ↦
    case 1ν e77 of E 1∞ u78 ↦ u78 ; s76
  typed: true
  type: '!1ν (1 ⊕ !1ν (1 ⋉ 1))'
  basis: coq
- id: type-0595
  command: |-
    (ᵛλx0 1ν ↦
         case 1ν (from (upd (upd new with d22 ↦ d22 ◁ E 1ν ◀ x0) with u23 ↦ u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
         case 1ν e25 of E 1∞ u26 ↦ u26 ; ᵛ())
      (case 1ν (from (upd (upd new with d3 ↦
               d3 ◁ (λx6 1↑^2 ↦
                 case 1ν (from (upd (upd new with d9 ↦ d9 ◁ E 1↑^2 ◀ (x6 ; ᵛ())) with u10 ↦
                      u10 ; ᵛE 1∞ ())) of (s11, e12) ↦
                 case 1ν e12 of E 1∞ u13 ↦ u13 ; s11) ;
               ᵛ()) with u18 ↦
            u18 ; ᵛE 1∞ ())) of (s19, e20) ↦
       case 1ν e20 of E 1∞ u21 ↦ u21 ; s19)
  typed: false
  basis: model
- id: type-0596
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s28, e29) ↦ case 1ν e29 of E 1∞ u30 ↦ u30 ; s28)
    ∘ (from [])
    ∘ (upd [] with u27 ↦ u27 ; ᵛE 1∞ ())
    ∘ op {7}⟨Inr □7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ ((ᵛλx23 1ν ↦ x23) [])
    ∘ ([] ; new)
    ∘ (case 1ν [] of (s20, e21) ↦ case 1ν e21 of E 1∞ u22 ↦ u22 ; s20)
    ∘ (from [])
    ∘ (upd [] with u19 ↦ u19 ; ᵛE 1∞ ())
    ∘ (→3 ◁∘ [])
    ∘ (upd [] with d7 ↦ upd new with d10 ↦ d7 ◀ (d7 ◀ ᵛ()))
    [{1}⟨□1 ❟ →1⟩]
  typed: false
  basis: stuck
- id: type-0597
  command: |-
    []
    ∘ (case 1ν [] of (s126, e127) ↦ case 1ν e127 of E 1∞ u128 ↦ u128 ; s126)
    ∘ (from [])
    ∘ (upd [] with u125 ↦ u125 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (upd [] with d113 ↦
         case 1ν d113 of E 1ν x114 ↦
         case 1ν (from (upd (upd new with d119 ↦ d119 ◁ E 1ν ◀ (upd x114 with d118 ↦ d118)) with u120 ↦
              u120 ; ᵛE 1∞ ())) of (s121, e122) ↦
         case 1ν e122 of E 1∞ u123 ↦ u123 ; s121)
    ∘ (upd [] with d98 ↦
         case 1ν (from (upd (upd new with d106 ↦
                 d106 ◁ E 1ν ◀
                   (case 1ν (from (upd (upd new with d101 ↦ d101 ◁ (λx99 ω∞ ↦ d98)) with u102 ↦
                           u102 ; ᵛE 1∞ ())) of (s103, e104) ↦
                      case 1ν e104 of E 1∞ u105 ↦ u105 ; s103)
                     (upd new with d100 ↦ d100)) with u107 ↦
              ᵛE 1∞ ())) of (s108, e109) ↦
         case 1ν e109 of E 1∞ u110 ↦ u110 ; s108)
    ∘ op {17, 18}⟨(□17, □18) ❟ []⟩
    ∘ (upd [] with d83 ↦
         case 1ν d83 of E 1ν x84 ↦
         upd new with d86 ↦
           case 1ν (from (upd (upd new with d91 ↦
                   case 1ν (d91 ◁ (,)) of (d89, d90) ↦ d89 ◀ ᵛ() ; d90 ◀ (d86 ◁∘ x84)) with u92 ↦
                u92 ; ᵛE 1∞ ())) of (s93, e94) ↦
           case 1ν e94 of E 1∞ u95 ↦ u95 ; s93)
    ∘ op {}⟨ᵛλx10 ω↑ ↦
          to (case 1ν (from (upd (upd new with d13 ↦ d13 ◁ ()) with u18 ↦ u18 ; ᵛE 1∞ ())) of (s19, e20) ↦
           case 1ν e20 of E 1∞ u21 ↦ u21 ; s19) ❟ []⟩
    ∘ (case 1ν [] of (s44, e45) ↦ case 1ν e45 of E 1∞ u46 ↦ u46 ; s44)
    ∘ (from [])
    ∘ (upd [] with u43 ↦ u43 ; ᵛE 1∞ ())
    ∘ op {11}⟨E 1ν □11 ❟ []⟩
    ∘ (→11 ◀ [])
    ∘ (to [])
    [ᵛE 1↑ (→17, →18)]
  typed: false
  basis: model
- id: type-0598
  command: |-
    []
    ∘ ((ᵛλx731 ω↑ ↦
            case 1ν (case 1ν (from (upd (upd new with d790 ↦
                       case 1ν (d790 ◁ (,)) of (x793, x794) ↦
                       case 1ν (x794 ◁ (,)) of (x797, x798) ↦
                       x793 ◁ E ω↑ ◀ ᵛ() ;
                       x798 ◀ ᵛ() ;
                       case 1ν (x797 ◁∘ (upd new with d809 ↦ d809) ◁ (,)) of (x816, x817) ↦
                       x816 ◁∘ (upd new with d823 ↦ d823) ◁∘ (upd new with d826 ↦ d826) ◀ ᵛ() ;
                       x817 ◁∘ (upd new with d820 ↦ d820) ◁∘ (upd new with d829 ↦ d829) ◁∘
                         (upd new with d836 ↦ d836) ◁∘
                         to ᵛ() ;
                       ᵛ()) with u843 ↦
                    u843 ; ᵛE 1∞ ())) of (s844, e845) ↦
               case 1ν e845 of E 1∞ u846 ↦ u846 ; s844) of (x847, x848) ↦
            case 1ν x848 of (x849, x850) ↦
            case 1ν x849 of (x851, x852) ↦ x850 ; x851 ; case 1ν x847 of E ω↑ x857 ↦ x852)
         [])
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (→3 ◀ [])
    ∘ (case 1ν [] of (s782, e783) ↦ case 1ν e783 of E 1∞ u784 ↦ u784 ; s782)
    ∘ (from [])
    ∘ (upd [] with u781 ↦ u781 ; ᵛE 1∞ ())
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ op {7}⟨□7 ❟ []⟩
    [→7 ◁∘ (ᵛλx766 1ν ↦ x766) new ◁ Inl ◁∘ (upd new with d771 ↦ d771 ◀ ᵛ())]
  typed: true
  type: '1'
  basis: coq
- id: type-0599
  command: |-
    case 1ν (from (upd (upd new with d2 ↦ ᵛ()) with u12 ↦ u12 ; ᵛE 1∞ ())) of (s13, e14) ↦
    case 1ν e14 of E 1∞ u15 ↦ u15 ; s13
  typed: false
  basis: stuck
- id: type-0600
  command: |-
    (ᵛλx0 1ν ↦
         case 1ν (from (upd (upd x0 with d13 ↦ d13 ◁ Inl ◁ E ων ◁ ()) with u22 ↦ u22 ; ᵛE 1∞ ())) of (s23, e24) ↦
         case 1ν e24 of E 1∞ u25 ↦ u25 ; s23)
      ((ᵛλx1 ω↑ ↦
           (case 1∞ (from (upd (upd new with d6 ↦ d6 ◁ (λx2 ω∞ ↦ x2)) with u7 ↦ u7 ; ᵛE 1∞ ())) of (s8, e9) ↦
              case 1ν e9 of E 1∞ u10 ↦ u10 ; s8)
             new)
        new)
  typed: true
  type: '!ων 1 ⊕ 1'
  basis: coq
- id: type-0601
  command: |-
    []
    ∘ op {9}⟨Inl □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s49, e50) ↦ case 1ν e50 of E 1∞ u51 ↦ ᵛ() ; s49)
    ∘ (from [])
    ∘ (upd [] with u48 ↦ u48 ; ᵛE 1∞ ())
    ∘ op {14}⟨((), □14) ❟ []⟩
    ∘ (→14 ◀ [])
    ∘ op {16}⟨□16 ❟ []⟩
    ∘ op {18}⟨□18 ❟ []⟩
    ∘ (→18 ◁∘ [])
    ∘ ([] ; upd new with d44 ↦ d44)
    ∘ (→16 ◁∘ [])
    ∘ op {20}⟨□20 ❟ []⟩
    ∘ (→20 ◀ [])
    ∘ (case 1ν [] of (s39, e40) ↦ case 1ν e40 of E 1∞ u41 ↦ u41 ; s39)
    ∘ (from [])
    ∘ (upd [] with u38 ↦ u38 ; ᵛE 1∞ ())
    ∘ op {24}⟨E 1↑ □24 ❟ []⟩
    [→24 ◀
        (upd new with d5 ↦
           (case 1ν (from (upd (upd new with d13 ↦ d13 ◁ (λx8 1↑ ↦ d5 ◁ Inl ◁ (λx12 ω↑ ↦ x8))) with u14 ↦
                   u14 ; ᵛE 1∞ ())) of (s15, e16) ↦
              case 1ν e16 of E 1∞ u17 ↦ u17 ; s15)
             (upd new with d9 ↦ d9))]
  typed: false
  basis: model
- id: type-0602
  command: |-
    upd new with d1466 ↦
      case 1ν (from (upd (upd new with d1571 ↦
              d1571 ◁ E 1ν ◀
                (case 1ν (from (upd (upd new with d1566 ↦
                           d1566 ◁ (λx1467 1ν ↦
                             case 1ν (from (upd (upd new with d1561 ↦
                                     case 1ν (d1561 ◁ (,)) of (d1559, d1560) ↦
                                     d1559 ◀
                                       (case 1ν (from (upd (upd new with d1548 ↦
                                            d1548 ◁ (λx1531 ω∞ ↦
                                            case 1ν x1467 of {
                                            Inl x1534 ↦ d1466 ◀ ᵛ() ; x1534,
                                            Inr x1535 ↦ case 1ν (from (upd (upd new with d1543 ↦
                                            d1543 ◁ (λx1538 1ν ↦ d1466 ◀ ᵛ() ; x1538 ; x1535)) with u1544 ↦
                                            u1544 ; ᵛE 1∞ ())) of (s1545, e1546) ↦
                                            case 1ν e1546 of E 1∞ u1547 ↦ u1547 ; s1545})) with u1549 ↦
                                            u1549 ; ᵛE 1∞ ())) of (s1550, e1551) ↦
                                          case 1ν e1551 of E 1∞ u1552 ↦ u1552 ; s1550)
                                         new ;
                                     d1560 ◀ (upd new with d1558 ↦ d1558)) with u1562 ↦
                                  u1562 ; ᵛE 1∞ ())) of (s1563, e1564) ↦
                             case 1ν e1564 of E 1∞ u1565 ↦ u1565 ; s1563)) with u1567 ↦
                        u1567 ; ᵛE 1∞ ())) of (s1568, e1569) ↦
                   case 1ν e1569 of E 1∞ u1570 ↦ u1570 ; s1568)
                  ((ᵛλx1468 1↑ ↦
                       case 1ν (from (upd (upd new with d1526 ↦
                               d1526 ◁ Inl ◀
                                 (case 1ν (from (upd (upd new with d1521 ↦
                                          d1521 ◁ (λx1482 1ν ↦
                                            x1482 ;
                                            case 1ν (from (upd (upd new with d1516 ↦
                                            d1516 ◁ E 1ν ◀
                                            (case 1ν (from (upd (upd new with d1511 ↦
                                            case 1ν (d1511 ◁ (,)) of (d1509, d1510) ↦
                                            d1509 ◀ ᵛ() ;
                                            d1510 ◀
                                            (case 1ν (from (upd (upd new with d1504 ↦
                                            d1504 ◁ (λx1485 1ν ↦
                                            x1485 ;
                                            case 1ν (from (upd (upd new with d1499 ↦
                                            d1499 ◁ (λx1488 ω∞ ↦
                                            case 1ν (from (upd (upd new with d1494 ↦
                                            d1494 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d1489 ↦
                                            d1489 ◁ E 1↑ ◀ x1468) with u1490 ↦
                                            u1490 ; ᵛE 1∞ ())) of (s1491, e1492) ↦
                                            case 1ν e1492 of E 1∞ u1493 ↦ u1493 ; s1491)) with u1495 ↦
                                            u1495 ; ᵛE 1∞ ())) of (s1496, e1497) ↦
                                            case 1ν e1497 of E 1∞ u1498 ↦ u1498 ; s1496)) with u1500 ↦
                                            u1500 ; ᵛE 1∞ ())) of (s1501, e1502) ↦
                                            case 1ν e1502 of E 1∞ u1503 ↦ u1503 ; s1501)) with u1505 ↦
                                            u1505 ; ᵛE 1∞ ())) of (s1506, e1507) ↦
                                            case 1ν e1507 of E 1∞ u1508 ↦ u1508 ; s1506)) with u1512 ↦
                                            u1512 ; ᵛE 1∞ ())) of (s1513, e1514) ↦
                                            case 1ν e1514 of E 1∞ u1515 ↦ u1515 ; s1513)) with u1517 ↦
                                            u1517 ; ᵛE 1∞ ())) of (s1518, e1519) ↦
                                            case 1ν e1519 of E 1∞ u1520 ↦ u1520 ; s1518)) with u1522 ↦
                                       u1522 ; ᵛE 1∞ ())) of (s1523, e1524) ↦
                                  case 1ν e1524 of E 1∞ u1525 ↦ u1525 ; s1523)) with u1527 ↦
                            u1527 ; ᵛE 1∞ ())) of (s1528, e1529) ↦
                       case 1ν e1529 of E 1∞ u1530 ↦ u1530 ; s1528)
                    (ᵛλx1469 1↑ ↦
                       case 1ν (from (upd (upd new with d1477 ↦
                               d1477 ◁ Inl ◀
                                 (case 1ν (from (upd (upd new with d1472 ↦ d1472 ◁ E 1↑ ◀ (x1469 ; ᵛ())) with u1473 ↦
                                       u1473 ; ᵛE 1∞ ())) of (s1474, e1475) ↦
                                  case 1ν e1475 of E 1∞ u1476 ↦ u1476 ; s1474)) with u1478 ↦
                            u1478 ; ᵛE 1∞ ())) of (s1479, e1480) ↦
                       case 1ν e1480 of E 1∞ u1481 ↦ u1481 ; s1479))) with u1572 ↦
           u1572 ; ᵛE 1∞ ())) of (s1573, e1574) ↦
      case 1ν e1574 of E 1∞ u1575 ↦ u1575 ; s1573
  typed: true
  type: 1 ⋉ !1ν ((1 1ν⊸ !1ν (1 ⊗ (1 1ν⊸ 1 ω∞⊸ !1↑ (1 1↑⊸ !1↑ 1 ⊕ 1) ⊕ 1))) ⊗ (1 ⋉ ⌊1⌋1ν))
  basis: coq
- id: type-0603
  command: |-
    []
    ∘ (upd [] with d52 ↦
         case 1ν (from (upd (upd new with d53 ↦ d53 ◁ E 1ν ◀ d52) with u54 ↦ u54 ; ᵛE 1∞ ())) of (s55, e56) ↦
         case 1ν e56 of E 1∞ u57 ↦ u57 ; s55)
    ∘ op {}⟨() ❟ []⟩
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of E 1ν x46 ↦ x46)
    ∘ (case 1ν [] of (s33, e34) ↦ case 1ν e34 of E 1∞ u35 ↦ u35 ; s33)
    ∘ (from [])
    ∘ (upd [] with u32 ↦ u32 ; ᵛE 1∞ ())
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ ([] ◀
         (case 1ν (from (upd (upd new with d10 ↦ d10 ◁∘ new ◀ ᵛ() ; ᵛ()) with u23 ↦ ᵛE 1∞ ())) of (s24, e25) ↦
          case 1ν e25 of E 1∞ u26 ↦ u26 ; s24))
    [→3 ◁ E 1ν]
  typed: false
  basis: model
- id: type-0604
  command: |-
    []
    ∘ (case 1ν [] of (s57, e58) ↦ case 1ν e58 of E 1∞ u59 ↦ u59 ; s57)
    ∘ (from [])
    ∘ (upd [] with u56 ↦ u56 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1∞ □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s52, e53) ↦ case 1ν e53 of E 1∞ u54 ↦ u54 ; s52)
    ∘ (from [])
    ∘ (upd [] with u51 ↦ u51 ; ᵛE 1∞ ())
    ∘ op {10}⟨((E 1ν (Inl {12}⟨□12 ❟ →12⟩), ()), □10) ❟ []⟩
    ∘ (→10 ◀ [])
    ∘ (case 1ν [] of (x42, x43) ↦ x42 ᵛ() ; x43)
    ∘ (case 1ν [] of (s39, e40) ↦ case 1ν e40 of E 1∞ u41 ↦ u41 ; s39)
    ∘ (from [])
    ∘ (upd [] with u38 ↦ u38 ; ᵛE 1∞ ())
    ∘ op {12}⟨□12 ❟ []⟩
    ∘ (case 1ν [] of (x25, x26) ↦ x26 ◁ Inl ◀ ᵛ() ; x25 ◁ (λx35 ων ↦ ᵛ()))
    [→12 ◁ (,)]
  typed: true
  type: '!1∞ ((!1ν ((1 ⋉ ⌊1⌋1ν) ⊕ 1) ⊗ 1) ⊗ (1 ⊕ 1))'
  basis: coq
- id: type-0605
  command: |-
    upd (upd new with d2 ↦
         d2 ◁ Inr ◁ Inl ◁ () ;
         (ᵛλx11 1ν ↦
              upd new with d77 ↦
                case 1ν (d77 ◁ (,)) of (x80, x81) ↦
                x81 ◀
                  (case 1ν (from (upd (upd (upd new with d20 ↦
                              (case 1ν (from (upd (upd new with d61 ↦
                                         d61 ◁ (λx21 1ν ↦
                                           case 1ν x21 of {
                                            Inl x27 ↦ case 1ν (from (upd (upd new with d38 ↦
                                            case 1ν (d38 ◁ (,)) of (d36, d37) ↦
                                            d36 ◀
                                            (case 1ν (from (upd (upd new with d29 ↦ d29 ◁ E 1ν ◀ x27) with u30 ↦
                                            u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
                                            case 1ν e32 of E 1∞ u33 ↦ u33 ; s31) ;
                                            d37 ◀ (d20 ◀ ᵛ())) with u39 ↦
                                            u39 ; ᵛE 1∞ ())) of (s40, e41) ↦
                                            case 1ν e41 of E 1∞ u42 ↦ u42 ; s40,
                                            Inr x28 ↦ x28 ;
                                            d20 ◀ ᵛ() ;
                                            case 1ν (from (upd (upd new with d56 ↦
                                            case 1ν (d56 ◁ (,)) of (d54, d55) ↦
                                            d54 ◀
                                            (case 1ν (from (upd (upd new with d49 ↦ d49 ◁ E 1ν ◀ ᵛ()) with u50 ↦
                                            u50 ; ᵛE 1∞ ())) of (s51, e52) ↦
                                            case 1ν e52 of E 1∞ u53 ↦ u53 ; s51) ;
                                            d55 ◀ ᵛ()) with u57 ↦
                                            u57 ; ᵛE 1∞ ())) of (s58, e59) ↦
                                            case 1ν e59 of E 1∞ u60 ↦ u60 ; s58})) with u62 ↦
                                      u62 ; ᵛE 1∞ ())) of (s63, e64) ↦
                                 case 1ν e64 of E 1∞ u65 ↦ u65 ; s63)
                                (case 1ν (from (upd (upd new with d22 ↦ d22 ◁ Inr ◀ ᵛ()) with u23 ↦
                                      u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
                                 case 1ν e25 of E 1∞ u26 ↦ u26 ; s24)) with d68 ↦
                           case 1ν d68 of (x69, x70) ↦ x70 ; case 1ν x69 of E 1ν x75 ↦ x75) with u86 ↦
                        u86 ; ᵛE 1∞ ())) of (s87, e88) ↦
                   case 1ν e88 of E 1∞ u89 ↦ u89 ; s87) ;
                upd new with d92 ↦
                  case 1ν (from (upd (upd new with d136 ↦
                          case 1ν (d136 ◁ (,)) of (d134, d135) ↦
                          d134 ◀
                            (case 1ν (from (upd (upd new with d98 ↦
                                     d98 ◁ Inl ◀
                                       (case 1ν (from (upd (upd new with d93 ↦ d93 ◁ E 1↑^2 ◀ x11) with u94 ↦
                                            u94 ; ᵛE 1∞ ())) of (s95, e96) ↦
                                        case 1ν e96 of E 1∞ u97 ↦ u97 ; s95)) with u99 ↦
                                  u99 ; ᵛE 1∞ ())) of (s100, e101) ↦
                             case 1ν e101 of E 1∞ u102 ↦ u102 ; s100) ;
                          d135 ◀
                            (d92 ◀ ᵛ() ;
                             case 1ν (from (upd (upd new with d129 ↦
                                     d129 ◁ (λx107 1ν ↦
                                       x107 ;
                                       case 1ν (from (upd (upd new with d124 ↦
                                            d124 ◁ E 1↑ ◀
                                            (case 1ν (from (upd (upd new with d119 ↦
                                            case 1ν (d119 ◁ (,)) of (d117, d118) ↦
                                            d117 ◀ (upd new with d110 ↦ d110 ◀ (x80 ◁∘ new) ; ᵛ()) ;
                                            d118 ◀ ᵛ()) with u120 ↦
                                            u120 ; ᵛE 1∞ ())) of (s121, e122) ↦
                                            case 1ν e122 of E 1∞ u123 ↦ u123 ; s121)) with u125 ↦
                                            u125 ; ᵛE 1∞ ())) of (s126, e127) ↦
                                       case 1ν e127 of E 1∞ u128 ↦ u128 ; s126)) with u130 ↦
                                  u130 ; ᵛE 1∞ ())) of (s131, e132) ↦
                             case 1ν e132 of E 1∞ u133 ↦ u133 ; s131)) with u137 ↦
                       u137 ; ᵛE 1∞ ())) of (s138, e139) ↦
                  case 1ν e139 of E 1∞ u140 ↦ u140 ; s138)
           ((ᵛλx12 1ν ↦ x12) (upd new with d15 ↦ d15 ◀ ᵛ()))) with d143 ↦
      upd (case 1ν (from (upd (upd new with d146 ↦ d146 ◀ d143) with u151 ↦ u151 ; ᵛE 1∞ ())) of (s152, e153) ↦
         case 1ν e153 of E 1∞ u154 ↦ u154 ; s152) with d157 ↦
        d157
  typed: true
  type: (1 ⊕ (1 ⊕ 1)) ⋉ ((1 ⊗ 1) ⋉ (1 ⋉ ((!1↑^2 (1 ⋉ 1) ⊕ 1) ⊗ (1 1ν⊸ !1↑ ((⌊1⌋1ν ⋉ 1) ⊗ 1)))))
  basis: coq
- id: type-0606
  command: |-
    (ᵛλx0 1∞ ↦
         upd (upd (case 1ν (from (upd x0 with u24 ↦ u24 ; ᵛE 1∞ ())) of (s25, e26) ↦
               case 1ν e26 of E 1∞ u27 ↦ u27 ; s25) with d30 ↦
              upd new with d33 ↦ d33 ◁ E 1ν ◀ d30 ; ᵛ()) with d45 ↦
           case 1ν (case 1ν (from (upd d45 with u48 ↦ u48 ; ᵛE 1∞ ())) of (s49, e50) ↦
              case 1ν e50 of E 1∞ u51 ↦ x52 ; s49) of E 1ν x52 ↦
           x52)
      (to ((ᵛλx1 1ν ↦ upd x1 with d21 ↦ d21)
        ((ᵛλx2 1↑ ↦
             upd new with d3 ↦
               case 1ν (from (upd (upd new with d14 ↦
                       d14 ◁ (λx4 1↑ ↦
                         d3 ◀
                           (x4 ;
                            case 1ν (from (upd (upd new with d9 ↦ d9 ◁ E 1↑ ◀ x2) with u10 ↦
                                 u10 ; ᵛE 1∞ ())) of (s11, e12) ↦
                            case 1ν e12 of E 1∞ u13 ↦ u13 ; s11))) with u15 ↦
                    u15 ; ᵛE 1∞ ())) of (s16, e17) ↦
               case 1ν e17 of E 1∞ u18 ↦ u18 ; s16)
          ᵛ((), ()))))
  typed: false
  basis: stuck
- id: type-0607
  command: |-
    []
    ∘ (upd [] with d108 ↦
         case 1ν (case 1ν (from (upd d108 with u117 ↦ u117 ; ᵛE 1∞ ())) of (s118, e119) ↦
            case 1ν e119 of E 1∞ u120 ↦ u120 ; s118) of (x121, x122) ↦
         case 1ν (case 1ν (from (upd x122 with u125 ↦ u125 ; ᵛE 1∞ ())) of (s126, e127) ↦
            case 1ν e127 of E 1∞ u128 ↦ u128 ; s126) of (x129, x130) ↦
         x130 ;
         (case 1ν (from (upd (upd (upd x121 with d193 ↦ d193) with d196 ↦ d196 ◀ ᵛ()) with u201 ↦
               u201 ; ᵛE 1∞ ())) of (s202, e203) ↦
          case 1ν e203 of E 1∞ u204 ↦ u204 ; s202) ;
         (case 1ν (from (upd (upd (upd x129 with d135 ↦ d135) with d207 ↦
                  case 1ν d207 of (x208, x209) ↦ case 1ν x208 of E 1↑ x250 ↦ x209 ◀ (x250 ; ᵛ())) with u258 ↦
               u258 ; ᵛE 1∞ ())) of (s259, e260) ↦
          case 1ν e260 of E 1∞ u261 ↦ u261 ; s259) ;
         ᵛ())
    ∘ op {}⟨() ❟ []⟩
    ∘ op {9}⟨□9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (s49, e50) ↦ case 1ν e50 of E 1∞ u51 ↦ u51 ; s49)
    ∘ (from [])
    ∘ (upd [] with u48 ↦ u48 ; ᵛE 1∞ ())
    ∘ op {14}⟨({9}⟨□9 ❟ →9⟩, □14) ❟ []⟩
    ∘ (→14 ◀ [])
    ∘ op {18}⟨(□18, ()) ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→18 ◀ [])
    ∘ op {20}⟨□20 ❟ []⟩
    ∘ (case 1ν [] of (s28, e29) ↦ case 1ν e29 of E 1∞ u30 ↦ u30 ; s28)
    ∘ (from [])
    ∘ (upd [] with u27 ↦ u27 ; ᵛE 1∞ ())
    ∘ op {24, 25}⟨(□24, □25) ❟ []⟩
    ∘ ([] ; →25 ◀ →20)
    ∘ (→24 ◀ [])
    ∘ (case 1ν [] of (s21, e22) ↦ case 1ν e22 of E 1∞ u23 ↦ u23 ; u23 ; s21)
    ∘ (from [])
    ∘ op {}⟨E 1↑ () ❟ []⟩
    [ᵛE 1∞ ()]
  typed: false
  basis: model
- id: type-0608
  command: (ᵛλx0 1ν ↦ x0) (upd (upd new with d3 ↦ ᵛ()) with d9 ↦ d9)
  typed: false
  basis: model
- id: type-0609
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (→3 ◁∘ [])
    ∘ (case 1ν [] of {
         Inl x702 ↦ x702,
         Inr x703 ↦ case 1ν x703 of (x704, x705) ↦ x704 ; x705 ; upd new with d712 ↦ d712 ◀ ᵛ()})
    ∘ (case 1ν [] of (s679, e680) ↦ case 1ν e680 of E 1∞ u681 ↦ u681 ; s679)
    ∘ (from [])
    ∘ (upd [] with u678 ↦ u678 ; ᵛE 1∞ ())
    ∘ op {12}⟨Inr ((), □12) ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (case 1ν [] of (s671, e672) ↦ case 1ν e672 of E 1∞ u673 ↦ u673 ; s671)
    ∘ (from [])
    ∘ (upd [] with u670 ↦ u670 ; ᵛE 1∞ ())
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ ([] ◁∘ (upd new with d663 ↦ d663 ◀ ᵛ() ; ᵛ()))
    ∘ (→7 ◁∘ [])
    [→12 ◀ ᵛ() ; upd new with d660 ↦ d660]
  typed: true
  type: 1 ⋉ 1
  basis: coq
- id: type-0610
  command: |-
    upd new with d2 ↦
      d2 ◁ E 1ν ◁ Inr ◁ (λx9 ω↑ ↦
        (case 1ν (from (upd (upd new with d29 ↦ d29 ◁ (λx10 ω↑ ↦ upd new with d28 ↦ d28)) with u30 ↦
                u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
           case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)
          (x9 ;
           (case 1ν (from (upd (upd new with d15 ↦ d15 ◀ ᵛ()) with u20 ↦ u20 ; ᵛE 1∞ ())) of (s21, e22) ↦
            case 1ν e22 of E 1∞ u23 ↦ u23 ; s21) ;
           ᵛ())) ;
      (ᵛλx36 1ν ↦
           (case 1ν (from (upd x36 with u50 ↦ u50 ; ᵛE 1∞ ())) of (s51, e52) ↦
            case 1ν e52 of E 1∞ u53 ↦ u53 ; u53 ; s51) ;
           (case 1ν (from (upd (upd (upd (upd (upd new with d47 ↦ d47) with d58 ↦ d58) with d61 ↦ d61) with d64 ↦
                    d64 ◁ () ; ᵛ()) with u71 ↦
                 u71 ; ᵛE 1∞ ())) of (s72, e73) ↦
            case 1ν e73 of E 1∞ u74 ↦ u74 ; s72) ;
           ᵛ())
        (upd new with d37 ↦ d37 ◁∘ (upd new with d40 ↦ d40) ◀ ᵛ() ; ᵛ())
  typed: false
  basis: model
- id: type-0611
  command: |-
    []
    ∘ (case 1ν [] of (s1332, e1333) ↦ case 1ν e1333 of E 1∞ u1334 ↦ u1334 ; s1332)
    ∘ (from [])
    ∘ (upd [] with u1331 ↦ u1331 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inr □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s1327, e1328) ↦ case 1ν e1328 of E 1∞ u1329 ↦ u1329 ; s1327)
    ∘ (from [])
    ∘ (upd [] with u1326 ↦ u1326 ; ᵛE 1∞ ())
    ∘ op {9}⟨E 1ν □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ op {11}⟨□11 ❟ []⟩
    ∘ (→11 ◀ [])
    ∘ (upd [] with d1314 ↦
         case 1ν (from (upd (upd new with d1315 ↦ d1315 ◁ Inr ◀ d1314) with u1316 ↦ u1316 ; ᵛE 1∞ ())) of (s1317, e1318) ↦
         case 1ν e1318 of E 1∞ u1319 ↦ u1319 ; s1317)
    ∘ op {34}⟨((), □34) ❟ []⟩
    ∘ (case 1ν [] of (s1309, e1310) ↦ case 1ν e1310 of E 1∞ u1311 ↦ u1311 ; s1309)
    ∘ (from [])
    ∘ (upd [] with u1308 ↦ u1308 ; ᵛE 1∞ ())
    ∘ op {39}⟨((), □39) ❟ []⟩
    ∘ (→39 ◀ [])
    ∘ ([] ; →34)
    ∘ (case 1ν [] of (s1300, e1301) ↦ case 1ν e1301 of E 1∞ u1302 ↦ u1302 ; s1300)
    ∘ (from [])
    ∘ (upd [] with u1299 ↦ u1299 ; ᵛE 1∞ ())
    ∘ (upd [] with d1266 ↦
         (case 1ν (from (upd d1266 with u1280 ↦ u1280 ; ᵛE 1∞ ())) of (s1281, e1282) ↦
          case 1ν e1282 of E 1∞ u1283 ↦ u1283 ; s1281) ◀
           ᵛ())
    ∘ op {41}⟨□41 ❟ []⟩
    [(ᵛλx1231 ων ↦
           upd x1231 with d1250 ↦
             d1250 ◀
               (case 1ν (from (upd (upd x1231 with d1243 ↦ d1243 ◀ →41 ; ᵛ()) with u1255 ↦
                     u1255 ; ᵛE 1∞ ())) of (s1256, e1257) ↦
                case 1ν e1257 of E 1∞ u1258 ↦ u1258 ; s1256))
        {43}⟨□43 ❟ →43⟩]
  typed: true
  type: 1 ⊕ !1ν (((1 ⊗ 1) ⋉ (1 ⊕ (1 ⊗ ⌊1⌋1ν))) ⋉ 1)
  basis: coq
- id: type-0612
  command: |-
    []
    ∘ (case 1ν [] of (s3007, e3008) ↦ case 1ν e3008 of E 1∞ u3009 ↦ u3009 ; s3007)
    ∘ (from [])
    ∘ (upd [] with u3006 ↦ u3006 ; ᵛE 1∞ ())
    ∘ op {6}⟨(Inl (), □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ (upd [] with d2986 ↦
         case 1ν d2986 of {
           Inl x2987 ↦ x2987 ; ᵛInr (),
           Inr x2988 ↦ case 1ν x2988 of E 1ν x2991 ↦
           case 1ν (from (upd (upd new with d2993 ↦ d2993 ◁ Inl ◀ x2991) with u2994 ↦ u2994 ; ᵛE 1∞ ())) of (s2995, e2996) ↦
           case 1ν e2996 of E 1∞ u2997 ↦ u2997 ; s2995})
    ∘ op {18}⟨E 1↑ □18 ❟ []⟩
    ∘ (case 1ν [] of (s2981, e2982) ↦ case 1ν e2982 of E 1∞ u2983 ↦ u2983 ; s2981)
    ∘ (from [])
    ∘ (upd [] with u2980 ↦ u2980 ; ᵛE 1↑ ())
    ∘ op {12}⟨Inr □12 ❟ []⟩
    ∘ (→12 ◀ [])
    ∘ (case 1ν [] of (s2976, e2977) ↦ case 1ν e2977 of E 1∞ u2978 ↦ u2978 ; s2976)
    ∘ (from [])
    ∘ (upd [] with u2975 ↦ u2975 ; ᵛE 1∞ ())
    ∘ op {16}⟨E 1ν □16 ❟ []⟩
    ∘ (→16 ◀ [])
    ∘ (case 1ν [] of (x2958, x2959) ↦
       case 1ν (from (upd (upd new with d2969 ↦
               case 1ν (d2969 ◁ (,)) of (d2967, d2968) ↦
               d2967 ◀ (x2959 ◀ ᵛInr () ; x2958 ◀ (ᵛλx2962 1ν ↦ x2962)) ; d2968 ◀ ᵛ()) with u2970 ↦
            u2970 ; ᵛE 1∞ ())) of (s2971, e2972) ↦
       case 1ν e2972 of E 1∞ u2973 ↦ u2973 ; s2971)
    ∘ ([] ◁ (,))
    [→18]
  typed: false
  basis: stuck
- id: type-0613
  command: |-
    []
    ∘ ((ᵛλx2188 1ν ↦
            case 1ν (from (upd x2188 with u2251 ↦ u2251 ; ᵛE 1∞ ())) of (s2252, e2253) ↦
            case 1ν e2253 of E 1∞ u2254 ↦ u2254 ; s2252)
         [])
    ∘ (case 1ν [] of (x2243, x2244) ↦ x2244 ; x2243 ; to ᵛ())
    ∘ (case 1ν [] of (s2240, e2241) ↦ case 1ν e2241 of E 1∞ u2242 ↦ u2242 ; s2240)
    ∘ (from [])
    ∘ (upd [] with u2239 ↦ u2239 ; ᵛE 1∞ ())
    ∘ op {}⟨((), ()) ❟ []⟩
    ∘ (case 1ν [] of {Inl x2233 ↦ x2233, Inr x2234 ↦ x2234 ; ᵛ()})
    ∘ (case 1ν [] of (s2226, e2227) ↦ case 1ν e2227 of E 1∞ u2228 ↦ u2228 ; s2226)
    ∘ (from [])
    ∘ (upd [] with u2225 ↦ u2225 ; ᵛE 1∞ ())
    ∘ (upd [] with d2212 ↦
         case 1ν d2212 of {Inl x2213 ↦ x2213 ; ᵛ(), Inr x2214 ↦ case 1ν x2214 of E 1ν x2217 ↦ x2217})
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s2205, e2206) ↦ case 1ν e2206 of E 1∞ u2207 ↦ x2244 ; s2205)
    ∘ (from [])
    ∘ (upd [] with u2204 ↦ u2204 ; ᵛE 1∞ ())
    ∘ op {7}⟨Inr □7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ ([] ; ᵛE 1ν ())
    [→3 ◁ Inl ◁ ()]
  typed: false
  basis: stuck
- id: type-0614
  command: |-
    []
    ∘ op {19, 20}⟨((□19, □20), Inl (E ω∞ {}⟨ᵛλx22 1ν ↦ x22 ❟ ()⟩)) ❟ []⟩
    ∘ op {}⟨E ων () ❟ []⟩
    [case 1ν (ᵛE 1∞ ()) of E 1∞ u64 ↦ u64 ; ᵛ(Inr (E 1↑ ()), E 1↑ (→19, →20))]
  typed: true
  type: ((1 ⊗ 1) ⊗ (!ω∞ ((1 1ν⊸ 1) ⋉ 1) ⊕ 1)) ⋉ (!ων 1 ⋉ ((1 ⊕ !1↑ 1) ⊗ !1↑ (⌊1⌋1ν ⊗ ⌊1⌋1ν)))
  basis: coq
- id: type-0615
  command: |-
    []
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s62, e63) ↦ case 1ν e63 of E 1∞ u64 ↦ u64 ; s62)
    ∘ (from [])
    ∘ (upd [] with u61 ↦ u61 ; ᵛE 1∞ ())
    ∘ op {8}⟨({}⟨((), ()) ❟ ()⟩, □8) ❟ []⟩
    ∘ (→8 ◀ [])
    ∘ (case 1ν [] of (s55, e56) ↦ case 1ν e56 of E 1∞ u57 ↦ u57 ; s55)
    ∘ (from [])
    ∘ (upd [] with u54 ↦ u54 ; ᵛE 1∞ ())
    ∘ op {12}⟨Inr □12 ❟ []⟩
    ∘ (→12 ◀ [])
    ∘ (case 1ν [] of (s50, e51) ↦ case 1ν e51 of E 1∞ u52 ↦ u52 ; s50)
    ∘ (from [])
    ∘ (upd [] with u49 ↦ u49 ; ᵛE 1∞ ())
    ∘ op {16}⟨Inr □16 ❟ []⟩
    ∘ (→16 ◀ [])
    ∘ (to [])
    ∘ (case 1ν [] of (s45, e46) ↦ case 1ν e46 of E 1∞ u47 ↦ u47 ; s45)
    ∘ (from [])
    ∘ (upd [] with u44 ↦ u44 ; ᵛE 1∞ ())
    ∘ op {20}⟨E 1↑ () ❟ []⟩
    ∘ ([] ◀
         (case 1ν (from (upd {}⟨() ❟ ()⟩ with u19 ↦ u19 ; ᵛE 1∞ ())) of (s20, e21) ↦
          case 1ν e21 of E 1∞ u22 ↦ u22 ; s20))
    [→20]
  typed: false
  basis: model
- id: type-0616
  command: |-
    []
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s1387, e1388) ↦ case 1ν e1388 of E 1∞ u1389 ↦ u1389 ; s1387)
    ∘ (from [])
    ∘ (upd [] with u1386 ↦ u1386 ; ᵛE 1∞ ())
    ∘ op {5, 6}⟨(□5, □6) ❟ []⟩
    ∘ ([] ; →6 ◀ ᵛE 1ν (E 1↑^2 {9}⟨□9 ❟ →9⟩))
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s1380, e1381) ↦ case 1ν e1381 of E 1∞ u1382 ↦ u1382 ; s1380)
    ∘ (from [])
    ∘ (upd [] with u1379 ↦ u1379 ; ᵛE 1∞ ())
    ∘ op {10}⟨E 1↑ □10 ❟ []⟩
    ∘ (→10 ◀ [])
    ∘ op {12}⟨□12 ❟ []⟩
    ∘ ((case 1ν (from (upd (upd new with d1366 ↦
                  d1366 ◁ (λx1186 ω∞ ↦
                    case 1ν (→12 ◁ (,)) of (x1347, x1348) ↦
                    x1348 ◀ ᵛ() ; case 1ν (x1347 ◁ (,)) of (x1355, x1356) ↦ x1355 ◀ ᵛ() ; ᵛ())) with u1367 ↦
               u1367 ; ᵛE 1∞ ())) of (s1368, e1369) ↦
          case 1ν e1369 of E 1∞ u1370 ↦ u1370 ; s1368)
         [])
    ∘ op {14}⟨□14 ❟ []⟩
    [→14 ◁ Inr ◁ E ω↑]
  typed: false
  basis: model
- id: type-0617
  command: |-
    []
    ∘ (case 1ν [] of (s55, e56) ↦ case 1ν e56 of E 1∞ u57 ↦ u57 ; s55)
    ∘ (from [])
    ∘ (upd [] with u54 ↦ u54 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ ([] ;
       (ᵛλx43 1∞ ↦ case 1ν x43 of E 1∞ x49 ↦ case 1ν x49 of E 1ν x51 ↦ x51)
         (case 1ν (from (upd (upd new with d44 ↦ d44 ◁ E 1∞ ◀ ᵛE 1ν (E 1↑ ())) with u45 ↦
               u45 ; ᵛE 1∞ ())) of (s46, e47) ↦
          case 1ν e47 of E 1∞ u48 ↦ u48 ; s46))
    ∘ (case 1ν [] of (s38, e39) ↦ case 1ν e39 of E 1∞ u40 ↦ u40 ; s38)
    ∘ (from [])
    ∘ (upd [] with u37 ↦ u37 ; ᵛE 1∞ ())
    ∘ op {}⟨() ❟ []⟩
    [case 1ν (case 1ν (from (upd (upd (upd new with d9 ↦
                    case 1ν (from (upd (upd new with d17 ↦
                            d17 ◁ Inr ◀ (d9 ◁ Inl ◁∘ (upd new with d14 ↦ d14 ◀ ᵛ()))) with u18 ↦
                         u18 ; ᵛE 1∞ ())) of (s19, e20) ↦
                    case 1ν e20 of E 1∞ u21 ↦ u21 ; s19) with d24 ↦
                 case 1ν d24 of {Inl x25 ↦ x25, Inr x26 ↦ x26}) with u29 ↦
              u29 ; ᵛE 1∞ ())) of (s30, e31) ↦
         case 1ν e31 of E 1∞ u32 ↦ u32 ; s30) of {
        Inl x33 ↦ x33,
        Inr x34 ↦ x34}]
  typed: true
  type: '!1ν !1↑ 1'
  basis: coq
- id: type-0618
  command: |-
    []
    ∘ (case 1ν [] of (s42, e43) ↦ case 1ν e43 of E 1∞ u44 ↦ u44 ; s42)
    ∘ (from [])
    ∘ (upd [] with u41 ↦ u41 ; ᵛE 1∞ ())
    ∘ op {6}⟨(({}⟨() ❟ ()⟩, {1}⟨□1 ❟ →1⟩), □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ (case 1ν [] of (s35, e36) ↦ case 1ν e36 of E 1∞ u37 ↦ u37 ; s35)
    ∘ (from [])
    ∘ (upd [] with u34 ↦ u34 ; ᵛE 1∞ ())
    ∘ op {10, 11}⟨(□10, □11) ❟ []⟩
    ∘ ([] ;
       case 1ν (from (upd (upd (to ᵛ()) with d1000 ↦ d1000 ; →11 ◀ to (ᵛλx27 1ν ↦ x27 ; ᵛλx30 1ν ↦ x30)) with u1001 ↦
            u1001 ; ᵛE 1∞ ())) of (s1002, e1003) ↦
       case 1ν e1003 of E 1∞ u1004 ↦ u1004 ; s1002)
    ∘ (→10 ◀ [])
    ∘ ((ᵛλx13 1ν ↦ upd x13 with d24 ↦ case 1ν d24 of E 1ν x25 ↦ x25) [])
    [{19}⟨E 1ν □19 ❟ E 1ν →19⟩]
  typed: false
  basis: model
- id: type-0619
  command: |-
    []
    ∘ (case 1ν [] of (s1249, e1250) ↦ case 1ν e1250 of E 1∞ u1251 ↦ u1251 ; s1249)
    ∘ (from [])
    ∘ (upd [] with u1248 ↦ u1248 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1∞ □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (upd [] with d1220 ↦
         upd new with d1236 ↦
           d1236 ◀
             (case 1ν (from (upd (upd d1220 with d1223 ↦
                      (ᵛλx1224 1ν ↦
                           case 1ν (from (upd x1224 with u1232 ↦ ᵛ() ; ᵛE 1∞ ())) of (s1233, e1234) ↦
                           case 1ν e1234 of E 1∞ u1235 ↦ u1235 ; s1233)
                        (upd new with d1227 ↦ d1227 ◀ d1223 ᵛ())) with u1241 ↦
                   u1241 ; ᵛE 1∞ ())) of (s1242, e1243) ↦
              case 1ν e1243 of E 1∞ u1244 ↦ u1244 ; s1242) ;
           ᵛ())
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ (upd [] with d1217 ↦ d1217)
    ∘ (upd [] with d1214 ↦ d1214)
    ∘ (upd [] with d1200 ↦
         (case 1ν (from (upd d1200 with u1203 ↦ u1203 ; ᵛE 1∞ ())) of (s1204, e1205) ↦
          case 1ν e1205 of E 1∞ u1206 ↦ u1206 ; s1204) ;
         ᵛλx1209 1∞ ↦ x1209 ; ᵛ())
    ∘ op {9}⟨□9 ❟ []⟩
    ∘ ([] {11}⟨□11 ❟ →11⟩)
    ∘ (case 1ν [] of (s1195, e1196) ↦ case 1ν e1196 of E 1∞ u1197 ↦ u1197 ; s1195)
    [from {}⟨ᵛλx1181 1∞ ↦ →9 ◀ (→7 ◁ (,)) ; upd (upd x1181 with d1185 ↦ d1185) with d1188 ↦ d1188 ◀ ᵛ() ❟
        E 1∞ ()⟩]
  typed: false
  basis: model
- id: type-0620
  command: |-
    []
    ∘ (case 1ν [] of (s81, e82) ↦ case 1ν e82 of E 1∞ u83 ↦ u83 ; s81)
    ∘ (from [])
    ∘ (upd [] with u80 ↦ u80 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inr □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of E 1ν x77 ↦ x77)
    ∘ (case ων [] of (s74, e75) ↦ case 1ν e75 of E 1∞ u76 ↦ u76 ; s74)
    ∘ (from [])
    ∘ (upd [] with u73 ↦ u73 ; ᵛE 1∞ ())
    ∘ op {11, 12}⟨E 1ν (□11, □12) ❟ []⟩
    [case 1ν (case 1ν (from (upd (upd new with d29 ↦
                 d29 ◁∘
                   (case 1ν (case 1ν (from (upd {}⟨E 1ν () ❟ ()⟩ with u17 ↦ u17 ; ᵛE 1∞ ())) of (s18, e19) ↦
                       case 1ν e19 of E 1∞ u20 ↦ u20 ; s18) of E 1ν x34 ↦
                    x34 ;
                    upd new with d38 ↦
                      d38 ◀
                        (case 1ν (from (upd (upd new with d43 ↦ d43 ◁ Inr ◀ (→12 ◀ ᵛ() ; ᵛ())) with u44 ↦
                              u44 ; ᵛE 1∞ ())) of (s45, e46) ↦
                         case 1ν e46 of E 1∞ u47 ↦ u47 ; s45))) with u52 ↦
              u52 ; ᵛE 1∞ ())) of (s53, e54) ↦
         case 1ν e54 of E 1∞ u55 ↦ u55 ; s53) of {
        Inl x58 ↦ →11 ◀ ᵛ() ; x58 ; ᵛ(),
        Inr x59 ↦ →11 ◀ ᵛ() ; x59}]
  typed: true
  type: 1 ⊕ (1 ⊗ 1)
  basis: coq
- id: type-0621
  command: |-
    (ᵛλx0 1ν ↦
         case 1ν (from (upd x0 with u35 ↦ u35 ; ᵛE 1∞ ())) of (s36, e37) ↦
         case 1ν e37 of E 1∞ u38 ↦ u38 ; s36)
      (upd new with d1 ↦
         case 1ν (d1 ◁ (,)) of (x4, x5) ↦
         x4 ◀
           (case 1ν (from (upd (upd new with d12 ↦ d12 ◁ (λx15 1ν ↦ x15)) with u18 ↦ u18 ; ᵛE 1∞ ())) of (s19, e20) ↦
            case 1ν e20 of E 1∞ u21 ↦ s19) ;
         x5 ◁ E 1ν ◁ Inr ◁ E 1ν ◁ (λx30 1∞ ↦ x30) ; ᵛ())
  typed: false
  basis: model
- id: type-0622
  command: |-
    []
    ∘ (upd [] with d15 ↦ case 1ν d15 of E 1ν x16 ↦ x16)
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (→3 ◁∘ [])
    ∘ op {5}⟨□5 ❟ []⟩
    [case ω∞ (ᵛE 1∞ ()) of E 1∞ u12 ↦ u12 ; ᵛE 1ν →5]
  typed: true
  type: 1 ⋉ ⌊1⌋1ν
  basis: coq
- id: type-0623
  command: |-
    (ᵛλx0 1ν ↦
         case 1ν (case 1ν (from (upd x0 with u25 ↦ u25 ; ᵛE 1∞ ())) of (s26, e27) ↦
            case 1ν e27 of E 1∞ u28 ↦ u28 ; s26) of {
           Inl x29 ↦ case 1ν x29 of {
               Inl x31 ↦ x31 ; upd new with d35 ↦ d35 ◀ ᵛ() ; ᵛ(),
               Inr x32 ↦ x32 ; upd new with d44 ↦ d44 ◁∘ (upd new with d47 ↦ d47 ◀ ᵛ())},
           Inr x30 ↦ x30 ;
           upd (upd (upd (upd (upd (upd new with d54 ↦
                            d54 ◁ () ;
                            case 1ν (from (upd (upd new with d62 ↦ d62 ◁ Inr ◀ ᵛ()) with u63 ↦
                                 u63 ; ᵛE 1∞ ())) of (s64, e65) ↦
                            case 1ν e65 of E 1∞ u66 ↦ u66 ; s64) with d69 ↦
                         d69) with d72 ↦
                      d72) with d78 ↦
                   d78) with d81 ↦
                d81) with d84 ↦
             case 1ν d84 of {Inl x85 ↦ x85, Inr x86 ↦ x86}})
      (upd (upd new with d3 ↦ d3 ◁∘ (upd new with d8 ↦ d8 ◁ Inl) ◁ Inl ◁∘ (upd new with d15 ↦ d15)) with d18 ↦
         d18 ◀ ᵛ())
  typed: true
  type: 1 ⋉ 1
  basis: coq
- id: type-0624
  command: |-
    case 1ν (case 1ν (from (upd (upd new with d2 ↦
               case 1ν (d2 ◁∘ new ◁ (,)) of (x7, x8) ↦
               x7 ◀ ᵛ() ;
               x8 ◀ ᵛ() ;
               case 1ν (from (upd (upd new with d11 ↦ d11 ◀ ᵛ()) with u24 ↦ u24 ; ᵛE 1∞ ())) of (s25, e26) ↦
               case 1ν e26 of E 1∞ u27 ↦ u27 ; s25) with u30 ↦
            u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
       case 1ν e32 of E 1∞ u33 ↦ u33 ; u33 ; s31) of (x34, x35) ↦
    x35 ;
    case 1ν (from (upd (upd new with d62 ↦
            d62 ◁ Inr ◀
              (x34 ;
               ᵛλx40 ω∞ ↦
                 x40 ;
                 upd (upd (upd (upd new with d45 ↦ x40 ; d45) with d50 ↦ d50) with d53 ↦ d53) with d56 ↦
                   d56 ◁∘ (upd new with d59 ↦ d59) ◀ ᵛ())) with u63 ↦
         u63 ; ᵛE 1∞ ())) of (s64, e65) ↦
    case 1ν e65 of E 1∞ u66 ↦ u66 ; s64
  typed: false
  basis: model
- id: type-0625
  command: |-
    case 1ν (from (upd (upd new with d20 ↦
            case 1ν (d20 ◁ (,)) of (d18, d19) ↦
            d18 ◀ (upd new with d2 ↦ d2 ◁ (,)) ;
            d19 ◀
              (case 1ν (from (upd (upd new with d7 ↦ d7 ◀ ᵛ() ; ᵛ()) with u14 ↦ u14 ; ᵛE 1∞ ())) of (s15, e16) ↦
               case 1ν e16 of E 1∞ u17 ↦ u17 ; s15)) with u21 ↦
         u21 ; ᵛE 1∞ ())) of (s22, e23) ↦
    case 1ν e23 of E 1∞ u24 ↦ u24 ; s22
  typed: true
  type: ((1 ⊗ 1) ⋉ (⌊1⌋1ν ⊗ ⌊1⌋1ν)) ⊗ 1
  basis: coq
- id: type-0626
  command: |-
    []
    ∘ (case 1ν [] of (s1172, e1173) ↦ case 1ν e1173 of E 1∞ u1174 ↦ u1174 ; s1172)
    ∘ (from [])
    ∘ (upd [] with u1171 ↦ u1171 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inl □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s1167, e1168) ↦ case 1ν e1168 of E 1∞ u1169 ↦ u1169 ; s1167)
    ∘ (from [])
    ∘ (upd [] with u1166 ↦ u1166 ; ᵛE 1∞ ())
    ∘ op {9}⟨E 1ν □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (s1162, e1163) ↦ case 1ν e1163 of E 1∞ u1164 ↦ u1164 ; s1162)
    ∘ (from [])
    ∘ (upd [] with u1161 ↦ u1161 ; ᵛE 1∞ ())
    ∘ op {13}⟨E 1ν □13 ❟ []⟩
    ∘ (→13 ◀ [])
    ∘ (case ω∞ [] of (s1157, e1158) ↦ case 1ν e1158 of E 1∞ u1159 ↦ u1159 ; s1157)
    ∘ (from [])
    ∘ (upd [] with u1156 ↦ u1156 ; ᵛE 1∞ ())
    ∘ op {18}⟨((), □18) ❟ []⟩
    ∘ (→18 ◀ [])
    ∘ (case 1ν [] of (s1150, e1151) ↦ case 1ν e1151 of E 1∞ u1152 ↦ u1152 ; s1150)
    ∘ (from [])
    ∘ (upd [] with u1149 ↦ u1149 ; ᵛE 1∞ ())
    ∘ op {45}⟨□45 ❟ []⟩
    ∘ (case 1ν [] of E 1ν x1127 ↦
       →45 ◁∘ (upd new with d1117 ↦ d1117) ◁ (λx1126 1ν ↦ x1126) ;
       case 1ν (from (upd (upd (upd x1127 with d1133 ↦ d1133) with d1138 ↦ d1138 ◀ ᵛ()) with u1143 ↦
            u1143 ; ᵛE 1∞ ())) of (s1144, e1145) ↦
       case 1ν e1145 of E 1∞ u1146 ↦ u1146 ; s1144)
    ∘ (case 1ν [] of (s1121, e1122) ↦ case 1ν e1122 of E 1∞ u1123 ↦ u1123 ; s1121)
    ∘ (from [])
    [{}⟨E 1ν {26}⟨□26 ❟ →26⟩ ❟ E 1∞ ()⟩]
  typed: true
  type: '!1ν !1ν (1 ⊗ (1 1ν⊸ 1)) ⊕ 1'
  basis: coq
- id: type-0627
  command: |-
    []
    ∘ (case 1ν [] of (s116, e117) ↦ case 1ν e117 of E 1∞ u118 ↦ u118 ; s116)
    ∘ (from [])
    ∘ (upd [] with u115 ↦ u115 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inr □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (upd [] with d113 ↦ d113)
    ∘ (upd [] with d83 ↦
         (case 1ν (from (upd (upd new with d91 ↦ d91 ◁ (λx84 ω∞ ↦ upd x84 with d88 ↦ d88 ◀ d83)) with u92 ↦
                 u92 ; ᵛE 1∞ ())) of (s93, e94) ↦
            case 1ν e94 of E 1∞ u95 ↦ u95 ; s93)
           (upd new with d85 ↦ d85))
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ op {19}⟨□19 ❟ []⟩
    ∘ ([] (ᵛE 1↑ (ᵛλx8 ων ↦ upd new with d12 ↦ d12 ◀ ᵛ() ; ᵛ())))
    ∘ (case 1ν [] of (s68, e69) ↦ case 1ν e69 of E 1∞ u70 ↦ u70 ; s68)
    ∘ (from [])
    [{}⟨ᵛλx7 1∞ ↦
          ᵛ() ;
          case 1ν (from (upd (upd new with d61 ↦
                  d61 ◁ (λx46 1ν ↦
                    case 1ν (from (upd (upd new with d56 ↦
                            d56 ◁ (λx53 ω∞ ↦
                              x46 ;
                              case 1ν (from (upd (upd new with d21 ↦
                                      case 1ν x7 of E 1↑ x22 ↦
                                      d21 ◁∘
                                        (upd new with d26 ↦
                                           d26 ◁∘
                                            (→19 ◀ →7 ;
                                            (case 1ν (from (upd (x22 ᵛ()) with u35 ↦ u35 ; ᵛE 1∞ ())) of (s36, e37) ↦
                                            case 1ν e37 of E 1∞ u38 ↦ u38 ; s36) ;
                                            upd new with d43 ↦ d43)) ◀
                                        ᵛ()) with u49 ↦
                                   u49 ; ᵛE 1∞ ())) of (s50, e51) ↦
                              case 1ν e51 of E 1∞ u52 ↦ u52 ; s50)) with u57 ↦
                         u57 ; ᵛE 1∞ ())) of (s58, e59) ↦
                    case 1ν e59 of E 1∞ u60 ↦ u60 ; s58)) with u62 ↦
               u62 ; ᵛE 1∞ ())) of (s63, e64) ↦
          case 1ν e64 of E 1∞ u65 ↦ u65 ; s63 ❟
        E 1∞ ()⟩]
  typed: true
  type: 1 ⊕ (1 ⋉ ((⌊1⌋1ν ⋉ (1 1ν⊸ 1 ω∞⊸ 1)) ⋉ 1))
  basis: coq
- id: type-0628
  command: |-
    case 1ν (from (upd (upd new with d35 ↦
            d35 ◁ E ω∞ ◀
              (ᵛλx0 1ν ↦
                   case 1ν (from (upd (upd new with d30 ↦ d30 ◁ E 1ν ◀ x0) with u31 ↦ u31 ; ᵛE 1∞ ())) of (s32, e33) ↦
                   case 1ν e33 of E 1∞ u34 ↦ u34 ; s32)
                ((ᵛλx1 ω∞ ↦
                     (case 1ν (from (upd (upd new with d25 ↦
                                d25 ◁ (λx12 ω↑ ↦
                                  to (case 1ν (from (upd x1 with u21 ↦ u21 ; ᵛE 1∞ ())) of (s22, e23) ↦
                                   case 1ν e23 of E 1∞ u24 ↦ u24 ; s22))) with u26 ↦
                             u26 ; ᵛE 1∞ ())) of (s27, e28) ↦
                        case 1ν e28 of E 1∞ u29 ↦ u29 ; s27)
                       (case 1ν (from (upd x1 with u15 ↦ u15 ; ᵛE 1∞ ())) of (s16, e17) ↦
                        case 1ν e17 of E 1∞ u18 ↦ u18 ; s16))
                  (upd new with d4 ↦ d4 ◁∘ (upd new with d7 ↦ d7 ◀ ᵛ() ; ᵛ())))) with u36 ↦
         u36 ; ᵛE 1∞ ())) of (s37, e38) ↦
    case 1ν e38 of E 1∞ u39 ↦ u39 ; s37
  typed: true
  type: '!ω∞ !1ν (1 ⋉ 1)'
  basis: coq
- id: type-0629
  command: |-
    []
    ∘ (upd [] with d63 ↦ case 1ν d63 of (x64, x65) ↦ x64 ; x64 ; x65)
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s38, e39) ↦ case 1ν e39 of E 1∞ u40 ↦ u40 ; s38)
    ∘ (from [])
    ∘ (upd [] with u37 ↦ u37 ; ᵛE 1∞ ())
    ∘ op {7, 8}⟨(□7, □8) ❟ []⟩
    [case 1ν ᵛ(→7, →8) of (d34, d35) ↦ d34 ◀ (ᵛ() ; ᵛ()) ; d35 ◀ (→3 ◀ {5}⟨□5 ❟ →5⟩ ; ᵛ())]
  typed: false
  basis: model
- id: type-0630
  command: |-
    []
    ∘ (case 1ν [] of E 1ν x506 ↦
       case 1ν x506 of (x508, x509) ↦
       case 1ν x508 of {
         Inl x510 ↦ x509 ; x510 ; ᵛ(),
         Inr x511 ↦ case 1ν x511 of (x516, x517) ↦ x509 ; x516 ; x517 ; ᵛ()})
    ∘ (case 1ν [] of (s503, e504) ↦ case 1ν e504 of E 1∞ u505 ↦ u505 ; s503)
    ∘ (from [])
    ∘ (upd [] with u502 ↦ u502 ; ᵛE 1∞ ())
    ∘ op {18, 20}⟨E 1ν (Inr □20, □18) ❟ []⟩
    ∘ ([] ;
       (case 1ν (from (upd (upd new with d228 ↦ d228 ◁ ()) with u490 ↦ u490 ; ᵛE 1∞ ())) of (s491, e492) ↦
        case 1ν e492 of E 1∞ u493 ↦ u493 ; s491) ;
       ᵛ())
    ∘ ([] ◁∘ to ᵛ())
    ∘ (case 1ν [] of (s485, e486) ↦ case 1ν e486 of E 1∞ u487 ↦ u487 ; s485)
    ∘ (from [])
    ∘ (upd [] with u484 ↦ u484 ; ᵛE 1∞ ())
    ∘ (upd [] with d477 ↦
         case 1ν d477 of {
           Inl x478 ↦ case 1ν x478 of {Inl x480 ↦ x480, Inr x481 ↦ x481},
           Inr x479 ↦ x479})
    ∘ (upd [] with d474 ↦ d474)
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ (case 1ν [] of (s35, e36) ↦ case 1ν e36 of E 1∞ u37 ↦ u37 ; s35)
    ∘ (from [])
    ∘ (upd [] with u34 ↦ u34 ; ᵛE 1∞ ())
    ∘ op {9}⟨Inl □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ (case 1↑ [] of (s30, e31) ↦ case 1ν e31 of E 1∞ u32 ↦ u32 ; s30)
    ∘ (from [])
    ∘ (upd [] with u29 ↦ u29 ; ᵛE 1∞ ())
    ∘ op {13}⟨Inr □13 ❟ []⟩
    ∘ (→13 ◀ [])
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (x18, x19) ↦ x18 ◀ ᵛ() ; →18 ◀ ᵛ() ; x19)
    ∘ ([] ◁ (,))
    [→20]
  typed: false
  basis: model
- id: type-0631
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s30, e31) ↦ case 1ν e31 of E 1∞ u32 ↦ u32 ; s30)
    ∘ (from [])
    ∘ (upd [] with u29 ↦ u29 ; ᵛE 1∞ ())
    ∘ op {31}⟨□31 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (□31 ◁∘ [])
    ∘ (to [])
    [→3 ◁∘ (upd new with d8 ↦ d8) ◁∘ (upd new with d14 ↦ d14) ◁ ()]
  typed: false
  basis: stuck
- id: type-0632
  command: |-
    []
    ∘ (case 1ν [] of (s217, e218) ↦ case 1ν e218 of E 1∞ u219 ↦ u219 ; s217)
    ∘ (from [])
    ∘ (upd [] with u216 ↦ u216 ; ᵛE 1∞ ())
    ∘ op {6}⟨(E 1∞ {1}⟨□1 ❟ →1⟩, □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ (case 1ν [] of (s210, e211) ↦ case 1ν e211 of E 1∞ u212 ↦ u212 ; s210)
    ∘ (from [])
    ∘ (upd [] with u209 ↦ u209 ; ᵛE 1∞ ())
    ∘ op {}⟨() ❟ []⟩
    ∘ ((case 1ν (from (upd (upd new with d197 ↦
                  d197 ◁ (λx32 1∞ ↦
                    (case 1ν (from (upd x32 with u174 ↦ u174 ; ᵛE 1∞ ())) of (s175, e176) ↦
                     case 1ν e176 of E 1∞ u177 ↦ u177 ; s175) ;
                    (case 1ν (from (upd (upd new with d180 ↦
                               d180 ◀
                                 (ᵛλx24 1ν ↦
                                    x24 ;
                                    case 1ν (from (upd {}⟨() ❟ ()⟩ with u20 ↦ u20 ; ᵛE 1∞ ())) of (s21, e22) ↦
                                    case 1ν e22 of E 1∞ u23 ↦ u23 ; s21)) with u187 ↦
                            u187 ; ᵛE 1∞ ())) of (s188, e189) ↦
                       case 1ν e189 of E 1∞ u190 ↦ u190 ; s188)
                      ᵛ() ;
                    ᵛ())) with u198 ↦
               u198 ; ᵛE 1∞ ())) of (s199, e200) ↦
          case 1ν e200 of E 1∞ u201 ↦ u201 ; s199)
         [])
    [{}⟨() ❟ ()⟩]
  typed: true
  type: '!1∞ (1 ⋉ ⌊1⌋1ν) ⊗ 1'
  basis: coq
- id: type-0633
  command: |-
    case 1ν (case 1ν (from (upd (upd new with d2 ↦
               case 1ν (d2 ◁∘ new ◁ (,)) of (x7, x8) ↦
               x7 ◀ ᵛ() ;
               x8 ◀ ᵛ() ;
               case 1ν (from (upd (upd new with d11 ↦ d11 ◀ ᵛ()) with u24 ↦ u24 ; ᵛE 1∞ ())) of (s25, e26) ↦
               case 1ν e26 of E 1∞ u27 ↦ u27 ; s25) with u30 ↦
            u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
       case 1ν e32 of E 1∞ u33 ↦ u33 ; s31) of (x34, x35) ↦
    x35 ;
    case 1ν (from (upd (upd new with d62 ↦
            d62 ◁ Inr ◀
              (x34 ;
               x34 ;
               ᵛλx40 ω∞ ↦
                 x40 ;
                 upd (upd (upd (upd new with d45 ↦ x40 ; d45) with d50 ↦ d50) with d53 ↦ d53) with d56 ↦
                   d56 ◁∘ (upd new with d59 ↦ d59) ◀ ᵛ())) with u63 ↦
         u63 ; ᵛE 1∞ ())) of (s64, e65) ↦
    case 1ν e65 of E 1∞ u66 ↦ u66 ; s64
  typed: false
  basis: model
- id: type-0634
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (→3 ◁∘ [])
    ∘ (case 1ν [] of {
         Inl x702 ↦ x702,
         Inr x703 ↦ case 1ν x703 of (x704, x705) ↦ x704 ; x705 ; upd new with d712 ↦ d712 ◀ ᵛ()})
    ∘ (case 1ν [] of (s679, e680) ↦ case 1ν (e680 ◁ () ; ᵛ()) of E 1∞ u681 ↦ u681 ; s679)
    ∘ (from [])
    ∘ (upd [] with u678 ↦ u678 ; ᵛE 1∞ ())
    ∘ op {12}⟨Inr ((), □12) ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (case 1ν [] of (s671, e672) ↦ case 1ν e672 of E 1∞ u673 ↦ u673 ; s671)
    ∘ (from [])
    ∘ (upd [] with u670 ↦ u670 ; ᵛE 1∞ ())
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ ([] ◁∘ (upd new with d663 ↦ d663 ◀ ᵛ() ; ᵛ()))
    ∘ (→7 ◁∘ [])
    [→12 ◀ ᵛ() ; upd new with d660 ↦ d660]
  typed: false
  basis: stuck
- id: type-0635
  command: |-
    []
    ∘ (case 1ν [] of (s39, e40) ↦ case 1ν e40 of E 1∞ u41 ↦ u41 ; s39)
    ∘ (from [])
    ∘ (upd [] with u38 ↦ u38 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inl □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ ((ᵛλx36 1ν ↦ x36) [])
    ∘ (case 1ν [] of (s33, e34) ↦ case 1ν e34 of E 1∞ u35 ↦ u35 ; s33)
    ∘ (from [])
    ∘ (upd [] with u32 ↦ u32 ; ᵛE 1∞ ())
    ∘ op {}⟨Inl () ❟ []⟩
    [case 1ν (ᵛInr ()) of {Inl x28 ↦ x28, Inr x29 ↦ x29}]
  typed: true
  type: (1 ⊕ 1) ⊕ 1
  basis: coq
- id: type-0636
  command: |-
    upd new with d48 ↦
      case 1ν (from (upd (upd new with d57 ↦
              d57 ◁ (λx49 1↑ ↦
                d48 ◀
                  (x49 ;
                   upd (upd new with d2 ↦
                        case 1ν (from (upd (upd new with d36 ↦
                                d36 ◁ Inl ◀
                                  (case 1ν (from (upd (upd new with d31 ↦
                                            d31 ◁ (λx5 1↑ ↦
                                            case 1ν (d2 ◁ (,)) of (x11, x12) ↦
                                            to (case 1ν (from (upd (upd new with d26 ↦
                                            case 1ν (d26 ◁ (,)) of (d24, d25) ↦
                                            d24 ◀ (x12 ◁ E 1ν ◀ x5 ᵛ() ; ᵛ()) ;
                                            case 1ν (from (upd (upd (to ᵛ()) with d1000 ↦
                                            d1000 ; d25 ◀ (x11 ◁∘ (upd new with d15 ↦ d15))) with u1001 ↦
                                            u1001 ; ᵛE 1∞ ())) of (s1002, e1003) ↦
                                            case 1ν e1003 of E 1∞ u1004 ↦ u1004 ; s1002) with u27 ↦
                                            u27 ; ᵛE 1∞ ())) of (s28, e29) ↦
                                            case 1ν e29 of E 1∞ u30 ↦ u30 ; s28))) with u32 ↦
                                          u32 ; ᵛE 1∞ ())) of (s33, e34) ↦
                                     case 1ν e34 of E 1∞ u35 ↦ u35 ; s33)
                                    (ᵛλx6 ω∞ ↦ x6 ; x6 ; x6)) with u37 ↦
                             u37 ; ᵛE 1∞ ())) of (s38, e39) ↦
                        case 1ν e39 of E 1∞ u40 ↦ u40 ; s38) with d56 ↦
                     d56))) with u58 ↦
           u58 ; ᵛE 1∞ ())) of (s59, e60) ↦
      case 1ν e60 of E 1∞ u61 ↦ u61 ; s59
  typed: false
  basis: model
- id: type-0637
  command: |-
    []
    ∘ (case 1ν [] of (s65, e66) ↦ case 1ν e66 of E 1∞ u67 ↦ u67 ; s65)
    ∘ (from [])
    ∘ (upd [] with u64 ↦ u64 ; ᵛE 1∞ ())
    ∘ op {6}⟨((), □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ (upd [] with d60 ↦ d60 ◁ () ; ᵛ())
    ∘ (upd [] with d55 ↦ d55)
    ∘ (upd [] with d52 ↦ d52)
    ∘ op {10}⟨(□10, ()) ❟ []⟩
    ∘ ([] ; →10 ◁∘ (upd new with d11 ↦ d11))
    ∘ (case 1ν [] of (s27, e28) ↦ case 1ν e28 of E 1∞ u29 ↦ u29 ; s27)
    ∘ (from [])
    ∘ (upd [] with u26 ↦ u26 ; ᵛE 1∞ ())
    ∘ op {}⟨() ❟ []⟩
    [ᵛ()]
  typed: true
  type: 1 ⊗ ((1 ⊗ 1) ⋉ 1)
  basis: coq
- id: type-0638
  command: |-
    []
    ∘ (upd [] with d108 ↦
         case 1ν (case 1ν (from (upd d108 with u117 ↦ u117 ; ᵛE 1∞ ())) of (s118, e119) ↦
            case 1ν e119 of E 1∞ u120 ↦ u120 ; s118) of (x121, x122) ↦
         case 1ν (case 1ν (from (upd x122 with u125 ↦ u125 ; ᵛE 1∞ ())) of (s126, e127) ↦
            case 1ν e127 of E 1∞ u128 ↦ u128 ; s126) of (x129, x130) ↦
         x130 ;
         (case 1ν (from (upd (upd (upd x121 with d193 ↦ d193) with d196 ↦ d196 ◀ ᵛ()) with u201 ↦
               u201 ; ᵛE 1∞ ())) of (s202, e203) ↦
          case 1ν e203 of E 1∞ u204 ↦ u204 ; s202) ;
         (case 1ν (from (upd (upd (upd x129 with d135 ↦ d135) with d207 ↦
                  case 1ν d207 of (x208, x209) ↦ case 1ν x208 of E 1↑ x250 ↦ x209 ◀ (x250 ; ᵛ())) with u258 ↦
               u258 ; ᵛE 1∞ ())) of (s259, e260) ↦
          case 1ν e260 of E 1∞ u261 ↦ u261 ; s259) ;
         ᵛ())
    ∘ op {}⟨() ❟ []⟩
    ∘ op {9}⟨□9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (s49, e50) ↦ case 1ν e50 of E 1∞ u51 ↦ u51 ; s49)
    ∘ (from [])
    ∘ (upd [] with u48 ↦ u48 ; ᵛE 1∞ ())
    ∘ op {14}⟨({9}⟨□9 ❟ →9⟩, □14) ❟ []⟩
    ∘ (→14 ◀ [])
    ∘ op {18}⟨(□18, ()) ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→18 ◀ [])
    ∘ op {20}⟨□20 ❟ []⟩
    ∘ (case 1ν [] of (s28, e29) ↦ case 1ν e29 of E 1∞ u30 ↦ u30 ; s28)
    ∘ (from [])
    ∘ (upd [] with u27 ↦ u27 ; ᵛE 1∞ ())
    ∘ op {24, 25}⟨(□24, □25) ❟ []⟩
    ∘ ([] ; →25 ◀ →20)
    ∘ (→24 ◀ [])
    ∘ (case 1ν [] of (s21, e22) ↦ case 1ν e22 of E 1∞ u23 ↦ u23 ; s21)
    ∘ (from [])
    ∘ op {}⟨E 1↑ () ❟ []⟩
    [ᵛE 1∞ ()]
  typed: true
  type: 1 ⋉ 1
  basis: coq
- id: type-0639
  command: |-
    case 1ν (from (upd (upd new with d143 ↦
            d143 ◁ Inl ◀
              (ᵛλx95 1ν ↦ x95 ᵛ())
                (case 1ν (from (upd (upd new with d136 ↦
                         d136 ◁ (λx96 1↑^2 ↦
                           (case 1ν (from (upd (upd new with d2 ↦
                                    d2 ◁∘
                                      (ᵛλx5 ω∞ ↦ upd new with d15 ↦ d15 ◀ ᵛ())
                                        (upd new with d8 ↦ d8 ◁ () ; ᵛ()) ;
                                    (ᵛλx73 1ν ↦
                                         case 1ν (case 1ν (from (upd (upd x73 with d84 ↦ d84 ◁ ()) with u89 ↦
                                            u89 ; ᵛE 1∞ ())) of (s90, e91) ↦
                                            case 1ν e91 of E 1∞ u92 ↦ u92 ; s90) of {
                                           Inl x93 ↦ x93,
                                           Inr x94 ↦ x94})
                                      (upd new with d76 ↦ d76 ◁ Inl)) with u99 ↦
                                 u99 ; ᵛE 1∞ ())) of (s100, e101) ↦
                            case 1ν e101 of E 1∞ u102 ↦ u102 ; s100) ;
                           case 1ν (from (upd (upd new with d131 ↦
                                   d131 ◁ (λx105 1↑ ↦
                                     case 1ν (from (upd (upd new with d126 ↦
                                            case 1ν (d126 ◁ (,)) of (d124, d125) ↦
                                            d124 ◀
                                            (case 1ν (from (upd (upd new with d114 ↦
                                            d114 ◁ (λx106 1ν ↦
                                            x106 ;
                                            case 1ν (from (upd (upd new with d109 ↦ d109 ◁ E 1↑^2 ◀ x96) with u110 ↦
                                            u110 ; u110 ; ᵛE 1∞ ())) of (s111, e112) ↦
                                            case 1ν e112 of E 1∞ u113 ↦ u113 ; s111)) with u115 ↦
                                            u115 ; ᵛE 1∞ ())) of (s116, e117) ↦
                                            case 1ν e117 of E 1∞ u118 ↦ u118 ; s116) ;
                                            d125 ◀
                                            (case 1ν (from (upd (upd new with d119 ↦ d119 ◁ E 1↑ ◀ x105) with u120 ↦
                                            u120 ; ᵛE 1∞ ())) of (s121, e122) ↦
                                            case 1ν e122 of E 1∞ u123 ↦ u123 ; s121)) with u127 ↦
                                          u127 ; ᵛE 1∞ ())) of (s128, e129) ↦
                                     case 1ν e129 of E 1∞ u130 ↦ u130 ; s128)) with u132 ↦
                                u132 ; ᵛE 1∞ ())) of (s133, e134) ↦
                           case 1ν e134 of E 1∞ u135 ↦ u135 ; s133)) with u137 ↦
                      u137 ; ᵛE 1∞ ())) of (s138, e139) ↦
                 case 1ν e139 of E 1∞ u140 ↦ u140 ; s138)) with u144 ↦
         u144 ; ᵛE 1∞ ())) of (s145, e146) ↦
    case 1ν e146 of E 1∞ u147 ↦ u147 ; s145
  typed: false
  basis: model
- id: type-0640
  command: |-
    []
    ∘ (case 1ν [] of (x82, x83) ↦ x83 ; upd x82 with d88 ↦ d88 ᵛ())
    ∘ (case 1ν [] of (s79, e80) ↦ case 1ν e80 of E 1∞ u81 ↦ u81 ; s79)
    ∘ (from [])
    ∘ (upd [] with u78 ↦ u78 ; ᵛE 1∞ ())
    ∘ op {5, 6}⟨(□5, □6) ❟ []⟩
    ∘ (case 1ν [] of E 1↑ x63 ↦ →6 ◀ ᵛ() ; →5 ◀ x63 ; ᵛ())
    ∘ (case 1ν [] of (s58, e59) ↦ case 1ν e59 of E 1∞ u60 ↦ u60 ; s58)
    ∘ (from [])
    ∘ (upd [] with u57 ↦ u57 ; ᵛE 1∞ ())
    ∘ op {8}⟨□8 ❟ []⟩
    [(case 1ν (from (upd (upd new with d50 ↦
                 d50 ◁ (λx34 1∞ ↦
                   →8 ◁∘
                     (x34 ᵛ() ;
                      upd new with d42 ↦
                        d42 ◀
                          (case 1ν (from (upd (upd new with d45 ↦
                                   d45 ◁ E 1↑ ◀ {8}⟨□8 ❟ ᵛλx13 1ν ↦ →8 ◁∘ to ᵛ() ; x13⟩) with u46 ↦
                                u46 ; ᵛE 1∞ ())) of (s47, e48) ↦
                           case 1ν e48 of E 1∞ u49 ↦ u49 ; s47)))) with u51 ↦
              u51 ; ᵛE 1∞ ())) of (s52, e53) ↦
         case 1ν e53 of E 1∞ u54 ↦ u54 ; ᵛ())
        (ᵛλx35 ω∞ ↦ ᵛ())]
  typed: false
  basis: stuck
- id: type-0641
  command: (ᵛλx0 1ν ↦ x0) (upd (upd new with d3 ↦ d3) with d9 ↦ ᵛ())
  typed: false
  basis: model
- id: type-0642
  command: |-
    []
    ∘ (case 1ν [] of (s95, e96) ↦ case 1ν e96 of E 1∞ u97 ↦ u97 ; s95)
    ∘ (from [])
    ∘ (upd [] with u94 ↦ u94 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1↑^2 □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ ((case 1ν (from (upd (upd new with d88 ↦
                  d88 ◁ (λx73 1ν ↦
                    (case 1ν (from (upd (upd new with d70 ↦ d70 ◁ ()) with u82 ↦ u82 ; ᵛE 1∞ ())) of (s83, e84) ↦
                     case 1ν e84 of E 1∞ u85 ↦ u85 ; s83) ;
                    case 1ν (from (upd x73 with u76 ↦ u76 ; ᵛE 1∞ ())) of (s77, e78) ↦
                    case 1ν e78 of E 1∞ u79 ↦ u79 ; s77)) with u89 ↦
               u89 ; ᵛE 1∞ ())) of (s90, e91) ↦
          case 1ν e91 of E 1∞ u92 ↦ u92 ; s90)
         [])
    ∘ op {}⟨({}⟨((), ()) ❟ ()⟩, {}⟨() ❟ ()⟩) ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (case 1ν [] of (s63, e64) ↦ case 1ν e64 of E 1∞ u65 ↦ u65 ; s63)
    ∘ (from [])
    ∘ (upd [] with u62 ↦ u62 ; ᵛE 1∞ ())
    ∘ op {15}⟨□15 ❟ []⟩
    ∘ ([] ◀ ᵛ())
    [(ᵛλx39 1ν ↦ x39 ; →15) ᵛ()]
  typed: true
  type: '!1↑^2 (((1 ⊗ 1) ⋉ 1) ⊗ (1 ⋉ 1))'
  basis: coq
- id: type-0643
  command: |-
    (case 1ν (from (upd (upd new with d1245 ↦
             case 1ν (from (upd (upd new with d1270 ↦
                     d1270 ◁∘
                       ((case 1ν (from (upd (upd new with d1248 ↦
                                     d1248 ◀ (d1245 ◁ () ; ᵛλx1255 1ν ↦ x1255 ; ᵛλx1258 1∞ ↦ x1258) ;
                                     (ᵛλx1261 ω∞ ↦ ᵛ()) ᵛ()) with u1264 ↦
                                  u1264 ; ᵛE 1∞ ())) of (s1265, e1266) ↦
                             case 1ν e1266 of E 1∞ u1267 ↦ u1267 ; s1265)
                            ᵛ()
                          ᵛ() ;
                        to ᵛ())) with u1281 ↦
                  u1281 ; ᵛE 1∞ ())) of (s1282, e1283) ↦
             case 1ν e1283 of E 1∞ u1284 ↦ u1284 ; s1282) with u1287 ↦
          u1287 ; ᵛE 1∞ ())) of (s1288, e1289) ↦
     case 1ν e1289 of E 1∞ u1290 ↦ u1290 ; s1288) ;
    (ᵛλx1293 1ν ↦
         case 1ν (case 1ν (from (upd x1293 with u1305 ↦ u1305 ; ᵛE 1∞ ())) of (s1306, e1307) ↦
            case 1ν e1307 of E 1∞ u1308 ↦ u1308 ; s1306) of {
           Inl x1309 ↦ case 1ν (from (upd (upd new with d1313 ↦
                     case 1ν (d1313 ◁ (,)) of (d1311, d1312) ↦ d1311 ◀ ᵛ() ; d1312 ◀ x1309) with u1314 ↦
                  u1314 ; ᵛE 1∞ ())) of (s1315, e1316) ↦
             case 1ν e1316 of E 1∞ u1317 ↦ u1317 ; s1315,
           Inr x1310 ↦ case 1ν (from (upd (upd new with d1325 ↦
                   case 1ν (d1325 ◁ (,)) of (d1323, d1324) ↦ d1323 ◀ ᵛ() ; ᵛ()) with u1326 ↦
                u1326 ; ᵛE 1∞ ())) of (s1327, e1328) ↦
           case 1ν e1328 of E 1∞ u1329 ↦ u1329 ; s1327})
      (upd new with d1296 ↦ d1296 ◁ Inr ◀ ᵛ() ; ᵛ())
  typed: false
  basis: stuck
- id: type-0644
  command: |-
    (ᵛλx0 1∞ ↦
         case 1ν (from (upd (upd new with d29 ↦
                 d29 ◁ E 1∞ ◀
                   (case 1ν (from (upd (upd new with d24 ↦
                            d24 ◁ E 1∞ ◀
                              (upd (upd (case 1ν (from (upd x0 with u8 ↦ u8 ; ᵛE 1∞ ())) of (s9, e10) ↦
                                     case 1ν e10 of E 1∞ u11 ↦ u11 ; s9) with d20 ↦
                                    d20) with d23 ↦
                                 d23)) with u25 ↦
                         u25 ; ᵛE 1∞ ())) of (s26, e27) ↦
                    case 1ν e27 of E 1∞ u28 ↦ u28 ; s26)) with u30 ↦
              u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
         case ω↑ e32 of E 1∞ u33 ↦ u33 ; s31)
      (to (upd new with d3 ↦ d3 ◁ (,)))
  typed: false
  basis: model
- id: type-0645
  command: |-
    []
    ∘ (case 1ν [] of (s1615, e1616) ↦ case 1ν ᵛ() of E 1∞ u1617 ↦ u1617 ; s1615)
    ∘ (from [])
    ∘ (upd [] with u1614 ↦ u1614 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (upd [] with d1596 ↦
         (case 1ν (from (upd d1596 with u1599 ↦ u1599 ; ᵛE 1∞ ())) of (s1600, e1601) ↦
          case 1ν e1601 of E 1∞ u1602 ↦ u1602 ; s1600) ;
         case 1ν (from (upd (upd new with d1608 ↦
                 d1608 ◁ E 1↑ ◀
                   (upd (upd new with d1585 ↦
                         case 1ν (from (upd (upd new with d1589 ↦
                                 d1589 ◁ Inr ◀ (d1585 ◁∘ (upd new with d1588 ↦ d1588))) with u1590 ↦
                              u1590 ; ᵛE 1∞ ())) of (s1591, e1592) ↦
                         case 1ν e1592 of E 1∞ u1593 ↦ u1593 ; s1591) with d1607 ↦
                      d1607)) with u1609 ↦
              u1609 ; ᵛE 1∞ ())) of (s1610, e1611) ↦
         case 1ν e1611 of E 1∞ u1612 ↦ u1612 ; s1610)
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ ([] ; upd new with d1578 ↦ d1578 ◁ () ; ᵛ())
    ∘ (→7 ◀ [])
    ∘ op {9}⟨□9 ❟ []⟩
    ∘ op {24, 28, 29}⟨((), ((□28, □29), □24)) ❟ []⟩
    ∘ (case 1ν [] of (s1566, e1567) ↦ case 1ν e1567 of E 1∞ u1568 ↦ u1568 ; s1566)
    ∘ (from [])
    ∘ (upd [] with u1565 ↦ u1565 ; ᵛE 1∞ ())
    ∘ op {18, 19}⟨(□18, □19) ❟ []⟩
    ∘ ([] ; →19 ◀ ᵛ())
    ∘ (→18 ◀ [])
    ∘ op {21}⟨□21 ❟ []⟩
    ∘ (→21 ◁∘ [])
    ∘ op {26}⟨□26 ❟ []⟩
    ∘ (→26 ◀ [])
    ∘ ([] ; →28 ◀ ᵛ() ; →29 ◁∘ (upd new with d1555 ↦ d1555) ◀ ᵛ())
    [→24 ◀ (→9 ◁ Inl)]
  typed: false
  basis: stuck
- id: type-0646
  command: |-
    []
    ∘ (case 1ν [] of (s127, e128) ↦ case 1ν e128 of E 1∞ u129 ↦ u129 ; s127)
    ∘ (from [])
    ∘ (upd [] with u126 ↦ u126 ; ᵛE 1∞ ())
    ∘ op {5, 6}⟨(□5, □6) ❟ []⟩
    ∘ ([] ;
       →6 ◀
         (ᵛλx29 1ν ↦
              (case 1ν (from (upd (upd x29 with d109 ↦ d109 ◁∘ (upd new with d112 ↦ d112) ◀ ᵛ()) with u117 ↦
                    u117 ; ᵛE 1∞ ())) of (s118, e119) ↦
               case 1ν e119 of E 1∞ u120 ↦ u120 ; s118) ;
              ᵛ())
           ((case 1ν (from (upd (upd new with d32 ↦
                     (case 1ν (from (upd (upd new with d35 ↦ d35 ◀ d32 ; ᵛ()) with u92 ↦ u92 ; ᵛE 1∞ ())) of (s93, e94) ↦
                      case 1ν e94 of E 1∞ u95 ↦ u95 ; s93) ◀
                       ᵛ()) with u100 ↦
                  u100 ; ᵛE 1∞ ())) of (s101, e102) ↦
             case 1ν e102 of E 1∞ u103 ↦ u103 ; s101) ;
            upd new with d106 ↦ d106))
    ∘ (→5 ◀ [])
    ∘ (to [])
    ∘ (case 1ν [] of (s26, e27) ↦ case 1ν e27 of E 1∞ u28 ↦ u28 ; s26)
    ∘ (from [])
    ∘ (upd [] with u25 ↦ u25 ; ᵛE 1∞ ())
    ∘ op {10}⟨E 1ν □10 ❟ []⟩
    ∘ (→10 ◀ [])
    ∘ ([] ; ᵛ())
    ∘ (case 1ν [] of (s19, e20) ↦ case 1ν e20 of E 1∞ u21 ↦ u21 ; s19)
    ∘ (from [])
    ∘ (upd [] with u18 ↦ u18 ; ᵛE 1∞ ())
    ∘ op {12}⟨□12 ❟ []⟩
    ∘ ((ᵛλx13 1ν ↦ x13 ; ᵛ()) [])
    ∘ (→12 ◁∘ [])
    ∘ (upd [] with d7 ↦ d7 ◁∘ (upd new with d10 ↦ ᵛ()))
    [{1}⟨□1 ❟ →1⟩]
  typed: false
  basis: stuck
- id: type-0647
  command: |-
    []
    ∘ (upd [] with d60 ↦
         (case 1ν (from (upd (upd new with d82 ↦
                    d82 ◁ (λx61 1ν ↦
                      case 1ν d60 of E 1ν x63 ↦
                      upd (upd x63 with d67 ↦ d67) with d76 ↦
                        (d76 ◁ () ; ᵛ()) ◀ (upd (upd x61 with d70 ↦ d70) with d73 ↦ d73))) with u83 ↦
                 u83 ; ᵛE 1∞ ())) of (s84, e85) ↦
            case 1ν e85 of E 1∞ u86 ↦ u86 ; s84)
           (upd new with d62 ↦ d62))
    ∘ op {13}⟨□13 ❟ []⟩
    ∘ (case 1ν [] of (s55, e56) ↦ case 1ν e56 of E 1∞ u57 ↦ u57 ; s55)
    ∘ (from [])
    ∘ (upd [] with u54 ↦ u54 ; ᵛE 1∞ ())
    ∘ op {7}⟨E 1ν □7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ ([] ; upd new with d52 ↦ d52)
    ∘ (case 1ν [] of (s47, e48) ↦ case 1ν e48 of E 1∞ u49 ↦ u49 ; s47)
    ∘ (from [])
    ∘ (upd [] with u46 ↦ u46 ; ᵛE 1∞ ())
    ∘ op {9}⟨□9 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→9 ◁∘ [])
    ∘ op {11}⟨□11 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→11 ◀ [])
    ∘ ([] ◁∘ to ᵛ())
    ∘ ([] ◁ Inr)
    [→13]
  typed: false
  basis: stuck
- id: type-0648
  command: |-
    []
    ∘ ((ᵛλx1130 1ν ↦ x1130) [])
    ∘ (upd [] with d1162 ↦ d1162 ◁∘ (upd new with d1165 ↦ d1165))
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (x1149, x1150) ↦ x1150 ◀ ᵛ() ; x1149)
    ∘ (case 1ν [] of (s1146, e1147) ↦ case 1ν e1147 of E 1∞ u1148 ↦ u1148 ; s1146)
    ∘ (from [])
    [upd (upd new with d1136 ↦ d1136 ◀ (→3 ◁ (,)) ; ᵛ()) with u1145 ↦ u1145 ; ᵛE 1∞ ()]
  typed: true
  type: (1 ⊗ 1) ⋉ ⌊1⌋1ν
  basis: coq
- id: type-0649
  command: |-
    case 1ν (from (upd (upd new with d2 ↦ d2 ◁∘ (upd new with d5 ↦ d5) ◁∘ new ◀ ᵛ()) with u12 ↦
         u12 ; ᵛE 1∞ ())) of (s13, e14) ↦
    case 1ν e14 of E 1∞ u15 ↦ s13
  typed: false
  basis: model
- id: type-0650
  command: |-
    []
    ∘ (case 1ν [] of {Inl x101 ↦ x101, Inr x102 ↦ x102})
    ∘ (case 1ν [] of (s60, e61) ↦ case 1ν e61 of E 1∞ u62 ↦ u62 ; s60)
    ∘ (from [])
    ∘ (upd [] with u59 ↦ u59 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inr □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s55, e56) ↦ case 1ν e56 of E 1∞ u57 ↦ u57 ; s55)
    ∘ (from [])
    ∘ (upd [] with u54 ↦ u54 ; ᵛE 1∞ ())
    ∘ op {9, 10}⟨(□9, □10) ❟ []⟩
    ∘ ([] ;
       →10 ◀
         (ᵛλx19 1↑^2 ↦
              case 1ν (from (upd (upd new with d46 ↦
                      case 1ν (d46 ◁ (,)) of (d44, d45) ↦
                      d44 ◀
                        (upd new with d28 ↦
                           d28 ◀
                             (case 1ν (from (upd (upd new with d37 ↦
                                      d37 ◁ E 1↑^2 ◀ (upd (upd x19 with d33 ↦ d33) with d36 ↦ d36)) with u38 ↦
                                   u38 ; ᵛE 1∞ ())) of (s39, e40) ↦
                              case 1ν e40 of E 1∞ u41 ↦ u41 ; s39) ;
                           ᵛ()) ;
                      d45 ◀ ᵛ()) with u47 ↦
                   u47 ; ᵛE 1∞ ())) of (s48, e49) ↦
              case 1ν e49 of E 1∞ u50 ↦ u50 ; s48)
           (upd (upd new with d22 ↦ d22) with d25 ↦ d25))
    ∘ (→9 ◀ [])
    ∘ ([] ; ᵛ())
    ∘ (case 1ν [] of (s14, e15) ↦ case 1ν e15 of E 1∞ u16 ↦ u16 ; s14)
    ∘ (from [])
    ∘ (upd [] with u13 ↦ u13 ; ᵛE 1∞ ())
    ∘ op {12}⟨□12 ❟ []⟩
    ∘ ([] ; ᵛ())
    [ᵛ() ◁ ()]
  typed: false
  basis: stuck
- id: type-0651
  command: |-
    upd new with d2 ↦
      upd new with d9 ↦
        d9 ◀
          (case 1ν (from (upd (upd (upd (upd new with d5 ↦ d5) with d19 ↦ d19) with d22 ↦
                   d22 ◁∘ to (d2 ◁∘ (upd new with d8 ↦ d8) ◁∘ (upd new with d14 ↦ d14) ◁ ()) ; ᵛ()) with u29 ↦
                u29 ; ᵛE 1∞ ())) of (s30, e31) ↦
           case 1ν e31 of E 1∞ u32 ↦ u32 ; s30)
  typed: true
  type: 1 ⋉ (1 ⋉ 1)
  basis: coq
- id: type-0652
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s28, e29) ↦ case 1ν e29 of E 1∞ u30 ↦ u30 ; ᵛ())
    ∘ (from [])
    ∘ (upd [] with u27 ↦ u27 ; ᵛE 1∞ ())
    ∘ op {7}⟨Inr □7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ ((ᵛλx23 1ν ↦ x23) [])
    ∘ ([] ; new)
    ∘ (case 1ν [] of (s20, e21) ↦ case 1ν e21 of E 1∞ u22 ↦ u22 ; s20)
    ∘ (from [])
    ∘ (upd [] with u19 ↦ u19 ; ᵛE 1∞ ())
    ∘ (→3 ◁∘ [])
    ∘ (upd [] with d7 ↦ upd new with d10 ↦ d10 ◀ (d7 ◀ ᵛ()))
    [{1}⟨□1 ❟ →1⟩]
  typed: false
  basis: model
- id: type-0653
  command: |-
    case 1ν (from (upd (upd new with d52 ↦
            d52 ◀
              (upd new with d2 ↦
                 d2 ◀
                   (case 1ν (from (upd (upd new with d37 ↦
                            d37 ◁ E 1ν ◀
                              (upd new with d7 ↦
                                 case 1ν (from (upd (upd new with d32 ↦
                                         d32 ◁ E 1ν ◀
                                           (upd new with d12 ↦
                                            d12 ◁∘
                                            (case 1ν (d7 ◁ (,)) of (x15, x16) ↦
                                            upd new with d17 ↦
                                            d17 ◀
                                            (case 1ν (from (upd (upd new with d27 ↦
                                            case 1ν (d27 ◁ (,)) of (d25, d26) ↦
                                            d25 ◀ (x15 ◁∘ (upd new with d24 ↦ d24)) ;
                                            d25 ◀ (x15 ◁∘ (upd new with d24 ↦ d24)) ; d26 ◀ (x16 ◀ ᵛ())) with u28 ↦
                                            u28 ; ᵛE 1∞ ())) of (s29, e30) ↦
                                            case 1ν e30 of E 1∞ u31 ↦ u31 ; s29)))) with u33 ↦
                                      u33 ; ᵛE 1∞ ())) of (s34, e35) ↦
                                 case 1ν e35 of E 1∞ u36 ↦ u36 ; s34)) with u38 ↦
                         u38 ; ᵛE 1∞ ())) of (s39, e40) ↦
                    case 1ν e40 of E 1∞ u41 ↦ u41 ; s39) ;
                 (ᵛλx44 1ν ↦ x44) (upd new with d47 ↦ d47 ◀ ᵛ())) ;
            ᵛ()) with u59 ↦
         u59 ; ᵛE 1∞ ())) of (s60, e61) ↦
    case 1ν e61 of E 1∞ u62 ↦ u62 ; s60
  typed: false
  basis: model
- id: type-0654
  command: |-
    []
    ∘ op {3}⟨→3 ❟ []⟩
    ∘ (case 1ν [] of (s7, e8) ↦ case 1ν e8 of E 1∞ u9 ↦ u9 ; s7)
    ∘ (from [])
    ∘ (upd [] with u6 ↦ u6 ; ᵛE 1∞ ())
    ∘ op {7}⟨E 1ν □7 ❟ []⟩
    ∘ ([] ◀ (→3 ◁ E 1ν))
    [→7]
  typed: false
  basis: model
- id: type-0655
  command: |-
    case 1ν (from (upd (upd new with d11 ↦
            d11 ◁ E ω∞ ◀
              (ᵛλx0 ω∞ ↦ x0 ᵛ())
                (ᵛλx1 1∞ ↦
                   case 1ν (from (upd (upd new with d4 ↦ d4 ◁ E 1∞ ◀ (x1 ; ᵛ())) with u5 ↦
                        u5 ; ᵛE 1∞ ())) of (s6, e7) ↦
                   case 1ν e7 of E 1∞ u8 ↦ u8 ; s6)) with u12 ↦
         u12 ; u12 ; ᵛE 1∞ ())) of (s13, e14) ↦
    case 1ν e14 of E 1∞ u15 ↦ u15 ; s13
  typed: false
  basis: model
- id: type-0656
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ ([] ; ᵛ())
    ∘ (→3 ◀ [])
    ∘ op {15}⟨□15 ❟ []⟩
    ∘ ([] ◀ ᵛ())
    [→15 ◁∘ new ◁ Inl]
  typed: true
  type: ((1 ⊕ 1) ⋉ 1) ⋉ (1 ⋉ 1)
  basis: coq
- id: type-0657
  command: |-
    (ᵛλx0 1ν ↦ x0 ; upd new with d16 ↦ d16 ◁∘ to ᵛ() ; ᵛ())
      (case 1ν (from (upd (upd new with d3 ↦ d3 ◀ ᵛ()) with u8 ↦ u8 ; ᵛE 1∞ ())) of (s9, e10) ↦
       case 1ν e10 of E 1ν u11 ↦ u11 ; s9)
  typed: false
  basis: stuck
- id: type-0658
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s149, e150) ↦ case 1ν e150 of E 1∞ u151 ↦ u151 ; s149)
    ∘ (from [])
    ∘ (upd [] with u148 ↦ ᵛ() ; ᵛE 1∞ ())
    ∘ op {7, 8}⟨(□7, □8) ❟ []⟩
    ∘ ([] ; →8 ◀ (→3 ◁ Inl ◁ (,)))
    ∘ (→7 ◀ [])
    ∘ (case 1ν [] of (s142, e143) ↦ case 1ν e143 of E 1∞ u144 ↦ u144 ; s142)
    ∘ (from [])
    ∘ (upd [] with u141 ↦ u141 ; ᵛE 1∞ ())
    ∘ op {12}⟨Inr □12 ❟ []⟩
    ∘ (→12 ◀ [])
    ∘ op {14}⟨□14 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→14 ◁∘ [])
    ∘ (to [])
    [ᵛ((), Inr (E 1↑ (E 1↑^2 ())))]
  typed: false
  basis: model
- id: type-0659
  command: |-
    []
    ∘ (case 1ν [] of (s13, e14) ↦ case ω∞ e14 of E 1∞ u15 ↦ u15 ; s13)
    ∘ (from [])
    ∘ (upd [] with u12 ↦ u12 ; ᵛE 1∞ ())
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (→3 ◁∘ [])
    ∘ op {}⟨() ❟ []⟩
    ∘ ([] ; ᵛ())
    [ᵛ()]
  typed: false
  basis: model
- id: type-0660
  command: |-
    []
    ∘ (case 1ν [] of (s99, e100) ↦ case 1ν e100 of E 1∞ u101 ↦ u101 ; s99)
    ∘ (from [])
    ∘ (upd [] with u98 ↦ u98 ; ᵛE 1∞ ())
    ∘ (upd [] with d74 ↦
         case 1ν d74 of {
           Inl x75 ↦ x75 ; ᵛ(),
           Inr x76 ↦ case 1ν (from (upd (upd x76 with d81 ↦
                   (case 1ν (from (upd d81 with u84 ↦ u84 ; ᵛE 1∞ ())) of (s85, e86) ↦
                    case 1ν e86 of E 1∞ u87 ↦ u87 ; s85) ◀
                     ᵛ()) with u92 ↦
                u92 ; ᵛE 1∞ ())) of (s93, e94) ↦
           case 1ν e94 of E 1∞ u95 ↦ u95 ; s93})
    ∘ op {}⟨E 1ν {47}⟨□47 ❟
          ᵛλx12 1ν ↦
              case 1ν (from (upd (upd new with d25 ↦
                      case 1ν (d25 ◁ (,)) of (d23, d24) ↦
                      d23 ◀ (case 1ν (→47 ◁ (,)) of (x13, x14) ↦ x12 ; x14 ◀ ᵛ()) ; d24 ◀ ᵛ()) with u26 ↦
                   u26 ; ᵛE 1∞ ())) of (s27, e28) ↦
              case 1ν e28 of E 1∞ u29 ↦ u29 ; s27⟩ ❟ []⟩
    ∘ (case 1ν [] of (s69, e70) ↦ case 1ν e70 of E 1∞ u71 ↦ u71 ; s69)
    ∘ (from [])
    ∘ (upd [] with u68 ↦ u68 ; ᵛE 1∞ ())
    ∘ op {7}⟨Inr □7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ (upd [] with d64 ↦ case 1ν d64 of E 1ν x65 ↦ x65)
    ∘ op {9}⟨□9 ❟ []⟩
    ∘ (case 1ν [] of (s56, e57) ↦ case 1ν e57 of E 1∞ u58 ↦ u58 ; s56)
    ∘ (from [])
    ∘ (upd [] with u55 ↦ u55 ; ᵛE 1∞ ())
    ∘ op {13}⟨E 1ν □13 ❟ []⟩
    ∘ ([] ◀ {}⟨→9 ❟ ()⟩)
    [→13]
  typed: false
  basis: model
- id: type-0661
  command: |-
    (case 1ν (from (upd (upd new with d62 ↦
               d62 ◁ (λx61 ω↑ ↦
                 upd (upd new with d2 ↦
                      d2 ◁∘
                        ((case 1ν (from (upd (upd new with d7 ↦ d7 ◀ (ᵛλx10 1ν ↦ x10 ; ᵛ()) ; ᵛ()) with u17 ↦
                                 u17 ; ᵛE 1∞ ())) of (s18, e19) ↦
                            case 1ν e19 of E 1∞ u20 ↦ u20 ; s18)
                           ᵛ() ;
                         new) ◁ Inr ◀
                        (ᵛλx29 1∞ ↦
                             case 1∞ x29 of (x30, x31) ↦
                             x30 ;
                             case 1ν (from (upd (upd new with d42 ↦
                                     d42 ◁ (λx34 1ν ↦
                                       case 1ν (from (upd (upd new with d37 ↦
                                            case 1ν (d37 ◁ (,)) of (d35, d36) ↦ d35 ◀ x31 ; d36 ◀ x34) with u38 ↦
                                            u38 ; ᵛE 1∞ ())) of (s39, e40) ↦
                                       case 1ν e40 of E 1∞ u41 ↦ u41 ; s39)) with u43 ↦
                                  u43 ; ᵛE 1∞ ())) of (s44, e45) ↦
                             case 1ν e45 of E 1∞ u46 ↦ u46 ; s44)
                          ᵛ((), ()) ;
                      ᵛλx49 1ν ↦ x49) with d52 ↦
                   case 1ν (from (upd (d52 (to ᵛ())) with u57 ↦ u57 ; ᵛE 1∞ ())) of (s58, e59) ↦
                   case 1ν e59 of E 1∞ u60 ↦ u60 ; s58)) with u63 ↦
            u63 ; ᵛE 1∞ ())) of (s64, e65) ↦
       case 1ν e65 of E 1∞ u66 ↦ u66 ; s64)
      (ᵛE 1∞ ())
  typed: true
  type: (1 ⊕ (1 1ν⊸ 1 ⊗ 1)) ⋉ 1
  basis: coq
- id: type-0662
  command: |-
    []
    ∘ (case 1ν [] of (s95, e96) ↦ case 1ν e96 of E 1∞ u97 ↦ u97 ; s95)
    ∘ (from [])
    ∘ (upd [] with u94 ↦ u94 ; ᵛE 1∞ ())
    ∘ op {5}⟨E ω↑ □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ ((case 1ν (from (upd (upd new with d88 ↦
                  d88 ◁ (λx73 1ν ↦
                    (case 1ν (from (upd (upd new with d70 ↦ d70 ◁ ()) with u82 ↦ u82 ; ᵛE 1∞ ())) of (s83, e84) ↦
                     case 1ν e84 of E 1∞ u85 ↦ u85 ; s83) ;
                    case 1ν (from (upd x73 with u76 ↦ u76 ; ᵛE 1∞ ())) of (s77, e78) ↦
                    case 1ν e78 of E 1∞ u79 ↦ u79 ; s77)) with u89 ↦
               u89 ; ᵛE 1∞ ())) of (s90, e91) ↦
          case 1ν e91 of E 1∞ u92 ↦ u92 ; s90)
         [])
    ∘ op {}⟨({}⟨((), ()) ❟ ()⟩, {}⟨() ❟ ()⟩) ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (case 1ν [] of (s63, e64) ↦ case 1ν e64 of E 1∞ u65 ↦ u65 ; s63)
    ∘ (from [])
    ∘ (upd [] with u62 ↦ u62 ; ᵛE 1∞ ())
    ∘ op {15}⟨□15 ❟ []⟩
    ∘ ([] ◀ ᵛ())
    [(ᵛλx39 1ν ↦ x39 ; →15) ᵛ()]
  typed: true
  type: '!ω↑ (((1 ⊗ 1) ⋉ 1) ⊗ (1 ⋉ 1))'
  basis: coq
- id: type-0663
  command: |-
    []
    ∘ op {}⟨E 1ν {37}⟨□37 ❟ →37⟩ ❟ []⟩
    ∘ (case 1ν [] of (s24, e25) ↦ case 1ν e25 of E 1∞ u26 ↦ u26 ; s24)
    ∘ (from [])
    ∘ (upd [] with u23 ↦ u23 ; ᵛE 1∞ ())
    ∘ op {7}⟨E 1ν □7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ (case 1ν [] of (s19, e20) ↦ case 1ν e20 of E 1∞ u21 ↦ ᵛ() ; s19)
    ∘ (from [])
    ∘ (upd [] with u18 ↦ u18 ; ᵛE 1∞ ())
    ∘ op {12}⟨(Inl ((), ()), □12) ❟ []⟩
    ∘ (→12 ◀ [])
    ∘ ([] ; ᵛ((), ()))
    [ᵛ()]
  typed: false
  basis: model
- id: type-0664
  command: |-
    upd (upd new with d2 ↦
         case 1ν (from (upd (upd new with d32 ↦
                 case 1ν (d32 ◁ (,)) of (d30, d31) ↦
                 d30 ◀ ᵛ() ;
                 d31 ◀
                   (case 1ν (from (upd (upd new with d25 ↦
                            d25 ◁ (λx8 ω↑ ↦
                              case 1ν (from (upd (upd new with d20 ↦
                                      (d20 ◁ () ; ᵛ()) ◁ (λx15 ων ↦
                                        d2 ◀ ᵛ() ;
                                        case 1ν (from (upd (upd new with d5 ↦ d5 ◀ ᵛ()) with u11 ↦
                                            u11 ; ᵛE 1∞ ())) of (s12, e13) ↦
                                        case 1ν e13 of E 1∞ u14 ↦ u14 ; s12)) with u21 ↦
                                   u21 ; ᵛE 1∞ ())) of (s22, e23) ↦
                              case 1ν e23 of E 1∞ u24 ↦ u24 ; s22)) with u26 ↦
                         u26 ; ᵛE 1∞ ())) of (s27, e28) ↦
                    case 1ν e28 of E 1∞ u29 ↦ u29 ; s27)) with u33 ↦
              u33 ; ᵛE 1∞ ())) of (s34, e35) ↦
         case 1ν e35 of E 1∞ u36 ↦ u36 ; s34) with d39 ↦
      d39
  typed: false
  basis: model
- id: type-0665
  command: |-
    []
    ∘ (case 1ν [] of (s57, e58) ↦ case 1ν e58 of E 1∞ u59 ↦ u59 ; s57)
    ∘ (from [])
    ∘ (upd [] with u56 ↦ u56 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1∞ □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s52, e53) ↦ case 1ν e53 of E 1∞ u54 ↦ u54 ; s52)
    ∘ (from [])
    ∘ (upd [] with u51 ↦ u51 ; ᵛE 1∞ ())
    ∘ op {10}⟨((E 1ν (Inl {12}⟨□12 ❟ →12⟩), ()), □10) ❟ []⟩
    ∘ (→10 ◀ [])
    [case 1ν ᵛ(ᵛλx35 ων ↦ ᵛ(), Inl ()) of (x42, x43) ↦ x42 ᵛ() ; x43]
  typed: true
  type: '!1∞ ((!1ν ((1 ⋉ ⌊1⌋1ν) ⊕ 1) ⊗ 1) ⊗ (1 ⊕ 1))'
  basis: coq
- id: type-0666
  command: |-
    []
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s244, e245) ↦ case 1ν e245 of E 1∞ u246 ↦ u246 ; s244)
    ∘ (from [])
    ∘ (upd [] with u243 ↦ u243 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ op {63}⟨□63 ❟ []⟩
    ∘ (→63 ◀ [])
    ∘ op {65}⟨□65 ❟ []⟩
    ∘ (→65 ◀ [])
    ∘ op {72, 151}⟨((□151, ()), □72) ❟ []⟩
    ∘ op {149}⟨□149 ❟ []⟩
    ∘ (case 1ν [] of (s239, e240) ↦ case 1ν e240 of E 1∞ u241 ↦ u241 ; s239)
    ∘ (from [])
    ∘ (upd [] with u238 ↦ u238 ; ᵛE 1∞ ())
    ∘ (to [])
    ∘ ([] ; ᵛ())
    ∘ (→149 ◀ [])
    ∘ ([] ; →72 ◁∘ (upd new with d137 ↦ d137))
    ∘ (→151 ◀ [])
    ∘ (case 1ν [] of (x202, x203) ↦
       x203 ;
       case 1ν x202 of (x206, x207) ↦
       case 1ν (x206 ᵛ()) of E 1↑ x210 ↦
       x207 ;
       case 1ν (from (upd (upd new with d220 ↦
               d220 ◁ (λx214 ω∞ ↦
                 case 1ν (from (upd (upd new with d215 ↦ d215 ◁ E 1↑ ◀ x210) with u216 ↦
                      u216 ; ᵛE 1∞ ())) of (s217, e218) ↦
                 case 1ν e218 of E 1∞ u219 ↦ u219 ; s217)) with u221 ↦
            u221 ; ᵛE 1∞ ())) of (s222, e223) ↦
       case 1ν e223 of E 1∞ u224 ↦ u224 ; s222)
    [case 1ν (ᵛE 1∞ ()) of E 1∞ u201 ↦
      u201 ;
      ᵛ((ᵛλx44 ω∞ ↦
            case 1ν (from (upd (upd new with d48 ↦ d48 ◁ E 1↑ ◀ (upd {169}⟨□169 ❟ →169⟩ with d47 ↦ d47)) with u49 ↦
                 u49 ; ᵛE 1∞ ())) of (s50, e51) ↦
            case 1ν e51 of E 1∞ u52 ↦ u52 ; s50,
          ()),
        ())]
  typed: true
  type: 1 ⋉ !1ν ((((((1 ω∞⊸ !1↑ (1 ⋉ ⌊1⌋1ν)) ⊗ 1) ⊗ 1) ⋉ (⌊1⌋1ν ⋉ 1)) ⋉ 1) ⋉ 1)
  basis: coq
- id: type-0667
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s7, e8) ↦ case 1ν e8 of E 1∞ u9 ↦ u9 ; s7)
    ∘ (from [])
    ∘ (upd [] with u6 ↦ u6 ; ᵛE 1∞ ())
    ∘ op {7}⟨E 1ν □7 ❟ []⟩
    ∘ ([] ◀ (→3 ◁ E 1↑))
    [→7]
  typed: true
  type: '!1↑ 1 ⋉ !1ν ⌊1⌋1↑'
  basis: coq
- id: type-0668
  command: (ᵛλx0 1ν ↦ upd new with d12 ↦ d12 ◁∘ (upd new with d15 ↦ ᵛ())) ((ᵛλx6 1∞ ↦ upd x6 with d9 ↦ d9) new)
  typed: false
  basis: model
- id: type-0669
  command: |-
    (ᵛλx0 1∞ ↦
         case 1ν (case 1ν (from (upd (upd (upd x0 with d36 ↦
                       case 1ν d36 of {
                         Inl x37 ↦ x37 ; upd new with d43 ↦ d43,
                         Inr x38 ↦ x38 ;
                         upd new with d93 ↦
                           (d93 ◁∘
                               (upd (upd (upd new with d48 ↦
                                        case 1ν (from (upd (upd new with d52 ↦
                                            d52 ◁ (λx49 1ν ↦ x49 ; d48)) with u53 ↦
                                            u53 ; ᵛE 1∞ ())) of (s54, e55) ↦
                                        case 1ν e55 of E 1∞ u56 ↦ u56 ; s54) with d59 ↦
                                     d59) with d67 ↦
                                  d67))
                             ᵛ()}) with d112 ↦
                    case 1ν (from (upd (upd d112 with d115 ↦ d115 ◀ ᵛ()) with u120 ↦ u120 ; ᵛE 1∞ ())) of (s121, e122) ↦
                    case 1ν e122 of E 1∞ u123 ↦ u123 ; s121) with u126 ↦
                 u126 ; ᵛE 1∞ ())) of (s127, e128) ↦
            case 1ν e128 of E 1∞ u129 ↦ u129 ; s127) of {
           Inl x130 ↦ x130 ; ᵛ(),
           Inr x131 ↦ x131})
      ((ᵛλx1 1ν ↦
           (case 1ν (from (upd x1 with u16 ↦ u16 ; ᵛE 1∞ ())) of (s17, e18) ↦
            case 1ν e18 of E 1∞ u19 ↦ u19 ; s17) ;
           upd new with d24 ↦
             case 1ν (from (upd (upd new with d29 ↦ d29 ◁ Inr ◀ (d24 ◁ Inl ◀ ᵛ())) with u30 ↦
                  u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
             case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)
        (upd (upd new with d4 ↦ d4 ◁∘ new) with d9 ↦ d9 ◀ ᵛ() ; ᵛ()))
  typed: true
  type: '1'
  basis: coq
- id: type-0670
  command: |-
    (ᵛλx0 ω∞ ↦ case ω∞ x0 of {Inl x7 ↦ case ω∞ x7 of E 1ν x9 ↦ x0, Inr x8 ↦ x8 ; x0})
      ((ᵛλx1 1ν ↦
           case 1ν (from (upd (upd new with d2 ↦ d2 ◁ Inl ◀ x1) with u3 ↦ u3 ; ᵛE 1∞ ())) of (s4, e5) ↦
           case 1ν e5 of E 1∞ u6 ↦ u6 ; s4)
        (ᵛE 1↑ ()))
  typed: false
  basis: stuck
- id: type-0671
  command: |-
    (ᵛλx3065 1ν ↦
         case 1ν (from (upd (upd new with d3126 ↦
                 d3126 ◁ E 1ν ◀
                   (case 1ν (case 1ν (from (upd x3065 with u3100 ↦ u3100 ; ᵛE 1∞ ())) of (s3101, e3102) ↦
                       case 1ν e3102 of E 1∞ u3103 ↦ u3103 ; s3101) of {
                      Inl x3104 ↦ x3104 ;
                        case 1ν (from (upd (upd new with d3110 ↦
                                d3110 ◁∘ (upd new with d3113 ↦ d3113 ◁∘ to ᵛ()) ; ᵛ()) with u3120 ↦
                             u3120 ; ᵛE 1∞ ())) of (s3121, e3122) ↦
                        case 1ν e3122 of E 1∞ u3123 ↦ u3123 ; s3121,
                      Inr x3105 ↦ x3105 ; ᵛ()})) with u3127 ↦
              u3127 ; ᵛE 1∞ ())) of (s3128, e3129) ↦
         case 1ν e3129 of E 1∞ u3130 ↦ u3130 ; s3128)
      (upd (upd new with d3068 ↦
            (case 1ν (from (upd (upd new with d3086 ↦
                       d3086 ◁ (λx3069 ω∞ ↦
                         case ω∞ x3069 of (x3078, x3079) ↦
                         x3079 ; x3079 ; case ω∞ x3069 of (x3084, x3085) ↦ d3068)) with u3087 ↦
                    u3087 ; ᵛE 1∞ ())) of (s3088, e3089) ↦
               case 1ν e3089 of E 1∞ u3090 ↦ u3090 ; s3088)
              ((ᵛλx3070 1∞ ↦
                   case 1ν (from (upd (upd new with d3073 ↦
                           case 1ν (d3073 ◁ (,)) of (d3071, d3072) ↦ d3071 ◀ x3070 ; d3072 ◀ ᵛ()) with u3074 ↦
                        u3074 ; ᵛE 1∞ ())) of (s3075, e3076) ↦
                   case 1ν e3076 of E 1∞ u3077 ↦ u3077 ; s3075)
                (to (ᵛInl ())))) with d3093 ↦
         d3093 ◁ Inl ◀ ᵛ())
  typed: true
  type: '!1ν 1'
  basis: coq
- id: type-0672
  command: |-
    []
    ∘ op {}⟨Inr (ᵛλx153 1∞ ↦
           x153 ;
           (ᵛλx156 ω∞ ↦
                to (case 1ν (from (upd (upd new with d162 ↦
                         case 1ν (d162 ◁ (,)) of (d160, d161) ↦
                         d160 ◀ x156 ᵛ() ; d160 ◀ x156 ᵛ() ; d161 ◀ ᵛ()) with u163 ↦
                      u163 ; ᵛE 1∞ ())) of (s164, e165) ↦
                 case 1ν e165 of E 1∞ u166 ↦ u166 ; s164))
             (ᵛλx157 ων ↦ x157)) ❟ []⟩
    ∘ (case 1ν [] of (s286, e287) ↦ case 1ν e287 of E 1∞ u288 ↦ u288 ; s286)
    ∘ (from [])
    ∘ (upd [] with u285 ↦ u285 ; ᵛE 1∞ ())
    ∘ op {7}⟨E 1ν □7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ (upd [] with d283 ↦ d283)
    ∘ op {}⟨() ❟ []⟩
    ∘ op {9}⟨□9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (s278, e279) ↦ case 1ν e279 of E 1∞ u280 ↦ u280 ; s278)
    ∘ (from [])
    ∘ (upd [] with u277 ↦ u277 ; ᵛE 1∞ ())
    ∘ op {13}⟨Inl □13 ❟ []⟩
    ∘ (→13 ◀ [])
    ∘ op {15}⟨□15 ❟ []⟩
    ∘ (→15 ◀ [])
    ∘ (case 1ν [] of (s273, e274) ↦ case 1ν e274 of E 1∞ u275 ↦ u275 ; s273)
    ∘ (from [])
    ∘ (upd [] with u272 ↦ u272 ; ᵛE 1∞ ())
    ∘ op {19}⟨Inl □19 ❟ []⟩
    ∘ (→19 ◀ [])
    ∘ op {}⟨E 1ν (E 1↑ (E ω↑ {}⟨E 1↑ ((), ()) ❟ ()⟩)) ❟ []⟩
    ∘ op {23}⟨□23 ❟ []⟩
    ∘ (→23 ◀ [])
    ∘ (case 1ν [] of (s268, e269) ↦ case 1ν e269 of E 1∞ u270 ↦ u270 ; s268)
    ∘ (from [])
    ∘ (upd [] with u267 ↦ u267 ; ᵛE 1∞ ())
    ∘ op {28}⟨((), □28) ❟ []⟩
    ∘ (→28 ◀ [])
    ∘ (case 1ν [] of E 1ν x262 ↦ x262)
    [ᵛE 1ν ()]
  typed: false
  basis: model
- id: type-0673
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (→3 ◀ [])
    ∘ ([] ;
       case 1ν (from (upd (upd new with d1571 ↦ d1571 ◁ E 1↑^2 ◀ ᵛ()) with u1572 ↦ u1572 ; ᵛE 1∞ ())) of (s1573, e1574) ↦
       case 1ν e1574 of E 1∞ u1575 ↦ u1575 ; s1573)
    ∘ (case 1ν [] of (s1566, e1567) ↦ case 1ν e1567 of E 1∞ u1568 ↦ u1568 ; s1566)
    ∘ (from [])
    ∘ (upd [] with u1565 ↦ u1565 ; ᵛE 1∞ ())
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ ([] ◀ ᵛ())
    [case 1ν (from (upd (upd (upd (upd (upd new with d1440 ↦
                       to (case 1ν (case 1ν (from (upd (upd new with d1443 ↦
                                   d1443 ◁ Inl ◁ (λx1448 1ν ↦ x1448)) with u1451 ↦
                                u1451 ; ᵛE 1∞ ())) of (s1452, e1453) ↦
                           case 1ν e1453 of E 1∞ u1454 ↦ u1454 ; s1452) of {
                          Inl x1457 ↦ d1440 ◀ →5 ;
                            case 1ν (from (upd (upd new with d1465 ↦ d1465 ◁ E 1ν ◀ (x1457 ᵛ() ; ᵛ())) with u1466 ↦
                                 u1466 ; ᵛE 1∞ ())) of (s1467, e1468) ↦
                            case 1ν e1468 of E 1∞ u1469 ↦ u1469 ; s1467,
                          Inr x1458 ↦ case 1ν (from (upd (upd new with d1474 ↦
                                  d1474 ◁ E 1ν ◀ (x1458 ; d1440 ◀ →5 ; ᵛ())) with u1475 ↦
                               u1475 ; ᵛE 1∞ ())) of (s1476, e1477) ↦
                          case 1ν e1477 of E 1∞ u1478 ↦ u1478 ; s1476})) with d1517 ↦
                    d1517) with d1535 ↦
                 d1535) with d1538 ↦
              case 1ν (case 1ν (from (upd d1538 with u1541 ↦ u1541 ; ᵛE 1∞ ())) of (s1542, e1543) ↦
                 case 1ν e1543 of E 1∞ u1544 ↦ u1544 ; s1542) of E 1ν x1545 ↦
              x1545) with u1549 ↦
           u1549 ; ᵛE 1∞ ())) of (s1550, e1551) ↦
      case 1ν e1551 of E 1∞ u1552 ↦ u1552 ; s1550]
  typed: true
  type: '!1↑^2 1 ⋉ 1'
  basis: coq
- id: type-0674
  command: |-
    []
    ∘ op {}⟨{}⟨ᵛλx10 1↑ ↦
            case 1ν (from (upd (upd new with d38 ↦
                    d38 ◁ (λx11 1ν ↦
                      x11 ;
                      upd new with d14 ↦
                        d14 ◀
                          (case 1ν (from (upd (upd new with d33 ↦
                                   case 1ν (d33 ◁ (,)) of (d31, d32) ↦
                                   d31 ◀ ᵛ() ;
                                   d32 ◀
                                     (case 1ν (from (upd (upd new with d26 ↦
                                            case 1ν (d26 ◁ (,)) of (d24, d25) ↦
                                            d24 ◀ ᵛ() ;
                                            d25 ◀
                                            to (case ω↑ (from (upd (upd new with d19 ↦
                                            d19 ◁ E 1↑ ◀ (x10 ; ᵛ())) with u20 ↦
                                            u20 ; ᵛE 1∞ ())) of (s21, e22) ↦
                                            case 1ν e22 of E 1∞ u23 ↦ u23 ; s21)) with u27 ↦
                                           u27 ; ᵛE 1∞ ())) of (s28, e29) ↦
                                      case 1ν e29 of E 1∞ u30 ↦ u30 ; s28)) with u34 ↦
                                u34 ; ᵛE 1∞ ())) of (s35, e36) ↦
                           case 1ν e36 of E 1∞ u37 ↦ u37 ; s35))) with u39 ↦
                 u39 ; ᵛE 1∞ ())) of (s40, e41) ↦
            case 1ν e41 of E 1∞ u42 ↦ u42 ; s40 ❟
          ()⟩ ❟ []⟩
    ∘ (case 1ν [] of (s73, e74) ↦ case 1ν e74 of E 1∞ u75 ↦ u75 ; s73)
    ∘ (from [])
    ∘ op {}⟨E 1ν {7}⟨□7 ❟ (→7, E 1↑^3 {18}⟨□18 ❟ →18⟩)⟩ ❟ []⟩
    [ᵛ() ; ᵛE 1∞ ()]
  typed: false
  basis: model
- id: type-0675
  command: |-
    []
    ∘ (case 1ν [] of (s3128, e3129) ↦ case 1ν e3129 of E 1∞ u3130 ↦ u3130 ; s3128)
    ∘ (from [])
    ∘ (upd [] with u3127 ↦ u3127 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    [case 1ν (ᵛInl ()) of {
        Inl x3104 ↦ x3104 ;
          case 1ν (from (upd (upd new with d3110 ↦
                  d3110 ◁∘ (upd new with d3113 ↦ d3113 ◁∘ to ᵛ()) ; ᵛ()) with u3120 ↦
               ᵛ() ; ᵛE 1∞ ())) of (s3121, e3122) ↦
          case 1ν e3122 of E 1∞ u3123 ↦ u3123 ; s3121,
        Inr x3105 ↦ x3105 ; ᵛ()}]
  typed: false
  basis: model
- id: type-0676
  command: |-
    []
    ∘ (case ω∞ [] of (s58, e59) ↦ case 1ν e59 of E 1∞ u60 ↦ u60 ; s58)
    ∘ (from [])
    ∘ (upd [] with u57 ↦ u57 ; ᵛE 1∞ ())
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→3 ◀ [])
    ∘ op {}⟨Inl (Inl ((), ())) ❟ []⟩
    ∘ (case 1ν [] of (s45, e46) ↦ case 1ν e46 of E 1∞ u47 ↦ u47 ; s45)
    ∘ (from [])
    ∘ (upd [] with u44 ↦ u44 ; ᵛE 1∞ ())
    ∘ op {9}⟨E 1ν □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ op {11}⟨□11 ❟ []⟩
    ∘ (→11 ◁∘ [])
    ∘ (case 1ν [] of {Inl x34 ↦ x34, Inr x35 ↦ upd new with d38 ↦ d38 ◀ (x35 ᵛ() ; ᵛ())})
    ∘ (case 1ν [] of (s26, e27) ↦ case 1ν e27 of E 1∞ u28 ↦ u28 ; s26)
    ∘ (from [])
    ∘ (upd [] with u25 ↦ u25 ; ᵛE 1∞ ())
    ∘ op {13}⟨□13 ❟ []⟩
    ∘ ([] ; ᵛ())
    [→13 ◁ Inr ◁∘ (ᵛλx12 ω∞ ↦ x12) (upd new with d13 ↦ d13) ◁ (λx16 1ν ↦ x16)]
  typed: true
  type: (((1 ⊗ 1) ⊕ 1) ⊕ 1) ⋉ !1ν (1 ⋉ 1)
  basis: coq
- id: type-0677
  command: |-
    []
    ∘ (case 1ν [] of (s53, e54) ↦ case 1ν e54 of E 1∞ u55 ↦ u55 ; s53)
    ∘ (from [])
    ∘ (upd [] with u52 ↦ u52 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inl □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ ([] ; upd new with d48 ↦ d48)
    ∘ (case 1ν [] of (s43, e44) ↦ case 1ν e44 of E 1∞ u45 ↦ u45 ; s43)
    ∘ (from [])
    ∘ (upd [] with u42 ↦ u42 ; ᵛE 1∞ ())
    ∘ op {}⟨() ❟ []⟩
    ∘ ([] ;
       (case 1ν (from (upd {}⟨ᵛλx7 1ν ↦ x7 ❟ ()⟩ with u25 ↦ u25 ; ᵛE 1∞ ())) of (s26, e27) ↦
          case 1ν e27 of E 1∞ u28 ↦ u28 ; u28 ; s26)
         ᵛ() ;
       ᵛ())
    ∘ (case 1ν [] of (s20, e21) ↦ case 1ν e21 of E 1∞ u22 ↦ u22 ; s20)
    ∘ (from [])
    ∘ (upd [] with u19 ↦ u19 ; ᵛE 1∞ ())
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ (→7 ◁∘ [])
    [to ᵛ()]
  typed: false
  basis: model
- id: type-0678
  command: |-
    case ων (from (upd (upd new with d13 ↦
            d13 ◁ Inr ◀
              (case 1ν (from (upd (upd new with d2 ↦ d2 ◁ Inl ◁∘ to ᵛ()) with u9 ↦ u9 ; ᵛE 1∞ ())) of (s10, e11) ↦
               case 1ν e11 of E 1∞ u12 ↦ u12 ; s10)) with u14 ↦
         u14 ; ᵛE 1∞ ())) of (s15, e16) ↦
    case 1ν e16 of E 1∞ u17 ↦ u17 ; s15
  typed: true
  type: 1 ⊕ (1 ⊕ 1)
  basis: coq
- id: type-0679
  command: |-
    []
    ∘ (case 1ν [] of (s1134, e1135) ↦ case 1ν e1135 of E 1∞ u1136 ↦ u1136 ; s1134)
    ∘ (from [])
    ∘ (upd [] with u1133 ↦ u1133 ; ᵛE 1∞ ())
    ∘ op {6}⟨({27}⟨((), □27) ❟ →27⟩, □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ op {17}⟨□17 ❟ []⟩
    ∘ (→17 ◀ [])
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s1127, e1128) ↦ case 1ν e1128 of E 1∞ u1129 ↦ u1129 ; s1127)
    ∘ (from [])
    ∘ (upd [] with u1126 ↦ u1126 ; ᵛE 1∞ ())
    ∘ op {23, 24}⟨(□23, □24) ❟ []⟩
    ∘ ([] ; →24 ◀ ᵛ())
    ∘ (→23 ◀ [])
    ∘ (case 1ν [] of (s1120, e1121) ↦ case 1ν e1121 of E 1∞ u1122 ↦ u1122 ; s1120)
    ∘ (from [])
    ∘ (upd [] with u1119 ↦ u1119 ; ᵛE 1∞ ())
    ∘ op {28, 29}⟨(□28, □29) ❟ []⟩
    ∘ ([] ; →17 ◀ ᵛ())
    ∘ (→28 ◀ [])
    ∘ (case 1ν [] of (s1113, e1114) ↦ case 1ν e1114 of E 1∞ u1115 ↦ u1115 ; s1113)
    ∘ (from [])
    ∘ (upd [] with u1112 ↦ u1112 ; ᵛE 1∞ ())
    ∘ op {33}⟨E 1↑ □33 ❟ []⟩
    ∘ ([] ◀ (upd new with d1094 ↦ d1094))
    [→33]
  typed: false
  basis: stuck
- id: type-0680
  command: |-
    []
    ∘ (case 1ν [] of (s89, e90) ↦ case 1ν e90 of E 1∞ u91 ↦ u91 ; s89)
    ∘ (from [])
    ∘ (upd [] with u88 ↦ u88 ; ᵛE 1∞ ())
    ∘ op {6}⟨({10, 20, 21}⟨(□10, (□20, □21)) ❟ {}⟨((→20, →21), →10) ❟ E 1↑ ()⟩⟩, □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ op {8}⟨□8 ❟ []⟩
    ∘ (case 1ν [] of (s77, e78) ↦ case 1ν e78 of E 1∞ u79 ↦ u79 ; s77)
    ∘ (from [])
    ∘ (upd [] with u76 ↦ u76 ; ᵛE 1∞ ())
    [upd new with d75 ↦
        case 1ν (d75 ◁ (,)) of (d73, d74) ↦
        d73 ◀
          (→8 ◀
            (upd new with d51 ↦
               d51 ◁∘
                 to (case 1ν (from (upd (upd new with d66 ↦
                          case 1ν (d66 ◁ (,)) of (d64, d65) ↦
                          d64 ◀
                            (case 1ν (from (upd (upd new with d54 ↦ d54 ◁ E 1↑ ◀ {}⟨() ❟ ()⟩) with u55 ↦
                                  u55 ; ᵛE 1∞ ())) of (s56, e57) ↦
                             case 1ν e57 of E 1∞ u58 ↦ u58 ; s56) ;
                          d65 ◀
                            (case 1ν (from (upd (upd new with d59 ↦ d59 ◁ E 1↑ ◀ {8}⟨□8 ❟ →8⟩) with u60 ↦
                                  u60 ; ᵛE 1∞ ())) of (s61, e62) ↦
                             case 1ν e62 of E 1∞ u63 ↦ u63 ; s61)) with u67 ↦
                       u67 ; ᵛE 1∞ ())) of (s68, e69) ↦
                  case 1ν e69 of E 1∞ u70 ↦ u70 ; s68) ;
               ᵛ())) ;
        d74 ◀ ᵛ()]
  typed: true
  type: |-
    ((1 ⊗ (1 ⊗ 1)) ⋉ (((⌊1⌋1ν ⊗ ⌊1⌋1ν) ⊗ ⌊1⌋1ν) ⋉ !1↑ 1)) ⊗
      (((!1↑ (1 ⋉ 1) ⊗ !1↑ (1 ⋉ ⌊1⌋1ν)) ⋉ 1) ⋉ (1 ⊗ 1))
  basis: coq
- id: type-0681
  command: |-
    []
    ∘ (case 1ν [] of E 1ν x506 ↦
       case 1ν x506 of (x508, x509) ↦
       case 1ν x508 of {
         Inl x510 ↦ x509 ; x510 ; ᵛ(),
         Inr x511 ↦ case 1ν x511 of (x516, x517) ↦ x509 ; x516 ; x517 ; ᵛ()})
    ∘ (case 1ν [] of (s503, e504) ↦ case 1ν e504 of E 1∞ u505 ↦ u505 ; s503)
    ∘ (from [])
    ∘ (upd [] with u502 ↦ u502 ; ᵛE 1∞ ())
    ∘ op {23}⟨E 1ν (Inr ((), □23), ()) ❟ []⟩
    ∘ ([] ;
       (case 1ν (from (upd (upd new with d228 ↦ d228 ◁ ()) with u490 ↦ u490 ; ᵛE 1∞ ())) of (s491, e492) ↦
        case 1ν e492 of E 1∞ u493 ↦ u493 ; s491) ;
       ᵛ())
    ∘ ([] ◁∘ to ᵛ())
    ∘ (case 1ν [] of (s485, e486) ↦ case 1↑ e486 of E 1∞ u487 ↦ u487 ; s485)
    ∘ (from [])
    ∘ (upd [] with u484 ↦ u484 ; ᵛE 1∞ ())
    ∘ op {}⟨→23 ❟ []⟩
    [case 1ν (ᵛInr ()) of {Inl x480 ↦ x480, Inr x481 ↦ x481}]
  typed: false
  basis: model
- id: type-0682
  command: |-
    (ᵛλx0 1∞ ↦
         case 1ν (from (upd (upd new with d29 ↦
                 d29 ◁ E 1∞ ◀
                   (case 1ν (from (upd (upd new with d24 ↦
                            d24 ◁ E 1∞ ◀
                              (upd (upd (case 1ν (from (upd x0 with u8 ↦ u8 ; ᵛE 1∞ ())) of (s9, e10) ↦
                                     case 1ν e10 of E 1∞ u11 ↦ s9) with d20 ↦
                                    d20) with d23 ↦
                                 d23)) with u25 ↦
                         u25 ; ᵛE 1∞ ())) of (s26, e27) ↦
                    case 1ν e27 of E 1∞ u28 ↦ u28 ; s26)) with u30 ↦
              u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
         case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)
      (to (upd new with d3 ↦ d3 ◁ (,)))
  typed: false
  basis: model
- id: type-0683
  command: |-
    []
    ∘ (case 1ν [] of (s11, e12) ↦ case 1ν e12 of E 1∞ u13 ↦ u13 ; s11)
    ∘ (from [])
    ∘ (upd [] with u10 ↦ u10 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ op {9}⟨Inl →9 ❟ []⟩
    ∘ ([] ◁∘ to ᵛ())
    ∘ ([] ◁ E 1ν)
    [→9]
  typed: false
  basis: model
- id: type-0684
  command: |-
    upd new with d19 ↦
      d19 ◀
        (upd new with d2 ↦
           d2 ◁ E ω∞ ◀
             (ᵛλx7 ω∞ ↦ case ω∞ x7 of (x15, x16) ↦ x16)
               (case 1ν (from (upd (upd new with d10 ↦
                        case 1ν (d10 ◁ (,)) of (d8, d9) ↦ d8 ◀ ᵛ() ; d9 ◀ ᵛ()) with u11 ↦
                     u11 ; ᵛE 1∞ ())) of (s12, e13) ↦
                case 1ν e13 of E 1∞ u14 ↦ u14 ; s12))
  typed: true
  type: (!ω∞ 1 ⋉ 1) ⋉ 1
  basis: coq
- id: type-0685
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (upd [] with d36 ↦
         case 1ν (from (upd (upd new with d40 ↦ d40 ◁ (λx37 1ν ↦ x37 ; d36)) with u41 ↦ u41 ; ᵛE 1∞ ())) of (s42, e43) ↦
         case 1ν e43 of E 1∞ u44 ↦ u44 ; s42)
    ∘ op {11}⟨□11 ❟ []⟩
    ∘ op {13}⟨□13 ❟ []⟩
    ∘ ([] ;
       case 1ν (from (upd (upd new with d14 ↦ d14 ◁ E 1↑^2 ◀ ᵛ()) with u15 ↦ u15 ; ᵛE 1∞ ())) of (s16, e17) ↦
       case 1ν e17 of E 1∞ u18 ↦ u18 ; s16)
    ∘ (→13 ◀ [])
    [→11 ◀ →3]
  typed: true
  type: 1 ⋉ (⌊1⌋1ν ⋉ (1 1ν⊸ 1 ⋉ !1↑^2 1))
  basis: coq
- id: type-0686
  command: |-
    case 1ν (from (upd (upd (upd new with d2 ↦
               (case 1ν (from (upd (upd new with d31 ↦
                          d31 ◁ (λx3 1↑ ↦
                            d2 ◀
                              (upd x3 with d20 ↦
                                 case 1ν (case 1ν (from (upd d20 with u23 ↦ u23 ; ᵛE 1∞ ())) of (s24, e25) ↦
                                    case 1ν e25 of E 1∞ u26 ↦ u26 ; s24) of E ω∞ x27 ↦
                                 ᵛ()) ;
                            ᵛInl ())) with u32 ↦
                       u32 ; ᵛE 1∞ ())) of (s33, e34) ↦
                  case 1ν e34 of E 1∞ u35 ↦ u35 ; s33)
                 (upd new with d4 ↦
                    d4 ◀ ᵛ() ;
                    upd new with d7 ↦
                      case 1ν (from (upd (upd (to ᵛ()) with d1000 ↦ d1000 ; d7 ◁ E ω∞ ◀ ᵛ()) with u1001 ↦
                           u1001 ; ᵛE 1∞ ())) of (s1002, e1003) ↦
                      case 1ν e1003 of E 1∞ u1004 ↦ u1004 ; s1002)) with d38 ↦
            case 1ν d38 of {Inl x39 ↦ x39 ; ᵛ(), Inr x40 ↦ x40}) with u45 ↦
         u45 ; ᵛE 1∞ ())) of (s46, e47) ↦
    case 1ν e47 of E 1∞ u48 ↦ u48 ; s46
  typed: false
  basis: model
- id: type-0687
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ (case 1ν [] of (s25, e26) ↦ case 1ν e26 of E 1∞ u27 ↦ u27 ; s25)
    ∘ (from [])
    ∘ (upd [] with u24 ↦ u24 ; ᵛE 1∞ ())
    ∘ op {9, 10}⟨(□9, □10) ❟ []⟩
    ∘ ([] ; →10 ◀ →5)
    ∘ (→9 ◀ [])
    ∘ (to [])
    ∘ (case 1ν [] of (s18, e19) ↦ case 1ν e19 of E 1∞ u20 ↦ u20 ; s18)
    ∘ (from [])
    ∘ (upd [] with u17 ↦ u17 ; ᵛE 1∞ ())
    ∘ op {12}⟨□12 ❟ []⟩
    ∘ ([] ◀
         (case ω∞ (from (upd (upd new with d11 ↦
                  d11 ◁ E 1↑ ◀
                    (case 1ν (from (upd (upd new with d6 ↦ d6 ◁ Inl ◀ →3) with u7 ↦ u7 ; ᵛE 1∞ ())) of (s8, e9) ↦
                     case 1ν e9 of E 1∞ u10 ↦ u10 ; s8)) with u12 ↦
               u12 ; ᵛE 1∞ ())) of (s13, e14) ↦
          case 1ν e14 of E 1∞ u15 ↦ u15 ; s13))
    [→12 ◁ Inl]
  typed: false
  basis: model
- id: type-0688
  command: |-
    upd new with d2 ↦
      (case 1ν (from (upd (upd new with d9 ↦ d9 ◁ (λx3 ω∞ ↦ d2)) with u10 ↦ u10 ; ᵛE 1∞ ())) of (s11, e12) ↦
         case 1ν e12 of E 1∞ u13 ↦ u13 ; s11)
        (case 1ν (from (upd (upd new with d4 ↦ d4 ◁ Inl ◀ ᵛ()) with u5 ↦ u5 ; ᵛE 1∞ ())) of (s6, e7) ↦
         case 1ν e7 of E 1∞ u8 ↦ u8 ; s6)
  typed: true
  type: 1 ⋉ ⌊1⌋1ν
  basis: coq
- id: type-0689
  command: |-
    (ᵛλx0 1ν ↦
         to (case 1ν (from (upd (upd new with d165 ↦
                  d165 ◁ (λx38 1ν ↦
                    x38 ;
                    upd new with d41 ↦
                      upd new with d42 ↦
                        upd new with d45 ↦
                          case 1ν (from (upd (upd new with d160 ↦
                                  case 1ν (d160 ◁ (,)) of (d158, d159) ↦
                                  d158 ◀
                                    (upd new with d46 ↦
                                       d46 ◁ (λx49 ων ↦ d45 ◀ ᵛ()) ;
                                       case 1ν (from (upd (upd new with d101 ↦
                                            case 1ν (d101 ◁ (,)) of (d99, d100) ↦
                                            d99 ◀ ᵛ() ;
                                            d100 ◀
                                            (case 1ν (from (upd (upd new with d94 ↦
                                            d94 ◁ E 1ν ◀
                                            (case 1ν (from (upd (upd new with d89 ↦
                                            case 1ν (d89 ◁ (,)) of (d87, d88) ↦
                                            d87 ◀ ᵛ() ;
                                            d88 ◀
                                            (case 1ν (from (upd (upd new with d82 ↦
                                            d82 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d77 ↦
                                            d77 ◁ Inl ◀
                                            (case 1ν (from (upd (upd new with d72 ↦
                                            d72 ◁ (λx54 ων ↦
                                            case 1ν (from (upd (upd new with d67 ↦
                                            case 1ν (d67 ◁ (,)) of (d65, d66) ↦
                                            d65 ◀
                                            (case 1ν (from (upd (upd new with d60 ↦
                                            d60 ◁ Inr ◀
                                            (case 1ν (from (upd (upd new with d55 ↦ d55 ◁ E 1↑^4 ◀ x0) with u56 ↦
                                            u56 ; ᵛE 1∞ ())) of (s57, e58) ↦
                                            case 1ν e58 of E 1∞ u59 ↦ u59 ; s57)) with u61 ↦
                                            u61 ; ᵛE 1∞ ())) of (s62, e63) ↦
                                            case 1ν e63 of E 1∞ u64 ↦ u64 ; s62) ;
                                            d66 ◀ ᵛ()) with u68 ↦
                                            u68 ; ᵛE 1∞ ())) of (s69, e70) ↦
                                            case 1ν e70 of E 1∞ u71 ↦ u71 ; s69)) with u73 ↦
                                            u73 ; ᵛE 1∞ ())) of (s74, e75) ↦
                                            case 1ν e75 of E 1∞ u76 ↦ u76 ; s74)) with u78 ↦
                                            u78 ; ᵛE 1∞ ())) of (s79, e80) ↦
                                            case 1ν e80 of E 1∞ u81 ↦ u81 ; s79)) with u83 ↦
                                            u83 ; ᵛE 1∞ ())) of (s84, e85) ↦
                                            case 1ν e85 of E 1∞ u86 ↦ u86 ; s84)) with u90 ↦
                                            u90 ; ᵛE 1∞ ())) of (s91, e92) ↦
                                            case 1ν e92 of E 1∞ u93 ↦ u93 ; s91)) with u95 ↦
                                            u95 ; ᵛE 1∞ ())) of (s96, e97) ↦
                                            case 1ν e97 of E 1∞ u98 ↦ u98 ; s96)) with u102 ↦
                                            u102 ; ᵛE 1∞ ())) of (s103, e104) ↦
                                       case 1ν e104 of E 1∞ u105 ↦ u105 ; s103) ;
                                  d159 ◀
                                    (upd new with d106 ↦
                                       d106 ◁∘
                                         (upd new with d109 ↦
                                            d109 ◀
                                            (upd new with d112 ↦
                                            d112 ◀
                                            (case 1ν (from (upd (upd new with d153 ↦
                                            d153 ◁ (λx115 ων ↦
                                            case 1ν (from (upd (upd new with d148 ↦
                                            case 1ν (d148 ◁ (,)) of (d146, d147) ↦
                                            d146 ◀
                                            (case 1ν (from (upd (upd new with d136 ↦
                                            d136 ◁ (λx116 1∞ ↦
                                            case 1ν (from (upd (upd new with d131 ↦
                                            case 1ν (d131 ◁ (,)) of (d129, d130) ↦
                                            d129 ◀ x116 ;
                                            d130 ◀
                                            (case 1ν (from (upd (upd new with d124 ↦
                                            d124 ◁ E 1↑ ◀
                                            (d42 ◁∘ (upd new with d119 ↦ d119 ◁∘ to ᵛ()) ; ᵛ())) with u125 ↦
                                            u125 ; ᵛE 1∞ ())) of (s126, e127) ↦
                                            case 1ν e127 of E 1∞ u128 ↦ u128 ; s126)) with u132 ↦
                                            u132 ; ᵛE 1∞ ())) of (s133, e134) ↦
                                            case 1ν e134 of E 1∞ u135 ↦ u135 ; s133)) with u137 ↦
                                            u137 ; ᵛE 1∞ ())) of (s138, e139) ↦
                                            case 1ν e139 of E 1∞ u140 ↦ u140 ; s138) ;
                                            d147 ◀
                                            to (case 1ν (from (upd (upd new with d141 ↦
                                            d141 ◁ E 1↑^2 ◀ d41) with u142 ↦
                                            u142 ; ᵛE 1∞ ())) of (s143, e144) ↦
                                            case 1ν e144 of E 1∞ u145 ↦ u145 ; s143)) with u149 ↦
                                            u149 ; ᵛE 1∞ ())) of (s150, e151) ↦
                                            case 1ν e151 of E 1∞ u152 ↦ u152 ; s150)) with u154 ↦
                                            u154 ; ᵛE 1∞ ())) of (s155, e156) ↦
                                            case 1ν e156 of E 1∞ u157 ↦ u157 ; s155))))) with u161 ↦
                               u161 ; ᵛE 1∞ ())) of (s162, e163) ↦
                          case 1ν e163 of E 1∞ u164 ↦ u164 ; s162)) with u166 ↦
               u166 ; ᵛE 1∞ ())) of (s167, e168) ↦
          case 1ν e168 of E 1∞ u169 ↦ u169 ; s167))
      (upd new with d22 ↦
         d22 ◁∘
           (case 1ν (case 1ν (from (upd (upd new with d3 ↦
                       (case 1ν (from (upd (upd new with d11 ↦ d11 ◁ (λx6 1↑ ↦ d3 ◁ Inl ◀ x6 ; ᵛ())) with u12 ↦
                               u12 ; ᵛE 1∞ ())) of (s13, e14) ↦
                          case 1ν e14 of E 1∞ u15 ↦ u15 ; s13)
                         new) with u18 ↦
                    u18 ; ᵛE 1∞ ())) of (s19, e20) ↦
               case 1ν e20 of E 1∞ u21 ↦ u21 ; s19) of {
              Inl x25 ↦ upd new with d27 ↦ d27 ◁ (λx30 1ν ↦ upd x25 with d33 ↦ d33 ◀ (x30 ; ᵛ())),
              Inr x26 ↦ x26}))
  typed: true
  type: |-
    (1 1ν⊸
       1 ⋉
         (1 ⋉
           (1 ⋉
             (((1 ων⊸ 1) ⋉ (1 ⊗ !1ν (1 ⊗ (((1 ων⊸ (1 ⊕ !1↑^4 ((1 1ν⊸ 1 ⋉ 1) ⋉ 1)) ⊗ 1) ⊕ 1) ⊕ 1)))) ⊗
               (((1 ων⊸ (1 1∞⊸ 1 ⊗ !1↑ 1) ⊗ (!1↑^2 ⌊1⌋1ν ⋉ 1)) ⋉ 1) ⋉ 1))))) ⋉
      1
  basis: coq
- id: type-0690
  command: |-
    []
    ∘ (upd [] with d54 ↦ case 1ν d54 of E 1ν x55 ↦ x55)
    ∘ op {13}⟨({15}⟨□15 ❟ →15⟩, □13) ❟ []⟩
    ∘ (case 1ν [] of (s49, e50) ↦ case 1ν e50 of E 1∞ u51 ↦ u51 ; s49)
    ∘ (from [])
    ∘ (upd [] with u48 ↦ u48 ; ᵛE 1∞ ())
    ∘ op {17}⟨E 1ν □17 ❟ []⟩
    ∘ (→17 ◀ [])
    ∘ (→13 ◁∘ [])
    [{19}⟨□19 ❟ →19⟩]
  typed: true
  type: ((1 ⋉ ⌊1⌋1ν) ⊗ 1) ⋉ ⌊1⌋1ν
  basis: coq
- id: type-0691
  command: |-
    []
    ∘ ([] ; upd (upd (upd new with d1224 ↦ d1224 ◁∘ new) with d1229 ↦ d1229) with d1232 ↦ d1232 ◀ ᵛ())
    ∘ (case 1ν [] of (s1217, e1218) ↦ case 1ν e1218 of E 1∞ u1219 ↦ u1219 ; s1217)
    ∘ (from [])
    ∘ (upd [] with u1216 ↦ u1216 ; ᵛE 1∞ ())
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ ((case 1ν (from (upd (upd new with d1209 ↦
                  d1209 ◁ (λx1156 1ν ↦
                    x1156 ;
                    case 1ν (case 1ν (from (upd (upd new with d1187 ↦
                               d1187 ◁∘ (upd new with d1190 ↦ d1190 ◁ Inl ◀ →3) ; ᵛ()) with u1201 ↦
                            u1201 ; ᵛE 1∞ ())) of (s1202, e1203) ↦
                       case 1ν e1203 of E 1∞ u1204 ↦ u1204 ; s1202) of {
                      Inl x1205 ↦ x1205 ◀ ᵛ(),
                      Inr x1206 ↦ x1206})) with u1210 ↦
               u1210 ; ᵛE 1∞ ())) of (s1211, e1212) ↦
          case 1ν e1212 of E 1∞ u1213 ↦ u1213 ; s1211)
         [])
    ∘ (case 1ν [] of {Inl x1183 ↦ x1183, Inr x1184 ↦ x1184})
    ∘ (case 1ν [] of (s1180, e1181) ↦ case 1ν e1181 of E 1∞ u1182 ↦ u1182 ; s1180)
    ∘ (from [])
    ∘ (upd [] with u1179 ↦ u1179 ; ᵛE 1∞ ())
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ ([] (ᵛInr (Inr ())))
    ∘ (case 1ν [] of (s1174, e1175) ↦ case 1ν e1175 of E 1∞ u1176 ↦ u1176 ; s1174)
    ∘ (from [])
    ∘ (upd [] with u1173 ↦ u1173 ; ᵛE 1∞ ())
    ∘ (upd [] with d1172 ↦
         d1172 ◁ (λx1162 ω↑ ↦
           (case 1ν (from (upd (upd (to ᵛ()) with d1000 ↦ d1000 ; →5 ◁ Inr ◁ ()) with u1001 ↦
                 u1001 ; ᵛE 1∞ ())) of (s1002, e1003) ↦
            case 1ν e1003 of E 1∞ u1004 ↦ u1004 ; s1002) ;
           ᵛ()))
    [new]
  typed: false
  basis: model
- id: type-0692
  command: |-
    (ᵛλx2505 1ν ↦
         (case 1ν (from (upd (upd new with d2568 ↦
                    d2568 ◁ (λx2533 1ν ↦
                      x2533 ;
                      (case 1ν (from (upd (upd new with d2549 ↦ d2549 ◀ ᵛ() ; d2549 ◀ ᵛ() ; ᵛ()) with u2562 ↦
                            u2562 ; ᵛE 1∞ ())) of (s2563, e2564) ↦
                       case 1ν e2564 of E 1∞ u2565 ↦ u2565 ; s2563) ;
                      case 1ν (from (upd x2505 with u2556 ↦ u2556 ; ᵛE 1∞ ())) of (s2557, e2558) ↦
                      case 1ν e2558 of E 1∞ u2559 ↦ u2559 ; s2557)) with u2569 ↦
                 u2569 ; ᵛE 1∞ ())) of (s2570, e2571) ↦
            case 1ν e2571 of E 1∞ u2572 ↦ u2572 ; s2570)
           (case 1ν (from (upd (upd new with d2536 ↦ d2536 ◁∘ to ᵛ()) with u2541 ↦ u2541 ; ᵛE 1∞ ())) of (s2542, e2543) ↦
            case 1ν e2543 of E 1∞ u2544 ↦ u2544 ; s2542))
      (upd new with d2527 ↦
         d2527 ◀
           (upd (case 1ν (from (upd (upd new with d2508 ↦
                       (case 1ν (from (upd (upd new with d2516 ↦
                                  d2516 ◁ (λx2514 ω↑ ↦ d2508 ◀ (upd new with d2513 ↦ d2513))) with u2517 ↦
                               u2517 ; ᵛE 1∞ ())) of (s2518, e2519) ↦
                          case 1ν e2519 of E 1∞ u2520 ↦ u2520 ; s2518)
                         (upd new with d2515 ↦ d2515)) with u2523 ↦
                    u2523 ; ᵛE 1∞ ())) of (s2524, e2525) ↦
               case 1ν e2525 of E 1∞ u2526 ↦ u2526 ; s2524) with d2532 ↦
              d2532))
  typed: false
  basis: model
- id: type-0693
  command: |-
    []
    ∘ (case 1ν [] of (s81, e82) ↦ case 1ν e82 of E 1∞ u83 ↦ u83 ; s81)
    ∘ (from [])
    ∘ (upd [] with u80 ↦ u80 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inr □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of E 1ν x77 ↦ x77)
    ∘ (case 1ν [] of (s74, e75) ↦ case 1ν e75 of E 1∞ u76 ↦ u76 ; s74)
    ∘ (from [])
    ∘ (upd [] with u73 ↦ u73 ; ᵛE 1∞ ())
    ∘ op {11, 12}⟨E 1ν (□11, □12) ❟ []⟩
    ∘ (case 1ν [] of {Inl x58 ↦ →11 ◀ ᵛ() ; x58 ; ᵛ(), Inr x59 ↦ →11 ◀ ᵛ() ; x59})
    ∘ (case 1ν [] of (s53, e54) ↦ case 1ν e54 of E 1∞ u55 ↦ u55 ; s53)
    ∘ (from [])
    ∘ (upd [] with u52 ↦ u52 ; ᵛE 1∞ ())
    ∘ op {14}⟨□14 ❟ []⟩
    ∘ (→14 ◁∘ [])
    ∘ op {16}⟨□16 ❟ []⟩
    [→16 ◀
        (case 1ν (from (upd (upd new with d43 ↦ d43 ◁ Inr ◀ (→12 ◀ ᵛ() ; ᵛ())) with u44 ↦
              u44 ; ᵛE 1∞ ())) of (s45, e46) ↦
         case 1ν e46 of E 1∞ u47 ↦ u47 ; s45)]
  typed: true
  type: 1 ⊕ (1 ⊗ 1)
  basis: coq
- id: type-0694
  command: |-
    []
    ∘ ((ᵛλx29 1ν ↦ x29) [])
    ∘ (to [])
    ∘ (case 1ν [] of E 1ν x36 ↦ x36)
    ∘ (case 1ν [] of (s33, e34) ↦ case 1ν e34 of E 1∞ u35 ↦ u35 ; s33)
    ∘ (from [])
    ∘ (upd [] with u32 ↦ u32 ; ᵛE 1∞ ())
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (→3 ◀ [])
    ∘ (case 1ν [] of (s26, e27) ↦ case 1ν e27 of E 1∞ u28 ↦ u28 ; s26)
    ∘ (from [])
    ∘ (upd [] with u25 ↦ u25 ; ᵛE 1∞ ())
    ∘ op {7}⟨E 1ν □7 ❟ []⟩
    ∘ (→7 ◀ [])
    [(ᵛλx5 ω∞ ↦
           case 1ν (from (upd (upd new with d19 ↦ d19 ◁ (λx12 ω↑ ↦ upd x5 with d18 ↦ ᵛ())) with u20 ↦
                u20 ; ᵛE 1∞ ())) of (s21, e22) ↦
           case 1ν e22 of E 1∞ u23 ↦ u23 ; s21)
        (upd (upd new with d8 ↦ d8) with d11 ↦ d11)]
  typed: false
  basis: model
- id: type-0695
  command: upd new with d2 ↦ d2 ◁∘ (upd new with d5 ↦ d5) ◁ E 1∞
  typed: true
  type: '!1∞ 1 ⋉ ⌊1⌋1∞'
  basis: coq
- id: type-0696
  command: |-
    []
    ∘ (case 1ν [] of (s127, e128) ↦ case 1ν e128 of E 1∞ u129 ↦ u129 ; s127)
    ∘ (from [])
    ∘ (upd [] with u126 ↦ u126 ; ᵛE 1∞ ())
    ∘ op {5, 6}⟨(□5, □6) ❟ []⟩
    ∘ ([] ;
       →6 ◀
         (ᵛλx29 1ν ↦
              (case 1ν (from (upd (upd x29 with d109 ↦ d109 ◁∘ (upd new with d112 ↦ d112) ◀ ᵛ()) with u117 ↦
                    u117 ; ᵛE 1∞ ())) of (s118, e119) ↦
               case 1ν e119 of E 1∞ u120 ↦ u120 ; s118) ;
              ᵛ())
           ((case 1ν (from (upd (upd new with d32 ↦
                     (case 1ν (from (upd (upd new with d35 ↦ d35 ◀ d32 ; ᵛ()) with u92 ↦ u92 ; ᵛE 1∞ ())) of (s93, e94) ↦
                      case 1ν e94 of E 1∞ u95 ↦ u95 ; s93) ◀
                       ᵛ()) with u100 ↦
                  u100 ; ᵛE 1∞ ())) of (s101, e102) ↦
             case 1ν e102 of E 1∞ u103 ↦ u103 ; s101) ;
            upd new with d106 ↦ d106))
    ∘ (→5 ◀ [])
    ∘ (to [])
    ∘ (case 1ν [] of (s26, e27) ↦ case 1ν e27 of E 1∞ u28 ↦ u28 ; s26)
    ∘ (from [])
    ∘ (upd [] with u25 ↦ u25 ; ᵛE 1∞ ())
    ∘ op {10}⟨E 1ν □10 ❟ []⟩
    ∘ (→10 ◀ [])
    ∘ ([] ; ᵛ())
    ∘ (case 1ν [] of (s19, e20) ↦ case 1ν e20 of E 1∞ u21 ↦ u21 ; s19)
    ∘ (from [])
    ∘ (upd [] with u18 ↦ u18 ; ᵛE 1∞ ())
    ∘ op {12}⟨□12 ❟ []⟩
    ∘ ((ᵛλx13 1ν ↦ x13 ; ᵛ()) [])
    ∘ (→12 ◁∘ [])
    ∘ op {}⟨() ❟ []⟩
    [ᵛ()]
  typed: true
  type: (!1ν 1 ⋉ 1) ⊗ 1
  basis: coq
- id: type-0697
  command: |-
    []
    ∘ (case 1ν [] of (x110, x111) ↦
       x110 ;
       x111 ;
       case ω↑ (from (upd (upd new with d116 ↦ d116 ◁ E 1↑ ◀ ᵛ()) with u117 ↦ u117 ; ᵛE 1∞ ())) of (s118, e119) ↦
       case 1ν e119 of E 1∞ u120 ↦ u120 ; s118)
    ∘ (case 1ν [] of (s107, e108) ↦ case 1ν e108 of E 1∞ u109 ↦ u109 ; s107)
    ∘ (from [])
    ∘ (upd [] with u106 ↦ u106 ; ᵛE 1∞ ())
    ∘ op {54, 55}⟨(□54, □55) ❟ []⟩
    ∘ (case 1ν [] of (x94, x95) ↦ x95 ◁ () ; x94 ◀ ᵛ())
    ∘ (case 1ν [] of (s91, e92) ↦ case 1ν e92 of E 1∞ u93 ↦ u93 ; s91)
    ∘ (from [])
    ∘ (upd [] with u90 ↦ u90 ; ᵛE 1∞ ())
    ∘ (upd [] with d83 ↦ case 1ν d83 of {Inl x84 ↦ x84, Inr x85 ↦ x85 ; ᵛ()})
    ∘ (upd [] with d70 ↦ d70)
    ∘ (upd [] with d61 ↦
         case 1ν (from (upd d61 with u64 ↦ u64 ; ᵛE 1∞ ())) of (s65, e66) ↦
         case 1ν e66 of E 1∞ u67 ↦ u67 ; s65)
    ∘ (upd [] with d58 ↦ d58)
    ∘ (upd [] with d55 ↦ d55)
    ∘ (upd [] with d52 ↦ d52)
    ∘ op {}⟨(→54, →55) ❟ []⟩
    ∘ op {57}⟨□57 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ ([] ◀ (ᵛ() ; ᵛ() ; ᵛ()))
    [→57 ◁ Inl]
  typed: false
  basis: model
- id: type-0698
  command: |-
    []
    ∘ (upd [] with d68 ↦
         case 1ν d68 of (x69, x70) ↦ case 1ν (x70 (ᵛE 1ν ())) of (x115, x116) ↦ x69 ; x115 ; x116)
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s63, e64) ↦ case 1ν e64 of E 1∞ u65 ↦ u65 ; s63)
    ∘ (from [])
    ∘ (upd [] with u62 ↦ u62 ; ᵛE 1∞ ())
    ∘ op {8}⟨((), □8) ❟ []⟩
    ∘ (→8 ◀ [])
    ∘ (case 1ν [] of (s56, e57) ↦ case 1ν e57 of E 1∞ u58 ↦ u58 ; s56)
    ∘ (from [])
    ∘ (upd [] with u55 ↦ u55 ; ᵛE 1∞ ())
    ∘ (upd [] with d49 ↦ d49 ◁ (λx52 ω↑ ↦ ᵛ((), ())))
    ∘ op {10}⟨□10 ❟ []⟩
    ∘ (case 1ν [] of E 1ν x45 ↦ x45)
    ∘ ([] ◁∘
         (upd new with d39 ↦
            case 1ν (from (upd (upd new with d40 ↦ d40 ◁ E 1ν ◀ d39) with u41 ↦ u41 ; ᵛE 1∞ ())) of (s42, e43) ↦
            case 1ν e43 of E 1∞ u44 ↦ u44 ; s42))
    ∘ (→10 ◁∘ [])
    ∘ (case 1∞ [] of (x15, x16) ↦ x16 ◀ ᵛ() ; x15 ◁∘ (ᵛ() ; upd new with d21 ↦ d21) ◀ ᵛ() ; new)
    [→3 ◁ Inr ◁ (,)]
  typed: false
  basis: model
- id: type-0699
  command: |-
    []
    ∘ (case 1ν [] of (s56, e57) ↦ case 1ν e57 of E 1∞ u58 ↦ u58 ; s56)
    ∘ (from [])
    ∘ (upd [] with u55 ↦ u55 ; ᵛE 1∞ ())
    ∘ op {6}⟨({8}⟨□8 ❟ →8⟩, □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ (case 1ν [] of (s49, e50) ↦ case 1ν e50 of E 1∞ u51 ↦ u51 ; s49)
    ∘ (from [])
    ∘ (upd [] with u48 ↦ u48 ; ᵛE 1∞ ())
    ∘ op {10, 11}⟨(□10, □11) ❟ []⟩
    ∘ ([] ;
       →11 ◀
         (upd new with d28 ↦
            d28 ◁∘
              (upd new with d31 ↦
                 d31 ◀
                   (case 1ν (from (upd (upd new with d40 ↦
                            d40 ◁ (λx34 ω∞ ↦
                              case 1ν (from (upd (upd new with d35 ↦
                                      d35 ◁ E 1↑ ◀ {}⟨{5}⟨Inr □5 ❟ →5⟩ ❟ ()⟩) with u36 ↦
                                   u36 ; ᵛE 1∞ ())) of (s37, e38) ↦
                              case 1ν e38 of E 1∞ u39 ↦ u39 ; s37)) with u41 ↦
                         u41 ; ᵛE 1∞ ())) of (s42, e43) ↦
                    case 1ν e43 of E 1∞ u44 ↦ u44 ; s42))))
    ∘ (→10 ◀ [])
    ∘ (case 1ν [] of (s25, e26) ↦ case 1ν e26 of E 1∞ u27 ↦ u27 ; s25)
    ∘ (from [])
    ∘ (upd [] with u24 ↦ u24 ; ᵛE 1∞ ())
    ∘ op {15}⟨E 1↑ □15 ❟ []⟩
    ∘ (→15 ◀ [])
    [upd {3}⟨□3 ❟ →3⟩ with d22 ↦ d22]
  typed: true
  type: (1 ⋉ ⌊1⌋1ν) ⊗ (!1↑ (1 ⋉ ⌊1⌋1ν) ⊗ ((1 ω∞⊸ !1↑ (((1 ⊕ 1) ⋉ ⌊1⌋1ν) ⋉ 1)) ⋉ 1))
  basis: coq
- id: type-0700
  command: |-
    []
    ∘ (upd [] with d15 ↦ case 1ν d15 of E 1ν x16 ↦ x16)
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (→3 ◁∘ [])
    ∘ op {5}⟨□5 ❟ []⟩
    [case 1ν (ᵛE 1∞ ()) of E 1∞ u12 ↦ u12 ; ᵛE 1ν →5]
  typed: true
  type: 1 ⋉ ⌊1⌋1ν
  basis: coq
- id: type-0701
  command: |-
    []
    ∘ (case 1ν [] of (s1332, e1333) ↦ case ω∞ e1333 of E 1∞ u1334 ↦ u1334 ; s1332)
    ∘ (from [])
    ∘ (upd [] with u1331 ↦ u1331 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inr □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s1327, e1328) ↦ case 1ν e1328 of E 1∞ u1329 ↦ u1329 ; s1327)
    ∘ (from [])
    ∘ (upd [] with u1326 ↦ u1326 ; ᵛE 1∞ ())
    ∘ op {9}⟨E 1ν □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ op {11}⟨□11 ❟ []⟩
    ∘ (→11 ◀ [])
    ∘ (upd [] with d1314 ↦
         case 1ν (from (upd (upd new with d1315 ↦ d1315 ◁ Inr ◀ d1314) with u1316 ↦ u1316 ; ᵛE 1∞ ())) of (s1317, e1318) ↦
         case 1ν e1318 of E 1∞ u1319 ↦ u1319 ; s1317)
    ∘ op {34}⟨((), □34) ❟ []⟩
    ∘ (case 1ν [] of (s1309, e1310) ↦ case 1ν e1310 of E 1∞ u1311 ↦ u1311 ; s1309)
    ∘ (from [])
    ∘ (upd [] with u1308 ↦ u1308 ; ᵛE 1∞ ())
    ∘ op {39}⟨((), □39) ❟ []⟩
    ∘ (→39 ◀ [])
    ∘ ([] ; →34)
    ∘ (case 1ν [] of (s1300, e1301) ↦ case 1ν e1301 of E 1∞ u1302 ↦ u1302 ; s1300)
    ∘ (from [])
    ∘ (upd [] with u1299 ↦ u1299 ; ᵛE 1∞ ())
    ∘ (upd [] with d1266 ↦
         (case 1ν (from (upd d1266 with u1280 ↦ u1280 ; ᵛE 1∞ ())) of (s1281, e1282) ↦
          case 1ν e1282 of E 1∞ u1283 ↦ u1283 ; s1281) ◀
           ᵛ())
    ∘ op {41}⟨□41 ❟ []⟩
    [(ᵛλx1231 ων ↦
           upd x1231 with d1250 ↦
             d1250 ◀
               (case 1ν (from (upd (upd x1231 with d1243 ↦ d1243 ◀ →41 ; ᵛ()) with u1255 ↦
                     u1255 ; ᵛE 1∞ ())) of (s1256, e1257) ↦
                case 1ν e1257 of E 1∞ u1258 ↦ u1258 ; s1256))
        {43}⟨□43 ❟ →43⟩]
  typed: false
  basis: model
- id: type-0702
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ (case 1ν [] of (s25, e26) ↦ case 1ν e26 of E 1∞ u27 ↦ u27 ; s25)
    ∘ (from [])
    ∘ (upd [] with u24 ↦ u24 ; ᵛE 1∞ ())
    ∘ op {9, 10}⟨(□9, □10) ❟ []⟩
    ∘ ([] ; →10 ◀ →9)
    ∘ (→9 ◀ [])
    ∘ (to [])
    ∘ (case 1ν [] of (s18, e19) ↦ case 1ν e19 of E 1∞ u20 ↦ u20 ; s18)
    ∘ (from [])
    ∘ (upd [] with u17 ↦ u17 ; ᵛE 1∞ ())
    ∘ op {12}⟨□12 ❟ []⟩
    ∘ ([] ◀
         (case 1ν (from (upd (upd new with d11 ↦
                  d11 ◁ E 1↑ ◀
                    (case 1ν (from (upd (upd new with d6 ↦ d6 ◁ Inl ◀ →3) with u7 ↦ u7 ; ᵛE 1∞ ())) of (s8, e9) ↦
                     case 1ν e9 of E 1∞ u10 ↦ u10 ; s8)) with u12 ↦
               u12 ; ᵛE 1∞ ())) of (s13, e14) ↦
          case 1ν e14 of E 1∞ u15 ↦ u15 ; s13))
    [→12 ◁ Inl]
  typed: false
  basis: model
- id: type-0703
  command: |-
    []
    ∘ (case ω↑ [] of (s88, e89) ↦ case 1ν e89 of E 1∞ u90 ↦ u90 ; s88)
    ∘ (from [])
    ∘ (upd [] with u87 ↦ u87 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inr □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ ([] ;
       (ᵛλx69 ων ↦
            upd x69 with d80 ↦
              case 1ν (from (upd (upd new with d81 ↦ d81 ◁ E 1ν ◀ d80) with u82 ↦ u82 ; ᵛE 1∞ ())) of (s83, e84) ↦
              case 1ν e84 of E 1∞ u85 ↦ u85 ; s83)
         (upd new with d77 ↦ d77))
    ∘ (case 1ν [] of (s64, e65) ↦ case 1ν e65 of E 1∞ u66 ↦ u66 ; s64)
    ∘ (from [])
    ∘ (upd [] with u63 ↦ u63 ; ᵛE 1∞ ())
    ∘ (case 1ν [] of (s58, e59) ↦ case 1ν e59 of E 1∞ u60 ↦ u60 ; s58)
    ∘ (from [])
    ∘ (upd [] with u57 ↦ u57 ; ᵛE 1∞ ())
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ (case 1ν [] of (s47, e48) ↦ case 1ν e48 of E 1∞ u49 ↦ u49 ; s47)
    ∘ (from [])
    ∘ (upd [] with u46 ↦ u46 ; ᵛE 1∞ ())
    ∘ op {19}⟨□19 ❟ []⟩
    [case 1ν (ᵛE 1ν →19) of E 1ν x38 ↦ x38 ◀ (→7 ◀ (upd new with d32 ↦ d32 ◀ ᵛ())) ; ᵛ()]
  typed: false
  basis: model
- id: type-0704
  command: |-
    []
    ∘ (upd [] with d1497 ↦ d1497)
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s1492, e1493) ↦ case 1ν e1493 of E 1∞ u1494 ↦ u1494 ; s1492)
    ∘ (from [])
    ∘ (upd [] with u1491 ↦ u1491 ; ᵛE 1∞ ())
    ∘ op {7}⟨E 1ν □7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ ([] ; ᵛ())
    ∘ (→3 ◀ [])
    ∘ (case 1ν [] of (s1485, e1486) ↦ case 1ν e1486 of E 1∞ u1487 ↦ u1487 ; s1485)
    ∘ (from [])
    ∘ (upd [] with u1484 ↦ u1484 ; ᵛE 1∞ ())
    ∘ op {11}⟨E 1ν □11 ❟ []⟩
    ∘ (→11 ◀ [])
    ∘ op {13}⟨□13 ❟ []⟩
    ∘ (→13 ◁∘ [])
    [(ᵛλx1427 ω∞ ↦
           upd new with d1453 ↦
             d1453 ◀
               (case 1ν (from (upd x1427 with u1449 ↦ u1449 ; ᵛE 1∞ ())) of (s1450, e1451) ↦
                case 1ν e1451 of E ω∞ u1452 ↦ u1452 ; s1450) ;
             ᵛ())
        (upd (upd (upd new with d1430 ↦ d1430 ◁ (,)) with d1435 ↦ d1435) with d1438 ↦
           case 1ν d1438 of (x1439, x1440) ↦ x1439 ◀ ᵛ() ; x1440 ◀ ᵛ())]
  typed: false
  basis: stuck
- id: type-0705
  command: |-
    (ᵛλx0 ων ↦
         case 1ν (from (upd (upd new with d151 ↦
                 d151 ◁ E 1ν ◀
                   (upd (case 1ν (from (upd x0 with u22 ↦ u22 ; ᵛE 1∞ ())) of (s23, e24) ↦
                       case 1ν e24 of E 1∞ u25 ↦ u25 ; s23) with d45 ↦
                      case 1ν (from (upd (upd new with d146 ↦
                              case 1ν (d146 ◁ (,)) of (d144, d145) ↦
                              d144 ◀ (d45 ◁∘ new) ;
                              d145 ◀
                                (case 1ν (from (upd (upd new with d139 ↦
                                         case 1ν (d139 ◁ (,)) of (d137, d138) ↦
                                         d137 ◀
                                           (case 1ν (from (upd (upd new with d56 ↦
                                            d56 ◁ E 1ν ◀
                                            (case 1ν (from (upd (upd new with d51 ↦
                                            d51 ◁ E 1↑ ◀
                                            (case 1ν (from (upd x0 with u33 ↦ u33 ; ᵛE 1∞ ())) of (s34, e35) ↦
                                            case 1ν e35 of E 1∞ u36 ↦ u36 ; s34)) with u52 ↦
                                            u52 ; ᵛE 1∞ ())) of (s53, e54) ↦
                                            case 1ν e54 of E 1∞ u55 ↦ u55 ; s53)) with u57 ↦
                                            u57 ; ᵛE 1∞ ())) of (s58, e59) ↦
                                            case 1ν e59 of E 1∞ u60 ↦ u60 ; s58) ;
                                         d138 ◀
                                           (upd new with d61 ↦
                                            d61 ◁∘
                                            (upd new with d64 ↦
                                            d64 ◀
                                            (case 1ν (from (upd (upd new with d130 ↦
                                            d130 ◁ (λx67 1ν ↦
                                            x67 ;
                                            case 1ν (from (upd (upd new with d125 ↦
                                            d125 ◁ (λx70 1ν ↦
                                            case 1ν (from (upd (upd new with d120 ↦
                                            case 1ν (d120 ◁ (,)) of (d118, d119) ↦
                                            d118 ◀
                                            (case 1ν (from (upd (upd new with d113 ↦
                                            d113 ◁ (λx71 1↑ ↦
                                            x70 ;
                                            to (case 1ν (from (upd (upd new with d108 ↦
                                            case 1ν (d108 ◁ (,)) of (d106, d107) ↦
                                            d106 ◀
                                            (case 1ν (from (upd (upd new with d96 ↦
                                            d96 ◁ (λx74 1ν ↦
                                            case 1ν (from (upd (upd new with d91 ↦
                                            case 1ν (d91 ◁ (,)) of (d89, d90) ↦
                                            d89 ◀
                                            (x74 ;
                                            case 1ν (from (upd (upd new with d84 ↦
                                            case 1ν (d84 ◁ (,)) of (d82, d83) ↦
                                            d82 ◀ ᵛ() ;
                                            d83 ◀
                                            (case 1ν (from (upd (upd new with d77 ↦
                                            d77 ◁ E 1↑ ◀
                                            (case 1ν (from (upd (upd new with d28 ↦
                                            d28 ◀
                                            (case 1ν (from (upd x0 with u16 ↦ u16 ; ᵛE 1∞ ())) of (s17, e18) ↦
                                            case 1ν e18 of E 1∞ u19 ↦ u19 ; s17)) with u39 ↦
                                            u39 ; ᵛE 1∞ ())) of (s40, e41) ↦
                                            case 1ν e41 of E 1∞ u42 ↦ u42 ; s40)) with u78 ↦
                                            u78 ; ᵛE 1∞ ())) of (s79, e80) ↦
                                            case 1ν e80 of E 1∞ u81 ↦ u81 ; s79)) with u85 ↦
                                            u85 ; ᵛE 1∞ ())) of (s86, e87) ↦
                                            case 1ν e87 of E 1∞ u88 ↦ u88 ; s86) ;
                                            d90 ◀ ᵛ()) with u92 ↦
                                            u92 ; ᵛE 1∞ ())) of (s93, e94) ↦
                                            case 1ν e94 of E 1∞ u95 ↦ u95 ; s93)) with u97 ↦
                                            u97 ; ᵛE 1∞ ())) of (s98, e99) ↦
                                            case 1ν e99 of E 1∞ u100 ↦ u100 ; s98) ;
                                            d107 ◀
                                            (case 1ν (from (upd (upd new with d101 ↦ d101 ◁ E 1↑ ◀ x71) with u102 ↦
                                            u102 ; ᵛE 1∞ ())) of (s103, e104) ↦
                                            case 1ν e104 of E 1∞ u105 ↦ u105 ; s103)) with u109 ↦
                                            u109 ; ᵛE 1∞ ())) of (s110, e111) ↦
                                            case 1ν e111 of E 1∞ u112 ↦ u112 ; s110))) with u114 ↦
                                            u114 ; ᵛE 1∞ ())) of (s115, e116) ↦
                                            case 1ν e116 of E 1∞ u117 ↦ u117 ; s115) ;
                                            d119 ◀ ᵛ()) with u121 ↦
                                            u121 ; ᵛE 1∞ ())) of (s122, e123) ↦
                                            case 1ν e123 of E 1∞ u124 ↦ u124 ; s122)) with u126 ↦
                                            u126 ; ᵛE 1∞ ())) of (s127, e128) ↦
                                            case 1ν e128 of E 1∞ u129 ↦ u129 ; s127)) with u131 ↦
                                            u131 ; ᵛE 1∞ ())) of (s132, e133) ↦
                                            case 1ν e133 of E 1∞ u134 ↦ u134 ; s132)) ;
                                            ᵛ())) with u140 ↦
                                      u140 ; ᵛE 1∞ ())) of (s141, e142) ↦
                                 case 1ν e142 of E 1∞ u143 ↦ u143 ; s141)) with u147 ↦
                           u147 ; ᵛE 1∞ ())) of (s148, e149) ↦
                      case 1ν e149 of E 1∞ u150 ↦ u150 ; s148)) with u152 ↦
              u152 ; ᵛE 1∞ ())) of (s153, e154) ↦
         case 1ν e154 of E 1∞ u155 ↦ u155 ; s153)
      ((ᵛλx1 ω∞ ↦
           to ((case 1ν (from (upd (upd new with d9 ↦ d9 ◁ (λx8 ω↑ ↦ x1)) with u10 ↦ u10 ; ᵛE 1∞ ())) of (s11, e12) ↦
              case 1ν e12 of E 1∞ u13 ↦ u13 ; s11)
             x1))
        (upd new with d4 ↦ d4 ◁∘ (upd new with d7 ↦ d7)))
  typed: true
  type: |-
    !1ν (1 ⋉
      (⌊1⌋1ν ⊗
        (!1ν !1↑ (1 ⋉ ⌊1⌋1ν) ⊗
          ((1 1ν⊸ 1 1ν⊸ (1 1↑⊸ ((1 1ν⊸ (1 ⊗ !1↑ (1 ⋉ ⌊1⌋1ν)) ⊗ 1) ⊗ !1↑ 1) ⋉ 1) ⊗ 1) ⋉ 1))))
  basis: coq
- id: type-0706
  command: |-
    []
    ∘ (case 1ν [] of (s102, e103) ↦ case 1ν e103 of E 1∞ u104 ↦ (u104 ◁ () ; ᵛ()) ; s102)
    ∘ (from [])
    ∘ (upd [] with u101 ↦ u101 ; ᵛE 1∞ ())
    ∘ op {6}⟨(E 1↑ {}⟨() ❟ ()⟩, □6) ❟ []⟩
    ∘ (→6 ◀ [])
    ∘ ((case 1ν (from (upd (upd new with d93 ↦ d93 ◁ (λx72 1ν ↦ x72)) with u94 ↦ u94 ; ᵛE 1∞ ())) of (s95, e96) ↦
          case 1ν e96 of E 1∞ u97 ↦ u97 ; s95)
         [])
    ∘ op {}⟨ᵛλx81 ω∞ ↦ ᵛ() ❟ []⟩
    ∘ op {10}⟨□10 ❟ []⟩
    ∘ (case 1ν [] of (s90, e91) ↦ case 1ν e91 of E 1∞ u92 ↦ u92 ; s90)
    ∘ (from [])
    ∘ (upd [] with u89 ↦ u89 ; ᵛE 1∞ ())
    ∘ op {15}⟨((), □15) ❟ []⟩
    ∘ (→15 ◀ [])
    ∘ ([] ◀ ᵛ())
    ∘ (→10 ◁∘ [])
    [{1}⟨□1 ❟ →1⟩]
  typed: false
  basis: stuck
- id: type-0707
  command: |-
    []
    ∘ (case 1ν [] of (s69, e70) ↦ case 1ν e70 of E 1∞ u71 ↦ u71 ; s69)
    ∘ (from [])
    ∘ (upd [] with u68 ↦ u68 ; ᵛE 1∞ ())
    ∘ op {}⟨{33, 34}⟨(□33, □34) ❟ (→33, →34)⟩ ❟ []⟩
    ∘ ((ᵛλx29 1ν ↦
            case 1ν (case 1ν (from (upd (upd x29 with d45 ↦ d45 ◁ Inl ◀ ᵛ()) with u58 ↦ u58 ; ᵛE 1∞ ())) of (s59, e60) ↦
               case 1ν e60 of E 1∞ u61 ↦ u61 ; s59) of {
              Inl x62 ↦ x62 ; ᵛ(),
              Inr x63 ↦ x63})
         [])
    [{3}⟨□3 ❟ →3⟩]
  typed: true
  type: (1 ⊗ 1) ⋉ (⌊1⌋1ν ⊗ ⌊1⌋1ν)
  basis: coq
- id: type-0708
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s7, e8) ↦ case 1ν e8 of E 1∞ u9 ↦ u9 ; s7)
    ∘ (from [])
    ∘ (upd [] with u6 ↦ u6 ; ᵛE 1∞ ())
    ∘ op {7}⟨E 1ν □7 ❟ []⟩
    ∘ ([] ◀ (→3 ◁ E 1ν))
    [→7]
  typed: true
  type: '!1ν 1 ⋉ !1ν ⌊1⌋1ν'
  basis: coq
- id: type-0709
  command: |-
    (ᵛλx0 1∞ ↦
         case 1ν (from (upd x0 with u35 ↦ u35 ; ᵛE 1∞ ())) of (s36, e37) ↦
         case 1ν e37 of E 1∞ u38 ↦ u38 ; s36)
      (upd new with d1 ↦
         case 1ν (d1 ◁ (,)) of (x4, x5) ↦
         x4 ◀
           (case 1ν (from (upd (upd new with d12 ↦ d12 ◁ (λx15 1ν ↦ x15)) with u18 ↦ u18 ; ᵛE 1∞ ())) of (s19, e20) ↦
            case 1ν e20 of E 1∞ u21 ↦ u21 ; s19) ;
         x5 ◁ E 1ν ◁ Inr ◁ E 1ν ◁ (λx30 1∞ ↦ x30) ; ᵛ())
  typed: true
  type: (1 1ν⊸ 1) ⊗ !1ν (1 ⊕ !1ν (1 1∞⊸ 1))
  basis: coq
- id: type-0710
  command: |-
    []
    ∘ ((ᵛλx2505 1ν ↦
            (case 1ν (from (upd (upd new with d2568 ↦
                       d2568 ◁ (λx2533 1ν ↦
                         x2533 ;
                         (case 1ν (from (upd (upd new with d2549 ↦ d2549 ◀ ᵛ() ; ᵛ()) with u2562 ↦
                               u2562 ; ᵛE 1∞ ())) of (s2563, e2564) ↦
                          case 1ν e2564 of E 1∞ u2565 ↦ u2565 ; s2563) ;
                         case 1ν (from (upd x2505 with u2556 ↦ ᵛE 1∞ ())) of (s2557, e2558) ↦
                         case 1ν e2558 of E 1∞ u2559 ↦ u2559 ; s2557)) with u2569 ↦
                    u2569 ; ᵛE 1∞ ())) of (s2570, e2571) ↦
               case 1ν e2571 of E 1∞ u2572 ↦ u2572 ; s2570)
              (case 1ν (from (upd (upd new with d2536 ↦ d2536 ◁∘ to ᵛ()) with u2541 ↦ u2541 ; ᵛE 1∞ ())) of (s2542, e2543) ↦
               case 1ν e2543 of E 1∞ u2544 ↦ u2544 ; s2542))
         [])
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (→3 ◀ [])
    ∘ (upd [] with d2532 ↦ d2532)
    ∘ (case 1ν [] of (s2524, e2525) ↦ case 1ν e2525 of E 1∞ u2526 ↦ u2526 ; s2524)
    ∘ (from [])
    ∘ (upd [] with u2523 ↦ u2523 ; ᵛE 1∞ ())
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ ([] {7}⟨□7 ❟ →7⟩)
    [ᵛλx2514 ω↑ ↦ →5 ◀ (upd new with d2513 ↦ d2513)]
  typed: false
  basis: model
- id: type-0711
  command: |-
    []
    ∘ ((ᵛλx0 1ν ↦
            case 1ν (case 1ν (from (upd x0 with u25 ↦ u25 ; ᵛE 1∞ ())) of (s26, e27) ↦
               case 1ν e27 of E 1∞ u28 ↦ u28 ; s26) of {
              Inl x29 ↦ case 1ν x29 of {
                  Inl x31 ↦ x31 ; upd new with d35 ↦ d35 ◀ ᵛ() ; ᵛ(),
                  Inr x32 ↦ x32 ; upd new with d44 ↦ d44 ◁∘ (upd new with d47 ↦ d47 ◀ ᵛ())},
              Inr x30 ↦ x30 ;
              upd (upd (upd (upd (upd (upd new with d54 ↦
                               d54 ◁ () ;
                               case 1ν (from (upd (upd new with d62 ↦ d62 ◁ Inr ◀ ᵛ()) with u63 ↦
                                    u63 ; ᵛE 1∞ ())) of (s64, e65) ↦
                               case 1ν e65 of E 1∞ u66 ↦ u66 ; s64) with d69 ↦
                            d69) with d72 ↦
                         d72) with d78 ↦
                      d78) with d81 ↦
                   d81) with d84 ↦
                case 1ν (d84 ◁ () ; ᵛ()) of {Inl x85 ↦ x85, Inr x86 ↦ x86}})
         [])
    ∘ (upd [] with d18 ↦ d18 ◀ ᵛ())
    ∘ op {15}⟨Inl □15 ❟ []⟩
    ∘ ([] ◁∘ (upd new with d15 ↦ d15))
    ∘ ([] ◁ Inl)
    [→15]
  typed: false
  basis: model
- id: type-0712
  command: |-
    upd new with d2 ↦
      upd new with d16 ↦
        d16 ◁ E ω∞ ◁ () ;
        case ων (from (upd (upd new with d23 ↦
                d23 ◁ E 1↑ ◀ (d2 ◁∘ (ᵛλx5 1ν ↦ x5 ᵛ() ; upd new with d13 ↦ d13 ◀ ᵛ()) (ᵛλx6 ω∞ ↦ x6))) with u24 ↦
             u24 ; ᵛE 1∞ ())) of (s25, e26) ↦
        case 1ν e26 of E 1∞ u27 ↦ u27 ; s25
  typed: false
  basis: model
- id: type-0713
  command: |-
    (ᵛλx0 ω∞ ↦
         upd new with d66 ↦
           (case 1ν (from (upd (upd new with d147 ↦
                      d147 ◁ (λx79 1↑ ↦
                        case 1ν (case 1ν (from (upd (case 1ν (from (upd x0 with u69 ↦ u69 ; ᵛE 1∞ ())) of (s70, e71) ↦
                                 case 1ν e71 of E 1∞ u72 ↦ u72 ; s70) with u75 ↦
                                u75 ; ᵛE 1∞ ())) of (s76, e77) ↦
                           case 1ν e77 of E 1∞ u78 ↦ u78 ; s76) of (x132, x133) ↦
                        case 1ν (from (upd (upd new with d142 ↦
                                case 1ν (d142 ◁ (,)) of (d140, d141) ↦
                                d140 ◀ (d66 ◀ x79) ;
                                d141 ◀
                                  (x133 ;
                                   x132 ;
                                   case 1ν (from (upd x0 with u128 ↦ u128 ; ᵛE 1∞ ())) of (s129, e130) ↦
                                   case 1ν e130 of E 1∞ u131 ↦ u131 ; s129)) with u143 ↦
                             u143 ; ᵛE 1∞ ())) of (s144, e145) ↦
                        case 1ν e145 of E 1∞ u146 ↦ u146 ; s144)) with u148 ↦
                   u148 ; ᵛE 1∞ ())) of (s149, e150) ↦
              case 1ν e150 of E 1∞ u151 ↦ u151 ; s149)
             (case 1ν (case 1ν (from (upd (case 1ν (from (upd x0 with u50 ↦ u50 ; ᵛE 1∞ ())) of (s51, e52) ↦
                       case 1ν e52 of E 1∞ u53 ↦ u53 ; s51) with u62 ↦
                      u62 ; ᵛE 1∞ ())) of (s63, e64) ↦
                 case 1ν e64 of E 1∞ u65 ↦ u65 ; s63) of (x80, x81) ↦
              x81 ;
              x80 ;
              case 1ν (from (upd (upd new with d121 ↦
                      d121 ◁ (λx92 1↑^2 ↦
                        case 1ν (case 1ν (from (upd (case 1ν (from (upd x0 with u84 ↦ u84 ; ᵛE 1∞ ())) of (s85, e86) ↦
                                 case 1ν e86 of E 1∞ u87 ↦ u87 ; s85) with u95 ↦
                                u95 ; ᵛE 1∞ ())) of (s96, e97) ↦
                           case 1ν e97 of E 1∞ u98 ↦ u98 ; s96) of (x99, x100) ↦
                        x100 ;
                        case 1ν (case 1ν (from (upd (case 1ν (from (upd x0 with u44 ↦ u44 ; ᵛE 1∞ ())) of (s45, e46) ↦
                                 case 1ν e46 of E 1∞ u47 ↦ u47 ; s45) with u56 ↦
                                u56 ; ᵛE 1∞ ())) of (s57, e58) ↦
                           case 1ν e58 of E 1∞ u59 ↦ u59 ; s57) of (x103, x104) ↦
                        x103 ;
                        x99 ;
                        to (x104 ;
                         upd new with d111 ↦
                           to (d111 ◀
                             (case 1ν (from (upd (upd new with d116 ↦ d116 ◁ E 1↑^2 ◀ (x92 ; ᵛ())) with u117 ↦
                                   u117 ; ᵛE 1∞ ())) of (s118, e119) ↦
                              case 1ν e119 of E 1∞ u120 ↦ u120 ; s118))))) with u122 ↦
                   u122 ; ᵛE 1∞ ())) of (s123, e124) ↦
              case 1ν e124 of E 1∞ u125 ↦ u125 ; s123))
      (upd new with d36 ↦
         d36 ◁∘
           (upd new with d39 ↦
              d39 ◀
                (upd new with d3 ↦
                   (ᵛλx4 1ν ↦
                        case 1ν (from (upd (upd new with d17 ↦ d17 ◀ x4) with u30 ↦ u30 ; ᵛE 1∞ ())) of (s31, e32) ↦
                        case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)
                     (case 1ν (d3 ◁ (,)) of (x7, x8) ↦ x7 ◀ ᵛ() ; x8 ◀ ᵛ()))))
  typed: true
  type: (1 1↑^2⊸ (!1↑^2 1 ⋉ (1 ⋉ 1)) ⋉ 1) ⋉ (1 ⊗ ((1 ⊗ 1) ⋉ 1))
  basis: coq
- id: type-0714
  command: |-
    []
    ∘ (case 1ν [] of (s1615, e1616) ↦ case 1ν e1616 of E 1∞ u1617 ↦ u1617 ; s1615)
    ∘ (from [])
    ∘ (upd [] with u1614 ↦ u1614 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (upd [] with d1596 ↦
         (case 1ν (from (upd d1596 with u1599 ↦ u1599 ; ᵛE 1∞ ())) of (s1600, e1601) ↦
          case 1ν e1601 of E 1∞ u1602 ↦ u1602 ; s1600) ;
         case 1ν (from (upd (upd new with d1608 ↦
                 d1608 ◁ E 1↑ ◀
                   (upd (upd new with d1585 ↦
                         case 1ν (from (upd (upd new with d1589 ↦
                                 d1589 ◁ Inr ◀ (d1585 ◁∘ (upd new with d1588 ↦ d1588))) with u1590 ↦
                              u1590 ; ᵛE 1∞ ())) of (s1591, e1592) ↦
                         case 1∞ e1592 of E 1∞ u1593 ↦ u1593 ; s1591) with d1607 ↦
                      d1607)) with u1609 ↦
              u1609 ; ᵛE 1∞ ())) of (s1610, e1611) ↦
         case 1ν e1611 of E 1∞ u1612 ↦ u1612 ; s1610)
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ ([] ; upd new with d1578 ↦ d1578 ◁ () ; ᵛ())
    ∘ (→7 ◀ [])
    ∘ op {9}⟨□9 ❟ []⟩
    ∘ op {24, 28, 29}⟨((), ((□28, □29), □24)) ❟ []⟩
    ∘ (case 1ν [] of (s1566, e1567) ↦ case 1ν e1567 of E 1∞ u1568 ↦ u1568 ; s1566)
    ∘ (from [])
    ∘ (upd [] with u1565 ↦ u1565 ; ᵛE 1∞ ())
    ∘ op {18, 19}⟨(□18, □19) ❟ []⟩
    ∘ ([] ; →19 ◀ ᵛ())
    ∘ (→18 ◀ [])
    ∘ op {21}⟨□21 ❟ []⟩
    ∘ (→21 ◁∘ [])
    ∘ op {26}⟨□26 ❟ []⟩
    ∘ (→26 ◀ [])
    ∘ ([] ; →28 ◀ ᵛ() ; →29 ◁∘ (upd new with d1555 ↦ d1555) ◀ ᵛ())
    ∘ (→24 ◀ [])
    [→9 ◁ Inl]
  typed: false
  basis: model
- id: type-0715
  command: |-
    []
    ∘ (case 1ν [] of (s861, e862) ↦ case 1ν e862 of E 1∞ u863 ↦ u863 ; s861)
    ∘ (from [])
    ∘ (upd [] with u860 ↦ u860 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1∞ □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s856, e857) ↦ case 1ν e857 of E 1∞ u858 ↦ u858 ; s856)
    ∘ (from [])
    ∘ (upd [] with u855 ↦ u855 ; ᵛE 1∞ ())
    ∘ op {10}⟨({}⟨() ❟ ()⟩, □10) ❟ []⟩
    ∘ (→10 ◀ [])
    ∘ (case 1ν [] of (s849, e850) ↦ case 1ν e850 of E 1∞ u851 ↦ u851 ; s849)
    ∘ (from [])
    ∘ (upd [] with u848 ↦ u848 ; ᵛE 1∞ ())
    ∘ op {14}⟨Inl □14 ❟ []⟩
    ∘ (→14 ◀ [])
    ∘ op {22}⟨Inr □22 ❟ []⟩
    ∘ (case 1ν [] of (s844, e845) ↦ case 1ν e845 of E 1∞ u846 ↦ ᵛ() ; s844)
    ∘ (from [])
    ∘ (upd [] with u843 ↦ u843 ; ᵛE 1∞ ())
    ∘ op {20}⟨E 1ν □20 ❟ []⟩
    ∘ (→20 ◀ [])
    ∘ ([] ◁ (,))
    [→22]
  typed: false
  basis: model
- id: type-0716
  command: |-
    []
    ∘ ((ᵛλx2188 1ν ↦
            case 1ν (from (upd x2188 with u2251 ↦ u2251 ; ᵛE 1∞ ())) of (s2252, e2253) ↦
            case 1ν e2253 of E 1∞ u2254 ↦ u2254 ; s2252)
         [])
    ∘ (case 1ν [] of (x2243, x2244) ↦ x2244 ; x2243 ; to ᵛ())
    ∘ (case 1ν [] of (s2240, e2241) ↦ case 1ν e2241 of E 1∞ u2242 ↦ u2242 ; s2240)
    ∘ (from [])
    ∘ (upd [] with u2239 ↦ u2239 ; ᵛE ων ())
    ∘ op {}⟨((), ()) ❟ []⟩
    ∘ (case 1ν [] of {Inl x2233 ↦ x2233, Inr x2234 ↦ x2234 ; ᵛ()})
    ∘ (case 1ν [] of (s2226, e2227) ↦ case 1ν e2227 of E 1∞ u2228 ↦ u2228 ; s2226)
    ∘ (from [])
    ∘ (upd [] with u2225 ↦ u2225 ; ᵛE 1∞ ())
    ∘ (upd [] with d2212 ↦
         case 1ν d2212 of {Inl x2213 ↦ x2213 ; ᵛ(), Inr x2214 ↦ case 1ν x2214 of E 1ν x2217 ↦ x2217})
    ∘ op {9}⟨Inl □9 ❟ []⟩
    ∘ (case 1ν [] of (s2205, e2206) ↦ case 1ν e2206 of E 1∞ u2207 ↦ u2207 ; s2205)
    ∘ (from [])
    ∘ (upd [] with u2204 ↦ u2204 ; ᵛE 1∞ ())
    ∘ op {7}⟨Inr □7 ❟ []⟩
    ∘ (→7 ◀ [])
    ∘ ([] ; ᵛE 1ν ())
    ∘ ([] ◁ ())
    [→9]
  typed: false
  basis: stuck
- id: type-0717
  command: |-
    []
    ∘ op {17}⟨E 1ν □17 ❟ []⟩
    ∘ (case 1ν [] of (s100, e101) ↦ case 1ν e101 of E 1∞ u102 ↦ u102 ; s100)
    ∘ (from [])
    ∘ (upd [] with u99 ↦ u99 ; ᵛE 1∞ ())
    ∘ op {7, 8}⟨(□7, □8) ❟ []⟩
    ∘ ([] ; →8 ◀ (upd new with d93 ↦ d93 ◀ ᵛ()))
    ∘ (→7 ◀ [])
    ∘ (to [])
    ∘ op {10}⟨□10 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→10 ◀ [])
    ∘ (case 1ν [] of (s88, e89) ↦ case 1ν e89 of E 1∞ u90 ↦ u90 ; s88)
    ∘ (from [])
    ∘ (upd [] with u87 ↦ u87 ; ᵛE 1∞ ())
    ∘ op {15}⟨((), □15) ❟ []⟩
    ∘ (→15 ◀ [])
    ∘ ([] ;
       (case 1ν (from (upd (upd new with d5 ↦
                  (case 1ν (from (upd (upd new with d62 ↦
                             d62 ◁ (λx29 ων ↦
                               d5 ◁ (λx8 1↑ ↦
                                 upd new with d11 ↦
                                   case 1ν (from (upd (upd new with d24 ↦
                                           d24 ◁ (λx12 1ν ↦
                                            x12 ;
                                            d11 ◀ ᵛ() ;
                                            case 1ν (from (upd (upd new with d19 ↦ d19 ◁ E 1↑^2 ◀ x8) with u20 ↦
                                            u20 ; ᵛE 1∞ ())) of (s21, e22) ↦
                                            case 1ν e22 of E 1∞ u23 ↦ u23 ; s21)) with u25 ↦
                                        u25 ; ᵛE 1∞ ())) of (s26, e27) ↦
                                   case 1ν e27 of E 1∞ u28 ↦ u28 ; s26) ;
                               case 1ν (from (upd (upd (upd x29 with d50 ↦ d50) with d53 ↦ d53 ◀ ᵛ()) with u58 ↦
                                    u58 ; ᵛE 1∞ ())) of (s59, e60) ↦
                               case 1ν e60 of E 1∞ u61 ↦ u61 ; s59)) with u63 ↦
                          u63 ; ᵛE 1∞ ())) of (s64, e65) ↦
                     case 1ν e65 of E 1∞ u66 ↦ u66 ; s64)
                    (upd new with d30 ↦ d30 ◁∘ new)) with u69 ↦
               u69 ; ᵛE 1∞ ())) of (s70, e71) ↦
          case 1ν e71 of E 1∞ u72 ↦ u72 ; s70)
         ᵛ())
    ∘ ([] ◀ ᵛ())
    [→17]
  typed: true
  type: '!1ν 1 ⋉ ((((1 ⊗ (1 ⋉ (1 1ν⊸ !1↑^2 1))) ⋉ 1) ⋉ 1) ⊗ (1 ⋉ 1))'
  basis: coq
- id: type-0718
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (case 1ν [] of (s149, e150) ↦ case 1ν e150 of E 1∞ u151 ↦ u151 ; s149)
    ∘ (from [])
    ∘ (upd [] with u148 ↦ u148 ; ᵛE 1∞ ())
    ∘ op {7, 8}⟨(□7, □8) ❟ []⟩
    ∘ ([] ; →8 ◀ (□3 ◁ Inl ◁ (,)))
    ∘ (→7 ◀ [])
    ∘ (case 1ν [] of (s142, e143) ↦ case 1ν e143 of E 1∞ u144 ↦ u144 ; s142)
    ∘ (from [])
    ∘ (upd [] with u141 ↦ u141 ; ᵛE 1∞ ())
    ∘ op {12}⟨Inr □12 ❟ []⟩
    ∘ (→12 ◀ [])
    ∘ op {14}⟨□14 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→14 ◁∘ [])
    ∘ (to [])
    [ᵛ((), Inr (E 1↑ (E 1↑^2 ())))]
  typed: false
  basis: stuck
- id: type-0719
  command: |-
    case 1ν (from (upd (upd new with d1247 ↦
            d1247 ◁ E 1∞ ◀
              (upd (upd new with d1173 ↦
                    upd (upd (upd (upd new with d1178 ↦
                               (case 1ν (from (upd (upd new with d1193 ↦
                                          d1193 ◁ (λx1181 1∞ ↦
                                            d1178 ◀ (d1173 ◁ (,)) ;
                                            upd (upd x1181 with d1185 ↦ d1185) with d1188 ↦ d1188 ◀ ᵛ())) with u1194 ↦
                                       u1194 ; ᵛE 1∞ ())) of (s1195, e1196) ↦
                                  case 1ν e1196 of E 1∞ u1197 ↦ u1197 ; s1195)
                                 (upd new with d1182 ↦ d1182)) with d1200 ↦
                            (case 1ν (from (upd d1200 with u1203 ↦ u1203 ; ᵛE 1∞ ())) of (s1204, e1205) ↦
                             case 1ν e1205 of E 1∞ u1206 ↦ u1206 ; s1204) ;
                            ᵛλx1209 1∞ ↦ x1209 ; ᵛ()) with d1214 ↦
                         d1214) with d1217 ↦
                      d1217) with d1220 ↦
                 upd new with d1236 ↦
                   d1236 ◀
                     (case 1ν (from (upd (upd d1220 with d1223 ↦
                              (ᵛλx1224 1ν ↦
                                   case 1ν (from (upd x1224 with u1232 ↦ u1232 ; ᵛE 1∞ ())) of (s1233, e1234) ↦
                                   case 1ν e1234 of E 1∞ u1235 ↦ u1235 ; s1233)
                                (upd new with d1227 ↦ d1227 ◀ d1223 ᵛ())) with u1241 ↦
                           u1241 ; ᵛE 1∞ ())) of (s1242, e1243) ↦
                      case 1ν e1243 of E 1∞ u1244 ↦ u1244 ; s1242) ;
                   ᵛ())) with u1248 ↦
         u1248 ; ᵛE 1∞ ())) of (s1249, e1250) ↦
    case 1ν ᵛ() of E 1∞ u1251 ↦ u1251 ; s1249
  typed: false
  basis: stuck
- id: type-0720
  command: |-
    upd new with d0 ↦
      upd new with d1 ↦
        d1 ◀
          (case 1ν (from (upd (upd new with d30 ↦
                     d30 ◁ (λx14 1ν ↦
                       d0 ◀ ᵛ() ;
                       (case 1ν (from (upd x14 with u22 ↦ ᵛE 1∞ ())) of (s23, e24) ↦
                          case 1ν e24 of E 1∞ u25 ↦ u25 ; s23)
                         ᵛ())) with u31 ↦
                  u31 ; ᵛE 1∞ ())) of (s32, e33) ↦
             case 1ν e33 of E 1∞ u34 ↦ u34 ; s32)
            (upd new with d15 ↦
               d15 ◁∘ (upd new with d6 ↦ (ᵛλx13 1ν ↦ x13) (d6 ◁ (λx9 1ν ↦ x9 ; upd new with d12 ↦ d12)))) ;
        upd (upd new with d39 ↦
             case 1ν (from (upd (upd new with d52 ↦
                     d52 ◁ E 1ν ◀
                       (d39 ◀ (upd new with d44 ↦ d44 ◁∘ (upd new with d47 ↦ d47 ◀ ᵛ()) ; ᵛ()))) with u53 ↦
                  u53 ; ᵛE 1∞ ())) of (s54, e55) ↦
             case 1ν e55 of E 1∞ u56 ↦ u56 ; s54) with d59 ↦
          case 1ν d59 of E 1ν x60 ↦ x60
  typed: false
  basis: model
- id: type-0721
  command: |-
    case 1ν (from (upd (upd new with d35 ↦
            d35 ◁ E ω∞ ◀
              (ᵛλx0 1ν ↦
                   case 1ν (from (upd (upd new with d30 ↦ d30 ◁ E 1ν ◀ x0) with u31 ↦ u31 ; ᵛE 1∞ ())) of (s32, e33) ↦
                   case 1ν e33 of E 1∞ u34 ↦ u34 ; s32)
                ((ᵛλx1 ω∞ ↦
                     (case 1ν (from (upd (upd new with d25 ↦
                                d25 ◁ (λx12 ω↑ ↦
                                  to (case 1ν (from (upd x1 with u21 ↦ u21 ; ᵛE 1∞ ())) of (s22, e23) ↦
                                   case 1ν e23 of E 1∞ u24 ↦ u24 ; s22))) with u26 ↦
                             u26 ; ᵛE 1∞ ())) of (s27, e28) ↦
                        case 1ν e28 of E 1ν u29 ↦ u29 ; s27)
                       (case 1ν (from (upd x1 with u15 ↦ u15 ; ᵛE 1∞ ())) of (s16, e17) ↦
                        case 1ν e17 of E 1∞ u18 ↦ u18 ; s16))
                  (upd new with d4 ↦ d4 ◁∘ (upd new with d7 ↦ d7 ◀ ᵛ() ; ᵛ())))) with u36 ↦
         u36 ; ᵛE 1∞ ())) of (s37, e38) ↦
    case 1ν e38 of E 1∞ u39 ↦ u39 ; s37
  typed: false
  basis: stuck
- id: type-0722
  command: |-
    upd (upd new with d2 ↦
         d2 ◁∘
           (ᵛλx5 1ν ↦ case 1ν x5 of {Inl x9 ↦ x9, Inr x10 ↦ x10 ᵛ() ; to ᵛ()})
             (ᵛInr (ᵛλx6 1ν ↦ x6 ; ᵛ())) ;
         (ᵛλx17 ω∞ ↦ x17) (ᵛInl ())) with d20 ↦
      case 1ν d20 of {Inl x21 ↦ x21, Inr x22 ↦ ᵛ()}
  typed: false
  basis: model
- id: type-0723
  command: |-
    []
    ∘ (case 1ν [] of (s88, e89) ↦ case 1ν e89 of E 1∞ u90 ↦ u90 ; s88)
    ∘ (from [])
    ∘ (upd [] with u87 ↦ u87 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inr □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ ([] ;
       (ᵛλx69 ων ↦
            upd x69 with d80 ↦
              case 1ν (from (upd (upd new with d81 ↦ ᵛ()) with u82 ↦ u82 ; ᵛE 1∞ ())) of (s83, e84) ↦
              case 1ν e84 of E 1∞ u85 ↦ u85 ; s83)
         (upd new with d77 ↦ d77))
    ∘ (case 1ν [] of (s64, e65) ↦ case 1ν e65 of E 1∞ u66 ↦ u66 ; s64)
    ∘ (from [])
    ∘ (upd [] with u63 ↦ u63 ; ᵛE 1∞ ())
    ∘ (case 1ν [] of (s58, e59) ↦ case 1ν e59 of E 1∞ u60 ↦ u60 ; s58)
    ∘ (from [])
    ∘ (upd [] with u57 ↦ u57 ; ᵛE 1∞ ())
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ (case 1ν [] of (s47, e48) ↦ case 1ν e48 of E 1∞ u49 ↦ u49 ; s47)
    ∘ (from [])
    ∘ (upd [] with u46 ↦ u46 ; ᵛE 1∞ ())
    ∘ op {19}⟨□19 ❟ []⟩
    [case 1ν (ᵛE 1ν →19) of E 1ν x38 ↦ x38 ◀ (→7 ◀ (upd new with d32 ↦ d32 ◀ ᵛ())) ; ᵛ()]
  typed: false
  basis: stuck
- id: type-0724
  command: |-
    (ᵛλx0 1∞ ↦
         case 1ν (from (upd (upd new with d151 ↦
                 case 1ν (d151 ◁ (,)) of (d149, d150) ↦
                 d149 ◀
                   (upd new with d139 ↦
                      d139 ◀ (upd new with d130 ↦ d130 ◀ ᵛ()) ;
                      case 1ν (from (upd (upd new with d144 ↦
                              d144 ◁ E ων ◀
                                (case 1ν (from (upd (upd x0 with d103 ↦
                                         (case 1ν (from (upd (upd new with d123 ↦
                                            d123 ◁ (λx104 ω↑ ↦
                                            case 1ν d103 of E 1ν x117 ↦
                                            case 1ν x117 of E 1ν x119 ↦ x119 ◀ ᵛ())) with u124 ↦
                                            u124 ; ᵛE 1∞ ())) of (s125, e126) ↦
                                            case 1ν e126 of E 1∞ u127 ↦ u127 ; s125)
                                           (upd new with d107 ↦
                                            d107 ◁∘ (upd new with d110 ↦ d110) ◁∘ new ◀ ᵛ() ; ᵛ())) with u135 ↦
                                      u135 ; ᵛE 1∞ ())) of (s136, e137) ↦
                                 case 1ν e137 of E 1∞ u138 ↦ u138 ; s136)) with u145 ↦
                           u145 ; ᵛE 1∞ ())) of (s146, e147) ↦
                      case 1ν e147 of E 1∞ u148 ↦ u148 ; s146) ;
                 d150 ◀ ᵛ()) with u152 ↦
              u152 ; ᵛE 1∞ ())) of (s153, e154) ↦
         case 1ν e154 of E 1∞ u155 ↦ u155 ; s153)
      (case 1ν (case 1ν (from (upd (upd new with d3 ↦
                  d3 ◀
                    (case 1ν (from (upd (upd new with d88 ↦
                             d88 ◁ E ω∞ ◀
                               (upd new with d77 ↦
                                  case 1ν (from (upd (upd new with d83 ↦
                                          d83 ◁ E 1ν ◀
                                            (case 1ν (from (upd (upd new with d78 ↦ d78 ◁ E 1ν ◀ d77) with u79 ↦
                                            u79 ; ᵛE 1∞ ())) of (s80, e81) ↦
                                            case 1ν e81 of E 1∞ u82 ↦ u82 ; s80)) with u84 ↦
                                       u84 ; ᵛE 1∞ ())) of (s85, e86) ↦
                                  case 1ν e86 of E 1∞ u87 ↦ u87 ; s85)) with u89 ↦
                          u89 ; ᵛE 1∞ ())) of (s90, e91) ↦
                     case 1ν e91 of E 1∞ u92 ↦ u92 ; s90)) with u95 ↦
               u95 ; ᵛE 1∞ ())) of (s96, e97) ↦
          case 1ν e97 of E 1∞ u98 ↦ u98 ; s96) of E ω∞ x99 ↦
       x99)
  typed: false
  basis: model
- id: type-0725
  command: |-
    []
    ∘ ((ᵛλx0 1ν ↦ x0) [])
    ∘ op {11}⟨Inl □11 ❟ []⟩
    ∘ op {5}⟨□5 ❟ []⟩
    ∘ op {7}⟨□7 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (→7 ◀ [])
    ∘ (→5 ◁∘ [])
    ∘ op {9}⟨□9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ ([] ◁∘ (upd new with d22 ↦ d22))
    [→11 ◁∘ {13}⟨□13 ❟ →13⟩]
  typed: true
  type: (1 ⊕ 1) ⋉ (⌊1⌋1ν ⋉ (1 ⋉ 1))
  basis: coq
- id: type-0726
  command: |-
    upd new with d63 ↦
      (case 1ν (from (upd (upd new with d66 ↦ d66 ◁∘ (upd new with d69 ↦ d69 ◀ d63)) with u74 ↦
            u74 ; ᵛE 1∞ ())) of (s75, e76) ↦
       case 1ν e76 of E 1∞ u77 ↦ u77 ; s75) ◀
        (upd new with d2 ↦
           (ᵛλx3 1ν ↦
                x3 ;
                upd new with d46 ↦
                  upd new with d49 ↦
                    d49 ◀
                      (upd new with d52 ↦
                         d52 ◀
                           (case 1ν (from (upd (upd new with d56 ↦ d56 ◁ (λx55 ω∞ ↦ d46)) with u57 ↦
                                 u57 ; ᵛE 1∞ ())) of (s58, e59) ↦
                            case 1ν e59 of E 1∞ u60 ↦ u60 ; s58)))
             (d2 ◁∘ (upd new with d8 ↦ d8) ◁ (λx11 1↑^2 ↦
               case 1ν (from (upd (upd new with d39 ↦
                       case 1ν (d39 ◁ (,)) of (d37, d38) ↦
                       d37 ◀ ᵛ() ;
                       d38 ◀
                         (case 1ν (from (upd (upd new with d32 ↦
                                  case 1ν (d32 ◁ (,)) of (d30, d31) ↦
                                  d30 ◀ ᵛ() ;
                                  d31 ◀
                                    (case 1ν (from (upd (upd new with d25 ↦
                                            d25 ◁ Inr ◀
                                            (case 1ν (from (upd (upd new with d20 ↦
                                            d20 ◁ (λx12 1ν ↦
                                            x12 ;
                                            case 1ν (from (upd (upd new with d15 ↦ d15 ◁ E 1↑^2 ◀ x11) with u16 ↦
                                            u16 ; ᵛE 1∞ ())) of (s17, e18) ↦
                                            case 1ν e18 of E 1∞ u19 ↦ u19 ; s17)) with u21 ↦
                                            u21 ; ᵛE 1∞ ())) of (s22, e23) ↦
                                            case 1ν e23 of E 1∞ u24 ↦ u24 ; ᵛ())) with u26 ↦
                                          u26 ; ᵛE 1∞ ())) of (s27, e28) ↦
                                     case 1ν e28 of E 1∞ u29 ↦ u29 ; s27)) with u33 ↦
                               u33 ; ᵛE 1∞ ())) of (s34, e35) ↦
                          case 1ν e35 of E 1∞ u36 ↦ u36 ; s34)) with u40 ↦
                    u40 ; ᵛE 1∞ ())) of (s41, e42) ↦
               case 1ν e42 of E 1∞ u43 ↦ u43 ; s41)))
  typed: false
  basis: model
- id: type-0727
  command: |-
    []
    ∘ (case 1ν [] of E 1ν x506 ↦
       case 1ν x506 of (x508, x509) ↦
       case 1ν x508 of {
         Inl x510 ↦ x509 ; x510 ; ᵛ(),
         Inr x511 ↦ case 1ν x511 of (x516, x517) ↦ x509 ; x516 ; x517 ; ᵛ()})
    ∘ (case 1ν [] of (s503, e504) ↦ case 1ν e504 of E 1∞ u505 ↦ u505 ; u505 ; s503)
    ∘ (from [])
    ∘ (upd [] with u502 ↦ u502 ; ᵛE 1∞ ())
    ∘ op {23}⟨E 1ν (Inr ((), □23), ()) ❟ []⟩
    ∘ ([] ;
       (case 1ν (from (upd (upd new with d228 ↦ d228 ◁ ()) with u490 ↦ u490 ; ᵛE 1∞ ())) of (s491, e492) ↦
        case 1ν e492 of E 1∞ u493 ↦ u493 ; s491) ;
       ᵛ())
    ∘ ([] ◁∘ to ᵛ())
    ∘ (case 1ν [] of (s485, e486) ↦ case 1ν e486 of E 1∞ u487 ↦ u487 ; s485)
    ∘ (from [])
    ∘ (upd [] with u484 ↦ u484 ; ᵛE 1∞ ())
    ∘ op {}⟨→23 ❟ []⟩
    [case 1ν (ᵛInr ()) of {Inl x480 ↦ x480, Inr x481 ↦ x481}]
  typed: false
  basis: model
- id: type-0728
  command: |-
    []
    ∘ op {9}⟨Inl □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (s49, e50) ↦ case 1ν e50 of E 1∞ u51 ↦ u51 ; s49)
    ∘ (from [])
    ∘ (upd [] with u48 ↦ u48 ; ᵛE 1∞ ())
    ∘ op {14}⟨((), □14) ❟ []⟩
    ∘ (→14 ◀ [])
    ∘ op {16}⟨□16 ❟ []⟩
    ∘ op {18}⟨□18 ❟ []⟩
    ∘ (→18 ◁∘ [])
    ∘ ([] ; upd new with d44 ↦ d44)
    ∘ (→16 ◁∘ [])
    ∘ op {20}⟨□20 ❟ []⟩
    ∘ (→20 ◀ [])
    ∘ (case 1ν [] of (s39, e40) ↦ case 1∞ e40 of E 1∞ u41 ↦ u41 ; s39)
    ∘ (from [])
    ∘ (upd [] with u38 ↦ u38 ; ᵛE 1∞ ())
    ∘ op {24}⟨E 1↑ □24 ❟ []⟩
    [→24 ◀
        (upd new with d5 ↦
           (case 1ν (from (upd (upd new with d13 ↦ d13 ◁ (λx8 1↑ ↦ d5 ◁ Inl ◁ (λx12 ω↑ ↦ x8))) with u14 ↦
                   u14 ; ᵛE 1∞ ())) of (s15, e16) ↦
              case 1ν e16 of E 1∞ u17 ↦ u17 ; s15)
             (upd new with d9 ↦ d9))]
  typed: false
  basis: model
- id: type-0729
  command: |-
    []
    ∘ (case 1ν [] of (s90, e91) ↦ case 1ν e91 of E 1∞ u92 ↦ u92 ; s90)
    ∘ (from [])
    ∘ (upd [] with u89 ↦ u89 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inr □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s85, e86) ↦ case 1ν e86 of E 1∞ u87 ↦ u87 ; s85)
    ∘ (from [])
    ∘ (upd [] with u84 ↦ u84 ; ᵛE 1∞ ())
    ∘ op {9}⟨E 1ν □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of {Inl x81 ↦ x81, Inr x82 ↦ x82})
    [ᵛInl (E 1↑ {19}⟨□19 ❟ →19⟩)]
  typed: true
  type: 1 ⊕ !1ν !1↑ (1 ⋉ ⌊1⌋1ν)
  basis: coq
- id: type-0730
  command: |-
    []
    ∘ op {3}⟨□3 ❟ []⟩
    ∘ (→3 ◁∘ [])
    ∘ (upd [] with d2983 ↦ d2983 ◀ ᵛ())
    ∘ (upd [] with d2975 ↦ d2975)
    ∘ op {7, 8}⟨(□7, □8) ❟ []⟩
    [(case 1ν (from (upd (upd new with d2963 ↦
                 d2963 ◁ (λx2920 1ν ↦
                   (case 1ν (from (upd (upd new with d2958 ↦
                              d2958 ◁ (λx2936 1∞ ↦
                                (case 1ν (from (upd {}⟨() ❟ ()⟩ with u2914 ↦ u2914 ; ᵛE 1∞ ())) of (s2915, e2916) ↦
                                 case 1ν e2916 of E 1∞ u2917 ↦ u2917 ; s2915) ;
                                (case 1ν (from (upd x2936 with u2950 ↦ u2950 ; ᵛE 1∞ ())) of (s2951, e2952) ↦
                                 case 1ν e2952 of E 1∞ u2953 ↦ u2953 ; s2951) ;
                                (case 1ν (from (upd x2920 with u2942 ↦ u2942 ; ᵛE 1∞ ())) of (s2943, e2944) ↦
                                 case 1ν e2944 of E 1∞ u2945 ↦ u2945 ; s2943) ;
                                →8 ◁ E ω∞)) with u2959 ↦
                           u2959 ; ᵛE 1∞ ())) of (s2960, e2961) ↦
                      case 1ν e2961 of E 1∞ u2962 ↦ u2962 ; s2960)
                     (upd new with d2937 ↦ d2937 ◀ ᵛ()))) with u2964 ↦
              u2964 ; ᵛE 1∞ ())) of (s2965, e2966) ↦
         case 1ν e2966 of E 1∞ u2967 ↦ u2967 ; s2965)
        ((case 1ν (from (upd (upd new with d2923 ↦ d2923 ◀ →7) with u2928 ↦ u2928 ; ᵛE 1∞ ())) of (s2929, e2930) ↦
          case 1ν e2930 of E 1∞ u2931 ↦ u2931 ; s2929) ◀
           ᵛ() ;
         to ᵛ())]
  typed: true
  type: (1 ⊗ !ω∞ 1) ⋉ 1
  basis: coq
- id: type-0731
  command: |-
    []
    ∘ (case 1ν [] of (s99, e100) ↦ case 1ν e100 of E 1∞ u101 ↦ u101 ; s99)
    ∘ (from [])
    ∘ (upd [] with u98 ↦ u98 ; ᵛE 1∞ ())
    ∘ op {}⟨E 1ν {47}⟨□47 ❟
          ᵛλx12 1ν ↦
              case 1ν (from (upd (upd new with d25 ↦
                      case 1ν (d25 ◁ (,)) of (d23, d24) ↦
                      d23 ◀ (case 1ν (→47 ◁ (,)) of (x13, x14) ↦ x13 ◀ ᵛ() ; x12 ; x14 ◀ ᵛ()) ;
                      d24 ◀ ᵛ()) with u26 ↦
                   u26 ; ᵛE 1∞ ())) of (s27, e28) ↦
              case 1ν e28 of E 1∞ u29 ↦ u29 ; s27⟩ ❟ []⟩
    ∘ (case 1ν [] of (s93, e94) ↦ case 1ν e94 of E 1∞ u95 ↦ u95 ; s93)
    ∘ (from [])
    ∘ (upd [] with u92 ↦ u92 ; ᵛE 1∞ ())
    ∘ op {39}⟨□39 ❟ []⟩
    ∘ ([] ◀ ᵛ())
    ∘ (case 1ν [] of (s85, e86) ↦ case 1ν e86 of E 1∞ u87 ↦ u87 ; s85)
    [from {}⟨→39 ❟ E 1∞ ()⟩]
  typed: true
  type: '!1ν ((1 ⊗ 1) ⋉ (1 1ν⊸ 1 ⊗ 1))'
  basis: coq
- id: type-0732
  command: |-
    (ᵛλx0 1ν ↦
         (case 1ν (from (upd x0 with u13 ↦ u13 ; ᵛE 1∞ ())) of (s14, e15) ↦
            case 1ν e15 of E 1∞ u16 ↦ u16 ; s14)
           (ᵛλx19 1ν ↦ x19))
      ((ᵛλx1 1ν ↦ x1 ; upd new with d4 ↦ d4 ◁∘ (upd new with d7 ↦ d7) ◁ (λx10 ω↑ ↦ ᵛ())) ᵛ())
  typed: true
  type: '1'
  basis: coq
- id: type-0733
  command: |-
    []
    ∘ (case 1ν [] of (s31, e32) ↦ case 1ν e32 of E 1∞ u33 ↦ u33 ; s31)
    ∘ (from [])
    ∘ (upd [] with u30 ↦ u30 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of E 1ν x25 ↦ case 1ν x25 of {Inl x27 ↦ x27, Inr x28 ↦ x28})
    ∘ (case 1ν [] of (s22, e23) ↦ case 1ν e23 of E 1∞ u24 ↦ u24 ; s22)
    ∘ (from [])
    [upd (upd new with d2 ↦
           (case 1ν (from (upd (upd new with d14 ↦ d14 ◁ (λx5 1↑ ↦ d2 ◁ E 1ν ◁ Inl ◀ (x5 ; ᵛ()) ; ᵛ())) with u15 ↦
                   ᵛE 1∞ ())) of (s16, e17) ↦
              case 1ν e17 of E 1∞ u18 ↦ u18 ; s16)
             ᵛ()) with u21 ↦
        u21 ; ᵛE 1∞ ()]
  typed: false
  basis: model
- id: type-0734
  command: |-
    case 1ν (from (upd (upd new with d7 ↦
            d7 ◁ Inr ◀
              (ᵛλx0 ων ↦
                   case 1ν (from (upd x0 with u3 ↦ u3 ; ᵛE 1∞ ())) of (s4, e5) ↦
                   case 1ν e5 of E 1∞ u6 ↦ u6 ; s4)
                (to ᵛ())) with u8 ↦
         u8 ; ᵛE 1∞ ())) of (s9, e10) ↦
    case 1ν e10 of E 1∞ u11 ↦ u11 ; s9
  typed: true
  type: 1 ⊕ 1
  basis: coq
- id: type-0735
  command: |-
    []
    ∘ (case 1ν [] of (s67, e68) ↦ case 1ν e68 of E 1∞ u69 ↦ u69 ; s67)
    ∘ (from [])
    ∘ (upd [] with u66 ↦ u66 ; ᵛE 1∞ ())
    ∘ op {5}⟨Inl □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s62, e63) ↦ case 1ν e63 of E 1∞ u64 ↦ u64 ; s62)
    ∘ (from [])
    ∘ (upd [] with u61 ↦ u61 ; ᵛE 1∞ ())
    ∘ op {9, 10}⟨(□9, □10) ❟ []⟩
    ∘ ([] ;
       →10 ◀
         (upd (upd new with d33 ↦
               (ᵛλx34 1ν ↦
                    case 1ν (from (upd (upd new with d42 ↦
                            case 1ν (d42 ◁ (,)) of (d40, d41) ↦
                            d40 ◀
                              (case 1ν (from (upd (upd new with d35 ↦ d35 ◁ E 1ν ◀ ᵛ()) with u36 ↦
                                    u36 ; ᵛE 1∞ ())) of (s37, e38) ↦
                               case 1ν e38 of E 1∞ u39 ↦ u39 ; s37) ;
                            d41 ◀ x34) with u43 ↦
                         u43 ; ᵛE 1∞ ())) of (s44, e45) ↦
                    case 1ν e45 of E 1∞ u46 ↦ u46 ; s44)
                 d33) with d49 ↦
            case 1ν d49 of (x50, x51) ↦ case 1ν x50 of E 1ν x52 ↦ x52 ; x51 ◀ ᵛ()))
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (s28, e29) ↦ case 1ν e29 of E 1∞ u30 ↦ u30 ; s28)
    ∘ (from [])
    ∘ (upd [] with u27 ↦ u27 ; ᵛE 1∞ ())
    ∘ op {14}⟨Inr □14 ❟ []⟩
    ∘ (→14 ◀ [])
    ∘ ([] {18}⟨Inl □18 ❟ →18⟩)
    [ᵛλx14 1∞ ↦ upd x14 with d20 ↦ d20]
  typed: true
  type: ((1 ⊕ ((1 ⊕ 1) ⋉ ⌊1⌋1ν)) ⊗ (1 ⋉ 1)) ⊕ 1
  basis: coq
- id: type-0736
  command: |-
    []
    ∘ (case 1ν [] of E 1ν x83 ↦
       case 1ν x83 of E 1∞ x85 ↦
       (case 1ν (from (upd (upd new with d119 ↦
                  d119 ◁ (λx87 ων ↦
                    case 1∞ x85 of {
                      Inl x99 ↦ x99 ;
                        case 1ν (from (upd (upd new with d96 ↦ d96 ◀ ᵛ()) with u103 ↦ u103 ; ᵛE 1∞ ())) of (s104, e105) ↦
                        case 1ν e105 of E 1∞ u106 ↦ u106 ; s104,
                      Inr x100 ↦ (case 1ν (from (upd (upd new with d96 ↦ d96 ◀ ᵛ()) with u111 ↦
                            u111 ; ᵛE 1∞ ())) of (s112, e113) ↦
                       case 1ν e113 of E 1∞ u114 ↦ u114 ; s112) ;
                      x100 ; ᵛ()})) with u120 ↦
               u120 ; ᵛE 1∞ ())) of (s121, e122) ↦
          case 1ν e122 of E 1∞ u123 ↦ u123 ; s121)
         ((ᵛλx88 1ν ↦ x88 ᵛ() ; new) (ᵛλx89 ων ↦ ᵛ())))
    ∘ (case 1ν [] of (s80, e81) ↦ case 1ν e81 of E 1∞ u82 ↦ u82 ; s80)
    ∘ (from [])
    ∘ (upd [] with u79 ↦ u79 ; ᵛE 1∞ ())
    ∘ op {19}⟨E 1ν (E 1∞ (Inl □19)) ❟ []⟩
    ∘ (case 1ν [] of {Inl x47 ↦ x47 ; →19 ◀ ᵛ() ; ᵛ(), Inr x48 ↦ x48 ; →19 ◀ ᵛ()})
    [ᵛInl ()]
  typed: true
  type: '1'
  basis: coq
- id: type-0737
  command: |-
    []
    ∘ ([] ; ᵛ())
    ∘ (case 1ν [] of (s80, e81) ↦ case 1ν e81 of E 1∞ u82 ↦ u82 ; s80)
    ∘ (from [])
    ∘ (upd [] with u79 ↦ u79 ; ᵛE 1∞ ())
    ∘ op {}⟨() ❟ []⟩
    ∘ (case 1ν [] of (x67, x68) ↦
       case 1ν (case 1ν (from (upd x68 with u71 ↦ u71 ; ᵛE 1∞ ())) of (s72, e73) ↦
          case 1ν e73 of E 1∞ u74 ↦ u74 ; s72) of E ω↑ x75 ↦
       x67)
    ∘ (case 1ν [] of (s64, e65) ↦ case 1ν e65 of E 1∞ u66 ↦ u66 ; s64)
    ∘ (from [])
    ∘ (upd [] with u63 ↦ u63 ; ᵛE 1∞ ())
    ∘ op {7, 8}⟨(□7, □8) ❟ []⟩
    ∘ ([] ; →7 ◀ ᵛ() ; ᵛ())
    ∘ (→8 ◀ [])
    ∘ op {10}⟨□10 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ (case 1↑^2 [] of (s37, e38) ↦ case 1ν e38 of E 1∞ u39 ↦ u39 ; s37)
    ∘ (from [])
    ∘ (upd [] with u36 ↦ u36 ; ᵛE 1∞ ())
    ∘ op {12}⟨□12 ❟ []⟩
    ∘ (→12 ◀ [])
    ∘ ([] ; ᵛ())
    ∘ ([] ◀ (upd new with d14 ↦ case 1ν (d14 ◁ (,)) of (x17, x18) ↦ x18 ◁∘ to ᵛ() ; x17 ◀ ᵛ() ; ᵛ()))
    [→10 ◁ E ω↑ ◁ E 1ν]
  typed: false
  basis: model
- id: type-0738
  command: |-
    case 1ν (from (upd (upd new with d3 ↦ d3 ◁ E 1ν ◀ (upd new with d2 ↦ ᵛ())) with u4 ↦ u4 ; ᵛE 1∞ ())) of (s5, e6) ↦
    case 1ν e6 of E 1∞ u7 ↦ u7 ; s5
  typed: false
  basis: model
- id: type-0739
  command: |-
    upd (case 1ν (from (upd (upd (upd new with d2 ↦
                  (case 1ν (from (upd (upd new with d15 ↦
                             d15 ◁ (λx3 1∞ ↦
                               case 1ν (from (upd (upd new with d10 ↦ d10 ◁ (λx5 1ν ↦ d2 ◀ x3 ; x5)) with u11 ↦
                                    u11 ; ᵛE 1∞ ())) of (s12, e13) ↦
                               case 1ν e13 of E 1∞ u14 ↦ u14 ; s12)) with u16 ↦
                          u16 ; ᵛE 1∞ ())) of (s17, e18) ↦
                     case 1ν e18 of E 1∞ u19 ↦ u19 ; s17)
                    (upd new with d4 ↦ d4)) with d22 ↦
               d22 ᵛ()) with u27 ↦
            u27 ; ᵛE 1∞ ())) of (s28, e29) ↦
       case 1ν e29 of E 1∞ u30 ↦ u30 ; s28) with d33 ↦
      d33 ◀ ᵛ()
  typed: true
  type: 1 ⋉ 1
  basis: coq
- id: type-0740
  command: |-
    []
    ∘ (case 1ν [] of (s99, e100) ↦ case 1ν e100 of E 1∞ u101 ↦ u101 ; s99)
    ∘ (from [])
    ∘ (upd [] with u98 ↦ u98 ; ᵛE 1∞ ())
    ∘ op {}⟨E 1ν {47}⟨□47 ❟
          ᵛλx12 1ν ↦
              case 1ν (from (upd (upd new with d25 ↦
                      case 1ν (d25 ◁ (,)) of (d23, d24) ↦
                      d23 ◀ (case 1ν (→47 ◁ (,)) of (x13, x14) ↦ x13 ◀ ᵛ() ; x12 ; x14 ◀ ᵛ()) ;
                      d24 ◀ ᵛ()) with u26 ↦
                   u26 ; ᵛE 1∞ ())) of (s27, e28) ↦
              case 1ν e28 of E 1∞ u29 ↦ s27⟩ ❟ []⟩
    ∘ (case 1ν [] of (s93, e94) ↦ case 1ν e94 of E 1∞ u95 ↦ u95 ; s93)
    ∘ (from [])
    ∘ (upd [] with u92 ↦ u92 ; ᵛE 1∞ ())
    ∘ op {39}⟨□39 ❟ []⟩
    ∘ ([] ◀ ᵛ())
    ∘ (case 1ν [] of (s85, e86) ↦ case 1ν e86 of E 1∞ u87 ↦ u87 ; s85)
    ∘ (from [])
    [{}⟨→39 ❟ E 1∞ ()⟩]
  typed: false
  basis: model
- id: type-0741
  command: |-
    (case 1ν (from (upd (upd new with d47 ↦
               d47 ◁ (λx39 ω↑ ↦
                 case 1ν (from (upd (upd new with d2 ↦ d2 ◁ (λx34 ων ↦ x34 ; x34) ; ᵛ()) with u43 ↦
                      u43 ; ᵛE 1∞ ())) of (s44, e45) ↦
                 case 1ν e45 of E 1∞ u46 ↦ u46 ; s44)) with u48 ↦
            u48 ; ᵛE 1∞ ())) of (s49, e50) ↦
       case 1ν e50 of E 1∞ u51 ↦ u51 ; s49)
      (upd new with d40 ↦ d40)
  typed: true
  type: 1 ων⊸ 1
  basis: coq
- id: type-0742
  command: |-
    []
    ∘ (case 1ν [] of (s24, e25) ↦ case 1ν e25 of E 1∞ u26 ↦ u26 ; s24)
    ∘ (from [])
    ∘ (upd [] with u23 ↦ u23 ; ᵛE 1∞ ())
    ∘ op {5}⟨E 1ν □5 ❟ []⟩
    ∘ (→5 ◀ [])
    ∘ (case 1ν [] of (s19, e20) ↦ case 1ν e20 of E 1∞ u21 ↦ u21 ; s19)
    ∘ (from [])
    ∘ (upd [] with u18 ↦ u18 ; ᵛE 1∞ ())
    ∘ op {9}⟨E 1ν □9 ❟ []⟩
    ∘ (→9 ◀ [])
    ∘ (case 1ν [] of (s14, e15) ↦ case 1ν e15 of E 1∞ u16 ↦ u16 ; s14)
    ∘ (from [])
    ∘ (upd [] with u13 ↦ u13 ; ᵛE 1∞ ())
    ∘ op {11}⟨□11 ❟ []⟩
    ∘ ([] ; ᵛ())
    ∘ ([] ◀ ᵛ())
    [→11 ◁∘ new ◁ Inr]
  typed: true
  type: '!1ν !1ν (1 ⊕ 1)'
  basis: coq
- id: type-0743
  command: |-
    upd (upd new with d418 ↦
         case 1ν (from (upd (upd new with d422 ↦ d422 ◁ (λx421 ων ↦ d418 ◁∘ to (ᵛInr ()))) with u423 ↦
              u423 ; ᵛE 1∞ ())) of (s424, e425) ↦
         case 1ν e425 of E 1∞ u426 ↦ u426 ; s424) with d429 ↦
      d429
  typed: true
  type: (1 ⊕ 1) ⋉ (1 ων⊸ 1)
  basis: coq
- id: type-0744
  command: |-
    upd (upd new with d991 ↦ d991 ◁ Inl) with d996 ↦
      case 1ν (from (upd (upd new with d1014 ↦
              d1014 ◁ E 1ν ◀
                (ᵛλx997 1ν ↦
                     case 1ν (from (upd (upd new with d1009 ↦ d1009 ◁ (λx1008 ων ↦ x997)) with u1010 ↦
                          u1010 ; ᵛE 1∞ ())) of (s1011, e1012) ↦
                     case 1ν e1012 of E 1∞ u1013 ↦ u1013 ; s1011)
                  ((d996 ◁ () ; ᵛ()) ◁∘ (upd new with d1000 ↦ d1000) ◀ ᵛ() ;
                   upd new with d1005 ↦ d1005 ◁ ())) with u1015 ↦
           u1015 ; ᵛE 1∞ ())) of (s1016, e1017) ↦
      case 1ν e1017 of E 1∞ u1018 ↦ u1018 ; s1016
  typed: false
  basis: stuck
- id: type-0745
  command: |-
    upd (upd new with d2 ↦
         d2 ◁∘
           (ᵛλx5 1ν ↦ case 1ν x5 of {Inl x9 ↦ x9, Inr x10 ↦ x10 ᵛ() ; to ᵛ()})
             (ᵛInr (ᵛλx6 1ν ↦ x6 ; ᵛ())) ;
         (ᵛλx17 1↑ ↦ x17) (ᵛInl ())) with d20 ↦
      case 1ν d20 of {Inl x21 ↦ x21, Inr x22 ↦ x22}
  typed: false
  basis: model
