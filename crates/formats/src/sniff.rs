//! Tells what a text file is from its beginning, so that the wrong one can be refused by name.

use licita_findings::{Message, msg};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    OpcomOffer,
    BrmOrders,
    ContinuousOrders,
    Scenario,
    AuctionResult,
    Session,
    Lesson,
    Participant,
    Layout,
    Limits,
    Prices,
    OrderBook,
    Rates,
    Acknowledgement,
    Schedule,
    Schema,
    WebPage,
    Xml,
    Json,
    /// Text that is neither XML nor JSON.
    Plain,
}

const ROOTS: [(&str, Kind); 11] = [
    ("EnergyOfferMessage", Kind::OpcomOffer),
    ("OrdrEntry", Kind::ContinuousOrders),
    ("resultset", Kind::Prices),
    ("Publication_MarketDocument", Kind::Prices),
    ("AggregatedOrderDocument", Kind::OrderBook),
    ("DataSet", Kind::Rates),
    ("Acknowledgement_MarketDocument", Kind::Acknowledgement),
    ("AcknowledgementDocument", Kind::Acknowledgement),
    ("Schedule_MarketDocument", Kind::Schedule),
    ("schema", Kind::Schema),
    ("html", Kind::WebPage),
];

/// The first of these keys that a JSON file has, at any depth, tells its kind.
const KEYS: &[(&str, Kind)] = &[
    ("curveorders", Kind::BrmOrders),
    ("blocklists", Kind::BrmOrders),
    ("auctionid", Kind::BrmOrders),
    ("curvepoints", Kind::BrmOrders),
    ("contractid", Kind::BrmOrders),
    ("scenario", Kind::Lesson),
    ("session", Kind::Lesson),
    ("net_positions", Kind::AuctionResult),
    ("events", Kind::Session),
    ("price_range", Kind::Scenario),
    ("zones", Kind::Scenario),
    ("curves", Kind::Scenario),
    ("intervals", Kind::Scenario),
    ("elements", Kind::Layout),
    ("overrides", Kind::Limits),
    ("guarantee", Kind::Participant),
    ("volume_limit", Kind::Participant),
    ("block_periods", Kind::Participant),
    ("balancing_until", Kind::Participant),
    ("suspended", Kind::Participant),
    ("capacity", Kind::Participant),
    ("markets", Kind::Participant),
    ("code", Kind::Participant),
];

impl Kind {
    pub fn of(text: &str) -> Self {
        let text = text.trim_start();
        if text.starts_with('<') {
            let known = root_name(text)
                .and_then(|name| ROOTS.iter().find(|(root, _)| root.eq_ignore_ascii_case(name)));
            return known.map_or(Self::Xml, |(_, kind)| *kind);
        }
        if text.starts_with(['{', '[']) {
            let lower = text.to_ascii_lowercase();
            let has = |key: &str| {
                let quoted = format!("\"{key}\"");
                lower.split(quoted.as_str()).skip(1).any(|after| after.trim_start().starts_with(':'))
            };
            return KEYS.iter().find(|(key, _)| has(key)).map_or(Self::Json, |(_, kind)| *kind);
        }
        let head = text.get(..text.floor_char_boundary(2000)).unwrap_or_default().to_ascii_lowercase();
        let marks =
            ["ropex_dam", "market clearing price", "pret de inchidere a pietei", "zona de tranzactionare"];
        if marks.iter().any(|mark| head.contains(mark)) { Self::Prices } else { Self::Plain }
    }

    /// A noun phrase, such as "the National Bank's exchange rates".
    pub fn describe(self) -> Message {
        let name = match self {
            Self::OpcomOffer => "opcom-offer",
            Self::BrmOrders => "brm-orders",
            Self::ContinuousOrders => "continuous-orders",
            Self::Scenario => "scenario",
            Self::AuctionResult => "result",
            Self::Lesson => "lesson",
            Self::Session => "session",
            Self::Participant => "participant",
            Self::Layout => "layout",
            Self::Limits => "limits",
            Self::Prices => "prices",
            Self::OrderBook => "order-book",
            Self::Rates => "rates",
            Self::Acknowledgement => "acknowledgement",
            Self::Schedule => "schedule",
            Self::Schema => "schema",
            Self::WebPage => "web-page",
            Self::Xml => "xml",
            Self::Json => "json",
            Self::Plain => "plain",
        };
        msg!("file-kind", kind = name)
    }
}

fn root_name(text: &str) -> Option<&str> {
    let mut rest = text;
    loop {
        rest = rest.split_once('<')?.1;
        if rest.starts_with("!--") {
            rest = rest.split_once("-->")?.1;
        } else if !rest.starts_with(['?', '!']) {
            return rest
                .split(|letter: char| letter.is_whitespace() || matches!(letter, '>' | '/'))
                .next()?
                .rsplit(':')
                .next();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tells_kinds_apart() {
        for (text, kind) in [
            ("<?xml version='1.0'?><!-- <html> --><n:AggregatedOrderDocument>", Kind::OrderBook),
            ("<!DOCTYPE html>\n<html lang=ro>", Kind::WebPage),
            ("<Invoice/>", Kind::Xml),
            (r#"{"AuctionId" : "x", "curves": []}"#, Kind::BrmOrders),
            (r#"{"title": "events", "zones": []}"#, Kind::Scenario),
            (r#"{"version": 1, "guarantee": {}}"#, Kind::Participant),
            ("\"ROPEX_DAM_Base (1-24)\",\"98.20\"", Kind::Prices),
            ("interval;price", Kind::Plain),
        ] {
            assert_eq!(Kind::of(text), kind, "{text}");
        }
    }
}
