export const id = 47;
export const ids = [47,608];
export const modules = {

/***/ 94047:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  keepChangelog: () => (/* binding */ keepChangelog)
});

// EXTERNAL MODULE: ./build/tsc/curriculum/errors.js
var errors = __webpack_require__(79658);
// EXTERNAL MODULE: ./build/tsc/curriculum/paths.js
var paths = __webpack_require__(5029);
// EXTERNAL MODULE: ./build/tsc/files/decode.js
var decode = __webpack_require__(92047);
// EXTERNAL MODULE: ./build/tsc/changes/items.js
var items = __webpack_require__(15083);
// EXTERNAL MODULE: ./build/tsc/text/words.js
var words = __webpack_require__(38836);
// EXTERNAL MODULE: ./build/tsc/report/changes/phrases.js
var phrases = __webpack_require__(60320);
// EXTERNAL MODULE: ./build/tsc/report/changes/rows.js
var rows = __webpack_require__(41781);
// EXTERNAL MODULE: ./build/tsc/report/markdown-text.js
var markdown_text = __webpack_require__(85891);
;// CONCATENATED MODULE: ./build/tsc/report/changelog/entry.js
/** Sums up a change in the few lines that a maintainer would write in a changelog. */





/** The most lines of an entry, its headings included. */
const MOST_LINES = 8;
const MOST_TITLES = 3;
const LONGEST_TITLE = 120;
const HEADINGS = ['Added', 'Changed', 'Archived', 'Fixed'];
/** Whether learners have lost a file through an error, and not because its author has taken it away. */
const isLostByError = ({ after, file }) => after !== undefined && (after.isUnderUnreadable || (file !== undefined && !file.after.json));
/**
 * Picks the changelog heading for an item. A changed answer key is nearly always a correction, so it goes
 * under "Fixed". Other edits go under "Changed", since only the author knows whether they are corrections.
 */
function headingOf(item) {
    const { event, rank, before, file } = item;
    if (event === 'left')
        return isLostByError(item) ? 'Changed' : 'Archived';
    if (event === 'arrived')
        return before && (before.isUnderUnreadable || (file && !file.before.json)) ? 'Fixed' : 'Added';
    return rank === 'flipped' || rank === 'key' ? 'Fixed' : 'Changed';
}
/**
 * Whether an item belongs in the changelog. Files that learners cannot get to in either version are left
 * out. So is a manifest whose only change is that it has stopped or started to compile.
 */
const concernsLearners = (item) => !(0,items/* isManifestAlone */.h7)(item) &&
    (0,items/* withInside */.xg)([item]).some(({ before, after }) => before?.isReached || after?.isReached);
function subjectsOf(comparison) {
    const subjects = new Map();
    for (const item of (0,items/* itemsOf */.S3)(comparison).filter(concernsLearners)) {
        const key = (item.after ?? item.before).path;
        const subject = subjects.get(key) ?? { heading: 'Changed', spot: (0,items/* spotOf */.Yf)(item), items: [] };
        subject.items.push(item);
        if (subject.heading === 'Changed')
            subject.heading = headingOf(item);
        subjects.set(key, subject);
    }
    return [...subjects.values()];
}
function whatHappened(item) {
    const { event, rank, found, inside } = item;
    const { noun } = (0,items/* spotOf */.Yf)(item);
    const lessons = inside
        .map(({ before, after }) => (after ?? before))
        .filter((spot) => !(0,items/* isContainer */.u_)(spot));
    const contents = lessons.length > 0 ? `, with ${(0,phrases/* tally */.N4)(lessons)}` : '';
    if (event === 'arrived')
        return headingOf(item) === 'Fixed' ? 'restore' : `new ${noun}${contents}`;
    if (event === 'left')
        return isLostByError(item) ? 'unavailable for now' : `archive ${noun}${contents}`;
    if (event === 'unknown')
        return 'update';
    if (event === 'moved')
        return `${item.before.trail.join() === item.after.trail.join() ? 'rename' : 'move'} ${noun}`;
    if (found.every(({ listed }) => listed))
        return found.every(({ listed }) => listed.order) ? 'change the order' : 'update the contents';
    const parts = [
        ...new Set(found.map((each) => (0,rows/* plainPhrase */.U)((0,phrases/* labelOf */.Wy)(each)).replaceAll('"', '')).filter(Boolean)),
    ];
    const verbs = {
        flipped: 'fix',
        key: 'fix',
        lost: 'remove',
        new: 'add',
        other: 'update',
        unknown: 'update',
    };
    const object = rank === 'flipped' || rank === 'key'
        ? `the ${parts[0]} answer key`
        : (0,words/* allOf */.bn)(parts.slice(0, MOST_TITLES));
    return `${verbs[rank]} ${object}`;
}
const VERBS = {
    Added: 'add',
    Changed: 'update',
    Archived: 'archive',
    Fixed: 'fix',
};
/**
 * Builds the text of one line of the changelog entry. `place` holds the titles of the topic and of the
 * innermost course, workout or lesson that all subjects share. `what` says what happened there.
 */
