/** Retries a push when another push comes first, since our pushes are never forced. */

import { setTimeout as sleep } from 'node:timers/promises';
import { RunError } from '../../curriculum/errors.js';
import { log } from '../github/log.js';
import { GitError } from '../github/repository.js';
import { backoffMs } from '../github/retry.js';

/**
 * A push loses a race when another job pushes first. Some job then makes progress, so we allow many more
 * retries for lost races than for other failures.
 */
const MOST_RACES = 40;
const MOST_FAULTS = 4;

const LOST_RACE =
  /fetch first|non-fast-forward|cannot lock ref|failed to update ref|incorrect old value|reference already exists/i;

/**
 * git's messages for the refusals that a retry cannot overcome. The first match wins. `secret` must come
 * before `protected`, because GitHub uses the code GH013 both for a pushed secret and for a broken ruleset.
 */
const REFUSALS = {
  secret: /push protection|cannot contain secrets|GH009/i,
  unsigned: /verified signatures/i,
  protected: /GH006|GH013|protected branch|rule violations/i,
  token:
    /error: 40[13]|HTTP 40[13]|permission to .* denied|write access .* not granted|authentication failed|could not read username|repository .*not found/i,
  'name taken': /exists; cannot create|refname conflict|directory file conflict/i,
};

/** The remote has refused a push, and a retry would not help. The message is git's own. */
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
