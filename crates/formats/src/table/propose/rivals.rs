//! Decides between the columns that could each hold an offer's prices, or its quantities.
//!
//! A heading is sure if it has only the usual words, or says that it is offered. Any other is set aside only
//! where that leaves no doubt.

use std::collections::{BTreeMap, BTreeSet};

use licita_market::Side;

use super::balance::is_balanced;
use crate::sheet::{Words, dates};
use crate::table::plan::{Column, Doubt, Fact, Index, Reference, Role, Table};
use crate::table::vocabulary::{self, figures};

/// A column whose heading names a price or a quantity.
#[derive(Clone)]
struct FigureColumn {
    at: Index,
    figure: Role,
    /// Whether it would be read. It is false if its heading already makes it a helper.
    is_read: bool,
    words: Words,
    /// The words that say which prices or quantities these are.
    qualifier: BTreeSet<String>,
    is_sure: bool,
}

impl FigureColumn {
    fn of(column: &Column) -> Option<Self> {
        let words = column.words();
        let figure = match column.role {
            Role::Helper => figures::named_by_helper(column.headings.values().last()?, &words)?,
            role if role.is_figure() && !column.is_in_grid() => role,
            _ => return None,
        };
        let (is_read, qualifier) = (column.role.is_figure(), figures::qualifier(&words));
        let is_claimed = figures::is_offered(&words) || column.side.is_some();
        let is_sure = is_read && (qualifier.is_empty() || is_claimed && !figures::is_of_other_deal(&words));
        Some(Self { at: column.at, figure, is_read, words, qualifier, is_sure })
    }

    /// Whether a price and a quantity are named alike, and so may be one more step.
    fn has_partner(&self, all: &[Self]) -> bool {
        all.iter()
            .any(|other| other.figure != self.figure && !other.is_sure && other.qualifier == self.qualifier)
    }

    /// Whether the heading names the market that the offer is for, or calls the price a maximum or a minimum.
    fn is_likely(&self, all: &[Self]) -> bool {
        let is_for_market = |own: &Self| own.figure == Role::Quantity && own.words.has("pzu dam");
        self.is_read
            && (is_for_market(self)
                || all.iter().any(|other| is_for_market(other) && other.qualifier == self.qualifier)
                || self.figure == Role::Price && self.words.is_only("max maxim* minim*", vocabulary::PRICE))
    }
}

/// Turns the columns that are not the offer's into helpers, and marks those that may be as unexplained.
pub fn settle(table: &mut Table) {
    set_aside_quantiles(table);
    let all: Vec<FigureColumn> = table.columns.iter().filter_map(FigureColumn::of).collect();
    let mut roles: BTreeMap<Index, Role> = BTreeMap::new();
    for figure in [Role::Price, Role::Quantity] {
        let own: Vec<&FigureColumn> = all.iter().filter(|rival| rival.figure == figure).collect();
        if own.iter().any(|rival| rival.is_sure) {
            let unsure = own.iter().filter(|rival| !rival.is_sure);
            roles.extend(unsure.filter_map(|rival| Some((rival.at, beside_sure(rival, &all)?))));
        } else {
            roles.extend(among_unsure(&own, &all));
        }
    }
    // Columns that pair up are steps, even if only one of each pair has a name of its own.
    let is_kept = |column: &Column| roles.get(&column.at) != Some(&Role::Helper);
    if is_balanced(table, |_| true) && !is_balanced(table, is_kept) {
        roles.retain(|_, role| *role != Role::Helper);
    }
    for column in &mut table.columns {
        column.role = roles.get(&column.at).copied().unwrap_or(column.role);
    }
}

