import type { Level } from '../rules/check.js';
import type { Known } from '../rules/support/known.js';
import { parseConfig, type ConfigData } from './config-syntax.js';
import { ConfigError } from './errors.js';
import type { Contents } from './file-source.js';
import { matcher, type Matcher } from './patterns.js';

export const CONFIG_NAME = 'compile-json.yml';

export interface Config {
  /** Where the config was read from, or was looked for. */
  file: string;
  text: string;
  known: Known;
  ignores: Matcher;
  levelsFor(path: string): ReadonlyMap<string, Level> | undefined;
}

/** Throws a `ConfigError` that holds every mistake in the text. */
export const readConfig = (file: string, text: string): Config =>
  toConfig(file, text, parseConfig(file, text));

/**
 * Reads a config from a file's contents, and throws a `ConfigError` if the file is unreadable or
 * has mistakes. `file` is the name to use in messages.
 */
export function configFrom(file: string, contents: Contents): Config {
  if ('problem' in contents) throw new ConfigError(file, [contents.problem], []);
  return readConfig(file, contents.text);
}

/**
 * Reads another version of the config, such as an earlier commit's. Returns `undefined` if that
 * version has a mistake.
 */
export function configFromText(file: string, text: string): Config | undefined {
  try {
    return readConfig(file, text);
  } catch (error) {
    if (error instanceof ConfigError) return undefined;
    throw error;
  }
}

function toConfig(
  file: string,
  text: string,
  { rules, overrides, ignore, known }: ConfigData,
): Config {
  const scoped = overrides.map((override) => ({
    matches: matcher(override.files),
    rules: override.rules,
  }));
  // The merged rule levels are cached, so that files which match the same overrides share one map.
  const merged = new Map<string, Map<string, Level>>();
  return {
    file,
    text,
    known,
    ignores: ignore.length > 0 ? matcher(ignore) : () => false,
    levelsFor(path) {
      if (scoped.length === 0) return rules.size > 0 ? rules : undefined;
      const applying = scoped.flatMap(({ matches }, index) => (matches(path) ? index : []));
      const key = applying.join();
      if (!merged.has(key))
        merged.set(
          key,
          new Map([...rules, ...applying.flatMap((index) => [...scoped[index]!.rules])]),
        );
      return merged.get(key);
    },
  };
}
