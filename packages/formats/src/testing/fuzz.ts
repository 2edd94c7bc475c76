// Damaged files give a result or a clear error. FUZZ_ROUNDS and FUZZ_SEED make a longer or another run.
import { InputError, Random, UsageError } from '@egps/runtime';

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 200);
const SEED = Number(process.env.FUZZ_SEED ?? 1);
const TOKENS = [
  ...'\n\r\t ,;:"\'#()[]{}<>=|/\\.-*&!$0é\0'.split(''),
  ...'-1 1e999 1000000000 99999999999999999999 NaN null [] {} // __proto__ constructor'.split(' '),
];

function damaged(clean, random) {
  const below = (count) => Math.floor(random.uniform() * count);
  const token = () => TOKENS[below(TOKENS.length)];
  const inParts = (separator, change) => (text) => {
    const parts = text.split(separator);
    return parts.toSpliced(below(parts.length), 1, ...change(parts[below(parts.length)])).join('');
  };
  const changes = [
    (text) => text.slice(0, below(text.length)),
    inParts('', () => [String.fromCharCode(below(256))]),
    inParts('', (letter) => [letter, token()]),
    inParts('', () => [token().repeat(40)]),
    inParts(/\b/, () => []),
    inParts(/\b/, () => [token()]),
    inParts(/\b/, (word) => [word]),
    inParts(/(?<=\n)/, () => []),
    inParts(/(?<=\n)/, (line) => [line, line]),
  ];
  let text = Buffer.from(clean).toString('latin1');
  for (let left = 1 + below(3); left > 0; left--) text = changes[below(changes.length)](text);
  return text;
}

const bytesOf = (text) => Uint8Array.from(Buffer.from(text, 'latin1'));

const isClear = (error) => error instanceof InputError || error instanceof UsageError;

export function unlessClear(error) {
  if (!isClear(error)) throw error;
}

export const FUZZING = { timeout: 300 * ROUNDS };

/** What `read` throws for damaged copies of a sound file, other than a clear error; each with the text that did it. */
export async function crashesOf(read, clean, share = 1) {
  await read(Uint8Array.from(Buffer.from(clean)));
  const random = new Random(SEED);
  const crashes = new Map();
  for (let round = 0; round < share * ROUNDS; round++) {
    const text = damaged(clean, random);
    try {
      await read(bytesOf(text));
    } catch (error) {
      if (!isClear(error)) crashes.set(error.stack.split('\n', 2).join(), text);
    }
  }
  return [...crashes];
}
