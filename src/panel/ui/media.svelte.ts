/**
 * Follows a media query for as long as the component lives. Svelte's own `MediaQuery` comes with
 * the rest of `svelte/reactivity`, which would add 1.5 kB to the first load.
 */
export function matches(query: string): { readonly current: boolean } {
  const list = matchMedia(query);
  const match = $state({ current: list.matches });
  $effect(() => {
    list.onchange = () => (match.current = list.matches);
    return () => (list.onchange = null);
  });
  return match;
}
