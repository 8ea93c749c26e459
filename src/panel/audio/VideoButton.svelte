<script lang="ts">
  import Video from '~icons/lucide/video';
  import VideoOff from '~icons/lucide/video-off';
  import { usePanel } from '../link/panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';
  import PrivacyButton from './PrivacyButton.svelte';
  import { hideVideo } from './requests.ts';

  const panel = usePanel();
</script>

<PrivacyButton
  words={t.video}
  icons={{ on: VideoOff, off: Video }}
  on={panel.room.video?.hidden}
  request={hideVideo}
/>
