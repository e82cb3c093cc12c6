import { toLink } from '../../lesson/links.js';
import { replaceLine } from '../../lesson/source.js';
import type { Rule } from '../rule.js';
import { inFrontMatter } from '../support/example.js';
import { misspelling } from '../../text/nearest.js';
import { quote } from '../../text/words.js';

export const linkNature: Rule = {
  name: 'link-nature',
  severity: 'warning',
  fixes: { safe: 'Where the meaning is certain.' },
  reason:
    'The app tells links apart by their nature, and does not know a misspelt one. A nature unlike any known one is left alone.',
  example: inFrontMatter(
    "links:\n  - '[Queues](https://example.org){vidoe}'",
    "links:\n  - '[Queues](https://example.org){video}'",
  ),
  check({ source, yaml }, context) {
    const links = yaml?.data.links;
    if (!yaml || !Array.isArray(links)) return;
    const { linkNatures } = context.known;
    links.forEach((entry: unknown, index) => {
      const nature = toLink(entry)?.nature;
      const meant = nature && !linkNatures.includes(nature) && misspelling(nature, linkNatures);
      if (!meant) return;
      const message = `Unknown link nature ${quote(nature)}. Did you mean "${meant}"?`;
      const { range } = yaml.at('links', index);
      const typed = source.text.slice(range.start, range.end);
      const brace = typed.lastIndexOf('{');
      const found = brace < 0 ? -1 : typed.indexOf(nature, brace);
      if (found < 0) return context.report({ at: range, message });

      const at = { start: range.start + found, end: range.start + found + nature.length };
      const line = source.lineAt(at.start);
      const mended =
        source.text.slice(source.offset(line), at.start) +
        meant +
        source.text.slice(at.end, source.lineEnd(line));
      context.report({ at, message, fix: [replaceLine(line, mended)] });
    });
  },
};
