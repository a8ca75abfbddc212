//! Replays `tests/fixtures/fuzz/READER/OUTCOME--WHAT`, where the outcome is a message's key or `read`.

use std::fs;

use crate::readers::READERS;
use crate::{outcome, root};

#[test]
fn each_kept_input_has_the_outcome_in_its_name() {
    for folder in root().join("tests/fixtures/fuzz").read_dir().unwrap() {
        let reader = crate::reader(folder.unwrap().file_name().to_str().unwrap());
        for path in reader.kept(&root()) {
            let (expected, _) = path.file_name().unwrap().to_str().unwrap().split_once("--").unwrap();
            let keys = outcome(reader, &fs::read(&path).unwrap());
            assert!(keys.iter().any(|key| key == expected), "{}: {keys:?}", path.display());
        }
    }
}

/// Or else the fuzzer would hardly get past its first refusal.
#[test]
fn each_reader_takes_one_of_its_seeds() {
    for reader in READERS {
        let mut outcomes =
            reader.seeds(&root()).into_iter().map(|seed| (reader.read)(&fs::read(seed).unwrap()));
        assert!(outcomes.any(|outcome| outcome.is_ok()), "{}", reader.name);
    }
}
