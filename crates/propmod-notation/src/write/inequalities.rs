//! Writes a list of inequalities while its search goes on.

use std::io::Write;

use propmod::Inequality;

use super::{WriteError, Written};
use crate::inequality_list::InequalityList;
use crate::value::Value;

/// So many inequalities are passed on one by one. After them, a new modulus flushes the output.
const PROMPT: usize = 1_000;

/// Lets `write` write each inequality, given its index, and returns their number.
pub(super) fn write_each(
    list: &InequalityList,
    out: &mut dyn Write,
    mut write: impl FnMut(usize, &Inequality, &mut dyn Write) -> Written,
) -> Result<usize, WriteError> {
    let mut count = 0;
    let mut flushed_modulus = None;
    let written = list.try_for_each(|inequality| -> Written {
        write(count, inequality, out)?;
        count += 1;
        if count <= PROMPT || flushed_modulus.as_ref() != Some(inequality.b()) {
            flushed_modulus = Some(inequality.b().clone());
            out.flush()?;
        }
        Ok(())
    });
    written.map_err(WriteError::Stopped)??;
    Ok(count)
}

/// The inequalities as a list of single values, for a field among others.
pub(super) fn as_list(list: &InequalityList) -> Result<Value<'static>, WriteError> {
    let all = list.to_vec().map_err(WriteError::Stopped)?;
    Ok(Value::list(all))
}
