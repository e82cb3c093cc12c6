import { parseArgs } from 'node:util';
import { FORMATS, type Format } from '../compile/json.js';
import { FAIL_LEVELS, type FailLevel } from '../curriculum/build.js';
import { errorMessage, RunError } from '../curriculum/errors.js';
import {
  addressFault,
  countFault,
  DEFAULT_LIMIT,
  DEFAULT_TIMEOUT_SECONDS,
  apiKeyFault,
  type ModelSettings,
} from '../reader/endpoint.js';
import { misspelling } from '../text/nearest.js';
import { anyOf, quote } from '../text/words.js';
import { knownRule } from './rule-names.js';

const REPORTERS = ['text', 'compact', 'json', 'sarif'] as const;
const CHANGE_REPORTERS = ['text', 'markdown', 'json', 'changelog'] as const;
const QUESTION_REPORTERS = ['text', 'markdown', 'json'] as const;
const HIGHEST_PORT = 65535;
const KEY_VARIABLE = 'COMPILE_JSON_MODEL_KEY';

const OPTIONS = {
  root: { type: 'string' },
  since: { type: 'string' },
  until: { type: 'string' },
  url: { type: 'string' },
  title: { type: 'string' },
  'only-new': { type: 'boolean' },
  config: { type: 'string' },
  'fail-on': { type: 'string' },
  reporter: { type: 'string' },
  quiet: { type: 'boolean', short: 'q' },
  out: { type: 'string' },
  format: { type: 'string' },
  tree: { type: 'boolean' },
  rule: { type: 'string', multiple: true },
  statistics: { type: 'boolean' },
  staged: { type: 'boolean' },
  'stdin-filename': { type: 'string' },
  fix: { type: 'boolean' },
  diff: { type: 'boolean' },
  'unsafe-fixes': { type: 'boolean' },
  port: { type: 'string' },
  blind: { type: 'boolean' },
  answers: { type: 'string' },
  model: { type: 'string' },
  'model-url': { type: 'string' },
  'model-limit': { type: 'string' },
  'model-timeout': { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

type Option = keyof typeof OPTIONS;
type Command = 'check' | 'build' | 'changes' | 'questions' | 'preview' | 'explain' | 'help';

const READING: Option[] = ['root', 'config', 'since'];
const REPORTING: Option[] = [...READING, 'fail-on', 'only-new', 'reporter', 'quiet'];
const FOR_MODEL: Option[] = ['model-url', 'model-limit', 'model-timeout'];
const TAKES: Record<Command, Option[]> = {
  check: [
    ...REPORTING,
    'fix',
    'diff',
    'unsafe-fixes',
    'staged',
    'stdin-filename',
    'rule',
    'statistics',
    'answers',
    'model',
    ...FOR_MODEL,
  ],
  build: [...REPORTING, 'out', 'format', 'tree'],
  changes: [...READING, 'until', 'reporter', 'url', 'title'],
  questions: [...READING, 'blind', 'reporter'],
  preview: [...READING, 'out', 'port'],
  explain: [],
  help: [],
};
const COMMANDS = Object.keys(TAKES) as Command[];

/** The parsed command line. An option that is `undefined` was not given. */
export interface Arguments {
  command: Command | 'version';
  /** The words after the command are paths, or rule names for `explain`. */
  operands: string[];
  root?: string;
  since?: string;
  until?: string;
  url?: string;
  title?: string;
  config?: string;
  out?: string;
  port?: number;
  stdinFilename?: string;
  failOn: FailLevel;
  reporter: (typeof REPORTERS)[number];
  changesReporter: (typeof CHANGE_REPORTERS)[number];
  questionsReporter: (typeof QUESTION_REPORTERS)[number];
  blind: boolean;
  answers?: string;
  model?: ModelSettings;
  format: Format;
  onlyNew: boolean;
  /** The names given with `--rule`. An empty list means that every rule is reported. */
  rules: string[];
  statistics: boolean;
  quiet: boolean;
  tree: boolean;
  staged: boolean;
  fix: boolean;
  diff: boolean;
  unsafeFixes: boolean;
}

/**
 * Whether the run has a second reader: a person or model who answers the questions blind, and whose answers
 * we compare with the answer keys.
 */
export const hasReader = ({ answers, model }: Arguments): boolean =>
  answers !== undefined || model !== undefined;

function oneOf<T extends string>(what: string, value: string, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  const meant = misspelling(value, choices);
  throw new RunError(
    `${what} must be ${anyOf(choices)}, not ${quote(value)}.${meant ? ` Did you mean ${meant}?` : ''}`,
  );
}

function portNumber(value: string): number {
  if (/^\d+$/.test(value) && Number(value) <= HIGHEST_PORT) return Number(value);
  throw new RunError(`--port must be a number from 0 to ${HIGHEST_PORT}, not ${quote(value)}.`);
}

type Split = ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>>;

function split(args: string[]): Split {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    const bare = /^Option '(--[\w-]+) <value>' argument missing/.exec(errorMessage(error));
    if (bare) throw new RunError(`${bare[1]} needs a value.`);
    const unknown = /^Unknown option '(-+([^']*))'/.exec(errorMessage(error));
    if (!unknown) throw new RunError(errorMessage(error).split('\n')[0]);
    const typed = unknown[2]!;
    const names = Object.keys(OPTIONS);
    const meant =
      misspelling(typed, names) ?? names.find((name) => typed.length > 2 && name.startsWith(typed));
    throw new RunError(
      `Unknown option ${unknown[1]}. ${meant ? `Did you mean --${meant}?` : 'See compile-json --help.'}`,
    );
  }
}

