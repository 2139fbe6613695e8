import { shared } from "../host/shared.js";
import { seam, type Tell } from "../job/seam.js";

/** Has `listener` told of every job until the returned function is called. */
export function listenToJobs(listener: Tell): () => void {
  const all = shared<{ listeners: Tell[] }>("listeners", () => ({ listeners: [] }));
  function install(listeners: Tell[]): void {
    all.listeners = listeners;
    const tellAll: Tell = (happening, job, wait) => {
      for (const each of listeners) each(happening, job, wait);
    };
    seam.tell = listeners.length > 1 ? tellAll : listeners[0];
  }
  install([...all.listeners, listener]);
  return () => install(all.listeners.filter((each) => each !== listener));
}
