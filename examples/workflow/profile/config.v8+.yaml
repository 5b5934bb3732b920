# Snakemake 8 and later read this file instead, and need snakemake-executor-plugin-cluster-generic.
executor: cluster-generic
cluster-generic-submit-cmd: >-
  mkdir -p logs/slurm &&
  sbatch --parsable --job-name=merq-{rule} --output=logs/slurm/%j.log
  --cpus-per-task={threads} --mem={resources.mem_mb}M --time={resources.runtime}
cluster-generic-status-cmd: job-status
cluster-generic-cancel-cmd: scancel
jobs: 100
retries: 1
keep-going: true
rerun-incomplete: true
latency-wait: 60
max-status-checks-per-second: 2
