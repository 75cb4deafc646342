#!/bin/sh
# Checks that the LaTeX derivation of each typed program of the paper compiles, and fits its pages.
set -eu
cd "$(dirname "$0")/.."

if ! command -v pdflatex >/dev/null; then
    if [ "$(id -u)" -eq 0 ]; then as_root=env; else as_root=sudo; fi
    $as_root apt-get update -qq
    $as_root apt-get install -y -qq --no-install-recommends texlive-latex-base
fi

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
programs=$(grep -l '^-- result: ' corpus/paper/*.ld)
for program in $programs; do
    cargo run -q -p destcheck -- check "$program" --derivation latex >"$work/proof.tex"
    if ! (cd "$work" && pdflatex -interaction=batchmode -halt-on-error proof.tex >/dev/null) ||
        grep -q '^Overfull' "$work/proof.log"; then
        grep -A5 -E '^(!|Overfull)' "$work/proof.log" >&2 || true
        echo "latex: the derivation of $program does not compile, or does not fit" >&2
        exit 1
    fi
    echo "latex: $program compiles"
done
