import type { Progress } from '@egps/runtime';
import type { AnalysisRun } from './analysis-run.ts';

/** What the host is asked to open. It has a `file`, an `element` or a `url`. */
export interface OpenRequest {
  /** A result. */
  file?: File;
  /** The next step: the element to make, and what to set on it. */
  element?: { tag: string; title: string; properties: object };
  /** A page of a genome browser. */
  url?: string;
  /** For a step from a gene or a region: what was asked for, and of what. */
  action?: 'gene-tree' | 'gene-alignment' | 'genome-browser' | 'window-tree' | 'window-records';
  query?: string;
  /** That of `query`, where the element knows it. */
  assembly?: string;
}

/** The `detail` of each event. All of them bubble and are composed. */
export interface EgpsEventDetails {
  /** After the first paint of new data. */
  'egps-load': { warnings: string[] };
  /** Data could not be read, or work failed. The element shows the message too. */
  'egps-error': { message: string; error: unknown };
  /** How far the running work has come. */
  'egps-progress': Progress;
  /** What is selected depends on the element; null when nothing is. */
  'egps-select': { selection: object | null };
  /** The user changed the view. */
  'egps-change': { view: object };
  /** Work began or ended. */
  'egps-busy': { busy: boolean };
  /** An analysis finished, and its result is shown. */
  'egps-result': AnalysisRun;
  /** Asks the host to open something elsewhere. Unless the host prevents the default, an `element` opens in place, and a `url` in a new tab. */
  'egps-open': OpenRequest;
}

type EgpsEvents = { [Type in keyof EgpsEventDetails]: CustomEvent<EgpsEventDetails[Type]> };

declare global {
  interface GlobalEventHandlersEventMap extends EgpsEvents {}
}

type ListenOptions = boolean | AddEventListenerOptions;

/** An element's `addEventListener` or `removeEventListener`, which knows its kinds of selection and view. */
export type Listen<Selection, View> = {
  (
    type: 'egps-select',
    listener: (event: CustomEvent<{ selection: Selection | null }>) => unknown,
    options?: ListenOptions,
  ): void;
  (
    type: 'egps-change',
    listener: (event: CustomEvent<{ view: View }>) => unknown,
    options?: ListenOptions,
  ): void;
} & HTMLElement['addEventListener'];

export function emit<Type extends keyof EgpsEventDetails>(
  host: EventTarget,
  type: Type,
  detail: EgpsEventDetails[Type],
): void {
  host.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
}

/** Returns whether the host took it. */
export function askToOpen(host: EventTarget, detail: OpenRequest): boolean {
  return !host.dispatchEvent(
    new CustomEvent('egps-open', { detail, bubbles: true, composed: true, cancelable: true }),
  );
}
