// Stands in for undici in the action's bundle. The toolkit imports undici at start-up, where it is
// more than half of all code, yet only a run behind a proxy calls it.
const load = () => require('./undici/index.cjs');

exports.fetch = (...args) => load().fetch(...args);

exports.ProxyAgent = function ProxyAgent(options) {
  return new (load().ProxyAgent)(options);
};
