import { SETTINGS_KEYS } from '../../lesson/asking.js';
import { insertLines } from '../../lesson/source.js';
import { keyMeant } from '../metadata/metadata-key.js';
import { withPractice } from '../metadata/question-settings.js';
import { firstLine } from '../support/markdown.js';
const USUAL = ['  formats:', '    - fill-in-the-gap', '  context: relative'];
export const questionSettingsMissing = {
    name: 'question-settings-missing',
    summary: 'a question with no settings',
    severity: 'warning',
    optIn: true,
    fixes: {
        unsafe: 'Adds the key with `fill-in-the-gap` and `relative`. The question may need `standalone` instead.',
    },
    reason: "Enki's house style gives a Practice section its `practiceQuestion`, and a Revision its `revisionQuestion`, which tell the app how to ask.",
    example: withPractice('author: enki', ['author: enki', 'practiceQuestion:', ...USUAL].join('\n')),
    check({ source, yaml, outline }, context) {
        if (!yaml || yaml.fault)
            return;
        const { data, fences } = yaml;
        const misspelt = Object.keys(data).map((key) => keyMeant(key, context.known.metadataKeys));
        // The fix appends a key to the front matter, which works only if the YAML is neither indented
        // nor wrapped in `{…}`.
        const isBlockMap = /^[\w'"]/m.test(yaml.text) && !/^\s*\{/.test(yaml.text);
        for (const { section, key } of SETTINGS_KEYS) {
            const heading = outline.sections.find(({ name }) => name === section)?.heading;
            if (!heading || data[key] || misspelt.includes(key))
                continue;
            const mayAdd = isBlockMap && !(key in data);
            context.report({
                at: firstLine(source, heading),
                message: `This section has no settings. Add "${key}", with "formats" and "context", to the front matter.`,
                unsafeFix: mayAdd ? [insertLines(fences.close, `${key}:`, ...USUAL)] : [],
            });
        }
    },
};
