//! Reads a curve order, a block list, or an export of several into a draft.

use licita_findings::{Edit, Finding, Fix, Replacement, Rule, msg};
use licita_market::description::{Description, FileKind};
use licita_market::draft::{
    BlockDraft, Code, DayDraft, Draft, Field, Given, OfferDraft, PairDraft, PeriodDraft, ShapeDraft,
    SliceDraft,
};
use licita_market::{DeliveryDay, Market, Place, Resolution, Side, StatedCurrency};

use super::contract::{Contract, auction_id, day_of_auction};
use super::fields::{self, Fields, Key, objects};
use super::state::{States, is_cancelled};
use super::tree::{Node, Object};

const AUCTION: Key = Key("auctionId", "auction");
const PORTFOLIO: Key = Key("portfolio", "portfolio");
const AREA: Key = Key("areaCode", "zone");
const CURVES: Key = Key("curves", "element");
const BLOCKS: Key = Key("blocks", "element");
const CONTRACT: Key = Key("contractId", "contract");
const POINTS: Key = Key("curvePoints", "element");
const PRICE: Key = Key("price", "price");
const VOLUME: Key = Key("volume", "quantity");
const NAME: Key = Key("name", "id");
const RATIO: Key = Key("minimumAcceptanceRatio", "element");
const LINK: Key = Key("linkedTo", "parent");
const GROUP: Key = Key("exclusiveGroup", "element");
const SPREAD: Key = Key("isSpreadBlock", "element");
const PERIODS: Key = Key("periods", "period");
const WRAPPERS: [Key; 2] = [Key("curveOrders", "element"), Key("blockLists", "element")];

#[derive(Default)]
struct Reader {
    fields: Fields,
    states: States,
    day: Option<DeliveryDay>,
    /// The contracts whose ids are valid, but for another day than the auction's.
    wrong_day: Vec<(Contract, Place)>,
}

pub fn read(root: Node, given: &Given) -> (Draft, Vec<Finding>) {
    let mut reader = Reader::default();
    let given_market = given.market.filter(|&market| Description::of(market).file == FileKind::BrmJson);
    let mut draft = Draft { market: given_market.unwrap_or(Market::BrmDayAhead), ..Draft::default() };
    let orders = reader.orders(root);
    let is_wanted = |order: &&Object| {
        let (auction, portfolio) = owner(order);
        given.day.is_none_or(|day| auction == Some(auction_id(day)))
            && (given.sender.is_none() || portfolio == given.sender)
    };
    let chosen = orders.iter().find(is_wanted).or(orders.first()).map(owner);
    for order in &orders {
        if reader.fields.is_full() {
            break;
        }
        let (auction, portfolio) = owner(order);
        match auction.zip(portfolio).filter(|_| Some(owner(order)) != chosen) {
            None => reader.order(order, &mut draft),
            Some((auction, portfolio)) => {
                let (message, hint) = (
                    msg!("brm-other-order", auction = auction, portfolio = portfolio),
                    msg!("brm-other-order-hint"),
                );
                reader.fields.findings.push(Finding::warning(
                    Rule::UnknownElement,
                    order.place,
                    message,
                    hint,
                ));
                draft.has_unknown_parts = true;
            }
        }
    }
    reader.report_wrong_days();
    if given.market != given_market {
        reader.fields.error(
            Rule::UnrecognisedFile,
            Place::File,
            msg!("not-for-opcom"),
            msg!("not-for-opcom-hint"),
        );
    }
    draft.offers.sort_by_key(|offer| offer.place);
    draft.has_unknown_parts |= reader.fields.has_unknown();
    (draft, reader.fields.finish().into_iter().chain(reader.states.findings()).collect())
}

fn owner(order: &Object) -> (Option<String>, Option<String>) {
    let text = |key: Key| order.get(key.0).and_then(Node::text);
    (text(AUCTION), text(PORTFOLIO))
}

