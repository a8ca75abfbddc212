//! Checks offer files and reports on each.

pub mod board;
mod bounds;
mod changes;
mod continuous;
pub mod edit;
pub mod forecasts;
mod live;
mod locate;
pub mod mapping;
mod offers;
mod outlook;
mod picture;
pub mod portfolios;
mod read;
pub mod reference;
pub mod rule_book;
pub mod sample;
pub mod settings;
mod summary;
pub mod tables;

use std::collections::BTreeSet;

pub use bounds::MOST_BYTES_IN_A_SET;
use licita_findings::{Finding, Message, NotChecked, Question, Rule, Severity, Verdict, msg};
use licita_formats::Reading;
use licita_market::description::{Description, FileKind};
use licita_market::{Context, Place};
use licita_protocol::check::{CheckRequest, Extras, File, FileReport, Report, TableReport};
use licita_validate::orders::OrderFile;
use licita_validate::{Guarantees, Named, Set, Upload, definition};
pub use locate::when;
pub use offers::{take_all_offers, take_offers};
use portfolios::Group;
pub use read::{Readings, guidance, layout};
pub use summary::describe;

/// Checks the files as a set. It fails only where the settings cannot be used or the set is too large; a bad
/// file is a finding.
pub fn check(request: &CheckRequest) -> Result<Report, Message> {
    check_with(request, &Extras::default())
}

/// Like [`check`], but also takes [`Extras`].
pub fn check_with(request: &CheckRequest, extras: &Extras) -> Result<Report, Message> {
    Ok(report(request, extras, &Readings::of(request, extras)?))
}

/// Like [`check_with`], but links no spreadsheet or schema code.
/// Returns `None` if the request has a table or a schema.
#[doc(hidden)]
pub fn check_markup(request: &CheckRequest, extras: &Extras) -> Result<Option<Report>, Message> {
    Ok(Readings::of_markup(request, extras)?.map(|readings| report(request, extras, &readings)))
}

pub fn report(request: &CheckRequest, extras: &Extras, readings: &Readings) -> Report {
    assess(request, extras, readings, |files| Report {
        live: live::of(&files).0,
        files: files.iter().map(|file| file.report(request)).collect(),
    })
}

/// A file that has been read and checked, which editing, conversion and settlement start from.
pub struct Assessed<'a> {
    pub file: &'a File,
    pub reading: &'a Reading,
    /// The position of its portfolio, and the settings that it was judged by.
    pub portfolio: Option<usize>,
    pub context: &'a Context,
    /// Files of one group are held against each other.
    group: usize,
    pub upload: Option<&'a Upload<'a>>,
    /// The set of its group, and its upload's index in it.
    in_set: Option<(&'a Set<'a>, usize)>,
    orders: Option<OrderFile<'a>>,
    predecessor: Option<&'a Upload<'a>>,
    /// The findings, in the order of their places in the file.
    pub findings: Vec<Finding>,
    pub not_checked: Vec<NotChecked>,
}

/// Simulates the upload of the files in order, checks each at gate closure, and passes the results to `then`.
pub fn assess<T>(
    request: &CheckRequest,
    extras: &Extras,
    readings: &Readings,
    then: impl FnOnce(Vec<Assessed>) -> T,
) -> T {
    let mut groups = Vec::new();
    let all = readings.files.iter().chain(&readings.previous).zip(readings.portfolios.iter().copied());
    let group_of: Vec<usize> = all.map(|file| Group::find(&mut groups, file, request, extras)).collect();
    let new_set = |(number, group)| {
        let group: &Group = group;
        let previous = request.previous.iter().zip(&readings.previous).zip(&group_of[request.files.len()..]);
        // A previous file without a sender may be the earlier version of any file.
        let is_own = |reading: &Reading, own: usize| {
            own == number || reading.draft.as_ref().is_some_and(|draft| draft.sender.value.is_none())
        };
        let own = previous.filter(|((_, reading), own)| is_own(reading, **own));
        let own = Vec::from_iter(own.filter_map(|((file, reading), _)| named(file, reading)));
        Set::new(&own, group.guarantees(extras)).with(group.holdings(extras))
    };
    let mut sets: Vec<Set> = groups.iter().enumerate().map(new_set).collect();
    let (mut uploaded, mut listed) = (Vec::new(), 0);
    for (position, (file, reading)) in request.files.iter().zip(&readings.files).enumerate() {
        let (set, portfolio) = (&mut sets[group_of[position]], readings.portfolios[position]);
        let (mut findings, mut not_checked) = (reading.findings.clone(), Vec::new());
        let (mut index, mut orders, mut needs_portfolio) = (None, None, false);
        let lacks_portfolio = portfolio.is_none() && !extras.portfolios.is_empty();
        if lacks_portfolio && (reading.draft.is_some() || reading.orders.is_some()) {
            match portfolios::unknown_sender(reading, &extras.portfolios) {
                Some(error) => findings.push(error),
                None => needs_portfolio = true,
            }
        }
        if let Some(draft) = named(file, reading) {
            index = Some(set.uploads().len());
            (findings, not_checked) = set.upload(draft, findings);
        } else if let Some(list) = &reading.orders {
            let sent;
            (sent, findings, not_checked) = set.send(&file.name, list, findings);
            orders = Some(sent);
        }
        if lacks_portfolio {
            // Until the portfolio is known, its code and guarantee are not asked for.
            not_checked
                .retain(|gap| ![Rule::ParticipantMismatch, Rule::GuaranteeExceeded].contains(&gap.rule));
        }
        if needs_portfolio {
            let needs = msg!("needs-portfolio");
            not_checked.push(NotChecked { rule: Rule::ParticipantMismatch, needs, matters: true });
        }
        bounds::limit_findings(&mut findings, &mut listed);
        uploaded.push((position, index, orders, findings, not_checked));
    }
    let assessed = uploaded.into_iter().map(|(position, index, orders, mut findings, mut not_checked)| {
        let (file, reading, group) =
            (&request.files[position], &readings.files[position], group_of[position]);
        let set = &sets[group];
        let is_cut_short = findings.last().is_some_and(|last| last.rule == Rule::InputTooLarge);
        if let Some(index) = index.filter(|_| !is_cut_short) {
            let (found, lacking) = set.at_gate(index);
            listed -= findings.len();
            findings.extend(found);
            not_checked.extend(lacking);
            not_checked.sort_by_key(|unchecked| unchecked.rule);
            bounds::limit_findings(&mut findings, &mut listed);
        }
        // Until its day is chosen, none of a table's rows is read.
        let is_unread =
            reading.table.is_some() && reading.findings.iter().any(|own| own.severity == Severity::Error);
        findings.retain(|finding| finding.rule != Rule::EmptyOffer || !is_unread);
        findings.sort_by_key(|finding| (finding.place, finding.severity, finding.rule));
        // A price that heads a column applies to every row, but an error in it is reported once.
        findings.dedup_by(|next, first| {
            matches!(first.place, Place::Cell { .. })
                && (next.place, &next.message) == (first.place, &first.message)
        });
        Assessed {
            file,
            reading,
            portfolio: readings.portfolios[position],
            context: &groups[group].context,
            group,
            upload: index.and_then(|index| set.uploads().get(index)),
            in_set: index.map(|index| (set, index)),
            orders,
            predecessor: index.and_then(|index| set.predecessor(index)),
            findings,
            not_checked,
        }
    });
    then(assessed.collect())
}

