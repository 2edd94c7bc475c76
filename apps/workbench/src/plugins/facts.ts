import type { Plugin } from '@egps/elements/plugin';

/** What is known of a plugin without running it. */
export type PluginFacts = Pick<Plugin, 'name' | 'authors' | 'icon' | 'accepts'>;

const isText = (value: unknown): value is string => typeof value === 'string';
const isTexts = (value: unknown): value is string[] => Array.isArray(value) && value.every(isText);

function need(isSound: unknown, what: string): void {
  if (!isSound) throw new Error(`it must export ${what}`);
}

/** A plain copy of a module's exports, once they are checked. */
export function factsOf({
  apiVersion = 1,
  name,
  authors,
  icon,
  accepts,
  panel,
}: Partial<Record<keyof Plugin, unknown>>): PluginFacts {
  if (apiVersion !== 1)
    throw new Error(
      `it is written for version ${String(apiVersion)} of the interface, and this eGPS has version 1`,
    );
  need(isText(name) && name.trim() !== '', 'a name');
  const { organisation = '', people = [], website = '' } = (authors ?? {}) as Record<string, unknown>;
  need(
    isText(organisation) && isTexts(people) && (organisation || people.length > 0),
    'authors, with an organisation or a list of people',
  );
  need(isText(website) && /^(https?:\/\/|$)/.test(website), 'authors whose website starts with https://');
  need(
    icon === undefined || (isText(icon) && /^\s*(<svg|data:image\/)/.test(icon)),
    'its icon as SVG text or a data URL',
  );
  need(isTexts(accepts), 'accepts, a list of types of data');
  need(typeof panel === 'function', 'a function named panel');
  return structuredClone({ name, authors: { organisation, people, website }, icon, accepts }) as PluginFacts;
}

export function iconUrl({ icon }: PluginFacts): string | undefined {
  return icon?.startsWith('data:') ? icon : icon && `data:image/svg+xml,${encodeURIComponent(icon)}`;
}
