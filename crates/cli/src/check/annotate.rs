//! Renders a finding with the lines of source that it points at.

use annotate_snippets::{Annotation, AnnotationKind, Group, Level, Origin, Renderer, Snippet};
use licita_engine::findings::{Catalogue, Severity, msg};
use licita_engine::protocol::check::{FileReport, Location, Reported};

/// The longest excerpt, in bytes. The renderer trims a long line to the terminal, but is slow on megabytes.
const LONGEST_EXCERPT: usize = 1_000_000;
/// The most lines of source kept. Findings further down are shown without their source.
const MOST_LINES: usize = 2_000_000;
/// The most lines between two places that are shown together, since the renderer goes through them all.
const MOST_LINES_APART: u32 = 20_000;

pub struct Annotator<'a> {
    file: &'a FileReport,
    catalogue: &'a Catalogue,
    lines: Vec<&'a str>,
}

impl<'a> Annotator<'a> {
    pub fn new(file: &'a FileReport, catalogue: &'a Catalogue) -> Self {
        Self { file, catalogue, lines: file.lines().take(MOST_LINES).collect() }
    }

    pub fn in_full(&self, finding: &Reported) -> String {
        let say = |message| self.catalogue.say(message);
        let level = match finding.severity {
            Severity::Error => Level::ERROR,
            Severity::Warning => Level::WARNING,
            Severity::Note => Level::NOTE,
        };
        let level = level.with_name(self.catalogue.say(&finding.severity.label()));
        let group = Group::with_title(level.primary_title(say(&finding.message)).id(finding.rule.name()));
        let when = finding.when.as_ref().map(|when| self.catalogue.say(&when.describe()));
        let label = [finding.cell.clone(), when.clone()]
            .into_iter()
            .flatten()
            .reduce(|cell, when| format!("{cell}, {when}"));
        let mut notes = Vec::new();
        let group = match finding.location.and_then(|location| self.excerpt(finding, location, label)) {
            Some(excerpt) => group.element(excerpt),
            None => {
                notes.extend(when);
                let origin = Origin::path(self.cell(finding).unwrap_or_else(|| self.file.path.clone()));
                group.element(match finding.location.filter(|_| finding.cell.is_none()) {
                    Some(location) => {
                        origin.line(location.line as usize).char_column(location.column as usize)
                    }
                    None => origin,
                })
            }
        };
        notes.extend([Some(&finding.hint), self.file.clause(finding.rule)].into_iter().flatten().map(say));
        notes.extend(finding.fix.as_ref().map(|fix| {
            let flags = if fix.is_safe {
                "--fix".to_owned()
            } else {
                format!("--fix --also {}", finding.rule.name())
            };
            self.catalogue.say(&msg!("fix-offered", title = fix.title.clone(), flags = flags))
        }));
        Renderer::styled()
            .render(&[group.elements(notes.into_iter().map(|note| Level::NOTE.no_name().message(note)))])
    }

    pub fn in_brief(&self, finding: &Reported) -> String {
        let say = |message| self.catalogue.say(&message);
        let (line, column) = finding.location.map_or((1, 1), |location| (location.line, location.column));
        let when =
            finding.when.as_ref().map(|when| format!(" [{}]", say(when.describe()))).unwrap_or_default();
        let (severity, message) = (say(finding.severity.label()), self.catalogue.say(&finding.message));
        let place = self.cell(finding).unwrap_or_else(|| format!("{}:{line}:{column}", self.file.path));
        format!("{place}: {severity}[{}]: {message}{when}", finding.rule.name())
    }

    fn cell(&self, finding: &Reported) -> Option<String> {
        Some(format!("{}, {}", self.file.path, self.catalogue.show(&finding.cell.as_ref()?.into())))
    }

    /// Returns the lines from the finding's first place to its last. The renderer folds away those between.
    fn excerpt(
        &self,
        finding: &Reported,
        own: Location,
        label: Option<String>,
    ) -> Option<Snippet<'a, Annotation<'a>>> {
        let related =
            finding.related.as_ref().filter(|(other, _)| other.line.abs_diff(own.line) <= MOST_LINES_APART);
        let other = related.map_or(own, |(location, _)| *location);
        let first = own.line.min(other.line) as usize;
        let lines = self.lines.get(first - 1..own.line.max(other.line) as usize)?;
        if lines.iter().map(|line| line.len()).sum::<usize>() > LONGEST_EXCERPT {
            return None;
        }
        let bytes = |location: Location| {
            let (before, [line, ..]) = lines.split_at_checked(location.line as usize - first)? else {
                return None;
            };
            let start: usize = before.iter().map(|line| line.len() + 1).sum();
            let at = |column: u32| {
                start + line.char_indices().nth(column as usize - 1).map_or(line.len(), |(at, _)| at)
            };
            Some(
                at(location.column)..at(if location.end_line == location.line {
                    location.end_column
                } else {
                    u32::MAX
                }),
            )
        };
        let related = related.and_then(|(location, label)| {
            Some(AnnotationKind::Context.span(bytes(*location)?).label(self.catalogue.say(label)))
        });
        let snippet = Snippet::source(lines.join("\n")).path(&self.file.path).line_start(first);
        Some(snippet.annotation(AnnotationKind::Primary.span(bytes(own)?).label(label)).annotations(related))
    }
}
