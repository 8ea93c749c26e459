<script lang="ts" generics="Value">
  import ChevronDown from '~icons/lucide/chevron-down';

  /** A drop-down list, for more choices than fit side by side. */
  interface Props {
    label: string;
    options: readonly (readonly [value: Value, label: string])[];
    value: Value;
    disabled?: boolean;
    onchange(value: Value): void;
  }

  const { label, options, value, disabled, onchange }: Props = $props();
  const chosen = $derived(options.findIndex(([option]) => option === value));

  /** Shows `value` again after each change, so that a refused choice does not look accepted. */
  function choose(select: HTMLSelectElement): void {
    const option = options[select.selectedIndex];
    if (option) onchange(option[0]);
    select.selectedIndex = chosen;
  }
</script>

<span class="row">
  <select
    aria-label={label}
    {disabled}
    value={chosen}
    onchange={(event) => choose(event.currentTarget)}
  >
    {#each options as [option, text], at (option)}<option value={at}>{text}</option>{/each}
  </select>
  <ChevronDown />
</span>

<style>
  span {
    position: relative;
    width: 12rem;
  }

  select {
    width: 100%;
    height: var(--target);
    padding: 0 2.5rem 0 1rem;
    border-radius: var(--round);
    background: var(--raised);
    font-weight: 600;
    text-overflow: ellipsis;
    appearance: none;
  }

  select:disabled {
    opacity: 0.45;
  }

  span :global(svg) {
    position: absolute;
    right: 0.75rem;
    pointer-events: none;
  }
</style>
