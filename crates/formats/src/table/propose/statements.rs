//! What a title, a label or a remark says of the tables near it, and how firmly.

use licita_market::{Market, Side, eic};

use crate::sheet::{UNIT_JOINTS, UNIT_WORDS, Words, dates, is_among};
use crate::table::plan::{Edge, OrderKind, Role, Source, Statement};
use crate::table::units::Unit;
use crate::table::vocabulary::{
    self, BUY, CLOCKS, FORECAST, PRICE, QUANTITY, REMARK, SELL, STORAGE, figures,
};

pub type Statements = Vec<(Statement, Source)>;

/// The usual words of an offer's title. A title with only these, besides sides, units and dates, is about the
/// offer and nothing else.
const TITLE_WORDS: &str = "ofert* offer offers bid bids ask order orders ordin ordine tabel tabelul table de la a al \
    ale pe pentru in si the of for on and to at pzu dam ida id pi opcom brm piata market day ahead ziua zi \
    urmatoare livrare livrarii delivery data date energiei electrica electrice electricity intraday intrazilnica \
    licitatie auction sheet foaie foaia int interval* ora orar* ore orele hour* time times h min minute* treapta \
    treptele trepte pas step steps bloc blocuri block blocks curve curves curba curbe simpla simple baterie bateria \
    battery bess stocare storage dimineata dupa amiaza seara noapte morning afternoon evening night am pm \
    continuare continued partea part half prima doua jumatate first second exprimat* expressed valori* values \
    pagina page din toate all st nd rd th side sens gol varf peak off base";
const OFFER: &str = "oferta ofertei offer bid";
const COMPANY: &str = "srl sa sc ltd gmbh llc inc plc spa ag kft directia directie departament* department dept \
    serviciul serviciu biroul birou divizia division compartiment* director* manager* sef responsabil team echipa";
/// Words that show a text to be a sentence, which may be about any offer.
const SENTENCE: &str = "se va vor fi este sunt fost will be is are was were nu not no fara without separat* \
    trimi* sent see vezi daca if cand when maine tomorrow ieri yesterday anulat* urmeaza";
/// Words that lead up to the date of a document or of the day's work, and not of delivery.
const OTHER_DATE: &str = "intocm* emis* creat* generat* printed tiparit* actualiz* updated exported modific* semnat* \
    signed conventi* contract* agreement licenta license licence decizi* ordinul regulament* procedur* ofertarii \
    ofertare transmi* trimi* sent submi* tranzactionare trading curs* rate prepared issued revizi* rev versiun* \
    version valabil* valid expir* inregistr* ieri yesterday aprobat* approved verificat* raport* report* \
    curent* azi astazi today meteo weather";

/// Words that lead up to a date that may be the day on which the auction is held.
const AUCTION: &str = "licitati* auction sesiun* session";

