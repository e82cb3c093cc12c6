/** Gives a test file one browser, and fails each test whose page had an error. */
import { launchChromium, newTab } from '../support/chromium.js';
import { eventually } from '../support/eventually.js';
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

expect.extend({
  /** A browser scrolls by whole pixels and lays out by fractions, so a place may be off by one. */
  toBeNear: (found, wanted) => ({
    pass: Math.abs(found - wanted) <= 1,
    message: () => `Expected ${wanted} pixels, and found ${found}.`,
  }),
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

export const SMALL_PHONE = { width: 360, height: 640 };

export const shows = (page, text) =>
  eventually(async () => expect(await headline(page)).toBe(text));
export const hasFocus = (locator) => locator.evaluate((each) => each === document.activeElement);

/** The distance from the top of the screen, in whole pixels. */
export const topOf = (locator) =>
  locator.evaluate((each) => Math.round(each.getBoundingClientRect().top));

/** Scrolls the page until the element is `top` pixels below the top of the screen. */
export const scrollUntil = (locator, top) =>
  locator.evaluate((each, y) => scrollBy(0, each.getBoundingClientRect().top - y), top);

/** Whether the element is on the screen from top to bottom, with nothing over it. */
export const isInSight = (locator) =>
  locator.evaluate((each) => {
    const { left, width, top, bottom } = each.getBoundingClientRect();
    return [top + 2, bottom - 2].every((y) =>
      each.contains(document.elementFromPoint(left + width / 2, y)),
    );
  });

/** Playwright's own click may scroll the page first, which a finger does not. */
export async function tap(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  await locator.page().mouse.click(x + width / 2, y + height / 2);
}
