<script lang="ts">
  /** Pictures need the key, which an `<img src>` cannot send, so they arrive as blobs. */
  const { blob, alt }: { blob: Blob; alt: string } = $props();

  function show(image: HTMLImageElement): () => void {
    const url = (image.src = URL.createObjectURL(blob));
    return () => URL.revokeObjectURL(url);
  }
</script>

<img {alt} draggable="false" {@attach show} />

<style>
  img {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    object-fit: var(--fit, cover);
    object-position: var(--focus, center);
    pointer-events: none;
  }
</style>