/// Returns what a label and its value state, or `None` if the two texts are not a label and a value.
pub fn of_label(label: &str, value: &str) -> Option<Statements> {
    let (name, words) = (Words::of(label), Words::of(value));
    if name.iter().count() > 5 || is_date(label) {
        return None;
    }
    if is_date(value) {
        return Some(of_title(&format!("{label} {value}")));
    }
    let only_units =
        || units(&words, Source::Label).into_iter().filter(|_| vocabulary::is_unit(&words)).collect();
    let clock = || vocabulary::clock_of_times(value).map(Statement::Clock);
    let says: Vec<Statement> = match vocabulary::role(label)? {
        Role::Side => Vec::from_iter(vocabulary::side_in_cell(&words).map(Statement::Side)),
        Role::Type => {
            let side = vocabulary::side(&words).map(Statement::Side);
            side.into_iter().chain(vocabulary::kind(&words).map(Statement::Kind)).collect()
        }
        Role::Day if !name.has(OTHER_DATE) && !dates::find(value).is_empty() => {
            return Some(of_title(&format!("{label} {value}")));
        }
        Role::Minutes => Vec::from_iter(vocabulary::resolution_in_cell(value).map(Statement::Minutes)),
        Role::Currency => {
            let is_code = value.len() == 3 && value.bytes().all(|letter| letter.is_ascii_uppercase());
            let currency = vocabulary::currency(&words).or_else(|| is_code.then(|| value.into()));
            let said = currency.map(Statement::Currency);
            said.into_iter().chain(Unit::all_in(&words).into_iter().map(Statement::unit)).collect()
        }
        // An unknown clock is asked about.
        Role::Clock => return Some(Vec::from_iter(clock().map(|says| (says, Source::Label)))),
        Role::Interval | Role::Hour if is_plain(&words) => {
            vocabulary::resolution(&words).map(Statement::Minutes).into_iter().chain(clock()).collect()
        }
        Role::Unit => return Some(units(&words, Source::Label)).filter(|said| !said.is_empty()),
        Role::Price if vocabulary::is_unit(&words) && !vocabulary::is_helper(&name) => {
            let currency = vocabulary::currency(&words).map(Statement::Currency);
            currency.into_iter().chain(Unit::of_price(&words).into_iter().map(Statement::unit)).collect()
        }
        Role::Quantity if !vocabulary::is_helper(&name) => {
            return Some(only_units()).filter(|said: &Statements| !said.is_empty());
        }
        Role::Portfolio => vec![Statement::Portfolio(value.to_owned())],
        // A value with spaces is a company's name, not its code.
        Role::Sender if value.contains(' ') => return Some(party(value)),
        Role::Sender => vec![Statement::Sender(value.to_owned())],
        Role::Area => {
            let market = (value == crate::brm::AREA).then_some(Statement::Market(Market::BrmDayAhead));
            market.into_iter().chain([Statement::Area(value.to_owned())]).collect()
        }
        Role::Market => Vec::from_iter(market(value).map(Statement::Market)),
        _ => Vec::new(),
    };
    (!says.is_empty()).then(|| says.into_iter().map(|says| (says, Source::Label)).collect())
}

/// Returns what a text that stands by itself states. It may hold labels, as `Day: 10.03.2026, sell` does.
pub fn of_text(text: &str) -> Statements {
    let is_remark =
        text.starts_with('*') || Words::of(text).starts_with(&format!("{REMARK} nb atentie attention ps"));
    if is_remark {
        return of_remark(text);
    }
    let clauses = || text.split(['|', ';', '\n']).flat_map(|part| part.split(", "));
    let label = |clause: &str| clause.split_once(':').and_then(|(name, value)| of_label(name, value.trim()));
    if !clauses().any(|clause| label(clause).is_some()) {
        return of_title(text);
    }
    // A date in words has a comma of its own.
    let whole = text.split_once(':').filter(|(_, value)| is_date(value)).and_then(|_| label(text));
    whole.unwrap_or_else(|| {
        clauses().flat_map(|clause| label(clause).unwrap_or_else(|| of_title(clause))).collect()
    })
}

/// Returns what a remark states. It can give the figures' units and the times' clock, but never a side or a
/// day.
pub fn of_remark(text: &str) -> Statements {
    let text = text
        .split_once(':')
        .filter(|(name, _)| Words::of(name).is_only(REMARK, ""))
        .map_or(text, |(_, rest)| rest);
    of_title(text).into_iter().filter(|(says, _)| says.is_of_figures() || says.is_of_times()).collect()
}

