<script lang="ts">
  import {
    getSignage,
    hideEnvironmentApp,
    listEnvironmentApps,
    showEnvironmentApp,
    startSignage,
    stopSignage,
  } from '../../../videoos/areas/system.ts';
  import type { Work } from '../../link/commandMachine.ts';
  import { useCommand, useWatch, type Commander, type Watched } from '../../link/requests.ts';
  import { usePanel } from '../../shell/panel.svelte.ts';
  import { s } from '../../text/staff.ts';
  import SwitchRow from '../parts/SwitchRow.svelte';
  import { whyMissing } from '../parts/whyMissing.ts';

  const EVERY_MS = 5000;

  const panel = usePanel();
  const signage = useWatch(panel.call, (call, signal) => call(getSignage, { signal }), EVERY_MS);
  const apps = useWatch(
    panel.call,
    (call, signal) => call(listEnvironmentApps, { signal }),
    EVERY_MS,
  );

  const signageCommand = useCommand(panel.call);
  const appsCommand = useCommand(panel.call);

  /** A switch moves only when the device says so, and a write that failed may still have run. */
  function change(command: Commander, watched: Watched<unknown>, work: Work): void {
    command.run((call, signal) => work(call, signal).finally(watched.refresh), {
      onError: (error) => panel.complain(s.common.notChanged, error),
    });
  }
</script>

<SwitchRow
  label={s.device.signage}
  hint={whyMissing(panel, signage) ?? s.device.signageHint}
  checked={signage.value?.result ?? false}
  disabled={!panel.ready || !signage.value}
  onchange={(on) =>
    change(signageCommand, signage, (call) => (on ? call(startSignage) : call(stopSignage)))}
/>
<SwitchRow
  label={s.device.environment}
  hint={whyMissing(panel, apps) ??
    (apps.value?.length ? s.device.environmentHint : s.device.noController)}
  checked={apps.value?.some((app) => app.environmentControlAppActive) ?? false}
  disabled={!panel.ready || !apps.value?.length}
  onchange={(on) =>
    change(appsCommand, apps, (call) => (on ? call(showEnvironmentApp) : call(hideEnvironmentApp)))}
/>
