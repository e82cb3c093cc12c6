/**
 * The filters that a prose rule can set as its `skips` property. Each filter saves time: it searches
 * the file once, and returns only the passages (paragraphs, headings and tables) that are worth
 * checking.
 */
import { Document } from '../../lesson/document.js';
import { hasInlineContent, rangeOf } from '../../lesson/markdown/block.js';
import { PLAIN_ADDRESS } from '../support/address.js';
import { perDocument } from '../support/markdown.js';
import { Passage, passagesAmong } from './passages.js';
/**
 * Returns the passages that need checking. A `pattern` with the `g` flag must match the suspicious
 * text. A `pattern` with the `y` flag must match harmless text, so that its match ends where the
 * suspicious text starts.
 */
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
/**
 * Makes a filter that skips every passage in which `pattern` has no match. The pattern needs the
 * `g` flag.
 */
export const proseWithout = (pattern) => (document) => passagesAt(document, pattern);
// The patterns below for code, emphasis, links and footnotes never match a line break, so none of
// them can span two passages.
const MARKS = String.raw `\x60*_<&|[\]\\/`;
const LONE_MARK = String.raw `(?<=[a-zA-Z\d])_(?=[a-zA-Z\d])|(?<!:|[)}]\([\w.-]{1,80})/|[<&](?= )`;
const CODE = String.raw `\x60(?!\s)[^\x60\n|]+(?<!\s)\x60(?!\x60)`;
const EMPHASIS = String.raw `(?<![^\s(])(\*\*?|_)(?!\s)(?:[^${MARKS}\n]|${CODE}|${LONE_MARK})+(?<!\s)\1(?![^\s.,:;!?)[-])`;
const LINK = String.raw `(?<!! )\[(?:[^${MARKS}\n]|${CODE}|${LONE_MARK})+\]\(${PLAIN_ADDRESS}(?<!\.(?:png|jpe?g|gif|svg|webp))\)(?![{)])`;
const FOOTNOTE = String.raw `(?<!!)\[\d+(?::[^${MARKS}\n]*)?\](?![([])(?<!(?<!\S)\[\d+\](?=:)|>\[\d+\])`;
/**
 * Matches the longest possible run of plain text and simple, well-formed markup, without backtracking.
 * The match ends at the first markup of any other kind.
 */
const PLAIN_RUN = new RegExp(`(?:${[`[^${MARKS}]+`, CODE, EMPHASIS, LINK, FOOTNOTE, LONE_MARK].join('|')})*`, 'iy');
/**
 * Skips the passages whose only markup is simple and correctly paired: code, emphasis, footnote
 * references, and links to a plain address that is not a picture. Use this filter for a rule on
 * broken markup, and never for a rule on the wording.
 */
export const wellFormedProse = perDocument((document) => passagesAt(document, PLAIN_RUN));
