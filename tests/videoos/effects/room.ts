// For each operation of audio, calendar, collaboration, mediastats and video: a call and its effect.
import { unzipSync } from 'fflate';
import { expect } from 'vitest';
import { bytesOf } from '../connected.ts';

export const audio = {
  async get({ call, world }) {
    world.remote({ muted: true, volume: 12 });
    expect(await call()).toEqual({
      muted: true,
      muteLocked: false,
      volume: 12,
      numOfMicsConnected: 1,
    });
  },
  async act({ call, state }) {
    await call({ action: 'playTestTone', speaker: 'SPEAKER_LEFT' });
    await call({ action: 'playDTMF', dtmfChar: '12#' });
    expect(state()).toMatchObject({ testTone: 'SPEAKER_LEFT', tones: '12#' });
  },
  async actOnFence({ call, state }) {
    await call({ action: 'start' });
    expect(state().acousticFence).toBe(true);
  },
  async listMeters({ call, world }) {
    world.remote({ muted: true });
    expect(await call()).toContainEqual(
      expect.objectContaining({ portName: 'POLYCOM_MIC', levelLeft: -20 }),
    );
  },
  async listMicrophones({ call, world }) {
    world.setMicrophones(2);
    expect(await call()).toMatchObject([{ number: 0 }, { number: 1 }]);
  },
  async getMuted({ call, world }) {
    expect(await call()).toBe(false);
    world.remote({ muted: true });
    expect(await call()).toBe(true);
  },
  async setMuted({ call, state }) {
    for (const muted of [true, false]) {
      await call(muted);
      expect(state().muted).toBe(muted);
    }
  },
  async getVolume({ call, world }) {
    world.remote({ volume: 0 });
    expect(await call()).toBe(0);
  },
  async setVolume({ call, state }) {
    for (const volume of [0, 100]) {
      await call(volume);
      expect(state().volume).toBe(volume);
    }
  },
  async playTone({ call, state }) {
    await call({ dtmfChar: '*' });
    expect(state().tones).toBe('*');
  },
};

const meeting = { id: 'a/b+c==', subject: 'Retro', actions: ['', 'sip:7@example.com '] };

export const calendar = {
  async getStatus({ call, world }) {
    world.setCalendarStatus('ERR_AUTHENTICATION');
    expect(await call()).toEqual({ status: 'ERR_AUTHENTICATION' });
  },
  async listMeetings({ call }) {
    expect(await call()).toHaveLength(6);
    expect(await call({ number: 1 })).toMatchObject([{ subject: 'Design review' }]);
    expect(await call({ start: 0, end: 1 })).toEqual([]);
  },
  async getMeeting({ call, world }) {
    world.setMeetings([meeting]);
    expect(await call(meeting.id)).toMatchObject(meeting);
  },
  async join({ call, world, state }) {
    world.setMeetings([meeting]);
    const { connectionId: id } = await call(meeting.id);
    expect(state().connections).toMatchObject([{ id, address: 'sip:7@example.com' }]);
  },
  async discover({ call }) {
    const account = { domain: 'email', email: 'room@example.com', username: 'room', password: 'x' };
    expect((await call(account)).serverUrl).toContain('mail.example.com');
  },
};

const pin = '0123';
const filesIn = async (download) => Object.keys(unzipSync(await bytesOf(download)));

export const collaboration = {
  async get({ call, world }) {
    world.startCollaboration();
    expect(await call()).toEqual({ id: 'Local Session', state: 'ACTIVE' });
  },
  async act({ call, world, state }) {
    world.startCollaboration();
    await call({ action: 'END' });
    expect(state().collaboration).toBe('INACTIVE');
  },
  async saveContent({ call, world }) {
    expect(await call({ pin })).toBeUndefined();
    world.startCollaboration();
    expect((await call({ pin })).context_id).toMatch(/^\d+$/);
  },
  async downloadSaved({ call, device, world }) {
    world.startCollaboration();
    const { context_id } = await device.collaboration.saveContent({ pin });
    expect(await filesIn(call({ pin, 'context-id': context_id }))).toContain('slide-1.jpg');
  },
  async saveStatus({ call, state }) {
    await call({ pin, status: 'false' });
    expect(state().contentSaving).toBe(false);
  },
  async downloadAll({ call, world }) {
    world.startCollaboration();
    expect(await filesIn(call({ pin }))).toContain('slide-1.jpg');
  },
};

export const mediastats = {
  async get({ call, world }) {
    world.shareContent('AIRPLAY');
    expect(await call()).toMatchObject({ vars: [{ sourceType: 'AIRPLAY' }] });
  },
};

const farEndReads = (change) =>
  async function ({ call, device, world }) {
    await device.conferences.dial({ address: 'a@example.com' });
    expect(await call('0')).toEqual({ result: false });
    world.farEnd(change);
    expect(await call('0')).toEqual({ result: true });
  };

export const video = {
  async getHidden({ call, world }) {
    world.remote({ videoHidden: true });
    expect(await call()).toEqual({ result: true });
  },
  async setHidden({ call, state }) {
    await call({ mute: true });
    expect(state().videoHidden).toBe(true);
  },
  getFarHidden: farEndReads({ videoHidden: true }),
  getFarLocked: farEndReads({ videoLocked: true }),
};
