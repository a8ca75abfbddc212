//! Writes the orders of one side and resolution as an offer file, in the shape of a layout.

use std::collections::{BTreeMap, BTreeSet};

use jiff::Timestamp;
use licita_findings::{Message, msg};
use licita_market::draft::DayDraft;
use licita_market::offer::Shape;
use licita_market::offer_set::OfferSet;
use licita_market::{Market, Power, Price, Resolution, Side, eic};

use super::template::Node;
use super::{Layout, OfferType, Role};
use crate::xml::{escape, local_name};

/// The values of the root, of one offer or of one pair, with the offers or pairs inside it.
#[derive(Default)]
struct Scope {
    values: BTreeMap<Role, String>,
    members: Vec<Scope>,
}

struct Writer<'a> {
    layout: &'a Layout,
    set: &'a OfferSet,
    text: String,
}

/// Writes one offer file. The set's blocks must be flat, and their periods must be named.
pub fn write(
    set: &OfferSet,
    (side, resolution): (Side, Resolution),
    layout: &Layout,
    now: Timestamp,
) -> Result<String, Message> {
    let offers = offers(set, side, resolution, layout)?;
    let template = layout.template.clone().unwrap_or_else(|| Node::plain(layout));
    for role in [Role::Interval, Role::BlockPeriod, Role::Parent] {
        if offers.iter().any(|offer| offer.values.contains_key(&role)) && !layout.states(role) {
            return Err(msg!("layout-lacks", field = layout.describe(role)));
        }
    }
    let code = layout
        .sides
        .iter()
        .find(|(_, known)| **known == side)
        .ok_or_else(|| msg!("layout-lacks-side", side = side))?
        .0;
    let session = session_mark(set.market).map(|mark| format!("_{mark}")).unwrap_or_default();
    let values = [
        (
            Role::MessageId,
            format!("{}_{}_{}{session}", side.name().to_uppercase(), set.day, resolution.minutes()),
        ),
        (Role::MessageVersion, "1".into()),
        (Role::Side, code.clone()),
        (Role::Sender, set.sender.clone().unwrap_or_default()),
        (Role::Receiver, eic::OPCOM.into()),
        (Role::Created, format!("{now:.0}")),
        (Role::Span, DayDraft::spell(set.day.start(), set.day.end())),
        (Role::Resolution, format!("PT{}M", resolution.minutes())),
        (Role::OfferVersion, "1".into()),
        (Role::Zone, eic::ROMANIA.into()),
        (Role::Currency, "RON".into()),
    ];
    let mut writer = Writer { layout, set, text: r#"<?xml version="1.0" encoding="UTF-8"?>"#.into() };
    writer.element(&template, &[&Scope { values: values.into(), members: offers }], Some(0));
    Ok(writer.text + "\n")
}

fn session_mark(market: Market) -> Option<String> {
    market.name().strip_prefix("opcom-").filter(|_| market.is_intraday()).map(str::to_uppercase)
}

fn offers(
    set: &OfferSet,
    side: Side,
    resolution: Resolution,
    layout: &Layout,
) -> Result<Vec<Scope>, Message> {
    let code = |block| {
        let find = |minutes| layout.types.iter().find(|(_, kind)| **kind == OfferType { block, minutes });
        let found = find(Some(resolution)).or_else(|| find(None)).map(|(code, _)| code.clone());
        found.ok_or_else(|| {
            msg!("layout-lacks-type", kind = if block { "block" } else { "step" }, minutes = resolution)
        })
    };
    let pair = |(position, &(price, quantity)): (u32, &(Price, Power))| {
        let values = [position.to_string(), price.quoted().to_string(), quantity.quoted().to_string()];
        Scope { values: super::template::PAIR.iter().copied().zip(values).collect(), members: Vec::new() }
    };
    let own = || set.offers.iter().filter(|offer| (offer.side, offer.resolution) == (side, resolution));
    let taken: BTreeSet<&String> = own().map(|offer| &offer.id).collect();
    let mut offers = Vec::new();
    for offer in own() {
        offers.push(match &offer.shape {
            Shape::Steps { time, pairs } | Shape::Points { time, pairs } => {
                let (interval, _) = time.intervals(resolution);
                let mut id = format!("{}_{interval}", side.name().to_uppercase());
                while taken.contains(&id) {
                    id.push('_');
                }
                let values = [
                    (Role::OfferId, id),
                    (Role::OfferType, code(false)?),
                    (Role::Interval, interval.to_string()),
                ];
                Scope { values: values.into(), members: (1..).zip(pairs).map(pair).collect() }
            }
            Shape::Block(block) => {
                let (period, quantity) = set.terms_of(offer).period.unwrap_or_default();
                let values = [
                    (Role::OfferId, offer.id.clone()),
                    (Role::OfferType, code(true)?),
                    (Role::BlockPeriod, period),
                ];
                let parent = block.parent.clone().map(|parent| (Role::Parent, parent));
                let members = vec![pair((1, &(block.price, quantity)))];
                Scope { values: values.into_iter().chain(parent).collect(), members }
            }
        });
    }
    Ok(offers)
}

impl Writer<'_> {
    /// Writes an element and its children. `scopes` run from the root inwards. Without a `depth`, the element
    /// stays on the current line.
    fn element(&mut self, node: &Node, scopes: &[&Scope], depth: Option<usize>) {
        let is_value = |name: &str| local_name(name).eq_ignore_ascii_case(&self.layout.value_attribute);
        let in_attribute = node.attributes.iter().find(|(name, _)| is_value(name)).map(|(_, value)| value);
        let sample = in_attribute.unwrap_or(&node.text);
        let value = match node.role {
            None | Some(Role::Root | Role::Offer | Role::Pair) => self.constant(sample),
            Some(role) => scopes
                .iter()
                .find_map(|scope| scope.values.get(&role))
                .map(|value| as_in_sample(role, value, sample)),
        };
        let Some(value) = value else { return };
        self.new_line(depth);
        self.text += &format!("<{}", node.name);
        for (name, own) in &node.attributes {
            let names_scheme = node.role == Some(Role::Sender) && own == "A01";
            // A short name that is marked as an EIC would be refused as a broken one.
            if !names_scheme || value.len() == 16 || value.starts_with(|letter: char| letter.is_ascii_digit())
            {
                self.text += &format!(r#" {name}="{}""#, escape(if is_value(name) { &value } else { own }));
            }
        }
        if node.children.is_empty() {
            self.text += &if in_attribute.is_some() {
                "/>".into()
            } else {
                format!(">{}</{}>", escape(&value), node.name)
            };
            return;
        }
        self.text.push('>');
        let depth = depth.filter(|_| node.role != Some(Role::Pair));
        for child in &node.children {
            let inner = depth.map(|depth| depth + 1);
            match (child.role, scopes.last()) {
                (Some(Role::Offer | Role::Pair), Some(scope)) => {
                    scope
                        .members
                        .iter()
                        .for_each(|member| self.element(child, &[scopes, &[member]].concat(), inner));
                }
                _ => self.element(child, scopes, inner),
            }
        }
        self.new_line(depth);
        self.text += &format!("</{}>", node.name);
    }

    /// Returns the value to copy from the template. A value that names an intraday auction is changed to name
    /// the auction being written, or is left out if that is not an intraday one.
    fn constant(&self, sample: &str) -> Option<String> {
        let Some(named) = Market::intraday_mark(sample) else { return Some(sample.to_owned()) };
        let digit = |market| session_mark(market)?.pop();
        let (before, after) = sample.split_at(sample.to_ascii_uppercase().find("IDA")?);
        Some(format!("{before}{}", after.replacen(digit(named)?, &digit(self.set.market)?.to_string(), 1)))
    }

    fn new_line(&mut self, depth: Option<usize>) {
        if let Some(depth) = depth {
            self.text += &format!("\n{}", "  ".repeat(depth));
        }
    }
}

/// Spells a value as the `sample` from an accepted file does, where that shows OPCOM's spelling.
fn as_in_sample(role: Role, value: &str, sample: &str) -> String {
    match role {
        Role::Receiver | Role::Zone | Role::Currency if !sample.is_empty() => sample.to_owned(),
        Role::Span if sample.contains(":00:00") => value.replace('Z', ":00Z"),
        Role::Resolution if sample == "PT1H" && value == "PT60M" => sample.to_owned(),
        _ => value.to_owned(),
    }
}
