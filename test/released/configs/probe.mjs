export default {
  name: 'probe',
  algorithms: {},
  init: (_core, config) => config,
  getParams: (config) => [{ key: 'settings', type: 'utf8-string', value: JSON.stringify(config) }],
};
