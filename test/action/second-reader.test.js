import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import MarkdownIt from 'markdown-it';
import { github, history, run } from '../github/each-test.js';
import { places } from '../github/runner.js';
import { titled } from '../support/curriculum.js';
import { answersTo, completion, Endpoint, FAILURES, MODEL_KEY } from '../support/endpoint.js';
import { folder, readFiles } from '../support/files.js';
import { practice } from '../support/lessons.js';

const FLIPPED = practice().replace('- oldest\n- newest', '- newest\n- oldest');

let endpoint;
beforeEach(async () => (endpoint = await Endpoint.start()));
afterEach(() => endpoint.stop());

const withModel = (more) => ({
  model: 'reader',
  'model-url': endpoint.url,
  'model-key': MODEL_KEY,
  ...more,
});
const firstLine = ({ summary }) => summary.split('\n\n')[1];

/** The author rewords the prompt of a question whose key was wrong all along. */
function reworded(options) {
  history.push({ 'a.md': FLIPPED, 'untouched.md': titled('Untouched', FLIPPED) });
  return history.pullRequest({ 'a.md': FLIPPED.replace('leaves', 'goes') }, options);
}

test('a warning reaches the untouched line, the summary, the comment, the preview and SARIF', async () => {
  github.permissions['pull-requests'] = 'write';
  const inputs = withModel({ comment: 'true', preview: 'true', 'sarif-file': 'a.sarif' });
  const result = await run(reworded(), inputs);
  expect(result.status).toBe(0);
  expect(endpoint.requests.map(({ sheet }) => sheet.lessons[0].file)).toEqual(['a.md']);
  expect(places(result.warnings)).toEqual(['a.md:19 key-disputed']);
  expect(result.outputs).toMatchObject({ 'questions-answered': '1', 'questions-unanswered': '0' });
  expect(firstLine(result)).toContain('answered 1 question, and left 0 unanswered.');
  for (const text of [
    result.summary,
    github.issueComments[0].body,
    readFileSync(result.outputs['preview-file'], 'utf8'),
    readFileSync(join(result.workspace, 'a.sarif'), 'utf8'),
  ])
    expect(text).toContain('A second reader picked');
});

test('with "scope: all" a pull request still asks about its own questions alone', async () => {
  await run(reworded(), withModel({ scope: 'all' }));
  expect(endpoint.asked).toHaveLength(1);
});

test('a run with no change asks about all, up to the limit', async () => {
  reworded();
  const result = await run(history.tag('v1'), withModel({ 'model-limit': '1' }));
  expect(firstLine(result)).toContain('answered 1 question, and left 1 unanswered: the limit');
});

test('an opinion stops no delivery, even where warnings fail the step', async () => {
  history.push({ 'a.md': practice() });
  const inputs = withModel({ branch: 'json', 'fail-on': 'warning' });
  const { status, artifact } = await run(history.push({ 'a.md': FLIPPED }), inputs);
  expect(status).toBe(1);
  expect(Object.keys(artifact)).toContain('a.json');
  expect(Object.keys(history.files('json'))).toContain('a.json');
});

test.each(FAILURES)(
  '%s changes no verdict, and the first line names it',
  async (_, reply, cause) => {
    endpoint.reply = reply;
    const result = await run(reworded(), withModel({ 'fail-on': 'warning' }));
    expect(result.status).toBe(0);
    expect(Object.keys(result.artifact)).toContain('a.json');
    expect(result.outputs).toMatchObject({
      'questions-answered': '0',
      'questions-unanswered': '1',
    });
    expect(firstLine(result)).toContain('answered 0 questions, and left 1 unanswered: ');
    expect(firstLine(result)).toContain(cause);
    expect(result.log + Object.values(readFiles(result.temp)).join()).not.toContain(MODEL_KEY);
  },
);

test.each([
  ['API key', { 'model-key': '' }],
  ['address', { 'model-key': '', 'model-url': '' }],
])("a fork's run has no %s, and says so", async (_, inputs) => {
  endpoint.reply = () => ({ status: 401 });
  const result = await run(reworded({ fork: true }), withModel(inputs));
  expect(result.status).toBe(0);
  expect(firstLine(result)).toContain("left 1 unanswered: a fork's pull request gets no secrets.");
});

test('a fork can use a server that needs no key', async () => {
  const result = await run(reworded({ fork: true }), withModel({ 'model-key': '' }));
  expect(places(result.warnings)).toEqual(['a.md:19 key-disputed']);
});

test('with an answers file a rerun asks nothing, and the file serves with no model', async () => {
  const event = reworded();
  const file = { 'answers-file': join(folder(), 'answers.json'), artifact: '' };
  await run(event, withModel(file));
  for (const inputs of [withModel(file), file])
    expect(places((await run(event, inputs)).warnings)).toEqual(['a.md:19 key-disputed']);
  expect(endpoint.requests).toHaveLength(1);
});

test('a malformed answers file fails the step, after the delivery', async () => {
  const file = join(folder({ 'a.json': '{ "answers": [{ "id": "x" }] }' }), 'a.json');
  const { status, errors, artifact } = await run(reworded(), { 'answers-file': file });
  expect(status).toBe(1);
  expect(errors[0].message).toContain('Answer 1, with the id "x", is not valid');
  expect(Object.keys(artifact)).toContain('a.json');
});

test("a model's words stay text in the log, the summary and the comment", async () => {
  github.permissions['pull-requests'] = 'write';
  const flaw = '##[add-mask]a\n::error::b <img src=x> ![a](//evil.example) @team | `';
  endpoint.reply = ({ sheet }) => completion(answersTo(sheet, undefined, { flaw }));
  const { commands, summary } = await run(reworded(), withModel({ comment: 'true' }));
  expect(commands.map(({ name }) => name).filter((name) => name !== 'debug')).toEqual(['warning']);
  for (const markdown of [summary, github.issueComments[0].body]) {
    const html = new MarkdownIt({ html: true }).render(markdown);
    expect(html).toContain('add-mask');
    expect(html.replace(/<code>.*?<\/code>/g, '')).not.toMatch(/<img|@team/);
  }
});

test('a model with no address fails the step before any work', async () => {
  const { status, errors, artifact } = await run(reworded(), { model: 'reader' });
  expect([status, artifact]).toEqual([1, undefined]);
  expect(errors[0].message).toContain('"model" and "model-url" must both be set');
});