fn of_title(text: &str) -> Statements {
    let words = Words::of(text);
    let mut said = days(text);
    said.extend(party(text));
    said.extend(side(text, &words));
    let speaks_of_figures = words.has(PRICE) || words.has_phrase("in", UNIT_WORDS);
    if is_company(&words) && !words.has(OFFER) && !speaks_of_figures {
        return said;
    }
    said.extend(text.split([';', '\n']).flat_map(|part| part.split(", ")).flat_map(of_figures));
    let firmness = if is_plain(&words) || words.has(OFFER) { Source::Title } else { Source::Loose };
    let of_times = if words.has("ora ore* orar hour* time* interval* rezolutie resolution") {
        Source::Title
    } else {
        firmness
    };
    // "Gate closure 12:00 CET" and "printed at 9:30 EET" are on clocks of their own.
    let names_moment = text.contains(':')
        && text.split(':').any(|part| part.ends_with(|digit: char| digit.is_ascii_digit()));
    if !words.has(OTHER_DATE) && !words.has("poarta portii gate termen deadline") {
        let clock = vocabulary::clock(&words).filter(|_| !names_moment || is_plain(&words));
        said.extend(clock.map(|clock| (Statement::Clock(clock), of_times)));
        said.extend(vocabulary::resolution(&words).map(|minutes| (Statement::Minutes(minutes), of_times)));
        if words.has("ending sfarsit*") && of_times == Source::Title && !words.has("start* inceput*") {
            said.push((Statement::Marks(Edge::End), Source::Title));
        }
    }
    if words.has("cumul*") && !words.has("nu not non no") && !words.has("valoare* venit* value revenue") {
        said.push((Statement::Cumulated(true), Source::Title));
    }
    said.extend(vocabulary::positive_side(text).map(|side| (Statement::Positive(side), Source::Title)));
    if firmness == Source::Title && !words.has(SENTENCE) {
        let says = [market(text).map(Statement::Market), kind(&words), interval(&words)];
        said.extend(says.into_iter().flatten().map(|says| (says, Source::Title)));
    }
    said
}

/// Returns what a sheet's name states. A name that ends in "curve" is BRM's for a sheet of point curves.
pub fn of_sheet(name: &str) -> Statements {
    let (words, mut said) = (Words::of(name), of_title(name));
    let kind = match words.iter().last() {
        Some("curve") => Some(Statement::Kind(OrderKind::Point)),
        _ => kind(&words),
    };
    said.retain(|(says, _)| !matches!(says, Statement::Kind(_)));
    said.extend(kind.map(|kind| (kind, Source::Title)));
    for (says, from) in &mut said {
        // A name is too short to speak of anything else.
        let is_named = matches!(says, Statement::Day(_))
            || matches!(says, Statement::Side(_)) && !words.has("vanzari sales achizitii");
        *from = if is_named { (*from).max(Source::Title) } else { *from };
    }
    said
}

/// Whether a title, a heading or a sheet's name says "Bid", which buys in a book that also has an "Ask".
pub fn is_bid(text: &str) -> bool {
    let words = Words::of(text);
    words.has("bid bids") && is_plain(&words) && !words.has("ask asks") && vocabulary::side(&words).is_none()
}

/// Whether a text has only words that are usual in the title of an offer.
pub fn is_plain(words: &Words) -> bool {
    let known = [TITLE_WORDS, BUY, SELL, STORAGE, PRICE, QUANTITY, UNIT_WORDS, UNIT_JOINTS, CLOCKS];
    words.others(&known).all(dates::is_calendar_word)
}

/// Whether a text is short enough to name the rows or columns at it, and is no remark or company.
pub fn is_short_title(words: &Words) -> bool {
    (1..=4).contains(&words.iter().count())
        && !words.has(REMARK)
        && !is_company(words)
        && (!words.has(SENTENCE) && !words.has(OTHER_DATE) || words.has("azi maine today tomorrow contract*"))
}

/// Whether a text is a date, perhaps with its weekday or a time.
pub fn is_date(text: &str) -> bool {
    let words = Words::of(text);
    !dates::find(text).is_empty() && words.others(&["st nd rd th of t z"]).all(dates::is_calendar_word)
}

/// Whether a text is a date without a time.
pub fn is_day(text: &str) -> bool {
    is_date(text) && !text.contains(':')
}

fn is_company(words: &Words) -> bool {
    words.has(COMPANY) || words.has_phrase("r", "l") || words.has_phrase("s", "a c")
}

