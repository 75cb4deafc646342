//! The first phase of typing: which rule stands at each node, and what the types must be.

use std::ops::Range;

use destcheck_spec::rules::Op;
use destcheck_spec::{Class, Con, Node, deep};
use rustc_hash::FxHashMap;

use super::explain::{Fault, Mismatch};
use super::plan::{Atom, MAX_PREMISES, NO_FRAME, Plan, Premise, TypePattern};
use super::relations::{Relation, Relator};
use super::resume::Recall;
use super::unify::{ModeId, NONE, TypeId};
use super::{FailedPremise, Typer};
use crate::Ident;
use crate::flow::{NameClass, Slot};
use crate::shape::At;

/// A name of the program: twice its index, plus one for a hole name.
pub type Key = u32;

/// One use of a rule. Sites are listed after those of their premises.
#[derive(Clone, Copy)]
pub struct Site {
    pub plan: u32,
    pub kids: [u32; MAX_PREMISES],
    /// Where the cells of its metavariables start.
    pub metas: u32,
    pub mentions: (u32, u32),
    /// The binders that its parent put around it.
    pub binders: (u32, u32),
    pub types: [TypeId; 2],
}

/// What a context says of a name, besides its mode.
#[derive(Clone, Copy)]
pub struct Typed {
    pub ty: TypeId,
    /// The n of `⌊T⌋n`.
    pub accepts: ModeId,
}

pub struct Binder {
    pub key: Key,
    pub typed: Typed,
    shadows: u32,
    /// The sites at which it is in scope.
    pub sites: Range<u32>,
}

/// A name that a site singles out.
#[derive(Clone, Copy)]
pub struct Mention {
    pub key: Key,
    pub class: NameClass,
    /// Its binder outside the site.
    pub outer: u32,
    /// For a hole name, its type at the site.
    pub typed: Typed,
}

#[derive(Default)]
pub struct Skeleton {
    pub sites: Vec<Site>,
    pub metas: Vec<u32>,
    pub mentions: Vec<Mention>,
    pub binders: Vec<Binder>,
    pub idents: Vec<Ident>,
    keys: FxHashMap<Ident, Key>,
    /// The innermost binder of each name.
    scope: Vec<u32>,

    /// Whether a rule that is not exact was used.
    pub inexact: bool,
}

/// How strictly the walk ties types together.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Rigour {
    Strict,
    /// Only what every derivation must obey, where scope alone does not decide a name's type.
    Relaxed,
    /// Goes on past mismatches.
    Lenient,
}

const UNTYPED: Typed = Typed { ty: NONE, accepts: NONE };

pub fn span((start, end): (u32, u32)) -> Range<usize> {
    start as usize..end as usize
}

impl Skeleton {
    pub fn clear(&mut self) {
        self.sites.clear();
        self.metas.clear();
        self.mentions.clear();
        self.binders.clear();
        self.idents.clear();
        self.keys.clear();
        self.scope.clear();
        self.inexact = false;
    }

    #[inline]
    pub fn key(&mut self, ident: Ident) -> Key {
        *self.keys.entry(ident).or_insert_with_key(|ident| {
            self.idents.push(ident.clone());
            self.scope.push(NONE);
            (self.idents.len() as Key - 1) << 1 | Key::from(matches!(ident, Ident::Name(_)))
        })
    }

    #[inline]
    pub fn innermost(&self, key: Key) -> u32 {
        self.scope[key as usize >> 1]
    }

    #[inline]
    pub fn enter(&mut self, key: Key, typed: Typed) {
        let shadows = std::mem::replace(&mut self.scope[key as usize >> 1], self.binders.len() as u32);
        self.binders.push(Binder { key, typed, shadows, sites: self.sites.len() as u32..NONE });
    }

    #[inline]
    pub fn leave(&mut self, binders: (u32, u32)) {
        for binder in self.binders[span(binders)].iter_mut().rev() {
            self.scope[binder.key as usize >> 1] = binder.shadows;
            binder.sites.end = self.sites.len() as u32;
        }
    }

