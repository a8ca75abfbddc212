//! The dialog for the settings.

mod dialog;
mod forget;
mod lists;
mod terms;

pub use dialog::SettingsDialog;
