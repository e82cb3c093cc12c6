/** Lets the reader switch between a changed file as it was and as it is. */

import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { PageFile } from '../data.js';
import { useSectionHeld } from '../shell/place.js';

export interface Version {
  showsFormer: boolean;
  /** This is undefined if there is only one version to show. */
  choose?: (showsFormer: boolean) => void;
}

export function useVersion(latest: PageFile, former: PageFile | undefined): Version {
  const [wantsFormer, setWantsFormer] = useState(false);
  const hasFormer = former?.json !== undefined;
  // An author expects to see what was just saved, so the page switches back to the "After" version when the
  // author saves, undoes the change or commits it.
  useLayoutEffect(() => setWantsFormer(false), [latest, hasFormer]);
  const showsFormer = hasFormer && (wantsFormer || latest.isRemoved === true);
  useSectionHeld(showsFormer);
  return { showsFormer, choose: hasFormer && !latest.isRemoved ? setWantsFormer : undefined };
}

/**
 * This bar stays fixed below the top bar, so that the Before/After switch is visible anywhere in a long
 * lesson.
 */
export const VersionBar = ({ showsFormer, choose }: Version): VNode => (
  <div class="version-bar">
    <p>{showsFormer ? 'Before' : 'After'} this change</p>
    {choose && (
      <div class="switch" role="group" aria-label="Version">
        <button aria-pressed={showsFormer} onClick={() => choose(true)}>
          Before
        </button>
        <button aria-pressed={!showsFormer} onClick={() => choose(false)}>
          After
        </button>
      </div>
    )}
  </div>
);
