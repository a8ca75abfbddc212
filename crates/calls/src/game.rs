use licita_findings::{Language, Message};
use licita_protocol::check::File;
use licita_protocol::game::{BidFault, Game, GameLink, Order, Preset, QrCode, RoundReport, SeatCard};
use licita_protocol::scenario::Scenario;

use crate::Simulation;

calls! {
    Simulation:

    ReadPreset(pub File) -> Preset;
    NewGame { pub preset: Preset, pub names: String, pub title: String, pub secret: [u8; 32] } -> Game;
    ReadGame(pub File) -> Game;
    WriteGame(pub Game) -> String;
    RenameSeat(pub Game, pub usize, pub String) -> Game;

    /// Gives each seat's card, with the detail of its link.
    ShowSeats(pub Game, pub Language) -> Vec<(SeatCard, String)>;

    DrawQrCode(pub String) -> Option<QrCode>;
    OpenGameLink(pub String) -> GameLink;

    /// Gives the orders that a seat's form starts from in a round.
    FirstBid(pub SeatCard, pub usize) -> Vec<Order>;

    CheckBid(pub SeatCard, pub usize, pub Vec<Order>) -> Vec<BidFault>;

    /// Makes the code of a bid. `made` is the time, in seconds since 1970.
    SealBid { pub card: SeatCard, pub round: usize, pub made: u32, pub orders: Vec<Order> } -> String;

    /// Enters the bids in a chat, and says what was wrong with its other codes.
    CollectBids(pub Game, pub File, pub Language) -> (Game, Vec<Message>);

    EnterBid { pub game: Game, pub seat: usize, pub made: u32, pub orders: Vec<Order> } -> Game;
    ClearRound(pub Game) -> Game;

    /// Explains a cleared round, and gives the detail of the link to its results.
    ShowRound(pub Game, pub usize, pub Language) -> Option<(RoundReport, String)>;

    RoundBook(pub Game, pub usize, pub Language) -> Option<Scenario>;
    ExportScores(pub Game, pub Language) -> serde_bytes::ByteBuf;
}
