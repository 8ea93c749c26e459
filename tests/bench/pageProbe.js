// Runs in each measured page before its own code. Times are milliseconds since 1970.
const since1970 = (time) => performance.timeOrigin + time;

window.bench = {
  /** When the screen last reported `pointerdown` and `pointerup`. */
  touched: {},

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
