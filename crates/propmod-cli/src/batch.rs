//! `check --batch`: one line out for each line in, in order, on all threads and in bounded memory.

use std::io::{BufRead, BufReader, Read, Write};
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};

use encoding_rs_io::DecodeReaderBytesBuilder;
use propmod::Budget;
use propmod_notation::{Format, Reader, Style, decode, reports};
use rayon::prelude::*;

use crate::failure::{BAD_INPUT, Failure, Outcome, STOPPED};
use crate::input;
use crate::options::Options;
use crate::question::Question;

/// Lines with their numbers. One that is too long to hold is its failure.
type Chunk = Vec<(usize, Outcome<Vec<u8>>)>;

/// Sends the lines in chunks. A chunk ends where the input would make it wait, so that a program
/// which writes one line and waits for its answer gets it.
fn read_chunks(name: &str, chunks: &SyncSender<Outcome<Chunk>>, budget: &Budget) -> Outcome<()> {
    let unreadable = |error| input::unreadable(name, &error);
    let mut raw = BufReader::new(input::open(name)?);
    let unmarked = match raw.fill_buf().map_err(unreadable)? {
        [0, 1..=255, ..] => Some(encoding_rs::UTF_16BE),
        [1..=255, 0, ..] => Some(encoding_rs::UTF_16LE),
        _ => None,
    };
    let decoded = DecodeReaderBytesBuilder::new()
        .encoding(unmarked)
        .utf8_passthru(true)
        .strip_bom(true)
        .build(raw);
    let mut lines = BufReader::with_capacity(1 << 16, decoded);
    let mut chunk = Vec::new();
    let mut number = 0;
    loop {
        let mut bytes = Vec::new();
        let length = lines
            .by_ref()
            .take(input::max_bytes(budget) + 1)
            .read_until(b'\n', &mut bytes)
            .map_err(unreadable)?;
        if let Err(too_long) = input::admit_bytes(length, "the line", budget) {
            if !bytes.ends_with(b"\n") {
                lines.skip_until(b'\n').map_err(unreadable)?;
            }
            number += 1;
            chunk.push((number, Err(too_long)));
        } else {
            // A carriage return alone ends a line too.
            for line in bytes.trim_ascii_end().split(|&byte| byte == b'\r') {
                number += 1;
                chunk.extend((!line.trim_ascii().is_empty()).then(|| (number, Ok(line.to_vec()))));
            }
        }
        let is_full = chunk.len() >= 64 || !lines.buffer().contains(&b'\n');
        if (is_full && chunks.send(Ok(std::mem::take(&mut chunk))).is_err()) || length == 0 {
            return Ok(());
        }
    }
}

#[derive(Clone, Copy)]
struct Worker<'a> {
    reader: Reader<'a>,
    question: Question,
    format: Format,
    budget: &'a Budget,
}

/// The output of one line, and its exit status.
type Answered = Outcome<(Vec<u8>, u8)>;

impl Worker<'_> {
    fn answer(self, (number, line): (usize, Outcome<Vec<u8>>)) -> Answered {
        self.budget.check()?;
        let (name, answer) = match line.map(|bytes| self.reader.batch_line(&decode(&bytes))) {
            Ok(line) => (
                line.name,
                line.semigroup
                    .map_err(Failure::from)
                    .and_then(|semigroup| Ok(self.question.ask(&semigroup, self.budget)?)),
            ),
            Err(failure) => (None, Err(failure)),
        };
        let status = answer.as_ref().map_or_else(|failure| failure.status, |_| 0);
        if status != 0 {
            self.budget.check()?;
        }
        let report = reports::batch_line(number, name, answer.map_err(|failure| failure.message));
        let mut bytes = Vec::new();
        match self.format {
            Format::Csv => report.write_csv_row(self.question.columns(), &mut bytes)?,
            format => report.write(format, Style::default(), &mut bytes)?,
        }
        bytes.extend(self.format.is_for_people().then_some(b'\n'));
        Ok((bytes, status))
    }
}

/// Writes the answers as they come in turn, and counts the bad lines and the stopped ones.
fn write_answers(
    answers: Receiver<Receiver<Vec<Answered>>>,
    out: &mut dyn Write,
) -> Outcome<[usize; 2]> {
    let mut failed = [0; 2];
    for chunk in answers {
        for answer in chunk.recv().unwrap_or_default() {
            let (bytes, status) = answer?;
            out.write_all(&bytes)?;
            failed[0] += usize::from(status == BAD_INPUT);
            failed[1] += usize::from(status == STOPPED);
        }
        out.flush()?;
    }
    Ok(failed)
}

pub fn run(
    name: &str,
    reader: Reader,
    question: Question,
    options: &Options,
    budget: &Budget,
) -> Outcome {
    let worker = Worker {
        reader,
        question,
        format: options.chosen_format().unwrap_or(Format::Json),
        budget,
    };
    let pool = options.thread_pool()?;
    let (chunk_sender, chunks) = sync_channel(2);
    let file = name.to_owned();
    let limits = budget.clone();
    // Not a scoped thread: it may be blocked in a read when the output ends.
    std::thread::spawn(move || {
        read_chunks(&file, &chunk_sender, &limits)
            .or_else(|failure| chunk_sender.send(Err(failure)))
    });
    let (turns, answers) = sync_channel(4 * pool.current_num_threads());
    let [bad, stopped] = std::thread::scope(|threads| {
        let writer = threads.spawn(|| {
            let written = options.write(|out| {
                if worker.format == Format::Csv {
                    writeln!(out, "{}", question.columns().join(","))?;
                }
                write_answers(answers, out)
            });
            written.inspect_err(|_| budget.cancel())
        });
        pool.in_place_scope_fifo(|scope| {
            for chunk in chunks {
                let (sender, receiver) = sync_channel(1);
                if turns.send(receiver).is_err() {
                    break;
                }
                scope.spawn_fifo(move |_| {
                    let answered = chunk.map_or_else(
                        |failure| vec![Err(failure)],
                        |lines| {
                            lines
                                .into_par_iter()
                                .map(|line| worker.answer(line))
                                .collect()
                        },
                    );
                    // The writer is gone only if it has failed, and then that failure is reported.
                    let _ = sender.send(answered);
                });
            }
            drop(turns);
        });
        writer
            .join()
            .unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })?;
    match (bad, stopped) {
        (0, 0) => Ok(0),
        (0, _) => Err(Failure {
            status: STOPPED,
            message: format!(
                "a limit stopped {stopped} of the lines; each has its error in the output"
            ),
        }),
        _ => Err(Failure::bad_input(format!(
            "{} of the lines could not be answered; each has its error in the output",
            bad + stopped
        ))),
    }
}
