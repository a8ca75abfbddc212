//! A month as scripts get it. These field names are part of the interface.

use licita_findings::{Catalogue, Message};
use licita_formats::json::{self, Number};
use licita_market::Side;
use licita_protocol::month::MonthDay;
use licita_render::names::{MarketName, SideName};
use schemars::JsonSchema;
use serde::Serialize;
use serde_with::skip_serializing_none;

use super::accounts::{self, Entry, mean_price, totals};
use super::{differences, invoices, owner};
use crate::json::Sums;

const VERSION: u32 = 1;

/// What `licita settle` gives for several days or portfolios. Money is RON, and positive where it is collected, except on an invoice. Later releases may add fields.
#[skip_serializing_none]
#[derive(Serialize, JsonSchema)]
struct Month<'a> {
    #[schemars(extend("const" = VERSION))]
    version: u32,
    #[schemars(extend("const" = true))]
    simulation: bool,
    /// Whether one day's offers were tried on every day, as a price taker.
    each_day: bool,
    #[serde(flatten)]
    sums: Sums,
    /// The mean price of the sales.
    achieved_price: Option<Number>,
    base_price: Option<Number>,
    warnings: Vec<String>,
    remarks: Vec<String>,
    /// The days that the totals add up.
    days: Vec<Day>,
    left_out: Vec<LeftOut<'a>>,
    portfolios: Vec<Portfolio<'a>>,
    invoices: Vec<Invoice<'a>>,
    differences: Vec<Difference<'a>>,
    objections: Vec<Objection<'a>>,
    /// The day-ahead prices, if nothing else was given.
    day_ahead: Option<Vec<Prices>>,
}

#[skip_serializing_none]
#[derive(Serialize, JsonSchema)]
struct Day {
    day: String,
    #[schemars(extend("enum" = ["settled", "partial"]))]
    status: &'static str,
    #[serde(flatten)]
    sums: Sums,
    achieved_price: Option<Number>,
    base_price: Option<Number>,
    /// The net value of the second set of offers.
    against_net_value: Option<Number>,
    /// The first set's lead over the second so far.
    running_difference: Option<Number>,
}

#[skip_serializing_none]
#[derive(Serialize, JsonSchema)]
struct LeftOut<'a> {
    day: Option<String>,
    portfolio: Option<&'a String>,
    /// Whether a file is missing, and not faulty.
    missing: bool,
    /// Whether it is of the second set of offers.
    against: bool,
    reason: String,
}

#[skip_serializing_none]
#[derive(Serialize, JsonSchema)]
struct Portfolio<'a> {
    portfolio: Option<&'a String>,
    mechanism: &'static str,
    #[serde(flatten)]
    sums: Sums,
}

#[skip_serializing_none]
#[derive(Serialize, JsonSchema)]
struct Invoice<'a> {
    month: String,
    portfolio: Option<&'a String>,
    mechanism: &'static str,
    #[schemars(extend("enum" = ["participant", "opcom"]))]
    issuer: &'static str,
    #[schemars(extend("enum" = ["sold", "sold-below-zero", "bought", "bought-below-zero", "tariff"]))]
    item: &'static str,
    mwh: Number,
    price: Option<Number>,
    value: Number,
    vat_percent: Option<Number>,
    vat: Number,
    /// The amount by which the VAT exceeds that of the daily notes.
    vat_adjustment: Number,
}

#[skip_serializing_none]
#[derive(Serialize, JsonSchema)]
struct Difference<'a> {
    day: String,
    portfolio: Option<&'a String>,
    market: MarketName,
    side: SideName,
    first_quarter: u32,
    last_quarter: u32,
    #[schemars(extend("enum" = ["volume", "price", "rate", "vat"]))]
    cause: &'static str,
    ours: Figures,
    theirs: Figures,
}

#[skip_serializing_none]
#[derive(Serialize, JsonSchema)]
struct Figures {
    mwh: Number,
    price: Option<Number>,
    value: Number,
    vat: Option<Number>,
}

#[skip_serializing_none]
#[derive(Serialize, JsonSchema)]
struct Objection<'a> {
    day: String,
    portfolio: Option<&'a String>,
    ground: &'static str,
    offer: Option<&'a String>,
    message: String,
}

#[derive(Serialize, JsonSchema)]
struct Prices {
    day: String,
    currency: &'static str,
    /// One for each quarter-hour.
    prices: Vec<Option<Number>>,
}

