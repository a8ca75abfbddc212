use std::cell::RefCell;

use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue};
use licita_market::Decimal;
use serde::{Deserialize, Serialize};

use crate::{Argument, Message, msg};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Language {
    #[default]
    #[serde(rename = "en")]
    English,
    #[serde(rename = "ro")]
    Romanian,
}

impl Language {
    pub const ALL: [Self; 2] = [Self::English, Self::Romanian];

    pub const fn code(self) -> &'static str {
        match self {
            Self::English => "en",
            Self::Romanian => "ro",
        }
    }

    /// Returns the texts of the language's Fluent files.
    pub(crate) const fn sources(self) -> &'static [&'static str] {
        macro_rules! files {
            ($($file:literal)*) => {
                match self {
                    Self::English => &[$(include_str!(concat!("../catalogue/en/", $file, ".ftl"))),*],
                    Self::Romanian => &[$(include_str!(concat!("../catalogue/ro/", $file, ".ftl"))),*],
                }
            };
        }
        files! {
            "common" "reading" "files" "tables" "findings" "rules" "report" "page" "continuous"
            "auction" "convert" "tools" "replay" "intraday" "sandbox" "settlement" "board" "desk" "game"
            "delivery" "month"
        }
    }

    /// Finds the language of a tag or locale such as `ro`, `ro-RO` or `ro_RO.UTF-8`.
    pub fn from_tag(tag: &str) -> Option<Self> {
        let code = tag.split(['-', '_', '.']).next()?;
        Self::ALL.into_iter().find(|language| language.code().eq_ignore_ascii_case(code))
    }

    /// Formats a number: `−20,380.50` in English, `−20.380,50` in Romanian.
    pub fn number(self, value: Decimal) -> String {
        let (thousands, point) = match self {
            Self::English => (',', '.'),
            Self::Romanian => ('.', ','),
        };
        let digits = value.abs().to_string();
        let (whole, fraction) = digits.split_once('.').unwrap_or((&digits, ""));
        let mut text = String::from(if value < Decimal::ZERO { "−" } else { "" });
        for (index, digit) in whole.chars().enumerate() {
            if index > 0 && (whole.len() - index) % 3 == 0 {
                text.push(thousands);
            }
            text.push(digit);
        }
        if !fraction.is_empty() {
            text.push(point);
            text.push_str(fraction);
        }
        text
    }
}

/// A catalogue that turns messages into text in one language.
pub struct Catalogue {
    language: Language,
    bundle: RefCell<FluentBundle<FluentResource>>,
    /// The files that no message has needed yet. Parsing them all takes as long as checking a day's offer.
    unread: RefCell<Vec<&'static str>>,
}

impl Catalogue {
    pub fn new(language: Language) -> Self {
        let mut bundle = FluentBundle::new(vec![
            language.code().parse::<unic_langid::LanguageIdentifier>().unwrap_or_default(),
        ]);
        bundle.set_use_isolating(false);
        Self { language, bundle: bundle.into(), unread: language.sources().to_vec().into() }
    }

    /// Makes the catalogue of the page, whose hints name its own controls and no command-line flag.
    #[doc(hidden)]
    pub fn for_page(language: Language) -> Self {
        let source = match language {
            Language::English => include_str!("../catalogue/in-page/en.ftl"),
            Language::Romanian => include_str!("../catalogue/in-page/ro.ftl"),
        };
        let catalogue = Self::new(language);
        catalogue.add(source);
        catalogue
    }

    pub const fn language(&self) -> Language {
        self.language
    }

    pub fn has(&self, key: &str) -> bool {
        self.bundle.borrow().has_message(key) || self.read_file_with(key)
    }

    /// Reads the file that has a key, and returns whether there is one.
    fn read_file_with(&self, key: &str) -> bool {
        let (mut unread, entry) = (self.unread.borrow_mut(), format!("\n{key} ="));
        let has_entry = |source: &&str| source.contains(&entry) || source.starts_with(&entry[1..]);
        let Some(position) = unread.iter().position(has_entry) else { return false };
        self.add(unread.remove(position));
        true
    }

    /// Adds a file's messages, except those that the page has worded already.
    fn add(&self, source: &str) {
        // The catalogue tests ensure that the sources have no syntax errors.
        let resource = FluentResource::try_new(source.to_owned()).unwrap_or_else(|(rest, _)| rest);
        let _repeated = self.bundle.borrow_mut().add_resource(resource);
    }

    /// Returns the text of a message, or its bare key if the catalogue lacks it.
    pub fn say(&self, message: &Message) -> String {
        let mut arguments = FluentArgs::with_capacity(message.arguments.len());
        for (name, argument) in &message.arguments {
            let value = match argument {
                Argument::Count(count) => FluentValue::from(*count),
                other => FluentValue::from(self.show(other)),
            };
            arguments.set(name.as_ref(), value);
        }
        loop {
            let bundle = self.bundle.borrow();
            if let Some(pattern) = bundle.get_message(&message.key).and_then(|entry| entry.value()) {
                return bundle.format_pattern(pattern, Some(&arguments), &mut Vec::new()).into_owned();
            }
            drop(bundle);
            if !self.read_file_with(&message.key) {
                return message.key.to_string();
            }
        }
    }

    /// Formats one figure, date or list as it would appear in a sentence.
    pub fn show(&self, argument: &Argument) -> String {
        match argument {
            Argument::Text(text) => text.clone(),
            Argument::Count(count) => count.to_string(),
            Argument::Number(value) => self.language.number(*value),
            Argument::Measure(value, unit) => format!("{} {unit}", self.language.number(*value)),
            Argument::Date(date) => self.say(&msg!(
                "date",
                day = i32::from(date.day()),
                month = i32::from(date.month()),
                year = i32::from(date.year()),
            )),
            Argument::Message(message) => self.say(message),
            Argument::List(items) => items.iter().map(|item| self.show(item)).collect::<Vec<_>>().join(", "),
        }
    }
}
