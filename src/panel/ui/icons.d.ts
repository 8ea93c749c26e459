/** A Lucide icon. It takes no props: style it with `--icon` (size) and `--stroke` (line width). */
declare module '~icons/lucide/*' {
  import type { Component } from 'svelte';

  const icon: Component;
  export default icon;
}
