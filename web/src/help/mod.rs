//! The Help view: the manual, which the build has turned into HTML.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use leptos::prelude::*;
use licita_findings::{Language, Message};

use crate::ui::files::fetch_text;
use crate::ui::route::{Page, Route};
use crate::ui::words::language;
use crate::ui::{attempt, msg, t};

const FILE: &str = "help/pages.json";
const CONTENTS: &str = "contents";

/// The pages' HTML, by language and name.
type Pages = BTreeMap<String, BTreeMap<String, String>>;

/// The pages, once Help has been opened.
static PAGES: LazyLock<ArcRwSignal<Option<Pages>>> = LazyLock::new(ArcRwSignal::default);

/// Shows the page that the address names, such as `#help/tables/questions` with a heading of it.
#[component]
pub fn HelpView(route: ReadSignal<Route>) -> impl IntoView {
    let pages = RwSignal::from(&*PAGES);
    if pages.read_untracked().is_none() {
        attempt(async {
            PAGES.set(Some(load().await?));
            Ok(())
        });
    }
    let name = Memo::new(move |_| route.read().detail.split('/').next().unwrap_or_default().to_owned());
    Effect::new(move || {
        pages.track();
        let heading = route.read().detail.split_once('/').map(|(_, heading)| heading.to_owned());
        request_animation_frame(move || scroll_to(heading.as_deref()));
    });
    move || pages.read().as_ref().and_then(|pages| page(pages, &name.read()))
}

async fn load() -> Result<Pages, Message> {
    let json = js_sys::JSON::parse(&fetch_text(FILE).await?).ok();
    let pages = json.and_then(|json| serde_wasm_bindgen::from_value(json).ok());
    pages.ok_or_else(|| msg!("own-file-missing", name = FILE))
}

fn page(pages: &Pages, name: &str) -> Option<AnyView> {
    let own = language();
    let find = |name: &str| {
        [own, Language::English]
            .into_iter()
            .find_map(|written| Some((written, pages.get(written.code())?.get(name)?)))
    };
    let (written, markup) = find(name).or_else(|| find(CONTENTS))?;
    let is_contents = name == CONTENTS || find(name).is_none();
    let page = view! {
        <div class="help panel">
            <p class="row" hidden=is_contents>
                <a href=Page::Help.link("")>{t!("help-contents")}</a>
                <span class="muted" hidden=written == own>
                    {t!("help-in-english")}
                </span>
            </p>
            <article lang=written.code() inner_html=markup.clone()></article>
        </div>
    };
    Some(page.into_any())
}

fn scroll_to(heading: Option<&str>) {
    let id = heading.and_then(|heading| js_sys::decode_uri_component(heading).ok()).map(String::from);
    match id.and_then(|id| document().get_element_by_id(&format!("help-{id}"))) {
        Some(heading) => heading.scroll_into_view(),
        None => window().scroll_to_with_x_and_y(0.0, 0.0),
    }
}
