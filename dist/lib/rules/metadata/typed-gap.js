import { isAskedAs, settingsKeyOf } from '../../lesson/asking.js';
import { GAP } from '../../lesson/grammar.js';
import { withPractice } from './question-settings.js';
export const typedGap = {
    name: 'typed-gap',
    severity: 'warning',
    reason: 'With `type-in-the-gap`, the app puts an input field only in a fenced code block. A gap anywhere else cannot be filled.',
    example: withPractice('practiceQuestion:\n  formats:\n    - type-in-the-gap', 'practiceQuestion:\n  formats:\n    - fill-in-the-gap'),
    check({ questions }, context) {
        for (const { name, asking, marks } of questions) {
            const outside = isAskedAs(asking, 'type-in-the-gap') &&
                marks.find(({ length, leaf }) => length >= GAP.length && !leaf.fence);
            if (!outside)
                continue;
            context.report({
                at: { start: outside.offset, end: outside.offset + outside.length },
                message: `A typed gap gets no input field outside a fenced code block. Move it into one, or list only fill-in-the-gap under "${settingsKeyOf(name)}".`,
            });
        }
    },
};
