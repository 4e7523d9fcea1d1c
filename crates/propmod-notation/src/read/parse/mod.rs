//! One grammar for every notation, parsed by recursive descent.
//!
//! ```text
//! statement  = {label} sequence {"=" {label} sequence} [words] end
//! sequence   = item {[","] item}
//! item       = key ("=" | ":" | "->") item  |  expression [(".." | ":") expression]
//! expression = relation {("∩" | "and") relation}
//! relation   = side [("<=" | ">=" | "in") side]
//! side       = sum ["mod" unary]
//! sum        = product {("+" | "-" | "\" | "∪") product}
//! product    = unary {["*" | "/"] unary}
//! unary      = ("+" | "-") unary  |  postfix ["^" unary]
//! postfix    = atom ["_" unary] {"." name [list]  |  "//" name  |  "~"}
//! atom       = number | text | name [list] | list | "S" "(" interval ")" | "\frac" list list
//! list       = open [sequence {";" sequence}] close  |  "{" expression (":" | "|") expression "}"
//! ```
//!
//! Most rules are a method of [`Parser`] with the same name. To *pass* a token is to move beyond
//! it.

mod expression;
mod label;
mod lexer;
mod lists;
mod operand;
mod parser;
mod statement;
mod tree;

pub(super) use lexer::{Bracket, Symbol, Token};
pub(super) use parser::Parser;
pub(super) use statement::{Position, Statement};
pub(super) use tree::{Kind, Node, Operator, RangeParts};
