//! Parses statements: the data with its label, up to the end of a line or a semicolon.

use std::ops::Range;

use super::label::Label;
use super::lexer::{Bracket, Symbol, Token};
use super::parser::Parser;
use super::tree::{Kind, Node, Operator};
use crate::read::source::{Parsed, fault};
use crate::read::title;
use crate::read::words::{self, Sense};

/// Where a statement stands, which decides what words may surround it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::read) enum Position {
    /// At the start of a passage that is no command. Any title may stand above it.
    First,
    /// Further down in such a passage. Only remarks may stand above it.
    Later,
    /// After a prompt, where there are no titles or sentences.
    Command,
}

/// Data with the words around it, such as `Let S = <3, 5> = {0, 3, 5, 6, 8, →}.`
#[derive(Default)]
pub(in crate::read) struct Statement<'a> {
    /// The variable that the statement sets.
    pub variable: Option<&'a str>,
    /// All of it, without its titles and its final punctuation.
    pub text: &'a str,
    /// The words before each `=` or `:`.
    pub labels: Vec<Label<'a>>,
    /// Its other words, before and after the data.
    pub sentences: Vec<&'a str>,
    /// What its title, its label or its sentence calls the data.
    pub sense: Sense,
    /// The data: at least one value, and several if they are joined by `=`.
    pub values: Vec<Node<'a>>,
}

impl Statement<'_> {
    pub fn has_label(&self) -> bool {
        !self.labels.is_empty()
    }
}

impl<'a> Parser<'a> {
    /// Passes the titles that come next, or the remarks after the data, and returns their sense.
    /// Each is added to `passed`.
    fn titles(&mut self, position: Position, passed: &mut Vec<Range<usize>>) -> Parsed<Sense> {
        let is_first = position == Position::First;
        let mut sense = Sense::Unnamed;
        while self.token != Token::End && (is_first || self.starts_line()) {
            let rest = &self.text[self.at..];
            let (line, below) = rest.split_once('\n').unwrap_or((rest, ""));
            let below = below.trim_start();
            let is_title = if below.is_empty() {
                // A last line is no title, since nothing stands below it, but it may be a remark.
                !is_first && title::is_remark(line)
            } else {
                let next_line = below.lines().next().unwrap_or("");
                title::is_above_expression(line, next_line) && (is_first || title::is_remark(line))
            };
            if !is_title {
                break;
            }
            sense = words::sense(line).or(sense);
            passed.push(self.at..self.at + line.len());
            self.jump_to(self.at + line.len())?;
        }
        Ok(sense)
    }

    /// Whether another item follows `last` without a comma.
    fn stands_beside(&self, last: &Node) -> bool {
        match self.token {
            Token::Number(_) | Token::Text(_) => !self.starts_line() && !self.is_attached(),
            Token::Symbol(Symbol::Arrow) => true,
            // Attached square brackets would be an index.
            Token::Symbol(Symbol::Open(bracket)) => {
                last.is_flat_list()
                    && bracket != Bracket::Angle
                    && (bracket == Bracket::Round || !self.is_attached())
            }
            _ => false,
        }
    }

    /// Whether a comma comes next, and then an item rather than more of the sentence.
    fn has_next_item(&self) -> Parsed<bool> {
        if !self.is(Symbol::Comma) {
            return Ok(false);
        }
        let mut ahead = self.ahead()?;
        Ok(ahead.token != Token::End && ahead.label().is_none() && ahead.sentence()?.is_none())
    }

