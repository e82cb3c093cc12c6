export const id = 924;
export const ids = [924];
export const modules = {

/***/ 31924:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  askModel: () => (/* binding */ askModel)
});

// EXTERNAL MODULE: ./build/tsc/lesson/yaml/map.js
var map = __webpack_require__(31974);
// EXTERNAL MODULE: ./build/tsc/questions/opinion.js
var opinion = __webpack_require__(69761);
// EXTERNAL MODULE: ./build/tsc/questions/sheet.js + 1 modules
var sheet = __webpack_require__(1303);
// EXTERNAL MODULE: ./build/tsc/text/words.js
var words = __webpack_require__(38836);
// EXTERNAL MODULE: ./node_modules/openai/index.mjs + 152 modules
var openai = __webpack_require__(93674);
// EXTERNAL MODULE: ./build/tsc/curriculum/errors.js
var errors = __webpack_require__(79658);
// EXTERNAL MODULE: ./build/tsc/reader/endpoint.js
var endpoint = __webpack_require__(21544);
;// CONCATENATED MODULE: ./build/tsc/reader/reply.js
/** What a model is asked to reply with, and how its reply is read. */

const MOST_OTHER_PICKS = 3;
const LONGEST_FLAW = 160;
function answerSchema({ id, options, picks }) {
    const option = { type: 'integer', enum: options.map((_, index) => index + 1) };
    const pick = { type: 'array', items: option, minItems: picks, maxItems: picks };
    return {
        type: 'object',
        properties: {
            id: { type: 'string', enum: [id] },
            pick,
            also: { type: 'array', items: pick, maxItems: MOST_OTHER_PICKS },
            sure: { type: 'boolean' },
            flaw: { type: 'string', maxLength: LONGEST_FLAW },
        },
        required: ['id', 'pick', 'also', 'sure', 'flaw'],
        additionalProperties: false,
    };
}
/**
 * Returns the JSON schema for a model's reply. Every list and string has a maximum length, because
 * a small model may otherwise never stop generating.
 */
