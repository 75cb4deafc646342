#lang racket/base
;; The 19 rules of term typing, for annotated source programs.

(require redex/reduction-semantics "syntax.rkt" "usage.rkt")
(provide type-of)

;; Σ stands for all the contexts in which a term is typed: see usage.rkt.
(define-extended-language λd-typing λd-annotated
  (Σ ::= (side-condition any_needs (term any_needs))))

(define-metafunction λd-typing
  [(lookup (Γ x T) x) T]
  [(lookup (Γ _ _) x) (lookup Γ x)]
  [(lookup () x) #f])

(define-metafunction λd-typing [(mul m n) ,(mode* (term m) (term n))])
(define-metafunction λd-typing [(sum Σ_1 Σ_2) ,(needs+ (term Σ_1) (term Σ_2))])
(define-metafunction λd-typing [(both Σ_1 Σ_2) ,(needs-both (term Σ_1) (term Σ_2))])
(define-metafunction λd-typing [(scale m Σ) ,(needs-scale (term m) (term Σ))])
(define-metafunction λd-typing [(outside Σ) ,(needs-outside (term Σ))])
(define-metafunction λd-typing
  [(bind Γ x m Σ) ,(needs-bind (term Σ) (term x) (term m) (term (lookup Γ x)))])

;; Γ gives the types of the variables in scope, and Σ their possible modes.
(define-judgment-form λd-typing
  #:mode (⊢ I I O O)

  [------------------------------------ Ty_term_Val
   ;; Each source value is written as its own type is.
   (⊢ Γ (Val T) T ,needs-nothing)]

  [(where T (lookup Γ x))
   ------------------------------------ Ty_term_Var
   (⊢ Γ (Var x) T ,(needs-variable (term x)))]

  [(⊢ Γ s_1 T Σ_1) (⊢ Γ s_2 (Fun T m U) Σ_2)
   ------------------------------------ Ty_term_App
   (⊢ Γ (App s_2 s_1) U (sum (scale m Σ_1) Σ_2))]

  [(⊢ Γ s_1 (Unit) Σ_1) (⊢ Γ s_2 U Σ_2)
   ------------------------------------ Ty_term_PatU
   (⊢ Γ (PatU s_1 s_2) U (sum Σ_1 Σ_2))]

  [(⊢ Γ s (Sum T_1 T_2) Σ)
   (⊢ (Γ x_1 T_1) s_1 U Σ_1) (where Σ_left (bind Γ x_1 m Σ_1))
   (⊢ (Γ x_2 T_2) s_2 U Σ_2) (where Σ_right (bind Γ x_2 m Σ_2))
   ------------------------------------ Ty_term_PatS
   (⊢ Γ (PatS s m x_1 s_1 x_2 s_2 T_1 T_2) U (sum (scale m Σ) (both Σ_left Σ_right)))]

  [(where (x_!_1 x_!_1) (x_1 x_2))
   (⊢ Γ s_1 (Prod T_1 T_2) Σ_1)
   (⊢ ((Γ x_1 T_1) x_2 T_2) s_2 U Σ_body)
   (where Σ_inner (bind Γ x_2 m Σ_body)) (where Σ_2 (bind Γ x_1 m Σ_inner))
   ------------------------------------ Ty_term_PatP
   (⊢ Γ (PatP s_1 m x_1 x_2 s_2 T_1 T_2) U (sum (scale m Σ_1) Σ_2))]

  [(⊢ Γ s_1 (Exp n T) Σ_1) (⊢ (Γ x T) s_2 U Σ_body) (where Σ_2 (bind Γ x (mul m n) Σ_body))
   ------------------------------------ Ty_term_PatE
   (⊢ Γ (PatE s_1 m n x s_2 T) U (sum (scale m Σ_1) Σ_2))]

  [(⊢ Γ s_1 (Ampar U T) Σ_1) (⊢ (Γ x T) s_2 T_2 Σ_body) (where Σ_2 (bind Γ x (one 0) Σ_body))
   ------------------------------------ Ty_term_UpdA
   (⊢ Γ (UpdA s_1 x s_2 T) (Ampar U T_2) (sum Σ_1 (outside Σ_2)))]

  [(⊢ Γ s U Σ)
   ------------------------------------ Ty_term_ToA
   (⊢ Γ (ToA s) (Ampar U (Unit)) Σ)]

  [(⊢ Γ s (Ampar U (Exp (one ∞) T)) Σ)
   ------------------------------------ Ty_term_FromA
   (⊢ Γ (FromA s) (Prod U (Exp (one ∞) T)) Σ)]

  [------------------------------------ Ty_term_NewA
   (⊢ Γ (NewA (Ampar T (Dest T (one 0)))) (Ampar T (Dest T (one 0))) ,needs-nothing)]

  [(⊢ Γ s (Dest (Unit) n) Σ)
   ------------------------------------ Ty_term_FillU
   (⊢ Γ (FillU s) (Unit) Σ)]

  [(⊢ Γ s (Dest (Sum T_1 T_2) n) Σ)
   ------------------------------------ Ty_term_FillL
   (⊢ Γ (FillL s) (Dest T_1 n) Σ)]

  [(⊢ Γ s (Dest (Sum T_1 T_2) n) Σ)
   ------------------------------------ Ty_term_FillR
   (⊢ Γ (FillR s) (Dest T_2 n) Σ)]

  [(⊢ Γ s (Dest (Prod T_1 T_2) n) Σ)
   ------------------------------------ Ty_term_FillP
   (⊢ Γ (FillP s) (Prod (Dest T_1 n) (Dest T_2 n)) Σ)]

  [(⊢ Γ s (Dest (Exp m T) n) Σ)
   ------------------------------------ Ty_term_FillE
   (⊢ Γ (FillE s m) (Dest T (mul m n)) Σ)]

  [(⊢ Γ s_1 (Dest (Fun T m U) n) Σ_1) (⊢ (Γ x T) s_2 U Σ_body) (where Σ_2 (bind Γ x m Σ_body))
   ------------------------------------ Ty_term_FillF
   (⊢ Γ (FillF s_1 x m s_2 T) (Unit) (sum Σ_1 (scale (mul (one 1) n) Σ_2)))]

  [(⊢ Γ s_1 (Dest U (one 0)) Σ_1) (⊢ Γ s_2 (Ampar U T) Σ_2)
   ------------------------------------ Ty_term_FillComp
   (⊢ Γ (FillComp s_1 s_2) T (sum Σ_1 (scale (one 1) Σ_2)))]

  [(⊢ Γ s_1 (Dest T n) Σ_1) (⊢ Γ s_2 T Σ_2)
   ------------------------------------ Ty_term_FillLeaf
   (⊢ Γ (FillLeaf s_1 s_2) (Unit) (sum Σ_1 (scale (mul (one 1) n) Σ_2)))])

;; The type of a closed, annotated source program, or #f.
(define (type-of program)
  (define types (judgment-holds (⊢ () ,program T Σ) T))
  (and (pair? types) (car types)))
