import { createHash } from 'node:crypto';

const base64 = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');

export const RUNTIME_TOKEN = `${base64({ alg: 'none' })}.${base64({ scp: 'Actions.Results:run-1:job-1' })}.unsigned`;

export const artifactRoutes = [
  {
    pattern: /^POST \/twirp\/.*\/CreateArtifact$/,
    serve({ artifacts, url }, request) {
      const { name, expires_at: expiresAt, mime_type: type } = request.json();
      if (artifacts.has(name)) {
        return {
          status: 409,
          json: {
            code: 'already_exists',
            msg: 'an artifact with this name already exists on the workflow run',
          },
        };
      }
      artifacts.set(name, { id: 700 + artifacts.size, expiresAt, type, blocks: new Map() });
      return {
        json: {
          ok: true,
          signed_upload_url: `${url}/storage/artifacts/${encodeURIComponent(name)}`,
        },
      };
    },
  },
  {
    pattern: /^PUT \/storage\/artifacts\/(.+)$/,
    serve({ artifacts }, { url, body }, name) {
      const artifact = artifacts.get(name);
      if (url.searchParams.get('comp') === 'block') {
        artifact.blocks.set(url.searchParams.get('blockid'), body);
      } else {
        const ids = [...String(body).matchAll(/<Latest>(.*?)<\/Latest>/g)];
        artifact.staged = Buffer.concat(ids.map(([, id]) => artifact.blocks.get(id)));
      }
      return { status: 201 };
    },
  },
  {
    pattern: /^POST \/twirp\/.*\/FinalizeArtifact$/,
    serve({ artifacts }, request) {
      const { name, size, hash } = request.json();
      const artifact = artifacts.get(name);
      const { staged } = artifact;
      const ok =
        Number(size) === staged.length &&
        hash === `sha256:${createHash('sha256').update(staged).digest('hex')}`;
      if (ok) artifact.bytes = staged;
      return { json: { ok, artifact_id: String(artifact.id) } };
    },
  },
];
