//! The user's own figures for the exchanges' limits.

use leptos::prelude::*;
use licita_calls::{LookUp, WriteOverrides};
use licita_market::Market;
use licita_market::limits::Override;
use licita_protocol::reference::LimitRow;

use super::Settings;
use crate::ui::controls::{button, quiet_button};
use crate::ui::fields::{choice_field, date_field, market_field, number_field, spell_number};
use crate::ui::latest::Latest;
use crate::ui::words::{say, show};
use crate::ui::{now, t, worker};

#[component]
pub fn OwnLimits(settings: RwSignal<Settings>) -> impl IntoView {
    let (market, rows) = (RwSignal::new(Market::default()), RwSignal::new(Vec::<LimitRow>::new()));
    let (limit, value, from) = (RwSignal::new(0_usize), RwSignal::new(None), RwSignal::new(None));
    let latest = Latest::default();
    Effect::new(move || {
        let call = LookUp { market: market.get(), day: None, now: now(), overrides: Vec::new(), rule: None };
        latest.call_then(call, move |found| rows.set(found.reference.limits));
    });
    Effect::new(move || value.set(rows.read().get(limit.get()).map(|row| row.entry.value)));
    let add = move || {
        let Some((limit, value)) = rows
            .read_untracked()
            .get(limit.get_untracked())
            .map(|row| row.entry.limit)
            .zip(value.get_untracked())
        else {
            return;
        };
        let new = Override { market: market.get_untracked(), limit, value, from: from.get_untracked() };
        let mut all = settings.read_untracked().overrides.clone();
        all.retain(|own| Override { value, ..*own } != new);
        all.push(new);
        // Writing them as a file also tells whether they can be used.
        worker::call_then(WriteOverrides(all.clone()), move |_| settings.write().overrides = all);
    };
    let row = move |(index, own): (usize, &Override)| {
        let since = own.from.map(|from| format!(" · {}", t!("limit-since", date = from))).unwrap_or_default();
        let text =
            format!("{} · {} = {}{since}", show(own.market), own.limit.name(), spell_number(own.value));
        let remove = move || {
            settings.write().overrides.remove(index);
        };
        view! {
            <div class="row wide own-limit">
                <span>{text}</span>
                {quiet_button(t!("remove"), remove)}
            </div>
        }
    };
    let limits = move || {
        let names = rows
            .read()
            .iter()
            .map(|row| format!("{} ({})", say(&row.title), show(row.figure.clone())))
            .enumerate()
            .collect();
        choice_field(t!("own-limit"), names, move || limit.get(), move |chosen| limit.set(chosen))
    };
    view! {
        <fieldset>
            <legend>{t!("own-limits")}</legend>
            {move || settings.read().overrides.iter().enumerate().map(row).collect_view()}
            {market_field(
                t!("own-limit-market"),
                move || market.get(),
                move |chosen| {
                    limit.set(0);
                    market.set(chosen);
                },
            )}
            {limits}
            {number_field(
                t!("own-limit-value"),
                "",
                move || value.get(),
                move |typed| {
                    value.set(typed);
                    Ok(())
                },
            )}
            {date_field(
                t!("own-limit-from"),
                move || from.get(),
                move |typed| {
                    from.set(typed);
                    Ok(())
                },
            )}
            {button(t!("own-limit-add"), add)}
        </fieldset>
    }
}
