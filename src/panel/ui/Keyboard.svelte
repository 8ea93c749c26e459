<script lang="ts">
  import ArrowBigUp from '~icons/lucide/arrow-big-up';
  import Delete from '~icons/lucide/delete';
  import Space from '~icons/lucide/space';
  import { t } from '../text/text.svelte.ts';
  import Key from './Key.svelte';
  import { BACKSPACE, catchTyping } from './typing.ts';

  // Types into the focused field of the form or dialog around it. Many kiosks have no keyboard.
  const SYMBOLS = ['1234567890', '!?#*&%=$,;', '()[]/\\\'"'];
  // A device's search needs exact accents, so these cover Europe's Latin alphabets.
  const ACCENTS = [
    ['äöüßéèêëàâ', 'áíóúñçîïôû', 'ùœ€^~<>|'],
    ['åæøãõìòýðþ', 'čšžřěůďťňľ', 'łąęćńśźż'],
    ['ğşıİőűășțđ', 'āēīūģķļņėį', 'ųĺŕÿŵŷħ’'],
  ];

  let keys: HTMLElement;
  let page = $state(0);
  let accents = $state(0);
  let shifted = $state(false);

  const rows = $derived([t.keys.letters, SYMBOLS, ACCENTS[accents]][page] ?? []);
  const cased = (key: string): string => (shifted && key !== 'ß' ? key.toUpperCase() : key);
</script>

<svelte:document
  oninput={() => (shifted = false)}
  onkeydown={(event) => catchTyping(keys, event)}
/>

<div bind:this={keys} role="group" aria-label={t.keys.keyboard}>
  {#each (rows[0] ?? '') + (rows[1] ?? '') as key (key)}<Key text={cased(key)} />{/each}
  <Key text="" label={t.keys.shift} pressed={shifted} onpress={() => (shifted = !shifted)}>
    <ArrowBigUp />
  </Key>
  {#each rows[2] ?? '' as key (key)}<Key text={cased(key)} />{/each}
  <Key text={BACKSPACE} label={t.keys.backspace}><Delete /></Key>
  <Key text={['123', 'äéñ', 'abc'][page] ?? ''} span={2} onpress={() => (page = (page + 1) % 3)} />
  {#if page === 2}
    <Key
      text={['åčł', 'ğőā', 'äéñ'][accents] ?? ''}
      span={2}
      onpress={() => (accents = (accents + 1) % 3)}
    />
  {:else}
    {#each '+:' as text (text)}<Key {text} />{/each}
  {/if}
  <Key text=" " label={t.keys.space} span={4}><Space /></Key>
  {#each '_.' as text (text)}<Key {text} />{/each}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(10, 1fr);
    grid-auto-rows: minmax(var(--target), 1fr);
    gap: var(--space);
    font-size: calc(var(--label) * 1.2);
  }

  @media (max-width: 600px) {
    div {
      display: none;
    }
  }
</style>