function lineFor(subjects) {
    const [{ heading, spot: first, items }] = subjects;
    if (subjects.length === 1) {
        const what = [...new Set(items.map(whatHappened))].slice(0, MOST_TITLES).join('; ');
        return { place: [...new Set([...first.trail.slice(0, 1), first.title])], what };
    }
    const spots = subjects.map(({ spot }) => spot);
    const ways = spots.map(({ trail, title }) => [...trail, title]);
    const differing = ways[0].findIndex((title, index) => ways.some((way) => way[index] !== title));
    const shared = ways[0].slice(0, differing < 0 ? undefined : differing);
    const topics = [...new Set(ways.map(([topic]) => topic))];
    const titles = spots.length <= MOST_TITLES ? `: ${(0,words/* allOf */.bn)(spots.map(({ title }) => title))}` : '';
    const place = shared.length > 0
        ? [shared[0], shared.at(-1)]
        : [topics.length > MOST_TITLES ? `${topics.length} topics` : (0,words/* allOf */.bn)(topics)];
    const isFlat = spots.every(({ trail }) => trail.length === 0);
    return {
        place: isFlat ? [] : [...new Set(place)],
        what: `${VERBS[heading]} ${(0,phrases/* tally */.N4)(spots)}${titles}`,
    };
}
/**
 * Groups the subjects by heading and then by topic. Each group becomes one line of the entry. If the entry
 * is too long, the lines under the heading that has the most are merged into one, and this repeats until
 * the entry fits.
 */
function groupsOf(subjects) {
    const byHeading = HEADINGS.map((heading) => {
        const topics = new Map();
        for (const subject of subjects.filter((each) => each.heading === heading)) {
            const { trail, title } = subject.spot;
            const topic = trail[0] ?? ((0,items/* isContainer */.u_)(subject.spot) ? title : undefined);
            topics.set(topic, [...(topics.get(topic) ?? []), subject]);
        }
        return [...topics.values()];
    }).filter((groups) => groups.length > 0);
    while (byHeading.length + byHeading.flat().length > MOST_LINES) {
        const longest = byHeading.toSorted((a, b) => b.length - a.length)[0];
        longest.splice(0, longest.length, longest.flat());
    }
    return byHeading;
}
/**
 * Whether a pull request still has the title that GitHub proposed. That is the message of its only commit,
 * such as "Update queues.md", or else the name of its branch.
 */
function isDefaultTitle(title, branch = '') {
    const words = (text) => text
        .toLowerCase()
        .replace(/[^\p{L}\p{N}]+/gu, ' ')
        .trim();
    return (/^(?:(?:Update|Create|Delete) \S*[./]\S+|Delete \S+ directory|(?:Update and r|R)ename \S+ to \S+|Add files via upload)$/.test(title.trim()) || [words(branch), ''].includes(words(title)));
}
/**
 * Makes the changelog entry, with each line linked to `url`. If the entry has only one line, the pull
 * request's `title` replaces the generated description.
 */
function entryOf(comparison, url, title) {
    const byHeading = groupsOf(subjectsOf(comparison));
    const own = byHeading.flat().length === 1 ? title : undefined;
    return byHeading.map((groups) => ({
        heading: groups[0][0].heading,
        lines: groups.map((subjects) => {
            const { place, what } = lineFor(subjects);
            const said = own ?? what[0].toUpperCase() + what.slice(1);
            const label = [...place, said].map((text) => (0,phrases/* shortened */.vI)(text, LONGEST_TITLE)).join(' - ');
            return `[${(0,markdown_text/* escapeMarkdown */.FV)(label)}](${url})`;
        }),
    }));
}

