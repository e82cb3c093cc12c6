/**
 * Says which kind of value, such as text or code, each key of a front matter or a manifest is meant
 * to hold.
 */

import { RUBRIC_LISTS, SETTINGS_KEYS } from '../../lesson/asking.js';
import { STARTER_KEYS } from '../../lesson/starter-code.js';
import type { YamlPath } from '../../lesson/yaml/locate.js';
import type { YamlMap } from '../../lesson/yaml/map.js';
import { perDocument } from '../support/markdown.js';

const TEXT_KEYS: unknown[] = ['author', 'name', 'description'];
/**
 * Matches the names of keys that hold code, such as `startingPoint`, or an author's own
 * `sampleCode`.
 */
const NAMES_CODE = /(?:^c|[-_]c|C)ode$|[Ss]nippet$|^starting(?:Point|Html|Css|Js)$/;

export const isCodeKey = (key: unknown): boolean =>
  typeof key === 'string' && NAMES_CODE.test(key) && !(key in STARTER_KEYS);

const isInSettings = (path: YamlPath): boolean => SETTINGS_KEYS.some(({ key }) => key === path[0]);

export const isInRubric = (path: YamlPath): boolean => path[1] === 'rubric' && isInSettings(path);

export const isStarterCode = (path: YamlPath): boolean =>
  path.length === 2 && Object.hasOwn(STARTER_KEYS, path[0]!) && isCodeKey(path[1]);

/** Whether the value at a path must be a string, and not a list, a map or a number. */
export function holdsText(path: YamlPath): boolean {
  const [top, , part = ''] = path;
  if (isInRubric(path))
    return path.length === 3
      ? part === 'expectedPoint'
      : path.length === 4 && Object.hasOwn(RUBRIC_LISTS, part) && typeof path[3] === 'number';
  if (path.length === 2 && top === 'tags') return typeof path[1] === 'number';
  return isStarterCode(path) || (path.length === 1 && TEXT_KEYS.includes(top));
}

/**
 * Other rules check the values of these keys as names, links or numbers, so the general checks on
 * text skip them.
 */
const CHECKED_KEYS = new Set<unknown>([
  ...['links', 'link', 'type', 'category', 'levels', 'aspects', 'color', 'standards'],
  ...['insights', 'exercises', 'game', 'sections', 'next', 'prerequisites', 'startingPoints'],
]);
const CHECKED_SETTINGS: unknown[] = ['formats', 'preferredFormat', 'context'];

export const hasOwnRule = (path: YamlPath): boolean =>
  CHECKED_KEYS.has(path[0]) || (CHECKED_SETTINGS.includes(path[1]) && isInSettings(path));

export interface Field {
  path: YamlPath;
  value: unknown;
  /** The list or map that contains this value. */
  holder: object;
}

/**
 * Lists the YAML's values at every depth. It skips keys that have a rule of their own, and does not
 * look inside a list or map that should have been a string.
 */
export const fieldsOf = perDocument(({ yaml }): Field[] => {
  const fields: Field[] = [];
  function visit(holder: object, above: YamlPath): void {
    for (const key in holder) {
      const value = (holder as YamlMap)[key];
      const path = [...above, Array.isArray(holder) ? Number(key) : key];
      if (hasOwnRule(path)) continue;
      fields.push({ path, value, holder });
      if (typeof value === 'object' && value !== null && !holdsText(path)) visit(value, path);
    }
  }
  visit(yaml?.data ?? {}, []);
  return fields;
});
