#!/usr/bin/env bash
# Runs the workflow with Snakemake on the simulated example, and compares its table with a single run's.
set -euo pipefail
root="$(cd "$(dirname "$0")/.." && pwd)"
examples="$root/apps/workbench/dist/examples"
egps=("${EGPS_NODE:-node}" "$root/packages/cli/dist/egps.js")
folder="$(mktemp -d)"
trap 'rm -r "$folder"' EXIT
cd "$folder"

# The names have a space and a quote, which the workflow must pass on whole.
"${egps[@]}" filter "$examples/simulated-sweep.vcf.bgz" --chr chr1 --quiet -o "first contig.vcf.gz"
"${egps[@]}" filter "$examples/simulated-sweep.vcf.bgz" --not-chr chr1 --quiet -o "rest's.vcf"
cp "$examples/simulated-populations.tsv" populations.tsv
cat >config.yaml <<YAML
vcfs: ["first contig.vcf.gz", "rest's.vcf"]
populations: populations.tsv
stats: [pi, tajima_d, fst, pbs]
window: 25kb
step: 10kb
scan_flags: --maf 0.02
draw_flags: --outliers pbs_Highland
shards: 5
egps: ["${egps[0]}", "${egps[1]}"]
YAML

snakemake --snakefile "$root/workflow/Snakefile" --configfile config.yaml --cores 2 >log 2>&1 || { cat log; exit 1; }
"${egps[@]}" scan "$examples/simulated-sweep.vcf.bgz" --pops populations.tsv --stats pi,tajima_d,fst,pbs \
  --window 25kb --step 10kb --rank --maf 0.02 --quiet -o single.tsv
cmp single.tsv results/scan.tsv
[[ $(head -c 5 results/scan.pdf) == %PDF- ]]
echo "Snakemake $(snakemake --version) gave the table of a single run, $(wc -l <single.tsv) lines, and its figure."
