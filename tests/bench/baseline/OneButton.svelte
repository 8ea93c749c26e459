<script>
  // The smallest page on the panel's four libraries. Like the panel, it is usable once it has read the mute.
  import { useActor } from '@xstate/svelte';
  import ky from 'ky';
  import * as v from 'valibot';
  import { createMachine, fromPromise } from 'xstate';

  const read = fromPromise(async () => v.parse(v.boolean(), await ky('/rest/audio/muted').json()));
  const { snapshot } = useActor(
    createMachine({
      initial: 'reading',
      states: { reading: { invoke: { src: read, onDone: 'ready' } }, ready: {} },
    }),
  );
</script>

<button
  disabled={!$snapshot.matches('ready')}
  onclick={() => ky.post('/rest/audio/muted', { json: true })}
>
  Mute
</button>
