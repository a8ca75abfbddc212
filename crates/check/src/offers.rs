//! A checked file's offers, for use in an auction.

use licita_findings::{Finding, Message, Rule, Severity, msg};
use licita_protocol::check::{CheckRequest, CheckedOffers, Extras, OwnOffers};
use licita_validate::definition;

use super::{Assessed, Readings, assess};

/// Returns the offers of one of the request's files. A file with faulty offers is refused, not taken in part.
pub fn take_offers(request: &CheckRequest, extras: &Extras, file: usize) -> Result<OwnOffers, Message> {
    assess(request, extras, &Readings::of(request, extras)?, |assessed| {
        assessed.get(file).ok_or_else(|| msg!("no-offers"))?.own_offers()
    })
}

/// Takes the offers out of each of the request's files, or says why it cannot.
pub fn take_all_offers(
    request: &CheckRequest,
    extras: &Extras,
) -> Result<Vec<Result<OwnOffers, Message>>, Message> {
    assess(request, extras, &Readings::of(request, extras)?, |assessed| {
        Ok(assessed.iter().map(Assessed::own_offers).collect())
    })
}

impl Assessed<'_> {
    fn own_offers(&self) -> Result<OwnOffers, Message> {
        if let Some(cause) = self.why_no_auction_offer() {
            return Err(cause.in_file(&self.file.name));
        }
        let mut own = OwnOffers::from(self.offers()?);
        let items = self.upload.iter().flat_map(|upload| &upload.items);
        let partial = items.filter(|item| item.draft.partial_ratio().is_some());
        own.partial_blocks = partial.flat_map(|item| &item.sound).map(|offer| offer.id.clone()).collect();
        let cancelled = self.findings.iter().filter(|finding| finding.rule == Rule::CancelledOrder);
        own.left_out = cancelled.map(|finding| finding.message.clone()).collect();
        Ok(own)
    }

    pub fn is_offer_error(finding: &Finding) -> bool {
        finding.severity == Severity::Error
            && definition(finding.rule).is_none_or(|rule| rule.scope.is_of_offers())
    }

    /// Explains why the file is not an auction offer at all, which says more than that it has errors.
    fn why_no_auction_offer(&self) -> Option<Message> {
        let mut errors = self.findings.iter().filter(|finding| Self::is_offer_error(finding));
        match errors.find(|finding| finding.rule == Rule::UnrecognisedFile) {
            Some(finding) => Some(finding.message.clone()),
            None => self.reading.orders.as_ref().map(|_| msg!("offers-continuous")),
        }
    }

    pub fn offers(&self) -> Result<CheckedOffers, Message> {
        if self.findings.iter().any(Self::is_offer_error) {
            return Err(msg!("offers-faulty", name = &self.file.name));
        }
        self.placed_offers()
    }

    /// Returns the file's offers whatever its findings, provided that the delivery time of each is known.
    pub fn placed_offers(&self) -> Result<CheckedOffers, Message> {
        let Some((upload, day)) = self.upload.and_then(|upload| Some((upload, upload.day?))) else {
            return Err(msg!("offers-faulty", name = &self.file.name));
        };
        if let Some(unplaced) = upload.items.iter().find(|item| item.time.is_none()) {
            return Err(msg!("offers-unplaced", offer = unplaced.id()));
        }
        let offers = upload.offers().cloned().collect();
        Ok(CheckedOffers {
            name: self.file.name.clone(),
            market: upload.draft.market,
            day,
            rate: upload.rate,
            offers,
        })
    }
}
