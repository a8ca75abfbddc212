//! Prices as a file states them. They become [`Price`]s only together with the file's currency.

use serde::{Deserialize, Serialize};

use crate::units::Unit;
use crate::{Currency, Eur, Money, OrderCurrency, Price, Rate, Ron};

/// A price for one MWh, in whichever currency its file states.
pub type StatedPrice = Price<AsStated>;

/// The unit of the prices and amounts in a file, until they are taken with its [`StatedCurrency`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct AsStated;

impl Unit for AsStated {
    const SYMBOL: &'static str = "";
    const DECIMALS: u32 = 2;
}

impl Currency for AsStated {
    const PER_MWH: &'static str = "/MWh";
}

impl<C: Currency> Price<C> {
    /// Returns the price as a file would state it, with the currency named elsewhere.
    #[doc(hidden)]
    pub const fn stated(self) -> StatedPrice {
        Price::new(self.value())
    }
}

/// The currency that a file states. Both exchanges take offers in RON, so that is meant where none is stated.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(from = "String", into = "String")]
pub enum StatedCurrency {
    Eur,
    #[default]
    Ron,
    /// A currency that neither exchange knows, as it is written.
    Other(String),
}

impl StatedCurrency {
    pub fn name(&self) -> &str {
        match self {
            Self::Eur => Eur::SYMBOL,
            Self::Ron => Ron::SYMBOL,
            Self::Other(name) => name,
        }
    }

    /// Returns the currency, if it is one that orders can have.
    pub const fn known(&self) -> Option<OrderCurrency> {
        match self {
            Self::Eur => Some(OrderCurrency::Eur),
            Self::Ron => Some(OrderCurrency::Ron),
            Self::Other(_) => None,
        }
    }

    /// Returns the price, if this currency is RON.
    pub fn ron(&self, price: StatedPrice) -> Option<Price<Ron>> {
        matches!(self, Self::Ron).then(|| Price::new(price.value()))
    }

    /// Returns the price, if this currency is EUR.
    pub fn eur(&self, price: StatedPrice) -> Option<Price<Eur>> {
        matches!(self, Self::Eur).then(|| Price::new(price.value()))
    }

    /// Returns the amount, if this currency is RON.
    pub fn ron_amount(&self, amount: Money<AsStated>) -> Option<Money<Ron>> {
        matches!(self, Self::Ron).then(|| Money::new(amount.value()))
    }

    /// Returns a price in RON. One in EUR needs the rate, and is rounded as the exchange rounds it.
    pub fn to_ron(&self, price: StatedPrice, rate: Option<Rate>) -> Option<Price<Ron>> {
        self.ron(price).or_else(|| Some(rate?.published_in_ron(self.eur(price)?)))
    }
}

impl From<OrderCurrency> for StatedCurrency {
    fn from(currency: OrderCurrency) -> Self {
        match currency {
            OrderCurrency::Eur => Self::Eur,
            OrderCurrency::Ron => Self::Ron,
        }
    }
}

impl From<&str> for StatedCurrency {
    fn from(name: &str) -> Self {
        OrderCurrency::named(name).map_or_else(|| Self::Other(name.to_owned()), Self::from)
    }
}

impl From<String> for StatedCurrency {
    fn from(name: String) -> Self {
        name.as_str().into()
    }
}

impl From<StatedCurrency> for String {
    fn from(currency: StatedCurrency) -> Self {
        currency.name().to_owned()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_price_has_only_the_currency_that_is_stated() {
        let price = StatedPrice::whole(80);
        let [lei, euro, dollar] = ["Lei", "eur", "USD"].map(StatedCurrency::from);
        assert_eq!((lei.ron(price), lei.eur(price)), (Some(Price::whole(80)), None));
        assert_eq!((euro.ron(price), euro.eur(price)), (None, Some(Price::whole(80))));
        assert_eq!((dollar.ron(price), dollar.eur(price)), (None, None));
        let in_ron = [&lei, &euro, &dollar].map(|currency| currency.to_ron(price, Rate::new(5.into())));
        assert_eq!(
            (in_ron, euro.to_ron(price, None)),
            ([Some(Price::whole(80)), Some(Price::whole(400)), None], None)
        );
        assert_eq!([lei.name(), euro.name(), dollar.name()], ["RON", "EUR", "USD"]);
    }
}
