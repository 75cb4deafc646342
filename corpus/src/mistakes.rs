//! Forms that the rules once had, as edits of today's rules.
//!
//! Which of them are mistakes and which are controls is model-labelled: a campaign's finding decides.

use destcheck_spec::Source;
use destcheck_spec::rules::RuleSet;

/// An edit of the core rules.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Mistake {
    /// `A1` to `A7`, or `C1` to `C3`.
    pub id: &'static str,
    /// Whether the edit should raise no soundness alarm.
    pub is_control: bool,
    /// A rule file with just the replaced rules. Its first line describes it.
    pub text: &'static str,
}

macro_rules! mistakes {
    ($($id:literal $is_control:literal,)*) => {
        &[$(Mistake { id: $id, is_control: $is_control, text: include_str!(concat!("../mistakes/", $id, ".ott")) }),*]
    };
}

/// The mistakes, then the controls.
pub fn mistakes() -> &'static [Mistake] {
    mistakes![
        "A1" false, "A2" false, "A3" false, "A4" false, "A5" false, "A6" false, "A7" false,
        "C1" true, "C2" true, "C3" true,
    ]
}

impl Mistake {
    /// What the edit does, in one sentence.
    pub fn description(&self) -> &'static str {
        self.text.lines().next().unwrap_or_default().trim_start_matches("% ")
    }

    /// The replaced rules alone.
    pub fn rules(&self) -> RuleSet {
        let source = Source::new(&format!("{}.ott", self.id), self.text);
        RuleSet::parse(&source).expect("the tests read every mistake")
    }

    /// The names of the replaced rules.
    pub fn edited(&self) -> Vec<String> {
        self.rules().rules.into_iter().map(|rule| rule.name).collect()
    }

    /// `rules` with the edit made.
    pub fn apply(&self, mut rules: RuleSet) -> RuleSet {
        rules.layer(self.rules());
        rules
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_edit_changes_the_rules_that_it_names_and_adds_none() {
        let core = RuleSet::core();
        for mistake in mistakes() {
            let edited = mistake.apply(core.clone());
            assert_eq!(edited.rules.len(), core.rules.len(), "{}", mistake.id);
            let changes = RuleSet::changes(&core, &edited);
            let changed: Vec<&str> = changes.iter().map(|change| &*change.rule().name).collect();
            // C2 removes a premise that only the authors' notation has.
            let expected = if mistake.id == "C2" { Vec::new() } else { mistake.edited() };
            assert_eq!(changed, expected, "{}", mistake.id);
            assert!(mistake.description().ends_with('.') && !mistake.description().starts_with('%'));
        }
    }

    #[test]
    fn every_file_is_listed() {
        let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/mistakes")).unwrap();
        let mut files: Vec<_> = folder.map(|file| file.unwrap().file_name().into_string().unwrap()).collect();
        files.sort();
        assert_eq!(files, mistakes().iter().map(|mistake| format!("{}.ott", mistake.id)).collect::<Vec<_>>());
    }
}
