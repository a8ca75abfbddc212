//! Turns a table of quantities alone into offers.

use licita_findings::{Message, Question, msg};
use licita_formats::forecast::ForecastTable;
use licita_formats::{Reading, Writer, is_table};
use licita_market::description::Description;
use licita_market::draft::Topic;
use licita_market::ladder::{Ladder, Recipe, on_tick};
use licita_market::offer_set::OfferSet;
use licita_market::position::{Traded, total};
use licita_market::{DeliveryDay, Energy, Market, Power, Quarters, Resolution, Side, StatedCurrency};
use licita_protocol::check::{Extras, File};
use licita_protocol::convert::{Conversion, ConvertRequest};

use crate::input::OffersOrObstacles;
use crate::rate::required_rate;
use crate::retarget::target_market;

/// The ladder that forecasts are offered by, with the settings around it.
pub struct Pricing<'a> {
    request: ConvertRequest,
    extras: &'a Extras,
    portfolio: Option<usize>,
    recipe: Option<&'a Recipe>,
    ladder: &'a Ladder,
}

/// Whether a file is a table in which no offer has a price.
pub fn lacks_prices(file: &File, reading: &Reading) -> bool {
    let mut offers = reading.draft.iter().flat_map(|draft| &draft.offers);
    is_table(&file.bytes) && reading.orders.is_none() && offers.all(|offer| offer.prices().next().is_none())
}

impl<'a> Pricing<'a> {
    /// Takes the ladder that was given, or else that of the portfolio's recipe.
    pub fn of(request: &ConvertRequest, extras: &'a Extras, portfolio: Option<usize>) -> Option<Self> {
        let recipe = portfolio.and_then(|index| extras.portfolios.get(index)?.recipe.as_ref());
        let ladder = extras.ladder.as_ref().or(recipe.map(|recipe| &recipe.price))?;
        Some(Self { request: request.clone(), extras, portfolio, recipe, ladder })
    }

