import { listMicrophones } from '../../../videoos/areas/audio.ts';
import { getGlobalServer, getLocalServer } from '../../../videoos/areas/directory.ts';
import * as system from '../../../videoos/areas/system.ts';
import { readOf } from '../readOf.ts';

export const readSystem = readOf(system.get);
export const readStatus = readOf(system.listStatus);
export const readSipServers = readOf(system.listSipServers);
export const readGatekeepers = readOf(system.listGatekeepers);
export const readGlobalDirectory = readOf(getGlobalServer);
export const readLocalDirectory = readOf(getLocalServer);
export const readMicrophones = readOf(listMicrophones);
