import { refractor } from 'refractor/all';
import { compile } from '../../src/index.js';
import { fenced } from '../support/games.js';
import { lesson } from '../support/lessons.js';
import { ANYWHERE, inAnswer } from '../support/places.js';
import { safe, testSlips, testSound, unsafe } from '../support/slips.js';

describe('languages', () => {
  const slip = (typed, meant, fix) => [
    `→${fenced(typed, 'a')}`,
    `Did you mean "${meant}"?`,
    fix(fenced(meant, 'a')),
  ];
  testSlips('code-language', ANYWHERE, [
    slip('javascrpt', 'javascript', safe),
    slip('pyhton', 'python', safe),
    slip('Python', 'python', safe),
    slip('SQL', 'sql', safe),
    slip('plain_text', 'plain-text', safe),
    slip('javscrpt', 'javascript', unsafe),
    slip('phyton', 'python', unsafe),
    slip('bask', 'bash', unsafe),
    ['→~~~ Kotlin title\na\n~~~', '"kotlin"', safe('~~~ kotlin title\na\n~~~')],
  ]);
  testSound(
    ANYWHERE,
    ['', 'python3', 'mermaid', 'jsp', 'c++', 'js{2}'].map((tag) => fenced(tag, 'a')),
  );

  test('no language that Prism colours is taken for a slip', () => {
    const reported = refractor
      .listLanguages()
      .filter((tag) => compile(lesson(fenced(tag, 'a'))).problems.length > 0);
    expect(reported).toEqual([]);
  });
});

describe('curly quotes', () => {
  const slip = (tag, typed, meant) => [
    fenced(tag, `→${typed}`),
    'straight',
    unsafe(fenced(tag, meant)),
  ];
  testSlips('code-curly-quotes', ANYWHERE, [
    slip('python', 'a = “b”', 'a = "b"'),
    slip('python', 'a = "b”', 'a = "b"'),
    slip('python', 'return ‘b’  # it’s “b”', "return 'b'  # it’s “b”"),
    slip('js', 'say(“it’s b”, "“c”");', 'say("it’s b", "“c”");'),
    slip('bash', 'echo “b”', 'echo "b"'),
    slip('sql', 'WHERE a LIKE ‘b%’', "WHERE a LIKE 'b%'"),
    slip('html', '<a href=”#”>“b”</a>', '<a href="#">“b”</a>'),
    slip('yaml', 'a: “b”', 'a: "b"'),
    slip('', 'require(‘fs’)', "require('fs')"),
    ['Call `say(“b”)` to say “b”.', 'straight', unsafe('Call `say("b")` to say “b”.')],
  ]);
  testSlips('code-curly-quotes', [inAnswer], [['`‘b’`', 'straight', unsafe("`'b'`")]]);
  testSound(ANYWHERE, [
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
