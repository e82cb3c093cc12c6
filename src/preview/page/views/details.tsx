import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { StructuredFile } from '../../../compile/json.js';
import { Text } from '../text/markdown.js';
import { textOf } from '../words.js';
import { useSome } from './some.js';

const FACTS = ['author', 'type', 'category', 'language', 'tags', 'levels', 'aspects'];

/**
 * The JSON panel stays open from file to file, because whoever reads one file's JSON is likely to want the
 * next.
 */
let wasOpen = false;

/** Laying out more lines of JSON at once would freeze the tab. */
const FIRST_LINES = 5000;

function JsonText({ json }: { json: StructuredFile }): VNode {
  const [lines, more] = useSome(JSON.stringify(json, null, 2).split('\n'), { first: FIRST_LINES });
  return (
    <>
      <Text kind="code" parts={[lines.join('\n')]} language="json" />
      {more}
    </>
  );
}

function Json({ json }: { json: StructuredFile }): VNode {
  const [isOpen, setOpen] = useState(wasOpen);
  return (
    <details
      class="card json"
      open={isOpen}
      onToggle={(event) => setOpen((wasOpen = event.currentTarget.open))}
    >
      <summary>JSON</summary>
      {isOpen && <JsonText json={json} />}
    </details>
  );
}

/** Shows what a learner does not see: the main front matter, and the JSON. */
export function Details({ json }: { json: StructuredFile }): VNode {
  const metadata = 'metadata' in json ? json.metadata : {};
  const facts = FACTS.map((key) => ({
    key,
    text: [metadata[key]]
      .flat()
      .flatMap((value) => textOf(value) ?? [])
      .join(', '),
  })).filter(({ text }) => text);
  return (
    <div class="details">
      {facts.length > 0 && (
        <dl class="card facts">
          {facts.map(({ key, text }) => (
            <div key={key}>
              <dt>{key}</dt>
              <dd>{text}</dd>
            </div>
          ))}
        </dl>
      )}
      <Json json={json} />
    </div>
  );
}
