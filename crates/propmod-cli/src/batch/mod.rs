//! `--batch`: one line out for each line in, in order, on all threads and in bounded memory.
//!
//! One thread reads chunks of lines, a pool answers them, and one thread writes. Each chunk gets a
//! channel of its own for its answers, and these channels queue up for the writer in the order of
//! the input. That queue is short, so reading waits when writing falls behind.

mod lines;
mod notes;

use std::io::Write;
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};

use propmod::Budget;
use propmod_notation::{Detail, Format, Ledger, Note, Question, Reader, Style, decode, reports};
use rayon::prelude::*;

use crate::failure::{ANSWERED, BAD_INPUT, Failure, Outcome, STOPPED};
use crate::options::Options;
use crate::output::Listing;
use lines::{Chunk, Line};
use notes::Shown;

/// So many chunks may have been read and not yet be started.
const CHUNKS_READ_AHEAD: usize = 2;

/// For each thread of the pool, so many chunks may have been started and not yet be written.
const CHUNKS_PER_THREAD: usize = 4;

/// What is written for one line: its answer or its error.
struct LineOutput {
    bytes: Vec<u8>,
    /// The exit status that the line would have had alone.
    status: u8,
    /// The number of the line, and what the reader passed over or guessed in it.
    number: usize,
    notes: Vec<Note>,
}

/// Where the outputs of one chunk will arrive. A failure among them ends the whole batch.
type PendingChunk = Receiver<Vec<Outcome<LineOutput>>>;

/// All that it takes to answer a line.
#[derive(Clone, Copy)]
struct Worker<'a> {
    reader: Reader<'a>,
    question: &'a Question,
    detail: Detail,
    listing: Listing<'a>,
    budget: &'a Budget,
}

impl Worker<'_> {
    /// Fails only if the budget has ended; what is wrong with the line goes into its output.
    fn answer_line(self, line: Line) -> Outcome<LineOutput> {
        self.budget.check()?;
        let mut name = None;
        let ledger = Ledger::default();
        let answer = line.bytes.and_then(|bytes| {
            let read = self.reader.with_ledger(&ledger).batch_line(&decode(&bytes));
            name = read.name;
            let semigroup = read.semigroup?;
            let report = self.question.ask(&semigroup, self.detail, self.budget)?;
            // A list that stood alone would lose the name of its line.
            Ok(report.into_owned()?.with_all_fields())
        });
        let status = match &answer {
            Ok(_) => ANSWERED,
            Err(failure) => {
                // The time-out is no fault of the line that it happens to strike.
                self.budget.check()?;
                failure.status
            }
        };
        let answer = answer.map_err(|failure| failure.message);
        let report = reports::batch_line(line.number, name, answer);
        let mut bytes = Vec::new();
        self.listing.write_entry(&report, &mut bytes)?;
        Ok(LineOutput {
            bytes,
            status,
            number: line.number,
            notes: ledger.take(),
        })
    }

    fn answer_chunk(self, chunk: Outcome<Chunk>) -> Vec<Outcome<LineOutput>> {
        match chunk {
            Ok(lines) => lines
                .into_par_iter()
                .map(|line| self.answer_line(line))
                .collect(),
            Err(failure) => vec![Err(failure)],
        }
    }

    /// Starts each chunk on the pool and queues it for the writer, until either side has ended.
    fn answer_all(
        self,
        chunks: Receiver<Outcome<Chunk>>,
        queue: SyncSender<PendingChunk>,
        pool: &rayon::ThreadPool,
    ) {
        pool.in_place_scope_fifo(|scope| {
            for chunk in chunks {
                let (outputs, pending) = sync_channel(1);
                if queue.send(pending).is_err() {
                    break;
                }
                scope.spawn_fifo(move |_| {
                    // The writer is gone only if it has failed, and then that failure is reported.
                    let _ = outputs.send(self.answer_chunk(chunk));
                });
            }
            // The end of the queue tells the writer that no more is to come.
            drop(queue);
        });
    }
}

/// The numbers of the lines that got no answer.
#[derive(Default)]
struct Unanswered {
    bad_input: usize,
    stopped: usize,
}

impl Unanswered {
    /// How the batch ends. Bad input counts before a stop.
    fn outcome(self) -> Outcome {
        let Self { bad_input, stopped } = self;
        if bad_input > 0 {
            return Err(Failure::bad_input(format!(
                "{} of the lines could not be answered; each has its error in the output",
                bad_input + stopped
            )));
        }
        if stopped > 0 {
            let message =
                format!("a limit stopped {stopped} of the lines; each has its error in the output");
            return Err(Failure {
                status: STOPPED,
                message,
            });
        }
        Ok(ANSWERED)
    }
}

