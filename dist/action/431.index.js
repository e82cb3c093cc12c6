export const id = 431;
export const ids = [431];
export const modules = {

/***/ 45431:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   keepComment: () => (/* binding */ keepComment)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var _files_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(27093);
/* harmony import */ var _report_summary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(585);
/* harmony import */ var _github_log_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85980);
/* harmony import */ var _github_pull_request_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58999);
/* harmony import */ var _github_retry_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9636);
/* harmony import */ var _own_comments_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(32617);
/**
 * Keeps one comment on a pull request that reports what the pull request changes. Each run edits that comment
 * in place.
 */







const MARK = /\n<!-- compile-json comment (\w+) (\d+) -->\s*$/;
/** A digest that is the same for the runs of one job, and differs between the jobs of a matrix. */
const setupOf = ({ checkout, inputs }, artifact) => (0,_own_comments_js__WEBPACK_IMPORTED_MODULE_6__/* .digest */ .br)([
    process.env.GITHUB_WORKFLOW,
    process.env.GITHUB_JOB,
    checkout.rootPath,
    inputs.files,
    inputs.format,
    inputs.config && (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativePath */ .iZ)(inputs.workspace, inputs.config),
    inputs.branch?.folder,
    artifact,
]);
/**
 * The artifact's name without the parts that differ in every run: the run's id or number, a commit id, or
 * any other long number.
 */
function stableName({ inputs, event }) {
    const ofRun = [event.runId, process.env.GITHUB_RUN_NUMBER];
    return inputs.artifact?.replace(/[\da-f]{7,}|\d+/g, (part) => part.length >= 7 || ofRun.includes(part) ? '' : part);
}
function nameOf({ checkout, inputs: { files, format } }) {
    const parts = [checkout.rootPath, files[0], format === 'standard' ? '' : format].filter(Boolean);
    return parts.join(', ') || undefined;
}
class Comment {
    run;
    pullRequest;
    octokit;
    /**
     * The digests of the job's settings, by which we recognise this job's comment. The settings include the
     * artifact's name. The first digest uses the full name. If `stableName` differs, a second digest uses
     * that.
     */
    setups;
    isOwnAuthor;
    constructor(run, pullRequest, octokit) {
        this.run = run;
        this.pullRequest = pullRequest;
        this.octokit = octokit;
        const names = new Set([run.inputs.artifact, stableName(run)]);
        this.setups = [...names].map((name) => setupOf(run, name));
        this.isOwnAuthor = (0,_own_comments_js__WEBPACK_IMPORTED_MODULE_6__/* .ownAuthorTest */ .oT)(octokit);
    }
    /**
     * Creates or updates the comment, and returns a sentence for the log. A new comment notifies people, so it
     * is created only if `isWorthPosting`.
     */
    put(text, isWorthPosting) {
        const { event, api } = this.run;
        const { issues } = this.octokit.rest;
        const body = `${text}\n\n<!-- compile-json comment ${this.setups.join('_')} ${Number(event.runId)} -->`;
        return (0,_github_retry_js__WEBPACK_IMPORTED_MODULE_5__/* .withRetry */ .bD)(async (isRepeat) => {
            if (isRepeat)
                await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(_own_comments_js__WEBPACK_IMPORTED_MODULE_6__/* .SETTLING_MS */ .UE);
            const all = await this.list();
            const [own, ...doubles] = all;
            if (!own && !isWorthPosting)
                return 'No lesson is touched, so there is no comment.';
            const isOvertaken = all.some(({ runId }) => runId > Number(event.runId));
            if (!(await (0,_github_pull_request_js__WEBPACK_IMPORTED_MODULE_4__/* .isCurrent */ .O)(event, this.pullRequest, api)) || isOvertaken)
                return 'The pull request is closed or has a newer commit or run, so the comment was not updated.';
            if (!own)
                await issues.createComment({ ...event.repo, issue_number: this.pullRequest.number, body });
            else if (own.body !== body)
                await issues.updateComment({ ...event.repo, comment_id: own.id, body });
            // Two runs that start together can each create a comment, so the duplicates are deleted.
            for (const { id } of doubles)
                await issues.deleteComment({ ...event.repo, comment_id: id });
            return 'The comment on the pull request is up to date.';
        });
    }
    async list() {
        const { octokit } = this;
        const all = await octokit.paginate(octokit.rest.issues.listComments, {
            ...this.run.event.repo,
            issue_number: this.pullRequest.number,
            per_page: 100,
        });
        // We try the digest with the artifact's full name first. If a matrix value in the name happens to equal
        // the run's number, `stableName` drops it, and the second digest could then match another job's comment.
        for (const setup of this.setups) {
            const own = [];
            for (const { id, body = '', user } of all) {
                const [, setups = '', runId] = MARK.exec(body) ?? [];
                if (setups.split('_').includes(setup) && (await this.isOwnAuthor(user?.login)))
                    own.push({ id, body, runId: Number(runId) });
            }
            if (own.length > 0)
                return own;
        }
        return [];
    }
}
/** Posts or updates the comment on the pull request. A failure gives a notice, and never fails the step. */
async function keepComment(run, summary) {
    const { event, messages } = run;
    const { pullRequest } = event;
    if (!pullRequest)
        return;
    const notPosted = (reason) => messages.notPosted('comment', reason);
    if (pullRequest.isFork && event.name === 'pull_request')
        return notPosted("a fork's token is read-only");
    // Problems that were there before the change do not justify a new comment, because "scope: all" finds such
    // problems even in files that the pull request does not touch.
    const { comparison, failures, problems } = summary;
    const isWorthPosting = !comparison ||
        failures.length + comparison.files.length + comparison.unchanged.length > 0 ||
        problems.some(({ isOld }) => !isOld);
    try {
        const text = (0,_report_summary_js__WEBPACK_IMPORTED_MODULE_2__/* .commentMarkdown */ .r)(summary, nameOf(run), `${event.repositoryUrl}/actions/runs/${event.runId}`);
        (0,_github_log_js__WEBPACK_IMPORTED_MODULE_3__/* .log */ .R)(await new Comment(run, pullRequest, await run.api()).put(text, isWorthPosting));
    }
    catch (error) {
        notPosted((0,_own_comments_js__WEBPACK_IMPORTED_MODULE_6__/* .whyRefused */ .fG)(event, error));
    }
}


