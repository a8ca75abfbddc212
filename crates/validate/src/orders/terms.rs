//! Checks one order by itself. Faults that the matcher also finds come from `licita_market::continuous`, and
//! are given their place in the file here. The others are faults that only a file can have.

use licita_findings::{Breach, Finding, Fix, Message, Replacement, Rule, Severity, msg};
use licita_market::continuous::draft::{OrderDraft, OrderKind, OrderList, Validity};
use licita_market::continuous::{BasketRestriction, Contract, Execution, Fault, Product, Rulebook};
use licita_market::units::{Quantity, Unit};
use licita_market::{Context, Decimal, Place, UploadTime, eic};

pub fn check(order: &OrderDraft, list: &OrderList, rules: &Rulebook, context: &Context) -> Vec<Finding> {
    let mislabelled = check_kind(order).or_else(|| check_product(order));
    // Some faults only follow from a wrong type or an unread value, so only that cause is reported.
    let is_doubtful = mislabelled.is_some() || order.has_unread_values;
    let follows = |fault: &Fault| {
        is_doubtful && matches!(fault, Fault::DeltaWithoutPeak | Fault::AllOrNoneOutsideBlock)
    };
    let faults = order.terms().faults(rules, context.time.instant()).filter(|fault| !follows(fault));
    let mut findings: Vec<Finding> = faults.map(|fault| finding_for(fault, order, list, context)).collect();
    let is_restriction_wrong = findings.iter().any(|finding| finding.rule == Rule::RestrictionNotAllowed);
    let validity = check_validity(order, list, rules).filter(|_| !is_restriction_wrong);
    findings
        .extend([mislabelled, validity, check_basket(order), check_zone(order, list)].into_iter().flatten());
    findings
}

fn finding_for(fault: Fault, order: &OrderDraft, list: &OrderList, context: &Context) -> Finding {
    use Fault::*;
    let place = match fault {
        NoSuchContract(_) | BlockTooLong { .. } | GateNotOpen { .. } | GateClosed { .. } => {
            order.delivery.place
        }
        PriceOutOfRange { .. } | PriceOffTick(_) => order.price.place,
        VolumeNegative(_) | VolumeZero | VolumeTooLarge { .. } | VolumeOffTick(_) => order.volume.place,
        PeakTooSmall { .. } | PeakOverVolume { .. } | PeakOffTick(_) | IcebergBlock => order.peak.place,
        DeltaWithoutPeak | DeltaWrongWay { .. } | DeltaTooLarge { .. } | DeltaOffTick(_) => {
            order.peak_delta.place
        }
        IcebergRestricted(_) | BlockRestricted(_) | AllOrNoneOutsideBlock => order.execution.place,
        ImmediateWithValidity(_) | AlreadyExpired { .. } => order.until.place,
    };
    let (cents, kilowatts) = if list.is_in_m7_units { (100, 1000) } else { (1, 1) };
    let fix = match fault {
        PriceOffTick(price) | DeltaOffTick(price) => Some(rewrite_fix(place, price.rounded(), cents)),
        VolumeOffTick(volume) | PeakOffTick(volume) if !volume.rounded().is_zero() => {
            Some(rewrite_fix(place, volume.rounded(), kilowatts))
        }
        DeltaWrongWay { delta, .. } => Some(rewrite_fix(place, -delta, cents)),
        _ => None,
    };
    // Without a stated time, the file may be meant for later.
    let is_early = matches!((fault, context.time), (GateNotOpen { .. }, UploadTime::Now(_)));
    let Breach { rule, message, hint } = fault.into();
    Finding { fix, ..Finding::new(rule, Severity::error_if(!is_early), place, message, hint) }
}

fn rewrite_fix<U: Unit>(place: Place, value: Quantity<U>, factor: i32) -> Fix {
    let written = value.times(Decimal::from(factor)).value().normalize();
    Fix::deliberate(msg!("fix-write", value = value), place, Replacement::Number(written))
}

fn disallowed(place: Place, message: Message) -> Option<Finding> {
    Some(Finding::error(Rule::RestrictionNotAllowed, place, message, msg!("order-restriction-hint")))
}

