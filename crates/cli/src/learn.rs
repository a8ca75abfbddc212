//! `licita learn`.

use std::path::PathBuf;

use clap::Args;
use licita_engine::findings::msg;
use licita_engine::learn_layout;
use licita_engine::market::Side;
use licita_engine::market::draft::Given;
use licita_engine::protocol::layout::LearnRequest;

use crate::check::options::one_of;
use crate::files::Output;
use crate::terminal::{ExitStatus, Failure, Format, Terminal};

/// Learn the XML's element names, codes and order from files that OPCOM has accepted
#[derive(Args)]
pub struct Learn {
    /// At best a buy and a sell, with steps and linked blocks
    #[arg(required = true)]
    files: Vec<PathBuf>,
    /// The layout file to write, for --layout
    #[arg(long, short, value_name = "FILE")]
    output: PathBuf,
    /// Which element has a role, such as price=Pret; with no element, that the file has none
    #[arg(long, value_name = "ROLE=ELEMENT", value_parser = parse_name)]
    name: Vec<(String, String)>,
    /// The side of a file whose prices do not show it
    #[arg(long, value_parser = one_of(&Side::ALL, Side::name))]
    side: Option<Side>,
}

impl Learn {
    pub fn run(&self, terminal: &Terminal) -> Result<ExitStatus, Failure> {
        let given = Given { side: self.side, ..Given::default() };
        let files = self.files.iter().map(|path| terminal.files.load(path, given.clone()));
        let files = files.collect::<Result<_, _>>()?;
        let learnt = learn_layout(&LearnRequest { files, named: self.name.iter().cloned().collect() })?;
        let mut lines = Vec::new();
        for found in &learnt.matches {
            let example = found.candidates.iter().find(|(name, _)| Some(name) == found.element.as_ref());
            let example =
                example.map(|(_, value)| terminal.catalogue.show(&value.into())).unwrap_or_default();
            lines.push(format!("{:16} {:26} {example}", found.role, found.element.as_deref().unwrap_or("–")));
        }
        lines.extend(learnt.remarks().iter().map(|remark| terminal.say(remark)));
        if terminal.format == Format::Text {
            terminal.print(&lines.join("\n"))?;
        }
        let layout = learnt.layout.ok_or(learnt.open)?;
        terminal.files.write(&[Output::new(&self.output, layout.as_str())])?;
        if terminal.format == Format::Json {
            terminal.print(layout.trim_end())?;
        }
        terminal.remark(&msg!("wrote", path = self.output.display().to_string()));
        Ok(ExitStatus::Success)
    }
}

fn parse_name(text: &str) -> Result<(String, String), &'static str> {
    text.split_once('=')
        .map(|(role, element)| (role.to_owned(), element.to_owned()))
        .ok_or("write it as price=Pret")
}
