//! The dialog that turns a forecast into the file to upload.

use leptos::html;
use leptos::prelude::*;
use licita_calls::{Answer, Convert};
use licita_market::description::MARKETS;
use licita_market::ladder::{Ladder, Recipe};
use licita_market::{DeliveryDay, Market, Side, UploadTime};
use licita_protocol::check::File;
use licita_protocol::convert::{ConvertRequest, OfferFormat, Target};

use super::CheckState;
use super::convert::outcome_of;
use super::earlier::earlier_results;
use super::upload::{download_label, save_all};
use crate::settings::{PortfolioRef, code_field};
use crate::ui::controls::button;
use crate::ui::dialog::Dialog;
use crate::ui::fields::{check_field, choice_field, date_field, parse_day, take_typed, text_field};
use crate::ui::files::{PickButton, pasted_text};
use crate::ui::latest::Latest;
use crate::ui::words::{language, message_list, show};
use crate::ui::{attempt, msg, now, t, worker};

pub fn forecast_button(check: CheckState) -> AnyView {
    button(t!("forecast-offer"), move || check.offer_forecast(None))
}

impl CheckState {
    pub(super) fn offer_forecast(self, forecast: Option<File>) {
        self.forecast_file.set(forecast);
        self.is_offering.set(true);
    }
}

#[component]
pub fn ForecastDialog(check: CheckState) -> impl IntoView {
    view! {
        <Dialog title=t!("forecast-title") is_open=check.is_offering>
            {Form::new(check).view()}
        </Dialog>
    }
}

#[derive(Clone, Copy)]
struct Form {
    check: CheckState,
    portfolio: RwSignal<usize>,
    side: RwSignal<Side>,
    market: RwSignal<Market>,
    day: RwSignal<Option<DeliveryDay>>,
    price: RwSignal<Option<Ladder>>,
    merges: RwSignal<bool>,
}

impl Form {
    /// Starts from the first portfolio that has a recipe.
    fn new(check: CheckState) -> Self {
        let form = Self {
            check,
            portfolio: RwSignal::new(0),
            side: RwSignal::new(Side::Sell),
            market: RwSignal::default(),
            day: RwSignal::new(Market::default().next_day(now())),
            price: RwSignal::new(None),
            merges: RwSignal::new(false),
        };
        let first =
            check.settings.values.read_untracked().portfolios.iter().position(|own| own.recipe.is_some());
        form.choose(first.unwrap_or(0));
        form
    }

    fn own(self) -> PortfolioRef {
        self.check.settings.portfolio(self.portfolio.get())
    }

    fn choose(self, portfolio: usize) {
        self.portfolio.set(portfolio);
        let recipe = untrack(|| self.own().get()).recipe;
        self.price.set(recipe.as_ref().map(|recipe| recipe.price.clone()));
        if let Some(recipe) = recipe {
            self.side.set(recipe.side);
            self.choose_market(recipe.market);
        }
    }

    fn choose_market(self, market: Market) {
        self.market.set(market);
        self.day.set(market.next_day(now()));
    }

    fn fellows(self) -> Vec<File> {
        let has_portfolios = !self.check.settings.values.read().portfolios.is_empty();
        let files = self.check.files_for(
            has_portfolios.then(|| self.portfolio.get()),
            self.market.get(),
            self.day.get(),
        );
        if self.check.samples.read().is_empty() { files } else { Vec::new() }
    }

    /// Returns the conversion as the fields stand now, once there are a forecast and a price.
    fn conversion(self) -> Option<impl Future<Output = Answer<Convert>>> {
        let (check, market, settings) = (self.check, self.market.get(), self.check.settings.values.get());
        let (mut forecast, mut extras) = (check.forecast_file.get()?, check.extras());
        extras.ladder = Some(self.price.get()?);
        (extras.portfolios, extras.merges) = (settings.portfolios.clone(), true);
        forecast.given.sender = self.own().get().label().map(str::to_owned);
        check.earlier.files.track();
        let (open, fellows) = (check.request(), if self.merges.get() { self.fellows() } else { Vec::new() });
        let mut request = settings.request([fellows, vec![forecast]].concat());
        request.context.time = UploadTime::Any;
        let target = Target {
            format: OfferFormat::for_upload(market),
            market: Some(market),
            day: self.day.get(),
            side: Some(self.side.get()),
            ..Target::default()
        };
        Some(async move {
            if market.is_intraday() {
                check.earlier.add_traded(&open, &mut extras).await;
                // Results that cannot be used must not count as nothing traded.
                check.earlier.said.get_untracked().map_err(|_| msg!("forecast-results-unusable"))?;
            }
            worker::call(&Convert(
                ConvertRequest { check: request, target, now: now(), language: language() },
                extras,
            ))
            .await
        })
    }

