/** The faults of one link. Of those that match, the newest counts. */
export class Faults<Fault> {
  private list: { fault: Fault; until: number }[] = [];

  add(fault: Fault, forMs = Infinity) {
    this.list.unshift({ fault, until: performance.now() + forMs });
  }

  clear() {
    this.list = [];
  }

  find(matches: (fault: Fault) => boolean = () => true) {
    const now = performance.now();
    return this.list.find(({ fault, until }) => now < until && matches(fault))?.fault;
  }
}
