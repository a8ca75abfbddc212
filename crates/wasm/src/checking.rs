//! The worker that checks XML and JSON files. It is part of the page's first download, so it links little else.

use js_sys::Array;
use licita_calls::*;
use licita_check::{board, rule_book};
use licita_engine::findings::msg;
use licita_engine::reference::reference;
use licita_engine::sample::date_sample;
use licita_engine::{read_layout, read_portfolio};
use licita_formats::sniff::Kind;
use licita_formats::{is_table, participant, text};

use crate::Incoming;

pub fn answer(call: &Array) {
    Incoming::<Checking>::new(call)
        .on(|CheckMarkup(request, extras)| Ok(board::check_markup(&request, &extras)?))
        .on(|TellPurpose(file)| Ok((!is_table(&file.bytes)).then(|| purpose(&file.bytes))))
        .on(|LookUp { market, day, now, overrides, rule }| {
            let market = rule.map_or(market, |rule| rule_book::market_with(rule, market));
            let reference = reference(market, day.or_else(|| market.next_day(now)), &overrides);
            let groups = reference.rules.iter().map(|row| rule_book::group_of(row.rule)).collect();
            Ok(RuleBook { reference, groups })
        })
        .on(|DateSample { template, now }| Ok(date_sample(&template, now).ok_or(msg!("clock-wrong"))?))
        .on(|ReadPortfolio(file)| Ok(read_portfolio(&file.bytes)?))
        .on(|WritePortfolio(portfolio)| Ok(participant::write(&portfolio)))
        .on(|ReadLayout(file)| Ok(read_layout(&file.bytes)?))
        .or_refuse();
}

fn purpose(bytes: &[u8]) -> Purpose {
    match text::decode(bytes).map(|text| Kind::of(&text.content)) {
        Ok(Kind::OpcomOffer | Kind::BrmOrders | Kind::ContinuousOrders) => Purpose::Offer,
        Ok(Kind::Scenario | Kind::OrderBook) => Purpose::Book,
        Ok(Kind::Session) => Purpose::Session,
        Ok(Kind::Lesson) => Purpose::Lesson,
        Ok(Kind::Game) => Purpose::Game,
        Ok(Kind::Preset) => Purpose::Preset,
        Ok(Kind::Prices) => Purpose::Prices,
        Ok(Kind::BrmTrades) => Purpose::Note,
        Ok(Kind::Participant) => Purpose::Portfolio,
        Ok(Kind::Rates) => Purpose::Rates,
        Ok(Kind::Schema) => Purpose::Schema,
        Ok(Kind::Layout) => Purpose::Layout,
        Ok(Kind::Limits) => Purpose::Limits,
        Ok(Kind::Plan) => Purpose::Plan,
        _ => Purpose::Unknown,
    }
}
