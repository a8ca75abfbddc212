//! Tables that are saved as HTML or XML. Web applications often give these the ending `.xls`, since Excel opens them.

use licita_findings::msg;

use super::Result;
use crate::refusal::refusal;
use crate::xml::root_name;

/// The first elements of a whole web page, and of the HTML fragments that applications export.
const HTML_ROOTS: [&str; 7] = ["html", "head", "meta", "style", "body", "div", "table"];

/// Refuses an HTML or XML table with a message of its own, so that it is taken neither for CSV nor for an
/// offer's XML.
pub fn refuse(text: &str) -> Result<()> {
    if is_one(text.trim_start()) {
        return Err(refusal(msg!("workbook-markup"), msg!("workbook-markup-hint")));
    }
    Ok(())
}

fn is_one(text: &str) -> bool {
    let has_table = || text.contains("<td") || text.contains("<TD");
    if !text.starts_with('<') {
        // Excel saves a "single file web page" as a MIME message.
        return text.starts_with("MIME-Version:") && has_table();
    }
    match root_name(text) {
        Some("Workbook") => text.contains("urn:schemas-microsoft-com:office:spreadsheet"),
        Some("document") => text.contains("application/vnd.oasis.opendocument.spreadsheet"),
        Some(root) => HTML_ROOTS.iter().any(|name| name.eq_ignore_ascii_case(root)) && has_table(),
        None => false,
    }
}
