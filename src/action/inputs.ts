import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { getInput, getMultilineInput } from '@actions/core';
import { FORMATS, type Format } from '../compile/json.js';
import { FAIL_LEVELS, type FailLevel } from '../curriculum/build.js';
import { RunError } from '../curriculum/errors.js';
import { pathParts } from '../curriculum/paths.js';
import { patternFault } from '../curriculum/patterns.js';
import { isFolder, pathInside, realPath } from '../files/paths.js';
import {
  addressFault,
  countFault,
  DEFAULT_LIMIT,
  DEFAULT_TIMEOUT_SECONDS,
  apiKeyFault,
  type ModelSettings,
} from '../reader/endpoint.js';
import { anyOf, quote } from '../text/words.js';
import { isChange, tagOf, whyNoSecrets, type Event } from './github/event.js';
import { artifactFault, assetFault, folderFault, previewFault, refFault } from './names.js';

export interface BranchInputs {
  name: string;
  /** The folder on the branch that gets the JSON, or '' for the branch's top. */
  folder: string;
  message: string | undefined;
}

export interface ReleaseInputs {
  tag: string;
  /** The file name of the zip that is attached to the release. */
  asset: string;
}

/** The action's inputs, after checking. Paths on disk are absolute. */
export interface Inputs {
  workspace: string;
  root: string;
  /** The same folder as `root`, but without its symbolic links resolved. */
  rootAsTyped: string;
  files: string[];
  scope: 'changed' | 'all';
  format: Format;
  tree: boolean;
  outDir: string | undefined;
  artifact: string | undefined;
  /** The file name of the preview page, or undefined if no preview is wanted. */
  preview: string | undefined;
  suggestions: boolean;
  comment: boolean;
  onlyNew: boolean;
  retentionDays: number | undefined;
  branch: BranchInputs | undefined;
  release: ReleaseInputs | undefined;
  /**
   * The changelog's path from the repository's top. It is not absolute, since the file is committed and never
   * written to disk.
   */
  changelog: string | undefined;
  failOn: FailLevel;
  config: string | undefined;
  sarifFile: string | undefined;
  token: string;
  /**
   * The model that acts as the second reader, which answers the questions without seeing the answer keys.
   * The value is `unset` if the model's address or name is empty in a run that gets no secrets, such as a
   * fork's.
   */
  model: ModelSettings | 'unset' | undefined;
  answersFile: string | undefined;
}

const wrong = (name: string, fault: string, value = getInput(name)): RunError =>
  new RunError(`The input "${name}" ${fault}, but it is ${quote(value)}.`);

const isOn = (name: string): boolean => /^true$/i.test(getInput(name));
const isOff = (name: string): boolean => /^(?:false)?$/i.test(getInput(name));

function choice<T extends string>(name: string, choices: readonly T[]): T {
  const value = (getInput(name) || choices[0]) as T;
  if (!choices.includes(value)) throw wrong(name, `must be ${anyOf(choices)}`);
  return value;
}

function checked(name: string, faultOf: (value: string) => string | undefined): string | undefined {
  const value = getInput(name);
  const fault = value && faultOf(value);
  if (fault) throw wrong(name, fault);
  return value || undefined;
}

function readWorkspace(): string {
  return realPath(process.env.GITHUB_WORKSPACE || '.');
}

