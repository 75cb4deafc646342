//! What definitions, patterns and literals expand to, and how results show.

use destcheck_spec::text::{Encoding, parse_type, parse_value};
use destcheck_spec::{Con, Extension, Node, Source};

use crate::{printed, program};

#[test]
fn each_use_of_a_definition_has_its_own_type_parameters() {
    let file = program("id : T ⊸ T\nid x ≜ x\n\nid id");
    let instance = |ty| format!("(ᵛλ(x : {ty}) 1ν ↦ (x : {ty}) : {ty} 1ν⊸ {ty})");
    assert_eq!(file.command.to_string(), format!("{} {}", instance("?T_1"), instance("?T_2")));
    let listed = Vec::from_iter(file.definitions().map(|(name, own)| (name, own.command.to_string())));
    assert_eq!(listed, [("id", instance("T"))]);
    assert!(file.definition("x").is_none());
}

#[test]
fn parameters_take_the_modes_of_the_signature() {
    let file = "f : 1 ω∞⊸ (1 ⊗ 1) 1↑⊸ 1\nf x (y, z) ≜ f x\n  (y, z)\nf";
    let term = "fix f ↦ λx ω∞ ↦ λx_1 1↑ ↦ case 1↑ x_1 of (y, z) ↦ f x (y, z)";
    assert_eq!(program(file).command.text().untyped().to_string(), term);
}

#[test]
fn infix_definitions_bind_between_application_and_cons() {
    let file = program("plus : 1 ⊸ 1 ⊸ 1\nx plus y ≜ x ; y\nd ◀ f a plus b plus c :: l");
    let shown = file.command.walk().filter(|node| node.con() == Con::Var).map(Node::to_string);
    assert_eq!(String::from_iter(shown), "dxyxyfabcl");
}

#[test]
fn expansion_captures_nothing() {
    assert_eq!(printed("f : 1\nf ≜ ()\nλf ↦ f"), "λf 1ν ↦ f");
    assert_eq!(
        printed("case p of {(x, Inl a) ↦ x, (y, Inr x_1) ↦ x}"),
        "case 1ν p of (x_2, x_3) ↦ case 1ν x_3 of {Inl a ↦ x_2, Inr x_1 ↦ x}"
    );
    let ty = program("type S T ≜ μX. T ⊗ X\n(x : S X)").declared_type().unwrap().clone();
    assert_eq!(ty.to_string(), format!("μ{0}. X ⊗ {0}", ty.vars()[0]));
    assert_ne!(ty.vars()[0].as_str(), "X");
}

#[test]
fn patterns_nest_and_the_first_match_wins() {
    for (nested, flat) in [
        ("case x of {Inr b ↦ b, Inl a ↦ a}", "case 1ν x of {Inl a ↦ a, Inr b ↦ b}"),
        ("case x of {0 ↦ a, n ↦ n}", "case 1ν x of {Inl x_1 ↦ x_1 ; a, Inr x_2 ↦ Inr x_2}"),
        ("case ων x of E 1↑ (a, b) ↦ a", "case ων x of E 1↑ x_1 ↦ case ω↑ x_1 of (a, b) ↦ a"),
        ("let (a, b) 1∞ = x in a", "case 1∞ x of (a, b) ↦ a"),
        ("case ω∞ x of y ↦ y", "let y ω∞ = x in y"),
        ("case x of ((a : 1), ()) ↦ a", "case 1ν x of ((a : 1), (x_1 : ?T_2)) ↦ x_1 ; a"),
    ] {
        assert_eq!(printed(nested), flat);
    }
}

#[test]
fn spans_point_at_what_was_written() {
    let text = "f : T ⊸ List T\nf x ≜ x :: []\n\nf new";
    let file = program(text);
    let written =
        |con| &text[file.span(file.command.walk().find(|node| node.con() == con).unwrap()).unwrap()];
    assert_eq!(
        [Con::Ascribe, Con::Fun, Con::SugarProd, Con::Var].map(written),
        ["f", "f x ≜ x :: []", "x :: []", "x"]
    );
}

