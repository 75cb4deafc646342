#!/bin/sh
# Installs the last commit both ways, from a git URL and from packages, and tries each binary in an empty
# folder. Then a crate outside the workspace uses the packaged library, as docs/implementers.md shows.
# Usage: ci/install.sh [--debug]. Set CARGO_TARGET_DIR to an absolute path to keep what it builds.
set -eu
cd "$(dirname "$0")/.."

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export CARGO_TARGET_DIR="${CARGO_TARGET_DIR:-$work/target}"
# A package has no workspace profile. With these, all three builds share their dependencies.
export CARGO_PROFILE_DEV_OPT_LEVEL=1 CARGO_PROFILE_DEV_DEBUG=false CARGO_PROFILE_RELEASE_LTO=thin
git clone --quiet . "$work/source"
cd "$work"

# expect STATUS COMMAND...
expect() {
    expected=$1 status=0
    shift
    "$@" >"$work/output" 2>&1 || status=$?
    if [ "$status" -ne "$expected" ]; then
        cat "$work/output" >&2
        echo "install: expected exit $expected, got $status from: $*" >&2
        exit 1
    fi
}

# try ROOT: the binary under ROOT passes the standard rules, and catches a mistake.
try() (
    PATH=$work/$1/bin:$PATH
    cd "$(mktemp -d "$work/empty.XXXXXX")"
    expect 0 destcheck --version
    expect 0 destcheck fuzz --cases 200
    expect 0 destcheck diff --cases 200
    expect 0 destcheck regress --old built-in --new built-in --cases 200
    destcheck rules | sed 's/{1}⟨□1 ❟ →1⟩/{1}⟨→1 ❟ □1⟩/' >unsound.ott
    expect 1 destcheck regress --old built-in --new unsound.ott --cases 200 --no-corpus --html report.html
    grep -q NewA_Red report.html
    echo "install: $1: fuzz, diff and regress run in an empty folder"
)

cargo install --quiet --locked --git "file://$work/source" --root from-git destcheck "$@"
try from-git

version=$(from-git/bin/destcheck --version | cut -d ' ' -f 2)
(cd source && cargo package --quiet --locked --no-verify --workspace --exclude destcheck-ci)
rm -rf source
# The packages depend on each other by version alone, so each is patched in where a registry would serve it.
mkdir -p packages/.cargo
cd packages
echo '[patch.crates-io]' >.cargo/config.toml
for package in "$CARGO_TARGET_DIR"/package/destcheck*-"$version".crate; do
    tar -xzmf "$package"
    folder=$(basename "$package" .crate)
    echo "${folder%-"$version"} = { path = \"$folder\" }" >>.cargo/config.toml
done
(cd "destcheck-$version" && cargo update --quiet --workspace)
cargo install --quiet --locked --path "destcheck-$version" --root ../from-packages "$@"
try from-packages

mkdir -p outside/src
cp "destcheck-$version/examples/in_process.rs" outside/src/main.rs
cp "destcheck-$version/Cargo.lock" outside
cat >outside/Cargo.toml <<END
[package]
name = "outside"
edition = "2024"

[dependencies]
destcheck = "$version"
END
cd outside
expect 0 cargo test
grep -q 'it_conforms \.\.\. ok' "$work/output"
echo "install: a crate outside the workspace tests its interpreter with the library"
