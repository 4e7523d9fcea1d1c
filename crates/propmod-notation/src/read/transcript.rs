//! Finds the one list that is meant among the names, commands and results of a text.

use propmod::{Budget, Integer, Points};

use super::lexer::{Lexer, Token};
use super::number::coordinate;
use super::source::{Fault, Parsed, Source, at, fault};
use super::tree::{Kind, Node, Parser, SHORTENED};
use super::{Reading, Role, flat_readings};

/// A list in the text.
struct Candidate<'a> {
    node: Node<'a>,
    /// What its name, its command or its brackets call it.
    role: Option<Role>,
    /// Results rank above commands, and those above brackets in prose.
    rank: u8,
}

fn role_of(name: &str) -> Option<Role> {
    let name = name.to_lowercase();
    if ["gap", "hole", "setminus"].iter().any(|part| name.contains(part)) {
        return Some(Role::Gaps);
    }
    (name.contains("generat") || name.ends_with("gens") || ["gen", "mgs", "msg"].contains(&name.as_str()))
        .then_some(Role::Generators)
}

/// Functions that only change the type of their first argument.
fn is_wrapper(name: &str) -> bool {
    let name = name.to_lowercase();
    let plain = [
        "array",
        "asarray",
        "set",
        "frozenset",
        "list",
        "tolist",
        "tuple",
        "sorted",
        "vector",
        "matrix",
        "integer",
        "zz",
    ];
    plain.contains(&name.as_str())
        || ["int", "uint", "float"].contains(&name.trim_end_matches(|c: char| c.is_ascii_digit()))
}

/// The node without the wrappers around it.
fn unwrapped(mut node: Node) -> Node {
    while let Kind::Call(name, arguments) = &mut node.kind {
        if !is_wrapper(name) {
            break;
        }
        arguments.retain(|argument| !matches!(argument.kind, Kind::Named(..) | Kind::Word("ZZ")));
        let is_full_form = *name == "List"
            && !matches!(arguments[..], [Node { kind: Kind::List(..) | Kind::Matrix(_), .. }]);
        node = match arguments.len() {
            1 if !is_full_form => arguments.remove(0),
            count if count == 0 || is_full_form => {
                Node { at: node.at, kind: Kind::List(']', std::mem::take(arguments)) }
            }
            _ => break,
        };
    }
    node
}

#[derive(Default)]
struct Finds<'a> {
    candidates: Vec<Candidate<'a>>,
    /// The value of a field `dimension`.
    dimension: Option<usize>,
}

impl<'a> Finds<'a> {
    /// Takes the lists of a value. Inside a record or an unknown call (`is_inner`), only those count
    /// that something calls gaps or generators.
    fn collect(&mut self, node: Node<'a>, role: Option<Role>, rank: u8, is_inner: bool) {
        let Node { at, kind } = unwrapped(node);
        match kind {
            Kind::Call(name, mut arguments)
                if name.starts_with("NumericalSemigroup") || name.starts_with("AffineSemigroup") =>
            {
                let mut by = name.split_once("Semigroup").map_or("", |(_, by)| by);
                if let Some(&Node { kind: Kind::Quoted(option), .. }) = arguments.first() {
                    by = option;
                    arguments.remove(0);
                }
                let by = by.to_lowercase();
                let role = match by.trim_start_matches("by") {
                    "gaps" => Role::Gaps,
                    "" | "generators" | "minimalgenerators" => Role::Generators,
                    _ => return,
                };
                let is_whole = matches!(&arguments[..], [only] if !matches!(only.kind, Kind::Number(_)));
                let list = if is_whole {
                    arguments.remove(0)
                } else {
                    Node { at, kind: Kind::List(']', arguments) }
                };
                self.collect(list, Some(role), rank, true);
            }
            Kind::Named("dimension", value) => {
                self.dimension = if let Kind::Number(value) = value.kind {
                    value.numerator().try_into().ok()
                } else {
                    None
                };
            }
            Kind::Named(name, value) => self.collect(*value, role_of(name), rank, true),
            Kind::Call(_, items) => items.into_iter().for_each(|item| self.collect(item, None, rank, true)),
            Kind::List(_, items) if matches!(items.first(), Some(Node { kind: Kind::Named(..), .. })) => {
                items.into_iter().for_each(|item| self.collect(item, None, rank, true));
            }
            Kind::List(..) | Kind::Matrix(_) => {
                let role = if matches!(kind, Kind::List('>', _)) { Some(Role::Generators) } else { role };
                let is_prose = matches!(&kind, Kind::List(_, items) if matches!(items.first(), Some(Node { kind: Kind::Word(_), .. })));
                if role.is_some() || !is_inner {
                    self.candidates.push(Candidate {
                        node: Node { at, kind },
                        role: role.filter(|_| !is_prose),
                        rank: if is_prose { 0 } else { rank },
                    });
                }
            }
            _ => {}
        }
    }
}

