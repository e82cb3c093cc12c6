import { AMONG_OTHERS_RULES, MANIFEST_RULES } from './across-files/all.js';
import { GAME_RULES } from './game/all.js';
import { PROSE_RULES } from './prose/all.js';
import { STYLE_RULES } from './style/all.js';
import { METADATA_RULES, SETTINGS_RULES } from './metadata/all.js';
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
import { yamlDuplicateKey } from './front-matter/yaml-duplicate-key.js';
import { yamlGrowth } from './front-matter/yaml-growth.js';
import { yamlSyntax } from './front-matter/yaml-syntax.js';
import { answerBareMarker } from './question/answer-bare-marker.js';
import { answerBullet } from './question/answer-bullet.js';
import { answerEmpty } from './question/answer-empty.js';
import { answerRunsOn } from './question/answer-runs-on.js';
import { answersMissing } from './question/answers-missing.js';
import { answersMixedBullets } from './question/answers-mixed-bullets.js';
import { emptyQuestion } from './question/empty-question.js';
import { gapExtraMarks } from './question/gap-extra-marks.js';
import { gapInHtml } from './question/gap-in-html.js';
import { gapInInlineCode } from './question/gap-in-inline-code.js';
import { gapInLastAnswer } from './question/gap-in-last-answer.js';
import { gapMissing } from './question/gap-missing.js';
import { gapTwoMarks } from './question/gap-two-marks.js';
import { quizHeadline } from './question/quiz-headline.js';
import { textAfterAnswers } from './question/text-after-answers.js';
import { tooFewAnswers } from './question/too-few-answers.js';
import { twoQuestions } from './question/two-questions.js';
import { duplicateHeadline } from './structure/duplicate-headline.js';
import { duplicateSection } from './structure/duplicate-section.js';
import { emptySection } from './structure/empty-section.js';
import { fenceUnclosed } from './structure/fence-unclosed.js';
import { glossaryHeading } from './structure/glossary-heading.js';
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
import type { Rule } from './rule.js';

/** In the order they run: each sees the text as the rules above it have repaired it. */
export const RULES: Rule[] = [
  // Found while reading and writing files.
  fileSize,
  fileUnreadable,
  symlinkLeavesRoot,
  outputConflict,

  // The file as a whole.
  outputClash,
  artifactPath,
  fileEncoding,
  mergeConflict,

  // Front matter and manifests.
  frontMatterStart,
  frontMatterMissing,
  frontMatterUnclosed,
  yamlSyntax,
  yamlDuplicateKey,
  yamlGrowth,
  ...METADATA_RULES,
  ...MANIFEST_RULES,

  // Limits, before any rule looks at inline text.
  nestingDepth,
  blockLength,

  // What swallows sections, then the sections themselves.
  fenceUnclosed,
  gapInHtml,
  htmlUnclosed,
  lookAlike,
  sectionRuleUnderText,
  sectionRuleMalformed,
  sectionRuleMissing,
  sectionHeading,
  unknownSection,
  footnotesHeadingMissing,
  duplicateSection,
  headlineMissing,
  glossaryHeading,
  duplicateHeadline,
  strayText,
  emptySection,
  questionInContent,

  // Which items are the answers, then the gaps and the answers themselves.
  emptyQuestion,
  quizHeadline,
  answerBullet,
  answerBareMarker,
  answersMixedBullets,
  textAfterAnswers,
  answersMissing,
  gapInLastAnswer,
  gapInInlineCode,
  gapTwoMarks,
  gapExtraMarks,
  gapMissing,
  tooFewAnswers,
  answerEmpty,
  answerRunsOn,
  twoQuestions,

  ...GAME_RULES,

  // Footnotes.
  footnoteSyntax,
  footnoteStrayText,
  footnoteEmpty,
  footnoteNumber,
  footnoteUndefined,
  footnoteUnused,

  ...SETTINGS_RULES,
  ...PROSE_RULES,
  ...STYLE_RULES,

  // The lesson among others.
  ...AMONG_OTHERS_RULES,
];
