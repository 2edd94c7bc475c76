export type { EgpsEventDetails } from './core/events.ts';
export type { FileLike } from './core/sources.ts';
export type { ExportFormat } from './core/export.ts';
export * from './scan/register.ts';
export * from './tree/register.ts';
export * from './vcf/register.ts';
export * from './vcf-filter/register.ts';
