//! The `propmod` command as a function, so that the Python package can offer it too.

mod arguments;
mod batch;
mod census;
mod commands;
mod compare;
mod coq;
mod failure;
mod fit;
mod guesses;
mod input;
mod man;
mod options;
mod output;
mod plot;
mod question;
mod stopping;
mod subject;

use std::ffi::OsString;
use std::panic::resume_unwind;

use clap::Parser;

use arguments::Arguments;
use failure::Failure;

/// Runs the command with these arguments, the program's name first, and returns its exit status:
/// 0 answered, 1 certificate rejected, 2 bad input, 3 stopped by a limit or the time-out,
/// 130 interrupted. It may end the process itself when the time is up.
pub fn run(arguments: impl IntoIterator<Item = OsString>) -> u8 {
    let arguments = arguments.into_iter().collect();
    // A main thread of Windows has 1 MB, which deeply nested input can overflow.
    if cfg!(windows) {
        run_on_large_stack(arguments)
    } else {
        run_here(arguments)
    }
}

fn run_on_large_stack(arguments: Vec<OsString>) -> u8 {
    let builder = std::thread::Builder::new().stack_size(options::STACK_BYTES);
    match builder.spawn(|| run_here(arguments)) {
        Ok(thread) => thread.join().unwrap_or_else(|panic| resume_unwind(panic)),
        Err(error) => Failure::bad_input(format!("cannot start a thread: {error}")).report(),
    }
}

fn run_here(arguments: Vec<OsString>) -> u8 {
    let arguments = match guesses::mended(arguments) {
        Ok(arguments) => arguments,
        Err(failure) => return failure.report(),
    };
    match Arguments::try_parse_from(&arguments) {
        Ok(arguments) => commands::run(&arguments).unwrap_or_else(Failure::report),
        Err(usage) => {
            // Nothing more can be said if even this cannot be printed.
            let _ = usage.print();
            if usage.use_stderr() {
                failure::BAD_INPUT
            } else {
                0
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn deep_nesting_is_refused_from_a_small_stack() {
        let arguments = ["propmod", "check", &"(".repeat(500)].map(OsString::from);
        let small = std::thread::Builder::new().stack_size(1 << 17);
        let thread = small.spawn(|| run_on_large_stack(arguments.into()));
        assert_eq!(thread.unwrap().join().unwrap(), failure::STOPPED);
    }
}
