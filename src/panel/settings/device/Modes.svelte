<script lang="ts">
  import { useCommand } from '../../link/useCommand.ts';
  import { useWatch } from '../../link/useWatch.ts';
  import { usePanel } from '../../link/panel.svelte.ts';
  import { s } from '../../text/staff.ts';
  import SwitchRow from '../parts/SwitchRow.svelte';
  import { whyMissing } from '../parts/whyMissing.ts';
  import {
    readEnvironmentApps,
    readSignage,
    switchEnvironmentApp,
    switchSignage,
  } from './requests.ts';

  const everyMs = 5000;

  const panel = usePanel();
  const signage = useWatch(readSignage, [], { everyMs });
  const apps = useWatch(readEnvironmentApps, [], { everyMs });

  // A switch moves only when the device says so, and a write that failed may still have run.
  const failure = (): string => s.common.notChanged;
  const signageCommand = useCommand(switchSignage, { failure, onSettled: signage.refresh });
  const appsCommand = useCommand(switchEnvironmentApp, { failure, onSettled: apps.refresh });
</script>

<SwitchRow
  label={s.device.signage}
  hint={whyMissing(panel, signage) ?? s.device.signageHint}
  checked={signage.value?.result ?? false}
  disabled={!panel.ready || !signage.value}
  onchange={signageCommand.run}
/>
<SwitchRow
  label={s.device.environment}
  hint={whyMissing(panel, apps) ??
    (apps.value?.length ? s.device.environmentHint : s.device.noController)}
  checked={apps.value?.some((app) => app.environmentControlAppActive) ?? false}
  disabled={!panel.ready || !apps.value?.length}
  onchange={appsCommand.run}
/>
