import { withoutComments } from '../lesson/comments.js';
import { gameOf } from '../lesson/game/read.js';
import { Draft } from '../rules/draft.js';
import { documentOf } from './found.js';
/** The line, from 1, of the first correct answer that has changed. */
export function keyLine(version, { section, round = 1, before, after }) {
    const written = documentOf(version);
    const draft = new Draft(written.source);
    const document = withoutComments(written, (edits) => draft.repair(edits));
    const gap = Math.max(0, after.findIndex((text, index) => text !== before[index]));
    const asked = section === 'game'
        ? gameOf(document).rounds[round - 1]
        : document.questions.find(({ name }) => name.toLowerCase() === section);
    const lines = 'answers' in asked
        ? asked.answers
        : 'side' in asked
            ? [asked]
            : asked.code.filter(({ correction }) => correction !== undefined);
    return draft.originalLine((lines[gap] ?? lines[0])?.line ?? 0) + 1;
}
