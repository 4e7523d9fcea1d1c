//! Standard output, files that are replaced whole or not at all, and outputs of many reports.

use std::fs::{self, File, Metadata};
use std::io::{self, BufWriter, Write};
use std::path::Path;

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
    if existing.as_ref().is_some_and(|old| !old.is_file()) {
        return buffered(File::create(path).map_err(unwritable)?, write);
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

/// Gives a file the permissions of the one that it will replace, and puts it on the disk.
fn complete(file: &File, replaced: Option<Metadata>) -> io::Result<()> {
    if let Some(replaced) = replaced {
        file.set_permissions(replaced.permissions())?;
    }
    file.sync_all()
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
