//! Random offers, laid out in random combinations of desks' habits, give the right offers or a question.
//!
//! This runs other seeds than the usual ones, and prints the share that needed a question:
//!
//! ```sh
//! LICITA_SEEDS=0..100000 cargo test --release -p licita-check --test offers any_layout -- --nocapture
//! ```
//!
//! A run of one seed, such as `63..64`, prints its habits and its sheets instead, and saves its file.

mod cells;
mod files;
mod habits;
mod offers;
mod sheets;
mod style;
mod table;
mod tally;
mod times;

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;
use std::path::Path;
use std::sync::Mutex;
use std::{env, fs, panic, thread};

use fastrand::Rng;
use licita_findings::{Catalogue, Language, Severity};
use licita_market::Rate;
use licita_protocol::convert::Conversion;

use self::cells::Sheet;
use self::habits::{Habit, Habits};
use self::offers::{Offers, RATE, counted};
use self::tally::{Outcome, Tally};
use licita_cases::{Case, case};

/// A reader that always asks never misreads, so the share of questions has a ceiling.
const MOST_PERCENT_ASKED: f64 = 8.0;

#[test]
fn any_layout_gives_the_right_offers_or_a_question() {
    let total = run(0..1500, Habits::random).total;
    // The share says nothing of a few seeds that are replayed.
    if total.all >= 500 {
        assert!(total.percent_asked() <= MOST_PERCENT_ASKED, "too many questions: {total}");
    }
}

#[test]
fn a_plain_layout_needs_no_question() {
    assert_eq!(run(0..200, Habits::plain).total.asked, 0);
}

/// Tries each seed, prints the tally, and fails if any layout was misread.
fn run(usual: Range<u64>, draw: fn(&mut Rng) -> Habits) -> Tally {
    let seeds = env::var("LICITA_SEEDS").map_or(usual, |seeds| {
        let (first, end) = seeds.split_once("..").expect("LICITA_SEEDS reads first..end");
        first.parse().unwrap()..end.parse().unwrap()
    });
    let threads = thread::available_parallelism().map_or(1, usize::from);
    let tally = Mutex::new(Tally::default());
    thread::scope(|scope| {
        for thread in 0..threads {
            let (seeds, tally) = (seeds.clone(), &tally);
            scope.spawn(move || {
                for seed in seeds.skip(thread).step_by(threads) {
                    let layout = Layout::new(seed, draw);
                    let outcome = layout.outcome();
                    tally.lock().unwrap().add(seed, &layout.habits, &outcome);
                }
            });
        }
    });
    let tally = tally.into_inner().unwrap();
    let misread: Vec<u64> = tally.misread_seeds.iter().copied().take(30).collect();
    if seeds.end == seeds.start + 1 {
        Layout::new(seeds.start, draw).report();
    } else {
        misread.iter().take(3).for_each(|&seed| Layout::new(seed, draw).report());
        println!("{tally}");
    }
    assert!(
        misread.is_empty(),
        "{} layouts are misread, the first with seeds {misread:?}",
        tally.total.misread
    );
    tally
}

struct Layout {
    seed: u64,
    habits: Habits,
    offers: Offers,
    sheets: Vec<Sheet>,
}

impl Layout {
    fn new(seed: u64, draw: fn(&mut Rng) -> Habits) -> Self {
        let rng = &mut Rng::with_seed(seed);
        let habits = draw(rng);
        let offers = Offers::random(rng, &habits);
        let sheets = sheets::lay_out(rng, &habits, &offers);
        Self { seed, habits, offers, sheets }
    }

    /// The file, with no question answered.
    fn case(&self) -> Case {
        let (name, bytes) = files::write(&self.sheets, &self.habits);
        case(bytes).with(|request| {
            request.files[0].name = name.to_owned();
            request.context.rate = Rate::new(RATE.into());
        })
    }

    fn outcome(&self) -> Outcome {
        let case = self.case();
        let conversion = match panic::catch_unwind(|| case.convert(r#""format": "csv""#)) {
            Err(_) => return Outcome::Misread("The engine panicked.".to_owned()),
            Ok(Err(refusal)) => return Outcome::Asked([format!("refused: {}", refusal.key)].into()),
            Ok(Ok(conversion)) => conversion,
        };
        if conversion.files.is_empty() {
            let causes = causes(&conversion);
            if causes.is_empty() {
                return Outcome::Misread("Nothing was written, and nothing was asked.".to_owned());
            }
            return Outcome::Asked(causes);
        }
        if self.habits.has(Habit::HiddenOffer) {
            return Outcome::Misread("A hidden offer was not asked about.".to_owned());
        }
        let (meant, written) = (self.offers.lines(), written_lines(&conversion));
        if written == meant {
            return Outcome::Right;
        }
        Outcome::Misread(format!(
            "Missing: {:?}\nNot meant: {:?}",
            surplus(&meant, &written),
            surplus(&written, &meant)
        ))
    }

    /// Prints all that is needed to understand the outcome, and saves the file.
    fn report(&self) {
        let case = self.case();
        let file = &case.0.files[0];
        let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("{}-{}", self.seed, file.name));
        fs::write(&path, &file.bytes).unwrap();
        println!("Seed {}, saved as {}\n{}", self.seed, path.display(), self.habits.names().join(" "));
        print!("{}", files::describe(&self.sheets, &self.habits));
        match self.outcome() {
            Outcome::Right => println!("Read as meant.\n"),
            Outcome::Misread(difference) => println!("{difference}\n"),
            Outcome::Asked(causes) => {
                println!("Asked: {causes:?}");
                let english = Catalogue::new(Language::English);
                for finding in case.last().findings.iter().take(10) {
                    println!(
                        "  {} {}",
                        finding.cell.as_deref().unwrap_or("-"),
                        english.say(&finding.message)
                    );
                }
            }
        }
    }
}

fn causes(conversion: &Conversion) -> BTreeSet<String> {
    let findings = conversion.report.files.iter().flat_map(|file| &file.findings);
    let errors = findings.filter(|finding| finding.severity == Severity::Error);
    let questions =
        conversion.questions.iter().map(|question| format!("question: {}", question.topic.name()));
    errors.map(|error| format!("{}: {}", error.rule.name(), error.message.key)).chain(questions).collect()
}

/// The written tables in the form of [`Offers::lines`]. They are split here, so that the reader is not its own judge.
fn written_lines(conversion: &Conversion) -> BTreeMap<String, usize> {
    let mut lines = Vec::new();
    for file in &conversion.files {
        let text = String::from_utf8(file.bytes.clone()).unwrap().to_lowercase();
        let mut rows = text.trim_start_matches('\u{feff}').lines().map(|row| Vec::from_iter(row.split(',')));
        let mut header = Vec::new();
        for row in rows.by_ref() {
            match row[0] {
                "market" | "delivery day" => lines.push(row[1].to_owned()),
                "type" => {
                    header = row;
                    break;
                }
                _ => {}
            }
        }
        for row in rows {
            let fields =
                header.iter().zip(row).filter(|&(&heading, field)| heading != "name" && !field.is_empty());
            lines.push(Vec::from_iter(fields.map(|(_, field)| field)).join(" "));
        }
    }
    counted(lines)
}

/// The first lines that `these` have more often than `those`.
fn surplus<'a>(these: &'a BTreeMap<String, usize>, those: &BTreeMap<String, usize>) -> Vec<&'a String> {
    these
        .iter()
        .filter(|&(line, count)| those.get(line) < Some(count))
        .map(|(line, _)| line)
        .take(8)
        .collect()
}
