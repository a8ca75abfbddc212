//! Replaying a session of continuous trading.

mod contracts;
mod headings;
mod player;
mod reasons;
mod screen;
mod turnover;

use licita_findings::Message;
pub use licita_formats::session::{read as read_session, write as write_session};
use licita_protocol::replay::ReplayResult;
pub use licita_render::replay::write as write_result;
use licita_scenario::session::Session;
pub use screen::screen;

use self::player::Player;

/// Plays every event of a session. A bad event is refused, and the rest go on. It fails only if the session's
/// settings are invalid or the session is too large.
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
