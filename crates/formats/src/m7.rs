//! M7's `OrdrEntry` message, in which continuous orders are sent. All values are attributes.

use std::collections::BTreeSet;

use jiff::Timestamp;
use licita_findings::{Finding, Fix, MOST_FINDINGS, Message, Replacement, Rule, msg};
use licita_market::continuous::draft::{OrderDraft, OrderKind, OrderList, Validity};
use licita_market::continuous::{BasketRestriction, Delivery, Execution, Product};
use licita_market::draft::Field;
use licita_market::units::{Quantity, Unit};
use licita_market::{Decimal, Market, Place, Side};

use crate::format::{Content, Input, Reader};
use crate::sniff::Kind;
use crate::text::Text;
use crate::xml::{self, Document, Element, Value};

const NAMESPACE: &str = "http://www.deutsche-boerse.com/m7/v6";
/// The known attributes of an order. No rule applies to the last three.
const ATTRIBUTES: [&str; 21] = [
    "side",
    "px",
    "qty",
    "displayQty",
    "ppd",
    "type",
    "ordrExeRestriction",
    "validityRes",
    "validityDate",
    "dlvryStart",
    "dlvryEnd",
    "dlvryAreaId",
    "prod",
    "state",
    "clOrdrId",
    "contractId",
    "acctId",
    "clearingAcctType",
    "preArranged",
    "preArrangedAcct",
    "txt",
];
const BASKETS: [(&str, BasketRestriction); 3] = [
    ("NONE", BasketRestriction::None),
    ("VALID", BasketRestriction::Valid),
    ("LNKD", BasketRestriction::Linked),
];
const KINDS: [(&str, OrderKind); 3] =
    [("O", OrderKind::Regular), ("B", OrderKind::Block), ("I", OrderKind::Iceberg)];
const VALIDITIES: [(&str, Validity); 3] =
    [("GFS", Validity::ForSession), ("GTD", Validity::TillDate), ("NON", Validity::None)];

#[derive(Default)]
struct OrderReader<'a> {
    findings: Vec<Finding>,
    /// The unknown names met so far, so that each is reported once.
    unknown: BTreeSet<&'a str>,
}

pub struct OrderEntry;

impl Reader for OrderEntry {
    fn claims(&self, _: &str, kind: Kind) -> bool {
        kind == Kind::ContinuousOrders
    }

    fn market(&self, _: &str) -> Market {
        Market::OpcomContinuous
    }

    fn read(&self, file: &Input, text: &mut Text) -> Result<(Content, Vec<Finding>), Box<Finding>> {
        let declaration_fault = xml::check_declaration(text, file.bytes);
        let (orders, mut findings) = read(Document::parse(&text.content)?.root());
        findings.extend(declaration_fault);
        if let Some(market) = file.given.market.filter(|market| !market.is_continuous()) {
            let (message, hint) = (msg!("not-for-auction", market = market), msg!("not-for-auction-hint"));
            findings.push(Finding::error(Rule::UnrecognisedFile, Place::File, message, hint));
        }
        Ok((Content::ContinuousOrders(orders), findings))
    }
}

fn read(root: Element) -> (OrderList, Vec<Finding>) {
    let mut reader = OrderReader::default();
    if !root.namespaces().any(|(_, namespace)| namespace == NAMESPACE) {
        let (message, hint) = (msg!("m7-namespace"), msg!("m7-namespace-hint", namespace = NAMESPACE));
        reader.findings.push(Finding::warning(Rule::MissingField, root.place(), message, hint));
    }
    if root.children().all(|child| child.name() != "StandardHeader") {
        let (message, hint) = (msg!("m7-no-header"), msg!("m7-no-header-hint"));
        reader.findings.push(Finding::error(Rule::MissingField, root.place(), message, hint));
    }
    let default_basket = reader.code(root, "listExecInst", &BASKETS).value;
    let mut orders = Vec::new();
    for child in root.children() {
        match child.name() {
            _ if reader.is_full() => break,
            "StandardHeader" => {}
            "OrdrList" => {
                let basket =
                    reader.code(child, "listExecInst", &BASKETS).value.or(default_basket).unwrap_or_default();
                for element in child.children() {
                    if reader.is_full() {
                        break;
                    } else if element.name() == "Ordr" {
                        orders.push(OrderDraft { basket, ..reader.order(element) });
                    } else {
                        reader.report_unknown(element.name(), element.place());
                    }
                }
            }
            name => reader.report_unknown(name, child.place()),
        }
    }
    (
        OrderList { orders, is_in_m7_units: true, has_unknown_parts: !reader.unknown.is_empty() },
        reader.findings,
    )
}

/// Finds an attribute by its exact name, as the exchange does.
fn attribute<'a>(element: Element<'a>, name: &str) -> Option<Value<'a>> {
    element.attributes().find(|attribute| attribute.name == name).map(|attribute| attribute.value)
}

impl<'a> OrderReader<'a> {
    /// Whether the file has so many faults that it is read no further.
    const fn is_full(&self) -> bool {
        self.findings.len() > MOST_FINDINGS
    }

