/** Pushes that are never forced, and so are tried again when another push comes first. */

import { setTimeout as sleep } from 'node:timers/promises';
import { RunError } from '../../curriculum/errors.js';
import { log } from '../github/log.js';
import { GitError } from '../github/repository.js';
import { backoffMs } from '../github/retry.js';

/** A push that loses a race means that another job has got through, so it is retried more often than a failed one. */
const MOST_RACES = 40;
const MOST_FAULTS = 4;

const LOST_RACE =
  /fetch first|non-fast-forward|cannot lock ref|failed to update ref|incorrect old value|reference already exists/i;

/** What git says when trying again cannot help. Push protection and rulesets share a code, so the order counts. */
const REFUSALS = {
  secret: /push protection|cannot contain secrets|GH009/i,
  unsigned: /verified signatures/i,
  protected: /GH006|GH013|protected branch|rule violations/i,
  token:
    /error: 40[13]|HTTP 40[13]|permission to .* denied|write access .* not granted|authentication failed|could not read username|repository .*not found/i,
  'name taken': /exists; cannot create|refname conflict|directory file conflict/i,
};

/** The remote has refused a push for good. The message is what git said. */
export class PushRefused extends Error {
  constructor(
    readonly reason: keyof typeof REFUSALS,
    said: string,
  ) {
    super(said);
  }
}

/** Runs `attempt`, which reads the branch's tip, commits on it and pushes, until it gets through. */
export async function untilPushed<T>(branch: string, attempt: () => T): Promise<T> {
  let races = 0;
  let faults = 0;
  for (;;) {
    try {
      return attempt();
    } catch (error) {
      if (!(error instanceof GitError)) throw error;
      const { message } = error;
      const [reason] = Object.entries(REFUSALS).find(([, words]) => words.test(message)) ?? [];
      if (reason) throw new PushRefused(reason as keyof typeof REFUSALS, message);
      const isRace = LOST_RACE.test(message);
      if (isRace ? ++races === MOST_RACES : ++faults === MOST_FAULTS) {
        const advice = /declined/.test(message)
          ? "Check the branch's protection and the repository's rules"
          : 'Run the job again';
        throw new RunError(
          `Could not push to "${branch}" in ${races + faults} attempts. ${advice}. git said: ${message}`,
        );
      }
      log(`${isRace ? 'Another push came first' : `git failed (${message})`}. Trying again.`);
      await sleep(backoffMs(races + faults));
    }
  }
}
