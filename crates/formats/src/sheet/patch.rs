//! Changes cells of an xlsx workbook in place. Every other part of the archive is copied as it is.

use std::collections::BTreeMap;
use std::io::{Cursor, Read, Write};
use std::ops::Range;

use licita_findings::{Message, msg};
use licita_market::Place;
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use crate::splice::{Form, Written, spliced};
use crate::xml::{Document, Element, escape};

type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

const RELATIONS: &str = "xl/_rels/workbook.xml.rels";
const CHAIN: &str = "calcChain.xml";

pub fn apply(bytes: &[u8], values: &[(Place, Written)]) -> Result<Vec<u8>, Message> {
    let impossible = || msg!("edit-impossible");
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(|_| impossible())?;
    let mut parts = BTreeMap::new();
    let mut drops_formula = false;
    for (index, path) in (0..).zip(sheet_paths(&mut archive).ok_or_else(impossible)?) {
        let is_here =
            |(place, _): &&(Place, Written)| matches!(place, Place::Cell { sheet, .. } if *sheet == index);
        if !values.iter().any(|value| is_here(&value)) {
            continue;
        }
        let source = part(&mut archive, &path).ok_or_else(impossible)?;
        let document = Document::parse(&source).map_err(|_| impossible())?;
        let rows = document.root().descendants().filter(|element| element.name() == "row");
        let rows: BTreeMap<&str, Element> = rows.map(|row| (row.attribute_text("r"), row)).collect();
        let splices = values
            .iter()
            .filter(is_here)
            .map(|(place, value)| splice(&rows, *place, value, &mut drops_formula));
        parts.insert(path, spliced(&source, splices.collect::<Result<_, _>>()?));
    }
    // Excel reports a fault if the calculation chain names a cell without a formula, but it rebuilds a
    // missing chain.
    if drops_formula {
        for path in ["[Content_Types].xml", RELATIONS] {
            parts.insert(path.to_owned(), without_chain(&mut archive, path).ok_or_else(impossible)?);
        }
    }
    repack(&mut archive, &parts, drops_formula).map_err(|_| impossible())
}

fn part(archive: &mut Archive, path: &str) -> Option<String> {
    let mut text = String::new();
    archive.by_name(path).ok()?.read_to_string(&mut text).ok()?;
    Some(text.trim_start_matches('\u{feff}').to_owned())
}

fn sheet_paths(archive: &mut Archive) -> Option<Vec<String>> {
    let (workbook, relations) = (part(archive, "xl/workbook.xml")?, part(archive, RELATIONS)?);
    let (workbook, relations) = (Document::parse(&workbook).ok()?, Document::parse(&relations).ok()?);
    let path = |sheet: Element| {
        let relation = relations
            .root()
            .children()
            .find(|relation| relation.attribute_text("Id") == sheet.attribute_text("id"))?;
        let target = relation.attribute_text("Target");
        Some(target.strip_prefix('/').map_or_else(|| format!("xl/{target}"), str::to_owned))
    };
    workbook.root().descendants().filter(|element| element.name() == "sheet").map(path).collect()
}

fn splice(
    rows: &BTreeMap<&str, Element>,
    place: Place,
    value: &Written,
    drops_formula: &mut bool,
) -> Result<(Range<usize>, String), Message> {
    let name = place.cell_name().unwrap_or_default();
    let row = rows.get(name.trim_start_matches(char::is_alphabetic));
    let rank = |cell: Element<'_>| (cell.attribute_text("r").len(), cell.attribute_text("r").to_owned());
    let from = row.and_then(|row| row.children().find(|cell| rank(*cell) >= (name.len(), name.clone())));
    let old = from.filter(|cell| cell.attribute_text("r") == name);
    let last = row.and_then(|row| row.children().last()).filter(|cell| !cell.attribute_text("r").is_empty());
    let bytes = match (old, from) {
        (Some(old), _) => old.extent().bytes(),
        (None, Some(next)) => next.extent().bytes().map(|next| next.start..next.start),
        (None, None) => last.and_then(|last| last.extent().bytes()).map(|last| last.end..last.end),
    };
    if let Some(formula) = old.and_then(|old| old.children().find(|child| child.name() == "f")) {
        if formula.attribute("ref").is_some() {
            return Err(msg!("edit-shared-formula", cell = name));
        }
        *drops_formula = true;
    }
    let prefix = row.and_then(|row| row.qualified_name().strip_suffix("row")).unwrap_or_default();
    let style = old
        .and_then(|old| old.attribute("s"))
        .map(|style| format!(r#" s="{}""#, escape(style.text)))
        .unwrap_or_default();
    let text = escape(&value.text);
    let rest = match value.form {
        _ if text.is_empty() => ">".to_owned(),
        Form::Number => format!("><{prefix}v>{text}</{prefix}v>"),
        Form::Text | Form::Verbatim => {
            format!(r#" t="inlineStr"><{prefix}is><{prefix}t>{text}</{prefix}t></{prefix}is>"#)
        }
    };
    Ok((bytes.ok_or(msg!("edit-impossible"))?, format!(r#"<{prefix}c r="{name}"{style}{rest}</{prefix}c>"#)))
}

fn without_chain(archive: &mut Archive, path: &str) -> Option<String> {
    let source = part(archive, path)?;
    let document = Document::parse(&source).ok()?;
    let names_chain =
        |entry: &Element| entry.attributes().any(|attribute| attribute.value.text.ends_with(CHAIN));
    let cuts = document
        .root()
        .children()
        .filter(names_chain)
        .filter_map(|entry| Some((entry.extent().bytes()?, String::new())));
    Some(spliced(&source, cuts.collect()))
}

fn repack(
    archive: &mut Archive,
    parts: &BTreeMap<String, String>,
    drops_chain: bool,
) -> zip::result::ZipResult<Vec<u8>> {
    let mut writer = ZipWriter::new(Cursor::new(Vec::new()));
    for index in 0..archive.len() {
        let file = archive.by_index_raw(index)?;
        let name = String::from_utf8_lossy(file.name_raw()).into_owned();
        match parts.get(&name) {
            Some(text) => {
                writer.start_file(name, SimpleFileOptions::DEFAULT)?;
                writer.write_all(text.as_bytes())?;
            }
            None if drops_chain && name.ends_with(CHAIN) => {}
            None => writer.raw_copy_file(file)?,
        }
    }
    Ok(writer.finish()?.into_inner())
}
