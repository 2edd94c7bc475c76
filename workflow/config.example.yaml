vcfs:
  - calls/chr1.vcf.gz
  - calls/chr2.vcf.gz
populations: populations.tsv
stats: pi,tajima_d,fst
window: 50kb
step: 10kb
scan_flags: --minQ 30 --max-missing 0.8 --mask accessible.bed
draw_flags: --outliers fst_North_South --percent 1
shards: 40
