# Defines "provide", which makes the files, or starts the scheduler, that the manual's commands name.

provide() {
  local name
  for name in "$@"; do
    [ -e "$name" ] || case $name in
      asm.fa | GRCh38.fa) cp hap1.fa "$name" ;;
      asm.p_ctg.gfa) awk '/^>/ { printf "%sS\t%s\t", (NR > 1 ? "\n" : ""), substr($1, 2); next } { printf "%s", $0 } END { print "" }' hap1.fa >"$name" ;;
      phix.fa) head -n 70 hap1.fa >phix.fa ;;
      # The simulated reads are not mates until they have the same names.
      r_[12].fq.gz | reads_[12].fq.gz)
        gzip -dc "child_${name#*_}" | head -n 200000 | awk 'NR % 4 == 1 { $0 = "@r" NR } 1' | gzip -1 >"$name"
        ;;
      hifi.fq.gz) gzip -dc child_1.fq.gz | head -n 4000 | gzip -1 >hifi.fq.gz ;;
      reads.kdb) cp child.kdb reads.kdb ;;
      a.kdb | lane1.kdb) cp mother.kdb "$name" ;;
      b.kdb | lane2.kdb) cp father.kdb "$name" ;;
      asm.kdb) merq count -q -o asm.kdb hap1.fa ;;
      reads.histo) merq hist child.kdb >reads.histo ;;
      lanes/) mkdir lanes && cp child_[12].fq.gz lanes ;;
      sbatch)
        slurm=$(mktemp -d)
        eval "$(PORT=16917 examples/workflow/local-slurm start "$slurm")"
        trap "'$PWD/examples/workflow/local-slurm' stop '$slurm'; rm -r '$slurm'" EXIT
        ;;
      reads.jf) jellyfish count -C -m 21 -s 2M -o reads.jf hap1.fa ;;
      reads.cram)
        provide GRCh38.fa
        awk '/^>/ { name = substr($1, 2); at = 1; next }
             { print "r" NR, 0, name, at, 60, length($0) "M", "*", 0, 0, $0, "*"; at += length($0) }' OFS='\t' hap1.fa |
          samtools view -C -T GRCh38.fa -o reads.cram
        ;;
      reads.meryl | reads.ktab)
        tar -xf "$MERQ_REFERENCE/foreign-databases/databases.tar.xz" --wildcards "*k21.${name#*.}*" --transform s/k21/reads/
        ;;
    esac
  done
}
