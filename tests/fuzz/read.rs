//! The one fuzz target, for `cargo xtask fuzz`. `LICITA_READER` names the reader to feed; `LICITA_CORPUS` instead
//! names a folder, in which it makes one of seeds for each reader.

#![no_main]

mod readers;

use std::path::Path;
use std::sync::LazyLock;
use std::{env, fs, io, process};

use readers::{READERS, Reader};

static READER: LazyLock<&Reader> = LazyLock::new(|| {
    let name = env::var("LICITA_READER").expect("LICITA_READER is not set");
    READERS.iter().find(|reader| reader.name == name).expect("LICITA_READER names no reader")
});

libfuzzer_sys::fuzz_target!(
    init: if let Some(corpus) = env::var_os("LICITA_CORPUS") {
        sow(Path::new(&corpus)).expect("the seeds cannot be copied");
        process::exit(0);
    },
    |bytes: &[u8]| drop((READER.read)(bytes))
);

fn sow(corpus: &Path) -> io::Result<()> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    for reader in READERS {
        let folder = corpus.join(reader.name);
        fs::create_dir_all(&folder)?;
        for (number, seed) in reader.seeds(&root).iter().enumerate() {
            fs::copy(seed, folder.join(format!("seed-{number}")))?;
        }
    }
    Ok(())
}
