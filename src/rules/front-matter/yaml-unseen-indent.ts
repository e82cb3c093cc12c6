import { replaceLine } from '../../lesson/source.js';
import type { YamlBlock } from '../../lesson/yaml/block.js';
import { scalarsUnder, styleOf } from '../metadata/yaml-values.js';
import { fixWith, YAML_KINDS, type Rule } from '../rule.js';
import { described, LESSON } from '../support/example.js';
import { nameLookAlike, ODD_SPACES, withoutZeroWidth } from '../support/look-alikes.js';

const ANY = new RegExp(`[${ODD_SPACES}]`);
const LEAD = new RegExp(`^[ ${ODD_SPACES}]+(?=- |[\\w-]+:(?:\\s|$))`);
const BLOCK_TEXT = /^( *).* [|>][-+\d]*\s*(?:#.*)?$/;

/**
 * The lines that are inside a multi-line string, where the author may have typed a leading non-breaking
 * space on purpose. Each line number maps to how certain it is that the line belongs to the string.
 */
type TextLines = Map<number, 'surely' | 'maybe'>;

/**
 * Finds the lines inside multi-line strings. A line in quotes or under `|` or `>` surely belongs to
 * its string. A line of an unquoted string may instead be a badly indented key or item.
 */
function linesOfText(yaml: YamlBlock, badlyIndented: Set<number>): TextLines {
  const { source } = yaml;
  const lines: TextLines = new Map();
  for (const { place } of scalarsUnder(yaml.layout.root)) {
    const style = styleOf(source, place);
    const [first, last] = [source.lineAt(place.range.start), source.lineAt(place.range.end - 1)];
    if (style === 'plain' && badlyIndented.has(first)) continue;
    for (let line = style === 'block' ? first : first + 1; line <= last; line++)
      lines.set(line, style === 'plain' ? 'maybe' : 'surely');
  }
  return lines;
}

/**
 * Finds the lines under a `|` or `>` by their indentation alone. This is for YAML that does not
 * parse, where the positions of values are unknown.
 */
function linesUnderBlockMarks({ source, fences }: YamlBlock): TextLines {
  const lines: TextLines = new Map();
  let markIndent = Infinity;
  for (let line = fences.open + 1; line < fences.close; line++) {
    const text = source.line(line);
    if (text === '' || text.search(/[^ ]/) > markIndent) lines.set(line, 'surely');
    else markIndent = BLOCK_TEXT.exec(text)?.[1]?.length ?? Infinity;
  }
  return lines;
}

const lesson = (indent: string) => (): Record<string, string> => ({
  'lesson.md': LESSON.replace('enki', `enki\ntags:\n${indent}- queues`),
});

export const yamlUnseenIndent: Rule = {
  name: 'yaml-unseen-indent',
  summary: 'an indent of non-breaking spaces',
  severity: 'error',
  kinds: YAML_KINDS,
  fixes: {
    safe: 'Indents with plain spaces.',
    unsafe: 'The same where the line may be the rest of the text above it.',
  },
  reason:
    'Text pasted from a web page may be indented with non-breaking spaces. To YAML they are letters, so the line becomes a key of its own and the key above is left empty. Where it continues the text above it, this is a warning.',
  example: {
    wrong: described(
      'A list item indented with two non-breaking spaces (U+00A0).',
      lesson('\u00a0\u00a0'),
    ),
    right: described('The same item indented with two plain spaces.', lesson('  ')),
  },
  onlyIf: ({ yaml }) => ANY.test(yaml?.text ?? ''),
  check({ source, yaml }, context) {
    if (!yaml) return;
    const lines: number[] = [];
    for (let line = yaml.fences.open + 1; line < yaml.fences.close; line++)
      if (ANY.test(LEAD.exec(source.line(line))?.[0] ?? '')) lines.push(line);
    const inText = yaml.fault ? linesUnderBlockMarks(yaml) : linesOfText(yaml, new Set(lines));
    const mistakes = lines.filter((line) => inText.get(line) !== 'surely');
    const [first] = mistakes;
    if (first === undefined) return;

    const edits = mistakes.map((line) => {
      const text = source.line(line);
      const indent = (lead: string): string => ' '.repeat(withoutZeroWidth(lead).length);
      return replaceLine(line, text.replace(LEAD, indent));
    });
    const others = mistakes.length > 1 ? `, here and on ${mistakes.length - 1} more below` : '';
    context.report({
      at: { start: source.offset(first), end: source.lineEnd(first) },
      message: `This line is indented with ${nameLookAlike(source.line(first))}, which does not indent YAML. Type plain spaces${others}.`,
      severity: mistakes.every((line) => inText.has(line)) ? 'warning' : 'error',
      ...fixWith(edits, !mistakes.some((line) => inText.has(line))),
    });
  },
};
