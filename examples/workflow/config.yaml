# Defaults. Change them here, in a file given with --configfile, or with --config KEY=VALUE.

samples: samples.tsv
merq: merq
k: 21

# Jobs that share the merge of one read set, from 1 to 1024.
parts: 8

# A folder on each node's own disk; empty means $TMPDIR.
tmp: ""

# Further options, such as "--compress" or ["--genome-size", "3.1g"].
count_options: []
eval_options: []

# What each job asks the scheduler for. merq works within any memory from 456 MB up.
count_file: { threads: 8, mem_mb: 16000, minutes: 240 }
merge_part: { threads: 4, mem_mb: 4000, minutes: 120 }
join_parts: { mem_mb: 1000, minutes: 120 }
evaluate: { threads: 16, mem_mb: 32000, minutes: 240 }
