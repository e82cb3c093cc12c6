import { refractor } from 'refractor/all';
import { compile } from '../../src/index.js';
import { fenced } from '../support/games.js';
import { lesson } from '../support/lessons.js';
import { ANYWHERE, inAnswer } from '../support/places.js';
import { safe, testMistakes, testValid, unsafe } from '../support/mistakes.js';

describe('languages', () => {
  const mistake = (typed, meant, fix) => [
    `→${fenced(typed, 'a')}`,
    `Did you mean "${meant}"?`,
    fix(fenced(meant, 'a')),
  ];
  testMistakes('code-language', ANYWHERE, [
    mistake('javascrpt', 'javascript', safe),
    mistake('pyhton', 'python', safe),
    mistake('Python', 'python', safe),
    mistake('SQL', 'sql', safe),
    mistake('plain_text', 'plain-text', safe),
    mistake('javscrpt', 'javascript', unsafe),
    mistake('phyton', 'python', unsafe),
    mistake('bask', 'bash', unsafe),
    ['→~~~ Kotlin title\na\n~~~', '"kotlin"', safe('~~~ kotlin title\na\n~~~')],
  ]);
  testValid(
    ANYWHERE,
    ['', 'python3', 'mermaid', 'jsp', 'c++', 'js{2}'].map((tag) => fenced(tag, 'a')),
  );

  test('no language that Prism colours is taken for a typo', () => {
    const reported = refractor
      .listLanguages()
      .filter((tag) => compile(lesson(fenced(tag, 'a'))).problems.length > 0);
    expect(reported).toEqual([]);
  });
});

describe('curly quotes', () => {
  const mistake = (tag, typed, meant) => [
    fenced(tag, `→${typed}`),
    'straight',
    unsafe(fenced(tag, meant)),
  ];
  testMistakes('code-curly-quotes', ANYWHERE, [
    mistake('python', 'a = “b”', 'a = "b"'),
    mistake('python', 'a = "b”', 'a = "b"'),
    mistake('python', 'return ‘b’  # it’s “b”', "return 'b'  # it’s “b”"),
    mistake('js', 'say(“it’s b”, "“c”");', 'say("it’s b", "“c”");'),
    mistake('bash', 'echo “b”', 'echo "b"'),
    mistake('sql', 'WHERE a LIKE ‘b%’', "WHERE a LIKE 'b%'"),
    mistake('html', '<a href=”#”>“b”</a>', '<a href="#">“b”</a>'),
    mistake('yaml', 'a: “b”', 'a: "b"'),
    mistake('', 'require(‘fs’)', "require('fs')"),
    ['Call `say(“b”)` to say “b”.', 'straight', unsafe('Call `say("b")` to say “b”.')],
  ]);
  testMistakes('code-curly-quotes', [inAnswer], [['`‘b’`', 'straight', unsafe("`'b'`")]]);
  testValid(ANYWHERE, [
    fenced('python', '# it’s “b”\na = "baker’s “b”"\n"""\n“b”\n"""'),
    fenced('js', '/* “a”\n“b” */\nsay(`\n“c”`); // ‘d’'),
    fenced('js', 'a.replace(/[“”]/g, b);'),
    fenced('jsx', '<p>“b”</p>'),
    fenced('html', '<p>\nShe said “b”.\n</p>'),
    fenced('sql', '-- the “b” table'),
    fenced('bash', 'rm: cannot remove ‘b’'),
    fenced('plain-text', 'She said, “I’m here”.'),
    'She said “b”. Type `“` or `it’s`.',
  ]);
});
