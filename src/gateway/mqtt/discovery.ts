// Home Assistant's device discovery: https://www.home-assistant.io/integrations/mqtt/
import manifest from '../../../package.json' with { type: 'json' };
import type { ControlState } from '../../room/controls.ts';
import { commandTopic, stateTopic } from './topics.ts';

interface Described {
  id: string;
  name: string;
  controls: ControlState[];
}

export const discoveryTopic = (room: string): string =>
  `homeassistant/device/roomdeck_${room}/config`;

/** Describes a room as one device. With `commands`, its mute, volume and controls can be set. */
export function discovery(room: Described, gatewayTopic: string, commands: boolean): object {
  const id = `roomdeck_${room.id}`;
  const state = stateTopic(room.id);
  // The template turns true, false and null into True, False and None, which means unknown.
  const shows = (field: string, name: string, icon: string): object => ({
    name,
    icon: `mdi:${icon}`,
    state_topic: state,
    value_template: `{{ value_json.${field} }}`,
  });
  const sets = (name: string): object => ({ command_topic: commandTopic(room.id, name) });
  const onOff = { platform: 'binary_sensor', payload_on: 'True', payload_off: 'False' };

  const components: Record<string, object> = {
    in_call: { ...onOff, ...shows('inCall', 'In a call', 'phone') },
    sharing: { ...onOff, ...shows('sharing', 'Sharing', 'monitor-share') },
    booked: { ...onOff, ...shows('booked', 'Booked', 'calendar') },
    laptop: { ...onOff, ...shows('laptop', 'Laptop mode', 'laptop') },
    asleep: { ...onOff, ...shows('asleep', 'Asleep', 'sleep') },
    muted: {
      ...onOff,
      ...shows('muted', 'Muted', 'microphone-off'),
      ...(commands && { platform: 'switch', ...sets('muted') }),
    },
    volume: {
      platform: 'sensor',
      ...shows('volume', 'Volume', 'volume-high'),
      ...(commands && { platform: 'number', min: 0, max: 100, ...sets('volume') }),
    },
  };
  for (const { id: payload_press, name } of commands ? room.controls : []) {
    const button = { platform: 'button', name, payload_press, ...sets('control') };
    // A control also works while the video system is down, and may be what turns it on.
    components[`control_${payload_press}`] = { ...button, availability: [{ topic: gatewayTopic }] };
  }

  return {
    device: { identifiers: [id], name: room.name || room.id },
    origin: { name: 'Roomdeck', sw_version: manifest.version },
    availability: [
      { topic: gatewayTopic },
      { topic: state, value_template: "{{ 'online' if value_json.online else 'offline' }}" },
    ],
    availability_mode: 'all',
    components: Object.fromEntries(
      Object.entries(components).map(([key, one]) => [key, { ...one, unique_id: `${id}/${key}` }]),
    ),
  };
}
