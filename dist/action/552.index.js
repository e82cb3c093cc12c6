export const id = 552;
export const ids = [552];
export const modules = {

/***/ 46552:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  publish: () => (/* binding */ publish)
});

// EXTERNAL MODULE: ./build/tsc/curriculum/build.js + 1 modules
var curriculum_build = __webpack_require__(38358);
// EXTERNAL MODULE: ./build/tsc/curriculum/errors.js
var errors = __webpack_require__(79658);
// EXTERNAL MODULE: ./build/tsc/curriculum/paths.js
var paths = __webpack_require__(5029);
// EXTERNAL MODULE: ./build/tsc/rules/support/paths.js
var support_paths = __webpack_require__(32717);
// EXTERNAL MODULE: ./build/tsc/rules/problem.js
var problem = __webpack_require__(72542);
// EXTERNAL MODULE: ./build/tsc/action/checkout.js
var checkout = __webpack_require__(69234);
// EXTERNAL MODULE: ./build/tsc/action/log.js
var log = __webpack_require__(43002);
// EXTERNAL MODULE: ./build/tsc/action/scope.js + 2 modules
var scope = __webpack_require__(2070);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 13 modules
var core = __webpack_require__(77094);
// EXTERNAL MODULE: ./build/tsc/curriculum/curriculum.js + 4 modules
var curriculum = __webpack_require__(68905);
// EXTERNAL MODULE: ./build/tsc/curriculum/output/index-file.js
var index_file = __webpack_require__(10518);
// EXTERNAL MODULE: ./build/tsc/curriculum/output/plan.js
var plan = __webpack_require__(75144);
// EXTERNAL MODULE: ./build/tsc/rules/support/words.js
var words = __webpack_require__(8904);
// EXTERNAL MODULE: ./build/tsc/action/retry.js
var retry = __webpack_require__(32490);
// EXTERNAL MODULE: ./build/tsc/action/head-lines.js
var head_lines = __webpack_require__(80170);
;// CONCATENATED MODULE: ./build/tsc/action/deliver/branch-store.js



