#lang racket/base
;; Between the protocol's JSON and the model's terms.

(require json racket/match racket/port redex/reduction-semantics "syntax.rkt")
(provide line->json json->term json->command term->json command->json plain-command? source-command?)

(define plain-command? (redex-match? λd C))
(define source-command? (redex-match? λd-annotated (() s)))

(define (line->json line)
  (with-input-from-string line
    (λ ()
      (define data (read-json))
      (unless (and (not (eof-object? data)) (eof-object? (read-json)))
        (raise-user-error "expected one JSON value"))
      data)))

;; The result is not yet known to be of any sort: the caller matches it against the grammar.
(define (json->term data)
  (match data
    [(list (and p (or "1" "w")) age) (list (if (equal? p "1") 'one 'ω) (if (equal? age "inf") '∞ age))]
    [(cons (and constructor (? string?) (regexp #rx"^[A-Z]")) fields)
     (cons (string->symbol constructor) (map json->term fields))]
    [(list (? exact-integer? names) ...) #:when (or (null? names) (apply < names)) names]
    [(or (? string?) (? exact-integer?)) data]
    [_ (raise-user-error "expected a node, a mode, a name or an ascending array of hole names")]))

(define (json->command data)
  (match data
    [(hash-table ('stack (? list? frames)) ('focus focus))
     (list (for/fold ([stack '()]) ([frame frames]) (list stack (json->term frame)))
           (json->term focus))]
    [_ (raise-user-error "expected a command, with a stack and a focus")]))

(define (term->json node)
  (match node
    ['one "1"]
    ['ω "w"]
    ['∞ "inf"]
    [(? symbol?) (symbol->string node)]
    [(? list?) (map term->json node)]
    [_ node]))

(define (command->json command)
  (hasheq 'stack (let collect ([stack (car command)] [frames '()])
                   (match stack
                     ['() frames]
                     [(list outer frame) (collect outer (cons (term->json frame) frames))]))
          'focus (term->json (cadr command))))
