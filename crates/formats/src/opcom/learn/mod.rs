//! Learns a layout from files that OPCOM has accepted. It keeps their form, and none of their figures.

mod guess;
mod survey;

use std::collections::BTreeMap;

use guess::Guesser;
use licita_findings::learnt::{Learnt, Match};
use licita_findings::{Message, msg};
use licita_market::draft::Given;
use licita_market::number::parse_plain;
use licita_market::{Resolution, Side};
use survey::ElementKind;

use super::template::{HEADER, Node, OFFER, PAIR};
use super::{Layout, OfferType, Role, read, values};
use crate::json::write_pretty;
use crate::sniff::Kind;
use crate::text::{Text, decode};
use crate::xml::{self, Document, Element, local_name};

const NEEDED: [Role; 6] =
    [Role::Side, Role::Sender, Role::Span, Role::Resolution, Role::Price, Role::Quantity];

/// The most bytes that all the files may have together.
const MOST_BYTES: usize = 20_000_000;
/// The most kinds of element that the files may have. An offer file has about 25.
const MOST_KINDS_OF_ELEMENT: usize = 300;

/// A file that OPCOM has accepted.
pub struct Accepted<'a> {
    pub name: &'a str,
    pub bytes: &'a [u8],
    /// The side that the user says it is for.
    pub side: Option<Side>,
}

/// Learns the layout. `named` gives the user's own choices, by the roles' names in a layout file.
pub fn learn(files: &[Accepted], named: &BTreeMap<String, String>) -> Result<Learnt, Message> {
    let too_much =
        || msg!("learn-too-much", megabytes = MOST_BYTES / 1_000_000, kinds = MOST_KINDS_OF_ELEMENT);
    if files.iter().map(|file| file.bytes.len()).sum::<usize>() > MOST_BYTES {
        return Err(too_much());
    }
    let texts: Vec<Text> = files
        .iter()
        .map(|file| text(file).map_err(|cause| cause.in_file(file.name)))
        .collect::<Result<_, _>>()?;
    let parsed = texts.iter().zip(files).map(|(text, file)| {
        Document::parse(text.content.trim_start()).map_err(|fault| fault.message.in_file(file.name))
    });
    let documents: Vec<Document> = parsed.collect::<Result<_, _>>()?;
    let mut root = ElementKind::new(documents.first().ok_or(msg!("learn-no-offers"))?.root());
    documents.iter().for_each(|document| root.add(document.root()));
    if root.count() > MOST_KINDS_OF_ELEMENT {
        return Err(too_much());
    }
    let named = roles(named, &root)?;

    let mut layout = Layout::built_in().clone();
    layout.value_attribute =
        root.value_attribute().map_or(layout.value_attribute, |name| local_name(name).to_owned());
    let attribute = layout.value_attribute.clone();
    let (offer, pair) = find_offers(&root, &attribute).ok_or(msg!("learn-no-offers"))?;
    let found = [(Role::Root, &root), (Role::Offer, offer), (Role::Pair, pair)].into();
    let mut guesser = Guesser { attribute: &attribute, offer_count: offer.all.len(), found };
    let levels =
        [(HEADER, root.leaves(Some(offer))), (OFFER, offer.leaves(Some(pair))), (PAIR, pair.leaves(None))];
    levels.iter().for_each(|(roles, leaves)| guesser.assign(roles, leaves, &named));
    guesser.assign(&[Role::Zone, Role::Currency], &levels[0].1, &named);
    let found = guesser.found;

    layout.elements.extend(found.iter().map(|(role, kind)| (*role, kind.name().to_owned())));
    let namespace = root.first.namespaces().find(|(name, _)| name == "xmlns");
    layout.namespace = namespace.map_or(layout.namespace, |(_, namespace)| namespace.to_owned());
    let scheme = found
        .get(&Role::Sender)
        .and_then(|sender| sender.first.attributes().find(|attribute| attribute.value.text == "A01"));
    layout.scheme_attribute =
        scheme.map_or(layout.scheme_attribute, |scheme| local_name(scheme.name).to_owned());
    layout.template = Some(template(&root, &found, &attribute));

    let has_time = found.contains_key(&Role::Interval) || found.contains_key(&Role::BlockPeriod);
    let mut absent: Vec<Role> = NEEDED.into_iter().filter(|role| !found.contains_key(role)).collect();
    if !has_time {
        absent.push(Role::Interval);
    }
    let mut open: Vec<Message> =
        absent.into_iter().map(|role| msg!("learn-which", role = role.name())).collect();
    if open.is_empty()
        && let Err(problem) = learn_codes(&mut layout, files, &documents)
    {
        open.push(problem);
    }
    let matched = |role: Role, leaves: &[&ElementKind]| Match {
        role: role.name(),
        meaning: role.meaning(),
        element: found.get(&role).map(|kind| kind.name().to_owned()),
        candidates: leaves
            .iter()
            .map(|leaf| {
                (leaf.name().to_owned(), leaf.first.value(&attribute).text.chars().take(40).collect())
            })
            .collect(),
    };
    let is_copied = |leaf: &&&ElementKind| !found.values().any(|taken| std::ptr::eq(*taken, **leaf));
    Ok(Learnt {
        matches: levels
            .iter()
            .flat_map(|(roles, leaves)| roles.iter().map(|&role| matched(role, leaves)))
            .collect(),
        copied: levels
            .iter()
            .flat_map(|(_, leaves)| leaves)
            .filter(is_copied)
            .map(|leaf| leaf.name().to_owned())
            .collect(),
        sides: if open.is_empty() { layout.sides.clone().into_iter().collect() } else { Vec::new() },
        layout: open.is_empty().then(|| write_pretty(&layout)),
        open,
    })
}

