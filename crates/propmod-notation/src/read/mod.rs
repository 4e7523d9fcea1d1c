//! From text in any notation to semigroups, points and certificates.

mod batch;
mod candidates;
mod cells;
mod certificate;
mod clean;
mod cursor;
mod figures;
mod formula;
mod header;
mod lexer;
mod list;
mod number;
mod plain;
mod reader;
mod reading;
mod record;
mod source;
mod table;
mod transcript;
mod tree;

pub use batch::BatchLine;
pub use certificate::{CERTIFICATE_VERSION, Certificate};
pub use reader::Reader;
pub use reading::Role;
pub use source::{ReadError, decode};
