#!/bin/sh
# Usage: simulate-slurm.sh SHARDS DIR CODE... --ebn0 DB [other options of 'vsldpc simulate']
# Submits one simulation to Slurm as an array of SHARDS jobs, and a last job that merges them into DIR/merged.json.
# The same command again resumes any shard that was cancelled or ran out of time.
#   VSLDPC          the vsldpc command, as the nodes see it (default: vsldpc)
#   SBATCH_OPTIONS  further options of sbatch, such as "--cpus-per-task=16 --time=4:00:00"
set -eu

case ${1:-} in
  --run-shard)
    shards=$2 dir=$3
    shift 3
    exec "$VSLDPC" simulate "$@" --progress --threads "${SLURM_CPUS_PER_TASK:-1}" \
      --shard "$SLURM_ARRAY_TASK_ID/$shards" -o "$dir/shard-$SLURM_ARRAY_TASK_ID-of-$shards.json"
    ;;
  --merge)
    shards=$2 dir=$3
    exec "$VSLDPC" merge "$dir"/shard-*-of-"$shards".json --force -o "$dir/merged.json"
    ;;
esac

refuse() {
  printf 'simulate-slurm: %s\n' "$1" >&2
  exit 2
}

[ $# -ge 4 ] || refuse "usage: $0 SHARDS DIR CODE... --ebn0 DB [options]"
shards=$1 dir=$2
shift 2
case $shards in
  '' | 0* | *[!0-9]*) refuse "SHARDS is '$shards'; give a number, such as 8" ;;
esac
command -v sbatch >/dev/null || refuse "sbatch was not found; run this on a login node (Debian: slurm-client)"
VSLDPC=$(command -v "${VSLDPC:-vsldpc}") || refuse "vsldpc was not found; put it on PATH, or set VSLDPC"
export VSLDPC
mkdir -p -- "$dir"
dir=$(CDPATH='' cd -- "$dir" && pwd)
logs=$(printf '%s' "$dir" | sed 's/%/%%/g')

set -f
# shellcheck disable=SC2086 # SBATCH_OPTIONS holds several words.
array=$(sbatch --parsable --job-name=vsldpc --array="1-$shards" --requeue --open-mode=append \
  --output="$logs/shard-%a.log" ${SBATCH_OPTIONS:-} "$0" --run-shard "$shards" "$dir" "$@")
array=${array%%;*}
# shellcheck disable=SC2086
merge=$(sbatch --parsable --job-name=vsldpc-merge --dependency="afterok:$array" --kill-on-invalid-dep=yes \
  --output="$logs/merge.log" ${SBATCH_OPTIONS:-} --cpus-per-task=1 "$0" --merge "$shards" "$dir")
echo "submitted array $array and merge job ${merge%%;*}; the result will be $dir/merged.json"
