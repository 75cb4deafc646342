//! A typing rule in the form in which it runs.

use destcheck_spec::rules::{Op, Rule, Sort};
use destcheck_spec::{Class, Con, Mode};
use smallvec::SmallVec;

use crate::flow::NameClass;
use crate::flow::modes::Modes;
use crate::flow::pointwise::Pointwise;
use crate::shape::{Place, Shape};

/// Typing premises in one rule.
pub const MAX_PREMISES: usize = 4;
/// Mode metavariables in the contexts of one rule.
pub const MAX_PARAMETERS: usize = 4;

pub struct Plan {
    /// The index of the rule in its set.
    pub rule: usize,
    pub judgement: Op,
    pub shape: Shape,
    /// The sort of each metavariable.
    pub sorts: Vec<Sort>,
    /// The types of the conclusion.
    pub types: Vec<TypePattern>,
    /// The typing premises. One on the stack comes first, as it brings names into scope for the others.
    pub premises: Vec<Premise>,
    /// The modes in the subject, each with what the rule calls it.
    pub subject_modes: Vec<(Place, usize, ModeTerm)>,
    /// Side conditions on modes: the premise's index, its operator and its two sides.
    pub mode_conditions: Vec<(usize, Op, ModeTerm, ModeTerm)>,
    pub atoms: Vec<Atom>,
    pub pointwise: Pointwise,
    /// The slots of the bindings that the conclusion spells out: uses of a name.
    pub uses: Vec<usize>,
    /// The mode metavariables that the contexts depend on.
    pub parameters: Vec<usize>,
    /// A *local* mode is that of one binding and stands nowhere else, like the m of `Ty_term_Var`, so it needs
    /// no search. Each entry is its metavariable, a premise that bounds it, and that bound.
    pub local_ranges: Vec<(usize, usize, Modes)>,
    /// Each local mode, with its slot.
    pub locals: Vec<(usize, usize)>,
    /// The atoms that are sets of hole names which the rule binds.
    pub binds_names: NameClass,
    /// The atoms whose binders can add up with an outer binding of the same name, where most rules forbid it.
    pub may_share: NameClass,
    /// Whether `→⁻¹` stands in it.
    pub inverts: bool,
    /// Whether `→⁻¹` applies to names that the rule does not bind.
    pub inverts_outer: bool,
    /// Whether the names that it binds stay in scope after it, as those of an open ampar do.
    pub provides: bool,
    /// Whether sets of modes describe it exactly. If not, only a derivation shows that it applies.
    pub exact: bool,
    /// Whether some context has no tie to the names in scope, so that its types need not be theirs.
    pub leaks: bool,
}

pub struct Premise {
    /// Its index among the rule's premises.
    pub index: usize,
    pub judgement: Op,
    /// `None` for the frames that the conclusion leaves unmatched.
    pub subject: Option<Place>,
    /// The metavariable that is its subject.
    pub meta: usize,
    pub types: Vec<TypePattern>,
    /// The slots of the bindings that its context spells out.
    pub binds: Vec<usize>,
    /// Those of [`Plan::binds_names`] that are in its context.
    pub sees_names: NameClass,
    /// Whether `→⁻¹` stands in its context.
    pub inverts: bool,
}

/// A name, or a set of names, that a rule singles out.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Atom {
    Var(Place, usize),
    Name(Place),
    Names(Place),
    /// `hnames(E)`, for the unmatched frames.
    OfRest,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum TypePattern {
    Meta(usize),
    Node { con: Con, kids: Vec<TypePattern>, mode: Option<ModeTerm> },
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ModeTerm {
    Meta(usize),
    Constant(Mode),
    Times(Box<ModeTerm>, Box<ModeTerm>),
    Plus(Box<ModeTerm>, Box<ModeTerm>),
}

impl ModeTerm {
    /// What it can be, given what each metavariable can.
    pub(crate) fn values(&self, metas: &[Modes]) -> Modes {
        match self {
            ModeTerm::Meta(meta) => metas[*meta].clone(),
            ModeTerm::Constant(mode) => Modes::only(*mode),
            ModeTerm::Times(a, b) => a.values(metas).times(&b.values(metas)),
            ModeTerm::Plus(a, b) => a.values(metas).plus(&b.values(metas)),
        }
    }
}

/// The typing rules, indexed by judgement and by the constructor at the head of the subject.
pub(crate) struct Plans {
    pub all: Vec<Plan>,
    index: Vec<SmallVec<[u32; 2]>>,
}

/// No frame has this constructor, so it stands for the empty stack.
pub(crate) const NO_FRAME: Con = Con::Unit;

const JUDGEMENTS: usize = 5;

impl Default for Plans {
    fn default() -> Plans {
        Plans { all: Vec::new(), index: vec![SmallVec::new(); JUDGEMENTS * Con::ALL.len()] }
    }
}

impl Plans {
    pub fn add(&mut self, number: usize, rule: &Rule) -> Result<(), String> {
        let plan = super::compile::plan(number, rule)?;
        for &con in Con::ALL {
            let fits = match plan.judgement {
                Op::StackTyping if con == NO_FRAME => plan.shape.frames == 0,
                Op::StackTyping => {
                    let takes_frames = plan.shape.frames > 0 || plan.shape.rest.is_some();
                    takes_frames && con.class() == Class::Frame && plan.shape.allows(1, con)
                }
                _ => plan.shape.allows(0, con),
            };
            if fits {
                self.index[Plans::row(plan.judgement, con)].push(self.all.len() as u32);
            }
        }
        self.all.push(plan);
        Ok(())
    }

    #[inline]
    pub fn candidates(&self, judgement: Op, head: Con) -> &[u32] {
        &self.index[Plans::row(judgement, head)]
    }

    #[inline]
    fn row(judgement: Op, head: Con) -> usize {
        let row = match judgement {
            Op::ValueTyping => 0,
            Op::TermTyping => 1,
            Op::SugarTyping => 2,
            Op::StackTyping => 3,
            _ => 4,
        };
        row * Con::ALL.len() + head as usize
    }
}
