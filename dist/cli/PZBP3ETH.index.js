// build/tsc/reader/endpoint.js
var DEFAULT_LIMIT = 200;
var DEFAULT_TIMEOUT_SECONDS = 120;
var NEEDS_API_KEY = "the endpoint needs an API key";
var isLoopback = ({ hostname }) => hostname === "localhost" || hostname === "[::1]" || /^127(?:\.\d+){3}$/.test(hostname);
function addressFault(address, hasApiKey) {
  const url = URL.canParse(address) ? new URL(address) : void 0;
  if (url?.protocol !== "https:" && url?.protocol !== "http:")
    return "must be an http or https address, such as https://HOST/v1";
  if (url.username || url.password)
    return "must not contain a user name or a password";
  if (hasApiKey && url.protocol === "http:" && !isLoopback(url))
    return "must use https, because an API key is never sent over plain http, except to this machine";
  return void 0;
}
var apiKeyFault = (apiKey) => /^[!-~]+$/.test(apiKey) ? void 0 : "may contain only ASCII letters, digits and punctuation, with no spaces";
var countFault = (value) => /^[1-9]\d{0,5}$/.test(value) ? void 0 : "must be a whole number from 1 to 999999";
function completionsUrl(base) {
  const url = new URL(base);
  url.pathname = `${url.pathname.replace(/(?:\/chat\/completions)?\/*$/, "")}/chat/completions`;
  return url;
}

export {
  DEFAULT_LIMIT,
  DEFAULT_TIMEOUT_SECONDS,
  NEEDS_API_KEY,
  addressFault,
  apiKeyFault,
  countFault,
  completionsUrl
};
