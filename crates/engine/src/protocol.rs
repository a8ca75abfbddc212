//! Requests, results and stored documents as plain data.
#![allow(deprecated)]

pub use licita_protocol::{MOST_BYTES, convert, edit, layout, live, paper, picture, reference, session};

#[doc(hidden)]
pub use crate::compat::page::{call, details};
#[doc(hidden)]
pub use crate::released_calls as calls;

pub mod auction {
    pub use licita_protocol::auction::*;

    #[doc(hidden)]
    pub use crate::compat::page::auction::*;
}

pub mod check {
    pub use licita_protocol::check::{
        CellAnswer, Changes, CheckRequest, CorrectedPlan, Extras, File, FileReport, FixPreview, GateTimes,
        Hidden, Location, OfferChange, PeriodQuestion, Report, ReportFormat, Reported, Summary, TableReport,
        When,
    };

    #[doc(hidden)]
    pub use crate::compat::offer::CheckedOffers;
}

pub mod replay {
    pub use licita_protocol::replay::*;

    #[doc(hidden)]
    pub use crate::compat::page::replay::*;
}

pub mod sandbox {
    pub use licita_protocol::sandbox::{
        ComparedFigure, Comparison, Digest, Domain, DomainEdge, Exception, Exchange, Listed, Question,
        ResultFormat, ShadowBid, Timeline, TimelineStep, Translated, ZonePrices,
    };

    #[doc(hidden)]
    pub use crate::compat::{
        page::sandbox::*,
        sandbox::{Changed, Cleared, Focus, Inspection, Lesson, LessonStep, Stage, StepThrough},
        scenario::Annotations,
    };
}

pub mod scenario {
    pub use licita_protocol::scenario::{
        AuctionKind, Capacity, Constraint, FlowBased, Line, OrderCurrency, PriceRange, home_zone,
    };

    #[doc(hidden)]
    pub use crate::compat::{
        scenario::Scenario,
        scenario_orders::{BlockOrder, CurveOrder, Shape},
    };
}

pub mod settle {
    pub use licita_protocol::settle::{
        Export, ExportFormat, FileRole, Need, Refusal, SettleTerms, Statement, Totals, TradedQuarter,
    };

    #[doc(hidden)]
    pub use crate::compat::{
        page::settle::*,
        settle::{SettleRequest, Trading},
    };
}
