import { quote } from '../../text/words.js';
import { YAML_KINDS } from '../rule.js';
import { inFrontMatter } from '../support/example.js';
import { rewrite } from '../support/rewrite.js';
import { severityUnder } from './misread.js';
import { scalarsUnder, singleQuoted, styleOf } from './yaml-values.js';
/** Text in quotes of which at least the first is curly. */
const CURLY_QUOTED = /^[“”‘’„]([^“”„]*)[“”‘’„"']$/;
/** The text inside a value's curly quotes, if it has them in place of straight ones. */
export function inCurlyQuotes(source, place) {
    const inner = CURLY_QUOTED.exec(place.typed ?? '')?.[1];
    // A value with a second opening quote, such as ‘push’ and ‘pop’, holds two quotations and is not
    // itself in quotes.
    if (inner === undefined || inner.includes('‘'))
        return undefined;
    return styleOf(source, place) === 'plain' ? inner : undefined;
}
export const yamlCurlyQuotes = {
    name: 'yaml-curly-quotes',
    summary: 'curly quotes around a value',
    severity: 'warning',
    kinds: YAML_KINDS,
    fixes: { unsafe: 'Types straight quotes. The curly ones may be meant as part of the text.' },
    reason: 'YAML knows only straight quotes, so curly ones around a value become part of it. Around a link, or a name that a manifest lists, this is an error.',
    example: inFrontMatter('tags:\n  - ‘queues’', "tags:\n  - 'queues'"),
    onlyIf: ({ yaml }) => /[“”‘’„]/.test(yaml?.text ?? ''),
    check({ source, yaml }, context) {
        if (!yaml || yaml.fault)
            return;
        for (const { path, place } of scalarsUnder(yaml.layout.root)) {
            const inner = inCurlyQuotes(source, place);
            if (inner === undefined)
                continue;
            context.report({
                at: place.range,
                message: `Curly quotes become part of the value ${quote(inner)}. Type straight ones: '…'.`,
                unsafeFix: rewrite(source, place.range, singleQuoted(inner)),
                ...severityUnder(path),
            });
        }
    },
};