// EXTERNAL MODULE: ./build/tsc/lesson/markdown/fast-reader.js
var fast_reader = __webpack_require__(32992);
// EXTERNAL MODULE: ./build/tsc/lesson/markdown/block-text.js
var block_text = __webpack_require__(9179);
// EXTERNAL MODULE: ./build/tsc/lesson/source.js
var lesson_source = __webpack_require__(47777);
// EXTERNAL MODULE: ./build/tsc/rules/apply-fixes.js
var apply_fixes = __webpack_require__(38439);
;// CONCATENATED MODULE: ./build/tsc/report/changelog/days.js
/** Reads and writes the dates in a changelog's headings. A new date is written in the style of the existing dates. */
const MONTHS = [
    ...['January', 'February', 'March', 'April', 'May', 'June'],
    ...['July', 'August', 'September', 'October', 'November', 'December'],
];
const MONTH = `(?<month>${MONTHS.map((name) => `${name.slice(0, 3)}(?:${name.slice(3)})?`).join('|')})`;
const DAY = String.raw `(?<day>\d{1,2})(?<ordinal>st|nd|rd|th)?`;
const YEAR = String.raw `(?<year>\d{4})`;
/**
 * The date formats that are recognised. A date of digits alone must start with the year, since 01/02/2025 may
 * be in January or in February.
 */
const FORMS = [
    String.raw `${YEAR}[-/.](?<month>\d\d)[-/.](?<day>\d\d)`,
    String.raw `${MONTH}\.? ${DAY},? ${YEAR}`,
    String.raw `${DAY}\.? (?:of )?${MONTH}\.?,? ${YEAR}`,
].map((form) => new RegExp(String.raw `\b${form}\b`, 'di'));
const matchIn = (text) => FORMS.map((form) => form.exec(text)).find(Boolean) ?? undefined;
const twoDigits = (number) => `${number}`.padStart(2, '0');
/** The day that a heading names, as YYYY-MM-DD. */
function dayIn(heading) {
    const { year, month = '', day = '' } = matchIn(heading)?.groups ?? {};
    const named = MONTHS.findIndex((name) => name.toLowerCase().startsWith(month.toLowerCase())) + 1;
    return year && `${year}-${twoDigits(named || month)}-${twoDigits(day)}`;
}
function ordinalOf(day) {
    const isTeen = day >= 11 && day <= 13;
    return (!isTeen && ['st', 'nd', 'rd'][(day % 10) - 1]) || 'th';
}
/** Writes `day`, given as YYYY-MM-DD, in the style of an existing heading that holds a date and nothing else. */
function dayLike(day, headings) {
    const isOnlyDay = (text) => /^\W*$/.test(text.replace(matchIn(text)?.[0] ?? '\0', '')) && dayIn(text) !== undefined;
    const models = headings.filter(isOnlyDay);
    // Prefer to copy the style of a date that is not in May, because "May" does not show whether the file
    // abbreviates months.
    const model = models.find((text) => !/\bMay\b/i.test(text)) ?? models[0];
    if (model === undefined)
        return day;
    const { groups, indices } = matchIn(model);
    const [year, month, date] = day.split('-');
    const isInDigits = /\d/.test(groups.month);
    const isShort = groups.month.length === 3 && !/^May$/i.test(groups.month);
    const parts = {
        year,
        month: isInDigits ? month : MONTHS[Number(month) - 1].slice(0, isShort ? 3 : undefined),
        day: isInDigits || groups.day.startsWith('0') ? date : `${Number(date)}`,
        ordinal: ordinalOf(Number(date)),
    };
    return Object.entries(indices.groups)
        .filter(([, place]) => place)
        .sort(([, a], [, b]) => b[0] - a[0])
        .reduce((text, [name, [start, end]]) => text.slice(0, start) + parts[name] + text.slice(end), model);
}

;// CONCATENATED MODULE: ./build/tsc/report/changelog/insert.js
/** Adds an entry to the text of a changelog. It only inserts lines, so every byte that was there stays. */





const VERSION = /^\[?v?\d+\.\d/;
/** Matches a horizontal rule or the definition of a link. */
const SECTION_FOOTER = /^ {0,3}(?:(?:-{3,}|\*{3,}|_{3,})\s*$|\[[^\]]+\]:)/;
const entryText = (entry) => entry
    .map(({ heading, lines }) => `### ${heading}\n\n${lines.map((line) => `- ${line}\n`).join('')}`)
    .join('\n');
