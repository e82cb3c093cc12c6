import { nearest } from '../../text/nearest.js';
const lettersOf = (name) => name.toLowerCase().replace(/[-_\s]/g, '');
const undoubled = (word) => word.replace(/(.)\1+/g, '$1');
export const sortedLetters = (word) => [...word].sort().join('');
/** In a name of this many letters or more, one wrong letter hardly ever makes another real word. */
const LONG_WORD = 7;
const SHORT_WORD = 4;
/** The name that differs from `typed` only in its capitals, dashes or spaces. */
export const respelling = (typed, names) => names.find((name) => lettersOf(name) === lettersOf(typed));
/**
 * Whether `typed` can only be a typo for `meant`, which is one of `names`. That is not so if
 * `typed` may be a word of its own, like "vlog" for "blog", or a version, like "python3".
 */
export function isCertainTypo(typed, meant, names) {
    const [word, name] = [lettersOf(typed), lettersOf(meant)];
    if (word === name)
        return true;
    const rivals = names.filter((other) => other !== meant).map(lettersOf);
    if (!nearest(word, [name], 1) || nearest(word, rivals, 1))
        return false;
    if (word[0] !== name[0] || /\d/.test(word))
        return false;
    if (name.length >= LONG_WORD)
        return true;
    if (sortedLetters(word) === sortedLetters(name) || undoubled(word) === undoubled(name))
        return true;
    const isInnerLetterLostOrAdded = word.length !== name.length && word.at(-1) === name.at(-1);
    return name.length > SHORT_WORD && isInnerLetterLostOrAdded;
}
