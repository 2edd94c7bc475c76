// What can be set.
import { geneAnalysis } from '@egps/genomes';
import { BROWSER_OPTIONS } from '@egps/genomes/internal';
import { treeAnalysis } from '@egps/phylo';
import { scanAnalysis } from '@egps/popgen';
import type { OptionDescription } from '@egps/runtime';

export interface Section {
  /** Stored preferences are named `id.key`. Those of `scan` become the `options` of `<egps-scan>`, and so on. */
  id: string;
  title: string;
  options: Readonly<Record<string, OptionDescription>>;
}

function some(options: Section['options'], ...keys: string[]): Section['options'] {
  return Object.fromEntries(keys.map((key) => [key, options[key]!]));
}

const choices = (labels: Record<string, string>): { value: string; label: string }[] =>
  Object.entries(labels).map(([value, label]) => ({ value, label }));

export const SECTIONS: readonly Section[] = [
  {
    id: 'look',
    title: 'Appearance',
    options: {
      theme: {
        type: 'choice',
        label: 'Theme',
        help: 'Exported figures are always black on white.',
        choices: choices({ system: "The system's", light: 'Light', dark: 'Dark' }),
        default: 'system',
      },
      font: {
        type: 'choice',
        label: 'Font',
        help: 'That of the controls. A figure has fonts of its own.',
        choices: choices({ system: "The system's", sans: 'Sans', serif: 'Serif', mono: 'Mono' }),
        default: 'system',
      },
      fontSize: {
        type: 'number',
        label: 'Font size',
        help: 'In pixels.',
        whole: true,
        min: 11,
        max: 18,
        default: 13,
      },
    },
  },
  {
    id: 'tree',
    title: 'Distances and trees',
    options: some(treeAnalysis.options, 'model', 'gaps', 'ambiguous', 'method', 'bootstrap', 'root'),
  },
  {
    id: 'scan',
    title: 'Indels and missing data in a scan',
    options: some(scanAnalysis.options, 'indels', 'maxMissing', 'minDP', 'denominator'),
  },
  {
    id: 'gene',
    title: 'Ensembl and the genome browser',
    options: { ...some(geneAnalysis.options, 'speciesSet', 'server', 'timeout'), ...BROWSER_OPTIONS },
  },
];