/** Reads and checks every input, so that a wrong one fails before any work is done. */
export function readInputs(event: Event): Inputs {
  const workspace = readWorkspace();
  const path = (name: string): string | undefined =>
    getInput(name) ? resolve(workspace, getInput(name)) : undefined;
  const scope = choice('scope', ['auto', 'changed', 'all'] as const);
  const days = checked('retention-days', (value) =>
    /^\d{1,3}$/.test(value) ? undefined : 'must be a whole number of days',
  );
  const inputs = {
    files: readFiles(),
    scope: scope === 'auto' ? (isChange(event) ? 'changed' : 'all') : scope,
    format: choice('format', FORMATS),
    tree: readSwitch('tree'),
    outDir: path('out-dir'),
    artifact: readArtifact(),
    preview: readPreview(),
    suggestions: readSwitch('suggestions'),
    comment: readSwitch('comment'),
    onlyNew: readSwitch('only-new'),
    retentionDays: Number(days) || undefined,
    branch: readBranch(),
    release: readRelease(event),
    changelog: pathParts(checked('changelog', folderFault) ?? '').join('/') || undefined,
    failOn: choice('fail-on', FAIL_LEVELS),
    config: path('config'),
    sarifFile: path('sarif-file'),
    token: getInput('token'),
    model: readModel(event),
    answersFile: path('answers-file'),
  };
  if (!inputs.token && (inputs.branch || inputs.release || inputs.changelog)) {
    throw new RunError(
      'The input "token" is empty, and publishing needs one. Leave it out to use the workflow\'s own.',
    );
  }

  if (!isFolder(workspace) || readdirSync(workspace).every((name) => name === '.git')) {
    throw new RunError(
      'The repository is not checked out. Add "- uses: actions/checkout@v7" before this step.',
    );
  }
  const rootAsTyped = path('root') ?? workspace;
  const root = realPath(rootAsTyped);
  if (pathInside(workspace, root) === undefined || !isFolder(root))
    throw wrong('root', 'must name a folder in the checkout');
  return { ...inputs, workspace, root, rootAsTyped };
}

function readFiles(): string[] {
  const patterns = getMultilineInput('files').filter(
    (line) => line !== '' && !line.startsWith('#'),
  );
  for (const pattern of patterns) {
    const fault = patternFault(pattern);
    if (fault) throw wrong('files', `has a line that ${fault}`, pattern);
  }
  return patterns;
}

function readArtifact(): string | undefined {
  // `getInput` returns '' for a missing input too, but only an explicit `artifact: ''` turns the artifact off.
  if (process.env.INPUT_ARTIFACT === undefined) return 'curriculum-json';
  return checked('artifact', artifactFault);
}

function readPreview(): string | undefined {
  if (isOff('preview')) return undefined;
  return isOn('preview') ? 'preview.html' : checked('preview', previewFault);
}

function readSwitch(name: string): boolean {
  if (!isOn(name) && !isOff(name)) throw wrong(name, 'must be true or false');
  return isOn(name);
}

/**
 * Reads the model's settings. Errors about the address or the API key do not quote the value, since both may
 * be secrets.
 */
function readModel(event: Event): Inputs['model'] {
  const [name, url] = [getInput('model'), getInput('model-url')];
  const key = getInput('model-key') || undefined;
  if (!name && !url) return undefined;
  if (!name || !url) {
    if (whyNoSecrets(event)) return 'unset';
    throw new RunError(
      'The inputs "model" and "model-url" must both be set, but one of them is empty.',
    );
  }
  const faults = {
    'model-url': addressFault(url, key !== undefined),
    'model-key': key && apiKeyFault(key),
  };
  for (const [input, fault] of Object.entries(faults))
    if (fault) throw new RunError(`The input "${input}" ${fault}.`);
  return {
    name,
    url,
    apiKey: key,
    limit: Number(checked('model-limit', countFault) ?? DEFAULT_LIMIT),
    timeoutSeconds: Number(checked('model-timeout', countFault) ?? DEFAULT_TIMEOUT_SECONDS),
  };
}

function readBranch(): BranchInputs | undefined {
  const name = checked('branch', refFault);
  const folder = pathParts(checked('branch-dir', folderFault) ?? '').join('/');
  return name ? { name, folder, message: getInput('commit-message') || undefined } : undefined;
}

function readRelease(event: Event): ReleaseInputs | undefined {
  const asset = checked('release-asset', assetFault) ?? 'curriculum-json.zip';
  const tag = readReleaseTag(event);
  return tag ? { tag, asset } : undefined;
}

function readReleaseTag(event: Event): string | undefined {
  if (isOff('release')) return undefined;
  if (!isOn('release')) return checked('release', refFault);
  const tag = tagOf(event);
  if (tag) return tag;
  throw new RunError(
    `The input "release" is true, but no release or tag started this ${event.name} run. Set it to a tag's name, or run on "release" or a tag's push.`,
  );
}
