export const id = 56;
export const ids = [56,608];
export const modules = {

/***/ 51056:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  publish: () => (/* binding */ publish)
});

// EXTERNAL MODULE: ./build/tsc/curriculum/build.js
var curriculum_build = __webpack_require__(63761);
// EXTERNAL MODULE: ./build/tsc/curriculum/errors.js
var errors = __webpack_require__(79658);
// EXTERNAL MODULE: ./build/tsc/files/output/of-build.js
var of_build = __webpack_require__(50379);
// EXTERNAL MODULE: ./build/tsc/files/unread.js
var unread = __webpack_require__(33022);
// EXTERNAL MODULE: ./build/tsc/rules/problem.js
var problem = __webpack_require__(72542);
// EXTERNAL MODULE: ./build/tsc/action/changes/absent.js
var changes_absent = __webpack_require__(13769);
// EXTERNAL MODULE: ./build/tsc/action/changes/scope.js + 5 modules
var scope = __webpack_require__(5681);
// EXTERNAL MODULE: ./build/tsc/action/github/log.js
var log = __webpack_require__(85980);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 13 modules
var core = __webpack_require__(77094);
// EXTERNAL MODULE: ./build/tsc/curriculum/serialize.js
var serialize = __webpack_require__(78643);
// EXTERNAL MODULE: ./build/tsc/files/output/index-file.js
var index_file = __webpack_require__(52998);
// EXTERNAL MODULE: ./build/tsc/files/output/plan.js + 2 modules
var output_plan = __webpack_require__(83745);
// EXTERNAL MODULE: ./build/tsc/files/output/tree-file.js
var tree_file = __webpack_require__(37210);
// EXTERNAL MODULE: ./build/tsc/text/words.js
var words = __webpack_require__(38836);
// EXTERNAL MODULE: ./build/tsc/action/github/repository.js
var github_repository = __webpack_require__(51608);
// EXTERNAL MODULE: ./build/tsc/files/output/store.js
var store = __webpack_require__(68794);
// EXTERNAL MODULE: ./build/tsc/text/paths.js
var paths = __webpack_require__(89769);
// EXTERNAL MODULE: ./build/tsc/action/changes/blob.js
var blob = __webpack_require__(5895);
;// CONCATENATED MODULE: ./build/tsc/action/deliver/branch-store.js





/**
 * Presents a folder in a branch's latest commit as a `Store`, so that a build can be merged into it like a
 * folder on disk.
 */
class BranchStore {
    repository;
    branch;
    name;
    index;
    tree;
    folders = new Set();
    constructor(repository, tip, branch) {
        this.repository = repository;
        this.branch = branch;
        this.name = `the branch "${branch.name}"${branch.folder && ` (folder ${branch.folder})`}`;
        this.tree = tip ? repository.tree(tip) : new Map();
        for (const path of this.tree.keys()) {
            for (let folder = (0,paths/* parentOf */.gN)(path); folder !== ''; folder = (0,paths/* parentOf */.gN)(folder))
                this.folders.add(folder);
        }
        const blob = this.at(index_file/* INDEX_NAME */.VX) === 'file' && this.tree.get(this.fullPath(index_file/* INDEX_NAME */.VX)).id;
        this.index = blob ? (0,index_file/* parseIndex */.A1)(repository.bytes(blob).toString(), this.name) : undefined;
    }
    fullPath(path) {
        return (0,paths/* joinPath */.uJ)(this.branch.folder, path);
    }
    at(path) {
        const full = this.fullPath(path);
        const entry = this.tree.get(full);
        if (entry)
            return entry.mode.startsWith('100') ? 'file' : 'obstacle';
        for (let folder = (0,paths/* parentOf */.gN)(full); folder !== ''; folder = (0,paths/* parentOf */.gN)(folder)) {
            if (this.tree.has(folder))
                return 'obstacle';
        }
        return this.folders.has(full) ? 'obstacle' : 'nothing';
    }
    json(path) {
        return (0,store/* parseJson */.q)(this.repository.bytes(this.tree.get(this.fullPath(path)).id).toString());
    }
    holds(path, bytes) {
        const id = this.tree.get(this.fullPath(path))?.id;
        return id !== undefined && (0,blob/* blobId */.z)(bytes, id.length) === id;
    }
}

// EXTERNAL MODULE: ./build/tsc/action/deliver/push.js
var push = __webpack_require__(908);
// EXTERNAL MODULE: ./build/tsc/curriculum/paths.js
var curriculum_paths = __webpack_require__(5029);
// EXTERNAL MODULE: ./build/tsc/files/git-root.js
var git_root = __webpack_require__(3314);
// EXTERNAL MODULE: ./build/tsc/files/git.js + 1 modules
var git = __webpack_require__(58687);
;// CONCATENATED MODULE: ./build/tsc/action/deliver/source-ref.js
/** Compares the lessons in the checkout with the lessons that a branch or tag on GitHub has now. */





