//! Puts questions to one instance, and judges its replies.

use std::sync::Arc;
use std::time::{Duration, Instant};

use super::cases::Cases;
use super::channel::{Channel, Patience, clipped};
use super::failure::{Failure, Origin, Provenance, Trial};
use super::failure_kind::Misbehaviour;
use super::history::History;
use super::judge::Comparer;
use super::pace::Pace;
use super::question::{Poser, Question};
use super::schedule::varied;
use super::session::{Session, Sources};
use crate::Error;
use crate::campaign::interrupted;
use crate::protocol::Reply;

/// A request gets one more timeout for each this much [`Question::work`].
const WORK_PER_TIMEOUT: f64 = 200_000.0;

/// How often a saved finding is asked, for it may have been an answer that changes.
const SAVED_TRIES: usize = 8;

pub(super) struct Examiner<'s> {
    pub session: &'s Session,
    pub poser: Poser<'s>,
    pub comparer: Comparer<'s>,
    pub channel: Box<dyn Channel + 's>,
    history: History,
    /// Whether the instance of that history has ended, or none has been asked yet.
    is_gone: bool,
    pub pace: Pace,
    pub sources: &'s Sources,
    pub built_in: Vec<&'static destcheck_corpus::Case>,
    pub seed: u64,
    pub cases: Cases<'s>,
    /// The cases that are not typed.
    pub cases_to_run: Cases<'s>,
    /// A slow implementation must not spend its whole time on the user's corpus.
    pub corpus_ends: Option<Instant>,
}

impl<'s> Examiner<'s> {
    pub fn new(
        session: &'s Session,
        channel: Box<dyn Channel + 's>,
        sources: &'s Sources,
        seed: u64,
        corpus_ends: Option<Instant>,
    ) -> Self {
        let Session { oracle, hello, changed, settings, .. } = session;
        let (poser, comparer) = (Poser::new(oracle, hello, *settings), Comparer::new(oracle, hello));
        let cases = Cases::new(oracle, hello, changed, seed);
        Examiner {
            session,
            poser,
            comparer,
            channel,
            history: History::default(),
            is_gone: true,
            pace: Pace::default(),
            sources,
            built_in: varied(sources.built_in),
            seed,
            cases,
            cases_to_run: Cases::new(oracle, &session.hello_to_run, changed, seed),
            corpus_ends,
        }
    }

    /// The next request goes to a new instance.
    pub fn restart(&mut self) {
        self.channel.reset();
        self.is_gone = true;
    }

    /// A long run gets more time, so that a slow implementation is not taken for one that hangs.
    pub fn patience(&self, question: &Question, give_up: fn() -> bool) -> Patience {
        let seconds =
            self.session.settings.timeout.as_secs_f64() * (1.0 + question.work as f64 / WORK_PER_TIMEOUT);
        Patience {
            time: Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX),
            linger: Duration::ZERO,
            give_up,
        }
    }

    /// Asks once. A wait that an interrupt cut short is a skip.
    pub fn ask(
        &mut self,
        question: &Question,
        patience: Patience,
    ) -> Result<Result<Reply, Misbehaviour>, Error> {
        if self.is_gone {
            self.history = History::default();
        }
        self.history.push(Arc::new(question.clone()));
        let sent = Instant::now();
        let asked = self.channel.ask(&question.request, patience);
        // The first request to an instance also waits for its start.
        if !self.is_gone && matches!(asked, Ok(Ok(_))) {
            self.pace.record(sent.elapsed(), question.work);
        }
        self.is_gone = !matches!(asked, Ok(Ok(_)));
        match asked {
            Err(_) | Ok(Err(_)) if (patience.give_up)() => {
                Ok(Ok(Reply::Unsupported("interrupted".to_owned())))
            }
            asked => asked,
        }
    }

    pub fn judge(&mut self, question: &Question, got: Result<Reply, Misbehaviour>) -> Trial {
        match got {
            Ok(Reply::Unsupported(why)) => {
                self.session.excuse.get_or_init(|| clipped(&why, 200));
                Trial::Skipped
            }
            Ok(reply) if self.comparer.accepts(&question.expected, &reply) => Trial::Agreed,
            got => {
                let (question, stderr) = (question.clone(), self.channel.stderr());
                Trial::Failed(Box::new(Failure {
                    question,
                    got,
                    also_got: None,
                    stderr,
                    id: None,
                    origin: Origin::default(),
                    earlier: Vec::new(),
                }))
            }
        }
    }

    pub fn attempt(&mut self, question: &Question, patience: Patience) -> Result<Trial, Error> {
        let got = self.ask(question, patience)?;
        Ok(self.judge(question, got))
    }

    /// The failure of the latest request, with what led to it.
    pub fn with_history(&self, failure: Failure, Provenance { id, saved_from }: Provenance) -> Failure {
        let rule = failure.question.decisive.map(|rule| self.session.oracle.rule_name(rule).to_owned());
        let origin = saved_from.unwrap_or_else(|| Origin { case: id.clone(), rule });
        Failure { id, origin, earlier: self.history.earlier(), ..failure }
    }

    /// Misbehaviour at an earlier request is the result, for the sequence ends there.
    pub fn try_saved(&mut self, earlier: &[Question], question: &Question) -> Result<Trial, Error> {
        if !earlier.is_empty() {
            self.restart();
        }
        for question in earlier {
            if let got @ Err(_) = self.ask(question, self.patience(question, interrupted))? {
                return Ok(self.judge(question, got));
            }
        }
        let patience = self.patience(question, interrupted);
        for _ in 1..SAVED_TRIES {
            match self.attempt(question, patience)? {
                Trial::Agreed => {}
                other => return Ok(other),
            }
        }
        self.attempt(question, patience)
    }
}
