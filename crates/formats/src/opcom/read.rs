//! Reads an offer file's XML tree into a draft.

use std::collections::BTreeMap;

use licita_findings::{Finding, Rule, msg};
use licita_market::description::{Description, FileKind};
use licita_market::draft::{
    BlockDraft, Code, Draft, Field, Given, OfferDraft, PairDraft, PeriodDraft, ShapeDraft, SliceDraft,
};
use licita_market::{Market, Place, Resolution, Side, StatedCurrency, base_name};

use super::gather::{Gathered, Gatherer, Level};
use super::template::{HEADER, OFFER, PAIR};
use super::values::{self, Unreadable};
use super::{Layout, Role};
use crate::xml::Element;

struct Reader<'a> {
    gatherer: Gatherer<'a>,
    layout: &'a Layout,
    offer_level: Level<'a>,
    pair_level: Level<'a>,
}

/// What the header says for all its offers.
struct Inherited {
    side: Field<Side>,
    resolution: Field<Resolution>,
    zone: Field<Code>,
    currency: Field<StatedCurrency>,
}

/// Reads a file's offers, or returns `None` if it has neither the layout's root nor any of its offers.
pub fn read<'a>(
    name: &str,
    root: Element<'a>,
    given: &Given,
    layout: &'a Layout,
) -> Option<(Draft, Vec<Finding>)> {
    let mut reader = Reader {
        gatherer: Gatherer::new(layout),
        layout,
        offer_level: Level::new(layout, OFFER, Some(Role::Pair)),
        pair_level: Level::new(layout, PAIR, None),
    };
    let header = reader.gatherer.gather(
        root,
        &Level::new(layout, &[HEADER, &[Role::Zone, Role::Currency]].concat(), Some(Role::Offer)),
    );
    if !root.name().eq_ignore_ascii_case(layout.name(Role::Root)) {
        header.members.first()?;
        reader.gatherer.note_unknown([root]);
    }
    let in_header = reader.market(&header);
    let market = in_header.map(|(market, _)| market).or_else(|| Market::intraday_mark(base_name(name)));
    reader.optional(&header, Role::MessageVersion, values::whole);
    reader.optional(&header, Role::Created, values::moment);
    reader.gatherer.note_unstated(Role::Receiver, &header);
    reader.require(&header, Role::Sender);
    let inherited = Inherited {
        side: reader.side(&header, given.side),
        resolution: reader.resolution(&header),
        zone: reader.code(&header, Role::Zone),
        currency: reader.text(&header, Role::Currency).map(StatedCurrency::from),
    };
    let draft = Draft {
        market: given
            .market
            .filter(|market| Description::of(*market).file == FileKind::OpcomXml)
            .or(market)
            .unwrap_or_default(),
        title: reader.text(&header, Role::MessageId),
        sender: reader.code(&header, Role::Sender),
        receiver: reader.code(&header, Role::Receiver),
        side: inherited.side,
        resolution: inherited.resolution,
        day: reader.required(&header, Role::Span, values::span),
        offers: header
            .members
            .iter()
            .map_while(|&offer| (!reader.gatherer.is_full()).then(|| reader.offer(offer, &inherited)))
            .collect(),
        has_unknown_parts: reader.gatherer.has_unknown(),
        awaits_schema: true,
    };
    let mut findings = reader.gatherer.finish();
    let expected_file = given.market.map(|market| Description::of(market).file);
    if expected_file == Some(FileKind::BrmJson) {
        let (message, hint) = (msg!("not-for-brm"), msg!("not-for-brm-hint"));
        findings.push(Finding::error(Rule::UnrecognisedFile, root.place(), message, hint));
    } else if expected_file == Some(FileKind::M7) {
        let (message, hint) = (msg!("not-for-continuous"), msg!("not-for-continuous-hint"));
        findings.push(Finding::error(Rule::UnrecognisedFile, root.place(), message, hint));
    } else if let Some((stated, place)) = in_header.filter(|(stated, _)| *stated != draft.market) {
        let message = msg!("market-corrected", given = draft.market, stated = stated);
        findings.push(Finding::warning(
            Rule::UnrecognisedFile,
            place,
            message,
            msg!("market-corrected-hint"),
        ));
    }
    Some((draft, findings))
}

impl<'a> Reader<'a> {
    /// Finds the intraday auction that the header names. It is not known which element names it, so the
    /// header's values are searched.
    fn market(&mut self, header: &Gathered<'a>) -> Option<(Market, Place)> {
        let mark = |element: &Element<'a>| Market::intraday_mark(self.gatherer.value(*element).text);
        let known = HEADER.iter().filter(|&&role| role != Role::Sender).filter_map(|&role| header.get(role));
        let in_header = header
            .unknown
            .iter()
            .copied()
            .chain(known)
            .find_map(|element| Some((mark(&element)?, element.place())));
        let unmarked: Vec<_> =
            header.unknown.iter().copied().filter(|element| mark(element).is_none()).collect();
        self.gatherer.note_unknown(unmarked);
        in_header
    }

