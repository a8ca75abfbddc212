//! Every reader, with what follows reading where that is cheap. The fuzz target and the tests share this list.

use std::io::{Cursor, Write};
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

use licita_engine::findings::{Catalogue, Language, Message, Rule, Severity, msg};
use licita_engine::market::draft::Given;
use licita_engine::market::{Context, LadderError, Market, Rate, Resolution, Side, UploadTime};
use licita_engine::protocol::check::{CheckRequest, Extras, File};
use licita_engine::protocol::convert::{ConvertRequest, OfferFormat, Target};
use licita_engine::protocol::edit::{Change, EditRequest, GridRequest};
use licita_engine::protocol::layout::LearnRequest;
use licita_engine::{self as engine, check, convert, edit, replay, tables};
use licita_protocol::month::{MonthFormat, MonthRequest};
use licita_protocol::sandbox::Focus;
use licita_protocol::scenario::{OrderCurrency, Scenario};
use licita_protocol::settle::{Export, ExportFormat, SettleRequest};
use licita_simulate::auction::{Auction, Running, read_scenario, write_result, write_scenario};
use licita_simulate::{lesson, sandbox};
use licita_statement as settle;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

/// Why an input is refused: the first reasons, or its errors.
pub type Outcome = Result<(), Vec<Message>>;

pub struct Reader {
    pub name: &'static str,
    /// Patterns with one `*`, from the root of the checkout.
    samples: &'static [&'static str],
    pub read: fn(&[u8]) -> Outcome,
}

