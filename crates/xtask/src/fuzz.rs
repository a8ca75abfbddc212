//! `cargo xtask fuzz`: feeds mutated files to each reader in `tests/fuzz/readers.rs`.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use clap::Args;

use crate::run::{Run, command, root, tools_folder};
use crate::toolchain::install;

const CARGO_FUZZ: &str = "cargo-fuzz@0.13.2";
/// libFuzzer's limits for one input, which allow for overflow checks and little optimisation.
const INPUT_LIMITS: [&str; 3] = ["-timeout=10", "-rss_limit_mb=1500", "-max_len=16384"];

#[derive(Args)]
pub struct Fuzz {
    /// One reader [default: each in turn]
    reader: Option<String>,
    /// For each reader
    #[arg(long, default_value_t = 60, value_parser = clap::value_parser!(u32).range(1..))]
    seconds: u32,
}

impl Fuzz {
    pub fn run(&self) -> Result<()> {
        let (program, corpus) = (cargo_fuzz()?, work_folder().join("corpus"));
        fuzzer(&program).env("LICITA_CORPUS", &corpus).run()?;
        let mut readers = Vec::new();
        for folder in fs::read_dir(&corpus)? {
            readers.push(folder?.file_name().to_string_lossy().into_owned());
        }
        readers.sort();
        if let Some(wanted) = &self.reader {
            ensure!(readers.contains(wanted), "the readers are: {}", readers.join(", "));
            readers = vec![wanted.clone()];
        }
        let found = work_folder().join("found");
        fs::create_dir_all(&found)?;
        readers.retain(|reader| {
            let mut fuzzer = fuzzer(&program);
            fuzzer.env("LICITA_READER", reader).arg(corpus.join(reader)).arg("--").args(INPUT_LIMITS);
            fuzzer.arg(format!("-dict={}", root().join("tests/fuzz/words.dict").display()));
            fuzzer.arg(format!("-artifact_prefix={}-", found.join(reader).display()));
            fuzzer.arg(format!("-max_total_time={}", self.seconds)).run().is_err()
        });
        ensure!(readers.is_empty(), "{} failed on the inputs in {}", readers.join(", "), found.display());
        Ok(())
    }
}

fn work_folder() -> PathBuf {
    root().join("target").join("fuzz")
}

/// Finds cargo-fuzz on the PATH or in the tools' folder, and installs it if it is in neither.
fn cargo_fuzz() -> Result<PathBuf> {
    let home = tools_folder()?.join("cargo");
    let find = || {
        which::which("cargo-fuzz").or_else(|_| which::which_in("cargo-fuzz", Some(home.join("bin")), root()))
    };
    if find().is_err() {
        install(&["--locked", CARGO_FUZZ])?;
    }
    find().context("cargo-fuzz could not be installed; put it on the PATH yourself")
}

/// Returns the command that runs the fuzzer. Sanitizers are off: they need a nightly compiler, and have
/// nothing to find in safe code.
fn fuzzer(program: &Path) -> Command {
    let mut fuzzer = command(program);
    fuzzer.args(["run", "--fuzz-dir", "tests/fuzz", "--sanitizer", "none", "--debug-assertions"]);
    fuzzer.args(["--codegen-units", "16", "--target-dir"]).arg(work_folder()).arg("read");
    fuzzer
}
