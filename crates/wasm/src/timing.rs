//! When a long search reports its progress, and when it stops.

use std::ops::ControlFlow;

use wasm_bindgen::prelude::*;

const MILLISECONDS_BETWEEN_REPORTS: f64 = 200.0;

#[wasm_bindgen]
extern "C" {
    /// Reads a steady clock, in milliseconds.
    #[wasm_bindgen(js_namespace = performance)]
    fn now() -> f64;
}

/// The time at which the next report of progress is due.
pub struct Reports(f64);

impl Reports {
    pub fn from_the_start() -> Self {
        Self(now())
    }

    /// Spares a quick search any report.
    pub fn if_slow() -> Self {
        Self(now() + MILLISECONDS_BETWEEN_REPORTS)
    }

    pub fn if_due(&mut self, report: impl FnOnce()) -> ControlFlow<()> {
        let started = now();
        if started >= self.0 {
            report();
            // Reporting is kept to a tenth of the time, however large the book.
            self.0 = now() + MILLISECONDS_BETWEEN_REPORTS.max(9.0 * (now() - started));
        }
        ControlFlow::Continue(())
    }
}

pub struct Deadline(f64);

impl Deadline {
    pub fn after(seconds: Option<f64>) -> Self {
        Self(seconds.map_or(f64::INFINITY, |seconds| now() + 1000.0 * seconds))
    }

    pub fn stop_if_passed(&self) -> ControlFlow<()> {
        if now() < self.0 { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    }
}
