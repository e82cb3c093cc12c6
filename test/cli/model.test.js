import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { titled } from '../support/curriculum.js';
import {
  answersTo,
  completion,
  Endpoint,
  FAILURES,
  MODEL_KEY,
  startCommand,
} from '../support/endpoint.js';
import { eventually } from '../support/eventually.js';
import { folder, repository, writeFiles } from '../support/files.js';
import { fenced, game, rounds } from '../support/games.js';
import { many, practice } from '../support/lessons.js';

const FLIPPED = practice().replace('- oldest\n- newest', '- newest\n- oldest');
const lessons = (count) => many(count, (n) => [`${n}.md`, titled(`Lesson ${n}`, practice())]);

let endpoint;
beforeEach(async () => (endpoint = await Endpoint.start()));
afterEach(() => endpoint.stop());

const ask = (root, args = [], env = { COMPILE_JSON_MODEL_KEY: MODEL_KEY }) =>
  startCommand(root, ['check', '--model', 'reader', '--model-url', endpoint.url, ...args], env);

test('it sends the sheet, a strict schema and the key, and nothing of the environment', async () => {
  const { status, stdout, stderr } = await ask(folder({ 'a.md': FLIPPED }), [], {
    COMPILE_JSON_MODEL_KEY: MODEL_KEY,
    OPENAI_BASE_URL: `${endpoint.url}/other`,
    OPENAI_API_KEY: 'foreign',
    OPENAI_ORG_ID: 'foreign',
    OPENAI_CUSTOM_HEADERS: 'x-token: foreign',
    OPENAI_LOG: 'debug',
  });
  expect(status).toBe(0);
  expect(stdout).toMatch(/^a.md:19:1: warning: A second reader picked "oldest"/);
  expect(stderr).toBe('compile-json: Asking the model: 0 of 1 questions done.\n');

  const [{ url, headers, body, sheet }] = endpoint.requests;
  expect(url).toBe('/v1/chat/completions');
  expect(headers.authorization).toBe(`Bearer ${MODEL_KEY}`);
  expect(JSON.stringify(headers)).not.toMatch(/foreign|stainless/i);
  expect(Object.keys(body)).toEqual(['model', 'messages', 'response_format']);
  expect(body.response_format).toMatchObject({
    type: 'json_schema',
    json_schema: { strict: true },
  });
  const printed = await startCommand(folder({ 'a.md': practice() }), ['questions', '--blind']);
  expect(sheet).toEqual(JSON.parse(printed.stdout));
});

test("with no key of its own it sends none, not even another provider's", async () => {
  await ask(folder(lessons(1)), [], { OPENAI_API_KEY: 'foreign' });
  expect(endpoint.requests[0].headers).not.toHaveProperty('authorization');
});

test.each(FAILURES)('%s is no answer, and the command exits 2', async (_, reply, cause) => {
  endpoint.reply = reply;
  const { status, stdout, stderr } = await ask(folder(lessons(1)));
  expect(status).toBe(2);
  expect(stdout).toContain('answered 0 questions, and left 1 unanswered: ');
  expect(stdout).toContain(cause);
  expect(stdout + stderr).not.toContain(MODEL_KEY);
  expect(endpoint.requests.map(({ url }) => url).join()).not.toContain('elsewhere');
});

test('a reply that stalls in its body runs into the timeout, and is asked for again', async () => {
  endpoint.reply = ({ response, sheet }, number) =>
    number === 1 ? void response.writeHead(200).write('{') : completion(answersTo(sheet));
  const { stdout } = await ask(folder(lessons(1)), ['--model-timeout', '2']);
  expect(stdout).toContain('answered 1 question');
});

test('an endpoint that never replies is named', async () => {
  endpoint.reply = () => undefined;
  const { status, stdout } = await ask(folder(lessons(1)), ['--model-timeout', '1']);
  expect(status).toBe(2);
  expect(stdout).toContain('no reply within 1 s');
});

test.each([
  ['a code fence', (json) => `Here you are:\n\`\`\`json\n${json}\n\`\`\``],
  ['reasoning', (json) => `<think>Perhaps {"answers": []}.</think>\n${json}`],
])('the answers may come with %s', async (_, wrap) => {
  endpoint.reply = ({ sheet }) => completion(wrap(JSON.stringify(answersTo(sheet))));
  expect((await ask(folder({ 'a.md': FLIPPED }))).stdout).toContain('key-disputed');
});

test('it backs off after a 429 and a 503 that name no time', async () => {
  endpoint.reply = ({ sheet }, number) =>
    number < 3 ? { status: [429, 503][number - 1] } : completion(answersTo(sheet));
  expect((await ask(folder(lessons(1)))).stdout).toContain('answered 1 question');
  expect(endpoint.requests).toHaveLength(3);
});

