export interface Progress {
  /** What is being done, in words for the user. */
  stage: string;
  /** How much of this stage is done, from 0 to 1; undefined when its size is unknown. */
  fraction: number | undefined;
}

/** What every long-running function takes as its last argument. */
export interface Task {
  /** Aborting ends the work and its workers, and rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
  onProgress?: ((progress: Progress) => void) | undefined;
  /** Told of anything in the data that the user should know but that does not stop the work. */
  onWarning?: ((message: string) => void) | undefined;
  /** The most workers to use. Default: one for each core. Results do not depend on it. */
  threads?: number | undefined;
}

const LONGEST_TURN_MS = 12;

/**
 * Makes a function for loops on the calling thread to await. It throws once the task is
 * cancelled, and gives the event loop a turn often enough for a page to stay responsive.
 */
export function createCheckpoint({ signal }: Task): () => Promise<void> {
  let turnStarted = Date.now();
  return async () => {
    if (Date.now() - turnStarted > LONGEST_TURN_MS) {
      await nextTurn();
      turnStarted = Date.now();
    }
    signal?.throwIfAborted();
  };
}

/** Unlike a timer, a message is not slowed down in a background tab. */
function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}
