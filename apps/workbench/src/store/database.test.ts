import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import { memorySource } from '@egps/formats';
import { IDBFactory } from 'fake-indexeddb';
import { openDB } from 'idb';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { HistoryStore } from '../history/history-store.ts';
import { recordedInput } from '../history/record.ts';
import { Preferences } from '../preferences/preferences.ts';
import { Database } from './database.ts';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
const opened = [];
beforeEach(() => void (globalThis.indexedDB = new IDBFactory()));
afterEach(() => opened.splice(0).forEach((database) => database.close()));

async function visit() {
  const database = opened[opened.push(new Database(() => undefined)) - 1];
  const [history, preferences] = [new HistoryStore(database), new Preferences(database)];
  await database.ready;
  return { database, history, preferences };
}

/** The fixture has each store's key path and rows, as version 1 wrote them. */
async function restore(version) {
  const upgrade = (database) => {
    for (const [name, { keyPath, rows }] of Object.entries(JSON.parse(fixture('database-1.json')))) {
      const store = database.createObjectStore(name, { keyPath });
      for (const row of rows) store.put(keyPath ? row : new Blob([row.text]), keyPath ? undefined : row.key);
    }
  };
  (await openDB('egps', version, { upgrade })).close();
}

test('a store of version 1 opens whole', async () => {
  await restore(1);
  const { history, preferences, database } = await visit();
  expect([preferences.of('tree'), preferences.of('look')]).toEqual([
    { model: 'jc69', bootstrap: 100 },
    { theme: 'dark' },
  ]);
  expect(JSON.parse(await (await history.export()).text())).toEqual(
    JSON.parse(fixture('history-1.egps.json')),
  );
  expect(
    await database.read((store) => Promise.all([store.count('recent'), store.count('plugins')])),
  ).toEqual([1, 1]);
});

test('a newer store gets a message, and is left untouched', async () => {
  await restore(2);
  const { history, database } = await visit();
  expect(database.fault).toMatch('from a newer eGPS');
  await expect(history.delete('r1')).rejects.toThrow('left untouched');
  expect(await (await openDB('egps', 2)).count('records')).toBe(1);
});

test('a history file of format 1 is added once, and does not undo a later note', async () => {
  const { history } = await visit();
  expect(await history.import(memorySource(fixture('history-1.egps.json')))).toBe(1);
  await Promise.all([history.update('r1', { note: 'new' }), history.update('r1', { flagged: false })]);
  expect(await history.import(memorySource(fixture('history-1.egps.json')))).toBe(0);
  expect(history.records).toMatchObject([{ note: 'new', flagged: false }]);
  expect(await (await history.resultOf(history.records[0])).text()).toMatch('"kind":"tree"');
});

test.each([
  ['"time":1', '"time":1e99,"x":1', /record 1, "time"/],
  ['egps tree', 'rm tree', /record 1, "command"/],
  ['--seed 1', '--seed 1\\nls', /record 1, "command"/],
  ['--seed 1', '--seed 1; ls', /record 1, "command"/],
  ['--seed 1', '--seed 1 $(ls)', /record 1, "command"/],
  ['--seed 1', '--seed 1 > a', /record 1, "command"/],
  ['--seed 1', "--seed 1 'a' | sh 'b'", /record 1, "command"/],
  ['--seed 1', "--seed 1 '", /record 1, "command"/],
  ['"size":42', '"size":"x"', /record 1, "inputs"/],
  ['"history"', '"tree"', /not an exported history/],
])('a history file with %s as %s is refused whole', async (from, to, message) => {
  const { history } = await visit();
  await expect(
    history.import(
      memorySource(JSON.stringify(JSON.parse(fixture('history-1.egps.json'))).replace(from, to)),
    ),
  ).rejects.toThrow(message);
  expect(history.records).toEqual([]);
});

test("a fingerprint is FNV-1a of the size and the file's ends", async () => {
  const fnv = (text) =>
    [...Buffer.from(text)]
      .reduce((hash, byte) => BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n), 0xcbf29ce484222325n)
      .toString(16)
      .padStart(16, '0');
  const long = 'ü'.repeat(32_768);
  expect((await recordedInput(memorySource('abc'))).fingerprint).toBe(fnv('3abc'));
  expect((await recordedInput(memorySource(`${long}middle${long}`))).fingerprint).toBe(
    fnv(`131078${long}${long}`),
  );
});
