import { Document } from '../../src/lesson/document.js';
import { fastReader } from '../../src/lesson/markdown/fast-reader.js';
import { remarkReader } from '../support/remark-reader.js';
import { Source } from '../../src/lesson/source.js';
import { random } from '../support/random.js';
import { readingOf } from '../support/readers.js';

const pieces = (text) => text.split('·');

test.each([
  ['links', '', pieces('[·[·]·](·](·)·)·(·![·a·b· · ·"·\'·<·>·\\·`·\nx·[a]·[]·*·&amp;·\t·!·\0')],
  ['HTML', '', pieces('<·<a·<a ·</a· b·=·"·\'·>·>·/· ·c·\nx·`·\\·:·@·.·-·_·é·[·](c)')],
  ['autolinks and comments', '', pieces('<·>·<!·--·-->·<?·?>·<![CDATA[·]]>·<ab:·<a@b·.·-·c· ·`')],
  ['references in a quote', '> ', pieces('[a]·[b]·[·]·](<·>·)·](a ·"·(· ·\n> ·![·][·**·[A\n> ]')],
])('the scanner and remark-parse find the same spans in %s', (_, lead, parts) => {
  const dice = random(1);
  let withSpans = 0;
  for (let round = 0; round < 600; round++) {
    const inline = Array.from({ length: 1 + dice.below(12) }, () => dice.pick(parts)).join('');
    const text = `${lead}x ${inline}${dice.pick(['', '\n\n[a]: u'])}`;
    const [fast, slow] = [fastReader, remarkReader].map((reader) =>
      readingOf(new Document(new Source(text), 'glossary', reader)),
    );
    expect({ text, reading: fast }).toEqual({ text, reading: slow });
    if (/"(?:code|html|image|target) \d/.test(fast)) withSpans++;
  }
  expect(withSpans).toBeGreaterThan(30);
});
