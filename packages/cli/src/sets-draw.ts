import type { Drawer } from './drawer.ts';

export const SETS_DRAWERS: Drawer[] = [];
