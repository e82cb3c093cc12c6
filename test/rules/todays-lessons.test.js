import { compile } from '../../src/index.js';
import { check } from '../../src/rules/check.js';
import { brief, freeForm, lesson, practice } from '../support/lessons.js';
import { documentOf, afterFixes, mistake, testFixes } from '../support/fixing.js';
import { ANYWHERE, inAnswer, inContent, inYaml } from '../support/places.js';
import { testMistakes, testValid, unsafe } from '../support/mistakes.js';

const found = (text, options) => brief(compile(text, options).problems);
const inList = (item) => freeForm(`acceptedAnswers:\n  - First.\n  - ${item}\n  - Last.`);
const inStarter = (text) =>
  inYaml(`category: coding\nsetupCode:\n  ${text.replaceAll('\n', '\n  ')}`);

describe('the text of a rubric', () => {
  test.each([
    ['One reason: order', 'warning metadata-value'],
    ['Order: it is kept', 'warning metadata-value'],
    ['As follows:', 'warning metadata-value'],
    ['"FIFO": the order', 'warning metadata-value'],
    ['[oldest]', 'warning metadata-value'],
    ['{}', 'warning metadata-value'],
    ['404', 'warning metadata-value'],
    ['1.10', 'warning metadata-value'],
    ['true', 'warning metadata-value'],
    ['null', 'warning metadata-value'],
    ['&& stops early', 'warning metadata-value'],
    ['! means not', 'warning metadata-value'],
    ['Job #2 waits.', 'warning yaml-comment'],
    ['A # starts a comment.', 'warning yaml-comment'],
    ['#1 leaves first.', 'warning yaml-comment'],
    ['[Guest]: it is fair.', 'error yaml-syntax'],
    ['[1, 2] is the order.', 'error yaml-syntax'],
    ['{{name}}', 'error yaml-syntax'],
    ['"Fair" is no reason.', 'error yaml-syntax'],
    ['"In" and then "out"', 'error yaml-syntax'],
    ["'Fair' isn't enough.", 'error yaml-syntax'],
    ['`shift()` takes it.', 'error yaml-syntax'],
    ['*args is a tuple.', 'error yaml-syntax'],
    ['**Order** counts.', 'error yaml-syntax'],
    ['!important wins.', 'error yaml-syntax'],
    ['> compares.', 'error yaml-syntax'],
    ['@Override marks it.', 'error yaml-syntax'],
  ])('%s is one problem on its line, and the fix keeps every character', (item, problem) => {
    expect(found(inList(item))).toEqual([`9 ${problem}`]);
    const { json, problems } = compile(afterFixes(inList(item), true));
    expect(problems).toEqual([]);
    expect(json.metadata.practiceQuestion.rubric.acceptedAnswers).toEqual([
      'First.',
      item,
      'Last.',
    ]);
  });

  testValid(
    [inList],
    [
      "'One reason: order'",
      'C# has one.',
      'See https://example.org/a#b',
      'At 8:01.',
      'It waits. # a note',
      '>-\n        Two\n        lines.',
    ],
  );
});

