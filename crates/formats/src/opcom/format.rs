//! OPCOM's XML as a format: which texts it claims, and which files a day's orders take.

use std::collections::BTreeSet;

use licita_findings::{Finding, Message, Rule, msg};
use licita_market::description::FileKind;
use licita_market::offer_set::OfferSet;
use licita_market::{Market, Resolution, Side, base_name};

use super::read::read;
use super::write::write;
use super::{Layout, Role};
use crate::format::{Content, Input, Part, Reader, WriteOptions, Writer, unrecognised};
use crate::sheet::workbook;
use crate::sniff::Kind;
use crate::text::Text;
use crate::xml::{self, Document};

pub struct Xml<'a> {
    pub layout: &'a Layout,
}

impl Reader for Xml<'_> {
    /// Claims any XML, since a learnt layout may give the root any name.
    fn claims(&self, text: &str, _: Kind) -> bool {
        text.trim_start().starts_with('<')
    }

    fn market(&self, name: &str) -> Market {
        Market::intraday_mark(base_name(name)).unwrap_or(Market::OpcomDayAhead)
    }

    fn read(&self, file: &Input, text: &mut Text) -> Result<(Content, Vec<Finding>), Box<Finding>> {
        workbook::markup::refuse(&text.content)?;
        if !matches!(file.kind, Kind::OpcomOffer | Kind::Xml) {
            return Err(unrecognised(file.kind));
        }
        let declaration_fault = xml::check_declaration(text, file.bytes);
        let document = Document::parse(&text.content)?;
        let root = document.root();
        // A file that Licita wrote before it had learnt a layout can still be read.
        let is_built_in =
            file.kind == Kind::OpcomOffer && !root.name().eq_ignore_ascii_case(self.layout.name(Role::Root));
        let layout = if is_built_in { Layout::built_in() } else { self.layout };
        let (draft, mut findings) = read(file.name, root, file.given, layout).ok_or_else(|| {
            let message = msg!("unrecognised-root", root = root.name());
            Finding::error(Rule::UnrecognisedFile, root.place(), message, msg!("unrecognised-root-hint"))
        })?;
        findings.extend(declaration_fault);
        Ok((Content::Offers(Box::new(draft)), findings))
    }
}

impl Writer for Xml<'_> {
    fn extension(&self) -> &'static str {
        "xml"
    }

    fn upload(&self) -> Option<FileKind> {
        Some(FileKind::OpcomXml)
    }

    /// Writes a file for each side and resolution, since one file cannot mix them.
    fn write(
        &self,
        set: &OfferSet,
        options: &WriteOptions,
        notes: &mut Vec<Message>,
    ) -> Result<Vec<Part>, Message> {
        let kinds: BTreeSet<_> = set.offers.iter().map(|offer| (offer.side, offer.resolution)).collect();
        if kinds.len() > 1 {
            notes.push(msg!("convert-several-files"));
        }
        if self.layout.template.is_none() && !options.has_schema {
            notes.push(msg!("convert-unverified"));
        }
        let part = |&(side, resolution): &(Side, Resolution)| {
            let mut ending = String::new();
            if kinds.len() > 1 || !options.is_named {
                ending += &format!("-{}", side.name());
            }
            if kinds.iter().any(|other| other.1 != resolution) {
                ending += &format!("-{}", resolution.minutes());
            }
            Ok(Part { ending, bytes: write(set, (side, resolution), self.layout, options.now)?.into_bytes() })
        };
        kinds.iter().map(part).collect()
    }
}
