#!/bin/sh
# A long search for unsoundness as a Slurm array job: one shard for each task.
# Submit it from the folder that holds ci/gate.sh, on a file system that the nodes share:
#
#   sbatch --wait ci/slurm/array.sbatch rules.ott --seed 1 --cases 100000000
#   sh ci/gate.sh merge
#
# The array must be 1-N. To run task 3 of 16 again: SHARDS=16 sbatch --array=3 ...
#
#SBATCH --job-name=destcheck
#SBATCH --array=1-16
#SBATCH --cpus-per-task=4
#SBATCH --mem=1G
#SBATCH --time=04:00:00
#SBATCH --output=destcheck-%A-%a.log
# Two minutes before the time limit, destcheck is told to write what it has found so far.
#SBATCH --signal=B:TERM@120
set -eu

rules=$1
shift
exec sh ci/gate.sh shard "$rules" "$SLURM_ARRAY_TASK_ID/${SHARDS:-$SLURM_ARRAY_TASK_COUNT}" \
    --threads "${SLURM_CPUS_PER_TASK:-1}" "$@"
