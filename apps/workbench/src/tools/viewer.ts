import { withIndexes } from '@egps/elements/internal';
import type { ByteSource } from '@egps/formats';
import type { DataFile } from '../data/data-file.ts';
import { ofType } from './partners.ts';

type Tag = 'egps-alignment' | 'egps-distances' | 'egps-scan' | 'egps-tree' | 'egps-vcf' | 'egps-vcf-filter';

/** With their indexes, if the panel has them. */
function sourcesOf(chosen: readonly DataFile[], files: readonly DataFile[]): ByteSource[] {
  return withIndexes([...chosen.map(({ source }) => source), ...ofType(files, 'index')]).slice(
    0,
    chosen.length,
  );
}

export function viewer<Name extends Tag>(
  tag: Name,
): (chosen: readonly DataFile[], files: readonly DataFile[]) => HTMLElementTagNameMap[Name] {
  return (chosen, files) =>
    Object.assign(document.createElement(tag), { controls: true, data: sourcesOf(chosen, files) });
}
