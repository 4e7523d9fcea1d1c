//! Turns an answer in CSV into the JSON of its record.

use propmod::{Error, Inequality, Integer};
use serde_json::{Map, Value, json};

use super::fields::VERDICTS;
use super::worded::{NO_IN_WORDS, numbers_in};
use crate::read::reader::Reader;
use crate::read::source::ReadError;

/// What may part the cells, once a spreadsheet has saved the file.
const SEPARATORS: [char; 3] = [',', ';', '\t'];

/// The cells of a line, without their quotes.
fn cells(line: &str, separator: char) -> Vec<String> {
    let mut is_quoted = false;
    let ends_cell = |c: char| {
        is_quoted ^= c == '"';
        c == separator && !is_quoted
    };
    let bare = |cell: &str| cell.trim().trim_matches('"').to_owned();
    line.split(ends_cell).map(bare).collect()
}

/// The names and values of an answer, or `None` if the text is no answer in CSV. It has a field on
/// each line, or is the table of a batch with one row.
fn named_cells(text: &str) -> Result<Option<Vec<(String, String)>>, Error> {
    let mut lines = text.lines().filter(|line| !line.trim().is_empty());
    let first = lines.next().unwrap_or_default();
    let separator = first.chars().find(|c| SEPARATORS.contains(c));
    let separator = separator.unwrap_or(',');
    let header = cells(first, separator);
    let mut rows = lines.map(|line| cells(line, separator));
    if header == ["field", "value"] {
        // An inequality has no separator, but a list that has lost its quotes does.
        let field = |row: Vec<String>| (row[0].clone(), row[1..].join(", "));
        return Ok(Some(rows.map(field).collect()));
    }
    if !header.iter().any(|name| VERDICTS.contains(&name.as_str())) {
        return Ok(None);
    }
    match (rows.next(), rows.next()) {
        (Some(row), None) if row.len() == header.len() => {
            let fields = header.into_iter().zip(row);
            Ok(Some(fields.filter(|(_, cell)| !cell.is_empty()).collect()))
        }
        _ => Err(Error::invalid(
            "a table of answers must have one whole row; verify checks one answer at a time",
        )),
    }
}

fn number(integer: &Integer) -> Value {
    integer.to_string().parse().unwrap_or_default()
}

fn list(integers: &[Integer]) -> Value {
    integers.iter().map(number).collect()
}

fn coefficients(inequality: &Inequality) -> Value {
    json!({"f": list(inequality.f()), "b": number(inequality.b()), "g": list(inequality.g())})
}

/// The value of a field, as JSON has it.
fn value(name: &str, cell: &str, reader: Reader) -> Result<Value, ReadError> {
    let inequality = |text: &str| reader.inequality(text).map(|read| coefficients(&read));
    let numbers = |form: &str| numbers_in(cell, form, reader.budget);
    Ok(match name {
        "inequality" => inequality(cell)?,
        "inequalities" if cell == "none" => json!([]),
        "inequalities" => cell.split(',').map(inequality).collect::<Result<_, _>>()?,
        "quotient" => match &numbers("generators , ; divisor")?[..] {
            [m, n, d] => json!({"generators": [number(m), number(n)], "divisor": number(d)}),
            _ => return Err(Error::invalid("a quotient has two generators and a divisor").into()),
        },
        "reason" => match &numbers("generator")?[..] {
            [generator] => json!({"generator": number(generator)}),
            _ => return Err(Error::invalid("a reason has one generator").into()),
        },
        "pairs" => numbers("(,) none")?.chunks(2).map(list).collect(),
        _ => cell.to_lowercase().parse().unwrap_or_else(|_| cell.into()),
    })
}

/// The record of an answer in CSV, or `None` if the text is none. Fails if a cell cannot be read,
/// and on a no whose evidence CSV does not hold.
pub(super) fn record(text: &str, reader: Reader) -> Result<Option<Value>, ReadError> {
    let Some(fields) = named_cells(text)? else {
        return Ok(None);
    };
    let mut record = Map::new();
    for (name, cell) in fields {
        if record.contains_key(&name) {
            return Err(Error::invalid(format!("the field {name} is given twice")).into());
        }
        let value = value(&name, &cell, reader)?;
        // The cells of a table have names such as `axes.1.phi`, and count as one field.
        let field = name.split('.').next().unwrap_or_default();
        if field == name {
            record.insert(name, value);
        } else {
            record.entry(field).or_insert(value);
        }
    }
    let is_no = |verdict: &&str| record.get(*verdict) == Some(&Value::Bool(false));
    let evidence = ["inequality", "inequalities", "quotient", "reason"];
    if VERDICTS.iter().any(is_no) && !evidence.iter().any(|&key| record.contains_key(key)) {
        return Err(Error::invalid(NO_IN_WORDS).into());
    }
    Ok(Some(Value::Object(record)))
}
