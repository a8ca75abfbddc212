#![doc = include_str!("../../../docs/reference/rust.md")]

pub mod auction;
mod compat;
mod facade;
pub mod protocol;

pub use facade::*;
pub use licita_check::settings::{
    learn_layout, read_forecast, read_layout, read_overrides, read_participant, read_participant_with_extras,
    read_portfolio, read_rates, read_schema, write_overrides, write_participant,
    write_participant_with_extras,
};
pub use licita_check::{reference, sample, tables};
pub use licita_findings as findings;
pub use licita_formats::text::MOST_BYTES;

/// One offer file in, the files to upload out.
pub mod convert {
    pub use licita_convert::{convert, convert_with, template};
}

/// Checking offer files, with a report on each.
pub mod check {
    #[doc(hidden)]
    pub use licita_check::check_markup;
    pub use licita_check::{MOST_BYTES_IN_A_SET, check, check_with, describe};
    pub use licita_render::{WordedReport, word};

    #[doc(hidden)]
    #[allow(deprecated)]
    pub use crate::compat::{offer::take_offers, page::check_light};
}

/// Changing an offer file, by its fixes or by hand.
pub mod edit {
    pub use licita_check::edit::{edit, edit_with, grids, grids_with};
}

/// The vocabulary of Romania's power exchanges: units, time, codes, offers and limits.
pub mod market {
    pub use licita_market::ladder::{Ladder, LadderError, Recipe};
    pub use licita_market::storage::{Storage, StorageError};
    pub use licita_market::{
        Context, Currency, Decimal, DeliveryDay, Energy, Eur, Gate, Market, Money, Place, Power, Price,
        Quarters, Rate, Resolution, Ron, Side, UploadTime, book, calendar, continuous, eic, letter, limits,
        number, participant, portfolio, spelling, time, units,
    };

    #[doc(hidden)]
    #[allow(deprecated)]
    pub use crate::compat::orders;

    #[doc(hidden)]
    pub mod offer {
        #[allow(deprecated)]
        pub use crate::compat::offer::{Block, Offer, Shape};
    }

    /// Figures by quarter-hour.
    pub mod profile {
        pub use licita_market::profile::runs;

        #[doc(hidden)]
        #[allow(deprecated)]
        pub use crate::compat::offer::{total_power, total_value};
    }

    /// The thresholds of a second auction, and why a change may be forbidden in one.
    pub mod reopening {
        pub use licita_market::reopening::{Forbidden, Threshold};

        #[doc(hidden)]
        #[allow(deprecated)]
        pub use crate::compat::offer::judge;
    }

    /// The answers to what a file leaves open, and the parts of an offer as it is read.
    pub mod draft {
        pub use licita_market::draft::{
            Clock, ClockChange, Code, DayDraft, DecimalMark, Field, Given, PeriodDraft, Quantities,
            SliceDraft, Topic,
        };

        #[doc(hidden)]
        #[allow(deprecated)]
        pub use crate::compat::draft::*;
    }
}

/// Replaying a session of continuous trading.
pub mod replay {
    pub use licita_simulate::replay::*;

    #[doc(hidden)]
    #[allow(deprecated)]
    pub use crate::compat::page::desk;
}

/// Writing a report as a printable page, for a spreadsheet, or for a script.
pub mod report {
    pub use licita_render::write;
}

/// Comparing two clearings, packing a link, and listing lessons.
pub mod sandbox {
    pub use licita_simulate::lesson::{lesson_text, list_lesson};
    pub use licita_simulate::sandbox::{compare, digest, is_published, pack_link, unpack_link};

    #[doc(hidden)]
    #[allow(deprecated)]
    pub use crate::compat::sandbox::{
        Book, add_net_export, add_offers, clear_briefly, export, open_book, read_lesson, refusals, remarks,
    };
}

/// The arithmetic of a settlement, and its papers.
pub mod settle {
    pub use licita_statement::{
        Objection, PriceList, Settlement, WholeMarket, export, papers, role_of, write_settlement,
    };

    #[doc(hidden)]
    #[allow(deprecated)]
    pub use crate::compat::settle::{open_trading, settle, statement, trade_session, with_files};

    /// Trades, with their notes and schedules.
    pub mod settlement {
        pub use licita_statement::settlement::*;

        /// What published prices say of a participant's own offers.
        pub mod execution {
            pub use licita_statement::settlement::execution::{
                Confirmed, Execution, Ground, Mismatch, Moment, Objection, Review,
            };

            #[doc(hidden)]
            #[allow(deprecated)]
            pub use crate::compat::offer::{Bid, assume, review};
        }
    }
}

#[doc(hidden)]
pub mod exceptions {
    #[allow(deprecated)]
    pub use crate::compat::sandbox::step_through;
}
