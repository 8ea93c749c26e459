import { endGuests, inviteGuest, type Invitation } from '../../room/api/routes.ts';
import type { RequestDeps } from '../link/requestDeps.ts';

export const askForGuestLink = ({ call }: RequestDeps): Promise<Invitation> => call(inviteGuest);

export const endGuestLinks = ({ call }: RequestDeps): Promise<unknown> => call(endGuests);
