//! The rules, one file each. Their titles and descriptions are in the catalogue.

mod block_not_flat;
mod block_too_long;
mod block_too_short;
mod block_volume;
mod curve_changes_side;
mod curve_ends_missing;
mod double_offer;
mod duplicate_id;
mod duplicate_interval;
mod empty_offer;
mod gate_closed;
mod gate_not_open;
mod group_too_large;
mod guarantee_exceeded;
mod interval_out_of_range;
mod invalid_basket;
mod invalid_delivery_day;
mod invalid_eic;
mod invalid_peak;
mod invalid_peak_delta;
mod invalid_spread;
mod invalid_validity;
mod link_cycle;
mod missing_field;
mod missing_intervals;
mod mixed_resolution;
mod mixed_side_family;
mod negative_quantity;
mod never_executed;
mod no_balancing_party;
mod no_right_to_trade;
mod not_monotonic;
mod of_reading;
mod of_sessions;
mod order_not_offered;
mod partial_block;
mod participant_mismatch;
mod position_exceeded;
mod price_decimals;
mod price_out_of_range;
mod quantity_decimals;
mod replaces_earlier_file;
mod resolution_not_allowed;
mod restriction_not_allowed;
mod schema_violation;
mod second_auction_change;
mod self_crossing;
mod side_doubtful;
mod storage_exceeded;
mod too_many_blocks;
mod too_many_children;
mod too_many_generations;
mod too_many_groups;
mod too_many_linked_blocks;
mod too_many_pairs;
mod too_many_spreads;
mod unknown_block_period;
mod unknown_contract;
mod unknown_element;
mod unknown_parent;
mod unusual_change;
mod volume_limit;
mod wrong_currency;
mod wrong_receiver;
mod wrong_zone;
mod zero_quantity;

use licita_findings::Rule;
pub use unusual_change::predecessor;

use crate::Definition;

#[cfg(test)]
mod testing;

/// The imports and helpers that the rules' files share.
mod prelude {
    pub use licita_market::continuous::Fault;
    pub use licita_market::description::Description;
    pub use licita_market::description::Procedure::*;

    pub use crate::definition::{Definition, DependsOn, Scope, Stage};
    pub use crate::log::Log;
    pub(crate) use crate::orders::{Mismatch, OrderFile, SentOrder};
    pub use crate::subject::Subject;

    pub const fn everywhere(_: &Description) -> bool {
        true
    }

    pub const fn in_continuous_trading(market: &Description) -> bool {
        !market.is_auction()
    }
}

/// Returns every rule's definition, in the order of the manual.
pub const fn definitions() -> &'static [Definition] {
    &[
        of_reading::MALFORMED_FILE,
        of_reading::UNRECOGNISED_FILE,
        of_reading::INPUT_TOO_LARGE,
        schema_violation::RULE,
        missing_field::RULE,
        of_reading::INVALID_VALUE,
        unknown_element::RULE,
        of_reading::UNEXPLAINED_CELL,
        of_reading::HIDDEN_CELLS,
        invalid_eic::RULE,
        participant_mismatch::RULE,
        wrong_zone::RULE,
        wrong_currency::RULE,
        wrong_receiver::RULE,
        invalid_delivery_day::RULE,
        resolution_not_allowed::RULE,
        mixed_resolution::RULE,
        gate_closed::RULE,
        gate_not_open::RULE,
        no_right_to_trade::RULE,
        no_balancing_party::RULE,
        interval_out_of_range::RULE,
        duplicate_interval::RULE,
        duplicate_id::RULE,
        too_many_pairs::RULE,
        empty_offer::RULE,
        price_decimals::RULE,
        quantity_decimals::RULE,
        negative_quantity::RULE,
        zero_quantity::RULE,
        price_out_of_range::RULE,
        not_monotonic::RULE,
        volume_limit::RULE,
        guarantee_exceeded::RULE,
        block_volume::RULE,
        block_too_short::RULE,
        too_many_blocks::RULE,
        too_many_linked_blocks::RULE,
        unknown_parent::RULE,
        link_cycle::RULE,
        too_many_children::RULE,
        too_many_generations::RULE,
        mixed_side_family::RULE,
        block_not_flat::RULE,
        unknown_block_period::RULE,
        curve_ends_missing::RULE,
        curve_changes_side::RULE,
        unknown_contract::RULE,
        partial_block::RULE,
        too_many_groups::RULE,
        group_too_large::RULE,
        too_many_spreads::RULE,
        invalid_spread::RULE,
        never_executed::RULE,
        of_reading::CANCELLED_ORDER,
        order_not_offered::RULE,
        side_doubtful::RULE,
        replaces_earlier_file::RULE,
        self_crossing::RULE,
        missing_intervals::RULE,
        double_offer::RULE,
        position_exceeded::RULE,
        storage_exceeded::RULE,
        unusual_change::RULE,
        second_auction_change::RULE,
        block_too_long::RULE,
        invalid_peak::RULE,
        invalid_peak_delta::RULE,
        restriction_not_allowed::RULE,
        invalid_validity::RULE,
        invalid_basket::RULE,
        of_sessions::UNKNOWN_ORDER,
        of_sessions::ORDER_STATE,
        of_sessions::MARKET_HALTED,
        of_sessions::EVENT_OUT_OF_ORDER,
    ]
}

pub fn definition(rule: Rule) -> Option<&'static Definition> {
    definitions().iter().find(|definition| definition.rule == rule)
}

#[cfg(test)]
mod tests {
    use licita_market::description::{Description, MARKETS};

    use super::*;
    use crate::definition::Stage;

    #[test]
    fn every_rule_is_defined_once() {
        let mut defined: Vec<Rule> = definitions().iter().map(|definition| definition.rule).collect();
        defined.sort();
        assert_eq!(defined, Rule::ALL);
    }

    #[test]
    fn a_rule_is_checked_wherever_it_applies() {
        for (definition, market) in
            definitions().iter().flat_map(|one| MARKETS.iter().map(move |&at| (one, at)))
        {
            let market = Description::of(market);
            let runs = |stage: &Stage| match stage {
                Stage::Reading => true,
                Stage::Upload(_) | Stage::AtGate(_) => market.is_auction(),
                Stage::Session | Stage::Order(_) | Stage::Orders(_) => !market.is_auction(),
                Stage::InEuros(_) | Stage::Settlement(_) => false,
            };
            let is_checked = definition.stages.iter().any(runs);
            assert!(is_checked || !(definition.applies)(market), "{:?} in {}", definition.rule, market.name);
        }
    }
}
