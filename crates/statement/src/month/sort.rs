//! Tells what each file is, and gathers the files of each portfolio's day.

use std::collections::{BTreeMap, BTreeSet};

use licita_check::Readings;
use licita_findings::{Message, Severity, msg};
use licita_formats::notes::{self, ExchangeNote};
use licita_formats::sheet::{self, dates, workbook};
use licita_formats::sniff::Kind;
use licita_formats::{executed, is_table, text};
use licita_market::portfolio::{self, Portfolio};
use licita_market::{DeliveryDay, Market};
use licita_protocol::check::{CheckRequest, Extras, File};
use licita_protocol::month::{MonthRequest, Role};
use licita_protocol::settle::FileRole;
use licita_validate::intended_day;

use super::owner::{LeftOut, Owner};
use super::runner::{Runner, Stage};

/// The rows at the top of a confirmation in which its day is looked for.
const HEAD: usize = 20;

/// The files of one owner and day.
#[derive(Clone, Default)]
pub struct DayFiles<'a> {
    pub offers: Vec<OfferFile<'a>>,
    pub executed: Vec<&'a File>,
    /// The exchange's notes, each with its file's name.
    pub notes: Vec<(&'a str, ExchangeNote)>,
    /// Why one of the files cannot be used.
    pub fault: Option<Message>,
}

#[derive(Clone, Copy)]
pub struct OfferFile<'a> {
    pub file: &'a File,
    pub market: Market,
    pub has_sender: bool,
}

#[derive(Default)]
pub struct FilesByDay<'a> {
    pub days: BTreeMap<(DeliveryDay, Owner), DayFiles<'a>>,
    /// The files whose day or owner cannot be told.
    pub strays: Vec<LeftOut>,
}

/// What a first reading tells of an offer file. Its offers are read again with their day, so that only a few days are
/// in memory at once.
struct OfferHeader {
    day: Option<DeliveryDay>,
    owner: Option<Owner>,
    market: Market,
    has_sender: bool,
    fault: Option<Message>,
}

pub fn role_of(bytes: &[u8]) -> Role {
    if is_table(bytes) && sheet::read(bytes).is_ok_and(|(book, _)| notes::is_opcom_note(&book)) {
        return Role::Note;
    }
    let kind = || text::decode(bytes).map_or(Kind::Plain, |text| Kind::of(&text.content));
    match crate::role_of(bytes) {
        FileRole::Prices => Role::Prices,
        FileRole::Rates => Role::Rates,
        FileRole::Trading => Role::Trading,
        FileRole::Executed if executed::says_it_is_one(bytes) => Role::Executed,
        FileRole::Executed => Role::Quantities,
        FileRole::Offer if workbook::is_one(bytes) => Role::Offer,
        FileRole::Offer => match kind() {
            Kind::BrmTrades => Role::Note,
            kind if kind.may_be_offer() => Role::Offer,
            _ => Role::Other,
        },
    }
}

impl<'a> FilesByDay<'a> {
    pub fn offers(
        files: &'a [File],
        request: &MonthRequest,
        extras: &Extras,
        runner: &impl Runner,
    ) -> Result<Self, Message> {
        let headers = runner.map(Stage::Reading, files, |file| header(file, &request.check, extras));
        let headers: Vec<OfferHeader> = headers.into_iter().collect::<Result<_, _>>()?;
        let owners = BTreeSet::from_iter(headers.iter().filter_map(|header| header.owner.clone()));
        let mut sorted = Self::default();
        for (file, OfferHeader { day, owner, market, has_sender, fault }) in files.iter().zip(headers) {
            let is_of_unknown_owner = owner.is_none() && owners.len() > 1 && fault.is_some();
            let owner = owner.or_else(|| only(owners.iter().cloned())).unwrap_or_default();
            let fault = fault.map(|cause| cause.in_file(&file.name));
            match day.filter(|_| !is_of_unknown_owner) {
                Some(day) => {
                    let given = sorted.days.entry((day, owner)).or_default();
                    given.offers.push(OfferFile { file, market, has_sender });
                    given.fault = given.fault.take().or(fault);
                }
                None => sorted.strays.extend(fault.map(|reason| LeftOut::stray(day, reason))),
            }
        }
        Ok(sorted)
    }

    pub fn is_of_one_day(&self) -> bool {
        let read = self.days.iter().filter(|(_, given)| given.fault.is_none());
        BTreeSet::from_iter(read.map(|((day, owner), _)| (day, owner.portfolio))).len() < 2
    }

