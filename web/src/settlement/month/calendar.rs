//! The days of a settlement as a calendar, which shows those that are left out.

use leptos::prelude::*;
use licita_protocol::month::{DayStatus, MonthDay, MonthStatement};

use crate::ui::t;
use crate::ui::words::{say, show};

pub fn calendar(statement: &MonthStatement) -> AnyView {
    view! {
        <section class="panel calendars" aria-label=t!("calendar")>
            {statement.months().map(month).collect_view()}
            <small>{t!("calendar-legend")}</small>
        </section>
    }
    .into_any()
}

fn month(days: &[MonthDay]) -> Option<AnyView> {
    let first = days.first()?.day.date();
    let blanks = (0..first.weekday().to_monday_zero_offset()).map(|_| None);
    let cells = Vec::from_iter(blanks.chain(days.iter().map(Some)));
    let week =
        |week: &[Option<&MonthDay>]| view! { <tr>{week.iter().copied().map(cell).collect_view()}</tr> };
    let weekdays =
        (1..=7).map(|weekday| view! { <th scope="col">{t!("calendar-weekday", weekday = weekday)}</th> });
    let view = view! {
        <table class="calendar">
            <caption>
                {t!("calendar-month", month = i32::from(first.month()), year = first.year().to_string())}
            </caption>
            <thead>
                <tr>{weekdays.collect_view()}</tr>
            </thead>
            <tbody>{cells.chunks(7).map(week).collect_view()}</tbody>
        </table>
    };
    Some(view.into_any())
}

fn cell(day: Option<&MonthDay>) -> AnyView {
    let Some(MonthDay { day, status, totals, reasons, .. }) = day else { return view! { <td /> }.into_any() };
    let name = t!("day-status", status = status.name());
    let earned = status.has_totals().then(|| show(totals.net_value));
    let lines = [format!("{}: {name}", show(*day))].into_iter().chain(earned).chain(reasons.iter().map(say));
    view! {
        <td data-status=status.name() title=Vec::from_iter(lines).join("\n")>
            {day.date().day()}
            <span aria-hidden="true">{status.mark()}</span>
            <span class="unseen">{(*status != DayStatus::Settled).then_some(name)}</span>
        </td>
    }
    .into_any()
}
