//! `["Opaque"]`, which stands for any function value. The syntax has no such node, so one function plays it.

use std::borrow::Cow;
use std::sync::LazyLock;

use destcheck_spec::{Con, Mode, Node, Parts, Var, json};

const WORD: &str = "Opaque";

static OPAQUE: LazyLock<Node> = LazyLock::new(|| {
    let var = Var::new("opaque function");
    Parts::new(Con::Fun).var(var).mode(Mode::ONE).kid(Node::variable(var)).build()
});

/// The value that agrees with every function, for an implementation that cannot read a closure back.
pub fn opaque() -> Node {
    OPAQUE.clone()
}

pub(crate) fn is_opaque(node: &Node) -> bool {
    *node == *OPAQUE
}

/// JSON with each `["Opaque"]` spelt out. A string cannot hold that text, for its quotes would be escaped.
pub(super) fn in_json(text: &str) -> Cow<'_, str> {
    if !text.contains(WORD) {
        return text.into();
    }
    let spelt = serde_json::to_string(&json::Value(opaque())).expect("syntax has a JSON form");
    let fields = &spelt[1..spelt.len() - 1];
    replace(text, "\"Opaque\"", fields, |before, after| {
        before.trim_end().ends_with('[') && after.trim_start().starts_with(']')
    })
    .into()
}

/// Text syntax with each word `Opaque` spelt out.
pub(super) fn in_text(text: &str) -> String {
    let joins = |letter: char| letter.is_alphanumeric() && letter != 'ᵛ' || "_'\"`".contains(letter);
    replace(text, WORD, &format!("({})", *OPAQUE), |before, after| {
        !before.ends_with(joins) && !after.starts_with(joins)
    })
}

/// Printed syntax with the word `Opaque` back in place.
pub(crate) fn name_opaque(printed: &str) -> String {
    let marked = OPAQUE.to_string();
    let bare = marked.trim_start_matches('ᵛ');
    [format!("({marked})"), format!("({bare})"), marked.clone(), bare.to_owned()]
        .iter()
        .fold(printed.to_owned(), |text, spelt| text.replace(spelt, WORD))
}

fn replace(text: &str, old: &str, new: &str, applies: impl Fn(&str, &str) -> bool) -> String {
    let (mut replaced, mut copied) = (String::new(), 0);
    for (at, _) in text.match_indices(old).filter(|&(at, _)| applies(&text[..at], &text[at + old.len()..])) {
        replaced.extend([&text[copied..at], new]);
        copied = at + old.len();
    }
    replaced + &text[copied..]
}
