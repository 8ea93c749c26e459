<script lang="ts">
  import User from '@lucide/svelte/icons/user';
  import Users from '@lucide/svelte/icons/users';

  const { name, group }: { name: string; group?: boolean } = $props();

  const initials = $derived(
    /^\p{L}[^@:]*$/u.test(name)
      ? (name.match(/(^|\s)\p{L}/gu) ?? []).slice(0, 2).join('').replace(/\s/g, '')
      : '',
  );
</script>

<span aria-hidden="true" data-initials={group ? '' : initials.toUpperCase()}>
  {#if group}<Users />{:else if !initials}<User />{/if}
</span>

<style>
  span {
    --icon: calc(var(--avatar, 2.5rem) / 2);
    display: flex;
    flex: none;
    align-items: center;
    justify-content: center;
    width: var(--avatar, 2.5rem);
    height: var(--avatar, 2.5rem);
    border-radius: 50%;
    background: var(--accent-wash);
    box-shadow: inset 0 0 0 1px var(--pressed);
    color: var(--accent);
    font-size: calc(var(--avatar, 2.5rem) * 0.4);
    font-weight: 650;
  }

  /* Drawn, so that it is no part of the text of the button around it. */
  span::after {
    content: attr(data-initials);
  }
</style>
