/** What AV staff read, in Settings and the overview. It loads with them. */
export const staff = {};
