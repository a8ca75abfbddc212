//! The settings that are lists: block periods and rates.

use leptos::prelude::*;
use licita_market::participant::BlockPeriod;
use licita_market::{Decimal, Resolution};

use super::{PortfolioRef, Settings, rate_field};
use crate::ui::controls::button;
use crate::ui::fields::{Acceptance, choice_field, date_field, number_field, text_field, whole_number};
use crate::ui::words::show;
use crate::ui::{msg, t};

/// A year's file of rates would bury the dialog.
const MOST_RATES_SHOWN: usize = 6;

#[component]
pub fn BlockPeriods(portfolio: PortfolioRef) -> impl IntoView {
    let names =
        Memo::new(move |_| portfolio.get().participant.block_periods.keys().cloned().collect::<Vec<_>>());
    let add = move |name: &str| {
        if !name.is_empty() {
            let whole_day = BlockPeriod { minutes: Resolution::Quarter, from: 1, to: 96 };
            portfolio.update(|own| {
                own.participant.block_periods.entry(name.to_owned()).or_insert(whole_day);
            });
        }
        Ok(())
    };
    view! {
        <fieldset>
            <legend>{t!("settings-periods")}</legend>
            {move || names.get().into_iter().map(|name| period_row(portfolio, name)).collect_view()}
            {move || {
                names.track();
                text_field(t!("settings-add-period"), String::new, add)
            }}
        </fieldset>
    }
}

fn period_row(portfolio: PortfolioRef, name: String) -> impl IntoView {
    let key = StoredValue::new(name.clone());
    let period = move || portfolio.get().participant.block_periods.get(&*key.read_value()).copied();
    let change = move |edit: &dyn Fn(&mut BlockPeriod)| -> Acceptance {
        let Some(mut changed) = untrack(period) else { return Ok(()) };
        edit(&mut changed);
        changed.verify()?;
        portfolio.update(|own| own.participant.block_periods.extend([(key.get_value(), changed)]));
        Ok(())
    };
    let end_field = move |label, end: fn(&mut BlockPeriod) -> &mut u32| {
        number_field(
            label,
            "",
            move || period().map(|mut period| Decimal::from(*end(&mut period))),
            move |typed| {
                let interval = typed.and_then(whole_number).ok_or_else(|| msg!("value-not-whole"))?;
                change(&|period| *end(period) = interval)
            },
        )
    };
    let resolutions = Resolution::ALL.map(|minutes| (Some(minutes), t!("minutes", minutes = minutes))).into();
    let set_minutes = move |minutes: Option<Resolution>| {
        drop(change(&|period| period.minutes = minutes.unwrap_or(period.minutes)))
    };
    let remove = move || {
        portfolio.update(|own| {
            own.participant.block_periods.remove(&key.get_value());
        })
    };
    view! {
        <div class="row wide" role="group" aria-label=name.clone()>
            <strong>{name.clone()}</strong>
            {choice_field(
                t!("label-resolution"),
                resolutions,
                move || period().map(|period| period.minutes),
                set_minutes,
            )}
            {end_field(t!("label-first-interval"), |period| &mut period.from)}
            {end_field(t!("label-last-interval"), |period| &mut period.to)}
            {button(t!("remove"), remove)}
        </div>
    }
}

#[component]
pub fn Rates(settings: RwSignal<Settings>) -> impl IntoView {
    let added = RwSignal::new(None);
    let days = Memo::new(move |_| {
        let mut days: Vec<_> = settings.read().rates.keys().rev().take(MOST_RATES_SHOWN).copied().collect();
        days.extend(added.get().filter(|day| !days.contains(day)));
        days
    });
    let add = move |day| {
        added.set(day);
        Ok(())
    };
    view! {
        <fieldset>
            <legend>{t!("settings-rates")}</legend>
            {move || days.get().into_iter().map(|day| rate_field(show(day), settings, day)).collect_view()}
            {date_field(t!("settings-add-rate"), move || added.get(), add)}
        </fieldset>
    }
}