/**
 * Finds the ref that the checkout came from. Returns undefined if the workflow checked out a fixed commit or
 * another repository, because a later push cannot make such a checkout outdated.
 */
function sourceOf({ event, checkout }) {
    if (checkout.isForeign)
        return undefined;
    const { pullRequest, mergedInto, sha, headSha, payload } = event;
    const commit = checkout.commit ?? sha;
    const branch = checkout.clone?.branch();
    const onBranch = branch && {
        refs: [branch.ref],
        start: checkout.startAmong([sha, headSha, branch.fetched]) ?? commit,
    };
    if (branch?.fetched)
        return onBranch;
    const isAt = (...commits) => checkout.commit ? checkout.startAmong(commits) : commits[0];
    if (mergedInto) {
        const start = isAt(sha, pullRequest.mergeCommit, headSha);
        if (start)
            return { refs: [mergedInto], start };
    }
    else if (pullRequest) {
        // We watch the pull request's head, and not its merge ref. The merge ref also moves when the base branch
        // moves, but GitHub starts no new run for that. This run would then skip publishing as outdated, and no
        // newer run would publish in its place.
        const refs = [`refs/pull/${pullRequest.number}/head`, `refs/heads/${pullRequest.head.ref}`];
        if (isAt(sha, headSha) ?? checkout.clone?.merges(headSha))
            return { refs, start: headSha };
    }
    else {
        const run = payload.workflow_run;
        if (run?.head_branch && run.head_sha === commit && commit !== sha)
            return { refs: [`refs/heads/${run.head_branch}`], start: commit };
        if (isAt(sha) && event.ref.startsWith('refs/'))
            return { refs: [event.ref], start: sha };
    }
    return onBranch;
}
/**
 * Returns the ref that the checkout came from, if that ref now has different lessons, which makes this run
 * outdated. We compare only the files of the ref's latest commit, and ignore which commit is newer. So after
 * a rollback or a rebase, the run for the ref's present commit publishes, and the earlier runs do not.
 */
function movedSourceRef(job, repository) {
    const { clone, commit } = job.checkout;
    const source = sourceOf(job);
    const tip = source && repository.remoteTip(...source.refs);
    if (!tip || tip.commit === source.start)
        return undefined;
    const isPushedByThisJob = clone?.holds(tip.commit) && clone.holds(source.start, tip.commit);
    if (isPushedByThisJob)
        return undefined;
    const theirs = sourcesIn(job, repository.tree(repository.fetch(tip.ref)));
    const isSame = [...new Set([source.start, commit ?? source.start])].some((own) => {
        const tree = treeOf(job, repository, own);
        return tree && sourcesIn(job, tree) === theirs;
    });
    return isSame ? undefined : tip.ref;
}
/**
 * Adds a notice if the lessons attached to a release differ from the lessons at its tag. The run does not
 * fail, because the difference is intended in a rolling release such as "latest".
 */
