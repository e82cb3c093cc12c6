/**
 * Checks that a safe fix loses nothing that the author typed. These checks apply to every rule, so
 * a bug in one rule cannot make a harmful fix count as safe.
 */
import { gameJson } from '../../compile/game.js';
import { withoutComments } from '../../lesson/comments.js';
import { Document } from '../../lesson/document.js';
import { gameOf } from '../../lesson/game/read.js';
import { codeRange } from '../../lesson/markdown/block-text.js';
import { hasInlineContent } from '../../lesson/markdown/block.js';
import { fenceLine } from '../../lesson/markdown/fence.js';
import { lookOf, shownText } from '../../lesson/shown.js';
import { BULLET_LINE, perDocument } from '../support/markdown.js';
import { mayOwnSign } from '../support/own-sign.js';
import { repeats } from '../support/repeats.js';
const gapsIn = ({ source }) => source.text.match(/[?\uff1f]{3}/g)?.length ?? 0;
/**
 * Whether the text of every removed bullet line appears again in an inserted bullet line. Any
 * bullet line may be an answer, which a safe fix must not lose.
 */
function keepsBullets({ source }, edits) {
    return edits.every(({ line, remove, insert }) => source.lines.slice(line, line + remove).every((text) => {
        const answer = BULLET_LINE.test(text) ? text.trim().slice(1).trim() : '';
        const isKept = (added) => BULLET_LINE.test(added) && added.replaceAll('\\|', '|').includes(answer);
        return answer === '' || insert.some(isKept);
    }));
}
const SIGN_AND_REST = /^\s*([-+*])(.*)$/;
const ONLY_SIGNS = /^ {0,3}(?:--|[*_]{2,})\s*$/;
/**
 * Whether a fix turns the `-`, `+` or `*` at the start of a line into a bullet, although that character
 * may belong to the answer, as when `-1` becomes `- 1`.
 */
function spendsSign(text, added) {
    const [, sign, rest = ''] = SIGN_AND_REST.exec(text) ?? [];
    const [, bullet, answer = ''] = SIGN_AND_REST.exec(added) ?? [];
    if (!sign || !BULLET_LINE.test(added) || answer.trim() !== rest.trim())
        return false;
    const wasThatBullet = sign === bullet && !/^\S/.test(rest);
    return !wasThatBullet && mayOwnSign(sign, rest);
}
const fenceIn = (text) => fenceLine(text.replace(/^[^`~]*/, ''));
/**
 * Whether a fix shortens the language name on a code fence. The removed characters may be code that has
 * lost its line break: "luaa = 5" may be the language "lua" followed by the code "a = 5".
 */
function cutsFenceLine(text, added) {
    const [fence, language] = [fenceIn(text), fenceIn(added)?.language.toLowerCase()];
    if (!fence || !language || fence.language.length <= language.length)
        return false;
    // A single punctuation mark after the language name cannot be code, so a fix may remove it.
    const isPunctuation = /^[.,:;]$/.test(fence.info.slice(language.length));
    return fence.language.toLowerCase().startsWith(language) && !isPunctuation;
}
/**
 * Whether the edits keep every character that looks like Markdown syntax but may be part of an
 * answer or of code.
 */
function keepsSigns({ source }, edits) {
    return edits.every(({ line, remove, insert }) => source.lines.slice(line, line + remove).every((text, index) => {
        // Right under an answer, a line such as `--` may be another answer that has lost its bullet,
        // so the line must stay.
        if (ONLY_SIGNS.test(text) && BULLET_LINE.test(source.line(line + index - 1)))
            return insert.includes(text);
        return !insert.some((added) => spendsSign(text, added) || cutsFenceLine(text, added));
    }));
}
function codeOf({ source, markdown, checkedLeaves }) {
    const ranges = checkedLeaves.flatMap((leaf) => {
        if (leaf.type === 'code')
            return codeRange(source, leaf);
        return hasInlineContent(leaf) ? markdown.spans(leaf).filter(({ kind }) => kind === 'code') : [];
    });
    return ranges.map(({ start, end }) => source.text.slice(start, end)).join('');
}
/** Whether `whole` has all the characters of `part`, in their order. */
function holdsInOrder(whole, part) {
    let from = 0;
    for (const character of part)
        if ((from = whole.indexOf(character, from) + 1) === 0)
            return false;
    return true;
}
const equalAnswers = ({ questions }) => questions.flatMap(({ answers }) => repeats(answers, lookOf)).length;
/**
 * Serialises a game's rounds, so that they can be compared before and after a fix. Explanations and
 * language names are left out, because a safe fix may correct those.
 */
const roundsOf = perDocument((document) => {
    const game = gameOf(document);
    const played = (key, value) => {
        if (key === 'explanation' || key === 'language')
            return undefined;
        return key === 'answers'
            ? value.map(({ text }) => shownText(text))
            : value;
    };
    return game && JSON.stringify(gameJson(game), played);
});
/**
 * Whether the edits keep every gap, every answer (including a leading sign, as in `-1`), every round of a
 * game and every character of code. The edits must also not make two answers equal.
 */
export function keepsWhatWasTyped(written, edits) {
    const edited = written.edited(edits);
    // `keepsBullets` and `keepsSigns` get only the edits below the front matter, because a dash in YAML
    // does not start an answer.
    const inBody = edits.filter(({ line }) => line >= written.bodyLine);
    if (gapsIn(edited) !== gapsIn(written) ||
        !keepsBullets(written, inBody) ||
        !keepsSigns(written, inBody))
        return false;
    // The remaining checks compare Markdown. A manifest has none, and if the fix moves the end of the
    // front matter, the Markdown before and after cannot be compared.
    if (written.kind === 'manifest' ||
        (written.bodyLine !== edited.bodyLine && inBody.length < edits.length))
        return true;
    const [before, after] = [withoutComments(written), withoutComments(edited)];
    const rounds = roundsOf(before);
    return (holdsInOrder(codeOf(after), codeOf(before)) &&
        equalAnswers(after) <= equalAnswers(before) &&
        (rounds === undefined || rounds === roundsOf(after)));
}
