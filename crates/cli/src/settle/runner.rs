//! Shares a month's work among the processor's cores, with a line of progress.

use std::io::{self, IsTerminal};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;
use std::time::Instant;

use licita_engine::findings::msg;
use licita_statement::month::{Runner, Stage};

use crate::search::{REDRAW, draw};
use crate::terminal::Terminal;

pub struct Threads<'a>(pub &'a Terminal);

impl Runner for Threads<'_> {
    fn map<T: Sync, R: Send>(&self, stage: Stage, items: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
        let next = AtomicUsize::new(0);
        let take_turns = |before_each: &mut dyn FnMut(usize)| {
            let indices = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
            let turns = indices.map_while(|index| Some((index, items.get(index)?)));
            Vec::from_iter(
                turns.inspect(|(index, _)| before_each(*index)).map(|(index, item)| (index, work(item))),
            )
        };
        let (mut last_draw, mut has_drawn) = (Instant::now(), false);
        let mut show = |done: usize| {
            if last_draw.elapsed() >= REDRAW && io::stderr().is_terminal() {
                let stage = if stage == Stage::Settling { "settling" } else { "reading" };
                draw(&self.0.say(&msg!("month-progress", stage = stage, done = done, total = items.len())));
                (last_draw, has_drawn) = (Instant::now(), true);
            }
        };
        let helpers =
            thread::available_parallelism().map_or(1, usize::from).min(items.len()).saturating_sub(1);
        let mut results = thread::scope(|scope| {
            // Where the system gives no further thread, this one does all the work.
            let start = |_| thread::Builder::new().spawn_scoped(scope, || take_turns(&mut |_| {})).ok();
            let helpers = Vec::from_iter((0..helpers).filter_map(start));
            let mut results = take_turns(&mut show);
            for helper in helpers {
                results.extend(helper.join().unwrap_or_else(|cause| std::panic::resume_unwind(cause)));
            }
            results
        });
        if has_drawn {
            draw("");
        }
        results.sort_by_key(|(index, _)| *index);
        results.into_iter().map(|(_, result)| result).collect()
    }
}
