//! What each way of writing means, and how it prints.

use destcheck_spec::text::{parse_type, parse_value};
use destcheck_spec::{Con, Node, Source};

use crate::{printed, program};

fn ty(text: &str) -> String {
    parse_type(&Source::new("f", text)).unwrap().to_string()
}

#[test]
fn a_value_is_not_the_sugar_that_builds_it() {
    let cons = |text| Vec::from_iter(program(text).command.walk().map(Node::con));
    assert_eq!(
        cons("(Inl (), λx ↦ x)"),
        [Con::SugarProd, Con::SugarLeft, Con::SugarUnit, Con::SugarFun, Con::Var]
    );
    assert_eq!(cons("ᵛ(Inl (), λx ↦ ())"), [Con::Prod, Con::Left, Con::Unit, Con::Fun, Con::SugarUnit]);
    assert_eq!(cons("Inl ᵛ()"), [Con::SugarLeft, Con::Unit]);
    assert_eq!(parse_value(&Source::new("f", "Inl ()")).unwrap().to_string(), "ᵛInl ()");
}

#[test]
fn fills_group_to_the_left_and_binders_reach_to_the_right() {
    let command = program("upd new with d ↦ d ◁ E ω∞ ◁∘ new ◀ f x y ; u").command;
    let cons = Vec::from_iter(command.walk().map(Node::con).filter(|&con| con != Con::Var));
    use Con::*;
    assert_eq!(cons, [UpdA, NewA, PatU, FillLeaf, FillComp, FillE, NewA, App, App]);
}

#[test]
fn types_group_as_in_the_paper() {
    assert_eq!(ty("S ⋉ ⌊T⌋ ⊗ U ⊕ 1 ⊸ !1∞ T ⊗ U ων⊸ ?X"), "S ⋉ ((⌊T⌋1ν ⊗ U) ⊕ 1) 1ν⊸ !1∞ T ⊗ U ων⊸ ?X");
    assert_eq!(ty("⌊T⌋ 1↑⊸ U"), "⌊T⌋1ν 1↑⊸ U");
    assert_eq!(ty("⌊T⌋1↑ ⊸ U"), "⌊T⌋1↑ 1ν⊸ U");
    assert_eq!(ty("(1 ⨁ ¹) ⨂ 𝑇 ⧔ µX. X"), ty("(1 + 1) * T |>< mu X. X"));
}

#[test]
fn every_way_to_type_or_paste_a_program_means_the_same() {
    let clean = "from' (upd new with d1 ↦ d1 ◁ E 1↑^2 ◁∘ {1}⟨□1 ❟ →1⟩ ◀ (λx ω∞ ↦ x ; ᵛ()))";
    for text in [
        "from' (upd new with d1 => d1 <| E 1^2 <|. {1}<?1 | @1> <- \\x winf => x ; '())".to_owned(),
        "from⧔′ (upd⧔ new⋉ with 𝑑₁ ⟼ d₁ ⨞ E ¹↑² ⨞ ◦ {1}⟨◻1, →¹⟩ ◀\u{fe0e} 𝜆𝑥 𝜔 ∞ ⟼ x ⨟ ᵛ())".to_owned(),
        format!("\u{feff}-- a comment\r\n{}-- and another", clean.replace(' ', "\r\n")),
        clean.replace(' ', "\t"),
        clean.replace(' ', "\u{a0}"),
        clean.replace(' ', "\u{200b} \u{2060}").replace("with", "wi\u{200b}th"),
    ] {
        assert_eq!(printed(&text), clean, "{text}");
    }
}

#[test]
fn a_command_reads_with_or_without_its_outer_parentheses() {
    let clean = "[] ∘ (f []) ∘ op {1}⟨□1 ❟ []⟩ ∘ (→1 ◀ []) [ᵛ()]";
    assert_eq!(printed("([] ∘ (f []) ∘ op {1}⟨□1 ❟ []⟩ ∘ (→1 ◀ []))[ᵛ()]"), clean);
    assert_eq!(printed(clean), clean);
    assert_eq!(printed("[][new]"), "new");
}

#[test]
fn a_long_program_breaks_into_indented_lines() {
    let long = "a_rather_long_name_for_a_variable";
    let text = format!("let x = new in\nupd x with d ↦\n  d ◀ {long} ;\n  {long} {long} {long}'");
    let expected = text.replace(&format!(" {long}'"), &format!("\n    {long}'"));
    assert_eq!(program(&text).command.text().pretty().to_string(), expected);
}

#[test]
fn a_type_too_large_to_print_is_elided() {
    let huge =
        (0..500).fold(Node::new(Con::UnitType, []), |ty, _| Node::new(Con::ProdType, [ty.clone(), ty]));
    assert_eq!(huge.text().elided(20).to_string(), "(… ⊗ …) ⊗ (… ⊗ …)");
    assert_eq!(huge.text().ascii().elided(10).to_string(), "... * ...");
    assert_eq!(huge.text().elided(2).to_string(), "…");
    assert_eq!(program("f (g x)").command.text().elided(7).to_string(), "f (g x)");
}
