//! Identifies the files to settle, and clears or replays those that hold a whole market.

use licita_findings::{Message, msg};
use licita_formats::published::prices;
use licita_formats::sheet::workbook;
use licita_formats::sniff::Kind;
use licita_formats::{executed, sheet, text};
use licita_market::{Market, Rate};
use licita_protocol::check::File;
use licita_protocol::replay::{Effect, Refused, Step};
use licita_protocol::settle::{FileRole, SettleRequest, Trading};
use licita_scenario::session::{Action, Session};
use licita_simulate::auction::{Clear, clear_fully};
use licita_simulate::replay::{read_session, replay};
use licita_simulate::sandbox::open_book;

/// Identifies a file. One of unknown kind is taken for an offer, whose reader says what is wrong with it.
pub fn role_of(bytes: &[u8]) -> FileRole {
    let kind = if workbook::is_one(bytes) {
        Kind::Plain
    } else {
        text::decode(bytes).map_or(Kind::Xml, |text| Kind::of(&text.content))
    };
    match kind {
        Kind::Scenario | Kind::Session | Kind::OrderBook => FileRole::Trading,
        Kind::Rates => FileRole::Rates,
        Kind::Plain | Kind::Prices => match sheet::read(bytes) {
            Ok((book, _)) if prices::is_table(&book) => FileRole::Prices,
            // A confirmation may speak of the clearing price too.
            Ok((book, _)) if executed::is_one(&book) => FileRole::Executed,
            _ if kind == Kind::Prices => FileRole::Prices,
            _ => FileRole::Offer,
        },
        Kind::Acknowledgement => FileRole::Prices,
        _ => FileRole::Offer,
    }
}

/// Clears a scenario, at `rate` if one is given, or replays a session.
pub fn open_trading(file: &File, rate: Option<Rate>) -> Result<Trading, Vec<Message>> {
    open_trading_with(file, rate, &mut clear_fully)
}

pub fn open_trading_with(file: &File, rate: Option<Rate>, clear: Clear) -> Result<Trading, Vec<Message>> {
    let name = file.name.clone();
    if text::decode(&file.bytes).is_ok_and(|text| Kind::of(&text.content) == Kind::Session) {
        if let Some(market) = file.given.market.filter(|market| !market.is_continuous()) {
            return Err(msg!("settle-other-market", kind = "continuous", market = market).into());
        }
        return Ok(trade_session(name, &read_session(&file.bytes)?)?);
    }
    let mut scenario = open_book(&file.bytes, None)?.scenario;
    scenario.rate = rate.or(scenario.rate);
    let session = file.given.market.or(Market::intraday_mark(file.base_name()));
    Ok(Trading::Auction { name, session, result: clear(&scenario)?.into(), scenario: scenario.into() })
}

pub fn trade_session(name: String, session: &Session) -> Result<Trading, Message> {
    let replayed = replay(session)?;
    let is_taken = |step: &&Step| {
        !step.effects.iter().any(|effect| matches!(effect, Effect::Refused(Refused { id: None, .. })))
    };
    let taken = replayed
        .steps
        .iter()
        .filter(is_taken)
        .filter_map(|step| session.events.get(step.event?)?.as_ref().ok());
    let guarantees = taken.filter_map(|event| match &event.action {
        Action::Guarantee { participant, eur } => Some((participant.clone(), *eur)),
        _ => None,
    });
    let guarantees = guarantees.collect();
    Ok(Trading::Continuous { name, zones: session.zones.clone(), trades: replayed.trades, guarantees })
}

/// Moves the scenarios and sessions among the request's files to its tradings.
pub fn with_files(request: SettleRequest) -> Result<SettleRequest, Vec<Message>> {
    with_files_cleared_by(request, &mut clear_fully)
}

pub fn with_files_cleared_by(
    mut request: SettleRequest,
    clear: Clear,
) -> Result<SettleRequest, Vec<Message>> {
    for file in request.check.files.extract_if(.., |file| role_of(&file.bytes) == FileRole::Trading) {
        let in_file = |message: Message| message.in_file(&file.name);
        let trading = open_trading_with(&file, request.check.context.rate, clear);
        request
            .tradings
            .push(trading.map_err(|reasons| reasons.into_iter().map(in_file).collect::<Vec<_>>())?);
    }
    Ok(request)
}
