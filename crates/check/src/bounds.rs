//! The limits on a whole check, which keep its time and memory in bounds.

use licita_findings::{Finding, MOST_FINDINGS, Message, msg};
use licita_formats::Reading;
use licita_market::Place;
use licita_protocol::MOST_BYTES;
use licita_protocol::check::CheckRequest;

/// The most files in a set, since each is compared with all before it. A day at every gate takes a few dozen.
const MOST_FILES: usize = 200;
/// The most bytes that the files of a set may have together.
pub const MOST_BYTES_IN_A_SET: usize = 2 * MOST_BYTES;
/// No further file is read once those before it hold this many cells, offers, pairs and findings.
const MOST_ENTRIES: usize = 500_000;
/// The most offers in one file. The largest legal file has 200.
const MOST_OFFERS: usize = 100_000;
/// How many findings are kept of a file that has too many.
const FIRST_FINDINGS: usize = 1_000;

pub fn check_set_size(request: &CheckRequest) -> Result<(), Message> {
    let files = || request.files.iter().chain(&request.previous);
    // One that is too large by itself gets a finding, and is not read.
    let bytes: usize = files().map(|file| file.bytes.len().min(MOST_BYTES)).sum();
    require_fit(files().count() <= MOST_FILES && bytes <= MOST_BYTES_IN_A_SET)
}

pub fn check_entry_count(entries_so_far: usize) -> Result<(), Message> {
    require_fit(entries_so_far <= MOST_ENTRIES)
}

fn require_fit(fits: bool) -> Result<(), Message> {
    let megabytes = MOST_BYTES_IN_A_SET / 1_000_000;
    if fits {
        Ok(())
    } else {
        Err(msg!("set-too-large", files = MOST_FILES, megabytes = megabytes, entries = MOST_ENTRIES))
    }
}

/// Drops the offers of a file that has too many, or that was not read to its end.
pub fn limit_offers(reading: &mut Reading) {
    let offers = reading.draft.as_ref().map_or(0, |draft| draft.offers.len());
    let orders = reading.orders.as_ref().map_or(0, |list| list.orders.len());
    if reading.findings.len() > MOST_FINDINGS {
        cut_short(&mut reading.findings);
    } else if offers + orders > MOST_OFFERS {
        reading.findings = vec![Finding::too_large(Place::File, msg!("too-many-offers", most = MOST_OFFERS))];
    } else {
        return;
    }
    (reading.draft, reading.orders) = (None, None);
}

/// Cuts a file's findings short if the set would have too many. `listed` counts those of the files so far.
pub fn limit_findings(findings: &mut Vec<Finding>, listed: &mut usize) {
    if findings.len() > MOST_FINDINGS.saturating_sub(*listed).max(FIRST_FINDINGS + 1) {
        cut_short(findings);
    }
    *listed += findings.len();
}

fn cut_short(findings: &mut Vec<Finding>) {
    findings.truncate(FIRST_FINDINGS);
    findings.push(Finding::too_large(
        Place::File,
        msg!("too-many-findings", most = MOST_FINDINGS, shown = FIRST_FINDINGS),
    ));
    findings.shrink_to_fit();
}
