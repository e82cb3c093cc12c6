import { isFrontMatterFence, nextFence, startsWithYamlKey } from '../../lesson/front-matter.js';
import { deleteLines, insertLines, replaceLine, type Source } from '../../lesson/source.js';
import type { Finding, Rule } from '../rule.js';
import { inOpening } from '../support/example.js';
import { isDashLine, lookAlikeNote } from '../support/look-alikes.js';
import { quote } from '../../text/words.js';

function diagnose(source: Source, first: number): Omit<Finding, 'at'> | undefined {
  const text = source.line(first);
  const keyBelow = (line: number): boolean =>
    startsWithYamlKey(source.line(source.nextFilled(line)));
  if (isDashLine(text) && keyBelow(first)) {
    return {
      message: `The front matter must open with exactly ---, not ${quote(text)}.${lookAlikeNote(text)} Type three plain hyphens.`,
      fix: [replaceLine(first, '---')],
    };
  }
  if (text.startsWith('---') && startsWithYamlKey(text.slice(3).trim())) {
    return {
      message: 'The opening --- must stand alone. Start a new line after it.',
      fix: [replaceLine(first, '---', text.slice(3).trim())],
    };
  }
  if (/---|\+\+\+/.test(text) && keyBelow(first) && !startsWithYamlKey(text)) {
    const stray = text.replace('---', '').trim();
    return {
      message: `${quote(stray)} stands ${text.startsWith('---') ? 'after' : 'before'} the opening ---.${lookAlikeNote(text)} Leave only --- on this line.`,
      repair: [replaceLine(first, '---')],
    };
  }
  const fence = nextFence(source, first);
  if (keyBelow(fence)) {
    const headline = source.lines.slice(first, fence).filter((line) => line.startsWith('# '));
    return {
      message: `${quote(text)} stands before the opening ---.${lookAlikeNote(text)} The front matter comes first: move this below it, or delete it.`,
      repair: [
        deleteLines(first, fence - 1),
        insertLines(nextFence(source, fence) + 1, ...headline),
      ],
    };
  }
  if (!startsWithYamlKey(text)) return undefined;
  return {
    message: 'The front matter has no opening ---. Add that line above this one.',
    repair: [insertLines(first, '---')],
  };
}

export const frontMatterStart: Rule = {
  name: 'front-matter-start',
  severity: 'error',
  required: true,
  fixes: { safe: 'Where the meaning is certain.' },
  reason: 'Front matter counts only when the first line with text is `---` and nothing else.',
  example: inOpening('\u2014\nauthor: enki\n---\n\n# Queues', '---\nauthor: enki\n---\n\n# Queues'),
  check({ source }, context) {
    const first = source.nextFilled(-1);
    const finding = !isFrontMatterFence(source.line(first)) && diagnose(source, first);
    if (finding) context.report({ at: source.lineRange(first), ...finding });
  },
};
