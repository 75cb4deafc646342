#!/bin/sh
# Compares the Redex model with the oracle. Usage: ci/redex.sh [CASES]
set -eu
cd "$(dirname "$0")/.."

ci/install-racket.sh
cargo run --release -q -p destcheck -- diff --cases "${1:-2000}" -- racket implementations/redex/main.rkt
