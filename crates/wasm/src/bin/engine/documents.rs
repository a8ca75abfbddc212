//! The worker for tables, schemas, fixes, conversions and settlement. It is fetched on demand.

use jiff::Timestamp;
use js_sys::Array;
use licita_calls::*;
use licita_check::edit::fix_rule;
use licita_check::take_all_offers;
use licita_check::{board, mapping, portfolios};
use licita_convert::bundle::{bundle, pack};
use licita_engine::convert::{convert_with, template};
use licita_engine::edit::{edit_with, grids_with};
use licita_engine::findings::{Catalogue, Language, Message, msg};
use licita_engine::market::{Market, Resolution};
use licita_engine::protocol::check::{Extras, File};
use licita_engine::protocol::convert::TemplateRequest;
use licita_engine::sample::{date_sample, sample_prices};
use licita_engine::tables::{read_forecast, read_plan};
use licita_engine::{learn_layout, read_overrides, read_rates, read_schema, write_overrides};
use licita_protocol::month::{MonthFormat, MonthRequest, Role};
use licita_render::write_board;
use licita_statement as settle;
use licita_statement::month::{self, Scope, Sequential};
use licita_wasm::Incoming;

pub fn answer(call: &Array) {
    let incoming = Incoming::<Documents>::new(call);
    let runner = &Sequential(|progress| incoming.progress(&progress));
    incoming
        .on(|Check(request, extras)| Ok(board::check(&request, &extras)?))
        .on(|SplitBySheet(file, own)| Ok(portfolios::split_by_sheet(file, &own)))
        .on(|WriteReport { request, extras, format, language }| {
            Ok(write_board(&board::check(&request, &extras)?, format, &Catalogue::for_page(language)))
        })
        .on(|TakeOffers(request, extras)| Ok(take_all_offers(&request, &extras)?))
        .on(|EditFile(request, extras)| Ok(edit_with(&request, &extras)?))
        .on(|FixRule(request, extras, rule)| Ok(fix_rule(&request.check, &extras, request.file, rule)?.into()))
        .on(|ShowMaps(request, extras)| Ok(mapping::maps(&request, &extras)?))
        .on(|CorrectPlan(request, extras, correction)| Ok(mapping::correct(&request, &extras, &correction)?))
        .on(|ReadPlan(file)| Ok(read_plan(&file.bytes)?))
        .on(|ConvertAll(request, extras, now)| Ok(bundle(&request, &extras, now)?))
        .on(|Pack(name, files)| Ok(pack(name, &files)?))
        .on(|ShowGrids(request, extras)| Ok(grids_with(&request, &extras)?))
        .on(|Convert(request, extras)| Ok(convert_with(&request, &extras)?))
        .on(|WriteTemplate(now, language)| Ok(next_template(now, language)?))
        .on(|ReadForecast { text, day, side, extras }| {
            let file = File { bytes: text.into_bytes(), ..File::default() };
            let reading = read_forecast(&file, day, side, &extras)?;
            Ok((reading.forecast, reading.notes))
        })
        .on(|LearnLayout(request)| Ok(learn_layout(&request)?))
        .on(|ReadRates(file)| Ok(read_rates(&file.bytes)?))
        .on(|ReadOverrides(file)| Ok(read_overrides(&file.bytes)?))
        // Reading them back tells whether they can be used.
        .on(|WriteOverrides(own)| Ok(write_overrides(&read_overrides(write_overrides(&own).as_bytes())?)))
        .on(|ReadSchema(file)| Ok(read_schema(&file.bytes)?))
        .on(|Settle(request, extras)| Ok(settle::statement_with(&request, &extras)))
        .on(|ExportSettlement { request, extras, export }| {
            let settlement = settle::settle_with(&request, &extras).map_err(|refusal| refusal.reason)?;
            Ok(settle::export(&settlement, export)?)
        })
        .on(|TellTablePurpose(file)| Ok(purpose(&file.bytes)))
        .on(|SortFile(file)| Ok(month::role_of(&file.bytes)))
        .on(|SettleMonth(request, extras)| {
            let scope = Scope { declines_one_day: true, keeps_rows: false };
            Ok(month::settle(&by_sheet(request, &extras), &extras, scope, runner)?.map(|month| month.statement()))
        })
        .on(|ExportMonth { request, extras, format, language }| {
            let scope = Scope { declines_one_day: false, keeps_rows: format == MonthFormat::Notes };
            let month = month::settle(&by_sheet(request, &extras), &extras, scope, runner)?;
            let month = month.ok_or(msg!("settle-needs-offers"))?;
            let mut files = month.export(format, language)?;
            Ok(match format {
                MonthFormat::Notes => pack(format!("{}-notes.zip", month.name()), &files)?,
                _ => files.pop().unwrap_or_default(),
            })
        })
        .on(|ReadTraded(request, extras)| Ok(month::traded(&request, &extras)?))
        .on(|SampleDay { template, now }| {
            Ok(date_sample(&template, now).zip(sample_prices(now)).ok_or(msg!("clock-wrong"))?.into())
        })
        .or_refuse();
}

fn next_template(now: Timestamp, language: Language) -> Result<File, Message> {
    let day = Market::OpcomDayAhead.next_day(now).ok_or_else(|| msg!("clock-wrong"))?;
    let bytes =
        template(&TemplateRequest { day, minutes: Resolution::Quarter, language, is_workbook: true })?;
    Ok(File { name: format!("offer-{day}.xlsx"), bytes, ..File::default() })
}

fn by_sheet(mut request: MonthRequest, extras: &Extras) -> MonthRequest {
    for files in [&mut request.check.files, &mut request.against] {
        portfolios::split_all(files, &extras.portfolios);
    }
    request
}

fn purpose(table: &[u8]) -> Purpose {
    match month::role_of(table) {
        Role::Prices => Purpose::Prices,
        Role::Executed => Purpose::Confirmation,
        Role::Note => Purpose::Note,
        Role::Quantities | Role::Offer | Role::Against => Purpose::Offer,
        Role::Rates | Role::Trading | Role::Other => Purpose::Unknown,
    }
}
