import { html } from 'lit';
import type { TemplateResult } from 'lit';
import {
  Check,
  ChevronDown,
  ChevronLeft,
  ChevronRight,
  ChevronUp,
  CircleQuestionMark,
  Download,
  FolderOpen,
  Maximize,
  PanelLeft,
  Plus,
  SunMoon,
  Terminal,
  X,
  ZoomIn,
  ZoomOut,
} from 'lucide';
import type { IconNode } from 'lucide';
import { guard } from 'lit/directives/guard.js';

export const ICONS = {
  add: Plus,
  close: X,
  command: Terminal,
  done: Check,
  down: ChevronDown,
  fit: Maximize,
  help: CircleQuestionMark,
  next: ChevronRight,
  open: FolderOpen,
  panel: PanelLeft,
  previous: ChevronLeft,
  save: Download,
  theme: SunMoon,
  up: ChevronUp,
  zoomIn: ZoomIn,
  zoomOut: ZoomOut,
} satisfies Record<string, IconNode>;

function shapesOf(node: IconNode): Element[] {
  return node.map(([tag, attributes]) => {
    const shape = document.createElementNS('http://www.w3.org/2000/svg', tag);
    for (const [name, value] of Object.entries(attributes)) shape.setAttribute(name, String(value));
    return shape;
  });
}

export function icon(node: IconNode): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
    ${guard([node], () => shapesOf(node))}
  </svg>`;
}
