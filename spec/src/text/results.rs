//! Values printed by their type, as booleans, numbers, lists and trees. Nothing here recurses.

use std::fmt::{self, Formatter};

use rustc_hash::{FxHashMap, FxHashSet};

use super::Encoding;
use crate::{Con, Node, Type};

/// A larger recursive type is not unfolded, and its values print as sums and pairs.
const MAX_UNFOLDED_NODES: u32 = 100_000;

/// How many unrollings of a list's or a tree's type are followed before it must repeat.
const MAX_UNROLLINGS: usize = 256;

pub(super) struct Shown<'a> {
    pub value: &'a Node,
    pub ty: Option<&'a Type>,
    pub booleans: bool,
}

enum Task<'a> {
    Text(&'static str),
    /// A value, its type if known, and whether it is an operand, which needs parentheses around spaces.
    Value(&'a Node, Option<Type>, bool),
    /// The rest of a list that is known to end in `[]`.
    Items(&'a Node, Option<Type>),
}

/// The fields of `Inr (a, (b, …))`, or of the second summand of a type, if there are `count`.
fn fields<T: Clone>(tuple: T, count: usize, mut pair: impl FnMut(&T) -> Option<(T, T)>) -> Option<Vec<T>> {
    let mut fields = vec![tuple];
    while fields.len() < count {
        let (first, rest) = pair(&fields.pop()?)?;
        fields.extend([first, rest]);
    }
    Some(fields)
}

fn is_first(value: &Node) -> bool {
    value.con() == Con::Left && value.kids()[0].con() == Con::Unit
}

fn second(value: &Node, count: usize) -> Option<Vec<&Node>> {
    let tuple = value.kids().first().filter(|_| value.con() == Con::Right)?;
    fields(tuple, count, |pair| (pair.con() == Con::Prod).then(|| (&pair.kids()[0], &pair.kids()[1])))
}

/// What is known of types and numerals, by node. The types are held, so their ids stay theirs.
#[derive(Default)]
struct Memo {
    unfolded: FxHashMap<usize, (Type, Type)>,
    encodings: FxHashMap<usize, (Type, Option<Encoding>)>,
    numbers: FxHashMap<usize, Option<u64>>,
}

impl Memo {
    /// The type with no μ at its head, if it is built by `con`.
    fn head(&mut self, ty: &Type, con: Con) -> Option<Type> {
        let mut ty = ty.clone();
        for _ in 0..MAX_UNROLLINGS {
            if ty.con() != Con::RecType || ty.size() > MAX_UNFOLDED_NODES {
                break;
            }
            let unfold = || (ty.clone(), ty.kids()[0].substitute(ty.vars()[0], &ty));
            ty = self.unfolded.entry(ty.id()).or_insert_with(unfold).1.clone();
        }
        (ty.con() == con).then_some(ty)
    }

    fn kid(&mut self, ty: Option<&Type>, con: Con, index: usize) -> Option<Type> {
        Some(self.head(ty?, con)?.kids()[index].clone())
    }

    /// The fields of `1 ⊕ (A ⊗ (B ⊗ …))`.
    fn field_types(&mut self, ty: &Type, count: usize) -> Option<Vec<Type>> {
        let sum = self.head(ty, Con::SumType)?;
        self.head(&sum.kids()[0], Con::UnitType)?;
        fields(sum.kids()[1].clone(), count, |pair| {
            self.head(pair, Con::ProdType).map(|pair| (pair.kids()[0].clone(), pair.kids()[1].clone()))
        })
    }

    fn is_encoded(&mut self, ty: &Type, encoding: Encoding) -> Option<()> {
        let (items, recursions) = (usize::from(encoding.shape().0), encoding.shape().1);
        if recursions == 0 {
            let second = self.field_types(ty, 1)?;
            return self.head(&second[0], Con::UnitType).map(drop);
        }
        let (mut pending, mut seen) = (vec![ty.clone()], FxHashSet::default());
        while let Some(ty) = pending.pop() {
            if seen.insert(ty.id()) {
                pending.extend(self.field_types(&ty, items + recursions)?.split_off(items));
            }
            (seen.len() <= MAX_UNROLLINGS).then_some(())?;
        }
        Some(())
    }

    fn encoding(&mut self, ty: &Type) -> Option<Encoding> {
        if let Some((_, known)) = self.encodings.get(&ty.id()) {
            return *known;
        }
        let found = Encoding::ALL.into_iter().find(|&encoding| self.is_encoded(ty, encoding).is_some());
        self.encodings.insert(ty.id(), (ty.clone(), found));
        found
    }

    /// Numerals share their tails, so each node is counted once.
    fn number(&mut self, mut value: &Node) -> Option<u64> {
        let mut successors = Vec::new();
        while value.con() == Con::Right && !self.numbers.contains_key(&value.id()) {
            successors.push(value.id());
            value = &value.kids()[0];
        }
        let mut number =
            self.numbers.get(&value.id()).copied().unwrap_or_else(|| is_first(value).then_some(0));
        for id in successors.into_iter().rev() {
            number = number.map(|number| number + 1);
            self.numbers.insert(id, number);
        }
        number
    }
}

struct Writer<'a, 'b, 'c> {
    out: &'b mut Formatter<'c>,
    pending: Vec<Task<'a>>,
    memo: Memo,
    booleans: bool,
}

impl fmt::Display for Shown<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let pending = vec![Task::Value(self.value, self.ty.cloned(), false)];
        let mut writer = Writer { out, pending, memo: Memo::default(), booleans: self.booleans };
        while let Some(task) = writer.pending.pop() {
            match task {
                Task::Text(text) => writer.out.write_str(text)?,
                Task::Value(value, ty, operand) => writer.value(value, ty, operand)?,
                Task::Items(list, ty) => writer.items(list, ty),
            }
        }
        Ok(())
    }
}

