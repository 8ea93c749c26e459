import { endGuests, inviteGuest, type Invitation } from '../../room/api/routes.ts';
import type { RequestContext } from '../link/requestContext.ts';

export const askForGuestLink = ({ call }: RequestContext): Promise<Invitation> => call(inviteGuest);

export const endGuestLinks = ({ call }: RequestContext): Promise<unknown> => call(endGuests);
