import { getShortestPaths, getStateNodes } from 'xstate/graph';

/**
 * Every transition that `events` and the machine's own timers can take, and the states that none
 * of them rests in. `facts` picks the part of the context that tells two snapshots apart.
 */
export function walk(machine, { input, events, facts }) {
  const timers = machine.events.filter((type) => type.startsWith('xstate.after.'));
  const all = [...events, ...timers.map((type) => ({ type }))];
  const paths = getShortestPaths(machine, {
    input,
    events: (snapshot) => all.filter((event) => snapshot.can(event)),
    serializeState: ({ value, context }, event, previous) =>
      JSON.stringify([value, facts(context), all.indexOf(event), previous?.value]),
  });
  const unreached = getStateNodes(machine.root)
    .map(({ path }) => path.join('.'))
    .filter((name) => !paths.some(({ state }) => state.matches(name)));
  const moves = paths
    .filter(({ steps }) => steps.length > 1)
    .map(({ steps }) => ({
      from: steps.at(-2).state,
      event: steps.at(-1).event,
      to: steps.at(-1).state,
    }));
  return { unreached, moves };
}

/** The ways in which an invoked request can end. */
export const endsOf = (id, ...errors) => [
  { type: `xstate.done.actor.${id}` },
  ...errors.map((error) => ({ type: `xstate.error.actor.${id}`, error })),
];
