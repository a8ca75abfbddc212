//! The classroom game. It needs no server: seats go out as links, and bids come back as sealed codes in a chat.
//!
//! Every round is cleared by the same engine as any other auction.

mod accounts;
mod bids;
mod book;
mod chat;
mod code;
mod files;
mod keys;
mod links;
mod merit_order;
mod names;
mod presets;
mod reasons;
mod report;
mod round;
mod scores;
mod seats;

pub use bids::{check_bid, first_bid};
pub use chat::{collect_bids, enter_bid};
pub use code::seal;
pub use files::{new_game, read_game, read_preset, write_game};
pub use links::{open_link, qr_code, results_link, seat_link};
pub use names::rename_seat;
pub use report::report;
pub use round::{clear_round, round_book};
pub use scores::scores_csv;
pub use seats::seat_cards;

/// The version of the preset, the game's file and both links.
const VERSION: u32 = 1;
