<script lang="ts">
  /** The scale reaches at least `floor`, so that a tiny value does not look like a peak. */
  const { values, floor }: { values: number[]; floor: number } = $props();

  const top = $derived(Math.max(floor, ...values) * 1.1);
  const points = $derived(
    [values[0] ?? 0, ...values]
      .map((value, at) => `${at / values.length},${(1 - value / top) * 10}`)
      .join(' '),
  );
</script>

<svg viewBox="0 -1 1 12" preserveAspectRatio="none" aria-hidden="true">
  <polyline {points} />
</svg>

<style>
  svg {
    display: block;
    width: 100%;
    height: 2rem;
    border-radius: 0.25rem;
    background: var(--ground);
  }

  polyline {
    fill: none;
    stroke: var(--accent);
    stroke-width: 2;
    stroke-linejoin: round;
    vector-effect: non-scaling-stroke;
  }
</style>
