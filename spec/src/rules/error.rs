//! Why a rule file was refused.

use crate::InputError;

/// A rule file that gives no rule set. It displays as `file:line:column: cause`.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum ReadError {
    /// The input is not a well-formed rule file.
    #[error(transparent)]
    Unreadable(#[from] InputError),
    /// A well-formed rule uses a judgement, constructor or side condition that cannot be executed.
    #[error(transparent)]
    Unsupported(InputError),
}

impl ReadError {
    /// The place and the cause.
    pub fn input(&self) -> &InputError {
        match self {
            ReadError::Unreadable(error) | ReadError::Unsupported(error) => error,
        }
    }

    /// Whether the file is well formed, and only beyond what can be executed.
    pub fn is_unsupported(&self) -> bool {
        matches!(self, ReadError::Unsupported(_))
    }

    pub(super) fn in_rule(mut self, name: &str) -> ReadError {
        let (ReadError::Unreadable(error) | ReadError::Unsupported(error)) = &mut self;
        error.message = format!("rule {name}: {}", error.message);
        self
    }
}
