import { serialize } from '../../src/curriculum/serialize.js';
import { random } from '../support/random.js';

test('files of any size and script keep their bytes while others are written', () => {
  const dice = random(1);
  const values = Array.from({ length: 300 }, () => ({
    text: dice
      .pick(['a', 'é', '語', '😀', '\ud83d', '"\n'])
      .repeat(dice.below(2 ** dice.below(18))),
  }));
  const all = values.map((value) => serialize(value));
  const wrong = values.filter(
    (value, index) => !all[index].equals(Buffer.from(`${JSON.stringify(value, null, 2)}\n`)),
  );
  expect(wrong).toHaveLength(0);
});