/// Checks the order's stated type against its terms.
fn check_kind(order: &OrderDraft) -> Option<Finding> {
    let is_block = order.terms().contract().map(|contract| contract.product() == Product::Block);
    let place = order.kind.place;
    match (order.kind.value?, is_block) {
        (OrderKind::Block, Some(false)) => Some(Finding::error(
            Rule::BlockTooShort,
            order.delivery.place,
            msg!("orders-block-short"),
            msg!("orders-block-short-hint"),
        )),
        (OrderKind::Block, _) if order.execution.value == Some(None) => {
            disallowed(order.execution.place, msg!("order-block-restricted", execution = "NON"))
        }
        (OrderKind::Regular, Some(true)) => Some(Finding::error(
            Rule::UnknownContract,
            place,
            msg!("orders-not-a-block"),
            msg!("order-no-contract-hint"),
        )),
        (OrderKind::Regular, _) if order.peak.value.is_some() => {
            disallowed(place, msg!("orders-not-an-iceberg"))
        }
        (OrderKind::Iceberg, _) if order.peak.value.is_none() && !order.has_unread_values => {
            Some(Finding::error(Rule::MissingField, place, msg!("orders-no-peak"), msg!("order-peak-hint")))
        }
        _ => None,
    }
}

fn check_product(order: &OrderDraft) -> Option<Finding> {
    let (named, actual) = (order.product.value?, order.terms().contract()?.product());
    let message = msg!("orders-other-product", product = named.name());
    ((named == Product::Quarter) != (actual == Product::Quarter))
        .then(|| Finding::error(Rule::UnknownContract, order.product.place, message, msg!("m7-product-hint")))
}

fn check_validity(order: &OrderDraft, list: &OrderList, rules: &Rulebook) -> Option<Finding> {
    let terms = order.terms();
    let immediate = terms.execution.filter(|execution| execution.is_immediate());
    let doubtful = |place, message| {
        Some(Finding::warning(Rule::InvalidValidity, place, message, msg!("order-validity-hint")))
    };
    match (order.validity.value, immediate) {
        (Some(Validity::ForSession | Validity::TillDate), Some(execution)) => {
            disallowed(order.validity.place, msg!("order-immediate-validity", execution = execution))
        }
        _ if order.has_unread_values => None,
        (None, Some(execution)) if list.is_in_m7_units => Some(Finding::error(
            Rule::RestrictionNotAllowed,
            order.execution.place,
            msg!("m7-immediate-validity", execution = execution),
            msg!("m7-immediate-validity-hint"),
        )),
        (Some(Validity::TillDate), None) if terms.until.is_none() => Some(Finding::error(
            Rule::MissingField,
            order.validity.place,
            msg!("orders-no-date"),
            msg!("order-validity-hint"),
        )),
        (Some(Validity::None), None) => doubtful(order.validity.place, msg!("orders-no-validity")),
        _ if order.until.value != terms.until => doubtful(order.until.place, msg!("orders-idle-date")),
        _ => {
            let closes = terms.contract().map(|contract: Contract| rules.closure(contract))?;
            doubtful(order.until.place, msg!("orders-late-date", closes = closes))
                .filter(|_| terms.until > Some(closes))
        }
    }
}

fn check_basket(order: &OrderDraft) -> Option<Finding> {
    let is_linkable = order.execution.value == Some(Some(Execution::FillOrKill)) && !order.is_hibernated;
    (order.basket == BasketRestriction::Linked && !is_linkable && !order.has_unread_values).then(|| {
        Finding::error(
            Rule::InvalidBasket,
            order.execution.place,
            msg!("order-not-linkable"),
            msg!("orders-basket-hint"),
        )
    })
}

fn check_zone(order: &OrderDraft, list: &OrderList) -> Option<Finding> {
    let zone = order.zone.value.as_ref()?;
    let is_by_name =
        !list.is_in_m7_units && ["RO", "ROMANIA", "ROMÂNIA", "TEL"].contains(&zone.to_uppercase().as_str());
    let hint = msg!("orders-zone-hint", code = eic::ROMANIA);
    (zone != eic::ROMANIA && !is_by_name)
        .then(|| Finding::error(Rule::WrongZone, order.zone.place, msg!("orders-zone", zone = zone), hint))
}
