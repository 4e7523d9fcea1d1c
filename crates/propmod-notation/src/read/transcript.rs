//! Finds the one list that is meant among the names, commands and results of a text.

use propmod::Budget;

use super::candidates::{Candidate, Finds, role_of};
use super::lexer::{Lexer, Token};
use super::list::{is_wrapper, readings_of};
use super::reading::{Reading, Role};
use super::source::{Fault, Parsed, Source, fault};
use super::tree::{Kind, Node, Parser, SHORTENED};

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
        let Self {
            role,
            has_words,
            is_assigned,
            mut lists,
            stray,
        } = self;
        let is_prose = has_words && !is_assigned;
        if let Some(stray) = stray.filter(|_| rank == 2 && !(is_prose && lists.is_empty())) {
            return Err(stray);
        }
        let node = match lists.len() {
            0 => return Ok(()),
            1 => lists.remove(0),
            _ => Node {
                at: lists[0].at,
                kind: Kind::List(']', lists),
            },
        };
        // A title such as "Gaps (2024)" does not make its brackets the gaps.
        let is_aside = is_prose && matches!(&node.kind, Kind::List(')', items) if items.len() == 1);
        finds.collect(
            node,
            role.or(inherited).filter(|_| !is_aside),
            if is_prose { 1 } else { rank },
            false,
        );
        Ok(())
    }
}

fn find_lists<'a>(text: &'a str, budget: &'a Budget) -> Parsed<Finds<'a>> {
    let mut parser = Parser {
        lexer: Lexer {
            text,
            at: 0,
            budget,
        },
        compact: true,
        size: 0,
    };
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
                    || !matches!(
                        parser.lexer.peek()?,
                        Token::Open(_) | Token::Newline | Token::Symbol(',')
                    )
                    || !is_flat(&statement.lists[0])
                    || (statement.has_words
                        && !statement.is_assigned
                        && is_single(&statement.lists))
            }
            _ => false,
        };
        if ends {
            if rank == 3 && statement.has_words {
                command_role = statement.role;
            }
            std::mem::take(&mut statement).finish(
                rank,
                command_role.filter(|_| rank == 4),
                &mut finds,
            )?;
        }
        match token {
            Token::End => return Ok(finds),
            Token::Input => (rank, command_role) = (3, None),
            Token::Output => rank = 4,
            Token::Newline if ends && rank == 3 => rank = 4,
            Token::Assign => {
                // What stood before was a name, unless it was a semigroup in its own brackets.
                let spans = statement
                    .lists
                    .drain(..)
                    .filter(|node| matches!(node.kind, Kind::List('>', _)));
                spans.for_each(|node| finds.collect(node, None, rank, false));
                (statement.is_assigned, statement.stray) = (true, None);
            }
            Token::Ellipsis | Token::Range => return fault(start, SHORTENED),
            Token::Close(_) => return fault(start, "this bracket closes nothing"),
            Token::Number(_) | Token::Open(_) if is_script => drop(parser.value(start, token, 0)?),
            Token::Number(_)
                if statement.has_words && !statement.is_assigned && statement.lists.is_empty() => {}
            Token::Number(_) => {
                statement.stray = statement.stray.or(fault::<()>(
                    start,
                    "this number stands outside the brackets",
                )
                .err())
            }
            Token::Open(_) => statement.lists.push(parser.value(start, token, 0)?),
            Token::Word(word) => {
                let node = parser.value(start, token, 0)?;
                let name = if let Kind::Call(name, _) | Kind::Word(name) = node.kind {
                    name
                } else {
                    word
                };
                if statement.is_assigned
                    && !statement.lists.is_empty()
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

/// The readings of the list that the text gives as `wanted`.
pub(super) fn readings(
    source: &Source,
    wanted: Role,
    dimension: Option<usize>,
    budget: &Budget,
) -> Parsed<Vec<Reading>> {
    let finds = find_lists(&source.text, budget)?;
    let (fitting, others): (Vec<_>, Vec<_>) = finds
        .candidates
        .into_iter()
        .partition(|list| list.role.is_none_or(|role| role == wanted));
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
