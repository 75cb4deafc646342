//! One page that needs no other file: the findings with their derivations and runs, then the coverage.

use super::{printable, summary};
use crate::Exit;
use crate::explain::{PROOF_CSS, Proof};
use crate::report::{Coverage, Finding, Report, RuleCoverage, Section, TraceStep};

const STYLE: &str = include_str!("page.css");
const SCRIPT: &str = include_str!("page.js");

pub fn render(report: &Report) -> String {
    let heading = escape(&summary::heading(report));
    let (word, sentence) = summary::verdict(report);
    let class = match report.exit() {
        Exit::Clean => "passed",
        Exit::Finding => "failed",
        Exit::BadInput | Exit::NoVerdict => "unsure",
    };
    let mut body =
        format!("<p class=\"verdict {class}\"><strong>{word}</strong>: {}</p>\n", escape(&sentence));
    body.extend(summary::notes(report).iter().map(|note| paragraph(note)));
    body.extend(report.findings.iter().map(finding));
    body.extend(summary::sections(report, true).iter().map(section));
    body += &rules(&report.coverage);
    format!(
        "<!doctype html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <title>{heading}</title>\n<style>\n{STYLE}{PROOF_CSS}</style>\n</head>\n\
         <body>\n<h1>{heading}</h1>\n{body}<script>\n{SCRIPT}</script>\n</body>\n</html>\n"
    )
}

pub fn escape(text: &str) -> String {
    printable(text).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

fn paragraph(text: &str) -> String {
    let tag = if text.contains('\n') { "pre" } else { "p" };
    format!("<{tag}>{}</{tag}>\n", escape(text))
}

fn finding(finding: &Finding) -> String {
    let class = if finding.is_failure() { "failed" } else { "unsure" };
    let mut html = format!("<article class=\"{class}\">\n<h2>{}</h2>\n<dl>\n", escape(&finding.title));
    for (label, text) in summary::fields(finding) {
        html += &format!("<dt>{}</dt><dd><pre>{}</pre></dd>\n", escape(label), escape(&text));
    }
    html += "</dl>\n";
    if !finding.trace.is_empty() {
        let states: String = finding.trace.iter().map(state).collect();
        html += &format!("<h3>Run</h3>\n<ol class=\"trace\">\n{states}</ol>\n");
    }
    if !finding.derivation.is_empty() {
        html += &format!("<h3>Derivation</h3>\n{}", Proof::new(&finding.derivation).html());
    }
    html + "</article>\n"
}

fn state(state: &TraceStep) -> String {
    let caption = match &state.rule {
        Some(rule) => format!("Step {}, by <code>{}</code>", state.step, escape(rule)),
        None => "Start".to_owned(),
    };
    format!("<li><p>{caption}</p><pre>{}</pre></li>\n", escape(&state.command))
}

fn section(section: &Section) -> String {
    let mut body: String = section.paragraphs.iter().map(|text| paragraph(text)).collect();
    if !section.rows.is_empty() {
        let numeric = summary::numeric_columns(section);
        let row = |tag: &str, cells: &[String]| {
            let cells = cells.iter().zip(&numeric).map(|(cell, &numeric)| {
                format!("<{tag}{}>{}</{tag}>", if numeric { " class=\"number\"" } else { "" }, escape(cell))
            });
            format!("<tr>{}</tr>\n", String::from_iter(cells))
        };
        let rows: String = section.rows.iter().map(|cells| row("td", cells)).collect();
        body +=
            &format!("<div class=\"wide\"><table>\n{}{rows}</table></div>\n", row("th", &section.columns));
    }
    let title = escape(&section.title);
    match section.detail {
        true => format!("<details><summary><h2>{title}</h2></summary>\n{body}</details>\n"),
        false => format!("<section>\n<h2>{title}</h2>\n{body}</section>\n"),
    }
}

fn rules(coverage: &Coverage) -> String {
    let Some(most) = coverage.rules.iter().map(|rule| rule.uses).max().filter(|&most| most > 0) else {
        return String::new();
    };
    let rows: String = coverage.rules.iter().map(|rule| rule_row(rule, most)).collect();
    format!(
        "<section>\n<h2>Rule by rule</h2>\n<div class=\"wide\"><table>\n<tr><th>rule</th>\
         <th class=\"number\">uses</th><th>log scale</th><th>failures of each premise</th></tr>\n\
         {rows}</table></div>\n</section>\n"
    )
}

fn rule_row(rule: &RuleCoverage, most: u64) -> String {
    let count = |count: u64| match count {
        0 => "<span class=\"never\">never</span>".to_owned(),
        count => summary::number(count),
    };
    let premises = rule.premises.iter().map(|premise| {
        let (failures, text) = (count(premise.failures), escape(&premise.text));
        format!("<div class=\"premise\"><span class=\"number\">{failures}</span><code>{text}</code></div>")
    });
    format!(
        "<tr><td><code>{}</code></td><td class=\"number\">{}</td>\
         <td><div class=\"bar\" style=\"width:{:.1}rem\"></div></td><td>{}</td></tr>\n",
        escape(&rule.name),
        count(rule.uses),
        8.0 * (rule.uses as f64).ln_1p() / (most as f64).ln_1p(),
        String::from_iter(premises),
    )
}
