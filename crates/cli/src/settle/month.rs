//! `licita settle` for several days or portfolios.

use std::path::{Path, PathBuf};

use licita_check::portfolios::split_by_sheet;
use licita_engine::findings::{Message, msg};
use licita_engine::protocol::check::{Extras, File};
use licita_engine::read_rates;
use licita_protocol::month::{MonthFormat, MonthRequest, Role};
use licita_statement::month::{self, Month, Scope};

use super::runner::Threads;
use super::{Settle, text};
use crate::check::paths;
use crate::files::{Output, output_format};
use crate::terminal::{ExitStatus, Failure, Format, Terminal};

impl Settle {
    /// Loads the files. Those of a folder or a wildcard are told apart by their content.
    pub(super) fn month_request(&self, terminal: &Terminal) -> Result<(MonthRequest, Extras), Failure> {
        let (check, extras) = self.options.request(&[], &terminal.files)?;
        let mut request =
            MonthRequest { check, each_day: self.each_day, terms: self.terms(), ..MonthRequest::default() };
        let lists = [
            (Role::Offer, &self.files),
            (Role::Prices, &self.prices),
            (Role::Executed, &self.executed),
            (Role::Note, &self.notes),
            (Role::Against, &self.against),
        ];
        let named =
            lists.iter().flat_map(|(_, paths)| *paths).chain(&self.output).chain(self.options.paths());
        let others = Vec::from_iter(named.filter(|path| path.is_file()).map(PathBuf::as_path));
        let (mut count, mut bytes, mut seen) = (0, 0, Vec::new());
        for (role, argument) in
            lists.iter().flat_map(|(role, paths)| paths.iter().map(move |path| (*role, path)))
        {
            let is_listed = paths::is_list(argument);
            // One folder may hold both the offers and the prices, and be given for both.
            if is_listed && role != Role::Against && seen.contains(&argument) {
                continue;
            }
            seen.push(argument);
            for path in paths::list(argument, &others, true)? {
                let file = terminal.files.load(&path, self.options.given())?;
                (count, bytes) = (count + 1, bytes + file.bytes.len());
                month::refuse_too_much(count, bytes)?;
                let own = if is_listed { sorted(role, month::role_of(&file.bytes)) } else { role };
                add(&mut request, own, file, &extras, terminal)?;
            }
        }
        Ok((request, extras))
    }

    /// Settles the files as a month, unless they are one day's, which have documents of their own.
    pub(super) fn month(
        &self,
        request: &MonthRequest,
        extras: &Extras,
        terminal: &Terminal,
    ) -> Result<Option<Month>, Failure> {
        let is_listed = self.files.iter().any(|path| paths::is_list(path));
        let declines_one_day = !self.files.is_empty() && !is_listed && extras.portfolios.len() < 2;
        let scope = Scope { declines_one_day, keeps_rows: self.daily_notes.is_some() };
        let month = month::settle(request, extras, scope, &Threads(terminal))?;
        let of_one_day = [
            ("--document", self.document.is_some()),
            ("--for", self.only.is_some()),
            ("--party", !self.party.is_empty()),
            ("--payment-rate", self.payment_rate.is_some()),
            ("--plan-out", self.plan_out.is_some()),
            ("--result", !self.result.is_empty()),
            ("--schedules", self.schedules.is_some()),
        ];
        match of_one_day.into_iter().find(|(_, is_given)| *is_given && month.is_some()) {
            Some((flag, _)) => Err(msg!("month-flag-of-one-day", flag = flag).into()),
            None => Ok(month),
        }
    }

    pub(super) fn report_month(&self, month: &Month, terminal: &Terminal) -> Result<ExitStatus, Failure> {
        let (language, mut outputs) = (terminal.catalogue.language(), Vec::new());
        for path in &self.output {
            let format = output_format(path, &MonthFormat::ALL[..4], MonthFormat::extension)?;
            outputs.extend(
                month.export(format, language)?.into_iter().map(|file| Output::new(path, file.bytes)),
            );
        }
        let notes = |folder: &Path| {
            Ok::<_, Message>((folder.to_owned(), month.export(MonthFormat::Notes, language)?))
        };
        self.write(outputs, self.daily_notes.as_deref().map(notes).transpose()?, terminal)?;
        terminal.print(&match terminal.format {
            Format::Json => month.json(&terminal.catalogue),
            Format::Text => text::month(&month.statement(), terminal),
        })?;
        Ok(ExitStatus::fault_if(!month.is_faultless()))
    }
}

/// Returns the role of a file that was found in a folder given for `role`.
fn sorted(role: Role, found: Role) -> Role {
    match (role, found) {
        (Role::Against, Role::Offer) => role,
        (Role::Against, _) => Role::Other,
        (Role::Executed, Role::Quantities) => role,
        _ => found,
    }
}

fn add(
    request: &mut MonthRequest,
    role: Role,
    file: File,
    extras: &Extras,
    terminal: &Terminal,
) -> Result<(), Message> {
    match request.files_mut(role) {
        Some(files) if matches!(role, Role::Offer | Role::Against) => {
            files.extend(split_by_sheet(file, &extras.portfolios))
        }
        Some(files) => files.push(file),
        None if role == Role::Rates => {
            let rates = read_rates(&file.bytes).map_err(|cause| cause.in_file(&file.name))?;
            // The rates that a flag gives come first.
            for (day, rate) in rates {
                request.check.context.rates.entry(day).or_insert(rate);
            }
        }
        None => terminal.remark(&msg!("month-skipped", path = &file.name, role = role.name())),
    }
    Ok(())
}