/// Writes the chunks in the order of the queue, each as soon as it is answered.
fn write_outputs(
    queue: Receiver<PendingChunk>,
    options: &Options,
    out: &mut dyn Write,
) -> Outcome<Unanswered> {
    let mut unanswered = Unanswered::default();
    let mut shown = Shown::default();
    for pending in queue {
        // Nothing arrives only if the pool has panicked, and its scope passes that on.
        for output in pending.recv().unwrap_or_default() {
            let LineOutput {
                bytes,
                status,
                number,
                notes,
            } = output?;
            for note in notes.iter().filter(|note| shown.is_new(note)) {
                // Where both streams go to one place, a note stands just above its answer.
                out.flush()?;
                options.note(&format!("line {number}: {note}"));
            }
            out.write_all(&bytes)?;
            match status {
                BAD_INPUT => unanswered.bad_input += 1,
                STOPPED => unanswered.stopped += 1,
                _ => {}
            }
        }
        out.flush()?;
    }
    Ok(unanswered)
}

/// Starts the thread that reads. It is not scoped, as it may be blocked in a read when the output
/// ends. A failure to read takes the place of the last chunk.
fn start_reading(name: &str, budget: &Budget) -> Receiver<Outcome<Chunk>> {
    let (sender, chunks) = sync_channel(CHUNKS_READ_AHEAD);
    let name = name.to_owned();
    let budget = budget.clone();
    std::thread::spawn(move || {
        if let Err(failure) = lines::send_chunks(&name, &sender, &budget) {
            // If no one takes it, the batch has failed already.
            let _ = sender.send(Err(failure));
        }
    });
    chunks
}

/// Puts the question to each line of the file with this name.
/// Fails, after writing all that it can, if some line got no answer.
pub fn run(
    name: &str,
    reader: Reader,
    question: &Question,
    options: &Options,
    budget: &Budget,
) -> Outcome {
    // The text of a batch is the same on a terminal as in a file.
    let mut style = Style::default();
    style.full = options.full;
    let format = options.chosen_format().unwrap_or(Format::Json);
    let listing = Listing {
        format,
        style,
        columns: &[&["name"], question.columns(), &["error"]].concat(),
    };
    let worker = Worker {
        reader,
        question,
        detail: options.detail(format),
        listing,
        budget,
    };
    let pool = options.thread_pool()?;
    let chunks = start_reading(name, budget);
    let (queue, queued) = sync_channel(CHUNKS_PER_THREAD * pool.current_num_threads());
    let write = || {
        let written = options.write(|out| {
            listing.write_header(out)?;
            write_outputs(queued, options, out)
        });
        // Once the output has failed, the work that is under way is of no use.
        written.inspect_err(|_| budget.cancel())
    };
    let unanswered = std::thread::scope(|threads| {
        let writer = threads.spawn(write);
        worker.answer_all(chunks, queue, &pool);
        writer
            .join()
            .unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })?;
    unanswered.outcome()
}

#[cfg(test)]
mod tests {
    use std::ffi::OsString;
    use std::fs;

    /// The text of a batch with one no, whose proof is a tree of cases.
    fn text_of_batch(flags: &[&str]) -> String {
        let folder = tempfile::tempdir().unwrap();
        let input = folder.path().join("batch.jsonl");
        let output = folder.path().join("answers.txt");
        fs::write(&input, r#"{"gaps": [[0,1], [1,0], [1,1], [1,2], [2,1]]}"#).unwrap();
        let command = ["propmod", "check", "--format", "text"];
        let mut arguments: Vec<OsString> = command.iter().chain(flags).map(Into::into).collect();
        arguments.extend(["--batch".into(), input.into()]);
        arguments.extend(["--output".into(), output.clone().into()]);
        assert_eq!(crate::run(arguments), 0);
        fs::read_to_string(output).unwrap()
    }

    #[test]
    fn full_shows_the_proofs_of_a_batch() {
        assert!(text_of_batch(&[]).contains("--full shows it"));
        let full = text_of_batch(&["--full"]);
        assert!(full.contains("\nProof. "), "{full}");
        assert!(!full.contains("--full shows it"), "{full}");
    }
}
