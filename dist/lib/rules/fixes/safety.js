/** What every safe fix must leave as it is, whatever its rule believes. */
import { gameJson } from '../../compile/game.js';
import { withoutComments } from '../../lesson/comments.js';
import { Document } from '../../lesson/document.js';
import { gameOf } from '../../lesson/game/read.js';
import { codeRange } from '../../lesson/markdown/block-text.js';
import { hasInlineContent } from '../../lesson/markdown/block.js';
import { lookOf, shownText } from '../../lesson/shown.js';
import { BULLET_LINE, perDocument } from '../support/markdown.js';
import { repeats } from '../support/repeats.js';
const gapsIn = ({ source }) => source.text.match(/[?\uff1f]{3}/g)?.length ?? 0;
/** The text of every bullet line that goes must be in a line that comes, for it may be an answer. */
function keepsBullets({ source }, edits) {
    return edits.every(({ line, remove, insert }) => source.lines.slice(line, line + remove).every((text) => {
        const answer = BULLET_LINE.test(text) ? text.trim().slice(1).trim() : '';
        const isKept = (added) => BULLET_LINE.test(added) && added.replaceAll('\\|', '|').includes(answer);
        return answer === '' || insert.some(isKept);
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
/** What a player is asked and must do. The wording of an explanation is no part of it. */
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
/** Whether the edits keep every gap, answer, round and character of code, and make no two answers equal. */
export function keepsWhatWasTyped(written, edits, edited = written.edited(edits)) {
    // YAML has lists of its own, and no Markdown.
    const inBody = edits.filter(({ line }) => line >= written.bodyLine);
    if (gapsIn(edited) !== gapsIn(written) || !keepsBullets(written, inBody))
        return false;
    // Without sound fences around the front matter, it is not known which lines are Markdown.
    if (written.kind === 'manifest' ||
        (written.bodyLine !== edited.bodyLine && inBody.length < edits.length))
        return true;
    const [before, after] = [withoutComments(written), withoutComments(edited)];
    const rounds = roundsOf(before);
    return (holdsInOrder(codeOf(after), codeOf(before)) &&
        equalAnswers(after) <= equalAnswers(before) &&
        (rounds === undefined || rounds === roundsOf(after)));
}
