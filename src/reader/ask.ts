/** Asks a model about many questions, a few at a time. */

import { isMap } from '../lesson/yaml/map.js';
import { misfit, readOpinion, type Opinion } from '../questions/opinion.js';
import { sheetOf, type PosedLesson } from '../questions/sheet.js';
import { count } from '../text/words.js';
import type { ModelSettings } from './endpoint.js';
import { Model } from './model.js';

/** A request holds one lesson and this many of its questions, so that it fits a context of 4,000 tokens. */
const QUESTIONS_PER_REQUEST = 5;
const REQUESTS_AT_ONCE = 4;
/**
 * After this many endpoint failures in a row, the remaining questions are not sent, so that a run
 * does not wait for hours.
 */
const MOST_FAILURES = 3;

const BAD_ANSWER = "the model's reply had no valid answer to the question";

export interface Listener {
  /** Called as soon as each reply arrives, so that a killed run loses few answers. */
  onOpinions: (opinions: Opinion[]) => void;
  onProgress: (done: number, total: number) => void;
}

function requestsFor(lessons: PosedLesson[], ids: Set<string>): PosedLesson[] {
  const unasked = new Set(ids);
  return lessons.flatMap((lesson) => {
    // Two copies of a lesson have the same question ids, so each id is asked only once.
    const questions = lesson.questions.filter(({ blind }) => unasked.delete(blind.id));
    const requests: PosedLesson[] = [];
    while (questions.length > 0)
      requests.push({ ...lesson, questions: questions.splice(0, QUESTIONS_PER_REQUEST) });
    return requests;
  });
}

/** The first valid answer to each question of a request. Any other entry of the reply is dropped. */
function opinionsAmong(entries: unknown[], { questions }: PosedLesson, model: Model): Opinion[] {
  const opinions = entries
    .map((entry) =>
      isMap(entry) && typeof entry.flaw === 'string'
        ? { ...entry, flaw: model.withoutApiKey(entry.flaw) }
        : entry,
    )
    .map(readOpinion)
    .filter((opinion) => typeof opinion !== 'string');
  return questions.flatMap(
    ({ blind }) => opinions.find((each) => each.id === blind.id && !misfit(each, blind)) ?? [],
  );
}

/**
 * Asks the model the questions with these ids, up to `settings.limit`. Returns the reason for each
 * id that got no answer.
 */
export async function askModel(
  settings: ModelSettings,
  lessons: PosedLesson[],
  ids: string[],
  { onOpinions, onProgress }: Listener,
): Promise<Map<string, string>> {
  const overLimit = `the limit of ${count(settings.limit, 'question')} per run was reached`;
  const causes = new Map(ids.slice(settings.limit).map((id) => [id, overLimit]));
  const due = new Set(ids.slice(0, settings.limit));
  const waiting = requestsFor(lessons, due);
  const model = new Model(settings);
  let stoppedBy: string | undefined;
  let failures = 0;
  let done = 0;

  /**
   * Sends one request. Returns the reason to record for any of its questions that stay unanswered.
   */
  async function ask(request: PosedLesson): Promise<string> {
    const reply = await model.answer(sheetOf([request]));
    if (Array.isArray(reply)) {
      failures = 0;
      const opinions = opinionsAmong(reply, request, model);
      for (const { id } of opinions) due.delete(id);
      onOpinions(opinions);
      return BAD_ANSWER;
    }
    failures = reply.scope === 'request' ? 0 : failures + 1;
    if (reply.scope === 'lasting' || failures >= MOST_FAILURES) stoppedBy ??= reply.cause;
    return reply.cause;
  }

  const total = due.size;
  async function work(): Promise<void> {
    for (let request = waiting.shift(); request; request = waiting.shift()) {
      const cause = stoppedBy ?? (await ask(request));
      for (const { blind } of request.questions) if (due.has(blind.id)) causes.set(blind.id, cause);
      if (!stoppedBy) onProgress((done += request.questions.length), total);
    }
  }
  onProgress(0, total);
  await Promise.all(Array.from({ length: REQUESTS_AT_ONCE }, work));
  return causes;
}
