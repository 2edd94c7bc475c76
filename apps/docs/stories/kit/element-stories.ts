import type { FileLike } from '@egps/elements';
import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { keyed } from 'lit/directives/keyed.js';
import { ref } from 'lit/directives/ref.js';
import { html, unsafeStatic } from 'lit/static-html.js';
import { exampleFile, stalling } from '../data/sources.ts';
import { argTypeOf, defaultOf, markupOf, setAttributes } from './attributes.ts';
import type { Attributes, Value } from './attributes.ts';
import { attributeOf, declarationOf } from './manifest.ts';

export type Story = StoryObj<Attributes>;

type Tag = keyof HTMLElementTagNameMap & `egps-${string}`;
type Data = FileLike | FileLike[];

interface StorySpec<Element> {
  /** The caption. */
  about: string;
  attributes?: Attributes;
  /** Made once, when the story is first opened. */
  data?: () => Data | Promise<Data>;
  /** The attributes that get a control, each with a value that changes what this story shows. */
  tries?: Record<string, Value>;
  /** Work that only a method starts. A change to an attribute that it depends on makes a new element. */
  onLoad?: { start: (element: Element) => void; dependsOn: string[] };
}

/** Makes the stories of one element. */
export class ElementStories<Name extends Tag> {
  readonly #tag: Name;

  constructor(tag: Name) {
    this.#tag = tag;
  }

  get meta(): Meta<Attributes> {
    const tag = this.#tag;
    const component = `\`<${tag}>\`, from \`@egps/elements/${tag.replace('egps-', '')}\`. ${declarationOf(tag).description}`;
    return { parameters: { docs: { description: { component } } } };
  }

  showing({ about, attributes, data, tries: own, onLoad }: StorySpec<HTMLElementTagNameMap[Name]>): Story {
    const tag = this.#tag;
    const tries = { ...own, controls: attributes?.['controls'] === false };
    const controlled = Object.entries(tries).map(([name, value]) => ({ value, ...attributeOf(tag, name) }));
    const defaults = Object.fromEntries(
      controlled.map((attribute) => [attribute.name, defaultOf(attribute)]),
    );
    const name = unsafeStatic(tag);
    let made: Data | Promise<Data> | undefined;
    const transform = (_: string, { args }: { args: Attributes }): string =>
      markupOf(tag, args) +
      (data ? `\n<script>\n  document.querySelector('${tag}').data = file;\n</script>` : '');
    return {
      args: { ...defaults, controls: true, ...attributes },
      argTypes: Object.fromEntries(controlled.map((each) => [each.name, argTypeOf(each, each.value)])),
      parameters: {
        tag,
        tries,
        controls: { include: Object.keys(tries) },
        docs: { description: { story: about }, source: { type: 'code', transform, language: 'html' } },
      },
      loaders: [async () => ({ data: await (made ??= data?.()) })],
      render: (args, { loaded }) =>
        html`${keyed(
          onLoad?.dependsOn.map((key) => args[key]).join(),
          html`<${name}
            ${ref((element) => element && setAttributes(element, args))}
            .data=${loaded['data']}
            @egps-load=${({ target }: Event) => onLoad?.start(target as HTMLElementTagNameMap[Name])}
          ></${name}>`,
        )}`,
    };
  }

  /** `tries` has a file for `src`, or for what stands in its place. */
  empty(tries: Record<string, Value>, attributes?: Attributes): Story {
    return this.showing({ about: 'It has been given no data yet.', tries, attributes });
  }

  /** `share` is how much of the example arrives. */
  loading(example: string, share: number, attributes?: Attributes): Story {
    return this.showing({
      about: `Part of ${example} arrives, and then no more, as when a connection stalls. Cancel ends the wait.`,
      data: async () => stalling(await exampleFile(example), share),
      attributes,
    });
  }

  error(
    about: string,
    name: string,
    content: string | Uint8Array<ArrayBuffer>,
    attributes?: Attributes,
  ): Story {
    return this.showing({ about, data: () => new File([content], name), attributes });
  }
}
