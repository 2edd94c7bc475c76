import { grouped } from '@egps/runtime/internal';
import { shortNumber } from '../scene/text.ts';

/** Whole with separators from 1,000, and else to a few digits. */
export function plainNumber(value: number, digits: number = 3): string {
  if (value === Infinity) return '∞';
  const size = Math.abs(value);
  return size >= 999.5 && size < 1e12
    ? grouped(Math.round(value)).replace('-', '−')
    : shortNumber(value, size >= 1e12 ? digits : Math.max(digits, String(Math.round(size)).length));
}

/** For a tick or a label with little room: 250k, 1.5M. */
export function briefNumber(value: number): string {
  const [unit, suffix] = (
    [
      [1e9, 'G'],
      [1e6, 'M'],
      [1e3, 'k'],
    ] as const
  ).find(([least]) => Math.abs(value) >= least) ?? [1, ''];
  return shortNumber(value / unit, 4) + suffix;
}
