//! An auction's offer file, with the values that several rules share worked out once.

mod day;
mod families;
mod replace;
mod scale;
mod timing;
mod valid;

use std::collections::{BTreeMap, BTreeSet};

pub use day::intended as intended_day;
pub use families::BlockLinks;
use licita_findings::{Argument, Message, msg};
use licita_market::description::Description;
use licita_market::draft::{Draft, OfferDraft};
use licita_market::letter::Letter;
use licita_market::limits::Limits;
use licita_market::offer::Offer;
use licita_market::{DeliveryDay, Gate, Place, Power, Price, Quarters, Rate, Resolution, Side, StatedPrice};
pub use replace::mark_replaced;
pub use scale::Scale;
pub use timing::{Stretch, Timing};

use crate::{FreeGuarantee, Guarantees, Named};

/// The longest day, for files whose day is unknown.
const ANY_DAY: Quarters = Quarters { start: 0, end: 100 };

pub struct Upload<'a> {
    pub name: &'a str,
    pub draft: &'a Draft,
    pub market: &'a Description,
    /// The day that the file is for, or was surely meant for.
    pub day: Option<DeliveryDay>,
    /// The part of that day that the auction trades.
    pub session: Quarters,
    /// The offset of the interval numbers, in quarter-hours, in an afternoon file that counts from noon.
    pub quarters_skipped: u32,
    pub limits: Limits,
    pub rate: Option<Rate>,
    pub scale: Option<Scale>,
    pub guarantee: Option<FreeGuarantee>,
    pub letter: Option<Letter>,
    pub items: Vec<Item<'a>>,
    /// Whether the file has an error for which it is refused, so that none of its offers is live.
    pub is_refused: bool,
    /// Whether the file's gate is closed at the time of the check. That is true of every file of its auction,
    /// so they are checked against each other as if they had been sent in time.
    pub(crate) misses_gate: bool,
    slots: BTreeSet<replace::Slot>,
}

/// One drafted offer, with the values that the rules need.
pub struct Item<'a> {
    pub draft: &'a OfferDraft,
    /// The offer's resolution, or `None` if it is unknown or differs from the file's.
    pub resolution: Option<Resolution>,
    /// The offer's periods: one for a curve, and one for each slice of a block.
    pub stretches: Vec<Stretch>,
    /// The period from the offer's first interval to its last, if all are known and in the session.
    pub time: Option<Quarters>,
    /// The index of an earlier offer in the file for the same interval.
    pub twin: Option<usize>,
    pub links: BlockLinks,
    /// The offer without its faulty parts. A curve that both buys and sells gives two.
    pub sound: Vec<Offer>,
    /// The index of the later upload that replaces the offer.
    pub replaced_by: Option<usize>,
}

impl<'a> Upload<'a> {
    /// Works out a draft's offers, and runs no rule.
    pub fn new(Named { name, draft, market }: Named<'a>, guarantees: Guarantees) -> Self {
        let context = guarantees.context;
        let day = draft.day.value.and_then(day::intended);
        let limits = market.limits(day, &context.overrides);
        let rate = context.rate.or_else(|| context.rates.get(&market.rate_day(day?)).copied());
        let session = day.map_or(ANY_DAY, |day| market.session(day));
        let quarters_skipped = day.map_or(0, |day| timing::quarters_skipped(draft, day, context));
        let resolver =
            timing::PeriodResolver { session, quarters_skipped, participant: context.participant.as_ref() };
        let scale = Scale::new(&limits, rate).filter(|_| day.is_some());
        let mut items: Vec<Item> =
            draft.offers.iter().map(|offer| Item::new(offer, draft, &resolver)).collect();
        mark_duplicates(&mut items);
        families::link_blocks(&mut items);
        let mut upload = Self {
            name,
            draft,
            market,
            day,
            session,
            quarters_skipped,
            limits,
            rate,
            scale,
            guarantee: guarantees.free_for(draft.market, market, day, rate),
            letter: guarantees.letter(draft.market),
            items,
            is_refused: false,
            misses_gate: false,
            slots: BTreeSet::new(),
        };
        upload.slots = replace::slots(&upload);
        let sound: Vec<_> = (0..upload.items.len()).map(|index| upload.sound_offers(index)).collect();
        upload.items.iter_mut().zip(sound).for_each(|(item, offers)| item.sound = offers);
        upload
    }

