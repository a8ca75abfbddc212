//! What follows a trade: its money, its schedule, and whether published prices explain it.
//!
//! Every product of a price and an energy is exact. `docs/reference/settlement.md` lists the few roundings, all of them
//! half away from zero but for the guarantee's.

mod balance;
pub mod execution;
mod mechanism;
mod note;
mod note_row;
mod notification;
mod prices;
mod shipping;
mod trade;

pub use balance::Balance;
pub use mechanism::Mechanism;
pub use note::{Account, Amounts, Item, Line, Note, Terms, note_rows, notes, notes_with};
#[doc(hidden)]
pub use note_row::NoteRow;
pub use notification::{Notification, notifications};
pub use prices::{Indices, Prices, TradePrice};
pub use shipping::{Border, BorderAccount, Flow, Neighbour, Shipping};
pub use trade::{Doubt, Holder, Ledger, Leg, Order, OrderKind, Trade};
