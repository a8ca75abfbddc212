//! What a sheet's name, titles and labels say of the table below them.

use jiff::civil::Date;
use licita_market::draft::{Clock, Field};
use licita_market::{Market, Place, Resolution, Side, eic};

use super::vocabulary::{self, Heading, OrderKind};
use crate::sheet::{Cell, Row, Words, dates};

/// Of those that titles name. Each row below gets a copy.
const MOST_DAYS: usize = 64;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Facts {
    pub side: Field<Side>,
    /// Several where the date can be read in two ways.
    pub days: Field<Vec<Date>>,
    pub minutes: Field<Resolution>,
    pub currency: Field<String>,
    pub clock: Option<Clock>,
    pub sender: Field<String>,
    pub area: Field<String>,
    pub market: Option<Market>,
    pub kind: Option<OrderKind>,
    /// Of a table for one interval, as in `Sell offer, int. 2`.
    pub interval: Field<i64>,
    /// BRM's workbook names one, and gives volumes the sign of their side.
    pub has_portfolio: bool,
    /// A labelled day is not undone by a date in a title.
    is_day_labelled: bool,
}

impl Facts {
    pub fn of_sheet(name: &str) -> Self {
        let mut facts = Self::default();
        facts.absorb_title(name, Place::File);
        facts
    }

    pub fn absorb(&mut self, row: &Row) {
        let mut cells = row.cells.iter().peekable();
        while let Some(cell) = cells.next() {
            let inline = cell.text.split_once(':').filter(|(_, value)| !value.trim().is_empty());
            if inline.is_some_and(|(label, value)| self.absorb_label(label, value.trim(), cell.place)) {
                // `Day: 10.03.2026, sell` says more than its label.
                let rest = inline.and_then(|(_, value)| value.split_once([',', ';', '|']));
                rest.into_iter().for_each(|(_, rest)| self.absorb_title(rest, cell.place));
            } else if cells.next_if(|next| self.absorb_label(&cell.text, &next.text, next.place)).is_none() {
                self.absorb_title(&cell.text, cell.place);
            }
        }
    }

    /// Whether a row is one label with its value.
    pub fn is_label(row: &Row) -> bool {
        matches!(&row.cells[..], [label, Cell { text, place, .. }] if Self::default().absorb_label(&label.text, text, *place))
    }

    fn absorb_label(&mut self, label: &str, value: &str, place: Place) -> bool {
        let words = Words::of(value);
        let is_short = Words::of(label).iter().count() <= 4;
        match vocabulary::heading(label).filter(|_| is_short) {
            Some(Heading::Side) => set(&mut self.side, vocabulary::side_in_cell(&words), place),
            Some(Heading::Type) => {
                self.kind = vocabulary::kind(&words).or(self.kind);
                set(&mut self.side, vocabulary::side(&words), place) || vocabulary::kind(&words).is_some()
            }
            Some(Heading::Day) => {
                let is_read =
                    set(&mut self.days, Some(dates::find(value)).filter(|days| !days.is_empty()), place);
                self.is_day_labelled |= is_read;
                is_read
            }
            Some(Heading::Minutes) => set(&mut self.minutes, vocabulary::resolution_in_cell(value), place),
            Some(Heading::Currency) => {
                set(&mut self.currency, Some(vocabulary::currency(&words).unwrap_or(value).into()), place)
            }
            Some(Heading::TimeZone) => {
                self.clock = vocabulary::clock(&Words::of(&format!("time {value}")));
                true
            }
            Some(Heading::Portfolio) => {
                self.has_portfolio = true;
                set(&mut self.sender, Some(value.into()), place)
            }
            // A company's name is no code.
            Some(Heading::Sender) if !self.has_portfolio => {
                set(&mut self.sender, (!value.contains(' ')).then(|| value.into()), place)
            }
            Some(Heading::Area) => {
                self.market = self.market.or((value == crate::brm::AREA).then_some(Market::BrmDayAhead));
                set(&mut self.area, Some(value.into()), place)
            }
            Some(Heading::Market) => {
                self.market = market(value).or(self.market);
                market(value).is_some()
            }
            Some(Heading::Aside) => vocabulary::side(&words).is_none(),
            _ => false,
        }
    }

    fn absorb_title(&mut self, text: &str, place: Place) {
        let words = Words::of(text);
        set(&mut self.side, vocabulary::side(&words), place);
        set(&mut self.minutes, vocabulary::resolution(&words), place);
        self.clock = vocabulary::clock(&words).or(self.clock);
        self.market = market(text).or(self.market);
        // A curve in a title may as well be one of steps.
        let kind = vocabulary::kind(&words).filter(|kind| {
            *kind != OrderKind::Point || words.iter().last() == Some("curve") && place == Place::File
        });
        let is_mixed = words.has("and si cu with fara without");
        self.kind = kind.filter(|_| !is_mixed).or(self.kind);
        let is_party =
            |word: &&str| word.get(2..3) == Some("X") && *word != eic::OPCOM && eic::verify(word).is_ok();
        set(&mut self.sender, text.split([' ', ',', '(', ')']).find(is_party).map(str::to_owned), place);
        let last_two: Vec<&str> = words.iter().skip(words.iter().count().saturating_sub(2)).collect();
        if let ["int" | "interval" | "intervalul", number] = last_two[..] {
            set(&mut self.interval, number.parse().ok(), place);
        }
        // Neither the rate's currency nor the day of writing is the offer's.
        if vocabulary::heading(text) != Some(Heading::Aside) {
            set(&mut self.currency, vocabulary::currency(&words).map(str::to_owned), place);
            let mut days = dates::find(text);
            if !days.is_empty() && !self.is_day_labelled {
                days.extend(self.days.value.take().unwrap_or_default());
                days.sort();
                days.dedup();
                days.truncate(MOST_DAYS);
                set(&mut self.days, Some(days), place);
            }
        }
    }
}

fn set<T>(field: &mut Field<T>, value: Option<T>, place: Place) -> bool {
    value.map(|value| *field = Field::new(value, place)).is_some()
}

fn market(text: &str) -> Option<Market> {
    let words = Words::of(text);
    let named = match (words.has("opcom"), words.has("brm")) {
        (true, false) => Some(Market::OpcomDayAhead),
        (false, true) => Some(Market::BrmDayAhead),
        _ => None,
    };
    Market::intraday_mark(text).or(named)
}
