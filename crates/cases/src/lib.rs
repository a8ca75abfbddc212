//! What the tests of several crates share: it writes small offer files, and checks, converts and settles them.
#![expect(clippy::unwrap_used, clippy::expect_used, clippy::panic, reason = "a test fails by panicking")]

pub mod brm;
pub mod settling;
pub mod tables;

use licita_check::check_with;
use licita_check::edit::edit_with;
use licita_check::settings::{read_participant, read_portfolio};
use licita_convert::convert_with;
use licita_findings::Message;
use licita_findings::{Catalogue, Language, Severity, Verdict};
use licita_market::Market;
use licita_market::draft::DayDraft;
use licita_market::draft::Topic;
use licita_market::{Context, DeliveryDay, Rate, UploadTime};
use licita_protocol::check::{CheckRequest, Extras, File, FileReport};
use licita_protocol::convert::{Conversion, ConvertRequest};
use licita_protocol::edit::{Change, EditRequest};
use licita_protocol::picture::{Trace, TraceKind};

/// A sell file for 10 March 2026 at 15 minutes, an offer a line.
pub fn sell(offers: &[String]) -> String {
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<EnergyOfferMessage xmlns="http://eterra/dayahead/offer/">
<MessageType v="X02"/>
<SenderIdentification v="30XROEXAMPLE---X" codingScheme="A01"/>
<ReceiverIdentification v="30XROOPCOM-----C" codingScheme="A01"/>
<MessageTimeInterval v="{SPAN}"/>
<Resolution v="PT15M"/>
{}
</EnergyOfferMessage>
"#,
        offers.join("\n")
    )
}

pub const SPAN: &str = "2026-03-09T23:00Z/2026-03-10T23:00Z";

pub fn buy(offers: &[String]) -> String {
    sell(offers).replace("X02", "X01")
}

pub fn hourly(file: String) -> String {
    file.replace("PT15M", "PT60M").replace("SQB", "SHB").replace("BLB15", "BLB60")
}

pub fn on(day: &str, file: String) -> String {
    let day: DeliveryDay = day.parse().unwrap();
    file.replace(SPAN, &DayDraft::spell(day.start(), day.end()))
}

