// The tabs, which dockview docks, splits and floats.
import { icon, ICONS } from '@egps/elements/internal';
import type { DataElement } from '@egps/elements/internal';
import { createDockview } from 'dockview';
import type { DockviewApi, IDockviewPanel, ITabRenderer } from 'dockview';
import { html, render } from 'lit';
import type { PluginFacts } from './plugins/facts.ts';

/** What the toolbar asks of the element in a tab. A page of the workbench's own has none of it. */
export type Viewer = HTMLElement &
  Partial<
    DataElement<unknown> & { undo(): void; redo(): void; zoomable: boolean; zoomBy(factor?: number): void }
  >;

export interface Tab {
  readonly id: string;
  readonly title: string;
  readonly element: Viewer;
  /** It aborts when the tab is closed. */
  readonly life: AbortController;
  /** Of a result from the history. */
  command?: string | undefined;
  plugin?: PluginFacts;
}

interface TabsHost {
  changed(): void;
  /** The user pressed a tab's cross. */
  close(tab: Tab): void;
}

const FLOATING = { width: 760, height: 500 };

export class Tabs {
  /** Where they are drawn. */
  readonly element: HTMLElement = Object.assign(document.createElement('main'), { className: 'dock' });
  readonly #tabs = new Map<string, Tab>();
  readonly #host: TabsHost;
  #dock!: DockviewApi;
  #count = 0;
  #dragged: IDockviewPanel | undefined;

  constructor(host: TabsHost) {
    this.#host = host;
  }

  get all(): Tab[] {
    return [...this.#tabs.values()];
  }

  get active(): Tab | undefined {
    return this.#tabs.get(this.#dock?.activePanel?.id ?? '');
  }

  get isFloating(): boolean {
    return this.#dock?.activePanel?.api.location.type === 'floating';
  }

  /** Whether the active tab has others in its group. */
  get canSplit(): boolean {
    return (this.#dock?.activeGroup?.size ?? 0) > 1 && !this.isFloating;
  }

  /** Call it once the element is on the page. */
  start(): void {
    const dock = (this.#dock = createDockview(this.element, {
      theme: { name: 'egps', className: 'dockview-theme-light' },
      // A tab that is not in front stays on the page, so that its work goes on.
      defaultRenderer: 'always',
      floatingGroupBounds: 'boundedWithinViewport',
      createComponent: ({ id }) => {
        const element = Object.assign(document.createElement('div'), { className: 'page' });
        return { element, init: () => element.append(this.#tabs.get(id)!.element) };
      },
      defaultTabComponent: 'title',
      createTabComponent: ({ id }) => this.#titleOf(this.#tabs.get(id)!),
    }));
    dock.onDidActivePanelChange(() => this.#host.changed());
    dock.onDidLayoutChange(() => this.#host.changed());
    dock.onDidRemovePanel(({ id }) => {
      const tab = this.#tabs.get(id);
      this.#tabs.delete(id);
      tab?.life.abort();
    });
    dock.onWillDragPanel(({ panel, nativeEvent }) => {
      this.#dragged = panel;
      nativeEvent.target?.addEventListener('dragend', () => (this.#dragged = undefined), { once: true });
    });
  }

  /** New tabs go among the docked ones. */
  open(title: string, element: Viewer, more: Partial<Tab> = {}): Tab {
    const tab = { id: `tab${this.#count++}`, title, element, life: new AbortController(), ...more };
    this.#tabs.set(tab.id, tab);
    const referenceGroup = this.isFloating ? (this.#dockedGroup ?? this.#dock.addGroup()) : undefined;
    this.#dock.addPanel({
      id: tab.id,
      title,
      component: 'page',
      ...(referenceGroup && { position: { referenceGroup } }),
    });
    return tab;
  }

  holding(event: Event): Tab | undefined {
    const path = event.composedPath();
    return this.all.find(({ element }) => path.includes(element));
  }

  show({ id }: Tab): void {
    this.#dock.getPanel(id)?.api.setActive();
  }

  close({ id }: Tab): void {
    this.#dock.getPanel(id)?.api.close();
  }

  /** To the next tab, or with −1 the one before. */
  step(by: number): void {
    const { panels, activePanel } = this.#dock;
    panels.at((panels.indexOf(activePanel!) + by) % panels.length)?.api.setActive();
  }

  split(position: 'right' | 'bottom'): void {
    const panel = this.#dock.activePanel;
    if (panel && this.canSplit) panel.api.moveTo({ group: panel.group, position });
  }

  /** Floats the active tab, or docks it again. */
  toggleFloating(): void {
    const panel = this.#dock.activePanel;
    if (panel && this.isFloating) panel.api.moveTo({ group: this.#dockedGroup ?? this.#dock.addGroup() });
    else if (panel) this.#float(panel, 60, 60);
  }

  /** A tab that is dragged out of the dock floats. */
  dragOutside(event: DragEvent): void {
    const panel = this.#dragged;
    if (!panel || event.composedPath().includes(this.element)) return;
    event.preventDefault();
    const { left, top } = this.element.getBoundingClientRect();
    if (event.type === 'drop')
      this.#float(panel, Math.max(20, event.clientX - left), Math.max(44, event.clientY - top));
  }

  get #dockedGroup(): DockviewApi['activeGroup'] {
    return this.#dock.groups.find(({ api }) => api.location.type === 'grid');
  }

  #float(panel: IDockviewPanel, x: number, y: number): void {
    const [width, height] = [
      Math.min(FLOATING.width, this.#dock.width - 40),
      Math.min(FLOATING.height, this.#dock.height - 60),
    ];
    this.#dock.addFloatingGroup(panel, {
      x: Math.min(x, this.#dock.width - width),
      y: Math.min(y, this.#dock.height - height),
      width,
      height,
    });
  }

  /** A tab cannot hold a button, so by keyboard it is closed from the Window menu. */
  #titleOf(tab: Tab): ITabRenderer {
    const element = Object.assign(document.createElement('div'), {
      className: 'title row',
      title: tab.title,
    });
    const close = (event: Event): void => {
      event.preventDefault();
      this.#host.close(tab);
    };
    element.addEventListener('auxclick', (event) => event.button === 1 && close(event));
    const cross = html`<span
      class="cross"
      aria-hidden="true"
      title="Close"
      @pointerdown=${(event: Event) => event.preventDefault()}
      @click=${close}
      >${icon(ICONS.close)}</span
    >`;
    return {
      element,
      init: () => void render(html`<span class="clipped">${tab.title}</span>${cross}`, element),
    };
  }
}
