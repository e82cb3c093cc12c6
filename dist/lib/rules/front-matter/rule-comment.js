import { near } from '../../text/nearest.js';
import { quote } from '../../text/words.js';
import { YAML_KINDS } from '../rule.js';
import { inFrontMatter } from '../support/example.js';
import { rewrite } from '../support/rewrite.js';
export const RULE_COMMENT = /(?<=^|[ \t])# *compile-json\b:?(.*)$/gm;
const FORM = '"# compile-json: off rule-name, another-rule"';
/**
 * In a comment that turns rules off, the text after ` -- ` is the author's reason, and is ignored.
 */
const REASON = / -- .*/;
function ruleComments({ yaml }) {
    const comments = [...(yaml?.text.matchAll(RULE_COMMENT) ?? [])];
    if (!yaml || comments.length === 0)
        return [];
    const data = JSON.stringify(yaml.data);
    return comments.flatMap(({ 0: whole, 1: rest = '', index }) => {
        // A # inside a quoted or block string does not start a comment. We recognise this case by finding the
        // text in the parsed data, where a real comment would not appear.
        if (data.includes(JSON.stringify(whole.replace(/['"]?\s*$/, '')).slice(1, -1)))
            return [];
        const at = { start: yaml.start + index, end: yaml.start + index + whole.length };
        const [verb, ...names] = [...rest.replace(REASON, '').matchAll(/[^\s,]+/g)].map(({ 0: text, index }) => {
            const start = at.end - rest.length + index;
            return { text, start, end: start + text.length };
        });
        const isProse = !whole.includes('compile-json:') && verb?.text !== 'off';
        const isValid = verb?.text === 'off' && names.length > 0;
        return isProse ? [] : [{ at, names: isValid ? names : undefined }];
    });
}
/**
 * Returns the rule names that the file's comments ask to turn off, including unknown and required
 * rules.
 */
export const namesTurnedOff = (document) => ruleComments(document).flatMap(({ names = [] }) => names.map(({ text }) => text));
/**
 * Only this many names are checked, because suggesting a correction for each is slow. No real file
 * turns off so many rules.
 */
const MOST_NAMES = 200;
/**
 * This rule needs the list of all rules, and is itself in that list, so it takes a function that
 * returns the list later.
 */
export const ruleComment = (rules) => ({
    name: 'rule-comment',
    summary: 'a faulty comment to turn rules off',
    severity: 'warning',
    kinds: YAML_KINDS,
    fixes: { unsafe: 'Puts in the nearest name, which may not be the rule that was meant.' },
    reason: `A YAML comment such as \`# compile-json: off footnote-undefined, gap-two-marks\` turns rules off for its own file, and never reaches the JSON. One that does nothing is reported. A rule that cannot be lowered stays on.`,
    example: inFrontMatter('author: enki\n# compile-json: off footnote-undefind', 'author: enki\n# compile-json: off footnote-undefined'),
    check(document, context) {
        let seen = 0;
        for (const { at, names } of ruleComments(document)) {
            if (!names)
                context.report({ at, message: `This comment turns nothing off. Type ${FORM}.` });
            for (const word of names ?? []) {
                if (++seen > MOST_NAMES)
                    return;
                const rule = rules().find(({ name }) => name === word.text);
                if (rule?.required) {
                    const message = `"${rule.name}" cannot be turned off: no JSON can be made of a file that breaks it. Take it out of this comment.`;
                    context.report({ at: word, message });
                }
                else if (!rule) {
                    const known = rules().map(({ name }) => name);
                    const meant = near(word.text, known);
                    context.report({
                        at: word,
                        message: `Unknown rule ${quote(word.text)}. ${meant ? `Did you mean "${meant}"?` : '"compile-json explain" lists all.'}`,
                        unsafeFix: meant ? rewrite(document.source, word, meant) : undefined,
                    });
                }
            }
        }
    },
});
