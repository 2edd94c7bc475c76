import { counted, InputError, quoted } from '@egps/runtime/internal/worker';
import { MOST_ALLELES } from './site.ts';

// The outcomes of the kernel's `readLine`.
export const RECORD = 0;
export const BLANK = 1;
export const COMMENT = 2;
const WRONG_COLUMNS = 3;
const BAD_POSITION = 4;
const BAD_ALLELES = 5;
const BAD_GENOTYPE = 6;
const TOO_MANY_ALLELES = 7;

const FIRST_SAMPLE_COLUMN = 9;

function wrongColumns(columns: readonly string[], samples: number): InputError {
  const expected = samples > 0 ? FIRST_SAMPLE_COLUMN + samples : 8;
  const spaced = columns.length < expected && columns.join(' ').split(/ +/).length >= expected;
  return new InputError(`the line has ${counted(columns.length, 'column')}, but the header has ${expected}`, {
    remedy: spaced
      ? 'Separate columns by tabs, not spaces'
      : 'Mend or remove the line, or get the file again',
  });
}

function badGenotype(columns: readonly string[], sample: number, name: string): InputError {
  const key = columns[8]!.split(':').indexOf('GT');
  const call = columns[FIRST_SAMPLE_COLUMN + sample]!.split(':')[key]!.trim();
  const said = `sample ${quoted(name)} has the genotype ${quoted(call)}`;
  if (/^[|/]?(\d+|\.)([|/](\d+|\.))*$/.test(call)) {
    return new InputError(`${said}, but ALT (${quoted(columns[4]!)}) has no such allele`);
  }
  return new InputError(`${said}, which is not allele numbers joined by / or |`);
}

/** Puts into words what the kernel found wrong with a line. */
export function explainFault(
  outcome: number,
  line: string,
  samples: readonly string[],
  sample: number,
): InputError {
  const columns = line.split('\t');
  if (outcome === WRONG_COLUMNS) return wrongColumns(columns, samples.length);
  if (outcome === BAD_POSITION) return new InputError(`POS is ${quoted(columns[1]!)}, not a whole number`);
  if (outcome === BAD_GENOTYPE) return badGenotype(columns, sample, samples[sample]!);
  if (outcome === TOO_MANY_ALLELES)
    return new InputError(`the record has more than ${counted(MOST_ALLELES, 'allele')}`);
  if (outcome === BAD_ALLELES) {
    return new InputError(
      `REF ${quoted(columns[3]!)} and ALT ${quoted(columns[4]!)} are not a list of alleles`,
      {
        remedy: 'Remove any spaces or quotes, and write . for no ALT',
      },
    );
  }
  return new InputError('CHROM is empty');
}

/** Files joined end to end repeat their header, which is harmless only if the samples are the same. */
export function checkRepeatedHeader(line: string, samples: readonly string[]): void {
  if (!/^#CHROM\t/i.test(line)) return;
  const names = line.trimEnd().split('\t').slice(FIRST_SAMPLE_COLUMN);
  if (names.length === samples.length && names.every((name, index) => name.trim() === samples[index])) return;
  throw new InputError('a second #CHROM line names other samples than the first, or another order', {
    remedy: 'Give the files separately instead of joining them',
  });
}
