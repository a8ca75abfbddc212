//! A scenario's `annotations`.

use std::collections::{BTreeMap, BTreeSet};

use licita_findings::{Message, msg};
use licita_market::book::BlockStatus;
use licita_scenario::annotations::{Annotations, Exchange, by_id};
use licita_scenario::scenario::{Order, Scenario};

use crate::json::{Field, Path};

pub fn read(field: Field, version: u32) -> Result<Annotations, Message> {
    let fields = field.object(&[
        "rules",
        "own",
        "participants",
        "at_brm",
        "neighbours",
        "copies",
        "published_curves",
        "recorded",
        "divisible",
        "published_prices",
    ])?;
    let of_version_2 =
        ["neighbours", "copies", "published_curves"].into_iter().find_map(|key| fields.get(key));
    if let Some(field) = of_version_2.filter(|_| version == 1) {
        return Err(field.path.blame(msg!("scenario-needs-version", version = 2)));
    }
    let recorded = |field: Field| {
        field
            .map()?
            .iter()
            .map(|(id, status)| Ok((id.to_owned(), status.one_of(&BlockStatus::ALL, BlockStatus::name)?)))
            .collect()
    };
    Ok(Annotations {
        rules: fields.optional("rules", |field| field.one_of(&Exchange::ALL, Exchange::name))?,
        own: fields.optional("own", ids_by_name)?.unwrap_or_default(),
        participants: fields.optional("participants", ids_by_name)?.unwrap_or_default(),
        at_brm: fields.optional("at_brm", ids)?.unwrap_or_default(),
        neighbours: fields.optional("neighbours", ids)?.unwrap_or_default(),
        copies: fields.optional("copies", ids_by_name)?.unwrap_or_default(),
        published_curves: fields.optional("published_curves", ids)?.unwrap_or_default(),
        recorded: fields.optional("recorded", recorded)?.unwrap_or_default(),
        divisible: fields.optional("divisible", ids)?.unwrap_or_default(),
        published_prices: fields
            .optional("published_prices", |field| field.list(|price| price.quantity()))?
            .unwrap_or_default(),
    })
}

/// Refuses annotations that contradict an order's owner, since its trades would be settled wrongly.
pub fn check_owners(scenario: &Scenario) -> Result<(), Message> {
    let (annotations, path) = (&scenario.annotations, Path::Root.key("annotations"));
    let marked = scenario.curves.iter().map(Order::id).filter(|id| scenario.is_net_export(id));
    let neighbours: BTreeSet<&str> = marked.filter(|id| !annotations.lists_owner(id)).collect();
    if let Some(id) = annotations.neighbours.iter().find(|id| !neighbours.contains(id.as_str())) {
        return Err(path.key("neighbours").blame(msg!("scenario-not-a-neighbour", id = id)));
    }
    let named: BTreeMap<&str, &String> =
        scenario.orders().filter_map(|order| Some((order.id(), order.owner.as_ref()?))).collect();
    for (id, listed) in by_id(&annotations.participants) {
        if let Some(&owner) = named.get(id).filter(|&&owner| owner != listed) {
            let problem = msg!("scenario-two-owners", id = id, listed = listed, owner = owner);
            return Err(path.key("participants").blame(problem));
        }
    }
    Ok(())
}

fn ids(field: Field) -> Result<BTreeSet<String>, Message> {
    Ok(field.list(|id| id.text())?.into_iter().collect())
}

fn ids_by_name(field: Field) -> Result<BTreeMap<String, BTreeSet<String>>, Message> {
    field.map()?.iter().map(|(name, listed)| Ok((name.to_owned(), ids(listed)?))).collect()
}
