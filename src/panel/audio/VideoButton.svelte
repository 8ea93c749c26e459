<script lang="ts">
  import Video from '@lucide/svelte/icons/video';
  import VideoOff from '@lucide/svelte/icons/video-off';
  import { setHidden } from '../../videoos/areas/video.ts';
  import { usePanel } from '../shell/panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';
  import PrivacyButton from './PrivacyButton.svelte';

  const panel = usePanel();
</script>

<PrivacyButton
  words={t.video}
  icons={{ on: VideoOff, off: Video }}
  on={panel.room.video?.hidden}
  write={(mute, options) => panel.call(setHidden, { mute }, options)}
/>