class Changelog {
    source;
    headings;
    days;
    depth;
    bullet;
    /** The lines to put after a heading: one blank line or none, following the file's own style. */
    gap;
    /** Whether the file has subheadings such as "Added" under its dates. If not, new entries get none either. */
    hasKinds;
    constructor(text) {
        const source = (this.source = new lesson_source/* Source */.kL(text));
        const { blocks } = (0,fast_reader/* fastReader */.Q)(source, 0);
        this.headings = blocks
            .filter(({ type }) => type === 'heading')
            .map((block) => {
            const title = (0,block_text/* headingText */.ky)(source, block);
            return {
                text: title,
                depth: block.depth,
                line: block.line,
                endLine: block.endLine,
                day: dayIn(title),
            };
        });
        this.days = this.headings.filter(({ day }) => day !== undefined);
        const [first] = this.days;
        this.depth = first?.depth ?? 2;
        const list = blocks.find(({ type, line }) => type === 'list' && line > (first?.line ?? -1));
        this.bullet = /^\s*([-*+])/.exec(source.line(list?.line ?? -1))?.[1] ?? '-';
        this.gap = first && !(0,lesson_source/* isBlank */.z3)(source.line(first.endLine + 1)) ? [] : [''];
        this.hasKinds = !first || this.days.some((day) => this.headingsUnder(day).length > 0);
    }
    editsFor(entry, day) {
        const today = this.days.find((heading) => heading.day === day);
        if (!today)
            return [this.newDay(entry, day)];
        if (!this.hasKinds)
            return [
                this.append(today, entry.flatMap(({ lines }) => lines)),
            ];
        const kindOf = (name) => this.headingsUnder(today).find(({ text }) => text.toLowerCase() === name.toLowerCase());
        const fresh = entry.filter(({ heading }) => !kindOf(heading));
        return [
            ...entry.flatMap(({ heading, lines }) => kindOf(heading) ? this.append(kindOf(heading), lines) : []),
            ...(fresh.length > 0
                ? [(0,lesson_source/* insertLines */.FN)(this.lastLineOf(today) + 1, '', ...this.linesOf(fresh))]
                : []),
        ];
    }
    /**
     * Inserts a new date with its entry, keeping the file's order of dates, whether that is newest first or
     * oldest first.
     */
    newDay(entry, day) {
        const { days, source } = this;
        const isRising = days.length > 1 && days[0].day < days.at(-1).day;
        // In a file whose headings are versions with no dates, the entry goes above the first version.
        const next = days.length > 0
            ? days.find((each) => (isRising ? each.day > day : each.day < day))
            : this.headings.find(({ text }) => VERSION.test(text));
        const title = dayLike(day, days.map(({ text }) => text));
        const lines = [`${'#'.repeat(this.depth)} ${title}`, ...this.gap, ...this.linesOf(entry)];
        if (next)
            return (0,lesson_source/* insertLines */.FN)(next.line, ...lines, '');
        const last = days.length > 0 ? this.lastLineOf(days.at(-1)) : source.previousFilled(source.lines.length);
        return (0,lesson_source/* insertLines */.FN)(last + 1, '', ...lines);
    }
    append(heading, lines) {
        const last = this.lastLineOf(heading);
        return (0,lesson_source/* insertLines */.FN)(last + 1, ...(last === heading.endLine ? this.gap : []), ...this.bulleted(lines));
    }
    linesOf(entry) {
        if (!this.hasKinds)
            return this.bulleted(entry.flatMap(({ lines }) => lines));
        const marks = '#'.repeat(Math.min(6, this.depth + 1));
        return entry
            .flatMap(({ heading, lines }) => [
            '',
            `${marks} ${heading}`,
            ...this.gap,
            ...this.bulleted(lines),
        ])
            .slice(1);
    }
    bulleted(lines) {
        return lines.map((line) => `${this.bullet} ${line}`);
    }
    /**
     * The line on which a heading's section ends: that of the next heading of the same or a higher level, or
     * the end of the file.
     */
    endOf({ line, depth }) {
        const next = this.headings.find((each) => each.line > line && each.depth <= depth);
        return next?.line ?? this.source.lines.length;
    }
    headingsUnder(heading) {
        const end = this.endOf(heading);
        return this.headings.filter(({ line }) => line > heading.line && line < end);
    }
    /**
     * Finds the last line of text in a heading's section. Horizontal rules and link definitions at the end of
     * the section do not count.
     */
    lastLineOf(heading) {
        const { source } = this;
        let last = source.previousFilled(this.endOf(heading));
        while (last > heading.endLine && SECTION_FOOTER.test(source.line(last)))
            last = source.previousFilled(last);
        return last;
    }
}
/**
 * Returns the changelog with the entry added under `day`, which is YYYY-MM-DD. An empty text becomes a new
 * changelog.
 */
