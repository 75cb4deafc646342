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
