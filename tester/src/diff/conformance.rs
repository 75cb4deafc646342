//! The counts of a campaign, and what they say about each rule and each known failure.

use std::collections::BTreeMap;

use super::failure::{Provenance, Trial};
use super::finding::prefer_well_typed;
use super::question::{Question, Topic};
use super::session::Session;
use crate::campaign::Tally;
use crate::protocol::Op;
use crate::report::{Report, Section};

const REQUESTS: &str = "Requests";
const BY_RULE: &str = "Conformance rule by rule";
const KNOWN: &str = "Known failures";
const SUMMARY: &str = "Conformance";
const STALE: &str = "Stale known failures";

/// How many rules to point at, for each op and in each finding.
const SUSPECTS: usize = 3;

/// The columns of [`BY_RULE`] for an op: agreed, and failed.
fn columns(op: Op) -> [&'static str; 2] {
    match op {
        Op::Type => ["type agreed", "type failed"],
        Op::Eval => ["eval agreed", "eval failed"],
        Op::Step => ["step agreed", "step failed"],
    }
}

pub(super) fn record_too_slow(tally: &mut Tally, question: &Question) {
    tally.count(REQUESTS, &question.request.op().to_string(), "too slow", 1);
}

/// Counts one request. Gives whether it failed in a known way.
pub(super) fn record(
    tally: &mut Tally,
    session: &Session,
    provenance: &Provenance,
    question: &Question,
    trial: &Trial,
) -> bool {
    let op = question.request.op();
    let outcome = match trial {
        Trial::Skipped => {
            tally.count(REQUESTS, &op.to_string(), "skipped", 1);
            return false;
        }
        Trial::Agreed => None,
        Trial::Failed(failure) => Some(failure.outcome()),
    };
    let mut is_known = false;
    for entry in &session.known {
        let covers = outcome.is_some_and(|outcome| entry.covers(provenance, question, outcome));
        let counts = entry.concerns(provenance, question) && !entry.is_off_the_table(question);
        let row = entry.to_string();
        tally.count(KNOWN, &row, "failed", (counts && outcome.is_some()).into());
        tally.count(KNOWN, &row, "agreed", (counts && outcome.is_none()).into());
        tally.count(KNOWN, &row, "excused", covers.into());
        is_known |= covers;
    }
    let column = outcome.map_or("agreed".to_owned(), |outcome| outcome.to_string());
    tally.count(REQUESTS, &op.to_string(), if is_known { "known" } else { &column }, 1);
    for &rule in question.tested_rules() {
        tally.count(BY_RULE, session.oracle.rule_name(rule), columns(op)[usize::from(outcome.is_some())], 1);
        tally.rule(rule, (op != Op::Type || question.is_typed).into());
    }
    question.failed_premises.iter().for_each(|failed| tally.failed_premise(failed.rule, failed.premise));
    if question.topic == Topic::Eval(None) {
        tally.measure("steps", question.steps);
    }
    is_known
}

type Counts = BTreeMap<String, u64>;

fn cell(row: &Counts, column: &str) -> u64 {
    row.get(column).copied().unwrap_or(0)
}

/// Adds to a report what follows from its tables. It can be done again, as after merging shards.
pub(crate) fn conclude(report: &mut Report) {
    let table = |title| report.coverage.tables.get(title).cloned().unwrap_or_default();
    let (requests, by_rule, known) = (table(REQUESTS), table(BY_RULE), table(KNOWN));
    report.sections.retain(|section| ![SUMMARY, STALE].contains(&section.title.as_str()));
    if report.shard.is_none() {
        prefer_well_typed(&mut report.findings);
    }
    let mut summary = Section { title: SUMMARY.to_owned(), ..Section::default() };
    summary.columns =
        ["op", "rule in common", "of failing requests", "of agreeing requests"].map(String::from).into();
    for &op in Op::ALL {
        let Some(row) = requests.get(&op.to_string()) else { continue };
        let agreed = cell(row, "agreed");
        let failed = row.values().fold(0, |sum: u64, &count| sum.saturating_add(count));
        let failed = failed.saturating_sub(agreed).saturating_sub(cell(row, "skipped"));
        let ranked = ranked(&by_rule, op);
        let conforming = ranked.iter().filter(|(_, [_, failed])| *failed == 0).count();
        summary.paragraphs.push(match ranked.len() {
            _ if agreed == 0 && failed == 0 => format!("{op}: not tested, for every request was skipped."),
            met => format!("{op}: {conforming} of the {met} rules met have no failing request."),
        });
        let share = |count: u64, total: u64| format!("{:.0}%", 100.0 * count as f64 / total.max(1) as f64);
        for (rule, [with_agreed, with_failed]) in
            ranked.iter().filter(|(rule, [_, failed])| *failed > 0 && report.is_a_lead(rule)).take(SUSPECTS)
        {
            summary.rows.push(vec![
                op.to_string(),
                (*rule).to_owned(),
                share(*with_failed, failed),
                share(*with_agreed, agreed),
            ]);
        }
        for finding in
            report.findings.iter_mut().filter(|finding| finding.data.get("op") == Some(&op.to_string()))
        {
            finding.rules.sort_by_key(|blame| {
                ranked.iter().position(|(rule, _)| *rule == blame.name).unwrap_or(usize::MAX)
            });
            // A shard keeps them all, for the merged counts may rank them otherwise.
            finding.rules.truncate(if report.shard.is_some() { usize::MAX } else { SUSPECTS });
        }
    }
    let stale = known.iter().filter(|(_, row)| cell(row, "failed") == 0 && cell(row, "excused") == 0).map(
        |(entry, row)| match cell(row, "agreed") {
            0 => format!("{entry} matched no request in this run."),
            agreed => format!("{entry} is stale: none of its {agreed} requests failed."),
        },
    );
    let stale = Section { title: STALE.to_owned(), paragraphs: stale.collect(), ..Section::default() };
    report.sections.extend([summary, stale].into_iter().filter(|section| !section.paragraphs.is_empty()));
}

/// The rules that requests of this op met, with their counts, the likeliest culprit first.
///
/// The order is Ochiai's: a rule ranks high if many failures have it, and few agreements.
fn ranked(by_rule: &BTreeMap<String, Counts>, op: Op) -> Vec<(&str, [u64; 2])> {
    let counted =
        by_rule.iter().map(|(rule, row)| (rule.as_str(), columns(op).map(|column| cell(row, column))));
    let mut met: Vec<_> = counted.filter(|(_, counts)| *counts != [0, 0]).collect();
    let score = |[agreed, failed]: [u64; 2]| failed as f64 / (agreed as f64 + failed as f64).sqrt();
    met.sort_by(|(_, first), (_, second)| score(*second).total_cmp(&score(*first)));
    met
}
