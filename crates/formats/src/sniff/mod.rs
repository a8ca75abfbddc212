//! Tells what a text file is from its structure, so that the wrong one can be refused by name.

mod json;
mod prices;

use licita_findings::{Message, msg};
pub(crate) use prices::Header;

use crate::xml::root_name;

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
#[non_exhaustive]
pub enum Kind {
    OpcomOffer,
    BrmOrders,
    BrmTrades,
    ContinuousOrders,
    Scenario,
    #[strum(serialize = "result")]
    AuctionResult,
    Session,
    Lesson,
    Game,
    Preset,
    Participant,
    Layout,
    Limits,
    Plan,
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

impl Kind {
    /// Whether a file of this kind may hold offers, however broken it is.
    pub const fn may_be_offer(self) -> bool {
        use Kind::{BrmOrders, ContinuousOrders, Json, OpcomOffer, Plain, WebPage, Xml};
        matches!(self, OpcomOffer | BrmOrders | ContinuousOrders | Xml | Json | Plain | WebPage)
    }

    pub fn of(text: &str) -> Self {
        let text = text.trim_start();
        if text.starts_with('<') {
            let known = root_name(text)
                .and_then(|name| ROOTS.iter().find(|(root, _)| root.eq_ignore_ascii_case(name)));
            return known.map_or(Self::Xml, |(_, kind)| *kind);
        }
        // A table may start with a heading in brackets.
        let is_list = text.strip_prefix('[').is_some_and(|rest| !rest.starts_with(char::is_alphabetic));
        if text.starts_with('{') || is_list {
            return json::kind_of(text);
        }
        if prices::is_price_table(text) { Self::Prices } else { Self::Plain }
    }

    /// Describes the kind as a noun phrase, such as "the National Bank's exchange rates".
    pub fn describe(self) -> Message {
        msg!("file-kind", kind = <&str>::from(self))
    }

    /// Returns the error for a file of this kind, where another was expected.
    pub(crate) fn instead_of(self, expected: Self) -> Message {
        msg!("wrong-kind", found = self.describe(), expected = expected.describe())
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
            (r#"{"zones": ["RO"], "events": [{"at": "#, Kind::Session),
            (r#"{"scenario": {"zones": [], "curves": []}, "steps": []}"#, Kind::Lesson),
            ("Title\n\"Trading Zone\",\"Interval\",\"Market Clearing Price (MCP) [Euro/MWh]\"", Kind::Prices),
            ("Interval;Preț de Închidere a Pieței;Volum Tranzacționat [MW];Net [MW]", Kind::Prices),
            ("Interval\tROPEX_IDA2 15min [EUR/MWh]\tTraded Volume [MW]", Kind::Prices),
            ("interval;price", Kind::Plain),
        ] {
            assert_eq!(Kind::of(text), kind, "{text}");
        }
    }

    #[test]
    fn one_borrowed_word_changes_no_kind() {
        for (text, kind) in [
            ("Zona de tranzactionare,Interval,Pret (lei/MWh),Cantitate (MW)", Kind::Plain),
            ("For interval 5, the market clearing price was 400\nInterval,Price,MW", Kind::Plain),
            ("ROPEX_DAM_Base (1-24),98.20\nOra,Pret,MW", Kind::Plain),
            ("Interval,Price,Quantity,Market Clearing Price,Traded Volume", Kind::Plain),
            ("Interval;Pret mediu;Cantitate", Kind::Plain),
            ("[Oferta de vanzare]\nInterval;Pret;MW", Kind::Plain),
            (r#"{"session": {"zones": 1}, "auctionId": "x", "curves": []}"#, Kind::BrmOrders),
            (
                r#"[{"scenario": "high", "curves": [{"contractId": "x", "curvePoints": []}]}]"#,
                Kind::BrmOrders,
            ),
            (r#"{"block_periods": {"Session": {}, "events": {}, "auctionId": {}}}"#, Kind::Participant),
            (r#"{"code": "\"steps\": {", "session": "IDA1"}"#, Kind::Participant),
            (r#"{"scenario": "dry", "zones": [], "annotations": {"own": {"session": []}}}"#, Kind::Scenario),
            (r#"{"welfare": 1, "net_positions": {}, "curves": {"scenario": 5}}"#, Kind::AuctionResult),
        ] {
            assert_eq!(Kind::of(text), kind, "{text}");
        }
    }
}
