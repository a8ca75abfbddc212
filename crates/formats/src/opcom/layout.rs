use std::collections::BTreeMap;
use std::sync::LazyLock;

use licita_findings::{Message, msg};
use licita_market::{Resolution, Side};
use serde::{Deserialize, Serialize};

use super::template::Node;
use crate::settings;
use crate::sniff::Kind;
use crate::xml::{is_name, local_name};

/// The names and codes of an offer file.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Layout {
    pub version: u32,
    pub namespace: String,
    /// The attribute that holds an element's value. An element without it has its text as its value.
    pub value_attribute: String,
    /// The attribute that is `A01` on a code that is an EIC.
    pub scheme_attribute: String,
    pub elements: BTreeMap<Role, String>,
    pub sides: BTreeMap<String, Side>,
    pub types: BTreeMap<String, OfferType>,
    /// The shape of a file that OPCOM has accepted.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub template: Option<Node>,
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
    /// The resolution of such offers, or `None` if they take the file's.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub minutes: Option<Resolution>,
}

impl Layout {
    pub const VERSION: u32 = 1;
    /// The text of the layout file that is used until the user gives another.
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
        let attributes =
            [&own.value_attribute, &own.scheme_attribute].into_iter().filter(|name| !name.is_empty());
        if let Some(name) = own.elements.values().chain(attributes).find(|name| !is_name(name)) {
            return Err(msg!("layout-bad-name", name = name));
        }
        Ok(Self {
            version: own.version,
            namespace: or_built_in(own.namespace, &base.namespace),
            value_attribute: or_built_in(own.value_attribute, &base.value_attribute),
            scheme_attribute: or_built_in(own.scheme_attribute, &base.scheme_attribute),
            elements: base.elements.clone().into_iter().chain(own.elements).collect(),
            sides: or_built_in(own.sides, &base.sides),
            types: or_built_in(own.types, &base.types),
            template: own.template,
        })
    }

    pub fn name(&self, role: Role) -> &str {
        self.elements.get(&role).map_or("", String::as_str)
    }

    /// Whether files in this layout have an element of this role.
    pub fn states(&self, role: Role) -> bool {
        self.template.as_ref().is_none_or(|template| template.has(&|node| node.role == Some(role)))
    }

    /// Whether an accepted file had this element, though its role is unknown.
    pub fn copies(&self, name: &str) -> bool {
        let is_it = |node: &Node| node.role.is_none() && local_name(&node.name) == name;
        self.template.as_ref().is_some_and(|template| template.has(&is_it))
    }

    /// Describes an element for a message, such as "the price (Price)".
    pub fn describe(&self, role: Role) -> Message {
        msg!("field", meaning = role.meaning(), name = self.name(role))
    }
}

impl Role {
    /// Returns the role's name in a layout file.
    pub fn name(self) -> String {
        serde_json::to_string(&self).unwrap_or_default().replace('"', "")
    }

    pub fn meaning(self) -> Message {
        let meaning = match self {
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
        msg!("field-meaning", meaning = meaning)
    }
}
