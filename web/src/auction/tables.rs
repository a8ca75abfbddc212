//! The table of every block's result, and the cells that other panels share with it.

use leptos::prelude::*;
use licita_market::units::{Quantity, Unit};
use licita_protocol::auction::{BlockResult, BlockStatus};

use super::{AuctionState, edit};
use crate::ui::controls::quiet_button;
use crate::ui::t;
use crate::ui::words::show;

/// The number of rows shown at first. A button shows more.
const FIRST_ROWS: usize = 60;

pub fn status_name(status: BlockStatus) -> String {
    t!("block-badge", status = status.name())
}

/// Returns the symbol for a status, so that colour is not all that tells statuses apart.
pub const fn status_sign(status: BlockStatus) -> &'static str {
    match status {
        BlockStatus::Accepted => "✓",
        BlockStatus::Rejected => "✕",
        BlockStatus::ParadoxicallyRejected => "!",
    }
}

pub fn status_badge(status: BlockStatus) -> impl IntoView {
    view! { <span class=format!("badge {}", status.name())>{status_sign(status)}" "{status_name(status)}</span> }
}

pub fn number<U: Unit>(figure: impl Into<Option<Quantity<U>>>) -> impl IntoView {
    view! {
        <td class="number">{figure.into().map_or("—".into(), |figure| show(figure.rounded().quoted()))}</td>
    }
}

#[component]
pub fn Blocks(auction: AuctionState) -> impl IntoView {
    let most = RwSignal::new(FIRST_ROWS);
    let chosen = Memo::new(move |_| auction.shown().block);
    let table = move || {
        let run = auction.run.get().filter(|run| !run.cleared.result.blocks.is_empty())?;
        let (blocks, recorded) = (&run.cleared.result.blocks, &run.scenario.annotations.recorded);
        let money = |euros: Option<_>| {
            view! { <td class="number">{euros.map_or("—".into(), |euros| show(auction.converted(euros)))}</td> }
        };
        let row = |block: &BlockResult| {
            let (id, own) = (block.id.clone(), block.id.clone());
            view! {
                <tr class:chosen=move || chosen.read().as_ref() == Some(&own)>
                    <th scope="row">
                        {quiet_button(block.id.clone(), move || auction.select_block(&id))}
                        {run
                            .cleared
                            .refusals
                            .contains_key(&block.id)
                            .then(|| view! { <span class="badge error">{t!("refused-short")}</span> })}
                    </th>
                    <td>{block.zone.clone()}</td>
                    <td>{t!("side", side = block.side)}</td>
                    <td class="number">{block.first}"–"{block.last}</td>
                    {number(block.energy)}
                    {money(Some(block.limit.value()))}
                    {money(block.mean_price.map(Quantity::value))}
                    {money(block.surplus.map(Quantity::value))}
                    <td>{status_badge(block.status)}</td>
                    {(!recorded.is_empty())
                        .then(|| {
                            view! { <td>{recorded.get(&block.id).map(|&status| status_name(status))}</td> }
                        })}
                </tr>
            }
        };
        let heading = |name: &str, is_number: bool| {
            view! {
                <th scope="col" class:number=is_number>
                    {t!("block-column", column = name, currency = auction.currency())}
                </th>
            }
        };
        let columns = [
            ("id", false),
            ("zone", false),
            ("side", false),
            ("intervals", true),
            ("energy", true),
            ("limit", true),
            ("mean", true),
            ("surplus", true),
            ("status", false),
        ];
        let rest = blocks.len().saturating_sub(most.get());
        Some(view! {
            <div class="scrolls result" tabindex="0" role="region" aria-label=t!("tab", tab = "blocks")>
                <table class="blocks">
                    <thead>
                        <tr>
                            {columns.map(|(name, is_number)| heading(name, is_number)).collect_view()}
                            {(!recorded.is_empty()).then(|| heading("recorded", false))}
                        </tr>
                    </thead>
                    <tbody>{blocks.iter().take(most.get()).map(row).collect_view()}</tbody>
                </table>
            </div>
            {(rest > 0).then(|| quiet_button(t!("findings-more", count = rest), move || *most.write() *= 5))}
        })
    };
    view! {
        <edit::AddBlock auction />
        {table}
    }
}
