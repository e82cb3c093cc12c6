import { toLink } from '../../lesson/links.js';
import type { Rule } from '../rule.js';
import { inFrontMatter } from '../support/example.js';
import { lookAlikeNote } from '../support/look-alikes.js';
import { quote } from '../../text/words.js';

const FORM = "'[name](url){nature}'";

function describe(entry: unknown): string {
  if (entry === null) return `This link is empty. Delete it, or type ${FORM}.`;
  if (typeof entry !== 'string')
    return `YAML does not read this link as text. Type it in quotes: ${FORM}.`;
  const problem = /^\s*\(.*\)\s*\[/s.test(entry) ? 'has its brackets swapped' : 'is not a link';
  return `${quote(entry)} ${problem}.${lookAlikeNote(entry.trim().slice(0, 1))} Type ${FORM}.`;
}

export const linkSyntax: Rule = {
  name: 'link-syntax',
  severity: 'error',
  required: true,
  reason:
    'Each entry under `links` becomes a name, a URL and a nature. A bare URL with its scheme will do too.',
  example: inFrontMatter(
    "links:\n  - '(Queues)[https://example.org]{article}'",
    "links:\n  - '[Queues](https://example.org){article}'",
  ),
  check({ yaml }, context) {
    const links = yaml?.data.links;
    if (!yaml || links === undefined || links === null) return;
    if (!Array.isArray(links)) {
      const message = `"links" must be a list. Put each link on a line of its own, as - ${FORM}.`;
      return context.report({ at: yaml.at('links').range, message });
    }
    links.forEach((entry: unknown, index) => {
      if (!toLink(entry))
        context.report({ at: yaml.at('links', index).range, message: describe(entry) });
    });
  },
};
