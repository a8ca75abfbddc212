//! The worker that clears auctions and replays sessions. It is fetched on demand, and killed to cancel.

use std::cell::RefCell;

use js_sys::Array;
use licita_calls::*;
use licita_engine::findings::{Catalogue, Message};
use licita_engine::protocol::session::Session;
use licita_protocol::auction::{AuctionProgress, AuctionResult};
use licita_protocol::sandbox::Changed;
use licita_protocol::scenario::{Order, Scenario};
use licita_protocol::timeline::Played;
use licita_simulate::auction::{Auction, find_acceptance, write_result, write_scenario};
use licita_simulate::replay;
use licita_simulate::sandbox::{self, Book};
use licita_simulate::{lesson, timeline};
use licita_statement as settle;
use licita_wasm::Incoming;
use licita_wasm::timing::{Deadline, Reports};

use crate::game;

thread_local! {
    /// The curves of the scenario that the page last sent whole.
    static CURVES: RefCell<Option<Vec<Order>>> = const { RefCell::new(None) };
    /// The run that the page last asked about, by its number.
    static INSPECTED: RefCell<Option<(u32, Book, AuctionResult)>> = const { RefCell::new(None) };
    /// The session that the page last looked at, by its edition.
    static SESSION: RefCell<Option<(u32, Session)>> = const { RefCell::new(None) };
}

pub fn answer(call: &Array) {
    let incoming = Incoming::<Simulation>::new(call);
    game::answer(&incoming)
        .on(|OpenBook { file, base }| if_valid(sandbox::open_book(&file.bytes, base)?))
        .on(|RestoreBook(text)| Ok(sandbox::open_book(text.as_bytes(), None)?.scenario))
        .on(|SetNetExport(scenario, exports)| if_valid(sandbox::add_net_export(scenario, &exports)?))
        .on(|AddOwnOffers(scenario, own)| if_valid(sandbox::add_all_offers(scenario, own)?))
        .on(clear_file)
        .on(|WriteScenario(scenario)| Ok(write_scenario(&scenario)))
        .on(|call: ClearBook| {
            CURVES.set(Some(call.scenario.curves.clone()));
            clear(call, &incoming)
        })
        .on(|ClearWithSameCurves(mut call)| {
            let Some(curves) = CURVES.with_borrow(Clone::clone) else { return Ok(None) };
            call.scenario.curves = curves;
            clear(call, &incoming).map(Some)
        })
        .on(|ClearWithoutOwn(scenario, known)| {
            let result = clear_or_recall(&scenario.without_own(), &known, &incoming)?;
            Ok((sandbox::digest(&result), result.status))
        })
        .on(|FindAcceptance { scenario, result, id }| {
            let mut reports = Reports::if_slow();
            find_acceptance(&scenario, &result, &id, |known| reports.if_due(|| incoming.progress(known)))
        })
        .on(inspect)
        .on(|ExportResult { scenario, result, format, language }| {
            Ok(sandbox::export(&scenario, &result, format, language))
        })
        .on(|call| play_timeline(call, &incoming))
        .on(|ReadLesson(file)| lesson::read_with_goals(&file.bytes))
        .on(|LessonText(file)| lesson::lesson_text(&file.bytes))
        .on(|ListLessons(files)| {
            files.into_iter().map(|file| lesson::list_lesson(file.name, &file.bytes)).collect()
        })
        .on(|OpenSession(bytes)| Ok(replay::read_session(&bytes)?))
        .on(|WriteSession(session)| Ok(replay::write_session(&session)))
        .on(|ExportReplay { session, language }| {
            Ok(replay::write_result(&replay::replay(&session)?, &Catalogue::new(language)))
        })
        .on(look)
        .on(|OpenTrading(file, known)| {
            settle::open_trading_with(&file, None, &mut |book| clear_or_recall(book, &known, &incoming))
        })
        .on(|TradeSession { name, session }| Ok(settle::trade_session(name, &session)?))
        .on(|PackLink(text)| Ok(sandbox::pack_link(&text)))
        .on(|UnpackLink(detail)| Ok(sandbox::unpack_link(&detail)?))
        .or_refuse();
}

