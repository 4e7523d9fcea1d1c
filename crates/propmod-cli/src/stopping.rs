//! The time-out and Ctrl-C. The budget stops the mathematics; a watchdog ends whatever does not
//! look at it, such as a read that blocks.

use std::sync::{Mutex, MutexGuard, Once, PoisonError};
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

/// Waits for the delay and the grace, then removes the unfinished files and ends the process.
fn end_after(delay: Duration, reason: Stopped) -> ! {
    std::thread::sleep(delay.saturating_add(GRACE));
    // The lock is held to the end, so that no new file is begun.
    let mut files = unfinished();
    files.clear();
    std::process::exit(Failure::from(Error::from(reason)).report().into())
}

/// Starts the watchdog.
pub fn watch(timeout: Duration) {
    std::thread::spawn(move || end_after(timeout, Stopped::Timeout));
}

/// For commands with something to save or remove. The others just die of the signal.
pub fn catch_interrupts(budget: &Budget) {
    static ONCE: Once = Once::new();
    let budget = budget.clone();
    ONCE.call_once(|| {
        on_signal(move || {
            budget.cancel();
            end_after(Duration::ZERO, Stopped::Cancelled)
        });
    });
}

/// A signal that was ignored, as under `nohup`, stays ignored.
#[cfg(unix)]
fn on_signal(stop: impl Fn() + Send + 'static) {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};
    // Where no shell tells, a hang-up is left as it is.
    let caught = not_ignored(&[SIGHUP, SIGINT, SIGTERM]).unwrap_or(vec![SIGINT, SIGTERM]);
    // Without a handler a signal ends the process at once, and the last checkpoint stands.
    if let Ok(mut signals) = signal_hook::iterator::Signals::new(caught) {
        std::thread::spawn(move || signals.forever().for_each(|_| stop()));
    }
}

/// Those of the signals that this process does not ignore. Safe Rust cannot ask the system, so this
/// asks a shell: it inherits what is ignored, and POSIX does not let it trap such a signal.
#[cfg(unix)]
fn not_ignored(signals: &[i32]) -> Option<Vec<i32>> {
    let answer = std::process::Command::new("/bin/sh")
        .args(["-c", r#"for s; do trap "echo $s" $s; kill -$s $$; done"#])
        .arg("sh")
        .args(signals.iter().map(i32::to_string))
        .env_clear()
        .output()
        .ok()
        .filter(|answer| answer.status.success())?;
    let trapped = String::from_utf8(answer.stdout).ok()?;
    trapped.lines().map(|line| line.parse().ok()).collect()
}

#[cfg(not(unix))]
fn on_signal(stop: impl Fn() + Send + 'static) {
    // This fails only if a handler is there already.
    let _ = ctrlc::set_handler(stop);
}
