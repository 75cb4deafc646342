#lang racket/base
;; The grammar of λd. Constructors are those of the protocol, and variables are strings.

(require redex/reduction-semantics)
(provide λd λd-annotated)

(define-language λd
  (x ::= string)
  (h k ::= natural)
  (H ::= (h ...))
  (p ::= one ω)
  (a ::= natural ∞)
  (m n ::= (p a))
  (v ::= (Hole h) (Dest h) (Unit) (Fun x m t) (Left v) (Right v) (Exp m v) (Prod v v) (Ampar H v v))
  (t u ::= (Val v) (Var x) (App t t) (PatU t u) (PatS t m x u x u) (PatP t m x x u) (PatE t m n x u)
     (UpdA t x u) (ToA t) (FromA t) (NewA)
     (FillU t) (FillL t) (FillR t) (FillP t) (FillE t m) (FillF t x m u) (FillComp t u) (FillLeaf t u))
  (e ::= (App1 t) (App2 v) (PatU u) (PatS m x u x u) (PatP m x x u) (PatE m n x u)
     (UpdA x u) (ToA) (FromA) (FillU) (FillL) (FillR) (FillP) (FillE m) (FillF x m u)
     (FillComp1 u) (FillComp2 v) (FillLeaf1 u) (FillLeaf2 v) (OpenAmpar H v))
  ;; (E e) is the paper's E ∘ e, and the command (E t) is its E[t].
  (E ::= () (E e))
  (C ::= (E t)))

(define-extended-language λd-annotated λd
  (T U ::= (Unit) (Sum T U) (Prod T U) (Exp m T) (Fun T m U) (Dest T n) (Ampar U T))
  (Γ ::= () (Γ x T))
  ;; Source programs with all their annotations: what the typing judgment takes.
  (s ::= (Val (Unit)) (Val (Exp (one ∞) (Unit))) (Var x) (App s s) (PatU s s)
     (PatS s m x s x s T T) (PatP s m x x s T T) (PatE s m n x s T) (UpdA s x s T) (ToA s) (FromA s) (NewA T)
     (FillU s) (FillL s) (FillR s) (FillP s) (FillE s m) (FillF s x m s T) (FillComp s s) (FillLeaf s s))
  ;; Any mix of the two: what a `type` request may hold.
  (t u ::= .... (PatS t m x u x u T T) (PatP t m x x u T T) (PatE t m n x u T) (UpdA t x u T) (NewA T)
     (FillF t x m u T)))
