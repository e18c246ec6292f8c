import { work } from "./work.js";

self.addEventListener("message", (event: MessageEvent<string>) => {
  void work(event.data, (message) => self.postMessage(message));
});
