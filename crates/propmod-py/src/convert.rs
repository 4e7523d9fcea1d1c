//! Numbers, points and reports between Rust and Python.

use propmod::{Inequality, Integer, Point, Points, Rational, Step};
use propmod_notation::{Report, Value};
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyInt, PyList, PyTuple};

use crate::limits::raise;

type Object<'py> = Bound<'py, PyAny>;

/// Anything with `__index__`, or a fraction or float that is exactly a whole number.
pub fn integer(object: &Object) -> PyResult<Integer> {
    if let Ok(small) = object.extract::<i64>() {
        return Ok(small.into());
    }
    // Hexadecimal, since Python limits the length of decimal strings.
    let digits: String = object
        .py()
        .import("propmod._values")?
        .call_method1("whole", (object,))?
        .call_method1("__format__", ("x",))?
        .extract()?;
    Integer::from_str_radix(&digits, 16).map_err(|error| PyValueError::new_err(error.to_string()))
}

/// A sequence of integers, or one integer.
pub fn point(object: &Object) -> PyResult<Point> {
    if object.is_instance_of::<PyInt>() || !object.hasattr("__len__")? {
        return Ok(vec![integer(object)?]);
    }
    object
        .try_iter()?
        .map(|coordinate| integer(&coordinate?))
        .collect()
}

pub fn points(object: &Object, dimension: Option<usize>) -> PyResult<Points> {
    let mut points = dimension.map(Points::new).transpose().map_err(raise)?;
    for item in object.try_iter()? {
        let point = point(&item?)?;
        let list = match &mut points {
            Some(list) => list,
            None => points.insert(Points::new(point.len()).map_err(raise)?),
        };
        list.push(&point).map_err(raise)?;
    }
    points.map_or_else(|| Points::new(1).map_err(raise), Ok)
}

pub fn inequality((f, b, g): &(Object, Object, Object)) -> PyResult<Inequality> {
    Inequality::new(point(f)?, integer(b)?, point(g)?).map_err(raise)
}

pub fn int<'py>(py: Python<'py>, value: &Integer) -> PyResult<Object<'py>> {
    match i64::try_from(value) {
        Ok(small) => small.into_bound_py_any(py),
        Err(_) => py.get_type::<PyInt>().call1((format!("{value:x}"), 16)),
    }
}

fn tuple<'py>(py: Python<'py>, values: &[Integer]) -> PyResult<Object<'py>> {
    Ok(PyTuple::new(
        py,
        values
            .iter()
            .map(|value| int(py, value))
            .collect::<PyResult<Vec<_>>>()?,
    )?
    .into_any())
}

fn fraction<'py>(py: Python<'py>, value: &Rational) -> PyResult<Object<'py>> {
    py.import("fractions")?.call_method1(
        "Fraction",
        (
            int(py, value.numerator())?,
            int(py, &value.denominator().clone().into())?,
        ),
    )
}

fn list<'py>(
    py: Python<'py>,
    items: impl Iterator<Item = PyResult<Object<'py>>>,
) -> PyResult<Object<'py>> {
    let list = PyList::empty(py);
    for item in items {
        py.check_signals()?;
        list.append(item?)?;
    }
    Ok(list.into_any())
}

fn dict<'py, 'v>(
    py: Python<'py>,
    fields: impl Iterator<Item = (&'static str, &'v Value<'v>)>,
) -> PyResult<Object<'py>> {
    let dict = PyDict::new(py);
    for (name, field) in fields {
        dict.set_item(name, value(py, field)?)?;
    }
    Ok(dict.into_any())
}

fn step<'py>(py: Python<'py>, step: &Step) -> PyResult<Object<'py>> {
    let dict = PyDict::new(py);
    match step {
        Step::Gap { point, k } | Step::Element { point, k } => {
            dict.set_item(
                if matches!(step, Step::Gap { .. }) {
                    "gap"
                } else {
                    "element"
                },
                tuple(py, point)?,
            )?;
            dict.set_item("k", int(py, k)?)?;
        }
        Step::Sum(terms) => dict.set_item(
            "sum",
            list(
                py,
                terms
                    .iter()
                    .map(|(row, weight)| tuple(py, &[(*row).into(), weight.clone()])),
            )?,
        )?,
    }
    Ok(dict.into_any())
}

pub fn value<'py>(py: Python<'py>, given: &Value) -> PyResult<Object<'py>> {
    let class = |name| py.import("propmod._values")?.getattr(name);
    match given {
        Value::Bool(truth) => truth.into_bound_py_any(py),
        Value::Integer(integer) => int(py, integer),
        Value::Fraction(rational) => fraction(py, rational),
        Value::Decimal(decimal) => decimal.parse::<f64>()?.into_bound_py_any(py),
        Value::Infinity => f64::INFINITY.into_bound_py_any(py),
        Value::Text(text) => text.into_bound_py_any(py),
        Value::Inequality(found) => class("Inequality")?.call1((
            tuple(py, found.f())?,
            int(py, found.b())?,
            tuple(py, found.g())?,
        )),
        Value::Interval(interval) => {
            let right = value(
                py,
                &interval
                    .right()
                    .map_or(Value::Infinity, |right| right.clone().into()),
            )?;
            class("Interval")?.call1((
                fraction(py, interval.left())?,
                right,
                interval.includes_left(),
                interval.includes_right(),
            ))
        }
        Value::Tuple(items) => Ok(PyTuple::new(
            py,
            items
                .iter()
                .map(|item| value(py, item))
                .collect::<PyResult<Vec<_>>>()?,
        )?
        .into_any()),
        Value::List(items) => list(py, items.iter().map(|item| value(py, item))),
        Value::Points(points) => list(
            py,
            points.iter().map(|point| {
                if let [only] = &point[..] {
                    int(py, only)
                } else {
                    tuple(py, &point)
                }
            }),
        ),
        Value::Record(fields) => dict(py, fields.iter().map(|(name, field)| (*name, field))),
        Value::Proof(proof) => list(py, proof.steps.iter().map(|each| step(py, each))),
        other => Err(PyValueError::new_err(format!(
            "{other:?} has no form in Python"
        ))),
    }
}

pub fn report<'py>(py: Python<'py>, report: &Report) -> PyResult<Object<'py>> {
    dict(py, report.fields())
}
