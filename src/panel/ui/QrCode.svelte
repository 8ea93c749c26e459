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
<svg
  viewBox="0 0 {code.size} {code.size}"
  role="img"
  aria-label={label}
  shape-rendering="crispEdges"
>
  <path d={path} fill="#000" />
</svg>
<p class="caption">{url}</p>

<style>
  svg {
    flex: none;
    align-self: center;
    width: min(17rem, 40vh);
    border-radius: var(--round);
    background: #fff;
  }

  p {
    text-align: center;
    overflow-wrap: anywhere;
    user-select: text;
  }
</style>
