//! The native halves of `Semigroup` and `Result`.

use std::path::PathBuf;

use propmod::{Answer, Budget, Description, Error, Genus, Points, Semigroup};
use propmod_notation::{Certificate, Format, Reader, Report, Role, Style, Value, decode, reports};
use propmod_plot::{Kind, Options, Picture};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::convert;
use crate::further::{Reply, fault_of};
use crate::limits::{Failure, Limits, raise};

type Object<'py> = Bound<'py, PyAny>;

/// A semigroup with the limits that each question to it gets.
#[pyclass(frozen, module = "propmod._core")]
pub struct Native {
    pub semigroup: Semigroup,
    pub limits: Limits,
}

/// An answer with its evidence.
#[pyclass(frozen, module = "propmod._core")]
pub struct Evidence {
    /// `None` for a no of the paper's method, which has no proof.
    answer: Option<Answer>,
    dimension: usize,
}

fn unknown<T>(what: &str) -> Result<T, Failure> {
    Err(Error::invalid(format!("there is no {what}")).into())
}

fn build(py: Python, description: Description, limits: Limits) -> PyResult<Native> {
    let work = |budget: &Budget| Ok(Semigroup::from_description(&description, budget)?);
    let is_long = match &description {
        Description::Gaps(points) | Description::Generators(points) => points.len() > 20_000,
        _ => false,
    };
    Ok(Native {
        semigroup: if is_long {
            limits.run_long(py, work)
        } else {
            limits.run(py, work)
        }?,
        limits,
    })
}

fn listed(kind: &str, points: Points) -> Description {
    if kind == "gaps" {
        Description::Gaps(points)
    } else {
        Description::Generators(points)
    }
}

#[pymethods]
impl Native {
    #[staticmethod]
    fn from_points(
        py: Python,
        kind: &str,
        points: &Object,
        dimension: Option<usize>,
        limits: Limits,
    ) -> PyResult<Self> {
        build(
            py,
            listed(kind, convert::points(points, dimension)?),
            limits,
        )
    }

    #[staticmethod]
    fn from_small_elements(py: Python, elements: &Object, limits: Limits) -> PyResult<Self> {
        let elements = convert::points(elements, None)?;
        let build = |budget: &Budget| Ok(Semigroup::from_small_elements(&elements, budget)?);
        Ok(Self {
            semigroup: limits.run(py, build)?,
            limits,
        })
    }

    /// From coordinates as little-endian 32-bit words.
    #[staticmethod]
    fn from_words(
        py: Python,
        kind: &str,
        words: &[u8],
        dimension: usize,
        limits: Limits,
    ) -> PyResult<Self> {
        let coordinates = words
            .as_chunks()
            .0
            .iter()
            .map(|word| u32::from_le_bytes(*word))
            .collect();
        build(
            py,
            listed(
                kind,
                Points::from_flat(dimension, coordinates).map_err(raise)?,
            ),
            limits,
        )
    }

    #[staticmethod]
    fn from_coefficients(
        py: Python,
        coefficients: (Object, Object, Object),
        limits: Limits,
    ) -> PyResult<Self> {
        build(
            py,
            Description::Inequality(convert::inequality(&coefficients)?),
            limits,
        )
    }

    #[staticmethod]
    fn from_text(
        py: Python,
        kind: &str,
        text: &[u8],
        q: &str,
        hints: (Option<usize>, Option<bool>, Option<bool>),
        limits: Limits,
    ) -> PyResult<Self> {
        let work = |budget: &Budget| {
            let (dimension, size_line, columns) = hints;
            let reader = Reader::new(budget)
                .with_dimension(dimension)
                .with_size_line(size_line)
                .with_columns(columns);
            let text = decode(text);
            let inequality = match kind {
                "gaps" => return Ok(reader.semigroup(&text, Role::Gaps)?),
                "generators" => return Ok(reader.semigroup(&text, Role::Generators)?),
                "small_elements" => return Ok(reader.small_elements(&text)?),
                "inequality" => return Ok(reader.expression(&text)?),
                "interval" => reader.intervals(&text),
                "triangle" => reader.triangle(&text, q),
                "half_spaces" => reader.half_spaces(&text),
                _ => return unknown(kind),
            };
            Ok(Semigroup::from_inequality(inequality?, budget)?)
        };
        Ok(Self {
            semigroup: if text.len() > 200_000 {
                limits.run_long(py, work)
            } else {
                limits.run(py, work)
            }?,
            limits,
        })
    }