impl super::Month {
    pub fn json(&self, catalogue: &Catalogue) -> String {
        let said = |messages: Vec<Message>| messages.iter().map(|message| catalogue.say(message)).collect();
        let (own, entries) = (&self.own, &self.own.entries);
        let others =
            self.against.iter().flat_map(|other| &other.left_out).map(|own| left_out(own, true, catalogue));
        let objections = own.objections.iter().map(|(day, owner, objection)| Objection {
            day: day.to_string(),
            portfolio: owner.name.as_ref(),
            ground: objection.ground,
            offer: objection.offer.as_ref().map(|(id, ..)| id),
            message: catalogue.say(&objection.message),
        });
        let (currency, priced) = self.day_ahead();
        let prices = priced.into_iter().map(|(day, prices)| Prices {
            day: day.to_string(),
            currency: currency.name(),
            prices: prices.iter().map(|price| price.map(Number)).collect(),
        });
        json::write(&Month {
            version: VERSION,
            simulation: true,
            each_day: self.is_each_day,
            sums: totals(entries).into(),
            achieved_price: mean_price(entries, Side::Sell).map(Number::from),
            base_price: self.base().map(Number::from),
            warnings: said([self.faults(), self.warnings()].concat()),
            remarks: said(self.remarks()),
            days: self.days().into_iter().filter(|day| day.status.has_totals()).map(day).collect(),
            left_out: own.left_out.iter().map(|own| left_out(own, false, catalogue)).chain(others).collect(),
            portfolios: portfolios(entries),
            invoices: invoices::ledgers(entries).iter().flat_map(invoices).collect(),
            differences: own.differences.iter().map(difference).collect(),
            objections: objections.collect(),
            day_ahead: own.days.is_empty().then(|| prices.collect()),
        })
    }
}

fn day(day: MonthDay) -> Day {
    Day {
        day: day.day.to_string(),
        status: day.status.name(),
        sums: day.totals.into(),
        achieved_price: day.achieved.map(Number::from),
        base_price: day.base.map(Number::from),
        against_net_value: day.against.map(|(theirs, _)| theirs.into()),
        running_difference: day.against.map(|(_, lead)| lead.into()),
    }
}

fn left_out<'a>(own: &'a owner::LeftOut, against: bool, catalogue: &Catalogue) -> LeftOut<'a> {
    let (day, reason) = (own.day.map(|day| day.to_string()), catalogue.say(&own.reason));
    LeftOut { day, portfolio: own.owner.as_ref(), missing: own.is_missing, against, reason }
}

fn portfolios(entries: &[Entry]) -> Vec<Portfolio<'_>> {
    let portfolios = accounts::by_owner(entries).into_iter().map(|((owner, mechanism), entries)| Portfolio {
        portfolio: owner.name.as_ref(),
        mechanism: mechanism.name(),
        sums: totals(entries.iter().copied()).into(),
    });
    portfolios.collect()
}

fn invoices<'a>(ledger: &invoices::Ledger<'a>) -> Vec<Invoice<'a>> {
    let invoice = |own: invoices::Invoice| Invoice {
        month: ledger.name(),
        portfolio: ledger.owner.name.as_ref(),
        mechanism: ledger.mechanism.name(),
        issuer: own.issuer(),
        item: own.item.name(),
        mwh: own.energy.into(),
        price: own.price.map(Number::from),
        value: own.value.into(),
        vat_percent: own.percent.map(Number),
        vat: own.vat.into(),
        vat_adjustment: own.vat_adjustment.into(),
    };
    ledger.invoices().into_iter().map(invoice).collect()
}

fn difference(own: &differences::Difference) -> Difference<'_> {
    let figures = |own: differences::Figures| Figures {
        mwh: own.energy.into(),
        price: own.price.map(Number::from),
        value: own.value.into(),
        vat: own.vat.map(Number::from),
    };
    Difference {
        day: own.day.to_string(),
        portfolio: own.owner.name.as_ref(),
        market: own.market.into(),
        side: own.side.into(),
        first_quarter: own.time.start + 1,
        last_quarter: own.time.end,
        cause: own.cause.into(),
        ours: figures(own.ours),
        theirs: figures(own.theirs),
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_published_schema_is_current() {
        let schema = licita_render::schema::of::<super::Month>();
        licita_cases::assert_current("static/schemas/month.schema.json", &schema);
    }
}
