use crate::support::Sandbox;

#[test]
fn the_version_is_the_crates() {
    Sandbox::new().run("--version").exits(0).says(concat!("destcheck ", env!("CARGO_PKG_VERSION")));
}

#[test]
fn bad_usage_exits_2() {
    let sandbox = Sandbox::new();
    sandbox.run("").exits(2).says("Usage:");
    sandbox.run("completion bash").exits(2).says("completions");
}

#[test]
fn every_subcommand_has_help_with_an_example_and_completes() {
    let sandbox = Sandbox::new();
    let help = sandbox.run("--help").exits(0).says("Exit status:").stdout;
    let listed =
        help.lines().skip_while(|line| *line != "Commands:").skip(1).take_while(|line| !line.is_empty());
    let names: Vec<&str> =
        listed.filter_map(|line| line.split_whitespace().next()).filter(|&name| name != "help").collect();
    assert!(names.contains(&"fuzz"), "{help}");
    let scripts =
        ["bash", "zsh", "fish"].map(|shell| sandbox.run(&format!("completions {shell}")).exits(0).stdout);
    for name in names {
        let help = sandbox.run(&format!("{name} --help")).exits(0).stdout;
        let (_, examples) = help.split_once("Examples:").unwrap_or_else(|| panic!("{help}"));
        assert!(examples.contains(&format!("destcheck {name}")), "{help}");
        assert!(scripts.iter().all(|script| script.contains(name)), "{name}");
    }
}

#[test]
fn bad_budgets_are_refused_by_name() {
    let sandbox = Sandbox::new();
    for (flag, values) in [
        ("--time", &["-1", "nan", "inf", "1e30", "5s"][..]),
        ("--threads", &["0", "100000"]),
        ("--shard", &["0/2", "3/2", "1/0", "1", "1/2/3", "1/99999999999"]),
        ("--cases", &["-1", "1.5"]),
        ("--kind", &["programme"]),
    ] {
        for value in values {
            sandbox.run(&format!("fuzz {flag}={value}")).exits(2).says(flag);
        }
    }
    sandbox.run("fuzz --spec absent.ott").exits(2).says("absent.ott: cannot read it");
    sandbox.run("fuzz --with recursive").exits(2).says("recursion, tokens or a file");
}
