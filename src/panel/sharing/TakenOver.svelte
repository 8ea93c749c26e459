<script lang="ts">
  import AppWindow from '@lucide/svelte/icons/app-window';
  import Laptop from '@lucide/svelte/icons/laptop';
  import type { Provider } from '../../room/modes.ts';
  import { t } from '../text/text.svelte.ts';

  const { by }: { by: Provider | 'laptop' } = $props();
</script>

<section class="card row" aria-label={t.status[by]}>
  {#if by === 'laptop'}<Laptop strokeWidth={1.5} />{:else}<AppWindow strokeWidth={1.5} />{/if}
  <div>
    <h2>{t.sharing.takenOver[by]}</h2>
    <p class="dim">{t.sharing.takenOverHint[by]}</p>
  </div>
</section>

<style>
  section {
    --icon: 2.5rem;
    flex: 1 0 auto;
    gap: 1rem;
    padding: 1rem 1.5rem;
    background: var(--accent-wash);
  }

  h2 {
    font-size: 1.25rem;
  }
</style>