#[test]
fn the_root_token_and_the_extensions_come_only_when_needed() {
    assert_eq!(printed("drop tok0"), "(ᵛλ\"tok0\" 1∞ ↦ drop \"tok0\") •");
    assert_eq!(printed("λtok0 ↦ tok0"), "λ\"tok0\" 1ν ↦ \"tok0\"");
    assert_eq!(program("true").extensions(), []);
    assert_eq!(program("unused : Nat\nunused ≜ 1\ntok0").extensions(), Extension::ALL);
}

#[test]
fn results_show_by_their_type() {
    for (value, ty) in [
        ("[0, 12]", "List Nat"),
        ("[[], [true, false]]", "List (List Bool)"),
        ("Node (1, [2]) Nil (Node (0, []) Nil Nil)", "Tree (Nat ⊗ List Nat)"),
        ("Inr (E ω∞ 3)", "1 ⊕ !ω∞ Nat"),
        ("{1}⟨0 :: 5 :: □1 ❟ →1⟩", "List Nat ⋉ ⌊List Nat⌋"),
        ("[1, 2]", "1 ⊕ (Nat ⊗ μL. 1 ⊕ (Nat ⊗ L))"),
        ("Inl ()", "1 ⊕ 1"),
        ("Inl ()", "μX. X"),
        ("(Inr (), ())", "List Nat"),
    ] {
        let (file, parsed) =
            (program(&format!("(x : {ty})")), parse_value(&Source::new("f", value)).unwrap());
        assert_eq!(file.show(&parsed, None).to_string(), value);
    }
}

#[test]
fn a_million_items_show_without_recursion() {
    let (mut number, mut list) = (Encoding::first(), Encoding::first());
    for _ in 0..1_000_000 {
        number = Encoding::second([number]);
        list = Encoding::second([number.clone(), list]);
    }
    let ty = parse_type(&Source::new("f", "List Nat")).unwrap();
    let shown = program("()").show(&list, Some(&ty)).to_string();
    assert!(shown.starts_with("[1000000, 999999, ") && shown.ends_with(", 2, 1]"));
}

#[test]
fn types_show_by_their_names_and_may_use_the_definitions_of_the_file() {
    let file = program("type Two T ≜ T ⊗ T\ntrue");
    for (written, shown) in [
        ("Two (List (Tree Bool))", "List (Tree Bool) ⊗ List (Tree Bool)"),
        ("1 ⊕ Nat ⊗ List Nat", "List Nat"),
        ("1 ⊕ Nat", "Nat"),
        ("1 ⊕ 1 ⊗ List Nat", "1 ⊕ (1 ⊗ List Nat)"),
        ("Token ⊕ Nat", "Token ⊕ Nat"),
        ("μX. 1 ⊕ X ⊗ X", "μX. 1 ⊕ (X ⊗ X)"),
        ("μX. List X", "μX. List X"),
        ("μX. 1 ⊕ Y", "μX. 1 ⊕ Y"),
    ] {
        let ty = file.parse_type(&Source::new("f", written)).unwrap();
        assert_eq!(file.show_type(&ty).to_string(), shown);
    }
}

#[test]
fn an_expansion_can_keep_what_was_said_of_types() {
    let command = program("(λ(x : A) ↦ (x : B) : C)").command;
    let kept = command.expand_keeping_types();
    assert!(["(x : A)", "(x : B)", " : C)", "◁ (λ"].iter().all(|part| kept.to_string().contains(part)));
    assert_eq!(kept.expand(), command.expand());
}

#[test]
fn a_constant_takes_the_type_of_its_first_item() {
    let file = program("[(1, Node [true] Nil Nil), (0, Nil)]");
    assert_eq!(file.show_type(file.declared_type().unwrap()).to_string(), "List (Nat ⊗ Tree (List Bool))");
}
