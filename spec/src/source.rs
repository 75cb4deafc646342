//! The one place where bytes become text, and the error that points into that text.

use std::fmt;
use std::io::Read;
use std::ops::Range;
use std::path::Path;
use std::sync::Arc;

use crate::limits::MAX_INPUT_BYTES;

/// Decoded text with the name that messages call it by. Lines end in `\n`, whatever the file used.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Source {
    name: Arc<str>,
    text: Arc<str>,
}

impl Source {
    /// Wraps text that is already in memory.
    pub fn new(name: &str, text: &str) -> Source {
        let text = text.strip_prefix('\u{feff}').unwrap_or(text);
        let text = if text.contains('\r') {
            text.replace("\r\n", "\n").replace('\r', "\n").into()
        } else {
            text.into()
        };
        Source { name: name.into(), text }
    }

    /// Reads a file, or standard input for `-`.
    pub fn read(path: &Path) -> Result<Source, InputError> {
        let name = path.display().to_string();
        let mut bytes = Vec::new();
        let most = MAX_INPUT_BYTES as u64 + 1;
        let outcome = if name == "-" {
            std::io::stdin().take(most).read_to_end(&mut bytes)
        } else {
            std::fs::File::open(path).and_then(|file| file.take(most).read_to_end(&mut bytes))
        };
        outcome.map_err(|error| Source::new(&name, "").whole_error(format!("cannot read it: {error}")))?;
        Source::decode(&name, &bytes)
    }

    /// Decodes UTF-8 or UTF-16, with or without a byte-order mark. Other encodings are ambiguous, so refused.
    pub fn decode(name: &str, bytes: &[u8]) -> Result<Source, InputError> {
        if bytes.len() > MAX_INPUT_BYTES {
            let message = format!("the input is over the limit of {} MiB", MAX_INPUT_BYTES >> 20);
            return Err(Source::new(name, "").whole_error(message));
        }
        let (text, complete) = match bytes {
            [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => {
                return Err(Source::new(name, "").whole_error("the text is UTF-32; save it as UTF-8"));
            }
            [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes),
            [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes),
            [1..=0x7f, 0, 1..=0xff, 0, ..] => utf16(bytes, u16::from_le_bytes),
            [0, 1..=0x7f, 0, 1..=0xff, ..] => utf16(bytes, u16::from_be_bytes),
            _ => {
                let first = bytes.utf8_chunks().next();
                first.map_or((String::new(), true), |run| (run.valid().to_owned(), run.invalid().is_empty()))
            }
        };
        if let Some(at) = text.find('\0') {
            let source = Source::new(name, &text[..at]);
            return Err(source.error_at_end("a NUL byte: this is a binary file, or UTF-16 without a mark"));
        }
        let source = Source::new(name, &text);
        if complete {
            Ok(source)
        } else {
            Err(source.error_at_end("the text is not valid UTF-8 or UTF-16 from here on; save it as UTF-8"))
        }
    }

    /// The file's name, as messages show it.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The decoded text.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The line and column of a byte offset, both from 1. Columns count characters.
    pub fn position(&self, offset: usize) -> (usize, usize) {
        let before = &self.text[..self.boundary(offset)];
        let line_start = before.rfind('\n').map_or(0, |at| at + 1);
        (before.matches('\n').count() + 1, before[line_start..].chars().count() + 1)
    }

    /// The byte offset at which a line, counted from 1, starts.
    pub fn line_start(&self, line: usize) -> usize {
        self.text.split_inclusive('\n').take(line.saturating_sub(1)).map(str::len).sum()
    }

    /// An error about a range of bytes of this text.
    pub fn error(&self, span: Range<usize>, message: impl Into<String>) -> InputError {
        let start = self.boundary(span.start);
        let span = Some(start..self.boundary(span.end).max(start));
        InputError { source: self.clone(), span, message: message.into() }
    }

    /// An error about the input as a whole.
    pub fn whole_error(&self, message: impl Into<String>) -> InputError {
        InputError { source: self.clone(), span: None, message: message.into() }
    }

    fn error_at_end(&self, message: &str) -> InputError {
        self.error(self.text.len()..self.text.len(), message)
    }

    fn boundary(&self, offset: usize) -> usize {
        (0..=offset.min(self.text.len())).rev().find(|&at| self.text.is_char_boundary(at)).unwrap_or(0)
    }
}

/// The text up to the first fault, and whether there was none.
fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> (String, bool) {
    let mut text = String::new();
    for decoded in char::decode_utf16(bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]))) {
        match decoded {
            Ok(character) => text.push(character),
            Err(_) => return (text, false),
        }
    }
    (text, bytes.len().is_multiple_of(2))
}

/// Input that cannot be read. It displays as `file:line:column: cause`.
#[derive(Clone, PartialEq, Eq)]
pub struct InputError {
    /// The input at fault.
    pub source: Source,
    /// The bytes at fault, where the fault has a place.
    pub span: Option<Range<usize>>,
    /// The cause.
    pub message: String,
}

impl fmt::Display for InputError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}", self.source.name())?;
        if let Some(span) = &self.span {
            let (line, column) = self.source.position(span.start);
            write!(out, ":{line}:{column}")?;
        }
        write!(out, ": {}", self.message)
    }
}

// The derived form would print the whole input.
impl fmt::Debug for InputError {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}

impl std::error::Error for InputError {}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_marked_encoding_gives_the_same_text() {
        let marked = "\u{feff}new\r\n◁";
        let little: Vec<u8> = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let big: Vec<u8> = marked.encode_utf16().flat_map(u16::to_be_bytes).collect();
        for bytes in [marked.as_bytes(), &little, &big, &little[2..], &big[2..]] {
            assert_eq!(Source::decode("f", bytes).unwrap().text(), "new\n◁");
        }
    }

    #[test]
    fn undecodable_bytes_are_located() {
        let message = |bytes: &[u8]| Source::decode("f", bytes).unwrap_err().to_string();
        assert!(message(b"a\nb\xe9c").starts_with("f:2:2: the text is not valid UTF-8"));
        assert!(message(b"abc\0").starts_with("f:1:4: a NUL byte"));
        assert!(message(b"\xff\xfea\0b").starts_with("f:1:2:"));
    }
}
