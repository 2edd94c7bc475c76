import { inflateSync } from 'node:zlib';
import { parseNewick } from '@egps/formats';
import { expect, test } from 'vitest';
import { drawTree } from '../tree/draw.ts';
import { toPdf } from './pdf.ts';
import { toSvg } from './svg.ts';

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
