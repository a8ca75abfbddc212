//! The portfolios: the choice among them, and each one's codes and expected files.

use leptos::prelude::*;
use licita_findings::Message;
use licita_market::description::{Description, MARKETS, Sender};
use licita_market::portfolio::{Expected, Portfolio};
use licita_market::{Market, Side, eic};
use licita_protocol::check::Summary;

use super::files::ParticipantFiles;
use super::lists::BlockPeriods;
use super::state::{PortfolioRef, SettingsState};
use super::storage::StorageFields;
use super::terms::{Terms, power_fields};
use crate::ui::controls::button;
use crate::ui::fields::{check_field, date_field, non_empty, switch, take_typed, text_field};
use crate::ui::words::show;
use crate::ui::{confirm, msg, t};

#[component]
pub fn Portfolios(state: SettingsState, summary: Option<Summary>) -> impl IntoView {
    let names = Memo::new(move |_| state.values.read().portfolio_names());
    let index = Memo::new(move |_| state.chosen.get().min(names.read().len().saturating_sub(1)));
    let choose = move |chosen| {
        if take_typed() {
            state.chosen.set(chosen);
        }
    };
    let add = move || {
        if take_typed() {
            let is_free = |name: &String| {
                !state.values.read_untracked().portfolios.iter().any(|own| own.is_called(name))
            };
            let mut portfolio = Portfolio::default();
            let numbers = names.read_untracked().len() + 1..;
            portfolio.name = numbers.map(|number| t!("portfolio-number", number = number)).find(is_free);
            state.add(portfolio);
        }
    };
    let fields = move || {
        let portfolio = state.portfolio(index.get());
        view! {
            <Identity portfolio />
            <Terms portfolio summary=summary.clone() />
            <StorageFields portfolio />
            <ExpectedFiles portfolio />
            <BlockPeriods portfolio />
            <ParticipantFiles state portfolio />
        }
        .into_any()
    };
    let remove = move |_| {
        if let Some((index, name)) = names.read_untracked().get(index.get_untracked()).cloned()
            && confirm(&t!("portfolio-remove-confirm", name = name))
        {
            state.values.write().portfolios.remove(index);
        }
    };
    view! {
        <div class="toolbar portfolios">
            {move || switch(t!("portfolios"), names.get(), move || index.get(), choose)}
            {button(t!("portfolio-add"), add)}
            <button class="quiet last" hidden=move || names.read().is_empty() on:click=remove>
                {t!("portfolio-remove")}
            </button>
        </div>
        {fields}
    }
}

#[component]
fn Identity(portfolio: PortfolioRef) -> impl IntoView {
    let set_until = move |day| {
        portfolio.update(|own| own.participant.balancing_until = day);
        Ok(())
    };
    let set_suspended =
        move |is: bool| portfolio.update(|own| own.participant.suspended = is.then_some(true));
    view! {
        <fieldset>
            <legend>{t!("portfolio")}</legend>
            {name_field(t!("portfolio-name"), portfolio, |own| &mut own.name, |_| Ok(()))}
            {[Market::OpcomDayAhead, Market::BrmDayAhead].map(|market| code_field(portfolio, market))}
            {date_field(
                t!("settings-balancing"),
                move || portfolio.get().participant.balancing_until,
                set_until,
            )}
            {power_fields(
                |side| t!("settings-capacity", side = side),
                move || portfolio.get().participant.capacity,
                move |capacity| portfolio.update(|own| own.participant.capacity = capacity),
            )}
            {check_field(
                t!("settings-suspended"),
                move || portfolio.get().participant.suspended == Some(true),
                set_suspended,
            )}
            {check_field(
                t!("settings-dealer"),
                move || portfolio.get().is_dealer,
                move |is| portfolio.update(|own| own.is_dealer = is),
            )}
        </fieldset>
    }
}

/// The field for the code by which a market knows the portfolio.
pub fn code_field(portfolio: PortfolioRef, market: Market) -> AnyView {
    match Description::of(market).sender {
        Sender::Participant => {
            name_field(t!("settings-code"), portfolio, |own| &mut own.participant.code, refuse_mistyped)
        }
        Sender::Portfolio => {
            name_field(t!("settings-brm-code"), portfolio, |own| &mut own.brm_code, |_| Ok(()))
        }
    }
}

fn refuse_mistyped(code: &str) -> Result<(), Message> {
    if eic::is_mistyped(code) {
        return Err(msg!("error-and-hint", error = msg!("eic-check", code = code), hint = msg!("eic-hint")));
    }
    Ok(())
}

/// The field for a name or a code. Files find their portfolio by these, so no two portfolios may share one.
fn name_field(
    label: String,
    portfolio: PortfolioRef,
    part: fn(&mut Portfolio) -> &mut Option<String>,
    verify: fn(&str) -> Result<(), Message>,
) -> AnyView {
    let set = move |text: &str| {
        let is_taken =
            |(index, other): (usize, &Portfolio)| index != portfolio.index && other.is_called(text);
        if !text.is_empty() && portfolio.settings.read_untracked().portfolios.iter().enumerate().any(is_taken)
        {
            return Err(msg!("portfolio-name-taken", name = text));
        }
        let text = eic::in_capitals(text);
        verify(&text)?;
        portfolio.update(|own| *part(own) = non_empty(&text));
        Ok(())
    };
    text_field(label, move || part(&mut portfolio.get()).take().unwrap_or_default(), set)
}

#[component]
fn ExpectedFiles(portfolio: PortfolioRef) -> impl IntoView {
    let choice = move |file: Expected| {
        let set = move |is_expected: bool| {
            portfolio.update(|own| {
                own.expected.retain(|other| *other != file);
                if is_expected {
                    own.expected.push(file);
                }
                own.expected.sort();
            });
        };
        check_field(t!("side", side = file.side), move || portfolio.get().expected.contains(&file), set)
    };
    let of_market = |&market: &Market| {
        view! {
            <div role="group" aria-label=show(market)>
                <small>{show(market)}</small>
                <div class="row">
                    {[Side::Sell, Side::Buy].map(|side| choice(Expected::new(market, side)))}
                </div>
            </div>
        }
    };
    view! {
        <fieldset class="expected">
            <legend>{t!("settings-expected")}</legend>
            {MARKETS.iter().filter(|market| !market.is_continuous()).map(of_market).collect_view()}
        </fieldset>
    }
}
