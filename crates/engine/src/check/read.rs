//! Reads a request's files, with all the readers or with the small ones alone.

use std::borrow::Cow;

use licita_findings::{Message, msg};
use licita_formats::opcom::Layout;
use licita_formats::schema::Schema;
use licita_formats::{Reading, overrides, read_markup, read_offers};
use licita_market::draft::Given;
use licita_market::participant::Participant;
use licita_protocol::check::{CheckRequest, File};

pub struct Readings {
    pub files: Vec<Reading>,
    pub previous: Vec<Reading>,
}

pub fn layout(request: &CheckRequest) -> Result<Cow<'static, Layout>, Message> {
    Ok(match &request.layout {
        Some(text) => Cow::Owned(Layout::read(text.as_bytes())?),
        None => Cow::Borrowed(Layout::built_in()),
    })
}

impl Readings {
    pub fn of(request: &CheckRequest) -> Result<Self, Message> {
        let mut readings = Self::by(request, read_offers)?;
        let Some(file) = &request.schema else { return Ok(readings) };
        let schema =
            Schema::read(&file.bytes).map_err(|cause| msg!("in-file", path = &file.name, message = cause))?;
        for Reading { draft, findings, text, .. } in &mut readings.files {
            if let Some((draft, text)) = draft.as_mut().filter(|draft| draft.awaits_schema).zip(text.as_ref())
            {
                draft.awaits_schema = false;
                // A value that the reader refuses is one mistake, though the schema refuses it too.
                let mut violations = schema.violations(&text.content);
                violations.retain(|violation| {
                    !findings
                        .iter()
                        .any(|own| own.severity == violation.severity && violation.place.encloses(own.place))
                });
                findings.extend(violations);
            }
        }
        Ok(readings)
    }

    /// For a request without tables or a schema.
    pub fn of_markup(request: &CheckRequest) -> Result<Self, Message> {
        Self::by(request, read_markup)
    }

    fn by(
        request: &CheckRequest,
        reader: fn(&str, &[u8], &Given, &Layout) -> Reading,
    ) -> Result<Self, Message> {
        request.context.participant.iter().try_for_each(Participant::verify)?;
        overrides::verify(&request.context.overrides)?;
        let layout = layout(request)?;
        let read = |file: &File| reader(&file.name, &file.bytes, &file.given, &layout);
        let [files, previous] =
            [&request.files, &request.previous].map(|files| Vec::from_iter(files.iter().map(read)));
        for (file, reading) in request.previous.iter().zip(&previous) {
            let cause = match (&reading.draft, reading.questions().first()) {
                (None, _) => {
                    reading.findings.first().map_or(msg!("file-empty"), |finding| finding.message.clone())
                }
                (_, Some(question)) => question.text.clone(),
                _ => continue,
            };
            return Err(msg!("in-file", path = &file.name, message = cause));
        }
        Ok(Self { files, previous })
    }
}
