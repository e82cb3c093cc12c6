/** Parses Markdown or code into a tree of elements. It does not use the DOM, so a worker can run it. */
import type { ElementContent, Root } from 'hast';
import type { Code, Html, Image, Link, Nodes, Parents, Table, Text } from 'mdast';
import { fromMarkdown, type Options } from 'mdast-util-from-markdown';
import { gfmStrikethroughFromMarkdown } from 'mdast-util-gfm-strikethrough';
import { gfmTableFromMarkdown } from 'mdast-util-gfm-table';
import { defaultHandlers, toHast, type State } from 'mdast-util-to-hast';
import { gfmStrikethrough } from 'micromark-extension-gfm-strikethrough';
import { gfmTable } from 'micromark-extension-gfm-table';
import { cutAtMarks, cutOf, gapElement, plainNodes, withMarks } from './gaps.js';
import { codeBlock, codeLine } from './highlight.js';
import { descendants, element, replaceTexts, text } from './nodes.js';
import { referenceStarts, withReferences } from './references.js';

export interface Snippet {
  /** `inline` is one line of Markdown, in which `1.` or `#` does not start a list or a heading. */
  kind: 'blocks' | 'inline' | 'code' | 'code-line';
  /** The text, cut at its gaps. */
  parts: string[];
  /** The language of the code. In Markdown, it applies to the fences that name no language. */
  language?: string;
}

const strikethrough = gfmStrikethrough({ singleTilde: false });
const BLOCK_CONSTRUCTS = [
  ...['blockQuote', 'codeFenced', 'codeIndented', 'definition', 'headingAtx'],
  ...['htmlFlow', 'list', 'setextUnderline', 'thematicBreak'],
];
const DIALECTS: Record<'blocks' | 'inline', Options> = {
  blocks: {
    extensions: [strikethrough, gfmTable()],
    mdastExtensions: [gfmStrikethroughFromMarkdown(), gfmTableFromMarkdown()],
  },
  inline: {
    extensions: [strikethrough, { disable: { null: BLOCK_CONSTRUCTS } }],
    mdastExtensions: [gfmStrikethroughFromMarkdown()],
  },
};

/**
 * Markdown pads a table's short rows with empty cells, so without a limit a few lines could make millions of
 * cells.
 */
const MOST_CELLS = 5000;
/** Emphasis can nest without end, and drawing it would overflow the stack. */
const DEEPEST = 100;
const HOLDS_BLOCKS = new Set(['root', 'blockquote', 'listItem']);

const asTyped = (nodes: ElementContent[]): ElementContent[] => [
  element('p', { className: ['hint'] }, [text('This is too much to draw, so it shows as typed.')]),
  element('p', { className: ['as-typed'] }, nodes),
];

const isDeeperThan = (depth: number, node: Nodes): boolean =>
  depth < 0 ||
  ('children' in node && node.children.some((child) => isDeeperThan(depth - 1, child)));

function markdownNodes(markdown: string, tree: Nodes, language?: string): ElementContent[] {
  const references = new Set(referenceStarts(tree, markdown));
  let cells = 0;
  const handlers = {
    table(state: State, node: Table) {
      cells += node.children.length * node.align!.length;
      if (cells <= MOST_CELLS) return defaultHandlers.table(state, node);
      return asTyped([
        text(markdown.slice(node.position!.start.offset, node.position!.end.offset)),
      ]);
    },
    text: (_: State, node: Text) => withReferences(node, markdown, references),
    code: (_: State, { value, lang }: Code) => codeBlock(cutAtMarks(value), lang ?? language),
    html: (_: State, { value }: Html, parent?: Parents) =>
      HOLDS_BLOCKS.has(parent?.type ?? '')
        ? element('p', { className: ['as-typed'] }, [text(value)])
        : text(value),
    // URLs are kept exactly as the author typed them. The page looks up glossary entries by that text, and
    // shows it in place of an image that fails to load.
    link: (state: State, node: Link) =>
      element('a', { href: node.url, title: node.title ?? undefined }, state.all(node)),
    image: (_: State, { url, alt, title }: Image) =>
      element('img', { src: url, alt: alt ?? '', title: title ?? undefined }),
  };
  const { children } = toHast(tree, { handlers }) as Root;
  return replaceTexts(children as ElementContent[], (value) => plainNodes(cutAtMarks(value)));
}

/**
 * The Markdown parser drops some text, such as an extra cell in a table's row. Any gaps in the dropped text
 * are drawn below the rest, so that the author notices them.
 */
function lostGaps(nodes: ElementContent[], parts: string[]): ElementContent[] {
  const lost = new Set<unknown>(cutOf(parts).gaps);
  if (lost.size === 0) return [];
  for (const node of descendants(nodes))
    if (node.type === 'element' && node.tagName === 'x-gap') lost.delete(node.properties.dataIndex);
  if (lost.size === 0) return [];
  const note = text('The JSON has more gaps than its Markdown shows: ');
  return [
    element('p', { className: ['lost-gaps'] }, [note, ...[...lost].map(Number).map(gapElement)]),
  ];
}

export function parse({ kind, parts, language }: Snippet): ElementContent[] {
  if (kind === 'code') return [codeBlock(cutOf(parts), language)];
  if (kind === 'code-line') return [codeLine(cutOf(parts), language)];
  const markdown = withMarks(parts);
  const tree = fromMarkdown(markdown, DIALECTS[kind]);
  if (isDeeperThan(DEEPEST, tree)) return unparsed({ kind, parts });
  const nodes = markdownNodes(markdown, tree, language);
  return kind === 'inline'
    ? nodes.flatMap((node) => (node.type === 'element' ? node.children : [node]))
    : [...nodes, ...lostGaps(nodes, parts)];
}

/** Returns a snippet as plain text, for when parsing it is too slow or not finished. Its gaps still work. */
export function unparsed({ kind, parts }: Snippet): ElementContent[] {
  const nodes = plainNodes(cutOf(parts));
  if (kind === 'inline') return nodes;
  return kind === 'blocks' ? asTyped(nodes) : parse({ kind, parts });
}