/** One folder of a branch's tip, as a place to merge a build into. */
class BranchStore {
    branch;
    name;
    index;
    tree;
    folders = new Set();
    constructor(repository, tip, branch) {
        this.branch = branch;
        this.name = `the branch "${branch.name}"${branch.folder && ` (folder ${branch.folder})`}`;
        this.tree = tip ? repository.tree(tip) : new Map();
        for (const path of this.tree.keys()) {
            for (let folder = (0,support_paths/* parentOf */.gN)(path); folder !== ''; folder = (0,support_paths/* parentOf */.gN)(folder))
                this.folders.add(folder);
        }
        const blob = this.at(index_file/* INDEX_NAME */.VX) === 'file' && this.tree.get(this.fullPath(index_file/* INDEX_NAME */.VX)).id;
        this.index = blob ? (0,index_file/* parseIndex */.A1)(repository.text(blob), this.name) : undefined;
    }
    fullPath(path) {
        return (0,support_paths/* joinPath */.uJ)(this.branch.folder, path);
    }
    at(path) {
        const full = this.fullPath(path);
        const entry = this.tree.get(full);
        if (entry)
            return entry.mode.startsWith('100') ? 'file' : 'obstacle';
        for (let folder = (0,support_paths/* parentOf */.gN)(full); folder !== ''; folder = (0,support_paths/* parentOf */.gN)(folder)) {
            if (this.tree.has(folder))
                return 'obstacle';
        }
        return this.folders.has(full) ? 'obstacle' : 'nothing';
    }
    holds(path, bytes) {
        const id = this.tree.get(this.fullPath(path))?.id;
        return id !== undefined && (0,head_lines/* blobId */.zA)(bytes, id.length) === id;
    }
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./build/tsc/curriculum/git.js + 1 modules
var git = __webpack_require__(64399);
// EXTERNAL MODULE: ./build/tsc/action/temporary.js
var temporary = __webpack_require__(99787);
;// CONCATENATED MODULE: ./build/tsc/action/deliver/repository.js



const AUTHOR = 'github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>';
const WORK_REF = 'refs/heads/compile-json';
/** These would point git at another repository, or print or pass on the token. */
const UNWANTED_VARIABLE = /^(?:INPUT_|GIT_(?:DIR|WORK_TREE|INDEX_FILE|OBJECT_DIRECTORY|ALTERNATE_|COMMON_DIR|NAMESPACE|TRACE|CURL_VERBOSE|ASKPASS)|SSH_ASKPASS)/;
class GitError extends Error {
}
/** Reads `git ls-tree -r -z`. */
function parseTree(listing) {
    return new Map((0,git/* records */.V)(listing).map((record) => {
        const tab = record.indexOf('\t');
        const [mode = '', , id = ''] = record.slice(0, tab).split(' ');
        return [record.slice(tab + 1), { mode, id }];
    }));
}
const quotePath = (path) => `"${path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
const data = (bytes) => [`data ${bytes.length}\n`, bytes, '\n'];
/** A bare repository of our own, so that the user's checkout and git config are never touched. */
class Repository {
    url;
    folder = (0,temporary/* temporaryFolder */.y)();
    env;
    secrets;
    constructor(url, token) {
        this.url = url;
        const credentials = Buffer.from(`x-access-token:${token}`).toString('base64');
        this.secrets = [token, credentials];
        this.env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !UNWANTED_VARIABLE.test(name)));
        Object.assign(this.env, {
            GIT_DIR: this.folder,
            GIT_TERMINAL_PROMPT: '0',
            GIT_TRACE2: '0',
            GIT_TRACE2_EVENT: '0',
            GIT_TRACE2_PERF: '0',
        });
        // Set through the environment, the token is in no URL, argument or file.
        let count = Number(this.env.GIT_CONFIG_COUNT) || 0;
        for (const [key, value] of [
            // The empty value clears an inherited header: GitHub refuses a request with two.
            [`http.${url}.extraheader`, ''],
            [`http.${url}.extraheader`, `Authorization: Basic ${credentials}`],
            ['credential.helper', ''],
            ['core.askPass', ''],
            ['core.hooksPath', `${this.folder}/no-hooks`],
            ['push.gpgSign', 'false'],
            ['gc.auto', '0'],
            ['maintenance.auto', 'false'],
            ['fetch.unpackLimit', '1'],
            ['http.lowSpeedLimit', '1'],
            ['http.lowSpeedTime', '120'],
        ]) {
            this.env[`GIT_CONFIG_KEY_${count}`] = key;
            this.env[`GIT_CONFIG_VALUE_${count++}`] = value;
        }
        this.env.GIT_CONFIG_COUNT = String(count);
        this.run(['init', '--quiet', '--bare', '--template=']);
    }
    dispose() {
        (0,external_node_fs_.rmSync)(this.folder, { recursive: true, force: true });
    }
    /** The commit that the first of the refs which exists on the remote points to. */
    remoteTip(...refs) {
        const patterns = refs.flatMap((ref) => [`${ref}^{}`, ref]);
        const lines = this.run(['ls-remote', this.url, ...patterns]).split('\n');
        const commits = new Map(lines.map((line) => line.split('\t').reverse()));
        const found = patterns.find((pattern) => commits.has(pattern));
        return found === undefined
            ? undefined
            : { ref: found.replace('^{}', ''), commit: commits.get(found) };
    }
    /** Fetches a ref or a commit without its history, and gives the commit. */
    fetch(ref) {
        this.run(['fetch', '--quiet', '--depth=1', '--no-tags', this.url, ref]);
        return this.run(['rev-parse', 'FETCH_HEAD^{commit}']).trim();
    }
    tree(commit) {
        return parseTree(this.run(['ls-tree', '-r', '-z', commit]));
    }
    text(blob) {
        return this.run(['cat-file', 'blob', blob]);
    }
    commit(parent, message, writes, deletes) {
        const stream = [
            `reset ${WORK_REF}\ncommit ${WORK_REF}\ncommitter ${AUTHOR} ${Math.floor(Date.now() / 1000)} +0000\n`,
            ...data(Buffer.from(message)),
            parent ? `from ${parent}\n` : '',
            ...deletes.map((path) => `D ${quotePath(path)}\n`),
            ...writes.flatMap(({ path, bytes }) => [
                `M 100644 inline ${quotePath(path)}\n`,
                ...data(bytes),
            ]),
        ];
        this.run(['update-ref', '-d', WORK_REF]);
        const parts = stream.map((part) => (typeof part === 'string' ? Buffer.from(part) : part));
        this.run(['fast-import', '--quiet'], Buffer.concat(parts));
        return this.run(['rev-parse', WORK_REF]).trim();
    }
    /** Never forced: the remote takes the commit only if its parent is still the tip. */
    push(commit, ref) {
        this.run(['push', '--quiet', this.url, `${commit}:${ref}`]);
    }
    run(args, input) {
        const { ok, stdout, stderr } = (0,git/* git */.$)(args, { cwd: this.folder, env: this.env, input });
        if (ok)
            return stdout;
        const said = stderr
            .split('\n')
            .filter((line) => line.trim() !== '' && !line.startsWith('hint:'))
            .map((line) => line.trim());
        throw new GitError(this.secrets
            .reduce((text, secret) => text.replaceAll(secret, '***'), said.join(' '))
            .slice(0, 1000));
    }
}

;// CONCATENATED MODULE: ./build/tsc/action/deliver/source-ref.js



/**
 * The ref that this run came from, if it has since moved on to different lessons. Only the tip
 * counts and not the history, so a rollback or a rebase publishes, and the runs it replaced do not.
 */
function movedSourceRef(job, repository) {
    const { pullRequest, ref, headSha } = job.event;
    // A pull request's merge ref also moves with its base, and that starts no new run.
    const refs = pullRequest
        ? [`refs/pull/${pullRequest.number}/head`, `refs/heads/${pullRequest.head.ref}`]
        : [ref];
    const tip = refs[0].startsWith('refs/') ? repository.remoteTip(...refs) : undefined;
    if (!tip || tip.commit === headSha)
        return undefined;
    const ours = ownTree(job, repository);
    const theirs = repository.tree(repository.fetch(tip.ref));
    return ours && sourcesIn(job, ours) === sourcesIn(job, theirs) ? undefined : tip.ref;
}
function ownTree({ event, inputs }, repository) {
    const local = (0,checkout/* localTree */.qy)(inputs.workspace, event.headSha);
    if (local)
        return parseTree(local);
    try {
        return repository.tree(repository.fetch(event.headSha));
    }
    catch (error) {
        // After a force push the remote may no longer give the commit.
        if (error instanceof GitError && /not our ref|unadvertised|couldn't find/i.test(error.message))
            return undefined;
        throw error;
    }
}
/** All in a commit that decides this job's output, as one text to compare. */
function sourcesIn({ inputs, curriculum }, tree) {
    const prefix = inputs.rootInRepository && `${inputs.rootInRepository}/`;
    const config = (0,paths/* pathInside */._l)(inputs.workspace, (0,paths/* realPath */.Ye)(curriculum.options.config.file));
    const matters = (path) => path === config ||
        (path.startsWith(prefix) && (0,paths/* isMarkdown */.sl)(path) && curriculum.selects(path.slice(prefix.length)));
    return [...tree].flatMap(([path, { id }]) => (matters(path) ? [`${id} ${path}`] : [])).join('\0');
}

;// CONCATENATED MODULE: ./build/tsc/action/deliver/branch.js












/** In each race some job wins, so losing one is progress, and is borne longer than a fault. */
const MOST_RACES = 40;
const MOST_FAULTS = 4;
const LOST_RACE = /fetch first|non-fast-forward|cannot lock ref|failed to update ref|incorrect old value|reference already exists/i;
const NAME_TAKEN = /exists; cannot create|refname conflict|directory file conflict/i;
const PROTECTED = /GH006|GH013|protected branch|rule violations/i;
const REFUSED = /error: 40[13]|HTTP 40[13]|permission to .* denied|write access .* not granted|authentication failed|could not read username|repository .*not found/i;
/** Commits the output to the branch. Gives the index that is there now, or nothing after a skip. */
async function publishToBranch(job, branch, output) {
    const repository = new Repository(job.event.repositoryUrl, job.inputs.token);
    const pushed = new Set();
    let races = 0;
    let faults = 0;
    try {
        for (;;) {
            try {
                return publishOnce(job, branch, output, repository, pushed);
            }
            catch (error) {
                if (!(error instanceof GitError))
                    throw error;
                if (REFUSED.test(error.message) && job.event.actor === 'dependabot[bot]') {
                    job.messages.notice("Dependabot's token is read-only, so the push is skipped.");
                    return undefined;
                }
                refuseIfLasting(error.message, branch.name);
                const isRace = LOST_RACE.test(error.message);
                if (isRace ? ++races === MOST_RACES : ++faults === MOST_FAULTS) {
                    const advice = /declined/.test(error.message)
                        ? "Check the branch's protection and the repository's rules"
                        : 'Run the job again';
                    throw new errors/* RunError */.e4(`Could not push to "${branch.name}" in ${races + faults} attempts. ${advice}. git said: ${error.message}`);
                }
                (0,log/* log */.R)(`${isRace ? 'Another push came first' : `git failed (${error.message})`}. Trying again.`);
                await (0,promises_.setTimeout)((0,retry/* backoffMs */.jo)(races + faults));
            }
        }
    }
    finally {
        repository.dispose();
    }
}
function refuseIfLasting(said, branch) {
    const refuse = (advice) => {
        throw new errors/* RunError */.e4(`${advice} git said: ${said}`);
    };
    if (PROTECTED.test(said)) {
        refuse(`The branch "${branch}" is protected. Under Settings > Rules or Branches, let this workflow push to it, or set "branch" to one that is not protected.`);
    }
    if (REFUSED.test(said))
        refuse(`The token may not push to "${branch}". Give the job "contents: write" under "permissions".`);
    if (NAME_TAKEN.test(said))
        refuse(`"${branch}" cannot exist beside a branch whose name is a folder of it, or in it. Set "branch" to another name.`);
}
function publishOnce(job, branch, output, repository, pushed) {
    const { messages, event } = job;
    const ref = `refs/heads/${branch.name}`;
    const tip = repository.remoteTip(ref) && repository.fetch(ref);
    const store = new BranchStore(repository, tip, branch);
    // Asked after the tip is read: a newer run that lands in between makes our push lose its race.
    const moved = tip && pushed.has(tip) ? undefined : movedSourceRef(job, repository);
    if (moved) {
        messages.notice(`${moved} has moved on to different lessons, so this run skips the push and leaves it to the newer one.`);
        return undefined;
    }
    const { index, writes, deletes, conflicts } = (0,plan/* planOutput */.p)(output, store);
    const blocked = [
        ...conflicts.map(({ path }) => path),
        ...(store.at(index_file/* INDEX_NAME */.VX) === 'obstacle' ? [index_file/* INDEX_NAME */.VX] : []),
    ];
    if (blocked.length > 0) {
        throw new errors/* RunError */.e4(`Nothing was pushed: the JSON would overwrite ${(0,words/* count */.U9)(blocked.length, 'file')} on "${branch.name}" that compile-json did not write, such as ${store.fullPath(blocked[0])}. Move or delete what is in the way, or set "branch-dir" to another folder.`);
    }
    const indexBytes = (0,curriculum/* serialize */.l)(index);
    const changes = store.holds(index_file/* INDEX_NAME */.VX, indexBytes)
        ? writes
        : [...writes, { path: index_file/* INDEX_NAME */.VX, bytes: indexBytes }];
    let commit;
    if (changes.length > 0 || deletes.length > 0) {
        const files = changes.map(({ path, bytes }) => ({ path: store.fullPath(path), bytes }));
        commit = repository.commit(tip, commitMessage(event, branch), files, deletes.map((path) => store.fullPath(path)));
        pushed.add(commit);
        repository.push(commit, ref);
    }
    else if (tip && pushed.has(tip)) {
        // An earlier attempt landed, and only its answer was lost.
        commit = tip;
    }
    if (commit)
        (0,core/* setOutput */.uH)('commit', commit);
    messages.done(commit
        ? `Pushed ${commit.slice(0, 7)} to the branch "${branch.name}".`
        : `The branch "${branch.name}" is up to date, so no commit was made.`);
    return index;
}
function commitMessage({ sha, headSha }, { message }) {
    const trailers = [
        `Source-Commit: ${sha}`,
        ...(headSha === sha ? [] : [`Source-Head: ${headSha}`]),
    ];
    return `${message ?? `Compile lessons from ${headSha.slice(0, 7)}`}\n\n${trailers.join('\n')}\n`;
}

;// CONCATENATED MODULE: ./build/tsc/action/deliver/release-assets.js

/** The assets of one release. Each call is safe to repeat. */
class ReleaseAssets {
    octokit;
    repo;
    release;
    constructor(octokit, repo, release) {
        this.octokit = octokit;
        this.repo = repo;
        this.release = release;
    }
    list() {
        const { octokit, repo, release } = this;
        return (0,retry/* withRetry */.bD)(() => octokit.paginate(octokit.rest.repos.listReleaseAssets, {
            ...repo,
            release_id: release.id,
            per_page: 100,
        }));
    }
    upload(name, zip) {
        return (0,retry/* withRetry */.bD)(async (isRepeat) => {
            // A failed upload can leave an empty asset behind, which holds on to the name.
            if (isRepeat)
                await this.deleteNamed(name);
            const response = await this.octokit.request({
                method: 'POST',
                // Octokit's own default goes to github.com, whatever server the workflow runs on.
                url: `${this.release.upload_url.replace(/\{.*$/, '')}?name=${encodeURIComponent(name)}`,
                headers: { 'content-type': 'application/zip' },
                data: zip,
            });
            return response.data;
        });
    }
    async rename({ id }, name) {
        return (await (0,retry/* withRetry */.bD)(() => this.octokit.rest.repos.updateReleaseAsset({ ...this.repo, asset_id: id, name }))).data;
    }
    async delete({ id }) {
        try {
            await (0,retry/* withRetry */.bD)(() => this.octokit.rest.repos.deleteReleaseAsset({ ...this.repo, asset_id: id }));
        }
        catch (error) {
            if ((0,retry/* statusOf */.c2)(error) !== 404)
                throw error;
        }
    }
    async deleteNamed(name) {
        for (const asset of await this.list())
            if (asset.name === name)
                await this.delete(asset);
    }
}

// EXTERNAL MODULE: ./node_modules/fflate/esm/index.mjs
var esm = __webpack_require__(51306);
;// CONCATENATED MODULE: ./build/tsc/action/deliver/zip.js


const MOST_ENTRIES = 65_535;
/** The same files give the same bytes: the deflater is bundled, and a zip's times are local ones. */
function zipFiles(files) {
    if (files.length > MOST_ENTRIES) {
        throw new errors/* RunError */.e4(`The release's zip holds at most ${MOST_ENTRIES} files, and there are ${files.length}. Publish to a branch instead.`);
    }
    const entries = Object.fromEntries(files.map(({ path, bytes }) => [path, bytes]));
    return Buffer.from((0,esm/* zipSync */.L)(entries, { level: 6, mtime: new Date(2000, 0, 15, 12) }));
}

