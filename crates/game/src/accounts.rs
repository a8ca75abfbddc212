//! What a seat earns from what its orders traded.

use licita_market::{Energy, Eur, Power, Price, Side};
use licita_protocol::game::{Accounts, ClearedOrder, SeatPlant};

use crate::bids::charge;

pub fn traded(orders: &[ClearedOrder], side: Side, hour: u32) -> Power {
    orders.iter().filter(|own| own.order.side == side).map(|own| own.traded_in(hour)).sum()
}

/// A plant is off before the first hour, and starts in each hour in which it sells after one in which it did not.
pub fn accounts(plant: &SeatPlant, orders: &[ClearedOrder], prices: &[Price<Eur>]) -> Accounts {
    let (mut accounts, mut stored, mut is_running) = (Accounts::default(), Energy::ZERO, false);
    for (hour, &price) in (1..).zip(prices) {
        let (sold, bought) =
            (traded(orders, Side::Sell, hour).over_quarters(4), traded(orders, Side::Buy, hour));
        accounts.sold += sold;
        accounts.sales += price * sold;
        accounts.bought += bought.over_quarters(4);
        accounts.purchases += price * bought.over_quarters(4);
        accounts.running_costs += plant.cost * sold;
        if sold.is_positive() && !is_running {
            accounts.start_costs += plant.start_cost;
        }
        is_running = sold.is_positive();
        if let Some(storage) = plant.storage {
            let left = (stored + charge(storage, bought)).min(storage.mwh) - sold;
            accounts.shortfall_costs += storage.shortfall_price * (-left).max(Energy::ZERO);
            stored = left.max(Energy::ZERO);
        }
    }
    let Accounts { sold, sales, bought, purchases, running_costs, start_costs, shortfall_costs } = accounts;
    Accounts {
        sold: sold.rounded(),
        sales: sales.rounded(),
        bought: bought.rounded(),
        purchases: purchases.rounded(),
        running_costs: running_costs.rounded(),
        start_costs: start_costs.rounded(),
        shortfall_costs: shortfall_costs.rounded(),
    }
}
