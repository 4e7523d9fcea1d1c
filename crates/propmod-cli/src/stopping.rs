//! The time-out and Ctrl-C. The budget stops the mathematics; a watchdog ends whatever does not look
//! at it, such as a read that blocks.

use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use propmod::{Budget, Error, Stopped};
use tempfile::TempPath;

use crate::failure::Failure;

/// How long the budget has to stop the work in good order.
const GRACE: Duration = Duration::from_millis(600);

/// The temporary files that are being written. Dropping one removes it.
static UNFINISHED: Mutex<Vec<TempPath>> = Mutex::new(Vec::new());

pub fn unfinished() -> MutexGuard<'static, Vec<TempPath>> {
    UNFINISHED.lock().unwrap_or_else(PoisonError::into_inner)
}

fn end_after(delay: Duration, reason: Stopped) -> ! {
    std::thread::sleep(delay.saturating_add(GRACE));
    let mut files = unfinished();
    files.clear();
    std::process::exit(Failure::from(Error::from(reason)).report().into())
}

pub fn watch(timeout: Duration) {
    std::thread::spawn(move || end_after(timeout, Stopped::Timeout));
}

/// For commands with something to save or remove. The others just die of the signal.
pub fn catch_interrupts(budget: &Budget) {
    let budget = budget.clone();
    // This fails only if a handler is there already.
    let _ = ctrlc::set_handler(move || {
        budget.cancel();
        end_after(Duration::ZERO, Stopped::Cancelled)
    });
}
