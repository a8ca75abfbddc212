//! Builds draft offers from a section's lines.

use std::collections::BTreeMap;

use licita_findings::msg;
use licita_market::description::Curves;
use licita_market::draft::{
    BlockDraft, Code, Field, OfferDraft, PairDraft, PeriodDraft, ShapeDraft, SliceDraft,
};
use licita_market::{Decimal, Place, Resolution, Side, StatedCurrency};

use super::facts::{firmest, stated};
use super::lines::Line;
use super::pairs::{Pair, Pairs};
use super::section::Section;
use super::{Part, signs};
use crate::sheet::{Numbers, Words};
use crate::table::log::Log;
use crate::table::plan::{OrderKind, Role};
use crate::table::records::Record;
use crate::table::vocabulary;

/// What identifies a curve: side, resolution, interval, currency and, if it has a row to itself, that row.
type CurveKey = (Option<Side>, Option<Resolution>, Option<i64>, Option<StatedCurrency>, Option<u32>);

struct Builder<'s, 'a> {
    section: &'s Section<'a>,
    resolution_place: Place,
    area: Field<String>,
    /// Whether a row holds several steps of one side, and so a whole curve.
    has_curve_in_row: bool,
    offers: Vec<OfferDraft>,
    /// The index of each curve in `offers`.
    curves: BTreeMap<CurveKey, usize>,
    blocks: BTreeMap<String, usize>,
}

pub fn of(part: &Part, log: &mut Log) -> Vec<OfferDraft> {
    let section = part.section;
    let mut pairs = Pairs::new(part, log);
    let steps = |side| {
        section.quantities.iter().filter(|column| column.side == side && column.interval.is_none()).count()
    };
    let mut builder = Builder {
        section,
        resolution_place: part.resolution.place,
        area: firmest(stated!(section, Area)),
        has_curve_in_row: [None, Some(Side::Buy), Some(Side::Sell)].into_iter().any(|side| steps(side) > 1),
        offers: Vec::new(),
        curves: BTreeMap::new(),
        blocks: BTreeMap::new(),
    };
    for line in &part.lines {
        for pair in pairs.of(line, log) {
            if line.is_block() || line.spans_several() && line.kind.is_none() {
                builder.add_to_block(line, pair, log);
            } else {
                builder.add_to_curve(line, pair, pairs.is_signed, log);
            }
        }
    }
    let mut offers = builder.offers;
    signs::finish(&mut offers, section, pairs.is_signed, log);
    pairs.doubt_side(&offers, log);
    offers
}

