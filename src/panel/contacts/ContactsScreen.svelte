<script lang="ts">
  import ArrowLeft from '~icons/lucide/arrow-left';
  import KeyboardOff from '~icons/lucide/keyboard-off';
  import X from '~icons/lucide/x';
  import type { Contact } from '../../room/state.ts';
  import { usePanel } from '../link/panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Choice from '../ui/Choice.svelte';
  import Keyboard from '../ui/Keyboard.svelte';
  import TextField from '../ui/TextField.svelte';
  import { keepFocus } from '../ui/typing.ts';
  import ContactDialog from './ContactDialog.svelte';
  import Directory from './Directory.svelte';
  import RecentCalls from './RecentCalls.svelte';

  const panel = usePanel();

  let list = $state<'directory' | 'recent'>('directory');
  let typed = $state('');
  let typing = $state(false);
  /** The groups that were entered, outermost first. */
  let path = $state.raw<Contact[]>([]);
  let reloads = $state(0);
  let opened = $state.raw<Contact>();

  const text = $derived(typed.replace(/\p{Cc}/gu, ' ').trim());
  const group = $derived(path[path.length - 1]);
  const hasRecent = $derived(panel.room.options.recentCalls);

  function open(contact: Contact): void {
    typing = false;
    if (!contact.group) return void (opened = contact);
    typed = '';
    path = [...path, contact];
  }

  function done(event: Event): void {
    event.preventDefault();
    typing = false;
  }
</script>

<form class="stack grow" class:typing role="search" onsubmit={done}>
  <div class="bar row wrap">
    <div class="field row">
      <TextField
        label={t.contacts.search}
        type="search"
        maxlength={100}
        bind:value={typed}
        onclick={() => (typing = true)}
        oninput={() => (list = 'directory')}
      />
      {#if typed}
        <Button
          icon={X}
          aria-label={t.contacts.clear}
          onmousedown={keepFocus}
          onclick={() => (typed = '')}
        />
      {/if}
      {#if typing}<Button
          icon={KeyboardOff}
          aria-label={t.contacts.hideKeyboard}
          onclick={done}
        />{/if}
    </div>
    {#if hasRecent}
      <Choice
        label={t.contacts.show}
        options={[
          ['directory', t.contacts.directory],
          ['recent', t.contacts.recent],
        ] as const}
        value={list}
        onchange={(chosen) => ([list, typing, typed] = [chosen, false, ''])}
      />
    {/if}
  </div>

  <div class="list card stack grow">
    {#if hasRecent && list === 'recent'}
      <RecentCalls />
    {:else}
      {#if group}
        <div class="group row">
          <Button
            icon={ArrowLeft}
            aria-label={t.common.back}
            onclick={() => (path = path.slice(0, -1))}
          />
          <h2 class="one-line">{group.name}</h2>
        </div>
      {/if}
      {#key `${group?.id} ${reloads}`}<Directory {text} groupID={group?.id} onopen={open} />{/key}
    {/if}
  </div>

  {#if typing}<div class="keys"><Keyboard /></div>{/if}
</form>

{#if opened}<ContactDialog
    contact={opened}
    ongone={() => (reloads += 1)}
    onclose={() => (opened = undefined)}
  />{/if}

<style>
  .field {
    flex: 999 1 calc(20 * var(--unit));
  }

  .bar > :global([role='radiogroup']) {
    flex: 1 1 auto;
  }

  .list {
    gap: 0;
    padding: 0;
    overflow: hidden;
  }

  .group {
    gap: calc(0.75 * var(--unit));
    padding: 0.5rem calc(var(--pad) - 0.25rem);
    border-bottom: 1px solid var(--line);
  }

  .keys {
    flex: none;
  }

  /* The results stand beside the keyboard. */
  @media (max-height: 520px) and (min-width: 760px) {
    .typing {
      display: grid;
      grid-template: auto minmax(0, 1fr) / 1fr 516px;
    }

    .bar {
      grid-column: 1 / -1;
    }

    .keys {
      display: grid;
    }

    .typing .list :global(:is([data-initials], .end, svg)) {
      display: none;
    }
  }
</style>