const fn reader(name: &'static str, samples: &'static [&'static str], read: fn(&[u8]) -> Outcome) -> Reader {
    Reader { name, samples, read }
}

pub const READERS: &[Reader] = &[
    reader("opcom", &["tests/fixtures/offers/*.xml"], markup),
    reader("brm", &["tests/fixtures/offers/brm-*"], markup),
    reader("m7", &["tests/fixtures/orders/*.xml"], markup),
    reader("table", &["tests/fixtures/tables/*.csv"], table),
    reader("order-table", &["tests/fixtures/orders/*.csv"], table),
    reader("xlsx", &["tests/fixtures/tables/*.xlsx"], table),
    reader("xlsx-parts", &[], |parts| table(&workbook(parts))),
    reader("xls", &["tests/fixtures/workbooks/*.xls"], table),
    reader("xlsb", &["tests/fixtures/workbooks/*.xlsb"], table),
    reader("xlsb-parts", &[], |parts| table(&binary_workbook(parts))),
    reader("ods", &["tests/fixtures/workbooks/*.ods"], table),
    reader("ods-content", &[], |content| table(&open_document(content))),
    reader("scenario", &["tests/fixtures/auction/*"], |bytes| clear(read_scenario(bytes)?)),
    reader("result", &[], result),
    reader("session", &["tests/fixtures/sessions/*", "static/samples/intraday-*"], session),
    reader("lesson", &["static/lessons/*.json"], |bytes| {
        refused_for(lesson::read_lesson(bytes)?.false_claims)
    }),
    reader("preset", &["static/games/*.json"], preset),
    reader("game", &["tests/fixtures/stored/game-*"], game),
    reader(
        "game-link",
        &["tests/fixtures/stored/seat-link-*", "tests/fixtures/stored/results-link-*"],
        game_link,
    ),
    reader("chat", &["tests/fixtures/stored/bid-code-*"], chat),
    reader("link", &["tests/fixtures/stored/link-*"], link),
    reader(
        "participant",
        &["tests/fixtures/offers/*.participant.json", "tests/fixtures/stored/participant-*"],
        participant,
    ),
    reader("layout", &["crates/formats/layouts/*"], layout),
    reader("learn", &["tests/fixtures/layouts/*.xml", "tests/fixtures/offers/two-*"], learn),
    reader("limits", &[], limits),
    reader("rates", &["tests/fixtures/tables/rates*"], rates),
    reader("forecast", &[], forecast),
    reader("plan", &["tests/fixtures/stored/plan-*.json"], plan),
    reader("xsd", &["tests/fixtures/layouts/*.xsd"], schema),
    reader("order-book", &["tests/fixtures/published/order-*"], |bytes| published(bytes, None)),
    reader("prices", &["tests/fixtures/published/prices-*"], |bytes| published(bytes, Some(DAY_BOOK))),
    reader("capacities", &["tests/fixtures/published/capac*"], |bytes| published(bytes, Some(DAY_BOOK))),
    reader("settled-prices", &["tests/fixtures/published/prices-*"], |bytes| earned(bytes, None)),
    reader("confirmation", &["tests/fixtures/settlement/confirmed*"], |bytes| earned(PRICES, Some(bytes))),
    reader("notes", &["tests/fixtures/notes/*"], |bytes| month(PRICES, Some(bytes))),
    reader("month-prices", &["tests/fixtures/published/prices-*"], |bytes| month(bytes, None)),
    reader("priced-forecast", &["tests/fixtures/fuzz/forecast/*"], |bytes| offered(bytes, "0:70%,300:30%")),
    reader("ladder", &[], |bytes| offered(b"10.37", &String::from_utf8_lossy(bytes))),
    reader("settled-market", &["tests/fixtures/settlement/*.json", "tests/fixtures/sessions/*"], market),
];

impl Reader {
    /// The inputs that are kept as tests.
    pub fn kept(&self, root: &Path) -> Vec<PathBuf> {
        matching(root, &format!("tests/fixtures/fuzz/{}/*", self.name))
    }

    pub fn seeds(&self, root: &Path) -> Vec<PathBuf> {
        self.samples.iter().flat_map(|pattern| matching(root, pattern)).chain(self.kept(root)).collect()
    }
}

fn matching(root: &Path, pattern: &str) -> Vec<PathBuf> {
    let (folder, name) = pattern.rsplit_once('/').unwrap_or_default();
    let (start, end) = name.split_once('*').unwrap_or_default();
    let entries = root.join(folder).read_dir().into_iter().flatten().flatten();
    let fits = |name: &str| name.starts_with(start) && name.ends_with(end);
    let mut paths: Vec<_> = entries
        .filter(|entry| fits(&entry.file_name().to_string_lossy()))
        .map(|entry| entry.path())
        .collect();
    paths.sort();
    paths
}

const DAY: &str = "2026-03-10";
const NOW: &str = "2026-03-09T09:00:00Z";
const OFFER: &[u8] = include_bytes!("../fixtures/offers/named-period.xml");
const BRM_OFFER: &[u8] = include_bytes!("../fixtures/offers/brm-curve.json");
const BASKET: &[u8] = include_bytes!("../fixtures/orders/basket.xml");
const SETTLED_OFFER: &[u8] = include_bytes!("../fixtures/settlement/offer.csv");
const PLANNED: &[u8] = include_bytes!("../fixtures/stored/plan-1.csv");
const GAME: &[u8] = include_bytes!("../fixtures/stored/game-1.json");
const PRICES: &[u8] = include_bytes!("../fixtures/published/prices-en.csv");
const DAY_BOOK: &[u8] =
    br#"{"version": 1, "day": "2026-03-10", "rate": 5.095, "minutes": 60, "intervals": 24,
    "price_range": [-500, 4000], "zones": ["RO"]}"#;
/// What the results of the reader `result` are held against.
const CLEARED_BOOK: &[u8] = include_bytes!("../fixtures/fuzz/scenario/read--every-kind-of-order.json");

thread_local! {
    static CATALOGUE: Catalogue = Catalogue::new(Language::Romanian);
}

fn refused_for(reasons: Vec<Message>) -> Outcome {
    if reasons.is_empty() { Ok(()) } else { Err(reasons) }
}

fn file(bytes: &[u8]) -> File {
    File { name: "input".into(), bytes: bytes.into(), ..File::default() }
}

fn request(files: Vec<File>) -> CheckRequest {
    let time = NOW.parse().map(UploadTime::Now).unwrap_or_default();
    CheckRequest { files, context: Context { time, ..Context::default() }, ..CheckRequest::default() }
}

fn checked(request: &CheckRequest) -> Outcome {
    let report = check::check(request)?;
    CATALOGUE.with(|catalogue| drop(check::word(&report, catalogue)));
    let findings = report.files.into_iter().flat_map(|file| file.findings);
    let errors = findings.filter(|finding| finding.severity == Severity::Error);
    refused_for(errors.map(|finding| finding.message).collect())
}

