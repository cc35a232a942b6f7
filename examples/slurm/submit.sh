#!/bin/sh
# Spreads a card over a Slurm job array, one seed a job, and merges the results when all jobs have succeeded.
# After a failure or a time-out, submit again: every job resumes from its own file.
#
#     examples/slurm/submit.sh CARD JOBS FOLDER [SBATCH OPTION]...
#
# The card's precision is that of one job; the merged result is sqrt(JOBS) times as precise.
set -eu

if [ $# -lt 3 ]; then
    echo "usage: $0 CARD JOBS FOLDER [SBATCH OPTION]..." >&2
    exit 2
fi
card=$1 jobs=$2 folder=$3
shift 3
mkdir -p "$folder"
ewjets run "$card" -o "$folder/seed-1.json" --set run.seed=1 --resume --dry-run >/dev/null
export card folder

# Slurm sends SIGTERM at the time limit. Thanks to exec it reaches ewjets, which saves its state and exits with 3.
array=$(sbatch --parsable --array="1-$jobs" --output="$folder/seed-%a.log" "$@" <<'JOB'
#!/bin/sh
#SBATCH --job-name=ewjets
#SBATCH --cpus-per-task=4
#SBATCH --mem=1G
exec ewjets run "$card" -o "$folder/seed-$SLURM_ARRAY_TASK_ID.json" --resume \
    --set run.seed="$SLURM_ARRAY_TASK_ID" --set run.threads="$SLURM_CPUS_PER_TASK"
JOB
)

sbatch --dependency="afterok:${array%%;*}" --kill-on-invalid-dep=yes --output="$folder/merge.log" "$@" <<'JOB'
#!/bin/sh
#SBATCH --job-name=ewjets-merge
#SBATCH --mem=1G
exec ewjets merge "$folder"/seed-*.json -o "$folder/merged.json"
JOB
