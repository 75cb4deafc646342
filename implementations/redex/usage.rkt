#lang racket/base
;; Modes, and the sets of modes at which a term can take each variable.
;; The paper's rules guess how to split a context, which a Redex judgment with modes cannot do.
;; Operations on contexts are pointwise, so the judgment computes all that some split allows.

(require racket/list racket/match)
(provide mode* needs-nothing needs-variable needs+ needs-both needs-scale needs-outside needs-bind)

(define (mode+ m n)
  (list 'ω (if (equal? (second m) (second n)) (second m) '∞)))

(define (mode* m n)
  (match-define (list (list p a) (list q b)) (list m n))
  (list (if (and (eq? p 'one) (eq? q 'one)) 'one 'ω)
        (if (and (number? a) (number? b)) (+ a b) '∞)))

;; One variable may be left out if `absent?`, and may have any of `modes`. If `spare` is a number,
;; the variable is unused and may also have ω with any finite age from that one up.
(struct usage (absent? modes spare) #:transparent)

(define used (usage #f '((one 0) (ω 0) (one ∞) (ω ∞)) #f))
(define disposable (usage #t '((ω ∞)) 0))
(define shadowed (usage #t '() #f))

(define (allows? u m)
  (match* (u m)
    [((usage _ _ (? number? spare)) (list 'ω (? number? age))) #:when (>= age spare) #t]
    [(_ _) (and (member m (usage-modes u)) #t)]))

;; A sum with a spare mode is nothing new: a set with 1k in it has ωk and ω∞ too.
(define/match (usage+ u w)
  [((usage absent-1? modes-1 spare-1) (usage absent-2? modes-2 spare-2))
   (define absent? (and absent-1? absent-2?))
   (usage absent?
          (remove-duplicates (append (for*/list ([m modes-1] [n modes-2]) (mode+ m n))
                                     (if absent-2? modes-1 '())
                                     (if absent-1? modes-2 '())))
          (and absent? (if (and spare-1 spare-2) (min spare-1 spare-2) (or spare-1 spare-2))))])

(define/match (usage-both u w)
  [((usage absent-1? modes-1 spare-1) (usage absent-2? modes-2 spare-2))
   (usage (and absent-1? absent-2?)
          (filter (λ (m) (and (allows? u m) (allows? w m))) (remove-duplicates (append modes-1 modes-2)))
          (and spare-1 spare-2 (max spare-1 spare-2)))])

(define/match (usage-scale m u)
  [((list _ age) (usage absent? modes spare))
   (usage absent?
          (remove-duplicates (for/list ([n modes]) (mode* m n)))
          (and spare (number? age) (+ spare age)))])

(define/match (usage-outside u)
  [((usage absent? modes spare))
   (usage absent?
          (for/list ([m modes] #:unless (eqv? (second m) 0))
            (if (number? (second m)) (list (first m) (sub1 (second m))) m))
          (and spare (max 0 (sub1 spare))))])

;; The usage of every variable: some by name, and one for all the others.
(struct needs (named others) #:transparent)

(define needs-nothing (needs (hash) disposable))
(define (needs-variable x) (needs (hash x used) disposable))
(define (usage-of Σ x) (hash-ref (needs-named Σ) x (needs-others Σ)))

(define (pointwise change . Σs)
  (needs (for*/hash ([Σ Σs] [x (in-hash-keys (needs-named Σ))])
           (values x (apply change (for/list ([Σ Σs]) (usage-of Σ x)))))
         (apply change (map needs-others Σs))))

;; Γ1 + Γ2
(define (needs+ Σ1 Σ2) (pointwise usage+ Σ1 Σ2))
;; One Γ in two premises.
(define (needs-both Σ1 Σ2) (pointwise usage-both Σ1 Σ2))
;; m·Γ, from Γ.
(define (needs-scale m Σ) (pointwise (λ (u) (usage-scale m u)) Σ))
;; Γ, from 1↑·Γ.
(define (needs-outside Σ) (pointwise usage-outside Σ))

;; Γ, from "Γ, x :m T", or #f if x cannot have mode m. The comma keeps an outer x out of Γ.
(define (needs-bind Σ x m shadows?)
  (and (allows? (usage-of Σ x) m)
       (needs (if shadows? (hash-set (needs-named Σ) x shadowed) (hash-remove (needs-named Σ) x))
              (needs-others Σ))))
