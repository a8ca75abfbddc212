//! Forms for zones, lines and flow-based constraints.

use leptos::prelude::*;
use licita_market::{Decimal, Power};
use licita_protocol::field::Part;
use licita_protocol::scenario::{Capacity, Constraint, Scenario};

use super::{AuctionState, Form, require_unused_name, whole};
use crate::auction::faults::{problems_of, refused_cells};
use crate::ui::controls::button;
use crate::ui::fields::{check_field, choice_field, named_by_themselves, number_field, text_field};
use crate::ui::grid::marked_grid;
use crate::ui::{msg, t};

#[component]
pub fn Network(auction: AuctionState) -> impl IntoView {
    let zones = Memo::new(move |_| auction.scenario().zones.clone());
    let add_zone = move |name: &str| {
        require_unused_name(name, auction.peek().zones.iter().map(String::as_str))?;
        auction.edit(|book| book.zones.push(name.to_owned()));
        Ok(())
    };
    view! {
        <fieldset>
            <legend>{t!("zones")}</legend>
            {move || {
                zones.get().into_iter().map(|name| zone(auction, name, zones.read().len() > 1)).collect_view()
            }}
            {move || {
                zones.track();
                text_field(t!("add-zone"), String::new, add_zone)
            }}
        </fieldset>
        {move || {
            (zones.read().len() > 1)
                .then(|| {
                    view! {
                        <Lines auction zones=zones.get() />
                        <Constraints auction />
                    }
                })
        }}
    }
}

fn zone(auction: AuctionState, name: String, is_removable: bool) -> impl IntoView {
    let own = StoredValue::new(name.clone());
    let rename = move |new: &str| {
        require_unused_name(
            new,
            auction.peek().zones.iter().map(String::as_str).filter(|other| *other != *own.read_value()),
        )?;
        auction.edit(|book| book.rename_zone(&own.read_value(), new));
        Ok(())
    };
    let shown = name.clone();
    let is_flow_based =
        move || auction.scenario().flow_based.as_ref().is_some_and(|region| region.zones.contains(&shown));
    let set_flow_based = move |is_flow_based: bool| {
        auction.edit(|book| book.set_flow_based(&own.read_value(), is_flow_based));
    };
    view! {
        <div class="row wide" role="group" aria-label=own.get_value()>
            {text_field(t!("label-name"), move || name.clone(), rename)}
            {check_field(t!("zone-meshed"), is_flow_based, set_flow_based)}
            <button
                disabled=!is_removable
                on:click=move |_| auction.edit(|book| book.remove_zone(&own.read_value()))
            >
                {t!("zone-remove")}
            </button>
        </div>
    }
}

#[component]
fn Lines(auction: AuctionState, zones: Vec<String>) -> impl IntoView {
    let lines = Memo::new(move |_| {
        auction.scenario().lines.iter().map(|line| (line.from.clone(), line.to.clone())).collect::<Vec<_>>()
    });
    let [from, to] = [0, 1].map(|index| RwSignal::new(zones.get(index).cloned().unwrap_or_default()));
    let add = move |_| {
        let (from, to) = (from.get_untracked(), to.get_untracked());
        auction.edit(|book| book.connect(&from, &to, Power::whole(100)));
        auction.select_line(Some((from, to)));
    };
    let open = move |line: (String, String)| {
        let name = format!("{} → {}", line.0, line.1);
        button(name, move || auction.select_line(Some(line.clone())))
    };
    let end = |label, end: RwSignal<String>| {
        choice_field(label, named_by_themselves(zones.clone()), move || end.get(), move |zone| end.set(zone))
    };
    view! {
        <fieldset>
            <legend>{t!("lines")}</legend>
            <div class="row wide">{move || lines.get().into_iter().map(open).collect_view()}</div>
            {end(t!("line-from"), from)}
            {end(t!("line-to"), to)}
            <button disabled=move || from.get() == to.get() on:click=add>
                {t!("add-line")}
            </button>
        </fieldset>
    }
}

