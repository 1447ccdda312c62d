#!/usr/bin/env bash
# Runs a sweep as a Slurm job array, one shard a task, and merges the shards when all have ended:
#
#   job=$(sbatch --parsable --array=1-8 job-array.sbatch SWEEP.yaml OUT)
#   sbatch --dependency=afterok:"$job" --wrap 'precoder merge OUT'
#
# OUT must be on a file system that all nodes share. PRECODER names the command if it is not on the
# PATH; in a checkout, run ./precoder once first, so that the tasks do not all build it.
# To resume, submit the same array again. For some tasks only, also set SHARDS to the full count.
#
#SBATCH --job-name=precoder
#SBATCH --cpus-per-task=1
#SBATCH --time=04:00:00
#SBATCH --requeue
set -euo pipefail

if [ $# -ne 2 ] || [ -z "${SLURM_ARRAY_TASK_ID:-}" ]; then
  echo "usage: sbatch --array=1-N job-array.sbatch SWEEP.yaml OUT" >&2
  exit 2
fi
exec "${PRECODER:-precoder}" sweep "$1" --out "$2" --threads "${SLURM_CPUS_PER_TASK:-1}" \
  --shard "$SLURM_ARRAY_TASK_ID/${SHARDS:-$SLURM_ARRAY_TASK_MAX}"
