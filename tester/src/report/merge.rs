//! Joins the reports of shards into the report of the single run.

use std::collections::{BTreeMap, BTreeSet};

use super::{Coverage, Ending, Finding, Ledger, Report, Section, Shard};

/// Joins reports, each with its file's name. The error says why they are not of one campaign.
pub fn merge(reports: Vec<(String, Report)>) -> Result<Report, String> {
    let shards = one_of_each(reports)?;
    let Some(mut merged) = shards.first().cloned() else { return Err("no report to merge".to_owned()) };
    let Some(count) = merged.shard.take().map(|ledger| ledger.shard.count()) else { return Ok(merged) };

    // The single run ends where the first of the shards did.
    let mut ledgers: Vec<Ledger> = shards.iter().filter_map(|report| report.shard.clone()).collect();
    let stop = ledgers.iter().filter_map(|ledger| ledger.stop).min();
    ledgers.iter_mut().for_each(|ledger| ledger.cut(stop));
    let (tally, findings) = Ledger::sum(&ledgers);
    merged.findings = as_reported(findings, &shards);
    merged.coverage = Coverage::counted(merged.coverage.rules, tally);
    merged.coverage.exhausted_size =
        shards.iter().map(|report| report.coverage.exhausted_size).min().flatten();

    merged.seconds = shards.iter().map(|report| report.seconds).fold(0.0, f64::max);
    let endings = shards.iter().map(|report| &report.ending);
    merged.ending = endings.max_by_key(|ending| gravity(ending)).cloned().unwrap_or(Ending::Complete);
    merged.notes = union(shards.iter().flat_map(|report| &report.notes));
    merged.sections = join_sections(&shards);
    // What one shard lacked for a verdict, another may have had.
    merged.no_verdict = merged.no_verdict.filter(|_| shards.iter().all(|report| report.no_verdict.is_some()));
    if let Some(missing) = missing(&ledgers, count) {
        merged.no_verdict = Some(missing);
        merged.coverage.exhausted_size = None;
    }
    Ok(merged)
}

fn shard(report: &Report) -> Shard {
    report.shard.as_ref().map_or(Shard::WHOLE, |ledger| ledger.shard)
}

/// The reports in the order of their shards. Of two for one shard, the one that got further stays.
fn one_of_each(reports: Vec<(String, Report)>) -> Result<Vec<Report>, String> {
    for ((first_name, first), (name, report)) in reports.iter().zip(reports.iter().skip(1)) {
        let (ours, theirs) = (identity(first), identity(report));
        if let Some(key) = ours.keys().chain(theirs.keys()).find(|&key| ours.get(key) != theirs.get(key)) {
            let [ours, theirs] = [&ours, &theirs].map(|side| side.get(key).map_or("none", String::as_str));
            return Err(format!(
                "{first_name} and {name} are not shards of one campaign: they differ in {key} \
                 ({ours:?} and {theirs:?})"
            ));
        }
    }
    let progress = |report: &Report| (report.failures().next().is_some(), report.coverage.cases);
    let mut shards: BTreeMap<u64, Report> = BTreeMap::new();
    for (_, report) in reports {
        let index = shard(&report).index();
        if shards.get(&index).is_none_or(|kept| progress(kept) < progress(&report)) {
            shards.insert(index, report);
        }
    }
    Ok(shards.into_values().collect())
}

/// What the shards of one campaign have in common.
fn identity(report: &Report) -> BTreeMap<String, String> {
    let known = [
        ("command", Some(report.campaign.clone())),
        ("seed", Some(report.seed.to_string())),
        ("--cases", report.cases.map(|cases| cases.to_string())),
        ("the number of shards", report.shard.as_ref().map(|ledger| ledger.shard.count().to_string())),
    ];
    let known = known.into_iter().filter_map(|(key, value)| Some((key.to_owned(), value?)));
    report.settings.clone().into_iter().chain(known).collect()
}

/// The findings with what their commands added after the run, and those that came from no case.
fn as_reported(summed: Vec<Finding>, shards: &[Report]) -> Vec<Finding> {
    let reported = || shards.iter().flat_map(|report| &report.findings);
    let finished = |finding: Finding| {
        let same = reported().find(|other| other.case == finding.case && other.cause == finding.cause);
        Finding { occurrences: finding.occurrences, ..same.cloned().unwrap_or(finding) }
    };
    let mut findings: Vec<Finding> = summed.into_iter().map(finished).collect();
    let mut causes: BTreeSet<String> = findings.iter().map(|finding| finding.cause.clone()).collect();
    let caseless =
        reported().filter(|finding| finding.case.is_none() && causes.insert(finding.cause.clone()));
    findings.extend(caseless.cloned());
    findings
}

fn gravity(ending: &Ending) -> u8 {
    match ending {
        Ending::Complete => 0,
        Ending::Time => 1,
        Ending::Found => 2,
        Ending::Interrupted => 3,
        Ending::Aborted(_) => 4,
    }
}

/// Each item once, in the order of its first appearance.
fn union<'a, T: Ord + Clone + 'a>(items: impl Iterator<Item = &'a T>) -> Vec<T> {
    let mut seen = BTreeSet::new();
    items.filter(|&item| seen.insert(item)).cloned().collect()
}

fn join_sections(shards: &[Report]) -> Vec<Section> {
    let all = || shards.iter().flat_map(|report| &report.sections);
    let join = |title: String| {
        let parts: Vec<&Section> = all().filter(|section| section.title == title).collect();
        let mut rows = union(parts.iter().flat_map(|section| &section.rows));
        if parts.iter().any(|section| section.rows != parts[0].rows) {
            let key = |cell: &String| (cell.parse::<u64>().ok(), cell.clone());
            rows.sort_by_cached_key(|row| Vec::from_iter(row.iter().map(key)));
        }
        let paragraphs = union(parts.iter().flat_map(|section| &section.paragraphs));
        Section { title, paragraphs, rows, columns: parts[0].columns.clone(), detail: parts[0].detail }
    };
    union(all().map(|section| &section.title)).into_iter().map(join).collect()
}

/// Names the shards that `ledgers`, which are in order, lack.
fn missing(ledgers: &[Ledger], count: u64) -> Option<String> {
    let present = ledgers.iter().map(|ledger| ledger.shard.index());
    let bounds: Vec<u64> = [0].into_iter().chain(present).chain([count + 1]).collect();
    let gaps = bounds.windows(2).flat_map(|pair| match (pair[0] + 1, pair[1] - 1) {
        (first, last) if last > first + 3 => vec![format!("{first}/{count} to {last}/{count}")],
        (first, last) => (first..=last).map(|index| format!("{index}/{count}")).collect(),
    });
    let gaps = Vec::from_iter(gaps).join(", ");
    match count - ledgers.len() as u64 {
        0 => None,
        1 => Some(format!("shard {gaps} is missing")),
        _ => Some(format!("shards {gaps} are missing")),
    }
}
