import { Agent, request } from 'node:http';

/** Panels without a browser: they long-poll and send commands as a real one does. */
export function lightPanels(url: string) {
  const agent = new Agent({ keepAlive: true });
  let open = true;

  function ask(room: string, key: string, path: string, body?: unknown) {
    const options = {
      agent,
      method: body === undefined ? 'GET' : 'POST',
      headers: { authorization: `Bearer ${key}` },
    };
    return new Promise<string>((resolve, reject) => {
      request(`${url}api/rooms/${room}${path}`, options, (reply) => {
        let text = '';
        reply.on('data', (chunk) => (text += chunk));
        reply.on('end', () => (reply.statusCode === 200 ? resolve(text) : reject(new Error(text))));
      })
        .on('error', reject)
        .end(JSON.stringify(body));
    });
  }

  return {
    ask,
    async watch(room: string, key: string) {
      try {
        for (let version = 0; open;)
          ({ version } = JSON.parse(await ask(room, key, `/state?after=${version}`)));
      } catch (error) {
        if (open) throw error;
      }
    },
    close() {
      open = false;
      agent.destroy();
    },
  };
}