fn converted(check: CheckRequest, target: Target) -> Outcome {
    let now = NOW.parse().unwrap_or_default();
    Ok(convert::convert(&ConvertRequest { check, target, now, language: Language::English }).map(drop)?)
}

/// Each use case reads the file anew, so an input's length picks one of them.
fn offers(file: File) -> Outcome {
    let turn = file.bytes.len() % 12;
    let mut check = request(vec![file]);
    let outcome = checked(&check);
    let to = |format| Target { format, sender: Some("EXAMPLE".into()), ..Target::default() };
    let change = |check, change| Ok(edit::edit(&EditRequest { check, file: 0, change }).map(drop)?);
    let _: Outcome = match turn {
        0 => converted(check, to(OfferFormat::Xml)),
        1 => converted(check, to(OfferFormat::Json)),
        2 => converted(check, Target { minutes: Some(Resolution::Hour), ..to(OfferFormat::Csv) }),
        3 => converted(check, Target { day: "2026-03-29".parse().ok(), ..to(OfferFormat::Csv) }),
        4 | 5 => change(check, Change::Fixes { also: Rule::ALL.to_vec() }),
        6 => change(check, Change::Cell { grid: 0, row: 1, column: 2, text: "1,5".into() }),
        7 => edit::grids(&GridRequest { check, file: 0 }).map(drop).map_err(Vec::from),
        8 => {
            check.previous = check.files.clone();
            check.files.extend(check.previous.clone());
            checked(&check)
        }
        _ => Ok(()),
    };
    outcome
}

fn markup(bytes: &[u8]) -> Outcome {
    offers(file(bytes))
}

fn table(bytes: &[u8]) -> Outcome {
    // Without answers, most tables would get no further than their questions.
    let answers = Given {
        day: DAY.parse().ok(),
        side: Some(Side::Sell),
        minutes: Some(Resolution::Quarter),
        currency: Some("RON".into()),
        ..Given::default()
    };
    let given = match bytes.len() % 5 {
        0 => Given::default(),
        1 => Given { market: Some(Market::BrmDayAhead), ..answers },
        _ => answers,
    };
    offers(File { given, ..file(bytes) })
}

/// A workbook of these parts, apart by form feeds: a sheet, its shared strings, its styles and the list of sheets.
/// Mutating a packed one seldom gets past its checksums.
pub fn workbook(parts: &[u8]) -> Vec<u8> {
    let relation = |id, kind, target| {
        let kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        format!(
            r#"<Relationships><Relationship Id="{id}" Type="{kinds}/{kind}" Target="{target}"/></Relationships>"#
        )
    };
    let sheets =
        r#"<workbook xmlns:r="r"><sheets><sheet name="Sell" sheetId="1" r:id="rId1"/></sheets></workbook>"#;
    let files = [
        ("xl/worksheets/sheet1.xml", ""),
        ("xl/sharedStrings.xml", "<sst></sst>"),
        ("xl/styles.xml", "<styleSheet></styleSheet>"),
        ("xl/workbook.xml", sheets),
        ("xl/_rels/workbook.xml.rels", &relation("rId1", "worksheet", "worksheets/sheet1.xml")),
        ("_rels/.rels", &relation("rId1", "officeDocument", "xl/workbook.xml")),
        ("[Content_Types].xml", "<Types></Types>"),
    ];
    packed(&files, parts.split(|byte| *byte == b'\x0c'))
}

/// An xlsb workbook of the same parts. They are apart by `~`, since a form feed is a common length of a record.
pub fn binary_workbook(parts: &[u8]) -> Vec<u8> {
    let relations =
        r#"<Relationships><Relationship Id="rId1" Target="worksheets/sheet1.bin"/></Relationships>"#;
    let files = [
        ("xl/worksheets/sheet1.bin", ""),
        ("xl/sharedStrings.bin", ""),
        ("xl/styles.bin", ""),
        ("xl/workbook.bin", ""),
        ("xl/_rels/workbook.bin.rels", relations),
    ];
    packed(&files, parts.split(|byte| *byte == b'~'))
}

pub fn open_document(content: &[u8]) -> Vec<u8> {
    packed(
        &[("content.xml", ""), ("mimetype", "application/vnd.oasis.opendocument.spreadsheet")],
        [content].into_iter(),
    )
}