    /// Offers a forecast. What neither it nor the target says is taken from the offers `beside` it.
    pub fn offers(
        &self,
        file: &File,
        beside: Option<&OfferSet>,
        writer: &dyn Writer,
        notes: &mut Vec<Message>,
    ) -> Result<OffersOrObstacles, Message> {
        let (target, context) = (&self.request.target, &self.request.check.context);
        let table = ForecastTable::open(&file.bytes, &file.given, &licita_check::guidance(self.extras)?)?;
        let (own_day, own_side) = table.stated()?;
        let day = file.given.day.or(target.day).or(own_day).or(beside.map(|set| set.day));
        let side = file.given.side.or(target.side).or(own_side).or(self.recipe.map(|recipe| recipe.side));
        let Some((day, side)) = day.zip(side) else {
            let open = [day.is_none().then_some(Topic::Day), side.is_none().then_some(Topic::Side)];
            let questions = open.into_iter().flatten().map(Question::on).collect();
            return Ok(Err(Box::new(Conversion { questions, ..Conversion::default() })));
        };
        let usual = file.given.market.or(beside.map(|set| set.market)).or(self.recipe.map(|own| own.market));
        let market = target_market(usual.unwrap_or_default(), target, writer);
        let session = market.session(day);
        let traded = self.net_purchases(day, market, notes);
        let is_correction = traded.iter().any(|traded| !traded.is_zero());
        // A gap offers nothing. In a correction it would undo what is traded, so there it is refused.
        let needed = if is_correction { session } else { Quarters { start: 0, end: 0 } };
        let mut forecast = table.read((day, needed), side, file.given.minutes.or(target.minutes))?;
        notes.append(&mut forecast.notes);
        let gaps = Vec::from_iter(
            forecast.gaps.iter().filter(|gap| gap.overlaps(session)).map(|&gap| day.clock(gap).cet),
        );
        if !gaps.is_empty() {
            notes.push(msg!("forecast-gaps", times = gaps));
        }
        let limits = Description::of(market).limits(Some(day), &context.overrides);
        let allowed = limits.resolutions();
        let own = forecast.resolution.filter(|own| allowed.contains(own));
        let resolution = target.minutes.or(own).or(allowed.first().copied()).unwrap_or(Resolution::Quarter);

        let capacity = context.participant.as_ref().and_then(|participant| participant.capacity.of(side));
        let held =
            Vec::from_iter(forecast.quarters.iter().map(|&mw| capacity.map_or(mw, |most| mw.min(most))));
        let over_session = |quarters: &[Power]| energy(quarters.get(session.indices()).unwrap_or_default());
        let (whole, deliverable) = (over_session(&forecast.quarters), over_session(&held));
        let open = Vec::from_iter(held.iter().zip(&traded).map(|(&mw, &traded)| side.signed(mw) - traded));

        // A recipe's prices are in RON, whatever was said of a table's.
        let given = file.given.currency.as_deref().filter(|_| self.extras.ladder.is_some());
        let currency = given.map(StatedCurrency::from).unwrap_or_default();
        if currency.known().is_none() {
            return Err(msg!("currency-wrong", currency = &currency));
        }
        let rate =
            (currency == StatedCurrency::Eur).then(|| required_rate(context, market, day)).transpose()?;
        notes.extend(rate.map(|rate| msg!("convert-currency", rate = rate)));

        let mut set = OfferSet { market, day, sender: None, offers: Vec::new(), terms: Default::default() };
        let mut curves = Vec::new();
        for start in (session.start..session.end).step_by(resolution.quarters() as usize) {
            let time = Quarters { start, end: start + resolution.quarters() };
            for side in Side::ALL {
                // A longer interval offers what each of its quarter-hours can deliver.
                let least =
                    open.get(time.indices()).unwrap_or_default().iter().map(|&net| side.signed(net)).min();
                let steps = self.ladder.steps(side, on_tick(least.unwrap_or_default().max(Power::ZERO)));
                let steps =
                    steps.into_iter().filter_map(|(price, mw)| Some((currency.to_ron(price, rate)?, mw)));
                curves.push(((resolution, Some(side), time), steps.collect()));
            }
        }
        set.add_curves(curves);
        if set.offers.is_empty() {
            return Err(if is_correction { msg!("forecast-all-traded") } else { msg!("forecast-all-zero") });
        }

        let offered =
            |side| set.offers.iter().filter(|own| own.side == side).map(|own| own.energy()).sum::<Energy>();
        let (sold, bought) = (offered(Side::Sell), offered(Side::Buy));
        let rounding = over_session(&open) - sold - bought;
        notes.push(if !is_correction {
            let lost = shown(whole - sold - bought);
            msg!(
                "forecast-offered",
                side = side,
                offered = shown(sold + bought),
                whole = shown(whole),
                lost = lost
            )
        } else {
            msg!("forecast-corrected", whole = shown(whole), sold = shown(sold), bought = shown(bought))
        });
        notes.push(msg!("forecast-priced", price = self.ladder.to_string(), currency = currency.name()));
        if let Some(most) = capacity.filter(|_| deliverable < whole) {
            notes.push(msg!("forecast-lost-capacity", lost = shown(whole - deliverable), most = most));
        }
        if rounding.is_positive() {
            let is_coarser = forecast.resolution.is_some_and(|own| own < resolution);
            let how = if is_coarser { "lowest" } else { "down" };
            notes.push(msg!("forecast-lost-rounding", lost = shown(rounding), how = how));
        }
        Ok(Ok(set))
    }

    /// Returns what was bought less what was sold before an auction, in each quarter-hour.
    fn net_purchases(&self, day: DeliveryDay, market: Market, notes: &mut Vec<Message>) -> Vec<Power> {
        let is_before =
            |traded: &&Traded| traded.portfolio == self.portfolio && traded.comes_before(day, market);
        let before = Vec::from_iter(self.extras.traded.iter().filter(is_before));
        let [bought, sold] = [Side::Buy, Side::Sell]
            .map(|side| total(before.iter().flat_map(|own| &own.executions), side, day));
        if !before.is_empty() {
            notes.push(msg!(
                "forecast-traded",
                markets = Vec::from_iter(before.iter().map(|own| own.market)),
                sold = shown(energy(&sold)),
                bought = shown(energy(&bought)),
                source = if before.iter().any(|own| own.is_uncertain) { "assumed" } else { "known" },
            ));
        } else if market.is_intraday() {
            notes.push(msg!("forecast-nothing-traded"));
        }
        bought.into_iter().zip(sold).map(|(bought, sold)| bought - sold).collect()
    }
}

/// Returns the energy of these quarter-hours, whichever way each goes.
fn energy(quarters: &[Power]) -> Energy {
    quarters.iter().map(|power| power.abs().over_quarters(1)).sum()
}

/// Rounds to the kWh, since a forecast may have any number of decimals.
fn shown(energy: Energy) -> Energy {
    Energy::new(energy.value().round_dp(3).normalize())
}
