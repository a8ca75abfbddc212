//! Limits a schema's expanded size. The validator copies a group into each place that refers to it, so forty
//! lines can unfold to billions.

use std::collections::BTreeMap;

use crate::xml::{Element, MOST_DEPTH, local_name};

/// Whether a schema has at most `most` elements once every reference to a group is expanded.
pub fn fits(schema: Element, most: usize) -> bool {
    let mut groups: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for (key, group) in
        schema.descendants().filter_map(|element| Some((group_key(element, "name")?, element)))
    {
        groups.entry(key).or_default().push(group);
    }
    Unfolding { groups, room: most }.visit(schema, 0).is_some()
}

struct Unfolding<'a> {
    groups: BTreeMap<(&'a str, &'a str), Vec<Element<'a>>>,
    room: usize,
}

impl<'a> Unfolding<'a> {
    /// Counts an element and all that it expands to. Returns `None` once it runs out of room, or at a depth
    /// that only a group that contains itself can reach.
    fn visit(&mut self, element: Element<'a>, depth: usize) -> Option<()> {
        self.room = self.room.checked_sub(1).filter(|_| depth <= 2 * MOST_DEPTH)?;
        let named = group_key(element, "ref").and_then(|key| self.groups.get(&key).cloned());
        element
            .children()
            .chain(named.into_iter().flatten())
            .try_for_each(|inner| self.visit(inner, depth + 1))
    }
}

fn group_key<'a>(element: Element<'a>, attribute: &str) -> Option<(&'a str, &'a str)> {
    let kind = Some(element.name()).filter(|kind| matches!(*kind, "group" | "attributeGroup"))?;
    Some((kind, local_name(element.attribute(attribute)?.text)))
}
