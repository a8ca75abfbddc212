//! Writes a month as files.

use std::collections::BTreeSet;

use licita_findings::{Catalogue, Language, Message, msg};
use licita_protocol::check::File;
use licita_protocol::month::MonthFormat;
use licita_protocol::settle::ExportFormat;

use super::{Month, papers};
use crate::export::{daily_note, write_papers};

impl Month {
    /// Returns one file, or one for each daily note. Those need [`super::Scope::keeps_rows`].
    pub fn export(&self, format: MonthFormat, language: Language) -> Result<Vec<File>, Message> {
        let catalogue = Catalogue::new(language);
        let bytes = match format {
            MonthFormat::Notes => return self.daily_notes(&catalogue),
            MonthFormat::Json => (self.json(&catalogue) + "\n").into_bytes(),
            MonthFormat::Workbook => self.tables(ExportFormat::Workbook, &catalogue)?,
            MonthFormat::Csv => self.tables(ExportFormat::Csv, &catalogue)?,
            MonthFormat::Html => self.tables(ExportFormat::Html, &catalogue)?,
        };
        Ok(vec![File { name: format!("{}.{}", self.name(), format.extension()), bytes, ..File::default() }])
    }

    /// Returns the start of a file's name, which has the month or else the first day and the last.
    pub fn name(&self) -> String {
        let priced = Vec::from_iter(self.prices.days());
        let days = if self.own.days.is_empty() { &priced } else { &self.own.days };
        match days.first().zip(days.last()).map(|(first, last)| (first.date(), last.date())) {
            Some((first, last)) if (first.day(), first.last_of_month()) == (1, last) => {
                format!("settlement-{}", first.strftime("%Y-%m"))
            }
            Some((first, last)) => format!("settlement-{first}-{last}"),
            None => "settlement".to_owned(),
        }
    }

    fn tables(&self, format: ExportFormat, catalogue: &Catalogue) -> Result<Vec<u8>, Message> {
        let mut statement = self.statement();
        statement.papers.extend(papers::price_grid(self).filter(|_| format == ExportFormat::Workbook));
        if let Some(first) = statement.papers.first_mut() {
            let lead = [vec![statement.headline], statement.details, statement.warnings].concat();
            first.remarks.splice(..0, lead);
        }
        // Every sheet says what is left out, since each may be passed on by itself.
        write_papers(&statement.papers, &[statement.faults, statement.remarks].concat(), format, catalogue)
    }

    fn daily_notes(&self, catalogue: &Catalogue) -> Result<Vec<File>, Message> {
        let (mut files, mut taken) = (Vec::new(), BTreeSet::new());
        for entry in self.own.entries.iter().filter(|entry| !entry.rows.is_empty()) {
            let holder = entry.owner.name.as_deref().unwrap_or_default();
            files.push(daily_note(holder, (entry.day, entry.mechanism), &entry.rows, catalogue, &mut taken)?);
        }
        if files.is_empty() { Err(msg!("month-no-notes")) } else { Ok(files) }
    }
}
