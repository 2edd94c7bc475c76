import { withoutVersion } from '@egps/formats/internal';
import { UsageError } from '@egps/runtime';
import type { OptionDescription } from '@egps/runtime';
import { quoted, resolveOptions } from '@egps/runtime/internal';
import { inAddress } from './address.ts';
import { namesOf } from './assemblies.ts';
import { regionIn } from './query.ts';

const BROWSERS = {
  ucsc: ['UCSC', 'genome.ucsc.edu'],
  'ucsc-euro': ['UCSC, Europe', 'genome-euro.ucsc.edu'],
  'ucsc-asia': ['UCSC, Asia', 'genome-asia.ucsc.edu'],
  ensembl: ['Ensembl', 'www.ensembl.org'],
  'ensembl-classic': ['Ensembl, classic site', 'jun2026.archive.ensembl.org'],
} as const;

export type GenomeBrowser = keyof typeof BROWSERS;

export interface BrowserOptions {
  /** Default: `ucsc`. */
  browser?: GenomeBrowser | undefined;
  /** UCSC's name of it, or Ensembl's name of it or of its species. Default: `hg38`. */
  assembly?: string | undefined;
}

const group = 'Genome browser';

export const BROWSER_OPTIONS: Record<keyof BrowserOptions, OptionDescription> = {
  browser: {
    type: 'choice',
    group,
    label: 'Genome browser',
    help: 'Where the link of a gene or a region leads.',
    choices: Object.entries(BROWSERS).map(([value, [label]]) => ({ value, label })),
    whenAbsent: 'ucsc',
  },
  assembly: {
    type: 'text',
    group,
    placeholder: 'NAME',
    label: 'Assembly',
    help: "The assembly that positions refer to, such as hg38, GRCh37 or mm39. For another species, give UCSC's name of the assembly, or for Ensembl the species, such as gallus_gallus.",
    whenAbsent: 'hg38',
  },
};

function ucscContig(contig: string): string {
  const bare = contig.replace(/^chr/i, '');
  if (/^(mt?|mito|mtdna)$/i.test(bare)) return 'chrM';
  return /^(\d+[ABLR]?|[IVX]+|[WYZ])$/i.test(bare) ? `chr${bare.toUpperCase()}` : contig;
}

/** Ensembl's name of a chromosome. */
export function ensemblContig(contig: string): string {
  return contig.replace(/^chr(?=[^_]+$)/i, '').replace(/^mt?$/i, 'MT');
}

/** The address of a genome browser's page of a gene, or of a region such as `chr17:38449840-38530994`. */
export function browserUrl(query: string, options: BrowserOptions = {}): string {
  const { browser = 'ucsc', assembly: given } = resolveOptions(BROWSER_OPTIONS, options) as BrowserOptions;
  const [assembly, name, region] = [given || 'hg38', withoutVersion(query.trim()), regionIn(query)];
  if (name === '') throw new UsageError('Give a gene or a region.');
  const { ucsc, species } = namesOf(assembly);
  const at = (contig: string): string => `${contig}:${region!.start}-${region!.end}`;
  if (browser.startsWith('ucsc')) {
    if (!ucsc)
      throw new UsageError(
        `UCSC needs its own name of the assembly of ${quoted(assembly)}, such as galGal6.`,
      );
    const position = region ? at(ucscContig(region.contig)) : name;
    return `https://${BROWSERS[browser][1]}/cgi-bin/hgTracks?db=${inAddress(ucsc)}&position=${inAddress(position)}`;
  }
  if (!species)
    throw new UsageError(
      `There is no Ensembl link for the assembly ${quoted(assembly)}. Choose UCSC, or if it is Ensembl's current one, give the species, such as gallus_gallus.`,
    );
  // The new site forwards regions and stable IDs, but no symbols.
  const site = region || /^ENS[A-Z]*G\d+$/.test(name) ? browser : 'ensembl-classic';
  const host = ucsc === 'hg19' ? 'grch37.ensembl.org' : BROWSERS[site][1];
  const page = region
    ? `Location/View?r=${inAddress(at(ensemblContig(region.contig)))}`
    : `Gene/Summary?g=${inAddress(name)}`;
  return `https://${host}/${species[0]!.toUpperCase()}${species.slice(1)}/${page}`;
}
