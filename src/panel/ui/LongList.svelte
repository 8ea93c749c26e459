<script lang="ts" generics="Item">
  import type { Snippet } from 'svelte';

  /** Draws only the rows in view, so that thousands scroll as smoothly as ten. */
  interface Props {
    items: Item[];
    label: string;
    row: Snippet<[Item]>;
    /** Called when the end is near. */
    onend?(): void;
  }

  const { items, label, row, onend }: Props = $props();

  const ROW_REM = 4;
  // Extra rows drawn above and below, for fast scrolling and for the Tab key.
  const SPARE_ROWS = 8;
  const END_ROWS = 30;

  let top = $state(0);
  let height = $state(0);
  const rowPx = $derived.by(() => {
    void height;
    return ROW_REM * (parseFloat(getComputedStyle(document.documentElement).fontSize) || 16);
  });
  const first = $derived(Math.max(0, Math.floor(top / rowPx) - SPARE_ROWS));
  const last = $derived(Math.ceil((top + height) / rowPx) + SPARE_ROWS);

  $effect(() => {
    if (last + END_ROWS >= items.length) onend?.();
  });
</script>

<div
  class="scroll grow"
  bind:clientHeight={height}
  onscroll={({ currentTarget }) => (top = currentTarget.scrollTop)}
>
  <ul
    aria-label={label}
    style:height="{items.length * ROW_REM}rem"
    style:padding-top="{first * ROW_REM}rem"
  >
    {#each items.slice(first, last) as item, at (item)}
      <li aria-posinset={first + at + 1} aria-setsize={items.length} style:height="{ROW_REM}rem">
        {@render row(item)}
      </li>
    {/each}
  </ul>
</div>

<style>
  div {
    flex-basis: 0;
    min-height: var(--target);
    overflow-anchor: none;
  }

  li {
    display: grid;
    border-bottom: 1px solid var(--line);
  }
</style>
