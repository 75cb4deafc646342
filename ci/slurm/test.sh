#!/bin/sh
# Runs the array job on a real one-node Slurm, and compares its merged shards with a single run.
# Usage, as root on Debian: DESTCHECK=/path/to/destcheck ci/slurm/test.sh
set -eu
ci=$(cd "$(dirname "$0")/.." && pwd)
[ "${1:-}" = --slurm-is-up ] || exec "$ci/slurm/one-node.sh" "$ci/slurm/test.sh" --slurm-is-up

DESTCHECK=$(realpath "$(command -v "${DESTCHECK:-destcheck}")")
export DESTCHECK
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cd "$folder"
cp -R "$ci" ci

# check RULES STATUS: the array job and the single run both exit so, with one report.
check() {
    rm -rf destcheck-reports
    sbatch --wait --array=1-4 --cpus-per-task=1 ci/slurm/array.sbatch "$1" --seed 7 --cases 4000 || true
    merged=0 single=0
    sh ci/gate.sh merge >merged.txt || merged=$?
    "$DESTCHECK" fuzz --spec "$1" --seed 7 --cases 4000 --findings destcheck-reports/findings \
        --json single.json >/dev/null || single=$?
    if [ "$merged $single" != "$2 $2" ]; then
        cat destcheck-*.log merged.txt >&2
        echo "$1: expected exit $2, got $merged from the shards and $single from the single run" >&2
        exit 1
    fi
    grep -v '^  "seconds"' single.json >expected
    grep -v '^  "seconds"' destcheck-reports/report.json | diff expected -
    echo "slurm: $1: 4 tasks merge to the report of the single run, with exit $2"
}

"$DESTCHECK" rules >sound.ott
sed 's/{1}⟨□1 ❟ →1⟩/{1}⟨→1 ❟ □1⟩/' sound.ott >unsound.ott
check sound.ott 0
check unsound.ott 1
