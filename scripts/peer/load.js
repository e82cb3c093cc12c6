import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

export function installPeer() {
  const cwd = import.meta.dirname;
  if (!existsSync(join(cwd, 'node_modules')))
    execFileSync('npm', ['ci', '--ignore-scripts'], {
      cwd,
      stdio: ['ignore', 'ignore', 'inherit'],
    });
}

/** The published parser and compiler for lessons. */
export function loadPeer() {
  installPeer();
  const require = createRequire(import.meta.url);
  return {
    parser: require('@enkidevs/curriculum-parser-markdown').getParser('insight'),
    compiler: require('@enkidevs/curriculum-compiler-json').getCompiler('insight'),
  };
}
