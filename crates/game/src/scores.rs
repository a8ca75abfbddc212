//! The scores, for a spreadsheet.

use std::cmp::Reverse;

use licita_findings::{Catalogue, Language, Message, msg};
use licita_formats::sheet::write::{Table, Value, csv};
use licita_market::{Eur, Money};
use licita_protocol::game::{Bidder, Game};

use crate::report::results;

/// Returns a row for each seat, the best first. A round for which no bid came is left empty.
pub fn scores_csv(game: &Game, language: Language) -> Result<Vec<u8>, Message> {
    let (played, catalogue) = (game.rounds_played(), Catalogue::new(language));
    let last = played.checked_sub(1).and_then(|round| results(game, round, language));
    let mut seats = Vec::from_iter(last.ok_or_else(|| msg!("game-no-scores"))?.seats.into_iter().enumerate());
    seats.sort_by_key(|(_, standing)| Reverse(standing.total));
    let money = |money: Money<Eur>| Value::Number(money.quoted());
    let rows = seats.iter().map(|(seat, standing)| {
        let rank = 1 + seats.iter().filter(|(_, other)| other.total > standing.total).count();
        let rounds = game.rounds.iter().filter_map(|round| round.outcome.as_ref()?.seats.get(*seat));
        let mut row = vec![
            Value::Number(rank.into()),
            Value::Text(standing.name.clone()),
            Value::Text(standing.plant.clone()),
        ];
        row.extend(
            rounds.map(|own| if own.bidder == Bidder::Missing { Value::Empty } else { money(own.score()) }),
        );
        row.extend(
            [standing.total, standing.total_at_cost, standing.total - standing.total_at_cost].map(money),
        );
        row
    });
    let column = |name: &str| catalogue.say(&msg!("game-column", column = name));
    let rounds = (1..=played).map(|round| catalogue.say(&msg!("game-round", round = round)));
    let figures = rounds.chain(["total", "total-at-cost", "gain"].map(column)).map(|name| name + " (EUR)");
    let header = ["rank", "name", "plant"].map(column).into_iter().chain(figures).collect();
    Ok(csv(&[Table { name: String::new(), labels: Vec::new(), header, rows: rows.collect() }], language))
}
