import { startsWithYamlKey } from '../../lesson/front-matter.js';
import { citing } from '../rule.js';
import { within } from '../support/example.js';
export const manifestText = {
    name: 'manifest-text',
    summary: 'text after the end of a manifest',
    severity: 'error',
    kinds: ['manifest'],
    reason: 'A `---` line ends a manifest, and what follows is not in the JSON. Where that is prose, this is a warning.',
    example: within('README.md', 'yaml', (text) => `${text}\n`)('name: Queues\n---\ndescription: Waiting in line.', 'name: Queues\ndescription: Waiting in line.'),
    check({ source, bodyLine }, context) {
        const line = source.nextFilled(bodyLine - 1);
        if (line >= source.lines.length)
            return;
        const isKey = startsWithYamlKey(source.line(line));
        context.report({
            at: source.lineRange(line),
            message: citing(bodyLine - 1, (onLine) => `The manifest ends at the --- ${onLine}, so this is left out of the JSON. ${isKey ? 'Delete that ---' : 'Move it under "description", or delete it'}.`),
            severity: isKey ? 'error' : 'warning',
        });
    },
};
