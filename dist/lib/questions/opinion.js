/**
 * An opinion is one answer from a second reader, a person or model who answers the questions without seeing
 * the answer keys. It comes from a file or a model, so it is untrusted.
 */
import { lookOf } from '../lesson/shown.js';
import { isMap } from '../lesson/yaml/map.js';
import { misspelling } from '../text/nearest.js';
import { count, quote } from '../text/words.js';
const KEYS = ['id', 'pick', 'also', 'sure', 'flaw'];
const LONGEST_FLAW = 200;
/**
 * Models sometimes write "none" or "n/a" instead of leaving `flaw` empty, so these texts count as
 * empty.
 */
const NO_FLAW = /^(?:none|no|no flaws?|n\/a|null|-)\.?$/i;
const isPick = (value) => Array.isArray(value) && value.every((option) => Number.isInteger(option));
function shortFlaw(flaw) {
    const characters = [
        ...flaw
            .replace(/\s+/g, ' ')
            .trim()
            .slice(0, LONGEST_FLAW * 2),
    ];
    const text = characters.slice(0, LONGEST_FLAW).join('');
    return NO_FLAW.test(text) ? '' : characters.length > LONGEST_FLAW ? `${text}…` : text;
}
/**
 * Reads one entry of a list of answers, or returns a string that says what is wrong with it. Only
 * `id` and `pick` are required.
 */
export function readOpinion(entry) {
    if (!isMap(entry))
        return 'it must be an object with "id" and "pick"';
    const misspelt = Object.keys(entry).find((key) => {
        const meant = !KEYS.includes(key) && misspelling(key, KEYS);
        return meant && !(meant in entry);
    });
    if (misspelt)
        return `the key ${quote(misspelt)} must be "${misspelling(misspelt, KEYS)}"`;
    const { id, pick } = entry;
    const [also, sure, flaw] = [entry.also ?? [], entry.sure ?? true, entry.flaw ?? ''];
    if (typeof id !== 'string')
        return '"id" must be a string, copied from the question';
    if (!isPick(pick))
        return '"pick" must be a list of whole numbers, such as [2]';
    if (!Array.isArray(also) || !also.every(isPick))
        return '"also" must be a list of picks, such as [[1], [3]]';
    if (typeof sure !== 'boolean')
        return '"sure" must be true or false';
    if (typeof flaw !== 'string')
        return '"flaw" must be text';
    return { id, pick, also, sure, flaw: shortFlaw(flaw) };
}
function pickFault(pick, { options, picks }) {
    if (pick.length !== picks)
        return `has ${count(pick.length, 'option')}, but the question takes ${picks}`;
    const outside = pick.find((option) => option < 1 || option > options.length);
    if (outside !== undefined)
        return `has option ${outside}, but the options are 1 to ${options.length}`;
    // An option can fill only one gap. A pick may repeat an option's number only if another option looks the
    // same, because the two are then interchangeable.
    const unused = options.map((text) => lookOf({ text }));
    for (const option of pick) {
        const index = unused.indexOf(lookOf({ text: options[option - 1] }));
        if (index < 0)
            return `has option ${option} more than once`;
        unused.splice(index, 1);
    }
    return undefined;
}
/**
 * Returns the reason why an opinion does not fit its question, such as an option number out of
 * range, or `undefined` if it fits.
 */
export function misfit({ pick, also, flaw }, question) {
    const findsNoneRight = pick.length === 0 && flaw !== '';
    const ofPick = findsNoneRight ? undefined : pickFault(pick, question);
    if (ofPick)
        return `"pick" ${ofPick}`;
    const ofAlso = also.map((each) => pickFault(each, question)).find(Boolean);
    return ofAlso && `a pick in "also" ${ofAlso}`;
}
