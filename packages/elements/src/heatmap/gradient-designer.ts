import type { ColorStop } from '@egps/figures';
import { colorAt, hexOf } from '@egps/figures/internal';
import { html, nothing } from 'lit';
import type { TemplateResult } from 'lit';
import { Pipette } from 'lucide';
import type { Host } from '../core/job.ts';
import { followDrag } from '../figure/drag.ts';
import { button, colorBox, numberBox } from '../ui/controls.ts';
import { ICONS } from '../ui/icons.ts';

type EyeDropper = new () => { open(): Promise<{ sRGBHex: string }> };

const KEY_STEPS: Record<string, number> = { ArrowLeft: -0.01, ArrowRight: 0.01 };

const within = (share: number): number => Math.round(100 * Math.max(0, Math.min(1, share))) / 100;

/** A gradient's stops: a click on the bar adds one, and each can be dragged, recoloured and removed. */
export class GradientDesigner {
  readonly #host: Host;
  #chosen = 0;

  constructor(host: Host) {
    this.#host = host;
  }

  render(stops: readonly ColorStop[], set: (stops: ColorStop[], gesture?: string) => void): TemplateResult {
    const chosen = Math.min(this.#chosen, stops.length - 1);
    const change = (index: number, own: Partial<ColorStop>, gesture?: string): void =>
      set(stops.with(index, { ...stops[index]!, ...own }), gesture);
    const add = (at: number): void => {
      this.#chosen = stops.length;
      set([...stops, { at: within(at), color: colorAt(stops, at) }]);
    };
    const remove = (): void => {
      if (stops.length > 2) set(stops.toSpliced(chosen, 1));
    };
    const sorted = stops.toSorted((a, b) => a.at - b.at);
    const addInWidest = (): void => {
      const bounds = [0, ...sorted.map(({ at }) => at), 1];
      const widths = bounds.slice(1).map((end, at) => end - bounds[at]!);
      const widest = widths.indexOf(Math.max(...widths));
      add(bounds[widest]! + widths[widest]! / 2);
    };
    const handle = ({ at, color }: ColorStop, index: number): TemplateResult => {
      const grab = (down: PointerEvent): void => {
        const target = down.target as HTMLElement;
        const { left, width } = target.parentElement!.getBoundingClientRect();
        target.focus();
        followDrag(down, {
          move: (x) =>
            change(
              index,
              { at: within((target.getBoundingClientRect().left + target.clientLeft + x - left) / width) },
              `stop ${down.timeStamp}`,
            ),
        });
      };
      const key = (event: KeyboardEvent): void => {
        if (event.key in KEY_STEPS)
          change(index, { at: within(at + KEY_STEPS[event.key]!) }, `stop ${index}`);
        else if (event.key === 'Delete' || event.key === 'Backspace') remove();
        else return;
        event.preventDefault();
      };
      const choose = (): void => {
        this.#chosen = index;
        this.#host.requestUpdate();
      };
      return html`<span
        class=${index === chosen ? 'stop chosen' : 'stop'}
        role="slider"
        tabindex="0"
        aria-label="Stop ${index + 1}"
        aria-valuenow=${Math.round(100 * at)}
        .style=${`left:${100 * at}%;background:${color}`}
        @pointerdown=${grab}
        @keydown=${key}
        @focus=${choose}
      ></span>`;
    };
    const Dropper = (globalThis as { EyeDropper?: EyeDropper }).EyeDropper;
    // It rejects when the user gives up.
    const drop = (): void =>
      void new Dropper!().open().then(
        ({ sRGBHex }) => change(chosen, { color: hexOf(sRGBHex) }),
        () => undefined,
      );
    return html`<div class="gradient">
        <div
          class="ramp"
          title="Click to add a stop"
          .style=${`background:linear-gradient(to right,${sorted.map(({ at, color }) => `${color} ${100 * at}%`).join()})`}
          @click=${({ offsetX, target }: MouseEvent) => add(offsetX / (target as HTMLElement).clientWidth)}
        ></div>
        ${stops.map(handle)}
      </div>
      <span class="row tight">
        ${colorBox('Colour of the stop', stops[chosen]!.color, (color) => change(chosen, { color }))}
        ${Dropper ? button({ label: 'Take a colour from the screen', icon: Pipette, bare: true }, drop) : nothing}
        ${numberBox({ label: 'Place of the stop in percent', min: 0, max: 100 }, Math.round(100 * stops[chosen]!.at), (percent) => change(chosen, { at: percent / 100 }))}
        %
        <span class="row tight end">
          ${button({ label: 'Add a stop', icon: ICONS.add, bare: true }, addInWidest)}
          ${button({ label: 'Remove the stop', icon: ICONS.close, bare: true, disabled: stops.length < 3 }, remove)}
        </span>
      </span>`;
  }
}
