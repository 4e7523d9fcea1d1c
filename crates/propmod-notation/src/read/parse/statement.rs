//! Statements: the data with its label, up to the end of a line or a semicolon.

use super::lexer::{Bracket, Symbol, Token};
use super::parser::Parser;
use super::tree::{Kind, Node};
use crate::read::source::{Parsed, fault};
use crate::read::title;
use crate::read::words::{self, Sense};

pub(in crate::read) struct Statement<'a> {
    /// The variable that the statement sets.
    pub variable: Option<&'a str>,
    pub has_label: bool,
    /// What its title, its label or its sentence calls the data.
    pub sense: Sense,
    /// Several if they are joined by `=`.
    pub values: Vec<Node<'a>>,
}

impl<'a> Parser<'a> {
    /// Passes the titles that come next, or the remarks after the data, and returns their sense.
    fn titles(&mut self, is_first: bool) -> Parsed<Sense> {
        let mut sense = Sense::Unnamed;
        while self.token != Token::End && (is_first || self.starts_line()) {
            let rest = &self.text[self.at..];
            let (line, below) = rest.split_once('\n').unwrap_or((rest, ""));
            let below = below.trim_start();
            let is_title = if below.is_empty() {
                !is_first && title::is_remark(line)
            } else {
                let next_line = below.lines().next().unwrap_or("");
                title::is_above_expression(line, next_line) && (is_first || title::is_remark(line))
            };
            if !is_title {
                break;
            }
            sense = words::sense(line).or(sense);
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

    /// Items without brackets around them all.
    pub fn sequence(&mut self) -> Parsed<Node<'a>> {
        let start = self.at;
        let mut items = vec![self.item()?];
        let mut has_commas = false;
        let mut bare_number = None;
        loop {
            if self.has_next_item()? {
                self.advance()?;
                has_commas = true;
            } else if !self.stands_beside(&items[items.len() - 1]) {
                break;
            } else if let Token::Number(_) = self.token {
                bare_number.get_or_insert(self.at);
            }
            items.push(self.item()?);
        }
        let is_number = |item: &&Node| matches!(item.kind, Kind::Number(_));
        if let Some(stray) = items.iter().find(is_number)
            && items.iter().any(|item| matches!(item.kind, Kind::List(..)))
        {
            return fault(stray.at, "this number stands outside the brackets");
        }
        if let Some(place) = bare_number.filter(|_| has_commas) {
            return fault(place, "a comma is missing here");
        }
        let is_row = |item: &Node| matches!(item.kind, Kind::List(Some(Bracket::Square), _));
        Ok(match &items[..] {
            [only] if !matches!(only.kind, Kind::Range(_)) => items.remove(0),
            // Sage and PARI print a matrix as one pair of square brackets for each row.
            _ if !has_commas && items.iter().all(is_row) => Node::new(start, Kind::Rows(items)),
            _ => Node::new(start, Kind::List(None, items)),
        })
    }

    /// Passes the end of a statement, or fails if it does not come next.
    fn end_statement(&mut self) -> Parsed<()> {
        let mut has_stop = false;
        while self.eat(Symbol::Semicolon)? || self.eat(Symbol::Dot)? || self.eat(Symbol::Comma)? {
            has_stop = true;
        }
        if has_stop || self.token == Token::End || self.starts_line() {
            return Ok(());
        }
        self.unexpected()
    }

    /// The variable that the next statement sets, whether or not the rest of it can be read.
    pub fn assigned_variable(mut self) -> Option<&'a str> {
        self.label()?.variable
    }

    /// The next statement, or `None` at the end. After a prompt there are no titles or sentences.
    pub fn statement(&mut self, is_first: bool, is_command: bool) -> Parsed<Option<Statement<'a>>> {
        let mut statement = Statement {
            variable: None,
            has_label: false,
            sense: Sense::Unnamed,
            values: Vec::new(),
        };
        if !is_command {
            statement.sense = self.titles(is_first)?;
        }
        if self.token == Token::End {
            return Ok(None);
        }
        loop {
            while let Some(label) = self.label() {
                statement.variable = label.variable;
                statement.has_label = true;
                statement.sense = label.sense.or(statement.sense);
            }
            if !is_command && let Some(sense) = self.sentence()? {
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
        if !is_command && !self.starts_line() {
            statement.sense = statement.sense.or(self.sentence()?.unwrap_or_default());
        }
        self.end_statement()?;
        Ok(Some(statement))
    }
}
