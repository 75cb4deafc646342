//! Plans, by types alone, a chain of rules that leads from one name out to the goal.

use destcheck_oracle::Ident;
use destcheck_oracle::engine::{NameClass, Query, TypeId, UsageId};
use destcheck_spec::rules::Op;
use destcheck_spec::{Con, Mode};
use smallvec::SmallVec;

use super::{Builder, Link, Standing, names};
use crate::forms::Socket;

const MAX_LINKS: usize = 6;

/// The end of a spine so far.
#[derive(Clone, Copy)]
struct Tip {
    judgement: Op,
    ty: TypeId,
}

impl Builder<'_, '_> {
    /// Fills `links`, innermost first, or leaves it empty.
    pub(super) fn plan_spine(
        &mut self,
        judgement: Op,
        ty: TypeId,
        offers: &[UsageId],
        standings: &[Standing],
        size: i32,
        links: &mut SmallVec<[Link; 4]>,
    ) {
        let goal = self.store.cell(ty).con;
        let weight = |(name, standing): (usize, &Standing)| match (standing.owed, standing.usable) {
            _ if !standing.present => 0,
            // What can be the result is best used last, and an old name first, while there is a place to put it.
            (true, true) => {
                if self.store.find(self.scope[name].ty) == self.store.find(ty) {
                    4
                } else {
                    24
                }
            }
            (true, false) => 64,
            (false, _) if goal != Con::UnknownType && self.head_of(name) == goal => 12,
            (false, true) => {
                if standing.disposable {
                    2
                } else {
                    4
                }
            }
            (false, false) => 1,
        };
        let weights: SmallVec<[u32; 12]> = standings.iter().enumerate().map(weight).collect();
        let mark = self.store.mark();
        for _ in 0..4 {
            let Some(name) = self.entropy.weighted(&weights) else { return };
            let owes_others =
                standings.iter().enumerate().any(|(other, standing)| other != name && standing.owed);
            let haste = match (
                owes_others,
                self.forms.is_buildable(Some(goal).filter(|&con| con != Con::UnknownType)),
            ) {
                (_, false) => 90,
                (true, _) => 8,
                _ if goal != Con::UnknownType => {
                    if size > 1 {
                        50
                    } else {
                        90
                    }
                }
                _ => {
                    if size > 2 {
                        10
                    } else if size > -2 {
                        40
                    } else {
                        90
                    }
                }
            };
            if self.grow(name, Tip { judgement, ty }, offers, standings, (size, haste), links).is_some()
                && self.reaches(links, name, offers[name])
            {
                return;
            }
            links.clear();
            self.store.undo(mark);
        }
    }

    /// The constructor of the type that a name has as a term.
    fn head_of(&self, name: usize) -> Con {
        match self.scope[name].ident {
            Ident::Var(_) => self.store.cell(self.scope[name].ty).con,
            Ident::Name(_) => Con::DestType,
        }
    }

