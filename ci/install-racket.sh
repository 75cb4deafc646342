#!/bin/sh
# Installs Debian's Racket, which includes PLT Redex, if it is missing, and compiles the Redex model.
set -eu
cd "$(dirname "$0")/.."

if ! command -v racket >/dev/null; then
    if [ "$(id -u)" -eq 0 ]; then sudo=; else sudo=sudo; fi
    $sudo apt-get update -q
    $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -q -y --no-install-recommends racket
fi
raco make implementations/redex/main.rkt implementations/redex/bench.rkt
