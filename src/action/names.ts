/**
 * Checks names before they are passed to git or GitHub. Each function returns what is wrong, or undefined for
 * a valid name.
 */
import { pathParts } from '../curriculum/paths.js';

// eslint-disable-next-line no-control-regex -- git allows none of these in a name
const CONTROL = /[\0-\x1f\x7f]/;

export function refFault(name: string): string | undefined {
  if (name.startsWith('refs/')) return 'must be the short name, without refs/';
  if (name.startsWith('-') || name === 'HEAD' || name === '@')
    return 'cannot be HEAD or @, or start with -';
  if (CONTROL.test(name) || /[ ~^:?*[\\]|\.\.|@\{/.test(name))
    return 'cannot hold a space, a control character, .., @{ or any of ~ ^ : ? * [ \\';
  const isBadPart = (part: string): boolean =>
    part === '' || part.startsWith('.') || part.endsWith('.lock');
  if (name.split('/').some(isBadPart) || name.endsWith('.')) {
    return 'cannot end with a dot, or have a part between slashes that is empty, starts with a dot or ends with .lock';
  }
  return undefined;
}

/**
 * Checks the name of a release asset. If the name has characters other than those allowed here, GitHub
 * renames the asset, and a later run cannot find it.
 */
export function assetFault(name: string): string | undefined {
  if (!/^[\w+-]+(?:\.[\w+-]+)*$/.test(name) || name.length > 200)
    return 'must be a file name of up to 200 letters, digits and _ + -, with single dots between them';
  return /\.(?:incoming|outgoing)(?:-\w+)?\.zip$/.test(name)
    ? 'cannot end in .incoming.zip or .outgoing.zip, which are reserved for temporary files'
    : undefined;
}

export function folderFault(path: string): string | undefined {
  if (path.startsWith('/') || pathParts(path).includes('..'))
    return 'must stay inside the branch, with no leading / and no ..';
  if (CONTROL.test(path) || path.includes('\\'))
    return 'cannot hold a backslash or a control character';
  if (pathParts(path).some((part) => /^(?:\.git|git~1)[. ]*$/i.test(part)))
    return 'cannot hold a folder named .git';
  return undefined;
}

export const artifactFault = (name: string): string | undefined =>
  /[":<>|*?\\/\r\n]/.test(name)
    ? 'cannot hold any of " : < > | * ? \\ / or a line break'
    : undefined;

export const previewFault = (name: string): string | undefined =>
  /.\.html$/i.test(name) ? artifactFault(name) : 'must be true, false or a name that ends in .html';
