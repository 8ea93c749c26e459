import type { Component } from 'svelte';
import Ellipsis from '~icons/lucide/ellipsis';
import Image from '~icons/lucide/image';
import PhoneCall from '~icons/lucide/phone-call';
import ScreenShare from '~icons/lucide/screen-share';
import Volume from '~icons/lucide/volume-2';
import type { ReportKind } from '../../room/reports.ts';

export const KIND_ICONS: Record<ReportKind, Component> = {
  sound: Volume,
  picture: Image,
  call: PhoneCall,
  sharing: ScreenShare,
  other: Ellipsis,
};