#[component]
pub fn Line(auction: AuctionState, from: String, to: String) -> impl IntoView {
    let refused = refused_cells(auction, Part::Line(from.clone(), to.clone()));
    let ends = StoredValue::new((from, to));
    let rows = move || match ends
        .try_with_value(|(from, to)| Some(auction.scenario().line(from, to)?.capacity.clone()))
        .flatten()
    {
        Some(Capacity::Constant(capacity)) => vec![vec![capacity.value()]],
        Some(Capacity::ByInterval(capacities)) => {
            capacities.iter().map(|capacity| vec![capacity.value()]).collect()
        }
        None => Vec::new(),
    };
    let set = move |rows: Vec<Vec<Decimal>>| {
        let (figures, intervals): (Vec<_>, _) =
            (rows.concat().into_iter().map(Power::new).collect(), auction.peek().intervals);
        let capacity = match figures[..] {
            [capacity] => Capacity::Constant(capacity),
            _ if figures.len() == intervals as usize => Capacity::ByInterval(figures),
            _ => return Err(msg!("figures-count", count = figures.len(), intervals = intervals)),
        };
        auction.edit(|book| ends.with_value(|(from, to)| book.set_capacity(from, to, capacity)));
        Ok(())
    };
    let remove = move || {
        auction.edit(|book| {
            ends.with_value(|(from, to)| book.lines.retain(|line| (&line.from, &line.to) != (from, to)))
        })
    };
    view! {
        {marked_grid(t!("line-capacity"), vec!["MW".into()], rows, set, refused)}
        <div class="row">{button(t!("remove"), remove)}</div>
    }
}

/// The constraints that hold in the selected interval.
#[component]
fn Constraints(auction: AuctionState) -> impl IntoView {
    let listed = Memo::new(move |_| {
        let (book, interval) = (auction.scenario(), auction.shown().interval);
        let region = book.flow_based.as_ref()?;
        let holding = region
            .constraints
            .iter()
            .enumerate()
            .filter(|(_, row)| row.interval.is_none_or(|own| own == interval));
        Some((region.zones.clone(), holding.map(|(index, _)| index).collect::<Vec<_>>()))
    });
    let add = move || {
        auction.edit(|book| {
            let Some(region) = &mut book.flow_based else { return };
            let is_free = |name: &String| region.constraints.iter().all(|row| row.name != *name);
            let name =
                (1..).map(|number| t!("constraint-new", number = number)).find(is_free).unwrap_or_default();
            let ptdf = region.zones.iter().take(1).map(|zone| (zone.clone(), Decimal::new(5, 1))).collect();
            region.constraints.push(Constraint { name, ptdf, ram: Power::whole(300), interval: None });
        });
    };
    move || {
        let (zones, indices) = listed.get()?;
        Some(view! {
            <fieldset>
                <legend>{t!("constraints")}</legend>
                {indices.into_iter().map(|index| constraint(auction, index, &zones)).collect_view()}
                {button(t!("add-constraint"), add)}
            </fieldset>
        })
    }
}

fn constraint(auction: AuctionState, index: usize, zones: &[String]) -> impl IntoView + use<> {
    let form = Form::new(
        auction,
        move |book: &Scenario| book.flow_based.as_ref()?.constraints.get(index),
        move |book| book.flow_based.as_mut()?.constraints.get_mut(index),
    );
    let factor = |zone: &String| {
        let (read, written) = (zone.clone(), zone.clone());
        let value = move || form.get(|row| Some(row.ptdf.iter().find(|(own, _)| *own == read)?.1))?;
        number_field(format!("PTDF {zone}"), "", value, move |typed| {
            form.change(|row| {
                row.ptdf.retain(|(own, _)| *own != written);
                if let Some(factor) = typed {
                    row.ptdf.push((written.clone(), factor));
                }
            });
            Ok(())
        })
    };
    let rename = move |name: &str| {
        require_unused_name(name, [].into_iter()).map(|()| form.change(|row| name.clone_into(&mut row.name)))
    };
    let set_interval = move |typed: Option<Decimal>| {
        let interval = typed.map(|_| whole(typed, auction.peek().intervals)).transpose()?;
        form.change(|row| row.interval = interval);
        Ok(())
    };
    let remove = move || {
        auction.edit(|book| {
            if let Some(region) = &mut book.flow_based {
                region.constraints.remove(index);
            }
        })
    };
    view! {
        <div class="row wide" role="group" aria-label=move || form.get(|row| row.name.clone())>
            {text_field(
                t!("label-name"),
                move || form.get(|row| row.name.clone()).unwrap_or_default(),
                rename,
            )}
            {form
                .number(
                    t!("constraint-margin"),
                    "MW",
                    |row| row.ram.value(),
                    |row, ram| row.ram = Power::new(ram),
                )}
            {zones.iter().map(factor).collect_view()}
            {number_field(
                t!("constraint-interval"),
                "",
                move || form.get(|row| row.interval)?.map(Decimal::from),
                set_interval,
            )}
            {button(t!("remove"), remove)}
            {move || form.get(|row| problems_of(auction, Part::Constraint(row.name.clone())))}
        </div>
    }
}
