import { spawn } from 'node:child_process';
import { cleanEnv } from '../support/files.js';

/** Serves one request with the real `git http-backend`, behind GitHub's checks of the token. */
export async function serveGit(
  { gitRoot, permissions },
  { method, url, headers, rawHeaders, body },
  token,
) {
  if (rawHeaders.filter((name) => name.toLowerCase() === 'authorization').length > 1)
    return { status: 400, body: 'Duplicate header' };
  const credentials = Buffer.from(headers.authorization?.split(' ')[1] ?? '', 'base64').toString();
  if (credentials !== `x-access-token:${token}`)
    return { status: 401, headers: { 'www-authenticate': 'Basic realm="GitHub"' } };
  if (url.href.includes('git-receive-pack') && permissions.contents !== 'write') {
    return {
      status: 403,
      headers: { 'content-type': 'text/plain' },
      body: 'Write access to repository not granted.',
    };
  }

  const backend = spawn('git', ['http-backend'], {
    stdio: ['pipe', 'pipe', 'ignore'],
    env: cleanEnv({
      GIT_PROJECT_ROOT: gitRoot,
      GIT_HTTP_EXPORT_ALL: '1',
      GIT_PROTOCOL: headers['git-protocol'] ?? '',
      REMOTE_USER: 'github-actions',
      REQUEST_METHOD: method,
      PATH_INFO: url.pathname,
      QUERY_STRING: url.search.slice(1),
      CONTENT_TYPE: headers['content-type'] ?? '',
      CONTENT_LENGTH: String(body.length),
      HTTP_CONTENT_ENCODING: headers['content-encoding'] ?? '',
    }),
  });
  // The backend may answer without reading its input.
  backend.stdin.on('error', () => {}).end(body);
  const output = Buffer.concat(await backend.stdout.toArray());
  const split = output.indexOf('\r\n\r\n');
  const { Status = '200', ...rest } = Object.fromEntries(
    output
      .toString('utf8', 0, split)
      .split('\r\n')
      .map((line) => line.split(': ')),
  );
  return { status: parseInt(Status), headers: rest, body: output.subarray(split + 4) };
}
