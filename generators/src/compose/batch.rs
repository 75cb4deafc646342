//! Many tiny terms under one set of shared values.
//!
//! An optimiser's patterns are two or three forms deep. The values that such a pattern needs take a hundred nodes to
//! build, and the pattern five, so one program tries many patterns on the same values.

use destcheck_spec::{Con, Mode, Node, Type, Var};

use super::syntax::*;
use super::{Composer, LARGEST_COPY};

/// The data of a batch differ only in their last two constructors, which a shallow comparison does not reach.
const DATUM_DEPTHS: [usize; 4] = [2, 2, 3, 5];

/// Data that takes a quarter of the nodes of a sum, because it stays in its ampar.
fn datum(name: Var, depth: usize, number: usize) -> Node {
    let sides = (0..depth).rev().map(|bit| [Con::FillL, Con::FillR][number >> bit & 1]);
    with_destination(name, sides.chain([Con::FillU]).fold(var(name), |inner, con| unary(con, inner)))
}

fn datum_type(depth: usize) -> Type {
    let one = unit_type();
    let sums = (0..depth).fold(one.clone(), |inner, _| Node::new(Con::SumType, [inner.clone(), inner]));
    Node::new(Con::AmparType, [sums, one])
}

impl Composer<'_, '_> {
    /// A program whose result holds that of each term. Mostly they are in a function that is called twice.
    pub fn batch(&mut self) -> Option<Node> {
        let depth = self.entropy.pick(&DATUM_DEPTHS);
        let (data, bit) = (datum_type(depth), bit_type());
        (self.only_data, self.reuse) = (Some(data.clone()), 95);
        let [first, second, left, right, function, parameter, flag] = [(); 7].map(|()| self.fresh());
        let sides = self.in_any_order(Con::SugarLeft, Con::SugarRight).map(|side| unary(side, unit()));
        let constants = [0, 1, 2].map(|number| datum(first, depth, number));
        self.shared = vec![(first, data.clone()), (second, data.clone()), (left, bit.clone())];
        let is_called = self.entropy.chance(60);
        if is_called {
            self.shared.extend([(parameter, data.clone()), (flag, bit)]);
        }
        let values = self.entropy.pick(&[1, 2, 3, 4]);
        let mut body = self.terms_under(values, &data)?;
        if is_called {
            let definition = lambda(parameter, Mode::FREE, lambda(flag, Mode::FREE, body));
            let call = |data: Node, bit: Var| app(app(var(function), data), var(bit));
            let calls = self.beside(call(constants[2].clone(), left), call(var(first), right));
            let defined = self.short_let(function, definition, calls);
            body = self.short_let(right, sides[1].clone(), defined);
        }
        let outer = [(first, &constants[0]), (second, &constants[1]), (left, &sides[0])];
        Some(outer.into_iter().fold(body, |body, (name, value)| self.short_let(name, value.clone(), body)))
    }

    /// Whether this is the type of a batch's data, which are passed around and seldom opened.
    pub(super) fn is_datum(&self, ty: &Type) -> bool {
        ty.con() == Con::AmparType && self.only_data.as_ref() == Some(ty)
    }

    /// The terms, under this many more values.
    fn terms_under(&mut self, values: usize, data: &Type) -> Option<Node> {
        let Some(values) = values.checked_sub(1) else {
            let terms = (0..self.entropy.pick(&[12, 16, 20])).map(|_| self.tiny_term(data));
            let terms = terms.collect::<Option<Vec<_>>>()?;
            return terms.into_iter().reduce(|rest, term| self.beside(term, rest));
        };
        let (name, ty) = (self.fresh(), self.type_around(data, 2));
        self.budget = self.entropy.below(2);
        let value = self.constructed(&ty)?;
        let rest = self.sharing(name, &ty, |this| this.terms_under(values, data))?;
        Some(self.short_let(name, value, rest))
    }

