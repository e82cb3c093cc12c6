/** The code that a coding lesson puts in the learner's editor. */

import { isMap, type YamlMap } from './yaml/map.js';

/** `setupCode`, in a lesson that has no warning about it. */
export interface StarterCode {
  startingPoint: string;
}

/** `webSetupCode`, likewise. It has at least one of these. */
export interface WebStarterCode {
  startingHtml?: string | null;
  startingCss?: string | null;
  startingJs?: string | null;
}

/** The keys under each key of the front matter, with their language. Without one, it is the topic's. */
export const STARTER_KEYS: {
  setupCode: Record<keyof StarterCode, undefined>;
  webSetupCode: Record<keyof WebStarterCode, string>;
} = {
  setupCode: { startingPoint: undefined },
  webSetupCode: { startingHtml: 'html', startingCss: 'css', startingJs: 'js' },
};

export function starterCodeOf(metadata: YamlMap): { code: string; language: string | undefined }[] {
  return Object.entries(STARTER_KEYS).flatMap(([key, parts]) =>
    Object.entries<string | undefined>(parts).flatMap(([part, language]) => {
      const code = isMap(metadata[key]) && metadata[key][part];
      return typeof code === 'string' ? [{ code, language }] : [];
    }),
  );
}
