<script lang="ts">
  import Mic from '~icons/lucide/mic';
  import MicOff from '~icons/lucide/mic-off';
  import { usePanel } from '../link/panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';
  import PrivacyButton from './PrivacyButton.svelte';
  import { muteMicrophone } from './requests.ts';

  const panel = usePanel();
  const audio = $derived(panel.room.audio);
</script>

<PrivacyButton
  words={t.microphone}
  icons={{ on: MicOff, off: Mic }}
  on={audio?.muted}
  locked={audio?.muteLocked ? t.microphone.locked : undefined}
  request={muteMicrophone}
/>