    fn side(&mut self, header: &Gathered<'a>, given: Option<Side>) -> Field<Side> {
        let sides = &self.layout.sides;
        self.require(header, Role::Side);
        let earlier = self.gatherer.findings.len();
        let stated = self.optional(header, Role::Side, |text| look_up(sides, text));
        let Some(given) = given else { return stated };
        // The codes are unconfirmed, so the side that the user gives settles a code that is not in the
        // layout.
        self.gatherer.soften_after(earlier);
        if let Some(stated_side) = stated.value.filter(|&side| side != given) {
            let message = msg!("side-corrected", given = given, stated = stated_side);
            let finding =
                Finding::warning(Rule::SideDoubtful, stated.place, message, msg!("side-corrected-hint"));
            self.gatherer.findings.push(finding);
        }
        Field::new(given, stated.place)
    }

    fn resolution(&mut self, header: &Gathered<'a>) -> Field<Resolution> {
        let Field { value: minutes, place } = self.required(header, Role::Resolution, values::minutes);
        let value = minutes.and_then(Resolution::from_minutes);
        if let (Some(minutes), None) = (minutes, value) {
            let (message, hint) =
                (msg!("resolution-unheard-of", minutes = minutes), msg!("resolution-unheard-of-hint"));
            self.gatherer.findings.push(Finding::error(Rule::ResolutionNotAllowed, place, message, hint));
        }
        Field { value, place }
    }

    fn offer(&mut self, element: Element<'a>, inherited: &Inherited) -> OfferDraft {
        let offer = self.gatherer.gather(element, &self.offer_level);
        self.gatherer.note_unknown(offer.unknown.iter().copied());
        self.gatherer.note_unstated(Role::OfferId, &offer);
        let version = self.optional(&offer, Role::OfferVersion, values::whole).value;
        let types = &self.layout.types;
        let kind = self.required(&offer, Role::OfferType, |text| look_up(types, text));
        let is_block = kind.value.map_or(offer.get(Role::BlockPeriod).is_some(), |kind| kind.block);
        let resolution = match kind.value.map(|kind| kind.minutes) {
            Some(Some(own)) => Field::new(own, kind.place),
            _ => inherited.resolution,
        };
        let (zone, currency) =
            (self.code(&offer, Role::Zone), self.text(&offer, Role::Currency).map(StatedCurrency::from));
        OfferDraft {
            place: element.extent(),
            id: self.text(&offer, Role::OfferId),
            version,
            side: inherited.side,
            resolution,
            zone: self.or_inherited(zone, &inherited.zone, Role::Zone, &offer),
            currency: self.or_inherited(currency, &inherited.currency, Role::Currency, &offer),
            shape: if is_block { self.block(&offer) } else { self.steps(&offer) },
        }
    }

    fn or_inherited<T: Clone>(
        &mut self,
        own: Field<T>,
        inherited: &Field<T>,
        role: Role,
        offer: &Gathered,
    ) -> Field<T> {
        if offer.get(role).is_none() && inherited.value.is_some() {
            return inherited.clone();
        }
        self.gatherer.note_unstated(role, offer);
        own
    }

    fn steps(&mut self, offer: &Gathered<'a>) -> ShapeDraft {
        let interval = self.required(offer, Role::Interval, values::whole);
        if offer.get(Role::Interval).is_some() {
            self.gatherer.note_unknown(
                [Role::BlockPeriod, Role::Parent].into_iter().filter_map(|role| offer.get(role)),
            );
        }
        let mut pairs: Vec<_> = offer
            .members
            .iter()
            .map_while(|&pair| (!self.gatherer.is_full()).then(|| self.pair(pair)))
            .collect();
        if pairs.iter().all(|(position, _)| position.value.is_some()) && !self.repeats_a_position(&pairs) {
            pairs.sort_by_key(|(position, _)| position.value);
        }
        ShapeDraft::Steps { interval, pairs: pairs.into_iter().map(|(_, pair)| pair).collect() }
    }

