/** A GGUF model of about 100 KB with random weights. It knows nothing, but a real server can run it. */
import { random } from '../../test/support/random.js';

const WIDTH = 32;
const ALIGNMENT = 32;
const TYPE = { uint32: 4, int32: 5, float32: 6, bool: 7, string: 8, array: 9 };
const TOKEN = { unknown: 2, control: 3, byte: 6 };
const SPECIAL_TOKENS = ['<unk>', '<s>', '</s>'];

const bytesOf = (array) => Buffer.from(array.buffer);
const uint64 = (number) => bytesOf(BigUint64Array.of(BigInt(number)));
const ENCODE = {
  uint32: (number) => bytesOf(Uint32Array.of(number)),
  int32: (number) => bytesOf(Int32Array.of(number)),
  float32: (number) => bytesOf(Float32Array.of(number)),
  bool: (value) => Buffer.of(Number(value)),
  string: (text) => Buffer.concat([uint64(Buffer.byteLength(text)), Buffer.from(text)]),
};
const { uint32, string } = ENCODE;

const entry = ([key, type, value]) =>
  Array.isArray(value)
    ? [
        string(key),
        uint32(TYPE.array),
        uint32(TYPE[type]),
        uint64(value.length),
        ...value.map(ENCODE[type]),
      ]
    : [string(key), uint32(TYPE[type]), ENCODE[type](value)];

/**
 * Random bytes above ASCII make invalid UTF-8, on which the server itself fails. So the first number of
 * every token's embedding is large, and it counts heavily against those bytes in the output.
 */
function weight(tensor, row, column, chance) {
  if (column === 0 && (tensor === 'token_embd' || tensor === 'output_norm')) return 4;
  if (column === 0 && tensor === 'output') return row < SPECIAL_TOKENS.length + 128 ? 0 : -4;
  return (chance.below(2001) - 1000) / 5000;
}

export function randomModel() {
  const bytes = [...Array(256).keys()].map(
    (byte) => `<0x${byte.toString(16).toUpperCase().padStart(2, '0')}>`,
  );
  const tokens = [...SPECIAL_TOKENS, ...bytes];
  const kinds = [TOKEN.unknown, TOKEN.control, TOKEN.control, ...bytes.map(() => TOKEN.byte)];
  const metadata = [
    ['general.architecture', 'string', 'llama'],
    ['llama.context_length', 'uint32', 32768],
    ['llama.embedding_length', 'uint32', WIDTH],
    ['llama.feed_forward_length', 'uint32', WIDTH],
    ['llama.block_count', 'uint32', 1],
    ['llama.attention.head_count', 'uint32', 1],
    ['llama.attention.layer_norm_rms_epsilon', 'float32', 1e-5],
    ['tokenizer.ggml.model', 'string', 'llama'],
    ['tokenizer.ggml.tokens', 'string', tokens],
    ['tokenizer.ggml.token_type', 'int32', kinds],
    // With a space in front of every text, the server refuses any schema.
    ['tokenizer.ggml.add_space_prefix', 'bool', false],
  ];
  const square = ['attn_q', 'attn_k', 'attn_v', 'attn_output', 'ffn_gate', 'ffn_up', 'ffn_down'];
  const shapes = [
    ...['token_embd', 'output'].map((name) => [name, WIDTH, tokens.length]),
    ...['output_norm', 'blk.0.attn_norm', 'blk.0.ffn_norm'].map((name) => [name, WIDTH]),
    ...square.map((name) => [`blk.0.${name}`, WIDTH, WIDTH]),
  ];

  const chance = random(1);
  const header = [Buffer.from('GGUF'), uint32(3), uint64(shapes.length), uint64(metadata.length)];
  header.push(...metadata.flatMap(entry));
  const tensors = [];
  for (const [name, ...sizes] of shapes) {
    const offset = Buffer.concat(tensors).length;
    // The 0 says that the tensor holds 32-bit floats.
    header.push(string(`${name}.weight`), uint32(sizes.length), ...sizes.map(uint64), uint32(0));
    header.push(uint64(offset));
    const length = sizes.reduce((product, size) => product * size);
    const weightAt = (_, index) => weight(name, Math.floor(index / WIDTH), index % WIDTH, chance);
    tensors.push(bytesOf(Float32Array.from({ length }, weightAt)));
  }
  const head = Buffer.concat(header);
  return Buffer.concat([head, Buffer.alloc(-head.length & (ALIGNMENT - 1)), ...tensors]);
}
