//! A compiled reduction rule, and how it fires.

use destcheck_spec::{Command, Con, Mode, Name, Names, Node, Parts};
use smallvec::SmallVec;

use crate::shape::{At, Place, Shape};

pub struct Reduction {
    pub rule: usize,
    pub shape: Shape,
    /// The names that premises define, in an order in which each uses only earlier ones.
    pub definitions: Vec<NameOf>,
    pub conditions: Vec<Condition>,
    /// Whether the right side starts from the unmatched frames, as opposed to `[]`.
    pub keeps_rest: bool,
    pub edits: Vec<Edit>,
    pub focus: NodeOf,
    pub writes: bool,
    pub administrative: bool,
}

pub enum Edit {
    Push(NodeOf),
    Write(NameOf, NamesOf, NodeOf),
}

pub enum Condition {
    ModeEqual(ModeOf, ModeOf),
    ModeAtMost(ModeOf, ModeOf),
    NameEqual(NameOf, NameOf),
    NamesEqual(NamesOf, NamesOf),
    NamesDisjoint(NamesOf, NamesOf),
}

pub enum NodeOf {
    At(Place),
    New(Con, Vec<FieldOf>),
    Substitute(Box<NodeOf>, Place, usize, Box<NodeOf>),
    Shift(Box<NodeOf>, NamesOf, NameOf),
}

pub enum FieldOf {
    Kid(NodeOf),
    Var(Place, usize),
    Mode(ModeOf),
    Name(NameOf),
    Names(NamesOf),
}

pub enum ModeOf {
    At(Place, usize),
    Constant(Mode),
    Times(Box<ModeOf>, Box<ModeOf>),
    Plus(Box<ModeOf>, Box<ModeOf>),
}

pub enum NameOf {
    At(Place),
    Constant(u64),
    Defined(usize),
    Plus(Box<NameOf>, Box<NameOf>),
    Max(Box<NamesOf>),
}

pub enum NamesOf {
    At(Place),
    Listed(Vec<NameOf>),
    Union(Box<NamesOf>, Box<NamesOf>),
    Shifted(Box<NamesOf>, Box<NameOf>),
    /// `hnames(E)`, for the frames that the pattern left unmatched.
    OfRest,
}

struct Match<'a> {
    at: At<'a>,
    rest: &'a [Node],
    defined: SmallVec<[Name; 2]>,
}

enum Evaluated {
    Push(Node),
    Write(Name, Names, Node),
}

impl Reduction {
    #[inline]
    pub fn applies(&self, at: At<'_>) -> bool {
        self.shape.matches(at) && (self.conditions.is_empty() || self.conditions_hold(at))
    }

    fn conditions_hold(&self, at: At<'_>) -> bool {
        let found = self.bind(at);
        self.conditions.iter().all(|condition| found.holds(condition))
    }

    #[inline]
    fn bind<'a>(&self, at: At<'a>) -> Match<'a> {
        let mut found =
            Match { at, rest: &at.stack[..at.stack.len() - self.shape.frames], defined: SmallVec::new() };
        for definition in &self.definitions {
            let name = found.name(definition);
            found.defined.push(name);
        }
        found
    }

    /// The hole of its first write.
    pub fn written(&self, at: At<'_>) -> Option<Name> {
        self.edits.iter().find_map(|edit| {
            if let Edit::Write(hole, ..) = edit { Some(self.bind(at).name(hole)) } else { None }
        })
    }

    /// Rewrites a command to which the rule applies.
    #[inline]
    pub fn fire(&self, command: &mut Command) {
        let found = self.bind(At { stack: &command.stack, focus: &command.focus });
        let kept = if self.keeps_rest { found.rest.len() } else { 0 };
        let focus = found.node(&self.focus);
        // No edit and one push are most steps, and need no list.
        match self.edits.as_slice() {
            [] => command.stack.truncate(kept),
            [Edit::Push(frame)] => {
                let frame = found.node(frame);
                command.stack.truncate(kept);
                command.stack.push(frame);
            }
            edits => {
                let edits: SmallVec<[Evaluated; 1]> = edits.iter().map(|edit| found.edit(edit)).collect();
                command.stack.truncate(kept);
                for edit in edits {
                    match edit {
                        Evaluated::Push(frame) => command.stack.push(frame),
                        Evaluated::Write(hole, fresh, value) => {
                            Node::write(&mut command.stack, &hole, &fresh, &value)
                        }
                    }
                }
            }
        }
        command.focus = focus;
    }
}

