import type { Device, Provider } from '../device/device.ts';
import { json, jsonLine, outcome } from './reply.ts';
import type { Handler, Routes } from './request.ts';

interface App {
  appName: string;
  packageName: string;
  personaName: string;
}

const apps: Record<Provider | 'deviceMode', App> = {
  poly: { appName: 'Poly', packageName: 'com.poly.polylauncher', personaName: 'Poly' },
  deviceMode: { appName: 'Device Mode', packageName: 'com.polycom.camuvc', personaName: 'camuvc' },
  teams: {
    appName: 'Microsoft Teams',
    packageName: 'com.microsoft.skype.teams.ipphone',
    personaName: 'Teams',
  },
  zoom: { appName: 'Zoom Rooms', packageName: 'us.zoom.zoompresence', personaName: 'Zoom' },
};

function inCall({ calls, inProviderMeeting }: Device): boolean {
  return inProviderMeeting || calls.live().length > 0;
}

function modeSwitch(path: string, mode: 'deviceMode' | 'signage'): Routes {
  return {
    [`GET ${path}`]: ({ modes }) => json({ result: modes[mode] }),
    [`POST ${path}`](device) {
      if (inCall(device)) return outcome('The system is in a call.');
      device.modes[mode] = true;
      return outcome();
    },
    [`DELETE ${path}`]({ modes }) {
      modes[mode] = false;
      return outcome();
    },
  };
}

function showEnvironmentApp(shown: boolean): Handler {
  return ({ modes }) => {
    modes.environmentApp = shown;
    return json({ result: true });
  };
}

export const modeRoutes: Routes = {
  ...modeSwitch('/rest/system/mode/device', 'deviceMode'),
  ...modeSwitch('/rest/system/mode/signage', 'signage'),

  'GET /rest/system/mode'({ modes, makesCalls }) {
    const { personaName, packageName } = apps[modes.deviceMode ? 'deviceMode' : modes.provider];
    const mode = modes.provider === 'poly' ? 'poly' : 'partner';
    return json({
      activePersona: personaName,
      app: packageName,
      mode,
      polyCallControl: makesCalls,
    });
  },

  'GET /rest/system/apps': () =>
    jsonLine(
      Object.values(apps).map((app) => ({
        ...app,
        appSize: 24_000_000,
        ecoMode: true,
        lastUpdatedOn: Date.UTC(2024, 0, 15),
        polyCallFeaturesEnabled: app === apps.poly,
        versionInfo: '1.0',
      })),
    ),
  'GET /rest/system/apps/all': () => json([]),
  'GET /rest/system/apps/state': (device) =>
    json([{ appPackageName: apps[device.modes.provider].packageName, inMeeting: inCall(device) }]),

  'GET /rest/system/apps/environment': ({ controllerMac, modes }) =>
    json([{ macAddress: controllerMac, environmentControlAppActive: modes.environmentApp }]),
  'POST /rest/system/apps/environment': showEnvironmentApp(true),
  'DELETE /rest/system/apps/environment': showEnvironmentApp(false),
};
