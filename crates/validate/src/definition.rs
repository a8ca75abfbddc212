//! The definition of a rule: where it applies, its scope, the clauses it cites and when it is checked.

use licita_findings::{Finding, Message, Rule, Severity, msg};
use licita_market::book::PriceRange;
use licita_market::description::{Clause, Description};
use licita_market::offer::Offer;
use licita_market::{DeliveryDay, Eur};

use crate::log::Log;
use crate::orders::{OrderFile, SentOrder};
use crate::subject::Subject;

pub struct Definition {
    pub rule: Rule,
    /// The severities that its findings can have, the gravest first.
    pub severities: &'static [Severity],
    /// Tells from a market's properties whether the rule applies there.
    pub applies: fn(&Description) -> bool,
    pub scope: Scope,
    pub depends_on: DependsOn,
    /// The rule's clause in each procedure. Where a market's procedure has none, the check is Licita's own.
    pub(crate) clauses: &'static [Clause],
    /// An example that breaks the rule. It is empty where there is no short one.
    pub example: &'static str,
    pub(crate) stages: &'static [Stage],
}

/// What a rule is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    /// The form of a file, or what it says of all its offers.
    File,
    /// One order or one family of blocks, whoever owns it.
    Order,
    /// All of a participant's offers together.
    AllOffers,
    /// The participant's right and means to trade.
    Standing,
    /// The time of upload.
    Gate,
}

/// What decides whether a rule is broken, and so whether a conversion can change that.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DependsOn {
    /// Only the offer decides. An error must be fixed before the offer is converted.
    Offer,
    /// The market and the day decide too. A converted offer is checked for its new market and day.
    Market,
    /// The file's form decides, and any conversion writes that anew.
    Form,
}

/// When a rule is checked, and by which function.
#[derive(Clone, Copy)]
pub enum Stage {
    /// Each reader reports the rule as it goes, since a draft no longer shows the fault.
    Reading,
    /// The matcher reports the rule while a session of continuous trading is played.
    Session,
    /// The rule is checked when an auction's file is uploaded, against the offers that are live so far.
    Upload(fn(&Subject, &mut Log)),
    /// The rule is checked once all files are in, on the set as it will be at gate closure. Its findings
    /// cannot keep a file out.
    AtGate(fn(&Subject, &mut Log)),
    /// The rule is checked on each continuous order by itself.
    Order(fn(&SentOrder, &mut Log)),
    /// The rule is checked on a file of continuous orders, once each of them has been checked.
    Orders(fn(&OrderFile, &mut Log)),
    /// The rule is checked on a simulated order in EUR, against the price scale in EUR. The function tells
    /// whether it is broken. A real offer in EUR is refused for its currency alone.
    InEuros(fn(&Offer<Eur>, PriceRange) -> bool),
    /// A settlement repeats the findings that the function picks, since they bear on what has traded.
    Settlement(fn(&Finding) -> bool),
}

impl Scope {
    /// Whether an error in this scope means that the offers themselves are faulty, and cannot be simulated.
    pub const fn is_of_offers(self) -> bool {
        !matches!(self, Self::Standing | Self::Gate)
    }
}

impl Definition {
    /// Whether a settlement should repeat one of the rule's findings.
    pub fn bears_on_trades(&self, finding: &Finding) -> bool {
        self.stages.iter().any(|stage| matches!(stage, Stage::Settlement(picks) if picks(finding)))
    }

    /// Whether a simulated order in EUR breaks the rule on this price scale.
    pub fn is_broken_in_euros(&self, offer: &Offer<Eur>, scale: PriceRange) -> bool {
        self.stages.iter().any(|stage| matches!(stage, Stage::InEuros(is_broken) if is_broken(offer, scale)))
    }

    /// Returns the rule's procedure and clause in a market, as numbered on that day.
    pub fn clause(&self, market: &Description, day: Option<DeliveryDay>) -> Message {
        let cited = |procedure| self.clauses.iter().find(|clause| clause.procedure == procedure);
        market.procedures_on(day).find_map(cited).map_or(msg!("clause-none"), |&clause| clause.into())
    }
}
