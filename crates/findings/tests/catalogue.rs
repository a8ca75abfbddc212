//! Holds the two catalogues against each other and against every `msg!` in the workspace.
#![cfg(test)]

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};
use licita_findings::{Catalogue, Language, msg};
use licita_market::{Price, Ron};

type Variables = BTreeSet<String>;

fn collect_variables(pattern: &Pattern<&str>, found: &mut Variables) {
    for element in &pattern.elements {
        let PatternElement::Placeable { expression } = element else { continue };
        let (inline, variants) = match expression {
            Expression::Inline(inline) => (inline, &[][..]),
            Expression::Select { selector, variants } => (selector, &variants[..]),
        };
        // Files are read as they are needed, so the other message might not be there.
        assert!(!matches!(inline, InlineExpression::MessageReference { .. }), "{inline:?}");
        if let InlineExpression::VariableReference { id } = inline {
            found.insert(id.name.to_owned());
        }
        variants.iter().for_each(|variant| collect_variables(&variant.value, found));
    }
}

fn entries(language: Language) -> BTreeMap<String, Variables> {
    let mut entries = BTreeMap::new();
    let catalogue = Catalogue::new(language);
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("catalogue").join(language.code());
    for file in fs::read_dir(folder).unwrap() {
        let source = fs::read_to_string(file.unwrap().path()).unwrap();
        for entry in fluent_syntax::parser::parse(source.as_str()).map_err(|(_, errors)| errors).unwrap().body
        {
            let Entry::Message(message) = entry else { continue };
            let mut variables = Variables::new();
            collect_variables(message.value.as_ref().unwrap(), &mut variables);
            let key = message.id.name;
            assert!(catalogue.has(key), "the file of {key} is not among the sources");
            assert!(entries.insert(key.to_owned(), variables).is_none(), "{key} is defined twice");
        }
    }
    entries
}

/// The key and argument names of the `msg!` or `t!` whose opening bracket `call` follows.
fn read_call(call: &str) -> Option<(String, Variables)> {
    let (key, rest) = call.trim_start().strip_prefix('"')?.split_once('"')?;
    let (mut names, mut depth) = (Variables::new(), 0);
    for (at, letter) in rest.char_indices() {
        match letter {
            '(' | '[' | '{' => depth += 1,
            ')' if depth == 0 => break,
            ')' | ']' | '}' => depth -= 1,
            ',' if depth == 0 => {
                let name = rest[at + 1..].split_once(" =").map_or("", |(name, _)| name.trim());
                if !name.is_empty() && name.chars().all(|letter| letter.is_alphanumeric() || letter == '_') {
                    names.insert(name.to_owned());
                }
            }
            _ => {}
        }
    }
    Some((key.to_owned(), names))
}

fn collect_uses(folder: &Path, uses: &mut Vec<(String, Variables)>) {
    for path in fs::read_dir(folder).into_iter().flatten().map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            collect_uses(&path, uses);
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            let source = fs::read_to_string(&path).unwrap();
            let lines = source.lines().filter(|line| !line.trim_start().starts_with("//"));
            let code = lines.collect::<Vec<_>>().join("\n");
            for (at, _) in code.match_indices("!(") {
                let name =
                    code[..at].rsplit(|letter: char| !letter.is_alphanumeric() && letter != '_').next();
                if matches!(name, Some("msg" | "t")) {
                    uses.extend(read_call(&code[at + 2..]));
                }
            }
        }
    }
}

fn uses() -> Vec<(String, Variables)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let mut uses = Vec::new();
    collect_uses(&root.join("crates"), &mut uses);
    collect_uses(&root.join("web"), &mut uses);
    uses
}

#[test]
fn neither_language_lacks_a_key_or_a_variable() {
    let (english, romanian) = (entries(Language::English), entries(Language::Romanian));
    let differing: BTreeSet<_> =
        english.keys().chain(romanian.keys()).filter(|key| english.get(*key) != romanian.get(*key)).collect();
    assert!(differing.is_empty(), "{differing:?}");
}

#[test]
fn every_use_has_its_entry_and_fills_it() {
    let entries = entries(Language::English);
    let mut uses = uses();
    assert!(!uses.is_empty());
    uses.retain(|(key, given)| entries.get(key) != Some(given));
    assert!(uses.is_empty(), "{uses:?}");
}

#[test]
fn every_entry_is_used() {
    let used: BTreeSet<_> = uses().into_iter().map(|(key, _)| key).collect();
    // The keys of a rule's description are made from its name, and tested with the rules.
    let is_unused = |key: &String| !used.contains(key) && !key.starts_with("rule-");
    let unused: Vec<_> = entries(Language::English).into_keys().filter(is_unused).collect();
    assert!(unused.is_empty(), "{unused:?}");
}

#[test]
fn figures_and_dates_follow_the_language() {
    let price = Price::<Ron>::scaled(-203_805, 1).into();
    let noon = "2026-03-09T11:00:00Z".parse::<jiff::Timestamp>().unwrap().into();
    let (english, romanian) = (Catalogue::new(Language::English), Catalogue::new(Language::Romanian));
    assert_eq!(english.show(&price), "−20,380.50 RON/MWh");
    assert_eq!(romanian.show(&price), "−20.380,50 RON/MWh");
    assert_eq!(english.show(&noon), "9 March 2026, 12:00 CET (13:00 Bucharest)");
    assert_eq!(romanian.show(&noon), "9 martie 2026, 12:00 CET (13:00 ora României)");
}

#[test]
fn text_from_a_file_cannot_command_a_terminal() {
    let said = Catalogue::new(Language::English).say(&msg!("encoding-unknown", encoding = "\u{1b}[2J"));
    assert!(said.contains("\u{fffd}[2J"), "{said}");
}

#[test]
fn the_page_names_no_flag_of_the_command() {
    let only_in_command =
        ["clear-explain-hint", "settle-flag", "fix-exists", "fix-one-output", "merge-books", "month-flag"];
    for language in Language::ALL {
        let page = Catalogue::for_page(language);
        for (key, variables) in
            entries(language).into_iter().filter(|(key, _)| !only_in_command.contains(&key.as_str()))
        {
            let arguments = variables.into_iter().map(|name| (name.into(), "x".into())).collect();
            let said = page.say(&licita_findings::Message { key: key.into(), arguments });
            assert!(!said.contains(" --"), "{said}");
        }
    }
}
