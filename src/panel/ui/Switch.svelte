<script lang="ts">
  import Check from '@lucide/svelte/icons/check';

  interface Props {
    label: string;
    checked: boolean;
    disabled?: boolean;
    onchange(checked: boolean): void;
  }

  const { label, checked, disabled, onchange }: Props = $props();
</script>

<button
  type="button"
  class="row"
  role="switch"
  aria-checked={checked}
  {disabled}
  onclick={() => onchange(!checked)}
>
  <span class="track">
    <span class="thumb">
      {#if checked}<Check strokeWidth={3} />{/if}
    </span>
  </span>
  {label}
</button>

<style>
  button {
    --icon: 1rem;
    flex: none;
    gap: 0.75rem;
    max-width: 100%;
    min-height: var(--target);
    padding: 0 0.25rem;
    border-radius: var(--round);
    font-weight: 600;
    text-align: left;
  }

  .track {
    flex: none;
    width: 3.5rem;
    padding: 0.25rem;
    border-radius: 1rem;
    background: var(--edge);
  }

  .thumb {
    display: grid;
    place-items: center;
    width: 1.5rem;
    height: 1.5rem;
    border-radius: 50%;
    background: var(--surface);
    color: var(--accent);
    transition: transform 0.12s;
  }

  [aria-checked='true'] .track {
    background: var(--accent);
  }

  [aria-checked='true'] .thumb {
    transform: translateX(1.5rem);
  }
</style>
