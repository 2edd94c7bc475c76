import { sendKeys, sendMouse } from '@web/test-runner-commands';
import '../../dist/browser/egps-elements.js';

export function nextEvent(target: EventTarget, name: string): Promise<CustomEvent> {
  return new Promise((resolve, reject) => {
    target.addEventListener(name, (event) => resolve(event as CustomEvent), { once: true });
    target.addEventListener(
      'egps-error',
      (event) => reject(new Error((event as CustomEvent).detail.message)),
      { once: true },
    );
  });
}

export async function settled(): Promise<void> {
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
}

/** The only element on the page. */
export function place(markup: string, properties: object = {}): HTMLElement {
  document.body.innerHTML = markup;
  return Object.assign(document.body.firstElementChild as HTMLElement, properties);
}

export async function loaded(markup: string, properties: object): Promise<HTMLElement> {
  const element = place(markup, properties);
  await nextEvent(element, 'egps-load');
  await settled();
  return element;
}

export function find(element: HTMLElement, selector: string): HTMLElement {
  return element.shadowRoot!.querySelector(selector)!;
}

export function textOf(element: HTMLElement, selector: string): string {
  return find(element, selector).textContent.replace(/\s+/g, ' ').trim();
}

/** A point of a box, by fractions of its size. */
export function pointIn(box: Element, across: number = 0.5, down: number = 0.5): [number, number] {
  const { left, top, width, height } = box.getBoundingClientRect();
  return [Math.round(left + across * width), Math.round(top + down * height)];
}

/** Clicks with the real mouse on the first visible control with this label. */
export async function press(element: HTMLElement, label: string, within: string = '*'): Promise<void> {
  const controls = [...element.shadowRoot!.querySelectorAll(`${within} :is(button, summary, label)`)];
  const control = controls.find(
    (each) =>
      each.checkVisibility() && (each.ariaLabel ?? each.textContent).replace(/\s+/g, ' ').trim() === label,
  );
  if (!control) throw new Error(`There is no control "${label}".`);
  control.scrollIntoView({ block: 'center' });
  await sendMouse({ type: 'click', position: pointIn(control) });
  await settled();
}

export async function type(element: HTMLElement, label: string, text: string): Promise<void> {
  const box = find(element, `input[aria-label="${label}"]`) as HTMLInputElement;
  box.value = text;
  for (const event of ['input', 'change']) box.dispatchEvent(new Event(event));
  await settled();
}

/** What a button makes the browser download. */
export async function downloadOf(act: () => Promise<void>): Promise<{ name: string; blob: Blob }> {
  const link = await new Promise<HTMLAnchorElement>((resolve, reject) => {
    HTMLAnchorElement.prototype.click = function (this: HTMLAnchorElement) {
      resolve(this);
    };
    act().catch(reject);
  });
  return { name: link.download, blob: await (await fetch(link.href)).blob() };
}

/** Samples a to d, with a record for each `[contig, position, ...calls]`. */
export function vcfOf(records: (string | number)[][]): string {
  const lines = records.map(([contig, position, ...calls]) =>
    [contig, position, '.', 'A', 'G', position, 'PASS', '.', 'GT', ...calls].join('\t'),
  );
  return [
    '##fileformat=VCFv4.2',
    '#CHROM\tPOS\tID\tREF\tALT\tQUAL\tFILTER\tINFO\tFORMAT\ta\tb\tc\td',
    ...lines,
    '',
  ].join('\n');
}

/** Waits for a condition, and for the paint that follows it. The test's own time limit ends the wait. */
export async function until(condition: () => unknown): Promise<void> {
  do await settled();
  while (!condition());
  await settled();
}

export async function keys(...presses) {
  for (const key of presses) {
    if (key.startsWith('Control+')) await holding('Control', () => sendKeys({ press: key.slice(-1) }));
    else await sendKeys({ press: key });
    await settled();
  }
}

export async function holding(key, act) {
  await sendKeys({ down: key });
  await act();
  await sendKeys({ up: key });
}

export async function choose(tree, label, value) {
  Object.assign(find(tree, `select[aria-label="${label}"]`), { value }).dispatchEvent(new Event('change'));
  await settled();
}