/// An archive of these files, each of which holds the next part or else its default.
fn packed<'a>(files: &[(&str, &str)], mut parts: impl Iterator<Item = &'a [u8]>) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    let stored = SimpleFileOptions::DEFAULT.compression_method(CompressionMethod::Stored);
    let packed = files.iter().try_for_each(|&(name, default)| {
        archive.start_file(name, stored)?;
        archive.write_all(parts.next().map_or(default.as_bytes(), |part| part))
    });
    packed.ok().and_then(|()| archive.finish().ok()).map(Cursor::into_inner).unwrap_or_default()
}

fn clear(scenario: Scenario) -> Outcome {
    let written = write_scenario(&scenario);
    assert!(read_scenario(written.as_bytes()).is_ok(), "a scenario as written cannot be read");
    let block = scenario.blocks.first().map(|block| block.id().to_owned());
    let book = sandbox::Book::new(scenario)?;
    let watch = |running: &Running| match running.progress().nodes {
        0..20 => ControlFlow::Continue(()),
        _ => ControlFlow::Break(()),
    };
    let result = book.auction.clear(watch)?;
    book.auction.verify(write_result(&result).as_bytes())?;
    Ok(book.present(result, &Focus { block, ..Focus::default() }, None).map(drop)?)
}

fn result(bytes: &[u8]) -> Outcome {
    refused_for(Auction::read(CLEARED_BOOK)?.verify(bytes)?)
}

fn session(bytes: &[u8]) -> Outcome {
    let session = replay::read_session(bytes)?;
    replay::write_session(&session);
    let result = replay::replay(&session)?;
    CATALOGUE.with(|catalogue| replay::write_result(&result, catalogue));
    refused_for(result.refusals().map(|(_, refused)| refused.describe()).collect())
}

fn preset(bytes: &[u8]) -> Outcome {
    let game = licita_game::new_game(licita_game::read_preset(bytes)?, "Ana", String::new(), [0; 32])?;
    self::game(licita_game::write_game(&game).as_bytes())
}

fn game(bytes: &[u8]) -> Outcome {
    let game = licita_game::clear_round(licita_game::read_game(bytes)?)?;
    let report = licita_game::report(&game, 0, Language::Romanian);
    let cards = licita_game::seat_cards(&game, Language::Romanian);
    let mut links = cards
        .iter()
        .take(1)
        .map(licita_game::seat_link)
        .chain(report.map(|report| licita_game::results_link(&report.results)));
    licita_game::scores_csv(&game, Language::Romanian)?;
    links.try_for_each(|link| game_link(link.as_bytes()))
}

fn game_link(bytes: &[u8]) -> Outcome {
    Ok(licita_game::open_link(String::from_utf8_lossy(bytes).trim()).map(drop)?)
}

fn chat(bytes: &[u8]) -> Outcome {
    refused_for(licita_game::collect_bids(licita_game::read_game(GAME)?, bytes, Language::Romanian)?.1)
}

fn link(bytes: &[u8]) -> Outcome {
    let text = sandbox::unpack_link(String::from_utf8_lossy(bytes).trim())?;
    read_scenario(text.as_bytes()).map(drop)
}

/// Checks an offer for each kind of market with these settings.
fn checked_with(set: impl FnOnce(&mut Context)) -> Outcome {
    let mut request = request(vec![file(OFFER), file(BRM_OFFER), file(BASKET)]);
    set(&mut request.context);
    // What the settings make of the offers is no fault of theirs.
    let _ = checked(&request);
    Ok(())
}

fn participant(bytes: &[u8]) -> Outcome {
    let (participant, extras) = engine::read_participant_with_extras(bytes)?;
    engine::write_participant_with_extras(&participant, &extras);
    checked_with(|context| context.participant = Some(participant))
}

fn limits(bytes: &[u8]) -> Outcome {
    let overrides = engine::read_overrides(bytes)?;
    checked_with(|context| context.overrides = overrides)
}

fn rates(bytes: &[u8]) -> Outcome {
    let rates = engine::read_rates(bytes)?;
    checked_with(|context| context.rates = rates)
}

fn forecast(bytes: &[u8]) -> Outcome {
    let day = DAY.parse().map_err(|_| msg!("clock-wrong"))?;
    let forecast = engine::read_forecast(bytes, day, Side::Sell, None)?;
    checked_with(|context| context.forecasts = vec![forecast])
}

