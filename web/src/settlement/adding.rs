//! Adds files to the Settlement view, each in its role.

use leptos::prelude::*;
use leptos::task::spawn_local;
use licita_calls::{OpenTrading, SortFile};
use licita_findings::Message;
use licita_protocol::check::File;
use licita_protocol::month::{MonthRequest, Role};

use super::SettlementState;
use super::month::FEW_FILES;
use crate::settings::SettingsFile;
use crate::ui::{msg, notices, worker};

impl SettlementState {
    /// Adds files, and settles once they are all in. Without a `role`, the worker tells the role of each.
    pub fn add(self, files: Vec<File>, role: Option<Role>) {
        spawn_local(async move {
            let (mut sorted, is_few) = (Vec::new(), files.len() <= FEW_FILES);
            for file in files {
                let name = file.name.clone();
                match self.sort(file, role, is_few).await {
                    Ok(own) => sorted.extend(own),
                    Err(reasons) => notices::problem_with(&name, reasons),
                }
            }
            if !sorted.is_empty() {
                self.take(sorted);
            }
        });
    }

    /// Returns a file with its role, unless it is used up here.
    async fn sort(
        self,
        file: File,
        role: Option<Role>,
        is_few: bool,
    ) -> Result<Option<(Role, File)>, Vec<Message>> {
        let role = match role {
            Some(role) => role,
            None => worker::call(&SortFile(file.clone())).await?,
        };
        match role {
            Role::Rates => self.settings.load(SettingsFile::Rates, file).await,
            Role::Trading if is_few => {
                let trading = self.search.run(|known| OpenTrading(file.clone(), known)).await?;
                self.change_files(|request| {
                    *request = MonthRequest { terms: request.terms.clone(), ..Default::default() }
                });
                let mut tradings = self.tradings.write();
                tradings.retain(|other| other.name() != file.name);
                tradings.push(trading);
            }
            // Among a day's few files these are what the user means. Among a month's they may be anything.
            Role::Quantities if is_few => return Ok(Some((Role::Executed, file))),
            Role::Other if is_few => return Ok(Some((Role::Offer, file))),
            Role::Quantities | Role::Trading | Role::Other => {
                notices::problem(msg!("month-skipped", path = file.name, role = role.name()));
            }
            _ => return Ok(Some((role, file))),
        }
        Ok(None)
    }

    /// Puts each file in the place of an earlier one of its name. One day has one confirmation, whatever its name.
    fn take(self, sorted: Vec<(Role, File)>) {
        let is_one_day = self.month.statement.read_untracked().is_none();
        self.tradings.set(Vec::new());
        self.change_files(|request| {
            for (role, file) in &sorted {
                let replaces_all = is_one_day && *role == Role::Executed;
                request
                    .files_mut(*role)
                    .into_iter()
                    .for_each(|list| list.retain(|old| !replaces_all && old.name != file.name));
            }
            for (role, file) in sorted {
                if let Some(list) = request.files_mut(role) {
                    list.push(file);
                }
            }
        });
    }
}