impl Reader {
    fn orders<'a>(&mut self, root: Node<'a>) -> Vec<Object<'a>> {
        let mut orders = Vec::new();
        for top in root.object().map(|object| vec![object]).or_else(|| objects(root).ok()).unwrap_or_default()
        {
            if WRAPPERS.iter().all(|key| top.get(key.0).is_none()) {
                orders.push(top);
                continue;
            }
            self.fields.is_export = true;
            let shared = [AUCTION, PORTFOLIO, AREA].map(|key| (key, top.get(key.0)));
            for mut order in WRAPPERS
                .map(|key| self.fields.optional(&top, key, objects).value)
                .into_iter()
                .flatten()
                .flatten()
            {
                for (key, node) in shared {
                    if let Some(node) = node
                        && order.get(key.0).is_none()
                    {
                        order.members.push((key.0.into(), node));
                    }
                }
                orders.push(order);
            }
        }
        orders.retain(|order| self.admit(order));
        orders
    }

    /// Notes an order's states, and returns whether any of it is live. A list of cancelled blocks must not
    /// decide whose orders are checked.
    fn admit(&mut self, order: &Object) -> bool {
        if !self.states.admit(order) {
            return false;
        }
        let blocks = order.get(BLOCKS.0).and_then(|node| objects(node).ok()).unwrap_or_default();
        let live = blocks.iter().filter(|block| self.states.admit(block)).count();
        live > 0 || blocks.is_empty() || order.get(CURVES.0).is_some()
    }

    fn order(&mut self, order: &Object, draft: &mut Draft) {
        self.fields.expect_only(order, &[AUCTION, PORTFOLIO, AREA, CURVES, BLOCKS]);
        let auction = self.fields.required(order, AUCTION, fields::non_empty_text);
        let day = auction.value.as_deref().and_then(day_of_auction);
        if let (Some(id), None) = (&auction.value, day) {
            let message = msg!("brm-auction-unknown", id = id);
            self.fields.error(
                Rule::UnknownContract,
                auction.place,
                message,
                msg!("brm-auction-unknown-hint"),
            );
        }
        self.day = self.day.or(day);
        let [sender, zone] = [PORTFOLIO, AREA].map(|key| {
            self.fields
                .required(order, key, |node| Ok(Code { text: fields::non_empty_text(node)?, is_eic: false }))
        });
        if draft.day.value.is_none() {
            draft.day = Field { value: day.map(DayDraft::Day), place: auction.place };
            (draft.side.place, draft.sender) = (auction.place, sender);
        }
        let currency_key =
            Key(if order.get("currency").is_some() { "currency" } else { "currencyCode" }, "currency");
        let currency = self.fields.optional(order, currency_key, fields::text).map(StatedCurrency::from);
        let offer = |object: &Object, id, side, resolution, shape| OfferDraft {
            place: object.extent,
            id,
            version: None,
            side,
            resolution,
            zone: zone.clone(),
            currency: currency.clone(),
            shape,
        };
        let curves = if order.get(BLOCKS.0).is_some() { Fields::optional } else { Fields::required };
        let mut order_resolution = Field::default();
        for curve in curves(&mut self.fields, order, CURVES, objects).value.unwrap_or_default() {
            if self.fields.is_full() {
                return;
            }
            let (resolution, shape) = self.curve(&curve, &mut order_resolution);
            draft.offers.push(offer(&curve, Field::default(), Field::default(), resolution, shape));
        }
        let blocks = self.fields.optional(order, BLOCKS, objects).value.unwrap_or_default();
        for object in blocks.into_iter().filter(|block| !is_cancelled(block)) {
            if self.fields.is_full() {
                return;
            }
            let (id, mut resolution) =
                (self.fields.required(&object, NAME, fields::non_empty_text), Field::default());
            let block = self.block(&object, &mut resolution);
            let signed = block.slices.iter().find_map(|slice| {
                let volume = slice.quantity.value.filter(|volume| !volume.is_zero())?;
                Some(Field::new(
                    if volume.is_positive() { Side::Buy } else { Side::Sell },
                    slice.quantity.place,
                ))
            });
            draft.offers.push(offer(
                &object,
                id,
                signed.unwrap_or_default(),
                resolution,
                ShapeDraft::Block(block),
            ));
        }
    }

    fn curve(
        &mut self,
        curve: &Object,
        order_resolution: &mut Field<Resolution>,
    ) -> (Field<Resolution>, ShapeDraft) {
        self.fields.expect_only(curve, &[CONTRACT, POINTS]);
        let interval = self.interval(curve, order_resolution);
        let pairs = self.parts(curve, POINTS, |reader, point| {
            reader.fields.expect_only(point, &[PRICE, VOLUME]);
            let price = reader.fields.required(point, PRICE, fields::quantity);
            PairDraft { price, quantity: reader.fields.required(point, VOLUME, fields::quantity) }
        });
        let unread = || vec![PairDraft { price: Field::default(), quantity: Field::default() }];
        (*order_resolution, ShapeDraft::Points { interval, pairs: pairs.unwrap_or_else(unread) })
    }

    fn block(&mut self, block: &Object, resolution: &mut Field<Resolution>) -> BlockDraft {
        self.fields.expect_only(block, &[NAME, PRICE, RATIO, LINK, GROUP, SPREAD, PERIODS]);
        let slices = self.parts(block, PERIODS, |reader, period| {
            reader.fields.expect_only(period, &[CONTRACT, VOLUME]);
            let Field { value, place } = reader.interval(period, resolution);
            let quantity = reader.fields.required(period, VOLUME, fields::quantity);
            SliceDraft {
                period: Field { value: value.map(|at| PeriodDraft::Intervals(at, at)), place },
                quantity,
            }
        });
        let [parent, group] = [LINK, GROUP].map(|key| {
            let Field { value, place } = self.fields.optional(block, key, fields::text);
            Field { value: value.filter(|name| !name.is_empty()), place }
        });
        BlockDraft {
            price: self.fields.required(block, PRICE, fields::quantity),
            slices: slices
                .unwrap_or_else(|| vec![SliceDraft { period: Field::default(), quantity: Field::default() }]),
            parent,
            group,
            is_spread: self.fields.optional(block, SPREAD, fields::flag).value == Some(true),
            acceptance_ratio: self.fields.optional(block, RATIO, fields::ratio),
        }
    }

    /// Reads each object of a required list. Returns `None` if the list is missing or unreadable, which is
    /// not the same as empty.
    fn parts<T>(
        &mut self,
        owner: &Object,
        key: Key,
        mut read: impl FnMut(&mut Self, &Object) -> T,
    ) -> Option<Vec<T>> {
        let parts = self.fields.required(owner, key, objects).value?;
        Some(parts.iter().map_while(|part| (!self.fields.is_full()).then(|| read(self, part))).collect())
    }

    /// Reads the interval of a contract. The first contract of a curve order or a block sets the resolution
    /// of the rest.
    fn interval(&mut self, owner: &Object, resolution: &mut Field<Resolution>) -> Field<i64> {
        let Field { value, place } = self.fields.required(owner, CONTRACT, fields::non_empty_text);
        let Some(contract) = value.and_then(|id| self.contract(&id, place)) else {
            return Field::empty(place);
        };
        match resolution.value {
            None => *resolution = Field::new(contract.resolution, place),
            Some(first) if first != contract.resolution => {
                let message = msg!("brm-resolution-mixed", own = contract.resolution, first = first);
                self.fields
                    .error(Rule::MixedResolution, place, message, msg!("brm-resolution-mixed-hint"))
                    .see_also(resolution.place, msg!("first-here"));
                return Field::empty(place);
            }
            Some(_) => {}
        }
        Field::new(contract.interval.into(), place)
    }

    fn contract(&mut self, id: &str, place: Place) -> Option<Contract> {
        let Some(contract) = Contract::parse(id) else {
            let hint = msg!("brm-contract-hint");
            self.fields.error(Rule::UnknownContract, place, msg!("brm-contract-unknown", id = id), hint);
            return None;
        };
        if self.day.is_some_and(|day| day != contract.day) {
            self.wrong_day.push((contract, place));
            return None;
        }
        let count = contract.day.intervals(contract.resolution);
        if !(1..=count).contains(&contract.interval) {
            let message = msg!(
                "interval-outside",
                interval = contract.interval,
                from = 1,
                to = count,
                minutes = contract.resolution
            );
            let cause = if contract.interval == 0 { "from-zero" } else { "other" };
            self.fields.error(
                Rule::UnknownContract,
                place,
                message,
                msg!("interval-outside-hint", cause = cause),
            );
            return None;
        }
        let spelt = contract.to_string();
        if spelt != id {
            let fix = Fix::safe(msg!("fix-write", value = &spelt), place, Replacement::Text(spelt));
            let message = msg!("brm-contract-unknown", id = id);
            self.fields.error(Rule::UnknownContract, place, message, msg!("brm-contract-hint")).fixed_by(fix);
        }
        Some(contract)
    }

    /// Reports each wrong day once, since one mistake in a script spoils every contract.
    fn report_wrong_days(&mut self) {
        let Some(day) = self.day else { return };
        self.wrong_day.sort_by_key(|(contract, place)| (contract.day, *place));
        for contracts in self.wrong_day.chunk_by(|one, next| one.0.day == next.0.day) {
            let (first, place) = contracts[0];
            let moved = |&(contract, place): &(Contract, Place)| Edit {
                place,
                replacement: Replacement::Text(Contract { day, ..contract }.to_string()),
            };
            let fix = Fix {
                title: msg!("fix-contract-day", day = day),
                is_safe: false,
                edits: contracts.iter().map(moved).collect(),
            };
            let message = msg!("brm-contract-day", count = contracts.len(), own = first.day, day = day);
            let hint = msg!("brm-contract-day-hint", own = first.day, id = auction_id(first.day));
            self.fields.error(Rule::UnknownContract, place, message, hint).fixed_by(fix);
        }
    }
}