impl<'a> Builder<'_, 'a> {
    fn open(&mut self, line: &Line, pair: &Pair, id: Field<String>, shape: ShapeDraft) -> usize {
        let start = line.slice.map_or(*self.section.table.span().start(), |column| column.number());
        self.offers.push(OfferDraft {
            place: line.row.place(if line.is_block() { *self.section.table.span().start() } else { start }),
            id,
            version: None,
            side: pair.side,
            resolution: Field { value: line.resolution, place: self.resolution_place },
            zone: Field {
                value: self.area.value.clone().map(|text| Code { text, is_eic: false }),
                place: self.area.place,
            },
            currency: pair.currency.clone(),
            shape,
        });
        self.offers.len() - 1
    }

    fn add_to_curve(&mut self, line: &Line, pair: Pair, is_signed: bool, log: &mut Log) {
        let value = match line.period {
            Some(PeriodDraft::Intervals(first, last)) if first == last => Some(first),
            Some(_) => {
                log.invalid(line.place, msg!("table-step-range"), msg!("table-step-range-hint"));
                None
            }
            None => None,
        };
        let has_row_to_itself =
            value.is_none() || pair.side.value.is_none() && !is_signed || self.has_curve_in_row;
        let row = has_row_to_itself.then_some(line.row.number);
        let key = (pair.side.value, line.resolution, value, pair.currency.value.clone(), row);
        let index = self.curves.get(&key).copied().unwrap_or_else(|| {
            let (interval, pairs, takes_totals) = (
                Field { value, place: line.place },
                Vec::new(),
                log.description().curves == Curves::SignedTotals,
            );
            // Without a column of types, a "curve" is one of steps unless the market takes totals.
            let names_points = line.kind == Some(OrderKind::Point)
                && (takes_totals || self.section.column(Role::Type).is_some());
            let shape = if names_points || pair.is_cumulated && takes_totals {
                ShapeDraft::Points { interval, pairs }
            } else {
                ShapeDraft::Steps { interval, pairs }
            };
            self.open(line, &pair, Field::default(), shape)
        });
        self.curves.insert(key, index);
        if let ShapeDraft::Steps { pairs, .. } | ShapeDraft::Points { pairs, .. } =
            &mut self.offers[index].shape
        {
            if pairs.iter().rev().take(256).any(|other| other.quantity.place == pair.figures.quantity.place) {
                log.invalid(
                    pair.figures.quantity.place,
                    msg!("table-merged-quantity"),
                    msg!("table-merged-quantity-hint"),
                );
            }
            pairs.push(pair.figures);
        }
    }

    fn add_to_block(&mut self, line: &Line<'a>, pair: Pair, log: &mut Log) {
        let (section, row) = (self.section, line.row);
        let PairDraft { price, quantity } = pair.figures;
        let text = |role| section.cell(row, role).map(|cell| Field::new(cell.text.clone(), cell.place));
        let is_name = |name: &Field<String>| {
            name.value.as_ref().is_some_and(|name| vocabulary::flag(&Words::of(name)).is_none())
        };
        let name = text(Role::Name).or(text(Role::Block).filter(is_name));
        if !line.is_block() && name.is_none() {
            log.doubt(line.place, msg!("table-range-as-block"), msg!("table-range-as-block-hint"));
        }
        let id = name.unwrap_or_else(|| {
            Field::new(
                format!("BLB_{}_{}_{}", row.sheet + 1, row.number + 1, pair.price_column + 1),
                Place::File,
            )
        });
        let key = id.value.clone().unwrap_or_default();
        let is_same = |index: &usize| {
            let offer = &self.offers[*index];
            let is_alike = offer.side.value == pair.side.value
                && offer.resolution.value == line.resolution
                && offer.currency.value == pair.currency.value;
            is_alike && offer.block().is_some_and(|block| block.price.value == price.value)
        };
        let index = self.blocks.get(&key).copied().filter(is_same).unwrap_or_else(|| {
            let block = BlockDraft {
                price,
                slices: Vec::new(),
                parent: text(Role::Parent).unwrap_or_default(),
                group: text(Role::Group).unwrap_or_default(),
                is_spread: line.kind == Some(OrderKind::Spread),
                acceptance_ratio: ratio(section, row, log),
            };
            self.open(line, &pair, id, ShapeDraft::Block(block))
        });
        self.blocks.insert(key, index);
        if let ShapeDraft::Block(block) = &mut self.offers[index].shape {
            block.slices.push(SliceDraft {
                period: Field { value: line.period.clone(), place: line.place },
                quantity,
            });
        }
    }
}

/// Reads a block's minimum acceptance ratio. `100`, `100%` and `1` all mean the whole block.
fn ratio<'a>(section: &Section<'a>, row: &Record<'a>, log: &mut Log) -> Field<Decimal> {
    let Some(cell) = section.cell(row, Role::Ratio) else { return Field::default() };
    let is_headed_percent = section.column(Role::Ratio).is_some_and(|own| own.heading().contains('%'));
    let scaled = |value: Decimal| {
        if value > Decimal::ONE || cell.text.contains('%') {
            value.saturating_mul(Decimal::new(1, 2)).normalize()
        } else {
            value
        }
    };
    let typed = log.number(cell, "ratio");
    let value = typed.map(scaled);
    if is_headed_percent
        && !Numbers::unit_of(cell).contains('%')
        && value == typed
        && let Some(share) = value.filter(|share| *share > Decimal::ZERO)
    {
        let percent = (share * Decimal::ONE_HUNDRED).normalize();
        log.doubt(
            cell.place,
            msg!("table-ratio-percent", text = &*cell.text, percent = percent),
            msg!("table-ratio-percent-hint"),
        );
    }
    if value.is_some_and(|ratio| !(Decimal::ZERO..=Decimal::ONE).contains(&ratio)) {
        log.unreadable(cell, "ratio", msg!("brm-not-a-ratio"));
    }
    Field { value, place: cell.place }
}
