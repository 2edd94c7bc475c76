import { html } from 'lit';
import type { TemplateResult } from 'lit';
import { follow } from './pointer.ts';

interface Scrolling {
  /** From 0 to 1. */
  place: number;
  /** How much is on show. */
  share: number;
  move(place: number): void;
}

/** A browser's own cannot span a text of any size. A press on the track goes straight there. */
export function scrollbar(way: 'vertical' | 'horizontal', scrolling: Scrolling): TemplateResult {
  const { place, share } = scrolling;
  const [side, extent, point] =
    way === 'vertical' ? (['top', 'height', 'clientY'] as const) : (['left', 'width', 'clientX'] as const);
  const press = (event: PointerEvent): void => {
    const bar = event.currentTarget as HTMLElement;
    if (event.button !== 0 || share >= 1) return;
    const [track, thumb] = [bar.getBoundingClientRect(), bar.firstElementChild!.getBoundingClientRect()];
    const grip = event.target === bar ? thumb[extent] / 2 : event[point] - thumb[side];
    const move = (to: PointerEvent): void =>
      scrolling.move(
        Math.max(0, Math.min(1, (to[point] - grip - track[side]) / (track[extent] - thumb[extent] || 1))),
      );
    event.preventDefault();
    if (event.target === bar) move(event);
    follow(event, move);
  };
  const length = `max(28px, ${100 * share}%)`;
  return html`<div
    class="bar ${way}"
    role="scrollbar"
    aria-label=${way === 'vertical' ? 'Place in the text' : 'Place in the line'}
    aria-controls="sheet"
    aria-orientation=${way}
    aria-valuenow=${Math.round(100 * place)}
    @pointerdown=${press}
  >
    <div
      ?hidden=${share >= 1}
      .style=${`${extent}:${length};${side}:calc((100% - ${length}) * ${place.toFixed(6)})`}
    ></div>
  </div>`;
}
