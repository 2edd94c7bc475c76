import manifest from '@egps/elements/custom-elements.json' with { type: 'json' };

export interface Attribute {
  name: string;
  type: { text: string };
  /** As source code. */
  default?: string;
  description: string;
}

export interface Declaration {
  tagName: string;
  description: string;
  attributes: Attribute[];
}

export const DECLARATIONS: Declaration[] = manifest.modules.flatMap(
  ({ declarations }): Declaration[] => declarations,
);

export function declarationOf(tag: string): Declaration {
  return DECLARATIONS.find(({ tagName }) => tagName === tag)!;
}

export function attributeOf(tag: string, name: string): Attribute {
  const attribute = declarationOf(tag).attributes.find((each) => each.name === name);
  if (!attribute) throw new Error(`<${tag}> has no attribute "${name}".`);
  return attribute;
}
