import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

/** The first is Chromium without its window, which needs half the time. */
const NAMES = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'];

export const DESKTOP = { width: 1280, height: 800 };
export const PHONE = { width: 390, height: 844 };

function findChromium() {
  const folders = process.env.PATH.split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((each) => join(each, name)));
  const path = process.env.CHROMIUM || onPath.find((each) => existsSync(each));
  if (!path) throw new Error('No Chromium is on the PATH. Install it, or name it in CHROMIUM.');
  return path;
}

/** A browser that can find no host but this one, for its pages or for itself. */
export const launchChromium = () =>
  chromium.launch({
    executablePath: findChromium(),
    args: [
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      '--no-proxy-server',
      '--disable-quic',
      '--disable-gpu',
    ],
  });

const leavesLoopback = ({ protocol, hostname }) =>
  !['file:', 'blob:', 'data:'].includes(protocol) && hostname !== '127.0.0.1';

/**
 * A tab with a profile of its own. `blocked` collects the addresses outside that it asked for, and
 * `errors` its script errors and what its security policy had to refuse.
 */
export async function newTab(browser, options = {}) {
  const context = await browser.newContext({ viewport: DESKTOP, ...options });
  const [blocked, errors] = [[], []];
  await context.route(leavesLoopback, (route) => {
    blocked.push(route.request().url());
    return route.abort();
  });
  const page = await context.newPage();
  page.on('pageerror', (error) => errors.push(error.stack || error.message));
  page.on('console', (message) => {
    const text = message.text();
    if (message.type() === 'error' && !text.startsWith('Failed to load resource'))
      errors.push(text);
  });
  return { page, blocked, errors };
}
