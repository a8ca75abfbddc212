//! OPCOM's XML of prices, which names neither their currency nor their auction.

use std::collections::BTreeMap;

use licita_findings::{Message, msg};
use licita_market::DeliveryDay;

use super::{PublishedPrices, Wanted};
use crate::published::Node;

pub fn read(root: Node, wanted: Option<Wanted>) -> Result<PublishedPrices, Message> {
    let mut days: BTreeMap<DeliveryDay, Vec<_>> = BTreeMap::new();
    for detail in root.all("Detail") {
        let day = detail.one("Date")?.parsed(|text| text.parse().ok())?;
        let price = detail.optional("Price").map(Node::number).transpose()?;
        days.entry(day).or_default().push((detail.one("Interval")?.position()?, price));
    }
    let found = wanted.and_then(|wanted| days.get_key_value(&wanted.day)).or(days.first_key_value());
    let (&day, intervals) = found.ok_or_else(|| msg!("prices-none"))?;
    PublishedPrices::numbered(day, wanted, None, intervals)
}
