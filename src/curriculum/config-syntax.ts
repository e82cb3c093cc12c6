import { Document } from '../lesson/document.js';
import { fastReader } from '../lesson/markdown/fast-reader.js';
import { Source } from '../lesson/source.js';
import type { YamlBlock } from '../lesson/yaml/block.js';
import type { YamlPath } from '../lesson/yaml/locate.js';
import { isMap, type YamlMap } from '../lesson/yaml/read.js';
import { RULE_NAMES, ruleNamed } from '../rules/by-name.js';
import { check, type Level } from '../rules/check.js';
import { Draft } from '../rules/draft.js';
import { isError, plainProblem, type Problem } from '../rules/problem.js';
import { KNOWN_LISTS, levelFault } from '../rules/settings.js';
import { KNOWN, type Known } from '../rules/support/known.js';
import { nearest } from '../text/nearest.js';
import { anyOf, quote } from '../text/words.js';
import { ConfigError } from './errors.js';
import { patternFault } from './patterns.js';

export interface ConfigData {
  rules: Map<string, Level>;
  overrides: { files: string[]; rules: Map<string, Level> }[];
  ignore: string[];
  known: Known;
}

export const CONFIG_RULE = 'config';

/**
 * Parses the config's text. If there are mistakes, throws one `ConfigError` that lists them all.
 */
export function parseConfig(file: string, text: string): ConfigData {
  const source = new Source(text);
  // The config is plain YAML like a manifest, so it is checked as a manifest to get the same
  // messages for syntax errors.
  const document = new Document(source, 'manifest', fastReader);
  const reader = new ConfigReader(source, document.yaml!);
  const syntax = check(document).filter(isError).map(plainProblem);
  const data = reader.read();
  const problems = [...syntax, ...reader.problems].sort((a, b) => a.line - b.line);
  if (problems.length > 0) throw new ConfigError(file, problems, source.lines);
  return data;
}

class ConfigReader {
  readonly problems: Problem[] = [];

  constructor(
    private readonly source: Source,
    private readonly yaml: YamlBlock,
  ) {}

  read(): ConfigData {
    const top = this.map(this.yaml.data, [], 'key', ['rules', 'overrides', 'ignore', 'known']);
    const known = { ...KNOWN };
    for (const [key, names] of Object.entries(
      this.map(top.known, ['known'], 'list', Object.keys(KNOWN_LISTS)),
    )) {
      const list = KNOWN_LISTS[key]!;
      known[list] = [...known[list], ...this.strings(names, ['known', key])];
    }
    return {
      rules: this.levels(top.rules, ['rules']),
      overrides: this.overrides(top.overrides ?? []),
      ignore: this.globs(top.ignore, ['ignore']),
      known,
    };
  }

  private overrides(value: unknown): ConfigData['overrides'] {
    if (!Array.isArray(value)) {
      this.report(['overrides'], '"overrides" must be a list, each item with "files" and "rules".');
      return [];
    }
    return value.map((item, index) => {
      const path = ['overrides', index];
      const before = this.problems.length;
      const { files, rules } = this.map(item, path, 'key', ['files', 'rules']);
      const override = {
        files: this.globs(files, [...path, 'files']),
        rules: this.levels(rules, [...path, 'rules']),
      };
      if (this.problems.length === before && (override.files.length === 0 || !rules)) {
        this.report(path, 'An override needs both "files" and "rules".');
      }
      return override;
    });
  }

  private levels(value: unknown, path: YamlPath): Map<string, Level> {
    const levels = new Map<string, Level>();
    for (const [name, typed] of Object.entries(this.map(value, path, 'rule', RULE_NAMES))) {
      const fault = levelFault(ruleNamed(name)!, typed);
      if (fault) this.report([...path, name], fault);
      else levels.set(name, typed as Level);
    }
    return levels;
  }

  /**
   * Returns the entries of a map whose keys are in `keys`, and reports every other key as unknown.
   */
  private map(value: unknown, path: YamlPath, noun: string, keys: string[]): YamlMap {
    if (value === null || value === undefined) return {};
    if (!isMap(value)) {
      this.report(path, `Expected lines of "${noun}: value" here.`);
      return {};
    }
    for (const key of Object.keys(value).filter((key) => !keys.includes(key))) {
      const meant = nearest(key, keys, keys.length > 10 ? undefined : 3);
      const advice = meant ? `Did you mean "${meant}"?` : `Use ${anyOf(keys)}.`;
      this.report([...path, key], `Unknown ${noun} ${quote(key)}. ${advice}`, 'key');
    }
    return Object.fromEntries(Object.entries(value).filter(([key]) => keys.includes(key)));
  }

  private strings(
    value: unknown,
    path: YamlPath,
    faultOf?: (text: string) => string | undefined,
  ): string[] {
    if (value === null || value === undefined) return [];
    const items: unknown[] = Array.isArray(value) ? value : [value];
    return items.filter((item, index): item is string => {
      const fault =
        typeof item === 'string' ? faultOf?.(item) : "must be text: put it in 'single quotes'";
      if (fault) this.report([...path, index], `This entry ${fault}.`);
      return !fault;
    });
  }

  private globs(value: unknown, path: YamlPath): string[] {
    return this.strings(value, path, patternFault);
  }

  private report(path: YamlPath, message: string, part: 'key' | 'value' = 'value'): void {
    const { key, range } = this.yaml.at(...path);
    const position = new Draft(this.source).position((part === 'key' && key) || range);
    this.problems.push({ ...position, severity: 'error', rule: CONFIG_RULE, message });
  }
}