;// CONCATENATED MODULE: ./build/tsc/action/deliver/release.js







const ASSET = 'curriculum-json.zip';
const INCOMING = 'curriculum-json.incoming.zip';
const OUTGOING = 'curriculum-json.outgoing.zip';
const immutable = (tag) => new errors/* RunError */.e4(`The release "${tag}" is immutable, so nothing can be attached now that it is published. Create it as a draft, run this step, and then publish it.`);
async function attachToRelease({ api, event, messages }, tag, output) {
    const zip = zipFiles((0,plan/* freshFiles */.G)(output));
    try {
        const octokit = await api();
        const release = await findRelease(octokit, event, tag);
        if (!release) {
            throw new errors/* RunError */.e4(`There is no release for the tag "${tag}". Create it first, as with "gh release create --draft". A draft is found only with "contents: write".`);
        }
        if (release.immutable && !release.draft)
            throw immutable(tag);
        const asset = await replaceAsset(new ReleaseAssets(octokit, event.repo, release), zip);
        (0,core/* setOutput */.uH)('release-asset-url', asset.browser_download_url);
        messages.done(`Attached ${ASSET} to the release "${tag}".`);
        return true;
    }
    catch (error) {
        if (error instanceof errors/* RunError */.e4)
            throw error;
        if (/immutable/i.test((0,errors/* errorMessage */.gJ)(error)))
            throw immutable(tag);
        const advice = (0,retry/* isRefusal */.vu)(error)
            ? 'Give the job "contents: write" under "permissions"'
            : 'Run the job again';
        throw new errors/* RunError */.e4(`Could not attach ${ASSET} to the release "${tag}" (${(0,retry/* describeFailure */.Ic)(error)}). ${advice}.`);
    }
}
async function findRelease(octokit, { repo, payload }, tag) {
    const { repos } = octokit.rest;
    const id = payload.release?.tag_name === tag ? payload.release.id : undefined;
    try {
        return (await (0,retry/* withRetry */.bD)(() => id
            ? repos.getRelease({ ...repo, release_id: id })
            : repos.getReleaseByTag({ ...repo, tag }))).data;
    }
    catch (error) {
        if ((0,retry/* statusOf */.c2)(error) !== 404)
            throw error;
    }
    // Looking up by tag finds no drafts.
    const releases = await (0,retry/* withRetry */.bD)(() => octokit.paginate(repos.listReleases, { ...repo, per_page: 100 }));
    return releases.find((release) => release.tag_name === tag);
}
/** The old asset gives up its name only once the new one is whole, and goes only once that has the name. */
async function replaceAsset(assets, zip) {
    const present = await assets.list();
    const whole = (name) => present.find((asset) => asset.name === name && asset.state === 'uploaded');
    // A run that died between the two renames left the last good asset under the outgoing name.
    const old = whole(ASSET) ?? whole(OUTGOING);
    for (const asset of present) {
        if (asset !== old && [ASSET, INCOMING, OUTGOING].includes(asset.name))
            await assets.delete(asset);
    }
    const tidy = (step) => step.catch((error) => (0,log/* log */.R)(`Could not tidy the release's assets (${(0,retry/* describeFailure */.Ic)(error)}). The next run does.`));
    const name = old ? INCOMING : ASSET;
    let attached;
    try {
        attached = await assets.upload(name, zip);
    }
    catch (error) {
        await tidy(assets.deleteNamed(name));
        if (old && old.name !== ASSET)
            await tidy(assets.rename(old, ASSET));
        throw error;
    }
    if (!old)
        return attached;
    try {
        await assets.rename(old, OUTGOING);
        attached = await assets.rename(attached, ASSET);
    }
    catch (error) {
        await tidy(assets.delete(attached));
        await tidy(assets.rename(old, ASSET));
        throw error;
    }
    await tidy(assets.delete(old));
    return attached;
}

