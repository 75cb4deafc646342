use std::collections::HashSet;

use arbitrary::Unstructured;
use destcheck_generators::{CaseKind, Generator, NearMiss, TypedCommand, TypedProgram};
use destcheck_oracle::Oracle;
use destcheck_spec::rules::RuleSet;
use destcheck_spec::{Command, Con};
use quickcheck::{Arbitrary, Gen};
use rand_core::{RngCore, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

fn inputs() -> impl Iterator<Item = Vec<u8>> {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    (0..40).map(move |length| (0..length * 8).map(|_| random.next_u32() as u8).collect())
}

fn from_inputs<T: for<'a> arbitrary::Arbitrary<'a>>() -> Vec<T> {
    let made: Vec<T> =
        inputs().filter_map(|bytes| T::arbitrary_take_rest(Unstructured::new(&bytes)).ok()).collect();
    assert!(made.len() >= 35);
    made
}

/// Shrinks as `quickcheck` does.
fn least<T: Arbitrary>(mut case: T, mut fails: impl FnMut(&T) -> bool) -> T {
    while let Some(smaller) = case.shrink().find(&mut fails) {
        case = smaller;
    }
    case
}

fn has(command: &Command, con: Con) -> bool {
    command.walk().any(|node| node.con() == con)
}

#[test]
fn typed_programs_are_typed_source_and_shrink_to_such() {
    let oracle = Oracle::new(RuleSet::core()).unwrap();
    let mut typer = oracle.typer();
    let mut fails = |TypedProgram(program): &TypedProgram| {
        assert!(
            program.is_source() && program.is_core() && typer.accepts(program, None) == Some(true),
            "{program}"
        );
        has(program, Con::FillL)
    };
    let failing: Vec<_> = from_inputs().into_iter().filter(&mut fails).take(5).collect();
    let mut sizes: Vec<u32> = failing.into_iter().map(|case| least(case, &mut fails).0.size()).collect();
    sizes.sort_unstable();
    assert!(sizes[2] <= 6, "{sizes:?}");

    let mut random = Gen::from_size_and_seed(100, 1);
    let drawn: HashSet<_> =
        (0..20).map(|_| TypedProgram::arbitrary(&mut random)).inspect(|case| _ = fails(case)).collect();
    assert!(drawn.len() > 10);
}

#[test]
fn typed_commands_have_open_ampars_and_shrink_to_typed_ones() {
    let oracle = Oracle::new(RuleSet::core()).unwrap();
    let mut typer = oracle.typer();
    let mut fails = |TypedCommand(command): &TypedCommand| {
        assert_eq!(typer.accepts(command, None), Some(true), "{command}");
        has(command, Con::OpenAmpar)
    };
    let first = from_inputs().into_iter().find(&mut fails).unwrap();
    assert!(least(first, fails).0.size() <= 3);
}

#[test]
fn near_misses_are_mostly_ill_typed_and_shrink_to_ill_typed_ones() {
    let oracle = Oracle::new(RuleSet::core()).unwrap();
    let mut typer = oracle.typer();
    let mut is_ill_typed = |NearMiss(command): &NearMiss| typer.accepts(command, None) == Some(false);
    let ill_typed: Vec<_> = from_inputs().into_iter().filter(&mut is_ill_typed).collect();
    assert!(ill_typed.len() >= 15);
    for case in ill_typed.into_iter().take(5) {
        let small = least(case, |_| true);
        assert!(is_ill_typed(&small) && small.0.size() <= 4, "{small:?}");
    }
}

#[test]
fn the_first_byte_of_a_fuzz_input_picks_the_kind() {
    let oracle = Oracle::new(RuleSet::core()).unwrap();
    let mut generator = Generator::new(&oracle);
    for &kind in CaseKind::ALL {
        let first = (0..=255).find(|&byte| CaseKind::mixed(u64::from(byte)) == kind).unwrap();
        assert_eq!(generator.from_fuzz_input(&[first, 7, 200]), generator.from_bytes(kind, &[7, 200]));
    }
    assert_eq!(generator.from_fuzz_input(&[]), generator.from_bytes(CaseKind::mixed(0), &[]));
}

#[test]
fn a_failure_that_does_not_shrink_prints_its_program() {
    static FIRST: std::sync::OnceLock<Command> = std::sync::OnceLock::new();
    fn is_not_the_first(TypedProgram(program): TypedProgram) -> bool {
        *FIRST.get_or_init(|| program.clone()) != program
    }
    let mut check = quickcheck::QuickCheck::new().rng(Gen::from_size_and_seed(100, 1));
    let failure = check.quicktest(is_not_the_first as fn(_) -> _).unwrap_err();
    let program = format!("{:?}", FIRST.get().unwrap().to_string());
    assert!(format!("{failure:?}").contains(&program), "{failure:?}");
}

/// A fuzzer likes runs of one byte, which make the same choice again and again.
#[test]
fn a_long_run_of_one_byte_gives_a_case_of_bounded_size() {
    let oracle = Oracle::new(RuleSet::core()).unwrap();
    let mut generator = Generator::new(&oracle);
    for &kind in CaseKind::ALL {
        for byte in (0..=255).step_by(23) {
            let size = generator.from_bytes(kind, &[byte; 4096]).map_or(0, |case| case.size());
            assert!(size < 200_000, "{kind:?}, {byte}: {size} nodes");
        }
    }
}
