import { firefox } from 'playwright-core';

/**
 * The system's own Firefox, which `FIREFOX` names, driven through WebDriver BiDi. It can look up no host.
 * Playwright 1.65 and later send a command that Firefox's long-term release does not know.
 */
export const launchFirefox = () =>
  firefox.launch({
    channel: 'moz-firefox',
    executablePath: process.env.FIREFOX,
    firefoxUserPrefs: { 'network.dns.disabled': true, 'network.proxy.type': 0 },
  });
