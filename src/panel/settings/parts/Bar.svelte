<script lang="ts">
  interface Props {
    role?: 'progressbar' | 'meter';
    label: string;
    /** From 0 to 1. Undefined while the total is unknown. */
    fraction: number | undefined;
    text?: string;
  }

  const { role = 'progressbar', label, fraction, text }: Props = $props();
  const percent = $derived(
    fraction === undefined ? undefined : Math.round(100 * Math.min(1, Math.max(0, fraction))),
  );
</script>

<div {role} aria-label={label} aria-valuenow={percent} aria-valuetext={text}>
  <span class:roaming={percent === undefined} style:width="{percent ?? 25}%"></span>
</div>

<style>
  div {
    flex: none;
    height: 0.75rem;
    overflow: hidden;
    border-radius: 0.375rem;
    background: var(--raised);
  }

  span {
    display: block;
    height: 100%;
    border-radius: inherit;
    background: var(--accent);
    transition: width 0.25s linear;
  }

  .roaming {
    animation: roam 1.2s ease-in-out infinite alternate;
  }

  @keyframes roam {
    to {
      transform: translateX(300%);
    }
  }
</style>
