import { isError } from '../rules/problem.js';
import { count } from '../text/words.js';
import { escapeMarkdown } from './markdown-text.js';
import { describeProblems, type Reported, ruleUrl } from './reported.js';
import { encodePath } from './sarif.js';

/** GitHub drops a summary over 1 MiB whole. The margin is for the lines that say what was cut. */
const MOST_BYTES = 1024 * 1024 - 8 * 1024;

export interface Summary {
  compiled: number;
  problems: Reported[];
  /** Files are linked under this URL. There is none where GitHub does not show them. */
  blobUrl: string | undefined;
  previewUrl: string | undefined;
  /** What stopped a delivery, or the run. */
  failures: string[];
  notes: string[];
  /** Files that fail, and so were published with old JSON or none. */
  leftBehind: { file: string; outcome: string }[];
  /** Markdown: for each file, the fixes that no comment suggests. */
  fixes: string[];
  answerKeys: string[];
}

export function summaryMarkdown(summary: Summary): string {
  const {
    compiled,
    problems,
    blobUrl,
    previewUrl,
    failures,
    notes,
    leftBehind,
    fixes,
    answerKeys,
  } = summary;
  const parts: string[] = [];
  let room = MOST_BYTES;
  function add(
    heading: string,
    entries: string[],
    cut: (left: number) => string,
    share = room,
  ): void {
    if (entries.length === 0) return;
    parts.push(heading);
    const floor = room - Math.min(room, share);
    for (const [index, entry] of entries.entries()) {
      const size = Buffer.byteLength(entry);
      if (room - size < floor) {
        parts.push(`\n${cut(entries.length - index)}\n`);
        break;
      }
      room -= size;
      parts.push(entry);
    }
    parts.push('\n');
  }
  const link = (file: string, line: number): string =>
    blobUrl
      ? `[${escapeMarkdown(file)}:${line}](${blobUrl}/${encodePath(file)}?plain=1#L${line})`
      : `${escapeMarkdown(file)}:${line}`;
  const inLog = (noun: string) => (left: number) =>
    `${count(left, `more ${noun}`)} did not fit here. The log lists all.`;

  parts.push('## compile-json\n\n');
  if (previewUrl)
    parts.push(`**[Open the preview](${previewUrl})** to read and play the lessons.\n\n`);
  parts.push(`${count(compiled, 'file')} compiled; ${describeProblems(problems)}.\n\n`);
  add(
    '',
    failures.map((text) => `- **Failed:** ${escapeMarkdown(text)}\n`),
    inLog('failure'),
  );
  add(
    '',
    notes.map((text) => `- ${escapeMarkdown(text)}\n`),
    inLog('note'),
  );
  add(
    '### Not updated\n\n',
    leftBehind.map(({ file, outcome }) => `- ${escapeMarkdown(`${file} ${outcome}`)}\n`),
    inLog('file'),
    MOST_BYTES / 8,
  );
  add(
    '### Problems\n\n| Line | Severity | Problem | Rule |\n| --- | --- | --- | --- |\n',
    [...problems.filter(isError), ...problems.filter((problem) => !isError(problem))].map(
      ({ file, line, severity, message, rule }) =>
        `| ${link(file, line)} | ${severity} | ${escapeMarkdown(message)} | [${rule}](${ruleUrl(rule)}) |\n`,
    ),
    inLog('problem'),
    room - Math.min(Buffer.byteLength(fixes.join('')), MOST_BYTES / 4),
  );
  add(
    '### Fixes\n\nTake out the lines with `-`, and type those with `+`.\n\n',
    fixes,
    (left) => `The fixes of ${count(left, 'more file')} did not fit here.`,
  );
  add(
    "### Answer key\n\nCorrect answers are underlined, and a game's bugs are struck out. Check their order.\n\n",
    answerKeys,
    (left) => `The keys of ${count(left, 'more lesson')} did not fit here.`,
  );
  return parts.join('');
}