fn side(text: &str, words: &Words) -> Option<(Statement, Source)> {
    // Beside "ofertă" or "data", "încărcare" may be an upload.
    let is_upload = words.has("ofert* data date") && !words.has_phrase("oferta", STORAGE);
    let side = if is_plain(words) && !is_upload {
        vocabulary::side_in_heading(words)
    } else {
        vocabulary::side(words)
    };
    let of_offer = |(list, side)| {
        let is_named = words.has_phrase("oferta oferte ofertei ordin ordine", list)
            || words.has_phrase(list, "offer offers bid bids") && !words.has("sales");
        is_named.then_some(side)
    };
    let named: Vec<_> = [(BUY, Side::Buy), (SELL, Side::Sell)].into_iter().filter_map(of_offer).collect();
    // "Ofertă de vânzare-cumpărare" is of both sides.
    let is_of_both =
        words.has_phrase(BUY, &format!("{SELL} si and")) || words.has_phrase(SELL, &format!("{BUY} si and"));
    let is_sentence = words.has(SENTENCE) || vocabulary::positive_side(text).is_some();
    let is_department = words.has("vanzari sales achizitii purchases") && !words.has(OFFER);
    let (side, from) = match named[..] {
        [side] if !is_sentence && !is_of_both && (words.has(OFFER) || !is_company(words)) => {
            (side, Source::Title)
        }
        _ if is_company(words) || vocabulary::is_helper(words) && !is_plain(words) => return None,
        _ if is_plain(words) && (!is_department || words.iter().count() == 1) => (side?, Source::Title),
        _ => (side?, Source::Loose),
    };
    Some((Statement::Side(side), from))
}

/// Returns each date of a text, with a firmness that depends on the words that lead up to it.
fn days(text: &str) -> Statements {
    let (mut said, mut lead, mut earlier) = (Statements::new(), String::new(), None);
    if dates::find(text).is_empty() {
        return said;
    }
    let names_offer = Words::of(text).has(&format!("ofert* offer* bid* pzu dam {FORECAST}"));
    for token in text.split_inclusive(' ') {
        lead += token;
        let found = dates::find(&lead);
        if !found.is_empty() {
            // In a list of dates, the words before the first speak of them all.
            let own = std::mem::take(&mut lead);
            let from = *earlier.insert(match earlier {
                Some(from) if is_date(&own) => from,
                _ => day_source(&Words::of(&own), names_offer),
            });
            said.extend(found.into_iter().filter_map(|day| Some((Statement::Day(day), from?))));
        }
    }
    said
}

fn day_source(lead: &Words, names_offer: bool) -> Option<Source> {
    let words: Vec<&str> = lead.iter().collect();
    let last = |list| words.iter().rposition(|word| is_among(word, list));
    let (delivery, other) = (last("livrare livrarii delivery"), last(OTHER_DATE));
    let is_auction_day = lead.has_phrase("ziua zi data", AUCTION)
        || lead.has_phrase(AUCTION, "day date") && !lead.has("ahead");
    // OPCOM heads its intraday results with "trading for" and the delivery day.
    if delivery > other || lead.has_phrase("trading", "for") {
        Some(Source::Label)
    } else if other.is_some() || is_auction_day {
        None
    } else if last(AUCTION) > last("pentru for") {
        Some(Source::Bare)
    } else if last("pentru for ziua zi") > last("din dated") {
        Some(Source::Label)
    } else if lead.has("nr no") {
        None
    } else if lead.has("din dated") || lead.starts_with("data date") && !names_offer {
        Some(Source::Bare)
    } else if names_offer && !lead.has("data date") || is_plain(lead) && !lead.has("bucuresti data date") {
        Some(Source::Title)
    } else {
        Some(Source::Bare)
    }
}

/// Returns the units and the currency that a clause states. Those of a single figure, as in "installed 4500
/// kW", are not the table's.
fn of_figures(clause: &str) -> Statements {
    let words = Words::of(clause);
    let list: Vec<&str> = words.iter().collect();
    let is_of_figure = list
        .array_windows()
        .any(|[one, next]| one.starts_with(char::is_numeric) && is_among(next, UNIT_WORDS));
    let is_of_helper = vocabulary::is_helper(&words)
        && !words.has("pzu dam piata market productie production consum*")
        && !words.has(FORECAST);
    if is_of_figure && dates::find(clause).is_empty() {
        return Statements::new();
    }
    // "Available power in kW" may still be said of the table.
    if is_of_helper {
        let may_be_of_table = words.has_phrase("in", "kw kwh")
            || words.has_phrase("in", UNIT_WORDS)
                && !figures::is_derived(&words)
                && !vocabulary::is_sum(&words);
        return if may_be_of_table { units(&words, Source::Loose) } else { Statements::new() };
    }
    let is_of_table = is_plain(&words)
        || words
            .has(&format!("{PRICE} {QUANTITY} {OFFER} valori* values figures cifre* unit units unitat* um"))
        || words.has_phrase("in", UNIT_WORDS);
    if words.has(FORECAST) {
        return units(&words, Source::Loose);
    }
    let mut said = units(&words, if is_of_table { Source::Title } else { Source::Loose });
    // Many company names have the word "Euro".
    let is_name =
        words.has("euro") && !is_plain(&words) && !words.has(PRICE) && !words.has_phrase("in", "euro");
    said.retain(|(says, _)| {
        !matches!(says, Statement::Currency(_)) || is_of_table && !is_name || !Unit::all_in(&words).is_empty()
    });
    said
}

