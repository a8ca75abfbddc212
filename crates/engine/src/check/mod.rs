//! Offer files in, a report on each out.
//!
//! ```
//! use licita_engine::check::check;
//! use licita_engine::findings::{Rule, Verdict};
//! use licita_engine::protocol::check::{CheckRequest, File};
//!
//! let file = File { name: "sell.xml".into(), bytes: b"<EnergyOfferMessage>".into(), ..File::default() };
//! let report = check(&CheckRequest { files: vec![file], ..CheckRequest::default() }).unwrap();
//! assert_eq!(report.files[0].verdict, Verdict::Fails);
//! assert_eq!(report.files[0].findings[0].rule, Rule::MalformedFile);
//! ```

mod locate;
mod picture;
mod summary;
mod worded;

use std::borrow::Cow;
use std::collections::BTreeSet;

use licita_findings::{Finding, Message, NotChecked, Verdict, msg};
use licita_formats::opcom::Layout;
use licita_formats::{Reading, participant, read_offers};
use licita_market::limits::Source;
use licita_protocol::check::{CheckRequest, File, FileReport, Report};
use licita_validate::{Named, Set, Upload, definition};
pub use worded::{WordedReport, word};

/// Checks the files as a set. It fails only where the settings cannot be used; a bad file is a finding.
pub fn check(request: &CheckRequest) -> Result<Report, Message> {
    let files = assess(request, |assessed| assessed.into_iter().map(|file| file.report(request)).collect())?;
    Ok(Report { files })
}

/// One file, read and checked, for the use cases that go on from there.
pub(crate) struct Assessed<'a> {
    pub file: &'a File,
    pub reading: &'a Reading,
    pub upload: Option<&'a Upload<'a>>,
    /// In reading order.
    pub findings: Vec<Finding>,
    pub not_checked: Vec<NotChecked>,
}

pub(crate) fn assess<T>(request: &CheckRequest, then: impl FnOnce(Vec<Assessed>) -> T) -> Result<T, Message> {
    request.context.participant.iter().try_for_each(participant::verify)?;
    let layout = match &request.layout {
        Some(text) => Cow::Owned(Layout::read(text.as_bytes())?),
        None => Cow::Borrowed(Layout::built_in()),
    };
    let read = |file: &File| read_offers(&file.name, &file.bytes, &file.given, &layout);
    let [readings, previous] =
        [&request.files, &request.previous].map(|files| Vec::from_iter(files.iter().map(read)));
    if let Some((file, reading)) =
        request.previous.iter().zip(&previous).find(|(_, reading)| reading.draft.is_none())
    {
        let cause = reading.findings.first().map_or(msg!("file-empty"), |finding| finding.message.clone());
        return Err(msg!("in-file", path = &file.name, message = cause));
    }
    let set =
        Set::new(&named(&request.files, &readings), &named(&request.previous, &previous), &request.context);
    let mut uploads = set.uploads().iter().enumerate();
    let assessed = request.files.iter().zip(&readings).map(|(file, reading)| {
        let upload = reading.draft.as_ref().and_then(|_| uploads.next());
        let (found, not_checked) = upload.map(|(index, _)| set.check(index)).unwrap_or_default();
        let mut findings: Vec<Finding> = reading.findings.iter().cloned().chain(found).collect();
        findings.sort_by_key(|finding| (finding.place, finding.severity, finding.rule));
        Assessed { file, reading, upload: upload.map(|(_, upload)| upload), findings, not_checked }
    });
    Ok(then(assessed.collect()))
}

fn named<'a>(files: &'a [File], readings: &'a [Reading]) -> Vec<Named<'a>> {
    let pairs = files.iter().zip(readings);
    pairs
        .filter_map(|(file, reading)| Some(Named { name: &file.name, draft: reading.draft.as_ref()? }))
        .collect()
}

impl Assessed<'_> {
    pub fn verdict(&self) -> Verdict {
        Verdict::of(&self.findings, &self.not_checked)
    }

    fn report(mut self, request: &CheckRequest) -> FileReport {
        let source = self.reading.text.as_ref().map(|text| text.content.clone());
        let market = self.upload.map(Upload::market).or(self.file.given.market).unwrap_or_default();
        let day = self.upload.and_then(|upload| upload.day);
        let rules: BTreeSet<_> = self.findings.iter().map(|finding| finding.rule).collect();
        self.not_checked.sort_by_key(|rule| !rule.matters);
        FileReport {
            path: self.file.name.clone(),
            verdict: self.verdict(),
            caveats: self.upload.map(|upload| caveats(upload, request)).unwrap_or_default(),
            clauses: rules
                .into_iter()
                .filter_map(|rule| Some((rule, definition(rule)?.clause(market, day))))
                .collect(),
            findings: locate::findings(self.findings, source.as_deref().unwrap_or_default(), self.upload),
            not_checked: self.not_checked,
            summary: self.upload.map(|upload| summary::of(upload, &request.context)),
            picture: self.upload.and_then(picture::of),
            source,
        }
    }
}

fn caveats(upload: &Upload, request: &CheckRequest) -> Vec<Message> {
    let layout = if request.layout.is_some() { msg!("caveat-own-layout") } else { msg!("caveat-layout") };
    let overridden = upload.limits.entries().iter().filter(|entry| entry.source == Source::Override);
    let limits: Vec<Message> = overridden.map(|entry| crate::reference::row(*entry).title).collect();
    let overrides = (!limits.is_empty()).then(|| msg!("caveat-overrides", limits = limits));
    upload.draft.awaits_schema.then_some(layout).into_iter().chain(overrides).collect()
}
