//! Copies four code pages out of `encoding_rs`. Linking the library would also put its Chinese, Japanese
//! and Korean tables into the page's first download.

use std::error::Error;
use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    let upper_half: Vec<u8> = (128..=255).collect();
    let mut source = String::new();
    for (name, encoding) in [
        ("WINDOWS_1250", encoding_rs::WINDOWS_1250),
        ("WINDOWS_1252", encoding_rs::WINDOWS_1252),
        ("ISO_8859_2", encoding_rs::ISO_8859_2),
        ("ISO_8859_16", encoding_rs::ISO_8859_16),
    ] {
        let letters: Vec<char> = encoding.decode_without_bom_handling(&upper_half).0.chars().collect();
        writeln!(source, "const {name}: [char; 128] = {letters:?};")?;
    }
    fs::write(Path::new(&env::var("OUT_DIR")?).join("code_pages.rs"), source)?;
    println!("cargo::rerun-if-changed=build.rs");
    Ok(())
}
