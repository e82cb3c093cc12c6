export const id = 984;
export const ids = [984];
export const modules = {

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


/***/ }),

/***/ 75984:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  suggest: () => (/* binding */ suggest)
});

// EXTERNAL MODULE: ./build/tsc/curriculum/build.js
var curriculum_build = __webpack_require__(63761);
// EXTERNAL MODULE: ./build/tsc/lesson/document.js
var lesson_document = __webpack_require__(61201);
// EXTERNAL MODULE: ./build/tsc/lesson/markdown/fast-reader.js
var fast_reader = __webpack_require__(32992);
// EXTERNAL MODULE: ./build/tsc/lesson/source.js
var lesson_source = __webpack_require__(47777);
// EXTERNAL MODULE: ./build/tsc/rules/apply-fixes.js
var apply_fixes = __webpack_require__(38439);
;// CONCATENATED MODULE: ./build/tsc/curriculum/fixes-elsewhere.js




/**
 * Some problems are fixed in a manifest and not in the file that has the problem. This applies
 * those fixes to the manifest's text, one after the other.
 */
function applyFixesElsewhere(text, problems) {
    const fixed = problems.flatMap((problem) => {
        const edits = problem.fixElsewhere.editsOn(new lesson_document/* Document */.y(new lesson_source/* Source */.kL(text), 'manifest', fast_reader/* fastReader */.Q));
        if (!edits)
            return [];
        text = (0,apply_fixes/* editText */.i1)(text, edits);
        const line = edits[0].line + 1;
        return { ...problem, line, endLine: line };
    });
    return { text, fixed };
}
/** Takes the problems whose fix is in another file, and groups them by the path of that file. */
function byFixedFile(problems) {
    const groups = new Map();
    for (const problem of problems) {
        const path = problem.fixElsewhere?.path;
        if (path !== undefined)
            groups.set(path, [...(groups.get(path) ?? []), problem]);
    }
    return groups;
}

// EXTERNAL MODULE: ./build/tsc/files/paths.js
var paths = __webpack_require__(27093);
// EXTERNAL MODULE: ./build/tsc/rules/problem.js
var rules_problem = __webpack_require__(72542);
// EXTERNAL MODULE: ./build/tsc/text/words.js
var words = __webpack_require__(38836);
// EXTERNAL MODULE: ./build/tsc/action/github/log.js
var log = __webpack_require__(85980);
// EXTERNAL MODULE: ./build/tsc/action/github/retry.js
var retry = __webpack_require__(9636);
// EXTERNAL MODULE: ./build/tsc/action/feedback/own-comments.js
var own_comments = __webpack_require__(32617);
;// CONCATENATED MODULE: ./build/tsc/action/feedback/suggestions/marks.js
/** The hidden mark at the end of each suggestion, by which a later run recognises the comment as its own. */
const MARK = /\n<!-- compile-json (\w+) (\w+) -->\s*$/;
const withMark = (text, { setup, change }) => `${text}\n\n<!-- compile-json ${setup} ${change} -->`;
function markOf(body) {
    const [, setup, change] = MARK.exec(body) ?? [];
    return setup && change ? { setup, change } : undefined;
}

// EXTERNAL MODULE: ./build/tsc/action/changes/patch.js
var patch = __webpack_require__(82056);
;// CONCATENATED MODULE: ./build/tsc/action/feedback/suggestions/corrections.js
/**
 * Turns fixes into replacements of whole lines that do not overlap. One fix can reveal another problem, so
 * fixes are applied in several passes. We trace the fixes of every pass back to the lines of the original
 * text.
 */




/**
 * Returns the corrections for a document. A fix that edits several places stays one correction, so that
 * nobody can accept half of it.
 */
