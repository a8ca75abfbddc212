//! The settings, and the dialogs that change them.

mod dialog;
mod files;
mod forget;
mod learn;
mod limits;
mod lists;
mod portfolios;
mod state;
mod storage;
mod terms;

pub use dialog::SettingsDialogs;
pub use files::{SettingsFile, load_button};
pub use portfolios::code_field;
pub use state::{PortfolioRef, Settings, SettingsState, rate_field};
pub use terms::{guarantee_field, issuer_field, obligations_field};
