import { compile } from '../../src/index.js';
import { askedIn } from '../../src/questions/asked.js';
import { answerKeyBlocks } from '../../src/report/questions/answer-key.js';
import { blockAsHtml } from '../../src/report/questions/html.js';
import { RULES } from '../../src/rules/all.js';

const rules = Object.fromEntries(
  RULES.filter(({ required }) => !required).map(({ name }) => [name, 'off']),
);

/** A lesson's answer keys as the job summary shows them. Rules are off, so that a faulty game gets JSON too. */
export function keyOf(text) {
  const { json } = compile(text, { format: 'structured', rules });
  return json && answerKeyBlocks(askedIn(json)).map(blockAsHtml).join('');
}
