<script lang="ts">
  import AppWindow from '~icons/lucide/app-window';
  import Laptop from '~icons/lucide/laptop';
  import type { Provider } from '../../room/modes.ts';
  import { t } from '../text/text.svelte.ts';

  const { by }: { by: Provider | 'laptop' } = $props();
</script>

<section class="card row" aria-label={t.status[by]}>
  {#if by === 'laptop'}<Laptop />{:else}<AppWindow />{/if}
  <div>
    <h2>{t.sharing.takenOver[by]}</h2>
    <p class="dim">{t.sharing.takenOverHint[by]}</p>
  </div>
</section>

<style>
  section {
    --icon: calc(2.5 * var(--unit));
    --stroke: 1.5;
    flex: 1 0 auto;
    gap: var(--unit);
    padding: var(--pad);
    background: var(--accent-wash);
  }

  h2 {
    font-size: calc(1rem + var(--unit) / 4);
  }

  @media (max-height: 520px) {
    section {
      padding: 4px 12px;
    }

    h2 {
      font-size: 1.125rem;
    }

    p {
      font-size: var(--caption);
    }
  }
</style>
