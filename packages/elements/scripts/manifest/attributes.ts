import { simulateAnalysis } from '@egps/coalescent';
import { geneAnalysis } from '@egps/genomes';
import { circAnalysis, clusterAnalysis, degAnalysis, mapAnalysis, setsAnalysis } from '@egps/omics';
import { filterAnalysis, scanAnalysis } from '@egps/popgen';
import type { Analysis, OptionDescription } from '@egps/runtime';
import { flagOf, formatOption } from '@egps/runtime/internal';
import type { Attribute, CustomElementDeclaration } from 'custom-elements-manifest';
import type { Declarations } from './declarations.ts';
import type { BuiltElement } from './elements.ts';

/** An attribute that has the name of one of these flags means what the flag means. */
const ANALYSES: Record<string, Pick<Analysis, 'options'>> = {
  'egps-circrna': circAnalysis,
  'egps-deg': degAnalysis,
  'egps-gene': geneAnalysis,
  'egps-heatmap': clusterAnalysis,
  'egps-map': mapAnalysis,
  'egps-scan': scanAnalysis,
  'egps-simulator': simulateAnalysis,
  'egps-vcf-filter': filterAnalysis,
  'egps-venn': setsAnalysis,
};

function optionOf(tag: string, attribute: string): OptionDescription | undefined {
  // `part` is an attribute of every element.
  const flag = attribute === 'gene-part' ? '--part' : `--${attribute}`;
  return Object.entries(ANALYSES[tag]?.options ?? {}).find(
    ([key, option]) => flagOf(key, option).toLowerCase() === flag,
  )?.[1];
}

/** As source code, which is how a manifest gives a default. */
function literal(value: unknown): string | undefined {
  if (typeof value === 'string') return value ? `'${value}'` : undefined;
  return typeof value === 'number' || typeof value === 'boolean' ? String(value) : undefined;
}

function typeOf(option: OptionDescription): string {
  if (option.type === 'switch') return 'boolean';
  if (option.type === 'number') return 'number';
  if (option.type !== 'choice' || option.pattern) return 'string';
  return option.choices.map(({ value }) => literal(value)).join(' | ');
}

function fromOption(option: OptionDescription): Omit<Attribute, 'name'> {
  const sentences = [
    option.help,
    option.type === 'size' && !option.help.includes('10kb') && 'In bases, such as 500, 10kb or 1.5Mb.',
    option.type === 'choices' &&
      `Any of ${option.choices.map(({ value }) => `\`${value}\``).join(', ')}, with commas between them.`,
    option.whenAbsent && `Default: ${option.whenAbsent}.`,
  ];
  const fallback = option.type === 'switch' ? false : option.default;
  return {
    type: { text: typeOf(option) },
    default: literal(
      fallback === undefined || /number|switch/.test(option.type) ? fallback : formatOption(option, fallback),
    ),
    description: `${option.label}. ${sentences.filter(Boolean).join(' ')}`,
  };
}

/**
 * Every attribute that the class observes. Each sets a property, a setting of the view or an option,
 * and takes its type, default and help from there. An `@attr` tag replaces the help.
 */
export function attributesOf(
  { tag, name: className, Class }: BuiltElement,
  written: CustomElementDeclaration,
  declarations: Declarations,
): Attribute[] {
  const fresh = new Class();

  function derive(name: string): Omit<Attribute, 'name'> {
    const key = name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
    const option = optionOf(tag, name);
    if (Class.elementProperties.get(key)?.attribute !== false && Class.elementProperties.has(key)) {
      const { description } = declarations.property(className, key)!;
      const type = declarations.asAttribute(className, key);
      return { fieldName: key, type, default: literal(fresh[key]), description };
    }
    if (!(key in fresh.view)) return option ? fromOption(option) : { type: { text: 'string' } };
    return {
      type: declarations.asAttribute(className, 'view', key),
      default: literal(fresh.view[key]),
      description: option
        ? `${option.label}. ${option.help}`
        : declarations.property(className, 'view', key)!.description,
    };
  }

  return Class.observedAttributes.map((name) => {
    const derived = derive(name);
    const help = written.attributes?.find((each) => each.name === name)?.description ?? derived.description;
    if (!help) throw new Error(`Describe the attribute "${name}" of <${tag}> with an @attr tag.`);
    const description = derived.default === 'true' ? `${help} \`${name}="false"\` turns it off.` : help;
    return { name, ...derived, description };
  });
}