    #[inline]
    fn mention(&mut self, ident: Ident, class: NameClass) {
        let key = self.key(ident);
        self.mentions.push(Mention { key, class, outer: self.innermost(key), typed: UNTYPED });
    }
}

/// The subject of a premise.
#[inline]
pub fn premise_at<'a>(plan: &Plan, premise: &Premise, at: At<'a>) -> At<'a> {
    match &premise.subject {
        Some(place) => At { stack: &[], focus: at.node(place) },
        None => At { stack: &at.stack[..at.stack.len() - plan.shape.frames], focus: at.focus },
    }
}

/// The node that a judgement is about.
pub fn head<'a>(judgement: Op, at: At<'a>) -> &'a Node {
    at.stack.last().filter(|_| judgement == Op::StackTyping).unwrap_or(at.focus)
}

impl<'o> Typer<'o> {
    /// Adds the sites of a judgement, and gives the last. On `None`, [`Typer::fault`] says why.
    pub(super) fn walk(&mut self, judgement: Op, at: At<'_>) -> Option<u32> {
        if judgement == Op::StackTyping {
            return deep(|| self.visit(judgement, at.stack.last().map_or(NO_FRAME, Node::con), at));
        }
        let con = at.focus.con();
        at.focus.guarded(|| match (judgement, con.class()) {
            (Op::TermTyping, Class::Sugar) if con == Con::Ascribe => {
                let site = self.walk(judgement, At { stack: &[], focus: &at.focus.kids()[0] })?;
                let (wanted, found) =
                    (self.store.import(&at.focus.kids()[1]), self.skeleton.sites[site as usize].types[0]);
                self.equate(wanted, found, None, at.focus).map(|()| site)
            }
            (Op::TermTyping, Class::Sugar) => self.site(Op::SugarTyping, con, at),
            _ => self.visit(judgement, con, at),
        })
    }

    #[inline]
    fn visit(&mut self, judgement: Op, con: Con, at: At<'_>) -> Option<u32> {
        if self.memory.recall == Recall::Off {
            self.site(judgement, con, at)
        } else {
            self.remembered_site(judgement, con, at)
        }
    }

    pub(super) fn site(&mut self, judgement: Op, con: Con, at: At<'_>) -> Option<u32> {
        let Some(index) = self.pick_rule(judgement, con, at) else {
            return self.fail(None, head(judgement, at), Mismatch::NoRule(judgement));
        };
        let plan = &self.oracle.plans.all[index as usize];
        let (first, node) = (self.skeleton.metas.len(), head(judgement, at));
        self.skeleton.metas.resize(first + plan.sorts.len(), NONE);

        self.skeleton.inexact |= !plan.exact;
        for (place, index, term) in &plan.subject_modes {
            let written = self.store.constant(at.mode(place, *index));
            if !self.store.match_mode(term, written, &mut self.skeleton.metas[first..]) {
                self.tolerate(Some(plan), node, Mismatch::WrittenMode)?;
            }
        }
        let mut site = Site {
            plan: index,
            kids: [NONE; MAX_PREMISES],
            metas: first as u32,
            mentions: (0, 0),
            binders: (0, 0),
            types: [NONE; 2],
        };
        let on_stack = usize::from(plan.premises.first().is_some_and(|premise| premise.subject.is_none()));
        if on_stack == 1 {
            site.kids[0] = self.premise(plan, &plan.premises[0], &site, at)?;
        }
        if !plan.atoms.is_empty() {
            site.mentions = self.mention_atoms(plan, at);
        }
        for (number, premise) in plan.premises.iter().enumerate().skip(on_stack) {
            site.kids[number] = self.premise(plan, premise, &site, at)?;
        }
        for &slot in &plan.uses {
            self.use_name(plan, slot, &site, node)?;
        }
        if plan.provides {
            self.enter_names(plan.binds_names, &site);
        }
        self.conclude(plan, &mut site, node)?;
        self.skeleton.sites.push(site);
        Some(self.skeleton.sites.len() as u32 - 1)
    }

