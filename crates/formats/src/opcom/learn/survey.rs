//! Merges the elements of several files into one tree, in which each kind of element has all its occurrences.

use std::collections::BTreeMap;

use crate::xml::Element;

/// All the elements that have one name and one path from the root.
pub struct ElementKind<'a> {
    pub first: Element<'a>,
    pub all: Vec<Element<'a>>,
    /// The kinds of child, in an order that every occurrence agrees with.
    pub children: Vec<ElementKind<'a>>,
}

impl<'a> ElementKind<'a> {
    pub fn new(first: Element<'a>) -> Self {
        Self { first, all: Vec::new(), children: Vec::new() }
    }

    pub fn add(&mut self, element: Element<'a>) {
        self.all.push(element);
        let mut next = 0;
        // An offer has a few kinds of child; anything with hundreds is no offer.
        for child in element.children() {
            let known = self.children.iter().position(|kind| kind.name() == child.name());
            if known.is_none() && self.children.len() >= 100 {
                return;
            }
            let at = known.unwrap_or_else(|| {
                self.children.insert(next, Self::new(child));
                next
            });
            self.children[at].add(child);
            next = next.max(at + 1);
        }
    }

    pub fn name(&self) -> &'a str {
        self.first.name()
    }

    /// Counts the kinds of element in this tree, including its root.
    pub fn count(&self) -> usize {
        1 + self.children.iter().map(Self::count).sum::<usize>()
    }

    pub fn values(&self, attribute: &str) -> Vec<&'a str> {
        self.all.iter().map(|element| element.value(attribute).text).collect()
    }

    /// Returns the path to each kind of element in this tree, including its root, outermost element first.
    pub fn paths(&self) -> Vec<Vec<&Self>> {
        let inner = self.children.iter().flat_map(Self::paths);
        [Vec::new()].into_iter().chain(inner).map(|path| [self].into_iter().chain(path).collect()).collect()
    }

    /// Returns the descendants that have no children, leaving out `except` and all that is in it.
    pub fn leaves(&self, except: Option<&Self>) -> Vec<&Self> {
        let children =
            self.children.iter().filter(|child| except.is_none_or(|except| !std::ptr::eq(*child, except)));
        children
            .flat_map(|child| if child.children.is_empty() { vec![child] } else { child.leaves(except) })
            .collect()
    }

    /// Finds the attribute that is most common among elements without text.
    pub fn value_attribute(&self) -> Option<&'a str> {
        let mut counts = BTreeMap::new();
        let bare = self.leaves(None).into_iter().filter(|leaf| leaf.first.text().text.is_empty());
        for attribute in bare.flat_map(|leaf| leaf.first.attributes()) {
            *counts.entry(attribute.name).or_insert(0) += 1;
        }
        counts.into_iter().max_by_key(|(_, count)| *count).map(|(name, _)| name)
    }
}
