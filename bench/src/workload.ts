export interface Peer {
  name: string;
  /** A command that succeeds only where the peer is installed. */
  probe: string[];
  command: string[];
  /** After both have run: throws unless the answers agree, and says what was compared. */
  compare?: () => string;
}

/** One job, done by egps and by its peers. */
export interface Contest {
  title: string;
  ours: string[];
  peers: Peer[];
}

export interface Workload {
  name: string;
  /** Makes the inputs. */
  prepare(): Promise<Contest[]>;
  /** Measures what is no contest of processes, and gives the lines to print. */
  report?(): Promise<string[]>;
}

export function onPath(program: string): string[] {
  return ['sh', '-c', 'command -v "$0"', program];
}

export function requireClose(what: string, ours: number, theirs: number, tolerance: number): string {
  if (!(Math.abs(ours - theirs) <= tolerance * Math.abs(theirs))) {
    throw new Error(`The answers differ. ${what}: ours is ${ours}, and the peer's is ${theirs}.`);
  }
  return `${what} ${ours.toPrecision(6)} and ${theirs.toPrecision(6)}`;
}
