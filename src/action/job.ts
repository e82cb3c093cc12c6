import { DiskCurriculum } from '../files/disk-curriculum.js';
import type { Checkout } from './changes/checkout.js';
import type { Api } from './github/api.js';
import type { Event } from './github/event.js';
import type { Messages } from './github/log.js';
import type { Inputs } from './inputs.js';

/** What every step of a run works with. */
export interface Job {
  event: Event;
  inputs: Inputs;
  api: Api;
  messages: Messages;
  checkout: Checkout;
  curriculum: DiskCurriculum;
}
