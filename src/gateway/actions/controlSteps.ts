// From a control's configuration to the steps of an action, and from their outcomes to its result.
import type { ControlResult, StepRef } from '../../room/controls.ts';
import type { Scene } from '../../room/scenes.ts';
import type { Display } from '../displays/display.ts';
import type { OnOff } from '../displays/displayStep.ts';
import type { Broker } from '../mqtt/broker.ts';
import type { ControlConfig, DisplayStep, Step } from './config.ts';
import { findScene } from './findScene.ts';
import { sendHttp } from './http.ts';
import { REQUEST_MS, withTimeLimit } from './limits.ts';
import type { ActionStep, Outcome, Request } from './runner.ts';
import { sceneStep } from './scenes.ts';
import { StepError } from './stepError.ts';
import { sendTcp } from './tcp.ts';

export interface StepDeps {
  controls: ControlConfig[];
  displays: Map<string, Display>;
  broker: Broker | undefined;
  /** Default: a real request. */
  sendHttp?: typeof sendHttp;
  scenes(): Scene[];
}

const NOT_FOUND: Request = { send: () => Promise.reject(new StepError('notFound')) };

/**
 * The key of the wish that a display be on, be off, or show an input. Each value has its own, and
 * overrules only the other values, so that two controls can wait for one warm-up.
 */
export const displayWish = (id: string, value: string): string => `display ${id} ${value}`;

export const oppositeWish = (id: string, power: OnOff): string =>
  displayWish(id, power === 'on' ? 'off' : 'on');

function otherInputWishes({ id, input }: DisplayStep, controls: ControlConfig[]): string[] {
  return controls
    .flatMap(({ steps }) => steps)
    .flatMap((other) => (other.kind === 'display' && other.id === id && other.input) || [])
    .filter((other) => other !== input)
    .map((other) => displayWish(id, other));
}

function displayRequest(step: DisplayStep, display: Display, controls: ControlConfig[]): Request {
  const { id, power, input } = step;
  return {
    overrules: [
      ...(power ? [oppositeWish(id, power)] : []),
      ...(input ? otherInputWishes(step, controls) : []),
    ],
    skippedBy: [displayWish(id, power ?? 'on'), ...(input ? [displayWish(id, input)] : [])],
    refresh: () => void display.poll(),
    send: ({ stop }) => display.run(step, stop),
  };
}

const request = (send: (limit: AbortSignal) => Promise<void>): Request => ({
  send: ({ deadline }) => withTimeLimit(REQUEST_MS, deadline, send),
});

export function toActionStep(step: Step, deps: StepDeps): ActionStep {
  const { displays, broker, sendHttp: sendWebRequest = sendHttp } = deps;
  switch (step.kind) {
    case 'scene': {
      const scene = findScene(deps.scenes(), step.name);
      return scene ? sceneStep(scene) : [[NOT_FOUND]];
    }
    case 'display': {
      const display = displays.get(step.id);
      return [[display ? displayRequest(step, display, deps.controls) : NOT_FOUND]];
    }
    case 'http':
      return [[request((limit) => sendWebRequest(step, limit))]];
    case 'tcp':
      return [[request((limit) => sendTcp(step, limit))]];
    case 'mqtt':
      return [[broker ? request((limit) => broker.deliver(step, limit)) : NOT_FOUND]];
  }
}

function nameOf(step: Step, { displays }: StepDeps): string | undefined {
  if (step.label) return step.label;
  if (step.kind === 'display') return displays.get(step.id)?.state.name;
  return step.kind === 'scene' ? step.name : undefined;
}

/** A scene's step has failed, or was skipped, if any of its settings has or was. */
export function controlResult(steps: Step[], outcomes: Outcome[], deps: StepDeps): ControlResult {
  const result: ControlResult = { failed: [], skipped: [] };
  for (const [at, step] of steps.entries()) {
    const which: StepRef = { step: at + 1, kind: step.kind, name: nameOf(step, deps) };
    const own = outcomes.filter((outcome) => outcome.step === at);
    const failure = own.find((outcome) => outcome.status === 'failed');
    if (failure) result.failed.push({ ...which, cause: StepError.from(failure.error).reason });
    if (own.some(({ status }) => status === 'skipped')) result.skipped.push(which);
  }
  return result;
}
