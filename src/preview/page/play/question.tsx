import type { VNode } from 'preact';
import type { Metadata, StructuredQuestion } from '../../../compile/json.js';
import { askingOf, isAskedAs } from '../../../lesson/asking.js';
import { Section } from '../views/section.js';
import { Choice } from './choice.js';
import { FreeForm } from './free-form.js';
import { KeepPicks, useKept } from './kept.js';

interface QuestionProps {
  name: 'Practice' | 'Revision' | 'Quiz';
  question: StructuredQuestion & { headline?: string };
  metadata: Metadata;
}

export function Question({ name, question, metadata }: QuestionProps): VNode {
  const { headline, parts, answers } = question;
  const asking = askingOf(metadata, name);
  const canType = isAskedAs(asking, 'type-in-the-gap') && parts.length > 1;
  const hasBoth = canType && isAskedAs(asking, 'fill-in-the-gap');
  const [wantsToType, setWantsToType] = useKept(`${name} is typed`, () => false);
  const isTyped = hasBoth ? wantsToType : canType;

  if (isAskedAs(asking, 'free-form')) {
    return (
      <Section name={name}>
        <KeepPicks as={[name, answers]}>
          <FreeForm question={question} asking={asking} />
        </KeepPicks>
      </Section>
    );
  }

  const formatSwitch = (
    <div class="switch" role="group" aria-label="How to answer">
      <button aria-pressed={!isTyped} onClick={() => setWantsToType(false)}>
        Tap in
      </button>
      <button aria-pressed={isTyped} onClick={() => setWantsToType(true)}>
        Type in
      </button>
    </div>
  );
  return (
    <Section name={name} tools={hasBoth && formatSwitch}>
      {canType && !hasBoth && (
        <p class="hint">This question is only ever typed. Its options are here for review.</p>
      )}
      <KeepPicks as={[name, answers]}>
        <Choice
          headline={headline}
          prompt={{ kind: 'blocks', parts }}
          answers={answers}
          isTyped={isTyped}
          hidesOptions={isTyped && hasBoth}
        />
      </KeepPicks>
    </Section>
  );
}
