//! Reads the players' names, as they are pasted from a list, a spreadsheet or a message.

use licita_findings::{Message, msg};
use licita_protocol::game::Game;

pub const MOST_PLAYERS: usize = 60;
const LONGEST_NAME: usize = 60;

/// Returns a name for each line. A single line is split at its commas, semicolons and tabs.
pub fn read_names(text: &str) -> Result<Vec<String>, Message> {
    let text = text.trim_start_matches('\u{feff}').trim();
    let separators: &[char] = if text.contains(['\n', '\r']) { &['\n', '\r'] } else { &[',', ';', '\t'] };
    let mut names = Vec::new();
    for name in text.split(separators).map(tidied).filter(|name| !name.is_empty()) {
        if names.len() == MOST_PLAYERS {
            return Err(msg!("game-too-many", most = MOST_PLAYERS));
        }
        check_length(&name)?;
        let mut candidates = [name.clone()].into_iter().chain((2..).map(|copy| format!("{name} ({copy})")));
        names.push(candidates.find(|candidate| !names.contains(candidate)).unwrap_or_default());
    }
    Ok(names)
}

/// Gives a seat to a player, or to a built-in bidder if the name is empty.
pub fn rename_seat(mut game: Game, seat: usize, name: &str) -> Result<Game, Message> {
    let name = Some(tidied(name)).filter(|name| !name.is_empty());
    if let Some(name) = &name {
        check_length(name)?;
        if game.seats.iter().enumerate().any(|(other, own)| other != seat && own.as_ref() == Some(name)) {
            return Err(msg!("name-taken", name = name));
        }
    }
    if let Some(own) = game.seats.get_mut(seat) {
        *own = name;
    }
    Ok(game)
}

pub fn check_length(name: &str) -> Result<(), Message> {
    match name.chars().count() {
        ..=LONGEST_NAME => Ok(()),
        _ => Err(msg!("game-long-name", name = name, most = LONGEST_NAME)),
    }
}

/// Drops a list's number or bullet, and joins the cells of a row.
fn tidied(line: &str) -> String {
    let is_marker = |word: &&str| !word.contains(char::is_alphabetic);
    let mut words = Vec::from_iter(line.split(|letter: char| letter.is_whitespace() || letter.is_control()));
    words.retain(|word| !word.is_empty());
    if words.len() > 1 && words.first().is_some_and(is_marker) {
        words.remove(0);
    }
    words.join(" ").trim_end_matches([',', ';']).to_owned()
}
