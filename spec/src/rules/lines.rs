//! The lines of an Ott file, with comments dropped and `{{ homs }}` set apart.

use std::ops::Range;

use super::lexer::is_space;
use crate::{InputError, Source};

/// One line. A hom that spans lines belongs to the line that it starts on.
#[derive(Clone, Debug)]
pub(super) struct Line {
    /// From 1.
    pub number: usize,
    /// The runs of text around the homs, trimmed and not empty.
    pub code: Vec<Range<usize>>,
    /// What stands within each `{{ }}`.
    pub homs: Vec<Range<usize>>,
    /// All of it.
    pub span: Range<usize>,
}

impl Line {
    pub fn is_blank(&self) -> bool {
        self.code.is_empty() && self.homs.is_empty()
    }

    /// The first run of text.
    pub fn start<'a>(&self, text: &'a str) -> &'a str {
        self.code.first().map_or("", |run| &text[run.clone()])
    }

    /// The text without its homs.
    pub fn joined(&self, text: &str) -> String {
        self.code.iter().map(|run| &text[run.clone()]).collect::<Vec<_>>().join(" ")
    }
}

pub(super) fn trimmed(text: &str, span: Range<usize>) -> Range<usize> {
    let start = span.end - text[span.clone()].trim_start_matches(is_space).len();
    start..start + text[start..span.end].trim_end_matches(is_space).len()
}

/// The lines. One that holds only a comment is left out, and so is all but the first of a run of blank ones.
pub(super) fn lines(source: &Source) -> Result<Vec<Line>, InputError> {
    let text = source.text();
    let line_end = |from: usize| text[from..].find('\n').map_or(text.len(), |length| from + length);
    let closed = |at: usize, open: &str, close: &str| {
        let message =
            || format!("expected a `{}` to close this `{open}`; is the file cut short?", close.trim());
        text[at..].find(close).map(|length| at + length).ok_or_else(|| source.error(at..at + 2, message()))
    };
    let (mut lines, mut start, mut number) = (Vec::<Line>::new(), 0, 1);
    while start < text.len() {
        let mut line = Line { number, code: Vec::new(), homs: Vec::new(), span: start..start };
        let (mut at, mut has_comment) = (start, false);
        if text[at..].starts_with(">>") {
            (at, has_comment) = (closed(at, ">>", "\n<<")? + 3, true);
        }
        let end = loop {
            let bytes = &text.as_bytes()[at..];
            let stops = |&next: &usize| matches!(bytes[next..], [b'\n' | b'%', ..] | [b'{', b'{', ..]);
            let stop = at + (0..bytes.len()).find(stops).unwrap_or(bytes.len());
            line.code.extend(Some(trimmed(text, at..stop)).filter(|run| !run.is_empty()));
            if !text[stop..].starts_with("{{") {
                has_comment |= text[stop..].starts_with('%');
                line.span = trimmed(text, start..stop);
                break line_end(stop);
            }
            let close = closed(stop, "{{", "}}")?;
            let close = close + text[close + 2..].bytes().take_while(|&byte| byte == b'}').count();
            line.homs.push(trimmed(text, stop + 2..close));
            at = close + 2;
        };
        number += 1 + if at == start { 0 } else { text[start..end].matches('\n').count() };
        if !(line.is_blank() && (has_comment || lines.last().is_some_and(Line::is_blank))) {
            lines.push(line);
        }
        start = end + 1;
    }
    Ok(lines)
}
