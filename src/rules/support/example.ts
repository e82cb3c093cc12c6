/** A rule's example, shown in the rule reference and run by the tests. */

export type FileContent = string | Uint8Array | { linkTo: string };

export interface Sample {
  /** What the reference shows: a fragment, or words where no text can show it. */
  shown: { text: string; language: string } | string;
  /** The whole curriculum that the fragment stands in. */
  files(): Record<string, FileContent>;
}

export interface Example {
  wrong: Sample;
  right: Sample;
}

const FRONT_MATTER = '---\nauthor: enki\n---\n\n';
const OPENING = `${FRONT_MATTER}# Queues\n\n---\n\n## Content\n\n`;
export const LESSON = `${OPENING}First in, first out.\n`;

/** Makes examples from fragments of one file. */
export function within(
  path: string,
  language: string,
  complete: (fragment: string) => string,
  others: Record<string, string> = {},
): (wrong: string, right: string) => Example {
  const sample = (text: string): Sample => ({
    shown: { text, language },
    files: () => ({ ...others, [path]: complete(text) }),
  });
  return (wrong, right) => ({ wrong: sample(wrong), right: sample(right) });
}

const inLesson = (complete: (fragment: string) => string): ReturnType<typeof within> =>
  within('lesson.md', 'md', complete);

export const inOpening = inLesson((text) => `${text}\n\n---\n\n## Content\n\nText.\n`);
export const afterFrontMatter = inLesson((text) => `${FRONT_MATTER}${text}\n`);
export const inContent = inLesson((text) => `${OPENING}${text}\n`);
export const afterContent = inLesson((text) => `${LESSON}\n${text}\n`);
export const inPractice = inLesson((text) => `${LESSON}\n---\n\n## Practice\n\n${text}\n`);
export const inFootnotes = inLesson(
  (text) => `${OPENING}A queue[1].\n\n---\n\n## Footnotes\n\n${text}\n`,
);
export const inFrontMatter = within('lesson.md', 'yaml', (text) =>
  LESSON.replace('author: enki', text),
);

export const described = (shown: string, files: Sample['files']): Sample => ({ shown, files });
