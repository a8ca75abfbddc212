//! The page: a folder for each view, `shell` around them, and `ui` for what they share.

mod auction;
mod check;
mod game;
mod help;
mod intraday;
mod lessons;
mod rules;
mod settings;
mod settlement;
mod shell;
mod ui;

fn main() {
    leptos::mount::mount_to_body(shell::App);
}
