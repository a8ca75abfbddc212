//! Documents and months for a terminal.

use licita_engine::findings::{Message, msg};
use licita_engine::protocol::paper::Paper;
use licita_protocol::month::{DayStatus, HeatMap, MonthDay, MonthStatement};

use crate::columns::{aligned, bold};
use crate::terminal::Terminal;

const SHADES: [char; 8] = ['▁', '▂', '▃', '▄', '▅', '▆', '▇', '█'];

/// Renders a document as a table. The offered pairs are too wide for a terminal, so only files have them.
pub fn table(paper: &Paper, terminal: &Terminal) -> String {
    let catalogue = &terminal.catalogue;
    let shown: Vec<usize> = (0..paper.columns.len()).filter(|&at| !paper.columns[at].is_wide).collect();
    let head = shown.iter().map(|&at| paper.columns[at].title(catalogue)).collect();
    let rows = paper.rows.iter().map(|row| {
        shown
            .iter()
            .map(|&at| row.cells[at].as_ref().map(|cell| catalogue.show(cell)).unwrap_or_default())
            .collect()
    });
    let rows: Vec<Vec<String>> = [head].into_iter().chain(rows).collect();
    let body = aligned(&rows, |column| !paper.columns[shown[column]].unit.is_empty());
    let remarks = paper.remarks.iter().map(|remark| terminal.say(remark));
    let lines =
        [bold(&terminal.say(&paper.title)), terminal.say(&paper.subject), body].into_iter().chain(remarks);
    lines.filter(|line| !line.is_empty()).collect::<Vec<_>>().join("\n")
}

/// Renders a month. What it comes to stands first, and again last, where a terminal leaves it in view.
pub fn month(statement: &MonthStatement, terminal: &Terminal) -> String {
    let plain = |lines: &[Message]| Vec::from_iter(lines.iter().map(|line| terminal.say(line)));
    let strong = |lines: &[Message]| Vec::from_iter(plain(lines).iter().map(|line| bold(line)));
    let headline = strong(std::slice::from_ref(&statement.headline));
    let lead =
        [headline.clone(), plain(&statement.details), plain(&statement.remarks), strong(&statement.warnings)];
    let mut sections = vec![lead.concat().join("\n")];
    if statement.days.is_empty() {
        sections.push(heat_map(&statement.heat_map, terminal));
    } else if statement.days.iter().any(|day| day.status != DayStatus::Settled) {
        sections.extend(statement.months().map(|days| calendar(days, terminal)));
        sections.push(terminal.say(&msg!("calendar-legend")));
    }
    let simulation = msg!("paper-simulation");
    // The monthly summary repeats the days in more columns than a terminal has.
    for paper in statement.papers.iter().filter(|paper| paper.title != msg!("month-paper", paper = "summary"))
    {
        let remarks = paper.remarks.iter().filter(|remark| **remark != simulation).cloned().collect();
        sections.push(table(&Paper { remarks, ..paper.clone() }, terminal));
    }
    let flag = statement.need.map(|need| msg!("month-flag", need = need.name()));
    sections.push(
        [plain(&[simulation]), strong(&statement.faults), plain(flag.as_slice()), headline]
            .concat()
            .join("\n"),
    );
    sections.retain(|section| !section.is_empty());
    sections.join("\n\n")
}

fn calendar(days: &[MonthDay], terminal: &Terminal) -> String {
    let Some(first) = days.first().map(|first| first.day.date()) else { return String::new() };
    let mut cells =
        Vec::from_iter((1..=7).map(|weekday| terminal.say(&msg!("calendar-weekday", weekday = weekday))));
    cells.extend((0..first.weekday().to_monday_zero_offset()).map(|_| String::new()));
    cells.extend(days.iter().map(|day| format!("{} {}", day.day.date().day(), day.status.mark())));
    cells.resize(cells.len().next_multiple_of(7), String::new());
    let weeks = Vec::from_iter(cells.chunks(7).map(<[String]>::to_vec));
    format!("{}\n{}", bold(&first.strftime("%Y-%m").to_string()), aligned(&weeks, |_| true))
}

fn heat_map(map: &HeatMap, terminal: &Terminal) -> String {
    if map.days.is_empty() {
        return String::new();
    }
    let range = map.range();
    let shades = |prices: &[Option<f64>]| {
        let by_clock = HeatMap::by_clock(prices.len()).map(|quarter| *prices.get(quarter?)?);
        String::from_iter(
            by_clock.map(|price| price.map_or(' ', |own| SHADES[HeatMap::shade(own, range, SHADES.len())])),
        )
    };
    let hours: String = (0..24).step_by(2).map(|hour| format!("{hour:02}      ")).collect();
    let mut lines = vec![bold(&terminal.say(&msg!("heat-map"))), format!("{:11}{}", "CET", hours.trim_end())];
    lines.extend(
        map.days.iter().map(|(day, prices)| format!("{day} {}", shades(prices)).trim_end().to_owned()),
    );
    let [low, high] = [range.0, range.1].map(|price| price.round() as i32);
    lines.push(format!("{} {low} … {} {high} {}/MWh", SHADES[0], SHADES[7], map.currency.name()));
    lines.join("\n")
}
