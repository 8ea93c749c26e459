/** A time on 3 March, in UTC. Hours past 23 are on the next day. */
export function at(time) {
  const [hours, minutes] = time.split(':').map(Number);
  return Date.UTC(2031, 2, 3, hours, minutes);
}

export const booking = (title, start, end, more = {}) => ({
  id: title,
  title,
  organizer: '',
  masked: false,
  start: at(start),
  end: at(end),
  cancelled: false,
  dialable: true,
  ...more,
});
