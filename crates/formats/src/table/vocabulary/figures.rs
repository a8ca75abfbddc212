//! The words by which one column of prices or quantities is told from another.

use std::collections::BTreeSet;

use super::{BUY, FORECAST, PRICE, QUANTITY, SELL, STORAGE};
use crate::sheet::{UNIT_JOINTS, UNIT_WORDS, Words};
use crate::table::plan::Role;

/// Words for a figure that is worked out from an offer or came out of an auction.
const DERIVED: &str = "subtotal* suma sum valoare* value curs rate exported creat* generated generat printed member \
    membru venit* revenue* income incasar* profit* marja margin cost* chelt* tarif* fee fees comision* garanti* \
    guarantee* collateral rezultat* result* realizat* traded executat* executed pip mcp ropex inchidere clearing \
    ieri yesterday anterior* previous istoric* histor* referinta reference diferent* difference verific* check \
    control abatere deviation";
/// Words that mostly name a helper column, though an offer's own column can have them too.
const MOSTLY_HELPER: &str = "total* mediu medie media average avg mean disponibil* availab* capacit* forecast* \
    prognoz* previz* dezechilibr* imbalance";
const REVISED: &str = "actualizat* updated modific* revizuit* revised corectat* corrected";
/// Words that any offer's heading may have.
const USUAL: &str = "ofert* offer* bid bids ask asks limit* order ordin p q b c s de la a al in pe pentru of for the at \
    treapta trepte pas step steps transa tranche pereche pair bloc* block* nr no i ii iii iv v vi vii viii ix x st \
    nd rd th first second third prima primul doua treia mic mare low high unitar unit fara excl excluding without \
    tva vat orar* hourly interval* ora hour sfert mtu min minute cumul* signed semn pozitiv* positive negativ* plus \
    minus electrica electrice electricity bani ct cent cents";
/// Words that number an offer's steps when a number comes with them.
const NUMBERED: &str = "nivel level lot palier segment banda band punct point";

/// Whether a heading names a figure that cannot be an offer's.
pub fn is_derived(words: &Words) -> bool {
    let is_with_vat = words.has("tva vat") && !words.has("fara excl* ex without net");
    // "De tranzacționat" means "still to be traded".
    let is_traded = words.has("tranzactionat*")
        && !Vec::from_iter(words.iter()).array_windows().any(|pair| *pair == ["de", "tranzactionat"]);
    words.has(DERIVED) || is_with_vat || is_traded
}

/// Whether a heading names a figure that a desk keeps beside its offers, even next to "price" or "quantity".
pub fn names_helper(words: &Words) -> bool {
    is_derived(words) || words.has(MOSTLY_HELPER) || is_revised(words)
}

/// Returns the figure that a helper's heading names, if it could be an offer's after all. `own` is the
/// column's own heading, and `whole` includes the group headings above it.
pub fn named_by_helper(own: &str, whole: &Words) -> Option<Role> {
    let words = Words::of(own);
    let role = super::figure_role(&words).or(super::role_of_unit(&words));
    role.filter(|_| {
        !is_derived(whole) && !own.contains('%') && !super::is_of_results(whole) || is_forecast(whole)
    })
}

fn is_forecast(words: &Words) -> bool {
    words.has(FORECAST) && !is_derived(words)
}

pub fn is_revised(words: &Words) -> bool {
    words.has(REVISED)
}

pub fn is_offered(words: &Words) -> bool {
    words.has("ofert* offer* bid ask limit*")
}

/// Whether a heading speaks of another contract, of a plant's state or of what is expected.
pub fn is_of_other_deal(words: &Words) -> bool {
    words.has(super::OTHER_MARKET)
        || words.has(
            "contract* nominaliz* notific* soc stoc* instalat* installed nominal* estim* expected asteptat*",
        )
        || words.has_phrase("so", "c")
        || words.has(FORECAST)
}

/// The words of a heading that say which prices or quantities it means.
pub fn qualifier(words: &Words) -> BTreeSet<String> {
    let numbered = if words.numbers().next().is_some() { NUMBERED } else { "" };
    let usual = [USUAL, numbered, PRICE, QUANTITY, UNIT_WORDS, UNIT_JOINTS, BUY, SELL, STORAGE];
    words.others(&usual).map(str::to_owned).collect()
}
