import type { VNode } from 'preact';

const STROKES = {
  left: 'M10 3 5 8l5 5',
  right: 'm6 3 5 5-5 5',
  close: 'm4 4 8 8m0-8-8 8',
  list: 'M2 4h12M2 8h12M2 12h12',
  theme: 'M8 2a6 6 0 0 0 0 12A6 6 0 0 0 8 2v12m2-11.5v11M12 4v8',
};

export const Icon = ({ name }: { name: keyof typeof STROKES }): VNode => (
  <svg viewBox="0 0 16 16" aria-hidden="true">
    <path d={STROKES[name]} />
  </svg>
);
