-- Section 5.2: the figure on the scope rules of upd. Its hole names h11, h12 and h2 are 11, 12 and 2.
-- result: {25}⟨Inl ((), □25) ❟ {}⟨Inr →25 ❟ ()⟩⟩

let x0 = () in
upd {11, 12}⟨Inl (□11, □12) ❟ (→11, →12)⟩ with d1 ↦
  case d1 of (d11, d12) ↦
  d11 ◀ x0 ;
  upd {2}⟨Inr □2 ❟ →2⟩ with d2 ↦ d2 ◀ d12
