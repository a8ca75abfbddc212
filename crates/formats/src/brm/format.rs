//! BRM's JSON as a format: which texts it claims, and which files a day's orders take.

use licita_findings::{Finding, Message, msg};
use licita_market::Market;
use licita_market::description::FileKind;
use licita_market::offer_set::OfferSet;

use super::read::read;
use super::tree::check_syntax;
use super::write::{Body, bodies, export};
use crate::format::{Content, Input, Part, Reader, WriteOptions, Writer, unrecognised};
use crate::sniff::Kind;
use crate::text::Text;

pub struct Json;

impl Reader for Json {
    /// Also claims a text in which something, such as a comment, stands before the orders.
    fn claims(&self, text: &str, kind: Kind) -> bool {
        kind != Kind::Plain && text.trim_start().starts_with(['{', '[']) || text.contains("\"auctionId\":")
    }

    fn market(&self, _: &str) -> Market {
        Market::BrmDayAhead
    }

    fn read(&self, file: &Input, text: &mut Text) -> Result<(Content, Vec<Finding>), Box<Finding>> {
        let root = check_syntax(&text.content)?;
        if file.kind != Kind::BrmOrders {
            return Err(unrecognised(file.kind));
        }
        let (draft, findings) = read(root, file.given);
        Ok((Content::Offers(Box::new(draft)), findings))
    }
}

impl Writer for Json {
    fn extension(&self) -> &'static str {
        "json"
    }

    fn upload(&self) -> Option<FileKind> {
        Some(FileKind::BrmJson)
    }

    /// Writes a file for each request body, since the trading system takes one order in a request. A file
    /// that the user has named holds them all, unless `splits_orders` is set.
    fn write(
        &self,
        set: &OfferSet,
        options: &WriteOptions,
        notes: &mut Vec<Message>,
    ) -> Result<Vec<Part>, Message> {
        let bodies = bodies(set);
        if let [only] = &bodies[..] {
            return Ok(Part::only(only.text().into_bytes()));
        }
        if options.is_named && !options.splits_orders {
            notes.push(msg!("convert-several-orders", count = bodies.len()));
            return Ok(Part::only(export(bodies).into_bytes()));
        }
        notes.push(msg!("convert-several-bodies"));
        let part = |body: &Body| Part { ending: ending_of(body, &bodies), bytes: body.text().into_bytes() };
        Ok(bodies.iter().map(part).collect())
    }
}

fn ending_of(body: &Body, all: &[Body]) -> String {
    match body.resolution {
        None => "-blocks".to_owned(),
        Some(own) if all.iter().any(|other| other.resolution.is_some_and(|other| other != own)) => {
            format!("-curves-{}", own.minutes())
        }
        Some(_) => "-curves".to_owned(),
    }
}
