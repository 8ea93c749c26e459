/** A browser remembers a file that failed to load, so after that only a reload helps. */
export const loading = $state({ broken: false });

/** What presenters need at once. It is fetched at their first touch, ahead of its screen. */
export const ESSENTIALS = {
  camera: () => import('../camera/CameraScreen.svelte'),
  dial: () => import('../dial/DialScreen.svelte'),
  call: () => import('../call/CallCard.svelte'),
};

export function preloadEssentials(): void {
  // Whichever is needed reports its own failure then.
  for (const load of Object.values(ESSENTIALS)) load().catch(() => {});
}
