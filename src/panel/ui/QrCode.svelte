<script lang="ts">
  import { encode } from 'uqr';

  const { url, label }: { url: string; label: string } = $props();

  const code = $derived(encode(url, { border: 3, ecc: 'M' }));
  const path = $derived(
    code.data
      .flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')))
      .join(''),
  );
</script>

<!-- Black on white in both themes, since some phones cannot read the reverse. -->
<div class="stack">
  <svg
    viewBox="0 0 {code.size} {code.size}"
    role="img"
    aria-label={label}
    shape-rendering="crispEdges"
  >
    <path d={path} fill="#000" />
  </svg>
  <p class="caption">{url}</p>
</div>

<style>
  svg {
    flex: none;
    align-self: center;
    width: min(17 * var(--unit), 42vh);
    border-radius: var(--round);
    background: #fff;
  }

  p {
    text-align: center;
    overflow-wrap: anywhere;
    user-select: text;
  }

  div {
    flex: none;
  }

  @media (max-height: 520px) and (min-width: 601px) {
    div {
      flex-direction: row;
      align-items: center;
      gap: 16px;
    }

    svg {
      width: calc(100vh - 244px);
      min-width: 128px;
    }

    p {
      text-align: left;
    }
  }
</style>
