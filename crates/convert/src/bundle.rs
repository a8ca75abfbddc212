//! Packs a whole set for upload. Tables are converted, and files that are already fit for upload stay as they are.

use std::collections::BTreeSet;

use jiff::Timestamp;
use licita_findings::{Language, Message, Rule, Severity, msg};
use licita_formats::archive;
use licita_protocol::board::{BoardRow, Bundle, BundleEntry, Status};
use licita_protocol::check::{CheckRequest, Extras, File, FileReport};
use licita_protocol::convert::{Conversion, ConvertRequest, OfferFormat, Target};

pub fn bundle(request: &CheckRequest, extras: &Extras, now: Timestamp) -> Result<Bundle, Message> {
    let board = licita_check::board::check(request, extras)?;
    let (mut files, mut entries, mut taken) = (Vec::new(), Vec::new(), BTreeSet::new());
    for ((file, report), row) in request.files.iter().zip(&board.report.files).zip(&board.rows) {
        let alone = CheckRequest { files: vec![file.clone()], previous: Vec::new(), ..request.clone() };
        let (mut written, notes) =
            for_upload(alone, report, row, extras, now).unwrap_or_else(|reason| (Vec::new(), vec![reason]));
        for file in &mut written {
            file.name = unused_name(file.base_name(), &mut taken);
        }
        let names = written.iter().map(|file| file.name.clone()).collect();
        entries.push(BundleEntry { source: file.name.clone(), written: names, notes });
        files.extend(written);
    }
    let day = board.report.files.iter().find_map(|file| file.summary.as_ref()?.day);
    let name = day.map_or("offers.zip".to_owned(), |day| format!("offers-{day}.zip"));
    Ok(Bundle { archive: if files.is_empty() { None } else { Some(pack(name, &files)?) }, entries })
}

/// Packs files whose names differ.
pub fn pack(name: String, files: &[File]) -> Result<File, Message> {
    let bytes = archive::zip(files.iter().map(|file| (file.name.as_str(), file.bytes.as_slice())))?;
    Ok(File { name, bytes, ..File::default() })
}

/// The files to upload for the request's one file, with notes on them; or the reason why there are none.
fn for_upload(
    check: CheckRequest,
    report: &FileReport,
    row: &BoardRow,
    extras: &Extras,
    now: Timestamp,
) -> Result<(Vec<File>, Vec<Message>), Message> {
    if Status::of(report) == Status::Asks {
        return Err(msg!("bundle-has-questions"));
    }
    // Uploaded out of turn, it would replace the file that is meant.
    if row.is_replaced {
        return Err(msg!("board-replaced"));
    }
    // Converting a table also converts its prices in EUR.
    let is_converted = |rule| report.table.is_some() && rule == Rule::WrongCurrency;
    if let Some(error) =
        report.findings.iter().find(|own| own.severity == Severity::Error && !is_converted(own.rule))
    {
        return Err(error.message.clone());
    }
    let Some(summary) = report.summary.as_ref().filter(|_| report.table.is_some()) else {
        return Ok((check.files, Vec::new()));
    };
    let target = Target { format: OfferFormat::for_upload(summary.market), ..Target::default() };
    let mut conversion =
        crate::convert_with(&ConvertRequest { check, target, now, language: Language::English }, extras)?;
    if conversion.files.is_empty() {
        return Err(why_unwritten(&conversion));
    }
    let owner = row.portfolio_name.as_ref().or(summary.sender.as_ref());
    let words = owner.iter().flat_map(|name| name.split(|letter: char| !letter.is_alphanumeric()));
    let prefix: String = words.filter(|word| !word.is_empty()).map(|word| format!("{word}-")).collect();
    for file in &mut conversion.files {
        file.name.insert_str(0, &prefix);
        // BRM's files have no side in their names, but a portfolio's sale and purchase must not be confused.
        if let ([side], Some(end)) = (&summary.sides[..], file.name.strip_suffix(".json").map(str::len)) {
            file.name.insert_str(end, &format!("-{}", side.name()));
        }
    }
    Ok((conversion.files, conversion.notes))
}

/// Returns the first question or error of a conversion that wrote nothing.
pub fn why_unwritten(conversion: &Conversion) -> Message {
    let findings = conversion.report.files.iter().flat_map(|file| &file.findings);
    let errors = findings.filter(|finding| finding.severity == Severity::Error).map(|error| &error.message);
    let first = conversion.questions.iter().map(|question| &question.text).chain(errors).next();
    first.cloned().unwrap_or(msg!("convert-not-written"))
}

/// Numbers a name that is taken. Letter case does not tell names apart on Windows.
fn unused_name(name: &str, taken: &mut BTreeSet<String>) -> String {
    let (stem, extension) = name.split_at(name.rfind('.').unwrap_or(name.len()));
    let mut names =
        [name.to_owned()].into_iter().chain((2..).map(|copy| format!("{stem}-{copy}{extension}")));
    names.find(|name| taken.insert(name.to_lowercase())).unwrap_or_default()
}
