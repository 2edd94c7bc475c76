import { concatenate, decode } from '@egps/formats/internal';
import type { OpenVcf } from '@egps/formats/internal';

const FIXED_COLUMNS = 9;

/** What a line defines, such as `##contig=<ID=chr2`; undefined if it defines nothing. */
function definitionIn(line: Uint8Array): string | undefined {
  const [, kind, id] = /^(##\w+)=<(?:.*?,)??\s*ID=([^,>]+)/.exec(decode(line)) ?? [];
  return kind && `${kind} ${id}`;
}

/** The first file's header, with the definitions that only the others have, and with these samples. */
export function headerFor([first, ...others]: readonly OpenVcf[], samples: readonly string[]): Uint8Array {
  const lines = first!.headerLines.slice(0, -1);
  const defined = new Set(others.length > 0 ? lines.map(definitionIn) : []).add(undefined);
  for (const line of others.flatMap(({ headerLines }) => headerLines)) {
    const definition = definitionIn(line);
    if (!defined.has(definition)) lines.push(line);
    defined.add(definition);
  }
  const columns = first!.headerLines.at(-1)!;
  if (samples.join('\t') === first!.header.samples.join('\t')) return concatenate([...lines, columns]);
  const text = decode(columns);
  const fixed = text.trimEnd().split('\t', FIXED_COLUMNS);
  return concatenate([
    ...lines,
    new TextEncoder().encode([...fixed, ...samples].join('\t') + /\r?\n$/.exec(text)![0]),
  ]);
}
