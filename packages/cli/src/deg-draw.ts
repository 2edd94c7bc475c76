import type { Drawer } from './drawer.ts';

export const DEG_DRAWERS: Drawer[] = [];
