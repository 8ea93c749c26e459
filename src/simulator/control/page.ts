import { html } from 'hono/html';
import type { Simulator } from '../simulator.ts';
import { buttonGroups } from './buttons.ts';

// Text, not files, so that the page is the same from source and from the bundle.

export const style = `
:root { color-scheme: dark; font: 16px/1.4 system-ui, sans-serif; background: #11161d; color: #e9edf2; }
body { max-width: 1040px; margin: 0 auto; padding: 32px 24px; }
header { display: flex; flex-wrap: wrap; gap: 16px; justify-content: space-between; align-items: center; }
h1 { margin: 0; font-size: 28px; }
h2, dt { margin: 0; font-size: 14px; font-weight: 500; color: #a3afbe; }
p { margin: 4px 0 0; color: #a3afbe; }
[role='alert'] { color: #ff9d8a; }
main { display: grid; gap: 16px; grid-template-columns: repeat(auto-fit, minmax(min(100%, 400px), 1fr)); }
section, dl { padding: 20px; border-radius: 16px; background: #1b222c; }
section, dl { display: grid; align-content: start; }
section { gap: 8px; grid-template-columns: 1fr 1fr; }
h2 { grid-column: 1 / -1; margin-bottom: 4px; }
dl { margin: 24px 0 16px; gap: 16px; grid-template-columns: repeat(auto-fit, minmax(min(45%, 200px), 1fr)); }
dd { margin: 0; min-height: 1.4em; font-size: 18px; font-variant-numeric: tabular-nums; overflow-wrap: anywhere; }
button, select { min-height: 48px; padding: 0 16px; border: 0; border-radius: 10px; background: #2a3441; color: inherit; font: inherit; cursor: pointer; }
button { display: flex; gap: 8px; align-items: center; justify-content: space-between; text-align: left; }
button:hover:enabled { background: #364354; }
button:disabled { opacity: 0.45; cursor: default; }
:focus-visible { outline: 2px solid #7cb4ff; outline-offset: 2px; }
[aria-pressed]::after { content: ''; flex: none; width: 34px; height: 20px; border-radius: 10px; background: radial-gradient(circle at 10px, #a3afbe 6px, #11161d 7px); }
[aria-pressed='true']::after { background: radial-gradient(circle at 24px, #11161d 6px, #7cb4ff 7px); }
`;

export const script = `
const room = () => document.querySelector('select')?.value ?? 0;
const problem = document.querySelector('[role=alert]');
let asked = 0;

async function show(path, options) {
  const turn = ++asked;
  try {
    const view = await (await fetch('rooms/' + room() + path, options)).json();
    if (turn !== asked) return;
    problem.textContent = '';
    document.querySelectorAll('dd').forEach((value, at) => (value.textContent = view.readings[at]));
    document.querySelectorAll('button').forEach((button, at) => {
      const { on, enabled } = view.buttons[at];
      button.disabled = !enabled;
      if (on !== undefined) button.setAttribute('aria-pressed', on);
    });
  } catch {
    problem.textContent = 'The simulator does not answer. Is it still running?';
  }
}

for (const button of document.querySelectorAll('button')) {
  button.onclick = () => show('/' + encodeURIComponent(button.value), { method: 'POST' });
}
(async function follow() {
  if (!document.hidden) await show('');
  setTimeout(follow, 300);
})();
`;

export function page(simulators: Simulator[], labels: string[]): ReturnType<typeof html> {
  const names = simulators.map((simulator) => simulator.inspect().name);
  const options = names.map((name, at) => html`<option value="${at}">${name}</option>`);
  const values = labels.map(
    (label) =>
      html`<div>
        <dt>${label}</dt>
        <dd></dd>
      </div>`,
  );
  const sections = Object.entries(buttonGroups).map(
    ([heading, group]) =>
      html`<section>
        <h2>${heading}</h2>
        ${group.map(({ label }) => html`<button value="${label}">${label}</button>`)}
      </section>`,
  );
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>Roomdeck simulator</title>
        <link rel="stylesheet" href="page.css" />
        <script type="module" src="page.js"></script>
      </head>
      <body>
        <header>
          <div>
            <h1>Roomdeck simulator</h1>
            <p>Play the outside world, and watch the panel follow.</p>
            <p role="alert"></p>
          </div>
          ${
            names.length > 1
              ? html`<select aria-label="Room">
                  ${options}
                </select>`
              : html`<p>${names}</p>`
          }
        </header>
        <dl>${values}</dl>
        <main>${sections}</main>
      </body>
    </html>`;
}
