# For a small genome on a small machine: snakemake --configfile small.yaml
parts: 2
count_file: { threads: 1, mem_mb: 700, minutes: 10 }
merge_part: { threads: 1, mem_mb: 500, minutes: 10 }
evaluate: { threads: 2, mem_mb: 1200, minutes: 10 }
