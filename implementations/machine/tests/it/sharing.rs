//! An ampar is copied when it is shared, and only then.

use crate::gives;

#[test]
fn the_shared_difference_list_of_the_paper() {
    let program = "
        let append ω∞ = λys ↦ λy ↦ upd ys with d ↦ case (d ◁ Inr ◁ (,)) of (dy, rest) ↦ dy ◀ y ; rest in
        case ᵛE ων {1}⟨Inr (Inl (), □1) ❟ →1⟩ of E ων x ↦
        let x1 = append x (Inr (Inl ())) in
        let x2 = append x (Inr (Inr (Inl ()))) in
        from' (upd (upd x1 with d ↦ d ◁∘ x2) with d ↦ d ◁ Inl ◁ ())";
    let list = "Inr (Inl (), Inr (Inr (Inl ()), Inr (Inl (), Inr (Inr (Inr (Inl ())), Inl ()))))";
    assert_eq!(gives(program, list).copies, 1);
}

#[test]
fn sharing_may_be_indirect() {
    let both = "({1}⟨Inl □1 ❟ →1⟩, {1}⟨Inr □1 ❟ →1⟩)";
    for (shared, get) in [
        ("(new, ())", "case ω∞ s of (a, u) ↦ a"),
        ("E 1ν new", "case s of E 1ν a ↦ a"),
        ("let a = new in λu ↦ u ; a", "s ()"),
        ("to new", "from' s"),
    ] {
        let program =
            format!("let s ω∞ = {shared} in (upd ({get}) with d ↦ d ◁ Inl, upd ({get}) with d ↦ d ◁ Inr)");
        assert_eq!(gives(&program, both).copies, 1, "{shared}");
    }
}

#[test]
fn an_ampar_grafts_into_its_own_copy() {
    let program = "let a ω∞ = {0}⟨Inl □0 ❟ →0⟩ in (upd a with d ↦ d ◁∘ a ◁∘ new ◁∘ a, a)";
    assert_eq!(gives(program, "({1}⟨Inl (Inl (Inl □1)) ❟ →1⟩, {1}⟨Inl □1 ❟ →1⟩)").copies, 3);
}

#[test]
fn a_copy_moves_the_destinations_in_closures_and_nested_ampars() {
    let ampar = "{1, 2, 3}⟨(□1, (□2, □3)) ❟ (ᵛλu 1ν ↦ u ; →1 ◁ Inl, {1}⟨(→2, □1) ❟ (→1, E 1↑ →3)⟩)⟩";
    let program = format!(
        "let a ω∞ = {ampar} in
         (upd a with r ↦ case r of (f, inner) ↦
            case (from (upd inner with p ↦ case p of (d, e) ↦ case e of E 1↑ d3 ↦ d ◀ d3 ; E 1∞ ())) of (ds, e) ↦
            case e of E 1∞ u ↦ case ds of (d2, d3) ↦ d2 ◁ () ; d3 ◁ Inr ◁ () ; f u, a)"
    );
    assert_eq!(gives(&program, &format!("({{1}}⟨(Inl □1, ((), Inr ())) ❟ →1⟩, {ampar})")).copies, 1);
}

#[test]
fn a_copy_keeps_a_hole_that_stands_twice() {
    let program = "let a ω∞ = {7}⟨(□7, E ων □7) ❟ →7⟩ in (upd a with d ↦ d ◁ Inl, upd a with d ↦ d ◁ ())";
    gives(program, "({1}⟨(Inl □1, E ων (Inl □1)) ❟ →1⟩, {}⟨((), E ων ()) ❟ ()⟩)");
}

#[test]
fn an_ampar_written_to_a_hole_that_stands_twice_is_shared() {
    let program =
        "case (from' (upd {1}⟨(□1, □1) ❟ →1⟩ with d ↦ d ◀ new)) of (a, b) ↦ (upd a with d ↦ d ◁ (), b)";
    assert_eq!(gives(program, "({}⟨() ❟ ()⟩, {1}⟨□1 ❟ →1⟩)").copies, 1);
}

#[test]
fn an_ampar_in_a_function_body_is_new_at_each_call() {
    let program = "let f ω∞ = ᵛλx 1∞ ↦ upd {1}⟨Inl □1 ❟ →1⟩ with d ↦ d ◀ x in (f (), f (Inr ()))";
    assert_eq!(gives(program, "({}⟨Inl () ❟ ()⟩, {}⟨Inl (Inr ()) ❟ ()⟩)").copies, 0);
}

#[test]
fn a_reference_that_will_not_be_used_causes_no_copy() {
    let program = "let a ω∞ = new in let b ω∞ = a in let c ω∞ = a in
        case (Inl ()) of { Inl u ↦ u ; upd a with d ↦ d ◁ (), Inr u ↦ u ; upd b with d ↦ d ◁ () }";
    assert_eq!(gives(program, "{}⟨() ❟ ()⟩").copies, 0);
}

#[test]
fn token_programs_make_no_copy() {
    let program = "withToken (λt 1∞ ↦ case 1∞ (dup t) of (t, rest) ↦ case 1∞ (dup rest) of (t', spare) ↦
        let a = upd (newIP t) with d ↦ d ◁ Inl in
        let later = λb ↦ upd a with d ↦ d ◁∘ b ◁ Inr ◁ () in
        drop spare ; from' (later (newIP t')))";
    assert_eq!(gives(program, "Inl (Inr ())").copies, 0);
}