    #[getter]
    fn dimension(&self) -> usize {
        self.semigroup.dimension()
    }

    #[getter]
    fn has_finitely_many_gaps(&self) -> bool {
        self.semigroup.has_finitely_many_gaps()
    }

    fn description<'py>(&self, py: Python<'py>) -> PyResult<(&'static str, Object<'py>)> {
        let (kind, value) = match self.semigroup.description() {
            Description::Gaps(points) => ("gaps", points.into()),
            Description::Generators(points) => ("generators", points.into()),
            Description::Inequality(inequality) => ("inequality", inequality.into()),
            other => {
                return Err(PyValueError::new_err(format!(
                    "{other:?} has no form in Python"
                )));
            }
        };
        Ok((kind, convert::value(py, &value)?))
    }

    fn contains(&self, py: Python, point: &Object) -> PyResult<bool> {
        let point = convert::point(point)?;
        self.limits
            .run(py, |budget| Ok(self.semigroup.contains(&point, budget)?))
    }

    /// One invariant or list; `None` where the semigroup has none.
    fn value<'py>(
        &self,
        py: Python<'py>,
        name: &str,
        corner: Option<Object>,
    ) -> PyResult<Option<Object<'py>>> {
        let semigroup = &self.semigroup;
        let corner = corner.as_ref().map(convert::point).transpose()?;
        let value = self.limits.run(py, |budget| {
            Ok(Some(match (name, &corner) {
                ("gaps", Some(corner)) => semigroup.gaps_within(corner, budget)?.into(),
                ("gaps", None) => semigroup.gaps(budget)?.to_points()?.into(),
                ("generators", _) => semigroup.generators(budget)?.into(),
                ("special_gaps", _) => semigroup.special_gaps(budget)?.into(),
                ("pseudo_frobenius", _) => semigroup.pseudo_frobenius(budget)?.into(),
                ("genus", _) => {
                    if let Genus::Finite(genus) = semigroup.genus(budget)? {
                        genus.into()
                    } else {
                        Value::Infinity
                    }
                }
                ("frobenius", _) => semigroup.frobenius(budget)?.into(),
                ("multiplicity", _) => return Ok(semigroup.multiplicity(budget)?.map(Value::from)),
                ("embedding_dimension", _) => semigroup.embedding_dimension(budget)?.into(),
                _ => return unknown(name),
            }))
        })?;
        value.map(|value| convert::value(py, &value)).transpose()
    }

    /// The fields of a command's JSON.
    fn report<'py>(
        &self,
        py: Python<'py>,
        name: &str,
        point: Option<Object>,
        full: bool,
    ) -> PyResult<Object<'py>> {
        let semigroup = &self.semigroup;
        let point = point.as_ref().map(convert::point).transpose()?;
        let report = self
            .limits
            .run(py, |budget| match (name, point.as_deref()) {
                ("info", _) => Ok(reports::info(semigroup, full, budget)?),
                ("intervals", _) => Ok(reports::intervals(semigroup, full, budget)?),
                ("geometry", point) => Ok(reports::geometry(semigroup, point, full, budget)?),
                ("contains", Some(point)) => Ok(reports::contains(semigroup, point, budget)?),
                _ => unknown(name),
            })?;
        convert::report(py, &report)
    }

    fn face(&self, py: Python, axes: Vec<usize>) -> PyResult<Self> {
        Ok(Self {
            semigroup: self
                .limits
                .run(py, |budget| Ok(self.semigroup.face(&axes, budget)?))?,
            limits: self.limits,
        })
    }

    fn quotient(&self, py: Python, divisor: &Object) -> PyResult<Self> {
        let divisor = convert::integer(divisor)?;
        let divide = |budget: &Budget| Ok(self.semigroup.quotient(&divisor, budget)?);
        Ok(Self {
            semigroup: self.limits.run(py, divide)?,
            limits: self.limits,
        })
    }

    fn check(&self, py: Python, method: &str) -> PyResult<Evidence> {
        let answer = self.limits.run(py, |budget| match method {
            "search" => Ok(Some(self.semigroup.check(budget)?)),
            "smallest" => Ok(Some(self.semigroup.check_smallest(budget)?)),
            "paper" => Ok(self.semigroup.check_by_paper(budget)?.map(Answer::Yes)),
            _ => unknown(&format!("method {method}")),
        })?;
        Ok(Evidence {
            answer,
            dimension: self.dimension(),
        })
    }

    /// Why the certificate is rejected, or `None` if it is valid.
    fn rejection(&self, py: Python, certificate: &str) -> PyResult<Option<String>> {
        self.limits.run(py, |budget| {
            let saved = Reader::new(budget).saved(certificate, self.dimension())?;
            Ok(fault_of(
                reports::checked(saved, &self.semigroup, budget)?.0,
            ))
        })
    }

    /// The answer to a further question.
    fn ask(&self, py: Python, question: &str, full: bool) -> PyResult<Reply> {
        let semigroup = &self.semigroup;
        self.limits.run(py, |budget| {
            let report = match question {
                "system" => reports::system(semigroup, budget)?,
                "modular" => reports::modular(semigroup, full, budget)?,
                "quotient" => reports::quotient(semigroup, budget)?,
                _ => return unknown(question),
            };
            Ok(Reply(report.about(semigroup, budget)?))
        })
    }

    /// The evidence that `render` wrote as JSON.
    fn restore(&self, py: Python, certificate: &str) -> PyResult<Evidence> {
        let certificate = self.limits.run(py, |budget| {
            Ok(Reader::new(budget).certificate(certificate, self.dimension())?)
        })?;
        Ok(Evidence {
            answer: if let Certificate::Whole(answer) = certificate {
                Some(answer)
            } else {
                None
            },
            dimension: self.dimension(),
        })
    }

    fn render(&self, py: Python, evidence: &Evidence, format: &str) -> PyResult<String> {
        let format: Format = format.parse().map_err(PyValueError::new_err)?;
        self.limits.run(py, |budget| {
            let report = match &evidence.answer {
                Some(answer) if format == Format::Coq => {
                    return Ok(propmod_notation::coq(
                        &self.semigroup,
                        || Ok(answer.clone()),
                        budget,
                    )?);
                }
                None if format == Format::Coq => {
                    let reason =
                        "the paper's method gives no proof for Coq; the default method does";
                    return Err(propmod::Error::invalid(reason).into());
                }
                Some(answer) if format.is_for_people() => {
                    reports::explained(answer.clone(), &self.semigroup, budget)?
                }
                _ => evidence.report(),
            };
            Ok(report.render(format, Style::default())?)
        })
    }

    #[pyo3(signature = (path, title, face, slice, within, latex_title=None, hide=Vec::new(), viewpoint=None, width=None))]
    #[expect(clippy::too_many_arguments, reason = "one for each keyword in Python")]
    fn plot(
        &self,
        py: Python,
        path: PathBuf,
        title: Option<String>,
        face: Vec<usize>,
        slice: Vec<(usize, u64)>,
        within: Option<Vec<u32>>,
        latex_title: Option<String>,
        hide: Vec<String>,
        viewpoint: Option<[i32; 2]>,
        width: Option<String>,
    ) -> PyResult<Vec<u8>> {
        self.limits.run_long(py, |budget| {
            let mut options = Options::default();
            options.title = title.clone();
            options.face = face.clone();
            options.slice = slice.clone();
            options.within = within.clone();
            options.latex_title = latex_title.clone();
            options.hide = hide
                .iter()
                .map(|name| name.parse())
                .collect::<propmod::Result<_>>()?;
            options.viewpoint = viewpoint;
            options.width = width.as_deref().map(str::parse).transpose()?;
            Ok(Picture::of(&self.semigroup, &options, budget)?.render(Kind::of_path(&path)?)?)
        })
    }
}

impl Evidence {
    fn report(&self) -> Report<'static> {
        self.answer.clone().map_or_else(
            || reports::paper_answer(None, self.dimension),
            |answer| reports::answer(answer, self.dimension),
        )
    }
}

#[pymethods]
impl Evidence {
    #[getter]
    fn is_yes(&self) -> bool {
        self.answer.as_ref().is_some_and(Answer::is_yes)
    }

    fn fields<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
        convert::report(py, &self.report())
    }
}
