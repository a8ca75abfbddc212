//! What the operators control: capacity between zones, isolation, a halt, and guarantees.

use leptos::prelude::*;
use licita_findings::Message;
use licita_market::{Money, Power};
use licita_protocol::replay::Screen;
use licita_protocol::session::Action;

use super::{IntradayState, figure};
use crate::ui::controls::button;
use crate::ui::fields::{
    check_field, choice_field, named_by_themselves, non_empty, parse_number, text_field,
};
use crate::ui::words::show;
use crate::ui::{msg, notices, t};

pub fn capacities(intraday: IntradayState) -> AnyView {
    let zones = Memo::new(move |_| intraday.session().zones.clone());
    view! {
        <section class="panel capacities">
            <h3>{t!("intraday-capacity")}</h3>
            {intraday.with_screen(borders)}
            {intraday.with_screen(guarantees)}
            <details>
                <summary>{t!("operator")}</summary>
                {move || (zones.read().len() > 1).then(|| capacity_form(intraday, zones.get()))}
                {guarantee_form(intraday)}
                <div class="row">{intraday.with_screen(move |screen| switches(intraday, screen))}</div>
            </details>
        </section>
    }
    .into_any()
}

fn borders(screen: &Screen) -> AnyView {
    let widest = screen.capacities.iter().map(|border| border.left.approximate()).fold(0.1, f64::max);
    let rows = screen.capacities.iter().map(|border| {
        let is_cut = screen.isolated.contains(&border.from) || screen.isolated.contains(&border.to);
        view! {
            <tr>
                <th>
                    {format!("{} → {}", border.from, border.to)}
                    {is_cut.then(|| view! { <span class="badge warning">{t!("intraday-isolated")}</span> })}
                </th>
                <td class="number depth">
                    <i style:width=format!("{:.0}%", 100.0 * border.left.approximate() / widest) />
                    {show(border.left)}
                </td>
            </tr>
        }
    });
    let caption = if screen.capacities.is_empty() {
        t!("intraday-no-capacity")
    } else {
        t!("intraday-capacity-for", contract = &screen.contract.name)
    };
    view! {
        <small>{caption}</small>
        <table>
            <tbody>{rows.collect_view()}</tbody>
        </table>
    }
    .into_any()
}

fn guarantees(screen: &Screen) -> AnyView {
    let lines = screen.guarantees.iter().map(|own| {
        t!(
            "intraday-guarantee-used",
            participant = &own.participant,
            used = figure(own.used),
            guarantee = own.guarantee
        )
    });
    lines.map(|line| view! { <small class="guarantee">{line}</small> }).collect_view().into_any()
}

/// Makes a field whose text is only stored, to be parsed when the form's button is pressed.
fn typed(label: String) -> (RwSignal<String>, AnyView) {
    let text = RwSignal::new(String::new());
    let keep = move |typed: &str| {
        text.set(typed.to_owned());
        Ok(())
    };
    (text, text_field(label, move || text.get(), keep))
}

fn send(intraday: IntradayState, action: impl FnOnce() -> Result<Action, Message>) {
    action().map_or_else(notices::problem, |action| intraday.act(action));
}

fn capacity_form(intraday: IntradayState, zones: Vec<String>) -> AnyView {
    let [from, to] = [0, 1].map(|index| RwSignal::new(zones.get(index).cloned().unwrap_or_default()));
    let pick = |label, zone: RwSignal<String>| {
        let options = named_by_themselves(zones.clone());
        choice_field(label, options, move || zone.get(), move |chosen| zone.set(chosen))
    };
    let (mw, mw_field) = typed(t!("operator-mw"));
    let is_for_contract = RwSignal::new(false);
    let action = move || {
        let delivery = intraday
            .screen
            .get()
            .filter(|_| is_for_contract.get())
            .map(|screen| screen.contract.contract.delivery());
        let (start, end) = delivery.map(|delivery| (delivery.start, delivery.end)).unzip();
        Ok(Action::Capacity {
            from: from.get(),
            to: to.get(),
            mw: Power::new(parse_number(&mw.get())?),
            start,
            end,
        })
    };
    view! {
        <div class="row">
            {pick(t!("operator-from"), from)}{pick(t!("operator-to"), to)}{mw_field}
            {check_field(
                t!("operator-this-contract"),
                move || is_for_contract.get(),
                move |is| is_for_contract.set(is),
            )} {button(t!("operator-set-capacity"), move || send(intraday, action))}
        </div>
    }
    .into_any()
}

fn guarantee_form(intraday: IntradayState) -> AnyView {
    let ((participant, participant_field), (eur, eur_field)) =
        (typed(t!("operator-whose")), typed(t!("operator-eur")));
    let action = move || {
        let participant = non_empty(&participant.get()).ok_or_else(|| msg!("session-empty-name"))?;
        Ok(Action::Guarantee { participant, eur: Money::new(parse_number(&eur.get())?) })
    };
    view! {
        <div class="row">
            {participant_field}{eur_field}
            {button(t!("operator-set-guarantee"), move || send(intraday, action))}
        </div>
    }
    .into_any()
}

fn switches(intraday: IntradayState, screen: &Screen) -> AnyView {
    let zone = screen.zone.clone();
    let halt = (
        if screen.is_halted { t!("operator-resume") } else { t!("operator-halt") },
        Action::Halt(!screen.is_halted),
    );
    let isolate = if screen.isolated.contains(&zone) {
        (t!("operator-couple", zone = &zone), Action::Couple(zone))
    } else {
        (t!("operator-isolate", zone = &zone), Action::Isolate(zone))
    };
    [halt, isolate].map(|(label, action)| button(label, move || intraday.act(action.clone()))).into_any()
}
