//! A pass says nothing of a changed rule that no tested case used.

use destcheck_spec::rules::{Restatements, Rule, RuleSet};

use super::{Coverage, Report};

/// The indices of the rules of `new` that restate no rule of `old`.
pub(crate) fn changed_rules(old: &RuleSet, new: &RuleSet) -> Vec<usize> {
    let restatements = Restatements::between(old, new);
    let is_restated = |rule: &Rule| {
        let namesake_first = old.get(&rule.name).into_iter().chain(&old.rules);
        namesake_first
            .filter(|known| known.conclusion.op() == rule.conclusion.op())
            .any(|known| known.says_the_same(rule) || restatements.are_equivalent(known, rule))
    };
    (0..new.rules.len()).filter(|&rule| !is_restated(&new.rules[rule])).collect()
}

impl Coverage {
    /// Marks the rules of `new` that need a test: those of the `changed` ones that are `in_scope`.
    pub(crate) fn mark_changed(
        &mut self,
        changed: &[usize],
        new: &RuleSet,
        in_scope: impl Fn(&Rule) -> bool,
    ) {
        for &rule in changed {
            if let Some(covered) = self.rules.get_mut(rule) {
                covered.changed = in_scope(&new.rules[rule]);
            }
        }
    }

    /// Names the changed rules that were never used, if there are any.
    pub(super) fn untested_changes(&self) -> Option<String> {
        let untested = self.rules.iter().filter(|rule| rule.changed && rule.uses == 0);
        match &Vec::from_iter(untested.map(|rule| rule.name.as_str()))[..] {
            [] => None,
            [name] => Some(format!("no tested case used the new or changed rule {name}")),
            names => Some(format!("no tested case used the new or changed rules {}", names.join(", "))),
        }
    }
}

impl Report {
    /// Leaves no verdict if a changed rule was never used. A shard is spared, as another may have used it.
    pub(crate) fn require_changes_tested(&mut self) {
        if self.shard.is_none() && self.why_no_verdict().is_none() {
            self.no_verdict = self.coverage.untested_changes();
        }
    }
}
