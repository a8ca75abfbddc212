//! Guesses each element's role from its name and its values. Where two elements would fit, neither is taken.

use std::collections::{BTreeMap, BTreeSet};

use licita_market::OrderCurrency;
use licita_market::eic;
use licita_market::number::parse_plain;

use super::survey::ElementKind;
use crate::opcom::{Layout, Role, values};
use crate::sheet::Words;

pub struct Guesser<'a> {
    pub attribute: &'a str,
    pub offer_count: usize,
    pub found: BTreeMap<Role, &'a ElementKind<'a>>,
}

impl<'a> Guesser<'a> {
    /// Assigns `roles` to `leaves`. `named` holds the user's own choices, where an empty name says that the
    /// file has no such element.
    pub fn assign(&mut self, roles: &[Role], leaves: &[&'a ElementKind<'a>], named: &BTreeMap<Role, String>) {
        for (role, name) in named.iter().filter(|(role, _)| roles.contains(role)) {
            if let Some(leaf) = leaves.iter().find(|leaf| leaf.name().eq_ignore_ascii_case(name)) {
                self.found.insert(*role, *leaf);
            }
        }
        // The first pass matches the built-in name, and the second a word of the name. The rest go by the
        // values alone, and each match narrows the next.
        for pass in 0..5 {
            for &role in roles.iter().filter(|role| !named.contains_key(role)) {
                let is_free =
                    |leaf: &&&ElementKind| !self.found.values().any(|taken| std::ptr::eq(*taken, **leaf));
                let fitting: Vec<_> = leaves
                    .iter()
                    .filter(is_free)
                    .filter(|leaf| match pass {
                        0 => leaf.name().eq_ignore_ascii_case(Layout::built_in().name(role)),
                        1 => Words::of(leaf.name()).has(hints(role)) && self.may_be(role, leaf),
                        _ => self.may_be(role, leaf) && self.is_likely(role, leaf),
                    })
                    .collect();
                if let [only] = fitting[..] {
                    self.found.entry(role).or_insert(only);
                }
            }
        }
    }

    fn may_be(&self, role: Role, leaf: &ElementKind) -> bool {
        let values = leaf.values(self.attribute);
        let all = |fits: &dyn Fn(&str) -> bool| values.iter().all(|value| fits(value));
        let is_whole = |value: &str| value.parse::<u32>().is_ok();
        match role {
            Role::Span => all(&|value| values::span(value).is_ok()),
            Role::Created => all(&|value| values::moment(value).is_ok() && value.contains('T')),
            Role::Resolution => all(&|value| values::minutes(value).is_ok()),
            Role::Currency => all(&|value| OrderCurrency::named(value) == Some(OrderCurrency::Ron)),
            Role::Zone => all(&|value| [eic::ROMANIA, "RO"].contains(&value)),
            Role::MessageVersion | Role::OfferVersion | Role::Interval | Role::Position => all(&is_whole),
            Role::Price | Role::Quantity => all(&|value| parse_plain(value).is_ok()),
            Role::OfferId => values.len() == self.offer_count,
            Role::OfferType => values.len() == self.offer_count && all(&|value| !is_whole(value)),
            Role::Parent => {
                let ids: BTreeSet<_> =
                    self.found.get(&Role::OfferId).iter().flat_map(|id| id.values(self.attribute)).collect();
                values.len() < self.offer_count && all(&|value| ids.contains(value))
            }
            Role::Side => all(&|value| value.len() <= 10 && values::moment(value).is_err()),
            _ => all(&|value| values::moment(value).is_err() && values::span(value).is_err()),
        }
    }

    fn is_likely(&self, role: Role, leaf: &ElementKind) -> bool {
        let values = leaf.values(self.attribute);
        let (first, distinct) = (values[0], BTreeSet::from_iter(&values).len());
        let is_code = eic::verify(first).is_ok();
        let has = |role| self.found.contains_key(&role);
        let steps = self.found.get(&Role::Interval).map_or(0, |interval| interval.all.len());
        match role {
            Role::Receiver => first == eic::OPCOM,
            Role::Sender => is_code && first != eic::OPCOM && first != eic::ROMANIA,
            Role::Side => {
                first.parse::<u32>().is_err() && licita_market::Market::intraday_mark(first).is_none()
            }
            Role::MessageId => first.len() > 10 && !is_code,
            Role::OfferId => {
                distinct > 1 && distinct * file_count(leaf) >= values.len() && first.parse::<u32>().is_err()
            }
            Role::OfferType => distinct < values.len() && !is_code && !self.may_be(Role::Currency, leaf),
            Role::Interval => distinct > 1 || values.len() < self.offer_count,
            Role::OfferVersion => has(Role::Interval) || distinct == 1 && values.len() > 1,
            Role::BlockPeriod => {
                values.len() + steps == self.offer_count
                    && has(Role::OfferId)
                    && has(Role::OfferType)
                    && !self.may_be(Role::Parent, leaf)
            }
            Role::Position => {
                first == "1"
                    && values.array_windows().all(|[one, next]| {
                        *next == "1" || one.parse::<u64>().map(|at| at + 1) == next.parse()
                    })
            }
            Role::Price => values.iter().any(|value| {
                value.starts_with('-') || parse_plain(value).is_ok_and(|figure| figure.scale() == 2)
            }),
            Role::Quantity => has(Role::Price),
            _ => true,
        }
    }
}

/// Estimates how many files an element was seen in, since an offer's id is unique only within its file.
fn file_count(leaf: &ElementKind) -> usize {
    1 + leaf.all.array_windows().filter(|[one, next]| next.place() <= one.place()).count()
}

const fn hints(role: Role) -> &'static str {
    match role {
        Role::MessageId | Role::OfferId => "id ident* cod code ref* nume name mrid",
        Role::MessageVersion | Role::OfferVersion => "vers* rev*",
        Role::Side => "side sens direct* type tip",
        Role::Sender => "sender expeditor emitent particip* from",
        Role::Receiver => "receiv* recipient destinatar to",
        Role::OfferType => "type tip kind fel",
        Role::Interval => "interval* hour ora mtu",
        Role::BlockPeriod => "period* perioad* block bloc",
        Role::Position => "pos* poz* seq* nr rank",
        Role::Price => "pric* pret* px",
        Role::Quantity => "qty quantit* cant* volum* mw putere",
        _ => "*",
    }
}