/// One command or result: a name perhaps, and lists side by side.
#[derive(Default)]
struct Statement<'a> {
    role: Option<Role>,
    has_words: bool,
    is_assigned: bool,
    lists: Vec<Node<'a>>,
    /// Something that would be lost if it were passed over.
    stray: Option<Fault>,
}

impl<'a> Statement<'a> {
    fn finish(self, rank: u8, inherited: Option<Role>, finds: &mut Finds<'a>) -> Parsed<()> {
        let Self { role, has_words, is_assigned, mut lists, stray } = self;
        let is_prose = has_words && !is_assigned;
        if let Some(stray) = stray.filter(|_| rank == 2 && !(is_prose && lists.is_empty())) {
            return Err(stray);
        }
        let node = match lists.len() {
            0 => return Ok(()),
            1 => lists.remove(0),
            _ => Node { at: lists[0].at, kind: Kind::List(']', lists) },
        };
        // A title such as "Gaps (2024)" does not make its brackets the gaps.
        let is_aside = is_prose && matches!(&node.kind, Kind::List(')', items) if items.len() == 1);
        finds.collect(node, role.or(inherited).filter(|_| !is_aside), if is_prose { 1 } else { rank }, false);
        Ok(())
    }
}

fn find_lists<'a>(text: &'a str, budget: &'a Budget) -> Parsed<Finds<'a>> {
    let mut parser = Parser { lexer: Lexer { text, at: 0, budget }, compact: true, size: 0 };
    let (mut finds, mut statement) = (Finds::default(), Statement::default());
    // Rank 2 is a text without prompts, 3 a command and 4 a result.
    let (mut rank, mut command_role) = (2, None);
    loop {
        let (start, token) = parser.lexer.next()?;
        let is_script = text[..start].ends_with(['_', '^']);
        let ends = match &token {
            Token::Input | Token::Output | Token::End | Token::Symbol(';') => true,
            // Lists side by side go on over lines, and so does an assignment that has no value yet.
            Token::Newline if statement.lists.is_empty() => !statement.is_assigned,
            Token::Newline => {
                rank == 3
                    || !matches!(parser.lexer.peek()?, Token::Open(_) | Token::Newline | Token::Symbol(','))
                    || !is_flat(&statement.lists[0])
                    || (statement.has_words && !statement.is_assigned && is_single(&statement.lists))
            }
            _ => false,
        };
        if ends {
            if rank == 3 && statement.has_words {
                command_role = statement.role;
            }
            std::mem::take(&mut statement).finish(rank, command_role.filter(|_| rank == 4), &mut finds)?;
        }
        match token {
            Token::End => return Ok(finds),
            Token::Input => (rank, command_role) = (3, None),
            Token::Output => rank = 4,
            Token::Newline if ends && rank == 3 => rank = 4,
            Token::Assign => {
                // What stood before was a name, unless it was a semigroup in its own brackets.
                let spans = statement.lists.drain(..).filter(|node| matches!(node.kind, Kind::List('>', _)));
                spans.for_each(|node| finds.collect(node, None, rank, false));
                (statement.is_assigned, statement.stray) = (true, None);
            }
            Token::Ellipsis | Token::Range => return fault(start, SHORTENED),
            Token::Close(_) => return fault(start, "this bracket closes nothing"),
            Token::Number(_) | Token::Open(_) if is_script => drop(parser.value(start, token, 0)?),
            Token::Number(_)
                if statement.has_words && !statement.is_assigned && statement.lists.is_empty() => {}
            Token::Number(_) => {
                statement.stray =
                    statement.stray.or(fault::<()>(start, "this number stands outside the brackets").err())
            }
            Token::Open(_) => statement.lists.push(parser.value(start, token, 0)?),
            Token::Word(word) => {
                let node = parser.value(start, token, 0)?;
                let name = if let Kind::Call(name, _) | Kind::Word(name) = node.kind { name } else { word };
                if statement.is_assigned
                    && !statement.lists.is_empty()
                    && name.starts_with('\\')
                    && ["\\cup", "\\setminus", "\\cap"].contains(&name)
                {
                    return fault(start, "write the set as one list");
                }
                statement.role = statement.role.or(role_of(name));
                statement.has_words |= !is_wrapper(name);
                match node.kind {
                    Kind::Call(..) if is_wrapper(name) => statement.lists.push(node),
                    Kind::Call(..) => finds.collect(node, None, rank, true),
                    _ => {}
                }
            }
            Token::Symbol('+' | '*' | '|' | '-' | '∪') if !statement.lists.is_empty() => {
                return fault(start, "write the set as one list");
            }
            _ => {}
        }
    }
}

