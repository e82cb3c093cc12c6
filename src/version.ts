/** A test holds this equal to the version in package.json. */
export const VERSION = '1.0.0';

export const HOME_URL = 'https://github.com/enki/compile-json';

/** The name `compile-json` on npm is not ours, and without `--no` npx would fetch whatever has it. */
export const INSTALLED_COMMAND = 'npx --no compile-json';

/** npm 12 fetches nothing from git unless it is told that it may. */
export const COMMAND_FROM_GIT = 'npx --allow-git=root github:enki/compile-json#v1';
