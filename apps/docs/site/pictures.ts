// Pictures of the workbench, taken after following steps in it.
import { launch, serve, watchedPage } from '@egps/tooling/pages';
import { WORKBENCH } from './paths.ts';
import { follow } from './steps.ts';

export const PICTURE = { width: 1320, height: 780 };

export interface Camera {
  /** A PNG of a new workbench after the steps. */
  take(steps: readonly string[]): Promise<Buffer>;
  close(): Promise<void>;
}

export async function openCamera(): Promise<Camera> {
  const [site, browser] = await Promise.all([serve(WORKBENCH), launch('--disable-lcd-text')]);
  return {
    async take(steps) {
      const { page, faults } = await watchedPage(browser);
      await page.setViewportSize(PICTURE);
      await page.goto(site.origin);
      for (const step of steps)
        await follow(page, step).catch((cause: unknown) => {
          throw new Error(`This step could not be followed: ${step}`, { cause });
        });
      await page.mouse.move(PICTURE.width / 2, 0);
      const picture = await page.screenshot({ animations: 'disabled' });
      faults.push(...(await page.getByRole('alert').allInnerTexts()).filter((text) => text.trim()));
      await page.close();
      if (faults.length > 0)
        throw new Error(`After "${steps.join(' ')}", the workbench says: ${faults.join('; ')}`);
      return picture;
    },
    async close() {
      await browser.close();
      site.close();
    },
  };
}
