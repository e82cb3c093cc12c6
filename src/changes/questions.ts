import type { KeyChange, QuestionChange } from '../compile/changes-json.js';
import { GAP } from '../lesson/grammar.js';
import { shownText } from '../lesson/shown.js';
import type { Asked } from '../questions/asked.js';
import type { Found } from './found.js';
import { isSameInline, isSameMarkdown, visibleCode } from './same.js';

type Place = Pick<KeyChange, 'section' | 'round'>;

const isSameList = (a: readonly string[], b: readonly string[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);

const countOf = (list: string[], text: string): number =>
  list.filter((each) => each === text).length;

/** An answer is known by its text, and one text may stand several times. */
function isFlipped(before: Asked, after: Asked): boolean {
  const hasChangedSides = (text: string): boolean =>
    (countOf(after.key, text) - countOf(before.key, text)) *
      (countOf(after.wrong, text) - countOf(before.wrong, text)) <
    0;
  if ([...before.key, ...after.key].some(hasChangedSides)) return true;

  if (before.key.length === after.key.length) {
    const left = new Set(before.key.filter((text, gap) => text !== after.key[gap]));
    return after.key.some((text, gap) => text !== before.key[gap] && left.has(text));
  }
  // A gap that comes or goes renumbers the others, so only the order of what stays tells.
  const staying = (one: Asked, other: Asked): string[] =>
    one.key.filter((text) => countOf(one.key, text) === countOf(other.key, text));
  return !isSameList(staying(before, after), staying(after, before));
}

const promptOf = ({ parts }: Asked): string => parts.join(GAP);

const correctionsOf = ({ lines = [] }: Asked): string[] =>
  lines.flatMap(({ correction }) => correction?.trimEnd() ?? []);

function differingParts(before: Asked, after: Asked): QuestionChange['parts'] {
  const isSamePrompt =
    before.parts.length === after.parts.length &&
    (after.isCode
      ? visibleCode(promptOf(before)) === visibleCode(promptOf(after))
      : isSameMarkdown(promptOf(before), promptOf(after)));
  const typedBefore = new Map(before.answers.map(({ text }) => [shownText(text), text]));
  const isRestyled = after.answers.some(
    ({ text }) => !isSameInline(typedBefore.get(shownText(text)) ?? text, text),
  );
  // Options are shuffled, and what has joined or left the key is that change's business.
  const isSameKey = isSameList(before.key, after.key);
  const inKeys = new Set(isSameKey ? [] : [...before.key, ...after.key]);
  const wrongOf = ({ wrong, lines }: Asked): string[] =>
    lines ? [] : wrong.filter((text) => !inKeys.has(text)).sort();
  const isCorrectedAnew = isSameKey && !isSameList(correctionsOf(before), correctionsOf(after));

  const parts: QuestionChange['parts'] = [];
  if (!isSamePrompt || isRestyled) parts.push('wording');
  if (!isSameList(wrongOf(before), wrongOf(after))) parts.push('wrong answers');
  if (isCorrectedAnew || !isSameMarkdown(before.explanation, after.explanation))
    parts.push('explanation');
  return parts;
}

export function compareAsked(place: Place, before?: Asked, after?: Asked): Found[] {
  const asked = { before, after };
  if (!before || !after) {
    const kind = after ? 'question-added' : 'question-removed';
    return before || after ? [{ change: { kind, ...place }, asked }] : [];
  }
  const found: Found[] = [];
  if (!isSameList(before.key, after.key)) {
    const flipped = isFlipped(before, after);
    const texts = { before: before.key.join('\n'), after: after.key.join('\n') };
    found.push({
      change: { kind: 'key', ...place, before: before.key, after: after.key, flipped },
      asked,
      texts,
    });
  }
  const parts = differingParts(before, after);
  if (parts.length > 0) {
    const textOf = (each: Asked, other: Asked): string =>
      [
        ...(parts.includes('wording') ? [promptOf(each)] : []),
        ...(parts.includes('wrong answers')
          ? each.wrong.filter((text) => !other.wrong.includes(text))
          : []),
        ...(parts.includes('explanation') ? [...correctionsOf(each), each.explanation] : []),
      ].join('\n');
    const texts = { before: textOf(before, after), after: textOf(after, before) };
    found.push({ change: { kind: 'question', ...place, parts }, asked, texts });
  }
  return found;
}
