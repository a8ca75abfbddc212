//! Finds or installs Node, the npm packages, Chromium and Firefox.

use std::path::PathBuf;
use std::process::Command;
use std::time::Duration;
use std::{env, fs};

use anyhow::{Context, Result, ensure};

use crate::folders::files_in;
use crate::run::{Run, command, root};

const OLDEST_NODE: u32 = 20;
const CHROMIUM_NAMES: [&str; 6] = [
    "chromium",
    "chromium-browser",
    "google-chrome",
    "google-chrome-stable",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    r"C:\Program Files\Google\Chrome\Application\chrome.exe",
];

const FIREFOX_NAMES: [&str; 4] = [
    "firefox-esr",
    "firefox",
    "/Applications/Firefox.app/Contents/MacOS/firefox",
    r"C:\Program Files\Mozilla Firefox\firefox.exe",
];

pub struct Browser {
    chromium: PathBuf,
}

impl Browser {
    pub fn set_up() -> Result<Self> {
        npm()?;
        let chromium = find_chromium().or_else(|| {
            let download = || {
                command("npx")
                    .args(["playwright-core", "install", "chromium"])
                    .succeeds_within(Duration::from_secs(600))
            };
            if apt_install(&["chromium"]) || download() { find_chromium() } else { None }
        });
        Ok(Self { chromium: chromium.context("Install Chromium or Chrome, or set CHROMIUM to its path.")? })
    }

    /// Returns a Node command that is told where the browser is.
    pub fn node(&self) -> Command {
        let mut node = command("node");
        node.env("CHROMIUM", &self.chromium);
        node
    }
}

/// Returns an npm command, after installing Node and the project's packages if they are missing.
pub fn npm() -> Result<Command> {
    let has_node = || {
        let version = command("node").arg("--version").printed();
        let major =
            version.and_then(|version| version.trim_start_matches('v').split('.').next()?.parse().ok());
        major >= Some(OLDEST_NODE) && which::which("npm").is_ok()
    };
    ensure!(
        has_node() || apt_install(&["nodejs", "npm"]) && has_node(),
        "Install Node {OLDEST_NODE} or later, with npm."
    );
    let changed = |name: &str| fs::metadata(root().join(name)).and_then(|file| file.modified()).ok();
    if changed("node_modules/.package-lock.json") < changed("package-lock.json") {
        command("npm").args(["ci", "--no-audit", "--no-fund"]).run()?;
    }
    Ok(command("npm"))
}

pub fn firefox() -> Result<PathBuf> {
    let find = || {
        env::var_os("FIREFOX")
            .map(PathBuf::from)
            .or_else(|| FIREFOX_NAMES.into_iter().find_map(|name| which::which(name).ok()))
    };
    find()
        .or_else(|| if apt_install(&["firefox-esr"]) { find() } else { None })
        .context("Install Firefox, or set FIREFOX to its path.")
}

pub fn test_files() -> Result<Vec<PathBuf>> {
    let mut files = files_in(&root().join("tests"))?;
    files.retain(|file| file.to_string_lossy().ends_with(".test.js"));
    Ok(files)
}

fn find_chromium() -> Option<PathBuf> {
    let playwrights = || {
        let script = "require('playwright-core').chromium.executablePath()";
        command("node").args(["--print", script]).printed().map(PathBuf::from).filter(|path| path.is_file())
    };
    let on_path = || CHROMIUM_NAMES.into_iter().find_map(|name| which::which(name).ok());
    env::var_os("CHROMIUM").map(PathBuf::from).or_else(on_path).or_else(playwrights)
}

/// Installs packages with apt-get and returns whether it did. It tries only as root, which needs no password.
fn apt_install(packages: &[&str]) -> bool {
    let apt = |arguments: &[&str]| {
        command("apt-get").env("DEBIAN_FRONTEND", "noninteractive").args(arguments).run().is_ok()
    };
    command("id").arg("-u").printed().as_deref() == Some("0")
        && apt(&["update", "-qq"])
        && apt(&[&["install", "-qq", "--yes"], packages].concat())
}
