//! Replaying a session of continuous trading.
//!
//! ```
//! use licita_engine::replay::{read_session, replay};
//!
//! let file = br#"{"version": 1, "zones": ["RO"], "events": [
//!     {"at": "2026-03-10T08:00Z", "order": {"id": "hydro", "zone": "RO", "side": "sell", "price": 50,
//!         "volume": 10, "start": "2026-03-10T13:00Z", "end": "2026-03-10T14:00Z"}},
//!     {"at": "2026-03-10T08:01Z", "order": {"id": "load", "zone": "RO", "side": "buy", "price": 60,
//!         "volume": 4, "start": "2026-03-10T13:00Z", "end": "2026-03-10T14:00Z"}}]}"#;
//! let result = replay(&read_session(file).unwrap()).unwrap();
//! assert_eq!(result.trades[0].price.value(), 50.into());
//! ```

mod desk;
mod headings;
mod player;
mod reasons;
mod turnover;

pub use desk::desk;
use licita_findings::Message;
pub use licita_formats::session::{read as read_session, write as write_session, write_result};
use licita_protocol::replay::ReplayResult;
use licita_protocol::session::Session;

use self::player::Player;

/// Plays every event. It fails only on a session's head or size: a bad event is refused, and the rest go on.
pub fn replay(session: &Session) -> Result<ReplayResult, Message> {
    let mut player = Player::new(session)?;
    let steps = session
        .events
        .iter()
        .enumerate()
        .map(|(index, event)| player.play(index, event))
        .collect::<Result<_, _>>()?;
    let now = player.exchange.clock();
    Ok(ReplayResult {
        steps,
        orders: player.exchange.orders().map(|order| player.order_row(order, now)).collect(),
        turnover: turnover::by_contract(&player.trades).into_values().collect(),
        trades: player.trades,
    })
}
