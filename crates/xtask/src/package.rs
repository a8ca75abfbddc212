//! `cargo xtask package`: the site, the npm package and the command, each as an archive in `target/package/`, and
//! the page as one file.

use std::env::consts::{ARCH, EXE_SUFFIX, OS};
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use crate::browser::npm;
use crate::folders::{copy_folder, empty_folder, files_in};
use crate::help;
use crate::run::{Run, cargo, command, root};
use crate::site::{self, Quality};
use crate::toolchain::{TARGET, Toolchain};

const VERSION: &str = env!("CARGO_PKG_VERSION");
const SHELLS: [(&str, &str); 4] =
    [("bash", "licita.bash"), ("zsh", "_licita"), ("fish", "licita.fish"), ("powershell", "licita.ps1")];

/// Builds all the packages, or only the command's, which needs nothing but Rust.
pub fn build(is_command_only: bool) -> Result<()> {
    let (folder, staging) = (root().join("target").join("package"), root().join("target").join("staging"));
    empty_folder(&folder)?;
    empty_folder(&staging)?;
    let stage = |name: String| {
        let staged = staging.join(name);
        fs::create_dir_all(&staged)?;
        ["LICENSE-MIT", "LICENSE-APACHE"]
            .iter()
            .try_for_each(|name| fs::copy(root().join(name), staged.join(name)).map(drop))?;
        anyhow::Ok(staged)
    };

    if !is_command_only {
        let dist = site::build(Quality::default())?;
        let site = stage(format!("licita-site-{VERSION}"))?;
        copy_folder(&dist, &site)?;
        archive(&site, &folder)?;
        let mut single = npm()?;
        single
            .args(["exec", "--no", "--", "node", "crates/xtask/single/build.js"])
            .arg(&dist)
            .arg(folder.join("licita.html"))
            .run()?;
        let package = stage("npm".to_owned())?;
        stage_npm(&package)?;
        npm()?.args(["pack", "--silent", "--pack-destination"]).arg(&folder).current_dir(&package).run()?;
    }
    let program = stage(format!("licita-{VERSION}-{ARCH}-{OS}"))?;
    stage_command(&program)?;
    archive(&program, &folder)?;
    eprintln!("The packages are in {}", folder.display());
    Ok(())
}

/// Building the site has compiled the package's program too.
fn stage_npm(package: &Path) -> Result<()> {
    let toolchain = Toolchain::set_up()?.with_bundlers()?;
    let program = Toolchain::target_folder().join(TARGET).join(Quality::default().profile()).join("api.wasm");
    let bindings = ["--target", "web", "--no-typescript", "--out-name", "program", "--out-dir"];
    toolchain.command("wasm-bindgen").args(bindings).arg(package).arg(program).run()?;
    site::shrink(&toolchain, package)?;
    copy_folder(&root().join("crates").join("wasm").join("npm"), package)?;
    let manual = fs::read_to_string(root().join("docs/reference/javascript.md"))?;
    fs::write(package.join("README.md"), help::standalone(&manual))?;
    npm()?.args(["pkg", "set", &format!("version={VERSION}")]).current_dir(package).run()?;

    // The types of the files and results come from their schemas, against which the tests hold real ones.
    copy_folder(&schemas(), &package.join("schemas"))?;
    for schema in files_in(&package.join("schemas"))? {
        let types = schema.with_extension("").with_extension("d.ts");
        npm()?
            .args(["exec", "--no", "--", "json2ts", "--bannerComment=", "--additionalProperties=false"])
            .args([schema, types])
            .run()?;
    }
    Ok(())
}

fn stage_command(folder: &Path) -> Result<()> {
    let mut build = cargo();
    build.env("CARGO_ENCODED_RUSTFLAGS", site::path_remaps()?.join("\x1f"));
    build.args(["build", "--locked", "--release", "--package", "licita"]).run()?;
    let name = format!("licita{EXE_SUFFIX}");
    let program = folder.join(&name);
    fs::copy(root().join("target").join("release").join(name), &program)?;
    fs::create_dir_all(folder.join("completions"))?;
    for (shell, file) in SHELLS {
        let script =
            command(&program).args(["completions", shell]).printed().context("the command does not run")?;
        fs::write(folder.join("completions").join(file), script + "\n")?;
    }
    copy_folder(&schemas(), &folder.join("schemas"))?;
    copy_folder(&root().join("docs"), &folder.join("docs"))?;
    Ok(fs::copy(root().join("README.md"), folder.join("README.md")).map(drop)?)
}

fn schemas() -> PathBuf {
    root().join("static").join("schemas")
}

/// `tar` comes with Linux, macOS and Windows.
fn archive(staged: &Path, folder: &Path) -> Result<()> {
    let (parent, name) = staged.parent().zip(staged.file_name()).context("a folder has no name")?;
    let file = folder.join(format!("{}.tar.gz", name.to_string_lossy()));
    command("tar").arg("-czf").arg(file).arg("-C").arg(parent).arg(name).run()
}
