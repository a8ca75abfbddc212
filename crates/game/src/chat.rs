//! Picks the bids out of a pasted chat.

use std::collections::{BTreeMap, BTreeSet};

use licita_findings::{Language, Message, msg};
use licita_formats::text::decode;
use licita_protocol::game::{Bid, Game, Order};
use licita_simulate::named;

use crate::bids::verify_bid;
use crate::code::{Found, Head, MARK, parse, unseal};
use crate::keys::game_id;
use crate::seats::{Market, hour_names, seat_names};

const MOST_BYTES: usize = 5_000_000;
const MOST_CODES: usize = 20_000;

/// Enters the open round's bids, and says what became of every other code that matters.
pub fn collect_bids(
    mut game: Game,
    chat: &[u8],
    language: Language,
) -> Result<(Game, Vec<Message>), Message> {
    if chat.len() > MOST_BYTES {
        return Err(msg!("file-too-large", most = MOST_BYTES / 1_000_000));
    }
    let text = plain(&decode(chat)?.content);
    let codes = Vec::from_iter(text.split(MARK).skip(1).filter_map(parse).take(MOST_CODES + 1));
    if codes.len() > MOST_CODES {
        return Err(msg!("game-too-many-codes", most = MOST_CODES));
    }
    let round = game.open_round().ok_or_else(|| msg!("game-over"))?;
    let mut sorted = Sorted::default();
    for code in &codes {
        sorted.take(&game, round, code);
    }
    let (names, hours, market) =
        (seat_names(&game, language), hour_names(&game, language), Market::of(&game, round));
    let name = |seat: usize| names.get(seat).cloned().unwrap_or_default();
    let mut bids = game.rounds.get(round).cloned().unwrap_or_default();
    let mut remarks = Vec::new();
    for bid in sorted.bids.into_values() {
        let Some(seat) = market.as_ref().and_then(|market| market.seats.get(bid.seat)) else { continue };
        match verify_bid(&seat.plant, &seat.available, &hours, &bid.orders) {
            Err(fault) => remarks.push(msg!("game-code-refused", name = name(bid.seat), fault = fault)),
            Ok(()) if bids.bid_of(bid.seat).is_some_and(|known| known.made > bid.made) => {}
            Ok(()) => bids.enter(bid),
        }
    }
    let has_bid = |seat: usize| bids.bid_of(seat).is_some();
    let state = |seat| if has_bid(seat) { "has-bid" } else { "none" };
    remarks.extend(
        sorted.damaged.iter().map(|&seat| msg!("game-code-damaged", name = name(seat), state = state(seat))),
    );
    remarks.extend(sorted.forged.iter().map(|&seat| msg!("game-code-forged", name = name(seat))));
    remarks.extend(sorted.unseated.iter().map(|&seat| msg!("game-code-unseated", seat = seat + 1)));
    for (&other, seats) in &sorted.other_rounds {
        // A whole chat holds everyone's earlier codes, which matter only where the new one is missing.
        let late = Vec::from_iter(
            seats.iter().filter(|&&seat| !has_bid(seat) || other > round).map(|&seat| name(seat)),
        );
        if !late.is_empty() && other.saturating_add(1) >= round {
            remarks.push(msg!("game-code-stale", round = other.saturating_add(1), names = named(late)));
        }
    }
    for (count, kind) in
        [(sorted.unreadable, "unreadable"), (sorted.foreign, "foreign"), (sorted.newer, "newer")]
    {
        if count > 0 {
            remarks.push(msg!("game-codes-left", count = count, kind = kind));
        }
    }
    if codes.is_empty() {
        remarks.push(msg!("game-no-codes"));
    }
    game.rounds.splice(round..=round, [bids]);
    Ok((game, remarks))
}

/// Enters a bid that is made on the trainer's own page, in place of any code so far.
pub fn enter_bid(mut game: Game, seat: usize, made: u32, orders: Vec<Order>) -> Result<Game, Message> {
    let market = Market::open(&game)?;
    let own = market.seat(seat)?;
    verify_bid(&own.plant, &own.available, &[], &orders)?;
    let round = market.round;
    if let Some(round) = game.rounds.get_mut(round) {
        let made = round.bid_of(seat).map_or(made, |earlier| made.max(earlier.made.saturating_add(1)));
        round.enter(Bid { seat, made, orders });
    }
    Ok(game)
}

/// Undoes what chats and keyboards do to a code: its letter case, its hyphens, and marks that cannot be seen.
fn plain(chat: &str) -> String {
    let letter = |letter: char| match letter {
        '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' => None,
        '\u{2010}'..='\u{2015}' | '\u{2212}' => Some('-'),
        other => Some(other.to_ascii_uppercase()),
    };
    chat.chars().filter_map(letter).collect()
}

/// A chat's codes, by what is to be done with them. The sets hold seats.
#[derive(Default)]
struct Sorted {
    bids: BTreeMap<usize, Bid>,
    /// The seats whose last code for the round is damaged.
    damaged: BTreeSet<usize>,
    forged: BTreeSet<usize>,
    /// The seats that have a code but no player.
    unseated: BTreeSet<usize>,
    other_rounds: BTreeMap<usize, BTreeSet<usize>>,
    unreadable: usize,
    foreign: usize,
    newer: usize,
}

impl Sorted {
    fn take(&mut self, game: &Game, round: usize, code: &Found) {
        let is_own = |head: &Head| head.game == game_id(game) && head.seat < game.seats.len();
        match code {
            Found::Newer => self.newer += 1,
            Found::Damaged(Some(head)) if is_own(head) => {
                if head.round >= round {
                    self.damaged.insert(head.seat);
                }
            }
            Found::Damaged(_) => self.unreadable += 1,
            Found::Whole(head, _) if !is_own(head) => self.foreign += 1,
            Found::Whole(head, sealed) => match unseal(game, head, sealed) {
                None if head.round < round => {}
                None => {
                    self.forged.insert(head.seat);
                }
                Some(_) if head.round != round => {
                    self.other_rounds.entry(head.round).or_default().extend([head.seat])
                }
                Some(_) if game.seats.get(head.seat) == Some(&None) => self.unseated.extend([head.seat]),
                Some(bid) => {
                    self.damaged.remove(&bid.seat);
                    // The time inside a code decides, so that nobody can undo a rival's bid by sending an older one again.
                    if self.bids.get(&bid.seat).is_none_or(|earlier| earlier.made <= bid.made) {
                        self.bids.insert(bid.seat, bid);
                    }
                }
            },
        }
    }
}
