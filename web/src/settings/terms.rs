//! One market's volume limits and guarantee.

use jiff::civil::Date;
use leptos::prelude::*;
use licita_market::description::{Description, GuaranteeKind};
use licita_market::letter::Letter;
use licita_market::participant::{BySide, Guarantee, MarketTerms};
use licita_market::{DeliveryDay, Market, Power, Side};
use licita_protocol::check::Summary;

use super::PortfolioRef;
use crate::ui::fields::{Acceptance, choice_field, date_field, market_field, number_field, take_typed};
use crate::ui::{msg, now, t};

#[component]
pub fn Terms(portfolio: PortfolioRef, summary: Option<Summary>) -> impl IntoView {
    let market = RwSignal::new(summary.as_ref().map(|summary| summary.market).unwrap_or_default());
    let shown = Memo::new(move |_| market.get());
    let shown_day = summary.and_then(|summary| summary.day);
    view! {
        <fieldset>
            <legend>{t!("settings-terms")}</legend>
            {market_field(
                t!("label-market"),
                move || market.get(),
                move |chosen| market.set(if take_typed() { chosen } else { market.get_untracked() }),
            )}
            {move || fields(portfolio, shown.get(), shown_day)}
        </fieldset>
    }
}

fn fields(portfolio: PortfolioRef, market: Market, shown_day: Option<DeliveryDay>) -> impl IntoView {
    let set_limits = move |volume_limit| {
        portfolio.update(|own| {
            own.participant.set_terms(market, MarketTerms { volume_limit, ..own.participant.terms(market) });
        });
    };
    let set_day = move |date: Option<Date>| {
        let obligations_day = Some(date.and_then(DeliveryDay::new).ok_or_else(|| msg!("day-out-of-range"))?);
        change(portfolio, market, |own| Guarantee { obligations_day, ..own })
    };
    let kind = Description::of(market).guarantee;
    let is_limit = kind == GuaranteeKind::TradingLimit;
    view! {
        {power_fields(
            |side| t!("settings-volume-limit", side = side),
            move || portfolio.get().participant.terms(market).volume_limit,
            set_limits,
        )}
        {guarantee_field(portfolio, market)}
        {obligations_field(portfolio, market, shown_day, false)}
        {date_field(
            t!("settings-obligations-day"),
            move || guarantee(portfolio, market).obligations_day.map(DeliveryDay::date),
            set_day,
        )}
        {number_field(
            t!("settings-vat", basis = if is_limit { "net" } else { "gross" }),
            "%",
            move || guarantee(portfolio, market).vat,
            move |vat| change(portfolio, market, |own| Guarantee { vat, ..own }),
        )}
        {(!is_limit).then(|| letter_fields(portfolio, market))}
        {(kind == GuaranteeKind::OverSessions)
            .then(|| view! { <p class="muted wide">{t!("settings-shared-guarantee")}</p> })}
    }
}

fn guarantee(portfolio: PortfolioRef, market: Market) -> Guarantee {
    portfolio.get().participant.terms(market).guarantee.unwrap_or_default()
}

fn change(
    portfolio: PortfolioRef,
    market: Market,
    change: impl FnOnce(Guarantee) -> Guarantee,
) -> Acceptance {
    let changed = change(untrack(|| guarantee(portfolio, market)));
    changed.verify()?;
    let guarantee = (changed != Guarantee::default()).then_some(changed);
    portfolio.update(|own| {
        own.participant.set_terms(market, MarketTerms { guarantee, ..own.participant.terms(market) })
    });
    Ok(())
}

pub fn guarantee_field(portfolio: PortfolioRef, market: Market) -> AnyView {
    let kind = Description::of(market).guarantee;
    number_field(
        if kind == GuaranteeKind::TradingLimit {
            t!("settings-trading-limit")
        } else {
            t!("settings-guarantee")
        },
        kind.currency().name(),
        move || guarantee(portfolio, market).constituted,
        move |constituted| change(portfolio, market, |own| Guarantee { constituted, ..own }),
    )
}

/// The field for the obligations of a delivery day. It `starts_empty` where those that are kept are another day's.
pub fn obligations_field(
    portfolio: PortfolioRef,
    market: Market,
    day: Option<DeliveryDay>,
    starts_empty: bool,
) -> AnyView {
    number_field(
        t!("settings-obligations"),
        Description::of(market).guarantee.currency().name(),
        move || guarantee(portfolio, market).obligations.filter(|_| !starts_empty),
        move |amount| change(portfolio, market, |own| own.with_obligations(amount, day, now())),
    )
}

fn letter(portfolio: PortfolioRef, market: Market) -> Option<Letter> {
    portfolio.get().letters.get(&market).copied()
}

fn letter_fields(portfolio: PortfolioRef, market: Market) -> impl IntoView {
    let set_expiry = move |expires: Option<Date>| {
        portfolio.update(|own| {
            let issuer = own.letters.remove(&market).and_then(|letter| letter.is_from_opcom_bank);
            own.letters.extend(expires.map(|expires| (market, Letter::new(expires, issuer))));
        });
        Ok(())
    };
    let has_letter = Memo::new(move |_| letter(portfolio, market).is_some());
    view! {
        {date_field(
            t!("settings-expires"),
            move || letter(portfolio, market).map(|letter| letter.expires),
            set_expiry,
        )}
        {move || has_letter.get().then(|| issuer_field(portfolio, market))}
    }
}

pub fn issuer_field(portfolio: PortfolioRef, market: Market) -> AnyView {
    let banks = [(None, "unknown"), (Some(true), "opcom"), (Some(false), "other")];
    let banks = banks.map(|(issuer, bank)| (issuer, t!("settings-bank", bank = bank)));
    let set = move |issuer| {
        portfolio.update(|own| {
            own.letters.entry(market).and_modify(|letter| letter.is_from_opcom_bank = issuer);
        });
    };
    choice_field(
        t!("settings-issuer"),
        banks.into(),
        move || letter(portfolio, market)?.is_from_opcom_bank,
        set,
    )
}

/// One field of MW for each side.
pub fn power_fields(
    label: fn(Side) -> String,
    value: impl Fn() -> BySide + Copy + Send + Sync + 'static,
    set: impl Fn(BySide) + Copy + 'static,
) -> impl IntoView {
    let field = |side| {
        number_field(
            label(side),
            "MW",
            move || value().of(side).map(Power::value),
            move |typed| {
                let mut figures = untrack(value);
                *figures.of_mut(side) = typed.map(Power::new);
                figures.verify()?;
                set(figures);
                Ok(())
            },
        )
    };
    Side::ALL.map(field).collect_view()
}
