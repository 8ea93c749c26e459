import { expect, test } from 'vitest';

// XState checks a machine when its file loads. Stryker takes a test file that fails to load for
// one that passes, so these are loaded inside a test.
test.each([
  ['leaseMachine', () => import('../../src/gateway/camera/leaseMachine.ts')],
  ['loginMachine', () => import('../../src/videoos/node/login/loginMachine.ts')],
  ['joystickMachine', () => import('../../src/panel/camera/joystickMachine.ts')],
  ['muteMachine', () => import('../../src/panel/audio/muteMachine.ts')],
])('%s is well formed', async (name, load) => {
  await expect(load()).resolves.toHaveProperty(name);
});
