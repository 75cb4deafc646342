//! Input that is wrong, or very large.

use destcheck_spec::limits::{MAX_AGE, MAX_DEPTH, MAX_NAME_DIGITS};

use crate::{error, program};

#[test]
fn each_fault_has_its_place_and_cause() {
    for (text, expected) in [
        ("", "f:1:1: the input is empty"),
        (" -- only this\n", "f:1:1: the input is empty"),
        ("upd new with d ↦\n\n", "f:1:17: the input ends too early: expected a term"),
        ("(new", "f:1:5: the input ends too early: expected `)`"),
        ("new)", "f:1:4: expected the end of the input, found `)`"),
        ("λx 1ν x", "f:1:7: expected `↦` (or `=>`), found `x`"),
        ("E x", "f:1:3: expected a mode"),
        ("E 2ν x", "f:1:3: this is neither a number nor a mode"),
        ("d ◁ x", "f:1:5: expected a hollow constructor"),
        ("new # why", "f:1:5: unexpected character `#` (U+0023): a comment starts with --"),
        ("x \u{202e}y", "f:1:3: unexpected character `\\u{202e}`"),
        ("\"open", "f:1:1: a name in quotes"),
        ("ᵛInl x", "f:1:6: expected a value"),
        ("{1, 1}⟨() ❟ ()⟩", "f:1:1: a set of hole names has no repeats"),
        ("[] ∘ (to x) [y]", "f:1:7: expected a frame"),
        ("[] ∘ ([] x) [y]", "f:1:10: expected a value"),
        ("f x ≜ x\nf", "f:1:1: a definition is a signature"),
        ("f : 1\ng ≜ ()\nf", "f:2:3: expected the equation of `f`"),
        ("f : 1\nf x ≜ x\nf", "f:2:3: the signature shows no ⊸"),
        ("f : 1\nf ≜ ()\n", "f:2:7: the input ends too early: expected the term to run"),
        ("f : 1\nf ≜ ()\nf : 1\nf ≜ ()\nf", "f:3:1: `f` is defined twice"),
        ("f : 1\nf ≜ y\nλy ↦ f", "f:2:5: `y` is neither bound nor defined"),
        ("f : 1\nf ≜ g\ng : 1\ng ≜ f\n()", "f:2:5: `g` is defined further down"),
        ("f : 1\nf ≜ drop tok0\nf", "f:2:10: only the term to run has the root token"),
        ("(x : List)", "f:1:6: the type `List` takes 1 argument(s), and has 0"),
        ("(x : Lsit 1)", "f:1:6: `Lsit` has arguments"),
        ("type A ≜ T\n()", "f:1:10: `T` is neither a parameter nor a defined type"),
        ("type I T ≜ T\ntype A ≜ I A\n()", "f:2:10: a type cannot be just itself"),
        ("type A T ≜ 1 ⊕ A (T ⊗ T)\n()", "f:1:16: a type that mentions itself"),
        ("type A ≜ 1 ⊕ B\ntype B ≜ 1 ⊕ A\n()", "f:2:14: types cannot mention each other"),
        ("case x of {[] ↦ a, [y] ↦ b}", "f:1:1: no arm matches `Inr (_, Inr _)`"),
        ("case x of {y ↦ a, [] ↦ b}", "f:1:19: the arms above leave this one nothing"),
        ("case x of {[] ↦ a, (y, z) ↦ b}", "f:1:20: this pattern and the one of an earlier arm"),
        ("case x of (y, (y, z)) ↦ a", "f:1:11: this pattern binds `y` twice"),
        ("case x of f y ↦ a", "f:1:11: expected a pattern"),
        ("λ_ ↦ _", "f:1:6: `_` stands only in a pattern"),
    ] {
        assert!(error(text).starts_with(expected), "{text}: {}", error(text));
    }
}

#[test]
fn ten_thousand_nested_lets_parse_and_print_in_linear_space() {
    let lets: String = (0..10_000).map(|index| format!("let x{} = x{index} in\n", index + 1)).collect();
    let text = format!("{lets}x10000");
    let printed = program(&text).command.text().pretty().to_string();
    assert_eq!(printed.replace('\n', " "), text.replace('\n', " "));
    assert!(printed.lines().all(|line| line.starts_with("let") && line.len() <= 100));
    let nested = program(&format!("{}x{}", "to (".repeat(20_000), " ; y)".repeat(20_000))).command;
    let pretty = nested.text().pretty().to_string();
    assert!(pretty.len() < 60 * 20_000 && program(&pretty).command == nested);
}

#[test]
fn a_tree_at_the_nesting_limit_comes_back() {
    let command = program(&format!("{}ᵛ()", "to ".repeat(MAX_DEPTH))).command;
    assert!(program(&command.to_string()).command == command);
}

#[test]
fn each_limit_is_named() {
    let past = |unit: &str| unit.repeat(MAX_DEPTH + 2);
    let doubling = |first: &str, next: &dyn Fn(usize) -> String| {
        first.to_owned() + &String::from_iter((1..80).map(next))
    };
    for text in [
        past("("),
        past("x ; ") + "x",
        past("x "),
        past("ᵛ") + "()",
        past("x :: ") + "[]",
        format!("[{}()]", past("(), ")),
        format!("(x : {}1)", past("1 ⊕ ")),
        format!("case x of {} ↦ x", MAX_DEPTH),
        format!("E 1↑^{} x", MAX_AGE + 1),
        format!("□{}", "9".repeat(MAX_NAME_DIGITS + 1)),
        format!("f {}", "199999 ".repeat(100)),
        doubling("f0 : T ⊸ T\nf0 x ≜ x\n", &|n| format!("f{n} : T ⊸ T\nf{n} x ≜ f{0} (f{0} x)\n", n - 1))
            + "()",
        doubling("type A0 T ≜ T ⊗ T\n", &|n| format!("type A{n} T ≜ A{0} (A{0} T)\n", n - 1)) + "()",
        format!("type P T ≜ T ⊗ T\n(x : {}1{})", "P (".repeat(80), ")".repeat(80)),
    ] {
        assert!(error(&text).contains("limit of"), "{}", error(&text));
    }
}