impl<'a> Writer<'a, '_, '_> {
    fn then<const N: usize>(&mut self, tasks: [Task<'a>; N]) {
        self.pending.extend(tasks.into_iter().rev());
    }

    fn open(&mut self, wrapped: bool) -> fmt::Result {
        self.pending.extend(wrapped.then_some(Task::Text(")")));
        self.out.write_str(if wrapped { "(" } else { "" })
    }

    /// Each field of the second constructor, with its type.
    fn operands<const N: usize>(
        &mut self,
        value: &'a Node,
        ty: Option<&Type>,
    ) -> Option<[(&'a Node, Option<Type>); N]> {
        let (values, types) = (second(value, N)?, self.memo.field_types(ty?, N)?);
        Some(std::array::from_fn(|index| (values[index], Some(types[index].clone()))))
    }

    fn value(&mut self, value: &'a Node, ty: Option<Type>, operand: bool) -> fmt::Result {
        let encoding = ty.as_ref().and_then(|ty| self.memo.encoding(ty));
        let atom = |(value, ty)| Task::Value(value, ty, true);
        match encoding {
            Some(Encoding::Bool)
                if self.booleans && value.kids().first().is_some_and(|kid| kid.con() == Con::Unit) =>
            {
                return self.out.write_str(if is_first(value) { "true" } else { "false" });
            }
            Some(Encoding::Nat) => {
                if let Some(number) = self.memo.number(value) {
                    return write!(self.out, "{number}");
                }
            }
            Some(Encoding::List) if value.con() != Con::Hole => return self.list(value, ty, operand),
            Some(Encoding::Tree) if is_first(value) => return self.out.write_str("Nil"),
            Some(Encoding::Tree) => {
                if let Some([label, left, right]) = self.operands(value, ty.as_ref()) {
                    self.open(operand)?;
                    let space = || Task::Text(" ");
                    self.then([atom(label), space(), atom(left), space(), atom(right)]);
                    return self.out.write_str("Node ");
                }
            }
            _ => {}
        }
        self.plain(value, ty.as_ref(), operand)
    }

    fn list(&mut self, list: &'a Node, mut ty: Option<Type>, operand: bool) -> fmt::Result {
        let mut end = list;
        while let Some(fields) = second(end, 2) {
            end = fields[1];
        }
        if is_first(end) {
            self.then([Task::Items(list, ty), Task::Text("]")]);
            return self.out.write_str("[");
        } else if end.id() == list.id() {
            return self.plain(list, ty.as_ref(), operand);
        }
        // It ends in a hole.
        self.open(operand)?;
        let (mut rest, mut tasks) = (list, Vec::new());
        while let Some([item, tail]) = self.operands(rest, ty.as_ref()) {
            tasks.extend([Task::Value(item.0, item.1, true), Task::Text(" :: ")]);
            (rest, ty) = tail;
        }
        self.pending.push(Task::Value(rest, ty, false));
        self.pending.extend(tasks.into_iter().rev());
        Ok(())
    }

    fn items(&mut self, list: &'a Node, ty: Option<Type>) {
        if let Some([item, tail]) = self.operands(list, ty.as_ref()) {
            let comma = Task::Text(if is_first(tail.0) { "" } else { ", " });
            self.then([Task::Value(item.0, item.1, false), comma, Task::Items(tail.0, tail.1)]);
        }
    }

    fn plain(&mut self, value: &'a Node, ty: Option<&Type>, operand: bool) -> fmt::Result {
        let (con, kids) = (value.con(), value.kids());
        self.open(operand && matches!(con, Con::Left | Con::Right | Con::Exp | Con::Fun))?;
        match con {
            Con::Left | Con::Right | Con::Exp => {
                let former = if con == Con::Exp { Con::ExpType } else { Con::SumType };
                let inner = self.memo.kid(ty, former, usize::from(con == Con::Right));
                self.then([Task::Value(&kids[0], inner, true)]);
                match value.modes() {
                    [mode] => write!(self.out, "E {mode} "),
                    _ => self.out.write_str(if con == Con::Left { "Inl " } else { "Inr " }),
                }
            }
            Con::Prod | Con::Ampar => {
                let (former, between, after) = if con == Con::Prod {
                    (Con::ProdType, ", ", ")")
                } else {
                    (Con::AmparType, " ❟ ", "⟩")
                };
                let [first, last] =
                    [0, 1].map(|index| Task::Value(&kids[index], self.memo.kid(ty, former, index), false));
                self.then([first, Task::Text(between), last, Task::Text(after)]);
                match value.names() {
                    Some(names) => write!(self.out, "{names}⟨"),
                    None => self.out.write_str("("),
                }
            }
            Con::Unit => self.out.write_str("()"),
            _ => write!(self.out, "{value}"),
        }
    }
}
