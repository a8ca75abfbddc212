//! The game's id and its seats' keys, which all follow from its secret.

use data_encoding::BASE32_NOPAD;
use licita_protocol::game::Game;
use sha2::{Digest, Sha256};

/// Returns the first bytes of a text's SHA-256.
pub fn digest<const LENGTH: usize>(parts: &[&[u8]]) -> [u8; LENGTH] {
    let hash = Sha256::digest(parts.concat());
    hash.first_chunk().copied().unwrap_or([0; LENGTH])
}

pub fn game_id(game: &Game) -> String {
    BASE32_NOPAD.encode(&digest::<3>(&[b"game ", game.secret.as_bytes()]))
}

pub fn seat_key(game: &Game, seat: usize) -> String {
    BASE32_NOPAD.encode(&digest::<16>(&[format!("seat {seat} ").as_bytes(), game.secret.as_bytes()]))
}
