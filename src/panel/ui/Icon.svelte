<script lang="ts">
  /**
   * Draws a Lucide icon. The build puts it in place of Lucide's own component, whose reactive
   * attributes on every path cost 3 kB and a good part of the start-up time.
   */
  interface Props {
    icon: { node: [tag: string, attributes: Record<string, string>][] };
    class?: string;
    fill?: string;
    strokeWidth?: number;
  }

  const { icon, class: extra, fill = 'none', strokeWidth = 2 }: Props = $props();

  function draw(svg: SVGElement): void {
    for (const [tag, attributes] of icon.node) {
      const shape = svg.appendChild(document.createElementNS(svg.namespaceURI, tag));
      for (const [name, value] of Object.entries(attributes)) shape.setAttribute(name, value);
    }
  }
</script>

<svg
  class="lucide {extra}"
  viewBox="0 0 24 24"
  {fill}
  stroke="currentColor"
  stroke-width={strokeWidth}
  stroke-linecap="round"
  stroke-linejoin="round"
  aria-hidden="true"
  {@attach draw}
></svg>