/// Returns the new role of a column whose rival is sure, or `None` if it keeps its role.
fn beside_sure(rival: &FigureColumn, all: &[FigureColumn]) -> Option<Role> {
    let is_for_market = rival.figure == Role::Quantity && rival.is_likely(all);
    match (rival.has_partner(all), figures::is_of_other_deal(&rival.words)) {
        _ if figures::is_revised(&rival.words) => Some(Role::Unexplained),
        (_, true) => Some(Role::Helper),
        (true, _) if rival.words.has("pzu dam spot") => Some(Role::Helper),
        (true, _) if rival.is_read && !vocabulary::is_second_choice(&rival.words) => None,
        (true, _) => Some(Role::Unexplained),
        (false, _)
            if is_for_market
                && !all
                    .iter()
                    .any(|other| other.figure == rival.figure && figures::is_offered(&other.words)) =>
        {
            Some(Role::Unexplained)
        }
        (false, _) => Some(Role::Helper),
    }
}

/// Returns the new roles where no column is sure. The likely ones win. If there are none, all stay that are
/// not plainly about something else.
fn among_unsure(own: &[&FigureColumn], all: &[FigureColumn]) -> Vec<(Index, Role)> {
    let has_likely = own.iter().any(|rival| rival.is_likely(all));
    let is_possible = |rival: &FigureColumn| rival.is_read && !figures::is_of_other_deal(&rival.words);
    let has_possible = own.iter().any(|rival| is_possible(rival));
    let role = |rival: &FigureColumn| {
        let claims_to_be = figures::is_offered(&rival.words) || vocabulary::side(&rival.words).is_some();
        let may_be_step = rival.has_partner(all) && !figures::is_of_other_deal(&rival.words);
        let is_doubtful_helper =
            !rival.is_read && (claims_to_be || may_be_step || figures::is_revised(&rival.words));
        let is_doubtful_price =
            has_likely && may_be_step && rival.figure == Role::Price && !rival.words.has("ida");
        if rival.is_likely(all) {
            None
        } else if is_doubtful_helper || is_doubtful_price {
            Some(Role::Unexplained)
        } else if has_likely || has_possible && !is_possible(rival) {
            Some(Role::Helper)
        } else {
            None
        }
    };
    own.iter().filter_map(|rival| Some((rival.at, role(rival)?))).collect()
}

/// Sets aside P10, P50 and P90 as a forecast's quantiles, unless quantities have the same numbers.
fn set_aside_quantiles(table: &mut Table) {
    let number = |column: &Column| column.words().numbers().next();
    let steps: Vec<i64> = table.all(Role::Quantity).filter_map(number).collect();
    for column in table.all_mut(Role::Price) {
        let is_quantile =
            number(column).is_some_and(|own| own >= 10 && own % 5 == 0 && !steps.contains(&own));
        if is_quantile && column.words().starts_with("p") {
            column.role = Role::Helper;
        }
    }
}

/// Notes where pairs of one side are read as steps of one offer, though their headings tell them apart.
pub fn doubt_steps(table: &mut Table) {
    let mut first: BTreeMap<Option<Side>, BTreeSet<String>> = BTreeMap::new();
    let mut doubts = Vec::new();
    for column in table.all(Role::Quantity).filter(|column| column.interval.is_none()) {
        let price = match column.price {
            Some(Reference::Column(at)) => table.column_at(at),
            Some(Reference::Cell(_)) => None,
            None => continue,
        };
        let headings = || [Some(column), price].into_iter().flatten().flat_map(|own| &own.headings);
        // Columns under whole dates become tables of their own.
        let named = headings().filter(|(_, text)| dates::find(text).is_empty());
        let named = named.map(|(cell, text)| (*cell, text, figures::qualifier(&Words::of(text))));
        let named = Vec::from_iter(named.filter(|(.., qualifier)| !qualifier.is_empty()));
        let own: BTreeSet<String> = named.iter().flat_map(|(.., qualifier)| qualifier.clone()).collect();
        if *first.entry(column.side).or_insert_with(|| own.clone()) != own {
            let is_day = named.iter().any(|(_, text, _)| dates::names_day(text));
            let cell = named.first().map(|(cell, ..)| *cell).or(headings().next().map(|(cell, _)| *cell));
            doubts.push(Fact::doubt(if is_day { Doubt::OtherDay } else { Doubt::OtherStep }, cell));
        }
    }
    table.facts.extend(doubts.into_iter().take(1));
}
