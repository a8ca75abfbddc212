//! Finds each file's portfolio, and groups the files that are held against each other.

use std::borrow::Cow;

use licita_findings::{Finding, Rule, msg};
use licita_formats::opcom::Layout;
use licita_formats::sheet::{Sheet, workbook};
use licita_formats::table::Guidance;
use licita_formats::table::plan::{Purpose, SheetPlan};
use licita_formats::{Reading, read_offers};
use licita_market::description::{Description, Sender};
use licita_market::draft::Code;
use licita_market::participant::Participant;
use licita_market::portfolio::{self, Portfolio};
use licita_market::{Context, Place, eic};
use licita_protocol::check::{CheckRequest, Extras, File};
use licita_validate::{Guarantees, Holdings};

/// Files that are held against each other, with the settings that they are judged by.
pub struct Group<'a> {
    key: Key,
    pub context: Cow<'a, Context>,
    portfolio: Option<&'a Portfolio>,
}

#[derive(PartialEq, Eq)]
enum Key {
    /// There are no portfolios, so the request's own participant serves all files.
    All,
    Portfolio(usize),
    /// Files of no known portfolio go by their sender, and one without a sender stands alone.
    Sender(String),
    Alone(usize),
}

impl<'a> Group<'a> {
    /// Returns the position of a file's group, which is added if it is the first of it.
    pub fn find(
        groups: &mut Vec<Self>,
        (reading, found): (&Reading, Option<usize>),
        request: &'a CheckRequest,
        extras: &'a Extras,
    ) -> usize {
        let key = match (found, sender(reading)) {
            _ if extras.portfolios.is_empty() => Key::All,
            (Some(index), _) => Key::Portfolio(index),
            (None, Some(sender)) => Key::Sender(sender.text.clone()),
            (None, None) => Key::Alone(groups.len()),
        };
        groups.iter().position(|group| group.key == key).unwrap_or_else(|| {
            let portfolio = found.and_then(|index| extras.portfolios.get(index));
            groups.push(Self { key, context: context_of(request, extras, portfolio), portfolio });
            groups.len() - 1
        })
    }

    pub fn holdings(&self, extras: &'a Extras) -> Holdings<'a> {
        let is_own = |portfolio: Option<usize>| self.key == portfolio.map_or(Key::All, Key::Portfolio);
        let traded = extras.traded.iter().filter(|traded| is_own(traded.portfolio)).collect();
        Holdings { storage: self.portfolio.and_then(|own| own.storage.as_ref()), traded }
    }

    pub fn guarantees(&'a self, extras: &'a Extras) -> Guarantees<'a> {
        Guarantees {
            context: &self.context,
            is_dealer: extras.is_dealer || self.portfolio.is_some_and(|own| own.is_dealer),
            letters: self.portfolio.map_or(&extras.letters, |own| &own.letters),
        }
    }
}

/// The request's context with a portfolio's own settings in it.
pub fn context_of<'a>(
    request: &'a CheckRequest,
    extras: &Extras,
    portfolio: Option<&Portfolio>,
) -> Cow<'a, Context> {
    let Some(own) = portfolio else { return Cow::Borrowed(&request.context) };
    let mut context = request.context.clone();
    context.participant = Some(own.participant.clone()).filter(|own| *own != Participant::default());
    if extras.portfolios.len() > 1 {
        context.forecasts.clear();
    }
    context.forecasts.extend(own.forecasts.iter().cloned());
    Cow::Owned(context)
}

fn sender(reading: &Reading) -> Option<&Code> {
    reading.draft.as_ref()?.sender.value.as_ref()
}

/// Finds a file's portfolio. The sender decides; a file without one goes by the name of its sheet or its own. A
/// table that names its portfolio gets that portfolio's code as its sender.
pub fn assign(file: &File, reading: &mut Reading, portfolios: &[Portfolio]) -> Option<usize> {
    let market = reading.draft.as_ref().map(|draft| draft.market).unwrap_or_default();
    let found = match sender(reading).map(|code| &code.text).or(file.given.sender.as_ref()) {
        Some(sender) => portfolio::of_sender(portfolios, market, sender),
        None => planned_sheets(reading)
            .filter(|(_, own)| is_read(own))
            .find_map(|(sheet, _)| of_sheet(sheet, portfolios))
            .or_else(|| portfolio::of_label(portfolios, file.base_name())),
    };
    if let Some((own, draft)) = found.map(|index| &portfolios[index]).zip(reading.draft.as_mut())
        && reading.table.is_some()
        && draft.sender.value.is_some()
    {
        let code = own.code_at(market).map(eic::in_capitals);
        let is_participant = Description::of(market).sender == Sender::Participant;
        draft.sender.value =
            code.map(|text| Code { is_eic: is_participant && eic::verify(&text).is_ok(), text });
    }
    let unnamed = || portfolios.iter().position(|own| own.label().is_none());
    found.or((portfolios.len() == 1).then_some(0)).or_else(unnamed)
}

