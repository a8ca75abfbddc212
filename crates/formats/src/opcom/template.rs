//! The shape of an offer file: its elements in order, with their attributes.

use serde::{Deserialize, Serialize};

use super::{Layout, Role};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Node {
    /// The element's name, with its prefix if it has one.
    pub name: String,
    /// The element's role. An element without one is written as it stands.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub role: Option<Role>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub attributes: Vec<(String, String)>,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub text: String,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub children: Vec<Node>,
}

/// The header's roles, in the order in which they are written unless an accepted file shows another.
pub const HEADER: &[Role] = &[
    Role::MessageId,
    Role::MessageVersion,
    Role::Side,
    Role::Sender,
    Role::Receiver,
    Role::Created,
    Role::Span,
    Role::Resolution,
];
pub const OFFER: &[Role] = &[
    Role::OfferId,
    Role::OfferVersion,
    Role::OfferType,
    Role::Zone,
    Role::Currency,
    Role::Interval,
    Role::BlockPeriod,
    Role::Parent,
];
pub const PAIR: &[Role] = &[Role::Position, Role::Price, Role::Quantity];

impl Node {
    /// Builds the default template, for a layout that was not learnt from a file.
    pub fn plain(layout: &Layout) -> Self {
        let leaf = |&role: &Role| {
            let mut attributes = vec![(layout.value_attribute.clone(), String::new())];
            if matches!(role, Role::Sender | Role::Receiver) {
                attributes.push((layout.scheme_attribute.clone(), "A01".to_owned()));
            }
            Self { name: layout.name(role).into(), role: Some(role), attributes, ..Self::default() }
        };
        let branch = |role, leaves: &[Role], inner: Option<Self>| Self {
            name: layout.name(role).into(),
            role: Some(role),
            children: leaves.iter().map(leaf).chain(inner).collect(),
            ..Self::default()
        };
        let offer = branch(Role::Offer, OFFER, Some(branch(Role::Pair, PAIR, None)));
        Self {
            attributes: vec![("xmlns".into(), layout.namespace.clone())],
            ..branch(Role::Root, HEADER, Some(offer))
        }
    }

    /// Whether this element or any of its descendants `fits`.
    pub fn has(&self, fits: &dyn Fn(&Self) -> bool) -> bool {
        fits(self) || self.children.iter().any(|child| child.has(fits))
    }
}
