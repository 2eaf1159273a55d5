#!/bin/sh
# One shard of a sweep for each task of a Slurm job array:
#
#   job=$(sbatch --parsable --array=1-4 sweep.sbatch stack.yaml shards)
#   sbatch --dependency="afterok:$job" --wrap 'floquetry merge stack.yaml shards/*.shard -o sweep.csv'
#
# Further arguments, such as --set gap=0.6, go to 'floquetry sweep'; give 'merge' the same.
# FLOQUETRY names the launcher if it is not on the PATH. A task that is requeued or submitted again
# resumes. The array may start at any number; shards count from 1. To submit only some again, give
# the numbers of those shards, and say how many there are in all:
#
#   SHARDS=4 sbatch --array=2,3 sweep.sbatch stack.yaml shards
#
#SBATCH --job-name=floquetry
#SBATCH --cpus-per-task=2
#SBATCH --mem=2G
#SBATCH --time=01:00:00
#SBATCH --requeue
#SBATCH --open-mode=append
set -eu

stack=${1:?Give the stack file and a folder for the shards.}
folder=${2:?Give a folder for the shards after the stack file.}
shift 2
task=${SLURM_ARRAY_TASK_ID:?Submit this as a job array, as with --array=1-4.}
first=${SLURM_ARRAY_TASK_MIN:-1}
if [ -n "${SHARDS:-}" ]; then
  count=$SHARDS
  index=$((first == 0 ? task + 1 : task))
else
  count=$SLURM_ARRAY_TASK_COUNT
  index=$(((task - first) / ${SLURM_ARRAY_TASK_STEP:-1} + 1))
fi

# Java sizes its heap and threads by the whole node unless Slurm confines the job.
export JAVA_OPTS="-Xmx1g -XX:ActiveProcessorCount=${SLURM_CPUS_PER_TASK:-1} ${JAVA_OPTS:-}"
mkdir -p "$folder"
exec "${FLOQUETRY:-floquetry}" sweep "$stack" --shard "$index/$count" -o "$folder/$index.shard" "$@"
