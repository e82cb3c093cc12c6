/** A test holds this equal to the version in package.json. */
export const VERSION = '1.0.0';

export const HOME_URL = 'https://github.com/enki/compile-json';
