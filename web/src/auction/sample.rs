//! The book that a first visit opens.

use licita_calls::RestoreBook;
use licita_findings::Message;
use licita_protocol::scenario::Scenario;

use crate::ui::files::fetch_text;
use crate::ui::{t, worker};

/// Fetches the sample, and gives its orders their names in the page's language.
pub async fn sample() -> Result<Scenario, Vec<Message>> {
    let text = fetch_text("samples/ro-hu-bg.json").await?;
    let mut book = worker::call(&RestoreBook(text)).await?;
    book.rename_orders(translated);
    let blocks = book.blocks.iter_mut().filter_map(|order| order.offer.block_mut());
    let shared = blocks.flat_map(|block| [&mut block.group, &mut block.spread]);
    shared.flatten().for_each(|name| *name = translated(name));
    book.orders_mut().filter_map(|order| order.owner.as_mut()).for_each(|name| *name = translated(name));
    book.title = Some(t!("sample-title"));
    Ok(book)
}

fn translated(id: &str) -> String {
    let stem = id.trim_end_matches(|letter: char| letter.is_ascii_digit() || letter == '-');
    t!("sample-name", name = stem) + &id[stem.len()..]
}
