# For Snakemake 7. Choose a partition or account with SBATCH_PARTITION and SBATCH_ACCOUNT.
cluster: >-
  mkdir -p logs/slurm &&
  sbatch --parsable --job-name=merq-{rule} --output=logs/slurm/%j.log
  --cpus-per-task={threads} --mem={resources.mem_mb}M --time={resources.runtime}
cluster-status: job-status
cluster-cancel: scancel
jobs: 100
retries: 1
keep-going: true
rerun-incomplete: true
latency-wait: 60
max-status-checks-per-second: 2
