/** All that a Markdown reader tells of a document, as plain data to compare. */
export function readingOf({ blocks, markdown }) {
  const describe = (block) => ({
    ...block,
    children: block.children.map(describe),
    spans: ['paragraph', 'heading', 'table'].includes(block.type)
      ? markdown
          .spans(block)
          .map(
            ({ kind, start, end, url, label, address }) =>
              `${kind} ${start}-${end} ${JSON.stringify({ url, label, address })}`,
          )
      : [],
  });
  return JSON.stringify(blocks.map(describe), null, 1);
}
