import { expect, test } from 'vitest';
import { Random, xoshiro128 } from './random.ts';

const draws = (count, draw) => Array.from({ length: count }, draw);
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

test('gives the known outputs of xoshiro128**', () => {
  const state = Uint32Array.of(1, 2, 3, 4);
  expect(draws(5, () => xoshiro128(state))).toEqual([11520, 0, 5927040, 70819200, 2031721883]);
});

test('repeats for a seed and differs between seeds and streams', () => {
  const first = (seed, stream) => new Random(seed, stream).uniform();
  expect(first(7, 3)).toBe(first(7, 3));
  const all = [0, 1, 2, 2 ** 32, 2 ** 40].flatMap((seed) =>
    [0, 1, 2, 2 ** 32].map((stream) => first(seed, stream)),
  );
  expect(new Set(all).size).toBe(all.length);
});

test('the first draws of neighbouring streams are uniform', () => {
  const counts = Array(20).fill(0);
  for (let stream = 0; stream < 20_000; stream++) counts[new Random(1, stream).below(20)]++;
  const chiSquare = counts.reduce((sum, count) => sum + (count - 1000) ** 2 / 1000, 0);
  expect(chiSquare).toBeLessThan(43.8); // 19 degrees of freedom, p = 0.001
});

test.each([
  ['uniform', 1 / 2, 1 / 3],
  ['exponential', 1, 2],
  ['normal', 0, 1],
])('%s has its first two moments', (kind, first, second) => {
  const random = new Random(5);
  const values = draws(400_000, () => random[kind]());
  expect(Math.abs(mean(values) - first)).toBeLessThan(0.006);
  expect(Math.abs(mean(values.map((value) => value ** 2)) - second)).toBeLessThan(0.025);
});

test('refuses a seed that is not a whole number', () => {
  expect(() => new Random(1.5)).toThrow('whole numbers');
});
