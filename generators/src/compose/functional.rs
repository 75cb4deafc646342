//! Programs of functions and data, in which most variables are shared.

use destcheck_spec::{Con, Mode, Node, Type, Var};

use super::Composer;
use super::syntax::*;

impl Composer<'_, '_> {
    /// One function, called with different data before any of its results is used.
    pub(super) fn calls(&mut self) -> Option<Node> {
        let (function, parameter, ty) = (self.fresh(), self.fresh(), self.any_type(2));
        let mut body = var(parameter);
        for _ in 0..self.entropy.pick(&[1, 1, 2, 3]) {
            body = self.carried(body).0;
        }
        let mode = self.entropy.pick(&[Mode::ONE, Mode::AGELESS, Mode::FREE]);
        let calls =
            (0..self.entropy.pick(&[2, 2, 3])).map(|_| Some(app(var(function), self.inhabitant(&ty)?)));
        let calls = tuple(calls.collect::<Option<Vec<_>>>()?);
        let shared = self.entropy.pick(&[Mode::MANY, Mode::FREE]);
        self.observed(bind(function, shared, lambda(parameter, mode, body), calls))
    }

    /// One function, called again while a call of it is under way. That call then goes on with its own variables.
    pub(super) fn reentrant_calls(&mut self) -> Option<Node> {
        let ([function, pair, callback, own], ty) = ([(); 4].map(|()| self.fresh()), self.data_type());
        let body = then(self.consume(Self::forced(var(callback)), &ty)?, self.detour(var(own)));
        let is_curried = self.entropy.chance(50);
        let mut call = self.inhabitant(&ty)?;
        for _ in 0..self.entropy.pick(&[2, 3]) {
            let (data, thunk) = (self.inhabitant(&ty)?, self.thunk(call));
            call = if is_curried {
                app(app(var(function), data), thunk)
            } else {
                app(var(function), tuple([data, thunk]))
            };
        }
        let definition = match is_curried {
            true => lambda(own, Mode::ONE, lambda(callback, Mode::ONE, body)),
            false => lambda(pair, Mode::ONE, case_pair(Mode::ONE, var(pair), [own, callback], body)),
        };
        Some(bind(function, Mode::MANY, definition, call))
    }

    /// Closures of one code, each of which calls the one that it captured, or else gives its own data.
    pub(super) fn chained_closures(&mut self) -> Option<Node> {
        let ([make, own, next, message, x], ty) = ([(); 5].map(|()| self.fresh()), self.data_type());
        let [forward, answer] = self.in_any_order(Con::SugarLeft, Con::SugarRight);
        let mut arms = [app(var(next), unary(answer, var(x))), then(var(x), var(own))];
        if self.entropy.chance(40) {
            arms[0] = then(self.consume(arms[0].clone(), &ty)?, var(own));
        }
        arms.rotate_left(usize::from(forward == Con::SugarRight));
        let closure = lambda(message, Mode::ONE, case_sum(Mode::ONE, var(message), arms.map(|arm| (x, arm))));
        let definition = lambda(own, Mode::FREE, lambda(next, Mode::FREE, closure));
        let mut chain = lambda(x, Mode::ONE, then(self.consume(var(x), &bit_type())?, self.inhabitant(&ty)?));
        for _ in 0..2 {
            chain = app(app(var(make), self.inhabitant(&ty)?), chain);
        }
        Some(bind(make, Mode::FREE, definition, app(chain, unary(forward, unit()))))
    }

    /// A functional program: most variables are shared, so functions nest, capture and call each other freely.
    pub(super) fn with_closures(&mut self) -> Option<Node> {
        let ty = self.any_type(2);
        self.budget = self.entropy.pick(&[4, 8, 12]);
        self.definitions(&ty, 2)
    }

    /// `count` shared definitions, mostly of functions, and then a term of the type that tries to use them.
    fn definitions(&mut self, ty: &Type, count: usize) -> Option<Node> {
        let Some(count) = count.checked_sub(1) else {
            let last = self.shared.last()?.clone();
            return Some(tuple([self.inhabitant(ty)?, self.observe(var(last.0), &last.1)]));
        };
        let own = self.function_type(ty.clone());
        let (term, name) = (self.inhabitant(&own)?, self.binder());
        Some(bind(name, Mode::FREE, term, self.sharing(name, &own, |this| this.definitions(ty, count))?))
    }

    /// A few shared values, and a term that computes data from them. Mostly it does so for two values of one more.
    pub(super) fn computation(&mut self, values: usize) -> Option<Node> {
        let (name, data) = (self.fresh(), self.data_type());
        let Some(values) = values.checked_sub(1) else {
            let result = if self.entropy.chance(80) { self.data_type() } else { self.any_type(1) };
            self.budget = self.entropy.pick(&[1, 2, 2, 3, 4]);
            let body = self.sharing(name, &data, |this| this.depending(&result))?;
            let body = self.observe(body, &result);
            return self.for_two_values(name, &data, body);
        };
        let own = match self.entropy.below(10) {
            0..3 => data,
            3..5 => self.type_with_holes(),
            5..8 => self.function_type(data),
            _ => {
                let partial = self.function_type(data);
                self.function_type(partial)
            }
        };
        self.budget = self.entropy.below(2);
        let value = self.inhabitant(&own)?;
        let rest = self.sharing(name, &own, |this| this.computation(values))?;
        Some(self.binding(name, Mode::FREE, value, rest))
    }

    fn for_two_values(&mut self, name: Var, ty: &Type, body: Node) -> Option<Node> {
        let first = self.inhabitant(ty)?;
        let second = (0..4).filter_map(|_| self.inhabitant(ty)).find(|second| *second != first);
        Some(match (second.filter(|_| body.has_free(name)), self.entropy.below(5)) {
            (None, _) | (_, 0) => self.binding(name, Mode::FREE, first, body),
            (Some(second), 1) => {
                let opened =
                    |value| case_box(Mode::ONE, boxed(Mode::FREE, value), Mode::FREE, name, body.clone());
                tuple([first, second].map(opened))
            }
            (Some(second), _) => {
                let function = self.fresh();
                let calls = tuple([first, second].map(|value| app(var(function), value)));
                bind(function, Mode::MANY, lambda(name, Mode::FREE, body), calls)
            }
        })
    }
}
