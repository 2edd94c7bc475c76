import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import manifest from '@egps/elements/custom-elements.json' with { type: 'json' };
import { describe, expect, test, vi } from 'vitest';
import * as exported from '../dist/index.js';

vi.stubGlobal('requestAnimationFrame', () => 1);

const classes = { ...exported };
const declarations = manifest.modules.flatMap((module) => module.declarations);
const sorted = (texts: Iterable<string>) => [...new Set(texts)].toSorted();
const names = (items) => items.map(({ name }) => name).toSorted();
const found = (text, pattern) => sorted([...text.matchAll(pattern)].map(([, name]) => name));

/** The source of an element and of all that it imports at once, but for events.ts, which only offers the means. */
function sourceOf(tag) {
  const folder = tag.replace('egps-', '');
  const files = new Set([join(import.meta.dirname, `../src/${folder}/${folder}.ts`)]);
  let source = '';
  for (const file of files) {
    const text = readFileSync(file, 'utf8');
    for (const path of found(text, /^import (?!type)[^;]* from '(\.[^']+)';/gm))
      if (!path.endsWith('/events.ts')) files.add(join(dirname(file), path));
    source += text;
  }
  return source;
}

/** All that an attribute can set. */
function stateAfter(Class, attribute, text) {
  const element = new Class();
  let fault;
  element.dispatchEvent = (event) => (fault = event.detail.message);
  if (text !== undefined) element.attributeChangedCallback(attribute.name, null, text);
  const state = { ...element.view, options: element.options, field: element[attribute.fieldName] };
  return new Promise((resolve) => setTimeout(() => resolve({ state: JSON.stringify(state), fault })));
}

test('the manifest has every element', () => {
  expect(names(declarations)).toEqual(Object.keys(classes).toSorted());
  expect(declarations).toHaveLength(14);
});

describe.each(declarations)('$tagName', (declaration) => {
  const Class = classes[declaration.name];
  const source = sourceOf(declaration.tagName);

  test('is registered by its module, and has the attributes that it observes', async () => {
    const { path } = manifest.modules.find((module) => module.declarations.includes(declaration));
    expect((await import(join(import.meta.dirname, '..', path)))[declaration.name]).toBe(Class);
    expect(customElements.get(declaration.tagName)).toBe(Class);
    expect(names(declaration.attributes)).toEqual(Class.observedAttributes.toSorted());
  });

  test('takes each word that an attribute lists, each to another effect', async () => {
    const listing = declaration.attributes.filter(({ type }) => type.text.includes("'"));
    expect(listing.length).toBeGreaterThan(0);
    for (const attribute of listing) {
      const words = found(attribute.type.text, /'([^']*)'/g);
      const results = await Promise.all(words.map((word) => stateAfter(Class, attribute, word)));
      expect(results.flatMap(({ fault }) => fault ?? [])).toEqual([]);
      expect(new Set(results.map(({ state }) => state)).size, attribute.name).toBe(words.length);
    }
  });

  test('has the events that its source emits', () => {
    const emitted = new Set(found(source, /\bemit\([^,]+, '([\w-]+)'/g));
    if (/\baskToOpen\(/.test(source)) emitted.add('egps-open');
    if (!source.includes('override get analysis()')) emitted.delete('egps-result');
    expect(names(declaration.events)).toEqual(sorted(emitted));
  });

  test('has the parts and custom properties of its source', () => {
    expect(names(declaration.cssParts)).toEqual(found(source, /\bpart="([\w-]+)"/g));
    expect(names(declaration.cssProperties)).toEqual(found(source, /var\((--egps-[\w-]+)/g));
  });

  test('lists real members, and no protected one', () => {
    const members = names(declaration.members);
    expect(members).toEqual(expect.arrayContaining(['data', 'export', 'src', 'view']));
    expect(members.filter((name) => !(name in Class.prototype))).toEqual([]);
    expect(members.filter((name) => /^(open|clear|job|render.*|hasContent|editor)$/.test(name))).toEqual([]);
  });

  test('describes everything', () => {
    const { attributes, members, events, cssParts, cssProperties } = declaration;
    const all = [declaration, ...attributes, ...members, ...events, ...cssParts, ...cssProperties];
    expect(names(all.filter(({ description }) => !description))).toEqual([]);
  });
});

test('attributes have the type, default and help of what they set', () => {
  const attribute = (tag, name) =>
    declarations.find(({ tagName }) => tagName === tag).attributes.find((each) => each.name === name);
  expect(attribute('egps-map', 'window')).toMatchObject({ type: { text: 'number' }, default: '400' });
  expect(attribute('egps-tree', 'tip-labels')).toMatchObject({ type: { text: 'boolean' }, default: 'true' });
  expect(attribute('egps-heatmap', 'row-tree')).toMatchObject({
    type: { text: 'string' },
    fieldName: 'rowTree',
  });
  expect(attribute('egps-gene', 'gene-part').type.text).toContain("'fourfold'");
  expect(attribute('egps-scan', 'stats').default).toBe("'pi,theta'");
});
