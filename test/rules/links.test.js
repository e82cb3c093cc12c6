import { compile } from '../../src/index.js';
import { brief, lesson, practice, section } from '../support/lessons.js';
import { ANYWHERE, inAnswer, inContent } from '../support/places.js';
import { safe, testMistakes, testValid, unsafe } from '../support/mistakes.js';

const URL = 'https://example.org/a';
const LINK = `See [the guide](${URL}).`;
const IMAGE = `![A queue](${URL}.png)`;

describe('brackets', () => {
  testMistakes('link-brackets', ANYWHERE, [
    [`See [the guide][${URL}].`, 'round brackets', safe(LINK)],
    [`![A queue][${URL}.png]`, '![description](address)', safe(IMAGE)],
    [`See [\`pop\`][${URL}].`, 'round brackets', safe(`See [\`pop\`](${URL}).`)],
    [`See [the guide]{${URL}}.`, 'round brackets', unsafe(LINK)],
    [`See [the guide]（${URL}）.`, 'round brackets', unsafe(LINK)],
    [`See [the guide]${URL}).`, 'round brackets', unsafe(LINK)],
    [`See (the guide)[${URL}].`, 'changed places', unsafe(LINK)],
    [`!(A queue)[${URL}.png]`, 'changed places', unsafe(IMAGE)],
    [`See (the guide)(${URL}).`, 'square brackets', unsafe(LINK)],
    [`See (the guide](${URL}).`, 'square brackets', unsafe(LINK)],
    [`See [the guide] (${URL}).`, 'No space', unsafe(LINK)],
    [`→See [the guide]\n(${URL}).`, 'No space', unsafe(LINK)],
    [`See [the guide](${URL}.`, ') is missing', unsafe(LINK)],
    [`See [the guide](${URL}].`, ') is missing', unsafe(LINK)],
    [`See [the guide]](${URL}).`, 'Nothing goes between', unsafe(LINK)],
    [`See [a](${URL} “B c”).`, 'straight quotes', unsafe(`See [a](${URL} "B c").`)],
    [`See [a](${URL} "B).`, 'straight quotes', unsafe(`See [a](${URL} "B").`)],
    [`See [the guide(${URL}).`, '] after the name', unsafe(LINK)],
    [`See the guide](${URL}).`, '[ before the name', unsafe(`See the [guide](${URL}).`)],
    [`See [${URL}](the guide).`, 'name goes first', unsafe(LINK)],
    [`See [${URL}](this link).`, 'name goes first', unsafe(`See [this link](${URL}).`)],
    [`![A](${URL} b.png)`, 'no spaces', unsafe(`![A](${URL}%20b.png)`)],
    [`See [a][${URL}_(b)].`, 'round brackets', safe(`See [a](${URL}_(b)).`)],
    ['See (the guide)[example.org/a].', 'changed places', unsafe(LINK)],
    ['See [the guide] (example.org/a).', 'No space', unsafe(LINK)],
    ['See [the guide][example.org/a].', 'round brackets', unsafe(LINK)],
    ['See [the guide](example.org/a.', ') is missing', unsafe(LINK)],
    ['See [example.org/a](the guide).', 'name goes first', unsafe(LINK)],
    ['See (a)[www.example.org].', 'changed places', unsafe('See [a](https://www.example.org).')],
    ['See {a}(example.net/b).', 'square brackets', unsafe('See [a](https://example.net/b).')],
    [`!(${URL}.png)`, 'description', unsafe(`![](${URL}.png)`)],
  ]);
  testValid(ANYWHERE, [
    `${LINK} ${IMAGE} [${IMAGE}](${URL})`,
    `See the guide (${URL}), ${URL} or [${URL}].`,
    `See [${URL}](${URL} "A title") and [b](<${URL} b>).`,
    `Type \`(name)[${URL}]\`, or \\[name\\](${URL}).`,
    `Call open(${URL}).`,
    `See the guide (example.org/a), [example.org] or [example.org](${URL}).`,
    'Import [streams] (java.io), and read [it] (user.comment) or [it] (my.org.name).',
    `Type \\[name](${URL}).`,
    `It is fair (see [a](${URL})).`,
  ]);
  testValid([(text) => lesson(text, section('Footnotes', '[1: A]\nB.'))], [`A queue[1] (${URL}).`]);
});