/// A table is sent under its participant's code, so a slip in that code is an error of the table.
pub fn mistyped_code(reading: &Reading, participant: &Participant) -> Option<Finding> {
    let market = reading.draft.as_ref().filter(|_| reading.table.is_some())?.market;
    let code =
        participant.code.as_deref().filter(|_| Description::of(market).sender == Sender::Participant)?;
    let code = eic::in_capitals(code.trim());
    eic::is_mistyped(&code).then(|| {
        Finding::error(Rule::InvalidEic, Place::File, msg!("eic-in-settings", code = &code), msg!("eic-hint"))
    })
}

/// The sheets of a table, each with its plan.
fn planned_sheets(reading: &Reading) -> impl Iterator<Item = (&Sheet, &SheetPlan)> {
    let planned = reading.table.iter().filter_map(|table| Some(table.plan.as_ref()?.over(&table.book)));
    planned.flatten().map(|(_, sheet, own)| (sheet, own))
}

/// Whether offers were read from a sheet.
fn is_read(own: &SheetPlan) -> bool {
    own.ignored.is_none() && !own.tables.is_empty()
}

/// Finds the portfolio that a sheet names, by its own name or in a cell near its top.
fn of_sheet(sheet: &Sheet, portfolios: &[Portfolio]) -> Option<usize> {
    let cells = sheet.rows.iter().take(10).flat_map(|row| row.cells.iter().take(10));
    let mut named = cells.filter(|cell| !cell.is_number()).filter_map(|cell| {
        let value = cell.text.rsplit(':').next()?;
        portfolios.iter().position(|own| own.is_called(value))
    });
    let in_cells = named.next().filter(|&first| named.all(|other| other == first));
    in_cells.or_else(|| portfolio::of_label(portfolios, &sheet.name))
}

/// Returns the error of a file that belongs to none of the portfolios, if its sender can be none of them.
pub fn unknown_sender(reading: &Reading, portfolios: &[Portfolio]) -> Option<Finding> {
    let (draft, code) = reading.draft.as_ref().zip(sender(reading))?;
    let is_unknown = Description::of(draft.market).sender == Sender::Participant
        && code.fault().is_none()
        && portfolios.iter().all(|own| own.code_at(draft.market).is_some() || own.brm_code.is_some());
    let (message, hint) = (msg!("portfolio-unknown", sender = &code.text), msg!("portfolio-unknown-hint"));
    is_unknown.then(|| Finding::error(Rule::ParticipantMismatch, draft.sender.place, message, hint))
}

/// Applies [`split_by_sheet`] to each of the files.
pub fn split_all(files: &mut Vec<File>, portfolios: &[Portfolio]) {
    *files = files.drain(..).flat_map(|file| split_by_sheet(file, portfolios)).collect();
}

/// Splits a workbook whose sheets are of several portfolios into a file for each sheet that may hold offers. Any
/// other file stays as it is.
pub fn split_by_sheet(file: File, portfolios: &[Portfolio]) -> Vec<File> {
    if portfolios.len() < 2 || file.given.sheet.is_some() || !workbook::is_one(&file.bytes) {
        return vec![file];
    }
    let reading = read_offers(&file.name, &file.bytes, &file.given, Layout::built_in(), &Guidance::default());
    let may_hold_offers = |own: &SheetPlan| {
        let mut purposes = own.others.iter().map(|other| other.role).chain(own.ignored);
        own.ignored != Some(Purpose::Hidden)
            && (is_read(own) || purposes.any(|purpose| purpose == Purpose::Unexplained))
    };
    let planned = planned_sheets(&reading).filter(|(_, own)| may_hold_offers(own));
    let sheets = Vec::from_iter(planned.map(|(sheet, _)| sheet));
    let mut owners = sheets.iter().filter_map(|sheet| of_sheet(sheet, portfolios));
    if owners.next().is_none_or(|first| owners.all(|other| other == first)) {
        return vec![file];
    }
    let of_one = |sheet: &Sheet| {
        let mut own = File { name: format!("{} [{}]", file.name, sheet.name), ..file.clone() };
        own.given.sheet = Some(sheet.name.clone());
        own
    };
    sheets.into_iter().map(of_one).collect()
}