    fn order(&mut self, element: Element<'a>) -> OrderDraft {
        for other in element.attributes().filter(|one| !ATTRIBUTES.contains(&one.name)) {
            self.report_unknown(other.name, other.value.place);
        }
        element.children().for_each(|child| self.report_unknown(child.name(), child.place()));
        let has_contract_number = attribute(element, "contractId").is_some();
        let delivery: &[&str] = if has_contract_number { &[] } else { &["dlvryStart", "dlvryEnd"] };
        for &name in ["side", "px", "qty", "dlvryAreaId", "acctId", "clearingAcctType"].iter().chain(delivery)
        {
            if attribute(element, name).is_none() {
                let (message, hint) =
                    (msg!("m7-missing", name = name), msg!("field-missing-hint", name = name));
                self.findings.push(Finding::error(Rule::MissingField, element.place(), message, hint));
            }
        }
        for name in ["acctId", "clearingAcctType"] {
            self.field(
                element,
                name,
                |text| if text.is_empty() { Err(msg!("m7-account-hint")) } else { Ok(()) },
            );
        }
        let found_before = self.findings.len();
        let executions = Execution::ALL.map(|execution| (execution.name(), Some(execution)));
        let (start, end) = (self.moment(element, "dlvryStart"), self.moment(element, "dlvryEnd"));
        OrderDraft {
            place: element.extent(),
            id: self.field(element, "clOrdrId", |text| Ok(text.to_owned())),
            zone: self.field(element, "dlvryAreaId", |text| Ok(text.to_owned())),
            side: self.code(element, "side", &[("BUY", Side::Buy), ("SELL", Side::Sell)]),
            delivery: Field {
                value: start.value.zip(end.value).map(|(start, end)| Delivery { start, end }),
                place: start.place,
            },
            has_contract_number,
            product: self.product(element),
            kind: match attribute(element, "type") {
                Some(_) => self.code(element, "type", &KINDS),
                None => Field::new(OrderKind::Regular, element.place()),
            },
            price: self.scaled(element, "px", 2),
            volume: self.scaled(element, "qty", 3),
            execution: self.code(
                element,
                "ordrExeRestriction",
                &[&[("NON", None)], &executions[..]].concat(),
            ),
            validity: self.code(element, "validityRes", &VALIDITIES),
            until: self.moment(element, "validityDate"),
            peak: self.scaled(element, "displayQty", 3),
            peak_delta: self.scaled(element, "ppd", 2),
            is_hibernated: self.code(element, "state", &[("ACTI", false), ("HIBE", true)]).value
                == Some(true),
            basket: BasketRestriction::None,
            has_unread_values: self.findings[found_before..]
                .iter()
                .any(|found| found.rule == Rule::InvalidValue),
        }
    }

    /// Reads an attribute with `parse`, whose error becomes the hint of a finding.
    fn field<T>(
        &mut self,
        element: Element,
        name: &str,
        parse: impl FnOnce(&str) -> Result<T, Message>,
    ) -> Field<T> {
        let Some(value) = attribute(element, name) else { return Field::empty(element.place()) };
        let text = value.text.trim();
        let report = |hint| {
            let message = msg!("m7-unreadable", name = name, text = text);
            self.findings.push(Finding::error(Rule::InvalidValue, value.place, message, hint));
        };
        Field { value: parse(text).map_err(report).ok(), place: value.place }
    }

    fn code<T: Copy>(&mut self, element: Element, name: &str, codes: &[(&str, T)]) -> Field<T> {
        let mut meant = None;
        let field = self.field(element, name, |text| {
            meant = codes.iter().find(|(code, _)| code.eq_ignore_ascii_case(text));
            let exact = meant.filter(|(code, _)| *code == text).map(|&(_, value)| value);
            exact.ok_or_else(|| {
                msg!("value-one-of", values = Vec::from_iter(codes.iter().map(|(code, _)| *code)))
            })
        });
        if let (None, Some(&(code, _)), Some(finding)) = (field.value, meant, self.findings.last_mut()) {
            finding.fixed_by(Fix::safe(
                msg!("fix-write", value = code),
                field.place,
                Replacement::Text(code.to_owned()),
            ));
        }
        field
    }

    /// Reads a whole number of cents (2 `decimals`) as a price, or of kW (3) as MW.
    fn scaled<U: Unit>(&mut self, element: Element, name: &str, decimals: u32) -> Field<Quantity<U>> {
        self.field(element, name, |text| match text.parse() {
            Ok(whole) => Ok(Quantity::new(Decimal::new(whole, decimals))),
            Err(_) if decimals == 2 => Err(msg!("m7-cents-hint")),
            Err(_) => Err(msg!("m7-kilowatts-hint")),
        })
    }

    fn moment(&mut self, element: Element, name: &str) -> Field<Timestamp> {
        // The parser also takes forms that XML Schema does not: a space for the T, or no seconds.
        let is_schema_form = |text: &str| text.get(10..11) == Some("T") && text.get(16..17) == Some(":");
        self.field(element, name, |text| {
            text.parse().ok().filter(|_| is_schema_form(text)).ok_or_else(|| msg!("value-not-a-moment"))
        })
    }

    fn product(&mut self, element: Element) -> Field<Product> {
        let Some(value) = attribute(element, "prod") else { return Field::empty(element.place()) };
        let name = value.text.trim();
        let bare = ["Linked_XBID_", "XBID_", "Local_"].iter().find_map(|prefix| name.strip_prefix(prefix));
        let product = match bare {
            Some("Hour_Power") => Some(Product::Hour),
            Some("Quarter_Hour_Power" | "Quarter_Hour Power") => Some(Product::Quarter),
            _ => None,
        };
        if product.is_none() {
            let (message, hint) = (msg!("m7-product", name = name), msg!("m7-product-hint"));
            self.findings.push(Finding::warning(Rule::UnknownContract, value.place, message, hint));
        }
        Field { value: product, place: value.place }
    }

    fn report_unknown(&mut self, name: &'a str, place: Place) {
        if !self.is_full() && self.unknown.insert(name) {
            let (message, hint) = (msg!("m7-unknown", name = name), msg!("m7-unknown-hint"));
            self.findings.push(Finding::warning(Rule::UnknownElement, place, message, hint));
        }
    }
}
