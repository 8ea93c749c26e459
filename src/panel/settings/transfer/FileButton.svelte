<script lang="ts">
  import FileUp from '~icons/lucide/file-up';
  import Button from '../../ui/Button.svelte';

  interface Props {
    label: string;
    accept: string;
    disabled: boolean;
    onpick(file: File): void;
  }

  const { label, accept, disabled, onpick }: Props = $props();
  let input: HTMLInputElement;

  function pick(): void {
    const file = input.files?.[0];
    if (file) onpick(file);
    // So that the same file, once corrected, can be picked again.
    input.value = '';
  }
</script>

<Button icon={FileUp} {disabled} onclick={() => input.click()}>{label}</Button>
<input type="file" hidden {accept} bind:this={input} onchange={pick} />
