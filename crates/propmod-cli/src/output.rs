//! Standard output, and files that are replaced whole or not at all.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::Path;

use crate::failure::{Failure, Outcome};
use crate::stopping;

pub fn buffered<T>(
    out: impl Write,
    write: impl FnOnce(&mut dyn Write) -> Outcome<T>,
) -> Outcome<T> {
    let mut out = BufWriter::with_capacity(1 << 16, out);
    let value = write(&mut out)?;
    out.flush()?;
    Ok(value)
}

/// Writes a file beside `path` and then moves it there, so that a failure leaves `path` as it was.
pub fn replace<T>(path: &Path, write: impl FnOnce(&mut dyn Write) -> Outcome<T>) -> Outcome<T> {
    let named = |error: io::Error| {
        Failure::bad_input(format!("cannot write {}: {}", path.display(), error.kind()))
    };
    let existing = fs::metadata(path).ok();
    if existing
        .as_ref()
        .is_some_and(|metadata| !metadata.is_file())
    {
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
            .map_or(Ok(()), |metadata| {
                file.set_permissions(metadata.permissions())
            })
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
