/** A test checks that this equals the version in package.json. */
export const VERSION = '1.0.0';

export const HOME_URL = 'https://github.com/enki/compile-json';

/**
 * This project does not own the name `compile-json` on npm. Without `--no`, npx could download and
 * run a stranger's package.
 */
export const INSTALLED_COMMAND = 'npx --no compile-json';

/** npm 12 refuses to install from git unless `--allow-git` is given. */
export const COMMAND_FROM_GIT = 'npx --allow-git=root github:enki/compile-json#v1';
