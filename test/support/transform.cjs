/** Strips the types for jest. `npm run lint` checks them. */
const { createHash } = require('node:crypto');
const { readFileSync } = require('node:fs');
const { transformSync, version } = require('esbuild');

/** In jest's sandbox each use of a global goes through a proxy, which makes loops several times slower. */
const LOCAL_GLOBALS = 'const { Array, JSON, Map, Math, Number, Object, Set, String } = globalThis;';
const OWN_TEXT = readFileSync(__filename);

module.exports = {
  getCacheKey: (text, path) =>
    createHash('sha256').update(OWN_TEXT).update(version).update(path).update(text).digest('hex'),
  process: (text, path) =>
    transformSync(text, {
      loader: path.endsWith('.ts') ? 'ts' : 'js',
      sourcefile: path,
      sourcemap: true,
      banner: LOCAL_GLOBALS,
    }),
};
