//! Requests that supersede one another, such as a check at each key press.

use leptos::prelude::*;
use leptos::task::spawn_local;
use licita_calls::{Answer, Call};

use crate::ui::{notices, worker};

/// A series of requests of which only the latest is answered, and only while the view that made it exists.
#[derive(Clone, Copy, Default)]
pub struct Latest {
    generation: StoredValue<u32>,
}

impl Latest {
    /// Awaits the answer and hands it to `take`, unless another request has been made meanwhile.
    pub fn ask<T>(self, answer: impl Future<Output = T> + 'static, take: impl FnOnce(T) + 'static) {
        self.cancel();
        let Some(generation) = self.generation.try_get_value() else { return };
        spawn_local(async move {
            let answer = answer.await;
            if self.generation.try_get_value() == Some(generation) {
                take(answer);
            }
        });
    }

    /// Asks a shared worker.
    pub fn call<C: Call>(self, request: C, take: impl FnOnce(Answer<C>) + 'static) {
        self.ask(async move { worker::call(&request).await }, take);
    }

    /// Asks a shared worker, and hands its reply to `then`. A failure is shown to the user.
    pub fn call_then<C: Call>(self, request: C, then: impl FnOnce(C::Reply) + 'static) {
        self.call(request, |answer| answer.map_or_else(notices::problem, then));
    }

    /// Discards the pending answer.
    pub fn cancel(self) {
        self.generation.try_update_value(|generation| *generation = generation.wrapping_add(1));
    }
}
