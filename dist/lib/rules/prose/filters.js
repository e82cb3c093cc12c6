/** What a rule on prose may name as its `skips`. Each finds the other passages in one search. */
import { Document } from '../../lesson/document.js';
import { hasInlineContent, rangeOf } from '../../lesson/markdown/block.js';
import { PLAIN_ADDRESS } from '../support/address.js';
import { perDocument } from '../support/markdown.js';
import { Passage, passagesAmong } from './passages.js';
/** A global `pattern` matches what needs a look. A sticky one matches what needs none, up to that. */
function passagesAt(document, pattern) {
    const { source, checkedLeaves } = document;
    const leaves = [];
    let found = -1;
    for (const leaf of checkedLeaves) {
        if (!hasInlineContent(leaf))
            continue;
        const { start, end } = rangeOf(source, leaf);
        if (found < start) {
            pattern.lastIndex = start;
            if (!pattern.test(source.text))
                break;
            if (pattern.sticky && pattern.lastIndex === source.text.length)
                break;
            found = pattern.lastIndex;
        }
        if (found <= end)
            leaves.push(leaf);
    }
    return passagesAmong(document, leaves);
}
/** Skips the passages in which a global pattern has no match. */
export const proseWithout = (pattern) => (document) => passagesAt(document, pattern);
// No piece runs over a line end, so none spans two passages.
const MARKS = String.raw `\x60*_<&|[\]\\/`;
const LONE_MARK = String.raw `(?<=[a-zA-Z\d])_(?=[a-zA-Z\d])|(?<!:|[)}]\([\w.-]{1,80})/|[<&](?= )`;
const CODE = String.raw `\x60(?!\s)[^\x60\n|]+(?<!\s)\x60(?!\x60)`;
const EMPHASIS = String.raw `(?<![^\s(])(\*\*?|_)(?!\s)(?:[^${MARKS}\n]|${CODE}|${LONE_MARK})+(?<!\s)\1(?![^\s.,:;!?)[-])`;
const LINK = String.raw `(?<!! )\[(?:[^${MARKS}\n]|${CODE}|${LONE_MARK})+\]\(${PLAIN_ADDRESS}(?<!\.(?:png|jpe?g|gif|svg|webp))\)(?![{)])`;
const FOOTNOTE = String.raw `(?<!!)\[\d+(?::[^${MARKS}\n]*)?\](?![([])(?<!(?<!\S)\[\d+\](?=:)|>\[\d+\])`;
/** Matches well-formed prose as far as it goes, without backtracking. It stops at the first other markup. */
const PLAIN_RUN = new RegExp(`(?:${[`[^${MARKS}]+`, CODE, EMPHASIS, LINK, FOOTNOTE, LONE_MARK].join('|')})*`, 'iy');
/**
 * Skips the passages whose only markup is simple and paired: code, emphasis, a footnote's number,
 * and a link to a plain address that is no picture's. It suits a rule on broken markup, and none on what the text says.
 */
export const wellFormedProse = perDocument((document) => passagesAt(document, PLAIN_RUN));
