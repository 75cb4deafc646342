use destcheck_spec::rules::{Change, RuleSet};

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
