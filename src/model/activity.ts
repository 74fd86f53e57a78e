// Reading specs, tests and results does not yield to timers, so it says itself what it is at. Only the CLI listens.
type Listener = (what: string, path: string) => void;

let listener: Listener | undefined;

export function watchActivity(watcher: Listener | undefined): void {
  listener = watcher;
}

export const noteActivity: Listener = (what, path) => listener?.(what, path);
