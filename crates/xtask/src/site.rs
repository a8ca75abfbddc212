//! Builds `dist/`: `index.html`, and one folder with everything else.
//!
//! That folder is named by the hash of its content. A page finds its workers beside its own script, so it can
//! never meet those of another build, and a host may cache the folder for ever.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use clap::Args;
use sha2::{Digest, Sha256};

use crate::run::{Run, root, tools_folder};
use crate::toolchain::Toolchain;

const WASM_FEATURES: [&str; 6] = [
    "bulk-memory",
    "nontrapping-float-to-int",
    "sign-ext",
    "mutable-globals",
    "reference-types",
    "multivalue",
];

#[derive(Args, Clone, Copy, Default)]
pub struct Quality {
    /// Build quickly, at the cost of a large and slow site
    #[arg(long)]
    quick: bool,
}

pub fn build(quality: Quality) -> Result<PathBuf> {
    let toolchain = Toolchain::set_up()?.with_bundlers()?;
    toolchain.command("cargo").args(["fetch", "--quiet"]).run()?;
    let mut trunk = toolchain.command("trunk");
    trunk.args(["build", "--cargo-profile", if quality.quick { "wasm-quick" } else { "wasm" }]);
    if !quality.quick {
        trunk.arg("--release").env("CARGO_ENCODED_RUSTFLAGS", flags_without_local_paths()?);
    }
    // Trunk reads NO_COLOR as true or false, and stops at the usual 1.
    trunk.env_remove("NO_COLOR").run()?;

    let built = root().join("target").join("trunk");
    let page = fs::read_to_string(built.join("index.html"))?;
    fs::remove_file(built.join("index.html"))?;
    copy_folder(&root().join("static"), &built)?;
    if !quality.quick {
        shrink(&toolchain, &built)?;
    }
    let (dist, name) = (root().join("dist"), content_hash(&built)?);
    if dist.exists() {
        fs::remove_dir_all(&dist).context("cannot empty dist/")?;
    }
    copy_folder(&built, &dist.join(&name))?;
    fs::write(dist.join("index.html"), page.replace("BUILD/", &format!("{name}/")))?;
    eprintln!("The site is in {}", dist.display());
    Ok(dist)
}

/// Panic messages hold source paths, which should not name the builder's folders.
fn flags_without_local_paths() -> Result<String> {
    let home = std::env::home_dir().unwrap_or(tools_folder()?);
    let cargo_home = std::env::var_os("CARGO_HOME").map_or(home.join(".cargo"), PathBuf::from);
    let registries = fs::read_dir(cargo_home.join("registry").join("src")).into_iter().flatten().flatten();
    let remaps = registries.map(|registry| format!("--remap-path-prefix={}=", registry.path().display()));
    // These replace the flags that .cargo/config.toml gives the target, so they repeat them.
    let flags: Vec<String> = ["--cfg=erase_components".to_owned()].into_iter().chain(remaps).collect();
    Ok(flags.join("\x1f"))
}

/// wasm-opt takes a few per cent off, mostly by putting like functions together for gzip.
/// It has no quick install from Rust alone, so the site can do without.
fn shrink(toolchain: &Toolchain, folder: &Path) -> Result<()> {
    if toolchain.command("wasm-opt").arg("--version").printed().is_none() {
        eprintln!("wasm-opt (binaryen) is not on the PATH, so the site will be a little larger");
        return Ok(());
    }
    for file in files_in(folder)?.iter().filter(|file| file.extension().is_some_and(|kind| kind == "wasm")) {
        let mut optimise = toolchain.command("wasm-opt");
        optimise.args(WASM_FEATURES.map(|feature| format!("--enable-{feature}")));
        optimise
            .args(["-Os", "--reorder-functions-by-name", "--strip-debug"])
            .arg(file)
            .arg("--output")
            .arg(file)
            .run()?;
    }
    Ok(())
}

fn content_hash(folder: &Path) -> Result<String> {
    let mut hash = Sha256::new();
    for file in files_in(folder)? {
        hash.update(file.strip_prefix(folder)?.as_os_str().as_encoded_bytes());
        hash.update(fs::read(&file)?);
    }
    Ok(hash.finalize().iter().take(6).map(|byte| format!("{byte:02x}")).collect())
}

fn copy_folder(from: &Path, to: &Path) -> Result<()> {
    for file in files_in(from)? {
        let copy = to.join(file.strip_prefix(from)?);
        copy.parent().map(fs::create_dir_all).transpose()?;
        fs::copy(&file, &copy).with_context(|| format!("cannot write {}", copy.display()))?;
    }
    Ok(())
}

/// At any depth, sorted.
pub fn files_in(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder).with_context(|| format!("cannot list {}", folder.display()))? {
        let path = entry?.path();
        if path.is_dir() { files.extend(files_in(&path)?) } else { files.push(path) }
    }
    files.sort();
    Ok(files)
}
