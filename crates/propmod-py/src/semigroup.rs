//! The native half of `Semigroup`.

use std::path::PathBuf;
use std::sync::Arc;

use propmod::{Answer, Budget, Claim, Description, Genus, Points, Semigroup};
use propmod_notation::{
    Detail, Format, Method, Question, QuestionOptions, Reader, Saved, Value, reports,
};
use propmod_plot::{Kind, Options, Picture};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::evidence::Evidence;
use crate::further::{Reply, fault_of, style};
use crate::limits::{Failure, Limits, raise, unknown};
use crate::notes::Noted;
use crate::stream::Stream;
use crate::{Object, from_python, reading, to_python};

/// A semigroup with the limits that each question to it gets.
#[pyclass(frozen, module = "propmod._core")]
pub struct Native {
    /// Shared, so that what a comparison finds out about its second semigroup is kept.
    semigroup: Arc<Semigroup>,
    limits: Limits,
}

impl Native {
    pub fn new(semigroup: Semigroup, limits: Limits) -> Self {
        let semigroup = Arc::new(semigroup);
        Self { semigroup, limits }
    }

    fn described(py: Python, description: Description, limits: Limits) -> PyResult<Self> {
        let semigroup = reading::from_description(py, &description, limits)?;
        Ok(Self::new(semigroup, limits))
    }

    /// The semigroup that `make` gives within these limits, which it keeps.
    fn made(
        py: Python,
        limits: Limits,
        make: impl Fn(&Budget) -> propmod::Result<Semigroup> + Sync,
    ) -> PyResult<Self> {
        let semigroup = limits.run(py, |budget| Ok(make(budget)?))?;
        Ok(Self::new(semigroup, limits))
    }

    /// Fails unless the points are in the Nⁿ of the semigroup.
    fn points(&self, points: &Object) -> PyResult<Points> {
        from_python::points(points, Some(self.dimension()))
    }

    fn evidence(&self, answer: Option<Answer>) -> Evidence {
        let dimension = self.dimension();
        Evidence { answer, dimension }
    }
}

/// The gaps and the elements that no inequality gets all right, for a no with a case analysis.
fn conflict(semigroup: &Semigroup, budget: &Budget) -> Result<Option<Value<'static>>, Failure> {
    let Some(obstruction) = semigroup.obstruction(budget)? else {
        return Ok(None);
    };
    let listed = |rows| Points::from_rows(semigroup.dimension(), rows).map(Value::from);
    Ok(Some(Value::Record(vec![
        ("gaps", listed(obstruction.gaps)?),
        ("elements", listed(obstruction.elements)?),
    ])))
}

/// The invariant with this name, if the semigroup has it.
fn named_value(
    semigroup: &Semigroup,
    name: &str,
    budget: &Budget,
) -> Result<Option<Value<'static>>, Failure> {
    let value = match name {
        "genus" => match semigroup.genus(budget)? {
            Genus::Finite(genus) => genus.into(),
            Genus::Infinite => Value::Infinity,
        },
        "frobenius" => semigroup.frobenius(budget)?.into(),
        "multiplicity" => return Ok(semigroup.multiplicity(budget)?.map(Value::from)),
        "embedding_dimension" => semigroup.embedding_dimension(budget)?.into(),
        "type" => semigroup.semigroup_type(budget)?.into(),
        "symmetric" => semigroup.is_symmetric(budget)?.into(),
        "pseudo_symmetric" => semigroup.is_pseudo_symmetric(budget)?.into(),
        "wilf_number" => semigroup.wilf_number(budget)?.into(),
        "conflict" => return conflict(semigroup, budget),
        _ => return unknown(name),
    };
    Ok(Some(value))
}

#[pymethods]
impl Native {
    // `kind` is "gaps" or "generators".
    #[staticmethod]
    fn from_points(
        py: Python,
        kind: &str,
        points: &Object,
        dimension: Option<usize>,
        limits: Limits,
    ) -> PyResult<Self> {
        let points = from_python::points(points, dimension)?;
        Self::described(py, reading::listed(kind, points), limits)
    }

