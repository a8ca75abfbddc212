//! Tells the kind of a JSON file by where its keys stand. The file may be cut short or malformed.

use super::Kind;

/// The keys that mark each kind, each with the keys of the objects around it. Lists are passed through.
const MARKS: [(Kind, &[&[&str]]); 12] = [
    (
        Kind::BrmOrders,
        &[
            &["auctionId"],
            &["portfolio"],
            &["areaCode"],
            &["curveOrders"],
            &["curveOrders", "curves"],
            &["blockLists"],
            &["blockLists", "blocks"],
            &["curves", "contractId"],
            &["curves", "curvePoints"],
            &["blocks", "periods"],
        ],
    ),
    (
        Kind::BrmTrades,
        &[&["auctionId"], &["portfolio"], &["areaCode"], &["trades", "contractId"], &["trades", "tradeId"]],
    ),
    (
        Kind::Lesson,
        &[
            &["steps"],
            &["steps", "text"],
            &["scenario", "zones"],
            &["scenario", "intervals"],
            &["session", "zones"],
            &["session", "events"],
        ],
    ),
    (Kind::AuctionResult, &[&["net_positions"], &["welfare"], &["prices"]]),
    (Kind::Scenario, &[&["price_range"], &["zones"], &["curves"], &["intervals"]]),
    (Kind::Session, &[&["events"], &["events", "at"], &["zones"]]),
    (
        Kind::Game,
        &[&["secret"], &["seats"], &["preset", "plants"], &["preset", "rounds"], &["rounds", "bids"]],
    ),
    (Kind::Preset, &[&["plants", "mw"], &["plants", "cost"], &["buyers"], &["rounds", "demand"]]),
    (Kind::Layout, &[&["elements"], &["sides"], &["types"]]),
    (Kind::Plan, &[&["plans"], &["plans", "sheets"]]),
    (Kind::Limits, &[&["overrides"]]),
    (
        Kind::Participant,
        &[
            &["guarantee"],
            &["volume_limit"],
            &["block_periods"],
            &["balancing_until"],
            &["suspended"],
            &["capacity"],
            &["markets"],
            &["code"],
            &["brm_portfolio"],
            &["expected", "market"],
            &["storage", "mwh"],
            &["recipe", "price"],
        ],
    ),
];

/// Returns the kind with the most marks in the file. In a tie, the first kind wins.
pub fn kind_of(text: &str) -> Kind {
    let mut found = MARKS.map(|(_, marks)| vec![false; marks.len()]);
    for_each_key(text, |path| {
        let is_here = |mark: &[&str]| {
            mark.len() == path.len()
                && mark.iter().zip(path).all(|(known, key)| known.eq_ignore_ascii_case(key))
        };
        for ((_, marks), found) in MARKS.iter().zip(&mut found) {
            if let Some(at) = marks.iter().position(|mark| is_here(mark)) {
                found[at] = true;
            }
        }
    });
    let counts = found.map(|found| found.into_iter().filter(|&is_found| is_found).count());
    let best = MARKS.iter().zip(counts).rev().max_by_key(|(_, count)| *count);
    best.filter(|(_, count)| *count > 0).map_or(Kind::Json, |((kind, _), _)| *kind)
}

/// Visits the keys of the outermost objects, and of the objects directly inside those.
fn for_each_key(text: &str, mut visit: impl FnMut(&[&str])) {
    let (mut path, mut depth) = ([""; 2], 0_usize);
    let (mut opened, mut is_escaped, mut last_text) = (None, false, "");
    for (at, byte) in text.bytes().enumerate() {
        match (byte, opened) {
            _ if is_escaped => is_escaped = false,
            (b'\\', Some(_)) => is_escaped = true,
            (b'"', Some(start)) => (last_text, opened) = (&text[start..at], None),
            (_, Some(_)) => {}
            (b'"', None) => opened = Some(at + 1),
            (b'{', None) => depth += 1,
            (b'}', None) => depth = depth.saturating_sub(1),
            (b':', None) if (1..=path.len()).contains(&depth) => {
                path[depth - 1] = last_text;
                visit(&path[..depth]);
            }
            _ => {}
        }
    }
}
