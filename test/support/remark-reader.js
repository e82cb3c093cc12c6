/** Reads a whole file with remark-parse: the slow reader that the scanners are tested against. */
import { gfmStrikethroughFromMarkdown } from 'mdast-util-gfm-strikethrough';
import { gfmTableFromMarkdown } from 'mdast-util-gfm-table';
import { gfmStrikethrough } from 'micromark-extension-gfm-strikethrough';
import { gfmTable } from 'micromark-extension-gfm-table';
import remarkParse from 'remark-parse';
import { unified } from 'unified';

/** The tree leaves out where these stand, so each is noted on the node that it belongs to. */
const TOKENS = {
  codeFencedFenceSequence: /^code$/,
  labelMarker: /^(?:link|image)$/,
  resourceMarker: /^(?:link|image)$/,
  resourceDestination: /^(?:link|image)$/,
};
const noteTokens = {
  enter: Object.fromEntries(
    Object.entries(TOKENS).map(([name, owner]) => [
      name,
      function ({ start, end }) {
        const node = this.stack.findLast(({ type }) => owner.test(type));
        (node[name] ??= []).push({ start: start.offset, end: end.offset });
      },
    ]),
  ),
};

const parser = unified()
  .use(remarkParse)
  .data('micromarkExtensions', [gfmTable(), gfmStrikethrough({ singleTilde: false })])
  .data('fromMarkdownExtensions', [
    gfmTableFromMarkdown(),
    gfmStrikethroughFromMarkdown(),
    noteTokens,
  ]);

function fenceOf({ codeFencedFenceSequence: sequences }, text) {
  if (!sequences) return undefined;
  const [{ start, end }, closer] = sequences;
  const info = text.slice(end).split('\n', 1)[0].trim();
  return { marks: text.slice(start, end), info, language: info.split(/\s/)[0], closed: !!closer };
}

function linkParts({ labelMarker, resourceMarker, resourceDestination, position }) {
  if (!labelMarker) return { address: { start: position.start.offset, end: position.end.offset } };
  const close = resourceMarker?.[1].start;
  return {
    label: { start: labelMarker[0].end, end: labelMarker[1].start },
    address: resourceDestination?.[0] ?? (close && { start: close, end: close }),
  };
}

function spansUnder(node) {
  const [start, end] = [node.position.start.offset, node.position.end.offset];
  if (node.type === 'inlineCode') return [{ kind: 'code', start, end }];
  if (node.type === 'html') return [{ kind: 'html', start, end }];
  if (node.type.startsWith('image')) return [{ kind: 'image', start, end, ...linkParts(node) }];
  const inner = (node.children ?? []).flatMap(spansUnder);
  if (!node.type.startsWith('link')) return inner;
  const parts = linkParts(node);
  return [
    ...inner,
    { kind: 'target', start: parts.label?.end ?? start, end, url: node.url, ...parts },
  ];
}

export function remarkReader(source, firstLine) {
  const bodyStart = source.offset(firstLine);
  const text =
    source.text.slice(0, bodyStart).replace(/[^\n]/g, ' ') + source.text.slice(bodyStart);
  const nodes = new Map();

  function toBlocks(siblings, quotes, lastLine) {
    const quoteMarkers = new RegExp(`^(?:[ \\t]*>){0,${quotes}}`);
    const isBlank = (line) => /^[ \t]*$/.test(source.line(line).replace(quoteMarkers, ''));
    return siblings.map((node, index) => {
      const { start, end } = node.position;
      const block = {
        type: node.type,
        line: start.line - 1,
        column: start.column - 1,
        endLine: end.line - 1,
        depth: node.depth ?? 0,
        ordered: node.ordered === true,
        fence: fenceOf(node, text),
        children: [],
      };
      nodes.set(block, node);

      // remark-parse starts an underlined heading at the definitions just above it.
      const above = siblings[index - 1];
      if (above?.type === 'definition' && above.position.end.line > block.line) {
        block.line = above.position.end.line;
        block.column = quoteMarkers.exec(source.line(block.line))[0].length;
      }
      block.column += source
        .line(block.line)
        .slice(block.column)
        .search(/[^ \t]/);

      // It lets an open-ended block run over blank lines, and into the line that closes it.
      if (['code', 'html', 'list', 'listItem', 'blockquote'].includes(node.type)) {
        const below = siblings[index + 1]?.position.start.line;
        block.endLine = Math.min(block.endLine, below ? below - 2 : lastLine);
        while (block.endLine > block.line && isBlank(block.endLine)) block.endLine--;
      }

      if (node.type === 'blockquote')
        block.children = toBlocks(node.children, quotes + 1, block.endLine);
      if (node.type === 'list' || node.type === 'listItem') {
        block.children = toBlocks(node.children, quotes, block.endLine);
        block.endLine = block.children.at(-1)?.endLine ?? block.line;
      }
      return block;
    });
  }

  return {
    blocks: toBlocks(parser.parse(text).children, 0, source.lines.length - 1),
    spans: (leaf) => spansUnder(nodes.get(leaf)),
  };
}
