use destcheck_spec::rules::{Change, Restatements, RuleSet};

use crate::{changed, edited, parse};

#[test]
fn an_edit_shows_in_its_rule_alone() {
    for (from, to, rule) in [
        ("Γ1 + 1↑·Γ2 ⊢ t ◁∘", "Γ1 + 1ν·Γ2 ⊢ t ◁∘", "Ty_term_FillComp"),
        ("Γ1 + 1↑·Γ2 ⊢ t ◁∘", "Γ2 + 1↑·Γ1 ⊢ t ◁∘", "Ty_term_FillComp"),
        ("Γ1 + 1↑·Γ2 ⊢ t ◁∘", "Γ1, 1↑·Γ2 ⊢ t ◁∘", "Ty_term_FillComp"),
        ("Γ ⊢ t ◁ E n' : ⌊T⌋n'·n", "Γ ⊢ t ◁ E n' : ⌊T⌋n·n", "Ty_term_FillE"),
        ("Γ ⊢ new : T ⋉ ⌊T⌋", "Γ ⊢ new : U ⋉ ⌊T⌋", "Ty_term_NewA"),
        ("Disposable Γ\n1ν ≤ m", "1ν ≤ m", "Ty_term_Var"),
        ("Disposable Γ\n1ν ≤ m", "1ν ≤ m\n1ν ≤ m", "Ty_term_Var"),
        ("E[to v2] ⟶ E[{}⟨v2", "E[to v2] ⟶ E[{1}⟨v2", "ToA_Red"),
        ("E[() ; u] ⟶ E[u]", "E[() ; v] ⟶ E[v]", "PatU_Red"),
    ] {
        assert_eq!(changed(&edited(from, to)), [rule], "{to}");
    }
}

#[test]
fn rules_are_added_removed_changed_or_renamed() {
    let set = |rules: [(&str, &str); 4]| {
        parse(&rules.map(|(name, term)| format!("---- :: {name}\nE[{term}] ⟶ E[()]\n\n")).concat()).unwrap()
    };
    let old = set([("Kept", "new"), ("Edited", "to t"), ("Old", "from t"), ("Gone", "x")]);
    let new = set([("Fresh", "()"), ("New", "from u"), ("Edited", "to v"), ("Kept", "(new)")]);
    let (before, after) = (&old.rules, &new.rules);
    let expected = [
        Change::Added(&after[0]),
        Change::Renamed { old: &before[2], new: &after[1] },
        Change::Changed { old: &before[1], new: &after[2] },
        Change::Removed(&before[3]),
    ];
    assert_eq!(RuleSet::changes(&old, &new), expected);
}

#[test]
fn premises_pair_up_under_one_renaming() {
    let rule = |premises: &str| parse(&format!("{premises}\n---- :: A\n∅ ⊢ t : T")).unwrap().rules.remove(0);
    let chain = rule("m1 ≤ m2\nm2 ≤ m3\nm3 ≤ m4");
    assert!(chain.says_the_same(&rule("n3 ≤ n4\nn1 ≤ n2\nn2 ≤ n3")));
    assert!(!chain.says_the_same(&rule("n3 ≤ n1\nn1 ≤ n2\nn2 ≤ n3")));
    let many = |last| rule(&((0..30).map(|i| format!("m{i} ≤ n{i}\n")).collect::<String>() + last));
    assert!(!many("m = n").says_the_same(&many("m = m")));
}

#[test]
fn a_rule_that_is_renamed_and_edited_is_one_change() {
    let old = RuleSet::core();
    let new = parse(&edited(":: FillComp\nΓ1 + 1↑·Γ2", ":: Compose\nΓ1 + Γ2")).unwrap();
    let (before, after) = (old.get("Ty_term_FillComp").unwrap(), new.get("Ty_term_Compose").unwrap());
    assert_eq!(RuleSet::changes(&old, &new), [Change::Changed { old: before, new: after }]);
}

/// Whether `rules`, layered on the core, only restate the first of them.
fn restates(rules: &str) -> bool {
    let (old, layer) = (RuleSet::core(), parse(rules).unwrap());
    let mut new = old.clone();
    new.layer(layer.clone());
    let (before, after) = (old.get(&layer.rules[0].name).unwrap(), &layer.rules[0]);
    assert!(!before.says_the_same(after));
    Restatements::between(&old, &new).are_equivalent(before, after)
}

#[test]
fn premises_restate_letters_and_commas_only_if_none_is_missing() {
    let needed = ["DestOnly Ω1\n", "DestOnly Ω2\n", "Ω2 # Ω1\n", "Ω1 # Ω3\n", "Ω2 # Ω3\n", "1↑·"];
    let ampar = "DestOnly Ω1\nDestOnly Ω2\nDestOnly Ω3\nValidOnly →⁻¹Ω3\nΩ2 # Ω1\nΩ1 # Ω3\nΩ2 # Ω3
        1↑·Ω1 + Ω3 ⊢v v1 : T\nΩ2 + →⁻¹Ω3 ⊢v v2 : U
        ---- :: Ty_val_Ampar\nΩ1 + Ω2 ⊢v hnames(Ω3)⟨v2 ❟ v1⟩ : U ⋉ T";
    assert!(restates(ampar));
    for part in needed {
        assert!(!restates(&ampar.replace(part, "")), "without {part}");
    }
    assert!(!restates(&ampar.replace("ValidOnly →⁻¹Ω3", "ValidOnly →⁻¹Ω1")));

    let function = "IsValid m\nΔ + x :m T ⊢ u : U\n---- :: Ty_val_Fun\nΔ ⊢v ᵛλx m ↦ u : T m⊸ U";
    assert!(restates(function), "a context of destinations cannot bind x");
    assert!(!restates("Γ + x :m T ⊢ u : U\n---- :: Ty_sterm_Fun\nΓ ⊢s λx m ↦ u : T m⊸ U"));
}

#[test]
fn a_letter_is_redundant_only_while_no_rule_lets_more_in() {
    let wide = "Ω ⊢ u : U\n---- :: Ty_term_ToA\nΩ ⊢ to u : U ⋉ 1\n\n";
    assert!(restates(wide));
    assert!(!restates(&format!("{wide}Θ ⊢v v : T\n---- :: Ty_term_Val\nΘ ⊢ v : T")));
}
