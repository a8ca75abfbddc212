//! Why a call could not run, in a form that a program can act on.

use licita_engine::findings::{Argument, Catalogue, Message};
use serde::Serialize;

#[derive(Serialize)]
pub struct Problem {
    /// The codes are part of the interface, and the catalogue's keys are not.
    code: &'static str,
    /// The option, or the field of a JSON file.
    path: Option<String>,
    file: Option<String>,
    message: String,
}

impl Problem {
    pub fn new(reason: &Message, catalogue: &Catalogue) -> Self {
        let mut problem =
            Self { code: "invalid-input", path: None, file: None, message: catalogue.say(reason) };
        problem.locate(reason);
        problem
    }

    fn locate(&mut self, reason: &Message) {
        let argument =
            |name: &str| reason.arguments.iter().find(|(own, _)| own == name).map(|(_, value)| value);
        let text = |name: &str| match argument(name) {
            Some(Argument::Text(text)) => Some(text.clone()),
            _ => None,
        };
        match &*reason.key {
            "option-unknown" => (self.code, self.path) = ("unknown-option", text("name")),
            "option-unusable" => (self.code, self.path) = ("invalid-option", text("name")),
            "option-needed" => (self.code, self.path) = ("missing-option", text("name")),
            "option-several" => (self.code, self.path) = ("several-files", text("name")),
            "json-field" | "json-field-at" => self.path = text("path"),
            "in-file" => {
                self.file = text("path");
                if let Some(Argument::Message(cause)) = argument("message") {
                    self.locate(cause);
                }
            }
            _ => {}
        }
    }
}
