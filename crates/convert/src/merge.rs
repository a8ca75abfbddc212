//! Merges the offers of several files into one set that executes what they would.

use std::collections::{BTreeMap, BTreeSet};

use licita_findings::{Argument, Message, msg};
use licita_market::description::Description;
use licita_market::offer::Shape;
use licita_market::offer_set::OfferSet;
use licita_protocol::check::{CheckRequest, Extras, File};

use crate::retime;

/// The most files that are merged at once.
const MOST_FILES: usize = 200;

/// Returns the files to convert.
pub fn inputs<'a>(request: &'a CheckRequest, extras: &Extras) -> Result<&'a [File], Message> {
    let count = if extras.merges { request.files.len() } else { 1 };
    let files = request.files.get(..count.max(1)).ok_or(msg!("file-empty"))?;
    if files.len() > MOST_FILES {
        return Err(msg!("merge-too-many", most = MOST_FILES));
    }
    for (index, file) in files.iter().enumerate() {
        if let Some(twin) =
            files[..index].iter().find(|twin| (&twin.bytes, &twin.given) == (&file.bytes, &file.given))
        {
            return Err(msg!("merge-twice", one = &twin.name, other = &file.name));
        }
    }
    Ok(files)
}

/// Returns the one portfolio that the files have been found to belong to, if any has.
pub fn portfolio(files: &[File], found: &[Option<usize>]) -> Result<Option<usize>, Message> {
    let mut known = files.iter().zip(found).filter_map(|(file, found)| Some((file, (*found)?)));
    let Some((first, index)) = known.next() else { return Ok(None) };
    match known.find(|&(_, other)| other != index) {
        Some((other, _)) => Err(msg!("merge-portfolios", one = &first.name, other = &other.name)),
        None => Ok(Some(index)),
    }
}

/// Gives each set without a sender that of another for its exchange.
pub fn share_senders(sets: &mut [(&File, OfferSet)]) {
    let exchange = |set: &OfferSet| Description::of(set.market).exchange;
    let known: BTreeMap<_, _> =
        sets.iter().filter_map(|(_, set)| Some((exchange(set), set.sender.clone()?))).collect();
    for (_, set) in sets.iter_mut().filter(|(_, set)| set.sender.is_none()) {
        set.sender = known.get(&exchange(set)).cloned();
    }
}

pub fn merge(sets: Vec<(&File, OfferSet)>, notes: &mut Vec<Message>) -> Result<OfferSet, Message> {
    let (count, mut sets) = (sets.len(), sets.into_iter());
    let (first, mut merged) = sets.next().ok_or(msg!("file-empty"))?;
    for (file, mut set) in sets {
        if let Some((what, own, theirs)) = difference(&merged, &set) {
            return Err(msg!(
                "merge-unlike",
                one = &first.name,
                other = &file.name,
                what = what,
                own = own,
                theirs = theirs
            ));
        }
        let renamed = rename_apart(&mut set, &merged);
        if !renamed.is_empty() {
            notes.push(msg!("merge-renamed", name = &file.name, names = renamed));
        }
        merged.add_curves(set.take_curves());
        merged.offers.append(&mut set.offers);
        merged.terms.append(&mut set.terms);
    }
    if count > 1 {
        retime::round_points(&mut merged);
        for note in std::mem::replace(notes, vec![msg!("merge-done", count = count)]) {
            if !notes.contains(&note) {
                notes.push(note);
            }
        }
    }
    Ok(merged)
}

fn difference(one: &OfferSet, other: &OfferSet) -> Option<(&'static str, Argument, Argument)> {
    let senders = one.sender.as_ref().zip(other.sender.as_ref()).filter(|(own, theirs)| own != theirs);
    if one.market != other.market {
        Some(("market", one.market.into(), other.market.into()))
    } else if one.day != other.day {
        Some(("day", one.day.into(), other.day.into()))
    } else {
        senders.map(|(own, theirs)| ("sender", own.into(), theirs.into()))
    }
}

/// Renames the blocks and groups whose names `other` uses too, so that no link or group reaches across files. Returns
/// the changes.
fn rename_apart(set: &mut OfferSet, other: &OfferSet) -> Vec<String> {
    let names = |set: &OfferSet| -> BTreeSet<String> {
        set.blocks().flat_map(|(offer, block)| block.group.iter().chain([&offer.id])).cloned().collect()
    };
    let (own, theirs) = (names(set), names(other));
    let mut taken = &own | &theirs;
    let unused = |name: &String| {
        let new = (2..).map(|copy| format!("{name}_{copy}")).find(|new| taken.insert(new.clone()));
        (name.clone(), new.unwrap_or_default())
    };
    let changes: BTreeMap<String, String> = own.intersection(&theirs).map(unused).collect();
    let new_name = |name: &String| changes.get(name).unwrap_or(name).clone();
    for offer in &mut set.offers {
        if let Shape::Block(block) = &mut offer.shape {
            let links = [&mut block.parent, &mut block.group, &mut block.spread].into_iter().flatten();
            links.chain([&mut offer.id]).for_each(|name| *name = new_name(name));
        }
    }
    set.terms =
        std::mem::take(&mut set.terms).into_iter().map(|(id, terms)| (new_name(&id), terms)).collect();
    changes.iter().map(|(old, new)| format!("{old} → {new}")).collect()
}