    #[inline]
    fn pick_rule(&mut self, judgement: Op, con: Con, at: At<'_>) -> Option<u32> {
        let plans = &self.oracle.plans;
        let mut matching = plans
            .candidates(judgement, con)
            .iter()
            .copied()
            .filter(|&index| plans.all[index as usize].shape.matches(at));
        let first = matching.next()?;
        let others = matching.clone().count();
        if others == 0 {
            return Some(first);
        }
        self.choices.overlapping = true;
        std::iter::once(first).chain(matching).nth(self.choices.pick(others + 1))
    }

    #[inline]
    fn conclude(&mut self, plan: &'o Plan, site: &mut Site, node: &Node) -> Option<()> {
        let first = site.metas as usize;
        for (premise, op, low, high) in &plan.mode_conditions {
            let [low, high] =
                [low, high].map(|term| self.store.mode_of(term, &mut self.skeleton.metas[first..]));
            let relation = Relation { relator: Relator::AtMost, cells: [low, high, high] };
            let holds = match op {
                Op::ModeEqual => self.store.unify_modes(low, high),
                _ if self.store.known(low).and(self.store.known(high)).is_some() => {
                    self.store.holds(relation)
                }
                _ => {
                    self.store.relations.push(relation);
                    true
                }
            };
            if !holds {
                self.failed.push(FailedPremise { rule: plan.rule, premise: *premise });
                self.tolerate(Some(plan), node, Mismatch::Condition(*premise))?;
            }
        }
        let metas = &mut self.skeleton.metas[first..];
        site.types
            .iter_mut()
            .zip(&plan.types)
            .for_each(|(ty, pattern)| *ty = self.store.type_of(pattern, metas));
        for &meta in &plan.parameters {
            if metas[meta] == NONE {
                metas[meta] = self.store.unknown_mode();
            }
        }
        match node.annotations() {
            [whole] if node.vars().is_empty() && plan.judgement == Op::TermTyping => {
                let wanted = self.store.import(whole);
                self.equate(wanted, site.types[0], Some(plan), node)
            }
            _ => Some(()),
        }
    }

    #[inline]
    fn premise(&mut self, plan: &'o Plan, premise: &'o Premise, site: &Site, at: At<'_>) -> Option<u32> {
        let kid = self.enter_and_walk(plan, premise, site, at);
        if kid.is_none() {
            self.failed.push(FailedPremise { rule: plan.rule, premise: premise.index });
        }
        kid
    }

    #[inline]
    fn enter_and_walk(
        &mut self,
        plan: &'o Plan,
        premise: &'o Premise,
        site: &Site,
        at: At<'_>,
    ) -> Option<u32> {
        let (start, first) = (self.skeleton.binders.len() as u32, site.metas as usize);
        if premise.sees_names != NameClass::default() {
            self.enter_names(premise.sees_names, site);
        }
        for &slot in &premise.binds {
            self.bind(plan, slot, site, start, at)?;
        }
        let (binders, inner) = ((start, self.skeleton.binders.len() as u32), premise_at(plan, premise, at));
        let kid = self.walk(premise.judgement, inner)?;
        self.skeleton.leave(binders);
        self.skeleton.sites[kid as usize].binders = binders;
        for (pattern, found) in premise.types.iter().zip(self.skeleton.sites[kid as usize].types) {
            let mark = self.store.mark();
            if !self.store.match_type(pattern, found, &mut self.skeleton.metas[first..]) {
                self.store.undo(mark);
                let wanted = self.store.type_of(pattern, &mut self.skeleton.metas[first..]);
                // The empty stack has no node of its own: the frame on it is what does not fit.
                let node = if premise.subject.is_none() { head(plan.judgement, at) } else { inner.focus };
                self.tolerate(Some(plan), node, Mismatch::Types { wanted, found })?;
            }
        }
        Some(kid)
    }

