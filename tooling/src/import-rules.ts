// The layers of docs/architecture.md, as rules on one import.
import { isBuiltin } from 'node:module';
import { posix } from 'node:path';

/** From the bottom up. */
const ROWS = [
  ['runtime'],
  ['formats'],
  ['popgen', 'phylo', 'coalescent', 'omics', 'genomes'],
  ['figures'],
  ['elements', 'cli'],
  ['workbench', 'docs'],
];
const EDGES_WITHIN_A_ROW = ['coalescent>popgen', 'genomes>phylo', 'omics>phylo'];
const WITH_DOM = ['elements', 'workbench', 'docs'];
const DOM_LIBRARIES = /^(lit|d3-selection|d3-zoom)($|\/)/;

function rowOf(name: string): number {
  return ROWS.findIndex((row) => row.includes(name));
}

/** What is wrong with an import, if anything. `file` is like `packages/phylo/src/index.ts`. */
export function importFault(file: string, specifier: string): string | undefined {
  const [top, owner = ''] = file.split('/');
  if (rowOf(owner) < 0) return `${owner} is in no layer`;
  const needsNode = isBuiltin(specifier) || /^@egps\/\w+\/node$|\.node\.ts$/.test(specifier);
  if (needsNode && owner !== 'cli' && !file.endsWith('.node.ts'))
    return 'only the command and *.node.ts files may need Node';
  if (specifier.startsWith('.')) {
    const isOwn = posix.join(posix.dirname(file), specifier).startsWith(`${top}/${owner}/`);
    return isOwn ? undefined : 'another package must be imported through its exports';
  }
  if (DOM_LIBRARIES.test(specifier) && !WITH_DOM.includes(owner))
    return 'only the elements and the apps touch the DOM';
  const [, target, path = ''] = /^@egps\/([^/]+)(.*)$/.exec(specifier) ?? [];
  if (target === undefined) return undefined;
  if (/^\/(src|dist)\b/.test(path)) return 'another package must be imported through its exports';
  const isBelow = rowOf(target) >= 0 && rowOf(target) < rowOf(owner);
  return isBelow || EDGES_WITHIN_A_ROW.includes(`${owner}>${target}`)
    ? undefined
    : `${target} is not below ${owner}`;
}

/** Without the DOM's types, the type checker refuses any use of it. */
export function libraryFault(owner: string, libraries: readonly string[]): string | undefined {
  const hasDom = libraries.some((library) => /^(lib\.)?dom/i.test(library));
  return hasDom && !WITH_DOM.includes(owner)
    ? 'only the elements and the apps may have the DOM library'
    : undefined;
}
