import Icons from 'unplugin-icons/vite';
import type { PluginOption } from 'vite';

// base.css sets these once for all icons.
const PAINT = / (fill="none"|stroke(-\w+)?="[^"]*")/g;

/**
 * Builds each `~icons/lucide/NAME` into a component of static markup. The plugin's own Svelte
 * compiler spreads props over the SVG, which adds much of Svelte to the first load.
 */
export const icons = (): PluginOption =>
  Icons({
    scale: 0,
    compiler: {
      extension: 'svelte',
      compiler: (svg, _collection, name) =>
        svg.replace(PAINT, '').replace('<svg', `<svg data-icon="${name}" aria-hidden="true"`),
    },
  });
