//! Decides which tables each title and label speaks of.

use super::FoundTable;
use super::loose::{Loose, Text};
use crate::table::plan::{Address, Area, Direction, Fact, OrderKind, Purpose, Source, Statement};

/// The most facts that a table takes from one source, since each of its rows is read under all of them.
const MOST_FACTS: usize = 64;

/// Tables that share rows, with what stands above and beside them.
#[derive(Default)]
struct Band {
    /// The tables' indices, from the left.
    tables: Vec<usize>,
    top: u32,
    bottom: u32,
    facts: Vec<Fact>,
    texts: Vec<Text>,
}

/// Cuts each table where a title, a total or a remark starts something new under the same header.
pub fn cut(found: Vec<FoundTable>, loose: &Loose) -> Vec<FoundTable> {
    found.into_iter().flat_map(|found| cut_one(found, loose)).collect()
}

fn cut_one(found: FoundTable, loose: &Loose) -> Vec<FoundTable> {
    let (runs, span) = (found.table.runs, found.table.span());
    let last = found.rows.last().map_or(0, |row| row.number);
    let number_within = |cell: Address| {
        let (number, at) = runs.position(cell);
        ((found.first_row..last).contains(&number) && at <= *span.end() && at + 1 >= *span.start())
            .then_some(number)
    };
    let numbers = |fits: fn(&Fact) -> bool| {
        Vec::from_iter(
            loose
                .facts
                .iter()
                .filter(|fact| fact.is_firm() && fits(fact))
                .filter_map(|fact| number_within(fact.cell?)),
        )
    };
    let stated = numbers(|fact| !matches!(fact.says, Statement::Kind(OrderKind::Step)));
    let is_divided_by_side = !numbers(|fact| matches!(fact.says, Statement::Side(_))).is_empty();
    let unknown = Vec::from_iter(
        loose.texts.iter().filter(|text| text.is_unknown).filter_map(|text| number_within(text.cell)),
    );
    let marked = Vec::from_iter(
        loose
            .texts
            .iter()
            .filter(|text| text.table_purpose.is_some())
            .filter_map(|text| number_within(text.cell)),
    );
    let parts = found.rows.chunk_by(|one, next| {
        let lies_between = |numbers: &[u32]| {
            numbers.iter().any(|number| (one.number..next.number).contains(number) && *number != one.number)
        };
        one.number + 1 == next.number
            || !(lies_between(&stated)
                || lies_between(&marked)
                || lies_between(&unknown) && (is_divided_by_side || next.starts_again)
                || next.starts_again && next.follows_total)
    });
    let parts: Vec<Vec<_>> = parts.map(<[_]>::to_vec).collect();
    if parts.len() < 2 {
        return vec![found];
    }
    let header = FoundTable { rows: Vec::new(), ..found };
    parts.into_iter().map(|rows| FoundTable { rows, ..header.clone() }).collect()
}

/// Gives each table the facts that apply to it. Returns for each table the purpose that its title gives it,
/// if the title says that it is not an offer to send.
pub fn assign(found: &mut [FoundTable], loose: &Loose, of_sheet: &[Fact]) -> Vec<Option<Purpose>> {
    let areas: Vec<Area> = found.iter().map(FoundTable::area).collect();
    let (bands, footer) = bands(found, &areas, loose);
    let mut purposes = vec![None; found.len()];
    let mut earlier: Vec<Fact> = Vec::new();
    for (number, band) in bands.iter().enumerate() {
        // An unknown text may name anything, so the side of the table above is not carried past it.
        if number > 0 && band.texts.iter().any(|text| text.is_unknown && text.cell.row < band.top) {
            earlier.retain(|fact| !matches!(fact.says, Statement::Side(_)) || fact.from == Source::Label);
        }
        let table_under = |cell: Address| {
            band.tables.iter().rposition(|&table| areas[table].first.column <= cell.column).unwrap_or(0)
        };
        let mut shared: Vec<Fact> = Vec::new();
        for (position, &index) in band.tables.iter().enumerate() {
            let speaks_of_it = |fact: &&Fact| {
                fact.cell.is_none_or(|cell| table_under(cell) == position)
                    || is_shared(fact, band, table_under)
            };
            let mut facts: Vec<Fact> =
                band.facts.iter().filter(speaks_of_it).take(MOST_FACTS).cloned().collect();
            let is_open = |fact: &&Fact| {
                !band.facts.iter().any(|own| own.is_firm() && own.says.is_on_topic_of(&fact.says))
            };
            let inherited: Vec<Fact> = earlier.iter().filter(is_open).cloned().collect();
            facts.extend(inherited);
            if position == 0 {
                shared = facts
                    .iter()
                    .filter(|fact| {
                        fact.cell.is_some()
                            && (band.tables.len() == 1
                                || !band.facts.contains(fact)
                                || is_shared(fact, band, table_under))
                    })
                    .cloned()
                    .collect();
            }
            facts.extend(footer.iter().chain(of_sheet).take(MOST_FACTS).cloned());
            let title = band
                .texts
                .iter()
                .rfind(|text| text.cell.row < band.top && table_under(text.cell) == position);
            purposes[index] = title.and_then(|title| title.table_purpose);
            found[index].table.facts.extend(facts);
        }
        shared.retain(|fact| {
            !matches!(fact.says, Statement::Kind(_) | Statement::Interval(_)) || fact.from == Source::Label
        });
        earlier = shared;
    }
    for (found, area) in found.iter_mut().zip(&areas) {
        doubt_by_other_units(&mut found.table.facts, loose, *area, &areas);
    }
    purposes
}

