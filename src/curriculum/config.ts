import { existsSync, lstatSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from '../lesson/decode.js';
import { LIMITS } from '../lesson/limits.js';
import type { Level } from '../rules/check.js';
import { undecodable } from '../rules/file/file-encoding.js';
import { tooLarge } from '../rules/file/file-size.js';
import type { Known } from '../rules/support/known.js';
import { type ConfigData, parseConfig } from './config-syntax.js';
import { ConfigError, RunError } from './errors.js';
import { pathInside, realPath } from './paths.js';
import { matcher, type Matcher } from './patterns.js';

export const CONFIG_NAME = 'compile-json.yml';

export interface Config {
  /** Absolute, and there or not. */
  file: string;
  known: Known;
  ignores: Matcher;
  levelsFor(path: string): ReadonlyMap<string, Level> | undefined;
}

/** Reads the config that the user named, or else the root's if it has one. */
export function loadConfig(root: string, named: string | undefined): Config {
  const file = named ?? join(root, CONFIG_NAME);
  if (!existsSync(file)) {
    if (lstatSync(file, { throwIfNoEntry: false }))
      throw new RunError(`The config ${file} is a symbolic link that leads nowhere.`);
    if (named) throw new RunError(`The config file ${named} does not exist.`);
    return toConfig(file, parseConfig(file, ''));
  }
  if (!named && pathInside(root, realPath(file)) === undefined) {
    throw new RunError(
      `${CONFIG_NAME} is a symbolic link that leaves the root, so it is not followed.`,
    );
  }
  const stats = statSync(file);
  if (!stats.isFile()) throw new RunError(`The config ${file} is not a file.`);
  if (stats.size > LIMITS.fileBytes) throw new ConfigError(file, [tooLarge(stats.size)], []);
  const decoded = decode(readFileSync(file));
  if ('refused' in decoded) throw new ConfigError(file, [undecodable(decoded)], []);
  return toConfig(file, parseConfig(file, decoded.text));
}

/** The config that a file held at another time, unless it had a mistake. */
export function configFromText(file: string, text: string): Config | undefined {
  try {
    return toConfig(file, parseConfig(file, text));
  } catch (error) {
    if (error instanceof ConfigError) return undefined;
    throw error;
  }
}

function toConfig(file: string, { rules, overrides, ignore, known }: ConfigData): Config {
  const scoped = overrides.map((override) => ({
    matches: matcher(override.files),
    rules: override.rules,
  }));
  // Files with the same overrides share one map, by which the checker remembers its steps.
  const merged = new Map<string, Map<string, Level>>();
  return {
    file,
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
