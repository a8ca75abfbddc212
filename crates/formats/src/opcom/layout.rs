use std::collections::BTreeMap;
use std::sync::LazyLock;

use licita_findings::{Message, msg};
use licita_market::{Resolution, Side};
use serde::{Deserialize, Serialize};

use crate::settings;
use crate::sniff::Kind;

/// The names and codes of an offer file.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Layout {
    pub version: u32,
    pub namespace: String,
    /// Holds an element's value. Without it the value is the element's text.
    pub value_attribute: String,
    /// Is `A01` on a code that is an EIC.
    pub scheme_attribute: String,
    pub elements: BTreeMap<Role, String>,
    pub sides: BTreeMap<String, Side>,
    pub types: BTreeMap<String, OfferType>,
}

/// What an element is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Role {
    Root,
    MessageId,
    MessageVersion,
    Side,
    Sender,
    Receiver,
    Created,
    Span,
    Resolution,
    Offer,
    OfferId,
    OfferVersion,
    OfferType,
    Zone,
    Currency,
    Interval,
    BlockPeriod,
    Parent,
    Pair,
    Position,
    Price,
    Quantity,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct OfferType {
    pub block: bool,
    /// Without it, the file's resolution.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub minutes: Option<Resolution>,
}

impl Layout {
    pub const VERSION: u32 = 1;
    /// The layout that is used until the user gives another, as a file.
    pub const BUILT_IN: &str = include_str!("../../layouts/opcom.json");

    pub fn built_in() -> &'static Self {
        static LAYOUT: LazyLock<Layout> =
            LazyLock::new(|| serde_json::from_str(Layout::BUILT_IN).unwrap_or_default());
        &LAYOUT
    }

    /// Reads a layout file. What it leaves out stays as built in.
    pub fn read(bytes: &[u8]) -> Result<Self, Message> {
        fn or_built_in<T: Clone + Default + PartialEq>(own: T, built_in: &T) -> T {
            if own == T::default() { built_in.clone() } else { own }
        }
        let (own, base): (Self, _) = (settings::read(bytes, Kind::Layout, Self::VERSION)?, Self::built_in());
        Ok(Self {
            version: own.version,
            namespace: or_built_in(own.namespace, &base.namespace),
            value_attribute: or_built_in(own.value_attribute, &base.value_attribute),
            scheme_attribute: or_built_in(own.scheme_attribute, &base.scheme_attribute),
            elements: base.elements.clone().into_iter().chain(own.elements).collect(),
            sides: or_built_in(own.sides, &base.sides),
            types: or_built_in(own.types, &base.types),
        })
    }

    pub fn name(&self, role: Role) -> &str {
        self.elements.get(&role).map_or("", String::as_str)
    }

    /// Such as "the price (Price)".
    pub fn describe(&self, role: Role) -> Message {
        let meaning = match role {
            Role::Root | Role::Offer | Role::Pair => "element",
            Role::MessageId | Role::OfferId => "id",
            Role::MessageVersion | Role::OfferVersion => "version",
            Role::Side => "side",
            Role::Sender => "sender",
            Role::Receiver => "receiver",
            Role::Created => "created",
            Role::Span => "day",
            Role::Resolution => "resolution",
            Role::OfferType => "type",
            Role::Zone => "zone",
            Role::Currency => "currency",
            Role::Interval => "interval",
            Role::BlockPeriod => "period",
            Role::Parent => "parent",
            Role::Position => "position",
            Role::Price => "price",
            Role::Quantity => "quantity",
        };
        msg!("field", meaning = meaning, name = self.name(role))
    }
}