function refuseMisfits(command: Command, values: Split['values']): void {
  for (const [name, value] of Object.entries(values) as [Option, unknown][]) {
    if (!TAKES[command].includes(name)) {
      const others = COMMANDS.filter((other) => TAKES[other].includes(name));
      throw new RunError(`--${name} goes with ${anyOf(others)}, not with ${command}.`);
    }
    if (value === '') throw new RunError(`--${name} needs a value.`);
  }
  if (values.diff && (values.reporter ?? 'text') !== 'text')
    throw new RunError('--diff prints a diff and no report, so it does not go with --reporter.');
  const unsaved = values['stdin-filename'] ? 'stdin-filename' : values.staged && 'staged';
  const misfit = (['fix', 'diff', 'staged', 'since'] as const).find(
    (name) => values[name] && (name === 'fix' || name === 'diff' || values['stdin-filename']),
  );
  if (unsaved && misfit)
    throw new RunError(
      `--${unsaved} does not read the files on disk, so it does not go with --${misfit}.`,
    );
  if (values['only-new'] && !values.since && !values.staged)
    throw new RunError(
      '--only-new needs a version to compare with. Add --since, as in --since main.',
    );
  if (command === 'changes' && !values.since)
    throw new RunError('changes needs a version to compare with. Add --since, as in --since main.');
  if (values.statistics && (values.diff || values.reporter === 'sarif'))
    throw new RunError(
      `--statistics prints only counts, so it does not go with ${values.diff ? '--diff' : '--reporter sarif'}.`,
    );
  const forChangelog = (['url', 'title'] as const).find((name) => values[name]);
  if (forChangelog && values.reporter !== 'changelog')
    throw new RunError(`--${forChangelog} goes with --reporter changelog.`);
  const needsModel = FOR_MODEL.find((name) => values[name] !== undefined);
  if (needsModel && !values.model) throw new RunError(`--${needsModel} goes with --model.`);
  if (values.out && values.port)
    throw new RunError('--out writes a file and serves nothing, so it does not go with --port.');
}

/** The API key comes from the environment, because other users of a machine can read a command line. */
function modelOf(values: Split['values']): ModelSettings | undefined {
  const { model: name, 'model-url': url } = values;
  if (name === undefined) return undefined;
  if (url === undefined)
    throw new RunError('--model needs --model-url, the base address of an OpenAI-compatible API.');
  const key = process.env[KEY_VARIABLE]?.trim() || undefined;
  const { 'model-limit': limit, 'model-timeout': timeout } = values;
  const faults = {
    '--model-url': addressFault(url, key !== undefined),
    [KEY_VARIABLE]: key && apiKeyFault(key),
    '--model-limit': limit && countFault(limit),
    '--model-timeout': timeout && countFault(timeout),
  };
  for (const [what, fault] of Object.entries(faults))
    if (fault) throw new RunError(`${what} ${fault}.`);
  return {
    name,
    url,
    apiKey: key,
    limit: Number(limit ?? DEFAULT_LIMIT),
    timeoutSeconds: Number(timeout ?? DEFAULT_TIMEOUT_SECONDS),
  };
}

function commandOf({ values, positionals: [first] }: Split): Arguments['command'] {
  if (values.help) return 'help';
  if (values.version) return 'version';
  if (first === undefined)
    throw new RunError(`Name a command: ${anyOf(COMMANDS)}. See compile-json --help.`);
  const command = oneOf('The command', first, COMMANDS);
  refuseMisfits(command, values);
  return command;
}

export function parseArguments(args: string[]): Arguments {
  const parts = split(args);
  const command = commandOf(parts);
  const values = command === 'help' || command === 'version' ? {} : parts.values;
  // `--blind` prints the questions without their answer keys. That output is mostly read by programs, so the
  // default reporter for it is JSON.
  const { reporter = values.blind ? 'json' : 'text' } = values;
  const reporterFor = <T extends string>(commands: string[], choices: readonly T[]): T =>
    oneOf('--reporter', commands.includes(command) ? reporter : 'text', choices);
  return {
    command,
    operands: parts.positionals.slice(1),
    root: values.root,
    since: values.since,
    until: values.until,
    url: values.url,
    title: values.title,
    onlyNew: values['only-new'] ?? false,
    config: values.config,
    out: values.out,
    port: values.port === undefined ? undefined : portNumber(values.port),
    failOn: oneOf('--fail-on', values['fail-on'] ?? 'error', FAIL_LEVELS),
    reporter: reporterFor(['check', 'build'], REPORTERS),
    changesReporter: reporterFor(['changes'], CHANGE_REPORTERS),
    questionsReporter: reporterFor(['questions'], QUESTION_REPORTERS),
    blind: values.blind ?? false,
    answers: values.answers,
    model: modelOf(values),
    format: oneOf('--format', values.format ?? 'standard', FORMATS),
    rules: (values.rule ?? []).map((name) => knownRule(name).name),
    statistics: values.statistics ?? false,
    quiet: values.quiet ?? false,
    tree: values.tree ?? false,
    staged: values.staged ?? false,
    stdinFilename: values['stdin-filename'],
    fix: values.fix ?? false,
    diff: values.diff ?? false,
    unsafeFixes: values['unsafe-fixes'] ?? false,
  };
}