describe('a free-form question', () => {
  const valid = freeForm();
  test('has no problem, and its rubric reaches the JSON whole', () => {
    const { json, problems } = compile(valid);
    expect(problems).toEqual([]);
    expect(json.metadata.practiceQuestion.rubric).toEqual({
      expectedPoint: 'Nobody jumps ahead.',
      hints: ['Think of a shop.'],
    });
  });

  test.each([
    ['no rubric', / {2}rubric:[^]*?\]\n/, '', '4 warning question-rubric'],
    ['an empty rubric', / {4}expectedPoint:[^]*?\]\n/, '', '5 warning question-rubric'],
    ['no expected point', / {4}expectedPoint:.*\n/, '', '5 warning question-rubric'],
    ['a misspelt rubric', 'rubric', 'rubrik', '5 warning question-settings'],
    ['an outdented list', '    hints', '  hints', '7 warning question-settings'],
    ['a key of its own', 'hints', 'weights', '7 warning question-rubric'],
    ['an empty item', '[Think of a shop.]', '\n      -', '7 warning question-rubric'],
    ['another format', '- free-form', '- fill-in-the-gap', '5 warning question-rubric'],
    [
      'two formats',
      '- free-form',
      '- free-form\n    - fill-in-the-gap',
      '4 warning question-rubric',
    ],
    ['a misspelt format', 'free-form', 'free-from', '4 warning question-settings'],
    [
      'a preferred format that it lacks',
      '  rubric',
      '  preferredFormat: fill-in-the-gap\n$&',
      '5 warning question-settings',
    ],
    [
      'an answer on both sides',
      /hints.*/,
      'acceptedAnswers: [In order.]\n    tooVagueExamples: [In order]',
      '8 warning question-rubric',
    ],
    [
      'a model answer that is refused',
      /hints.*/,
      'incorrectExamples: [It keeps the order]',
      '7 warning question-rubric',
    ],
    ['options', /$/, '- It is short.\n', '27 warning answer-count'],
    [
      'two gaps',
      '???\n\n',
      '???\n\nAnd why fast?\n\n???\n\n- It is not.\n',
      '28 warning answer-count',
    ],
  ])('with %s has one warning', (_, from, to, problem) => {
    expect(found(valid.replace(from, to))).toEqual([problem]);
  });

  testFixes([
    [
      'one hint',
      'question-rubric',
      'unsafe',
      freeForm('hints: Think, then type.'),
      freeForm("hints:\n  - 'Think, then type.'"),
    ],
  ]);

  test('the config can add a format, and a setting for the question or its rubric', () => {
    const text = freeForm('weights: [1]').replace('- free-form', '- spoken\n  voice: calm');
    expect(found(text)).toHaveLength(3);
    expect(found(text, { known: { formats: ['spoken'], settings: ['voice', 'weights'] } })).toEqual(
      [],
    );
  });

  test('a question that is only typed needs no wrong answer', () => {
    const text = practice('```js\nq.???()\n```\n\n- shift');
    expect(found(text)).toEqual(['21 warning answer-count']);
    expect(
      found(text.replace('author: enki', 'practiceQuestion:\n  formats: [type-in-the-gap]')),
    ).toEqual([]);
  });
});

describe('starter code', () => {
  const right = inStarter("startingPoint: |\n  a = 1\n  print('\\n')");
  const as = (name, rule, text) => [name, rule, 'unsafe', inStarter(text), right];
  testFixes([
    mistake('folded', 'yaml-line-breaks', 'unsafe', right, '|', '>'),
    as('bare', 'yaml-line-breaks', "startingPoint: a = 1\n  print('\\n')"),
    as('in quotes', 'yaml-line-breaks', "startingPoint: 'a = 1\n  print(''\\n'')'"),
    as('with typed breaks', 'yaml-line-breaks', "startingPoint: 'a = 1 \\n print(''\\n'')'"),
    as('not indented', 'yaml-syntax', "startingPoint: 'a = 1\nprint(''\\n'')'"),
    mistake(
      'with no |',
      'metadata-value',
      'unsafe',
      inStarter('startingPoint: |\n  def run():\n    pass'),
      ' |',
      '',
    ),
    mistake('misspelt', 'starter-code', 'unsafe', right, 'startingPoint', 'starting_point'),
    mistake('misspelt at the top', 'metadata-key', 'unsafe', right, 'setupCode', 'setUpCode'),
    ['missing', 'starter-code', 'absent', inYaml('category: coding')],
    ['with no key of its own', 'starter-code', 'absent', inYaml('setupCode: a = 1')],
    ['under the wrong key', 'starter-code', 'absent', inStarter('startingHtml: <p></p>')],
    mistake(
      'all comment',
      'yaml-comment',
      'unsafe',
      inStarter("startingPoint: '# Type here'"),
      /'(.*)'/,
      '$1',
    ),
  ]);
  testValid(
    [inStarter],
    [
      'startingPoint: "a = 1\\nb = 2"',
      "startingPoint: print('a\\nb')",
      "startingPoint: ''",
      'startingPoint: >\n  a = 1',
    ],
  );
  testValid([inYaml], ['category: coding\nwebSetupCode:\n  startingJs: |\n    a();\n    b();']);
});

