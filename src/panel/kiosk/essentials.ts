/** What presenters need at once. It is fetched ahead: at their first touch, or once the panel is idle. */
export const ESSENTIALS = {
  camera: () => import('../camera/CameraScreen.svelte'),
  dial: () => import('../dial/DialScreen.svelte'),
  call: () => import('../call/CallCard.svelte'),
};

export function preloadEssentials(): void {
  // Whichever is needed reports its own failure then.
  for (const load of Object.values(ESSENTIALS)) load().catch(() => {});
}
