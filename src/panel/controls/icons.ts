import type { Component } from 'svelte';
import Blinds from '~icons/lucide/blinds';
import Lightbulb from '~icons/lucide/lightbulb';
import Monitor from '~icons/lucide/monitor';
import Moon from '~icons/lucide/moon';
import Power from '~icons/lucide/power';
import Presentation from '~icons/lucide/presentation';
import Projector from '~icons/lucide/projector';
import Video from '~icons/lucide/video';
import Volume from '~icons/lucide/volume-2';
import type { ControlIcon } from '../../room/controls.ts';

export const ICONS: Record<ControlIcon, Component> = {
  presentation: Presentation,
  projector: Projector,
  screen: Monitor,
  lights: Lightbulb,
  dim: Moon,
  blinds: Blinds,
  sound: Volume,
  video: Video,
  power: Power,
};
