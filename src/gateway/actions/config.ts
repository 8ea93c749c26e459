// The displays, controls, rules and broker of the configuration file, with their secrets filled in.
import type { ControlIcon } from '../../room/controls.ts';

export const RULE_EVENTS = [
  'callStarted',
  'callEnded',
  'ringing',
  'sharingStarted',
  'sharingEnded',
  'muted',
  'unmuted',
  'laptopStarted',
  'laptopEnded',
  'asleep',
  'awake',
  'roomReset',
  'problemReported',
] as const;
export type RuleEvent = (typeof RULE_EVENTS)[number];

export interface Endpoint {
  host: string;
  port: number;
}

export interface DisplayConfig extends Endpoint {
  id: string;
  name: string;
  password?: string;
}

export interface DisplayStep {
  kind: 'display';
  id: string;
  power?: 'on' | 'off';
  input?: string;
}

export interface HttpStep {
  kind: 'http';
  method: string;
  url: string;
  headers: Record<string, string>;
  body?: string;
}

export interface TcpStep extends Endpoint {
  kind: 'tcp';
  send: string;
  encoding: 'utf8' | 'latin1';
}

export interface MqttStep {
  kind: 'mqtt';
  topic: string;
  payload: string;
  retain: boolean;
}

export interface SceneStep {
  kind: 'scene';
  name: string;
}

export type Step = (DisplayStep | HttpStep | TcpStep | MqttStep | SceneStep) & {
  /** The step's `name` in the configuration file, which a panel shows. */
  label?: string;
};

export interface ControlConfig {
  id: string;
  name: string;
  icon?: ControlIcon;
  steps: Step[];
}

export interface Rule {
  when: RuleEvent;
  /** A control's id. */
  run: string;
}

export interface MqttConfig extends Endpoint {
  tls: boolean;
  ca?: string;
  user?: string;
  password?: string;
  commands: boolean;
}

export interface ControlsConfig {
  displays?: DisplayConfig[];
  controls?: ControlConfig[];
  rules?: Rule[];
  mqtt?: MqttConfig;
}
