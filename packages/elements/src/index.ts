export type { EgpsEventDetails } from './core/events.ts';
export type { FileLike } from './core/sources.ts';
export type { ExportFormat } from './figure/export.ts';
export * from './scan/register.ts';
export * from './tree/register.ts';
