// For the workbench only. These names may change in any release.
export type { DataElement } from './core/data-element.ts';
export { download, pickFiles } from './core/files.ts';
export { baseName, isFileLike, stemOf, toSource, withIndexes } from './core/sources.ts';
export { OptionForm } from './form/option-form.ts';
export { Ask } from './ui/ask.ts';
export { copyText } from './ui/clipboard.ts';
export { controlStyles } from './ui/control.styles.ts';
export { button, labelled, tick, valueOf } from './ui/controls.ts';
export { icon, ICONS } from './ui/icons.ts';
export { keysOf } from './ui/keys.ts';
export { PopupMenu, popupStyles } from './ui/popup-menu.ts';
export type { PopupItem } from './ui/popup-menu.ts';
export { tokens } from './ui/tokens.styles.ts';
