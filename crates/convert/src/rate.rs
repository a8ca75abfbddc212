//! The exchange rate that a conversion needs.

use licita_findings::{Message, msg};
use licita_market::{Context, DeliveryDay, Market, Rate};

/// Returns the rate for an auction, or asks for it.
pub fn required_rate(context: &Context, market: Market, day: DeliveryDay) -> Result<Rate, Message> {
    context.rate_for(market, day).ok_or_else(|| msg!("convert-needs-rate", day = market.rate_day(day)))
}
