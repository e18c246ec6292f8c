// For `require`. Every function is asynchronous, so it can load the module when it is first called.
const loaded =
  (name) =>
  async (...values) =>
    (await import("./index.js"))[name](...values);

class ELK {
  constructor(settings) {
    this.settings = settings;
  }

  async layout(graph, options) {
    const { default: Loaded } = await import("./index.js");
    return new Loaded(this.settings).layout(graph, options);
  }

  terminateWorker() {}
}

module.exports = ELK;
module.exports.default = ELK;
module.exports.solve = loaded("solve");
module.exports.check = loaded("check");
module.exports.layout = loaded("layout");
