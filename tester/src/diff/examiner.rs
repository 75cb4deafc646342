//! One thread of a campaign: it puts the questions of each case to its own instance.

use std::time::{Duration, Instant};

use super::cases::Cases;
use super::channel::{Channel, Patience, clipped};
use super::compare::Comparer;
use super::outcome::{Misbehaviour, Outcome};
use super::question::{Poser, Question, Unposed};
use super::session::{CAMPAIGN, Session, Sources};
use super::suite::Questions;
use super::{conformance, describe};
use crate::Error;
use crate::campaign::{Case, Stop, Suspect, Tally, Worker, interrupted};
use crate::protocol::Reply;
use crate::report::Finding;

/// A request gets one more timeout for each this much [`Question::work`].
const WORK_PER_TIMEOUT: f64 = 200_000.0;

/// How often a saved finding is asked, for it may have been an answer that changes.
const SAVED_TRIES: usize = 8;

pub(super) struct Examiner<'s> {
    pub session: &'s Session,
    pub poser: Poser<'s>,
    pub comparer: Comparer<'s>,
    pub channel: Box<dyn Channel + 's>,
    sources: &'s Sources,
    cases: Cases<'s>,
    /// A slow implementation must not spend its whole time on the corpus.
    corpus_ends: Option<Instant>,
}

pub(super) enum Trial {
    Agreed,
    Skipped,
    Failed(Box<Failure>),
}

#[derive(Clone)]
pub(super) struct Failure {
    pub question: Question,
    pub got: Result<Reply, Misbehaviour>,
    /// Another reply to the same request, if there was one.
    pub also_got: Option<Reply>,
    pub stderr: String,
    /// The id of its case, unless that was generated.
    pub id: Option<String>,
}

impl Failure {
    pub fn outcome(&self) -> Outcome {
        match (&self.got, &self.also_got) {
            (Err(misbehaviour), _) => misbehaviour.outcome,
            (Ok(_), Some(_)) => Outcome::Unstable,
            (Ok(Reply::Error(_)), None) => Outcome::Error,
            (Ok(_), None) => Outcome::Disagreement,
        }
    }
}

impl<'s> Examiner<'s> {
    pub fn new(
        session: &'s Session,
        channel: Box<dyn Channel + 's>,
        sources: &'s Sources,
        seed: u64,
        corpus_ends: Option<Instant>,
    ) -> Self {
        let Session { oracle, hello, settings, .. } = session;
        let (poser, comparer) = (Poser::new(oracle, hello, *settings), Comparer::new(oracle, hello));
        let cases = Cases::new(oracle, hello, seed);
        Examiner { session, poser, comparer, channel, sources, cases, corpus_ends }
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
        match self.channel.ask(&question.request, patience) {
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
                Trial::Failed(Box::new(Failure { question, got, also_got: None, stderr, id: None }))
            }
        }
    }

    pub fn attempt(&mut self, question: &Question, patience: Patience) -> Result<Trial, Error> {
        let got = self.ask(question, patience)?;
        Ok(self.judge(question, got))
    }

    pub fn try_saved(&mut self, question: &Question) -> Result<Trial, Error> {
        let patience = self.patience(question, interrupted);
        for _ in 1..SAVED_TRIES {
            match self.attempt(question, patience)? {
                Trial::Agreed => {}
                other => return Ok(other),
            }
        }
        self.attempt(question, patience)
    }

    /// The id and the questions of a case, or why it has none.
    fn questions(
        &mut self,
        case: Case,
        tally: &mut Tally,
    ) -> Result<(Option<String>, Questions), &'static str> {
        let Sources { saved, corpus } = self.sources;
        match case {
            Case::Fixed(index) if index < saved.len() => {
                let (topic, command) =
                    describe::recall(&saved[index]).or(Err("saved without its request"))?;
                let id = saved[index].file_name(CAMPAIGN).trim_end_matches(".yaml").to_owned();
                Ok((Some(id), Questions::one(&mut self.poser, &topic, command)))
            }
            Case::Fixed(_) if self.corpus_ends.is_some_and(|end| Instant::now() > end) => {
                Err("of the corpus, after half of the time")
            }
            Case::Fixed(index) => {
                let case = &corpus[index - saved.len()];
                Ok((Some(case.id.clone()), Questions::of_corpus(&mut self.poser, case)))
            }
            Case::Generated(index) => {
                let case = self.cases.get(index).map_err(|gave_up| gave_up.name())?;
                tally.measure("size", case.command.size().into());
                Ok((None, Questions::of_generated(&mut self.poser, case)))
            }
        }
    }
}

impl Worker for Examiner<'_> {
    type Evidence = Failure;

    fn test(&mut self, case: Case, tally: &mut Tally) -> Result<Vec<Suspect<Failure>>, Error> {
        let (id, questions) = match self.questions(case, tally) {
            Ok(found) => found,
            Err(why) => {
                tally.discard(why);
                return Ok(Vec::new());
            }
        };
        let source = match case {
            Case::Fixed(index) if index < self.sources.saved.len() => SAVED,
            Case::Fixed(_) => "corpus",
            Case::Generated(_) => "generated",
        };
        let (mut suspects, mut answered) = (Vec::<Suspect<Failure>>::new(), false);
        for question in questions.posed.iter().take_while(|_| !interrupted()) {
            let trial = match source {
                SAVED => self.try_saved(question)?,
                _ => self.attempt(question, self.patience(question, interrupted))?,
            };
            answered |= !matches!(trial, Trial::Skipped);
            let is_known = conformance::record(tally, self.session, id.as_deref(), question, &trial);
            let Trial::Failed(failure) = trial else { continue };
            // The instance is gone, and another would take long to start and likely end alike.
            let stop = if failure.got.is_err() { Stop::AtOnce } else { Stop::Soon };
            let symptom = describe::cause(&self.session.oracle, &failure);
            if !is_known && suspects.iter().all(|suspect| suspect.symptom != symptom) {
                suspects.push(Suspect { symptom, stop, evidence: Failure { id: id.clone(), ..*failure } });
            }
            if stop == Stop::AtOnce {
                break;
            }
        }
        match questions.unposed {
            _ if answered => tally.count("Cases", source, "tested", 1),
            _ if !questions.posed.is_empty() => tally.discard("skipped by the implementation"),
            Some(Unposed::Undecided) => tally.undecided(),
            why => tally.discard(why.unwrap_or(Unposed::Unwanted).reason()),
        }
        Ok(suspects)
    }

    fn explain(&mut self, failure: Failure) -> Finding {
        let (failure, recurs) = self.investigate(failure);
        describe::finding(&mut self.poser, &failure, recurs)
    }
}

const SAVED: &str = "saved findings";