fn text(file: &Accepted) -> Result<Text, Message> {
    let mut text = decode(file.bytes)?;
    let found = Kind::of(&text.content);
    if !matches!(found, Kind::OpcomOffer | Kind::Xml) {
        return Err(found.instead_of(Kind::OpcomOffer));
    }
    xml::check_declaration(&mut text, file.bytes);
    Ok(text)
}

fn roles(named: &BTreeMap<String, String>, root: &ElementKind) -> Result<BTreeMap<Role, String>, Message> {
    let all = || [HEADER, OFFER, PAIR].into_iter().flatten().copied();
    let resolve = |(role, element): (&String, &String)| {
        if !element.is_empty()
            && !root.leaves(None).iter().any(|leaf| leaf.name().eq_ignore_ascii_case(element))
        {
            return Err(msg!("learn-no-element", name = element));
        }
        let known = all().find(|known| known.name() == *role);
        Ok((
            known.ok_or_else(|| msg!("value-one-of", values = Vec::from_iter(all().map(Role::name))))?,
            element.clone(),
        ))
    };
    named.iter().map(resolve).collect()
}

/// Finds the offer and pair elements. The pair is the innermost element that holds two figures, and the offer
/// is the nearest element around it with values of its own.
fn find_offers<'a>(
    root: &'a ElementKind<'a>,
    attribute: &str,
) -> Option<(&'a ElementKind<'a>, &'a ElementKind<'a>)> {
    let is_figure = |leaf: &&ElementKind| {
        leaf.children.is_empty() && parse_plain(leaf.first.value(attribute).text).is_ok()
    };
    let holds_figures = |path: &Vec<&ElementKind>| {
        path.last().is_some_and(|kind| kind.children.iter().filter(is_figure).count() >= 2)
    };
    let path = root.paths().into_iter().filter(holds_figures).max_by_key(Vec::len)?;
    let [_, around @ .., pair] = &path[..] else { return None };
    Some((around.iter().rfind(|kind| !kind.leaves(Some(pair)).is_empty())?, pair))
}

