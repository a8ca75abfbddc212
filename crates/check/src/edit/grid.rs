//! A file as rows of cells to type in.

use std::collections::BTreeMap;

use licita_findings::{Argument, Message, msg};
use licita_formats::sheet::{Book, Sheet};
use licita_market::Place;
use licita_market::draft::{Field, PeriodDraft};
use licita_protocol::check::Extras;
use licita_protocol::edit::{Grid, GridRequest, GridRow};
use licita_validate::{Item, Upload};

use super::with_file;
use crate::Assessed;

/// A stray cell far to the right must not widen a sheet to thousands of columns.
const MOST_COLUMNS: u32 = 420;
/// The most cells shown of a workbook, empty ones included. Rows past this limit are left out.
const MOST_CELLS: usize = 2_000_000;

struct GridPlaces {
    name: String,
    columns: Vec<Argument>,
    rows: Vec<RowPlaces>,
}

struct RowPlaces {
    label: String,
    places: Vec<Option<Place>>,
}

pub fn grids(request: &GridRequest) -> Result<Vec<Grid>, Message> {
    grids_with(request, &Extras::default()).map(|(grids, _)| grids)
}

/// Like [`grids`], but takes [`Extras`], and also returns why the file cannot be edited, if it cannot.
pub fn grids_with(request: &GridRequest, extras: &Extras) -> Result<(Vec<Grid>, Option<Message>), Message> {
    with_file(&request.check, extras, request.file, |file| {
        let mut findings: BTreeMap<Place, Vec<usize>> = BTreeMap::new();
        for (index, finding) in file.findings.iter().enumerate() {
            findings.entry(finding.place).or_default().push(index);
        }
        // A JSON string's place includes its quotation marks, but those in a cell are part of its text.
        let is_quoting = |letter: char| letter == '"' && file.reading.table.is_none();
        let text = |place: &Option<Place>| {
            Some(file.reading.value_at((*place)?)?.trim_matches(is_quoting).to_owned())
        };
        let at = |(column, place): (usize, &Option<Place>)| {
            place
                .and_then(|place| findings.get(&place))
                .into_iter()
                .flatten()
                .map(move |&finding| (column, finding))
        };
        let fill = |RowPlaces { label, places }| GridRow {
            label,
            cells: places.iter().map(text).collect(),
            findings: places.iter().enumerate().flat_map(at).collect(),
        };
        let grid = |GridPlaces { name, columns, rows }| Grid {
            name,
            columns,
            rows: rows.into_iter().map(fill).collect(),
        };
        Ok((grid_places(file).into_iter().map(grid).collect(), file.reading.check_editable().err()))
    })
}

pub fn place(file: &Assessed, grid: usize, row: usize, column: usize) -> Option<Place> {
    *grid_places(file).get(grid)?.rows.get(row)?.places.get(column)?
}

/// The sheets that have a grid.
pub fn filled(book: &Book) -> impl Iterator<Item = &Sheet> {
    book.sheets.iter().filter(|sheet| !sheet.rows.is_empty())
}

fn grid_places(file: &Assessed) -> Vec<GridPlaces> {
    match (&file.reading.table, file.upload) {
        (Some(table), _) => {
            let mut room = MOST_CELLS;
            filled(&table.book).map(|sheet| of_sheet(sheet, &mut room)).collect()
        }
        (None, Some(upload)) => vec![of_offers(file, upload)],
        (None, None) => Vec::new(),
    }
}

fn of_sheet(sheet: &Sheet, room: &mut usize) -> GridPlaces {
    let last = sheet.rows.iter().filter_map(|row| row.cells.last()).map(|cell| cell.column).max();
    let columns = 0..=last.unwrap_or(0).min(MOST_COLUMNS);
    let width = columns.clone().count();
    let count = sheet.rows.len().min(*room / width);
    *room -= count * width;
    let rows = sheet.rows[..count].iter().map(|row| RowPlaces {
        label: (u64::from(row.number) + 1).to_string(),
        places: columns
            .clone()
            .map(|column| (!sheet.covers(row.number, column)).then(|| row.place(column)))
            .collect(),
    });
    GridPlaces {
        name: sheet.name.clone(),
        rows: rows.collect(),
        columns: columns.map(|column| Place::column_name(column).into()).collect(),
    }
}

fn of_offers(file: &Assessed, upload: &Upload) -> GridPlaces {
    // A field that is absent has the place of the element or object that lacks it.
    fn own<T>(file: &Assessed, field: &Field<T>) -> Option<Place> {
        file.reading.value_at(field.place).filter(|text| !text.starts_with(['<', '{'])).map(|_| field.place)
    }
    let clock = |time| upload.day.zip(time).map(|(day, time)| day.clock(time).cet).unwrap_or_default();
    let rows_of = |item: &Item| -> Vec<RowPlaces> {
        let Some(block) = item.draft.block() else {
            let interval = item.draft.curve().and_then(|(interval, _)| own(file, &interval));
            let figures = item
                .draft
                .pairs()
                .iter()
                .flat_map(|pair| [own(file, &pair.price), own(file, &pair.quantity)]);
            return vec![RowPlaces {
                label: clock(item.time),
                places: [interval].into_iter().chain(figures).take(MOST_COLUMNS as usize + 1).collect(),
            }];
        };
        let row = |(index, (period, quantity)): (usize, (&Field<PeriodDraft>, _))| RowPlaces {
            label: format!(
                "{} {}",
                item.id(),
                clock(item.stretches.get(index).and_then(|stretch| stretch.time))
            ),
            places: vec![
                own(file, period),
                own(file, &block.price).filter(|_| index == 0),
                own(file, quantity),
            ],
        };
        block.slices.iter().map(|slice| (&slice.period, &slice.quantity)).enumerate().map(row).collect()
    };
    let rows: Vec<RowPlaces> = upload.items.iter().flat_map(rows_of).collect();
    let pairs = rows.iter().map(|row| row.places.len() / 2).max().unwrap_or(0);
    let headings =
        (1..=pairs).flat_map(|pair| [msg!("grid-price", pair = pair), msg!("grid-quantity", pair = pair)]);
    GridPlaces {
        name: String::new(),
        columns: [msg!("grid-interval")].into_iter().chain(headings).map(Into::into).collect(),
        rows,
    }
}
