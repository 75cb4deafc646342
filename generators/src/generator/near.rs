//! Cases that miss at one premise of one rule.

use destcheck_oracle::FailedPremise;
use destcheck_oracle::synthesis::{Screening, screen};
use destcheck_spec::Command;
use destcheck_spec::rules::Op;

use super::{ATTEMPTS, Generator, Wish};
use crate::GaveUp;
use crate::build::PlannedError;
use crate::edit::Editor;

/// What an edit is to do.
#[derive(Clone, Copy)]
enum EditAim {
    /// An edit that the rules still accept is what shows that they are too lax.
    Typed,
    WrongModes,
    WrongAtTarget,
}

const OUTCOMES: [EditAim; 5] =
    [EditAim::Typed, EditAim::Typed, EditAim::WrongModes, EditAim::WrongModes, EditAim::WrongAtTarget];

impl Generator<'_> {
    /// A miss at one premise: built with that premise's context wrong, or built right and then edited.
    pub(super) fn near(&mut self, wish: Wish) -> Result<Command, GaveUp> {
        let (form, premise) = self.target(wish).ok_or(GaveUp::DeadEnd)?;
        let (plan, wish) = (self.forms.all[form].plan, Wish { form: Some(form), ..wish });
        let error =
            plan.premises.iter().position(|typing| typing.index == premise && typing.subject.is_some());
        if let Some(premise) = error.filter(|_| self.entropy.chance(50)) {
            let in_type = self.forms.all[form].loosened[premise].is_some() && self.entropy.chance(50);
            self.restyle(wish);
            for _ in 0..if in_type { 10 } else { 5 } {
                let draft = self.draft(Wish { error: Some(PlannedError { form, premise, in_type }), ..wish });
                if let Some(command) =
                    draft.filter(|command| screen(&mut self.typer, command).is_typed() == Some(false))
                {
                    return Ok(command);
                }
            }
        }
        // Edits fall on the sugar, and not on the many nodes of its expansion.
        let (typed, near) = (self.typed(Wish { with_sugar: true, ..wish })?, self.forms.all[form].con());
        let (target, outcome) = (FailedPremise { rule: plan.rule, premise }, self.entropy.pick(&OUTCOMES));
        let mut last = Err(GaveUp::NoEdit);
        for attempt in 0..ATTEMPTS {
            if attempt >= 8 && last.is_ok() {
                break;
            }
            let mut editor = Editor {
                entropy: &mut self.entropy,
                cons: &self.cons,
                declared_modes: &self.forms.declared_modes,
                source_only: wish.source_only,
            };
            let Some(edited) = editor.edit(&typed, near) else { continue };
            let edited = if wish.with_sugar { edited } else { self.oracle.expand(&edited) };
            let is_wanted = match (screen(&mut self.typer, &edited), outcome) {
                (Screening::Accepted(_), EditAim::Typed) => true,
                (Screening::Rejected(rejected), EditAim::WrongModes) => rejected.is_about_modes(),
                (Screening::Rejected(rejected), EditAim::WrongAtTarget) => match rejected.is_about_modes() {
                    true => rejected.failed_premises().contains(&target),
                    false => rejected.failed_premises().first() == Some(&target),
                },
                _ => false,
            };
            if is_wanted {
                return Ok(edited);
            }
            last = Ok(edited);
        }
        last
    }

    /// A premise of a rule that can stand in the kind of case wished for, often one that is aimed at.
    fn target(&mut self, wish: Wish) -> Option<(usize, usize)> {
        let aims = self.entropy.chance(60);
        let weight = |&(number, _): &(usize, usize)| match self.forms.all[number].plan.judgement {
            Op::StackTyping | Op::ValueTyping if wish.source_only => 0,
            Op::SugarTyping if !wish.source_only && !wish.with_sugar => 0,
            _ if aims && self.aimed.contains(&number) => 200,
            _ => 1,
        };
        let weights: Vec<u32> = self.premises.iter().map(weight).collect();
        Some(self.premises[self.entropy.weighted(&weights)?])
    }
}