function withEntry(text, entry, day) {
    const start = text.trim() === '' ? `${text}# Changelog\n` : text;
    return (0,apply_fixes/* editText */.i1)(start, new Changelog(start).editsFor(entry, day));
}

// EXTERNAL MODULE: ./build/tsc/action/github/log.js
var log = __webpack_require__(85980);
// EXTERNAL MODULE: ./build/tsc/action/github/repository.js
var github_repository = __webpack_require__(51608);
// EXTERNAL MODULE: ./build/tsc/action/github/retry.js
var retry = __webpack_require__(9636);
// EXTERNAL MODULE: ./build/tsc/action/deliver/push.js
var push = __webpack_require__(908);
;// CONCATENATED MODULE: ./build/tsc/action/deliver/changelog.js
/**
 * Shows the changelog entry for a pull request, and commits the entry once the change is merged or pushed.
 */









const ownTitle = (title, branch) => title === undefined || isDefaultTitle(title, branch) ? undefined : title;
/**
 * Whether the author has already written a changelog entry, meaning that the change adds more list items to
 * the file than it removes. If GitHub gives no patch, any edit to the file counts.
 */
function hasOwnEntry(files, path) {
    const file = files.find(({ filename, status }) => filename === path && status !== 'removed');
    const items = (sign) => file?.patch?.match(new RegExp(`^[${sign}]\\s*[-*+] `, 'gm'))?.length ?? 0;
    return file !== undefined && (file.patch === undefined || items('+') > items('-'));
}
/**
 * Finds the merged pull request that brought the pushed commit to this branch. If there is none, the commit
 * itself is the origin.
 */
async function originOf({ event, api, messages }) {
    const { repo, sha, ref, repositoryUrl, payload } = event;
    const commit = {
        url: `${repositoryUrl}/commit/${sha}`,
        title: undefined,
        time: payload.head_commit?.timestamp,
        isPullRequest: false,
    };
    try {
        const { rest } = await api();
        const { data } = await (0,retry/* withRetry */.bD)(() => rest.repos.listPullRequestsAssociatedWithCommit({ ...repo, commit_sha: sha }));
        const pull = data.find(({ merged_at, base }) => merged_at && `refs/heads/${base.ref}` === ref);
        if (!pull)
            return commit;
        const title = ownTitle(pull.title, pull.head.ref);
        return {
            url: `${repositoryUrl}/pull/${pull.number}`,
            title,
            time: pull.merged_at,
            isPullRequest: true,
        };
    }
    catch (error) {
        // A rerun looks for the entry's link to tell whether the changelog already has the entry. If we fell
        // back to the commit's link after a temporary failure, the link would vary between runs, so we fail the
        // step.
        if (!(0,retry/* isRefusal */.vu)(error))
            throw new errors/* RunError */.e4(`The changelog was not updated: the search for the merged pull request failed (${(0,retry/* describeFailure */.Ic)(error)}). Run the job again.`);
        messages.notice('The changelog links to the commit. To link to the pull request, give the job "pull-requests: read".');
        return commit;
    }
}
/**
 * Makes one attempt to commit and push the entry. It returns the new commit, or undefined if the changelog
 * already has the entry.
 */