    /// Adds the request's notes and confirmations.
    pub fn with_documents(
        mut self,
        request: &'a MonthRequest,
        extras: &Extras,
        runner: &impl Runner,
    ) -> Self {
        let owners = BTreeSet::from_iter(self.days.keys().map(|(_, owner)| owner.clone()));
        let read = runner.map(Stage::Reading, &request.notes, |file| notes::read(&file.bytes, &file.given));
        for (file, notes) in request.notes.iter().zip(read) {
            let stray = |day, cause: Message| LeftOut::stray(day, cause.in_file(&file.name));
            for note in
                notes.map_err(|cause| self.strays.push(stray(day_in_name(file), cause))).unwrap_or_default()
            {
                let known = owner_among(&owners, &extras.portfolios, note.holder.as_deref(), file);
                // Beside offers, a note of nobody known would count their trades a second time.
                match known.or_else(|| {
                    owners.is_empty().then(|| Owner { portfolio: None, name: note.holder.clone() })
                }) {
                    Some(owner) => {
                        self.days.entry((note.day, owner)).or_default().notes.push((&file.name, note))
                    }
                    None => self.strays.push(stray(Some(note.day), msg!("month-whose"))),
                }
            }
        }
        for file in &request.executed {
            let day = self.day_of_confirmation(file);
            let of_day = BTreeSet::from_iter(
                self.days.keys().filter(|(own, _)| Some(*own) == day).map(|key| key.1.clone()),
            );
            let key = day.zip(owner_among(&of_day, &extras.portfolios, None, file));
            match key.and_then(|key| self.days.get_mut(&key)) {
                Some(given) => given.executed.push(file),
                None => {
                    let cause = if of_day.is_empty() { msg!("month-which-day") } else { msg!("month-whose") };
                    self.strays.push(LeftOut::stray(day, cause.in_file(&file.name)));
                }
            }
        }
        self
    }

    /// Returns the one day with offers that a confirmation names, in its name or else at its top.
    fn day_of_confirmation(&self, file: &File) -> Option<DeliveryDay> {
        let days = BTreeSet::from_iter(self.days.keys().map(|(day, _)| *day));
        let with_offers = |text: &str| {
            dates::find(text).into_iter().filter_map(DeliveryDay::new).filter(|day| days.contains(day))
        };
        let at_top = || {
            let (book, _) = sheet::read(&file.bytes).ok()?;
            let cells =
                book.sheets.iter().flat_map(|sheet| sheet.rows.iter().take(HEAD)).flat_map(|row| &row.cells);
            only(cells.flat_map(|cell| with_offers(&cell.text)))
        };
        only(with_offers(file.stem())).or_else(at_top).or_else(|| only(days.iter().copied()))
    }
}

fn header(file: &File, check: &CheckRequest, extras: &Extras) -> Result<OfferHeader, Message> {
    let alone =
        CheckRequest { files: vec![file.clone()], layout: check.layout.clone(), ..CheckRequest::default() };
    let Readings { files, portfolios, .. } = Readings::of(&alone, extras)?;
    let (reading, portfolio) = (&files[0], portfolios[0]);
    let draft = reading.draft.as_ref();
    let day = draft.and_then(|draft| intended_day(draft.day.value?));
    let sender = draft.and_then(|draft| Some(draft.sender.value.as_ref()?.text.clone()));
    let error = reading.findings.iter().find(|finding| finding.severity == Severity::Error);
    let fault = match error {
        _ if day.is_some() => None,
        _ if reading.orders.is_some() => Some(msg!("offers-continuous")),
        Some(error) => Some(error.message.clone()),
        None => Some(msg!("month-no-day")),
    };
    Ok(OfferHeader {
        day: day.or_else(|| day_in_name(file)),
        market: draft.map(|draft| draft.market).unwrap_or_default(),
        has_sender: sender.is_some(),
        owner: match portfolio {
            Some(index) => Some(owner_of(index, &extras.portfolios)),
            None => sender.map(|name| Owner { portfolio: None, name: Some(name) }),
        },
        fault,
    })
}

fn owner_of(index: usize, portfolios: &[Portfolio]) -> Owner {
    Owner {
        portfolio: Some(index),
        name: portfolios.get(index).and_then(Portfolio::label).map(str::to_owned),
    }
}

/// Finds whose a document is: by the holder that it names, by its file's name, or as the only one there is.
fn owner_among(
    owners: &BTreeSet<Owner>,
    portfolios: &[Portfolio],
    holder: Option<&str>,
    file: &File,
) -> Option<Owner> {
    let by_label = |label: &str| {
        let is_named = |owner: &&Owner| {
            owner.name.as_ref().is_some_and(|name| label.to_lowercase().contains(&name.to_lowercase()))
        };
        let portfolio = portfolio::of_label(portfolios, label).map(|index| owner_of(index, portfolios));
        portfolio.or_else(|| {
            only(owners.iter().filter(|owner| owner.portfolio.is_none()).filter(is_named)).cloned()
        })
    };
    let named = holder.and_then(by_label).or_else(|| by_label(&file.name));
    named
        .or_else(|| only(owners.iter()).cloned())
        .or_else(|| (portfolios.len() == 1).then(|| owner_of(0, portfolios)))
}

pub fn day_in_name(file: &File) -> Option<DeliveryDay> {
    only(dates::find(file.stem())).and_then(DeliveryDay::new)
}

/// Returns the value that all the items have, if there is any.
fn only<T: PartialEq>(items: impl IntoIterator<Item = T>) -> Option<T> {
    let mut items = items.into_iter();
    items.next().filter(|first| items.all(|other| other == *first))
}
