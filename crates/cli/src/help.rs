//! `--help` in Romanian. `help/ro.json` has each English paragraph with its translation.

use std::collections::BTreeMap;
use std::env;

use clap::builder::StyledStr;
use clap::error::ErrorKind;
use clap::{Arg, Command, Error};
use licita_engine::findings::Language;

use crate::terminal::locale;

/// Returns the help that was asked for in the user's language. Any other error stays as it is.
pub fn in_own_language(error: Error, mut command: Command) -> Error {
    let is_help =
        matches!(error.kind(), ErrorKind::DisplayHelp | ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand);
    if !is_help || chosen().or_else(locale) != Some(Language::Romanian) {
        return error;
    }
    let words = romanian();
    // Building it adds the parser's own flags, which need words too.
    command.build();
    let command = translate(command, &|text| words.get(text).map_or(text, String::as_str).to_owned());
    command.try_get_matches().err().unwrap_or(error)
}

/// Finds `--language` among the arguments. The parser stops at `--help`, and never gets to a later one.
fn chosen() -> Option<Language> {
    let arguments = Vec::from_iter(env::args_os().map(|argument| argument.to_string_lossy().into_owned()));
    let mut parts = arguments.iter().flat_map(|argument| argument.splitn(2, '='));
    parts.find(|part| *part == "--language")?;
    Language::from_tag(parts.next()?)
}

fn romanian() -> BTreeMap<String, String> {
    serde_json::from_str(include_str!("../help/ro.json")).unwrap_or_default()
}

fn translate(mut command: Command, say: &dyn Fn(&str) -> String) -> Command {
    if let Some(text) = paragraphs(command.get_about(), say) {
        command = command.about(text);
    }
    if let Some(text) = paragraphs(command.get_long_about(), say) {
        command = command.long_about(text);
    }
    if let Some(text) = paragraphs(command.get_after_help(), say) {
        command = command.after_help(text);
    }
    let (style, usage) = (*command.get_styles().get_usage(), say("Usage"));
    command
        .help_template(format!(
            "{{about-with-newline}}\n{style}{usage}:{style:#} {{usage}}\n\n{{all-args}}{{after-help}}"
        ))
        .subcommand_help_heading(say("Commands"))
        .mut_args(|flag| translate_flag(flag, say))
        .mut_subcommands(|subcommand| translate(subcommand, say))
}

fn translate_flag(mut flag: Arg, say: &dyn Fn(&str) -> String) -> Arg {
    let heading =
        flag.get_help_heading().unwrap_or(if flag.is_positional() { "Arguments" } else { "Options" });
    let heading = say(heading);
    let mut parts = Vec::from_iter(paragraphs(flag.get_help(), say));
    if let Some(text) = paragraphs(flag.get_long_help(), say) {
        flag = flag.long_help(text);
    }
    // The parser would word these two lists in English.
    if flag.get_action().takes_values() {
        let defaults =
            Vec::from_iter(flag.get_default_values().iter().map(|value| value.display().to_string()));
        let values =
            Vec::from_iter(flag.get_possible_values().iter().map(|value| value.get_name().to_owned()));
        for (label, list) in [("default", defaults), ("possible values", values)] {
            if !list.is_empty() {
                parts.push(format!("[{}: {}]", say(label), list.join(", ")));
            }
        }
        flag = flag.hide_default_value(true).hide_possible_values(true);
    }
    flag.help(parts.join(" ")).help_heading(heading)
}

fn paragraphs(text: Option<&StyledStr>, say: &dyn Fn(&str) -> String) -> Option<String> {
    Some(Vec::from_iter(text?.to_string().split("\n\n").map(say)).join("\n\n"))
}

#[cfg(test)]
mod tests {
    use std::cell::RefCell;
    use std::collections::BTreeSet;

    use clap::CommandFactory;

    use super::*;

    #[test]
    fn each_paragraph_has_its_translation_and_none_is_left_over() {
        let (mut command, met) = (crate::Arguments::command(), RefCell::new(BTreeSet::new()));
        command.build();
        translate(command, &|text| {
            met.borrow_mut().insert(text.to_owned());
            text.to_owned()
        });
        let (met, known) = (met.into_inner(), BTreeSet::from_iter(romanian().into_keys()));
        assert_eq!(Vec::from_iter(met.symmetric_difference(&known)), Vec::<&String>::new());
    }
}
