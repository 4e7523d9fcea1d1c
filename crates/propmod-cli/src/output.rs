//! Standard output, files that are replaced whole or not at all, and outputs of many reports.

use std::fs::{self, File, Metadata};
use std::io::{self, BufWriter, Write};
use std::path::{self, Path};

use propmod_notation::{Format, Report, Style};

use crate::failure::{Failure, Outcome};
use crate::stopping;

const BUFFER_BYTES: usize = 1 << 16;

/// Lets `write` write through a buffer, and flushes that so that no failure goes unseen.
pub fn buffered<T>(
    out: impl Write,
    write: impl FnOnce(&mut dyn Write) -> Outcome<T>,
) -> Outcome<T> {
    let mut out = BufWriter::with_capacity(BUFFER_BYTES, out);
    let value = write(&mut out)?;
    out.flush()?;
    Ok(value)
}

/// Writes a file beside `path` and then moves it there, so that a failure leaves `path` as it was.
/// Fails if `write` does, or if the file cannot be made.
pub fn replace<T>(path: &Path, write: impl FnOnce(&mut dyn Write) -> Outcome<T>) -> Outcome<T> {
    let unwritable = |error: io::Error| {
        Failure::bad_input(format!("cannot write {}: {}", path.display(), error.kind()))
    };
    let existing = fs::metadata(path).ok();
    // A device or a pipe is written to, and never replaced.
    let is_device = path::absolute(path).is_ok_and(|path| is_windows_device(&path));
    if is_device || existing.as_ref().is_some_and(|old| !old.is_file()) {
        // Windows refuses to truncate a device.
        let device = File::options().write(true).open(path);
        return buffered(device.map_err(unwritable)?, write);
    }
    // A symbolic link stays, and the file that it points to is replaced.
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let folder = target.parent().unwrap_or(Path::new("."));
    // Made in this way, the file has the usual permissions and not those of a temporary one.
    let create = |path: &Path| File::options().write(true).create_new(true).open(path);
    let made = tempfile::Builder::new()
        .prefix(".propmod")
        .make_in(folder, create);
    let (file, temporary) = made.map_err(unwritable)?.into_parts();

    // While it is on this list, the file is removed if a signal or the time-out ends the process.
    let temporary_path = temporary.to_path_buf();
    stopping::unfinished().push(temporary);
    let written = buffered(&file, write).and_then(|value| {
        complete(&file, existing).map_err(unwritable)?;
        Ok(value)
    });

    // The list stays locked up to the move, so that the process cannot end in between.
    let mut unfinished = stopping::unfinished();
    let temporary = unfinished
        .extract_if(.., |path| **path == *temporary_path)
        .next();
    // After a failure, dropping `temporary` removes the file.
    let value = written?;
    if let Some(temporary) = temporary {
        temporary
            .persist(&target)
            .map_err(|failure| unwritable(failure.error))?;
    }
    Ok(value)
}

/// Whether an absolute path is that of a device or a pipe of Windows, which no metadata tells.
/// The absolute path of `NUL` is `\\.\NUL`, whereas `\\.\C:\table` is a file.
fn is_windows_device(absolute: &Path) -> bool {
    let name = absolute.to_string_lossy();
    name.starts_with(r"\\.\") && !name.contains(r":\")
}

/// Gives a file the permissions of the one that it will replace, and puts it on the disk, as far as
/// its file system can do either.
fn complete(file: &File, replaced: Option<Metadata>) -> io::Result<()> {
    // A file system with one mode for all files may forbid setting even that mode.
    if let Some(replaced) = replaced
        && replaced.permissions() != file.metadata()?.permissions()
    {
        unless_unsupported(file.set_permissions(replaced.permissions()))?;
    }
    let synced = file.sync_all();
    // On macOS that asks for more than a network share offers. A plain sync may still work.
    #[cfg(unix)]
    let synced = match synced {
        Err(error) if is_unsupported(&error) => rustix::fs::fsync(file).map_err(io::Error::from),
        other => other,
    };
    unless_unsupported(synced)
}

/// The codes for an unsupported operation to which Rust may give no kind.
#[cfg(unix)]
const UNSUPPORTED: [i32; 2] = [
    rustix::io::Errno::NOTSUP.raw_os_error(),
    rustix::io::Errno::NOTTY.raw_os_error(),
];

/// `ERROR_INVALID_FUNCTION` and `ERROR_NOT_SUPPORTED` of Windows.
#[cfg(not(unix))]
const UNSUPPORTED: [i32; 2] = [1, 50];

/// Whether a file system does not offer an operation, rather than having failed at it.
fn is_unsupported(error: &io::Error) -> bool {
    let has_code = |&code: &i32| error.raw_os_error() == Some(code);
    matches!(
        error.kind(),
        io::ErrorKind::Unsupported | io::ErrorKind::InvalidInput
    ) || UNSUPPORTED.iter().any(has_code)
}

fn unless_unsupported(done: io::Result<()>) -> io::Result<()> {
    match done {
        Err(error) if is_unsupported(&error) => Ok(()),
        other => other,
    }
}

/// The form of an output that has one report after another, as a batch and `census --list` do.
#[derive(Clone, Copy)]
pub struct Listing<'a> {
    pub format: Format,
    pub style: Style,
    /// The fields that CSV has.
    pub columns: &'a [&'a str],
}

impl Listing<'_> {
    /// Writes the names of the columns, which only CSV has.
    pub fn write_header(self, out: &mut dyn Write) -> Outcome<()> {
        if self.format == Format::Csv {
            writeln!(out, "{}", self.columns.join(","))?;
        }
        Ok(())
    }

    /// Writes one report: a line for programs, and a block with an empty line after it for people.
    pub fn write_entry(self, report: &Report, out: &mut dyn Write) -> Outcome<()> {
        match self.format {
            Format::Csv => report.write_csv_row(self.columns, out)?,
            format => report.write(format, self.style, out)?,
        }
        if self.format.is_for_people() {
            writeln!(out)?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Linux refuses to sync a pipe as macOS does a file on a network share.
    #[cfg(target_os = "linux")]
    #[test]
    fn a_file_that_cannot_be_synced_is_complete() {
        let (_reader, writer) = io::pipe().unwrap();
        let file = File::from(std::os::fd::OwnedFd::from(writer));
        assert!(file.sync_all().is_err());
        complete(&file, None).unwrap();
    }

    #[test]
    fn a_failed_sync_stays_an_error() {
        for code in UNSUPPORTED {
            assert!(unless_unsupported(Err(io::Error::from_raw_os_error(code))).is_ok());
        }
        let input_output_error = io::Error::from_raw_os_error(5);
        assert!(unless_unsupported(Err(input_output_error)).is_err());
        assert!(unless_unsupported(Err(io::ErrorKind::StorageFull.into())).is_err());
    }

    #[test]
    fn the_devices_of_windows_are_told_from_its_files() {
        for device in [r"\\.\NUL", r"\\.\con", r"\\.\pipe\answers"] {
            assert!(is_windows_device(Path::new(device)), "{device}");
        }
        for file in [r"C:\null", r"\\.\C:\table", r"\\server\share\a", "/NUL"] {
            assert!(!is_windows_device(Path::new(file)), "{file}");
        }
    }
}