;// CONCATENATED MODULE: ./build/tsc/action/deliver/publish.js










async function wholeOutput(job, scoped) {
    const { curriculum, inputs } = job;
    const hidden = new Set((0,checkout/* sparseFiles */.Mh)(inputs.root).filter(paths/* isMarkdown */.sl));
    const needed = [...hidden].find((path) => curriculum.selects(path));
    if (needed) {
        throw new errors/* RunError */.e4(`The checkout is sparse and lacks ${needed}, so nothing was published. Check out all that "root" and "files" cover.`);
    }
    const build = scoped.complete ? scoped : await (0,scope/* buildWhole */.m)(job);
    if (!(0,curriculum_build/* hasLessons */.em)(build))
        throw new errors/* RunError */.e4('No lessons were found, so nothing was published. Check the inputs "root" and "files".');
    return {
        build,
        format: inputs.format,
        hasSource: (source) => hidden.has(source) || curriculum.hasSource(source),
    };
}
/** Sends the whole curriculum to the branch and the release, and tells which files stayed behind. */
async function publish(job, scoped, hasFailed) {
    const { event, inputs, messages } = job;
    if (event.pullRequest?.isFork) {
        messages.notice('This pull request comes from a fork, so publishing is skipped: nothing is pushed or attached.');
        return [];
    }
    if (hasFailed) {
        messages.done(`Nothing was published, because the run fails under "fail-on: ${inputs.failOn}".`);
        return [];
    }
    const output = await wholeOutput(job, scoped);
    async function attempt(deliver) {
        try {
            return await deliver();
        }
        catch (error) {
            messages.fail((0,errors/* errorMessage */.gJ)(error));
            return undefined;
        }
    }
    const { branch, releaseTag } = inputs;
    const index = branch && (await attempt(() => publishToBranch(job, branch, output)));
    const isAttached = releaseTag && (await attempt(() => attachToRelease(job, releaseTag, output)));
    if (!index && !isAttached)
        return [];
    const stale = new Set(index?.files.filter((entry) => entry.stale).map(({ source }) => source));
    return output.build.files.flatMap(({ path, problems }) => {
        const error = problems.find(problem/* isError */.bJ);
        if (!error)
            return [];
        const effects = [
            ...(index
                ? [
                    stale.has(path)
                        ? 'keeps its last good JSON on the branch, marked stale'
                        : 'is not on the branch',
                ]
                : []),
            ...(isAttached ? ['is not in the release'] : []),
        ];
        const file = (0,support_paths/* joinPath */.uJ)(inputs.rootInRepository, path);
        const outcome = `has an error on line ${error.line} (${error.rule}), so it ${effects.join(', and ')}.`;
        (0,log/* log */.R)(`${file} ${outcome}`);
        return [{ file, outcome }];
    });
}


/***/ })

};
