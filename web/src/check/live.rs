//! What all the open files will leave live at this file's gate, against a forecast or a capacity.

use leptos::html;
use leptos::prelude::*;
use licita_calls::ReadForecast;
use licita_market::Side;
use licita_protocol::live::{Layer, Live};

use super::CheckState;
use super::earlier::earlier_results;
use super::outlook::PositionStrip;
use super::state::OwnForecast;
use crate::ui::chart::{Chart, Path, Plot, Scale, Svg};
use crate::ui::files::pasted_text;
use crate::ui::words::{figure, lines, say};
use crate::ui::{t, worker};

#[component]
pub fn AtTheGate(check: CheckState) -> impl IntoView {
    let live = Memo::new(move |_| check.live.read().get(check.shown_row()?.gate?).cloned());
    let portfolio = Memo::new(move |_| check.shown_row()?.portfolio_name);
    let day = Memo::new(move |_| live.read().as_ref().map(|live| live.day));
    let is_intraday =
        Memo::new(move |_| live.read().iter().flat_map(|live| &live.markets).any(|own| own.is_intraday()));
    let has_traded =
        Memo::new(move |_| check.shown_outlook().is_some_and(|outlook| !outlook.position.is_empty()));
    let title = move || {
        live.read()
            .as_ref()
            .map(|live| t!("live-title", markets = live.markets.clone(), day = live.day))
            .unwrap_or_default()
    };
    let is_own =
        move |own: &OwnForecast| Some(own.forecast.day) == day.get() && portfolio.read() == own.portfolio;
    let forecast = move |side: Side| {
        let is_it = move |own: &OwnForecast| is_own(own) && own.forecast.side == side;
        let area = NodeRef::<html::Textarea>::new();
        let take = move |text: String| {
            let Some(day) = day.get_untracked().filter(|_| !text.trim().is_empty()) else { return };
            let portfolio = portfolio.get_untracked();
            worker::call_then(
                ReadForecast { text, day, side, extras: check.extras() },
                move |(forecast, notes)| {
                    area.try_get_untracked().flatten().inspect(|area| area.set_value(""));
                    let mut forecasts = check.forecasts.write();
                    forecasts.retain(|own| {
                        (own.forecast.day, own.forecast.side, &own.portfolio) != (day, side, &portfolio)
                    });
                    forecasts.push(OwnForecast { forecast, notes, portfolio });
                },
            );
        };
        let pasted = move |event: web_sys::ClipboardEvent| {
            if let Some(text) = pasted_text(&event) {
                event.prevent_default();
                take(text);
            }
        };
        let is_given = move || check.forecasts.read().iter().any(is_it);
        view! {
            <textarea
                node_ref=area
                rows="1"
                hidden=is_given
                aria-label=t!("forecast-paste", side = side)
                placeholder=t!("forecast-paste", side = side)
                on:paste=pasted
                on:change=move |event| take(event_target_value(&event))
            />
            <button
                hidden=move || !is_given()
                on:click=move |_| check.forecasts.write().retain(|own| !untrack(|| is_it(own)))
            >
                {t!("forecast-drop", side = side)}
            </button>
        }
    };
    let notes = move || {
        let mut said = Vec::new();
        for OwnForecast { forecast, notes, .. } in check.forecasts.read().iter().filter(|own| is_own(own)) {
            said.extend(
                notes.iter().map(|note| t!("forecast-note", side = forecast.side, note = note.clone())),
            );
        }
        (!said.is_empty()).then(|| lines("notes", said))
    };
    view! {
        <div class="live" hidden=move || day.read().is_none()>
            <PositionStrip check />
            <Chart
                title=Signal::derive(title)
                draw=move |width: f64| {
                    live.read()
                        .as_ref()
                        .map_or(Svg::new(width, 0.0), |live| draw(live, has_traded.get(), width))
                }
            >
                {[Side::Sell, Side::Buy].map(forecast).collect_view()}
            </Chart>
            {notes}
            {move || is_intraday.get().then(|| earlier_results(check))}
        </div>
    }
}

fn name(layer: &Layer) -> String {
    t!(
        "live-layer",
        path = &layer.path,
        side = layer.side,
        minutes = layer.minutes,
        state = if layer.fails { "fails" } else { "sound" }
    )
}

/// Sales stack upwards and purchases downwards, a colour for each file.
fn draw(live: &Live, has_traded: bool, width: f64) -> Svg {
    let limit =
        |side: Side| if has_traded { t!("live-left", side = side) } else { t!("live-most", side = side) };
    let (mut svg, count) = (Svg::new(width, 250.0), live.quarters.len());
    let sign = |side: Side| side.as_sale(1.0_f64);
    let ends = Side::ALL.into_iter().flat_map(|side| {
        (0..count)
            .map(move |quarter| live.total(side, quarter))
            .chain(live.most(side).iter().copied())
            .map(move |mw| sign(side) * mw)
    });
    let plot = Plot::new(&svg, (0.0, 250.0), (0.0, count as f64), Scale::around(ends.chain([0.0])));
    plot.value_axis(&mut svg, &t!("live-axis"));
    plot.time_axis(&mut svg, live.quarters.iter().map(|when| when.cet.as_str()));
    let mut legend = Vec::new();
    for side in [Side::Sell, Side::Buy] {
        let at = |quarter: usize, edge: f64, mw: f64| plot.at(quarter as f64 + edge, sign(side) * mw);
        let mut stacked = vec![0.0; count];
        for (index, layer) in live.layers.iter().filter(|layer| layer.side == side).enumerate() {
            let mut bars = Path::default();
            for (quarter, (below, mw)) in stacked.iter_mut().zip(&layer.mw).enumerate() {
                bars.add_box(at(quarter, 0.06, *below), at(quarter, 0.94, *below + mw));
                *below += mw;
            }
            let class = format!(
                "area {} layer-{}{}",
                side.name(),
                index % 4,
                if layer.fails { " block" } else { "" }
            );
            svg.path(&class, &bars);
            legend.push((class, name(layer)));
        }
        let most = live.most(side).iter().copied().enumerate();
        if !live.most(side).is_empty() {
            svg.path(
                "line plain dashed",
                &Path::through(
                    most.clone().flat_map(|(quarter, mw)| [at(quarter, 0.0, mw), at(quarter, 1.0, mw)]),
                ),
            );
            legend.push(("line plain dashed".into(), limit(side)));
        }
        let mut excess = Path::default();
        let over: Vec<_> = most.filter(|&(quarter, mw)| live.total(side, quarter) > mw).collect();
        over.iter().for_each(|&(quarter, mw)| {
            excess.add_box(at(quarter, 0.06, mw), at(quarter, 0.94, live.total(side, quarter)))
        });
        svg.path("excess", &excess);
        legend.extend(over.first().map(|_| ("excess".into(), t!("live-excess"))));
    }
    for (quarter, when) in live.quarters.iter().enumerate() {
        let line = |name: String, mw: f64| format!("\n{name}: {} MW", figure(mw, 1));
        let layers = live
            .layers
            .iter()
            .filter(|layer| layer.mw[quarter] > 0.0)
            .map(|layer| line(name(layer), layer.mw[quarter]));
        let limits =
            Side::ALL.into_iter().filter_map(|side| Some(line(limit(side), *live.most(side).get(quarter)?)));
        plot.draw_column(&mut svg, "target", quarter)
            .tip(&(say(&when.describe()) + &layers.chain(limits).collect::<String>()));
    }
    svg.legend(&legend);
    svg
}
