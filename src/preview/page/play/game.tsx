import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Game as GameJson } from '../../../compile/json.js';
import { Icon } from '../shell/icon.js';
import { Text } from '../text/markdown.js';
import { Section } from '../views/section.js';
import { BugSpot } from './bug-spot.js';
import { Choice } from './choice.js';
import { Action } from './controls.js';
import { KeepPicks, useKept } from './kept.js';
import { Tetris } from './tetris.js';

function Round({ game, index }: { game: GameJson; index: number }): VNode {
  if (game.type === 'tetris') return <Tetris round={game.rounds[index]!} labels={game.labels} />;
  if (game.type === 'bugSpot') return <BugSpot round={game.rounds[index]!} />;
  const { parts, language, answers, explanation } = game.rounds[index]!;
  const prompt = { kind: 'code' as const, parts, language: language ?? undefined };
  return <Choice prompt={prompt} answers={answers} explanation={explanation} />;
}

/** Shows a game's rounds in the order of the Markdown file, so that an author can find each round there. */
export function Game({ game, typed }: { game: GameJson | undefined; typed: string }): VNode {
  const [wanted, setWanted] = useKept('round', () => 0);
  const slider = useRef<HTMLInputElement>(null);
  const round = useRef<HTMLDivElement>(null);
  const [steps, setSteps] = useState(0);
  function stepTo(index: number): void {
    setWanted(index);
    setSteps(steps + 1);
  }
  useLayoutEffect(() => {
    if (steps === 0) return;
    // The focus moves to the new round, because the buttons are below it and Tab would otherwise skip it.
    round.current!.focus({ preventScroll: true });
    for (const each of [round, slider]) each.current!.scrollIntoView({ block: 'nearest' });
  }, [steps]);
  if (!game || game.rounds.length === 0) {
    return (
      <Section name="Game">
        <p class="hint">The JSON has no rounds for this game, so here is its text.</p>
        <div class="prose">
          <Text kind="code" parts={[typed]} language="plain" />
        </div>
      </Section>
    );
  }
  const total = game.rounds.length;
  const index = Math.min(wanted, total - 1);
  const name = `Round ${index + 1} of ${total}`;
  const stepper = (
    <div class="stepper">
      <Action
        class="icon"
        label="Previous round"
        isIdle={index === 0}
        onClick={() => stepTo(index - 1)}
      >
        <Icon name="left" />
      </Action>
      <span>{name}</span>
      <Action
        class="icon"
        label="Next round"
        isIdle={index === total - 1}
        onClick={() => stepTo(index + 1)}
      >
        <Icon name="right" />
      </Action>
    </div>
  );
  return (
    <Section name="Game">
      <input
        ref={slider}
        class="rounds"
        type="range"
        aria-label="Round"
        min={1}
        max={total}
        value={index + 1}
        onInput={(event) => setWanted(event.currentTarget.valueAsNumber - 1)}
      />
      <div key={index} ref={round} class="round" role="group" aria-label={name} tabIndex={-1}>
        <KeepPicks as={[index, game.type, game.rounds[index]]}>
          <Round game={game} index={index} />
        </KeepPicks>
      </div>
      {stepper}
    </Section>
  );
}
