<script lang="ts">
  import { FRAMING_MODES, SELF_VIEW_MODES } from '../../videoos/sshValues.ts';
  import { useCommand } from '../link/useCommand.ts';
  import { usePanel } from '../link/panel.svelte.ts';
  import { ssh } from '../text/ssh.ts';
  import Dialog from '../ui/Dialog.svelte';
  import ModeChoice from './ModeChoice.svelte';
  import { chooseFraming, chooseSelfView } from './requests.ts';

  const { onclose }: { onclose(): void } = $props();
  const panel = usePanel();
  const framing = useCommand(chooseFraming, { failure: () => ssh.framing.failed });
  const selfView = useCommand(chooseSelfView, { failure: () => ssh.selfView.failed });
</script>

<Dialog title={ssh.camera.options} {onclose}>
  <ModeChoice
    texts={ssh.framing}
    modes={FRAMING_MODES}
    value={panel.room.ssh?.framing}
    command={framing}
  />
  <ModeChoice
    texts={ssh.selfView}
    modes={SELF_VIEW_MODES}
    value={panel.room.ssh?.selfView}
    command={selfView}
  />
</Dialog>
