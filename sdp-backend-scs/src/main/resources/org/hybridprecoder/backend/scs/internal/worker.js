// Serves SCS's WebAssembly build: one JSON request a line in, one JSON reply a line out.
// It ends when its standard input closes, so it cannot outlive the JVM.
"use strict";
const path = require("path");
const readline = require("readline");

const quiet = () => {};
const reply = (message) => process.stdout.write(JSON.stringify(message) + "\n");
const createScs = require(path.join(__dirname, "scs.js"));

createScs({ print: quiet, printErr: quiet }).then((scs) => {
  reply({ ready: true });
  readline.createInterface({ input: process.stdin }).on("line", (line) => {
    const request = JSON.parse(line);
    const settings = new scs.ScsSettings();
    try {
      scs.setDefaultSettings(settings);
      Object.assign(settings, request.settings);
      const result = scs.solve(request.data, request.cone, settings, request.start ?? null);
      const { x, y, s, info } = result;
      reply({ x, y, s, status: info.statusVal, iterations: info.iter, scale: info.scale });
    } catch (error) {
      reply({ error: String(error) });
    } finally {
      settings.delete();
    }
  });
});
