//! The ways in which desks keep their offers, and the combinations of them that a person can read in one way only.

use std::collections::BTreeSet;

use fastrand::Rng;

/// An enum of ways to do one thing. The first is the plain way, which is drawn more often than the others.
macro_rules! ways {
    ($(#[$doc:meta])* $type:ident { $($(#[$about:meta])* $variant:ident),* $(,)? }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $type {
            $($(#[$about])* $variant,)*
        }

        impl $type {
            fn draw(rng: &mut Rng, percent_plain: u8) -> Self {
                let all = [$(Self::$variant,)*];
                if rng.u8(..100) < percent_plain { all[0] } else { all[rng.usize(1..all.len())] }
            }
        }
    };
}

ways!(FileKind { Xlsx, CommaCsv, SemicolonCsv, TabCsv });

ways!(Shape {
    /// A row for each pair.
    Long,
    /// A row for each interval: price 1, quantity 1, price 2, quantity 2.
    Pairs,
    /// A row for each interval: all its prices, then all its quantities.
    PricesFirst,
    /// The prices are the headings, and the quantities stand under them.
    Grid,
});

ways!(Sides { One, InOneTable, SideBySide, Stacked, UnderOneHeader, OnTwoSheets });

ways!(SideBy {
    Label,
    Title,
    SheetName,
    Heading,
    /// A word over the columns of that side.
    Band,
    Column,
    /// The quantity's heading says which sign buys.
    Sign,
});

ways!(SideWords { BuySell, BidAsk, ChargeDischarge, Letters });

ways!(Times {
    Numbers,
    Starts,
    Ranges,
    FromAndTo,
    Ends,
    BucharestStarts,
    BucharestRanges,
    BothClocks,
    Utc,
    WithOffset,
    HourAndQuarter,
    HourAndNumber,
});

ways!(DayBy { Label, Title, SheetName, Column });
ways!(DayKind { Ordinary, Short, Long });
ways!(PriceUnit { LeiPerMwh, EuroPerMwh, LeiPerKwh });
ways!(QuantityUnit { Mw, Kw, Mwh, Kwh, MwBesideMwh });
ways!(UnitsIn { Heading, SubHeading, Label, Footnote, CellText, NumberFormat, Column });
ways!(Blocks { None, Alone, Beside, Below, OnTheirSheet });

/// A habit that a desk has or has not.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Habit {
    Romanian,
    NoDiacritics,
    Synonyms,
    Hourly,
    WholeDay,
    /// Some intervals have no offer.
    Gaps,
    /// An interval without an offer keeps its row.
    EmptyIntervals,
    Dashes,
    IntervalsAcross,
    TwoHalves,
    QuantityFirst,
    Merged,
    /// An interval is written only in the first of its rows.
    IntervalOnce,
    Offset,
    BlankRow,
    DecimalComma,
    Thousands,
    /// A workbook holds its figures, dates and times as text.
    AllText,
    Letterhead,
    RemarkColumn,
    RemarkBelow,
    Signature,
    Total,
    BareTotal,
    TotalColumn,
    SumsBelow,
    Forecast,
    RowNumbers,
    NotesSheet,
    /// An earlier version with other figures.
    HiddenSheet,
    HiddenHelperColumn,
    HiddenEmptyRows,
    /// It may be withdrawn or only filtered out, so no reading is right without a question.
    HiddenOffer,
    CalculatedFormula,
    FormulaWithoutResult,
    FormulaStoredAsZero,
    ErrorValue,
}

use Habit::*;

/// Each habit with its chance in a hundred, before those that do not fit are dropped.
const CHANCES: [(Habit, u8); 37] = [
    (Romanian, 60),
    (NoDiacritics, 40),
    (Synonyms, 30),
    (Hourly, 50),
    (WholeDay, 10),
    (Gaps, 30),
    (EmptyIntervals, 50),
    (Dashes, 15),
    (IntervalsAcross, 15),
    (TwoHalves, 15),
    (QuantityFirst, 25),
    (Merged, 35),
    (IntervalOnce, 20),
    (Offset, 25),
    (BlankRow, 10),
    (DecimalComma, 50),
    (Thousands, 20),
    (AllText, 10),
    (Letterhead, 25),
    (RemarkColumn, 12),
    (RemarkBelow, 12),
    (Signature, 12),
    (Total, 15),
    (BareTotal, 8),
    (TotalColumn, 15),
    (SumsBelow, 10),
    (Forecast, 12),
    (RowNumbers, 12),
    (NotesSheet, 10),
    (HiddenSheet, 6),
    (HiddenHelperColumn, 6),
    (HiddenEmptyRows, 30),
    (HiddenOffer, 3),
    (CalculatedFormula, 12),
    (FormulaWithoutResult, 2),
    (FormulaStoredAsZero, 2),
    (ErrorValue, 1),
];

#[derive(Clone, Debug)]
pub struct Habits {
    pub file: FileKind,
    pub shape: Shape,
    pub sides: Sides,
    pub side_by: SideBy,
    pub side_words: SideWords,
    pub times: Times,
    pub day_by: DayBy,
    pub day_kind: DayKind,
    pub price_unit: PriceUnit,
    pub quantity_unit: QuantityUnit,
    pub units_in: UnitsIn,
    pub blocks: Blocks,
    others: BTreeSet<Habit>,
}

impl Habits {
    pub fn random(rng: &mut Rng) -> Self {
        let mut habits = Self {
            file: FileKind::draw(rng, 55),
            shape: Shape::draw(rng, 40),
            sides: Sides::draw(rng, 45),
            side_by: SideBy::Label,
            side_words: SideWords::draw(rng, 55),
            times: Times::draw(rng, 35),
            day_by: DayBy::draw(rng, 50),
            day_kind: DayKind::draw(rng, 84),
            price_unit: PriceUnit::draw(rng, 70),
            quantity_unit: QuantityUnit::draw(rng, 55),
            units_in: UnitsIn::draw(rng, 50),
            blocks: Blocks::draw(rng, 84),
            others: CHANCES.iter().filter(|(_, chance)| rng.u8(..100) < *chance).map(|pair| pair.0).collect(),
        };
        habits.fit_file();
        habits.fit_shape();
        habits.fit_sides(rng);
        habits.fit_times();
        habits.fit_rows();
        habits
    }

    /// One labelled table of one side, with numbered intervals, in MW and lei.
    pub fn plain(rng: &mut Rng) -> Self {
        let harmless = [Romanian, NoDiacritics, Hourly, WholeDay, Gaps, QuantityFirst, Offset, Total];
        Self {
            file: FileKind::draw(rng, 50),
            shape: if rng.bool() { Shape::Long } else { Shape::Pairs },
            sides: Sides::One,
            side_by: SideBy::Label,
            side_words: SideWords::BuySell,
            times: Times::Numbers,
            day_by: DayBy::Label,
            day_kind: DayKind::draw(rng, 80),
            price_unit: PriceUnit::LeiPerMwh,
            quantity_unit: QuantityUnit::Mw,
            units_in: UnitsIn::Heading,
            blocks: Blocks::None,
            others: harmless.into_iter().filter(|_| rng.bool()).collect(),
        }
    }

    pub fn has(&self, habit: Habit) -> bool {
        self.others.contains(&habit)
    }

    pub fn is_workbook(&self) -> bool {
        self.file == FileKind::Xlsx
    }

    /// Whether each row has a side, rather than each column or table.
    pub fn has_side_in_rows(&self) -> bool {
        matches!(self.side_by, SideBy::Column | SideBy::Sign)
    }

    /// The English or the Romanian text.
    pub fn say<T>(&self, english: T, romanian: T) -> T {
        if self.has(Romanian) { romanian } else { english }
    }

    pub fn names(&self) -> Vec<String> {
        let ways = [
            format!("FileKind::{:?}", self.file),
            format!("Shape::{:?}", self.shape),
            format!("Sides::{:?}", self.sides),
            format!("SideBy::{:?}", self.side_by),
            format!("SideWords::{:?}", self.side_words),
            format!("Times::{:?}", self.times),
            format!("DayBy::{:?}", self.day_by),
            format!("DayKind::{:?}", self.day_kind),
            format!("PriceUnit::{:?}", self.price_unit),
            format!("QuantityUnit::{:?}", self.quantity_unit),
            format!("UnitsIn::{:?}", self.units_in),
            format!("Blocks::{:?}", self.blocks),
        ];
        ways.into_iter().chain(self.others.iter().map(|habit| format!("{habit:?}"))).collect()
    }

    fn drop_if(&mut self, condition: bool, habits: &[Habit]) {
        if condition {
            self.others.retain(|habit| !habits.contains(habit));
        }
    }

    fn fit_file(&mut self) {
        self.drop_if(!self.has(Romanian), &[NoDiacritics]);
        if self.is_workbook() {
            self.drop_if(self.has(AllText), &[CalculatedFormula, FormulaWithoutResult, FormulaStoredAsZero]);
            self.drop_if(
                !self.has(AllText) && self.units_in != UnitsIn::CellText,
                &[DecimalComma, Thousands],
            );
        } else {
            self.drop_if(true, &[Merged, AllText, NotesSheet]);
            self.drop_if(true, &[HiddenSheet, HiddenHelperColumn, HiddenEmptyRows, HiddenOffer]);
            self.drop_if(true, &[CalculatedFormula, FormulaWithoutResult, FormulaStoredAsZero]);
            replace(&mut self.sides, Sides::OnTwoSheets, Sides::Stacked);
            replace(&mut self.blocks, Blocks::OnTheirSheet, Blocks::Below);
            replace(&mut self.day_by, DayBy::SheetName, DayBy::Title);
        }
        if !self.is_workbook() || self.has(AllText) {
            replace(&mut self.units_in, UnitsIn::NumberFormat, UnitsIn::CellText);
        }
    }

    fn fit_shape(&mut self) {
        if self.blocks == Blocks::Alone {
            (self.shape, self.times) = (Shape::Long, Times::Numbers);
            if self.sides != Sides::One {
                self.sides = Sides::InOneTable;
            }
            self.drop_if(true, &[WholeDay, Gaps, IntervalsAcross, TwoHalves, Merged, IntervalOnce, BlankRow]);
            self.drop_if(true, &[Forecast, RowNumbers, RemarkColumn, Total, BareTotal]);
        }
        if self.blocks != Blocks::None {
            // The tables share rows or columns, and what is hidden in one would be hidden in the other.
            self.drop_if(true, &[HiddenHelperColumn, HiddenEmptyRows, HiddenOffer]);
            replace(&mut self.day_by, DayBy::Column, DayBy::Label);
        }
        if self.sides == Sides::OnTwoSheets && self.blocks != Blocks::None {
            self.blocks = Blocks::OnTheirSheet;
        }
        if self.sides == Sides::OnTwoSheets || self.blocks == Blocks::OnTheirSheet {
            replace(&mut self.day_by, DayBy::SheetName, DayBy::Title);
        }
        if self.shape == Shape::Grid {
            replace(&mut self.sides, Sides::UnderOneHeader, Sides::Stacked);
            replace(&mut self.quantity_unit, QuantityUnit::MwBesideMwh, QuantityUnit::Mwh);
            replace(&mut self.units_in, UnitsIn::SubHeading, UnitsIn::Heading);
            self.drop_if(true, &[QuantityFirst]);
        }
        if self.shape != Shape::Long {
            replace(&mut self.units_in, UnitsIn::Column, UnitsIn::Heading);
        }
        if self.quantity_unit == QuantityUnit::MwBesideMwh && self.units_in != UnitsIn::SubHeading {
            self.units_in = UnitsIn::Heading;
        }
        let is_divided = matches!(self.sides, Sides::SideBySide | Sides::UnderOneHeader);
        self.drop_if(is_divided, &[TwoHalves, IntervalsAcross]);
        self.drop_if(self.shape == Shape::Long, &[IntervalsAcross, TotalColumn]);
        self.drop_if(self.shape != Shape::Long, &[IntervalOnce]);
        self.drop_if(self.sides == Sides::InOneTable, &[TotalColumn]);
        self.drop_if(self.has(IntervalsAcross), &[TwoHalves, RowNumbers, BlankRow]);
    }

    fn fit_sides(&mut self, rng: &mut Rng) {
        use SideBy::*;
        let fits = |side_by| match (side_by, self.sides) {
            (Heading | Band | Sign, _) if self.blocks == Blocks::Alone => false,
            (Column | Sign, Sides::One | Sides::InOneTable) => {
                self.shape != Shape::Grid && !self.has(IntervalsAcross)
            }
            (SheetName, Sides::One | Sides::OnTwoSheets) => {
                self.is_workbook() && self.day_by != DayBy::SheetName
            }
            (Heading | Band, sides) => sides != Sides::UnderOneHeader,
            (Title, sides) => sides != Sides::InOneTable,
            (Label, sides) => !matches!(sides, Sides::InOneTable | Sides::UnderOneHeader),
            (Column | Sign | SheetName, _) => false,
        };
        self.side_by = std::iter::repeat_with(|| SideBy::draw(rng, 15)).find(|&way| fits(way)).unwrap();
        if self.side_by != Column {
            replace(&mut self.side_words, SideWords::Letters, SideWords::BuySell);
        }
        // "Bid" alone is any offer. It means a purchase only beside "ask".
        if self.sides == Sides::One {
            replace(&mut self.side_words, SideWords::BidAsk, SideWords::BuySell);
        }
    }

    fn fit_times(&mut self) {
        // When the clocks change, people do not agree on which hour is the fourth, or ends at 03:00.
        if self.has(Hourly) || self.day_kind != DayKind::Ordinary {
            replace(&mut self.times, Times::HourAndQuarter, Times::Numbers);
            replace(&mut self.times, Times::HourAndNumber, Times::Numbers);
        }
        if self.day_kind != DayKind::Ordinary {
            replace(&mut self.times, Times::Ends, Times::Starts);
        }
        // Beside these times, a row's date could be that of the calendar or that of delivery.
        if matches!(self.times, Times::BucharestStarts | Times::BucharestRanges | Times::Utc) {
            replace(&mut self.day_by, DayBy::Column, DayBy::Label);
        }
    }

    fn fit_rows(&mut self) {
        self.drop_if(self.has(Total), &[BareTotal]);
        self.drop_if(self.has(Merged), &[IntervalOnce]);
        self.drop_if(self.has(Merged) || self.has(IntervalOnce), &[BlankRow]);
        self.drop_if(!self.has(Gaps) || self.has_side_in_rows(), &[EmptyIntervals]);
        let shares_rows = self.has(TwoHalves) || self.has(IntervalsAcross) || self.sides == Sides::SideBySide;
        self.drop_if(!self.has(EmptyIntervals) || shares_rows || self.has(Merged), &[HiddenEmptyRows]);
    }
}

fn replace<T: PartialEq>(way: &mut T, unfit: T, instead: T) {
    if *way == unfit {
        *way = instead;
    }
}