    /// A term over a few of the values, so that it uses some twice.
    fn tiny_term(&mut self, data: &Type) -> Option<Node> {
        let all = self.shared.clone();
        let others = Vec::from_iter(all.iter().filter(|it| it.1 != *data));
        // The last ones are the compound values.
        let chosen =
            [others.len().saturating_sub(3), 0].map(|from| self.entropy.any(&others[from..]).map(|it| it.0));
        let spared = self.entropy.any(&all).map(|it| it.0);
        self.shared.retain(|(name, ty)| chosen.contains(&Some(*name)) || ty == data && spared != Some(*name));
        self.budget = self.entropy.pick(&[0, 0, 1, 1, 1, 2, 2, 3]);
        let ty = match self.entropy.below(10) {
            0..4 => data.clone(),
            4 | 5 => self.type_around(data, 2),
            6 => bit_type(),
            // What is taken apart can then be put together again, in the same way or nearly.
            _ => {
                let own =
                    self.shared.iter().find(|it| Some(it.0) == chosen[0]).map_or(data, |it| &it.1).clone();
                let mode = self.entropy.pick(&[Mode::ONE, Mode::FREE]);
                if own.con() == Con::ExpType {
                    type_with(Con::ExpType, [data.clone()], Some(mode))
                } else {
                    own
                }
            }
        };
        let term = match self.entropy.below(20) {
            0..8 => self.writing_term(ty)?,
            8 => self.with_holes_in(&[1, 2, 2, 3]),
            form if ty.con() == Con::FunType => {
                let function = if form < 15 { self.constructed(&ty)? } else { self.depending(&ty)? };
                self.budget = 0;
                self.eliminated(function, &ty, data)?
            }
            _ => self.depending(&ty)?,
        };
        self.shared = all;
        if term.size() <= LARGEST_COPY && self.entropy.chance(20) {
            self.with_rebinding(term)
        } else {
            Some(term)
        }
    }

    /// The term twice, with another value for one of its variables. What is kept from the first is wrong for the second.
    fn with_rebinding(&mut self, term: Node) -> Option<Node> {
        let used = Vec::from_iter(self.shared.iter().filter(|it| term.has_free(it.0)).cloned());
        if used.is_empty() {
            return Some(term);
        }
        // The copy may also stand in the term's own branches, where the term's binders can be hidden too.
        let is_case =
            matches!(term.con(), Con::PatS | Con::PatP | Con::PatE) && term.modes()[0] == Mode::FREE;
        let is_inside = is_case && self.entropy.chance(50);
        let is_first_rebound = !is_inside && self.entropy.chance(60);
        let is_let = self.entropy.chance(35);
        let mut rebound = || {
            let binder = self.entropy.any(term.vars()).filter(|_| is_inside && self.entropy.chance(30));
            let (name, ty) = match binder {
                Some(&binder) => (binder, self.data_type()),
                None => self.entropy.any(&used)?.clone(),
            };
            let value = if self.is_datum(&ty) { self.inhabitant(&ty)? } else { self.constructed(&ty)? };
            Some(if is_let {
                bind(name, Mode::FREE, value, term.clone())
            } else {
                self.short_let(name, value, term.clone())
            })
        };
        let (first, second) = (if is_first_rebound { rebound()? } else { term.clone() }, rebound()?);
        if is_inside {
            return Some(term.map_kids(|at, kid| if at == 0 { kid } else { &second }.clone()).build());
        }
        let [first, second] = self.in_any_order(first, second);
        Some(self.beside(first, second))
    }

    fn type_around(&mut self, data: &Type, depth: usize) -> Type {
        let mode = self.entropy.pick(&[Mode::FREE, Mode::FREE, Mode::FREE, Mode::ONE]);
        let function = |argument: Type, result: Type| type_with(Con::FunType, [argument, result], Some(mode));
        let on_data = function(data.clone(), data.clone());
        match self.entropy.below(16) {
            0..2 => Node::new(Con::ProdType, [data.clone(), data.clone()]),
            2..5 => Node::new(Con::SumType, [data.clone(), data.clone()]),
            5..7 => type_with(Con::ExpType, [data.clone()], Some(mode)),
            7..10 => on_data,
            10 => function(bit_type(), data.clone()),
            11 => function(data.clone(), on_data),
            12 => function(on_data, data.clone()),
            13 => unit_type(),
            14 if depth > 0 => {
                let inner = self.type_around(data, depth - 1);
                Node::new(Con::ProdType, self.in_any_order(data.clone(), inner))
            }
            _ => self.type_with_holes(),
        }
    }
}