    pub fn gate(&self) -> Option<Gate> {
        Some(self.market.gate(self.day?, &self.limits))
    }

    pub fn sender(&self) -> Option<&'a str> {
        self.draft.sender.value.as_ref().map(|code| code.text.as_str())
    }

    pub fn blocks(&self) -> impl Iterator<Item = &Item<'a>> {
        self.items.iter().filter(|item| item.is_block())
    }

    /// Returns the live offers: those that no later file replaces, unless their own file was refused.
    pub fn live_items(&self) -> impl Iterator<Item = &Item<'a>> {
        self.items.iter().filter(|item| !self.is_refused && item.replaced_by.is_none())
    }

    pub fn offers(&self) -> impl Iterator<Item = &Offer> {
        self.items.iter().flat_map(|item| &item.sound)
    }

    pub fn live_offers(&self) -> impl Iterator<Item = &Offer> {
        self.live_items().flat_map(|item| &item.sound)
    }

    /// Returns the offers that are live, or will be once the file's errors are fixed.
    pub(crate) fn unreplaced_offers(&self) -> impl Iterator<Item = &Offer> {
        self.items.iter().filter(|item| item.replaced_by.is_none()).flat_map(|item| &item.sound)
    }

    /// Whether a price may lie on the auction's scale.
    pub(crate) fn allows(&self, price: Price) -> bool {
        self.scale.as_ref().is_none_or(|scale| !scale.refuses(price))
    }

    /// Returns the time of the offer in which this place lies.
    pub fn time_at(&self, place: Place) -> Option<Quarters> {
        let after = self.items.partition_point(|item| item.draft.place <= place);
        self.items.get(after.checked_sub(1)?).filter(|item| item.draft.place.encloses(place))?.time
    }

    /// Whether both files may have the same sender. The two exchanges name a participant differently, so
    /// senders can be told apart only within one exchange.
    pub fn shares_sender_with(&self, other: &Upload) -> bool {
        let senders = self.sender().zip(other.sender());
        self.market.exchange != other.market.exchange || senders.is_none_or(|(own, theirs)| own == theirs)
    }

    pub fn shares_day_with(&self, other: &Upload) -> bool {
        self.day.is_some() && self.day == other.day && self.shares_sender_with(other)
    }

    pub fn shares_auction_with(&self, other: &Upload) -> bool {
        self.market == other.market && self.shares_day_with(other)
    }

    /// Whether both files are one participant's for the same gate, on either exchange. A later session offers
    /// again what an earlier one did not trade, so offers at different gates are not added up.
    pub fn shares_gate_with(&self, other: &Upload) -> bool {
        self.shares_day_with(other) && self.market.shares_gate_with(other.market)
    }

    /// Whether the last number in a block period's name could count hours instead of this offer's intervals.
    pub fn could_be_hours(&self, item: &Item, last: i64) -> bool {
        item.resolution != Some(Resolution::Hour) && last <= i64::from(self.session.end / 4)
    }

    /// Returns one item for each place of a field, since offers may inherit it from the file's header.
    pub(crate) fn once_per_place(
        &self,
        place: impl Fn(&OfferDraft) -> Place,
    ) -> impl Iterator<Item = &Item<'a>> {
        let mut last = None;
        self.items.iter().filter(move |item| last.replace(place(item.draft)) != last)
    }

    /// Returns the keys that more than `most` items share, each with its count and the first item too many.
    pub(crate) fn crowds<K: Ord>(
        &self,
        most: usize,
        key: impl Fn(&Item<'a>) -> Option<K>,
    ) -> Vec<(K, usize, &Item<'a>)> {
        let mut crowds: BTreeMap<K, Vec<&Item>> = BTreeMap::new();
        for (key, item) in self.items.iter().filter_map(|item| Some((key(item)?, item))) {
            crowds.entry(key).or_default().push(item);
        }
        crowds.into_iter().filter_map(|(key, items)| Some((key, items.len(), *items.get(most)?))).collect()
    }

    /// Returns a message that lists the undefined block periods, if there are any.
    pub(crate) fn unknown_periods(&self) -> Option<Message> {
        let stretches = self.items.iter().flat_map(|item| &item.stretches);
        let mut names: Vec<&str> = stretches.filter_map(Stretch::unknown_name).collect();
        names.sort_unstable();
        names.dedup();
        names.truncate(10);
        (!names.is_empty()).then(|| msg!("needs-periods", names = names))
    }

    /// Returns the place to report a total: the largest offer on that side at that time, or else the file.
    pub(crate) fn largest_at(&self, side: Side, time: Quarters) -> Place {
        let power_then = |item: &Item| {
            let stretches = item.sound.iter().filter(|offer| offer.side == side).flat_map(Offer::power);
            stretches.filter(|(own, _)| own.overlaps(time)).map(|(_, power)| power).max()
        };
        let largest =
            self.items.iter().filter_map(|item| Some((power_then(item)?, item))).max_by_key(|pair| pair.0);
        let quantity = largest.and_then(|(_, item)| item.draft.quantities().max_by_key(|pair| pair.0.abs()));
        quantity.map_or(Place::File, |(_, place)| place)
    }
}