    #[staticmethod]
    fn from_small_elements(py: Python, elements: &Object, limits: Limits) -> PyResult<Self> {
        let elements = from_python::points(elements, None)?;
        Self::made(py, limits, |budget| {
            Semigroup::from_small_elements(&elements, budget)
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
        let (words, _) = words.as_chunks();
        let coordinates = words.iter().copied().map(u32::from_le_bytes).collect();
        let points = Points::from_flat(dimension, coordinates).map_err(raise)?;
        Self::described(py, reading::listed(kind, points), limits)
    }

    // The coefficients are f, b and g.
    #[staticmethod]
    fn from_coefficients(
        py: Python,
        coefficients: (Object, Object, Object),
        limits: Limits,
    ) -> PyResult<Self> {
        let inequality = from_python::inequality(&coefficients)?;
        Self::described(py, Description::Inequality(inequality), limits)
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
        let (dimension, size_line, columns) = hints;
        let text = reading::Text {
            bytes: text,
            kind: kind.parse().map_err(raise)?,
            q,
            dimension,
            size_line,
            columns,
        };
        let semigroup = reading::from_text(py, &text, limits)?;
        Ok(Self::new(semigroup, limits))
    }

    #[getter]
    fn dimension(&self) -> usize {
        self.semigroup.dimension()
    }

    #[getter]
    fn has_finitely_many_gaps(&self) -> bool {
        self.semigroup.has_finitely_many_gaps()
    }

    // How the semigroup was given: the kind of the description, and its value.
    fn description<'py>(&self, py: Python<'py>) -> PyResult<(&'static str, Object<'py>)> {
        let (kind, value) = match self.semigroup.description() {
            Description::Gaps(points) => ("gaps", points.into()),
            Description::Generators(points) => ("generators", points.into()),
            Description::Inequality(inequality) => ("inequality", inequality.into()),
            other => return Err(to_python::no_form(other)),
        };
        Ok((kind, to_python::value(py, &value)?))
    }

    fn equals(&self, py: Python, other: &Self) -> PyResult<bool> {
        let compare = |budget: &Budget| Ok(self.semigroup.equals(&other.semigroup, budget)?);
        self.limits.run(py, compare)
    }

    fn contains(&self, py: Python, point: &Object) -> PyResult<bool> {
        let point = from_python::point(point)?;
        self.limits
            .run(py, |budget| Ok(self.semigroup.contains(&point, budget)?))
    }

    /// One invariant; `None` where the semigroup has none.
    fn value<'py>(&self, py: Python<'py>, name: &str) -> PyResult<Option<Object<'py>>> {
        let find = |budget: &Budget| named_value(&self.semigroup, name, budget);
        let value = self.limits.run(py, find)?;
        value.map(|value| to_python::value(py, &value)).transpose()
    }

    /// The answer to the question with this name.
    #[pyo3(signature = (name, *, point=None, of=None, other=None, full=false, for_people=false))]
    #[expect(clippy::too_many_arguments, reason = "one for each keyword in Python")]
    fn ask(
        &self,
        py: Python,
        name: &str,
        point: Option<Object>,
        of: Option<Object>,
        other: Option<&Self>,
        full: bool,
        for_people: bool,
    ) -> PyResult<Reply> {
        let mut options = QuestionOptions::default();
        options.point = point.as_ref().map(from_python::point).transpose()?;
        options.of = of.map(|of| self.points(&of)).transpose()?;
        options.other = other.map(|other| Arc::clone(&other.semigroup));
        let question = Question::named(name, options).map_err(raise)?;
        let detail = Detail::default().with_full(full).for_people(for_people);
        self.limits.run(py, |budget| {
            let report = question
                .ask(&self.semigroup, detail, budget)?
                .into_owned()?;
            Ok(Reply { report })
        })
    }

    fn face(&self, py: Python, axes: Vec<usize>) -> PyResult<Self> {
        Self::made(py, self.limits, |budget| self.semigroup.face(&axes, budget))
    }

    fn quotient(&self, py: Python, divisor: &Object) -> PyResult<Self> {
        let divisor = from_python::integer(divisor)?;
        Self::made(py, self.limits, |budget| {
            self.semigroup.quotient(&divisor, budget)
        })
    }

    fn intersection(&self, py: Python, other: &Self) -> PyResult<Self> {
        Self::made(py, self.limits, |budget| {
            self.semigroup.intersection(&other.semigroup, budget)
        })
    }

    fn with_points(&self, py: Python, points: &Object) -> PyResult<Self> {
        let points = self.points(points)?;
        Self::made(py, self.limits, |budget| {
            self.semigroup.with_points(&points, budget)
        })
    }

    fn without_points(&self, py: Python, points: &Object) -> PyResult<Self> {
        let points = self.points(points)?;
        Self::made(py, self.limits, |budget| {
            self.semigroup.without_points(&points, budget)
        })
    }

    fn with_conductor(&self, py: Python, conductor: &Object) -> PyResult<Self> {
        let conductor = from_python::integer(conductor)?;
        Self::made(py, self.limits, |budget| {
            self.semigroup.with_conductor(&conductor, budget)
        })
    }

    fn inequalities(&self, py: Python, max_modulus: &Object) -> PyResult<Stream> {
        let max_modulus = from_python::integer(max_modulus)?;
        Stream::start(py, &self.semigroup, max_modulus, self.limits)
    }

    fn check(&self, py: Python, method: &str) -> PyResult<Evidence> {
        let method = match method {
            "search" => Method::Search,
            "smallest" => Method::Smallest,
            "paper" => Method::Paper,
            _ => return unknown(&format!("method {method}")).map_err(raise),
        };
        let decide = |budget: &Budget| Ok(method.decide(&self.semigroup, budget)?);
        let answer = self.limits.run(py, decide)?;
        Ok(self.evidence(answer))
    }

    /// Why the certificate is rejected, or `None` if it is valid.
    fn rejection(&self, py: Python, certificate: &str) -> PyResult<Option<String>> {
        let dimension = self.dimension();
        let noted = self.limits.run(py, |budget| {
            let file = Noted::read(budget, |reader| reader.answer_file(certificate, dimension))?;
            let judged = reports::checked_file(file.value, &self.semigroup, budget)?;
            Ok(fault_of(judged, file.note))
        });
        noted?.warned(py)
    }

    /// The evidence that `render` wrote as JSON.
    fn restore(&self, py: Python, certificate: &str) -> PyResult<Evidence> {
        let saved = self.limits.run(py, |budget| {
            Ok(Reader::new(budget).saved(certificate, self.dimension())?)
        })?;
        // A no of the paper's method is saved without a proof, so it is not a whole certificate.
        let answer = match saved {
            Saved::Claim(Claim::Answer(answer)) => Some(answer),
            _ => None,
        };
        Ok(self.evidence(answer))
    }

    fn render(
        &self,
        py: Python,
        evidence: &Evidence,
        format: &str,
        full: bool,
    ) -> PyResult<String> {
        let format: Format = format.parse().map_err(PyValueError::new_err)?;
        let render =
            |budget: &Budget| evidence.render(&self.semigroup, format, style(full), budget);
        self.limits.run(py, render)
    }

    // The content of the file. `path` only tells its kind; the caller writes it.
    #[pyo3(signature = (
        path, title, face, slice, within,
        latex_title=None, hide=Vec::new(), viewpoint=None, width=None, slices=false, typed=None
    ))]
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
        slices: bool,
        typed: Option<String>,
    ) -> PyResult<Vec<u8>> {
        let mut options = Options::default();
        options.title = title;
        options.face = face;
        options.slice = slice;
        options.within = within;
        options.latex_title = latex_title;
        options.viewpoint = viewpoint;
        options.slices = slices;
        options.typed = typed;
        for name in hide {
            options.hide.push(name.parse().map_err(raise)?);
        }
        if let Some(width) = width {
            options.width = Some(width.parse().map_err(raise)?);
        }
        self.limits.run_long(py, |budget| {
            let picture = Picture::of(&self.semigroup, &options, budget)?;
            Ok(picture.render(Kind::of_path(&path)?)?)
        })
    }
}