describe("under keys of the author's own", () => {
  const deep = (text) => inYaml(`extra:\n  more:\n    ${text.replaceAll('\n', '\n    ')}`);
  testMistakes(
    'metadata-value',
    [deep],
    [
      ['version: 1.10', 'the number 1.1', unsafe("version: '1.10'")],
      ['zip: 01234', 'the number 1234', unsafe("zip: '01234'")],
      ['- Be kind\n→- Note: be brief', 'an object', unsafe("- Be kind\n- 'Note: be brief'")],
    ],
  );
  testMistakes(
    'yaml-comment',
    [deep],
    [['title: Step #2', 'is dropped', unsafe("title: 'Step #2'")]],
  );
  testMistakes(
    'yaml-line-breaks',
    [deep],
    [['→setup: >\n  a();\n  b();', 'joins the lines', unsafe('setup: |\n  a();\n  b();')]],
  );
  testValid(
    [deep],
    [
      'minutes: 5',
      'share: 0.5',
      '- name: a\n- name: b',
      'text: >\n  A long (folded)\n  sentence.',
      'size: 3 # of five',
    ],
  );

  test("a manifest's name that is a number is reported, and its colour and slugs are not", () => {
    const problems = check(
      documentOf('name: 2.0\ncolor: 000000\ninsights:\n  - 1.10\n', 'manifest'),
    );
    expect(brief(problems)).toEqual(['1 warning metadata-value']);
  });
});

describe('what a chat assistant leaves', () => {
  const MARKS = [
    ' :contentReference[oaicite:3]{index=3}',
    '【12†L3-L9】',
    ' \ue200cite\ue202turn0search1\ue201',
    ' citeturn1view0',
    ' [cite: 4, 7]',
  ];
  testMistakes(
    'chat-leftover',
    ANYWHERE,
    MARKS.map((mark) => [`Fair.${mark} Fast.${mark}`, 'citation mark', unsafe('Fair. Fast.')]),
  );
  testMistakes(
    'chat-leftover',
    [inList],
    [['Fair. [cite_start]', 'citation mark', unsafe('Fair.')]],
  );
  testMistakes(
    'chat-leftover',
    [inContent],
    [
      ['Fair.\n\n---\n\n→Would you like me to add a quiz?', 'end of a chat', unsafe('Fair.')],
      ['Fair.\n\n→I hope this helps!', 'end of a chat', unsafe('Fair.')],
    ],
  );
  testMistakes('latex-formula', ANYWHERE, [
    ['It takes \\(n\\) steps.', 'drops the backslashes'],
    ['\\[ \\sum_{i} i \\]', 'drops the backslashes'],
    ['So $$a = b + c$$ holds.', 'as typed'],
    ['About $\\log n$ steps.', 'as typed'],
    ['It takes $O(n)$ steps.', 'as typed'],
    ['Take $x_i$ out.', 'as typed'],
  ]);
  testMistakes('latex-formula', [inAnswer], [['\\(O(n)\\)', 'drops the backslashes']]);
  testValid(ANYWHERE, [
    'Type `[cite_start]`.',
    'From $5 to $10, or $HOME/$USER.',
    'A list \\[1, 2\\] \\(of two\\).',
    'Match `\\( a^2 \\)`.',
    'Take a[web:2].',
    'Join $a$b, or ${a}${b}.',
  ]);

  const whole = lesson('```js\nq.shift();\n```');
  testFixes(
    [
      [
        'a reply around a block',
        `Sure! Here it is:\n\n\`\`\`markdown\n${whole}\`\`\`\n\nI hope it helps.\n`,
      ],
      ['a longer fence', `The lesson:\n\n\`\`\`\`md\n${whole}\`\`\`\`\n`],
      ['a block that is cut off', `The lesson:\n\n\`\`\`md\n${whole}`],
      ['a reply with no block', `Here is the lesson:\n\n${whole}`],
    ].map(([name, text]) => [name, 'front-matter-start', 'unsafe', text, whole]),
  );
});