    /// Lists the names that the rule singles out, by key.
    fn mention_atoms(&mut self, plan: &Plan, at: At<'_>) -> (u32, u32) {
        let skeleton = &mut self.skeleton;
        let start = skeleton.mentions.len();
        for (index, atom) in plan.atoms.iter().enumerate() {
            let class = NameClass::atom(index);
            match atom {
                Atom::Var(place, index) => skeleton.mention(Ident::Var(at.var(place, *index)), class),
                Atom::Name(place) => skeleton.mention(Ident::Name(at.name(place).clone()), class),
                Atom::Names(place) => {
                    at.names(place).iter().for_each(|name| skeleton.mention(Ident::Name(name.clone()), class))
                }
                Atom::OfRest => {
                    let rest = at.stack[..at.stack.len() - plan.shape.frames].iter().filter_map(Node::names);
                    rest.flat_map(|names| names.iter())
                        .for_each(|name| skeleton.mention(Ident::Name(name.clone()), class));
                }
            }
        }
        if plan.inverts_outer {
            let names = skeleton
                .idents
                .iter()
                .zip(&skeleton.scope)
                .filter(|(ident, binder)| matches!(ident, Ident::Name(_)) && **binder != NONE);
            let names: Vec<Ident> = names.map(|(ident, _)| ident.clone()).collect();
            names.into_iter().for_each(|name| skeleton.mention(name, NameClass::default()));
        }
        skeleton.mentions[start..].sort_unstable_by_key(|mention| mention.key);
        for index in start..self.skeleton.mentions.len() {
            let Mention { class, outer, .. } = self.skeleton.mentions[index];
            let outer = self.skeleton.binders.get(outer as usize).map(|binder| binder.typed);
            let separate = class.meets(plan.may_share)
                && (outer.is_none() || self.rigour != Rigour::Relaxed && self.choices.pick(2) == 0);
            let shared =
                outer.filter(|_| class.meets(plan.may_share) && !separate && self.rigour != Rigour::Relaxed);
            let typed = if class.meets(plan.binds_names) {
                shared.unwrap_or_else(|| self.fresh_typed())
            } else {
                outer.unwrap_or(UNTYPED)
            };
            let class = if separate { class.with(NameClass::SEPARATE) } else { class };
            (self.skeleton.mentions[index].typed, self.skeleton.mentions[index].class) = (typed, class);
        }
        (start as u32, self.skeleton.mentions.len() as u32)
    }

    fn fresh_typed(&mut self) -> Typed {
        Typed { ty: self.store.unknown(), accepts: self.store.unknown_mode() }
    }

    fn enter_names(&mut self, atoms: NameClass, site: &Site) {
        for index in span(site.mentions) {
            let Mention { key, class, typed, .. } = self.skeleton.mentions[index];
            if class.meets(atoms) {
                self.skeleton.enter(key, typed);
            }
        }
    }

    /// The name and the type of a binding that the rule spells out.
    #[inline]
    fn spelled(
        &mut self,
        plan: &'o Plan,
        slot: usize,
        site: &Site,
    ) -> Option<(usize, Mention, &'o TypePattern, ModeId)> {
        let Slot::Binding { atom, ty, accepts, .. } = &plan.pointwise.slots[slot] else { return None };
        let mention = self.skeleton.mentions[span(site.mentions)]
            .iter()
            .find(|mention| mention.class.meets(NameClass::atom(*atom)))?;
        let accepts = accepts
            .as_ref()
            .map_or(NONE, |n| self.store.mode_of(n, &mut self.skeleton.metas[site.metas as usize..]));
        Some((*atom, *mention, ty, accepts))
    }

