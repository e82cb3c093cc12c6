import type { Source } from '../../lesson/source.js';
import { quote } from '../../text/words.js';
import { YAML_KINDS, type Rule } from '../rule.js';
import { inFrontMatter } from '../support/example.js';
import { rewrite } from '../support/rewrite.js';
import { scalarsUnder, singleQuoted, styleOf, type Scalar } from './yaml-values.js';

/** After these a sentence cannot end, so even `# ` with its space is part of it. */
const LEADS_ON = String.raw`\b(?:[Tt]he|an?|with|and|or|of|by|in|to|[Uu]se|[Uu]sing)`;
const BREAKS_OFF = new RegExp(`${LEADS_ON}$`);
const MENTION = new RegExp(String.raw`[ \t]#[^\s#]|${LEADS_ON} #`);
/** A comment that has no space after its `#` is still one, if it starts like this. */
const NOTE = /^#(?:todo|fixme|note|compile-json)\b/i;
/** Keys that hold free text. Under the other known keys, a value is whole after one word. */
const TEXT_KEYS = ['name', 'description', 'notes', 'tags', 'answer'];
const EMPTY_ITEM = /^[ \t]*-[ \t]+(?=#[^\s#])/;

interface Cut {
  /** Where the value starts, and where its `#` stands. */
  start: number;
  hash: number;
  kept: string;
}

function cutOf(source: Source, { place }: Scalar): Cut | undefined {
  const { typed, range, key } = place;
  const from = typed === undefined ? key?.end : range.end;
  if (from === undefined || (typed !== undefined && styleOf(source, place) !== 'plain')) return;
  const after = typed === undefined ? /:[ \t]+(?=#)/y : /[ \t](?=#)/y;
  after.lastIndex = from;
  if (!after.test(source.text)) return undefined;
  const hash = after.lastIndex;
  const isGlued = /[^\s#]/.test(source.text[hash + 1] ?? '');
  if (!isGlued && !BREAKS_OFF.test(typed ?? '')) return undefined;
  return { start: typed === undefined ? hash : range.start, hash, kept: typed ?? '' };
}

export const yamlComment: Rule = {
  name: 'yaml-comment',
  severity: 'warning',
  kinds: YAML_KINDS,
  fixes: { unsafe: 'Puts the whole text in quotes. A comment may have been meant.' },
  reason:
    'To YAML, a `#` after a space starts a comment, and the rest of the line is dropped. A comment with a space after its `#` is left alone, unless it breaks off a sentence.',
  example: inFrontMatter('notes: Our #1 lesson', "notes: 'Our #1 lesson'"),
  onlyIf: ({ yaml }) => yaml?.text.includes('#') === true && MENTION.test(yaml.text),
  check({ source, yaml }, context) {
    if (!yaml || yaml.fault) return;
    const { metadataKeys, manifestKeys } = context.known;
    const holdsText = (key: string): boolean =>
      TEXT_KEYS.includes(key) || !(metadataKeys.includes(key) || manifestKeys.includes(key));
    const cuts = scalarsUnder(yaml.layout.root)
      .filter(({ topKey }) => holdsText(topKey))
      .flatMap((scalar) => cutOf(source, scalar) ?? []);

    // An item that is all comment has no place of its own.
    const { tags } = yaml.data;
    if (Array.isArray(tags) && tags.includes(null)) {
      let line = source.lineAt(yaml.at('tags').range.start);
      for (; line < yaml.fences.close && !/^\w/.test(source.line(line)); line++) {
        const dash = EMPTY_ITEM.exec(source.line(line))?.[0];
        const hash = source.offset(line, dash?.length);
        if (dash) cuts.push({ start: hash, hash, kept: '' });
      }
    }

    for (const { start, hash, kept } of cuts) {
      const end = source.lineEnd(source.lineAt(hash));
      const dropped = source.text.slice(hash, end).trimEnd();
      if (NOTE.test(dropped)) continue;
      context.report({
        at: { start: hash, end },
        message: `To YAML this # starts a comment, so ${quote(dropped)} is dropped. Put the whole value in 'single quotes'.`,
        unsafeFix: rewrite(source, { start, end }, singleQuoted(`${kept} ${dropped}`.trim())),
      });
    }
  },
};