impl<'a> Item<'a> {
    fn new(draft: &'a OfferDraft, file: &Draft, resolver: &timing::PeriodResolver) -> Self {
        let resolution =
            draft.resolution.value.filter(|&own| file.resolution.value.is_none_or(|stated| stated == own));
        let stretches = resolver.stretches(draft, resolution);
        let times: Option<Vec<Quarters>> = stretches.iter().map(|stretch| stretch.time).collect();
        let time = times.filter(|times| !times.is_empty()).map(Quarters::around);
        Self {
            draft,
            resolution,
            stretches,
            time,
            twin: None,
            links: BlockLinks::default(),
            sound: Vec::new(),
            replaced_by: None,
        }
    }

    pub const fn is_block(&self) -> bool {
        self.draft.block().is_some()
    }

    pub fn id(&self) -> &'a str {
        self.draft.id.value.as_deref().unwrap_or("?")
    }

    pub(crate) fn group(&self) -> Option<&'a str> {
        self.draft.block()?.group.value.as_deref()
    }

    /// Returns the place where a block names its parent or partner.
    pub(crate) fn link_place(&self) -> Place {
        let link = self.draft.block().filter(|block| block.parent.value.is_some());
        link.map_or(self.draft.anchor(), |block| block.parent.place)
    }

    /// Returns the side that the prices suggest: sell if they rise from first to last, and buy if they fall.
    pub(crate) fn price_trend(&self) -> Option<Side> {
        let mut prices = self.draft.prices().map(|(price, _)| price);
        let (first, last) = (prices.next()?, prices.last()?);
        (first != last).then_some(if first < last { Side::Sell } else { Side::Buy })
    }

    /// Returns one of its prices for a message, with its currency if that is RON or EUR.
    pub(crate) fn quote(&self, price: StatedPrice) -> Argument {
        let currency = self.draft.currency();
        let known = currency.ron(price).map(Argument::from).or(currency.eur(price).map(Argument::from));
        known.unwrap_or_else(|| price.quoted().into())
    }

    /// Returns a block's quantity without the sign that may give its side.
    pub(crate) fn size(quantity: Power, market: &Description) -> Power {
        if market.signs_volumes() { quantity.abs() } else { quantity }
    }
}

fn mark_duplicates(items: &mut [Item]) {
    let mut first = BTreeMap::new();
    for (index, item) in items.iter_mut().enumerate().filter(|(_, item)| !item.is_block()) {
        if let Some(time) = item.time {
            let earliest = *first.entry((item.draft.side.value, time)).or_insert(index);
            if earliest != index {
                item.twin = Some(earliest);
            }
        }
    }
}