fn if_valid(changed: Changed) -> Answer<OpenBook> {
    Auction::new(&changed.scenario).map(|_| changed)
}

fn clear(
    ClearBook { scenario, focus, pinned }: ClearBook,
    incoming: &Incoming<Simulation>,
) -> Answer<ClearBook> {
    let book = Book::new(scenario)?;
    let result = clear_reporting(&book.auction, |search, best| {
        let best = best.and_then(|result| book.present(result, &focus, pinned.as_ref()).ok());
        incoming.progress(&Progress { search, best });
    });
    Ok(book.present(result?, &focus, pinned.as_ref())?)
}

fn play_timeline(
    PlayTimeline { request, known, focus }: PlayTimeline,
    incoming: &Incoming<Simulation>,
) -> Answer<PlayTimeline> {
    // A refusal names its field in the book that the user edits, so that one is checked first.
    Auction::new(&request.reopened)?;
    let Played { timeline, results, clearings } =
        timeline::play(&request, &mut |book| clear_or_recall(book, &known, incoming))?;
    let present = |(scenario, result)| -> Result<_, Vec<Message>> {
        let book = Book::new(scenario)?;
        let cleared = book.present(result, &focus, None)?;
        Ok((book.scenario, cleared))
    };
    Ok(Played { timeline, results, clearings: clearings.into_iter().map(present).collect::<Result<_, _>>()? })
}

fn clear_or_recall(
    scenario: &Scenario,
    known: &[KnownResult],
    incoming: &Incoming<Simulation>,
) -> Result<AuctionResult, Vec<Message>> {
    if let Some(known) = known.iter().find(|known| known.scenario == *scenario) {
        return Ok(known.result.clone());
    }
    let (mut was_slow, with_scenario) = (false, |result| KnownResult { scenario: scenario.clone(), result });
    let result = clear_reporting(&Auction::new(scenario)?, |search, best| {
        was_slow = true;
        incoming.progress(&Clearing { search: Some(search), best: best.map(with_scenario) });
    })?;
    if was_slow {
        incoming.progress(&Clearing { search: None, best: Some(with_scenario(result.clone())) });
    }
    Ok(result)
}

/// Clears an auction. Now and then it reports its progress, with the best outcome if that has changed.
fn clear_reporting(
    auction: &Auction,
    mut report: impl FnMut(AuctionProgress, Option<AuctionResult>),
) -> Result<AuctionResult, Vec<Message>> {
    let (mut reports, mut welfare_shown) = (Reports::if_slow(), None);
    auction.clear(|running| {
        reports.if_due(|| {
            let search = running.progress();
            let best = if search.welfare == welfare_shown { None } else { running.result().ok() };
            welfare_shown = search.welfare;
            report(search, best);
        })
    })
}

fn clear_file(ClearFile { bytes, milliseconds }: ClearFile) -> Answer<ClearFile> {
    let deadline = Deadline::after(Some(f64::from(milliseconds) / 1000.0));
    Ok(write_result(&Auction::read(&bytes)?.clear(|_| deadline.stop_if_passed())?))
}

fn inspect(Inspect { run, state, focus, pinned }: Inspect) -> Answer<Inspect> {
    if let Some((scenario, result)) = state {
        INSPECTED.set(Some((run, Book::new(scenario)?, result)));
    }
    INSPECTED.with_borrow(|inspected| {
        let known = inspected.as_ref().filter(|(number, ..)| *number == run);
        Ok(known.map(|(_, book, result)| book.inspect(result, &focus, pinned.as_ref())).transpose()?)
    })
}

fn look(LookAt { edition, session, viewpoint, now }: LookAt) -> Answer<LookAt> {
    if let Some(session) = session {
        SESSION.set(Some((edition, session)));
    }
    SESSION.with_borrow(|remembered| {
        let known = remembered.as_ref().filter(|(number, _)| *number == edition);
        Ok(known.map(|(_, session)| replay::screen(session, &viewpoint, now)).transpose()?)
    })
}
