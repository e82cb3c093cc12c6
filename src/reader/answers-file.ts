/**
 * Reads and writes the file of answers from a second reader, a person or model who answers the questions
 * without seeing the answer keys. When a model is the reader, each reply is added to the file, which then
 * serves as a cache.
 */

import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { errorCode, errorMessage, RunError, systemCause } from '../curriculum/errors.js';
import { decode } from '../files/decode.js';
import { writeAtomically } from '../files/output/atomic.js';
import { isMap, type YamlMap } from '../lesson/yaml/map.js';
import { misfit, readOpinion, type Opinion } from '../questions/opinion.js';
import type { SheetQuestion } from '../questions/sheet.js';
import { quote } from '../text/words.js';

const FORM = '{ "answers": [{ "id": "…", "pick": [1] }] }';

export class AnswersFile {
  readonly exists: boolean;
  readonly opinions: Opinion[];
  private readonly text: string;
  /** The whole parsed file, which is kept so that saving does not drop keys that the user added. */
  private readonly json: YamlMap & { answers: unknown[] };

  /**
   * `name` is the path to show in messages. A missing or empty file is treated as having no
   * answers.
   */
  constructor(
    private readonly path: string,
    readonly name: string,
  ) {
    this.exists = existsSync(path);
    this.text = this.exists ? this.read() : '';
    this.json = this.text.trim() === '' ? { answers: [] } : this.parse();
    this.opinions = this.json.answers.map((entry, index) => {
      const opinion = readOpinion(entry);
      if (typeof opinion === 'string') throw this.entryError(index, opinion);
      return opinion;
    });
  }

  /** Throws if an answer's option numbers do not fit the question with the same id. */
  refuseMisfits(questions: Map<string, SheetQuestion>): void {
    for (const [index, opinion] of this.opinions.entries()) {
      const question = questions.get(opinion.id);
      const fault = question && misfit(opinion, question);
      if (fault) throw this.entryError(index, fault);
    }
  }

  /**
   * Adds answers and saves the file atomically, so that a killed run never leaves a half-written
   * file.
   */
  add(opinions: Opinion[]): void {
    const { path, json } = this;
    json.answers.push(...opinions);
    const temporary = join(dirname(path), `.${basename(path).slice(0, 40)}.${process.pid}.tmp`);
    try {
      mkdirSync(dirname(path), { recursive: true });
      writeAtomically(path, Buffer.from(`${JSON.stringify(json, null, 2)}\n`), temporary);
    } catch (error) {
      throw new RunError(`Cannot write the answers to ${this.name}: ${systemCause(error)}.`);
    }
  }

  private read(): string {
    try {
      const decoded = decode(readFileSync(this.path));
      if ('text' in decoded) return decoded.text.replace(/^\ufeff/, '');
      throw new RunError(`${this.name} is ${decoded.refused}. Save it as UTF-8.`);
    } catch (error) {
      if (!errorCode(error)) throw error;
      throw new RunError(`Cannot read the answers in ${this.name}: ${systemCause(error)}.`);
    }
  }

  private parse(): AnswersFile['json'] {
    let json: unknown;
    try {
      json = JSON.parse(this.text);
    } catch (error) {
      // Only the position is taken from the parser's message. The message itself quotes the file,
      // which could be a symbolic link to a secret.
      const position = /at position (\d+)/.exec(errorMessage(error))?.[1];
      const place = this.placeAt(position === undefined ? -1 : Number(position));
      throw new RunError(`${place}: This is not valid JSON. The file must have the form ${FORM}.`);
    }
    if (isMap(json) && Array.isArray(json.answers)) return { ...json, answers: json.answers };
    throw new RunError(`${this.name} has no list "answers". It must have the form ${FORM}.`);
  }

  private entryError(index: number, fault: string): RunError {
    const entry = this.json.answers[index];
    const id = isMap(entry) && typeof entry.id === 'string' ? entry.id : undefined;
    const place = this.placeAt(id === undefined ? -1 : this.text.indexOf(JSON.stringify(id)));
    const named = id === undefined ? '' : `, with the id ${quote(id)},`;
    return new RunError(`${place}: Answer ${index + 1}${named} is not valid: ${fault}.`);
  }

  /** Returns `name:line` for an offset in the file, or only the name if the offset is -1. */
  private placeAt(offset: number): string {
    return offset < 0 ? this.name : `${this.name}:${this.text.slice(0, offset).split('\n').length}`;
  }
}
