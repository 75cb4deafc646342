#lang racket/base
;; The Redex model behind protocol 1: one JSON request a line, one reply a line.

(require json racket/match redex/reduction-semantics "reduction.rkt" "syntax.rkt" "typing.rkt" "wire.rkt")
(provide reply)

(define hello
  (hasheq 'protocol 1 'name "redex" 'ops '("type" "eval" "step")
          'wants (hasheq 'annotations #t 'exact_names #t)))

(define annotated-command? (redex-match? λd-annotated C))
(define type? (redex-match? λd-annotated T))

(define (expect valid? what data)
  (if (valid? data) data (raise-user-error (string-append "expected " what))))

(define (command-of request valid?)
  (expect valid? "a command of λd" (json->command (hash-ref request 'command #f))))

;; Fuel runs out only if one step more than `fuel` is possible.
(define (evaluate command fuel)
  (match* ((step command) command)
    [(#f `(() (Val ,value))) (hasheq 'value (term->json value))]
    [(#f _) (hasheq 'stuck #t)]
    [((list _ next) _) (if (zero? fuel) (hasheq 'out_of_fuel #t) (evaluate next (sub1 fuel)))]))

(define (answer request)
  (match (and (hash? request) (hash-ref request 'op #f))
    ["hello" hello]
    ["eval"
     (evaluate (command-of request plain-command?)
               (expect exact-nonnegative-integer? "fuel, a natural number" (hash-ref request 'fuel #f)))]
    ["step"
     (match (step (command-of request plain-command?))
       [#f (hasheq 'command (json-null))]
       [(list rule next) (hasheq 'command (command->json next) 'rule rule)])]
    ["type"
     (define command (command-of request (λ (c) (or (source-command? c) (annotated-command? c)))))
     (define expected
       (and (hash-has-key? request 'type) (expect type? "a type" (json->term (hash-ref request 'type)))))
     (cond [(source-command? command)
            (define found (type-of (cadr command)))
            (hasheq 'typed (and found (or (not expected) (equal? found expected))))]
           [else (hasheq 'unsupported "only annotated source programs are typed")])]
    [_ (raise-user-error "expected an object whose op is hello, type, eval or step")]))

(define (reply line)
  (with-handlers ([exn:fail? (λ (error) (hasheq 'error (exn-message error)))])
    (answer (line->json line))))

(module+ main
  (for ([line (in-lines)])
    (write-json (reply line))
    (newline)
    (flush-output)))
