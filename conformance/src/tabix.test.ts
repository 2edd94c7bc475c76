// These need htslib's tabix on the PATH.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { dataPath, dataText, egps } from './corpus.ts';

const folder = mkdtempSync(join(tmpdir(), 'egps-'));
afterAll(() => rmSync(folder, { recursive: true }));

const tabix = (...words) => execFileSync('tabix', words, { encoding: 'utf8', maxBuffer: 1 << 30 });

function sorted(text) {
  const lines = text.split('\n').filter(Boolean);
  const records = lines.filter((line) => !line.startsWith('#')).map((line) => line.split('\t'));
  records.sort((x, y) => x[0].localeCompare(y[0]) || x[1] - y[1]);
  return `${[...lines.filter((line) => line.startsWith('#')), ...records.map((cells) => cells.join('\t'))].join('\n')}\n`;
}

/** Around records spread over the file: one base, a stretch, and what lies just after. */
function regionsOf(name) {
  const loci = [...dataText(name).matchAll(/^([^#\t][^\t\n]*)\t(\d+)/gm)];
  return [0, 0.3, 0.6, 0.999].flatMap((share) => {
    const [, contig, position] = loci[Math.floor(share * loci.length)];
    return [
      `${contig}:${position}-${position}`,
      `${contig}:${position}-${+position + 40_000}`,
      `${contig}:${+position + 1}-${+position + 2}`,
    ];
  });
}

test.each([
  ['1000g_chr21_15.0-15.35Mb.vcf.gz', []],
  ['1000g_chrX_subset.vcf.gz', ['--csi']],
  ['pinfestans_sc50.vcf.gz', []],
  ['hapmap_exome_chr22.vcf.gz', ['--csi']],
  ['sv_manta_colo829.vcf', []],
  ['sv_lumpy_svtyper.vcf', []],
])(
  'tabix finds the same records in %s through our index %j as through its own, and so does view',
  (file, flags) => {
    const [ours, theirs] = ['ours', 'theirs'].map((whose) =>
      join(folder, `${whose}-${file.replace('.gz', '')}.gz`),
    );
    // The plain file tries our BGZF as well.
    if (file.endsWith('.gz')) symlinkSync(dataPath(`vcf/${file}`), ours);
    else {
      writeFileSync(`${ours}.vcf`, sorted(dataText(`vcf/${file}`)));
      egps('filter', `${ours}.vcf`, '-o', ours);
    }
    symlinkSync(ours, theirs);
    egps('index', ours, ...flags);
    tabix('-p', 'vcf', theirs);
    expect(tabix('-l', ours)).toBe(tabix('-l', theirs));
    const regions = regionsOf(`vcf/${file}`);
    const expected = tabix(theirs, ...regions);
    expect(expected).not.toBe('');
    expect(tabix(ours, ...regions) === expected).toBe(true);
    expect(regions.map((region) => egps('view', ours, '--region', region)).join('') === expected).toBe(true);
  },
);
