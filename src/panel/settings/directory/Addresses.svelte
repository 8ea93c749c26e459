<script lang="ts">
  import Plus from '~icons/lucide/plus';
  import X from '~icons/lucide/x';
  import { s } from '../../text/staff.ts';
  import Button from '../../ui/Button.svelte';
  import TextField from '../../ui/TextField.svelte';
  import Select from '../parts/Select.svelte';
  import { lookUp } from '../parts/wording.ts';
  import { newDevice, type AddressForm, type DeviceForm } from './entryForm.ts';

  let { devices = $bindable() }: { devices: DeviceForm[] } = $props();
  const all = $derived(devices.flatMap(({ addressList }) => addressList));

  function typesFor({ type }: AddressForm): [string, string][] {
    const known = Object.entries(s.directory.types);
    return lookUp(s.directory.types, type) ? known : [...known, [type, type]];
  }

  function remove(device: DeviceForm, address: AddressForm): void {
    device.addressList = device.addressList.filter((other) => other !== address);
    if (device.addressList.length === 0) devices = devices.filter((other) => other !== device);
  }
</script>

{#each devices as device (device)}
  {#each device.addressList as address (address)}
    {@const number = all.indexOf(address) + 1}
    <div class="address row wrap">
      <Select
        label={s.directory.addressType(number)}
        options={typesFor(address)}
        value={address.type}
        onchange={(type) => (address.type = type)}
      />
      <div class="number">
        <TextField
          label={[s.directory.address(number), device.name].filter(Boolean).join(' · ')}
          labelled
          bind:value={address.number}
        />
      </div>
      {#if address.type === 'IP_ADDRESS' || address.extension}
        <div class="extension">
          <TextField label={s.directory.extension} labelled bind:value={address.extension} />
        </div>
      {/if}
      <Button
        icon={X}
        aria-label={s.directory.removeAddress(number)}
        onclick={() => remove(device, address)}
      />
    </div>
  {/each}
{/each}
<div>
  <Button icon={Plus} onclick={() => devices.push(newDevice())}>{s.directory.addAddress}</Button>
</div>

<style>
  .address {
    align-items: flex-end;
  }

  .number {
    flex: 1 1 14rem;
  }

  .extension {
    flex: 0 1 7rem;
  }
</style>
