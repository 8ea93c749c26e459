import {
  secondsConnected,
  type SimulatedConnection,
  type FarEnd,
  type Stream,
} from '../device/calls.ts';
import type { Device } from '../device/device.ts';
import { connectionOf, connectionsOf, terminalOf } from './conferences.ts';
import { hasTerminal } from './conferenceShapes.ts';
import { json, type Reply } from './reply.ts';
import type { Routes } from './request.ts';

const AUDIO_KBPS = 64;
/** Counters never fall, so each read adds the losses since the one before. */
const counters = new WeakMap<
  SimulatedConnection,
  Partial<Record<Stream, { sent: number; lost: number }>>
>();

function streamsOf({ video }: SimulatedConnection): Stream[] {
  return video ? ['audioTx', 'audioRx', 'videoTx', 'videoRx'] : ['audioTx', 'audioRx'];
}

function qualityAt(percentLost: number): number {
  return Math.max(0, Math.round(100 - percentLost * 6));
}

function countLost(
  connection: SimulatedConnection,
  stream: Stream,
  sent: number,
  percent: number,
): number {
  const before = counters.get(connection)?.[stream] ?? { sent: 0, lost: 0 };
  const lost = before.lost + ((sent - before.sent) * percent) / 100;
  counters.set(connection, { ...counters.get(connection), [stream]: { sent, lost } });
  return Math.round(lost);
}

function describe(
  farEnd: FarEnd,
  connection: SimulatedConnection,
  stream: Stream,
  place: number,
): object {
  const video = stream.startsWith('video');
  const seconds = secondsConnected(connection);
  const percent = farEnd.packetLoss[stream] ?? 0;
  const swell = (2 + Math.sin(seconds * 0.9 + place) + Math.sin(seconds * 2.3)) / 4;
  const bitRate = video ? Math.max(AUDIO_KBPS, connection.rate - AUDIO_KBPS) : AUDIO_KBPS;
  const arriving = 1 - percent / 100;
  const totalPackets = Math.floor(seconds * (video ? 180 : 50));
  return {
    activeAnnexes: '---',
    actualBitRate: Math.round(bitRate * arriving * (video ? 0.8 + 0.2 * swell : 1)),
    actualFrameRate: video ? Math.round(30 * arriving ** 3) : 0,
    address: 'none',
    bitRate,
    connectionID: connection.id,
    encryptionAlgorithm: farEnd.encrypted ? 'AES-256' : '---',
    encryptionMode: farEnd.encrypted ? 'ctr' : '---',
    encryptionType: farEnd.encrypted ? 'TLS/SDES' : '---',
    errorConcealment: '---',
    frameRate: video ? 30 : 0,
    index: 0,
    jitter: Math.round(1 + (4 + percent * 3) * swell),
    latency: Math.round(38 + 12 * swell),
    maxJitter: Math.round(5 + percent * 3),
    mediaAlgorithm: video ? 'H.264-HP' : 'SirenLPR',
    mediaDirection: stream.slice(-2).toUpperCase(),
    mediaFormat: video ? '1080p' : '---',
    mediaState: 'OPENED',
    mediaStream: stream,
    mediaType: video ? 'VIDEO' : 'AUDIO',
    numberOfErrors: 0,
    packetLoss: countLost(connection, stream, totalPackets, percent),
    percentPacketLoss: percent,
    prevTermId: '-1',
    quality: qualityAt(percent),
    reservationError: 'err0',
    reservationProtocol: 'rsvp',
    reservationState: 'notReserved',
    termId: connection.terminalId,
    totalPackets,
    uniqueId: null,
  };
}

function statistics({ calls: { farEnd } }: Device, connections: SimulatedConnection[]): Reply {
  const streams = (connection: SimulatedConnection): object[] =>
    streamsOf(connection).map((stream, place) => describe(farEnd, connection, stream, place));
  return json(connections.filter(hasTerminal).flatMap(streams));
}

export const mediaStatsRoutes: Routes = {
  'GET /rest/conferences/{confID}/mediastats': (device, request) =>
    statistics(device, connectionsOf(device, request)),
  'GET /rest/conferences/{confID}/connections/{connID}/mediastat': (device, request) =>
    statistics(device, [connectionOf(device, request)]),
  'GET /rest/conferences/{confID}/mediastats/terminals/{termID}': (device, request) =>
    statistics(device, [terminalOf(device, request)]),

  'GET /rest/conferences/{confID}/termmediastats'(device, request) {
    const { packetLoss } = device.calls.farEnd;
    const worst = (connection: SimulatedConnection): number =>
      Math.max(...streamsOf(connection).map((stream) => packetLoss[stream] ?? 0));
    const joined = connectionsOf(device, request).filter(hasTerminal);
    return json(joined.map((one) => ({ id: one.terminalId, quality: qualityAt(worst(one)) })));
  },

  'GET /rest/mediastats'({ collaboration: { content }, clock }) {
    if (!content) return json({ vars: [] });
    const duration = Math.floor((clock.now() - content.start) / 1000);
    const picture = { bitrate: 1800, framerate: 30, width: 1920, height: 1080 };
    return json({ vars: [{ ...content, ...picture, duration, clientID: 'cast1', sourceID: 2 }] });
  },
};
