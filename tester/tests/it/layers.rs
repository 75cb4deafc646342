//! Layers that declare constructs, functions and judgements, through every command.

use crate::support::Sandbox;

const LOCAL: &str = include_str!("../../../spec/rules/examples/local.ott");
const MIRROR: &str = include_str!("../../../spec/rules/examples/mirror.ott");
const SHARE: &str = include_str!("../../../spec/rules/examples/share.ott");
const AFFINE: &str = include_str!("../../../spec/rules/examples/affine.ott");
const SERVE: &str = concat!("'", env!("CARGO_BIN_EXE_destcheck"), "' serve");
const ON_BUILT_IN: &str = "regress --old built-in --new built-in --no-corpus --cases 1500";

fn stated<'a>(layer: &'a str, key: &'a str) -> impl Iterator<Item = &'a str> {
    layer.lines().filter_map(move |line| line.strip_prefix("% ")?.strip_prefix(key)?.strip_prefix(": "))
}

/// With the layer, and the program and the unsound twin that its comments state.
fn sandbox(layer: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    let edits = stated(layer, "unsound").map(|edit| edit.split_once(" ==> ").unwrap());
    sandbox.write("twin.ott", edits.fold(layer.to_owned(), |twin, (old, new)| twin.replace(old, new)));
    sandbox.write("layer.ott", layer);
    sandbox.write("program.ld", stated(layer, "program").next().unwrap());
    sandbox
}

fn first_finding(sandbox: &Sandbox) -> String {
    let saved = sandbox.path("destcheck-findings").read_dir().unwrap().map(|entry| entry.unwrap().path());
    saved.min().unwrap().display().to_string()
}

fn works_throughout(layer: &str) {
    let sandbox = sandbox(layer);
    sandbox.run("check program.ld --with layer.ott").exits(0);
    for format in ["text", "html", "latex"] {
        sandbox.run(&format!("check program.ld --with layer.ott --derivation {format}")).exits(0);
    }
    let value = sandbox.run("run program.ld --with layer.ott").exits(0).stdout;
    assert_eq!(value.trim_end(), stated(layer, "value").next().unwrap());
    sandbox.run("fuzz --with layer.ott --no-corpus --cases 600").exits(0);
    for ops in ["type --cases 400", "eval,step --cases 400"] {
        sandbox
            .run(&format!("diff --with layer.ott --no-corpus --ops {ops} -- {SERVE} --with layer.ott"))
            .exits(0);
    }

    sandbox
        .run("fuzz --with twin.ott --no-corpus --cases 50000 --json report.json --html report.html")
        .exits(1);
    sandbox.run("merge report.json").exits(1);
    let finding = first_finding(&sandbox);
    sandbox.run(&format!("replay {finding} --with twin.ott")).exits(1);
    sandbox.run(&format!("replay {finding} --with layer.ott")).exits(0);
    sandbox.run(&format!("replay {finding}")).exits(2).says("which these rules lack");
    sandbox.run(&format!("{ON_BUILT_IN}0 --old-with layer.ott --new-with twin.ott")).exits(1);
}

#[test]
fn a_term_with_a_binder() {
    works_throughout(LOCAL);
}

#[test]
fn a_function() {
    works_throughout(MIRROR);
}

#[test]
fn a_judgement() {
    works_throughout(SHARE);
}

#[test]
fn new_types_and_values() {
    works_throughout(include_str!("../../../spec/rules/examples/booleans.ott"));
    works_throughout(include_str!("../../../spec/rules/examples/triples.ott"));
}

#[test]
fn a_function_on_types() {
    works_throughout(include_str!("../../../spec/rules/examples/reverse.ott"));
}

const HELPERS: &str = include_str!("../../../spec/tests/rules/coq/helpers.ott");

#[test]
fn helpers_in_coq_run_every_vector_and_are_blamed_on_their_own_line() {
    let sandbox = sandbox(HELPERS);
    sandbox.run("corpus --with layer.ott").exits(0);
    let value = sandbox.run("run program.ld --with layer.ott").exits(0).stdout;
    assert_eq!(value.trim_end(), stated(HELPERS, "value").next().unwrap());
    sandbox.run("fuzz --with layer.ott --no-corpus --cases 300").exits(0);
    sandbox.run("fuzz --with twin.ott --no-corpus --cases 20000").exits(1).says("rename_value (twin.ott:18)");
    sandbox.run("mutants --with layer.ott --no-fuzz --cases 3000 plug/helper-1").exits(0).says("unsound");
}

#[test]
fn a_changed_helper_is_compared() {
    let sandbox = sandbox(HELPERS);
    sandbox.write("harmless.ott", HELPERS.replace("Nat.eq_dec name hole", "hole =? name"));
    let against = |new: &str| {
        format!(
            "regress --old built-in --new built-in --no-corpus --cases 300 --old-with layer.ott --new-with {new}"
        )
    };
    sandbox.run(&against("harmless.ott")).exits(0).says("plug");
    sandbox.run(&against("twin.ott")).exits(1).says("rename_value (twin.ott:18)");
}

#[test]
fn coq_that_never_ends_leaves_no_verdict() {
    let sandbox = sandbox(&HELPERS.replace("| _ => structure", "| _ => plug hole content structure"));
    sandbox.run("fuzz --with layer.ott --no-corpus --cases 300").exits(3).says("cannot execute plug");
}

