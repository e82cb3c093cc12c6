export const id = 275;
export const ids = [275];
export const modules = {

/***/ 72275:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  suggest: () => (/* binding */ suggest)
});

// EXTERNAL MODULE: ./build/tsc/curriculum/paths.js
var paths = __webpack_require__(5029);
// EXTERNAL MODULE: ./build/tsc/rules/problem.js
var rules_problem = __webpack_require__(72542);
// EXTERNAL MODULE: ./build/tsc/text/words.js
var words = __webpack_require__(38836);
// EXTERNAL MODULE: ./build/tsc/action/github/log.js
var log = __webpack_require__(85980);
// EXTERNAL MODULE: ./build/tsc/action/github/retry.js
var retry = __webpack_require__(9636);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./build/tsc/action/feedback/suggestions/marks.js
/** The hidden mark that ends each comment, by which a later run knows it. */

const MARK = /\n<!-- compile-json (\w+) (\w+) -->\s*$/;
const digest = (value) => (0,external_node_crypto_.createHash)('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 16);
const withMark = (text, { setup, change }) => `${text}\n\n<!-- compile-json ${setup} ${change} -->`;
function markOf(body) {
    const [, setup, change] = MARK.exec(body) ?? [];
    return setup && change ? { setup, change } : undefined;
}

// EXTERNAL MODULE: ./build/tsc/curriculum/build.js + 2 modules
var build = __webpack_require__(84542);
// EXTERNAL MODULE: ./build/tsc/lesson/document.js + 2 modules
var lesson_document = __webpack_require__(55483);
// EXTERNAL MODULE: ./build/tsc/lesson/source.js
var lesson_source = __webpack_require__(47777);
// EXTERNAL MODULE: ./build/tsc/action/changes/patch.js
var patch = __webpack_require__(82056);
;// CONCATENATED MODULE: ./build/tsc/rules/mend.js




/** One fix can bring another to light. Real files settle in two or three rounds. */
const MOST_ROUNDS = 20;
/** Edits lines of a text whose byte-order mark and line ends, mixed or not, stay as they are. */
function editText(text, edits) {
    const mark = /^\ufeff*/.exec(text)[0];
    const parts = text.slice(mark.length).split(/(\r\n|\r|\n)/);
    const usualEnd = parts[1] ?? '\n';
    const lines = parts.flatMap((line, index) => index % 2 === 0 ? [{ line, end: parts[index + 1] }] : []);
    const edited = applyEdits(lines, edits, ({ line, insert }) => insert.map((added) => ({ line: added, end: lines[line]?.end })));
    return (mark +
        edited
            .map(({ line, end = usualEnd }, index) => (index < edited.length - 1 ? line + end : line))
            .join(''));
}
/** The problems whose fixes share no line with that of an earlier one. All must have a fix. */
function compatible(problems) {
    const taken = new Set();
    return problems.filter(({ fix }) => {
        const lines = fix.edits.flatMap(({ line, deleteCount }) => Array.from({ length: Math.max(1, deleteCount) }, (_, index) => line + index));
        if (lines.some((line) => taken.has(line)))
            return false;
        for (const line of lines)
            taken.add(line);
        return true;
    });
}
/** Applies fixes to `text`, which `document` was read from, until none is left. */
function mend(text, document, options) {
    const draft = new Draft(document.source);
    const mended = [];
    for (let round = 0; round < MOST_ROUNDS; round++) {
        const due = compatible(options.check(document).filter(({ fix }) => fix && (fix.safe || options.unsafe)));
        const edits = due.flatMap(({ fix }) => editsOf(fix));
        const next = edits.length > 0 ? editText(text, edits) : text;
        if (next === text)
            break;
        for (const problem of due) {
            const line = draft.originalLine(problem.line - 1) + 1;
            mended.push({ ...problem, line, endLine: line });
        }
        draft.repair(edits);
        text = next;
        document = new Document(new Source(text), document.kind, document.reader);
    }
    return { text, mended: mended.sort((a, b) => a.line - b.line) };
}

;// CONCATENATED MODULE: ./build/tsc/action/feedback/suggestions/corrections.js
/**
 * Turns fixes into replacements of whole lines that share no line. One fix can bring another to
 * light, so all rounds of fixing are traced back to the lines of the text as it was given.
 */




const corrections_MOST_ROUNDS = 20;
/** A fix that edits several places stays one correction, so that none can accept a half of it. */
function correctionsOf(document, corrector) {
    const given = document.source.lines;
    // What follows the final line end is no line that a diff shows.
    const lastLine = Math.max(1, given.length - (given.at(-1) === '' ? 1 : 0));
    const { lines, spans } = trace(document, corrector);
    let next = 0;
    return merged(spans.map((span) => anchored(span, lastLine, corrector))).flatMap((span) => {
        const { from, to, problems, isGuess } = span;
        const insert = [];
        for (; next < lines.length && lines[next].place <= to; next++)
            if (lines[next].place >= from)
                insert.push(lines[next].text);
        if (to >= given.length && insert.at(-1) === '')
            insert.pop();
        const [first, last] = [Math.ceil(from), Math.min(Math.floor(to), lastLine)];
        const removed = given.slice(first - 1, last);
        const isSame = removed.length === insert.length && removed.every((text, index) => text === insert[index]);
        return isSame ? [] : { first, last, removed, insert, problems, isGuess };
    });
}
function trace(given, { check }) {
    let document = given;
    let lines = given.source.lines.map((text, index) => ({ text, place: index + 1 }));
    const spans = [];
    for (let round = 0; round < corrections_MOST_ROUNDS; round++) {
        // What shows only after a guess is no surer than that guess.
        const followsGuess = spans.some(({ isGuess }) => isGuess);
        const edits = [];
        for (const problem of compatible(check(document).filter(({ fix }) => fix))) {
            const own = (0,rules_problem/* editsOf */.t7)(problem.fix).flatMap((edit) => trimmed(edit, lines));
            if (own.length === 0)
                continue;
            for (const edit of own)
                edits.push(edit);
            const last = own.at(-1);
            spans.push({
                from: placeOf(own[0], lines),
                to: last.remove > 0 ? lines[last.line + last.remove - 1].place : placeOf(last, lines),
                problems: [onGivenLines(problem, lines)],
                isGuess: followsGuess || !problem.fix.safe,
            });
        }
        if (edits.length === 0)
            break;
        const before = lines;
        lines = (0,lesson_source/* applyEdits */.ct)(before, edits, (edit) => edit.insert.map((text) => ({ text, place: placeOf(edit, before) })));
        const source = new lesson_source/* Source */.kL(lines.map(({ text }) => text).join('\n'));
        document = new lesson_document/* Document */.y(source, given.kind, given.reader);
    }
    return { lines, spans };
}
/** An edit without the lines at its ends that it leaves as they are. */
function trimmed({ line, remove, insert }, lines) {
    const removed = lines.slice(line, line + remove).map(({ text }) => text);
    const most = Math.min(removed.length, insert.length);
    let head = 0;
    while (head < most && removed[head] === insert[head])
        head++;
    let tail = 0;
    while (head + tail < most && removed.at(-1 - tail) === insert.at(-1 - tail))
        tail++;
    const edit = {
        line: line + head,
        remove: removed.length - head - tail,
        insert: insert.slice(head, insert.length - tail),
    };
    return edit.remove + edit.insert.length > 0 ? [edit] : [];
}
function placeOf({ line, remove }, lines) {
    if (remove > 0)
        return lines[line].place;
    const above = lines[Math.min(line, lines.length) - 1]?.place ?? 0;
    return Math.min(Math.floor(above) + 0.5, lines[line]?.place ?? Infinity);
}
function onGivenLines(problem, lines) {
    const given = (line) => Math.ceil(lines[line - 1]?.place ?? line);
    const { line, relatedLine, messageFor, message } = problem;
    return {
        ...problem,
        line: given(line),
        message: (relatedLine && messageFor?.(given(relatedLine))) || message,
    };
}
/** A suggestion replaces at least one line, so an insertion takes in a neighbour. */
function anchored(span, lastLine, { isInDiff }) {
    if (span.to > lastLine)
        return { ...span, from: Math.min(span.from, lastLine), to: Infinity };
    const [above, below] = [Math.floor(span.to), Math.ceil(span.from)];
    if (below <= above)
        return span;
    const takesAbove = above > 0 && (isInDiff(above) || !isInDiff(below));
    return takesAbove ? { ...span, from: above } : { ...span, to: below };
}
function merged(spans) {
    const apart = [];
    for (const span of spans.toSorted((a, b) => a.from - b.from)) {
        const last = apart.at(-1);
        if (last && span.from <= last.to) {
            last.to = Math.max(last.to, span.to);
            last.problems.push(...span.problems);
            last.isGuess ||= span.isGuess;
        }
        else
            apart.push(span);
    }
    return apart;
}

;// CONCATENATED MODULE: ./build/tsc/action/feedback/suggestions/proposals.js
/** The corrections for the files in scope, on the text that the author has. */






/** git counts no line there, and a lesson does. */
const LONE_RETURN = /\r(?!\n)/;
async function propose(job, scope, heads) {
    const { curriculum, checkout, event, inputs } = job;
    const isOnPullRequest = event.pullRequest !== undefined && checkout.isOnGitHub;
    const proposals = new Map();
    for (const result of (0,build/* faultyFiles */.Fi)(scope.build)) {
        if (!result.problems.some(({ fix }) => fix))
            continue;
        // A link's text is mended where it lies.
        const path = (0,paths/* pathInside */._l)(inputs.root, (0,paths/* realPath */.Ye)(curriculum.disk.absolute(result.path)));
        const loaded = curriculum.load(result.path);
        if (path === undefined || proposals.has(path) || !loaded || 'problem' in loaded)
            continue;
        const listed = isOnPullRequest ? scope.changed?.get(path) : undefined;
        const head = listed ? await heads.read(path) : 'absent';
        const hasHead = typeof head !== 'string';
        const source = hasHead ? new lesson_source/* Source */.kL(head.text) : loaded.document.source;
        const document = new lesson_document/* Document */.y(source, loaded.kind, loaded.document.reader);
        const isInDiff = (0,patch/* hunkTest */.v)(hasHead && !LONE_RETURN.test(head.text) ? listed.patch : undefined);
        proposals.set(path, {
            file: checkout.inRepository(path),
            source,
            corrections: correctionsOf(document, {
                check: reportedOnly(job, result, document),
                isInDiff: (line) => isInDiff(line, line),
            }),
            isInDiff,
            isInDoubt: head === 'unknown',
        });
    }
    return [...proposals.values()];
}
/** A check that passes over what the run has not reported, such as a mistake that the base has mended. */
function reportedOnly({ curriculum }, { path, problems, lines = [] }, given) {
    const spot = ({ rule, line }, text) => `${rule} ${text[line - 1]}`;
    const reported = new Set(problems.map((problem) => spot(problem, lines)));
    const atFirst = curriculum.check(path, given);
    const unreported = new Set(atFirst.map((problem) => spot(problem, given.source.lines)).filter((at) => !reported.has(at)));
    return (document) => (document === given ? atFirst : curriculum.check(path, document)).filter((problem) => !unreported.has(spot(problem, document.source.lines)));
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./build/tsc/action/github/pull-request.js
var pull_request = __webpack_require__(58999);
// EXTERNAL MODULE: ./node_modules/diff/libesm/patch/create.js + 1 modules
var create = __webpack_require__(85725);
;// CONCATENATED MODULE: ./build/tsc/report/diff.js

const CONTEXT_LINES = 3;
/** The search for the shortest diff takes time by the square of this. */
const MOST_EDITS = 2000;
/** One hunk that takes out all of `before` and puts in all of `after`. */
function wholeHunk(before, after) {
    const [removed] = (0,create/* structuredPatch */.YB)('', '', before, '').hunks;
    const [added] = (0,create/* structuredPatch */.YB)('', '', '', after).hunks;
    return [{ ...removed, newLines: added.newLines, lines: [...removed.lines, ...added.lines] }];
}
/** A diff that `git apply` takes. It holds the file's text as it is, so it is not yet printable. */
function unifiedDiff(file, before, after) {
    const names = [`a/${file}`, `b/${file}`];
    const options = { context: CONTEXT_LINES, maxEditLength: MOST_EDITS };
    const patch = (0,create/* structuredPatch */.YB)(...names, before, after, undefined, undefined, options) ?? {
        ...(0,create/* structuredPatch */.YB)(...names, '', ''),
        hunks: wholeHunk(before, after),
    };
    return (0,create/* formatPatch */.Gu)(patch, create/* FILE_HEADERS_ONLY */.jr);
}

// EXTERNAL MODULE: ./build/tsc/report/markdown-text.js
var markdown_text = __webpack_require__(85891);
// EXTERNAL MODULE: ./build/tsc/report/printable.js
var printable = __webpack_require__(49999);
// EXTERNAL MODULE: ./build/tsc/report/reported.js
var reported = __webpack_require__(41789);
;// CONCATENATED MODULE: ./build/tsc/action/feedback/suggestions/wording.js
/** A correction in Markdown: as a comment that suggests it, and as a diff for the summary. */






const MOST_PROBLEMS = 10;
function reasons({ problems }) {
    const lines = problems.map((problem) => `**${(0,rules_problem/* isError */.bJ)(problem) ? 'Error' : 'Warning'}:** ${(0,markdown_text/* inertWords */.MJ)(problem.message)} ([${problem.rule}](${(0,reported/* ruleUrl */.QB)(problem.rule)}))`);
    const distinct = [...new Set(lines)];
    const left = distinct.length - MOST_PROBLEMS;
    return left > 0
        ? [...distinct.slice(0, MOST_PROBLEMS), `And ${(0,words/* count */.U9)(left, 'more problem')}.`]
        : distinct;
}
const commentText = (correction) => [
    ...reasons(correction),
    ...(correction.isGuess
        ? ['**This fix is a guess.** Check that it is what you meant before you accept it.']
        : []),
    (0,markdown_text/* fenced */.OF)('suggestion', correction.insert),
].join('\n\n');
const reviewText = (suggestions) => `compile-json suggests ${(0,words/* count */.U9)(suggestions, 'change')}. Accept one with "Commit suggestion", or several under "Files changed" with "Add suggestion to batch". The job summary lists every problem.`;
function diffText({ file, source }, corrections) {
    const edits = corrections.map(({ first, removed, insert }) => ({
        line: first - 1,
        remove: removed.length,
        insert,
    }));
    const after = source.edited(edits);
    const diff = unifiedDiff((0,printable/* printable */.g$)(file), source.text, after).split('\n').slice(0, -1);
    const items = corrections.map((correction) => {
        const guess = correction.isGuess ? ' **This fix is a guess.**' : '';
        return `- Line ${correction.first}: ${reasons(correction).join(' ')}${guess}\n`;
    });
    return `#### ${(0,markdown_text/* inertWords */.MJ)(file)}\n\n${items.join('')}\n${(0,markdown_text/* fenced */.OF)('diff', diff.map(printable/* printable */.g$))}\n\n`;
}

;// CONCATENATED MODULE: ./build/tsc/action/feedback/suggestions/review.js
/** The action's comments on one pull request. */





const WORKFLOW_LOGIN = 'github-actions[bot]';
/** A review whose answer was lost may take a moment to be listed. */
const SETTLING_MS = 2000;
const commentFor = ({ path, last, mark }, comments) => comments.find((each) => each.path === path && each.line === last && each.mark.change === mark.change);
class Review {
    job;
    pullRequest;
    octokit;
    login;
    constructor(job, pullRequest, octokit) {
        this.job = job;
        this.pullRequest = pullRequest;
        this.octokit = octokit;
    }
    /** Whether the pull request is open, and still at the commit that this run has checked. */
    async isCurrent() {
        const { event, api } = this.job;
        const { tip, isOpen } = await (0,pull_request/* readPullRequest */.D)(event, this.pullRequest, api);
        return isOpen && tip === event.headSha;
    }
    async ownComments() {
        const { octokit } = this;
        const all = await (0,retry/* withRetry */.bD)(() => octokit.paginate(octokit.rest.pulls.listReviewComments, { ...this.target, per_page: 100 }));
        const answered = new Set(all.map((comment) => comment.in_reply_to_id));
        const own = [];
        for (const { id, path, line, body, user, in_reply_to_id: parent } of all) {
            const mark = markOf(body);
            if (mark && !parent && (await this.isOwnAuthor(user?.login)))
                own.push({ id, path, line: line ?? undefined, mark, hasReply: answered.has(id) });
        }
        return own;
    }
    /** Posts one review, and tells whether it is there. It is not where a push has come between. */
    post(suggestions) {
        return (0,retry/* withRetry */.bD)(async (isRepeat) => {
            if (isRepeat) {
                await (0,promises_.setTimeout)(SETTLING_MS);
                const comments = await this.ownComments();
                if (suggestions.every((each) => commentFor(each, comments)))
                    return true;
                if (!(await this.isCurrent()))
                    return false;
            }
            await this.octokit.rest.pulls.createReview({
                ...this.target,
                commit_id: this.job.event.headSha,
                event: 'COMMENT',
                body: reviewText(suggestions.length),
                comments: suggestions.map(({ path, first, last, body }) => ({
                    path,
                    body,
                    line: last,
                    side: 'RIGHT',
                    ...(first < last && { start_line: first, start_side: 'RIGHT' }),
                })),
            });
            return true;
        });
    }
    async delete({ id }) {
        try {
            await (0,retry/* withRetry */.bD)(() => this.octokit.rest.pulls.deleteReviewComment({ ...this.job.event.repo, comment_id: id }));
        }
        catch (error) {
            if ((0,retry/* statusOf */.c2)(error) !== 404)
                throw error;
        }
    }
    get target() {
        return { ...this.job.event.repo, pull_number: this.pullRequest.number };
    }
    /** Anyone can copy a mark, so the author must be the workflow or the owner of `token`. */
    async isOwnAuthor(author) {
        if (author === WORKFLOW_LOGIN)
            return true;
        return author !== undefined && author === (await (this.login ??= this.askLogin()));
    }
    /** REST does not name the owner of an app's token. */
    async askLogin() {
        try {
            const { viewer } = await (0,retry/* withRetry */.bD)(() => this.octokit.graphql('{ viewer { login } }'));
            return viewer.login;
        }
        catch (error) {
            if ((0,retry/* isRefusal */.vu)(error))
                return undefined;
            throw error;
        }
    }
}

;// CONCATENATED MODULE: ./build/tsc/action/feedback/suggestions/suggest.js
/** Offers the fixes as suggested changes, and as diffs where GitHub takes no suggestion. */









const MOST_SUGGESTIONS = 30;
const LONGEST_COMMENT = 65_536;
// eslint-disable-next-line no-control-regex -- a comment may not keep these, and would change the line
const CONTROL = /[\0-\x08\v-\x1f]/;
const setupOf = ({ checkout, inputs, curriculum }) => digest([
    checkout.rootPath,
    inputs.files,
    (0,paths/* relativePath */.iZ)(inputs.root, curriculum.options.config.file),
]);
/** Gives the diffs for the summary, one for each file with a fix that no comment holds. */
async function suggest(job, scope, heads) {
    const proposals = await propose(job, scope, heads);
    const { pullRequest } = job.event;
    // Without the list of changed files, nothing shows where a comment may stand or which is outdated.
    const commented = pullRequest && scope.changed && job.checkout.isOnGitHub
        ? await comment(job, pullRequest, proposals)
        : [];
    const isCommented = new Set(commented.map(({ correction }) => correction));
    return proposals.flatMap((proposal) => {
        const left = proposal.corrections.filter((correction) => !isCommented.has(correction));
        return left.length > 0 ? diffText(proposal, left) : [];
    });
}
/** The corrections that a comment can hold, those of errors first. */
function offersAmong(proposals, setup) {
    const offers = proposals.flatMap(({ file: path, corrections, isInDiff }) => corrections.flatMap((correction) => {
        const { first, last, removed, insert } = correction;
        if (!isInDiff(first, last))
            return [];
        const mark = { setup, change: digest([removed, insert]) };
        const body = withMark(commentText(correction), mark);
        const fits = body.length <= LONGEST_COMMENT && !CONTROL.test(body);
        return fits ? { path, first, last, body, mark, correction } : [];
    }));
    const mendsError = ({ correction }) => Number(correction.problems.some(rules_problem/* isError */.bJ));
    return offers.sort((a, b) => mendsError(b) - mendsError(a));
}
/** Brings the pull request's comments up to date, and gives the offers that stand there. */
async function comment(job, pull, proposals) {
    const { event, messages } = job;
    const setup = setupOf(job);
    const offers = offersAmong(proposals, setup);
    function notPosted(reason) {
        if (offers.length === 0)
            return (0,log/* log */.R)(`The suggestions were not updated: ${reason}.`);
        messages.notice(`No suggestions were posted: ${reason}. The job summary shows the fixes.`);
    }
    if (pull.isFork && event.name === 'pull_request') {
        notPosted("a fork's token is read-only");
        return [];
    }
    let standing = [];
    try {
        const review = new Review(job, pull, await job.api());
        const comments = await review.ownComments();
        standing = offers.filter((offer) => commentFor(offer, comments));
        const fresh = offers.slice(0, MOST_SUGGESTIONS).filter((offer) => !standing.includes(offer));
        const kept = new Set(standing.map((offer) => commentFor(offer, comments)));
        const inDoubt = new Set(proposals.flatMap(({ file, isInDoubt }) => (isInDoubt ? file : [])));
        const outdated = comments.filter((each) => each.mark.setup === setup && !kept.has(each) && !each.hasReply && !inDoubt.has(each.path));
        if (fresh.length + outdated.length === 0)
            return standing;
        if (!(await review.isCurrent()) || (fresh.length > 0 && !(await review.post(fresh)))) {
            messages.done('The pull request has moved on or is closed, so this run suggests nothing.');
            return [];
        }
        if (fresh.length > 0)
            messages.done(`Suggested ${(0,words/* count */.U9)(fresh.length, 'change')} on the pull request.`);
        await withdraw(review, outdated);
        return [...standing, ...fresh];
    }
    catch (error) {
        notPosted(whyRefused(job, error));
        return standing;
    }
}
function whyRefused({ event }, error) {
    if (!(0,retry/* isRefusal */.vu)(error) || (0,retry/* statusOf */.c2)(error) === 401)
        return `the request to GitHub failed (${(0,retry/* describeFailure */.Ic)(error)})`;
    const advice = 'the job needs "pull-requests: write" under "permissions"';
    return event.actor === 'dependabot[bot]'
        ? `Dependabot's token is read-only, so ${advice}`
        : advice;
}
async function withdraw(review, outdated) {
    try {
        for (const each of outdated)
            await review.delete(each);
        if (outdated.length > 0)
            (0,log/* log */.R)(`Deleted ${(0,words/* count */.U9)(outdated.length, 'outdated suggestion')}.`);
    }
    catch (error) {
        (0,log/* log */.R)(`Could not delete an outdated suggestion (${(0,retry/* describeFailure */.Ic)(error)}). A later run does.`);
    }
}


/***/ })

};
