// The driver leaves a daemon and a browser running. They are ended by pid, because `close` hangs
// on a frozen tab.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

// A slim Linux has no `ps`.
function processesInProc() {
  const pids = readdirSync('/proc').filter((name) => /^\d+$/.test(name));
  return pids.flatMap((pid) => {
    try {
      const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
      const [state, parent] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
      return [[pid, parent, state]];
    } catch {
      return []; // It ended meanwhile.
    }
  });
}

function processesInPs() {
  const table = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,state='], { encoding: 'utf8' });
  return table.split('\n').map((line) => line.trim().split(/\s+/));
}

/** `{pid, parent}` of every process that has not ended. */
export function liveProcesses() {
  const rows = process.platform === 'linux' ? processesInProc() : processesInPs();
  return rows
    .filter(([, , state]) => state && !state.startsWith('Z'))
    .map(([pid, parent]) => ({ pid: Number(pid), parent: Number(parent) }));
}

function daemonPids(socketFolder) {
  if (!existsSync(socketFolder)) return [];
  return readdirSync(socketFolder)
    .filter((name) => name.endsWith('.pid'))
    .map((name) => Number(readFileSync(join(socketFolder, name), 'utf8')))
    .filter((pid) => pid > 1);
}

/** The daemons whose sockets are in this folder, and all that they started. */
export function driverPids(socketFolder) {
  const processes = liveProcesses();
  const daemons = daemonPids(socketFolder);
  const family = new Set(daemons.filter((pid) => processes.some((live) => live.pid === pid)));
  for (const member of family) {
    processes.filter(({ parent }) => parent === member).forEach(({ pid }) => family.add(pid));
  }
  return [...family];
}

function kill(pid) {
  try {
    if (process.platform === 'win32') execFileSync('taskkill', ['/F', '/T', '/PID', String(pid)]);
    else process.kill(pid, 'SIGKILL');
  } catch {
    // It ended with its parent.
  }
}

/** Synchronous, so that it can run as the process exits. Returns the pids. */
export function killDriver(socketFolder) {
  const pids = process.platform === 'win32' ? daemonPids(socketFolder) : driverPids(socketFolder);
  pids.forEach(kill);
  return pids;
}

export async function stopDriver(socketFolder) {
  const pids = killDriver(socketFolder);
  if (process.platform === 'win32') return;
  while (liveProcesses().some(({ pid }) => pids.includes(pid))) await sleep(25);
}