fn named<'a>(file: &'a File, reading: &'a Reading) -> Option<Named<'a>> {
    Some(Named::new(&file.name, reading.draft.as_ref()?))
}

pub const fn guarantees<'a>(context: &'a Context, extras: &'a Extras) -> Guarantees<'a> {
    Guarantees { context, is_dealer: extras.is_dealer, letters: &extras.letters }
}

impl Assessed<'_> {
    pub fn verdict(&self) -> Verdict {
        Verdict::of(&self.findings, &self.not_checked)
    }

    fn report(&self, request: &CheckRequest) -> FileReport {
        let source = self.reading.text.as_ref().map(|text| text.content.clone());
        let (orders, order_caveats) = self.orders.as_ref().map(continuous::describe).unzip();
        let market = self
            .upload
            .map(|upload| upload.draft.market)
            .or(orders.as_ref().map(|summary| summary.market))
            .or(self.file.given.market)
            .or(self.reading.likely_market)
            .unwrap_or_default();
        let day = self.upload.and_then(|upload| upload.day);
        let rules: BTreeSet<_> = self.findings.iter().map(|finding| finding.rule).collect();
        let mut not_checked = self.not_checked.clone();
        not_checked.sort_by_key(|rule| !rule.matters);
        FileReport {
            path: self.file.name.clone(),
            verdict: self.verdict(),
            caveats: self
                .upload
                .map(|upload| caveats(upload, self.reading, request))
                .or(order_caveats)
                .unwrap_or_default(),
            clauses: rules
                .into_iter()
                .filter_map(|rule| Some((rule, definition(rule)?.clause(Description::of(market), day))))
                .collect(),
            findings: locate::findings(self.findings.clone(), self.reading, self.upload),
            not_checked,
            summary: self.upload.map(|upload| summary::of(upload, self.context)).or(orders),
            picture: self.upload.and_then(picture::of),
            source,
            table: self.reading.table.as_ref().map(|table| TableReport {
                questions: table.questions.clone(),
                answered: table.answered.iter().copied().map(Question::on).collect(),
                signature: table.signature.clone(),
            }),
            changes: self.upload.zip(self.predecessor).and_then(|(now, before)| changes::of(now, before)),
        }
    }
}

fn caveats(upload: &Upload, reading: &Reading, request: &CheckRequest) -> Vec<Message> {
    let form = match &request.schema {
        _ if reading.table.is_some() => Some(msg!("caveat-table")),
        _ if upload.market.file != FileKind::OpcomXml => None,
        Some(schema) => Some(msg!("caveat-schema", name = &schema.name)),
        None if request.layout.is_some() => Some(msg!("caveat-own-layout")),
        None => Some(msg!("caveat-layout")),
    };
    let lacks_rate = upload.rate.is_none() && !request.context.rates.is_empty();
    let rate = upload
        .day
        .filter(|_| lacks_rate)
        .map(|day| msg!("caveat-no-rate", day = upload.market.rate_day(day)));
    [form, rate, reference::override_caveat(&upload.limits)].into_iter().flatten().collect()
}