/// Returns the bands from the top, and the facts that stand under the last of them.
fn bands(found: &[FoundTable], areas: &[Area], loose: &Loose) -> (Vec<Band>, Vec<Fact>) {
    let mut order: Vec<usize> = (0..found.len()).collect();
    order.sort_by_key(|&index| areas[index].first);
    let mut bands: Vec<Band> = Vec::new();
    for index in order {
        let Area { first, last } = areas[index];
        match bands.last_mut().filter(|band| {
            first.row <= band.bottom
                && band.tables.iter().all(|&other| {
                    !areas[other].shares_columns_with(areas[index])
                        || areas[other].shares_rows_with(areas[index])
                })
        }) {
            Some(band) => {
                band.tables.push(index);
                band.bottom = band.bottom.max(last.row);
            }
            None => {
                bands.push(Band { tables: vec![index], top: first.row, bottom: last.row, ..Band::default() })
            }
        }
    }
    let mut footer = Vec::new();
    // A title under a short table that has a longer one beside it belongs to the next band.
    let is_passed = |band: &Band, cell: Address| {
        let mut above = band
            .tables
            .iter()
            .map(|&table| areas[table])
            .filter(|area| area.columns().contains(&cell.column))
            .peekable();
        above.peek().is_some() && above.all(|area| area.last.row < cell.row)
    };
    let band_of = |bands: &[Band], cell: Address| {
        let first = bands.iter().position(|band| cell.row <= band.bottom)?;
        Some(first + usize::from(first + 1 < bands.len() && is_passed(&bands[first], cell)))
    };
    for fact in &loose.facts {
        let cell = fact.cell.unwrap_or_default();
        let is_side = matches!(fact.says, Statement::Side(_));
        match band_of(&bands, cell) {
            Some(number) => {
                let band = &mut bands[number];
                let is_across = band.tables.iter().any(|&table| found[table].table.runs == Direction::Across);
                // Beside a row, a bare word is that row's remark.
                let is_beside = cell.row > band.top
                    && band.tables.iter().all(|&table| areas[table].first.row < cell.row)
                    && !is_across;
                let is_remark = is_beside
                    && fact.from < Source::Label
                    && (is_side || matches!(fact.says, Statement::Day(_) | Statement::Kind(_)));
                if !is_remark || is_side {
                    band.facts.push(Fact {
                        from: if is_remark { Source::Loose } else { fact.from },
                        ..fact.clone()
                    });
                }
            }
            None if fact.from == Source::Label || fact.says.is_of_figures() || fact.says.is_of_times() => {
                footer.push(fact.clone())
            }
            None => {}
        }
    }
    for text in &loose.texts {
        if let Some(number) = band_of(&bands, text.cell) {
            bands[number].texts.push(*text);
        }
    }
    for band in &mut bands {
        band.tables.sort_by_key(|&index| areas[index].first.column);
        band.facts.truncate(MOST_FACTS * band.tables.len());
    }
    (bands, footer)
}

/// Whether a fact over one of several tables speaks of them all.
fn is_shared(fact: &Fact, band: &Band, table_under: impl Fn(Address) -> usize) -> bool {
    let Some(cell) = fact.cell else { return true };
    let is_elsewhere = |other: Address| table_under(other) != table_under(cell);
    let rivals = band.facts.iter().filter(|other| {
        other.is_firm()
            && other.from.rank() >= fact.from.rank().min(Source::Title)
            && other.says.is_on_topic_of(&fact.says)
    });
    let has_rival = rivals.filter_map(|other| other.cell).any(is_elsewhere);
    let is_of_one_table = fact.says.is_of_one_table() && fact.from < Source::Label;
    let has_neighbour = || {
        band.texts.iter().any(|text| text.is_unknown && text.cell.row == cell.row && is_elsewhere(text.cell))
    };
    !has_rival && !(is_of_one_table && (table_under(cell) > 0 || has_neighbour()))
}

/// Adds the units that are stated above or below a table as loose facts, on topics where it has none. Such a
/// unit may be meant for this table too, unless it is another table's title.
fn doubt_by_other_units(facts: &mut Vec<Fact>, loose: &Loose, own: Area, areas: &[Area]) {
    let is_open = |fact: &&Fact| {
        fact.says.is_of_figures() && !facts.iter().any(|own| own.says.is_on_topic_of(&fact.says))
    };
    let is_under = |fact: &&Fact| {
        areas.len() > 1 && fact.cell.is_some_and(|cell| cell.row > own.last.row || cell.row < own.first.row)
    };
    let doubts: Vec<Fact> = loose.facts.iter().filter(is_open).filter(is_under).take(8).cloned().collect();
    facts.extend(doubts.into_iter().map(|fact| Fact { from: Source::Loose, ..fact }));
}
