/** Runs the built command and action against a real llama-server on loopback. LLAMA_SERVER names the program. */
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { History } from '../../test/github/history.js';
import { runAction } from '../../test/github/runner.js';
import { GitHub } from '../../test/github/server.js';
import { titled } from '../../test/support/curriculum.js';
import { MODEL_KEY, startCommand } from '../../test/support/endpoint.js';
import { eventually } from '../../test/support/eventually.js';
import { folder, SAMPLE } from '../../test/support/files.js';
import { many, practice } from '../../test/support/lessons.js';
import { randomModel } from './weights.js';

const LESSONS = many(4, (n) => [`${n}.md`, titled(`Lesson ${n}`, practice())]);

async function freePort() {
  const probe = createServer();
  await once(probe.listen(0, '127.0.0.1'), 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

async function checkCommand(url) {
  const file = join(folder(), 'answers.json');
  const args = ['check', '--model', 'random', '--model-url', url, '--reporter', 'json'];
  const ask = async (key, ...more) => {
    const env = { COMPILE_JSON_MODEL_KEY: key };
    const { status, stdout } = await startCommand(folder(LESSONS), [...args, ...more], env);
    return { status, ...JSON.parse(stdout).questions };
  };
  const asked = await ask(MODEL_KEY, '--answers', file);
  assert.deepEqual([asked.status, asked.answered, asked.causes], [0, 4, {}]);
  assert.equal(JSON.parse(readFileSync(file, 'utf8')).answers.length, 4);
  const refused = await ask('wrong');
  assert.equal(refused.status, 2);
  assert.deepEqual(refused.causes, { 'the endpoint refused the API key (HTTP 401)': 4 });
  console.log('ok command: four valid answers under the schema, and none with a wrong key.');
}

/** Random picks may repeat an option or a question, which makes an answer invalid but never a whole reply. */
async function checkSample(url) {
  const args = ['check', '--model', 'random', '--model-url', url, '--reporter', 'json'];
  const { stdout } = await startCommand(SAMPLE, args, { COMPILE_JSON_MODEL_KEY: MODEL_KEY });
  const { answered, unanswered, causes } = JSON.parse(stdout).questions;
  assert.ok(answered > 0);
  for (const cause of Object.keys(causes)) assert.match(cause, /no valid answer to the question/);
  console.log(
    `ok sample: ${answered} valid answers and ${unanswered} others, with several in a request.`,
  );
}

async function checkAction(url) {
  const github = await GitHub.start();
  try {
    const history = new History(github);
    history.push({ 'old.md': practice() });
    const inputs = { model: 'random', 'model-url': url, 'model-key': MODEL_KEY };
    const { status, outputs } = await runAction(github, history.pullRequest(LESSONS), inputs);
    const counts = [outputs['questions-answered'], outputs['questions-unanswered']];
    assert.deepEqual([status, ...counts], [0, '4', '0']);
    console.log("ok action: it got an answer to each of a pull request's four questions.");
  } finally {
    await github.stop();
  }
}

const port = await freePort();
const model = join(folder({ 'random.gguf': randomModel() }), 'random.gguf');
const server = spawn(
  process.env.LLAMA_SERVER ?? 'llama-server',
  [
    ...['--model', model, '--host', '127.0.0.1', '--port', `${port}`, '--offline'],
    ...['--chat-template', 'chatml', '--api-key', MODEL_KEY, '--seed', '1', '--threads', '1'],
  ],
  { stdio: ['ignore', 'ignore', 'pipe'] },
);
let log = '';
server.stderr.on('data', (chunk) => (log += chunk));
try {
  const origin = `http://127.0.0.1:${port}`;
  await eventually(async () => assert.ok((await fetch(`${origin}/health`)).ok));
  await checkCommand(`${origin}/v1`);
  await checkSample(`${origin}/v1`);
  await checkAction(`${origin}/v1`);
} catch (error) {
  console.error(log.slice(-3000));
  throw error;
} finally {
  server.kill();
}
