import type { Element, ElementContent } from 'hast';
import { type Cut, gapElement, plainNodes } from './gaps.js';
import { refractor } from './languages.js';
import { descendants, element, replaceTexts, text } from './nodes.js';

/** Longer code stays plain, since some grammars take quadratic time. */
const LONGEST_COLOURED = 30_000;

/** A gap is replaced by this letter while code is coloured, so that every grammar reads it as a name. */
const STAND_IN = 'x';

/** Prism's classes, such as `number` and `table`, would otherwise take the page's own styles. */
function prefixClasses(nodes: ElementContent[]): void {
  for (const node of descendants(nodes)) {
    if (node.type !== 'element') continue;
    const classes = node.properties.className as string[];
    node.properties = { className: classes.slice(1).map((name) => `token-${name}`) };
  }
}

function coloured({ parts, gaps }: Cut, language: string): ElementContent[] {
  const tokens = refractor.highlight(parts.join(STAND_IN), language).children as ElementContent[];
  prefixClasses(tokens);
  let next = 0;
  let untilGap = parts[0]!.length;
  return replaceTexts(tokens, (value) => {
    const nodes: ElementContent[] = [];
    let rest = value;
    while (untilGap < rest.length) {
      nodes.push(text(rest.slice(0, untilGap)), gapElement(gaps[next++]!));
      rest = rest.slice(untilGap + STAND_IN.length);
      untilGap = parts[next]!.length;
    }
    untilGap -= rest.length;
    return [...nodes, text(rest)];
  });
}

export function codeLine(code: Cut, tag: string | undefined): Element {
  const language = tag?.toLowerCase() ?? '';
  const length = code.parts.reduce((sum, part) => sum + part.length, 0);
  const isColoured = length <= LONGEST_COLOURED && refractor.listLanguages().includes(language);
  return element('code', {}, isColoured ? coloured(code, language) : plainNodes(code));
}

export const codeBlock = (code: Cut, tag: string | undefined): Element =>
  element('pre', {}, [codeLine(code, tag)]);
