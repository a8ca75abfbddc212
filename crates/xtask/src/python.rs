//! A Python environment in the tools' folder, for the benchmark's reference solver and the Python linters.

use std::path::PathBuf;

use anyhow::{Context, Result};

use crate::run::{Run, command, tools_folder};

/// Returns the interpreter of an environment with these packages, and installs what is missing.
pub fn with(packages: &[&str]) -> Result<PathBuf> {
    let folder = tools_folder()?.join("python");
    let python = folder.join(if cfg!(windows) { r"Scripts\python.exe" } else { "bin/python" });
    if command(&python).args(["-m", "pip", "--version"]).printed().is_none() {
        let system = ["python3", "python"].into_iter().find_map(|name| which::which(name).ok());
        let advice = "Install Python 3.10 or later, with its venv module.";
        command(system.context(advice)?)
            .args(["-m", "venv", "--clear"])
            .arg(&folder)
            .run()
            .context(advice)?;
    }
    if command(&python).arg("-c").arg(format!("import {}", packages.join(", "))).printed().is_none() {
        command(&python)
            .args(["-m", "pip", "install", "--quiet", "--disable-pip-version-check"])
            .args(packages)
            .run()?;
    }
    Ok(python)
}

pub fn lint() -> Result<()> {
    let python = with(&["highspy", "mypy", "ruff"])?;
    let ruff = |task: &[&str]| {
        command(&python)
            .args(["-m", "ruff"])
            .args(task)
            .args(["--no-cache", "--line-length=120", "tests"])
            .run()
    };
    ruff(&["check"])?;
    ruff(&["format", "--check"])?;
    command(&python).args(["-m", "mypy", "--strict", "--cache-dir=target/mypy", "tests/bench"]).run()
}
