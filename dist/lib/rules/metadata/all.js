import { answerCount } from '../question/answer-count.js';
import { exerciseLink } from './exercise-link.js';
import { linkKey } from './link-key.js';
import { linkNature } from './link-nature.js';
import { linkSyntax } from './link-syntax.js';
import { linkUrl } from './link-url.js';
import { metadataKey } from './metadata-key.js';
import { metadataValue } from './metadata-value.js';
import { questionRubric } from './question-rubric.js';
import { questionSettingsUnused } from './question-settings-unused.js';
import { questionSettings } from './question-settings.js';
import { starterCode } from './starter-code.js';
import { typedGap } from './typed-gap.js';
import { yamlComment } from './yaml-comment.js';
import { yamlCurlyQuotes } from './yaml-curly-quotes.js';
import { yamlLineBreaks } from './yaml-line-breaks.js';
import { yamlList } from './yaml-list.js';
export const METADATA_RULES = [
    // The first rules find YAML that is valid, but does not parse as the author meant. They run first so
    // that the later rules see the repaired values.
    yamlList,
    yamlCurlyQuotes,
    yamlComment,
    yamlLineBreaks,
    linkSyntax,
    linkUrl,
    linkNature,
    linkKey,
    exerciseLink,
    metadataKey,
    metadataValue,
    questionSettings,
    questionRubric,
    starterCode,
];
/**
 * These rules compare the front matter with the questions, so they run after the questions have
 * been repaired.
 */
export const SETTINGS_RULES = [questionSettingsUnused, typedGap, answerCount];
