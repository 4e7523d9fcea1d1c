//! How a command fails: its message and its exit status.

use std::io::{self, Write};

use propmod::{Error, Limit, Stopped};
use propmod_notation::{ReadError, WriteError};

pub const REJECTED: u8 = 1;
pub const BAD_INPUT: u8 = 2;
pub const STOPPED: u8 = 3;
pub const INTERRUPTED: u8 = 130;

pub type Outcome<T = u8> = Result<T, Failure>;

pub struct Failure {
    pub status: u8,
    pub message: String,
}

/// The flag that raises a limit.
fn flag(limit: Limit) -> Option<&'static str> {
    let flags = [
        (Limit::Points, "--max-points"),
        (Limit::Dimension, "--max-dimension"),
        (Limit::Digits, "--max-digits"),
        (Limit::ProofSteps, "--max-proof-steps"),
        (Limit::ProofDepth, "--max-proof-depth"),
    ];
    flags
        .into_iter()
        .find(|(known, _)| *known == limit)
        .map(|(_, flag)| flag)
}

impl Failure {
    pub fn bad_input(message: impl Into<String>) -> Self {
        Self {
            status: BAD_INPUT,
            message: message.into(),
        }
    }

    fn of(cause: &Error, message: String) -> Self {
        match cause {
            Error::BadInput(_) => Self::bad_input(message),
            Error::Stopped(Stopped::Cancelled) => Self {
                status: INTERRUPTED,
                message,
            },
            Error::Stopped(Stopped::Limit { limit, allowed, .. }) => {
                let raised = flag(*limit).filter(|_| *allowed < limit.ceiling());
                Self {
                    status: STOPPED,
                    message: message
                        + &raised
                            .map_or(String::new(), |flag| format!("\n{flag} raises the limit")),
                }
            }
            Error::Stopped(_) => Self {
                status: STOPPED,
                message,
            },
        }
    }

    /// Names the file that the failure is in.
    pub fn in_file(self, name: &str) -> Self {
        Self {
            message: format!("{name}: {}", self.message),
            ..self
        }
    }

    pub fn with_hint(self, hint: &str) -> Self {
        Self {
            message: format!("{}\n{hint}", self.message),
            ..self
        }
    }

    /// Prints the message and returns the status.
    pub fn report(self) -> u8 {
        if !self.message.is_empty() {
            let kind = if self.status == BAD_INPUT {
                "error"
            } else {
                "stopped"
            };
            // Nothing more can be said if even this cannot be printed.
            let _ = writeln!(io::stderr(), "{kind}: {}", self.message);
        }
        self.status
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::of(&error, error.to_string())
    }
}

impl From<ReadError> for Failure {
    fn from(error: ReadError) -> Self {
        Self::of(&error.cause, error.to_string())
    }
}

/// A failure of the output. A reader that has left is none.
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self {
                status: 0,
                message: String::new(),
            },
            _ => Self::bad_input(format!("cannot write the output: {error}")),
        }
    }
}

impl From<WriteError> for Failure {
    fn from(error: WriteError) -> Self {
        match error {
            WriteError::Io(error) => error.into(),
            WriteError::Stopped(error) => error.into(),
        }
    }
}
