//! One thread of a campaign: it turns each case into questions, and each failure into a suspect.

use std::time::Instant;

use super::examiner::Examiner;
use super::failure::{Failure, Provenance, Trial};
use super::failure_kind::FailureKind;
use super::question::{Question, Unposed};
use super::recall::Recalled;
use super::schedule::Turn;
use super::session::{CAMPAIGN, Sources};
use super::suite::Questions;
use super::{conformance, finding};
use crate::Error;
use crate::campaign::{Case, Stop, Suspect, Tally, Worker, interrupted};
use crate::fuzz::SolverFault;
use crate::protocol::Op;
use crate::report::Finding;

const SAVED: &str = "saved findings";

/// What to ask about one case.
struct Agenda {
    provenance: Provenance,
    /// What a new instance is asked first.
    earlier: Vec<Question>,
    questions: Questions,
}

impl Examiner<'_> {
    /// `None` if the implementation is too slow for the request: it is then not sent, or its silence is no hang.
    fn attempt_if_quick(&mut self, question: &Question) -> Result<Option<Trial>, Error> {
        let patience = self.patience(question, interrupted);
        if self.pace.would_exceed(question.work, self.session.settings.timeout) {
            return Ok(None);
        }
        let trial = self.attempt(question, patience)?;
        let is_silent = matches!(&trial, Trial::Failed(failure) if failure.outcome() == FailureKind::Hang);
        Ok(Some(trial).filter(|_| !is_silent || !self.pace.might_exceed(question.work, patience.time)))
    }

    /// The questions of a case, or why it has none.
    fn agenda(&mut self, case: Case, tally: &mut Tally) -> Result<Agenda, &'static str> {
        let unsaved = |id, questions| Agenda {
            provenance: Provenance { id, saved_from: None },
            earlier: Vec::new(),
            questions,
        };
        let Sources { saved, corpus, .. } = self.sources;
        match case {
            Case::Fixed(index) if index < saved.len() => {
                let recalled = Recalled::read(&saved[index]).or(Err("saved without its request"))?;
                let earlier = recalled.earlier(&mut self.poser).map_err(Unposed::reason)?;
                let questions = Questions::one(&mut self.poser, &recalled.topic, &recalled.command);
                let id = saved[index].file_name(CAMPAIGN).trim_end_matches(".yaml").to_owned();
                Ok(Agenda {
                    provenance: Provenance { id: Some(id), saved_from: Some(recalled.origin) },
                    earlier,
                    questions,
                })
            }
            Case::Fixed(index) => {
                let case = match corpus.get(index - saved.len()) {
                    Some(_) if self.corpus_ends.is_some_and(|end| Instant::now() > end) => {
                        return Err("of the corpus, after half of the time");
                    }
                    Some(case) => case,
                    None => self.built_in[index - saved.len() - corpus.len()],
                };
                Ok(unsaved(Some(case.id.clone()), Questions::of_corpus(&mut self.poser, case)))
            }
            Case::Generated(index) => {
                let turn = Turn { seed: self.seed, index };
                let mut ops = turn.ops(&self.session.hello.ops);
                let cases = if ops.contains(&Op::Type) { &mut self.cases } else { &mut self.cases_to_run };
                let mut case = cases.get(index).map_err(|gave_up| gave_up.name())?;
                tally.measure("size", case.command.size().into());
                turn.thin_typing(&mut case, &mut ops);
                let mut questions = Questions::of_generated(&mut self.poser, case, &ops);
                let posed = questions.posed.len();
                turn.thin(&mut questions.posed);
                if questions.posed.len() < posed {
                    questions.unposed.get_or_insert(Unposed::TooLarge);
                }
                Ok(unsaved(None, questions))
            }
        }
    }
}

impl Worker for Examiner<'_> {
    type Evidence = Result<Failure, SolverFault>;

    fn test(&mut self, case: Case, tally: &mut Tally) -> Result<Vec<Suspect<Self::Evidence>>, Error> {
        let Agenda { provenance, earlier, questions } = match self.agenda(case, tally) {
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
        let (mut suspects, mut answered, mut too_slow) = (Vec::new(), false, false);
        suspects.extend(self.poser.fault.take().map(|fault| Suspect::new(SolverFault::CAUSE, Err(fault))));
        for question in questions.posed.iter().take_while(|_| !interrupted()) {
            let trial = match (case, source) {
                (_, SAVED) => Some(self.try_saved(&earlier, question)?),
                (Case::Fixed(_), _) => Some(self.attempt(question, self.patience(question, interrupted))?),
                (Case::Generated(_), _) => self.attempt_if_quick(question)?,
            };
            let Some(trial) = trial else {
                conformance::record_too_slow(tally, question);
                too_slow = true;
                continue;
            };
            answered |= !matches!(trial, Trial::Skipped);
            let is_known = conformance::record(tally, self.session, &provenance, question, &trial);
            let Trial::Failed(failure) = trial else { continue };
            // The instance is gone, and another would take long to start and likely end alike.
            let stop = if failure.got.is_err() { Stop::AtOnce } else { Stop::Soon };
            let symptom = finding::cause(&self.session.oracle, &failure);
            if !is_known && suspects.iter().all(|suspect| suspect.symptom != symptom) {
                suspects.push(Suspect {
                    symptom,
                    stop,
                    evidence: Ok(self.with_history(*failure, provenance.clone())),
                });
            }
            if stop == Stop::AtOnce {
                break;
            }
        }
        match questions.unposed {
            _ if answered => tally.count("Cases", source, "tested", 1),
            _ if too_slow => tally.discard("too large for the implementation's speed"),
            _ if !questions.posed.is_empty() => tally.discard("skipped by the implementation"),
            Some(Unposed::Undecided) => tally.undecided(),
            why => tally.discard(why.unwrap_or(Unposed::Unwanted).reason()),
        }
        Ok(suspects)
    }

    fn explain(&mut self, evidence: Self::Evidence) -> Finding {
        let investigated = match evidence {
            Ok(failure) => self.investigate(failure),
            Err(fault) => return fault.finding(),
        };
        finding::finding(&mut self.poser, &investigated)
    }
}
