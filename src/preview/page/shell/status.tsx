/** Shows whether the live preview is up to date with the files on disk, and if not, why. */
import type { VNode } from 'preact';
import type { Fault } from '../data.js';
import { Problems } from '../views/problems.js';

interface Trouble extends Fault {
  status: 'Out of date' | 'Not watching' | 'Not connected';
}

const NOT_CONNECTED: Trouble = {
  status: 'Not connected',
  message: 'The command has stopped, or cannot be reached. This page catches up once it is back.',
};

export const troubleOf = (isFollowing: boolean, fault: Fault | undefined): Trouble | undefined =>
  isFollowing
    ? fault && { ...fault, status: fault.isOfWatcher ? 'Not watching' : 'Out of date' }
    : NOT_CONNECTED;

export const Status = ({ trouble, onAsk }: { trouble?: Trouble; onAsk: () => void }): VNode => (
  <p aria-live="polite">
    {trouble ? (
      <button class="why" title="Show why" onClick={onAsk}>
        <span class="live lost">{trouble.status}</span>
      </button>
    ) : (
      <span class="live">Live</span>
    )}
  </p>
);

export const TroubleBanner = ({
  trouble: { status, message, config },
}: {
  trouble: Trouble;
}): VNode => (
  <div class="fault" role="alert" tabIndex={0}>
    <p>
      <strong>The preview is {status.toLowerCase()}.</strong> {config && `${config.path}: `}
      {message}
    </p>
    {config && <Problems file={config} />}
  </div>
);
