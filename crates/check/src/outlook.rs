//! The position and the store's charge at one gate.

use licita_market::{Quarters, Side};
use licita_protocol::outlook::{Charge, Outlook, PositionQuarter};

use crate::Assessed;

/// Returns the outlook at the gate of a file.
pub fn of(file: &Assessed) -> Option<Outlook> {
    let ((set, index), day) = (file.in_set?, file.upload?.day?);
    let position = set.position(index).filter(|position| position.is_known);
    let charge = set.charge(index);
    if position.is_none() && charge.is_none() {
        return None;
    }
    let in_quarter = |quarter: usize| {
        let position = position.as_ref()?;
        let [sale, purchase] = [Side::Sell, Side::Buy].map(|side| position.forecast(side, quarter));
        Some(PositionQuarter {
            forecast: sale.or(purchase).map(|_| sale.unwrap_or_default() - purchase.unwrap_or_default()),
            executed: position.traded(Side::Sell, quarter) - position.traded(Side::Buy, quarter),
        })
    };
    Some(Outlook {
        clocks: (0..day.whole().end).map(|start| day.clock(Quarters { start, end: start + 1 }).cet).collect(),
        position: day.whole().indices().filter_map(in_quarter).collect(),
        charge: charge.map(|(storage, band)| Charge {
            start: storage.start_mwh,
            capacity: storage.mwh,
            band,
        }),
    })
}
