<script lang="ts">
  import Mic from '@lucide/svelte/icons/mic';
  import MicOff from '@lucide/svelte/icons/mic-off';
  import { setMuted } from '../../videoos/areas/audio.ts';
  import { usePanel } from '../shell/panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';
  import PrivacyButton from './PrivacyButton.svelte';

  const panel = usePanel();
  const audio = $derived(panel.room.audio);
</script>

<PrivacyButton
  words={t.microphone}
  icons={{ on: MicOff, off: Mic }}
  on={audio?.muted}
  locked={audio?.muteLocked ? t.microphone.locked : undefined}
  write={(on, options) => panel.call(setMuted, on, options)}
/>
