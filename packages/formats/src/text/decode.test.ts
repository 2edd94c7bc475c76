import { expect, test } from 'vitest';
import { guessEncoding } from '../large-text/format.ts';
import { readAlignment } from '../read-data.ts';
import { memorySource } from '../source/blob-source.ts';
import { gbk } from '../testing/gbk.ts';
import { decode } from './decode.ts';
import { readText } from './lines.ts';

const CHINESE =
  '样本1 汉 藏族 北京_01 A组 WT型 A种 对照组 鼠liver pop汉 王喆 臺灣 東京 傣 彝族 （甲） 猕猴 S1号 25℃'.split(
    ' ',
  );
const WESTERN =
  `José Müller España Straße Größe Grüße 25°C 5µm ±0.5 Conceição CONCEIÇÃO Järvenpää JÄRVENPÄÄ créée Íñigo Þórður
  Ísafjörður été Åland «café» ¿Él? 37½° m² Muñíz Jyväskylä Ääne 5\u00a0°C 1°2´3 Süß São Pérez_ñ Nestlé® à`.split(
    /[ \n]+/,
  );
const SETTINGS = [
  (name) => name,
  (name) => `x\t${name}\tpop\n`,
  (name) => `(${name}[&a]:1,b);`,
  (name) => `${name}|p`,
];

test.each(CHINESE)('%s in GBK reads alike wherever it stands', (name) => {
  for (const around of SETTINGS) expect(decode(gbk(around(name)))).toBe(around(name));
});

test.each(WESTERN)('%s in Windows-1252 is not taken for Chinese', (name) => {
  for (const around of SETTINGS) expect(decode(Buffer.from(around(name), 'latin1'))).toBe(around(name));
});

test('Western punctuation stays beside an accent', () => {
  expect(decode(Buffer.from('l\x92été \x93É\x94 A\x961\x962 \x8aíma', 'latin1'))).toBe(
    'l’été “É” A–1–2 Šíma',
  );
});

test('the bytes of GB18030, of two and of four, are read with one warning', async () => {
  const warnings = [];
  const source = memorySource(Buffer.from('d1f9b1be0a8139ee390a', 'hex'), 'a.txt');
  expect(await readText(source, { onWarning: (message) => warnings.push(message) })).toBe('样本\n㐀\n');
  expect(warnings).toEqual([expect.stringContaining('a.txt is not UTF-8 and was read as Chinese (GB18030)')]);
});

test('a FASTA name whose GBK is also sound UTF-8 is read like the others', async () => {
  const { names } = await readAlignment(memorySource(gbk('>山1\nAC\n>b\nAC\n>湖2\nAC\n')));
  expect(names).toEqual(['山1', 'b', '湖2']);
});

test('the text viewer makes the same guess', () => {
  expect(guessEncoding(gbk(CHINESE.join('\n')))).toBe('gbk');
  expect(guessEncoding(Buffer.from(WESTERN.join('\n'), 'latin1'))).toBe('windows-1252');
});
