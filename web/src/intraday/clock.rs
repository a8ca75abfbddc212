//! The clock, which steps through the events or by quarter-hours.

use leptos::prelude::*;
use licita_market::time::{BUCHAREST, CET, clock_time};

use super::{IntradayState, time_of_day};
use crate::ui::controls::button;
use crate::ui::t;
use crate::ui::words::show;

pub fn clock(intraday: IntradayState) -> AnyView {
    let count = Memo::new(move |_| intraday.session().events.len());
    let step =
        Memo::new(move |_| intraday.viewpoint.read().step.map_or(count.get(), |step| step.min(count.get())));
    let jump = move |sign: &'static str, label: String, target: fn(usize, usize) -> usize| {
        let target = move || target(step.get(), count.get()).min(count.get());
        view! {
            <button
                title=label.clone()
                aria-label=label
                disabled=move || target() == step.get()
                on:click=move |_| intraday.go_to(target())
            >
                {sign}
            </button>
        }
    };
    let wait = move |minutes: i32| {
        let label =
            format!("{}{}", if minutes < 0 { '−' } else { '+' }, t!("minutes", minutes = minutes.abs()));
        button(label, move || intraday.wait(minutes.into()))
    };
    let face = intraday.with_screen(|screen| {
        let beside = t!(
            "intraday-clock-beside",
            date = show(CET.to_datetime(screen.now).date()),
            bucharest = clock_time(&BUCHAREST, screen.now)
        );
        view! {
            <strong>{time_of_day(screen.now)}" CET"</strong>
            <small>{beside}</small>
        }
        .into_any()
    });
    view! {
        <section class="panel session-clock" aria-label=t!("intraday-clock")>
            <div class="face">{face}</div>
            <div class="group">
                {jump("«", t!("intraday-first"), |_, _| 0)}
                {jump("‹", t!("intraday-back"), |step, _| step.saturating_sub(1))}
                {jump("›", t!("intraday-forward"), |step, _| step + 1)}
                {jump("»", t!("intraday-last"), |_, count| count)}
            </div>
            <input
                type="range"
                min="0"
                max=count
                prop:value=move || (count.get(), step.get()).1
                aria-label=t!("intraday-events")
                on:input=move |event| {
                    event_target_value(&event).parse().into_iter().for_each(|step| intraday.go_to(step))
                }
            />
            <span class="muted place">
                {move || t!("intraday-place", step = step.get(), count = count.get())}
            </span>
            <div class="group">{wait(-15)}{wait(1)}{wait(15)}</div>
        </section>
    }
    .into_any()
}
