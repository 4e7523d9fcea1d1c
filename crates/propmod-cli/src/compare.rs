//! The arguments of `compare`, which name two semigroups in the order of the command line.

use std::sync::Arc;

use clap::{Arg, ArgAction, ArgMatches, Args, Command, FromArgMatches};
use propmod::Budget;
use propmod_notation::{InputKind, Question};

use crate::batch;
use crate::failure::{Failure, Outcome};
use crate::options::Options;
use crate::subject::{self, Hints};

/// The name of the arguments that have no flag.
const EXPRESSION: &str = "expression";

/// Each flag that names a semigroup, with its kind, its other names and the name of its value.
const FLAGS: [(&str, InputKind, &[&str], &str); 6] = [
    ("inequality", InputKind::Inequality, &[], "FORMULA"),
    ("gaps", InputKind::Gaps, &[], "LIST"),
    (
        "generators",
        InputKind::Generators,
        &["gens", "mgs"],
        "LIST",
    ),
    ("small-elements", InputKind::SmallElements, &[], "LIST"),
    ("interval", InputKind::Interval, &["intervals"], "INTERVAL"),
    ("half-spaces", InputKind::HalfSpaces, &[], "F,D,B"),
];

/// The arguments that name a semigroup, in their order. A derived parser would lose that.
struct Operands(Vec<(InputKind, String)>);

impl Args for Operands {
    fn augment_args(command: Command) -> Command {
        let expressions = Arg::new(EXPRESSION)
            .value_name("SEMIGROUP")
            .help("Two expressions or files; a flag can take the place of either");
        let flags = FLAGS.map(|(name, kind, aliases, value_name)| {
            Arg::new(name)
                .long(name)
                .visible_aliases(aliases)
                .value_name(value_name)
                .allow_hyphen_values(true)
                .help(format!("The next semigroup, by its {kind}"))
        });
        let repeatable = |argument: Arg| {
            argument
                .action(ArgAction::Append)
                .help_heading("The semigroups")
        };
        command
            .arg(repeatable(expressions))
            .args(flags.map(repeatable))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for Operands {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let flags = FLAGS.into_iter().map(|(name, kind, ..)| (name, kind));
        let mut placed = Vec::new();
        for (name, kind) in flags.chain([(EXPRESSION, InputKind::Expression)]) {
            let places = matches.indices_of(name).into_iter().flatten();
            let texts = matches.get_many::<String>(name).into_iter().flatten();
            placed.extend(places.zip(texts.map(|text| (kind, text.clone()))));
        }
        placed.sort_by_key(|(place, _)| *place);
        Ok(Self(placed.into_iter().map(|(_, given)| given).collect()))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        *self = Self::from_arg_matches(matches)?;
        Ok(())
    }
}

// The doc comments of the fields are their help.
#[derive(Args)]
#[command(about = None, next_help_heading = "The semigroups")]
pub struct CompareArguments {
    #[command(flatten)]
    operands: Operands,
    /// Take each line of a JSON Lines file, or of - for standard input, as the first semigroup
    #[arg(long, value_name = "FILE")]
    batch: Option<String>,
    #[command(flatten)]
    hints: Hints,
}

/// Compares two semigroups, or each of a batch with one.
pub fn run(arguments: &CompareArguments, options: &Options, budget: &Budget) -> Outcome {
    let Operands(operands) = &arguments.operands;
    let texts = operands.iter().map(|(_, text)| text);
    if texts
        .chain(&arguments.batch)
        .filter(|text| *text == "-")
        .count()
        > 1
    {
        return Err(Failure::bad_input(
            "the two semigroups cannot both come from standard input",
        ));
    }
    let reader = arguments.hints.reader(budget);
    let read = |(kind, text): &(InputKind, String)| {
        subject::read(reader, *kind, text, None, options, budget)
    };
    let question = |second| read(second).map(|second| Question::Compare(Arc::new(second)));
    match (&arguments.batch, &operands[..]) {
        (Some(file), [second]) => batch::run(file, reader, &question(second)?, options, budget),
        (None, [first, second]) => {
            let first = read(first)?;
            let detail = options.detail(options.format());
            options.print(&question(second)?.ask(&first, detail, budget)?)
        }
        (batch, _) => {
            let wanted = match batch {
                Some(_) => "compare --batch takes one semigroup beside the batch",
                None => "compare takes two semigroups",
            };
            let count = operands.len();
            Err(Failure::bad_input(format!("{wanted}, but got {count}")))
        }
    }
}
