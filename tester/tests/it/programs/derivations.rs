//! `check --derivation`.

use super::on;

const FILL: &str = "upd new with d ↦ d ◁ Inl ◀ ᵛ()";

/// A variable whose name is markup in HTML and in LaTeX.
const MARKUP: &str = r#"λ"<i>&\\input{x}%é" ↦ "<i>&\\input{x}%é""#;

#[test]
fn the_text_tree_has_every_inference() {
    let tree = on(FILL, "check --type '(1 + 1) |>< 1' --derivation text").exits(0).stdout;
    let expected = "\
Ty_cmd  ⊢ upd new with d ↦ d ◁ Inl ◀ ᵛ() : (1 ⊕ 1) ⋉ 1
├ Ty_ectxs_Id  ∅ ⊣ [] : (1 ⊕ 1) ⋉ 1 ↣ (1 ⊕ 1) ⋉ 1
└ Ty_term_UpdA  ∅ ⊢ upd new with d ↦ d ◁ Inl ◀ ᵛ() : (1 ⊕ 1) ⋉ 1
  ├ Ty_term_NewA  ∅ ⊢ new : (1 ⊕ 1) ⋉ ⌊1 ⊕ 1⌋1ν
  └ Ty_term_FillLeaf  d :1ν ⌊1 ⊕ 1⌋1ν ⊢ d ◁ Inl ◀ ᵛ() : 1
    ├ Ty_term_FillL  d :1ν ⌊1 ⊕ 1⌋1ν ⊢ d ◁ Inl : ⌊1⌋1ν
    │ └ Ty_term_Var  d :1ν ⌊1 ⊕ 1⌋1ν ⊢ d : ⌊1 ⊕ 1⌋1ν
    └ Ty_term_Val  ∅ ⊢ ᵛ() : 1
      └ Ty_val_Unit  ∅ ⊢ᵥ () : 1
";
    assert_eq!(tree, expected);
    let annotated = "upd (new : Bool ⋉ ⌊Bool⌋) with (d : ?D) ↦ d ◁ Inl ◀ ᵛ()";
    assert_eq!(on(annotated, "check --derivation text").exits(0).stdout, expected);
}

#[test]
fn html_nests_as_the_tree_does_and_keeps_text_as_text() {
    let page = on(FILL, "check --derivation html").exits(0).stdout;
    assert_eq!(page.matches("<b>").count(), 9);
    assert_eq!(page.matches("<details").count(), page.matches("</details>").count());
    let page = on(MARKUP, "check --derivation html").exits(0).stdout;
    assert!(page.contains("&lt;i&gt;&amp;") && !page.contains("<i>"));
}

#[test]
fn latex_has_only_ascii_and_keeps_text_as_text() {
    let every_symbol =
        "[] ∘ op {1}⟨□1 ❟ []⟩ [→1 ◁ E 1↑^2 ◁ Inl ◀ ᵛ(•, λx ω∞ ↦ upd new with d ↦ d ◁∘ new ◀ [0])]";
    for program in [FILL, every_symbol] {
        let document = on(program, "check --derivation latex").exits(0).stdout;
        assert!(document.is_ascii() && !document.contains("U+"), "{document}");
    }
    let document = on(MARKUP, "check --derivation latex").exits(0).stdout;
    assert!(document.is_ascii() && !document.contains(r"\input") && document.contains("U+00E9"));
}

#[test]
fn a_deep_derivation_is_cut_into_parts_or_left_out() {
    let deep = format!("{}new", "to ".repeat(300));
    let document = on(&deep, "check --derivation latex").exits(0).stdout;
    assert_eq!(document.matches(r"\infer{Ty\_term\_ToA}").count(), 300);
    // Each part but the first is referred to once.
    assert_eq!(document.matches("\n\\piece{").count(), document.matches(r"$\mathcal{D}_").count());
    assert!(on(&deep, "check --derivation text").exits(0).stdout.len() < 300 * 1000);
    let short = on(&deep, "check --derivation text --max-inferences 4").exits(0).says("leaves out").stdout;
    assert!(short.ends_with("└ …\n") && short.lines().count() == 5, "{short}");
}