    /// Items without brackets around them all: `3, 5, 7` or `(0,1) (1,0)`. One item stays itself.
    pub fn sequence(&mut self) -> Parsed<Node<'a>> {
        let start = self.at;
        let mut items = vec![self.item()?];
        let mut has_commas = false;
        let mut number_without_comma = None;
        loop {
            if self.has_next_item()? {
                self.advance()?;
                has_commas = true;
                self.eat_and(items.last())?;
            } else if !self.eat_and(items.last())? {
                if !self.stands_beside(&items[items.len() - 1]) {
                    break;
                }
                if let Token::Number(_) = self.token {
                    number_without_comma.get_or_insert(self.at);
                }
            }
            items.push(self.item()?);
        }
        let has_list = items.iter().any(|item| matches!(item.kind, Kind::List(..)));
        if has_list && let Some(stray) = items.iter().find(|item| item.is_number()) {
            return fault(stray.at, "this number stands outside the brackets");
        }
        if has_commas && let Some(place) = number_without_comma {
            return fault(place, "a comma is missing here");
        }
        let is_row = |item: &Node| matches!(item.kind, Kind::List(Some(Bracket::Square), _));
        Ok(match &items[..] {
            [only] if !only.is_range() => items.remove(0),
            // Sage and PARI print a matrix as one pair of square brackets for each row.
            _ if !has_commas && items.iter().all(is_row) => Node::new(start, Kind::Rows(items)),
            _ => Node::new(start, Kind::List(None, items)),
        })
    }

    /// Passes the end of a statement, or fails if it does not come next.
    fn end_statement(&mut self, has_words: bool) -> Parsed<()> {
        if self.is_final_colon()? || (has_words && self.spelling() == "?") {
            self.advance()?;
        }
        // In "n1 = 6 and n2 = 9", the "and" starts the next label.
        if self.token == Token::Word("and") && self.clone().label().is_some() {
            return Ok(());
        }
        if self.pass_punctuation()? || self.token == Token::End || self.starts_line() {
            return Ok(());
        }
        self.unexpected()
    }

    /// The variable that the next statement sets, whether or not the rest of it can be read.
    pub fn assigned_variable(mut self) -> Option<&'a str> {
        self.label()?.variable
    }

    /// The next statement, or `None` at the end of the passage.
    pub fn statement(&mut self, position: Position) -> Parsed<Option<Statement<'a>>> {
        self.titled_statement(position, &mut Vec::new())
    }

    /// Passes the words of a sentence, if any come next, and returns their sense.
    fn sentence_of(&mut self, statement: &mut Statement<'a>) -> Parsed<Option<Sense>> {
        let start = self.at;
        let sense = self.sentence()?;
        if sense.is_some() {
            statement
                .sentences
                .push(&self.text[start..self.previous_end]);
        }
        Ok(sense)
    }

    /// The next [statement](Self::statement). The titles and remarks before it are added to
    /// `titles`. Outside a command, inequalities that follow each other are one statement.
    pub fn titled_statement(
        &mut self,
        position: Position,
        titles: &mut Vec<Range<usize>>,
    ) -> Parsed<Option<Statement<'a>>> {
        let Some(mut statement) = self.single_statement(position, titles)? else {
            return Ok(None);
        };
        if position != Position::Command
            && let Some(first) = statement.values.pop_if(|last| last.is_condition())
        {
            let below = std::iter::from_fn(|| self.bare_condition());
            let rest: Vec<_> = below.map(|node| (Operator::Below, node)).collect();
            statement.values.push(if rest.is_empty() {
                first
            } else {
                Node::new(first.at, Kind::Chain(Box::new(first), rest))
            });
        }
        Ok(Some(statement))
    }

    /// Passes the next statement if it is only inequalities. With a title, a label or a sentence of
    /// its own, it may be another semigroup.
    fn bare_condition(&mut self) -> Option<Node<'a>> {
        let mut ahead = self.clone();
        let mut titles = Vec::new();
        let statement = ahead
            .single_statement(Position::Later, &mut titles)
            .ok()??;
        let is_bare = titles.is_empty() && !statement.has_label() && statement.sentences.is_empty();
        let [only] = <[Node; 1]>::try_from(statement.values).ok()?;
        if !is_bare || !only.is_condition() {
            return None;
        }
        *self = ahead;
        Some(only)
    }

    /// The words and the data up to the next end of a statement.
    fn single_statement(
        &mut self,
        position: Position,
        titles: &mut Vec<Range<usize>>,
    ) -> Parsed<Option<Statement<'a>>> {
        let is_command = position == Position::Command;
        let mut statement = Statement::default();
        if !is_command {
            statement.sense = self.titles(position, titles)?;
        }
        if self.token == Token::End {
            return Ok(None);
        }
        let start = self.at;
        // Of the words before the data, the nearest that say anything decide its sense.
        loop {
            while let Some(label) = self.label() {
                statement.variable = label.variable;
                statement.labels.push(label);
                statement.sense = label.sense.or(statement.sense);
            }
            if !is_command && let Some(sense) = self.sentence_of(&mut statement)? {
                statement.sense = sense.or(statement.sense);
                // A sentence may go on in the next line, and may have a label there.
                if self.token != Token::End && self.starts_line() {
                    continue;
                }
            }
            statement.values.push(self.sequence()?);
            if !self.eat(Symbol::Assign)? {
                break;
            }
        }
        // The sentence may go on after the data: "3, 5 are the generators".
        if !is_command
            && !self.starts_line()
            && let Some(sense) = self.sentence_of(&mut statement)?
        {
            statement.sense = statement.sense.or(sense);
        }
        statement.text = &self.text[start..self.previous_end];
        self.end_statement(statement.has_label() || !statement.sentences.is_empty())?;
        Ok(Some(statement))
    }
}