fn is_flat(node: &Node) -> bool {
    matches!(&node.kind, Kind::List(_, items) if !items.iter().any(|item| matches!(item.kind, Kind::List(..))))
}

fn is_single(lists: &[Node]) -> bool {
    matches!(lists, [Node { kind: Kind::List(_, items), .. }] if items.len() == 1 || !matches!(items.first(), Some(Node { kind: Kind::Number(_), .. })))
}

fn entry(node: Node, budget: &Budget) -> Parsed<Integer> {
    let Node { at, kind } = unwrapped(node);
    match kind {
        Kind::Number(value) => coordinate(&value, at),
        Kind::Quoted(text) => match super::number::scan(text, '.', at, budget)? {
            Some((value, length)) if length == text.len() => coordinate(&value, at),
            _ => fault(at, "expected a number"),
        },
        Kind::Junk(message) => fault(at, message),
        Kind::List(..) | Kind::Matrix(_) => fault(at, "expected a number, but here is another list"),
        _ => fault(at, "expected a number"),
    }
}

fn readings_of(node: Node, dimension: Option<usize>, budget: &Budget) -> Parsed<Vec<Reading>> {
    let (close, items) = match node.kind {
        Kind::Matrix(matrix) => {
            return Ok(vec![at(node.at, Points::from_flat(matrix.width, matrix.entries))?.into()]);
        }
        Kind::List(close, items) => (close, items.into_iter().map(unwrapped).collect::<Vec<_>>()),
        _ => return fault(node.at, "expected a list"),
    };
    let entries =
        |items: Vec<Node>| items.into_iter().map(|item| entry(item, budget)).collect::<Parsed<Vec<_>>>();
    let Some(Node { kind: Kind::List(_, first), .. }) = items.first() else {
        return at(node.at, flat_readings(entries(items)?, dimension, close == ')'));
    };
    let mut points = at(
        node.at,
        Points::new(
            dimension.unwrap_or(first.iter().filter(|item| !matches!(item.kind, Kind::Junk(_))).count()),
        ),
    )?;
    for item in items {
        match item.kind {
            Kind::List(_, coordinates) => at(item.at, points.push(&entries(coordinates)?))?,
            Kind::Junk(message) => return fault(item.at, message),
            _ => return fault(item.at, "expected a point in brackets, like the first"),
        }
    }
    Ok(vec![points.into()])
}

/// The readings of the list that the text gives as `wanted`.
pub(super) fn readings(
    source: &Source,
    wanted: Role,
    dimension: Option<usize>,
    budget: &Budget,
) -> Parsed<Vec<Reading>> {
    let finds = find_lists(&source.text, budget)?;
    let (fitting, others): (Vec<_>, Vec<_>) =
        finds.candidates.into_iter().partition(|list| list.role.is_none_or(|role| role == wanted));
    let merit = |list: &Candidate| (list.role.is_some(), list.rank);
    let best = fitting.iter().map(merit).max();
    let mut chosen = fitting.into_iter().filter(|list| Some(merit(list)) == best);
    let dimension = dimension.or(finds.dimension);
    let Some(first) = chosen.next() else {
        return match others.first() {
            Some(other) => fault(
                other.node.at,
                format!(
                    "the text gives these as {}, but they were passed as {wanted}",
                    other.role.unwrap_or(wanted)
                ),
            ),
            None => fault(0, format!("there is no list of {wanted} in the text")),
        };
    };
    let (place, readings) = (first.node.at, readings_of(first.node, dimension, budget)?);
    for other in chosen {
        let here = other.node.at;
        if readings_of(other.node, dimension, budget)? != readings {
            let line = source.line_number(place);
            return fault(
                here,
                format!(
                    "this list differs from the one on line {line}; keep one, or name the right one `{wanted}`"
                ),
            );
        }
    }
    Ok(readings)
}
