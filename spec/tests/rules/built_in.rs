use destcheck_spec::rules::{CORE, Expr, Letter, Op, Rule, RuleSet, Sort};
use destcheck_spec::{Con, Extension};

use crate::parse;

fn everything() -> RuleSet {
    let mut rules = RuleSet::core();
    Extension::ALL.iter().for_each(|&extension| rules.layer(RuleSet::extension(extension)));
    rules
}

/// An expression with its structure spelt out, by no use of the printer.
fn shape(rule: &Rule, expr: &Expr) -> String {
    let arguments = expr.args().iter().map(|argument| shape(rule, argument)).collect::<Vec<_>>().join(" ");
    match expr {
        Expr::Meta(index) => rule.metas[*index].name.clone(),
        Expr::Mode(mode) => mode.to_string(),
        Expr::Number(number) => number.to_string(),
        Expr::Node(con, _) => format!("{con:?}[{arguments}]"),
        Expr::Op(op, _) => format!("{op:?}({arguments})"),
    }
}

#[test]
fn the_core_has_the_114_rules_of_the_paper() {
    let core = RuleSet::core();
    let count = |op| core.rules.iter().filter(|rule| rule.conclusion.op() == Some(op)).count();
    let judgements =
        [Op::ValueTyping, Op::TermTyping, Op::SugarTyping, Op::StackTyping, Op::CommandTyping, Op::Step];
    assert_eq!(judgements.map(count), [9, 19, 7, 21, 1, 57]);
    assert_eq!(core.rules.len(), 114);
    for rule in &core.rules {
        let (bar, name) = CORE.lines().nth(rule.line - 1).unwrap().split_once(" :: ").unwrap();
        assert!(bar.starts_with("----") && rule.name.ends_with(name), "{}", rule.name);
    }
}

#[test]
fn conclusions_have_the_shapes_that_the_oracle_executes() {
    let rules = everything();
    for (name, expected) in [
        ("Ty_val_Hole", "ValueTyping(HoleBinding(h 1ν T) Hole[h] T)"),
        ("Ty_val_Dest", "ValueTyping(DestBinding(h m T n) Dest[h] DestType[T n])"),
        ("Ty_val_Ampar", "ValueTyping(DisjointSum(Δ1 Δ2) Ampar[ContextNames(Δ3) v2 v1] AmparType[U T])"),
        ("Ty_term_Var", "TermTyping(DisjointSum(Γ VarBinding(x m T)) Var[x] T)"),
        ("Ty_term_PatE", "TermTyping(Sum(Scale(m Γ1) Γ2) PatE[t m n x u] U)"),
        ("Ty_term_FillE", "TermTyping(Γ FillE[t n'] DestType[T ModeTimes(n' n)])"),
        ("Ty_term_FillLeaf", "TermTyping(Sum(Γ1 Scale(ModeTimes(1↑ n) Γ2)) FillLeaf[t t'] UnitType[])"),
        ("Ty_sterm_Exp", "SugarTyping(Scale(m Γ) SugarExp[m t] ExpType[m T])"),
        ("Ty_ectxs_App2", "StackTyping(Δ2 Push(E FrameApp2[v]) FunType[T m U] U0)"),
        ("Ty_cmd", "CommandTyping(E t U0)"),
        ("PatP_Red", "Step(E PatP[Prod[v1 v2] m x1 x2 u] E Substitute(Substitute(u x1 v1) x2 v2))"),
        ("NewA_Red", "Step(E NewA[] E Ampar[NameSet(1) Hole[1] Dest[1]])"),
        (
            "FillComp_Red",
            "Step(E FillComp[Dest[h] Ampar[H v2 v1]] Write(E h ShiftNames(H k) Shift(v2 H k)) Shift(v1 H k))",
        ),
        ("Ty_eq_Unfold", "TypeEqual(RecType[X T] Substitute(T X RecType[X T]))"),
        ("WithToken_Red", "Step(E WithToken[v] E App[v Token[]])"),
    ] {
        let rule = rules.get(name).unwrap();
        assert_eq!(shape(rule, &rule.conclusion), expected);
    }
}

#[test]
fn the_letter_of_a_context_is_its_sort() {
    let rules = parse("Γ, Δ1, Θ', Ω ⊢ t : T\n---- :: A\n∅ ⊢ t : T").unwrap();
    let sorts: Vec<Sort> = rules.rules[0].metas[..4].iter().map(|meta| meta.sort).collect();
    assert_eq!(sorts, [Letter::Gamma, Letter::Delta, Letter::Theta, Letter::Omega].map(Sort::Context));
}

#[test]
fn the_rules_use_every_constructor_of_the_calculus() {
    let rules = everything();
    let all = || rules.rules.iter().flat_map(Rule::formulas).flat_map(Expr::walk);
    let is_used = |con: Con| all().any(|expr| matches!(expr, Expr::Node(used, _) if *used == con));
    let unused: Vec<Con> = Con::ALL.iter().copied().filter(|&con| !is_used(con)).collect();
    assert_eq!(unused, [Con::Ascribe, Con::TypeVar, Con::UnknownType]);
}

#[test]
fn every_rule_prints_and_reads_back() {
    for rule in everything().rules {
        let read = parse(&rule.to_string()).unwrap().rules.remove(0);
        assert_eq!(Rule { file: rule.file.clone(), line: rule.line, ..read }, rule);
    }
}

#[test]
fn a_layer_replaces_in_place_and_adds_at_the_end() {
    let mut rules = RuleSet::core();
    rules.layer(parse("---- :: Extra\nE[new] ⟶ E[new]\n\n---- :: Ty_val_Hole\n∅ ⊢v □h : T").unwrap());
    assert_eq!(rules.rules[0].show(&rules.rules[0].conclusion), "∅ ⊢v □h : T");
    assert_eq!((rules.rules.len(), &*rules.rules[114].name), (115, "Extra"));
    assert_eq!(everything().rules.len(), 114 + 3 + 21);
}
