/** What a model is asked to reply with, and how its reply is read. */

import { isMap } from '../lesson/yaml/map.js';
import type { SheetQuestion } from '../questions/sheet.js';

const MOST_OTHER_PICKS = 3;
const LONGEST_FLAW = 160;

function answerSchema({ id, options, picks }: SheetQuestion): object {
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
export const replySchema = (questions: SheetQuestion[]): Record<string, unknown> => ({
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

export function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/**
 * Extracts the answers from a model's text. The JSON may be inside a code fence, between sentences,
 * or after the model's reasoning.
 */
function answersIn(content: string): unknown {
  const text = content.split('</think>').at(-1)!;
  const start = text.search(/\{\s*"answers"/);
  const json = parsed(content) ?? parsed(text.slice(Math.max(0, start), text.lastIndexOf('}') + 1));
  return isMap(json) ? json.answers : undefined;
}

/**
 * Returns the answers in a chat completion (not yet validated), or a string that says why there are
 * no answers.
 */
export function entriesIn(body: string): unknown[] | string {
  const completion = parsed(body);
  const choices = isMap(completion) ? completion.choices : undefined;
  const choice: unknown = Array.isArray(choices) ? choices[0] : undefined;
  if (!isMap(choice) || !isMap(choice.message))
    return "the endpoint's reply was not a chat completion";
  const { content, refusal } = choice.message;
  if (refusal || choice.finish_reason === 'content_filter') return 'the model refused';
  if (choice.finish_reason === 'length') return "the model's reply was cut off";
  if (typeof content !== 'string' || content.trim() === '') return "the model's reply was empty";
  const answers = answersIn(content);
  return Array.isArray(answers) ? answers : "the model's reply was not the JSON that was asked for";
}
