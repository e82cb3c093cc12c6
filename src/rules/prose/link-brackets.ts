import { normalizeIdentifier } from 'micromark-util-normalize-identifier';
import type { Range } from '../../lesson/source.js';
import { fixWith, MARKDOWN_KINDS, type Rule } from '../rule.js';
import { inContent } from '../support/example.js';
import { rewrite } from '../support/rewrite.js';
import { definitionsOf } from './definitions.js';
import { wellFormedProse } from './filters.js';
import type { Passage } from './passages.js';

/** A host right after a bracket. Names such as `java.io` end like one, so those need a path. */
const BARE_HOST = String.raw`(?<=[[({（])(?=(?:[a-z\d-]{1,63}\.){1,4}(?:(?:com|org|edu|gov)(?![\w-]|\.\w|\()|(?:net|io|dev)/))`;
/** An address that is not yet a link's. It may hold round brackets in pairs. */
const ADDRESS = new RegExp(
  String.raw`(?:https?://|\bwww\.|mailto:|${BARE_HOST})(?:[^\s()[\]{}<>（）\ufffc]|\([^\s()[\]]{0,100}\))+`,
  'gi',
);
const REACH = 200;

/** In a quote, a line break brings its `>` with it. */
const SPACE = String.raw`\s[\s>]*`;
const NAME = String.raw`(?<name>(?:[^[\]]|\[[^[\]]*\])+)`;
const ROUND_NAME = String.raw`(?<name>[^()]+)`;
/** Where a bracket is missing, the name is taken to be the last word. */
const LAST_WORD = String.raw`(?<name>[^\s[\]()!]+)`;

/** One way to get the brackets wrong: what stands before the address, and what after it. */
interface Form {
  before: RegExp;
  after: RegExp;
  problem: string;
  isCertain?: true;
}

const form = (before: string, after: RegExp, problem: string): Form => ({
  before: new RegExp(`(?<bang>!?)${before}$`),
  after,
  problem,
});

const ROUND = 'The address goes in round brackets';
const SQUARE = 'The name goes in square brackets';
const FORMS: Form[] = [
  { ...form(String.raw`\[${NAME}\]\[`, /^\](?!\()/, ROUND), isCertain: true },
  form(String.raw`\[${NAME}\](?:${SPACE}\[|\s*[{（])\s*`, /^\s*[\]}）)](?!\()/, ROUND),
  form(String.raw`\[${NAME}\]\[`, /^\)/, ROUND),
  form(
    String.raw`\(${ROUND_NAME}\)(?:${SPACE})?\[`,
    /^\](?!\()/,
    'The brackets have changed places',
  ),
  form(String.raw`[({]${ROUND_NAME}[)}]\(`, /^\)/, SQUARE),
  form(String.raw`\[${NAME}\]${SPACE}\(`, /^\)/, 'No space or line break goes between ] and ('),
  form(
    String.raw`\[${NAME}\]\(\s*`,
    /^ +["'“‘](?<title>[^"“”()\n]+?)["'”’]?\)/,
    'A title goes in straight quotes',
  ),
  form(String.raw`\[${NAME}\][\]!]\(`, /^\)/, 'Nothing goes between ] and ('),
  form(
    String.raw`\[${NAME}\]\(\s*`,
    /^(?<rest>(?: +[^\s()]+){1,5}?)\)/,
    'An address has no spaces',
  ),
  form(String.raw`\[${NAME}\]\(\s*`, /^[\]}）]?/, 'The closing ) is missing'),
  form(String.raw`\[${NAME}\]\(\(`, /^\)/, 'One ( is too many'),
  form(String.raw`\[${NAME}\]`, /^\)?/, ROUND),
  form(
    String.raw`\[(?<name>[^[\]()]+?)[)}]?\(`,
    /^\)(?![^[]*\])\)?/,
    'The ] after the name is missing',
  ),
  form(String.raw`[({]${ROUND_NAME}\]\(`, /^\)/, SQUARE),
  form(String.raw`${LAST_WORD}\]\(`, /^\)/, 'The [ before the name is missing'),
  form(String.raw`(?<=^|\s)!(?<name>)\(`, /^\)/, 'An image starts with its description'),
];

interface Slip extends Range {
  meant: string;
  problem: string;
  isCertain: boolean;
}