/// Reads the table that the seeds are plans of, and one in its layout.
fn plan(bytes: &[u8]) -> Outcome {
    let mut extras = Extras::default();
    extras.plans.push(tables::read_plan(bytes)?);
    let request = request(vec![file(PLANNED), file(&[b"\n", PLANNED].concat())]);
    // What the plan makes of the tables is no fault of its file.
    let _ = check::check_with(&request, &extras);
    Ok(())
}

fn layout(bytes: &[u8]) -> Outcome {
    let layout = Some(engine::read_layout(bytes)?);
    let _ = converted(
        CheckRequest { layout, ..request(vec![file(BRM_OFFER)]) },
        Target { sender: Some("30XROEXAMPLE---X".into()), ..Target::default() },
    );
    Ok(())
}

fn learn(bytes: &[u8]) -> Outcome {
    let learnt = engine::learn_layout(&LearnRequest { files: vec![file(bytes)], ..LearnRequest::default() })?;
    layout(learnt.layout.ok_or(learnt.open)?.as_bytes())
}

fn schema(bytes: &[u8]) -> Outcome {
    checked(&CheckRequest { schema: Some(file(bytes)), ..request(vec![file(OFFER)]) })
}

fn published(bytes: &[u8], base: Option<&[u8]>) -> Outcome {
    let changed = sandbox::open_book(bytes, base.map(read_scenario).transpose()?)?;
    Auction::new(&changed.scenario).map(drop)
}

fn settled(mut request: SettleRequest, turn: usize) -> Outcome {
    request.check.context.rate = "5.095".parse().ok().and_then(Rate::new);
    let settlement = settle::settle(&request).map_err(|refusal| refusal.reason)?;
    let formats = [ExportFormat::Json, ExportFormat::Csv, ExportFormat::Html, ExportFormat::Schedules];
    let format = formats.get(turn % formats.len()).copied().unwrap_or(ExportFormat::Json);
    let now = NOW.parse().unwrap_or_default();
    Ok(settle::export(&settlement, Export { format, kind: None, language: Language::Romanian, now })
        .map(drop)?)
}

fn earned(prices: &[u8], executed: Option<&[u8]>) -> Outcome {
    let mut request = SettleRequest {
        prices: vec![file(prices)],
        executed: executed.map(file),
        ..SettleRequest::default()
    };
    request.check.files.push(file(SETTLED_OFFER));
    // This kind of file names none.
    request.terms.prices_currency = prices.starts_with(b"<resultset").then_some(OrderCurrency::Eur);
    settled(request, prices.len() + executed.map_or(0, <[u8]>::len))
}

fn month(prices: &[u8], note: Option<&[u8]>) -> Outcome {
    let mut month = MonthRequest { check: request(vec![file(SETTLED_OFFER)]), ..MonthRequest::default() };
    (month.prices, month.notes) = (vec![file(prices)], Vec::from_iter(note.map(file)));
    month.terms.prices_currency = prices.starts_with(b"<resultset").then_some(OrderCurrency::Eur);
    let _ = settle::month::traded(&month, &Extras::default());
    let scope = settle::month::Scope { declines_one_day: false, keeps_rows: true };
    let Some(settled) =
        settle::month::settle(&month, &Extras::default(), scope, &settle::month::Sequential(|_| {}))?
    else {
        return Ok(());
    };
    settled.export(MonthFormat::Csv, Language::Romanian)?;
    let days = settled.statement().days.into_iter();
    refused_for(days.flat_map(|day| day.reasons).collect())
}

fn offered(forecast: &[u8], ladder: &str) -> Outcome {
    let mut extras = Extras::default();
    extras.ladder = Some(ladder.parse().map_err(|error: LadderError| Message::from(error))?);
    let (day, sender) = (DAY.parse().ok(), Some("30XROEXAMPLE---X".to_owned()));
    let target = Target { day, sender, side: Some(Side::Sell), ..Target::default() };
    let now = NOW.parse().unwrap_or_default();
    let request =
        ConvertRequest { check: request(vec![file(forecast)]), target, now, language: Language::English };
    Ok(convert::convert_with(&request, &extras).map(drop)?)
}

fn market(bytes: &[u8]) -> Outcome {
    let mut request = SettleRequest::default();
    request.tradings.push(settle::open_trading(&file(bytes), None)?);
    settled(request, bytes.len())
}
