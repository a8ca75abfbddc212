//! Puts the open files, the settings and the user's answers together as a request.

use leptos::prelude::*;
use licita_findings::Message;
use licita_market::UploadTime;
use licita_market::participant::Forecast;
use licita_market::portfolio::Portfolio;
use licita_protocol::check::{CheckRequest, Extras};

use super::CheckState;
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

    pub fn extras(self) -> Extras {
        let mut extras = Extras::default();
        extras.portfolios = untrack(|| self.portfolios());
        for portfolio in &mut extras.portfolios {
            portfolio.forecasts = self.forecasts_of(portfolio.label());
        }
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
