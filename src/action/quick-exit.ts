/**
 * The HTTP client parses with WebAssembly, which V8 optimizes in the background. Node 20 waits for
 * that before it exits, for longer than all the requests take. On Node 24 these flags only cost
 * time. Import this before the clients.
 */
import { setFlagsFromString } from 'node:v8';

if (process.version.startsWith('v20.')) {
  setFlagsFromString('--no-wasm-tier-up --no-wasm-dynamic-tiering');
}
