import { Document } from '../lesson/document.js';
import { isGameType } from '../lesson/game/game.js';
import { gameSection } from '../lesson/game/read.js';
import { AMONG_OTHERS_RULES, MANIFEST_RULES, MANIFEST_SYNTAX_RULES } from './across-files/all.js';
import { artifactPath } from './file/artifact-path.js';
import { blockLength } from './file/block-length.js';
import { fileEncoding } from './file/file-encoding.js';
import { fileSize } from './file/file-size.js';
import { fileUnreadable } from './file/file-unreadable.js';
import { mergeConflict } from './file/merge-conflict.js';
import { nestingDepth } from './file/nesting-depth.js';
import { outputClash } from './file/output-clash.js';
import { outputConflict } from './file/output-conflict.js';
import { symlinkLeavesRoot } from './file/symlink-leaves-root.js';
import { footnoteEmpty } from './footnote/footnote-empty.js';
import { footnoteNumber } from './footnote/footnote-number.js';
import { footnoteStrayText } from './footnote/footnote-stray-text.js';
import { footnoteSyntax } from './footnote/footnote-syntax.js';
import { footnoteUndefined } from './footnote/footnote-undefined.js';
import { footnoteUnused } from './footnote/footnote-unused.js';
import { footnotesHeadingMissing } from './footnote/footnotes-heading-missing.js';
import { frontMatterMissing } from './front-matter/front-matter-missing.js';
import { frontMatterStart } from './front-matter/front-matter-start.js';
import { frontMatterUnclosed } from './front-matter/front-matter-unclosed.js';
import { ruleComment } from './front-matter/rule-comment.js';
import { yamlDuplicateKey } from './front-matter/yaml-duplicate-key.js';
import { yamlGrowth } from './front-matter/yaml-growth.js';
import { yamlSyntax } from './front-matter/yaml-syntax.js';
import { yamlUnseenIndent } from './front-matter/yaml-unseen-indent.js';
import { GAME_RULES } from './game/all.js';
import { gameTypeMisspelt } from './game/game-type-misspelt.js';
import { METADATA_RULES, SETTINGS_RULES } from './metadata/all.js';
import { OPINION_RULES } from './opinion/all.js';
import { PROSE_RULES } from './prose/all.js';
import { QUESTION_RULES } from './question/all.js';
import { gapInHtml } from './question/gap-in-html.js';
import { onlyIf } from './rule.js';
import { duplicateHeadline } from './structure/duplicate-headline.js';
import { duplicateSection } from './structure/duplicate-section.js';
import { emptySection } from './structure/empty-section.js';
import { fenceUnclosed } from './structure/fence-unclosed.js';
import { glossaryHeading } from './structure/glossary-heading.js';
import { headlineMisplaced } from './structure/headline-misplaced.js';
import { headlineMissing } from './structure/headline-missing.js';
import { htmlUnclosed } from './structure/html-unclosed.js';
import { lookAlike } from './structure/look-alike.js';
import { questionInContent } from './structure/question-in-content.js';
import { sectionHeading } from './structure/section-heading.js';
import { sectionRuleMalformed } from './structure/section-rule-malformed.js';
import { sectionRuleMissing } from './structure/section-rule-missing.js';
import { sectionRuleUnderText } from './structure/section-rule-under-text.js';
import { strayText } from './structure/stray-text.js';
import { unknownSection } from './structure/unknown-section.js';
import { STYLE_RULES } from './style/all.js';
const hasYamlFault = ({ yaml }) => yaml?.fault !== undefined;
const mayHaveHtml = ({ source }) => source.text.includes('<');
const hasChoices = (document) => document.questions.length > 0 || isGame(document);
const hasFootnotes = ({ footnoteBlocks }) => footnoteBlocks.length > 0;
const isGame = (document) => gameSection(document) !== undefined || isGameType(document.yaml?.data.type);
/**
 * All rules, in the order in which they run. Each error is repaired in memory before the next rule sees
 * the text. So if a mistake that rule A reports would also trigger rule B, list A above B. The author
 * then gets only one problem for that mistake.
 */
export const RULES = [
    // These four rules have no `check` function, so their order does not matter. The code that reads and
    // writes files reports their problems.
    fileSize,
    fileUnreadable,
    symlinkLeavesRoot,
    outputConflict,
    // These rules check the file as a whole. They run early, since merge conflict markers would be
    // taken for many other mistakes.
    outputClash,
    artifactPath,
    fileEncoding,
    mergeConflict,
    // The next rules check where the front matter is, then whether it parses, and only then what it
    // says.
    frontMatterStart,
    frontMatterMissing,
    frontMatterUnclosed,
    yamlUnseenIndent,
    ...MANIFEST_SYNTAX_RULES,
    ...onlyIf(hasYamlFault, [yamlSyntax, yamlDuplicateKey, yamlGrowth]),
    ruleComment(() => RULES),
    // This rule repairs a misspelt game type first, so that metadata-value does not report the same
    // typo.
    gameTypeMisspelt,
    ...METADATA_RULES,
    ...MANIFEST_RULES,
    // The limits on depth and length are checked before any rule parses inline text, because parsing text
    // that exceeds these limits is slow.
    nestingDepth,
    blockLength,
    // An unclosed fence or HTML tag swallows the sections below it. gap-in-html runs before
    // html-unclosed, because it names the more specific cause.
    fenceUnclosed,
    ...onlyIf(mayHaveHtml, [gapInHtml, htmlUnclosed]),
    // These rules check the opening of each section: its characters, divider, heading and name.
    lookAlike,
    headlineMisplaced,
    sectionRuleUnderText,
    sectionRuleMalformed,
    sectionRuleMissing,
    sectionHeading,
    unknownSection,
    footnotesHeadingMissing,
    // These rules check the sections themselves. headline-missing runs before stray-text, since a
    // mistyped headline would otherwise be reported as stray text.
    duplicateSection,
    headlineMissing,
    glossaryHeading,
    // A question under "# Practice" must be reported before duplicate-headline takes that line for a
    // second headline.
    questionInContent,
    duplicateHeadline,
    strayText,
    emptySection,
    ...onlyIf(hasChoices, QUESTION_RULES),
    ...onlyIf(isGame, GAME_RULES),
    // The syntax of each footnote is checked first, since a mistyped footnote would otherwise count
    // as missing.
    ...onlyIf(hasFootnotes, [footnoteSyntax, footnoteStrayText, footnoteEmpty, footnoteNumber]),
    footnoteUndefined,
    footnoteUnused,
    ...SETTINGS_RULES,
    // The wording is checked late, when the repairs have put all text in the section that it was
    // meant for.
    ...PROSE_RULES,
    ...STYLE_RULES,
    // The last rules check the lesson against other files, and report the opinions of the second reader (a
    // person or model who answers the questions blind).
    ...AMONG_OTHERS_RULES,
    ...OPINION_RULES,
];
