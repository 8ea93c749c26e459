// Runs in each measured page before its own code. Times are milliseconds since 1970.
const since1970 = (time) => performance.timeOrigin + time;

window.bench = {
  /** When the screen last reported `pointerdown` and `pointerup`. */
  touched: {},

  /** When the page called `fetch` for each move since the last question, and when the browser sent it. */
  moves() {
    const entries = performance.getEntriesByType('resource');
    performance.clearResourceTimings();
    return entries
      .filter(({ name }) => name.endsWith('/cameras/near/1'))
      .map((move) => ({
        calledAt: since1970(move.startTime),
        sentAt: since1970(move.requestStart),
      }));
  },

  /** A point on the middle line of an element, which reaches from -1 to 1, once it is there. */
  async pointAt(selector, x) {
    for (let tries = 0; tries < 200; tries += 1) {
      const box = document.querySelector(selector)?.getBoundingClientRect();
      if (box) return { x: box.x + (box.width * (1 + x)) / 2, y: box.y + box.height / 2 };
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
    throw new Error(`Never saw ${selector}`);
  },

  /** Makes `seen` resolve when the first frame in which `selector` matches has been painted. */
  until(selector) {
    window.bench.seen = new Promise((resolve, reject) => {
      setTimeout(() => reject(new Error(`Never saw ${selector}`)), 20_000);
      const observer = new MutationObserver(() => {
        if (!document.querySelector(selector)) return;
        observer.disconnect();
        requestAnimationFrame(() => {
          // An urgent task posted in a frame's callback is the first to run once it is painted.
          const report = () => resolve(since1970(performance.now()));
          window.scheduler.postTask(report, { priority: 'user-blocking' });
          // For 100 ms after some touches Chromium holds such tasks back, but not frames or messages.
          const { port1, port2 } = new MessageChannel();
          port1.onmessage = report;
          port2.postMessage(null);
        });
      });
      observer.observe(document, { subtree: true, childList: true, attributes: true });
    });
  },
};

for (const type of ['pointerdown', 'pointerup']) {
  addEventListener(
    type,
    (event) => (window.bench.touched[type] = since1970(event.timeStamp)),
    true,
  );
}
