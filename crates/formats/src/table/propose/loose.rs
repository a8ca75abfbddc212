//! Gives a purpose to each filled cell that no table has taken, and gathers what those cells say.

use std::collections::BTreeMap;

use licita_market::Side;

use super::statements::{self, Statements};
use super::{CellUse, CellUses};
use crate::sheet::{Cell, Numbers, Row, Sheet, UNIT_WORDS, Words, is_among};
use crate::table::plan::{Address, Fact, Purpose, Role, Source, Statement};
use crate::table::records::{cell_at, holds_time, is_dash, is_value};
use crate::table::units::Unit;
use crate::table::vocabulary::{self, figures};

/// The most facts on a sheet. One with more is not an offer, and each fact is compared with each table.
const MOST_FACTS: usize = 5_000;

/// The facts and texts that stand outside the tables.
#[derive(Default)]
pub struct Loose {
    pub facts: Vec<Fact>,
    pub texts: Vec<Text>,
}

/// A text that may head or divide a table.
#[derive(Clone, Copy)]
pub struct Text {
    pub cell: Address,
    /// Whether it has words that no title of an offer has, and states nothing.
    pub is_unknown: bool,
    /// The purpose of a table under this text, if the text says that the table is not an offer to send.
    pub table_purpose: Option<Purpose>,
}

struct LooseCellReader<'s, 'c, 'a> {
    sheet: &'a Sheet,
    /// Whether the book says "ask" anywhere.
    has_asks: bool,
    uses: &'c mut CellUses<'a>,
    loose: &'s mut Loose,
    /// For each column under a helper's heading, the last row that this heading reaches.
    helpers: BTreeMap<u32, u32>,
}

pub fn explain<'a>(sheet: &'a Sheet, has_asks: bool, uses: &mut CellUses<'a>) -> Loose {
    let mut loose = Loose::default();
    let mut reader = LooseCellReader { sheet, has_asks, uses, loose: &mut loose, helpers: BTreeMap::new() };
    sheet.rows.iter().for_each(|row| reader.row(row));
    loose
}

impl<'a> LooseCellReader<'_, '_, 'a> {
    fn row(&mut self, row: &'a Row) {
        let is_free =
            |cell: &&Cell| cell.place == row.place(cell.column) && self.uses.get(address(cell)).is_none();
        let (hidden, cells): (Vec<&Cell>, Vec<&Cell>) = row.cells.iter().filter(is_free).partition(|cell| {
            self.sheet.hides_row(row.number) || self.sheet.hides_column(cell.column) || cell.is_struck
        });
        for cell in hidden {
            self.mark(cell, Purpose::Hidden);
            if !is_value(cell) {
                self.state(
                    cell,
                    statements::of_text(&cell.text)
                        .into_iter()
                        .map(|(says, _)| (says, Source::Loose))
                        .collect(),
                );
            }
        }
        let heads_helpers = is_header_of_helpers(&cells);
        let mut rest = &cells[..];
        // The items of a list of instructions are numbered.
        if let [number, text] = rest
            && number.text.trim_end_matches(['.', ')']).parse::<u8>().is_ok()
            && Words::of(&text.text).iter().filter(|word| word.starts_with(char::is_alphabetic)).count() > 2
        {
            self.mark(number, Purpose::Remark);
            rest = &rest[1..];
        }
        while let [cell, after @ ..] = rest {
            rest = after;
            if is_value(cell) || holds_time(cell) && self.is_under_helper(cell) {
                let purpose =
                    if self.is_under_helper(cell) { Purpose::Calculation } else { Purpose::Unexplained };
                self.mark_value(cell, purpose);
            } else if heads_helpers {
                self.mark(cell, Purpose::Heading);
                self.helpers.insert(cell.column, row.number);
            } else {
                rest = self.text(cell, after);
            }
        }
    }

