import { describeSource } from '@egps/formats';
import type { ByteSource, Description } from '@egps/formats';
import { formatNumber, textCell } from '@egps/formats/internal';
import type { Analysis } from '@egps/runtime';
import { printable } from './reporter.ts';

type Field = string | string[] | number | null;

function shown(value: Field): string {
  return typeof value === 'number' || value === null
    ? formatNumber(value ?? NaN)
    : textCell(printable([value].flat().join(',')));
}

/** `version` is taken in a report: it is the version of egps. */
function fieldsOf(description: Description): Record<string, Field> {
  const entries = Object.entries(description).filter(([, value]) => value !== undefined);
  return Object.fromEntries(
    entries.map(([key, value]) => [key === 'version' ? 'formatVersion' : key, value]),
  );
}

export const infoAnalysis: Analysis<{ file: ByteSource }, object, Description> = {
  name: 'info',
  title: 'Describe a file',
  summary: 'What a file is and how much it holds',
  example: 'egps info chr21.vcf.gz --json',
  accepts: [],
  inputs: {
    file: {
      type: 'file',
      placeholder: 'FILE',
      label: 'File',
      help: 'A file of any format that egps reads.',
    },
  },
  options: {},
  run: ({ file }, _, task) => describeSource(file, {}, task),
  toText: (description) =>
    Object.entries(fieldsOf(description)).map(([key, value]) => `${key}\t${shown(value)}\n`),
  toJson: fieldsOf,
  notes: () => [],
};
