import { SETTINGS_KEYS } from '../../lesson/asking.js';
import { emptyQuestion } from '../question/empty-question.js';
import { duplicateSection } from '../structure/duplicate-section.js';
import { emptySection } from '../structure/empty-section.js';
import { fenceUnclosed } from '../structure/fence-unclosed.js';
import { htmlUnclosed } from '../structure/html-unclosed.js';
import { questionInContent } from '../structure/question-in-content.js';
import { unknownSection } from '../structure/unknown-section.js';
import { inFrontMatter } from '../support/example.js';
/**
 * If one of these rules has reported an error, the question's section may be in the file although the
 * parser did not find it. This rule then does not report the section as missing.
 */
const HIDE_A_SECTION = [
    ...[fenceUnclosed, htmlUnclosed, unknownSection, duplicateSection],
    ...[emptySection, emptyQuestion, questionInContent],
];
export const questionSettingsUnused = {
    name: 'question-settings-unused',
    summary: 'settings for a missing question',
    severity: 'warning',
    reason: 'If a lesson has `practiceQuestion` or `revisionQuestion`, the app expects it to have that question.',
    example: inFrontMatter('author: enki\nrevisionQuestion:\n  context: relative', 'author: enki'),
    check({ yaml, outline }, context) {
        if (!yaml)
            return;
        for (const { section, key } of SETTINGS_KEYS) {
            if (!(key in yaml.data) || outline.sections.some(({ name }) => name === section))
                continue;
            if (context.erred(HIDE_A_SECTION))
                return;
            context.report({
                at: yaml.keyAt(key),
                message: `There is no ${section} section. Add "## ${section}" with its question, or delete "${key}".`,
            });
        }
    },
};