    /// Explains a text with the cells that it labels, and returns those that are left.
    fn text<'r>(&mut self, cell: &'a Cell, after: &'r [&'a Cell]) -> &'r [&'a Cell] {
        let words = Words::of(&cell.text);
        if let [value, rest @ ..] = after
            && let Some(said) = statements::of_label(&cell.text, &value.text).filter(|_| !value.is_faulty())
            && !statements::is_date(&cell.text)
        {
            let purpose = if said.is_empty() { Purpose::Remark } else { Purpose::Title };
            self.mark(cell, purpose);
            self.mark(value, purpose);
            self.state(value, said);
            return rest;
        }
        // What follows "Remarks:" is a remark.
        if let [remark, rest @ ..] = after
            && words.is_only(vocabulary::REMARK, "")
            && !is_value(remark)
        {
            self.mark(cell, Purpose::Remark);
            self.mark(remark, Purpose::Remark);
            self.state(remark, statements::of_remark(&remark.text));
            return rest;
        }
        let (values, rest) =
            after.split_at(after.iter().take_while(|cell| is_value(cell) || is_dash(cell)).count());
        let is_helper = vocabulary::is_helper(&words);
        if is_helper {
            self.helpers.insert(cell.column, address(cell).row);
        }
        let purpose = match values {
            _ if vocabulary::is_total(&words) => Purpose::Total,
            _ if is_helper || values.iter().all(|value| self.is_under_helper(value)) => Purpose::Calculation,
            [_] if !may_label_offer(cell, &words) => Purpose::Calculation,
            _ => Purpose::Unexplained,
        };
        values.iter().for_each(|value| self.mark_value(value, purpose));
        if !values.is_empty() && purpose != Purpose::Unexplained {
            self.mark(cell, purpose);
            // The unit after a labelled figure is that figure's.
            let unit = rest.first().filter(|unit| vocabulary::is_unit(&Words::of(&unit.text)));
            if let Some(unit) = unit {
                self.mark(unit, purpose);
            }
            return &rest[usize::from(unit.is_some())..];
        }
        let mut said = self.label_above(cell).unwrap_or_else(|| statements::of_text(&cell.text));
        if self.has_asks && statements::is_bid(&cell.text) {
            said.push((Statement::Side(Side::Buy), Source::Title));
        }
        let is_firm = said.iter().any(|(_, from)| *from > Source::Loose);
        self.mark(
            cell,
            if is_offer_in_words(&words) || vocabulary::names_other_scale(&words) && !is_helper {
                Purpose::Unexplained
            } else if is_firm {
                Purpose::Title
            } else {
                Purpose::Remark
            },
        );
        let table_purpose = if vocabulary::is_of_results(&words) {
            Some(Purpose::Results)
        } else if (vocabulary::is_of_other_version(&words) || vocabulary::is_of_other_market(&words))
            && words.iter().count() <= 6
        {
            Some(Purpose::Unexplained)
        } else {
            None
        };
        if self.loose.texts.len() < MOST_FACTS {
            self.loose.texts.push(Text {
                cell: address(cell),
                is_unknown: !is_firm && !statements::is_plain(&words),
                table_purpose,
            });
        }
        self.state(cell, said);
        rest
    }

    /// What a cell says under a label, as a date does under "Prepared on".
    fn label_above(&self, cell: &Cell) -> Option<Statements> {
        let own = address(cell);
        let above = Address { row: own.row.checked_sub(1)?, ..own };
        let label = cell_at(self.sheet, above)
            .filter(|_| self.uses.get(above) == Some(CellUse::Other(Purpose::Remark)))?;
        let is_label = vocabulary::role(&label.text).is_some() || label.text.ends_with(':');
        statements::of_label(&label.text, &cell.text).filter(|_| {
            is_label
                && !label.text.contains(|letter: char| letter.is_ascii_digit())
                && !label.text.trim_end_matches(':').contains(':')
        })
    }

    fn is_under_helper(&self, cell: &Cell) -> bool {
        self.helpers.get(&cell.column).is_some_and(|last| last + 2 >= address(cell).row)
    }

    fn mark_value(&mut self, cell: &Cell, purpose: Purpose) {
        if self.is_under_helper(cell) {
            self.helpers.insert(cell.column, address(cell).row);
        }
        self.mark(cell, if is_dash(cell) { Purpose::Remark } else { purpose });
    }

    fn mark(&mut self, cell: &Cell, purpose: Purpose) {
        self.uses.set(address(cell), Some(CellUse::Other(purpose)));
    }

    fn state(&mut self, cell: &Cell, said: Statements) {
        if self.loose.facts.len() + said.len() > MOST_FACTS {
            return self.mark(cell, Purpose::Unexplained);
        }
        self.loose
            .facts
            .extend(said.into_iter().map(|(says, from)| Fact::at(says, Some(address(cell)), from)));
    }
}

fn address(cell: &Cell) -> Address {
    Address::of(cell.place).unwrap_or_default()
}

/// Whether a row heads a table of forecasts, market prices or the like, and of nothing that could be an offer.
fn is_header_of_helpers(cells: &[&Cell]) -> bool {
    let words = || cells.iter().map(|cell| (vocabulary::role(&cell.text), Words::of(&cell.text)));
    let is_of_offer = |(role, words): (Option<Role>, Words)| {
        role.is_some_and(Role::is_figure) && !vocabulary::is_helper(&words)
    };
    let is_heading = |cell: &&Cell| {
        !is_value(cell)
            && !holds_time(cell)
            && !cell.text.contains(':')
            && Words::of(&cell.text).iter().count() <= 6
    };
    cells.len() > 1
        && cells.iter().all(is_heading)
        && words().any(|(role, words)| role != Some(Role::Remark) && vocabulary::is_helper(&words))
        && !words().any(is_of_offer)
        && cells
            .array_windows()
            .all(|[label, value]| statements::of_label(&label.text, &value.text).is_none())
        && cells.iter().all(|cell| {
            statements::of_text(&cell.text).iter().all(|(says, _)| !matches!(says, Statement::Side(_)))
        })
}

/// Whether the one figure after this label could be part of an offer, or say how to read one.
fn may_label_offer(label: &Cell, words: &Words) -> bool {
    let role = vocabulary::role(&label.text);
    holds_time(label) && !statements::is_date(&label.text)
        || vocabulary::side_in_heading(words).is_some() && statements::is_plain(words)
        || role.is_some_and(|role| role.is_figure() || role.is_time()) && statements::is_plain(words)
        || matches!(role, Some(Role::Side | Role::Unit | Role::Currency | Role::Block))
        || words.has("factor* coeficient* multipl* scal*")
}

/// Whether a remark gives both a quantity and a price, as "plus 5 MW at 300 lei" does.
fn is_offer_in_words(words: &Words) -> bool {
    let list: Vec<&str> = words.iter().collect();
    let is_figure = |word: &str| Numbers::is_figure(&Cell::of_text(word));
    let units = list
        .array_windows()
        .filter(|[figure, unit]| is_among(unit, UNIT_WORDS) && is_figure(figure))
        .map(|[_, unit]| Words::of(unit));
    let (money, power): (Vec<Words>, Vec<Words>) = units.partition(|unit| Unit::all_in(unit).is_empty());
    let has_price = !money.is_empty()
        || list
            .array_windows()
            .any(|[unit, at, price]| *unit == "mw" && is_among(at, "la at") && is_figure(price));
    let is_aside = figures::names_helper(words)
        || words.has("instalat* installed ieri")
        || words.starts_with(vocabulary::REMARK);
    has_price
        && !power.is_empty()
        && (!vocabulary::is_helper(words) || !is_aside && words.has("bloc* block* ofert* offer*"))
}
