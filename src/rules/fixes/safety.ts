/** What every safe fix must leave as it is, whatever its rule believes. */

import { gameJson } from '../../compile/game.js';
import { withoutComments } from '../../lesson/comments.js';
import { Document } from '../../lesson/document.js';
import { gameOf } from '../../lesson/game/read.js';
import { codeRange } from '../../lesson/markdown/block-text.js';
import { hasInlineContent } from '../../lesson/markdown/block.js';
import { fenceLine, type FenceLine } from '../../lesson/markdown/fence.js';
import { lookOf, shownText } from '../../lesson/shown.js';
import type { Edit } from '../../lesson/source.js';
import { BULLET_LINE, perDocument } from '../support/markdown.js';
import { mayOwnSign } from '../support/own-sign.js';
import { repeats } from '../support/repeats.js';

const gapsIn = ({ source }: Document): number => source.text.match(/[?\uff1f]{3}/g)?.length ?? 0;

/** The text of every bullet line that goes must be in a line that comes, for it may be an answer. */
function keepsBullets({ source }: Document, edits: Edit[]): boolean {
  return edits.every(({ line, remove, insert }) =>
    source.lines.slice(line, line + remove).every((text) => {
      const answer = BULLET_LINE.test(text) ? text.trim().slice(1).trim() : '';
      const isKept = (added: string): boolean =>
        BULLET_LINE.test(added) && added.replaceAll('\\|', '|').includes(answer);
      return answer === '' || insert.some(isKept);
    }),
  );
}

const SIGN_AND_REST = /^\s*([-+*])(.*)$/;
const ONLY_SIGNS = /^ {0,3}(?:--|[*_]{2,})\s*$/;

/** Whether a line's first sign, which may be an answer's own, is made a bullet or swapped for one. */
function spendsSign(text: string, added: string): boolean {
  const [, sign, rest = ''] = SIGN_AND_REST.exec(text) ?? [];
  const [, bullet, answer = ''] = SIGN_AND_REST.exec(added) ?? [];
  if (!sign || !BULLET_LINE.test(added) || answer.trim() !== rest.trim()) return false;
  const wasThatBullet = sign === bullet && !/^\S/.test(rest);
  return !wasThatBullet && mayOwnSign(sign, rest);
}

const fenceIn = (text: string): FenceLine | undefined => fenceLine(text.replace(/^[^`~]*/, ''));

/** What follows a language's name on its fence may be code that has lost its line break, as in "luaa = 5". */
function cutsFenceLine(text: string, added: string): boolean {
  const [fence, language] = [fenceIn(text), fenceIn(added)?.language.toLowerCase()];
  if (!fence || !language || fence.language.length <= language.length) return false;
  // A lone comma or colon is no line of code.
  const isPunctuation = /^[.,:;]$/.test(fence.info.slice(language.length));
  return fence.language.toLowerCase().startsWith(language) && !isPunctuation;
}

/** Whether no line loses a character that only looks like Markdown's own. */
function keepsSigns({ source }: Document, edits: Edit[]): boolean {
  return edits.every(({ line, remove, insert }) =>
    source.lines.slice(line, line + remove).every((text, index) => {
      // Right under an answer, a line such as `--` may be one more that has lost its bullet.
      if (ONLY_SIGNS.test(text) && BULLET_LINE.test(source.line(line + index - 1)))
        return insert.includes(text);
      return !insert.some((added) => spendsSign(text, added) || cutsFenceLine(text, added));
    }),
  );
}

function codeOf({ source, markdown, checkedLeaves }: Document): string {
  const ranges = checkedLeaves.flatMap((leaf) => {
    if (leaf.type === 'code') return codeRange(source, leaf);
    return hasInlineContent(leaf) ? markdown.spans(leaf).filter(({ kind }) => kind === 'code') : [];
  });
  return ranges.map(({ start, end }) => source.text.slice(start, end)).join('');
}

/** Whether `whole` has all the characters of `part`, in their order. */
function holdsInOrder(whole: string, part: string): boolean {
  let from = 0;
  for (const character of part) if ((from = whole.indexOf(character, from) + 1) === 0) return false;
  return true;
}

const equalAnswers = ({ questions }: Document): number =>
  questions.flatMap(({ answers }) => repeats(answers, lookOf)).length;

/** What a player is asked and must do. The wording of an explanation is no part of it. */
const roundsOf = perDocument((document): string | undefined => {
  const game = gameOf(document);
  const played = (key: string, value: unknown): unknown => {
    if (key === 'explanation' || key === 'language') return undefined;
    return key === 'answers'
      ? (value as { text: string }[]).map(({ text }) => shownText(text))
      : value;
  };
  return game && JSON.stringify(gameJson(game), played);
});

/** Whether the edits keep every gap, answer, sign, round and character of code, and make no two answers equal. */
export function keepsWhatWasTyped(written: Document, edits: Edit[]): boolean {
  const edited = written.edited(edits);
  // YAML has lists of its own, and no Markdown.
  const inBody = edits.filter(({ line }) => line >= written.bodyLine);
  if (
    gapsIn(edited) !== gapsIn(written) ||
    !keepsBullets(written, inBody) ||
    !keepsSigns(written, inBody)
  )
    return false;
  // Without sound fences around the front matter, it is not known which lines are Markdown.
  if (
    written.kind === 'manifest' ||
    (written.bodyLine !== edited.bodyLine && inBody.length < edits.length)
  )
    return true;

  const [before, after] = [withoutComments(written), withoutComments(edited)];
  const rounds = roundsOf(before);
  return (
    holdsInOrder(codeOf(after), codeOf(before)) &&
    equalAnswers(after) <= equalAnswers(before) &&
    (rounds === undefined || rounds === roundsOf(after))
  );
}
