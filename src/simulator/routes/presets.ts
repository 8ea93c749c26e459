import type { Preset } from '../device/cameras.ts';
import type { Device } from '../device/device.ts';
import { found, Refusal } from '../device/refusal.ts';
import { photograph } from '../picture/photograph.ts';
import { cameraCommand, selectedPeople } from './cameras.ts';
import { content, done, json } from './reply.ts';
import { bodyOf, type ApiRequest, type Routes } from './request.ts';

function describe(preset: Preset | null | undefined, index: number): object {
  const imageLocation = preset?.image ? `/images/presets/${preset.image}` : '';
  return { imageLocation, index, sessionId: 0, near: true, stored: Boolean(preset) };
}

function indexOf({ cameras }: Device, { params }: ApiRequest): number {
  const slots = [...cameras.presets.keys()];
  return found(
    slots.find((slot) => String(slot) === params.index),
    'preset',
    400,
  );
}

export const presetRoutes: Routes = {
  'GET /rest/cameras/near/presets/all': ({ cameras }) => json(cameras.presets.map(describe)),

  'GET /rest/cameras/near/presets/{index}'(device, request) {
    const index = indexOf(device, request);
    return json(describe(device.cameras.presets[index], index));
  },

  'POST /rest/cameras/near/presets/{index}'(device, request) {
    const { cameras } = device;
    const index = indexOf(device, request);
    const { action, withImage } = bodyOf(request, cameraCommand);
    if (action === 'clear') {
      cameras.presets[index] = null;
    } else if (action === 'activate') {
      selectedPeople(device).motor.goTo(found(cameras.presets[index], 'stored preset', 400).aim);
    } else if (action === 'store' && withImage) {
      cameras.store(index, selectedPeople(device).motor.position(), withImage === 'Yes');
    } else {
      throw new Refusal(400, 'A preset takes activate, clear, or store together with withImage.');
    }
    return done;
  },

  'GET /images/presets/{image}'({ cameras }, { params }) {
    const preset = cameras.presets.find((one) => one?.image === params.image);
    return content('image/jpeg', photograph('preset', found(preset, 'picture').aim));
  },
};
