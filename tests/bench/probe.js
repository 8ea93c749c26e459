// Loaded into the gateway ahead of its own code, to report on the process from inside.
process.on('message', ({ collect }) => {
  if (collect) globalThis.gc();
  const { user, system } = process.cpuUsage();
  const sockets = process
    .getActiveResourcesInfo()
    .filter((kind) => kind === 'TCPSocketWrap').length;
  const peakRss = process.resourceUsage().maxRSS * 1024;
  process.send({
    cpuMs: (user + system) / 1000,
    heap: process.memoryUsage().heapUsed,
    peakRss,
    sockets,
  });
});
process.channel.unref();