function commitOnce({ event }, repository, path, entry, origin) {
    const tip = repository.fetch(event.ref);
    const tree = repository.tree(tip);
    const file = tree.get(path);
    const isBlocked = file
        ? !file.mode.startsWith('100')
        : [...tree.keys()].some((each) => each.startsWith(`${path}/`) || path.startsWith(`${each}/`));
    if (isBlocked)
        throw new errors/* RunError */.e4(`The changelog was not updated: ${path} is not an ordinary file on this branch.`);
    const decoded = (0,decode/* decode */.D4)(file ? repository.bytes(file.id) : Buffer.alloc(0));
    if ('refused' in decoded)
        throw new errors/* RunError */.e4(`The changelog was not updated: ${path} is ${decoded.refused}. Save it as UTF-8.`);
    if ([origin.url, `/commit/${event.sha}`].some((url) => decoded.text.includes(`${url})`)))
        return undefined;
    const day = new Date(Date.parse(origin.time ?? '') || Date.now()).toISOString().slice(0, 10);
    const bytes = (0,decode/* encode */.lF)({ ...decoded, text: withEntry(decoded.text, entry, day) });
    const message = `Add an entry to ${path}\n\nSource-Commit: ${event.sha}\n`;
    const commit = repository.commit(tip, message, [{ path, bytes, mode: file?.mode }], []);
    repository.push(commit, event.ref);
    return commit;
}
function adviceOn({ reason }, branch) {
    if (reason === 'token')
        return `The token may not push to "${branch}". Give the job "contents: write" under "permissions".`;
    if (reason === 'secret')
        return "GitHub's push protection found what looks like a secret in the entry.";
    const rule = reason === 'unsigned' ? 'takes only signed commits' : 'is protected';
    return `The branch "${branch}" ${rule}, and the workflow's own token cannot bypass that rule. Set "token" to the token of a GitHub App that is on the rule's bypass list.`;
}
async function commitEntry(job, path, entry, origin) {
    const { event, inputs, messages } = job;
    const branch = event.ref.replace('refs/heads/', '');
    const repository = new github_repository.Repository(event, inputs.token);
    try {
        const commit = await (0,push/* untilPushed */.c)(branch, () => commitOnce(job, repository, path, entry, origin));
        messages.done(commit
            ? `Added the entry to ${path} in ${commit.slice(0, 7)}.`
            : `${path} has this change's entry already.`);
    }
    catch (error) {
        if (!(error instanceof push/* PushRefused */.X))
            throw error;
        (0,log/* log */.R)(`git said: ${error.message}`);
        const lines = entry.map(({ heading, lines }) => `under "${heading}": ${lines.join(' ')}`);
        throw new errors/* RunError */.e4(`The changelog was not updated. ${adviceOn(error, branch)} Or add the entry to ${path} by hand, ${lines.join('; ')}`);
    }
    finally {
        repository.dispose();
    }
}
/**
 * Shows the changelog entry in the summary, and commits it on a push. `files` is GitHub's list of changed
 * files, if there is one. The entry goes into `summary` first, so that it is shown even if the push fails.
 */
async function keepChangelog(job, path, comparison, files, summary) {
    const { event, messages, checkout, curriculum } = job;
    const { pullRequest, payload, name, ref, repositoryUrl } = event;
    const underRoot = checkout.underRoot(path);
    if (underRoot !== undefined && (0,paths/* isMarkdown */.sl)(underRoot) && curriculum.isPart(underRoot))
        throw new errors/* RunError */.e4(`The changelog ${path} would be checked as a lesson. Name it CHANGELOG.md and keep it in the root, or list it under "ignore" in the config.`);
    if (!pullRequest && (name !== 'push' || !ref.startsWith('refs/heads/')))
        return;
    const skip = (reason) => messages.done(`${path} gets no entry: ${reason}.`);
    if (!comparison || payload.forced)
        return skip('there is no earlier version to compare with');
    const isTouched = comparison.versions.touched.some((each) => checkout.inRepository(each) === path);
    if (files ? hasOwnEntry(files, path) : isTouched)
        return skip('this change adds its own entry');
    if (entryOf(comparison, '').length === 0)
        return skip('nothing changes for learners');
    if (pullRequest) {
        const title = ownTitle(payload.pull_request.title, pullRequest.head.ref);
        const entry = entryOf(comparison, `${repositoryUrl}/pull/${pullRequest.number}`, title);
        summary.changelog = {
            note: 'The push that merges this pull request adds:',
            text: entryText(entry),
        };
        return;
    }
    const origin = await originOf(job);
    // A push to a pull request's own branch gets no entry, because merging the pull request would add the entry
    // a second time.
    if (!origin.isPullRequest && ref !== `refs/heads/${payload.repository?.default_branch}`)
        return skip('this push is not to the default branch, and merges no pull request');
    const entry = entryOf(comparison, origin.url, origin.title);
    summary.changelog = { note: 'The entry for this change:', text: entryText(entry) };
    await commitEntry(job, path, entry, origin);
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
