//! From any file to drafted offers: picks the reader.

use licita_findings::{Finding, Rule, msg};
use licita_market::Place;
use licita_market::draft::{Draft, Given};

use crate::opcom::{self, Layout};
use crate::sniff::Kind;
use crate::text::{self, Text, TextError};
use crate::xml::{self, Document};

/// What could be read of one file.
#[derive(Debug, Default)]
pub struct Reading {
    /// `None` for a file that holds no offers, or is too broken to tell.
    pub draft: Option<Draft>,
    pub findings: Vec<Finding>,
    /// What the places in the draft and the findings count in.
    pub text: Option<Text>,
}

pub fn read_offers(name: &str, bytes: &[u8], given: &Given, layout: &Layout) -> Reading {
    let mut text = match text::decode(bytes) {
        Ok(text) => text,
        Err(error) => return Reading { findings: vec![undecodable(error)], ..Reading::default() },
    };
    let kind = Kind::of(&text.content);
    let read = if text.content.trim_start().starts_with('<') {
        read_xml(name, bytes, &mut text, kind, given, layout)
    } else {
        Err(unrecognised(kind))
    };
    match read {
        Ok((draft, findings)) => Reading { draft: Some(draft), findings, text: Some(text) },
        Err(finding) => Reading { draft: None, findings: vec![*finding], text: Some(text) },
    }
}

fn read_xml(
    name: &str,
    bytes: &[u8],
    text: &mut Text,
    kind: Kind,
    given: &Given,
    layout: &Layout,
) -> Result<(Draft, Vec<Finding>), Box<Finding>> {
    if !matches!(kind, Kind::OpcomOffer | Kind::Xml) {
        return Err(unrecognised(kind));
    }
    let declaration_fault = xml::check_declaration(text, bytes);
    let document = Document::parse(&text.content)?;
    let root = document.root();
    let (draft, mut findings) = opcom::read(name, root, given, layout).ok_or_else(|| {
        let message = msg!("unrecognised-root", root = root.name());
        Finding::error(Rule::UnrecognisedFile, root.place(), message, msg!("unrecognised-root-hint"))
    })?;
    findings.extend(declaration_fault);
    Ok((draft, findings))
}

pub(crate) fn undecodable(error: TextError) -> Finding {
    let (rule, hint) = match error {
        TextError::Empty => (Rule::MalformedFile, msg!("xml-truncated-hint")),
        TextError::TooLarge => (Rule::InputTooLarge, msg!("too-large-hint")),
        TextError::Binary(text::BinaryKind::Other) => (Rule::MalformedFile, msg!("unrecognised-hint")),
        TextError::Binary(_) => (Rule::UnrecognisedFile, msg!("unrecognised-hint")),
    };
    Finding::error(rule, Place::File, error.into(), hint)
}

fn unrecognised(kind: Kind) -> Box<Finding> {
    let message = msg!("unrecognised", found = kind.describe());
    Box::new(Finding::error(Rule::UnrecognisedFile, Place::File, message, msg!("unrecognised-hint")))
}
