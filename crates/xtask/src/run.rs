//! Running other programs.

use std::env;
use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::thread::sleep;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};

pub trait Run {
    /// Runs the program, and fails unless it succeeds.
    fn run(&mut self) -> Result<()>;
    /// Runs the program and returns its trimmed output, or `None` if it cannot be run or fails.
    fn printed(&mut self) -> Option<String>;
    /// Runs the program and returns whether it succeeds in time. It is stopped if it takes longer.
    fn succeeds_within(&mut self, limit: Duration) -> bool;
}

impl Run for Command {
    fn run(&mut self) -> Result<()> {
        let words = [self.get_program()].into_iter().chain(self.get_args());
        let line = words.map(OsStr::to_string_lossy).collect::<Vec<_>>().join(" ");
        eprintln!("$ {line}");
        let status = self.status().with_context(|| format!("cannot start: {line}"))?;
        ensure!(status.success(), "failed ({status}): {line}");
        Ok(())
    }

    fn printed(&mut self) -> Option<String> {
        let output = self.stderr(Stdio::null()).output().ok().filter(|output| output.status.success())?;
        Some(String::from_utf8_lossy(&output.stdout).trim().to_owned())
    }

    fn succeeds_within(&mut self, limit: Duration) -> bool {
        let Ok(mut child) = self.spawn() else { return false };
        let start = Instant::now();
        while start.elapsed() < limit {
            match child.try_wait() {
                Ok(None) => sleep(Duration::from_millis(100)),
                ended => return ended.is_ok_and(|status| status.is_some_and(|status| status.success())),
            }
        }
        let _ = child.kill().and_then(|()| child.wait());
        false
    }
}

pub fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).map(Path::to_owned).unwrap_or_default()
}

/// Returns a command that runs a program on the PATH at the root of the checkout.
pub fn command(program: impl AsRef<OsStr>) -> Command {
    // On Windows only `which` finds npm.cmd.
    let mut command = Command::new(which::which(&program).unwrap_or_else(|_| program.as_ref().into()));
    command.current_dir(root());
    // Cargo sets these for this program. Build scripts that watch them would run again in every build.
    for (name, _) in env::vars_os() {
        if ["CARGO_PKG_", "CARGO_MANIFEST_"].iter().any(|prefix| name.to_string_lossy().starts_with(prefix)) {
            command.env_remove(name);
        }
    }
    command
}

pub fn cargo() -> Command {
    command("cargo")
}

/// Returns the folder for installed tools. It is outside the checkout, so that a new clone finds them.
pub fn tools_folder() -> Result<PathBuf> {
    let cache = ["XDG_CACHE_HOME", "LOCALAPPDATA"].into_iter().find_map(env::var_os).map(PathBuf::from);
    let default =
        || Some(cache.or_else(|| Some(env::home_dir()?.join(".cache")))?.join("licita").join("tools"));
    env::var_os("LICITA_TOOLS")
        .map(PathBuf::from)
        .or_else(default)
        .context("set LICITA_TOOLS to a folder for tools")
}
