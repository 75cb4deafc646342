//! How a command ends.

use std::path::{Path, PathBuf};

use destcheck_oracle::Refusal;
use destcheck_spec::InputError;
use destcheck_spec::rules::ReadError;

/// The exit status of every command.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exit {
    /// 0: tested, and nothing found.
    Clean = 0,
    /// 1: a finding.
    Finding = 1,
    /// 2: bad usage, unreadable input or unwritable output.
    BadInput = 2,
    /// 3: no verdict.
    NoVerdict = 3,
}

impl From<Exit> for std::process::ExitCode {
    fn from(exit: Exit) -> Self {
        Self::from(exit as u8)
    }
}

/// Why a command could not do its job.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// Arguments that do not fit together.
    #[error("{0}")]
    Usage(String),
    /// Input that cannot be read.
    #[error(transparent)]
    Input(#[from] InputError),
    /// A rule that cannot be executed.
    #[error(transparent)]
    Unsupported(InputError),
    /// A file that cannot be written.
    #[error("{}: cannot write it: {cause}", path.display())]
    Write {
        /// The file.
        path: PathBuf,
        /// What the system said.
        cause: std::io::Error,
    },
    /// Anything else that leaves no verdict, such as an implementation that does not start.
    #[error("{0}")]
    NoVerdict(String),
}

impl Error {
    /// The status to exit with.
    pub fn exit(&self) -> Exit {
        match self {
            Error::Usage(_) | Error::Input(_) | Error::Write { .. } => Exit::BadInput,
            Error::Unsupported(_) | Error::NoVerdict(_) => Exit::NoVerdict,
        }
    }

    pub(crate) fn write(path: &Path, cause: std::io::Error) -> Error {
        Error::Write { path: path.to_owned(), cause }
    }
}

impl From<ReadError> for Error {
    fn from(error: ReadError) -> Error {
        match error {
            ReadError::Unreadable(error) => Error::Input(error),
            ReadError::Unsupported(error) => Error::Unsupported(error),
        }
    }
}

impl From<Refusal> for Error {
    fn from(refusal: Refusal) -> Error {
        Error::NoVerdict(refusal.to_string())
    }
}
