//! The methods of [`Market`]. A market's properties are in its [`Description`].

use jiff::Timestamp;
use jiff::civil::Date;

use crate::book::AuctionKind;
use crate::description::{Description, Exchange, MARKETS};
use crate::limits::Limits;
use crate::timetable::Gate;
use crate::{DeliveryDay, Market, Quarters};

impl Market {
    // The lengths of these lists are released, so a new market joins only `MARKETS`.
    pub const ALL: [Self; 6] = [
        Self::OpcomDayAhead,
        Self::OpcomIda1,
        Self::OpcomIda2,
        Self::OpcomIda3,
        Self::BrmDayAhead,
        Self::OpcomContinuous,
    ];
    pub const AUCTIONS: [Self; 5] =
        [Self::OpcomDayAhead, Self::OpcomIda1, Self::OpcomIda2, Self::OpcomIda3, Self::BrmDayAhead];
    pub const INTRADAY: [Self; 3] = [Self::OpcomIda1, Self::OpcomIda2, Self::OpcomIda3];

    pub const fn name(self) -> &'static str {
        Description::of(self).name
    }

    pub fn named(name: &str) -> Option<Self> {
        MARKETS.iter().copied().find(|market| market.name() == name)
    }

    pub const fn is_continuous(self) -> bool {
        !Description::of(self).is_auction()
    }

    /// Whether it is one of the intraday auctions.
    pub const fn is_intraday(self) -> bool {
        matches!(Description::of(self).auction, Some(AuctionKind::Intraday))
    }

    /// Whether two markets share a gate. Both exchanges' day-ahead offers go into one coupled auction.
    pub fn shares_gate_with(self, other: Self) -> bool {
        Description::of(self).shares_gate_with(Description::of(other))
    }

    /// Returns the intraday auction that a file name or a header value names, as in `sell_IDA2.xml`.
    pub fn intraday_mark(text: &str) -> Option<Self> {
        let text = text.to_ascii_uppercase();
        text.match_indices("IDA").find_map(|(at, _)| {
            let (before, after) = (text.get(..at)?, text.get(at + 3..)?);
            let mut after = after.strip_prefix(['_', '-', ' ']).unwrap_or(after).chars();
            let session = after.next()?.to_digit(10)?.checked_sub(1)?;
            let stands_alone = !before.ends_with(char::is_alphabetic)
                && !after.next().is_some_and(|next| next.is_ascii_digit());
            Exchange::Opcom.intraday_auctions().nth(session as usize).filter(|_| stands_alone)
        })
    }

    /// Returns the part of the day that this auction trades.
    pub fn session(self, day: DeliveryDay) -> Quarters {
        Description::of(self).session(day)
    }

    pub fn trading_day(self, day: DeliveryDay) -> Date {
        Description::of(self).trading_date(day)
    }

    /// Returns the day whose exchange rate applies: the last banking day before the trading day, or, in
    /// intraday trading, before the delivery day.
    pub fn rate_day(self, day: DeliveryDay) -> Date {
        Description::of(self).rate_day(day)
    }

    pub fn gate(self, day: DeliveryDay, limits: &Limits) -> Gate {
        Description::of(self).gate(day, limits)
    }

    /// Returns the first delivery day whose gate has not closed at `now`.
    pub fn next_day(self, now: Timestamp) -> Option<DeliveryDay> {
        Description::of(self).next_day(now)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn gate(market: Market, day: &str) -> [String; 2] {
        let day = day.parse().unwrap();
        let gate = market.gate(day, &Limits::on(market, Some(day), &[]));
        [gate.opens.to_string(), gate.closes.to_string()]
    }

    #[test]
    fn fridays_rate_opens_the_gates_up_to_tuesday() {
        assert_eq!(
            gate(Market::OpcomDayAhead, "2026-03-10"),
            ["2026-03-06T11:00:00Z", "2026-03-09T11:00:00Z"]
        );
        assert_eq!(
            gate(Market::OpcomDayAhead, "2026-03-11"),
            ["2026-03-09T11:00:00Z", "2026-03-10T11:00:00Z"]
        );
        assert_eq!(Market::OpcomIda1.rate_day("2026-03-10".parse().unwrap()).to_string(), "2026-03-09");
    }

    #[test]
    fn gates_follow_the_market_the_season_and_the_year() {
        assert_eq!(gate(Market::OpcomDayAhead, "2020-07-01")[1], "2020-06-30T09:00:00Z");
        assert_eq!(gate(Market::OpcomIda2, "2026-03-10"), ["2026-03-09T20:00:00Z", "2026-03-09T21:00:00Z"]);
        assert_eq!(gate(Market::OpcomIda3, "2026-03-29"), ["2026-03-29T07:00:00Z", "2026-03-29T08:00:00Z"]);
        assert_eq!(gate(Market::BrmDayAhead, "2026-03-10"), ["2026-01-08T23:00:00Z", "2026-03-09T11:00:00Z"]);
    }

    #[test]
    fn the_next_day_moves_on_at_the_gate() {
        let next = |now: &str| Market::OpcomDayAhead.next_day(now.parse().unwrap()).unwrap().to_string();
        assert_eq!(next("2026-03-09T10:59:59Z"), "2026-03-10");
        assert_eq!(next("2026-03-09T11:00:00Z"), "2026-03-11");
    }

    #[test]
    fn every_intraday_auction_is_known_by_the_number_in_its_name() {
        for market in Exchange::Opcom.intraday_auctions() {
            let number = Description::of(market).session_number().unwrap();
            assert_eq!(market.name(), format!("opcom-ida{number}"));
            assert_eq!(Market::intraday_mark(market.name()), Some(market));
        }
        assert_eq!(Description::of(Market::OpcomIda3).session_number(), Some(3));
        assert_eq!(Description::of(Market::OpcomContinuous).session_number(), None);
    }

    #[test]
    fn an_intraday_mark_stands_alone() {
        assert_eq!(Market::intraday_mark("sell_ida-2.xml"), Some(Market::OpcomIda2));
        assert_eq!(Market::intraday_mark("20260310IDA3"), Some(Market::OpcomIda3));
        for text in ["FLORIDA1", "IDA9", "IDA0", "IDA_20260310", "IDA"] {
            assert_eq!(Market::intraday_mark(text), None, "{text}");
        }
    }
}
