// Next and wrangler ask a registry for their newest version, and have no setting that always stops it.
const https = process.getBuiltinModule("node:https");

const refusal = () => new Error("The tests make no request beyond their own servers.");
const { fetch } = globalThis;

globalThis.fetch = (input, options) => {
  const { protocol, hostname, pathname } = new URL(input.url ?? input);
  const isOwn = ["127.0.0.1", "localhost"].includes(hostname) && !pathname.includes("/-/");
  return isOwn || protocol === "data:" ? fetch(input, options) : Promise.reject(refusal());
};
https.get = https.request = () => {
  throw refusal();
};
