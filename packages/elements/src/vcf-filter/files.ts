import type { FilterFiles } from '@egps/popgen';
import type { FileLike } from '../core/sources.ts';

/** The files of a filter, as in `@egps/popgen`, and `table`, a table of samples and their populations. */
export type VcfFilterFiles = { [Key in keyof FilterFiles | 'table']?: FileLike | undefined };
