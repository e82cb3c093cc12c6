/** Gives a test file one browser, and fails each test whose page had an error. */
import { launchChromium, newTab } from '../support/chromium.js';
import { launchFirefox } from '../support/firefox.js';
import { hashOf } from '../support/preview.js';

let browser;
const tabs = [];

beforeAll(async () => (browser = await (process.env.FIREFOX ? launchFirefox : launchChromium)()));
afterAll(() => browser?.close());
afterEach(async () => {
  const used = tabs.splice(0);
  await Promise.all(used.map(({ page }) => page.context().close()));
  expect(used.flatMap(({ errors }) => errors)).toEqual([]);
});

export async function openTab(url, path, options) {
  const tab = await newTab(browser, options);
  tabs.push(tab);
  tab.page.setDefaultTimeout(15_000);
  await tab.page.goto(path ? url + hashOf(path) : url);
  return tab;
}

export const open = async (...args) => (await openTab(...args)).page;

export const region = (page, name) => page.getByRole('region', { name, exact: true });
export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const headline = (page) => page.getByRole('heading', { level: 1 }).textContent();
export const verdict = (scope) => scope.getByRole('status').textContent();
export const listed = (page) =>
  page.getByRole('navigation').getByRole('link').locator('span:first-child').allTextContents();

export async function press(scope, ...names) {
  for (const name of names) await button(scope, name).click();
}