#[test]
fn a_fresh_variable() {
    works_throughout(include_str!("../../../spec/rules/examples/eta.ott"));
}

#[test]
fn a_multiplicity() {
    let sandbox = sandbox(AFFINE);
    sandbox.run("run program.ld --with layer.ott").exits(0).says("()");
    sandbox.run("check program.ld").exits(2);
    sandbox.write("copies.ld", "λx Affν ↦ (x, x)");
    sandbox.run("check copies.ld --with layer.ott").exits(1);
    sandbox.run("fuzz --with layer.ott --no-corpus --cases 300 --seed 1").exits(0);

    sandbox.write("drops.ld", "from' (upd new with d ↦ ())");
    sandbox.run("check drops.ld --with layer.ott").exits(1);
    sandbox.run("check drops.ld --with twin.ott").exits(0);
    sandbox.run("fuzz --with twin.ott --no-corpus --cases 50000").exits(1).says("Ty_term_UpdA");
    sandbox.run(&format!("replay {} --with layer.ott", first_finding(&sandbox))).exits(0);
}

#[test]
fn a_multiplicity_is_a_construct_of_the_protocol() {
    let sandbox = sandbox(AFFINE);
    let diff = format!("diff --with layer.ott --no-corpus --cases 200 -- {SERVE}");
    sandbox.run(&format!("{diff} --with layer.ott")).exits(0);
    sandbox.run(&diff).exits(0).says("\"constructs\": Aff.");
    sandbox.run("serve --schema --with layer.ott").exits(0).says("\"Aff\"");
}

#[test]
fn a_function_that_never_ends_leaves_no_verdict() {
    let sandbox = sandbox(&MIRROR.replace("flip(Inl v) === Inr v\n", "flip(Inl v) === flip(Inl v)\n"));
    for line in ["run program.ld", "fuzz --no-corpus --cases 500"] {
        sandbox
            .run(&format!("{line} --with layer.ott"))
            .exits(3)
            .says("layer.ott:18: cannot execute Flip_Left");
    }
}

#[test]
fn an_implementation_gets_only_the_constructs_that_it_lists() {
    let sandbox = sandbox(LOCAL);
    for subject in [String::new(), format!("-- {SERVE}")] {
        let ran = sandbox.run(&format!("diff --with layer.ott --no-corpus --cases 100 {subject}"));
        ran.exits(0).says("\"constructs\": Local.");
    }
}

#[test]
fn exported_programs_declare_their_constructs() {
    let sandbox = sandbox(LOCAL);
    sandbox.run("export suite --with layer.ott --no-corpus --cases 60").exits(0);
    assert!(sandbox.read("suite/type.jsonl").contains(r#"["Local","#));
    assert!(sandbox.read("suite/protocol.schema.json").contains(r#""Local""#));
    let programs = sandbox.path("suite/typed").read_dir().unwrap().map(|entry| entry.unwrap().path());
    let declares = |path: &String| sandbox.read(path).starts_with("syntax term Local");
    let program = programs.map(|path| path.display().to_string()).find(declares).unwrap();
    sandbox.run(&format!("check {program} --with layer.ott")).exits(0);
    sandbox.run(&format!("run {program} --machine")).exits(2).says("the construct Local");
}

#[test]
fn a_construct_that_comes_goes_or_changes_its_fields_can_be_accepted() {
    let sandbox = sandbox(LOCAL);
    sandbox.write("linear.ott", LOCAL.replace("x m ≔", "x ≔").replace("m·", "").replace(":m", ":1ν"));
    let sides =
        ["--new-with layer.ott", "--old-with layer.ott", "--old-with layer.ott --new-with linear.ott"];
    for (index, sides) in sides.iter().enumerate() {
        sandbox.run(&format!("{ON_BUILT_IN} {sides}")).exits(1).says("Local");
        sandbox.run(&format!("{ON_BUILT_IN} {sides} --expect {index}.yaml --accept")).exits(0);
        sandbox.run(&format!("{ON_BUILT_IN} {sides} --expect {index}.yaml")).exits(0);
    }
}

#[test]
fn clauses_and_judgements_are_mutated() {
    for (layer, changed) in
        [(LOCAL, "Ty_term_Local/"), (MIRROR, "`Inr v` becomes `Inl v`"), (SHARE, "Plain_Exp/")]
    {
        sandbox(layer).run("mutants --with layer.ott --layers-only --list").exits(0).says(changed);
    }
}

#[test]
fn a_printed_mutant_is_a_layer_on_its_layer() {
    for (layer, id) in [
        (LOCAL, "Ty_term_Local/unscale-1"),
        (MIRROR, "Flip_Right/constructor-1"),
        (SHARE, "Plain_Exp/untie-1"),
    ] {
        let sandbox = sandbox(layer);
        sandbox.write(
            "mutant.ott",
            sandbox.run(&format!("mutants --with layer.ott --print {id}")).exits(0).stdout,
        );
        sandbox.run("fuzz --with layer.ott --with mutant.ott --cases 50000").exits(1);
    }
}

#[test]
fn a_keyword_of_a_layer_may_be_a_variable_of_the_built_in_corpus() {
    sandbox(&LOCAL.replace("local", "d")).run("corpus --with layer.ott").exits(0);
}
