//! A session's whole campaign, or the replay of one finding.

use std::collections::BTreeSet;
use std::time::Instant;

use destcheck_spec::rules::{self, Expr, Rule};
use destcheck_spec::{Class, Con, Mode};

use super::channel::{Connect, clipped};
use super::conformance::conclude;
use super::examiner::Examiner;
use super::failure::{Provenance, Trial};
use super::known::Entry;
use super::recall::Recalled;
use super::session::{CAMPAIGN, Session, Sources};
use crate::Error;
use crate::campaign::{self, Plan, Worker as _};
use crate::protocol::{Hello, Op};
use crate::report::{Ending, Finding, Report};

/// An implementation that is wrong everywhere has dozens of symptoms, and each takes time to shrink.
const MOST_SYMPTOMS: usize = 8;

impl Session {
    pub fn run(&self, connect: &Connect<'_>, sources: &Sources, plan: Plan) -> Report {
        let (own, spread) =
            ((sources.saved.len() + sources.corpus.len()) as u64, sources.built_in.len() as u64);
        let fixed = own + spread;
        // A wrong answer does not cut short the user's cases, or a run of the corpus alone.
        let at_least = if plan.cases == Some(0) { fixed } else { own };
        let plan = Plan { fixed, spread, at_least, most_symptoms: MOST_SYMPTOMS, ..plan };
        let corpus_ends = plan.time.and_then(|time| Instant::now().checked_add(time / 2));
        let outcome =
            campaign::run(&plan, || Ok(Examiner::new(self, connect(), sources, plan.seed, corpus_ends)));
        let left = outcome.fixed_left;
        let mut report = outcome.into_report(CAMPAIGN, self.oracle.rules());
        if left > 0 && report.ending == Ending::Time && report.shard.is_none() {
            report.notes.push(format!(
                "The time ended with {left} of the corpus's cases left; --cases 0 runs the corpus alone."
            ));
        }
        report.subject = self.subject();
        report.settings.insert("implementation".to_owned(), self.subject());
        report.settings.insert("--max-nodes".to_owned(), self.settings.max_nodes.to_string());
        report.settings.insert("--known".to_owned(), self.known.iter().map(Entry::to_string).collect());
        if let Some(excuse) = self.excuse.get().filter(|_| report.coverage.tested() == 0) {
            report.no_verdict = Some(format!("the implementation skipped every request, as in {excuse:?}"));
        }
        let rules = self.oracle.rules();
        let modes = rules.declared_modes().into_iter().filter(|&mode| !self.hello.takes_mode(mode));
        let withheld = BTreeSet::from_iter(self.withheld().map(Con::tag).chain(modes.flat_map(Mode::tags)));
        if !withheld.is_empty() {
            let names = Vec::from_iter(withheld).join(", ");
            report.notes.push(format!(
                "Not tested, as the implementation's hello does not list them in \"constructs\": {names}."
            ));
        }
        report.record_leads(rules);
        report.coverage.mark_changed(&self.changed, rules, |rule| self.can_ask_about(rule));
        conclude(&mut report);
        report
    }

    /// What a saved finding shows now, or `None` if it is gone.
    pub fn replay(&self, connect: &Connect<'_>, saved: &Finding) -> Result<Option<Finding>, Error> {
        let sources = Sources::default();
        let mut examiner = Examiner::new(self, connect(), &sources, 0, None);
        let recalled = Recalled::read(saved).map_err(Error::Usage)?;
        let unposed =
            |why: super::question::Unposed| Error::NoVerdict(format!("not asked: {}", why.reason()));
        let question = examiner.poser.pose(&recalled.topic, &recalled.command, None).map_err(unposed)?;
        let earlier = recalled.earlier(&mut examiner.poser).map_err(unposed)?;
        match examiner.try_saved(&earlier, &question)? {
            Trial::Agreed if !recalled.recurred => Err(Error::NoVerdict(
                "it does not fail now, but neither did it when it was first tried again: run diff".to_owned(),
            )),
            Trial::Agreed => Ok(None),
            Trial::Skipped => Err(Error::NoVerdict("the implementation skipped it".to_owned())),
            Trial::Failed(failure) => {
                let provenance = Provenance { id: None, saved_from: Some(recalled.origin) };
                let failure = examiner.with_history(*failure, provenance);
                Ok(Some(examiner.explain(Ok(failure))))
            }
        }
    }

    /// The declared constructors that the implementation does not take.
    fn withheld(&self) -> impl Iterator<Item = Con> {
        let declared = self.oracle.rules().declared_constructors().into_iter();
        declared.filter(|&con| con.class() != Class::Sugar && !self.hello.takes(con))
    }

    /// Whether a request to this implementation can use the rule. Requests hold no sugar.
    fn can_ask_about(&self, rule: &Rule) -> bool {
        let is_withheld = |expr: &Expr| matches!(expr, Expr::Node(con, _) if !self.hello.takes(*con));
        match rule.conclusion.op() {
            // A function or a judgement is tested through the rules that call it.
            _ if rule.defines().is_some() || rule.formulas().flat_map(Expr::walk).any(is_withheld) => false,
            Some(rules::Op::Step) => self.hello.ops.iter().any(|&op| op != Op::Type),
            Some(rules::Op::SugarTyping | rules::Op::TypeEqual) => false,
            _ => self.hello.ops.contains(&Op::Type),
        }
    }

    fn subject(&self) -> String {
        let Hello { name, ops, wishes, extensions, constructs } = &self.hello;
        let lists: [Vec<String>; 3] = [
            ops.iter().map(ToString::to_string).collect(),
            wishes.iter().map(ToString::to_string).collect(),
            extensions
                .iter()
                .map(ToString::to_string)
                .chain(constructs.iter().map(|name| clipped(name, 40)))
                .collect(),
        ];
        let lists: Vec<String> =
            lists.iter().filter(|list| !list.is_empty()).map(|list| list.join(", ")).collect();
        format!("{} ({})", clipped(name, 80), lists.join("; "))
    }
}
