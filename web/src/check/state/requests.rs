//! Puts the open files, the settings and the user's answers together as a request.

use leptos::prelude::*;
use licita_findings::Message;
use licita_market::participant::Forecast;
use licita_market::portfolio::Portfolio;
use licita_market::{DeliveryDay, Market, UploadTime};
use licita_protocol::check::{CheckRequest, Extras, File};

use super::{CheckState, OpenFile};
use crate::ui::answered::AnsweredFile;
use crate::ui::now;

/// Which gate the files are held against.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Gate {
    Now,
    Reopened,
    Ignored,
}

pub struct OwnForecast {
    pub forecast: Forecast,
    /// What was converted, assumed or left out in reading it.
    pub notes: Vec<Message>,
    /// The name of its portfolio. Without one it is for the files whose portfolio has none.
    pub portfolio: Option<String>,
}

impl CheckState {
    /// The portfolios that the open files are judged by.
    pub fn portfolios(self) -> Vec<Portfolio> {
        let samples = self.samples.get();
        if samples.is_empty() { self.settings.values.read().portfolios.clone() } else { samples }
    }

    /// Makes the request that checks all the open files.
    pub fn request(self) -> CheckRequest {
        let (gate, files) = (self.gate.get_untracked(), self.files.read_untracked());
        let mut request = self
            .settings
            .values
            .get_untracked()
            .request(files.iter().map(|open| open.current.file.clone()).collect());
        request.previous =
            files.iter().filter_map(|open| Some(open.previous.as_ref()?.file.clone())).collect();
        request.context.time = if gate == Gate::Ignored { UploadTime::Any } else { UploadTime::Now(now()) };
        request.context.is_reopened = gate == Gate::Reopened;
        // An only portfolio has all the files, and so all the forecasts.
        if untrack(|| self.portfolios()).len() != 1 {
            request.context.forecasts = self.forecasts_of(None);
        }
        // The samples are written in the built-in layout.
        if !self.samples.read_untracked().is_empty() {
            (request.layout, request.schema) = (None, None);
        }
        request
    }

    /// Makes the same request with the file in view alone.
    pub fn shown_request(self) -> CheckRequest {
        let files = Vec::from_iter(self.with_shown(|open| open.current.file.clone()));
        CheckRequest { files, ..self.request() }
    }

    /// Returns the open files with offers for a portfolio's day and market, which one file could hold together.
    pub fn files_for(self, portfolio: Option<usize>, market: Market, day: Option<DeliveryDay>) -> Vec<File> {
        let fits = |open: &&OpenFile| {
            let report = open.report.as_ref().filter(|report| report.picture.is_some());
            let summary = report.and_then(|report| report.summary.as_ref());
            open.portfolio() == portfolio && summary.is_some_and(|own| (own.market, own.day) == (market, day))
        };
        self.files.read().iter().filter(fits).map(|open| open.current.file.clone()).collect()
    }

    pub fn extras(self) -> Extras {
        let mut extras = Extras::default();
        extras.portfolios = untrack(|| self.portfolios());
        for portfolio in &mut extras.portfolios {
            portfolio.forecasts = self.forecasts_of(portfolio.label());
        }
        extras.traded = self.earlier.traded.get_value();
        // The kept plans come first, so that a report's position of a plan tells whether it is one of them.
        extras.corrected_plans = self.settings.plans.read_untracked().for_request();
        for open in self.files.read_untracked().iter() {
            extras
                .cells
                .extend(open.previous.iter().chain([&open.current]).filter_map(AnsweredFile::cell_answer));
            extras.corrected_plans.extend(open.corrected_plan());
        }
        extras
    }

    fn forecasts_of(self, portfolio: Option<&str>) -> Vec<Forecast> {
        let forecasts = self.forecasts.read_untracked();
        forecasts
            .iter()
            .filter(|own| own.portfolio.as_deref() == portfolio)
            .map(|own| own.forecast.clone())
            .collect()
    }
}
