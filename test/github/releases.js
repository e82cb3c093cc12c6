import { page } from './paging.js';

let lastId = 0;

export function addRelease(github, tag, fields = {}) {
  const id = ++lastId;
  const uploadUrl = `${github.url}/uploads/${id}/assets{?name,label}`;
  github.releases.push({
    id,
    tag_name: tag,
    draft: false,
    upload_url: uploadUrl,
    assets: [],
    ...fields,
  });
  return github.releases.at(-1);
}

export function addAsset(release, name, bytes, state = 'uploaded') {
  release.assets.push({ id: ++lastId, name, bytes, state, created_at: new Date().toISOString() });
  return release.assets.at(-1);
}

const showAsset = ({ serverUrl }, release, asset) => ({
  ...asset,
  bytes: undefined,
  browser_download_url: `${serverUrl}/releases/download/${release.draft ? `untagged-${release.id}` : release.tag_name}/${asset.name}`,
});
const show = (release) => release && { ...release, assets: undefined };
const found = (release) => release && { json: show(release) };
const byId = ({ releases }, id) => releases.find((release) => release.id === Number(id));
const invalid = (message) => ({ status: 422, json: { message } });

function withAsset(github, id, change) {
  const release = github.releases.find(({ assets }) =>
    assets.some((asset) => asset.id === Number(id)),
  );
  return (
    release &&
    change(
      release,
      release.assets.find((asset) => asset.id === Number(id)),
    )
  );
}

export const releaseRoutes = [
  {
    pattern: /^GET \/releases\/tags\/(.+)$/,
    needs: 'contents: read',
    serve: ({ releases }, _, tag) =>
      found(releases.find((release) => release.tag_name === tag && !release.draft)),
  },
  {
    pattern: /^GET \/releases\/(\d+)$/,
    needs: 'contents: read',
    serve: (github, _, id) => found(byId(github, id)),
  },
  {
    pattern: /^GET \/releases$/,
    needs: 'contents: read',
    serve: ({ releases }, request) => page(releases.map(show), request),
  },
  {
    pattern: /^GET \/releases\/(\d+)\/assets$/,
    needs: 'contents: read',
    serve: (github, request, id) =>
      page(
        byId(github, id).assets.map((asset) => showAsset(github, byId(github, id), asset)),
        request,
      ),
  },
  {
    pattern: /^POST \/uploads\/(\d+)\/assets$/,
    needs: 'contents: write',
    serve(github, { url, body }, id) {
      const release = byId(github, id);
      const name = url.searchParams.get('name');
      if (release.immutable && !release.draft)
        return invalid('Cannot upload assets to an immutable release.');
      if (release.assets.some((asset) => asset.name === name))
        return invalid('Validation Failed: already_exists');
      return { status: 201, json: showAsset(github, release, addAsset(release, name, body)) };
    },
  },
  {
    pattern: /^PATCH \/releases\/assets\/(\d+)$/,
    needs: 'contents: write',
    serve: (github, request, id) =>
      withAsset(github, id, (release, asset) => {
        const { name } = request.json();
        if (release.assets.some((other) => other !== asset && other.name === name))
          return invalid('Validation Failed: already_exists');
        asset.name = name;
        return { json: showAsset(github, release, asset) };
      }),
  },
  {
    pattern: /^DELETE \/releases\/assets\/(\d+)$/,
    needs: 'contents: write',
    serve: (github, _, id) =>
      withAsset(github, id, (release, asset) => {
        release.assets.splice(release.assets.indexOf(asset), 1);
        return { status: 204 };
      }),
  },
];
