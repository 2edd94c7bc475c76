import type { Progress } from '@egps/runtime';

/** The `detail` of each event. All of them bubble and are composed. */
export interface EgpsEventDetails {
  /** After the first paint of new data. */
  'egps-load': { warnings: string[] };
  'egps-error': { message: string; error: unknown };
  'egps-progress': Progress;
  /** What is selected depends on the element; null when nothing is. */
  'egps-select': { selection: object | null };
  /** The user changed the view. */
  'egps-change': { view: object };
  /** Asks the host to open a result elsewhere. */
  'egps-open': { file: File };
}

type EgpsEvents = { [Type in keyof EgpsEventDetails]: CustomEvent<EgpsEventDetails[Type]> };

declare global {
  interface GlobalEventHandlersEventMap extends EgpsEvents {}
}

export function emit<Type extends keyof EgpsEventDetails>(
  host: EventTarget,
  type: Type,
  detail: EgpsEventDetails[Type],
): void {
  host.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
}
