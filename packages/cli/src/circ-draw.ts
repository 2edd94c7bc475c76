import type { Drawer } from './drawer.ts';

export const CIRC_DRAWERS: Drawer[] = [];
