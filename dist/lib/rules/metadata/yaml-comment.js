import { YamlBlock } from '../../lesson/yaml/block.js';
import { quote } from '../../text/words.js';
import { indentOf } from '../front-matter/yaml-edits.js';
import { YAML_KINDS } from '../rule.js';
import { inFrontMatter } from '../support/example.js';
import { rewrite } from '../support/rewrite.js';
import { fieldsOf, hasOwnRule, isInRubric, isStarterCode } from './fields.js';
import { scalarsUnder, singleQuoted, styleOf } from './yaml-values.js';
/**
 * A sentence cannot end in one of these words. So if `# ` follows such a word, the author meant it as
 * part of the text and not as a comment.
 */
const LEADS_ON = String.raw `\b(?:[Tt]he|an?|with|and|or|of|by|in|to|[Uu]se|[Uu]sing)`;
const BREAKS_OFF = new RegExp(`${LEADS_ON}$`);
/**
 * A comment that starts with one of these words is meant as a comment, even with no space after its
 * `#`.
 */
const NOTE = /^# ?(?:todo|fixme|note|compile-json)\b/i;
/**
 * These keys hold free text, which a `#` could cut short. The other known keys hold one word, so a
 * `#` after their value is a real comment.
 */
const TEXT_KEYS = ['name', 'description', 'notes', 'tags', 'answer', 'solution'];
const EMPTY_ITEM = /^[ \t]*-[ \t]+(?=#[^\s#])/;
function cutOf(source, { path, place }) {
    const { typed, range, key } = place;
    const from = typed === undefined ? key?.end : range.end;
    if (from === undefined || (typed !== undefined && styleOf(source, place) !== 'plain'))
        return;
    const after = typed === undefined ? /:[ \t]+(?=#)/y : /[ \t](?=#)/y;
    after.lastIndex = from;
    if (!after.test(source.text))
        return undefined;
    const hash = after.lastIndex;
    const isGlued = /[^\s#]/.test(source.text[hash + 1] ?? '');
    // A `#` with a space after it usually starts a comment that the author intended. There are two
    // exceptions: in starter code the `#` is part of the code, and after an unfinished sentence it is
    // part of the sentence.
    const isCutShort = isStarterCode(path) ||
        (isInRubric(path) && /[^.!?]$/.test(typed ?? '')) ||
        BREAKS_OFF.test(typed ?? '');
    if (!isGlued && !isCutShort)
        return undefined;
    return { start: typed === undefined ? hash : range.start, hash, kept: typed ?? '' };
}
function commentItems({ source, fences }, list) {
    const cuts = [];
    const first = source.lineAt(list.range.start);
    const indent = indentOf(source.line(first));
    for (let line = first; line < fences.close; line = source.nextFilled(line)) {
        const text = source.line(line);
        if (indentOf(text) > indent)
            continue;
        if (indentOf(text) < indent || !/[-#]/.test(text[indent]))
            break;
        const dash = EMPTY_ITEM.exec(text)?.[0];
        const hash = source.offset(line, dash?.length);
        if (dash)
            cuts.push({ start: hash, hash, kept: '' });
    }
    return cuts;
}
export const yamlComment = {
    name: 'yaml-comment',
    summary: 'a # that cuts a value short',
    severity: 'warning',
    kinds: YAML_KINDS,
    fixes: { unsafe: 'Puts the whole text in quotes. A comment may have been meant.' },
    reason: 'To YAML, a `#` after a space starts a comment, and the rest of the line is dropped. A comment with a space after its `#` is left alone, unless it breaks off a sentence.',
    example: inFrontMatter('notes: Our #1 lesson', "notes: 'Our #1 lesson'"),
    onlyIf: ({ yaml }) => yaml?.isPlain === false && /[ \t]#/.test(yaml.text),
    check(document, context) {
        const { source, yaml } = document;
        if (!yaml || yaml.fault)
            return;
        const { metadataKeys, manifestKeys } = context.known;
        const isFreeText = (path) => {
            const key = String(path[0]);
            if (TEXT_KEYS.includes(key) || path.length > 1)
                return !hasOwnRule(path);
            return !metadataKeys.includes(key) && !manifestKeys.includes(key);
        };
        const cuts = scalarsUnder(yaml.layout.root)
            .filter(({ path }) => isFreeText(path))
            .flatMap((scalar) => cutOf(source, scalar) ?? []);
        // A list item such as `- #1` is null and has no position in the parsed YAML, so the lines of
        // its list are searched for it.
        for (const { path, value } of fieldsOf(document)) {
            if (Array.isArray(value) && value.includes(null))
                cuts.push(...commentItems(yaml, yaml.at(...path)));
        }
        for (const { start, hash, kept } of cuts) {
            const end = source.lineEnd(source.lineAt(hash));
            const dropped = source.text.slice(hash, end).trimEnd();
            if (NOTE.test(dropped))
                continue;
            context.report({
                at: { start: hash, end },
                message: `To YAML this # starts a comment, so ${quote(dropped)} is dropped. Put the whole value in 'single quotes'.`,
                unsafeFix: rewrite(source, { start, end }, singleQuoted(`${kept} ${dropped}`.trim())),
            });
        }
    },
};
