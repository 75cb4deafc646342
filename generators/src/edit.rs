//! Small edits of a command, blind to the rules, which take it just past what they allow.

use destcheck_spec::{Class, Command, Con, Field, Mode, Name, Names, Node, Parts, Var};

use crate::entropy::Entropy;
use crate::style::COMMON_MODES;

pub struct Editor<'a> {
    pub entropy: &'a mut Entropy,
    /// The constructors that the rules know.
    pub cons: &'a [Con],
    pub declared_modes: &'a [Mode],
    pub source_only: bool,
}

/// The names of a command, for edits to reuse.
struct Words {
    vars: Vec<Var>,
    names: Vec<Name>,
}

impl Editor<'_> {
    /// One edit, in or at a node with the constructor `near` if there is one. `None` if nothing changed.
    pub fn edit(&mut self, command: &Command, near: Option<Con>) -> Option<Command> {
        let nodes: Vec<&Node> = command.walk().collect();
        let vars = nodes.iter().flat_map(|node| node.vars()).copied().chain([Var::nth(0)]).collect();
        let names = nodes
            .iter()
            .flat_map(|node| node.name().into_iter().chain(node.names().into_iter().flat_map(Names::iter)));
        let words = Words { vars, names: names.cloned().chain([Name::from(0), Name::from(1)]).collect() };
        if !command.stack.is_empty() && self.entropy.chance(8) {
            return self.edit_stack(command);
        }
        let anchors: Vec<usize> =
            (0..nodes.len()).filter(|&index| Some(nodes[index].con()) == near).collect();
        let target = match self.entropy.any(&anchors) {
            Some(&anchor) if self.entropy.chance(30) => anchor,
            Some(&anchor) if self.entropy.chance(70) => {
                anchor + self.entropy.below(nodes[anchor].size() as usize)
            }
            _ => self.entropy.below(nodes.len()),
        };
        let replacement = (0..4)
            .find_map(|_| self.edit_node(nodes[target], &nodes, &words).filter(|new| new != nodes[target]))?;
        let (mut skipped, mut fits) = (0, true);
        let edited = command.map(|root| {
            let index = target.checked_sub(skipped).filter(|&index| index < root.size() as usize);
            skipped += root.size() as usize;
            let new = index.map_or(Some(root.clone()), |index| replaced(root, index, &replacement));
            new.unwrap_or_else(|| {
                fits = false;
                root.clone()
            })
        });
        (fits && (!self.source_only || edited.is_source())).then_some(edited)
    }

    fn edit_stack(&mut self, command: &Command) -> Option<Command> {
        let (mut edited, at) = (command.clone(), self.entropy.below(command.stack.len()));
        match self.entropy.below(3) {
            0 => drop(edited.stack.remove(at)),
            1 => edited.stack.insert(at, command.stack[at].clone()),
            _ => edited.stack.swap(at, at.checked_sub(1)?),
        }
        (edited != *command).then_some(edited)
    }

    fn edit_node(&mut self, node: &Node, nodes: &[&Node], words: &Words) -> Option<Node> {
        let is_term = Field::Term.admits(node.class());
        let has = |present: bool, weight: u32| u32::from(present) * weight;
        let weights = [
            has(!node.modes().is_empty(), 24),
            has(!node.vars().is_empty() && node.class() != Class::Type, 10),
            has(node.name().is_some() || node.names().is_some(), 12),
            has(node.kids().len() > 1, 2),
            4,
            has(is_term && !node.kids().is_empty(), 3),
            has(is_term, 3),
            has(is_term, 8),
        ];
        let mut parts = node.parts();
        match self.entropy.weighted(&weights)? {
            0 => {
                let index = self.entropy.below(node.modes().len());
                parts.modes_mut()[index] =
                    self.entropy.near_mode_among(node.modes()[index], self.declared_modes);
            }
            1 => {
                let (index, new) = (self.entropy.below(node.vars().len()), self.entropy.pick(&words.vars));
                let new = if self.entropy.chance(30) { self.entropy.pick(node.vars()) } else { new };
                // With its uses, a binder can still be typed under a new name, unless that shadows or captures.
                if self.entropy.chance(60) {
                    return Some(with_binder_renamed(node, index, new));
                }
                parts.vars_mut()[index] = new;
            }
            // Fresh names come from sums of those in use, so a bound name at such a sum can be captured.
            2 if node.con() == Con::Ampar && self.entropy.chance(50) => {
                let old = self.entropy.any(node.names()?.as_slice())?;
                let new = [self.entropy.any(&words.names)?, self.entropy.any(&words.names)?]
                    .into_iter()
                    .fold(Name::from(1), |sum, name| sum.plus(name));
                return Some(node.rename(&|name| (name == old).then(|| new.clone())));
            }
            2 => {
                // A name past all the others is free, and is what a fresh one might be.
                let name = match self.entropy.chance(20) {
                    true => words.names.iter().max()?.plus(&Name::from(1)),
                    false => self.entropy.any(&words.names)?.clone(),
                };
                match node.names() {
                    Some(names) if names.contains(&name) => {
                        parts.set_names(names.iter().filter(|&kept| *kept != name).cloned().collect())
                    }
                    Some(names) => parts.set_names(names.iter().cloned().chain([name]).collect()),
                    None => parts.set_name(name),
                }
            }
            3 => {
                let at = self.entropy.below(node.kids().len() - 1);
                let fields: Vec<&Field> = node.con().fields().iter().filter(|field| field.is_kid()).collect();
                let fits = |field: usize, kid: usize| fields[field].admits(node.kids()[kid].class());
                (fits(at, at + 1) && fits(at + 1, at)).then(|| parts.kids_mut().swap(at, at + 1))?;
            }
            4 => {
                let alike = |con: &Con| {
                    con.fields() == node.con().fields()
                        && if is_term { Field::Term.admits(con.class()) } else { con.class() == node.class() }
                };
                let alike: Vec<Con> = self.cons.iter().copied().filter(alike).collect();
                let con = *self.entropy.any(&alike)?;
                return self.node(con, Some(node), node.kids(), words);
            }
            5 => return self.entropy.any(node.kids()).filter(|kid| kid.class() != Class::Type).cloned(),
            6 => {
                return self
                    .entropy
                    .any(nodes)
                    .filter(|other| other.size() < 6 && Field::Term.admits(other.class()))
                    .map(|&other| other.clone());
            }
            _ => return self.wrapped(node, nodes, words),
        }
        Some(parts.build())
    }

    /// A new node around this one, whose other children are small parts of the command.
    fn wrapped(&mut self, node: &Node, nodes: &[&Node], words: &Words) -> Option<Node> {
        let takes = |con: &Con| {
            Field::Term.admits(con.class())
                && con.fields().iter().any(|field| field.admits(node.class()))
                && (con.class() == Class::Value) == node.is_value()
        };
        let wrappers: Vec<Con> = self.cons.iter().copied().filter(takes).collect();
        let con = *self.entropy.any(&wrappers)?;
        let small: Vec<&Node> = nodes
            .iter()
            .copied()
            .filter(|other| other.size() < 4 && Field::Term.admits(other.class()))
            .chain([node])
            .collect();
        let mut kids: Vec<Node> = con
            .fields()
            .iter()
            .filter(|field| field.is_kid())
            .map(|field| match field {
                Field::Type => self.small_type(nodes),
                _ => self.entropy.pick(&small).clone(),
            })
            .collect();
        let at = self.entropy.below(kids.len());
        kids[at] = node.clone();
        self.node(con, None, &kids, words)
    }

    /// A small type that the command writes, or `1`.
    fn small_type(&mut self, nodes: &[&Node]) -> Node {
        let types: Vec<&Node> =
            nodes.iter().copied().filter(|node| node.class() == Class::Type && node.size() < 6).collect();
        self.entropy.any(&types).map_or_else(|| Node::new(Con::UnitType, []), |&ty| ty.clone())
    }

    /// A node with these children, and the other fields of `like` or else random ones.
    fn node(&mut self, con: Con, like: Option<&Node>, kids: &[Node], words: &Words) -> Option<Node> {
        let (mut parts, mut kids) = (Parts::new(con), kids.iter());
        let (mut vars, mut modes) =
            (like.map_or(&[][..], Node::vars).iter(), like.map_or(&[][..], Node::modes).iter());
        for field in con.fields() {
            match field {
                Field::Var => {
                    parts.push_var(vars.next().copied().unwrap_or_else(|| self.entropy.pick(&words.vars)))
                }
                Field::Mode => {
                    parts.push_mode(modes.next().copied().unwrap_or_else(|| self.entropy.pick(&COMMON_MODES)))
                }
                Field::Name => parts.set_name(like.and_then(Node::name)?.clone()),
                Field::Names => parts.set_names(like.and_then(Node::names).cloned().unwrap_or_default()),
                _ => parts.push_kid(kids.next().filter(|kid| field.admits(kid.class()))?.clone()),
            }
        }
        Some(parts.build())
    }
}

/// The node with a new name for this binder and its uses, whatever that shadows or captures.
pub fn with_binder_renamed(node: &Node, binder: usize, new: Var) -> Node {
    let mut parts = node.map_kids(|at, kid| match node.con().binds(binder, at) {
        true => kid.substitute(node.vars()[binder], &Node::variable(new)),
        false => kid.clone(),
    });
    parts.vars_mut()[binder] = new;
    parts.build()
}

/// The tree with its node number `index`, in the order of [`Node::walk`], replaced. `None` if that cannot stand there.
fn replaced(node: &Node, index: usize, replacement: &Node) -> Option<Node> {
    let Some(mut rest) = index.checked_sub(1) else { return Some(replacement.clone()) };
    let mut fields = node.con().fields().iter().filter(|field| field.is_kid());
    for (at, kid) in node.kids().iter().enumerate() {
        let field = fields.next()?;
        if rest < kid.size() as usize {
            let mut parts = node.parts();
            parts.kids_mut()[at] =
                node.guarded(|| replaced(kid, rest, replacement)).filter(|new| field.admits(new.class()))?;
            return Some(parts.build());
        }
        rest -= kid.size() as usize;
    }
    None
}
