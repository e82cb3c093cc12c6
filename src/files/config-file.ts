import { existsSync, lstatSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { CONFIG_NAME, readConfig, type Config } from '../curriculum/config.js';
import { ConfigError, RunError } from '../curriculum/errors.js';
import { LIMITS } from '../lesson/limits.js';
import { undecodable } from '../rules/file/file-encoding.js';
import { tooLarge } from '../rules/file/file-size.js';
import { decode } from './decode.js';
import { pathInside, realPath } from './paths.js';

/**
 * Reads the config file that the user named. If the user named none, reads the root's config file, if
 * there is one.
 */
export function loadConfig(root: string, named: string | undefined): Config {
  const file = named ?? join(root, CONFIG_NAME);
  if (!existsSync(file)) {
    if (lstatSync(file, { throwIfNoEntry: false }))
      throw new RunError(`The config ${file} is a symbolic link that leads nowhere.`);
    if (named) throw new RunError(`The config file ${named} does not exist.`);
    return readConfig(file, '');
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
  return readConfig(file, decoded.text);
}
