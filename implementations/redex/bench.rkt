#lang racket/base
;; Measures the model, with start-up and JSON outside the timed part. Prints one JSON line.

(require json racket/file racket/list racket/match racket/string redex/reduction-semantics
         "reduction.rkt" "syntax.rkt" "typing.rkt" "wire.rkt")

(define (now) (/ (current-inexact-monotonic-milliseconds) 1000))

;; Calls (measure time-up?), and adds the time that it took to its counts.
(define (timed seconds measure)
  (collect-garbage)
  (define start (now))
  (define counts (measure (λ () (>= (- (now) start) seconds))))
  (hash-set counts 'seconds (- (now) start)))

(define (load-commands file valid? what)
  (define commands
    (for/list ([line (file->lines file)] [number (in-naturals 1)] #:unless (equal? (string-trim line) ""))
      (define (locate error) (raise-user-error (format "~a:~a: ~a" file number (exn-message error))))
      (with-handlers ([exn:fail? locate])
        (define command (json->command (line->json line)))
        (if (valid? command) command (raise-user-error (string-append "expected " what))))))
  (if (null? commands) (raise-user-error (format "~a: no commands" file)) commands))

(define ((run-all commands) time-up?)
  (for/fold ([programs 0] [steps 0] #:result (hasheq 'programs programs 'steps steps))
            ([start (in-cycle commands)] #:break (time-up?))
    (let run ([command start] [steps steps])
      (match (step command)
        [#f (values (add1 programs) steps)]
        [(list _ next) (if (time-up?) (values programs (add1 steps)) (run next (add1 steps)))]))))

;; One pass at most: Redex remembers a judgment's results, so a second one would time its cache.
(define ((type-all commands) time-up?)
  (define verdicts (for/list ([command commands] #:break (time-up?)) (type-of (cadr command))))
  (hasheq 'programs (length verdicts) 'typed (count values verdicts)))

;; Constructors of terms and values. `Val`, modes and annotations do not count.
(define (nodes program)
  (match program
    ['(Val (Unit)) 1]
    [`(Val (Exp ,_ (Unit))) 2]
    [(cons (not (or 'one 'ω 'Unit 'Sum 'Prod 'Exp 'Fun 'Dest 'Ampar)) fields) (apply + 1 (map nodes fields))]
    [_ 0]))

(define (mean numbers)
  (if (null? numbers) (json-null) (exact->inexact (/ (apply + numbers) (length numbers)))))

(define (median numbers)
  (if (null? numbers) (json-null) (list-ref (sort numbers <) (quotient (length numbers) 2))))

;; Few names and ages, so that a variable meets its binder and a mode its use.
(define-extended-language λd-small λd-annotated
  (x ::= "x" "y")
  (a ::= 0 1 ∞))

;; `generate-term #:satisfying` cannot run the judgment, whose modes are computed in Racket.
;; So candidates come from the grammar, at a depth that follows the size, and the judgment filters them.
(define ((generate-all size) time-up?)
  (define candidate (generate-term λd-small s))
  (let search ([depth 1] [tried '()] [typed '()])
    (cond [(time-up?)
           (hasheq 'candidates (length tried) 'candidate_mean_nodes (mean tried)
                   'programs (length typed) 'mean_nodes (mean typed) 'median_nodes (median typed)
                   'programs_of_half_size (count (λ (n) (>= (* 2 n) size)) typed))]
          [else
           (define program (candidate (inexact->exact (round depth))))
           (define n (nodes program))
           (search (max 0 (+ depth (* 0.1 (max -10 (- 1 (/ n size))))))
                   (cons n tried)
                   (if (type-of program) (cons n typed) typed))])))

(define (seconds? n) (and (real? n) (positive? n)))
(define (seed? n) (and (exact-nonnegative-integer? n) (< n (expt 2 31))))

(define (benchmark arguments)
  (match arguments
    [(vector "steps" file (app string->number (? seconds? seconds)))
     (timed seconds (run-all (load-commands file plain-command? "a command of λd")))]
    [(vector "type" file (app string->number (? seconds? seconds)))
     (define commands (load-commands file source-command? "an annotated source program"))
     (timed seconds (type-all commands))]
    [(vector "generate"
             (app string->number (? exact-positive-integer? size))
             (app string->number (? seconds? seconds))
             (app string->number (? seed? seed)))
     (random-seed seed)
     (timed seconds (generate-all size))]
    [_ (raise-user-error "usage: steps FILE SECONDS | type FILE SECONDS | generate SIZE SECONDS SEED")]))

(module+ main
  (with-handlers ([(λ (error) (or (exn:fail:user? error) (exn:fail:filesystem? error)))
                   (λ (error) (eprintf "~a\n" (exn-message error)) (exit 2))])
    (write-json (benchmark (current-command-line-arguments)))
    (newline)))
