/** Answers with the status 200 that are not what was asked for. */
import { github, history, run } from '../github/each-test.js';
import { addRelease } from '../github/releases.js';
import { acceptAll } from '../github/reviews.js';
import { lesson, MISSPELT, practice } from '../support/lessons.js';

const send = (type, text) => (response) =>
  response.writeHead(200, { 'content-type': type }).end(text);
const ANSWERS = {
  'cut off'(response) {
    response.writeHead(200, { 'content-type': 'application/json', 'content-length': 500 });
    response.write('[{"id', () => response.destroy());
  },
  HTML: send('text/html', '<html>Unicorn!</html>'),
  'other JSON': send('application/json', '{ "message": "Busy" }'),
};
const INPUTS = { artifact: '', suggestions: 'true', comment: 'true' };

beforeEach(() => {
  github.permissions['pull-requests'] = 'write';
  history.push({ 'a.md': lesson() });
});

describe.each(Object.entries(ANSWERS))('an answer that is %s', (_, answer) => {
  test('is asked for again, so nothing is posted twice and no file is missed', async () => {
    const event = history.pullRequest({ 'b.md': MISSPELT });
    await run(event, INPUTS);
    for (const pattern of [
      /\/files/,
      /pulls\/7$/,
      /pulls\/7\/comments/,
      /^GET .*issues\/7\/comments/,
    ])
      github.fault(pattern, { answer });
    expect(await run(event, INPUTS)).toMatchObject({ notices: [], errors: [{ file: 'b.md' }] });
    expect([github.reviews.length, github.issueComments.length]).toEqual([1, 1]);
  });

  test('does not fail a release', async () => {
    const release = addRelease(github, 'v1');
    for (const pattern of [/releases\/tags/, /^GET .*\/assets/]) github.fault(pattern, { answer });
    github.fault(/^POST \/uploads/, { answer, lands: true });
    const { status } = await run(history.tag('v1'), { artifact: '', release: 'true' });
    expect([status, release.assets.map(({ name }) => name)]).toEqual([0, ['curriculum-json.zip']]);
  });
});

describe('a suggestion', () => {
  test('that would span a deleted line is a diff in the summary', async () => {
    const withBullets = (...lines) => practice(`The ??? leaves.\n\n${lines.join('\n')}`);
    history.push({ 'b.md': withBullets('* oldest', '* second', '* newest', '* last') });
    const text = withBullets('* oldest', '* newest', '* last').replaceAll('* ', '• ');
    history.push({ 'b.md': text.replace('• newest', '• second\n• newest') });
    const { summary } = await run(history.pullRequest({ 'b.md': text }), INPUTS);
    expect([github.comments, acceptAll(github)]).toEqual([[], {}]);
    expect(summary).toContain('+- newest');
  });

  test('that adds a blank line does not end in it', async () => {
    const text = practice().replace('out.\n\n---', 'out.\n---');
    await run(history.pullRequest({ 'b.md': text }), INPUTS);
    expect(acceptAll(github)).toEqual({ 'b.md': practice() });
  });
});

test("a control character in a file's name does not reach the log", async () => {
  const { log, errors } = await run(history.pullRequest({ 'a\x1b[2J.md': MISSPELT }), {
    artifact: '',
  });
  expect(errors).toHaveLength(1);
  expect(log).not.toContain('\x1b');
});
