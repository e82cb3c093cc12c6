/**
 * Finds values that were meant as text, but that YAML reads as a map, a list, a number or a
 * boolean.
 */
import { Document } from '../../lesson/document.js';
import { replaceLine, Source } from '../../lesson/source.js';
import { YamlBlock } from '../../lesson/yaml/block.js';
import { isMap } from '../../lesson/yaml/map.js';
import { quote } from '../../text/words.js';
import { indentOf } from '../front-matter/yaml-edits.js';
import { rewrite } from '../support/rewrite.js';
import { fieldsOf, holdsText, isStarterCode } from './fields.js';
import { singleQuoted } from './yaml-values.js';
const AFTER_DASH = /^ *- +/;
const AFTER_KEY = /^ *(?:- +)*[^:]+: +/;
/**
 * Returns the range of a value that starts and ends on the line of its key or dash, or undefined
 * for any other value.
 */
function onOneLine(source, { range, key }) {
    const line = source.lineAt(range.start);
    const text = source.line(line);
    const lead = (key ? AFTER_KEY : AFTER_DASH).exec(text)?.[0];
    const indent = key ? key.start - source.offset(line) : indentOf(text);
    const goesOn = indentOf(source.line(source.nextFilled(line))) > indent;
    if (!lead || indent < 0 || goesOn)
        return undefined;
    return {
        start: source.offset(line, lead.length),
        end: source.offset(line, text.trimEnd().length),
    };
}
function quoting(source, place, cause, at = onOneLine(source, place)) {
    return {
        at: at ?? place.range,
        message: `${cause}. Put the text in 'single quotes'.`,
        unsafeFix: at && rewrite(source, at, singleQuoted(source.text.slice(at.start, at.end))),
    };
}
/**
 * Whether a list item is a sentence that YAML reads as a map because of its colon, such as
 * `- One reason: heat`.
 */
function isSentenceWithColon({ value, holder }, place, source) {
    if (!Array.isArray(holder) || !isMap(value))
        return false;
    const [entry, second] = Object.entries(value);
    if (!entry || second || (typeof entry[1] === 'object' && entry[1] !== null))
        return false;
    const isAmongTexts = holder.slice(0, 20).some((item) => typeof item === 'string');
    if (!entry[0].includes(' ') && !(isAmongTexts && /^\p{Lu}/u.test(entry[0])))
        return false;
    const at = onOneLine(source, place());
    return at !== undefined && !/['"{]/.test(source.text[at.start]);
}
function asCollection(source, { path, value }, place) {
    const at = onOneLine(source, place);
    const opener = source.text[at?.start ?? place.range.start];
    if (at && (opener === '[' || opener === '{'))
        return quoting(source, place, `To YAML, ${opener} starts ${opener === '[' ? 'a list' : 'an object'}`);
    if (isMap(value) && !place.key)
        return quoting(source, place, 'To YAML, the colon in this text makes it an object');
    const { key = place.range } = place;
    const line = source.lineAt(key.start);
    const hasBareKey = place.key && source.line(line).trimEnd().endsWith(':');
    return {
        at: key,
        message: `YAML reads this as ${isMap(value) ? 'an object' : 'a list'}, and it must be one text. Put the text below a | on this line.`,
        unsafeFix: hasBareKey && (isMap(value) || isStarterCode(path))
            ? [replaceLine(line, `${source.line(line).trimEnd()} |`)]
            : undefined,
    };
}
function findingOf(yaml, field) {
    const { source } = yaml;
    const { path, value } = field;
    if (yaml.isPlain && typeof value === 'string')
        return undefined;
    const place = () => yaml.at(...path);
    const isText = holdsText(path);
    if (typeof value === 'object' && value !== null) {
        const isMisread = isText || isSentenceWithColon(field, place, source);
        return isMisread ? asCollection(source, field, place()) : undefined;
    }
    if (typeof value === 'string') {
        const at = isText && onOneLine(source, place());
        const mark = at && /^[&!]\S*/.exec(source.text.slice(at.start, at.end))?.[0];
        const isMeant = mark && (mark === '!!str' || yaml.text.includes(`*${mark.slice(1)}`));
        return mark && !isMeant
            ? quoting(source, place(), `YAML drops the ${quote(mark)} at the start`)
            : undefined;
    }
    if (!isText && (yaml.isPlain || typeof value !== 'number'))
        return undefined;
    // `typed` is missing for an alias and for an empty value, so neither is reported.
    const { typed, range } = place();
    const json = JSON.stringify(value);
    if (!typed || (!isText && typed === json))
        return undefined;
    const kind = typeof value === 'number' ? 'the number' : 'the value';
    return quoting(source, place(), `YAML reads ${quote(typed)} as ${kind} ${json}, and not as text`, range);
}
export function reportMisreadTexts(document, context) {
    for (const field of fieldsOf(document)) {
        const finding = findingOf(document.yaml, field);
        if (finding)
            context.report(finding);
    }
}
