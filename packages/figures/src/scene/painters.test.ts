import { crc32, inflateSync } from 'node:zlib';
import { parseNewick } from '@egps/formats';
import { expect, test } from 'vitest';
import { drawTree } from '../tree/draw.ts';
import { create } from 'fontkit';
import { fontsFor } from './font.ts';
import { toPdf } from './pdf.ts';
import { rasterScale, withResolution } from './resolution.ts';
import { toSvg } from './svg.ts';
import { faceName, textWidth } from './text.ts';

const sceneOf = (newick) => drawTree(parseNewick(newick)[0], {}, { width: 400, height: 200 });

test('in SVG a label is text, whatever it holds', () => {
  const svg = toSvg(sceneOf(`('<img src=x onerror="a&b">','bell\u0007');`));
  expect(svg).toContain('>&#60;img src=x onerror=&#34;a&#38;b&#34;&#62;</text>');
  expect(svg).toContain('>bell </text>');
});

test('a PDF has the size of the scene, an embedded font, and text that can be copied', async () => {
  const pdf = Buffer.from(await (await toPdf(sceneOf('(Łódź,Жук);'))).arrayBuffer()).toString('latin1');
  expect(pdf).toContain('/MediaBox [0 0 300 150]');
  expect(pdf).toContain('/FontFile2');
  const streams = [...pdf.matchAll(/\nstream\n([^]*?)\nendstream/g)].map(([, data]) =>
    inflateSync(Buffer.from(data, 'latin1')).toString('latin1'),
  );
  expect(streams.find((stream) => stream.includes('begincmap'))).toContain(
    '<0141> <00f3> <0064> <017a> <0416> <0443> <043a>',
  );
});

test('a PDF is refused, not drawn with empty boxes, for a script that its font lacks', async () => {
  await expect(toPdf(sceneOf('(大熊猫,b);'))).rejects.toThrow(
    /no "大", which "大熊猫" needs\. Save the figure as SVG/,
  );
});

test('text is as wide as it is in each of the twelve fonts', async () => {
  const faces = ['sans', 'serif', 'mono'].flatMap((font) =>
    [0, 1, 2, 3].map((variant) => ({ font, bold: variant % 2 > 0, italic: variant > 1 })),
  );
  const files = await fontsFor({
    layers: [{ marks: faces.map((face) => ({ type: 'text', text: 'a', ...face })) }],
  });
  for (const face of faces) {
    const font = create(files.get(faceName(face)));
    expect([/Bold/.test(font.fullName), /Italic/.test(font.fullName)]).toEqual([face.bold, face.italic]);
    for (const letter of 'AWaimr0_ (é−')
      expect(textWidth(letter, 1, face)).toBeCloseTo(
        font.glyphForCodePoint(letter.codePointAt(0)).advanceWidth / font.unitsPerEm,
        1,
      );
  }
});

test('a resolution is recorded in a PNG, and one that is too high is refused', () => {
  const png = Buffer.from(
    withResolution(
      Uint8Array.from({ length: 40 }, () => 0x50),
      300 / 96,
    ),
  );
  expect([png.toString('latin1', 37, 41), png.readUint32BE(41), png.readUint32BE(50)]).toEqual([
    'pHYs',
    11_811,
    crc32(png.subarray(37, 50)),
  ]);
  expect(() => rasterScale({ width: 960, height: 19_200 }, 300)).toThrow('from 10 to 160 dpi');
});
