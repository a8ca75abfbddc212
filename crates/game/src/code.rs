//! A bid as a code for a chat: `LICITA1-GAME-ROUND-SEAT-BODY`, with the round and the seat counted from 1.
//!
//! The body is the bid sealed with the seat's key by AES-128-GCM-SIV, and then a checksum, in Base32. The cipher
//! also covers the head, so a code serves for one game, round and seat. The checksum tells a code that was
//! damaged on its way from one that was made with another key.

use aes_gcm_siv::aead::{Aead, Payload};
use aes_gcm_siv::{Aes128GcmSiv, KeyInit};
use data_encoding::BASE32_NOPAD;
use licita_findings::{Message, msg};
use licita_market::{Decimal, Power, Price, Side};
use licita_protocol::game::{Bid, Game, Order, SeatCard};

use crate::bids::verify_bid;
use crate::keys::{digest, seat_key};

pub const MARK: &str = "LICITA";
const VERSION: &str = "1";
const ORDER_BYTES: usize = 7;
/// The bytes of a body without orders: the time, the cipher's tag and the checksum.
const LEAST_BYTES: usize = 4 + 16 + CHECKSUM_BYTES;
const CHECKSUM_BYTES: usize = 3;

/// What a code says of itself in the clear.
pub struct Head {
    pub game: String,
    pub round: usize,
    pub seat: usize,
}

impl Head {
    fn text(&self) -> String {
        format!(
            "{MARK}{VERSION}-{}-{}-{}-",
            self.game,
            self.round.saturating_add(1),
            self.seat.saturating_add(1)
        )
    }
}

/// Checks a bid and seals it. `made` is the time, in seconds since 1970.
pub fn seal(card: &SeatCard, round: usize, made: u32, orders: &[Order]) -> Result<String, Message> {
    let (_, available) = card.rounds.get(round).ok_or_else(|| msg!("game-over"))?;
    verify_bid(&card.plant, available, &card.hours, orders)?;
    let head = Head { game: card.game.clone(), round, seat: card.seat }.text();
    let mut plain = made.to_be_bytes().to_vec();
    for order in orders {
        plain.extend(pack(order).ok_or_else(|| msg!("link-broken"))?);
    }
    let (payload, nonce) = (Payload { msg: &plain, aad: head.as_bytes() }, digest::<12>(&[head.as_bytes()]));
    let sealed = cipher(&card.key).and_then(|cipher| cipher.encrypt(&nonce.into(), payload).ok());
    let mut body = sealed.ok_or_else(|| msg!("link-broken"))?;
    body.extend(digest::<CHECKSUM_BYTES>(&[head.as_bytes(), &body]));
    Ok(head + &BASE32_NOPAD.encode(&body))
}

/// A code as it was found.
pub enum Found {
    /// Its checksum holds, and these are its sealed bytes.
    Whole(Head, Vec<u8>),
    Damaged(Option<Head>),
    Newer,
}

/// Reads what follows a [`MARK`], in capitals. Returns `None` if it is only a word that starts alike.
pub fn parse(text: &str) -> Option<Found> {
    let mut parts = text.splitn(5, '-');
    let version = parts.next().filter(|version| version.parse::<u32>().is_ok())?;
    let game = parts.next()?.to_owned();
    if version != VERSION {
        return Some(Found::Newer);
    }
    let mut position = || parts.next()?.parse::<usize>().ok()?.checked_sub(1);
    let Some((round, seat)) = position().zip(position()) else { return Some(Found::Damaged(None)) };
    let (head, body) = (Head { game, round, seat }, parts.next().unwrap_or_default());
    // A chat can join a time or a name to a code's end, so each possible length is tried.
    let of_length = |orders: usize| {
        let letters = body.get(..BASE32_NOPAD.encode_len(LEAST_BYTES + orders * ORDER_BYTES))?;
        let bytes = BASE32_NOPAD.decode(letters.as_bytes()).ok()?;
        let (sealed, checksum) = bytes.split_last_chunk::<CHECKSUM_BYTES>()?;
        (*checksum == digest(&[head.text().as_bytes(), sealed])).then(|| sealed.to_vec())
    };
    Some(match (0..=Order::MOST).rev().find_map(of_length) {
        Some(sealed) => Found::Whole(head, sealed),
        None => Found::Damaged(Some(head)),
    })
}

/// Returns the bid, if the code was made with its seat's key.
pub fn unseal(game: &Game, head: &Head, sealed: &[u8]) -> Option<Bid> {
    let text = head.text();
    let (payload, nonce) = (Payload { msg: sealed, aad: text.as_bytes() }, digest::<12>(&[text.as_bytes()]));
    let plain = cipher(&seat_key(game, head.seat))?.decrypt(&nonce.into(), payload).ok()?;
    let (made, orders) = plain.split_first_chunk()?;
    let orders = orders.as_chunks().0.iter().map(unpack).collect();
    Some(Bid { seat: head.seat, made: u32::from_be_bytes(*made), orders })
}

/// This mode stays safe when a nonce is used again, so the head can serve as one and no code has to carry it.
fn cipher(key: &str) -> Option<Aes128GcmSiv> {
    Aes128GcmSiv::new_from_slice(&BASE32_NOPAD.decode(key.as_bytes()).ok()?).ok()
}

/// Writes the side, the kind and the first hour; the last hour; tenths of a MW; and cents.
fn pack(order: &Order) -> Option<[u8; ORDER_BYTES]> {
    let first = u8::try_from(order.first).ok().filter(|&hour| hour < 64)?;
    let flags = u8::from(order.side == Side::Buy) << 7 | u8::from(order.is_block) << 6;
    let [mw_high, mw_low] = u16::try_from(order.mw.times(Decimal::TEN).value()).ok()?.to_be_bytes();
    let [_, high, middle, low] =
        i32::try_from(order.price.times(Decimal::ONE_HUNDRED).value()).ok()?.to_be_bytes();
    Some([flags | first, order.last.try_into().ok()?, mw_high, mw_low, high, middle, low])
}

fn unpack(&[first, last, mw_high, mw_low, high, middle, low]: &[u8; ORDER_BYTES]) -> Order {
    let cents = i32::from_be_bytes([high, middle, low, 0]) >> 8;
    Order {
        side: if first & 128 == 0 { Side::Sell } else { Side::Buy },
        is_block: first & 64 != 0,
        first: (first & 63).into(),
        last: last.into(),
        mw: Power::new(Decimal::new(u16::from_be_bytes([mw_high, mw_low]).into(), 1).normalize()),
        price: Price::new(Decimal::new(cents.into(), 2).normalize()),
    }
}
