#lang racket/base
;; Runs the model on the Python implementation's cases: raco test implementations/redex/test.rkt

(require json racket/runtime-path rackunit redex/reduction-semantics "main.rkt" "reduction.rkt")

(define-runtime-path cases-file "../python/cases.jsonl")
(define cases (call-with-input-file cases-file (λ (in) (for/list ([row (in-port read-json in)]) row))))

(for ([row cases])
  (check-equal? (reply (jsexpr->string (hash-ref row 'request))) (hash-ref row 'reply) (hash-ref row 'id)))

(check-equal? (length (reduction-relation->rule-names reduction)) 57)

(define (step-request focus)
  (format "{\"op\":\"step\",\"command\":{\"stack\":[],\"focus\":~a}}" focus))

(for ([line (list* "" "{" "[]" "{\"op\":\"step\"}" "{\"op\":\"hello\"} 1"
                   (map step-request '("[]" "[\"Var\",1]" "[\"Unit\"]" "[\"FillE\",[\"NewA\"],[\"1\",-1]]"
                                       "[\"Val\",[\"Ampar\",[2,1],[\"Unit\"],[\"Unit\"]]]")))])
  (check-equal? (hash-keys (reply line)) '(error) line))
