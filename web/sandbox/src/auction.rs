use leptos::prelude::*;
#[derive(Clone, Copy)]
pub struct Bench;
impl Bench {
    pub fn stored(_: ReadSignal<licita_kit::route::Route>) -> Self {
        crate::clerk().warm_up();
        Self
    }
}
#[component]
pub fn AuctionView(bench: Bench) -> impl IntoView {
    let _ = bench;
}