function noteOtherLessons(job, tag) {
    const { event, inputs, checkout, messages } = job;
    const commit = checkout.commit ?? event.sha;
    const ref = `refs/tags/${tag}`;
    if (checkout.isForeign || (event.ref === ref && commit === event.sha))
        return;
    const built = `The zip holds the lessons of ${commit.slice(0, 7)}`;
    let repository;
    try {
        repository = new github_repository.Repository(event, inputs.token);
        // A draft release may have no tag yet, since GitHub creates the tag on publishing.
        const tagged = repository.remoteTip(ref)?.commit;
        if (!tagged || tagged === commit)
            return;
        const own = treeOf(job, repository, commit);
        if (own && sourcesIn(job, own) === sourcesIn(job, repository.tree(repository.fetch(ref))))
            return;
        messages.notice(`${built}, which differ from those of the tag "${tag}" (${tagged.slice(0, 7)}). To attach the tag's, give actions/checkout "ref: ${tag}".`);
    }
    catch (error) {
        messages.notice(`${built}, which could not be compared with those of the tag "${tag}": ${(0,errors/* errorMessage */.gJ)(error)}`);
    }
    finally {
        repository?.dispose();
    }
}
function treeOf({ checkout }, repository, commit) {
    try {
        return checkout.clone?.tree(commit) ?? repository.tree(repository.fetch(commit));
    }
    catch (error) {
        // After a force push, the remote may no longer have the commit.
        if (error instanceof github_repository/* GitError */.X && /not our ref|unadvertised|couldn't find/i.test(error.message))
            return undefined;
        throw error;
    }
}
/**
 * Lists the id and path of every file in a commit that affects this job's output, as one text that can be
 * compared with another commit's.
 */
function sourcesIn(job, tree) {
    const { checkout, curriculum } = job;
    const { disk } = curriculum;
    const configs = (0,git_root/* configPaths */.hg)(checkout.top, curriculum.options.config.file);
    const linked = new Set(curriculum.select(disk.links()).flatMap((link) => disk.routeOf(link)));
    function matters(file, mode) {
        if (configs.includes(file) || `${checkout.rootPath}/`.startsWith(`${file}/`))
            return true;
        const path = checkout.underRoot(file);
        if (path === undefined)
            return false;
        if (mode === git/* SUBMODULE_MODE */.Fe)
            return disk.walk(path).some((each) => curriculum.selects(each));
        return linked.has(path) || ((0,curriculum_paths/* isMarkdown */.sl)(path) && curriculum.selects(path));
    }
    return [...tree]
        .flatMap(([file, { id, mode }]) => (matters(file, mode) ? `${id} ${file}` : []))
        .join('\0');
}

;// CONCATENATED MODULE: ./build/tsc/action/deliver/branch.js











/**
 * Commits the output to the branch. Returns the plan of which files to write and delete, or undefined if the
 * push was skipped.
 */
async function publishToBranch(job, branch, output) {
    const repository = new github_repository.Repository(job.event, job.inputs.token);
    const pushed = new Set();
    try {
        return await (0,push/* untilPushed */.c)(branch.name, () => publishOnce(job, branch, output, repository, pushed));
    }
    catch (error) {
        if (!(error instanceof push/* PushRefused */.X))
            throw error;
        if (error.reason !== 'token' || job.event.actor !== 'dependabot[bot]')
            throw new errors/* RunError */.e4(`${adviceOn(error, branch.name)} git said: ${error.message}`);
        job.messages.notice("Dependabot's token is read-only, so the push is skipped.");
        return undefined;
    }
    finally {
        repository.dispose();
    }
}
function adviceOn({ reason, message }, branch) {
    switch (reason) {
        case 'secret':
            return `GitHub's push protection found what looks like a secret in ${/path: (\S+\.json)/.exec(message)?.[1] ?? 'the JSON'}, and refused the push to "${branch}". Take it out of the lesson, or allow it at the address that git gives.`;
        case 'unsigned':
            return `The branch "${branch}" takes only signed commits, and this action's are unsigned. Under Settings > Rules or Branches, leave it out of that rule.`;
        case 'protected':
            return `The branch "${branch}" is protected. Under Settings > Rules or Branches, let this workflow push to it, or set "branch" to one that is not protected.`;
        case 'token':
            return `The token may not push to "${branch}". Give the job "contents: write" under "permissions".`;
        case 'name taken':
            return `The name "${branch}" clashes with an existing branch: git cannot have both "a" and "a/b". Set "branch" to another name.`;
    }
}
function publishOnce(job, branch, output, repository, pushed) {
    const { messages } = job;
    const ref = `refs/heads/${branch.name}`;
    const tip = repository.remoteTip(ref) && repository.fetch(ref);
    const store = new BranchStore(repository, tip, branch);
    // Check for newer lessons only after reading the branch's tip. If a newer run pushes after this check, our
    // push is then rejected, and cannot overwrite newer JSON.
    const moved = tip && pushed.has(tip) ? undefined : movedSourceRef(job, repository);
    if (moved) {
        messages.notice(`${moved} now has different lessons than this run checked out, so this run skips the push and leaves it to the newer run.`);
        return undefined;
    }
    const plan = (0,output_plan/* planOutput */.pp)(output, store);
    const { index, tree, writes, conflicts } = plan;
    const deletes = tree.isThere && !tree.bytes ? [...plan.deletes, tree_file/* TREE_NAME */.n] : plan.deletes;
    const blocked = [
        ...conflicts.map(({ path }) => path),
        ...(store.at(index_file/* INDEX_NAME */.VX) === 'obstacle' ? [index_file/* INDEX_NAME */.VX] : []),
    ];
    if (blocked.length > 0) {
        throw new errors/* RunError */.e4(`Nothing was pushed: the JSON would overwrite ${(0,words/* count */.U9)(blocked.length, 'file')} on "${branch.name}" that compile-json did not write, such as ${store.fullPath(blocked[0])}. Move or delete what is in the way, or set "branch-dir" to another folder.`);
    }
    const lists = [
        { path: index_file/* INDEX_NAME */.VX, bytes: (0,serialize/* serialize */.l)(index) },
        ...(tree.bytes ? [{ path: tree_file/* TREE_NAME */.n, bytes: tree.bytes }] : []),
    ];
    const changes = [...writes, ...lists.filter(({ path, bytes }) => !store.holds(path, bytes))];
    let commit;
    if (changes.length > 0 || deletes.length > 0) {
        const files = changes.map(({ path, bytes }) => ({ path: store.fullPath(path), bytes }));
        commit = repository.commit(tip, commitMessage(job, branch), files, deletes.map((path) => store.fullPath(path)));
        pushed.add(commit);
        repository.push(commit, ref);
    }
    else if (tip && pushed.has(tip)) {
        // An earlier attempt's push succeeded, and only the response to it was lost.
        commit = tip;
    }
    if (commit)
        (0,core/* setOutput */.uH)('commit', commit);
    messages.done(commit
        ? `Pushed ${commit.slice(0, 7)} to the branch "${branch.name}".`
        : `The branch "${branch.name}" is up to date, so no commit was made.`);
    return plan;
}
function commitMessage({ event, checkout }, { message }) {
    const { sha, headSha } = event;
    const commit = checkout.commit ?? sha;
    // On a pull request the checkout is a merge commit that the author has never seen, so the message names the
    // head commit too.
    const hasHead = headSha !== sha &&
        headSha !== commit &&
        (commit === sha || checkout.startAmong([sha, headSha]) || checkout.clone?.merges(headSha));
    const trailers = [`Source-Commit: ${commit}`, ...(hasHead ? [`Source-Head: ${headSha}`] : [])];
    const subject = message ?? `Compile lessons from ${(hasHead ? headSha : commit).slice(0, 7)}`;
    return `${subject}\n\n${trailers.join('\n')}\n`;
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./build/tsc/action/github/retry.js
var retry = __webpack_require__(9636);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./build/tsc/action/deliver/asset-swap.js
/**
 * Replaces a release asset safely while other runs may be doing the same. A run uploads its zip under a
 * temporary "incoming" name, renames the current zip to an "outgoing" name, and gives its own zip the real
 * name. A run deletes outgoing zips only after its own zip has had the real name, so a complete zip always
 * remains.
 */




/**
 * The most times that a run tries to give its zip the asset's name. It tries again only when another run has
 * taken the name first. Some run thus always makes progress, so a high limit is safe.
 */
const MOST_TURNS = 20;
/**
 * A run uploads its zip under a temporary "incoming" name. If a zip still has that name after this long, its
 * run must have died, because uploading and renaming never take so long.
 */
const ABANDONED_MS = 60 * 60_000;
const TEMPORARY_NAME = /^(.*)\.(incoming|outgoing)(?:-[\da-f]+)?\.zip$/;
const isWhole = ({ state }) => state === 'uploaded';
const isNameTaken = (error) => (0,retry/* statusOf */.c2)(error) === 422 && /already.exists/i.test((0,errors/* errorMessage */.gJ)(error));
async function tidy(step) {
    try {
        await step;
    }
    catch (error) {
        (0,log/* log */.R)(`Could not clean up the release's temporary zips (${(0,retry/* describeFailure */.Ic)(error)}). A later run will try again.`);
    }
}
class AssetSwap {
    assets;
    name;
    stem;
    movedAside = new Set();
    constructor(assets, name) {
        this.assets = assets;
        this.name = name;
        this.stem = name.replace(/\.zip$/, '');
    }
    /** Uploads the zip, gives it the asset's name, and returns its download address. */
    async put(zip) {
        const incoming = `${this.stem}.incoming-${(0,external_node_crypto_.randomBytes)(4).toString('hex')}.zip`;
        let own;
        let address;
        try {
            own = await this.assets.upload(incoming, zip);
            address = await this.takeName(own);
        }
        catch (error) {
            await tidy(this.restore());
            await tidy(this.assets.deleteNamed(incoming));
            throw error;
        }
        await tidy(this.sweep(own));
        return address;
    }
    async takeName(own) {
        for (let turn = 1;; turn++) {
            const holder = this.holderAmong(await this.assets.list());
            if (holder) {
                this.movedAside.add(holder.id);
                await this.assets.rename(holder, `${this.stem}.outgoing-${holder.id}.zip`);
            }
            try {
                const named = (await this.assets.rename(own, this.name)) ?? (await this.successor());
                return named.browser_download_url.replace(/[^/]*$/, encodeURIComponent(this.name));
            }
            catch (error) {
                if (!isNameTaken(error) || turn === MOST_TURNS)
                    throw error;
            }
        }
    }
    /** Finds the zip of another run that has replaced this run's zip, or is about to. */
    async successor() {
        const present = (await this.assets.list()).filter(isWhole);
        const holder = this.holderAmong(present);
        const next = holder ?? present.find((asset) => this.stageOf(asset) === 'incoming');
        if (!next || this.movedAside.has(next.id))
            throw new Error('the uploaded zip was deleted');
        return next;
    }
    /**
     * After a failure, gives the asset's name back to the zip that had it last. That zip now has a temporary
     * "outgoing" name, which it got from this run or from a run that died.
     */
    async restore() {
        const present = await this.assets.list();
        const [last] = present
            .filter((asset) => isWhole(asset) && this.stageOf(asset) === 'outgoing')
            .sort((a, b) => b.id - a.id);
        if (last && !this.holderAmong(present))
            await this.assets.rename(last, this.name);
    }
    async sweep(own) {
        const present = await this.assets.list();
        // An "outgoing" zip is an older one, which a run has renamed so that it can restore it after a failure.
        // If our zip has been replaced, another run is at work, so we delete only the zips that we renamed.
        const holdsName = this.holderAmong(present)?.id === own.id;
        for (const asset of present) {
            const stage = this.stageOf(asset);
            const isObsolete = stage === 'outgoing'
                ? holdsName || this.movedAside.has(asset.id)
                : stage === 'incoming' && Date.now() - Date.parse(asset.created_at) > ABANDONED_MS;
            if (isObsolete)
                await this.assets.delete(asset);
        }
    }
    holderAmong(present) {
        return present.find(({ name }) => name.toLowerCase() === this.name.toLowerCase());
    }
    stageOf({ name }) {
        const [, stem, stage] = TEMPORARY_NAME.exec(name) ?? [];
        return stem === this.stem ? stage : undefined;
    }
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
    /** Uploads a zip. No other run may use the same `name`, because a retry deletes any asset with that name. */
    upload(name, zip) {
        return (0,retry/* withRetry */.bD)(async (isRepeat) => {
            // A failed upload can leave an empty asset behind, which holds on to the name.
            if (isRepeat)
                await this.deleteNamed(name);
            const response = await this.octokit.request({
                method: 'POST',
                // The release's own upload URL is used, since Octokit's default goes to github.com even on another server.
                url: `${this.release.upload_url.replace(/\{.*$/, '')}?name=${encodeURIComponent(name)}`,
                headers: { 'content-type': 'application/zip' },
                data: zip,
            });
            return response.data;
        });
    }
    /** Renames an asset. Returns undefined if the asset has been deleted, or another run has renamed it meanwhile. */
    async rename({ id, name: former }, name) {
        try {
            return await (0,retry/* withRetry */.bD)(async (isRepeat) => {
                if (isRepeat) {
                    const now = (await this.list()).find((asset) => asset.id === id);
                    if (now?.name !== former)
                        return now?.name === name ? now : undefined;
                }
                const { repos } = this.octokit.rest;
                return (await repos.updateReleaseAsset({ ...this.repo, asset_id: id, name })).data;
            });
        }
        catch (error) {
            if ((0,retry/* statusOf */.c2)(error) === 404)
                return undefined;
            throw error;
        }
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
/**
 * Zips the files so that the same files always give the same bytes. We bundle the compressor, so the result
 * does not depend on Node's version. A zip stores dates in local time, so we give every file a fixed local
 * date, which is stored the same way in every time zone.
 */
function zipFiles(files) {
    if (files.length > MOST_ENTRIES) {
        throw new errors/* RunError */.e4(`The release's zip holds at most ${MOST_ENTRIES} files, and there are ${files.length}. Publish to a branch instead.`);
    }
    const entries = Object.fromEntries(files.map(({ path, bytes }) => [path, bytes]));
    return Buffer.from((0,esm/* zipSync */.L)(entries, { level: 6, mtime: new Date(2000, 0, 15, 12) }));
}

;// CONCATENATED MODULE: ./build/tsc/action/deliver/release.js










/**
 * The waits between searches for the release. A draft that the previous step created may take some seconds to
 * be listed.
 */
const DRAFT_WAITS_MS = [1000, 2000, 3000, 4000];
const immutable = (tag) => new errors/* RunError */.e4(`The release "${tag}" is immutable, so nothing can be attached now that it is published. Create it as a draft, run this step, and then publish it.`);
async function attachToRelease(job, { tag, asset }, output) {
    const { api, event, messages } = job;
    const zip = zipFiles((0,output_plan/* freshFiles */.G7)(output));
    try {
        const octokit = await api();
        const release = await awaitRelease(job, octokit, tag);
        if (release.immutable && !release.draft)
            throw immutable(tag);
        const swap = new AssetSwap(new ReleaseAssets(octokit, event.repo, release), asset);
        (0,core/* setOutput */.uH)('release-asset-url', await swap.put(zip));
        messages.done(`Attached ${asset} to the release "${tag}".`);
        if (release.draft) {
            messages.notice(`The release "${tag}" is a draft, so the address in "release-asset-url" will change. Once published, it is ${event.repositoryUrl}/releases/download/${encodeURI(tag)}/${asset}`);
        }
    }
    catch (error) {
        if (error instanceof errors/* RunError */.e4)
            throw error;
        if (/immutable/i.test((0,errors/* errorMessage */.gJ)(error)))
            throw immutable(tag);
        const advice = (0,retry/* isRefusal */.vu)(error)
            ? 'Give the job "contents: write" under "permissions"'
            : 'Run the job again';
        throw new errors/* RunError */.e4(`Could not attach ${asset} to the release "${tag}" (${(0,retry/* describeFailure */.Ic)(error)}). ${advice}.`);
    }
    noteOtherLessons(job, tag);
    return true;
}
async function awaitRelease({ event, messages }, octokit, tag) {
    let found = await findReleases(octokit, event, tag);
    for (const wait of DRAFT_WAITS_MS) {
        if (found.length > 0)
            break;
        (0,log/* log */.R)(`No release for the tag "${tag}" is listed yet. Looking again in ${wait / 1000} s.`);
        await (0,promises_.setTimeout)(wait);
        found = await findReleases(octokit, event, tag);
    }
    const [release] = found.sort((a, b) => Number(a.draft) - Number(b.draft) || b.id - a.id);
    if (!release) {
        throw new errors/* RunError */.e4(`There is no release for the tag "${tag}". Create it first, as with "gh release create --draft". A draft is found only with "contents: write".`);
    }
    if (release.draft && found.length > 1) {
        messages.notice(`The tag "${tag}" has ${found.length} drafts, and only the newest (id ${release.id}) gets the zip. Delete the others, so that the right one is published.`);
    }
    return release;
}
async function findReleases(octokit, { repo, payload }, tag) {
    const { repos } = octokit.rest;
    const id = payload.release?.tag_name === tag ? payload.release.id : undefined;
    try {
        const { data } = await (0,retry/* withRetry */.bD)(() => id ? repos.getRelease({ ...repo, release_id: id }) : repos.getReleaseByTag({ ...repo, tag }));
        return [data];
    }
    catch (error) {
        if ((0,retry/* statusOf */.c2)(error) !== 404)
            throw error;
    }
    // GitHub's lookup by tag finds no drafts, so all releases are searched.
    const releases = await (0,retry/* withRetry */.bD)(() => octokit.paginate(repos.listReleases, { ...repo, per_page: 100 }));
    return releases.filter((release) => release.tag_name === tag);
}

;// CONCATENATED MODULE: ./build/tsc/action/deliver/publish.js










const NOTHING = { published: { places: [], files: 0, isFirst: false }, leftBehind: [] };
async function wholeOutput(job, scoped) {
    const { curriculum, inputs, checkout } = job;
    const absent = (0,changes_absent/* absentFiles */.j)(job);
    if (typeof absent === 'string') {
        throw new errors/* RunError */.e4(`git could not check whether the checkout is complete, so nothing was published. ${absent}`);
    }
    const [needed] = (0,unread/* sparseSources */.R8)(curriculum, absent);
    if (needed) {
        throw new errors/* RunError */.e4(`The checkout is sparse and lacks ${checkout.inRepository(needed)}, so nothing was published. Check out all that "root" and "files" cover.`);
    }
    // `curriculum` runs git in the root. If the repository is in a folder below the root, `curriculum` cannot
    // see which files the checkout has left out, and would treat them as deleted.
    if (checkout.rootPath === undefined && absent.sparse.size + absent.submodules.length > 0) {
        throw new errors/* RunError */.e4(`The checkout below the root is sparse or lacks a submodule, so nothing was published. Set "root" to ${checkout.underRoot('')} or a folder in it.`);
    }
    const build = scoped.complete ? scoped : await (0,scope/* buildEverything */.u)(job);
    if (!(0,curriculum_build/* hasLessons */.em)(build))
        throw new errors/* RunError */.e4('No lessons were found, so nothing was published. Check the inputs "root" and "files".');
    return (0,of_build/* outputOf */.j)(curriculum, build, inputs.format, inputs.tree);
}
/**
 * Whether the lessons come from a fork and must not be published. We publish a fork's lessons only after the
 * pull request is merged, and only on the `pull_request_target` event, where the token has write access.
 */
function isUntrustedFork({ event, checkout }) {
    const isAccepted = event.name === 'pull_request_target' &&
        event.mergedInto !== undefined &&
        checkout.startAmong([event.sha, event.pullRequest.mergeCommit]) !== undefined;
    return event.pullRequest?.isFork === true && !isAccepted;
}
/**
 * Adds a problem for each README that this build skipped as ordinary text, although the index on the
 * published branch lists it as a manifest. `all` has every such README, including those outside this build.
 */
function withLostManifests(build, all) {
    const isNews = (path) => build.skipped.includes(path) && !build.files.some((file) => file.path === path);
    const lost = all.filter(({ path }) => isNews(path));
    const others = build.affected.filter(({ path }) => !lost.some((file) => file.path === path));
    return { ...build, affected: [...others, ...lost] };
}
/**
 * Publishes the whole curriculum to the branch and the release, and returns which files were not updated
 * because of errors.
 */
async function publish(job, scope, hasFailed) {
    const { inputs, messages } = job;
    if (isUntrustedFork(job)) {
        messages.notice('This pull request comes from a fork, so publishing is skipped: nothing is pushed or attached.');
        return NOTHING;
    }
    if (hasFailed) {
        messages.done(`Nothing was published, because the run fails under "fail-on: ${inputs.failOn}".`);
        return NOTHING;
    }
    async function attempt(deliver) {
        try {
            return await deliver();
        }
        catch (error) {
            messages.fail((0,errors/* errorMessage */.gJ)(error));
            return undefined;
        }
    }
    const output = await attempt(() => wholeOutput(job, scope.build));
    if (!output)
        return NOTHING;
    const { branch, release } = inputs;
    const plan = branch && (await attempt(() => publishToBranch(job, branch, output)));
    const isAttached = release && (await attempt(() => attachToRelease(job, release, output)));
    if (!plan && !isAttached)
        return NOTHING;
    scope.build = withLostManifests(scope.build, plan?.lostManifests ?? []);
    return {
        published: {
            places: [
                ...(plan ? [`the branch "${branch.name}"`] : []),
                ...(isAttached ? [`the release "${release.tag}"`] : []),
            ],
            files: (0,curriculum_build/* compiledCount */.NG)(output.build),
            isFirst: plan?.isFirst === true,
        },
        leftBehind: leftBehind(job, output.build, plan, isAttached === true),
    };
}
function leftBehind({ checkout }, build, plan, isAttached) {
    const stale = new Set(plan?.index.files.flatMap((entry) => (entry.stale ? entry.source : [])));
    const failed = build.files.flatMap(({ path, problems }) => {
        const error = problems.find(problem/* isError */.bJ);
        if (!error)
            return [];
        const onBranch = stale.has(path)
            ? 'keeps its last good JSON on the branch, marked stale'
            : 'is not on the branch';
        const effects = [...(plan ? [onBranch] : []), ...(isAttached ? ['is not in the release'] : [])];
        const outcome = `has an error on line ${error.line} (${error.rule}), so it ${effects.join(', and ')}.`;
        return { path, outcome };
    });
    const lost = (plan?.lostManifests ?? []).map(({ path, problems: [problem] }) => ({
        path,
        outcome: `is marked stale on the branch (${problem.rule}). ${problem.message}`,
    }));
    return [...lost, ...failed].map(({ path, outcome }) => {
        const file = checkout.inRepository(path);
        (0,log/* log */.R)(`${file} ${outcome}`);
        return { file, outcome };
    });
}


/***/ }),

/***/ 908:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ PushRefused),
/* harmony export */   c: () => (/* binding */ untilPushed)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var _curriculum_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79658);
/* harmony import */ var _github_log_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85980);
/* harmony import */ var _github_repository_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51608);
/* harmony import */ var _github_retry_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9636);
/** Retries a push when another push comes first, since our pushes are never forced. */





