//! Finds or installs a Rust that targets WebAssembly, Trunk, wasm-bindgen and wasm-opt.
//!
//! What is on the PATH comes first, then micromamba if it is there, then rustup and `cargo install`.
//! micromamba saves minutes of compiling Trunk, and brings wasm-opt.

use std::env;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use anyhow::{Context, Result, bail};

use crate::run::{Run, cargo, command, root, tools_folder};

pub const TARGET: &str = "wasm32-unknown-unknown";
/// The version of the wasm-bindgen command, which must be exactly that of the library in Cargo.toml.
const WASM_BINDGEN: &str = "0.2.130";
/// The version of Trunk. Later ones need a newer Rust than the project does.
const TRUNK: &str = "0.21.14";
const LEPTOSFMT: &str = "0.1.33";
const NPM_BINARYEN: &str = "binaryen@121.0.0";
const CONDA_RUST: &str = "1.96.0";
/// How long rustup may take. Behind some proxies it neither downloads nor fails.
const RUSTUP_TIMEOUT: Duration = Duration::from_secs(90);

pub struct Toolchain {
    /// The folders that are searched before the PATH.
    folders: Vec<PathBuf>,
}

impl Toolchain {
    pub fn set_up() -> Result<Self> {
        let tools = tools_folder()?;
        let mut toolchain = Self { folders: vec![tools.join("cargo").join("bin")] };
        toolchain.provide_target(&tools.join("conda"))?;
        Ok(toolchain)
    }

    /// Adds what building the site takes beyond the compiler.
    pub fn with_bundlers(mut self) -> Result<Self> {
        if !self.has("trunk") {
            install(&["--locked", &format!("trunk@{TRUNK}")])?;
        }
        if !self.has_version("wasm-bindgen", WASM_BINDGEN) {
            // Its default feature is TLS, which only its test runner uses and which is slow to compile.
            let package = format!("wasm-bindgen-cli@{WASM_BINDGEN}");
            install(&["--force", "--no-default-features", "--bin", "wasm-bindgen", &package])?;
        }
        if !self.has("wasm-opt") {
            self.add_wasm_opt_by_npm(&tools_folder()?.join("npm"));
        }
        Ok(self)
    }

    /// Adds the formatter of `view!`, in the version whose layout the sources have.
    pub fn with_leptosfmt(self) -> Result<Self> {
        if !self.has_version("leptosfmt", LEPTOSFMT) {
            install(&["--force", "--locked", &format!("leptosfmt@{LEPTOSFMT}")])?;
        }
        Ok(self)
    }

    fn has_version(&self, program: &str, version: &str) -> bool {
        let printed = self.command(program).arg("--version").printed();
        printed.is_some_and(|printed| printed.split_whitespace().any(|word| word == version))
    }

    /// Installs Binaryen's build for Node. The site can do without it, so a failure is ignored.
    fn add_wasm_opt_by_npm(&mut self, prefix: &Path) {
        self.folders.push(prefix.join("node_modules").join(".bin"));
        if !self.has("wasm-opt") && which::which("npm").is_ok() {
            let install = ["install", "--no-audit", "--no-fund", NPM_BINARYEN, "--prefix"];
            let _ = command("npm").args(install).arg(prefix).run();
        }
    }

    /// Returns the WebAssembly target folder. It is apart from the native one, since the compiler may differ.
    pub fn target_folder() -> PathBuf {
        root().join("target").join("web")
    }

    pub fn command(&self, program: &str) -> Command {
        let inherited = env::var_os("PATH").unwrap_or_default();
        let folders = self.folders.iter().cloned().chain(env::split_paths(&inherited));
        let path: OsString = env::join_paths(folders).unwrap_or(inherited.clone());
        let mut command =
            command(which::which_in(program, Some(&path), root()).unwrap_or_else(|_| program.into()));
        // Cargo sets CARGO to its own path, and Trunk would run that Cargo instead of this toolchain's.
        command.env("PATH", path).env_remove("CARGO").env("CARGO_TARGET_DIR", Self::target_folder());
        command
    }

    fn has_target(&self) -> bool {
        let folder = self.command("rustc").args(["--print", "target-libdir", "--target", TARGET]).printed();
        folder.is_some_and(|folder| Path::new(&folder).is_dir())
    }

    pub fn has(&self, program: &str) -> bool {
        self.command(program).arg("--version").printed().is_some()
    }

    fn provide_target(&mut self, conda: &Path) -> Result<()> {
        if self.has_target() && self.has("trunk") {
            return Ok(());
        }
        self.folders.push(conda.join("bin"));
        if self.has_target() && self.has("trunk") {
            return Ok(());
        }
        if which::which("micromamba").is_err() {
            return self.add_target_by_rustup();
        }
        let packages = [
            format!("rust={CONDA_RUST}"),
            format!("rust-std-{TARGET}={CONDA_RUST}"),
            format!("trunk={TRUNK}"),
        ];
        let mut create = command("micromamba");
        create.args(["create", "--yes", "--quiet", "--channel", "conda-forge", "--prefix"]).arg(conda);
        create.args(packages).arg("binaryen").run().or_else(|_| self.add_target_by_rustup())
    }

    fn add_target_by_rustup(&self) -> Result<()> {
        if !self.has_target() {
            eprintln!("Adding the {TARGET} target");
            if !command("rustup").args(["target", "add", TARGET]).succeeds_within(RUSTUP_TIMEOUT) {
                bail!(
                    "Rust's {TARGET} target is missing. Install it with `rustup target add {TARGET}`, or install micromamba."
                );
            }
        }
        Ok(())
    }
}

/// Runs `cargo install` into the tools' folder.
pub fn install(arguments: &[&str]) -> Result<()> {
    let mut install = cargo();
    // Unoptimised, the tools build in a fraction of the time and are still quick enough.
    install.env("CARGO_PROFILE_RELEASE_OPT_LEVEL", "0").env("CARGO_PROFILE_RELEASE_LTO", "off");
    install.args(["install", "--root"]).arg(tools_folder()?.join("cargo")).args(arguments);
    install.run().context("a tool could not be installed; put it on the PATH yourself")
}
