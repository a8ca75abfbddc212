//! Decides which of a workbook's sheets are read, and what the others say for them.

use super::{dividers, statements};
use crate::sheet::{Sheet, Words, dates};
use crate::table::plan::{Content, Doubt, Fact, Purpose, Role, SheetPlan, Source, Statement, Table};
use crate::table::vocabulary;

/// Words in the name of a sheet on which an offer is worked out, or its workbook explained.
const WORKING: &str = "calcul* param* setari settings config* instruc* note* nota readme legend* input* sumar summary \
    citeste lookup list* grafic* chart* pivot contact* ajutor help info*";

/// Returns the reason to leave a sheet out unseen, if there is one. A hidden sheet is read only if the user
/// names it.
pub fn left_out(sheet: &Sheet, chosen: Option<&str>) -> Option<Purpose> {
    match chosen {
        Some(name) => (name.to_lowercase() != sheet.name.to_lowercase()).then_some(Purpose::Ignored),
        None => sheet.is_hidden.then_some(Purpose::Hidden),
    }
}

/// Sets aside the sheets that hold results or workings, and doubts those that may be another version.
pub fn classify(sheets: &mut [SheetPlan], content: Content) {
    let names: Vec<String> = sheets
        .iter()
        .filter(|sheet| !sheet.tables.is_empty())
        .map(|sheet| sheet.name.to_lowercase())
        .collect();
    let purposes: Vec<Option<Purpose>> = sheets.iter().map(|sheet| purpose(sheet, &names, content)).collect();
    let remains =
        |(sheet, purpose): (&SheetPlan, &Option<Purpose>)| !sheet.tables.is_empty() && purpose.is_none();
    let has_other = sheets.iter().zip(&purposes).any(remains);
    for (sheet, purpose) in sheets.iter_mut().zip(purposes).filter(|(sheet, _)| sheet.ignored.is_none()) {
        if purpose.is_some() && (has_other || sheet.tables.is_empty() || names.len() > 1) {
            let purpose =
                if has_other || sheet.tables.is_empty() { purpose } else { Some(Purpose::Unexplained) };
            *sheet = SheetPlan {
                name: std::mem::take(&mut sheet.name),
                ignored: purpose,
                facts: std::mem::take(&mut sheet.facts),
                ..SheetPlan::default()
            };
        }
    }
    if content == Content::Offers {
        doubt_names(sheets);
    }
}

/// Raises a doubt about a sheet whose name sets it apart from the others that are read, unless what it states
/// tells it apart.
fn doubt_names(sheets: &mut [SheetPlan]) {
    let states = |sheet: &SheetPlan, fits: fn(&Statement) -> bool| {
        let of_table = |table: &Table| table.facts.iter().any(|fact| fact.is_firm() && fits(&fact.says));
        sheet.tables.iter().all(|table| of_table(table) || table.column(Role::Day).is_some())
    };
    let read = Vec::from_iter(sheets.iter_mut().filter(|sheet| !sheet.tables.is_empty()));
    if read.len() < 2 {
        return;
    }
    for sheet in read {
        let names_day = dates::names_day(&sheet.name) || sheet.name.parse::<u8>().is_ok();
        if names_day && !states(sheet, |says| matches!(says, Statement::Day(_) | Statement::Interval(_))) {
            (sheet.ignored, sheet.tables, sheet.others) =
                (Some(Purpose::Unexplained), Vec::new(), Vec::new());
        } else if !statements::is_plain(&Words::of(&sheet.name))
            && !states(sheet, dividers::tells_tables_apart)
        {
            let is_sided = |table: &Table| {
                table.column(Role::Side).is_some() || table.columns.iter().any(|column| column.side.is_some())
            };
            if let Some(table) = sheet.tables.first_mut()
                && !is_sided(table)
            {
                table.facts.push(Fact::doubt(Doubt::OtherSheet, None));
            }
        }
    }
}

fn purpose(sheet: &SheetPlan, names: &[String], content: Content) -> Option<Purpose> {
    let words = Words::of(&sheet.name);
    let names_offer = words.has("ofert* offer* bid*") || vocabulary::side(&words).is_some();
    // A spreadsheet calls a copy "Offer (2)".
    let original = sheet.name.to_lowercase().rsplit_once('(').map(|(name, _)| name.trim().to_owned());
    let is_copy = original.is_some_and(|original| names.contains(&original));
    if content.is_named_by(&words) && !vocabulary::is_of_other_version(&words) {
        None
    } else if vocabulary::is_of_results(&words) {
        Some(Purpose::Results)
    } else if sheet.tables.is_empty() {
        let is_working = words.has(WORKING) || vocabulary::is_helper(&words) || words.has(vocabulary::PRICE);
        (!names_offer && is_working).then_some(Purpose::Calculation)
    } else if is_copy
        || vocabulary::is_of_other_version(&words)
        || vocabulary::is_of_other_market(&words)
        || words.has(WORKING) && !names_offer
    {
        Some(Purpose::Unexplained)
    } else {
        None
    }
}

/// Returns the facts that a sheet without tables can state for the others: its labels, but never a side.
pub fn shared_facts(facts: Vec<Fact>, name: &str) -> Vec<Fact> {
    let words = Words::of(name);
    let is_of_other_figures = vocabulary::is_of_results(&words)
        || vocabulary::is_helper(&words) && !words.has(WORKING)
        || words.has(vocabulary::PRICE);
    let is_general = |fact: &Fact| {
        !fact.says.is_of_one_table()
            && (fact.from == Source::Label || fact.from == Source::Title && fact.says.is_of_figures())
    };
    facts.into_iter().filter(|fact| !is_of_other_figures && is_general(fact)).take(64).collect()
}
