/** The code of a question, once its correct answers are in its gaps. */
import { fenced, game } from '../support/games.js';
import { practice } from '../support/lessons.js';
import { testMistakes, testValid } from '../support/mistakes.js';

const PLACES = [practice, (round) => game('fillTheGap', round)];
const asked = (tag, code, ...answers) =>
  `${fenced(tag, code)}\n\n${[...answers, 'other'].map((text) => `- \`${text}\``).join('\n')}`;

describe('an answer that doubles the code beside its gap', () => {
  const doubles = (words, ...question) => [asked(...question).replace('\n- ', '\n→- '), words];
  testMistakes('answer-doubles-code', PLACES, [
    doubles('"jobs.shift();;"', 'js', 'jobs.???;', 'shift();'),
    doubles('have ";"', 'java', 'for (Job j : jobs) ???;', 'run(j);'),
    doubles('"jobs..pop()"', 'python', 'jobs.???()', '.pop'),
    doubles('have "."', 'kotlin', '???.first()', 'jobs.'),
    doubles('have ","', 'sql', 'SELECT ???, age FROM jobs', 'name,'),
    doubles('have ":"', 'python', 'while ???:\n  take()', 'jobs:'),
    doubles('have "="', 'js', 'let size = ???', '= 0'),
    doubles('have "--"', 'bash', 'git log --???', '--all'),
    doubles('have "@"', 'css', '@??? print {}', '@media'),
    doubles('have "return"', 'js', 'return ???', 'return job'),
    doubles('have "git"', 'bash', 'git ???', 'git status'),
    doubles('have "()"', 'python', 'jobs.???(1)', 'append()'),
    doubles('have "()"', 'js', 'jobs.???()', 'push(1)'),
    doubles('have ";"', 'js', '??????', 'take();', ';'),
    doubles('already stands in quotes', 'js', 'get("???")', '"name"'),
    doubles('makes <<ul>>', 'html', '<???>', '<ul>'),
  ]);
  testValid(PLACES, [
    asked('c', 'for (int i = size(); ???; i--) take();', ';'),
    asked('go', 'for i := 0;??? i++ {}', ';'),
    asked('bash', 'case $1 in a) ???; esac', 'take;'),
    asked('js', 'const [a, ??? c] = jobs;', ','),
    asked('plain-text', 'a,???c', ',,'),
    asked('rust', 'for i in 0.???n {}', '.'),
    asked('js', 'take(..???)', '.jobs'),
    asked('js', '1.???', '.toString()'),
    asked('dart', 'job.???()', '.run'),
    asked('python', 'jobs[:???]', ':2'),
    asked('css', 'p:??? {}', ':after'),
    asked('js', 'a =??? b', '='),
    asked('js', 'a - ???', '-1'),
    asked('c', 'long ??? size;', 'long'),
    asked('csharp', 'public Job ??? { get; }', 'Job'),
    asked('js', 'say("Wait.???")', '.and go'),
    asked('js', 'get("???")', "'name'"),
    asked('js', '// This returns a function.\n???(1)', 'counter()'),
    asked('js', '???(2)', 'add(1)'),
    asked('python', 'jobs[???]', '[1, 2]'),
  ]);
});

describe('code whose line starts like the label of an option', () => {
  testValid(PLACES, [asked('js', '???(b +\na) * 2', 'take')]);
});

describe('code that a question asks to judge', () => {
  const broken = fenced('java', 'take(job;');
  testValid(
    [practice],
    [
      `Which of these runs?\n\nLook closely.\n\n${fenced('java', 'take(job);')}\n\n${broken}\n\n???\n\n- the upper\n- the lower`,
      `${broken}\n\nDoes this compile?\n\n???\n\n- no\n- yes`,
      `Pick one:\n\n${fenced('java', '// Option A\ntake(job;\n// Option B\ntake(job);')}\n\n???\n\n- Option B\n- Option A`,
      `What happens?\n\n${broken}\n\n???\n\n- It does not compile\n- It takes the job`,
    ],
  );
  testMistakes(
    'code-brackets',
    [practice],
    [
      [
        `What is taken?\n\n${fenced('java', '→take(job;')}\n\n???\n\n- a job\n- all`,
        'never closes',
      ],
      [`Which call runs?\n\n${asked('java', '→???(job;', 'take')}`, 'never closes'],
    ],
  );
});