    fn bind(&mut self, plan: &'o Plan, slot: usize, site: &Site, siblings: u32, at: At<'_>) -> Option<()> {
        let Some((atom, Mention { key, class, .. }, pattern, accepts)) = self.spelled(plan, slot, site)
        else {
            return Some(());
        };
        let ty = self.store.type_of(pattern, &mut self.skeleton.metas[site.metas as usize..]);
        let accepts = if accepts == NONE && key & 1 == 1 { self.store.unknown_mode() } else { accepts };
        // Bindings of one name add up only where their types agree.
        let other = self.skeleton.innermost(key);
        let shares = !class.meets(NameClass::SEPARATE) && self.rigour != Rigour::Relaxed;
        if other != NONE && (other >= siblings || shares && class.meets(plan.may_share)) {
            self.equate_typed(
                self.skeleton.binders[other as usize].typed,
                Typed { ty, accepts },
                plan,
                head(plan.judgement, at),
            )?;
        }
        if let Atom::Var(place, index) = &plan.atoms[atom]
            && let Some(written) = at.node(place).annotations().get(*index)
        {
            let wanted = self.store.import(written);
            self.equate(wanted, ty, Some(plan), at.node(place))?;
        }
        self.skeleton.enter(key, Typed { ty, accepts });
        Some(())
    }

    #[inline]
    fn use_name(&mut self, plan: &'o Plan, slot: usize, site: &Site, node: &Node) -> Option<()> {
        let Some((_, Mention { key, outer, .. }, pattern, accepts)) = self.spelled(plan, slot, site) else {
            return Some(());
        };
        if self.rigour == Rigour::Relaxed && self.leaky {
            return Some(());
        }
        if outer == NONE {
            if !self.leaky {
                self.tolerate(Some(plan), node, Mismatch::Unbound(key))?;
            }
            // One type for a free name, wherever it stands.
            let typed = self.fresh_typed();
            self.skeleton.enter(key, typed);
        }
        if self.memory.recall != Recall::Off {
            self.memory.uses.push((key, outer));
        }
        let binder = &mut self.skeleton.binders[self.skeleton.scope[key as usize >> 1] as usize];
        if outer == NONE {
            binder.sites.start = 0;
        }
        let (bound, metas) = (binder.typed, &mut self.skeleton.metas[site.metas as usize..]);
        let ty = match pattern {
            TypePattern::Meta(meta) if metas[*meta] == NONE => {
                metas[*meta] = bound.ty;
                bound.ty
            }
            _ => self.store.type_of(pattern, metas),
        };
        self.equate_typed(bound, Typed { ty, accepts }, plan, node)
    }

    #[inline]
    pub(super) fn equate_typed(
        &mut self,
        wanted: Typed,
        found: Typed,
        plan: &Plan,
        node: &Node,
    ) -> Option<()> {
        if wanted.accepts != NONE
            && found.accepts != NONE
            && !self.store.unify_modes(wanted.accepts, found.accepts)
        {
            self.tolerate(Some(plan), node, Mismatch::WrittenMode)?;
        }
        if wanted.ty == found.ty { Some(()) } else { self.equate(wanted.ty, found.ty, Some(plan), node) }
    }

    pub(super) fn equate(
        &mut self,
        wanted: TypeId,
        found: TypeId,
        plan: Option<&Plan>,
        node: &Node,
    ) -> Option<()> {
        let mark = self.store.mark();
        if self.store.unify(wanted, found) {
            return Some(());
        }
        self.store.undo(mark);
        self.tolerate(plan, node, Mismatch::Types { wanted, found })
    }

    fn tolerate(&mut self, plan: Option<&Plan>, node: &Node, mismatch: Mismatch) -> Option<()> {
        if self.rigour == Rigour::Lenient { Some(()) } else { self.fail(plan, node, mismatch) }
    }

    #[cold]
    pub(super) fn fail<T>(&mut self, plan: Option<&Plan>, node: &Node, mismatch: Mismatch) -> Option<T> {
        self.fault = Some(Fault::Types { rule: plan.map(|plan| plan.rule), node: node.clone(), mismatch });
        None
    }
}
