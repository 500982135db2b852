/** A scratch folder of the case's own. It is the working folder, and XHS_HOME is `home` in it. */
export interface Scratch {
  folder: string;
  env: NodeJS.ProcessEnv;
  /** Writes a file under the folder and returns its path. Anything but text or bytes is JSON. */
  write(name: string, content: unknown): string;
  /** Runs `xhs-skill` untimed, for set-up, and returns what it printed. It must exit 0. */
  cli(args: string[]): string;
}

export interface Invocation {
  /** The file that Node runs, from the skill's root. Default: bin/xhs-skill.mjs. */
  program?: string;
  args: string[];
  input?: string;
  env?: NodeJS.ProcessEnv;
  /** Any other exit code stops the benchmark, so that a quick failure is never timed. Default 0. */
  exitCode?: number;
  /** Runs untimed before every run, such as to empty a cache. */
  beforeEach?(): void | Promise<void>;
}

export interface BenchCase {
  name: string;
  /** Returns a reason instead, where what the case needs is absent. */
  prepare(scratch: Scratch): Invocation | string | Promise<Invocation | string>;
  /** Default 15. */
  runs?: number;
  /** The target, in empty Node starts. */
  maxStarts?: number;
  maxMegabytes?: number;
  /** A target of items a second. */
  rate?: { items: number; atLeast: number };
  /** A target against an earlier case, by its name. */
  growth?: { over: string; atMost: number };
}
