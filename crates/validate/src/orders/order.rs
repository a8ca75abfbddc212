//! One continuous order, with the values that several rules share worked out once.

use licita_findings::{Breach, Fix, Replacement, Rule, msg};
use licita_market::continuous::draft::{OrderDraft, OrderKind, OrderList};
use licita_market::continuous::{Execution, Fault, Product, Rulebook, Terms};
use licita_market::units::{Quantity, Unit};
use licita_market::{Context, Decimal, Eur, Place, Power, Price};

pub struct SentOrder<'a> {
    pub draft: &'a OrderDraft,
    pub list: &'a OrderList,
    pub rules: &'a Rulebook,
    pub context: &'a Context,
    pub terms: Terms,
    /// The faults that the matcher would find too, less those that only follow from another mistake.
    pub faults: Vec<Fault>,
    pub mismatch: Option<Mismatch>,
}

/// How the type or the product that an order states contradicts its terms.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mismatch {
    BlockOfOneContract,
    BlockWithoutRestriction,
    RegularOverSeveralHours,
    RegularWithPeak,
    IcebergWithoutPeak,
    OtherProduct(Product),
}

impl<'a> SentOrder<'a> {
    pub fn new(
        draft: &'a OrderDraft,
        list: &'a OrderList,
        rules: &'a Rulebook,
        context: &'a Context,
    ) -> Self {
        let terms = draft.terms();
        let product = terms.contract().map(|contract| contract.product());
        let mismatch = other_type(draft, product).or_else(|| other_product(draft.product.value?, product?));
        // Some faults only follow from a wrong type or an unread value, so only that cause is reported.
        let is_doubtful = mismatch.is_some() || draft.has_unread_values;
        let follows = |fault: &Fault| {
            is_doubtful && matches!(fault, Fault::DeltaWithoutPeak | Fault::AllOrNoneOutsideBlock)
        };
        let faults = terms.faults(rules, context.time.instant()).filter(|fault| !follows(fault)).collect();
        Self { draft, list, rules, context, terms, faults, mismatch }
    }

    /// Returns the first fault that `is_wanted` picks.
    pub fn fault(&self, is_wanted: impl Fn(Fault) -> bool) -> Option<Fault> {
        self.faults.iter().copied().find(|&fault| is_wanted(fault))
    }

    /// Returns the restriction of an order that never rests in the book.
    pub fn immediate(&self) -> Option<Execution> {
        self.terms.execution.filter(|execution| execution.is_immediate())
    }

    /// Whether the execution restriction does not suit the order. Its validity is then not judged.
    pub fn is_wrongly_restricted(&self) -> bool {
        self.faults.iter().any(|&fault| Breach::from(fault).rule == Rule::RestrictionNotAllowed)
    }

    /// Returns a fix that writes a price, which M7 takes in cents.
    pub fn price_fix(&self, place: Place, price: Price<Eur>) -> Fix {
        self.rewriting(place, price, Decimal::ONE_HUNDRED)
    }

    /// Returns a fix that writes a volume, which M7 takes in kW.
    pub fn volume_fix(&self, place: Place, volume: Power) -> Fix {
        self.rewriting(place, volume, Decimal::ONE_THOUSAND)
    }

    fn rewriting<U: Unit>(&self, place: Place, value: Quantity<U>, m7_factor: Decimal) -> Fix {
        let written = if self.list.is_in_m7_units { value.times(m7_factor) } else { value };
        Fix::deliberate(
            msg!("fix-write", value = value),
            place,
            Replacement::Number(written.value().normalize()),
        )
    }
}

fn other_type(order: &OrderDraft, product: Option<Product>) -> Option<Mismatch> {
    match (order.kind.value?, product.map(|product| product == Product::Block)) {
        (OrderKind::Block, Some(false)) => Some(Mismatch::BlockOfOneContract),
        (OrderKind::Block, _) if order.execution.value == Some(None) => {
            Some(Mismatch::BlockWithoutRestriction)
        }
        (OrderKind::Regular, Some(true)) => Some(Mismatch::RegularOverSeveralHours),
        (OrderKind::Regular, _) if order.peak.value.is_some() => Some(Mismatch::RegularWithPeak),
        (OrderKind::Iceberg, _) if order.peak.value.is_none() && !order.has_unread_values => {
            Some(Mismatch::IcebergWithoutPeak)
        }
        _ => None,
    }
}

/// Blocks belong to the hourly product, so only quarter-hours are told from the rest.
fn other_product(named: Product, actual: Product) -> Option<Mismatch> {
    ((named == Product::Quarter) != (actual == Product::Quarter)).then_some(Mismatch::OtherProduct(named))
}
