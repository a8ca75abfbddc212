//! The sample files, each with a made-up portfolio, so that the user's own settings do not judge them.

use leptos::prelude::*;
use licita_calls::DateSample;
use licita_findings::Message;
use licita_market::participant::{BlockPeriod, Guarantee};
use licita_market::portfolio::{Expected, Portfolio};
use licita_market::{Market, Resolution, Side};
use licita_protocol::check::File;

use crate::check::CheckState;
use crate::ui::controls::button;
use crate::ui::files::fetch_text;
use crate::ui::{attempt, now, t, worker};

#[derive(Clone, Copy)]
struct Sample {
    name: &'static str,
    sender: &'static str,
    /// The block periods that it uses, each as its resolution and its first and last interval.
    periods: &'static [(Resolution, u32, u32)],
}

const SOLAR: Sample =
    Sample { name: "solar-sell", sender: "30XROEXAMPLE---X", periods: &[(Resolution::Quarter, 69, 80)] };
const FACTORY: Sample =
    Sample { name: "factory-buy", sender: "30XROEXAMPLE-2-O", periods: &[(Resolution::Hour, 10, 15)] };
const HYDRO: Sample = Sample {
    name: "with-mistakes",
    sender: "30XROEXAMPLE-3-L",
    periods: &[(Resolution::Quarter, 29, 88), (Resolution::Quarter, 33, 80), (Resolution::Quarter, 69, 80)],
};
const GUARANTEE_RON: u32 = 5_000_000;

pub fn buttons(check: CheckState) -> AnyView {
    let open_button = |(name, samples): (&str, &'static [Sample])| {
        button(t!("sample", name = name), move || attempt(open(check, samples)))
    };
    let sets: [(&str, &'static [Sample]); 4] = [
        (SOLAR.name, &[SOLAR]),
        (FACTORY.name, &[FACTORY]),
        (HYDRO.name, &[HYDRO]),
        ("desk", &[SOLAR, FACTORY, HYDRO]),
    ];
    sets.map(open_button).into_any()
}

async fn open(check: CheckState, samples: &[Sample]) -> Result<(), Vec<Message>> {
    let mut files = Vec::new();
    for sample in samples {
        let name = format!("{}.xml", sample.name);
        let template = fetch_text(&format!("samples/{name}")).await?;
        let text = worker::call(&DateSample { template, now: now() }).await?;
        files.push(File { name, bytes: text.into_bytes(), ..File::default() });
    }
    let mut portfolios = Vec::from_iter(samples.iter().map(portfolio));
    // A desk's day also shows a file that has not come.
    if let [.., _, last] = &mut portfolios[..] {
        last.expected.push(Expected::new(Market::OpcomDayAhead, Side::Buy));
    }
    check.open_samples(files, portfolios);
    Ok(())
}

fn portfolio(sample: &Sample) -> Portfolio {
    let mut portfolio = Portfolio::default();
    portfolio.name = Some(t!("sample-portfolio", name = sample.name));
    portfolio.participant.code = Some(sample.sender.to_owned());
    portfolio.participant.guarantee =
        Some(Guarantee { constituted: Some(GUARANTEE_RON.into()), ..Guarantee::default() });
    for &(minutes, from, to) in sample.periods {
        portfolio
            .participant
            .block_periods
            .insert(format!("Bloc_{from}_{to}"), BlockPeriod { minutes, from, to });
    }
    portfolio
}