impl Match<'_> {
    fn edit(&self, edit: &Edit) -> Evaluated {
        match edit {
            Edit::Push(frame) => Evaluated::Push(self.node(frame)),
            Edit::Write(hole, fresh, value) => {
                Evaluated::Write(self.name(hole), self.names(fresh), self.node(value))
            }
        }
    }

    fn holds(&self, condition: &Condition) -> bool {
        match condition {
            Condition::ModeEqual(a, b) => self.mode(a) == self.mode(b),
            Condition::ModeAtMost(a, b) => self.mode(a).is_at_most(self.mode(b)),
            Condition::NameEqual(a, b) => self.name(a) == self.name(b),
            Condition::NamesEqual(a, b) => self.names(a) == self.names(b),
            Condition::NamesDisjoint(a, b) => {
                let other = self.names(b);
                !self.names(a).iter().any(|name| other.contains(name))
            }
        }
    }

    #[inline]
    fn node(&self, of: &NodeOf) -> Node {
        if let NodeOf::At(place) = of { self.at.node(place).clone() } else { self.computed_node(of) }
    }

    fn computed_node(&self, of: &NodeOf) -> Node {
        match of {
            NodeOf::At(place) => self.at.node(place).clone(),
            NodeOf::New(con, fields) => {
                let mut parts = Parts::new(*con);
                for field in fields {
                    match field {
                        FieldOf::Kid(kid) => parts.push_kid(self.node(kid)),
                        FieldOf::Var(place, index) => parts.push_var(self.at.var(place, *index)),
                        FieldOf::Mode(mode) => parts.push_mode(self.mode(mode)),
                        FieldOf::Name(name) => parts.set_name(self.name(name)),
                        FieldOf::Names(names) => parts.set_names(self.names(names)),
                    }
                }
                parts.build()
            }
            NodeOf::Substitute(body, place, index, replacement) => {
                self.node(body).substitute(self.at.var(place, *index), &self.node(replacement))
            }
            NodeOf::Shift(value, names, offset) => {
                self.node(value).shift(&self.names(names), &self.name(offset))
            }
        }
    }

    fn mode(&self, of: &ModeOf) -> Mode {
        match of {
            ModeOf::At(place, index) => self.at.mode(place, *index),
            ModeOf::Constant(mode) => *mode,
            ModeOf::Times(a, b) => self.mode(a).times(self.mode(b)),
            ModeOf::Plus(a, b) => self.mode(a).plus(self.mode(b)),
        }
    }

    fn name(&self, of: &NameOf) -> Name {
        match of {
            NameOf::At(place) => self.at.name(place).clone(),
            NameOf::Constant(number) => Name::from(*number),
            NameOf::Defined(index) => self.defined[*index].clone(),
            NameOf::Plus(a, b) => self.name(a).plus(&self.name(b)),
            NameOf::Max(names) => self.greatest(names).unwrap_or(Name::from(0)),
        }
    }

    /// The maximum of a set, without building the set.
    fn greatest(&self, of: &NamesOf) -> Option<Name> {
        match of {
            NamesOf::At(place) => self.at.names(place).as_slice().last().cloned(),
            NamesOf::Listed(names) => names.iter().map(|name| self.name(name)).max(),
            NamesOf::Union(a, b) => self.greatest(a).max(self.greatest(b)),
            NamesOf::Shifted(names, offset) => Some(self.greatest(names)?.plus(&self.name(offset))),
            NamesOf::OfRest => {
                self.rest.iter().filter_map(|frame| frame.names()?.as_slice().last()).max().cloned()
            }
        }
    }

    fn names(&self, of: &NamesOf) -> Names {
        match of {
            NamesOf::At(place) => self.at.names(place).clone(),
            NamesOf::Listed(names) => names.iter().map(|name| self.name(name)).collect(),
            NamesOf::Union(a, b) => self.names(a).iter().chain(self.names(b).iter()).cloned().collect(),
            NamesOf::Shifted(names, offset) => {
                let offset = self.name(offset);
                self.names(names).iter().map(|name| name.plus(&offset)).collect()
            }
            NamesOf::OfRest => {
                self.rest.iter().filter_map(Node::names).flat_map(Names::iter).cloned().collect()
            }
        }
    }
}
