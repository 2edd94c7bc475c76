// For the workbench only. These names may change in any release.
export { pickFiles } from './core/files.ts';
export { stemOf, withIndexes } from './core/sources.ts';
export { controlStyles } from './ui/control.styles.ts';
export { button, tick } from './ui/controls.ts';
export { icon, ICONS } from './ui/icons.ts';
export { tokens } from './ui/tokens.styles.ts';
