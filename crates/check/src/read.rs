//! Reads a request's files, either with every reader or with the XML and JSON readers alone.

use std::borrow::Cow;
use std::collections::BTreeSet;

use licita_findings::{Finding, Message, Severity, msg};
use licita_formats::opcom::Layout;
use licita_formats::schema::Schema;
use licita_formats::table::Guidance;
use licita_formats::{Reading, is_table, overrides, read_markup, read_offers};
use licita_market::Place;
use licita_market::draft::Given;
use licita_market::participant::Participant;
use licita_market::storage::Storage;
use licita_protocol::check::{CheckRequest, Extras, RULES_ON_CELLS};

use super::{bounds, portfolios};

pub struct Readings {
    pub files: Vec<Reading>,
    pub previous: Vec<Reading>,
    /// The position of the portfolio of each file, and then of each previous one.
    pub portfolios: Vec<Option<usize>>,
}

pub fn layout(request: &CheckRequest) -> Result<Cow<'static, Layout>, Message> {
    Ok(match &request.layout {
        Some(text) => Cow::Owned(Layout::read(text.as_bytes())?),
        None => Cow::Borrowed(Layout::built_in()),
    })
}

/// Reads what the user brings to the reading of tables.
pub fn guidance(extras: &Extras) -> Result<Guidance, Message> {
    Guidance::new(&extras.plans, &extras.corrected_plans, &extras.cells)
}

impl Readings {
    pub fn of(request: &CheckRequest, extras: &Extras) -> Result<Self, Message> {
        let guidance = guidance(extras)?;
        let mut readings = Self::with_reader(request, extras, |name, bytes, given, layout| {
            read_offers(name, bytes, given, layout, &guidance)
        })?;
        let Some(file) = &request.schema else { return Ok(readings) };
        let schema = Schema::read(&file.bytes).map_err(|cause| cause.in_file(&file.name))?;
        for Reading { draft, findings, text, .. } in &mut readings.files {
            if let Some((draft, text)) = draft.as_mut().filter(|draft| draft.awaits_schema).zip(text.as_ref())
            {
                draft.awaits_schema = false;
                // A value that the reader refuses is one mistake, though the schema refuses it too.
                let mut violations = schema.violations(&text.content);
                let errors = findings.iter().filter(|own| own.severity == Severity::Error);
                let refused: BTreeSet<Place> = errors.map(|own| own.place).collect();
                violations.retain(|violation| {
                    let Some(tag) = violation.place.bytes() else { return true };
                    let mut within =
                        refused.range(Place::text(tag.start..tag.start)..Place::text(tag.end..tag.end));
                    !within.any(|own| violation.place.encloses(*own))
                });
                findings.extend(violations);
            }
        }
        Ok(readings)
    }

    /// Reads the files without any spreadsheet or schema code. Returns `None` if the request has a table or a schema.
    pub fn of_markup(request: &CheckRequest, extras: &Extras) -> Result<Option<Self>, Message> {
        let mut files = request.files.iter().chain(&request.previous);
        if request.schema.is_some() || files.any(|file| is_table(&file.bytes)) {
            return Ok(None);
        }
        Self::with_reader(request, extras, read_markup).map(Some)
    }

    fn with_reader(
        request: &CheckRequest,
        extras: &Extras,
        reader: impl Fn(&str, &[u8], &Given, &Layout) -> Reading,
    ) -> Result<Self, Message> {
        request.context.participant.iter().try_for_each(Participant::verify)?;
        extras.portfolios.iter().try_for_each(|portfolio| portfolio.participant.verify())?;
        extras.portfolios.iter().flat_map(|portfolio| &portfolio.storage).try_for_each(Storage::verify)?;
        overrides::verify(&request.context.overrides)?;
        let layout = layout(request)?;
        bounds::check_set_size(request)?;
        let (mut files, mut portfolios, mut entries) = (Vec::new(), Vec::new(), 0);
        for file in request.files.iter().chain(&request.previous) {
            bounds::check_entry_count(entries)?;
            let mut reading = reader(&file.name, &file.bytes, &file.given, &layout);
            bounds::limit_offers(&mut reading);
            entries += reading.entries();
            let portfolio = portfolios::assign(file, &mut reading, &extras.portfolios);
            let participant = match portfolio {
                Some(index) => extras.portfolios.get(index).map(|own| &own.participant),
                None => request.context.participant.as_ref(),
            };
            reading.findings.extend(participant.and_then(|own| portfolios::mistyped_code(&reading, own)));
            portfolios.push(portfolio);
            files.push(reading);
        }
        let previous = files.split_off(request.files.len());
        for (file, reading) in request.previous.iter().zip(&previous) {
            if let Some(cause) = why_not_whole(reading) {
                return Err(cause.in_file(&file.name));
            }
        }
        Ok(Self { files, previous, portfolios })
    }
}

/// Explains why what was read of a file may not be its whole offer, if that is so.
fn why_not_whole(reading: &Reading) -> Option<Message> {
    if reading.orders.is_some() {
        return Some(msg!("offers-continuous"));
    }
    if reading.draft.is_none() {
        return Some(reading.findings.first().map_or(msg!("file-empty"), |finding| finding.message.clone()));
    }
    if let Some(question) = reading.questions().first() {
        return Some(question.text.clone());
    }
    let asks_about_cells =
        |finding: &&Finding| finding.severity == Severity::Error && RULES_ON_CELLS.contains(&finding.rule);
    reading.findings.iter().find(asks_about_cells).map(|finding| finding.message.clone())
}
