export const id = 608;
export const ids = [608];
export const modules = {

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
