//! Standard output, and files that are replaced whole or not at all.

use std::fs::{self, File};
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::Path;

use propmod_notation::{Format, Report, Style};

use crate::arguments::Options;
use crate::failure::{Failure, Outcome};
use crate::stopping;

fn buffered<T>(out: impl Write, write: impl FnOnce(&mut dyn Write) -> Outcome<T>) -> Outcome<T> {
    let mut out = BufWriter::with_capacity(1 << 16, out);
    let value = write(&mut out)?;
    out.flush()?;
    Ok(value)
}

/// Writes a file beside `path` and then moves it there, so that a failure leaves `path` as it was.
pub fn replace<T>(path: &Path, write: impl FnOnce(&mut dyn Write) -> Outcome<T>) -> Outcome<T> {
    let named =
        |error: io::Error| Failure::bad_input(format!("cannot write {}: {}", path.display(), error.kind()));
    let existing = fs::metadata(path).ok();
    if existing.as_ref().is_some_and(|metadata| !metadata.is_file()) {
        return buffered(File::create(path).map_err(named)?, write);
    }
    let target = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let create = |path: &Path| File::options().write(true).create_new(true).open(path);
    let made = tempfile::Builder::new()
        .prefix(".propmod")
        .make_in(target.parent().unwrap_or(Path::new(".")), create);
    let (file, temporary) = made.map_err(named)?.into_parts();
    let own = temporary.to_path_buf();
    stopping::unfinished().push(temporary);
    let written = buffered(&file, write).and_then(|value| {
        existing
            .map_or(Ok(()), |metadata| file.set_permissions(metadata.permissions()))
            .and_then(|()| file.sync_all())
            .map_err(named)?;
        Ok(value)
    });
    let mut unfinished = stopping::unfinished();
    let temporary = unfinished.extract_if(.., |path| **path == *own).next();
    let value = written?;
    temporary
        .map_or(Ok(()), |temporary| temporary.persist(&target))
        .map_err(|failure| named(failure.error))?;
    Ok(value)
}

impl Options {
    /// The format that was asked for, if any.
    pub fn chosen_format(&self) -> Option<Format> {
        if self.json { Some(Format::Json) } else { self.format }
    }

    pub fn format(&self) -> Format {
        self.chosen_format().unwrap_or_default()
    }

    pub fn style(&self) -> Style {
        let mut style = Style::default();
        style.terminal = self.output.is_none() && io::stdout().is_terminal();
        style.colour = style.terminal && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
        style.full = self.full;
        style
    }

    /// Writes to `--output`, or else to standard output.
    pub fn write<T>(&self, write: impl FnOnce(&mut dyn Write) -> Outcome<T>) -> Outcome<T> {
        match self.output.as_deref().filter(|path| *path != "-") {
            Some(path) => replace(path, write),
            None => buffered(io::stdout().lock(), write),
        }
    }

    pub fn print(&self, report: &Report) -> Outcome {
        self.write(|out| Ok(report.write(self.format(), self.style(), out)?)).map(|()| 0)
    }
}
