#!/bin/sh
# Runs "dueline study" with this script's arguments: one shard for each task of a job array, or,
# outside an array, the merge that runs what is missing and writes the report.
#
#   set -- instances --solvers ils,hlm --seeds 5 --time-limit 60 --out results
#   shards=$(sbatch --parsable --array=1-8 study.sbatch "$@")
#   sbatch --dependency="afterany:${shards%%;*}" study.sbatch "$@"
#
# All nodes must see the instances and the --out folder. Set DUELINE to the path of bin/dueline
# unless it is on the PATH. Options of sbatch override those below; give --cpus-per-task the
# product of the study's --jobs and --threads. A task that is killed loses only its running solves.
#
#SBATCH --job-name=dueline-study
#SBATCH --ntasks=1
#SBATCH --cpus-per-task=1
#SBATCH --mem=2G
#SBATCH --requeue
#SBATCH --open-mode=append
set -eu

if [ -n "${SLURM_ARRAY_TASK_ID:-}" ]; then
  index=$(((SLURM_ARRAY_TASK_ID - SLURM_ARRAY_TASK_MIN) / ${SLURM_ARRAY_TASK_STEP:-1} + 1))
  set -- --shard "$index/$SLURM_ARRAY_TASK_COUNT" "$@"
fi
exec "${DUELINE:-dueline}" study "$@"