    /// Saves the files, and keeps the recipe with the portfolio. A correction is for its day alone, and is not kept.
    fn download(self) {
        let Some(conversion) = take_typed().then(|| untrack(|| self.conversion())).flatten() else { return };
        let (own, side, market) = untrack(|| (self.own(), self.side.get(), self.market.get()));
        let recipe = self
            .price
            .get_untracked()
            .filter(|_| !market.is_intraday())
            .map(|price| Recipe::new(side, price, market));
        attempt(async move {
            let files = conversion.await?.files;
            if !files.is_empty() {
                save_all(files).await?;
                if recipe.is_some() && untrack(|| own.get()).recipe != recipe {
                    own.update(|own| own.recipe = recipe);
                }
            }
            Ok(())
        });
    }

    fn view(self) -> AnyView {
        let (outcome, latest) = (RwSignal::new(None::<Answer<Convert>>), Latest::default());
        Effect::new(move || match self.conversion() {
            Some(conversion) => latest.ask(conversion, move |answer| outcome.set(Some(answer))),
            None => {
                latest.cancel();
                outcome.set(None);
            }
        });
        let result = move || match outcome.get() {
            None => view! { <p class="muted">{t!("forecast-how")}</p> }.into_any(),
            Some(Err(reasons)) => message_list("refusal", &reasons),
            Some(Ok(conversion)) => outcome_of(self.check, conversion, self.check.is_offering),
        };
        let is_intraday = Memo::new(move |_| self.market.get().is_intraday());
        let merge_field = move || {
            let names = Vec::from_iter(self.fellows().into_iter().map(|file| file.name));
            (!names.is_empty()).then(|| {
                check_field(
                    t!("merge-with", names = names),
                    move || self.merges.get(),
                    move |is| self.merges.set(is),
                )
            })
        };
        view! {
            {source(self.check)}
            <fieldset>{self.fields()}</fieldset>
            {move || is_intraday.get().then(|| earlier_results(self.check))}
            <div class="toolbar">
                {merge_field}
                <button
                    class="primary last"
                    disabled=move || self.check.forecast_file.read().is_none()
                    on:click=move |_| self.download()
                >
                    {move || download_label(self.market.get())}
                </button>
            </div>
            <div class="conversion" aria-live="polite">
                {result}
            </div>
        }
        .into_any()
    }

    fn fields(self) -> impl IntoView {
        let names = self.check.settings.values.read_untracked().portfolio_names();
        let sides = [Side::Sell, Side::Buy].map(|side| (side, t!("forecast-side", side = side))).into();
        let markets =
            MARKETS.iter().filter(|own| !own.is_continuous()).map(|&own| (own, show(own))).collect();
        let price = move || self.price.read().as_ref().map(Ladder::to_string).unwrap_or_default();
        let set_price = move |text: &str| {
            self.price.set((!text.is_empty()).then(|| text.parse::<Ladder>()).transpose()?);
            Ok(())
        };
        let whose = Memo::new(move |_| (self.portfolio.get(), self.market.get()));
        (
            (names.len() > 1).then(|| {
                choice_field(
                    t!("portfolio"),
                    names,
                    move || self.portfolio.get(),
                    move |own| self.choose(own),
                )
            }),
            choice_field(t!("forecast-of"), sides, move || self.side.get(), move |side| self.side.set(side)),
            text_field(t!("forecast-price"), price, set_price),
            choice_field(
                t!("label-market"),
                markets,
                move || self.market.get(),
                move |own| self.choose_market(own),
            ),
            date_field(
                t!("label-day"),
                move || self.day.get().map(DeliveryDay::date),
                move |date| parse_day(date).map(|day| self.day.set(day)),
            ),
            move || {
                let (portfolio, market) = whose.get();
                code_field(self.check.settings.portfolio(portfolio), market)
            },
        )
    }
}

/// The place to paste the forecast, and the button to pick it.
fn source(check: CheckState) -> AnyView {
    let area = NodeRef::<html::Textarea>::new();
    // The dialog gives the focus to its first button as it opens.
    area.on_load(|area| request_animation_frame(move || drop(area.focus())));
    let take = move |text: String| {
        let file = File { name: t!("forecast-pasted"), bytes: text.clone().into_bytes(), ..File::default() };
        check.forecast_file.set((!text.trim().is_empty()).then_some(file));
    };
    // A second paste is a new forecast, and must not join the first.
    let pasted = move |event: web_sys::ClipboardEvent| {
        if let Some(text) = pasted_text(&event) {
            event.prevent_default();
            area.get_untracked().inspect(|area| area.set_value(&text));
            take(text);
        }
    };
    let picked = move |files: Vec<File>| {
        area.get_untracked().inspect(|area| area.set_value(""));
        check.forecast_file.set(files.into_iter().next());
    };
    let placeholder = move || {
        check.forecast_file.read().as_ref().map_or_else(|| t!("forecast-area"), |file| file.name.clone())
    };
    view! {
        <div class="row forecast-source">
            <textarea
                node_ref=area
                rows="4"
                wrap="off"
                spellcheck="false"
                aria-label=t!("forecast-area")
                placeholder=placeholder
                on:paste=pasted
                on:input=move |event| take(event_target_value(&event))
            />
            <PickButton label=t!("forecast-pick") take=picked />
        </div>
    }
    .into_any()
}
