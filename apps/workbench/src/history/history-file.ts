// The history as one file: a saved view of the kind "history", with each result as text.
import type { ByteSource } from '@egps/formats';
import { readSavedView, writeSavedView } from '@egps/formats/internal';
import { InputError } from '@egps/runtime';
import type { HistoryRecord } from './record.ts';

export interface Entry {
  record: HistoryRecord;
  result: Blob | undefined;
}

type Test = (value: unknown) => boolean;

const LATEST_TIME = 8.64e15;

const isText: Test = (value) => typeof value === 'string';
const orNull =
  (test: Test): Test =>
  (value) =>
    value === null || test(value);
/** It will be pasted into a shell, so it is one line of words that are plain or quoted, and can start nothing else. */
const isCommand: Test = (value) =>
  typeof value === 'string' && /^egps [\w./:,+@= -]*$/.test(value.replace(/\\'|'\P{Cc}*?'/gu, '_'));
const isObject: Test = (value) => typeof value === 'object' && value !== null;
const wrongField = (tests: Record<string, Test>, value: unknown): string | undefined =>
  Object.entries(tests).find(([key, test]) => !test((value as Record<string, unknown> | null)?.[key]))?.[0];

const INPUT = { name: isText, size: orNull(Number.isFinite), fingerprint: orNull(isText) };
const RECORD: Record<keyof HistoryRecord | 'text', Test> = {
  id: isText,
  time: (value) => typeof value === 'number' && Math.abs(value) <= LATEST_TIME,
  title: isText,
  options: isObject,
  command: orNull(isCommand),
  inputs: (value) => Array.isArray(value) && value.every((input) => !wrongField(INPUT, input)),
  result: orNull(isText),
  note: isText,
  flagged: (value) => typeof value === 'boolean',
  text: orNull(isText),
};

/** One result at a time is held as text. */
export async function writeHistory(entries: AsyncIterable<Entry>): Promise<Blob> {
  const [head, tail] = writeSavedView({ kind: 'history', data: [0], view: {} }).split('[0]');
  const parts: Blob[] = [];
  for await (const { record, result } of entries) {
    const command = isCommand(record.command) ? record.command : null;
    parts.push(
      new Blob([
        parts.length > 0 ? ',\n' : '',
        JSON.stringify({ ...record, command, text: (await result?.text()) ?? null }),
      ]),
    );
  }
  return new Blob([`${head}[`, ...parts, `]${tail}`], { type: 'application/json' });
}

export async function readHistory(source: ByteSource): Promise<Entry[]> {
  const [{ kind, data }, file] = [await readSavedView(source), source.name];
  if (kind !== 'history' || !Array.isArray(data))
    throw new InputError('it is not an exported history', { file });
  return data.map((given: HistoryRecord & { text: string | null }, at) => {
    const wrong = wrongField(RECORD, given);
    if (wrong) throw new InputError(`in record ${at + 1}, "${wrong}" is missing or wrong`, { file });
    const { id, time, title, options, command, inputs, result, note, flagged, text } = given;
    return {
      record: {
        id,
        time,
        title,
        options,
        command,
        inputs,
        result: text === null ? null : result,
        note,
        flagged,
      },
      result: text === null ? undefined : new Blob([text]),
    };
  });
}
