/** Where questions may be sent, and whether an API key may go with them. */

export interface ModelSettings {
  name: string;
  /** The base address of an OpenAI-compatible API. */
  url: string;
  key: string | undefined;
  /** The most questions to ask in one run. */
  limit: number;
  timeoutSeconds: number;
}

export const DEFAULT_LIMIT = 200;
export const DEFAULT_TIMEOUT_SECONDS = 120;

/** The cause for a request that had no API key and was refused. */
export const NEEDS_KEY = 'the endpoint needs an API key';

/** `URL` has already turned every spelling of an IPv4 address into four decimal numbers. */
const isLoopback = ({ hostname }: URL): boolean =>
  hostname === 'localhost' || hostname === '[::1]' || /^127(?:\.\d+){3}$/.test(hostname);

/** Why an address cannot be used, if it cannot. The words never repeat the address, which may hold a secret. */
export function addressFault(address: string, hasKey: boolean): string | undefined {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (url?.protocol !== 'https:' && url?.protocol !== 'http:')
    return 'must be an http or https address, such as https://HOST/v1';
  if (url.username || url.password) return 'cannot hold a user name or a password';
  if (hasKey && url.protocol === 'http:' && !isLoopback(url))
    return 'must use https, because the API key goes over plain http only to this machine';
  return undefined;
}

/** An HTTP client refuses any other key with an error that repeats it, so it is refused here first. */
export const keyFault = (key: string): string | undefined =>
  /^[!-~]+$/.test(key) ? undefined : 'can hold only ASCII letters, digits and signs, with no space';

export const countFault = (value: string): string | undefined =>
  /^[1-9]\d{0,5}$/.test(value) ? undefined : 'must be a whole number from 1 to 999999';

/** The address of the chat completions. A query in the base address is kept. */
export function completionsUrl(base: string): URL {
  const url = new URL(base);
  url.pathname = `${url.pathname.replace(/(?:\/chat\/completions)?\/*$/, '')}/chat/completions`;
  return url;
}
