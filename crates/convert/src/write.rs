//! Writes offers in the target's format, and names the files.

use licita_findings::{Catalogue, Message};
use licita_formats::opcom::Layout;
use licita_formats::sheet::write::{csv, workbook};
use licita_formats::{Part, WriteOptions, Writer, brm, opcom, table};
use licita_market::offer_set::OfferSet;
use licita_protocol::check::{Extras, File};
use licita_protocol::convert::{ConvertRequest, OfferFormat, TemplateRequest};

pub fn writer(format: OfferFormat, layout: &Layout) -> Box<dyn Writer + '_> {
    match format {
        OfferFormat::Xml => Box::new(opcom::Xml { layout }),
        OfferFormat::Json => Box::new(brm::Json),
        OfferFormat::Csv => Box::new(table::write::Csv),
        OfferFormat::Xlsx => Box::new(table::write::Workbook),
    }
}

pub fn files(
    set: &OfferSet,
    request: &ConvertRequest,
    extras: &Extras,
    writer: &dyn Writer,
    notes: &mut Vec<Message>,
) -> Result<Vec<File>, Message> {
    let options = WriteOptions {
        now: request.now,
        language: request.language,
        is_named: request.target.name.is_some(),
        splits_orders: extras.splits_orders,
        has_schema: request.check.schema.is_some(),
    };
    let default_name = || format!("{}-{}.{}", set.market.name(), set.day, writer.extension());
    let name = request.target.name.clone().unwrap_or_else(default_name);
    let (stem, extension) = name.split_at(name.rfind('.').unwrap_or(name.len()));
    let file = |Part { ending, bytes }| File {
        name: format!("{stem}{ending}{extension}"),
        bytes,
        ..File::default()
    };
    Ok(writer.write(set, &options, notes)?.into_iter().map(file).collect())
}

/// Writes an empty offer table. A CSV file holds only one sheet, so it gets the one for selling.
pub fn template(request: &TemplateRequest) -> Result<Vec<u8>, Message> {
    let tables = table::write::templates(request.day, request.minutes, &Catalogue::new(request.language));
    if request.is_workbook { workbook(&tables) } else { Ok(csv(&tables[..1], request.language)) }
}
