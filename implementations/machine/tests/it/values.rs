//! Scopes, stacks, and what is read back.

use crate::gives;

#[test]
fn a_closure_reads_back_with_its_environment() {
    gives(
        "let a = Inl () in let b = Inr () in let c = new in let x ω∞ = () in λx ↦ a (b (c (upd x with a ↦ a)))",
        "ᵛλx 1ν ↦ (ᵛInl ()) ((ᵛInr ()) ({1}⟨□1 ❟ →1⟩ (upd x with a ↦ a)))",
    );
}

#[test]
fn an_ampar_in_a_closure_captures_no_renamed_destination() {
    gives(
        "upd {5}⟨□5 ❟ ᵛλu 1ν ↦ u ; {1}⟨(→5, □1) ❟ →1⟩⟩ with f ↦ f",
        "{1}⟨□1 ❟ ᵛλu 1ν ↦ u ; {2}⟨(→1, □2) ❟ →2⟩⟩",
    );
}

#[test]
fn a_fixed_point_reads_back_as_its_term() {
    gives("let y ω∞ = Inl () in fix f ↦ λx ↦ f y", "ᵛλx 1ν ↦ (fix f ↦ λx ↦ f (ᵛInl ())) (ᵛInl ())");
}

#[test]
fn of_two_equal_pattern_variables_the_first_wins() {
    gives("case ω∞ (Inl (), Inr ()) of (x, x) ↦ x", "Inl ()");
}

#[test]
fn a_stack_has_open_ampars_that_hold_outer_destinations() {
    gives(
        "[] ∘ op {0, 1}⟨(□0, □1) ❟ []⟩ ∘ (upd [] with x ↦ x) ∘ op {2, 3}⟨(→0, (□2, □3)) ❟ []⟩ ∘ ([] ; →3) [→2 ◀ →1]",
        "{0, 1}⟨(□0, □1) ❟ {3}⟨(→0, (→1, □3)) ❟ →3⟩⟩",
    );
}

#[test]
fn a_closed_ampar_may_reuse_the_name_of_an_open_one() {
    gives("[] ∘ op {1}⟨(□1, {1}⟨□1 ❟ →1⟩) ❟ []⟩ [→1 ◁ ()]", "{}⟨((), {1}⟨□1 ❟ →1⟩) ❟ ()⟩");
}

#[test]
fn near_misses_of_sugar_keep_their_own_meaning() {
    let from = "case (from (upd (to (Inl ())) with u ↦ u ; ᵛE 1∞ ())) of (s, e) ↦ case e of E 1∞";
    gives(&format!("{from} w ↦ w ; s"), "Inl ()");
    gives(&format!("{from} s ↦ s ; s"), "()");
    gives(&format!("{from} w ↦ w ; e"), "E 1∞ ()");
}