const withScheme = (url: string): string =>
  /^(?:https?|mailto):/i.test(url) ? url : `https://${url}`;

/** The address and the words after it, if those are the rest of a path and not of the sentence. */
function addressWith(url: string, rest: string): string | undefined {
  const isPath = /[/.]\w+\/?$/.test(rest) || !rest.trim().includes(' ');
  return isPath ? url + rest.replaceAll(' ', '%20') : undefined;
}

function slipAround({ prose, text }: Passage, url: string, index: number): Slip | undefined {
  const from = Math.max(0, index - REACH);
  const before = prose.slice(from, index);
  if (!/[[\]({（]\s*$/.test(before)) return undefined;
  // An escaped bracket is meant as text.
  if (/\\\[[^[\]]*\]\($/.test(text.slice(from, index))) return undefined;
  const after = prose.slice(index + url.length, index + url.length + REACH);
  for (const { problem, isCertain = false, ...patterns } of FORMS) {
    const tail = patterns.after.exec(after);
    const head = tail && patterns.before.exec(before);
    if (!head) continue;
    const { bang = '', name = '' } = head.groups!;
    // A footnote's number, or an index, with an address after it.
    if (/^\^?\d+(?::|$)/.test(name)) return undefined;
    const { rest, title } = tail.groups ?? {};
    // With no closing bracket, the mark that ends the sentence is not the address's.
    const own = tail[0] === '' ? url.replace(/[.,:;!?*]+$/, '') : url;
    const address = rest ? addressWith(url, rest) : own;
    if (!address) continue;
    const start = from + head.index;
    const nameAt = start + head[0].indexOf(name, bang.length);
    const isImage = head[0].startsWith('!') && !(bang && /\w/.test(prose[start - 1] ?? ''));
    return {
      start: bang && !isImage ? start + 1 : start,
      end: index + own.length + tail[0].length,
      meant: `${isImage ? '!' : ''}[${text.slice(nameAt, nameAt + name.length)}](${withScheme(address)}${title ? ` "${title}"` : ''})`,
      problem,
      // Right after a word, the brackets may be indexes, as in cache[host][https://example.org].
      isCertain:
        isCertain && /^http/.test(url) && !/:\/\//.test(name) && !/\w/.test(prose[start - 1] ?? ''),
    };
  }
  return undefined;
}

/** `[https://example.org](the name)`, which is no link where the name has a space. */
function swappedAround({ prose, text }: Passage, url: string, index: number): Slip | undefined {
  const from = index + url.length;
  const tail = /^\]\(([^()/\n]+)\)/.exec(prose.slice(from, from + REACH));
  if (prose[index - 1] !== '[' || !tail) return undefined;
  const end = from + tail[0].length;
  return {
    start: index - 1,
    end,
    meant: `[${text.slice(from + 2, end - 1)}](${withScheme(url)})`,
    problem: 'The name goes first, and the address in round brackets',
    isCertain: false,
  };
}

export const linkBrackets: Rule = {
  name: 'link-brackets',
  severity: 'warning',
  kinds: MARKDOWN_KINDS,
  fixes: {
    safe: 'Turns `[name][https://…]` into `[name](https://…)`.',
    unsafe: 'Puts name and address in their brackets. Where each starts and ends is a guess.',
  },
  reason:
    'A link is `[name](address)`, and an image the same after a `!`. With any other brackets, learners see the marks and the bare address.',
  example: inContent(
    'See (queues)[https://example.org/queues].',
    'See [queues](https://example.org/queues).',
  ),
  skips: wellFormedProse,
  check(document, context) {
    for (const passage of context.passages()) {
      let reported = 0;
      for (const { 0: url, index } of passage.prose.matchAll(ADDRESS)) {
        const slip = swappedAround(passage, url, index) ?? slipAround(passage, url, index);
        if (!slip || slip.start < reported) continue;
        if (definitionsOf(document).has(normalizeIdentifier(url))) continue;
        reported = slip.end;
        const at = passage.at(slip.start, slip.end);
        const form = slip.meant.startsWith('!') ? '![description](address)' : '[name](address)';
        context.report({
          at,
          message: `${slip.problem}. Type it as ${form}.`,
          ...fixWith(rewrite(document.source, at, slip.meant), slip.isCertain),
        });
      }
    }
  },
};
