//! `cargo xtask`: builds, serves and tests Licita. Each task installs what it needs.

mod bench;
mod browser;
mod folders;
mod fuzz;
mod help;
mod package;
mod python;
mod run;
mod serve;
mod site;
mod toolchain;

use std::thread;

use anyhow::{Context, Result};
use clap::Parser;

use crate::run::{Run, cargo};
use crate::site::Quality;
use crate::toolchain::Toolchain;

#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Build the site quickly and serve it on localhost
    Serve {
        #[arg(long, default_value_t = 8080)]
        port: u16,
        /// Serve the site as it is published, which takes several times as long to build
        #[arg(long)]
        release: bool,
    },
    /// Write the site to dist/
    Dist(Quality),
    /// Write the site, the npm package and the command to target/package/, as archives, and licita.html
    Package {
        /// Write only the command
        #[arg(long)]
        command: bool,
    },
    /// Take the manual's pictures anew, from a quick build of the site
    Pictures,
    /// Run every test, the browser's included
    Test,
    /// Time auctions natively, in Chromium and with HiGHS; and offer checks and continuous matching
    Bench(bench::Bench),
    /// Feed mutated files to the readers
    Fuzz(fuzz::Fuzz),
    /// Run rustfmt, leptosfmt, clippy (native and WebAssembly), ESLint, the TypeScript checker, ruff and mypy
    Lint,
}

fn main() -> Result<()> {
    match Task::parse() {
        Task::Serve { port, release } => serve::serve(&site::build(Quality { quick: !release })?, port),
        Task::Dist(quality) => site::build(quality).map(drop),
        Task::Package { command } => package::build(command),
        Task::Pictures => pictures(),
        Task::Test => test(),
        Task::Bench(bench) => bench.run(),
        Task::Fuzz(fuzz) => fuzz.run(),
        Task::Lint => lint(),
    }
}

fn pictures() -> Result<()> {
    let browser = browser::Browser::set_up()?;
    site::build(Quality { quick: true })?;
    browser.node().arg("tests/manual/pictures.js").run()
}

fn test() -> Result<()> {
    let (browser, firefox) = (browser::Browser::set_up()?, browser::firefox()?);
    // Linking a program and the longest tests each take one core, so the two run side by side.
    let (tested, packaged) = thread::scope(|scope| {
        // This also builds the command, with which the browser tests compare the page's results.
        let tests = scope.spawn(|| cargo().args(["test", "--locked", "--no-fail-fast"]).run());
        let packaged = package::build(false);
        (tests.join(), packaged)
    });
    tested.ok().context("the tests could not be run")?.and(packaged)?;
    browser
        .node()
        .env("FIREFOX", firefox)
        .args(["--test", "--test-concurrency=2", "--test-reporter=spec"])
        .args(browser::test_files()?)
        .run()
}

fn lint() -> Result<()> {
    let deny = ["--", "--deny", "warnings"];
    cargo().args(["fmt", "--all", "--check"]).run()?;
    cargo().args(["clippy", "--locked", "--all-targets"]).args(deny).run()?;
    let fuzz = ["--manifest-path", "tests/fuzz/Cargo.toml"];
    cargo().args(["fmt", "--check"]).args(fuzz).run()?;
    cargo()
        // Nothing is linked, so libFuzzer's C++ need not be compiled.
        .env("CUSTOM_LIBFUZZER_PATH", "unused/libfuzzer.a")
        .args(["clippy", "--locked", "--target-dir", "target"])
        .args(fuzz)
        .args(deny)
        .run()?;
    let toolchain = Toolchain::set_up()?.with_leptosfmt()?;
    toolchain.command("leptosfmt").args(["--check", "--quiet", "web/src"]).run()?;
    let mut clippy = toolchain.command("cargo");
    clippy
        .args(["clippy", "--locked", "--all-targets", "--target", toolchain::TARGET])
        // The site's own profile is used, so that the macros are compiled once for both.
        .args(["--profile", Quality::default().profile()])
        .args(["--package", "licita-web", "--package", "licita-wasm"])
        .args(deny)
        .run()?;
    python::lint()?;
    browser::npm()?.args(["run", "--silent", "lint"]).run()
}
