import { SETTINGS_KEYS } from '../../lesson/asking.js';
import type { Document } from '../../lesson/document.js';
import { replaceLine } from '../../lesson/source.js';
import { isMap } from '../../lesson/yaml/read.js';
import { anyOf, quote } from '../../text/words.js';
import type { Context, Rule } from '../rule.js';
import { LESSON, within } from '../support/example.js';
import { QUESTION_SETTINGS } from '../support/known.js';
import { checkName, checkNames, type Choice } from './known-values.js';
import { keyMeant, reportMisspeltKeys } from './metadata-key.js';

/** Makes examples from the front matter of a lesson that has a Practice question. */
export const withPractice = within(
  'lesson.md',
  'yaml',
  (text) =>
    `${LESSON.replace('author: enki', text)}\n---\n\n## Practice\n\nThe ??? item leaves first.\n\n- oldest\n- newest\n`,
);

const SETTINGS = Object.keys(QUESTION_SETTINGS);
const closed = (noun: string, names: string[]): Choice => ({
  noun,
  names,
  isOpen: false,
  isSettled: true,
});
const FORMAT = closed('format', QUESTION_SETTINGS.formats);
const CONTEXT = closed('context', QUESTION_SETTINGS.context);

/** Reports `formats` and `context` that have lost their indentation, and so their question. */
function checkOutdented({ source, yaml }: Document, context: Context): void {
  const keys = Object.keys(yaml!.data);
  const first = keys.findIndex((key) => SETTINGS.includes(key));
  const owner = SETTINGS_KEYS.find(({ key }) => key === keys[first - 1])?.key;
  const at = owner && yaml!.at(keys[first]!).key;
  if (!at) return;
  const edits = [];
  const belongs = /^(?:\s|-|$|(?:formats|context)\s*:)/;
  for (let line = source.lineAt(at.start); line < yaml!.fences.close; line++) {
    const text = source.line(line);
    if (!belongs.test(text)) break;
    if (text.trim()) edits.push(replaceLine(line, `  ${text}`));
  }
  context.report({
    at,
    message: `"${keys[first]}" is not indented, so it is no part of "${owner}". Indent it by two spaces.`,
    unsafeFix: edits,
  });
}

function checkSettings(document: Document, key: string, context: Context): void {
  const yaml = document.yaml!;
  const settings = yaml.data[key];
  if (!isMap(settings)) {
    const place = yaml.at(key);
    return context.report({
      at: place.key ?? place.range,
      message: `"${key}" holds the keys "formats" and "context". Indent each under it, with a colon and a space.`,
    });
  }
  for (const name in settings) {
    if (SETTINGS.includes(name) || keyMeant(name, SETTINGS)) continue;
    const place = yaml.at(key, name);
    const advice = context.known.metadataKeys.includes(name)
      ? 'Take away its indentation'
      : `Use ${anyOf(SETTINGS)}`;
    const message = `${quote(name)} is no setting of a question. ${advice}.`;
    context.report({ at: place.key ?? place.range, message });
  }
  reportMisspeltKeys(yaml, SETTINGS, context, [key], settings);
  checkNames(document, [key, 'formats'], settings.formats, FORMAT, context);
  checkName(document, [key, 'context'], settings.context, CONTEXT, context);
}

export const questionSettings: Rule = {
  name: 'question-settings',
  severity: 'warning',
  fixes: {
    safe: 'Corrects a format or a context that is one slip away from one of the two there are.',
    unsafe: 'Types the nearest key or name, makes a list of `formats`, or indents a setting.',
  },
  reason:
    '`practiceQuestion` and `revisionQuestion` tell the app how to ask. `formats` lists `fill-in-the-gap`, `type-in-the-gap` or both, and `context` is `standalone` or `relative`.',
  example: withPractice(
    'practiceQuestion:\n  formats:\n    - fill-in-the-gap\n  context: relatve',
    'practiceQuestion:\n  formats:\n    - fill-in-the-gap\n  context: relative',
  ),
  check(document, context) {
    const data = document.yaml?.data;
    if (!data) return;
    if ('formats' in data || 'context' in data) checkOutdented(document, context);
    for (const { key } of SETTINGS_KEYS) {
      const settings = data[key] ?? null;
      if (settings !== null) checkSettings(document, key, context);
    }
  },
};
