use destcheck_spec::rules::{CORE, Letter, Sort};

use crate::{changed, edited, parse};

#[test]
fn other_spellings_of_the_core_change_nothing() {
    let edits = [
        ("⊕", "⨁"),
        ("⊗", "⨂"),
        ("⋉", "⧔"),
        ("↦", "⟼"),
        ("↦", "|->"),
        ("◁", "⨞"),
        ("◁∘", "◁·"),
        ("[]", "⬜"),
        ("1ν", "¹ν"),
        ("1↑", "1↑^1"),
        ("1ν", "1 ↑^{0}"),
        ("⊢ᵥ", "⊢v"),
        ("⊢ᵥ", "⫦"),
        ("⊢ₛ", "⊢s"),
        ("≤", "<:"),
        ("E n", "ᴇ n"),
        ("] ]", "]]"),
        ("·", " ⋅ "),
        ("Δ", "\u{2206}"),
        ("Γ1", "Γ₁"),
        ("t'", "t′"),
        ("≔", ":="),
        (" ", "\t"),
        (" ", "\u{a0}"),
        (" ", "  "),
        ("\n", "\r\n"),
        ("\n", " \n  "),
        ("\n\n", "\n\n% remark\n\n"),
        ("{Inl x1 ↦ u1, Inr x2 ↦ u2}", "Inl x1 ↦ u1, Inr x2 ↦ u2"),
        ("of (x1, x2) ↦ u", "of {(x1, x2) ↦ u}"),
        ("m·Γ1 + Γ2", "((m·Γ1) + (Γ2))"),
        ("(1↑·n)·", "1↑·n·"),
        ("x :m T", "{x : m T}"),
        ("T m⊸ U", "(T m ⊸ U)"),
        (" ↣ U0\n", "\n"),
        ("NotVal t\n", "t is not a value\n"),
        ("hnames(E) ## hnames(Δ3)", "hnames(E) and hnames(Δ3) are disjoint"),
        ("H ∪ hnames(E) ∪ {h}", "H ∪ (hnames(E) ∪ {h})"),
        ("Disposable Γ\n1ν ≤ m", "1ν ≤ m    Disposable Γ"),
        ("Γ2 ⊢ t' : T m⊸ U\n", "Γ2 ⊢\n  t' :\n  T m⊸ U % wrapped\n"),
        ("] ⟶ (E", "]\n  ⟶ (E"),
        ("\n\nNotVal", "\nNotVal"),
        (":: App\n", ":: App {{ com Application, 100% }}\n"),
        ("Γ1", "Γleft"),
        ("Γ", "Ξ"),
        ("Γ", "G"),
        ("u1", "s_left"),
        ("U0", "S"),
        ("x1", "y"),
    ];
    for (from, to) in edits {
        assert_eq!(changed(&edited(from, to)), [""; 0], "{from:?} as {to:?}");
    }
    assert_eq!(changed(CORE.trim_end()), [""; 0]);
}

#[test]
fn modes_read_as_the_paper_writes_them() {
    for (written, meant) in [("ω∞", "ω∞"), ("¹↑^12", "1↑^12"), ("1↑²", "1↑^2"), ("ω↑·↑", "ω↑^2"), ("ɷ", "ων")]
    {
        let rule = &parse(&format!("---- :: A\n{written}·Γ ⊢ t : T")).unwrap().rules[0];
        assert_eq!(rule.show(&rule.conclusion), format!("{meant}·Γ ⊢ t : T"));
    }
}

#[test]
fn a_grammar_declares_new_roots() {
    let text = edited("type, T, U, S ::", "type, T, U, S, A {{ tex \\alpha }}, τ ::")
        .replace("U0", "A'")
        .replace("T2", "τ");
    assert_eq!(changed(&text), [""; 0]);
    let rules =
        parse("grammar\nctx, K :: '' ::=\ndefn K ⊢ t : T :: :: J :: J_ by\n---- :: A\nK2 ⊢ t : T").unwrap();
    assert_eq!(rules.get("J_A").unwrap().metas[0].sort, Sort::Context(Letter::Omega));
    // Printed alone, the rule has no grammar to declare K.
    assert!(parse(&rules.to_string()).unwrap().rules[0].says_the_same(&rules.rules[0]));
}

#[test]
fn a_block_comment_hides_its_rules() {
    let rules = parse(">>\n---- :: A\n∅ ⊢ t : T\n<<\n\n---- :: B\n∅ ⊢ t : T").unwrap();
    assert_eq!(rules.rules.iter().map(|rule| (&*rule.name, rule.line)).collect::<Vec<_>>(), [("B", 6)]);
}
