//! An auction's id holds the trading day, and its contracts the delivery day.

use licita_findings::Rule;

use super::{Basis, Definition, found_by_readers};

pub const RULE: Definition = Definition {
    rule: Rule::UnknownContract,
    day_ahead: Basis::Absent,
    intraday: Basis::Absent,
    brm: Basis::Clause("Annex 1"),
    example: r#""auctionId": "BRM_QH_DA_1-20260309", "contractId": "BRM_QH_DA_1-20260309-35_QH""#,
    check: found_by_readers,
};
