//! What the page can ask of its workers.
//!
//! Each call is a type of its own, not a variant of one enum, so that a program carries the code of only
//! those that it makes or answers.

use jiff::Timestamp;
use licita_findings::Message;
use licita_market::limits::Override;
use licita_market::participant::Participant;
use licita_market::{DeliveryDay, Market};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::check::{CheckRequest, CheckedOffers, File, Report};
use crate::reference::Reference;

pub trait Call: Serialize + DeserializeOwned {
    const NAME: &'static str;
    type Reply: Serialize + DeserializeOwned;
}

/// A reply, or the reasons why there is none.
pub type Answer<C> = Result<<C as Call>::Reply, Vec<Message>>;

/// `calls! { Request => Reply, }`
#[macro_export]
macro_rules! calls {
    ($($call:ident => $reply:ty,)*) => {$(
        impl $crate::call::Call for $call {
            const NAME: &'static str = stringify!($call);
            type Reply = $reply;
        }
    )*};
}

calls! {
    CheckRequest => Report,
    CheckLight => Option<Report>,
    TakeOffers => CheckedOffers,
    LookUp => Reference,
    DateSample => String,
    ReadParticipant => Participant,
    WriteParticipant => String,
    ReadLayout => String,
}

/// Answered by the small first worker, or with `None` if it takes the workshop.
#[derive(Serialize, Deserialize)]
pub struct CheckLight(pub CheckRequest);

#[derive(Serialize, Deserialize)]
pub struct TakeOffers {
    pub request: CheckRequest,
    /// Among the request's files.
    pub file: u32,
}

#[derive(Serialize, Deserialize)]
pub struct LookUp {
    pub market: Market,
    /// Without one, the day of the next gate.
    pub day: Option<DeliveryDay>,
    pub now: Timestamp,
    pub overrides: Vec<Override>,
}

#[derive(Serialize, Deserialize)]
pub struct DateSample {
    pub template: String,
    pub now: Timestamp,
}

#[derive(Serialize, Deserialize)]
pub struct ReadParticipant(pub File);

#[derive(Serialize, Deserialize)]
pub struct WriteParticipant(pub Participant);

#[derive(Serialize, Deserialize)]
pub struct ReadLayout(pub File);
