import { fileURLToPath } from 'node:url';

/** The built panel. This file is two folders deep both as source and when built. */
export const PANEL_DIR = fileURLToPath(new URL('../../dist/panel/', import.meta.url).href);
