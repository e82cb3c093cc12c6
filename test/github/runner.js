import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { NODE } from '../support/command.js';
import { cleanEnv, folder, git, PROJECT, unzip } from '../support/files.js';
import { RUNTIME_TOKEN } from './artifacts.js';
import { REPOSITORY, TOKEN } from './server.js';

export const ACTION = load(readFileSync(join(PROJECT, 'action.yml'), 'utf8'));

/** One commit deep, as actions/checkout makes it with `path`, or with a branch for `ref`. */
export function checkOut(github, sha, { path = '', branch, workspace = folder() } = {}) {
  const top = join(workspace, path);
  const refspec = branch ? `${sha}:refs/remotes/origin/${branch}` : sha;
  git(workspace, ...github.init, top);
  git(top, 'remote', 'add', 'origin', `${github.serverUrl}/${REPOSITORY}`);
  git(top, 'fetch', '--quiet', '--depth=1', `file://${github.remote}`, refspec);
  git(top, 'checkout', '--quiet', ...(branch ? ['-B', branch] : ['--detach']), sha);
  return workspace;
}

/** The process that a runner would start for a step: its arguments, options and temporary folder. */
export function step(github, event, inputs, { workspace = checkOut(github, event.sha), env } = {}) {
  const temp = folder({ 'event.json': JSON.stringify(event.payload), output: '', summary: '' });
  const defaults = Object.entries(ACTION.inputs).map(([name, input]) => [
    name,
    input.default ?? '',
  ]);
  const values = Object.entries({ ...Object.fromEntries(defaults), token: TOKEN, ...inputs });
  const variables = cleanEnv({
    ...Object.fromEntries(values.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value])),
    ACTIONS_RESULTS_URL: github.url,
    ACTIONS_RUNTIME_TOKEN: RUNTIME_TOKEN,
    GITHUB_API_URL: github.url,
    GITHUB_SERVER_URL: github.serverUrl,
    GITHUB_REPOSITORY: REPOSITORY,
    GITHUB_WORKSPACE: workspace,
    GITHUB_EVENT_NAME: event.name,
    GITHUB_EVENT_PATH: join(temp, 'event.json'),
    GITHUB_REF: event.ref,
    GITHUB_SHA: event.sha,
    GITHUB_RUN_ID: '42',
    GITHUB_OUTPUT: join(temp, 'output'),
    GITHUB_STEP_SUMMARY: join(temp, 'summary'),
    RUNNER_TEMP: temp,
    ...env,
  });
  return {
    args: [join(process.env.ACTION_FOLDER ?? PROJECT, ACTION.runs.main)],
    options: { cwd: workspace, env: variables },
    temp,
  };
}

/** Runs the bundle as a process, and reads its log as a runner does. */
export async function runAction(github, event, inputs = {}, settings = {}) {
  const { args, options, temp } = step(github, event, inputs, settings);
  const child = spawn(NODE, args, options);
  const [stdout, stderr, [status]] = await Promise.all([
    child.stdout.toArray(),
    child.stderr.toArray(),
    once(child, 'close'),
  ]);
  const log = Buffer.concat([...stdout, ...stderr]).toString();
  const commands = log.split(/\r\n|\r|\n/).flatMap(readCommand);
  const named = (name) => commands.filter((command) => command.name === name);
  const outputs = readFileSync(join(temp, 'output'), 'utf8').matchAll(
    /^(.+)<<(.+)\n([^]*?)\n\2$/gm,
  );
  const zip = github.artifacts.get(inputs.artifact ?? ACTION.inputs.artifact.default)?.bytes;
  return {
    status,
    log,
    commands,
    errors: named('error'),
    warnings: named('warning'),
    notices: named('notice').map(({ message }) => message),
    outputs: Object.fromEntries([...outputs].map(([, name, , value]) => [name, value])),
    summary: readFileSync(join(temp, 'summary'), 'utf8'),
    artifact: zip && unzip(zip),
    workspace: options.cwd,
    temp,
  };
}

const unescape = (text) =>
  text.replace(/%(0D|0A|3A|2C|25)/g, (escape) => decodeURIComponent(escape));

/** A runner obeys `::name::` at the start of a line, or else `##[name]` anywhere in it. */
function readCommand(line) {
  const [, name, properties = '', message] = /^\s*::([\w-]+)(?: (.*?))?::(.*)$/.exec(line) ?? [];
  if (!name)
    return [...(/##\[([\w-]+)/.exec(line) ?? [])]
      .slice(1)
      .map((old) => ({ name: old, message: line }));
  const pairs = properties
    .split(',')
    .filter(Boolean)
    .map((pair) => pair.split(/=(.*)/, 2).map(unescape));
  return [{ name, ...Object.fromEntries(pairs), message: unescape(message) }];
}

export const places = (annotations) =>
  annotations.map(({ file, line, title }) => `${file}:${line} ${title}`);
