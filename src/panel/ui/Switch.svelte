<script lang="ts">
  import Check from '~icons/lucide/check';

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
      {#if checked}<Check />{/if}
    </span>
  </span>
  {label}
</button>

<style>
  button {
    --icon: var(--unit);
    --stroke: 3;
    flex: none;
    gap: calc(0.75 * var(--unit));
    max-width: 100%;
    min-height: var(--target);
    padding: 0 4px;
    border-radius: var(--round);
    font-size: var(--label);
    font-weight: 600;
    text-align: left;
  }

  .track {
    flex: none;
    width: calc(3.5 * var(--unit));
    padding: calc(var(--unit) / 4);
    border-radius: var(--unit);
    background: var(--edge);
  }

  .thumb {
    display: grid;
    place-items: center;
    width: calc(1.5 * var(--unit));
    height: calc(1.5 * var(--unit));
    border-radius: 50%;
    background: var(--surface);
    color: var(--accent);
    transition: transform 0.12s;
  }

  [aria-checked='true'] .track {
    background: var(--accent);
  }

  [aria-checked='true'] .thumb {
    transform: translateX(calc(1.5 * var(--unit)));
  }
</style>
