import { loadImages, paintCanvas } from '@egps/figures';
import type { Frame, Images, Scene, Theme } from '@egps/figures';
import { imageUrlsOf, toHex } from '@egps/figures/internal';
import type { ReactiveController } from 'lit';
import type { Host } from '../core/job.ts';

/** Any CSS colour as `#rrggbb`, by painting it. */
function resolveColors(colors: string[]): string[] {
  const context = new OffscreenCanvas(colors.length, 1).getContext('2d', { willReadFrequently: true })!;
  return colors.map((color, x) => {
    // A transparent background is taken as white.
    for (context.fillStyle of ['#fff', color]) context.fillRect(x, 0, 1, 1);
    return toHex(context.getImageData(x, 0, 1, 1).data.subarray(0, 3));
  });
}

/** The styles give the canvas each of the theme's colours in some property. */
function themeOf(canvas: HTMLElement): Theme {
  const style = getComputedStyle(canvas);
  const colors = [
    style.backgroundColor,
    style.color,
    style.borderTopColor,
    style.borderLeftColor,
    style.caretColor,
  ];
  const [background, ink, muted, grid, accent] = resolveColors(colors) as [
    string,
    string,
    string,
    string,
    string,
  ];
  return { background, ink, muted, grid, accent };
}

/** Keeps the host's canvas painted: once a frame at most, sharp, and in step with its box and its theme. */
export class Plot<Drawing extends { scene: Scene }> implements ReactiveController {
  /** What is on screen. */
  drawing: Drawing | undefined;
  /** The room on screen; undefined until the host has been visible. */
  size: { width: number; height: number } | undefined;
  readonly #host: Host;
  readonly #draw: (frame: Frame) => Drawing | undefined;
  readonly #onPaint: () => void;
  readonly #onFault: (error: unknown) => void;
  #canvas: HTMLCanvasElement | undefined;
  #theme: Theme | undefined;
  #frame = 0;
  #images: Images = new Map();
  #watching: AbortController | undefined;

  constructor(
    host: Host,
    draw: (frame: Frame) => Drawing | undefined,
    onPaint: () => void,
    onFault: (error: unknown) => void,
  ) {
    [this.#host, this.#draw, this.#onPaint, this.#onFault] = [host, draw, onPaint, onFault];
    host.addController(this);
  }

  invalidate(): void {
    this.#frame ||= requestAnimationFrame(() => this.#paint());
  }

  hostConnected(): void {
    this.#host.requestUpdate();
  }

  hostUpdated(): void {
    if (this.#watching || !this.#host.isConnected) return;
    const canvas = (this.#canvas = this.#host.shadowRoot!.querySelector('canvas')!);
    const { signal } = (this.#watching = new AbortController());
    const restyle = (): void => {
      this.#theme = undefined;
      this.invalidate();
    };
    const observer = new ResizeObserver(restyle);
    observer.observe(canvas.parentElement!);
    signal.addEventListener('abort', () => observer.disconnect());
    // The canvas's colours have a brief transition, which is the only notice of a change of theme.
    canvas.addEventListener('transitionend', restyle, { signal });
    this.#watchDensity(signal);
  }

  hostDisconnected(): void {
    this.#watching?.abort();
    this.#watching = undefined;
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
  }

  #watchDensity(signal: AbortSignal): void {
    const change = (): void => {
      this.invalidate();
      this.#watchDensity(signal);
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', change, {
      signal,
      once: true,
    });
  }

  #paint(): void {
    this.#frame = 0;
    const canvas = this.#canvas;
    const { clientWidth: width = 0, clientHeight: height = 0 } = canvas?.parentElement ?? {};
    if (!canvas || width === 0 || height === 0) return;
    this.size = { width, height };
    this.drawing = this.#draw({ width, height, theme: (this.#theme ??= themeOf(canvas)) });
    const scene = this.drawing?.scene;
    const [across, down] = [scene?.width ?? 0, scene?.height ?? 0];
    const pixels = {
      width: Math.round(across * devicePixelRatio),
      height: Math.round(down * devicePixelRatio),
    };
    if (canvas.width !== pixels.width || canvas.height !== pixels.height) Object.assign(canvas, pixels);
    Object.assign(canvas.style, { width: `${across}px`, height: `${down}px` });
    // A box's height is rounded, which alone must not bring a scroll bar.
    canvas.parentElement!.style.overflowY = down > height ? 'auto' : 'hidden';
    canvas.ariaLabel = scene?.description ?? 'No figure';
    if (!scene) return;
    paintCanvas(scene, canvas.getContext('2d')!, devicePixelRatio, this.#images);
    if (imageUrlsOf(scene).every((url) => this.#images.has(url))) return this.#onPaint();
    loadImages(scene, this.#images).then((images) => {
      this.#images = images;
      this.invalidate();
    }, this.#onFault);
  }
}
