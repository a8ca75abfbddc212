//! The open session as the list of saved sessions sees it.

use std::sync::Arc;

use leptos::prelude::*;
use licita_calls::{OpenSession, WriteSession};
use licita_findings::Message;
use licita_protocol::replay::Viewpoint;
use licita_protocol::session::Session;

use super::IntradayState;
use crate::ui::saved::Workspace;
use crate::ui::undo::History;
use crate::ui::{store, worker};

impl Workspace for IntradayState {
    type Content = Session;
    type Place = Viewpoint;
    const KIND: &'static str = "session";

    async fn read(text: String) -> Result<Session, Vec<Message>> {
        worker::call(&OpenSession(text.into_bytes())).await
    }

    async fn write(session: &Session) -> Result<String, Vec<Message>> {
        worker::call(&WriteSession(session.clone())).await
    }

    async fn read_place(json: &str) -> Viewpoint {
        store::from_json(json).unwrap_or_default()
    }

    fn title(session: &Session) -> Option<String> {
        session.title.clone()
    }

    fn content(self) -> Option<Arc<Session>> {
        Some(self.session())
    }

    fn place(self) -> String {
        store::to_json(&*self.viewpoint.read())
    }

    fn show(self, session: Arc<Session>, viewpoint: Viewpoint) {
        self.history.set(History::new(session.into()));
        self.viewpoint.set(viewpoint);
    }

    fn follow(self, session: Arc<Session>) {
        self.history.write().push(session.into());
        self.viewpoint.update(|viewpoint| (viewpoint.step, viewpoint.at) = (None, None));
    }

    fn rename(self, title: Option<String>) {
        self.edit(|session| session.title = title);
    }
}
