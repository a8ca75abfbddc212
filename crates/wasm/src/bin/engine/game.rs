//! The calls of the classroom game.

use licita_calls::*;
use licita_game as game;
use licita_wasm::Incoming;

pub fn answer(incoming: &Incoming<Simulation>) -> &Incoming<Simulation> {
    incoming
        .on(|ReadPreset(file)| Ok(game::read_preset(&file.bytes)?))
        .on(|NewGame { preset, names, title, secret }| Ok(game::new_game(preset, &names, title, secret)?))
        .on(|ReadGame(file)| Ok(game::read_game(&file.bytes)?))
        .on(|WriteGame(own)| Ok(game::write_game(&own)))
        .on(|RenameSeat(own, seat, name)| Ok(game::rename_seat(own, seat, &name)?))
        .on(|ShowSeats(own, language)| {
            let cards = game::seat_cards(&own, language);
            let links = Vec::from_iter(cards.iter().map(game::seat_link));
            Ok(cards.into_iter().zip(links).collect())
        })
        .on(|DrawQrCode(text)| Ok(game::qr_code(&text)))
        .on(|OpenGameLink(detail)| Ok(game::open_link(&detail)?))
        .on(|FirstBid(card, round)| {
            Ok(card
                .rounds
                .get(round)
                .map(|(_, available)| game::first_bid(&card.plant, available))
                .unwrap_or_default())
        })
        .on(|CheckBid(card, round, orders)| {
            let available = card.rounds.get(round).map_or(&[][..], |(_, available)| available);
            Ok(game::check_bid(&card.plant, available, &card.hours, &orders))
        })
        .on(|SealBid { card, round, made, orders }| Ok(game::seal(&card, round, made, &orders)?))
        .on(|CollectBids(own, chat, language)| Ok(game::collect_bids(own, &chat.bytes, language)?))
        .on(|EnterBid { game: own, seat, made, orders }| Ok(game::enter_bid(own, seat, made, orders)?))
        .on(|ClearRound(own)| game::clear_round(own))
        .on(|ShowRound(own, round, language)| {
            let report = game::report(&own, round, language);
            let link = report.as_ref().map(|report| game::results_link(&report.results));
            Ok(report.zip(link))
        })
        .on(|RoundBook(own, round, language)| Ok(game::round_book(&own, round, language)))
        .on(|ExportScores(own, language)| Ok(game::scores_csv(&own, language)?.into()))
}
