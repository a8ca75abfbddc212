//! `cargo xtask bench`. Timings are for people to read: nothing here runs in CI.

use std::path::{self, PathBuf};

use anyhow::Result;
use clap::Args;

use crate::browser::Browser;
use crate::python;
use crate::run::{Run, cargo, command, root};
use crate::site::{self, Quality};

#[derive(Args)]
pub struct Bench {
    /// Time only the scenarios in this folder, instead of everything
    folder: Option<PathBuf>,
    /// How long each solver may take for one auction
    #[arg(long, value_name = "SECONDS", default_value_t = 10.0)]
    time_limit: f64,
}

impl Bench {
    pub fn run(self) -> Result<()> {
        let (browser, python) = (Browser::set_up()?, python::with(&["highspy"])?);
        cargo().args(["build", "--locked", "--release", "--package", "licita-books"]).run()?;
        site::build(Quality::default())?;
        let folder = match self.folder {
            Some(folder) => path::absolute(folder)?,
            None => {
                cargo()
                    .args(["bench", "--locked", "--package", "licita-engine", "--bench", "check"])
                    .run()?;
                browser.node().arg("tests/bench/page.js").run()?;
                cargo().args(["bench", "--locked", "--package", "licita-continuous"]).run()?;
                cargo().args(["build", "--locked", "--release", "--package", "licita"]).run()?;
                browser.node().arg("tests/bench/year.js").run()?;
                let books = root().join("target").join("books");
                command(root().join("target/release/licita-books")).arg("write").arg(&books).run()?;
                books
            }
        };
        browser
            .node()
            .arg("tests/bench/auction.js")
            .arg(folder)
            .arg(self.time_limit.to_string())
            .arg(python)
            .run()
    }
}