/***/ }),

/***/ 32617:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UE: () => (/* binding */ SETTLING_MS),
/* harmony export */   br: () => (/* binding */ digest),
/* harmony export */   fG: () => (/* binding */ whyRefused),
/* harmony export */   oT: () => (/* binding */ ownAuthorTest)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var _curriculum_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79658);
/* harmony import */ var _github_retry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9636);



/** The author of comments that are posted with the workflow's own token. */
const WORKFLOW_LOGIN = 'github-actions[bot]';
/**
 * How long to wait before a retry. GitHub may have posted the comment even though we got no response, and it
 * can take a moment to show up in the list of comments.
 */
const SETTLING_MS = 2000;
const digest = (value) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 16);
/**
 * Returns a test of whether a comment's author is the workflow or the owner of `token`. Our comments end in
 * a hidden HTML comment that identifies them, but that alone proves nothing, because anyone can copy it.
 */
function ownAuthorTest(octokit) {
    let login;
    return async (author) => author === WORKFLOW_LOGIN ||
        (author !== undefined && author === (await (login ??= askLogin(octokit))));
}
/**
 * Asks for the login of the token's owner. This uses GraphQL, because the REST API does not name the owner of
 * an app's token.
 */
async function askLogin(octokit) {
    try {
        const { viewer } = await (0,_github_retry_js__WEBPACK_IMPORTED_MODULE_2__/* .withRetry */ .bD)(() => octokit.graphql('{ viewer { login } }'));
        return viewer.login;
    }
    catch (error) {
        if ((0,_github_retry_js__WEBPACK_IMPORTED_MODULE_2__/* .isRefusal */ .vu)(error))
            return undefined;
        throw error;
    }
}
/** Why the token could not write to the pull request. */
function whyRefused({ actor }, error) {
    if (!(0,_github_retry_js__WEBPACK_IMPORTED_MODULE_2__/* .isRefusal */ .vu)(error) || (0,_github_retry_js__WEBPACK_IMPORTED_MODULE_2__/* .statusOf */ .c2)(error) === 401)
        return `the request to GitHub failed (${(0,_github_retry_js__WEBPACK_IMPORTED_MODULE_2__/* .describeFailure */ .Ic)(error)})`;
    // GitHub returns 403 both for a missing permission and for a locked conversation. Only the former says "not
    // accessible".
    if ((0,_github_retry_js__WEBPACK_IMPORTED_MODULE_2__/* .statusOf */ .c2)(error) === 403 && !/not accessible/i.test((0,_curriculum_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .errorMessage */ .gJ)(error)))
        return `GitHub refused it (${(0,_github_retry_js__WEBPACK_IMPORTED_MODULE_2__/* .describeFailure */ .Ic)(error)})`;
    const advice = 'the job needs "pull-requests: write" under "permissions"';
    return actor === 'dependabot[bot]' ? `Dependabot's token is read-only, so ${advice}` : advice;
}


/***/ })

};