fn template(kind: &ElementKind, found: &BTreeMap<Role, &ElementKind>, attribute: &str) -> Node {
    let role = found.iter().find(|(_, taken)| std::ptr::eq(**taken, kind)).map(|(role, _)| *role);
    let shows_spelling =
        |role| matches!(role, Role::Receiver | Role::Zone | Role::Currency | Role::Span | Role::Resolution);
    let kept = |text: &str| if role.is_none_or(shows_spelling) { text.to_owned() } else { String::new() };
    let attributes = kind.first.attributes().map(|own| {
        let is_value = local_name(own.name).eq_ignore_ascii_case(attribute) && kind.children.is_empty();
        (own.name.to_owned(), if is_value { kept(own.value.text) } else { own.value.text.to_string() })
    });
    Node {
        name: kind.first.qualified_name().to_owned(),
        role,
        attributes: kind
            .first
            .namespaces()
            .map(|(name, uri)| (name, uri.to_owned()))
            .chain(attributes)
            .collect(),
        text: kept(kind.first.text().text),
        children: kind.children.iter().map(|child| template(child, found, attribute)).collect(),
    }
}

/// Learns the codes of sides and offer types. The built-in codes are kept only if the files agree with them.
fn learn_codes(layout: &mut Layout, files: &[Accepted], documents: &[Document]) -> Result<(), Message> {
    let (mut sides, mut types) = (BTreeMap::new(), BTreeMap::new());
    for (file, document) in files.iter().zip(documents) {
        let field = |within: Element<'_>, role| {
            let element = within.descendants().find(|element| element.name() == layout.name(role))?;
            Some(element.value(&layout.value_attribute).text.to_owned())
        };
        let root = document.root();
        let minutes = field(root, Role::Resolution)
            .and_then(|text| Resolution::from_minutes(values::minutes(&text).ok()?));
        for offer in root.descendants().filter(|element| element.name() == layout.name(Role::Offer)) {
            let (Some(code), block) =
                (field(offer, Role::OfferType), field(offer, Role::BlockPeriod).is_some())
            else {
                continue;
            };
            // A code that serves two resolutions takes the file's.
            let kind: &mut OfferType = types.entry(code).or_insert(OfferType { block, minutes });
            kind.minutes = kind.minutes.filter(|_| kind.minutes == minutes);
        }
        let code = root.descendants().take_while(|element| element.name() != layout.name(Role::Offer));
        let code = code.chain(root.children()).find(|element| element.name() == layout.name(Role::Side));
        let code =
            code.map(|element| element.value(&layout.value_attribute).text.to_owned()).unwrap_or_default();
        let side = side_by_prices(root, layout).or(file.side).or(layout.sides.get(&code).copied());
        sides.insert(code.clone(), side.ok_or_else(|| msg!("learn-side", name = file.name, code = code))?);
    }
    if sides.iter().any(|(code, side)| layout.sides.get(code) != Some(side)) {
        // If the files use only known codes, they show that the two are the other way round.
        let is_swapped = sides.keys().all(|code| layout.sides.contains_key(code));
        layout.sides = if is_swapped {
            layout.sides.iter().map(|(code, side)| (code.clone(), side.opposite())).collect()
        } else {
            sides
        };
    }
    if types.keys().any(|code| !layout.types.contains_key(code)) {
        layout.types = types;
    }
    Ok(())
}

/// Infers the side from the prices: OPCOM accepts a sale only with rising prices, and a purchase only with
/// falling ones.
fn side_by_prices(root: Element, layout: &Layout) -> Option<Side> {
    let (draft, _) = read::read("", root, &Given::default(), layout)?;
    draft.offers.iter().find_map(|offer| {
        let (first, last) = (offer.prices().next()?.0, offer.prices().last()?.0);
        (first != last).then_some(if first < last { Side::Sell } else { Side::Buy })
    })
}
