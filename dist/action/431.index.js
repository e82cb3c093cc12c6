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
/* harmony import */ var _report_summary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1040);
/* harmony import */ var _github_log_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85980);
/* harmony import */ var _github_pull_request_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58999);
/* harmony import */ var _github_retry_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9636);
/* harmony import */ var _own_comments_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(32617);
/** The one comment on a pull request that tells what it changes. Each run edits it in place. */







const MARK = /\n<!-- compile-json comment (\w+) (\d+) -->\s*$/;
/** The same for the runs of one job, and another for each job of a matrix. */
const setupOf = ({ checkout, inputs }) => (0,_own_comments_js__WEBPACK_IMPORTED_MODULE_6__/* .digest */ .br)([
    process.env.GITHUB_WORKFLOW,
    process.env.GITHUB_JOB,
    checkout.rootPath,
    inputs.files,
    inputs.format,
    inputs.config && (0,_files_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativePath */ .iZ)(inputs.workspace, inputs.config),
    inputs.branch?.folder,
    // A run's number or commit in a name would make each run a job of its own.
    inputs.artifact?.replace(/[\da-f]{7,}|\d{3,}/g, ''),
]);
function nameOf({ checkout, inputs: { files, format } }) {
    const parts = [checkout.rootPath, files[0], format === 'standard' ? '' : format].filter(Boolean);
    return parts.join(', ') || undefined;
}
class Comment {
    run;
    pullRequest;
    octokit;
    setup;
    isOwnAuthor;
    constructor(run, pullRequest, octokit) {
        this.run = run;
        this.pullRequest = pullRequest;
        this.octokit = octokit;
        this.setup = setupOf(run);
        this.isOwnAuthor = (0,_own_comments_js__WEBPACK_IMPORTED_MODULE_6__/* .ownAuthorTest */ .oT)(octokit);
    }
    /** A new comment notifies people, so it is only made where `isWorthOne`. Tells what was done. */
    put(text, isWorthOne) {
        const { event, api } = this.run;
        const { issues } = this.octokit.rest;
        const body = `${text}\n\n<!-- compile-json comment ${this.setup} ${Number(event.runId)} -->`;
        return (0,_github_retry_js__WEBPACK_IMPORTED_MODULE_5__/* .withRetry */ .bD)(async (isRepeat) => {
            if (isRepeat)
                await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(_own_comments_js__WEBPACK_IMPORTED_MODULE_6__/* .SETTLING_MS */ .UE);
            const all = await this.list();
            const [own, ...doubles] = all;
            if (!own && !isWorthOne)
                return 'No lesson is touched, so there is no comment.';
            const isOvertaken = all.some(({ runId }) => runId > Number(event.runId));
            if (!(await (0,_github_pull_request_js__WEBPACK_IMPORTED_MODULE_4__/* .isCurrent */ .O)(event, this.pullRequest, api)) || isOvertaken)
                return 'The pull request has moved on or is closed, so this run leaves its comment alone.';
            if (!own)
                await issues.createComment({ ...event.repo, issue_number: this.pullRequest.number, body });
            else if (own.body !== body)
                await issues.updateComment({ ...event.repo, comment_id: own.id, body });
            // Two runs that start together can each make one.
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
        const own = [];
        for (const { id, body = '', user } of all) {
            const [, setup, runId] = MARK.exec(body) ?? [];
            if (setup === this.setup && (await this.isOwnAuthor(user?.login)))
                own.push({ id, body, runId: Number(runId) });
        }
        return own;
    }
}
/** Nothing here fails the step. */
async function keepComment(run, summary) {
    const { event, messages } = run;
    const { pullRequest } = event;
    if (!pullRequest)
        return;
    const notPosted = (reason) => messages.notPosted('comment', reason);
    if (pullRequest.isFork && event.name === 'pull_request')
        return notPosted("a fork's token is read-only");
    const { comparison, hasPassed, problems } = summary;
    const isWorthOne = !hasPassed ||
        !comparison ||
        problems.length + comparison.files.length + comparison.unchanged.length > 0;
    try {
        const text = (0,_report_summary_js__WEBPACK_IMPORTED_MODULE_2__/* .commentMarkdown */ .r)(summary, nameOf(run), `${event.repositoryUrl}/actions/runs/${event.runId}`);
        (0,_github_log_js__WEBPACK_IMPORTED_MODULE_3__/* .log */ .R)(await new Comment(run, pullRequest, await run.api()).put(text, isWorthOne));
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
/* harmony import */ var _github_retry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9636);


/** How a run knows the comments that it, or an earlier run of the same job, has written. */
const WORKFLOW_LOGIN = 'github-actions[bot]';
/** What was posted, though its answer was lost, may take a moment to be listed. */
const SETTLING_MS = 2000;
const digest = (value) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 16);
/** Anyone can copy a hidden mark, so a comment's author must be the workflow or the owner of `token`. */
function ownAuthorTest(octokit) {
    let login;
    return async (author) => author === WORKFLOW_LOGIN ||
        (author !== undefined && author === (await (login ??= askLogin(octokit))));
}
/** REST does not name the owner of an app's token. */
async function askLogin(octokit) {
    try {
        const { viewer } = await (0,_github_retry_js__WEBPACK_IMPORTED_MODULE_1__/* .withRetry */ .bD)(() => octokit.graphql('{ viewer { login } }'));
        return viewer.login;
    }
    catch (error) {
        if ((0,_github_retry_js__WEBPACK_IMPORTED_MODULE_1__/* .isRefusal */ .vu)(error))
            return undefined;
        throw error;
    }
}
/** Why the token could not write to the pull request. */
function whyRefused({ actor }, error) {
    if (!(0,_github_retry_js__WEBPACK_IMPORTED_MODULE_1__/* .isRefusal */ .vu)(error) || (0,_github_retry_js__WEBPACK_IMPORTED_MODULE_1__/* .statusOf */ .c2)(error) === 401)
        return `the request to GitHub failed (${(0,_github_retry_js__WEBPACK_IMPORTED_MODULE_1__/* .describeFailure */ .Ic)(error)})`;
    const advice = 'the job needs "pull-requests: write" under "permissions"';
    return actor === 'dependabot[bot]' ? `Dependabot's token is read-only, so ${advice}` : advice;
}


/***/ })

};
