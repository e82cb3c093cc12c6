import { MARKDOWN_KINDS } from '../rule.js';
import { inContent } from '../support/example.js';
import { firstLine } from '../support/markdown.js';
export const codeLanguageMissing = {
    name: 'code-language-missing',
    summary: 'a code block with no language',
    severity: 'warning',
    optIn: true,
    kinds: MARKDOWN_KINDS,
    reason: "Code with no language is coloured as its topic's, even where it is output or another language. Enki's house style names one on every fence.",
    example: inContent('```\nqueue.shift();\n```', '```js\nqueue.shift();\n```'),
    check(document, context) {
        for (const leaf of document.checkedLeaves) {
            if (leaf.fence?.language !== '')
                continue;
            context.report({
                at: firstLine(document.source, leaf),
                message: 'This fence names no language. Type one after it, or plain-text for no colours.',
            });
        }
    },
};
