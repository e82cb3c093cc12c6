import { referencesIn } from '../../lesson/manifest.js';
import { replaceLine } from '../../lesson/source.js';
import { quote } from '../../text/words.js';
import { LESSON, within } from '../support/example.js';
import { manifestReference } from './manifest-reference.js';
/**
 * Matches what stands before a simple value on its line: indentation, an optional key and an
 * optional opening quote. An alias or a tag does not match.
 */
const ONE_VALUE = /^( *)((?:[\w-]+|'[^']*'|"[^"]*") *: +)?(['"]?)$/;
function asList(source, { range }) {
    const line = source.lineAt(range.start);
    const text = source.line(line);
    const parts = ONE_VALUE.exec(text.slice(0, range.start - source.offset(line)));
    const isFolded = /[>|][-+]?\s*$/.test(source.line(source.previousFilled(line)));
    if (!parts || isFolded || range.end > source.lineEnd(line))
        return undefined;
    const [, indent = '', key = ''] = parts;
    const value = text.slice(indent.length + key.length);
    return key
        ? [replaceLine(line, `${indent}${key.trimEnd()}`, `${indent}  - ${value}`)]
        : [replaceLine(line, `${indent}- ${value}`)];
}
export const manifestList = {
    name: 'manifest-list',
    summary: 'a malformed list in a manifest',
    severity: 'warning',
    kinds: ['manifest'],
    fixes: {
        unsafe: 'Turns the name into a list of one. That changes the JSON from a string to a list.',
    },
    reason: 'Lessons, workouts and courses are named in lists, even if there is only one. Without its dash, the JSON holds a string where the app expects a list.',
    example: within('README.md', 'yaml', (text) => `${text}\n`, { 'queues.md': LESSON })('name: Data structures\ninsights: queues', 'name: Data structures\ninsights:\n  - queues'),
    check({ source, yaml }, context) {
        for (const { name, path, lacksList } of yaml ? referencesIn(yaml) : []) {
            if (!lacksList || name === undefined)
                continue;
            const place = yaml.at(...path);
            const line = source.lineAt(place.range.start);
            if (context.erred([manifestReference], line, line))
                continue;
            context.report({
                at: place.range,
                message: `${quote(String(path.at(-1)))} must be a list, even with only one name in it. Put ${quote(`- ${name}`)} on a line of its own below the key.`,
                unsafeFix: asList(source, place),
            });
        }
    },
};
