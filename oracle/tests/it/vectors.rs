use destcheck_oracle::{End, Examiner, Verdict};

use crate::CORE;

#[test]
fn the_solver_and_the_kernel_agree_with_every_verdict() {
    let (mut typer, mut count) = (CORE.typer(), 0);
    for case in destcheck_corpus::embedded().iter().filter(|case| case.typed.is_some()) {
        for ty in [None, case.ty.as_ref()] {
            let verdict = typer.decide(&case.command, ty);
            match &verdict {
                Verdict::Typed(typing) => {
                    assert_eq!(typer.accepts(&case.command, Some(&typing.ty)), Some(true), "{}", case.id)
                }
                Verdict::IllTyped(why) => assert!(case.typed == Some(false), "{}: {why}", case.id),
                Verdict::Undecided(why) => panic!("{}: {why}", case.id),
            }
            assert_eq!(
                (verdict.is_typed(), typer.accepts(&case.command, ty)),
                (case.typed, case.typed),
                "{}",
                case.id
            );
        }
        count += 1;
    }
    assert!(count > 746);
}

#[test]
fn every_property_holds_of_the_typed_vectors() {
    let mut examiner = Examiner::new(&CORE);
    for case in destcheck_corpus::embedded().iter().filter(|case| case.typed == Some(true)) {
        let found = examiner.examine(&case.command);
        assert!(
            found.violation.is_none() && !found.undecided && found.end == Some(End::Value),
            "{}: {found:?}",
            case.id
        );
        assert!(case.steps.is_none_or(|steps| steps == found.steps), "{}", case.id);
    }
}

#[test]
fn annotations_keep_the_verdict() {
    let mut typer = CORE.typer();
    for case in destcheck_corpus::embedded().iter().filter(|case| case.typed.is_some()) {
        let annotated = typer.annotate(&case.command);
        assert!(annotated.walk().all(|node| node.annotations().len() == node.con().annotation_count()));
        assert_eq!(annotated.expand(), case.command.expand());
        assert_eq!(typer.accepts(&annotated, None), case.typed, "{}", case.id);
    }
}
