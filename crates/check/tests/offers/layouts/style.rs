//! The words, units and spelling of figures that a desk keeps to throughout one file.

use fastrand::Rng;
use jiff::civil::Date;
use licita_market::Side;
use rust_decimal::Decimal;

use super::cells::{Cell, Value, number, text};
use super::habits::{Habit, Habits, PriceUnit, QuantityUnit, SideWords, UnitsIn};
use super::offers::RATE;

/// A unit, and how many of it make one RON/MWh or one MW.
#[derive(Clone, Copy)]
pub struct Unit {
    pub name: &'static str,
    factor: Decimal,
}

pub struct Style<'a> {
    pub habits: &'a Habits,
    pub price: &'static str,
    pub quantity: &'static str,
    pub price_unit: Unit,
    pub quantity_unit: Unit,
    /// The unit of a second column for the same quantity.
    pub energy_unit: Option<Unit>,
    /// The side whose quantities are negative, where the sign tells the side.
    pub negative_side: Side,
    sell_and_buy: (&'static str, &'static str),
    brackets: (&'static str, &'static str),
    date_form: u8,
}

impl<'a> Style<'a> {
    pub fn random(rng: &mut Rng, habits: &'a Habits, minutes: u32) -> Self {
        let choices = if habits.has(Habit::Synonyms) { 3 } else { 1 };
        let mut pick =
            |english: [&'static str; 3], romanian| habits.say(english, romanian)[rng.usize(..choices)];
        let price = pick(["Price", "Limit price", "PRICE"], ["Preț", "Preț ofertat", "PREŢ"]);
        let quantity = pick(["Quantity", "Volume", "Qty"], ["Cantitate", "Volum", "Cant."]);
        let lei = pick(["RON/MWh", "lei/MWh", "RON / MWh"], ["lei/MWh", "RON/MWh", "Lei/MWh"]);
        let euro = pick(["EUR/MWh", "€/MWh", "euro/MWh"], ["EUR/MWh", "€/MWh", "euro/MWh"]);
        let buy = pick(["Buy", "Purchase", "BUY"], ["Cumpărare", "Achiziție", "CUMPĂRARE"]);
        let sell = pick(["Sell", "Sale", "SELL"], ["Vânzare", "vânzare", "VÂNZARE"]);
        let unit = |name, factor| Unit { name, factor };
        let (hours, thousand) = (Decimal::from(minutes) / Decimal::from(60), Decimal::ONE_THOUSAND);
        Self {
            habits,
            price,
            quantity,
            price_unit: match habits.price_unit {
                PriceUnit::LeiPerMwh => unit(lei, Decimal::ONE),
                PriceUnit::EuroPerMwh => unit(euro, Decimal::ONE / Decimal::from(RATE)),
                PriceUnit::LeiPerKwh => unit("lei/kWh", Decimal::ONE / thousand),
            },
            quantity_unit: match habits.quantity_unit {
                QuantityUnit::Mw | QuantityUnit::MwBesideMwh => unit("MW", Decimal::ONE),
                QuantityUnit::Kw => unit("kW", thousand),
                QuantityUnit::Mwh => unit("MWh", hours),
                QuantityUnit::Kwh => unit("kWh", hours * thousand),
            },
            energy_unit: (habits.quantity_unit == QuantityUnit::MwBesideMwh).then(|| unit("MWh", hours)),
            negative_side: if rng.bool() { Side::Sell } else { Side::Buy },
            sell_and_buy: match habits.side_words {
                SideWords::BuySell => (sell, buy),
                SideWords::BidAsk => ("Ask", "Bid"),
                SideWords::ChargeDischarge => {
                    habits.say(("Discharge", "Charge"), ("Descărcare", "Încărcare"))
                }
                SideWords::Letters => habits.say(("S", "B"), ("V", "C")),
            },
            brackets: if rng.bool() { ("[", "]") } else { ("(", ")") },
            date_form: rng.u8(..4),
        }
    }

    pub fn side(&self, side: Side) -> &'static str {
        if side == Side::Sell { self.sell_and_buy.0 } else { self.sell_and_buy.1 }
    }

    /// The words that name a side's offer in a title.
    pub fn offer_of(&self, side: Side) -> String {
        let word = self.side(side);
        match self.habits.side_words {
            SideWords::BidAsk => word.to_owned(),
            _ => self.habits.say(format!("{word} offer"), format!("Ofertă de {}", word.to_lowercase())),
        }
    }

    /// A heading, with its unit if that is where the desk states it.
    pub fn heading(&self, words: &str, unit: Unit) -> String {
        match self.habits.units_in {
            UnitsIn::Heading => format!("{words} {}{}{}", self.brackets.0, unit.name, self.brackets.1),
            _ => words.to_owned(),
        }
    }

    /// A price in RON/MWh or a quantity in MW, as the desk writes it in `unit`.
    pub fn figure(&self, figure: Decimal, unit: Unit) -> Cell {
        let figure = figure * unit.factor;
        match self.habits.units_in {
            UnitsIn::CellText => text(format!("{} {}", spell(figure, self.habits), unit.name)),
            UnitsIn::NumberFormat => Cell { unit: Some(unit.name), ..number(figure) },
            _ => number(figure),
        }
    }

    /// A figure of an offer, or the mark for none.
    pub fn offered(&self, figure: Option<Decimal>, unit: Unit) -> Cell {
        match figure {
            Some(figure) => Cell { is_offered: true, ..self.figure(figure, unit) },
            None if self.habits.has(Habit::Dashes) => text("-"),
            None => Cell::default(),
        }
    }

    pub fn date(&self, day: Date) -> String {
        const MONTHS: &str = "ianuarie februarie martie aprilie mai iunie iulie august septembrie octombrie noiembrie decembrie";
        match self.date_form {
            0 => day.to_string(),
            1 => {
                let romanian = MONTHS.split(' ').nth(day.month() as usize - 1).unwrap().to_owned();
                let month = self.habits.say(day.strftime("%B").to_string(), romanian);
                format!("{} {month} {}", day.day(), day.year())
            }
            _ => day.strftime("%d.%m.%Y").to_string(),
        }
    }

    pub fn date_cell(&self, day: Date) -> Cell {
        if self.date_form == 3 { Value::Date(day).into() } else { text(self.date(day)) }
    }
}

/// A figure as text. Thousands are set apart only where decimals follow, since `1.500` alone has two readings.
pub fn spell(figure: Decimal, habits: &Habits) -> String {
    let (mark, separator) = if habits.has(Habit::DecimalComma) { (",", '.') } else { (".", ',') };
    let figure = figure.normalize();
    if !habits.has(Habit::Thousands) || figure.abs() < Decimal::ONE_THOUSAND {
        return figure.to_string().replace('.', mark);
    }
    let decimals = figure.scale().max(2) as usize;
    let mut spelt = format!("{figure:.decimals$}").replace('.', mark);
    let (whole, sign) = (spelt.len() - decimals - 1, usize::from(figure.is_sign_negative()));
    for at in (sign + 1..=whole - 3).rev().step_by(3) {
        spelt.insert(at, separator);
    }
    spelt
}