/**
 * A push loses a race when another job pushes first. Some job then makes progress, so we allow many more
 * retries for lost races than for other failures.
 */
const MOST_RACES = 40;
const MOST_FAULTS = 4;
const LOST_RACE = /fetch first|non-fast-forward|cannot lock ref|failed to update ref|incorrect old value|reference already exists/i;
/**
 * git's messages for the refusals that a retry cannot overcome. The first match wins. `secret` must come
 * before `protected`, because GitHub uses the code GH013 both for a pushed secret and for a broken ruleset.
 */
const REFUSALS = {
    secret: /push protection|cannot contain secrets|GH009/i,
    unsigned: /verified signatures/i,
    protected: /GH006|GH013|protected branch|rule violations/i,
    token: /error: 40[13]|HTTP 40[13]|permission to .* denied|write access .* not granted|authentication failed|could not read username|repository .*not found/i,
    'name taken': /exists; cannot create|refname conflict|directory file conflict/i,
};
/** The remote has refused a push, and a retry would not help. The message is git's own. */
class PushRefused extends Error {
    reason;
    constructor(reason, said) {
        super(said);
        this.reason = reason;
    }
}
/** Runs `attempt`, which reads the branch's tip, commits on it and pushes, until it gets through. */
async function untilPushed(branch, attempt) {
    let races = 0;
    let faults = 0;
    for (;;) {
        try {
            return attempt();
        }
        catch (error) {
            if (!(error instanceof _github_repository_js__WEBPACK_IMPORTED_MODULE_3__/* .GitError */ .X))
                throw error;
            const { message } = error;
            const [reason] = Object.entries(REFUSALS).find(([, words]) => words.test(message)) ?? [];
            if (reason)
                throw new PushRefused(reason, message);
            const isRace = LOST_RACE.test(message);
            if (isRace ? ++races === MOST_RACES : ++faults === MOST_FAULTS) {
                const advice = /declined/.test(message)
                    ? "Check the branch's protection and the repository's rules"
                    : 'Run the job again';
                throw new _curriculum_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .RunError */ .e4(`Could not push to "${branch}" in ${races + faults} attempts. ${advice}. git said: ${message}`);
            }
            (0,_github_log_js__WEBPACK_IMPORTED_MODULE_2__/* .log */ .R)(`${isRace ? 'Another push came first' : `git failed (${message})`}. Trying again.`);
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)((0,_github_retry_js__WEBPACK_IMPORTED_MODULE_4__/* .backoffMs */ .jo)(races + faults));
        }
    }
}


