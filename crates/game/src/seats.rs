//! What a preset makes of a class: each seat's plant, and each round's demand.

use licita_findings::{Catalogue, Language, Message, msg};
use licita_market::{Decimal, Eur, Power, Price};
use licita_protocol::game::{Forecast, Game, Plant, RoundPlan, SeatCard, SeatPlant, ZoneForecast};

use crate::VERSION;
use crate::keys::{game_id, seat_key};

/// One round's market, before any bid.
pub struct Market<'a> {
    pub game: &'a Game,
    pub round: usize,
    plan: &'a RoundPlan,
    pub seats: Vec<Seat<'a>>,
}

pub struct Seat<'a> {
    pub model: &'a Plant,
    /// Its plant, which has no name here.
    pub plant: SeatPlant,
    /// What the plant can deliver in each hour.
    pub available: Vec<Power>,
}

impl<'a> Market<'a> {
    pub fn of(game: &'a Game, round: usize) -> Option<Self> {
        let (preset, plan) = (&game.preset, game.preset.rounds.get(round)?);
        let seat = |(index, model): (usize, &'a Plant)| {
            let copy = Decimal::from(index / preset.plants.len());
            let plant = SeatPlant {
                name: String::new(),
                zone: model.zone.clone().or_else(|| preset.zones.first().cloned()).unwrap_or_default(),
                mw: model.mw,
                cost: (model.cost + preset.cost_step.times(copy)).rounded(),
                start_cost: model.start_cost,
                storage: model.storage,
            };
            let working = plan.available.get(&model.id).map_or(model.mw, |&left| percent(model.mw, left));
            let in_hour = |hour: usize| match plan.sun.get(hour).filter(|_| model.is_solar) {
                Some(&sun) => percent(working, sun),
                None => working.rounded(),
            };
            Seat { model, plant, available: (0..preset.hours.len()).map(in_hour).collect() }
        };
        let seats = preset.plants.iter().cycle().take(game.seats.len()).enumerate().map(seat).collect();
        Some(Self { game, round, plan, seats })
    }

    /// Returns the market of the round that takes bids.
    pub fn open(game: &'a Game) -> Result<Self, Message> {
        game.open_round().and_then(|round| Self::of(game, round)).ok_or_else(|| msg!("game-over"))
    }

    pub fn seat(&self, seat: usize) -> Result<&Seat<'a>, Message> {
        self.seats.get(seat).ok_or_else(|| msg!("game-no-such-seat", seat = seat))
    }

    pub fn forecast(&self, language: Language) -> Forecast {
        let zone = |zone: &String| {
            let own = || self.generators().filter(|seat| seat.plant.zone == *zone);
            let capacity: Power = own().map(|seat| seat.plant.mw).sum();
            let demand = self.plan.demand.get(zone).into_iter().flatten();
            let supply = |hour| own().filter_map(|seat| seat.available.get(hour).copied()).sum();
            ZoneForecast {
                zone: zone.clone(),
                demand: demand.map(|&share| whole(percent(capacity, share))).collect(),
                supply: (0..self.game.preset.hours.len()).map(supply).collect(),
            }
        };
        let (zones, capacity) = (&self.game.preset.zones, self.generators().map(|seat| seat.plant.mw).sum());
        Forecast {
            title: self.plan.title.get(language).to_owned(),
            zones: zones.iter().map(zone).collect(),
            line: (zones.len() > 1).then(|| whole(percent(capacity, self.plan.line))),
        }
    }

    fn generators(&self) -> impl Iterator<Item = &Seat<'a>> {
        self.seats.iter().filter(|seat| seat.plant.storage.is_none())
    }
}

/// Returns a percentage of a power, to the exchanges' 0.1 MW.
pub fn percent(power: Power, percent: Decimal) -> Power {
    Power::new(power.times(percent).times(Decimal::new(1, 2)).rounded().value().normalize())
}

fn whole(power: Power) -> Power {
    Power::new(power.value().round())
}

/// Returns each seat's name, with the built-in bidders numbered by their seats.
pub fn seat_names(game: &Game, language: Language) -> Vec<String> {
    let catalogue = Catalogue::new(language);
    let built_in = |seat: usize| catalogue.say(&msg!("game-built-in", seat = seat + 1));
    game.seats.iter().enumerate().map(|(seat, name)| name.clone().unwrap_or_else(|| built_in(seat))).collect()
}

pub fn hour_names(game: &Game, language: Language) -> Vec<String> {
    game.preset.hours.iter().map(|hour| hour.get(language).to_owned()).collect()
}

pub fn title(game: &Game, language: Language) -> String {
    game.title.clone().unwrap_or_else(|| game.preset.title.get(language).to_owned())
}

/// Returns the most that any buyer pays.
pub fn top_price(game: &Game) -> Option<Price<Eur>> {
    game.preset.buyers.iter().map(|(price, _)| *price).max()
}

pub fn seat_cards(game: &Game, language: Language) -> Vec<SeatCard> {
    let markets = Vec::from_iter((0..).map_while(|round| Market::of(game, round)));
    let forecasts = Vec::from_iter(markets.iter().map(|market| market.forecast(language)));
    let card = |(seat, name): (usize, String)| {
        let Seat { model, plant, .. } = markets.first()?.seats.get(seat)?;
        let available = markets.iter().filter_map(|market| Some(market.seats.get(seat)?.available.clone()));
        Some(SeatCard {
            version: VERSION,
            game: game_id(game),
            seat,
            key: seat_key(game, seat),
            title: title(game, language),
            name,
            plant: SeatPlant { name: model.name.get(language).to_owned(), ..plant.clone() },
            hours: hour_names(game, language),
            top_price: top_price(game)?,
            rounds: forecasts.iter().cloned().zip(available).collect(),
        })
    };
    seat_names(game, language).into_iter().enumerate().filter_map(card).collect()
}
