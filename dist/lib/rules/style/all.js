import { codeLanguageMissing } from './code-language-missing.js';
import { codeLineLength } from './code-line-length.js';
import { questionSettingsMissing } from './question-settings-missing.js';
import { slugCharacters } from './slug-characters.js';
import { slugDuplicate } from './slug-duplicate.js';
/**
 * These rules enforce Enki's house style. Other curricula need not share it, so each rule is
 * opt-in.
 */
export const STYLE_RULES = [
    questionSettingsMissing,
    slugCharacters,
    slugDuplicate,
    codeLineLength,
    codeLanguageMissing,
];
