//! What holds for the whole book.

use leptos::prelude::*;
use licita_kit::fields::{check_field, date_field, number_field};
use licita_kit::{msg, t};
use licita_market::{Decimal, DeliveryDay, Price, Rate, Resolution};
use licita_protocol::scenario::{AuctionKind, PriceRange, Scenario};

use super::{Bench, Form};

/// The last that were in force.
const THRESHOLDS: PriceRange = PriceRange { low: Price::whole(-500), high: Price::whole(2400) };

#[component]
pub fn Book(bench: Bench) -> impl IntoView {
    let form = Form::new(bench, |book| Some(book), |book| Some(book));
    let thresholds = Form::new(bench, |book| book.thresholds.as_ref(), |book| book.thresholds.as_mut());
    let range = Form::new(bench, |book| Some(&book.price_range), |book| Some(&mut book.price_range));
    let set_day = move |date: Option<_>| {
        let day =
            date.map(|date| DeliveryDay::new(date).ok_or_else(|| msg!("day-out-of-range"))).transpose()?;
        form.change(|book| book.day = day);
        Ok(())
    };
    let set_rate = move |typed: Option<Decimal>| {
        let rate = typed.map(|value| Rate::new(value).ok_or_else(|| msg!("rate-implausible"))).transpose()?;
        form.change(|book| book.rate = rate);
        Ok(())
    };
    let coarsest = Memo::new(move |_| {
        form.get(|book| book.minutes)
            .filter(|_| bench.scenario().order_ids().next().is_some())
            .unwrap_or(Resolution::Hour)
    });
    let resolution = move || {
        let offered = Resolution::ALL.into_iter().filter(|&minutes| minutes <= coarsest.get());
        form.choice(
            t!("label-resolution"),
            offered.map(|minutes| (minutes, t!("minutes", minutes = minutes))).collect(),
            |book| book.minutes,
            set_resolution,
        )
    };
    let kinds = AuctionKind::ALL.map(|kind| (kind, t!("auction-kind", kind = kind.name()))).into();
    let has_thresholds = Memo::new(move |_| bench.scenario().thresholds.is_some());
    view! {
        <fieldset>
            <legend>{t!("tab", tab = "book")}</legend>
            {form.name(t!("label-title"), |book| &book.title, |book, title| book.title = title)}
            {form.choice(t!("label-auction"), kinds, |book| book.auction, |book, kind| book.auction = kind)}
            {date_field(t!("label-day"), move || bench.scenario().day.map(DeliveryDay::date), set_day)}
            {number_field(t!("label-rate"), "RON/EUR", move || bench.scenario().rate.map(Rate::value), set_rate)}
            {resolution}
            {form.count(t!("label-intervals"), |book| 100 / book.minutes.quarters(), |book| book.intervals, Scenario::set_intervals)}
            {ends(range, "range")}
            {check_field(t!("book-thresholds"), move || has_thresholds.get(), move |has| form.change(|book| book.thresholds = has.then_some(THRESHOLDS)))}
            {move || has_thresholds.get().then(|| ends(thresholds, "thresholds"))}
        </fieldset>
    }
}

fn ends(form: Form<PriceRange>, of: &'static str) -> impl IntoView {
    view! {
        {form.number(t!("range-low", of = of), "EUR/MWh", |range| range.low.value(), |range, low| range.low = Price::new(low))}
        {form.number(t!("range-high", of = of), "EUR/MWh", |range| range.high.value(), |range, high| range.high = Price::new(high))}
    }
}

/// Only a book without orders is offered a coarser one.
fn set_resolution(book: &mut Scenario, minutes: Resolution) {
    if minutes > book.minutes {
        book.set_intervals((book.intervals * book.minutes.quarters() / minutes.quarters()).max(1));
        book.minutes = minutes;
    }
    book.refine(minutes);
}
