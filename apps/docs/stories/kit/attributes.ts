// From a story's args to an element's attributes, and to their controls.
import type { ArgTypes } from '@storybook/web-components-vite';
import { attributeOf } from './manifest.ts';
import type { Attribute } from './manifest.ts';

export type Value = string | number | boolean;
export type Attributes = Record<string, Value | undefined>;

export function defaultOf({ default: code }: Attribute): Value | undefined {
  return code === undefined ? undefined : (JSON.parse(code.replaceAll("'", '"')) as Value);
}

/** The control for an attribute's type. Where that is a free field, the help suggests a value. */
export function argTypeOf(attribute: Attribute, suggested: Value): ArgTypes[string] {
  const { type, description } = attribute;
  const table = { type: { summary: type.text }, defaultValue: { summary: attribute.default } };
  if (type.text === 'boolean') return { description, table, type: 'boolean', control: 'boolean' };
  const words = type.text.split(' | ');
  if (words.every((word) => word.startsWith("'"))) {
    const options = words.map((word) => word.slice(1, -1));
    return {
      description,
      table: { ...table, type: {} },
      type: 'string',
      control: 'select',
      options,
    };
  }
  const help = `${description} Try \`${suggested}\`.`;
  if (type.text !== 'number') return { description: help, table, type: 'string', control: 'text' };
  const step = Number.isInteger(suggested) ? 1 : 10 ** Math.floor(Math.log10(Number(suggested)));
  return { description: help, table, type: 'number', control: { type: 'number', step } };
}

/** The text of each attribute that a page would write: those that differ from their default. */
export function written(tag: string, args: Attributes): Map<string, string> {
  const given = Object.entries(args).filter(
    ([name, value]) => value !== undefined && value !== '' && value !== defaultOf(attributeOf(tag, name)),
  );
  return new Map(given.map(([name, value]) => [name, value === true ? '' : String(value)]));
}

/** Changes only what differs, since setting an attribute can start an analysis again. */
export function setAttributes(element: Element, args: Attributes): void {
  const wanted = written(element.localName, args);
  for (const name of element.getAttributeNames()) if (!wanted.has(name)) element.removeAttribute(name);
  for (const [name, text] of wanted)
    if (element.getAttribute(name) !== text) element.setAttribute(name, text);
}

export function markupOf(tag: string, args: Attributes): string {
  const attributes = [...written(tag, args)].map(([name, text]) =>
    text ? ` ${name}="${text.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"` : ` ${name}`,
  );
  return `<${tag}${attributes.join('')}></${tag}>`;
}
