import type { Element, ElementContent, Text } from 'hast';

export const text = (value: string): Text => ({ type: 'text', value });

export const element = (
  tagName: string,
  properties: Element['properties'],
  children: ElementContent[] = [],
): Element => ({ type: 'element', tagName, properties, children });

export function* descendants(nodes: ElementContent[]): Generator<ElementContent> {
  for (const node of nodes) {
    yield node;
    if (node.type === 'element') yield* descendants(node.children);
  }
}

export const sizeOf = (nodes: ElementContent[]): number => [...descendants(nodes)].length;

/** Puts what `replace` gives in place of each text node, in the order of the text. */
export function replaceTexts(
  nodes: ElementContent[],
  replace: (value: string) => ElementContent[],
): ElementContent[] {
  return nodes.flatMap((node) => {
    if (node.type === 'text') return replace(node.value);
    if (node.type !== 'element') return [];
    return [{ ...node, children: replaceTexts(node.children, replace) }];
  });
}
