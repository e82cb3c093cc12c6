/** The settings for a model's endpoint, and the checks on its address and API key. */

export interface ModelSettings {
  name: string;
  /** The base address of an OpenAI-compatible API. */
  url: string;
  apiKey: string | undefined;
  /** The most questions to ask in one run. */
  limit: number;
  timeoutSeconds: number;
}

export const DEFAULT_LIMIT = 200;
export const DEFAULT_TIMEOUT_SECONDS = 120;

/** The reason that is reported when the endpoint refuses a request that had no API key. */
export const NEEDS_API_KEY = 'the endpoint needs an API key';

/**
 * Whether a URL points to this machine. One IPv4 pattern is enough, because `URL` normalizes forms
 * such as `0x7f.1` to `127.0.0.1`.
 */
const isLoopback = ({ hostname }: URL): boolean =>
  hostname === 'localhost' || hostname === '[::1]' || /^127(?:\.\d+){3}$/.test(hostname);

/**
 * Returns the reason why an address cannot be used, or `undefined` if it can. The reason never
 * repeats the address, which may contain a secret.
 */
export function addressFault(address: string, hasApiKey: boolean): string | undefined {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (url?.protocol !== 'https:' && url?.protocol !== 'http:')
    return 'must be an http or https address, such as https://HOST/v1';
  if (url.username || url.password) return 'must not contain a user name or a password';
  if (hasApiKey && url.protocol === 'http:' && !isLoopback(url))
    return 'must use https, because an API key is never sent over plain http, except to this machine';
  return undefined;
}

/**
 * Checks that an API key is valid in an HTTP header. Otherwise the HTTP client would reject the key
 * with an error message that reveals it.
 */
export const apiKeyFault = (apiKey: string): string | undefined =>
  /^[!-~]+$/.test(apiKey)
    ? undefined
    : 'may contain only ASCII letters, digits and punctuation, with no spaces';

export const countFault = (value: string): string | undefined =>
  /^[1-9]\d{0,5}$/.test(value) ? undefined : 'must be a whole number from 1 to 999999';

/** Returns the URL of the chat completions endpoint. Any query in the base address is kept. */
export function completionsUrl(base: string): URL {
  const url = new URL(base);
  url.pathname = `${url.pathname.replace(/(?:\/chat\/completions)?\/*$/, '')}/chat/completions`;
  return url;
}
