//! Turns the manual into the page's Help: the HTML of each page by language and name, and the pictures.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use pulldown_cmark::{CowStr, Event, HeadingLevel, Options, Parser, Tag, TagEnd, html};

use crate::folders::{copy_folder, files_in};
use crate::run::root;

/// The file that holds the pages. Its pictures' addresses start with `BUILD/`, as those of `index.html` do.
pub const PAGES: &str = "help/pages.json";

pub fn write(site: &Path) -> Result<()> {
    let docs = root().join("docs");
    copy_folder(&docs.join("pictures"), &site.join("help"))?;
    let mut pages: BTreeMap<&str, BTreeMap<String, String>> = BTreeMap::new();
    for file in files_in(&docs)? {
        let path = file.strip_prefix(&docs)?;
        let Some(name) = page_name(&path.to_string_lossy().replace('\\', "/")) else { continue };
        let language = if path.starts_with("ro") { "ro" } else { "en" };
        let text = fs::read_to_string(&file).with_context(|| format!("cannot read {}", file.display()))?;
        let earlier = pages.entry(language).or_default().insert(name.clone(), render(&text, &name));
        ensure!(earlier.is_none(), "two pages of the manual are called {name}");
    }
    Ok(fs::write(site.join(PAGES), serde_json::to_string(&pages)?)?)
}

/// Returns a page's Markdown for use outside the manual: each link to another of its pages becomes plain text.
pub fn standalone(page: &str) -> String {
    let mut plain = page.to_owned();
    for (event, range) in Parser::new_ext(page, Options::ENABLE_TABLES).into_offset_iter() {
        if let (Event::Start(Tag::Link { dest_url, .. }), Some(link)) = (event, page.get(range))
            && !dest_url.starts_with('#')
            && !dest_url.starts_with("https:")
            && let Some((words, _)) = link.trim_start_matches('[').rsplit_once("](")
        {
            plain = plain.replace(link, words);
        }
    }
    plain
}

/// Returns a page's name in Help. The pages for contributors are not there.
fn page_name(path: &str) -> Option<String> {
    let name = path.strip_suffix(".md").filter(|_| !path.contains("contributing/"))?.rsplit('/').next()?;
    Some(if name == "README" { "contents" } else { name }.to_owned())
}

/// Returns the address of a link in Help, or `None` if its target is not there.
fn address(link: &str, page: &str) -> Option<String> {
    let (path, heading) = link.split_once('#').unwrap_or((link, ""));
    let name = if path.is_empty() { page.to_owned() } else { page_name(path)? };
    Some(if heading.is_empty() { format!("#help/{name}") } else { format!("#help/{name}/{heading}") })
}

fn render(text: &str, page: &str) -> String {
    let events = Vec::from_iter(Parser::new_ext(text, Options::ENABLE_TABLES));
    let (mut shown, mut is_link) = (Vec::new(), false);
    for (at, event) in events.iter().cloned().enumerate() {
        match event {
            Event::Html(_) | Event::InlineHtml(_) => {}
            Event::Start(Tag::Heading { level, classes, attrs, .. }) => {
                let id = Some(format!("help-{}", anchor(&events[at..])).into());
                shown.push(Event::Start(Tag::Heading { level: lower(level), id, classes, attrs }));
            }
            Event::End(TagEnd::Heading(level)) => shown.push(Event::End(TagEnd::Heading(lower(level)))),
            Event::Start(Tag::Link { link_type, dest_url, title, id }) => {
                let target = address(&dest_url, page).map(CowStr::from);
                is_link = target.is_some();
                shown.extend(
                    target.map(|dest_url| Event::Start(Tag::Link { link_type, dest_url, title, id })),
                );
            }
            Event::End(TagEnd::Link) if !is_link => {}
            Event::Start(Tag::Image { link_type, dest_url, title, id }) => {
                let dest_url =
                    format!("BUILD/help/{}", dest_url.rsplit('/').next().unwrap_or_default()).into();
                shown.push(Event::Start(Tag::Image { link_type, dest_url, title, id }));
            }
            // A wide table scrolls by itself, and the keyboard must be able to reach it for that.
            Event::Start(Tag::Table(_)) => shown.extend([Event::Html(r#"<div tabindex="0">"#.into()), event]),
            Event::End(TagEnd::Table) => shown.extend([event, Event::Html("</div>".into())]),
            _ => shown.push(event),
        }
    }
    let mut markup = String::new();
    html::push_html(&mut markup, shown.into_iter());
    markup
}

/// Returns the name by which GitHub links to the heading that these events start with.
fn anchor(events: &[Event]) -> String {
    let heading = events.iter().take_while(|event| !matches!(event, Event::End(TagEnd::Heading(_))));
    let mut title = String::new();
    for event in heading {
        if let Event::Text(text) | Event::Code(text) = event {
            title.push_str(&text.to_lowercase());
        }
    }
    title.retain(|letter| letter.is_alphanumeric() || letter == ' ' || letter == '-');
    title.replace(' ', "-")
}

/// The page's own name is its first heading, so the manual's start a level lower.
fn lower(level: HeadingLevel) -> HeadingLevel {
    HeadingLevel::try_from(level as usize + 1).unwrap_or(level)
}
