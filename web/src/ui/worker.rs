//! Calls to a worker. It is started when first needed, and anew after it has crashed or been stopped.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::marker::PhantomData;
use std::rc::Rc;

use futures_channel::oneshot;
use js_sys::Array;
use licita_calls::{Answer, Call, Worker};
use licita_findings::Message;
use serde::de::DeserializeOwned;
use serde_wasm_bindgen::{from_value, to_value};
use wasm_bindgen::prelude::*;

use crate::ui::{attempt, msg};

#[wasm_bindgen]
extern "C" {
    /// A worker that `static/workers.js` has started.
    #[derive(Clone)]
    type Running;

    #[wasm_bindgen(js_namespace = licita, js_name = startWorker)]
    fn start_worker(worker: &str, receive: JsValue) -> Running;

    #[wasm_bindgen(method)]
    fn post(this: &Running, message: &Array);

    #[wasm_bindgen(method)]
    fn stop(this: &Running);
}

thread_local! {
    /// The one worker of each program that the views share, by the program's name.
    static SHARED: RefCell<BTreeMap<&'static str, Connection>> = RefCell::default();
}

/// Makes a call to the shared worker that answers it.
pub async fn call<C: Call>(call: &C) -> Answer<C> {
    shared(C::Worker::NAME).exchange(call, Rc::new(drop)).await
}

/// Makes a call in the background and hands its reply to `then`. A failure is shown to the user.
pub fn call_then<C: Call>(request: C, then: impl FnOnce(C::Reply) + 'static) {
    attempt(async move { call(&request).await.map(then) });
}

fn shared(worker: &'static str) -> Connection {
    SHARED.with_borrow_mut(|shared| shared.entry(worker).or_insert_with(|| Connection::new(worker)).clone())
}

/// A dedicated worker for long work, which can be stopped without disturbing any other.
pub struct OwnWorker<W>(Connection, PhantomData<W>);

impl<W: Worker> OwnWorker<W> {
    pub fn new() -> Rc<Self> {
        Rc::new(Self(Connection::new(W::NAME), PhantomData))
    }

    /// Makes a call and passes on its progress. Stopping the worker gives an error with no reasons.
    pub async fn call<C: Call<Worker = W>, P: DeserializeOwned>(
        &self,
        call: &C,
        progress: impl Fn(P) + 'static,
    ) -> Answer<C> {
        self.0.exchange(call, Rc::new(move |value| from_value(value).into_iter().for_each(&progress))).await
    }

    /// Terminates the worker. A busy worker receives no messages, so this is the only way to interrupt it.
    pub fn stop(&self) {
        self.0.end(&[], |_| false);
    }
}

#[derive(Clone)]
struct Connection(Rc<Inner>);

struct Inner {
    worker: &'static str,
    running: RefCell<Option<Running>>,
    pending: RefCell<BTreeMap<u32, Pending>>,
    last_id: Cell<u32>,
}

struct Pending {
    message: Array,
    /// Whether it has been sent again after a crash.
    is_repeated: bool,
    answer: oneshot::Sender<Result<JsValue, Vec<Message>>>,
    progress: Rc<dyn Fn(JsValue)>,
}

impl Connection {
    fn new(worker: &'static str) -> Self {
        Self(Rc::new(Inner {
            worker,
            running: RefCell::default(),
            pending: RefCell::default(),
            last_id: Cell::new(0),
        }))
    }

    async fn exchange<C: Call>(&self, call: &C, progress: Rc<dyn Fn(JsValue)>) -> Answer<C> {
        let answer = self.send(C::NAME, to_value(call).map_err(misunderstood)?, progress);
        from_value(answer.await.unwrap_or(Err(Vec::new()))?).map_err(misunderstood)?
    }

    fn send(
        &self,
        name: &str,
        request: JsValue,
        progress: Rc<dyn Fn(JsValue)>,
    ) -> oneshot::Receiver<Result<JsValue, Vec<Message>>> {
        let id = self.0.last_id.get().wrapping_add(1);
        self.0.last_id.set(id);
        let (answer, answered) = oneshot::channel();
        self.post(
            id,
            Pending {
                message: Array::of3(&name.into(), &id.into(), &request),
                is_repeated: false,
                answer,
                progress,
            },
        );
        answered
    }

    fn post(&self, id: u32, pending: Pending) {
        self.started().post(&pending.message);
        self.0.pending.borrow_mut().insert(id, pending);
    }

    fn started(&self) -> Running {
        let start = || {
            let connection = self.clone();
            start_worker(
                self.0.worker,
                Closure::<dyn Fn(Array)>::new(move |message| connection.receive(&message)).into_js_value(),
            )
        };
        self.0.running.borrow_mut().get_or_insert_with(start).clone()
    }

    fn receive(&self, message: &Array) {
        let (id, value) = (message.get(1).as_f64().unwrap_or_default() as u32, message.get(2));
        match message.get(0).as_string().as_deref() {
            Some("answer") => {
                let pending = self.0.pending.borrow_mut().remove(&id);
                if let Some(pending) = pending {
                    // A caller that no longer waits needs no answer.
                    let _ = pending.answer.send(Ok(value));
                }
            }
            Some("progress") => {
                let progress = self.0.pending.borrow().get(&id).map(|pending| pending.progress.clone());
                if let Some(progress) = progress {
                    progress(value);
                }
            }
            // A call changes nothing, so it can be tried once more in a new worker.
            Some("crashed") => {
                let reason = msg!("worker-crashed", cause = value.as_string().unwrap_or_default());
                self.end(&[reason], |pending| !pending.is_repeated);
            }
            _ => self.end(&[msg!("worker-unavailable")], |_| false),
        }
    }

    fn end(&self, reasons: &[Message], is_to_repeat: fn(&Pending) -> bool) {
        if let Some(running) = self.0.running.take() {
            running.stop();
        }
        for (id, pending) in self.0.pending.take() {
            if is_to_repeat(&pending) {
                self.post(id, Pending { is_repeated: true, ..pending });
            } else {
                let _ = pending.answer.send(Err(reasons.to_vec()));
            }
        }
    }
}

fn misunderstood(error: serde_wasm_bindgen::Error) -> Message {
    msg!("worker-misunderstood", cause = error.to_string())
}
