//! Builds `dist/`: `index.html`, the service worker, and one folder with everything else.
//!
//! That folder is named by the hash of its content. A page finds its workers beside its own script, so it can
//! never meet those of another build, and a host may cache the folder for ever.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::thread;

use anyhow::{Context, Result};
use clap::Args;
use sha2::{Digest, Sha256};

use crate::folders::{copy_folder, empty_folder, files_in};
use crate::help;
use crate::run::{Run, root, tools_folder};
use crate::toolchain::{TARGET, Toolchain};

const WASM_FEATURES: [&str; 6] = [
    "bulk-memory",
    "nontrapping-float-to-int",
    "sign-ext",
    "mutable-globals",
    "reference-types",
    "multivalue",
];

/// The files of `web/style`, in the order in which they are joined into one.
const STYLES: [&str; 11] = [
    "base",
    "chart",
    "front",
    "board",
    "check",
    "viewer",
    "auction",
    "game",
    "intraday",
    "settlement",
    "help",
];

#[derive(Args, Clone, Copy, Default)]
pub struct Quality {
    /// Build quickly, at the cost of a large and slow site
    #[arg(long)]
    pub quick: bool,
}

impl Quality {
    pub const fn profile(self) -> &'static str {
        if self.quick { "wasm-quick" } else { "wasm" }
    }

    /// Returns a command for a program of the toolchain, set to build in this quality.
    pub fn command(self, toolchain: &Toolchain, program: &str) -> Result<Command> {
        let mut command = toolchain.command(program);
        if !self.quick {
            // These replace the flags that .cargo/config.toml gives the target, so they repeat them.
            let flags = [vec!["--cfg=erase_components".to_owned()], path_remaps()?].concat();
            command.env("CARGO_ENCODED_RUSTFLAGS", flags.join("\x1f"));
            // Functions' names are a tenth of the download. wasm-opt sorts by them before it drops them.
            if !toolchain.has("wasm-opt") {
                command.env("CARGO_PROFILE_WASM_STRIP", "symbols");
            }
        }
        Ok(command)
    }
}

pub fn build(quality: Quality) -> Result<PathBuf> {
    let toolchain = Toolchain::set_up()?.with_bundlers()?;
    toolchain.command("cargo").args(["fetch", "--quiet"]).run()?;
    // Trunk builds one program at a time, and linking one takes one core.
    for package in ["licita-wasm", "licita-web"] {
        quality
            .command(&toolchain, "cargo")?
            .args(["build", "--target", TARGET, "--profile", quality.profile()])
            .args(["--package", package])
            .run()?;
    }
    let mut trunk = quality.command(&toolchain, "trunk")?;
    trunk.args(["build", "--cargo-profile", quality.profile()]);
    if !quality.quick {
        trunk.arg("--release");
    }
    // Trunk reads NO_COLOR as true or false, and stops at the usual 1.
    trunk.env_remove("NO_COLOR").run()?;

    let built = root().join("target").join("trunk");
    let page = fs::read_to_string(built.join("index.html"))?;
    fs::remove_file(built.join("index.html"))?;
    copy_folder(&root().join("static"), &built)?;
    let styles = STYLES.map(|name| fs::read_to_string(root().join(format!("web/style/{name}.css"))));
    fs::write(built.join("style.css"), styles.into_iter().collect::<Result<String, _>>()?)?;
    help::write(&built)?;
    if !quality.quick {
        shrink(&toolchain, &built)?;
    }
    let (dist, name) = (root().join("dist"), content_hash(&built, &page)?);
    empty_folder(&dist)?;
    copy_folder(&built, &dist.join(&name))?;
    let in_build = |text: &str| text.replace("BUILD/", &format!("{name}/"));
    fs::write(dist.join("index.html"), in_build(&page))?;
    fs::write(dist.join(&name).join(help::PAGES), in_build(&fs::read_to_string(built.join(help::PAGES))?))?;
    fs::write(dist.join("service-worker.js"), service_worker(&built, &name)?)?;
    eprintln!("The site is in {}", dist.display());
    Ok(dist)
}

fn service_worker(folder: &Path, build: &str) -> Result<String> {
    let name = |file: &PathBuf| Ok(file.strip_prefix(folder)?.to_string_lossy().replace('\\', "/"));
    let files = files_in(folder)?.iter().map(name).collect::<Result<Vec<_>>>()?;
    let source = fs::read_to_string(root().join("web").join("service-worker.js"))?;
    Ok(format!("const BUILD = {build:?};\nconst FILES = {files:?};\n\n{source}"))
}

/// Returns the compiler flags that keep the builder's folders out of the source paths in panic messages.
pub fn path_remaps() -> Result<Vec<String>> {
    let home = std::env::home_dir().unwrap_or(tools_folder()?);
    let cargo_home = std::env::var_os("CARGO_HOME").map_or(home.join(".cargo"), PathBuf::from);
    let registries = fs::read_dir(cargo_home.join("registry").join("src")).into_iter().flatten().flatten();
    Ok(registries.map(|registry| format!("--remap-path-prefix={}=", registry.path().display())).collect())
}

/// Shrinks a folder's WebAssembly files with wasm-opt, if it is installed.
///
/// wasm-opt takes an eighth off, mostly by putting like functions together for gzip. It has no quick install
/// from Rust alone, so the site can do without.
pub fn shrink(toolchain: &Toolchain, folder: &Path) -> Result<()> {
    if !toolchain.has("wasm-opt") {
        eprintln!("Neither wasm-opt (binaryen) nor npm is on the PATH, so the programs will be larger");
        return Ok(());
    }
    let optimise = |file: &Path| {
        let features = WASM_FEATURES.map(|feature| format!("--enable-{feature}"));
        // A browser compiles a function whole at its first use, so large ones are not merged into their callers.
        let passes = [
            "-Os",
            "--one-caller-inline-max-function-size=200",
            "--reorder-functions-by-name",
            "--strip-debug",
        ];
        toolchain.command("wasm-opt").args(features).args(passes).arg(file).arg("--output").arg(file).run()
    };
    let files = files_in(folder)?;
    thread::scope(|scope| {
        let programs = files.iter().filter(|file| file.extension().is_some_and(|kind| kind == "wasm"));
        let running: Vec<_> = programs.map(|file| scope.spawn(|| optimise(file))).collect();
        running.into_iter().try_for_each(|run| run.join().ok().context("wasm-opt could not be run")?)
    })
}

fn content_hash(folder: &Path, page: &str) -> Result<String> {
    let mut hash = Sha256::new_with_prefix(page);
    for file in files_in(folder)? {
        hash.update(file.strip_prefix(folder)?.as_os_str().as_encoded_bytes());
        hash.update(fs::read(&file)?);
    }
    Ok(hash.finalize().iter().take(6).map(|byte| format!("{byte:02x}")).collect())
}
