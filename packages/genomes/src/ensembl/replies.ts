// The service's replies, checked and turned into genes and blocks.
import type { Intervals, Transcript } from '@egps/formats';
import { ANCESTORS, contigKey, intersect, toIntervals } from '@egps/formats/internal';
import { InputError } from '@egps/runtime';
import { blockOf, countLetters } from '../blocks.ts';
import type { Block } from '../blocks.ts';
import { lengthOf } from '../intervals.ts';
import type { FoundGene } from '../source.ts';

type Fields = Record<string, unknown>;

function unexpected(what: string): InputError {
  return new InputError(`the server's reply is not as Ensembl documents it: ${what}`);
}

export function fieldsOf(value: unknown): Fields {
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return value as Fields;
  throw unexpected('an object was expected');
}

export function listIn(value: unknown, what: string): Fields[] {
  if (Array.isArray(value)) return value.map(fieldsOf);
  throw unexpected(`it has no list of ${what}`);
}

export function textIn(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}

function spanOf(fields: Fields): [start: number, end: number] {
  const [start, end] = [Number(fields['start']), Number(fields['end'])];
  if (Number.isSafeInteger(start) && Number.isSafeInteger(end) && start >= 1 && start <= end)
    return [start, end];
  throw unexpected('a start or an end is missing or wrong');
}

const strandOf = (fields: Fields): '+' | '-' => (Number(fields['strand']) === -1 ? '-' : '+');

/** The reply has no phase. A coding sequence that lacks its start has no untranslated part before it, and so for its end. */
function phaseOf(exons: Intervals, coding: Intervals, strand: '+' | '-'): number | undefined {
  const ends = [coding[0] === exons[0], coding.at(-1) === exons.at(-1)];
  const [mayLackStart, mayLackEnd] = strand === '+' ? ends : ends.toReversed();
  if (!mayLackStart) return 0;
  return mayLackEnd ? undefined : lengthOf(coding) % 3;
}

function transcriptIn(fields: Fields, canonical: string | undefined): Transcript {
  const spans = listIn(fields['Exon'], 'exons').map(spanOf);
  const exons = toIntervals(
    spans.map(([start]) => start),
    spans.map(([, end]) => end),
  );
  const [id, translation] = [
    textIn(fields['id']) ?? '',
    fields['Translation'] ? fieldsOf(fields['Translation']) : undefined,
  ];
  const coding = translation ? intersect(exons, spanOf(translation)) : [];
  return {
    id,
    name: textIn(fields['display_name']),
    protein: textIn(translation?.['id']),
    canonical: Number(fields['is_canonical']) === 1 || id === canonical,
    exons,
    coding,
    phase: translation && phaseOf(exons, coding, strandOf(fields)),
  };
}

export function geneIn(fields: Fields): FoundGene {
  const [id, contig] = [textIn(fields['id']), textIn(fields['seq_region_name'])];
  if (!id || !contig) throw unexpected('the gene has no ID or no contig');
  const [[start, end], canonical] = [
    spanOf(fields),
    textIn(fields['canonical_transcript'])?.replace(/\.\d*$/, ''),
  ];
  const transcripts = listIn(fields['Transcript'], 'transcripts').map((each) =>
    transcriptIn(each, canonical),
  );
  return {
    gene: {
      id,
      name: textIn(fields['display_name']) ?? id,
      contig,
      start,
      end,
      strand: strandOf(fields),
      transcripts,
    },
    species: textIn(fields['species']),
    assembly: textIn(fields['assembly_name']),
  };
}

/** The blocks of a reply for a piece of a contig, without inferred ancestors. */
export function blocksIn(reply: unknown, species: string, contig: string, piece: Intervals): Block[] {
  return listIn(reply, 'blocks').flatMap((block) => {
    const all = listIn(block['alignments'], 'rows').map((fields) => {
      const [name, text] = [textIn(fields['species']), fields['seq']];
      if (!name || typeof text !== 'string') throw unexpected('a row has no species or no sequence');
      return { species: name, text, fields };
    });
    const rows = all.filter((row) => !row.species.includes('[') && row.species !== ANCESTORS);
    if (rows.some(({ text }) => text.length !== rows[0]!.text.length))
      throw unexpected('the rows of a block differ in length');
    const here = rows.filter(
      ({ fields }) =>
        contigKey(textIn(fields['seq_region']) ?? '') === contigKey(contig) &&
        intersect(piece, [Number(fields['start']), Number(fields['end'])]).length > 0,
    );
    // The species may have been asked for by an alias, and then comes first.
    const name = rows.some((row) => row.species === species) ? species : rows[0]?.species;
    return here
      .filter((row) => row.species === name && countLetters(row.text) > 0)
      .map((row) => {
        const [start, end] = spanOf(row.fields);
        if (countLetters(row.text) !== end - start + 1)
          throw unexpected(`the row at ${contig}:${start}-${end} has ${countLetters(row.text)} bases`);
        return blockOf(row, start, strandOf(row.fields), rows);
      });
  });
}
