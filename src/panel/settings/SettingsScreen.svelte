<script lang="ts">
  import { t } from '../text/text.svelte.ts';
</script>

<h2>{t.screens.settings}</h2>
