//! What a script can ask about a cleared auction.

use std::ops::ControlFlow;

use licita_findings::{Catalogue, Message, msg};
use licita_protocol::auction::AuctionResult;
use licita_render::WordedExplanation;

use crate::auction::{Auction, find_acceptance};
use crate::sandbox::Book;

pub enum Question<'a> {
    Block(&'a str),
    Price { zone: &'a str, interval: u32 },
}

impl<'a> Question<'a> {
    /// Resolves a block's id, a curve's id or `ZONE:INTERVAL`. It needs no result, so a typo costs no waiting.
    pub fn new(auction: &'a Auction, id: &'a str) -> Result<Self, Message> {
        let book = auction.book();
        if book.blocks.iter().any(|block| block.id == id) {
            return Ok(Self::Block(id));
        }
        if let Some(curve) = book.curves.iter().find(|curve| curve.id == id) {
            return Ok(Self::Price {
                zone: &book.zones[curve.zone],
                interval: curve.intervals.start as u32 + 1,
            });
        }
        let place =
            id.rsplit_once(':').and_then(|(zone, interval)| Some((zone, interval.parse::<u32>().ok()?)));
        match place.filter(|&(zone, _)| book.zones.iter().any(|name| name == zone)) {
            Some((zone, interval)) => auction.locate(zone, interval).map(|_| Self::Price { zone, interval }),
            None => Err(msg!("clear-nothing-to-explain", id = id, example = format!("{}:1", book.zones[0]))),
        }
    }

    /// Explains the block or the price. `watch` gets the block's id, and can stop the search for its turning price.
    pub fn answer(
        &self,
        Book { scenario, auction }: &Book,
        result: &AuctionResult,
        catalogue: &Catalogue,
        mut watch: impl FnMut(&str) -> ControlFlow<()>,
    ) -> Result<WordedExplanation, Vec<Message>> {
        Ok(match *self {
            Self::Block(id) => {
                let acceptance = find_acceptance(scenario, result, id, |_| watch(id))?;
                let explanation = WordedExplanation::of_block(&auction.explain_block(result, id)?, catalogue);
                explanation.with_acceptance(&acceptance, catalogue)
            }
            Self::Price { zone, interval } => {
                WordedExplanation::of_price(&auction.explain_price(result, zone, interval)?, catalogue)
            }
        })
    }
}
