//! How the command behaves in a shell.

use std::fs::File;
use std::io;
use std::process::{Command, Stdio};

use crate::{fixtures, licita};

/// Each reads its one file from standard input.
const PIPED: [(&str, &str); 4] = [
    ("check - --at any --rate 5", "offers/full-day.xml"),
    ("clear -", "settlement/slides.json"),
    ("replay -", "sessions/capacity-rises.json"),
    ("settle -", "settlement/slides.json"),
];

fn command(arguments: &str, input: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_licita"));
    command
        .args(arguments.split(' '))
        .stdin(File::open(fixtures(input)).unwrap())
        .env("LC_ALL", "C")
        .env_remove("NO_COLOR");
    command
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    for (arguments, input) in PIPED.into_iter().chain([("completions bash", "."), ("--help", ".")]) {
        let (reader, writer) = io::pipe().unwrap();
        drop(reader);
        let done = command(arguments, input).stdout(writer).stderr(Stdio::piped()).output().unwrap();
        assert_eq!(
            (done.status.code(), String::from_utf8(done.stderr).unwrap()),
            (Some(0), String::new()),
            "{arguments}"
        );
    }
}

#[test]
fn no_color_turns_colours_off() {
    for (arguments, input) in PIPED.into_iter().filter(|(arguments, _)| !arguments.starts_with("replay")) {
        let is_coloured = |name| {
            command(arguments, input)
                .env("CLICOLOR_FORCE", "1")
                .env(name, "1")
                .output()
                .unwrap()
                .stdout
                .contains(&0x1b)
        };
        assert_eq!((is_coloured("UNRELATED"), is_coloured("NO_COLOR")), (true, false), "{arguments}");
    }
}

#[test]
fn each_shell_completes_the_flags() {
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        assert!(licita(".", ["completions", shell]).output.contains("prices-currency"), "{shell}");
    }
}

#[test]
fn help_follows_the_language_wherever_that_is_given() {
    let help = |line: &str| {
        let run = crate::licita(".", line.split(' '));
        assert_eq!(run.code, 0, "{}", run.complaints);
        run.output
    };
    assert!(help("check --help").contains("Usage: licita check"));
    for line in ["check --help --language ro", "--language=ro check -h", "--language ro help check"] {
        let said = help(line);
        assert!(said.contains("Utilizare: licita check") && said.contains("Coduri de ieșire"), "{said}");
        assert!(said.contains("--rate") && !said.contains("possible") && !said.contains("Options"), "{said}");
    }
}
