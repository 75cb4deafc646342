//! Writes the inferred types back into a program.

use destcheck_spec::{Command, Con, Node, Parts, Type, Var};

use super::contexts::Conflict;
use super::explanation::Fault;
use super::goal::Goal;
use super::solver::{Attempts, Solver};
use super::types::{Key, Rigour, Skeleton, Store, span};

/// A near miss has one error. Each further one costs a search, and hides the others anyway.
const MOST_EXCUSES: usize = 4;

pub fn annotate(solver: &mut Solver<'_>, command: &Command, ty: Option<&Type>) -> Command {
    let mut count = 0;
    let open = command.map(|root| {
        reannotate(root, &mut |node| match node.annotations() {
            [] => (0..node.con().annotation_count()).map(|_| placeholder(&mut count)).collect(),
            written => written.to_vec(),
        })
    });
    let goal = Goal::command(&open, ty);
    if !matches!(solver.solve(goal, &mut Attempts::default()), Ok(Ok(()))) {
        solve_around_errors(solver, goal);
    }
    let written: Vec<&Type> = open.walk().flat_map(Node::annotations).collect();
    let cells: Vec<u32> = written.iter().map(|ty| solver.store.import(ty)).collect();
    let (table, mut cells) = (solver.store.table(), cells.into_iter());
    let mut exporter = table.exporter().ground(solver.rules.is_equirecursive());
    open.map(|root| {
        reannotate(root, &mut |node| {
            cells
                .by_ref()
                .take(node.annotations().len())
                .map(|cell| exporter.export(solver.store.find(cell)))
                .collect()
        })
    })
}

/// A failed search leaves guesses behind, which would be errors of their own. So it goes on without what failed.
fn solve_around_errors(solver: &mut Solver<'_>, goal: Goal<'_>) {
    let mut attempts = Attempts::default();
    let mut solved = solver.attempt(goal, Rigour::Lenient, &mut attempts);
    for _ in 0..MOST_EXCUSES {
        let Some(Err(Fault::Modes(conflict))) = solved else { return };
        solver.store.widen(0);
        match conflict {
            Conflict::Name { key, .. } => excuse_name(&mut solver.skeleton, key),
            Conflict::Modes => excuse_relations(&mut solver.store),
            Conflict::TooLarge => return,
        }
        solved = solver.solve_modes(&mut attempts);
    }
}

fn excuse_name(skeleton: &mut Skeleton<'_>, key: Key) {
    for site in &mut skeleton.sites {
        let mentions = &mut skeleton.mentions[span(site.mentions)];
        mentions.sort_by_key(|mention| mention.key == key);
        site.mentions.1 = site.mentions.0 + mentions.partition_point(|mention| mention.key != key) as u32;
    }
}

/// Drops each relation between modes that contradicts those before it.
fn excuse_relations(store: &mut Store<'_>) {
    for relation in std::mem::take(&mut store.relations) {
        let kept = store.narrowed.len();
        store.relations.push(relation);
        if store.propagate().is_none() {
            store.relations.pop();
            store.widen(kept);
        }
    }
}

fn placeholder(count: &mut usize) -> Type {
    *count += 1;
    Parts::new(Con::UnknownType).var(Var::new(&format!("binder {count}"))).build()
}

/// Replaces the annotations of each node, in the order of [`Node::walk`].
fn reannotate(node: &Node, annotations: &mut impl FnMut(&Node) -> Vec<Type>) -> Node {
    let own = annotations(node);
    node.map_kids(|_, kid| reannotate(kid, annotations)).annotations(own).build()
}
