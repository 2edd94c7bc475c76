import { setTimeout as sleep } from 'node:timers/promises';
import type { Frame, Locator, Page } from 'playwright-core';
import type { Value } from '../kit/attributes.ts';
import { lookAt, markEvents } from './in-page.ts';
import type { Look } from './in-page.ts';

export interface Entry {
  id: string;
  title: string;
  name: string;
  type: 'story' | 'docs';
}

export interface Opened {
  /** Absent in a story of several elements. */
  tag?: string;
  tries?: Record<string, Value>;
  args: Record<string, Value | undefined>;
}

/** What Storybook puts in its pages. */
declare const __STORYBOOK_ADDONS_CHANNEL__: { emit(event: string, detail: object): void };
declare const __STORYBOOK_PREVIEW__: {
  currentRender?: { id: string; phase?: string; story?: { parameters: object; initialArgs: object } };
};

const PATIENCE_MS = Number(process.env['EGPS_WAIT_MS'] ?? 60_000);

export async function until<Result>(
  wanted: string,
  read: () => Promise<Result>,
  isMet: (result: Result) => boolean,
): Promise<Result> {
  for (const end = Date.now() + PATIENCE_MS; ; await sleep(30)) {
    const result = await read();
    if (isMet(result)) return result;
    if (Date.now() > end) throw new Error(`Expected ${wanted}, but found ${JSON.stringify(result)}.`);
  }
}

/** Storybook's interface, in one page that goes from story to story. */
export class Storybook {
  readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  get frame(): Frame {
    return this.page.mainFrame().childFrames()[0]!;
  }

  async start(address: string): Promise<void> {
    await this.page.addInitScript(markEvents);
    await this.page.goto(address);
    await this.page.frameLocator('iframe').locator('.story').first().waitFor();
  }

  async open({ id, type }: Entry): Promise<void> {
    await this.#emit('selectStory', { storyId: id, viewMode: type });
    await this.frame.waitForFunction(
      ([wanted, kind]) => {
        const render = __STORYBOOK_PREVIEW__.currentRender;
        return render?.id === wanted && (kind === 'docs' || render?.phase === 'finished');
      },
      [id, type],
    );
  }

  opened(): Promise<Opened> {
    return this.frame.evaluate(() => {
      const { parameters, initialArgs } = __STORYBOOK_PREVIEW__.currentRender!.story!;
      const { tag, tries } = parameters as Opened;
      return { tag, tries, args: initialArgs as Opened['args'] };
    });
  }

  /** The story's own, and none that stands inside another. */
  element(tag: string): Locator {
    return this.frame.locator(`:is(.story, .story-pair) > ${tag}`);
  }

  /** Waits until two looks in a row are the same, and as wanted. */
  settled(element: Locator, wanted: string, isMet: (look: Look) => boolean): Promise<Look> {
    let last: Look | undefined;
    return until(
      wanted,
      () => element.evaluate(lookAt),
      (look) => {
        const isStill = look.hash === last?.hash;
        last = look;
        return isStill && isMet(look);
      },
    );
  }

  setArg(storyId: string, name: string, value: Value | undefined): Promise<void> {
    return this.#emit('updateStoryArgs', { storyId, updatedArgs: { [name]: value } });
  }

  /** As `setArg`, but by hand, in the Controls panel. */
  async useControl(name: string, value: Value): Promise<void> {
    const [control, unset] = [this.page.locator(`#control-${name}`), this.page.locator(`#set-${name}`)];
    await control.or(unset).waitFor({ state: 'attached' });
    if (await unset.isVisible()) await unset.click();
    if (typeof value === 'boolean') await this.page.locator(`label[for="control-${name}"]`).last().click();
    else if (await control.evaluate(({ localName }) => localName === 'select'))
      await control.selectOption(String(value));
    else await control.fill(String(value));
  }

  async chooseTheme(from: string, to: string): Promise<void> {
    await this.page.getByRole('button', { name: from }).click();
    await this.page.getByRole('option', { name: to }).click();
  }

  #emit(event: string, detail: object): Promise<void> {
    return this.frame.evaluate(([type, own]) => __STORYBOOK_ADDONS_CHANNEL__.emit(type, own), [
      event,
      detail,
    ] as const);
  }
}