const replySchema = (questions) => ({
    type: 'object',
    properties: {
        answers: {
            type: 'array',
            items: { anyOf: questions.map(answerSchema) },
            minItems: questions.length,
            maxItems: questions.length,
        },
    },
    required: ['answers'],
    additionalProperties: false,
});
function parsed(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
/**
 * Extracts the answers from a model's text. The JSON may be inside a code fence, between sentences,
 * or after the model's reasoning.
 */
function answersIn(content) {
    const text = content.split('</think>').at(-1);
    const start = text.search(/\{\s*"answers"/);
    const json = parsed(content) ?? parsed(text.slice(Math.max(0, start), text.lastIndexOf('}') + 1));
    return (0,map/* isMap */.j)(json) ? json.answers : undefined;
}
/**
 * Returns the answers in a chat completion (not yet validated), or a string that says why there are
 * no answers.
 */
function entriesIn(body) {
    const completion = parsed(body);
    const choices = (0,map/* isMap */.j)(completion) ? completion.choices : undefined;
    const choice = Array.isArray(choices) ? choices[0] : undefined;
    if (!(0,map/* isMap */.j)(choice) || !(0,map/* isMap */.j)(choice.message))
        return "the endpoint's reply was not a chat completion";
    const { content, refusal } = choice.message;
    if (refusal || choice.finish_reason === 'content_filter')
        return 'the model refused';
    if (choice.finish_reason === 'length')
        return "the model's reply was cut off";
    if (typeof content !== 'string' || content.trim() === '')
        return "the model's reply was empty";
    const answers = answersIn(content);
    return Array.isArray(answers) ? answers : "the model's reply was not the JSON that was asked for";
}

;// CONCATENATED MODULE: ./build/tsc/reader/transport.js
/**
 * The `fetch` function for the OpenAI client. This function, and not the client, decides the
 * address and the headers of each request.
 */

/** A normal reply takes a few kilobytes, so reading stops after this many bytes. */
const MOST_BYTES = 1024 * 1024;
const LONGEST_WAIT_MS = 60_000;
async function boundedBody({ body }) {
    const chunks = [];
    let size = 0;
    for await (const chunk of (body ?? [])) {
        chunks.push(chunk);
        if ((size += chunk.length) > MOST_BYTES)
            break;
    }
    return Buffer.concat(chunks);
}
/**
 * Converts a Retry-After header for the OpenAI client. The client would wait for any length of
 * time, so a wait over `LONGEST_WAIT_MS` is replaced by "do not retry".
 */
function retryHeaders({ headers }) {
    const after = headers.get('retry-after') ?? '';
    const wait = /^[\d.]+$/.test(after) ? Number(after) * 1000 : Date.parse(after) - Date.now();
    if (!(wait > 0))
        return {};
    return wait > LONGEST_WAIT_MS ? { 'x-should-retry': 'false' } : { 'retry-after-ms': `${wait}` };
}
/**
 * The OpenAI client's own address and headers are ignored, because the client adds headers from
 * `OPENAI_` environment variables that may be meant for another provider. The body is read here so
 * that the client's timeout and retries also cover a reply that stalls or is cut off.
 */
const transportTo = ({ url, apiKey }) => async (_, init) => {
    const response = await fetch((0,endpoint/* completionsUrl */.Zc)(url), {
        method: 'POST',
        body: init?.body,
        signal: init?.signal,
        redirect: 'manual',
        headers: {
            accept: 'application/json',
            'content-type': 'application/json',
            'user-agent': 'compile-json',
            ...(apiKey && { authorization: `Bearer ${apiKey}` }),
        },
    });
    const body = await boundedBody(response);
    // The content type is left out so that the client passes the body on as unparsed text, whatever
    // the endpoint sent.
    return new Response(body.length > 0 ? body : null, {
        status: response.status,
        headers: retryHeaders(response),
    });
};

;// CONCATENATED MODULE: ./build/tsc/reader/model.js
/**
 * Sends a question sheet (questions without their answer keys) to an OpenAI-compatible endpoint. Load this
 * module with `import()`, because the OpenAI client is large.
 */






const RETRIES = 3;
const LONGEST_QUOTE = 160;
/**
 * An HTTP error that keeps the whole response body. The OpenAI client's own error keeps only the
 * body's `error` field, but some providers send a list instead.
 */
class HttpError extends openai/* APIError */.LG {
    body;
    constructor(status, body) {
        super(status, undefined, '', undefined);
        this.body = body;
    }
}
class Client extends openai/* default */.Ay {
    makeStatusError(status, body) {
        return new HttpError(status, body);
    }
}
function messageIn(body) {
    if (typeof body === 'string')
        return body;
    if (Array.isArray(body))
        return messageIn(body[0]);
    return (0,map/* isMap */.j)(body) ? messageIn(body.error ?? body.message ?? body.detail) : undefined;
}
class Model {
    settings;
    client;
    takesSchema = true;
    constructor(settings) {
        this.settings = settings;
        this.client = new Client({
            baseURL: settings.url,
            // The OpenAI client requires an API key, so it gets a placeholder. Only the transport adds
            // the real API key.
            apiKey: 'unused',
            fetch: transportTo(settings),
            timeout: settings.timeoutSeconds * 1000,
            maxRetries: RETRIES,
            logLevel: 'off',
        });
    }
    /** Sends the questions to the model, and returns its answers (not yet validated) or the failure. */
    async answer(sheet) {
        try {
            const entries = entriesIn(await this.complete(sheet));
            return typeof entries === 'string' ? { cause: entries, scope: 'request' } : entries;
        }
        catch (error) {
            return this.failureOf(error);
        }
    }
    /**
     * Hides the API key in text from the endpoint, because an endpoint may echo the API key in any
     * reply.
     */
    withoutApiKey(text) {
        const { apiKey } = this.settings;
        return apiKey ? text.replaceAll(apiKey, '***') : text;
    }
    /**
     * Sends the questions with a JSON schema for the reply. If the endpoint rejects the schema, they are sent
     * again without it. That is safe because the instructions to the model also describe the format.
     */
    async complete(sheet) {
        if (this.takesSchema) {
            try {
                return await this.send(sheet, true);
            }
            catch (error) {
                if (!(error instanceof HttpError) || ![400, 422].includes(error.status))
                    throw error;
            }
        }
        const reply = await this.send(sheet, false);
        this.takesSchema = false;
        return reply;
    }
    /**
     * The request sets no temperature and no token limit, because providers accept different
     * parameters for them.
     */
    async send(sheet, hasSchema) {
        const schema = replySchema(sheet.lessons.flatMap(({ questions }) => questions));
        const request = this.client.chat.completions.create({
            model: this.settings.name,
            messages: [{ role: 'user', content: JSON.stringify(sheet) }],
            ...(hasSchema && {
                response_format: {
                    type: 'json_schema',
                    json_schema: { name: 'answers', strict: true, schema },
                },
            }),
        });
        return (await request.asResponse()).text();
    }
    failureOf(error) {
        if (error instanceof HttpError)
            return this.refusalOf(error);
        if (error instanceof openai/* APIConnectionTimeoutError */.qA) {
            const cause = `the endpoint gave no reply within ${this.settings.timeoutSeconds} s`;
            return { cause, scope: 'endpoint' };
        }
        if (!(error instanceof openai/* APIConnectionError */.xX))
            throw error;
        const code = (0,errors/* errorCode */.CA)(error.cause?.cause);
        return { cause: `the endpoint is down${code ? ` (${code})` : ''}`, scope: 'endpoint' };
    }
    refusalOf({ status, body }) {
        const http = `HTTP ${status}`;
        if (status < 400)
            return {
                cause: `the endpoint redirects (${http}), which is never followed`,
                scope: 'lasting',
            };
        // The provider's message is left out, because providers often quote part of a rejected API key.
        if (status === 401 || status === 403) {
            const cause = this.settings.apiKey
                ? `the endpoint refused the API key (${http})`
                : endpoint/* NEEDS_API_KEY */.TJ;
            return { cause, scope: 'lasting' };
        }
        if (status === 429)
            return {
                cause: `the endpoint's rate limit or quota was reached (${http})`,
                scope: 'endpoint',
            };
        if (status >= 500)
            return { cause: `the endpoint is down (${http})`, scope: 'endpoint' };
        const said = this.withoutApiKey(messageIn(body) ?? '')
            .replace(/\s+/g, ' ')
            .slice(0, LONGEST_QUOTE);
        const detail = `(${http}${said && `: "${said.replaceAll('"', "'")}"`})`;
        return status === 404
            ? { cause: `the model or the address was not found ${detail}`, scope: 'lasting' }
            : { cause: `the endpoint refused the request ${detail}`, scope: 'endpoint' };
    }
}

;// CONCATENATED MODULE: ./build/tsc/reader/ask.js
/** Asks a model about many questions, a few at a time. */





/** A request holds one lesson and this many of its questions, so that it fits a context of 4,000 tokens. */
const QUESTIONS_PER_REQUEST = 5;
const REQUESTS_AT_ONCE = 4;
/**
 * After this many endpoint failures in a row, the remaining questions are not sent, so that a run
 * does not wait for hours.
 */
const MOST_FAILURES = 3;
const BAD_ANSWER = "the model's reply had no valid answer to the question";
function requestsFor(lessons, ids) {
    const unasked = new Set(ids);
    return lessons.flatMap((lesson) => {
        // Two copies of a lesson have the same question ids, so each id is asked only once.
        const questions = lesson.questions.filter(({ blind }) => unasked.delete(blind.id));
        const requests = [];
        while (questions.length > 0)
            requests.push({ ...lesson, questions: questions.splice(0, QUESTIONS_PER_REQUEST) });
        return requests;
    });
}
/** The first valid answer to each question of a request. Any other entry of the reply is dropped. */
function opinionsAmong(entries, { questions }, model) {
    const opinions = entries
        .map((entry) => (0,map/* isMap */.j)(entry) && typeof entry.flaw === 'string'
        ? { ...entry, flaw: model.withoutApiKey(entry.flaw) }
        : entry)
        .map(opinion/* readOpinion */.J)
        .filter((opinion) => typeof opinion !== 'string');
    return questions.flatMap(({ blind }) => opinions.find((each) => each.id === blind.id && !(0,opinion/* misfit */.h)(each, blind)) ?? []);
}
/**
 * Asks the model the questions with these ids, up to `settings.limit`. Returns the reason for each
 * id that got no answer.
 */
async function askModel(settings, lessons, ids, { onOpinions, onProgress }) {
    const overLimit = `the limit of ${(0,words/* count */.U9)(settings.limit, 'question')} per run was reached`;
    const causes = new Map(ids.slice(settings.limit).map((id) => [id, overLimit]));
    const due = new Set(ids.slice(0, settings.limit));
    const waiting = requestsFor(lessons, due);
    const model = new Model(settings);
    let stoppedBy;
    let failures = 0;
    let done = 0;
    /**
     * Sends one request. Returns the reason to record for any of its questions that stay unanswered.
     */
    async function ask(request) {
        const reply = await model.answer((0,sheet/* sheetOf */.RG)([request]));
        if (Array.isArray(reply)) {
            failures = 0;
            const opinions = opinionsAmong(reply, request, model);
            for (const { id } of opinions)
                due.delete(id);
            onOpinions(opinions);
            return BAD_ANSWER;
        }
        failures = reply.scope === 'request' ? 0 : failures + 1;
        if (reply.scope === 'lasting' || failures >= MOST_FAILURES)
            stoppedBy ??= reply.cause;
        return reply.cause;
    }
    const total = due.size;
    async function work() {
        for (let request = waiting.shift(); request; request = waiting.shift()) {
            const cause = stoppedBy ?? (await ask(request));
            for (const { blind } of request.questions)
                if (due.has(blind.id))
                    causes.set(blind.id, cause);
            if (!stoppedBy)
                onProgress((done += request.questions.length), total);
        }
    }
    onProgress(0, total);
    await Promise.all(Array.from({ length: REQUESTS_AT_ONCE }, work));
    return causes;
}


/***/ })

};
