import type { Code, List, ListItem, Nodes, RootContent } from 'mdast';
import { correctCount } from '../choice.js';
import { GAP, isQuiz, splitAnswers } from '../grammar.js';
import type { QuestionCode, QuestionCodeLine } from './nodes.js';
import { codeLineStarts } from './read.js';
import { shifted, spanning, walk, type Point, type Position } from './walk.js';

function countGaps(node: Nodes): number {
  let gaps = 0;
  walk(node, ({ type }) => {
    if (type === 'questionGap') gaps++;
  });
  return gaps;
}

function codeLine(
  text: string,
  lang: Code['lang'],
  start: Point | undefined,
  room: number,
): QuestionCodeLine {
  // Positions are capped at `room`, the length of the source line. The parsed code can be longer
  // than the source line, because in a list item the parser may turn part of a tab into spaces.
  const place = (from: number, to: number): { position?: Position } =>
    start
      ? {
          position: {
            start: shifted(start, Math.min(from, room)),
            end: shifted(start, Math.min(to, room)),
          },
        }
      : {};
  let column = 0;
  const children = text
    .split(/(\?{3})/)
    .filter(Boolean)
    .map((value): QuestionCodeLine['children'][number] => {
      const position = place(column, (column += value.length));
      return value === GAP
        ? { type: 'questionGap', value, ...position }
        : { type: 'questionCodeSegment', lang, value, ...position };
    });
  return { type: 'questionCodeLine', children, ...place(0, text.length) };
}

function questionCode(code: Code): QuestionCode {
  const parsed = codeLineStarts.get(code);
  const starts = parsed?.value === code.value ? parsed.starts : [];
  const children = code.value.split('\n').map((text, row) => {
    const end =
      (starts[row + 1]?.offset ?? code.position?.end.offset ?? 0) -
      (starts[row + 1] ? starts[row + 1]!.column : 0);
    return codeLine(text, code.lang, starts[row], Math.max(0, end - (starts[row]?.offset ?? 0)));
  });
  return { ...code, type: 'questionCode', children };
}

function markCode(node: Nodes): void {
  if (!('children' in node)) return;
  const children: Nodes[] = node.children;
  children.forEach((child, index) => {
    if (child.type === 'code' && child.value.includes(GAP)) children[index] = questionCode(child);
    else markCode(child);
  });
}

const listOf = (list: List, items: ListItem[]): List => ({
  ...list,
  children: items,
  ...spanning(items[0]!, items.at(-1)!),
});

/**
 * Returns a question's blocks with three things marked: the `###` headline, the code blocks that
 * have gaps, and the list of answers.
 */
export function toQuestion(name: string, blocks: RootContent[]): RootContent[] {
  const children = blocks.map((block): RootContent => {
    if (block.type !== 'heading' || block.depth !== 3) return block;
    return { type: 'questionHeadline', children: block.children, ...spanning(block, block) };
  });
  const question: Nodes = { type: 'root', children };
  markCode(question);

  const split = splitAnswers(children, (item) => countGaps(item) > 0);
  const [asked, answers] = [split.asked as ListItem[], split.answers as ListItem[]];
  if (answers.length === 0) return children;
  const correct = correctCount(countGaps(question), !isQuiz(name));
  answers.forEach((item, index) => (item.correct = index < correct));
  const list = children.pop() as List;
  return [
    ...children,
    ...(asked.length > 0 ? [listOf(list, asked)] : []),
    { ...listOf(list, answers), answers: true },
  ];
}