fn units(words: &Words, from: Source) -> Statements {
    let is_of_price = words.has(PRICE) && !words.has(QUANTITY);
    let units = if is_of_price { Unit::of_price(words) } else { Unit::all_in(words) };
    let is_one_of_several =
        |unit: Unit| units.iter().filter(|other| other.is_of_price() == unit.is_of_price()).count() > 1;
    let said = units
        .iter()
        .map(|&unit| (Statement::unit(unit), if is_one_of_several(unit) { Source::Loose } else { from }));
    said.chain(vocabulary::currency(words).map(|currency| (Statement::Currency(currency), from))).collect()
}

/// Finds a participant's EIC anywhere in a text.
fn party(text: &str) -> Statements {
    let is_party =
        |word: &&str| word.get(2..3) == Some("X") && *word != eic::OPCOM && eic::verify(word).is_ok();
    let code = text.split([' ', ',', '(', ')', ':']).find(is_party);
    Vec::from_iter(code.map(|code| (Statement::Sender(code.to_owned()), Source::Title)))
}

/// Returns the kind of order that a title names. "Curve" names none, since it may also be a curve of steps.
fn kind(words: &Words) -> Option<Statement> {
    let is_mixed = words.has("and si cu with fara without");
    vocabulary::kind(words).filter(|kind| *kind != OrderKind::Point && !is_mixed).map(Statement::Kind)
}

fn interval(words: &Words) -> Option<Statement> {
    match words.iter().collect::<Vec<_>>()[..] {
        [.., "int" | "interval" | "intervalul", number] => number.parse().ok().map(Statement::Interval),
        _ => None,
    }
}

fn market(text: &str) -> Option<Market> {
    let words = Words::of(text);
    let named = match (words.has("opcom"), words.has("brm")) {
        (true, false) => Some(Market::OpcomDayAhead),
        (false, true) => Some(Market::BrmDayAhead),
        _ => None,
    };
    Market::intraday_mark(text).or(named)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_text_says_no_more_than_it_means() {
        for (text, expected) in [
            ("Oferta de vânzare CEF Lunca", "Side(Sell) Title"),
            ("Direcția Vânzări Energie", ""),
            ("EURO ENERGY TRADE SRL", ""),
            ("Ofertă de vânzare-cumpărare", ""),
            ("Oferta de cumpărare se trimite separat", "Side(Buy) Loose"),
            ("Notă: cumpărăm deficitul; cantități în kW", "QuantityUnit(Kilowatt) Title"),
            ("Putere instalată 4500 kW", ""),
            ("Convenție nr. 12 din 15.01.2026", ""),
            ("Curs valabil pentru 09.03.2026", ""),
            ("Curs din 06.03.2026, 09.03.2026", ""),
            ("Data: 09.03.2026", "Day(2026-03-09) Bare"),
            ("Întocmit la 09.03.2026 pentru livrare în 10.03.2026", "Day(2026-03-10) Label"),
            ("Poarta se închide la 12:00 CET", ""),
            ("Orele sunt UTC", "Clock(Utc) Title"),
        ] {
            let said = of_text(text).into_iter().map(|(says, from)| format!("{says:?} {from:?}"));
            assert_eq!(Vec::from_iter(said).join(", "), expected, "{text}");
        }
    }
}