/// `pairs` reads `150@50 200@30`: price at quantity.
pub fn step(interval: i64, pairs: &str) -> String {
    offer(&format!("S{interval}"), "SQB", &format!(r#"<Interval v="{interval}"/>"#), pairs)
}

pub fn block(id: &str, period: &str, pair: &str) -> String {
    offer(id, "BLB15", &format!(r#"<BlockIdentification v="{period}"/>"#), pair)
}

pub fn child(id: &str, parent: &str) -> String {
    block(id, "Bloc_33_80", "410@1").replace("<Block>", &format!(r#"<LinkedOffer v="{parent}"/><Block>"#))
}

pub fn blocks(prefix: &str, count: usize) -> Vec<String> {
    (0..count).map(|number| block(&format!("{prefix}{number}"), "Bloc_33_80", "410@1")).collect()
}

/// One ordinary offer.
pub fn plain() -> String {
    sell(&[step(1, "150@50 200@30")])
}

fn offer(id: &str, kind: &str, time: &str, pairs: &str) -> String {
    let pair = |(at, pair): (usize, &str)| {
        let (price, quantity) = pair.split_once('@').unwrap();
        format!(r#"<Block><Pos v="{}"/><Price v="{price}"/><Qty v="{quantity}"/></Block>"#, at + 1)
    };
    let pairs: String = pairs.split_whitespace().enumerate().map(pair).collect();
    format!(
        r#"<EnergyOffer><OfferIdentification v="{id}"/><Type v="{kind}"/><TradingZone v="10YRO-TEL------P"/><Currency v="RON"/>{time}{pairs}</EnergyOffer>"#
    )
}

pub struct Case(pub CheckRequest, pub Extras);

/// Makes a case of one file, at 5.0950 RON/EUR and with the gates unchecked.
pub fn case(file: impl Into<Vec<u8>>) -> Case {
    let context = Context { rate: Rate::new("5.0950".parse().unwrap()), ..Context::default() };
    Case(CheckRequest { context, ..CheckRequest::default() }, Extras::default()).then(file)
}

impl Case {
    pub fn then(mut self, file: impl Into<Vec<u8>>) -> Self {
        let name = format!("file-{}.xml", self.0.files.len() + 1);
        self.0.files.push(File { name, bytes: file.into(), ..File::default() });
        self
    }

    pub fn with(mut self, change: impl FnOnce(&mut CheckRequest)) -> Self {
        change(&mut self.0);
        self
    }

    pub fn with_extras(mut self, change: impl FnOnce(&mut Extras)) -> Self {
        change(&mut self.1);
        self
    }

    pub fn at(self, time: &str) -> Self {
        self.with(|request| request.context.time = UploadTime::At(time.parse().unwrap()))
    }

    pub fn without_rate(self) -> Self {
        self.with(|request| request.context.rate = None)
    }

    /// `fields` are those of a participant file.
    pub fn participant(self, fields: &str) -> Self {
        let participant = read_participant(format!(r#"{{"version": 1, {fields}}}"#).as_bytes()).unwrap();
        self.with(|request| request.context.participant = Some(participant))
    }

    /// `fields` are those of a participant file, which becomes one more portfolio.
    pub fn portfolio(self, fields: &str) -> Self {
        let portfolio = read_portfolio(format!(r#"{{"version": 4, {fields}}}"#).as_bytes()).unwrap();
        self.with_extras(|extras| extras.portfolios.push(portfolio))
    }

    pub fn reports(&self) -> Vec<FileReport> {
        let files = check_with(&self.0, &self.1).unwrap().files;
        // The reference lists what each rule declares, so every test also holds that against its findings.
        for finding in files.iter().flat_map(|file| &file.findings) {
            let declared = licita_validate::definition(finding.rule).unwrap().severities;
            assert!(declared.contains(&finding.severity), "{:?} lacks {:?}", finding.rule, finding.severity);
        }
        files
    }

    pub fn last(&self) -> FileReport {
        self.reports().pop().unwrap()
    }

    /// The rules of all errors and then, marked with `?`, of all warnings, each once.
    pub fn outcome(&self) -> String {
        let findings = self.reports().into_iter().flat_map(|file| file.findings);
        let mut found: Vec<_> =
            findings.filter(|f| f.severity != Severity::Note).map(|f| (f.severity, f.rule.name())).collect();
        found.sort();
        found.dedup();
        let name =
            |(severity, rule)| format!("{rule}{}", if severity == Severity::Warning { "?" } else { "" });
        found.into_iter().map(name).collect::<Vec<_>>().join(" ")
    }

    pub fn verdicts(&self) -> Vec<Verdict> {
        self.reports().iter().map(|file| file.verdict).collect()
    }

    /// For each file, the messages of one rule in English.
    pub fn said(&self, rule: &str) -> Vec<String> {
        let english = Catalogue::new(Language::English);
        let say = |file: &FileReport| {
            let findings = file.findings.iter().filter(|finding| finding.rule.name() == rule);
            findings.map(|finding| english.say(&finding.message)).collect::<Vec<_>>().join(" ")
        };
        self.reports().iter().map(say).collect()
    }

    /// One rule's findings as a user reads them, in both languages.
    pub fn worded(&self, rule: &str) -> String {
        let mut text = String::new();
        for file in self.reports() {
            for finding in file.findings.iter().filter(|finding| finding.rule.name() == rule) {
                let place =
                    finding.location.map_or(String::new(), |at| format!(":{}:{}", at.line, at.column));
                text += &format!("{}{place} {}\n", file.path, finding.severity.name());
                for catalogue in Language::ALL.map(Catalogue::new) {
                    let when = finding.when.as_ref().map(|when| when.describe());
                    let parts = [
                        when.as_ref(),
                        Some(&finding.message),
                        Some(&finding.hint),
                        file.clause(finding.rule),
                    ];
                    let parts: Vec<_> = parts.into_iter().flatten().map(|part| catalogue.say(part)).collect();
                    text += &format!("  {}\n", parts.join(" | "));
                }
            }
        }
        text
    }
}

pub fn fixture(path: &str) -> Vec<u8> {
    std::fs::read(format!("{}/../../tests/fixtures/{path}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

impl Case {
    /// `answers` read `side=sell day=2026-03-10`, and are for the first file.
    pub fn answering(mut self, answers: &str) -> Self {
        for (topic, answer) in answers.split_whitespace().map(|answer| answer.split_once('=').unwrap()) {
            let given = &mut self.0.files[0].given;
            match Topic::named(topic) {
                Some(topic) => given.answer(topic, answer),
                None => given.market = Market::named(answer),
            }
        }
        self
    }

    /// The last file's offers, such as `sell 1: 150@50 200@80` (totals) or `sell B 33-80: 410@25`.
    pub fn offers(&self) -> String {
        let Some(picture) = self.last().picture else { return String::new() };
        let describe = |trace: &Trace| {
            let (first, last) = (
                picture.columns[trace.start as usize].when.first,
                picture.columns[trace.end as usize - 1].when.last,
            );
            let name = if trace.kind == TraceKind::Block { format!("{} ", trace.id) } else { String::new() };
            let time = if first == last { first.to_string() } else { format!("{first}-{last}") };
            let pairs: Vec<_> = trace
                .prices
                .iter()
                .zip(&trace.totals)
                .map(|(price, total)| format!("{price}@{total}"))
                .collect();
            format!("{} {name}{time}: {}", trace.side.name(), pairs.join(" "))
        };
        picture.traces.iter().map(describe).collect::<Vec<_>>().join("; ")
    }

    /// `target` holds the fields of a target, as JSON.
    pub fn convert(&self, target: &str) -> Result<Conversion, Message> {
        let target = serde_json::from_str(&format!("{{{target}}}")).unwrap();
        let now = "2026-03-09T08:30:00Z".parse().unwrap();
        convert_with(
            &ConvertRequest { check: self.0.clone(), target, now, language: Language::English },
            &self.1,
        )
    }

    /// The same settings, with what was written in place of the files.
    pub fn converted(&self, target: &str) -> Self {
        let conversion = self.convert(target).unwrap();
        assert!(
            !conversion.files.is_empty(),
            "{:?} {:?}",
            conversion.questions,
            conversion.report.files.first().map(|file| &file.findings)
        );
        let files =
            conversion.files.into_iter().map(|file| File { given: Default::default(), ..file }).collect();
        Self(CheckRequest { files, ..self.0.clone() }, Extras::default())
    }

    pub fn edited(&self, change: Change) -> Self {
        let file = edit_with(&EditRequest { check: self.0.clone(), file: 0, change }, &self.1).unwrap();
        Self(CheckRequest { files: vec![file], ..self.0.clone() }, self.1.clone())
    }

    pub fn text(&self) -> String {
        String::from_utf8(self.0.files[0].bytes.clone()).unwrap()
    }
}

pub fn in_english(message: &Message) -> String {
    Catalogue::new(Language::English).say(message)
}

/// Holds a generated file of the repository against its `text`. With `UPDATE_DOCS` set, it writes the file first.
pub fn assert_current(path: &str, text: &str) {
    let file = format!("{}/../../{path}", env!("CARGO_MANIFEST_DIR"));
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(&file, text).unwrap();
    }
    assert!(std::fs::read_to_string(file).unwrap() == text, "{path} is out of date: test with UPDATE_DOCS=1");
}
