//! The form for the settings of the whole book.

use leptos::prelude::*;
use licita_market::{DeliveryDay, Price};
use licita_protocol::scenario::{AuctionKind, PriceRange, Scenario};

use super::{AuctionState, Form};
use crate::ui::fields::{check_field, date_field, parse_day, rate_field};
use crate::ui::{msg, notices, t};

#[component]
pub fn Book(auction: AuctionState) -> impl IntoView {
    let form = Form::new(auction, |book| Some(book), |book| Some(book));
    let thresholds = Form::new(auction, |book| book.thresholds.as_ref(), |book| book.thresholds.as_mut());
    let range = Form::new(auction, |book| Some(&book.price_range), |book| Some(&mut book.price_range));
    let set_day = move |date: Option<_>| {
        let day = parse_day(date)?;
        form.change(|book| book.set_day(day));
        Ok(())
    };
    let set_rate = move |rate| {
        form.change(|book| book.rate = rate);
        Ok(())
    };
    let possible = Memo::new(move |_| auction.scenario().possible_resolutions());
    let resolution = move || {
        let offered = possible.get().into_iter();
        form.choice(
            t!("label-resolution"),
            offered.map(|minutes| (minutes, t!("minutes", minutes = minutes))).collect(),
            |book| book.minutes,
            Scenario::set_resolution,
        )
    };
    let kinds = AuctionKind::ALL.map(|kind| (kind, t!("auction-kind", kind = kind.name()))).into();
    let has_thresholds = Memo::new(move |_| auction.scenario().thresholds.is_some());
    view! {
        <fieldset>
            <legend>{t!("tab", tab = "book")}</legend>
            {form.name(t!("label-title"), |book| &book.title, |book, title| book.title = title)}
            {form.choice(t!("label-auction"), kinds, |book| book.auction, |book, kind| book.auction = kind)}
            {date_field(t!("label-day"), move || auction.scenario().day.map(DeliveryDay::date), set_day)}
            {rate_field(t!("label-rate"), move || auction.scenario().rate, set_rate)}
            {resolution}
            {form
                .count(t!("label-intervals"), Scenario::most_intervals, |book| book.intervals, set_intervals)}
            {range_fields(range, "range")}
            {check_field(
                t!("book-thresholds"),
                move || has_thresholds.get(),
                move |has| form.change(|book| book.switch_thresholds(has)),
            )}
            {move || has_thresholds.get().then(|| range_fields(thresholds, "thresholds"))}
        </fieldset>
    }
}

/// Sets the number of intervals, and says which orders that has cost.
fn set_intervals(book: &mut Scenario, intervals: u32) {
    let (removed, cut_short) = book.resize(intervals);
    if removed + cut_short > 0 {
        notices::good_news(msg!("intervals-cut", last = intervals, removed = removed, shortened = cut_short));
    }
}

fn range_fields(form: Form<PriceRange>, of: &'static str) -> impl IntoView {
    view! {
        {form
            .number(
                t!("range-low", of = of),
                "EUR/MWh",
                |range| range.low.value(),
                |range, low| range.low = Price::new(low),
            )}
        {form
            .number(
                t!("range-high", of = of),
                "EUR/MWh",
                |range| range.high.value(),
                |range, high| range.high = Price::new(high),
            )}
    }
}
