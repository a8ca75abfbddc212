//! OPCOM's XML of prices, which names neither their currency nor their auction.

use std::collections::BTreeMap;

use licita_findings::{Message, msg};
use licita_market::{Decimal, DeliveryDay, Market};

use super::{PricedDay, PublishedPrices, Wanted};
use crate::published::Node;

type Intervals = Vec<(u32, Option<Decimal>)>;

pub fn read(root: Node, wanted: Option<Wanted>) -> Result<PublishedPrices, Message> {
    let days = days(root)?;
    let found = wanted.and_then(|wanted| days.get_key_value(&wanted.day)).or(days.first_key_value());
    let (&day, intervals) = found.ok_or_else(|| msg!("prices-none"))?;
    PublishedPrices::numbered(day, wanted, None, intervals)
}

pub fn read_all(root: Node, market: Market) -> Result<Vec<PricedDay>, Message> {
    let day = |(day, intervals): (DeliveryDay, Intervals)| {
        let wanted = Wanted { day, market };
        (wanted, PublishedPrices::numbered(day, Some(wanted), None, &intervals))
    };
    Ok(days(root)?.into_iter().map(day).collect())
}

fn days(root: Node) -> Result<BTreeMap<DeliveryDay, Intervals>, Message> {
    let mut days: BTreeMap<DeliveryDay, Intervals> = BTreeMap::new();
    for detail in root.all("Detail") {
        let day = detail.one("Date")?.parsed(|text| text.parse().ok())?;
        let price = detail.optional("Price").map(Node::number).transpose()?;
        days.entry(day).or_default().push((detail.one("Interval")?.position()?, price));
    }
    Ok(days)
}