    fn repeats_a_position(&mut self, pairs: &[(Field<i64>, PairDraft)]) -> bool {
        let mut positions: Vec<_> = pairs.iter().filter_map(|(at, _)| Some((at.value?, at.place))).collect();
        positions.sort();
        let Some([(position, first), (_, again)]) = positions.array_windows().find(|[a, b]| a.0 == b.0)
        else {
            return false;
        };
        let message = msg!("position-repeated", position = *position);
        let mut finding = Finding::error(Rule::InvalidValue, *again, message, msg!("position-repeated-hint"));
        finding.see_also(*first, msg!("first-here"));
        self.gatherer.findings.push(finding);
        true
    }

    fn block(&mut self, offer: &Gathered<'a>) -> ShapeDraft {
        let period =
            self.required(offer, Role::BlockPeriod, |name| values::name(name).map(PeriodDraft::Named));
        if offer.get(Role::BlockPeriod).is_some() {
            self.gatherer.note_unknown(offer.get(Role::Interval));
        }
        if let [first, again, ..] = offer.members[..] {
            self.gatherer.report_repeat(Role::Pair, first, again);
        }
        let pair = offer.members.first().map(|&pair| self.pair(pair).1);
        // Programs write an empty link for a block without a parent; whether OPCOM takes that is unknown.
        let earlier = self.gatherer.findings.len();
        let parent = self.text(offer, Role::Parent);
        self.gatherer.soften_after(earlier);
        ShapeDraft::Block(BlockDraft {
            price: pair.map_or_else(Field::default, |pair| pair.price),
            slices: pair.map(|pair| SliceDraft { period, quantity: pair.quantity }).into_iter().collect(),
            parent,
            ..BlockDraft::default()
        })
    }

    fn pair(&mut self, element: Element<'a>) -> (Field<i64>, PairDraft) {
        let pair = self.gatherer.gather(element, &self.pair_level);
        self.gatherer.note_unknown(pair.unknown.iter().copied());
        self.gatherer.note_unstated(Role::Position, &pair);
        let price = self.required(&pair, Role::Price, values::quantity);
        let quantity = self.required(&pair, Role::Quantity, values::quantity);
        (self.optional(&pair, Role::Position, values::whole), PairDraft { price, quantity })
    }

    fn text(&mut self, within: &Gathered<'a>, role: Role) -> Field<String> {
        self.optional(within, role, values::name)
    }

    fn code(&mut self, within: &Gathered<'a>, role: Role) -> Field<Code> {
        let scheme = within.get(role).and_then(|element| element.attribute(&self.layout.scheme_attribute));
        let is_eic = scheme.is_some_and(|scheme| scheme.text == "A01");
        self.optional(within, role, |text| Ok(Code { text: values::name(text)?, is_eic }))
    }

    fn required<T>(
        &mut self,
        within: &Gathered<'a>,
        role: Role,
        parse: impl Fn(&str) -> Result<T, Unreadable>,
    ) -> Field<T> {
        self.require(within, role);
        self.optional(within, role, parse)
    }

    fn require(&mut self, within: &Gathered<'a>, role: Role) {
        if within.get(role).is_some() || role == Role::OfferType && !self.layout.states(role) {
            return;
        }
        let hint = match within.unknown.first() {
            Some(unknown) => {
                msg!("field-missing-hint-stranger", name = self.layout.name(role), stranger = unknown.name())
            }
            None => msg!("field-missing-hint", name = self.layout.name(role)),
        };
        let message = msg!("field-missing", field = self.layout.describe(role), owner = within.owner.name());
        self.gatherer.findings.push(Finding::error(Rule::MissingField, within.owner.place(), message, hint));
    }

    fn optional<T>(
        &mut self,
        within: &Gathered<'a>,
        role: Role,
        parse: impl Fn(&str) -> Result<T, Unreadable>,
    ) -> Field<T> {
        let Some(element) = within.get(role).filter(|_| !within.is_repeated(role)) else {
            return Field::empty(within.owner.place());
        };
        let value = self.gatherer.value(element);
        if value.text.is_empty() {
            let message = msg!("value-empty", field = self.layout.describe(role));
            let finding =
                Finding::error(Rule::InvalidValue, element.place(), message, msg!("value-empty-hint"));
            self.gatherer.findings.push(finding);
            return Field::empty(element.place());
        }
        let parsed = parse(value.text).map_err(|fault| {
            let finding = fault.into_finding(self.layout.describe(role), value.text, value.place);
            self.gatherer.findings.push(finding);
        });
        Field { value: parsed.ok(), place: value.place }
    }
}

fn look_up<T: Copy>(codes: &BTreeMap<String, T>, text: &str) -> Result<T, Unreadable> {
    let found = codes.iter().find(|(code, _)| code.eq_ignore_ascii_case(text));
    found
        .map(|(_, meaning)| *meaning)
        .ok_or_else(|| msg!("value-one-of", values = Vec::from_iter(codes.keys().take(20))).into())
}
