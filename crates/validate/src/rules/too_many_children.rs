//! At OPCOM a family is a chain. At BRM each generation is limited in width.

use licita_findings::{Rule, msg};
use licita_market::limits::Limit;

use super::{Basis, Definition};
use crate::log::Log;
use crate::subject::Subject;

pub const RULE: Definition = Definition {
    rule: Rule::TooManyChildren,
    day_ahead: Basis::Clause("Annex 1, 4.4"),
    intraday: Basis::Clause("Annex 2, 4.4"),
    brm: Basis::Clause("Annex 1"),
    example: "B and C both have the parent A",
    check,
};

fn check(file: &Subject, log: &mut Log) {
    let Some(most) = file.limits.count(Limit::Children) else { return };
    if file.market().is_brm() {
        for ((root, generation), count, child) in file.crowds(most, |item| item.kin.descent) {
            let message = msg!(
                "generation-too-wide",
                root = file.items[root].id(),
                generation = generation,
                count = count,
                most = most
            );
            log.error(child.link_place(), message, msg!("unlink-some", excess = count - most))
                .during(child.time);
        }
        return;
    }
    for (parent, count, child) in file.crowds(most, |item| item.kin.parent.filter(|_| !item.kin.is_in_cycle))
    {
        let parent = &file.items[parent];
        let message = msg!("too-many-children", parent = parent.id(), count = count, most = most);
        log.error(child.link_place(), message, msg!("too-many-children-hint"))
            .during(child.time)
            .see_also(parent.draft.anchor(), msg!("parent-here"));
    }
}