test('an endpoint that refuses the schema is asked without it from then on', async () => {
  endpoint.reply = ({ body, sheet }) =>
    body.response_format ? { status: 400, json: [{ error: {} }] } : completion(answersTo(sheet));
  expect((await ask(folder(lessons(20)))).stdout).toContain('answered 20 questions');
  expect(endpoint.requests.length).toBeLessThanOrEqual(24);
});

test.each([
  [401, 4],
  [503, 24],
])('after HTTP %i it stops asking, and counts every question', async (status, most) => {
  endpoint.reply = () => ({ status, headers: { 'retry-after': '0.01' } });
  expect((await ask(folder(lessons(40)))).stdout).toContain('left 40 unanswered');
  expect(endpoint.requests.length).toBeLessThanOrEqual(most);
});

test('it asks a few at a time, up to the limit, and a long game in parts', async () => {
  endpoint.reply = ({ sheet }) => sleep(20).then(() => completion(answersTo(sheet)));
  const round = (n) => `${fenced('js', `${n} + 0`)}\n\n- oldest\n- newest`;
  const long = game('evaluateThis', rounds(...[...Array(12).keys()].map(round)));
  const { status, stdout } = await ask(folder({ '!.md': long, ...lessons(20) }), [
    '--model-limit',
    '25',
  ]);
  expect(status).toBe(0);
  expect(stdout).toContain('answered 25 questions, and left 7 unanswered: the limit of 25');
  expect(endpoint.asked).toHaveLength(25);
  expect(endpoint.mostAtOnce).toBeLessThanOrEqual(4);
  const sizes = endpoint.requests.map(({ sheet }) => sheet.lessons[0].questions.length);
  expect(Math.max(...sizes)).toBe(5);
});

test('with an answers file, a killed run resumes and a repeated one asks nothing', async () => {
  const root = folder(lessons(10));
  const file = join(folder(), 'cache/answers.json');
  const cached = () => JSON.parse(readFileSync(file, 'utf8')).answers;
  endpoint.reply = ({ sheet }, number) => number <= 3 && completion(answersTo(sheet));
  const killed = ask(root, ['--answers', file]);
  await eventually(() => expect([cached().length, endpoint.requests.length]).toEqual([3, 7]));
  killed.child.kill('SIGKILL');
  await killed;

  endpoint.reply = ({ sheet }) => completion(answersTo(sheet, undefined, { flaw: MODEL_KEY }));
  endpoint.requests = [];
  await ask(root, ['--answers', file]);
  expect(endpoint.asked).toHaveLength(7);
  expect(readFileSync(file, 'utf8')).not.toContain(MODEL_KEY);

  writeFiles(root, { '0.md': titled('Lesson 0', FLIPPED) });
  const { stdout } = await ask(root, ['--answers', file]);
  expect(endpoint.asked).toHaveLength(7);
  expect(stdout).toContain('key-disputed');
  expect(stdout).toContain('answered 10 questions');
});

test('--since asks about a changed answer key, and not about an untouched question', async () => {
  const root = repository(lessons(3));
  writeFiles(root, {
    '0.md': titled('Lesson 0', FLIPPED),
    '1.md': titled('Lesson 1', practice()).replace('First in', 'Early in'),
  });
  expect((await ask(root, ['--since', 'HEAD'])).stdout).toContain('0.md:19:1');
  expect(endpoint.requests.map(({ sheet }) => sheet.lessons[0].file)).toEqual(['0.md']);
});

test('a lesson that has all three rules off is not sent', async () => {
  const comment = '# compile-json: off key-disputed, answer-also-right, question-flawed';
  const { status } = await ask(folder({ 'a.md': FLIPPED.replace('enki', `enki\n${comment}`) }));
  expect([status, endpoint.requests]).toEqual([0, []]);
});

test('a flaw stays text in the terminal', async () => {
  const flaw = '\x1b[2J\n::error::x ##[add-mask]y';
  endpoint.reply = ({ sheet }) => completion(answersTo(sheet, undefined, { flaw }));
  const { stdout } = await ask(folder(lessons(1)));
  expect(stdout).toContain('question-flawed');
  expect(stdout.replaceAll('\x1b', 'ESCAPE')).not.toMatch(/ESCAPE|^\s*::|##\[/m);
});

test.each([
  [['--model', 'reader'], {}, '--model needs --model-url'],
  [['--model-limit', '5'], {}, '--model-limit goes with --model'],
  [['--model', 'reader', '--model-url', 'URL', '--model-limit', '0'], {}, 'a whole number'],
  [
    ['--model', 'reader', '--model-url', 'URL'],
    { COMPILE_JSON_MODEL_KEY: `${MODEL_KEY}\nmore` },
    'may contain only ASCII',
  ],
])('%j is refused before anything is sent', async (args, env, message) => {
  const given = args.map((each) => (each === 'URL' ? endpoint.url : each));
  const { status, stderr } = await startCommand(folder(lessons(1)), ['check', ...given], env);
  expect([status, endpoint.requests]).toEqual([2, []]);
  expect(stderr).toContain(message);
  expect(stderr).not.toContain(MODEL_KEY);
});
