const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Until the result is called, a signal has `clean` run first, and then ends the process as it would have. */
export function cleanOnSignal(clean: () => void): () => void {
  const abandon = (signal: NodeJS.Signals): void => {
    clean();
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, abandon);
  return () => {
    for (const signal of SIGNALS) process.off(signal, abandon);
  };
}