describe('addresses', () => {
  testMistakes('link-address', ANYWHERE, [
    ['![A queue](#)', 'This image has no address'],
    ['See [the guide]().', 'This link has no address'],
    ['See [the guide](link).', '"link" is not a web address'],
    ['See [the guide](your link here).', 'not a web address'],
    [`See [the guide](${URL})).`, 'already closed', unsafe(LINK)],
    ['See [the guide](https://).', 'not a web address'],
    ['![A queue](images/queue.png)', 'not a web address'],
    ['Call handlers[i](event).', 'put it in backticks'],
    ['Use <std::vector>.', 'put it in backticks'],
    [`See [](${URL}).`, 'no name'],
    ['See [the guide](example.org/a).', 'starts with https://', unsafe(LINK)],
    ['See [the guide](htps://example.org/a).', 'starts with https://', unsafe(LINK)],
    ['See [the guide](https:/example.org/a).', 'starts with https://', unsafe(LINK)],
    [`See [the guide](${URL},).`, 'ends in ","', unsafe(LINK)],
    [`See [the guide]((${URL})).`, 'marks around', unsafe(LINK)],
    [`See [the guide]("${URL}").`, 'marks around', unsafe(LINK)],
    [`See [the guide](${URL}){article}.`, '"{article}"', unsafe(LINK)],
    [`See [${URL}](guide).`, 'name goes first', unsafe(`See [guide](${URL}).`)],
    [`See "<${URL}">.`, 'ends in', unsafe(`See "<${URL}>.`)],
    [`! [A queue](${URL}.png)`, 'Delete the space', unsafe(IMAGE)],
    [
      '![A](www.example.org/a.png "B")',
      'https://',
      unsafe('![A](https://www.example.org/a.png "B")'),
    ],
    ['See [a].\n\n→[a]: example.org/a', 'https://', unsafe(`See [a].\n\n[a]: ${URL}`)],
  ]);
  testValid(ANYWHERE, [
    `See [a](${URL}_(b)), [c](${URL}_\\(d\\)) and [e](http://localhost:3000).`,
    'Write [us](mailto:a@example.org) or <a@example.org>.',
    'See [queue](enki.com/glossary/general/queue).',
    `See [![](${URL}.png)](${URL}).`,
  ]);
});

describe('references', () => {
  const definedBelow = (text) => lesson(text, section('Exercise', `Build.\n\n[Guide]: ${URL}`));
  testMistakes(
    'link-reference',
    [definedBelow],
    [
      ['See [the guide][guide].', 'on line 19', unsafe(LINK)],
      ['See [guide][].', 'shown alone', unsafe(`See [guide](${URL}).`)],
      ['See [guide].', 'shown alone', unsafe(`See [guide](${URL}).`)],
      ['![A queue][guide]', 'shown alone', unsafe(`![A queue](${URL})`)],
    ],
  );
  testValid(
    [definedBelow],
    ['Type `[guide]` or \\[guide].', `See [guide].\n\n[guide]: ${URL}`, `See [guide](${URL}).`],
  );
  testMistakes('link-reference', ANYWHERE, [
    ['See [the guide][guide].', 'Nothing defines "guide"'],
    ['![A queue]', 'no address'],
    ['![A queue][queue]', 'no address'],
  ]);
  testValid(ANYWHERE, [
    'Take grid[row][column], [a-z][0-9] or vec![a, b].',
    `See [a][b].\n\n[b]: ${URL}`,
  ]);

  test('an answer does not share the definitions of its question', () => {
    const text = practice(`Read ???.\n\n[a]: ${URL}\n\n- [a]\n- b`);
    expect(brief(compile(text).problems)).toEqual(['21 warning link-reference']);
  });
});

describe("GitHub's footnotes", () => {
  const words = '[1: Name]';
  const notes = (text) => section('Footnotes', text);
  testMistakes(
    'footnote-caret',
    [inContent],
    [
      [
        '→A queue[^1].\n\n[^1]: Fair.',
        words,
        unsafe(`A queue[1].\n\n${notes('[1: queue]\nFair.')}`),
      ],
      [
        '→A **queue**.[^why]\n\n[^why]: It is\nvery fair.\n\nMore.',
        words,
        unsafe(`A **queue**.[1]\n\nMore.\n\n${notes('[1: queue]\nIt is\nvery fair.')}`),
      ],
      [
        `→A list[1] or queue[^1].\n\n[^1]: Is fair.\n\n${notes('[1: List]\nAny.')}`,
        words,
        unsafe(`A list[1] or queue[2].\n\n${notes('[1: List]\nAny.\n\n[2: queue]\nIs fair.')}`),
      ],
      [
        `→A queue[^1].\n\n${notes('[1: A]\nB.')}`,
        words,
        unsafe(`A queue[1].\n\n${notes('[1: A]\nB.')}`),
      ],
      ['A queue[^1].', words],
      ['A queue.\n\n→[^1]: It is fair.', words],
    ],
  );
  testValid(ANYWHERE, ['Match [^abc], [^0-9] or /[^1]/ with `a[^1]`.']);
  testValid([inAnswer], ['a[^1]']);

  test('the first of several carries the fix for all', () => {
    const { problems } = compile(
      lesson('A list[^a].\n\nA queue[^b].\n\n[^a]: One.\n[^b]: Two more.'),
    );
    expect(
      problems.map(({ line, fix }) => [line, fix?.edits.flatMap(({ insert }) => insert).join('|')]),
    ).toEqual([
      [11, 'A list[1].|A queue[2].||---||## Footnotes||[1: list]|One.||[2: queue]|Two more.'],
      [13, undefined],
    ]);
  });
});
