//! Prints rules in the paper's notation, from the table that reads them.

use std::fmt;
use std::sync::LazyLock;

use super::notation::{Kind, SUGARED};
use super::outline::Grammar;
use super::roots::{Roots, standard_root};
use super::table::{Head, NOTATION, pieces};
use super::{Expr, Op, Rule, RuleSet};

impl Rule {
    /// One formula of this rule, or any part of one, with its metavariables as written.
    pub fn show(&self, expr: &Expr) -> String {
        Printer { rule: self, is_standalone: false }.formula(expr)
    }
}

/// Text that [`RuleSet::parse`] reads back. A metavariable that only a grammar could declare gets a standard root.
impl fmt::Display for Rule {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let printer = Printer { rule: self, is_standalone: true };
        let mut lines: Vec<String> = self.formulas().map(|formula| printer.formula(formula)).collect();
        let width = lines.iter().map(|line| line.chars().count()).fold(4, usize::max);
        lines.insert(self.premises.len(), format!("{} :: {}", "-".repeat(width), self.name));
        out.write_str(&lines.join("\n"))
    }
}

/// Each rule, with blank lines between them.
impl fmt::Display for RuleSet {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.rules.iter().map(|rule| format!("{rule}\n")).collect::<Vec<_>>().join("\n"))
    }
}

struct Printer<'a> {
    rule: &'a Rule,
    /// Whether the text must be readable without the grammar that it came with.
    is_standalone: bool,
}

impl Printer<'_> {
    fn formula(&self, expr: &Expr) -> String {
        let mut out = String::new();
        self.print(expr, Kind::Formula, 0, false, &mut out);
        out
    }

    fn meta(&self, index: usize, kind: Kind, out: &mut String) {
        static ROOTS: LazyLock<Roots> = LazyLock::new(|| Roots::new(&Grammar::default()));
        let meta = &self.rule.metas[index];
        let reads_back =
            |root: super::roots::Root| root.sort == Some(meta.sort) && root.kind == kind.widened();
        if self.is_standalone && !ROOTS.resolve(&meta.name).is_some_and(reads_back) {
            out.push_str(&format!("{}_{index}_", standard_root(meta.sort, kind)));
            out.extend(meta.name.chars().filter(char::is_ascii_alphanumeric));
        } else {
            out.push_str(&meta.name);
        }
    }

    fn print(&self, expr: &Expr, kind: Kind, level: u8, is_sugar: bool, out: &mut String) {
        let head = match *expr {
            Expr::Meta(index) => return self.meta(index, kind, out),
            Expr::Mode(mode) => return out.push_str(&mode.to_string()),
            Expr::Number(number) => return out.push_str(&number.to_string()),
            Expr::Op(op, _) => Head::Op(op),
            Expr::Node(con, _) => {
                Head::Con(SUGARED.iter().find(|pair| is_sugar && pair.1 == con).map_or(con, |pair| pair.0))
            }
        };
        let row = NOTATION.standard_row(head, kind).expect("a test checks that every form has a spelling");
        let (open, close) = if row.level < level { ("(", ")") } else { ("", "") };
        out.push_str(open);
        for (text, slot) in pieces(row.spelling, &row.arguments) {
            out.push_str(text);
            let Some(slot) = slot else { continue };
            let count = if slot.is_list { usize::MAX } else { 1 };
            for (index, argument) in expr.args().iter().skip(slot.argument).take(count).enumerate() {
                out.push_str(if index > 0 { ", " } else { "" });
                self.print(argument, slot.kind, slot.print_level, head == Head::Op(Op::SugarTyping), out);
            }
        }
        out.push_str(close);
    }
}
