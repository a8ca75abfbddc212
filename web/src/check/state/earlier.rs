//! The results of earlier markets, which intraday offers are held against. They are never stored.

use leptos::prelude::*;
use leptos::task::spawn_local;
use licita_calls::{ReadTraded, SortFile};
use licita_findings::Message;
use licita_market::position::Traded;
use licita_protocol::check::{CheckRequest, Extras, File};
use licita_protocol::month::{MonthRequest, Role};

use super::CheckState;
use crate::settings::SettingsFile;
use crate::ui::{msg, notices, worker};

#[derive(Clone, Copy)]
pub struct Earlier {
    /// Prices, notes and confirmations, and offers that are not open in the view.
    pub files: RwSignal<MonthRequest>,
    /// The warnings on them, or why they cannot be used.
    pub said: RwSignal<Result<Vec<Message>, Vec<Message>>>,
    pub(super) traded: StoredValue<Vec<Traded>>,
}

impl Earlier {
    pub fn new() -> Self {
        Self {
            files: RwSignal::default(),
            said: RwSignal::new(Ok(Vec::new())),
            traded: StoredValue::default(),
        }
    }

    /// Works out what the results say of themselves and of the `open` offers, and puts that in `extras`.
    pub async fn add_traded(self, open: &CheckRequest, extras: &mut Extras) {
        let mut request = self.files.get_untracked();
        let answer = if request.files().next().is_none() {
            Ok(Default::default())
        } else {
            let offers = [request.check.files, open.files.clone()].concat();
            request.check = CheckRequest { files: offers, ..open.clone() };
            worker::call(&ReadTraded(request, extras.clone())).await
        };
        extras.traded = answer.as_ref().map(|(traded, _)| traded.clone()).unwrap_or_default();
        self.traded.set_value(extras.traded.clone());
        self.said.set(answer.map(|(_, warnings)| warnings));
    }
}

impl CheckState {
    /// Whether some open file's verdict waits for an earlier auction's result.
    pub fn awaits_results(self) -> bool {
        let files = self.files.read_untracked();
        let mut gaps = files.iter().flat_map(|open| &open.report).flat_map(|report| &report.not_checked);
        gaps.any(|gap| gap.needs == msg!("needs-traded"))
    }

    pub fn add_results(self, files: Vec<File>) {
        spawn_local(async move {
            let mut request = self.earlier.files.get_untracked();
            for file in files {
                match worker::call(&SortFile(file.clone())).await {
                    Ok(Role::Rates) => self.settings.load(SettingsFile::Rates, file).await,
                    Ok(role) => match request.files_mut(role) {
                        Some(list) => {
                            list.retain(|other| other.name != file.name);
                            list.push(file);
                        }
                        None => notices::problem(msg!("month-skipped", path = file.name, role = role.name())),
                    },
                    Err(reasons) => notices::problem_with(&file.name, reasons),
                }
            }
            self.earlier.files.set(request);
        });
    }
}