/***/ }),

/***/ 51608:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Repository: () => (/* binding */ Repository),
/* harmony export */   X: () => (/* binding */ GitError)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _files_git_listing_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93192);
/* harmony import */ var _files_git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58687);
/* harmony import */ var _temporary_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99787);




const AUTHOR = 'github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>';
const WORK_REF = 'refs/heads/compile-json';
/**
 * The environment variables that git must not inherit. They would point it at another repository, or print or
 * pass on the token.
 */
const UNWANTED_VARIABLE = /^(?:INPUT_|GIT_(?:DIR|WORK_TREE|INDEX_FILE|OBJECT_DIRECTORY|ALTERNATE_|COMMON_DIR|NAMESPACE|TRACE|CURL_VERBOSE|ASKPASS)|SSH_ASKPASS)/;
class GitError extends Error {
}
const quotePath = (path) => `"${path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
/** Quotes one setting for GIT_CONFIG_PARAMETERS, the variable in which git passes `-c` options to its subprocesses. */
const parameter = (setting) => `'${setting.replaceAll("'", `'\\''`)}'`;
const SHA_256_LENGTH = 64;
const data = (bytes) => [
    `data ${bytes.length}\n`,
    bytes,
    '\n',
];
/** A bare repository of our own, so that the user's checkout and git config are never touched. */
class Repository {
    folder = (0,_temporary_js__WEBPACK_IMPORTED_MODULE_3__/* .temporaryFolder */ .y)();
    env;
    secrets;
    url;
    constructor({ repositoryUrl: url, sha }, token) {
        this.url = url;
        const credentials = Buffer.from(`x-access-token:${token}`).toString('base64');
        this.secrets = [token, credentials];
        this.env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !UNWANTED_VARIABLE.test(name)));
        Object.assign(this.env, {
            GIT_DIR: this.folder,
            GIT_DEFAULT_HASH: sha.length === SHA_256_LENGTH ? 'sha256' : 'sha1',
            GIT_TERMINAL_PROMPT: '0',
            GIT_TRACE2: '0',
            GIT_TRACE2_EVENT: '0',
            GIT_TRACE2_PERF: '0',
        });
        // The token is passed in the environment, so that it appears in no URL, argument or file.
        // GIT_CONFIG_PARAMETERS works in every version of git, while GIT_CONFIG_COUNT needs 2.31.
        const settings = [
            // The empty value clears any inherited header. GitHub refuses a request with two Authorization
            // headers.
            `http.${url}.extraheader=`,
            `http.${url}.extraheader=Authorization: Basic ${credentials}`,
            'credential.helper=',
            'core.askPass=',
            `core.hooksPath=${this.folder}/no-hooks`,
            // On macOS and Windows, git would otherwise treat names that differ only in case or Unicode form as the
            // same file.
            'core.ignoreCase=false',
            'core.precomposeUnicode=false',
            'push.gpgSign=false',
            'gc.auto=0',
            'maintenance.auto=false',
            'fetch.unpackLimit=1',
            'http.lowSpeedLimit=1',
            'http.lowSpeedTime=120',
        ];
        this.env.GIT_CONFIG_PARAMETERS = [this.env.GIT_CONFIG_PARAMETERS, ...settings.map(parameter)]
            .filter(Boolean)
            .join(' ');
        this.run(['init', '--quiet', '--bare', '--template=']);
    }
    dispose() {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(this.folder, { recursive: true, force: true });
    }
    /** Returns the first of `refs` that exists on the remote, with the commit that it points to. */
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
        return (0,_files_git_listing_js__WEBPACK_IMPORTED_MODULE_1__/* .parseTree */ .cZ)(this.run(['ls-tree', '-r', '-z', commit]));
    }
    bytes(blob) {
        return this.runForBytes(['cat-file', 'blob', blob]);
    }
    commit(parent, message, writes, deletes) {
        const stream = [
            `reset ${WORK_REF}\ncommit ${WORK_REF}\ncommitter ${AUTHOR} ${Math.floor(Date.now() / 1000)} +0000\n`,
            ...data(Buffer.from(message)),
            parent ? `from ${parent}\n` : '',
            ...deletes.map((path) => `D ${quotePath(path)}\n`),
            ...writes.flatMap(({ path, bytes, mode = '100644' }) => [
                `M ${mode} inline ${quotePath(path)}\n`,
                ...data(bytes),
            ]),
        ];
        this.run(['update-ref', '-d', WORK_REF]);
        const parts = stream.map((part) => (typeof part === 'string' ? Buffer.from(part) : part));
        this.run(['fast-import', '--quiet'], Buffer.concat(parts));
        return this.run(['rev-parse', WORK_REF]).trim();
    }
    /** Pushes without force, so the remote accepts the commit only if nobody else has pushed since its parent. */
    push(commit, ref) {
        this.run(['push', '--quiet', this.url, `${commit}:${ref}`]);
    }
    run(args, input) {
        return this.runForBytes(args, input).toString();
    }
    runForBytes(args, input) {
        const { ok, bytes, stderr } = (0,_files_git_js__WEBPACK_IMPORTED_MODULE_2__/* .git */ .$Y)(args, { cwd: this.folder, env: this.env, input });
        if (ok)
            return bytes;
        const said = stderr
            .split('\n')
            .filter((line) => line.trim() !== '' && !line.startsWith('hint:'))
            .map((line) => line.replace(/^remote:|[\u2014\u2500]{2,}/g, '').trim())
            .filter(Boolean);
        throw new GitError(this.secrets
            .reduce((text, secret) => text.replaceAll(secret, '***'), said.join(' '))
            .slice(0, 2000));
    }
}


/***/ })

};
