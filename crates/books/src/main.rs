//! The native half of `cargo xtask bench`, and a way to see the book of a failing property test.

use std::error::Error;
use std::ops::ControlFlow;
use std::path::Path;
use std::time::{Duration, Instant};
use std::{env, fs};

use licita_books::{HARD_DAYS, SIZES, awkward};
use licita_findings::{Catalogue, Language, Message};
use licita_market::Decimal;
use licita_scenario::scenario::Scenario;
use licita_simulate::auction::{Auction, write_result, write_scenario};

const USAGE: &str =
    "usage: licita-books write FOLDER | time SECONDS SCENARIO | awkward SEED MOST_BLOCKS | KIND SEED";
/// How many books of each hard day the benchmark clears.
const HARD_SEEDS: u64 = 3;
/// A gap of this many per cent counts as close.
const CLOSE: Decimal = Decimal::from_parts(1, 0, 0, false, 3);
/// A quick clearing is repeated for this long, and the fastest run counts.
const REPEAT_FOR: Duration = Duration::from_millis(500);

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = env::args().skip(1).collect();
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["write", folder] => write(Path::new(folder))?,
        ["time", limit, path] => {
            println!("{}", time(&fs::read(path)?, Duration::try_from_secs_f64(limit.parse()?)?)?)
        }
        ["awkward", seed, blocks] => print!("{}", write_scenario(&awkward(seed.parse()?, blocks.parse()?))),
        [name, seed] => print!("{}", write_scenario(&book(name, seed.parse()?).ok_or(USAGE)?)),
        _ => return Err(USAGE.into()),
    }
    Ok(())
}

fn book(name: &str, seed: u64) -> Option<Scenario> {
    let ordinary = SIZES.iter().find(|size| size.name == name).map(|size| size.scenario(seed));
    ordinary.or_else(|| Some(HARD_DAYS.iter().find(|day| day.name == name)?.scenario(seed)))
}

fn write(folder: &Path) -> Result<(), Box<dyn Error>> {
    fs::create_dir_all(folder)?;
    let ordinary = SIZES.iter().map(|size| (size.name, size.seeds));
    for (name, seeds) in ordinary.chain(HARD_DAYS.iter().map(|day| (day.name, HARD_SEEDS))) {
        for seed in 1..=seeds {
            let text = write_scenario(&book(name, seed).ok_or(USAGE)?);
            fs::write(folder.join(format!("{name}-{seed:02}.json")), text)?;
        }
    }
    Ok(())
}

/// Times a clearing, from the scenario's bytes to the text of the verified result.
fn time(bytes: &[u8], limit: Duration) -> Result<serde_json::Value, String> {
    let (first_start, mut fastest, mut soonest_close) = (Instant::now(), Duration::MAX, None);
    loop {
        let (start, mut close) = (Instant::now(), None);
        let result = Auction::read(bytes).map_err(say)?.clear(|running| {
            if close.is_none() && running.progress().gap_percent.is_some_and(|gap| gap <= CLOSE) {
                close = Some(start.elapsed());
            }
            if start.elapsed() < limit { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        });
        let result = result.map_err(say)?;
        std::hint::black_box(write_result(&result));
        if start.elapsed() < fastest {
            fastest = start.elapsed();
            soonest_close = close.or((result.bound == result.welfare).then_some(fastest));
        }
        if first_start.elapsed() > REPEAT_FOR {
            return Ok(serde_json::json!({
                "seconds": fastest.as_secs_f64(),
                "seconds_to_close": soonest_close.map(|time: Duration| time.as_secs_f64()),
                "status": result.status.name(),
                "welfare": result.welfare.approximate(),
                "bound": result.bound.approximate(),
            }));
        }
    }
}

fn say(problems: Vec<Message>) -> String {
    let catalogue = Catalogue::new(Language::English);
    problems.iter().map(|problem| catalogue.say(problem)).collect::<Vec<_>>().join(" ")
}