function correctionsOf(document, corrector) {
    const given = document.source.lines;
    // The empty string after the file's final line break is not a line in a diff.
    const lastLine = Math.max(1, given.length - (given.at(-1) === '' ? 1 : 0));
    const { lines, spans } = trace(document, corrector);
    let next = 0;
    const apart = merged(spans.map((span) => anchored(span, lastLine, corrector)));
    return merged(apart.map((span) => endingInText(span, lines, lastLine))).flatMap((span) => {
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
    let lines = given.source.lines.map((text, index) => ({ text, place: index + 1 }));
    const spans = [];
    for (const due of (0,apply_fixes/* roundsOfFixes */.qu)(given, { check, unsafe: true }) ?? []) {
        // An unsafe fix is only a guess at what the author meant. Any fix in a later pass may depend on that
        // guess, so it counts as a guess too.
        const followsGuess = spans.some(({ isGuess }) => isGuess);
        const edits = [];
        for (const problem of due) {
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
        const before = lines;
        lines = (0,lesson_source/* applyEdits */.ct)(before, edits, (edit) => edit.insert.map((text) => ({ text, place: placeOf(edit, before) })));
    }
    return { lines, spans };
}
/** Shrinks an edit by dropping the unchanged lines at its start and its end. */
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
/** A suggestion must replace at least one line, so a pure insertion is extended to the line above or below it. */
function anchored(span, lastLine, { isInDiff }) {
    if (span.to > lastLine)
        return { ...span, from: Math.min(span.from, lastLine), to: Infinity };
    const [above, below] = [Math.floor(span.to), Math.ceil(span.from)];
    if (below <= above)
        return span;
    const takesAbove = above > 0 && (isInDiff(above) || !isInDiff(below));
    return takesAbove ? { ...span, from: above } : { ...span, to: below };
}
/**
 * GitHub may drop a blank line at the end of a suggestion, so a span that ends in one is extended to the next
 * line with text.
 */
function endingInText(span, lines, lastLine) {
    const end = lines.findLastIndex(({ place }) => place <= span.to);
    const last = lines[end];
    if (!last || last.place < span.from || !(0,lesson_source/* isBlank */.z3)(last.text))
        return span;
    const next = lines.find(({ text }, index) => index > end && !(0,lesson_source/* isBlank */.z3)(text));
    return next && next.place <= lastLine ? { ...span, to: Math.ceil(next.place) } : span;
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
/**
 * Works out the corrections for the files that the run has checked. On a pull request it uses each file's
 * text at the head commit, because that is the text that a suggestion edits.
 */






/**
 * Our parser treats a carriage return without a line feed as a line break, and git does not. In a file that
 * has one, our line numbers would not match those of the diff.
 */
const LONE_RETURN = /\r(?!\n)/;
async function propose(job, scope, heads) {
    const { curriculum, checkout, event, inputs } = job;
    const isOnPullRequest = event.pullRequest !== undefined && checkout.isOnGitHub;
    const proposals = new Map();
    for (const result of (0,curriculum_build/* faultyFiles */.Fi)(scope.build)) {
        if (!result.problems.some(({ fix }) => fix))
            continue;
        // For a symbolic link, the fix is proposed for the file that the link points to.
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
/**
 * Returns a function that checks `given` (the author's version of the file) or a fixed copy of it. The
 * function ignores any problem of `given` that the run has not reported, such as a mistake that the base
 * branch has already fixed.
 */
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
// EXTERNAL MODULE: ./node_modules/diff/libesm/diff/base.js
var base = __webpack_require__(63102);
;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/line.js


class LineDiff extends base/* default */.A {
    constructor() {
        super(...arguments);
        this.tokenize = tokenize;
    }
    equals(left, right, options) {
        // If we're ignoring whitespace, we need to normalise lines by stripping
        // whitespace before checking equality. (This has an annoying interaction
        // with newlineIsToken that requires special handling: if newlines get their
        // own token, then we DON'T want to trim the *newline* tokens down to empty
        // strings, since this would cause us to treat whitespace-only line content
        // as equal to a separator between lines, which would be weird and
        // inconsistent with the documented behavior of the options.)
        if (options.ignoreWhitespace) {
            if (!options.newlineIsToken || !left.includes('\n')) {
                left = left.trim();
            }
            if (!options.newlineIsToken || !right.includes('\n')) {
                right = right.trim();
            }
        }
        else if (options.ignoreNewlineAtEof && !options.newlineIsToken) {
            if (left.endsWith('\n')) {
                left = left.slice(0, -1);
            }
            if (right.endsWith('\n')) {
                right = right.slice(0, -1);
            }
        }
        return super.equals(left, right, options);
    }
}
const lineDiff = new LineDiff();
function diffLines(oldStr, newStr, options) {
    return lineDiff.diff(oldStr, newStr, options);
}
function diffTrimmedLines(oldStr, newStr, options) {
    options = generateOptions(options, { ignoreWhitespace: true });
    return lineDiff.diff(oldStr, newStr, options);
}
// Exported standalone so it can be used from jsonDiff too.
function tokenize(value, options) {
    if (options.stripTrailingCr) {
        // remove one \r before \n to match GNU diff's --strip-trailing-cr behavior
        value = value.replace(/\r\n/g, '\n');
    }
    const retLines = [], linesAndNewlines = value.split(/(\n|\r\n)/);
    // Ignore the final empty token that occurs if the string ends with a new line
    if (!linesAndNewlines[linesAndNewlines.length - 1]) {
        linesAndNewlines.pop();
    }
    // Merge the content and line separators into single tokens
    for (let i = 0; i < linesAndNewlines.length; i++) {
        const line = linesAndNewlines[i];
        if (i % 2 && !options.newlineIsToken) {
            retLines[retLines.length - 1] += line;
        }
        else {
            retLines.push(line);
        }
    }
    return retLines;
}

;// CONCATENATED MODULE: ./node_modules/diff/libesm/patch/create.js

/**
 * Returns true if the filename contains characters that require C-style
 * quoting (as used by Git and GNU diffutils in diff output).
 */
function needsQuoting(s) {
    for (let i = 0; i < s.length; i++) {
        if (s[i] < '\x20' || s[i] > '\x7e' || s[i] === '"' || s[i] === '\\') {
            return true;
        }
    }
    return false;
}
/**
 * C-style quotes a filename, encoding special characters as escape sequences
 * and non-ASCII bytes as octal escapes. This is the inverse of
 * `parseQuotedFileName` in parse.ts.
 *
 * Non-ASCII bytes are encoded as UTF-8 before being emitted as octal escapes.
 * This matches the behaviour of both Git and GNU diffutils, which always emit
 * UTF-8 octal escapes regardless of the underlying filesystem encoding (e.g.
 * Git for Windows converts from NTFS's UTF-16 to UTF-8 internally).
 *
 * If the filename doesn't need quoting, returns it as-is.
 */
function quoteFileNameIfNeeded(s) {
    if (!needsQuoting(s)) {
        return s;
    }
    let result = '"';
    const bytes = new TextEncoder().encode(s);
    let i = 0;
    while (i < bytes.length) {
        const b = bytes[i];
        // See https://en.wikipedia.org/wiki/Escape_sequences_in_C#Escape_sequences
        if (b === 0x07) {
            result += '\\a';
        }
        else if (b === 0x08) {
            result += '\\b';
        }
        else if (b === 0x09) {
            result += '\\t';
        }
        else if (b === 0x0a) {
            result += '\\n';
        }
        else if (b === 0x0b) {
            result += '\\v';
        }
        else if (b === 0x0c) {
            result += '\\f';
        }
        else if (b === 0x0d) {
            result += '\\r';
        }
        else if (b === 0x22) {
            result += '\\"';
        }
        else if (b === 0x5c) {
            result += '\\\\';
        }
        else if (b >= 0x20 && b <= 0x7e) {
            // Just a printable ASCII character that is neither a double quote nor a
            // backslash; no need to escape it.
            result += String.fromCharCode(b);
        }
        else {
            // Either part of a non-ASCII character or a control character without a
            // special escape sequence; needs escaping as a 3-digit octal escape
            result += '\\' + b.toString(8).padStart(3, '0');
        }
        i++;
    }
    result += '"';
    return result;
}
const INCLUDE_HEADERS = {
    includeIndex: true,
    includeUnderline: true,
    includeFileHeaders: true
};
const FILE_HEADERS_ONLY = {
    includeIndex: false,
    includeUnderline: false,
    includeFileHeaders: true
};
const OMIT_HEADERS = {
    includeIndex: false,
    includeUnderline: false,
    includeFileHeaders: false
};
function structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options) {
    let optionsObj;
    if (!options) {
        optionsObj = {};
    }
    else if (typeof options === 'function') {
        optionsObj = { callback: options };
    }
    else {
        optionsObj = options;
    }
    if (typeof optionsObj.context === 'undefined') {
        optionsObj.context = 4;
    }
    // We copy this into its own variable to placate TypeScript, which thinks
    // optionsObj.context might be undefined in the callbacks below.
    const context = optionsObj.context;
    // @ts-expect-error (runtime check for something that is correctly a static type error)
    if (optionsObj.newlineIsToken) {
        throw new Error('newlineIsToken may not be used with patch-generation functions, only with diffing functions');
    }
    if (!optionsObj.callback) {
        return diffLinesResultToPatch(diffLines(oldStr, newStr, optionsObj));
    }
    else {
        const { callback } = optionsObj;
        diffLines(oldStr, newStr, Object.assign(Object.assign({}, optionsObj), { callback: (diff) => {
                const patch = diffLinesResultToPatch(diff);
                // TypeScript is unhappy without the cast because it does not understand that `patch` may
                // be undefined here only if `callback` is StructuredPatchCallbackAbortable:
                callback(patch);
            } }));
    }
    function diffLinesResultToPatch(diff) {
        // STEP 1: Build up the patch with no "\ No newline at end of file" lines and with the arrays
        //         of lines containing trailing newline characters. We'll tidy up later...
        if (!diff) {
            return;
        }
        diff.push({ value: '', lines: [] }); // Append an empty value to make cleanup easier
        function contextLines(lines) {
            return lines.map(function (entry) { return ' ' + entry; });
        }
        const hunks = [];
        let oldRangeStart = 0, newRangeStart = 0, curRange = [], oldLine = 1, newLine = 1;
        for (let i = 0; i < diff.length; i++) {
            const current = diff[i], lines = current.lines || splitLines(current.value);
            current.lines = lines;
            if (current.added || current.removed) {
                // If we have previous context, start with that
                if (!oldRangeStart) {
                    const prev = diff[i - 1];
                    oldRangeStart = oldLine;
                    newRangeStart = newLine;
                    if (prev) {
                        curRange = context > 0 ? contextLines(prev.lines.slice(-context)) : [];
                        oldRangeStart -= curRange.length;
                        newRangeStart -= curRange.length;
                    }
                }
                // Output our changes
                for (const line of lines) {
                    curRange.push((current.added ? '+' : '-') + line);
                }
                // Track the updated file position
                if (current.added) {
                    newLine += lines.length;
                }
                else {
                    oldLine += lines.length;
                }
            }
            else {
                // Identical context lines. Track line changes
                if (oldRangeStart) {
                    // Close out any changes that have been output (or join overlapping)
                    if (lines.length <= context * 2 && i < diff.length - 2) {
                        // Overlapping
                        for (const line of contextLines(lines)) {
                            curRange.push(line);
                        }
                    }
                    else {
                        // end the range and output
                        const contextSize = Math.min(lines.length, context);
                        for (const line of contextLines(lines.slice(0, contextSize))) {
                            curRange.push(line);
                        }
                        const hunk = {
                            oldStart: oldRangeStart,
                            oldLines: (oldLine - oldRangeStart + contextSize),
                            newStart: newRangeStart,
                            newLines: (newLine - newRangeStart + contextSize),
                            lines: curRange
                        };
                        hunks.push(hunk);
                        oldRangeStart = 0;
                        newRangeStart = 0;
                        curRange = [];
                    }
                }
                oldLine += lines.length;
                newLine += lines.length;
            }
        }
        // Step 2: eliminate the trailing `\n` from each line of each hunk, and, where needed, add
        //         "\ No newline at end of file".
        for (const hunk of hunks) {
            for (let i = 0; i < hunk.lines.length; i++) {
                if (hunk.lines[i].endsWith('\n')) {
                    hunk.lines[i] = hunk.lines[i].slice(0, -1);
                }
                else {
                    hunk.lines.splice(i + 1, 0, '\\ No newline at end of file');
                    i++; // Skip the line we just added, then continue iterating
                }
            }
        }
        return {
            oldFileName: oldFileName, newFileName: newFileName,
            oldHeader: oldHeader, newHeader: newHeader,
            hunks: hunks
        };
    }
}
/**
 * creates a unified diff patch.
 *
 * @param patch either a single structured patch object (as returned by `structuredPatch`) or an
 *   array of them (as returned by `parsePatch`).
 * @param headerOptions behaves the same as the `headerOptions` option of `createTwoFilesPatch`.
 *   Ignored for patches where `isGit` is `true`.
 *
 * When a patch has `isGit: true`, `formatPatch` output is changed to more closely match Git's
 * output: it emits a `diff --git` header, emits Git extended headers as appropriate based on
 * properties like `isRename`, `isCreate`, `newMode`, etc, and will omit `---`/`+++` file
 * headers for patches with no hunks (e.g. renames without content changes).
 */
function formatPatch(patch, headerOptions) {
    var _a, _b, _c, _d, _e, _f;
    if (!headerOptions) {
        headerOptions = INCLUDE_HEADERS;
    }
    if (Array.isArray(patch)) {
        if (patch.length > 1 && !headerOptions.includeFileHeaders && !patch.every(p => p.isGit)) {
            throw new Error('Cannot omit file headers on a multi-file patch. '
                + '(The result would be unparseable; how would a tool trying to apply '
                + 'the patch know which changes are to which file?)');
        }
        return patch.map(p => formatPatch(p, headerOptions)).join('\n');
    }
    const ret = [];
    // Git patches have a fixed header format (diff --git, extended headers,
    // and ---/+++ when hunks are present), so headerOptions is ignored.
    if (patch.isGit) {
        headerOptions = INCLUDE_HEADERS;
        // Emit Git-style diff --git header and extended headers.
        // Git never puts /dev/null in the "diff --git" line; for file
        // creations/deletions it uses the real filename on both sides.
        if (!patch.oldFileName) {
            throw new Error('oldFileName must be specified for Git patches');
        }
        if (!patch.newFileName) {
            throw new Error('newFileName must be specified for Git patches');
        }
        let gitOldName = patch.oldFileName;
        let gitNewName = patch.newFileName;
        if (patch.isCreate && gitOldName === '/dev/null') {
            gitOldName = gitNewName.replace(/^b\//, 'a/');
        }
        else if (patch.isDelete && gitNewName === '/dev/null') {
            gitNewName = gitOldName.replace(/^a\//, 'b/');
        }
        ret.push('diff --git ' + quoteFileNameIfNeeded(gitOldName) + ' ' + quoteFileNameIfNeeded(gitNewName));
        if (patch.isDelete) {
            ret.push('deleted file mode ' + ((_a = patch.oldMode) !== null && _a !== void 0 ? _a : '100644'));
        }
        if (patch.isCreate) {
            ret.push('new file mode ' + ((_b = patch.newMode) !== null && _b !== void 0 ? _b : '100644'));
        }
        if (patch.oldMode && patch.newMode && !patch.isDelete && !patch.isCreate) {
            ret.push('old mode ' + patch.oldMode);
            ret.push('new mode ' + patch.newMode);
        }
        if (patch.isRename) {
            ret.push('rename from ' + quoteFileNameIfNeeded(((_c = patch.oldFileName) !== null && _c !== void 0 ? _c : '').replace(/^a\//, '')));
            ret.push('rename to ' + quoteFileNameIfNeeded(((_d = patch.newFileName) !== null && _d !== void 0 ? _d : '').replace(/^b\//, '')));
        }
        if (patch.isCopy) {
            ret.push('copy from ' + quoteFileNameIfNeeded(((_e = patch.oldFileName) !== null && _e !== void 0 ? _e : '').replace(/^a\//, '')));
            ret.push('copy to ' + quoteFileNameIfNeeded(((_f = patch.newFileName) !== null && _f !== void 0 ? _f : '').replace(/^b\//, '')));
        }
    }
    else {
        if (headerOptions.includeIndex && patch.oldFileName == patch.newFileName && patch.oldFileName !== undefined) {
            ret.push('Index: ' + patch.oldFileName);
        }
        if (headerOptions.includeUnderline) {
            ret.push('===================================================================');
        }
    }
    // Emit --- / +++ file headers. For Git patches with no hunks (e.g.
    // pure renames, mode-only changes), Git omits these, so we do too.
    const hasHunks = patch.hunks.length > 0;
    if (headerOptions.includeFileHeaders && patch.oldFileName !== undefined && patch.newFileName !== undefined
        && (!patch.isGit || hasHunks)) {
        ret.push('--- ' + quoteFileNameIfNeeded(patch.oldFileName) + (patch.oldHeader ? '\t' + patch.oldHeader : ''));
        ret.push('+++ ' + quoteFileNameIfNeeded(patch.newFileName) + (patch.newHeader ? '\t' + patch.newHeader : ''));
    }
    for (let i = 0; i < patch.hunks.length; i++) {
        const hunk = patch.hunks[i];
        // Unified Diff Format quirk: If the chunk size is 0,
        // the first number is one lower than one would expect.
        // https://www.artima.com/weblogs/viewpost.jsp?thread=164293
        const oldStart = hunk.oldLines === 0 ? hunk.oldStart - 1 : hunk.oldStart;
        const newStart = hunk.newLines === 0 ? hunk.newStart - 1 : hunk.newStart;
        ret.push('@@ -' + oldStart + ',' + hunk.oldLines
            + ' +' + newStart + ',' + hunk.newLines
            + ' @@');
        for (const line of hunk.lines) {
            ret.push(line);
        }
    }
    return ret.join('\n') + '\n';
}
function createTwoFilesPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options) {
    if (typeof options === 'function') {
        options = { callback: options };
    }
    if (!(options === null || options === void 0 ? void 0 : options.callback)) {
        const patchObj = structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options);
        if (!patchObj) {
            return;
        }
        return formatPatch(patchObj, options === null || options === void 0 ? void 0 : options.headerOptions);
    }
    else {
        const { callback } = options;
        structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, Object.assign(Object.assign({}, options), { callback: patchObj => {
                if (!patchObj) {
                    callback(undefined);
                }
                else {
                    callback(formatPatch(patchObj, options.headerOptions));
                }
            } }));
    }
}
function createPatch(fileName, oldStr, newStr, oldHeader, newHeader, options) {
    return createTwoFilesPatch(fileName, fileName, oldStr, newStr, oldHeader, newHeader, options);
}
/**
 * Split `text` into an array of lines, including the trailing newline character (where present)
 */
function splitLines(text) {
    const hasTrailingNl = text.endsWith('\n');
    const result = text.split('\n').map(line => line + '\n');
    if (hasTrailingNl) {
        result.pop();
    }
    else {
        result.push(result.pop().slice(0, -1));
    }
    return result;
}

;// CONCATENATED MODULE: ./build/tsc/report/diff.js

const CONTEXT_LINES = 3;
/**
 * The search for the shortest diff gives up after this many changed lines, because its time grows with
 * the square of their number.
 */
const MOST_EDITS = 2000;
/** One hunk that removes all of `before` and adds all of `after`. */
function wholeHunk(before, after) {
    const [removed] = structuredPatch('', '', before, '').hunks;
    const [added] = structuredPatch('', '', '', after).hunks;
    return [{ ...removed, newLines: added.newLines, lines: [...removed.lines, ...added.lines] }];
}
/** A diff that `git apply` accepts. It holds the file's raw text, so it must be made printable before it is shown. */
function unifiedDiff(file, before, after) {
    const names = [`a/${file}`, `b/${file}`];
    const options = { context: CONTEXT_LINES, maxEditLength: MOST_EDITS };
    const patch = structuredPatch(...names, before, after, undefined, undefined, options) ?? {
        ...structuredPatch(...names, '', ''),
        hunks: wholeHunk(before, after),
    };
    return formatPatch(patch, FILE_HEADERS_ONLY);
}

// EXTERNAL MODULE: ./build/tsc/report/markdown-text.js
var markdown_text = __webpack_require__(85891);
// EXTERNAL MODULE: ./build/tsc/report/printable.js
var printable = __webpack_require__(49999);
// EXTERNAL MODULE: ./build/tsc/report/reported.js
var reported = __webpack_require__(41789);
// EXTERNAL MODULE: ./build/tsc/text/fence.js
var fence = __webpack_require__(26824);
;// CONCATENATED MODULE: ./build/tsc/action/feedback/suggestions/wording.js
/**
 * Writes a correction in Markdown, either as a review comment with a suggestion or as a diff for the
 * summary.
 */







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
    (0,fence/* fenced */.O)('suggestion', correction.insert),
].join('\n\n');
const reviewText = (suggestions) => `compile-json suggests ${(0,words/* count */.U9)(suggestions, 'change')}. Accept one with "Commit suggestion", or several under "Files changed" with "Add suggestion to batch". The job summary lists every problem.`;
function diffText({ file, source }, corrections) {
    const edits = corrections.map(({ first, removed, insert }) => ({
        line: first - 1,
        remove: removed.length,
        insert,
    }));
    return changeText(file, source.text, source.edited(edits), corrections);
}
/** Writes Markdown that lists the problems which the corrections fix, followed by the file's diff. */
function changeText(file, before, after, corrections) {
    const diff = unifiedDiff((0,printable/* printable */.g$)(file), before, after).split('\n').slice(0, -1);
    const items = corrections.map((correction) => {
        const guess = correction.isGuess ? ' **This fix is a guess.**' : '';
        return `- Line ${correction.first}: ${reasons(correction).join(' ')}${guess}\n`;
    });
    return `#### ${(0,markdown_text/* inertWords */.MJ)(file)}\n\n${items.join('')}\n${(0,fence/* fenced */.O)('diff', diff.map(printable/* printable */.g$))}\n\n`;
}

;// CONCATENATED MODULE: ./build/tsc/action/feedback/suggestions/review.js
/** Lists, posts and deletes the action's review comments on one pull request. */






const commentFor = ({ path, last, mark }, comments) => comments.find((each) => each.path === path && each.line === last && each.mark.change === mark.change);
class Review {
    job;
    pullRequest;
    octokit;
    isOwnAuthor;
    constructor(job, pullRequest, octokit) {
        this.job = job;
        this.pullRequest = pullRequest;
        this.octokit = octokit;
        this.isOwnAuthor = (0,own_comments/* ownAuthorTest */.oT)(octokit);
    }
    isCurrent() {
        return (0,pull_request/* isCurrent */.O)(this.job.event, this.pullRequest, this.job.api);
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
    /**
     * Posts the suggestions as one review. Returns false, with nothing posted, if a retry finds that the pull
     * request is closed or has a newer commit.
     */
    post(suggestions) {
        return (0,retry/* withRetry */.bD)(async (isRepeat) => {
            if (isRepeat) {
                await (0,promises_.setTimeout)(own_comments/* SETTLING_MS */.UE);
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
}

;// CONCATENATED MODULE: ./build/tsc/action/feedback/suggestions/suggest.js
/**
 * Offers the fixes as suggested changes on the pull request. A fix that cannot be posted there is shown as a
 * diff in the job summary.
 */













const MOST_SUGGESTIONS = 30;
const LONGEST_COMMENT = 65_536;
// eslint-disable-next-line no-control-regex -- GitHub may strip these characters, which would alter the suggestion
const CONTROL = /[\0-\x08\v-\x1f]/;
const setupOf = ({ checkout, inputs, curriculum }) => (0,own_comments/* digest */.br)([
    checkout.rootPath,
    inputs.files,
    (0,paths/* relativePath */.iZ)(inputs.root, curriculum.options.config.file),
]);
/**
 * Posts the fixes as suggestions. It returns diffs for the job summary, one for each file with a fix that was
 * not posted.
 */
async function suggest(job, scope, heads) {
    const proposals = await propose(job, scope, heads);
    const { pullRequest } = job.event;
    // We post suggestions only if we have GitHub's list of changed files. Without its patches, we could not
    // tell which lines accept a comment, or which of our earlier comments are outdated.
    const commented = pullRequest && scope.changed && job.checkout.isOnGitHub
        ? await comment(job, pullRequest, proposals)
        : [];
    const isCommented = new Set(commented.map(({ correction }) => correction));
    const diffs = proposals.flatMap((proposal) => {
        const left = proposal.corrections.filter((correction) => !isCommented.has(correction));
        return left.length > 0 ? diffText(proposal, left) : [];
    });
    return [...diffs, ...listingDiffs(job, scope)];
}
/**
 * Returns diffs that add new lessons or workouts to their manifests. These are never posted as suggestions,
 * because the manifest is seldom in the pull request's diff.
 */
function listingDiffs({ curriculum, checkout }, { build }) {
    const news = (0,curriculum_build/* faultyFiles */.Fi)(build).flatMap(({ problems }) => problems.filter(({ isOld }) => !isOld));
    return [...byFixedFile(news)].flatMap(([path, problems]) => {
        const before = curriculum.documentAt(path)?.source.text ?? '';
        const { text, fixed } = applyFixesElsewhere(before, problems);
        const items = fixed.map((problem) => ({
            first: problem.line,
            problems: [problem],
            isGuess: true,
        }));
        return items.length > 0 ? changeText(checkout.inRepository(path), before, text, items) : [];
    });
}
/** Picks the corrections that can be posted as suggestions, with the fixes for errors first. */
function offersAmong(proposals, setup) {
    const offers = proposals.flatMap(({ file: path, corrections, isInDiff }) => corrections.flatMap((correction) => {
        const { first, last, removed, insert } = correction;
        if (!isInDiff(first, last) || (insert.length > 0 && (0,lesson_source/* isBlank */.z3)(insert.at(-1))))
            return [];
        const mark = { setup, change: (0,own_comments/* digest */.br)([removed, insert]) };
        const body = withMark(commentText(correction), mark);
        const fits = body.length <= LONGEST_COMMENT && !CONTROL.test(body);
        return fits ? { path, first, last, body, mark, correction } : [];
    }));
    const fixesError = ({ correction }) => Number(correction.problems.some(rules_problem/* isError */.bJ));
    return offers.sort((a, b) => fixesError(b) - fixesError(a));
}
/**
 * Posts new suggestions and deletes outdated ones. It returns the suggestions that are on the pull request
 * afterwards.
 */
async function comment(job, pull, proposals) {
    const { event, messages } = job;
    const setup = setupOf(job);
    const offers = offersAmong(proposals, setup);
    function notPosted(reason) {
        if (offers.length === 0)
            return (0,log/* log */.R)(`The suggestions were not updated: ${reason}.`);
        messages.notPosted('suggestions', reason);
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
            messages.done('The pull request is closed or has newer commits, so this run suggests nothing.');
            return [];
        }
        if (fresh.length > 0)
            messages.done(`Suggested ${(0,words/* count */.U9)(fresh.length, 'change')} on the pull request.`);
        await withdraw(review, outdated);
        return [...standing, ...fresh];
    }
    catch (error) {
        notPosted((0,own_comments/* whyRefused */.fG)(event, error));
        return standing;
    }
}
async function withdraw(review, outdated) {
    try {
        for (const each of outdated)
            await review.delete(each);
        if (outdated.length > 0)
            (0,log/* log */.R)(`Deleted ${(0,words/* count */.U9)(outdated.length, 'outdated suggestion')}.`);
    }
    catch (error) {
        (0,log/* log */.R)(`Could not delete an outdated suggestion (${(0,retry/* describeFailure */.Ic)(error)}). A later run will try again.`);
    }
}


/***/ }),

/***/ 38439:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i1: () => (/* binding */ editText),
/* harmony export */   qu: () => (/* binding */ roundsOfFixes)
/* harmony export */ });
/* unused harmony export applyFixes */
/* harmony import */ var _lesson_document_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61201);
/* harmony import */ var _lesson_source_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47777);
/* harmony import */ var _fixes_trial_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45287);
/** Applies a file's fixes and checks the file again, repeatedly, until no fixable problem is left. */




/**
 * One fix can uncover another problem, so fixing takes several rounds. Real files need two or
 * three.
 */
const MOST_ROUNDS = 20;
/**
 * Applies line edits to a text, and keeps its byte-order mark and its line endings, even mixed
 * ones.
 */
function editText(text, edits) {
    const mark = /^\ufeff*/.exec(text)[0];
    const parts = text.slice(mark.length).split(/(\r\n|\r|\n)/);
    const usualEnd = parts[1] ?? '\n';
    const lines = parts.flatMap((line, index) => index % 2 === 0 ? [{ line, end: parts[index + 1] }] : []);
    const edited = (0,_lesson_source_js__WEBPACK_IMPORTED_MODULE_2__/* .applyEdits */ .ct)(lines, edits, ({ line, insert }) => insert.map((added) => ({ line: added, end: lines[line]?.end })));
    return (mark +
        edited
            .map(({ line, end = usualEnd }, index) => (index < edited.length - 1 ? line + end : line))
            .join(''));
}
/**
 * Returns the problems to fix in each round. A round's line numbers refer to the text that the
 * earlier rounds produce. Returns undefined if fixes are still left after the last round.
 */
function roundsOfFixes(document, { check, unsafe }) {
    const rounds = [];
    let problems = check(document);
    while (rounds.length <= MOST_ROUNDS) {
        let due = (0,_fixes_trial_js__WEBPACK_IMPORTED_MODULE_1__/* .compatible */ .l1)(problems.filter(({ fix }) => fix && (fix.safe || unsafe)));
        if (due.length === 0)
            return rounds;
        let next = document.edited((0,_fixes_trial_js__WEBPACK_IMPORTED_MODULE_1__/* .editsOfAll */ .sE)(due));
        let left = check(next);
        // Each fix was tried alone, but together they may do harm, such as deleting both wrong answers
        // of a question. In that case this round applies only the first fix.
        const before = { problems, isCutShort: false };
        if (due.length > 1 &&
            due.length <= MOST_ROUNDS / 2 &&
            !(0,_fixes_trial_js__WEBPACK_IMPORTED_MODULE_1__/* .isImproved */ .T3)(document.source, before, due, left)) {
            due = due.slice(0, 1);
            next = document.edited((0,_fixes_trial_js__WEBPACK_IMPORTED_MODULE_1__/* .editsOfAll */ .sE)(due));
            left = check(next);
        }
        rounds.push(due);
        [document, problems] = [next, left];
    }
    return undefined;
}
/**
 * Applies all fixes to `text`, which `document` was parsed from. Fixing the result again changes
 * nothing.
 */
function applyFixes(text, document, options) {
    const rounds = roundsOfFixes(document, options);
    const draft = new Draft(document.source);
    const fixed = [];
    for (const due of rounds ?? []) {
        for (const problem of due) {
            const line = draft.originalLine(problem.line - 1) + 1;
            fixed.push({ ...problem, line, endLine: line });
        }
        const edits = editsOfAll(due);
        draft.repair(edits);
        text = editText(text, edits);
    }
    return { text, fixed: fixed.sort((a, b) => a.line - b.line), isSettled: rounds !== undefined };
}


/***/ })

};
