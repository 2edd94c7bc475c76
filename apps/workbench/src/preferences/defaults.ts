// The preferences that apply to an element and its data.
import type { Description } from '@egps/formats';
import type { Preferences } from './preferences.ts';

const PROTEIN_MODELS: readonly unknown[] = ['count', 'p', 'poisson'];

/** A preferred model that does not suit the data gives way to their own default. */
function treeDefaults(
  { model, ambiguous, method, root, ...others }: Record<string, unknown>,
  file: Description | undefined,
  builds: boolean,
): object {
  const joining = builds ? { method, root } : {};
  if (file?.type === 'distances') return joining;
  if (file?.type === 'variants') return { ...others, ...joining };
  const isProtein = file !== undefined && 'alphabet' in file && file.alphabet === 'protein';
  const fits = isProtein ? PROTEIN_MODELS.includes(model) : model !== 'poisson';
  return { ...others, ...joining, ...(fits && { model }), ...(!isProtein && { ambiguous }) };
}

export function preferredOptions(
  tag: string,
  file: Description | undefined,
  preferences: Preferences,
): object {
  if (tag === 'egps-tree' || tag === 'egps-distances')
    return treeDefaults(preferences.of('tree'), file, tag === 'egps-tree');
  if (tag === 'egps-gene')
    return { ...treeDefaults(preferences.of('tree'), undefined, true), ...preferences.of('gene') };
  return preferences.of(tag.replace('egps-', ''));
}
