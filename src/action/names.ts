/** Names that reach git are checked here first. Each check gives the fault, if there is one. */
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

export function folderFault(path: string): string | undefined {
  if (path.startsWith('/') || pathParts(path).includes('..'))
    return 'must stay inside the branch, with no leading / and no ..';
  if (CONTROL.test(path) || path.includes('\\'))
    return 'cannot hold a backslash or a control character';
  if (pathParts(path).some((part) => /^(?:\.git|git~1)[. ]*$/i.test(part)))
    return 'cannot hold a folder named .git';
  return undefined;
}
