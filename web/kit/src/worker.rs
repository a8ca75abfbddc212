//! Calls to a worker. It is started when first needed, and anew after it has crashed or been stopped.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;

use futures_channel::oneshot;
use gloo::events::EventListener;
use gloo::file::{Blob, ObjectUrl};
use js_sys::{Array, JSON};
use licita_findings::Message;
use licita_protocol::call::{Answer, Call};
use serde::de::DeserializeOwned;
use serde_wasm_bindgen::{from_value, to_value};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::MessageEvent;

use crate::{msg, own_file};

#[derive(Clone)]
pub struct Worker(Rc<Inner>);

struct Inner {
    program: &'static str,
    running: RefCell<Option<Running>>,
    pending: RefCell<BTreeMap<u32, Pending>>,
    last_id: Cell<u32>,
}

struct Running {
    worker: web_sys::Worker,
    _script: ObjectUrl,
    _listeners: [EventListener; 2],
}

struct Pending {
    answer: oneshot::Sender<Result<JsValue, Vec<Message>>>,
    progress: Rc<dyn Fn(JsValue)>,
}

impl Worker {
    /// `program` is a binary of `licita-wasm`.
    pub fn new(program: &'static str) -> Self {
        Self(Rc::new(Inner {
            program,
            running: RefCell::default(),
            pending: RefCell::default(),
            last_id: Cell::new(0),
        }))
    }

    /// Starts it ahead of the first call.
    pub fn warm_up(&self) {
        let _ = self.started();
    }

    /// If the worker is stopped meanwhile, the answer is an error with no reasons.
    pub async fn call<C: Call>(&self, call: &C) -> Answer<C> {
        self.call_watching(call, |(): ()| ()).await
    }

    pub async fn call_watching<C: Call, P: DeserializeOwned>(
        &self,
        call: &C,
        progress: impl Fn(P) + 'static,
    ) -> Answer<C> {
        let progress = Rc::new(move |value| from_value(value).into_iter().for_each(&progress));
        let answer = self.send(C::NAME, to_value(call).map_err(misunderstood)?, progress)?;
        from_value(answer.await.unwrap_or(Err(Vec::new()))?).map_err(misunderstood)?
    }

    /// Ends whatever it is doing. A busy worker hears no message, so this is the only way.
    pub fn stop(&self) {
        self.fail(&[]);
    }

    fn send(
        &self,
        name: &str,
        request: JsValue,
        progress: Rc<dyn Fn(JsValue)>,
    ) -> Result<oneshot::Receiver<Result<JsValue, Vec<Message>>>, Message> {
        let id = self.0.last_id.get().wrapping_add(1);
        self.0.last_id.set(id);
        let posted = self
            .started()
            .and_then(|worker| worker.post_message(&Array::of3(&name.into(), &id.into(), &request)));
        posted.map_err(|_| msg!("worker-unavailable"))?;
        let (answer, answered) = oneshot::channel();
        self.0.pending.borrow_mut().insert(id, Pending { answer, progress });
        Ok(answered)
    }

    fn started(&self) -> Result<web_sys::Worker, JsValue> {
        if let Some(running) = &*self.0.running.borrow() {
            return Ok(running.worker.clone());
        }
        // A worker from a blob inherits the page's Content-Security-Policy; one from an address does not.
        let quoted = |name: &str| JSON::stringify(&own_file(name).into()).map(String::from);
        let source =
            format!("self.program = {}; importScripts({});", quoted(self.0.program)?, quoted("worker.js")?);
        let script = ObjectUrl::from(Blob::new_with_options(source.as_str(), Some("text/javascript")));
        let worker = web_sys::Worker::new(&script)?;
        let (hearing, failing) = (self.clone(), self.clone());
        let listeners = [
            EventListener::new(&worker, "message", move |event| {
                hearing.hear(&event.unchecked_ref::<MessageEvent>().data().into())
            }),
            EventListener::new(&worker, "error", move |_| failing.fail(&[msg!("worker-unavailable")])),
        ];
        self.0.running.replace(Some(Running {
            worker: worker.clone(),
            _script: script,
            _listeners: listeners,
        }));
        Ok(worker)
    }

    fn hear(&self, message: &Array) {
        let (id, value) = (message.get(1).as_f64().unwrap_or_default() as u32, message.get(2));
        match message.get(0).as_string().as_deref() {
            Some("answer") => {
                let pending = self.0.pending.borrow_mut().remove(&id);
                // A caller that no longer waits needs no answer.
                let _ = pending.map(|pending| pending.answer.send(Ok(value)));
            }
            Some("progress") => {
                let progress = self.0.pending.borrow().get(&id).map(|pending| pending.progress.clone());
                progress.into_iter().for_each(|progress| progress(value.clone()));
            }
            _ => self.fail(&[msg!("worker-crashed", cause = value.as_string().unwrap_or_default())]),
        }
    }

    fn fail(&self, reasons: &[Message]) {
        if let Some(running) = self.0.running.take() {
            running.worker.terminate();
        }
        for pending in self.0.pending.take().into_values() {
            let _ = pending.answer.send(Err(reasons.to_vec()));
        }
    }
}

fn misunderstood(error: serde_wasm_bindgen::Error) -> Message {
    msg!("worker-misunderstood", cause = error.to_string())
}
