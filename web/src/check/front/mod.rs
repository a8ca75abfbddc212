//! The first screen: what Licita is, where to drop a file, and the ways to its other uses.

mod merit_order;
mod samples;

use leptos::prelude::*;
use licita_calls::WriteTemplate;
use licita_protocol::check::File;

use self::merit_order::MeritOrder;
use super::CheckState;
use crate::ui::controls::quiet_button;
use crate::ui::files::{PickButton, save};
use crate::ui::route::Page;
use crate::ui::words::language;
use crate::ui::{now, t, worker};

#[component]
pub fn FrontDoor(check: CheckState, take: Callback<Vec<File>>) -> impl IntoView {
    let template = move || worker::call_then(WriteTemplate(now(), language()), |file| save(&file));
    view! {
        <div class="front">
            <h2>{t!("front")}</h2>
            <section class="welcome" aria-label=t!("welcome")>
                <h3>{t!("welcome")}</h3>
                <p>{t!("welcome-how")}</p>
                <PickButton label=t!("choose-files") take multiple=true primary=true />
                <p class="muted">{t!("welcome-private")}</p>
                <div class="samples">
                    <p>{t!("samples")}</p>
                    {samples::buttons(check)}
                </div>
                <div class="row">
                    {quiet_button(t!("forecast-offer"), move || check.offer_forecast(None))}
                    {quiet_button(t!("template"), template)}
                </div>
            </section>
            <section class="panel way">
                <h3>{t!("front-earn")}</h3>
                <p>{t!("front-earn-how")}</p>
                <a href=Page::Settlement.link("")>{t!("front-earn-go")}</a>
            </section>
            <section class="panel way">
                <MeritOrder />
                <div class="row">
                    <a href=Page::Auction.link("")>{t!("front-auction-go")}</a>
                    <a href=Page::Lessons.link("")>{t!("front-lessons-go")}</a>
                </div>
            </section>
        </div>
    }
}