    /// Adds links until the tip can be the goal, which `haste` percent of the time is enough.
    fn grow(
        &mut self,
        name: usize,
        goal: Tip,
        offers: &[UsageId],
        standings: &[Standing],
        (size, haste): (i32, usize),
        links: &mut SmallVec<[Link; 4]>,
    ) -> Option<()> {
        let mut tip = self.start(name, offers[name], links)?;
        let mut hint = self.store.flow.least_bound(offers[name]).filter(|&mode| mode != Mode::ONE);
        let mut needs_scaling = !standings[name].usable;
        loop {
            let form = &self.forms.all[links.last()?.form];
            let is_last = links.len() == MAX_LINKS;
            let haste = if form.continuation.is_some() {
                96
            } else if needs_scaling {
                0
            } else {
                haste
            };
            if tip.judgement == goal.judgement && (is_last || self.entropy.chance(haste)) {
                let mark = self.store.mark();
                if self.store.unify(tip.ty, goal.ty) {
                    return Some(());
                }
                self.store.undo(mark);
            }
            if is_last {
                return None;
            }
            let head = Some(self.store.cell(tip.ty).con).filter(|&con| con != Con::UnknownType);
            let others = |con: Con| {
                (0..standings.len())
                    .filter(move |&other| {
                        (other != name || standings[name].disposable) && standings[other].usable
                    })
                    .map(move |other| (other, con))
            };
            let weight = |socket: &Socket| {
                let form = &self.forms.all[socket.form];
                if goal.judgement == Op::ValueTyping && form.fills != goal.judgement {
                    return 0;
                }
                // Past its size, a spine only takes apart what is there.
                let is_idle = head.is_none() && form.binds
                    || socket.head.is_none() && form.head.is_none() && form.subterms > 1;
                if size < -2 && is_idle {
                    return 0;
                }
                let mut partners = 1;
                for (_, con) in form.needs_besides(socket.premise) {
                    partners *= 6 * u32::from(others(con).any(|(other, con)| self.head_of(other) == con));
                }
                let base = match (socket.head, head) {
                    _ if tip.judgement != goal.judgement && form.fills == goal.judgement => 1024,
                    (Some(_), Some(_)) => 128,
                    (Some(_), None) => {
                        if self.forms.is_buildable(socket.head) {
                            32
                        } else {
                            4
                        }
                    }
                    (None, _) => 8,
                };
                let scaling = if needs_scaling && !form.plan.parameters.is_empty() { 8 } else { 1 };
                let thrift = if size > links.len() as i32 { 0 } else { (2 * socket.bulk).min(6) };
                (base * partners * scaling * self.style.weights[socket.form] * 4) >> thrift
            };
            let sockets = self.forms.sockets(tip.judgement, head);
            let weights: SmallVec<[u32; 32]> = sockets.iter().map(weight).collect();
            let socket = &sockets[self.entropy.weighted(&weights)?];
            let (form, mark) = (&self.forms.all[socket.form], self.store.mark());
            let mut link = Link { socket: Some(socket.premise), ..self.link(socket.form) };
            let mut fits =
                self.store.match_type(&form.plan.premises[socket.premise].types[0], tip.ty, &mut link.metas);
            for (premise, con) in form.needs_besides(socket.premise) {
                let partners: SmallVec<[usize; 8]> = others(con)
                    .filter(|&(other, con)| self.head_of(other) == con)
                    .map(|(other, _)| other)
                    .collect();
                let partner = *self.entropy.any(&partners)?;
                let ty = self.start(partner, offers[partner], &mut SmallVec::new())?.ty;
                fits =
                    fits && self.store.match_type(&form.plan.premises[premise].types[0], ty, &mut link.metas);
            }
            (fits && self.choose_modes(&mut link, hint) && self.store.relations_hold(mark)).then_some(())?;
            if !form.plan.parameters.is_empty() || form.plan.premises.len() > 1 {
                (needs_scaling, hint) = (false, None);
            }
            tip = Tip { judgement: form.fills, ty: self.store.type_of(&form.plan.types[0], &mut link.metas) };
            links.push(link);
        }
    }

    /// The innermost link: a rule whose subject is the name.
    fn start(&mut self, name: usize, offer: UsageId, links: &mut SmallVec<[Link; 4]>) -> Option<Tip> {
        let (class, is_hole) = (
            self.scope[name].class(),
            self.store.flow.has_holes(offer)
                && (self.store.flow.least_bound(offer).is_none() || self.entropy.chance(50)),
        );
        let suits = |&form: &usize| {
            names::as_used(self.forms.all[form].used(), class).is_some()
                && names::is_hole(self.forms.all[form].used()) == is_hole
        };
        let suited: SmallVec<[usize; 2]> = self.forms.uses.iter().copied().filter(suits).collect();
        let form = if suited.len() == 1 { suited[0] } else { *self.entropy.any(&suited)? };
        let mut link = Link { name: Some(name), ..self.link(form) };
        let form = &self.forms.all[link.form];
        (self.match_binding(form.used()?, name, &mut link.metas) && self.choose_modes(&mut link, None))
            .then_some(())?;
        let ty = self.store.type_of(&form.plan.types[0], &mut link.metas);
        links.push(link);
        Some(Tip { judgement: form.fills, ty })
    }

    /// Whether the name gets to the innermost link at a mode at which it can be used.
    fn reaches(&mut self, links: &[Link], name: usize, mut offer: UsageId) -> bool {
        let class: NameClass = self.scope[name].class();
        links.iter().rev().all(|link| {
            let (form, instance) = (&self.forms.all[link.form], self.instance(link));
            let conclusion = form.plan.premises.len();
            let mut query = Query::new(
                instance,
                names::as_used(form.used(), class).unwrap_or(class),
                link.socket.unwrap_or(conclusion),
            );
            query.allowed[conclusion] = offer;
            offer = self.store.flow.project(&query).0;
            offer != UsageId::NONE && offer != UsageId::ABSENT
        })
    }
}
