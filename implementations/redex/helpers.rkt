#lang racket/base
;; What the reduction rules call on: substitution, renaming of holes, and writes.

(require racket/list redex/reduction-semantics "syntax.rkt")
(provide subst shift above write-hole)

;; t[x ≔ v]. Values are closed, so nothing can be captured and no value is entered.
(define-metafunction λd
  [(subst (Var x) x v) (Val v)]
  [(subst (Var x_1) x v) (Var x_1)]
  [(subst (Val v_1) x v) (Val v_1)]
  [(subst (NewA) x v) (NewA)]
  [(subst (UpdA t x_1 u) x v) (UpdA (subst t x v) x_1 (subst-under (x_1) u x v))]
  [(subst (PatS t m x_1 u_1 x_2 u_2) x v)
   (PatS (subst t x v) m x_1 (subst-under (x_1) u_1 x v) x_2 (subst-under (x_2) u_2 x v))]
  [(subst (PatP t m x_1 x_2 u) x v) (PatP (subst t x v) m x_1 x_2 (subst-under (x_1 x_2) u x v))]
  [(subst (PatE t m n x_1 u) x v) (PatE (subst t x v) m n x_1 (subst-under (x_1) u x v))]
  [(subst (FillF t x_1 m u) x v) (FillF (subst t x v) x_1 m (subst-under (x_1) u x v))]
  [(subst (FillE t m) x v) (FillE (subst t x v) m)]
  [(subst (any_constructor t ...) x v) (any_constructor (subst t x v) ...)])

(define-metafunction λd
  [(subst-under (_ ... x _ ...) u x v) u]
  [(subst-under _ u x v) (subst u x v)])

;; Moves an ampar's own names up by k.
(define-metafunction λd
  [(shift (Ampar () v_2 v_1) k) (Ampar () v_2 v_1)]
  [(shift (Ampar H v_2 v_1) k) (swap (Ampar H v_2 v_1) H k)])

;; any[H⩲k] swaps h and h + k everywhere, so that no nested ampar captures a name.
(define-metafunction λd
  [(swap (Hole h) H k) (Hole (swap-name h H k))]
  [(swap (Dest h) H k) (Dest (swap-name h H k))]
  [(swap (Ampar (h ...) v_2 v_1) H k)
   (Ampar ,(sort (term ((swap-name h H k) ...)) <) (swap v_2 H k) (swap v_1 H k))]
  [(swap m H k) m]
  [(swap (any_constructor any ...) H k) (any_constructor (swap any H k) ...)]
  [(swap x H k) x])

(define-metafunction λd
  [(swap-name h (_ ... h _ ...) k) ,(+ (term h) (term k))]
  [(swap-name h H k) ,(- (term h) (term k)) (side-condition (memv (- (term h) (term k)) (term H)))]
  [(swap-name h H k) h])

;; max(hnames(E) ∪ {h …}) + 1
(define-metafunction λd
  [(above () h ...) ,(add1 (apply max 0 (term (h ...))))]
  [(above (E (OpenAmpar (h_open ...) _)) h ...) (above E h_open ... h ...)]
  [(above (E _) h ...) (above E h ...)])

;; E⦇h ≔H v⦈
(define-metafunction λd
  [(write-hole () h H v) ()]
  [(write-hole (E (OpenAmpar (h_1 ... h h_2 ...) v_2)) h (h_new ...) v)
   (E (OpenAmpar ,(sort (remove-duplicates (term (h_1 ... h_2 ... h_new ...))) <) (fill v_2 h v)))]
  [(write-hole (E e) h H v) ((write-hole E h H v) e)])

;; Functions and closed ampars are not entered.
(define-metafunction λd
  [(fill (Hole h) h v) v]
  [(fill (Left v_1) h v) (Left (fill v_1 h v))]
  [(fill (Right v_1) h v) (Right (fill v_1 h v))]
  [(fill (Exp m v_1) h v) (Exp m (fill v_1 h v))]
  [(fill (Prod v_1 v_2) h v) (Prod (fill v_1 h v) (fill v_2 h v))]
  [(fill v_1 h v) v_1])
