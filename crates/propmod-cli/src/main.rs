//! The `propmod` command.

fn main() -> std::process::ExitCode {
    propmod_cli::run(std::env::args_os()).into()
}
