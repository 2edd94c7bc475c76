// These run in the story's frame, so each stands alone.

export interface Look {
  state: 'shown' | 'empty' | 'loading' | 'cancelled' | 'error' | 'waiting';
  /** What the status says. */
  message: string;
  /** The bytes of its files, or the values that it holds, whichever are more. */
  size: number;
  /** A hash of what it shows, leaving out the settings at the side. */
  hash: number;
}

interface Viewer extends HTMLElement {
  src?: string;
  data?: unknown;
  size: number;
  updateComplete: Promise<unknown>;
}

/** Marks each element that has sent `egps-load` or `egps-error`. */
export function markEvents(): void {
  for (const type of ['egps-load', 'egps-error'])
    document.addEventListener(type, ({ target }) => Object.assign(target!, { [type]: true }));
}

export async function lookAt(element: Viewer): Promise<Look> {
  await element.updateComplete;
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  // Reading pixels would slow the work down.
  const isBusy = element.shadowRoot!.querySelector('progress') !== null;
  let hash = 0;
  const statuses: HTMLElement[] = [];
  const mix = (value: number): number => (hash = (Math.imul(hash, 31) + value) | 0);
  const add = (text: string): void => {
    for (let at = 0; at < text.length; at++) mix(text.charCodeAt(at));
  };
  function visit(node: Node): void {
    if (node instanceof Text) return add(node.data);
    if (!(node instanceof Element) || node.localName === 'aside') return;
    // A table's columns stay as wide as they have ever been.
    if (node.part.contains('table')) return add(node.textContent);
    if (getComputedStyle(node).display === 'none') return;
    add(node.localName + (node.getAttribute('style') ?? ''));
    if (node.part.contains('status')) statuses.push(node as HTMLElement);
    if (node instanceof HTMLCanvasElement && !isBusy && node.width * node.height > 0) {
      const { data } = node.getContext('2d')!.getImageData(0, 0, node.width, node.height);
      for (const pixel of new Int32Array(data.buffer)) mix(pixel);
    }
    (node.shadowRoot ?? node).childNodes.forEach(visit);
  }
  visit(element);
  const message = statuses.map(({ innerText }) => innerText.replace(/\s+/g, ' ')).join(' ');
  function stateOf(): Look['state'] {
    if (statuses.some(({ role }) => role === 'alert')) return 'egps-error' in element ? 'error' : 'waiting';
    if (statuses.some((status) => status.querySelector('progress'))) return 'loading';
    // The text editor shows its first page while it counts the rest.
    if (element.shadowRoot!.querySelector('[part=facts]')?.textContent.includes('Counting')) return 'waiting';
    if (message.startsWith('Cancelled')) return 'cancelled';
    if (!element.src && !element.data && !('egps-load' in element)) return 'empty';
    return 'egps-load' in element && !message ? 'shown' : 'waiting';
  }
  const bytes = [element.data]
    .flat()
    .reduce((sum: number, file) => sum + (file instanceof Blob ? file.size : 0), 0);
  return { state: stateOf(), message, size: Math.max(bytes, element.size), hash };
}
