// A reading that went through a pipe is gone when its step fails. `site diagnose` needs it.
import { isXhsError } from '../system/errors/error.ts';
import { dataPath } from '../system/paths.ts';
import { type DriverOutput, readDriverOutput } from './driver-output.ts';
import { withoutSecrets } from './url-kind.ts';

export const lastFailurePath = () => dataPath('readings', 'last-failure.json');

/** Runs `judge` on the driver's output, and keeps that output if it is refused. */
export async function keepingFailure<T>(path: string, judge: (output: DriverOutput) => T) {
  const output = readDriverOutput(path);
  try {
    return judge(output);
  } catch (error) {
    if (!isXhsError(error)) throw error;
    // Written from the parsed form, which holds no request headers.
    const { readings, exchanges, snapshot, errors } = output;
    const failures = errors.map((message) => ({ success: false, error: message }));
    const requests = exchanges.map((call) => ({ ...call, url: withoutSecrets(call.url) }));
    const { writeJson } = await import('../system/write-file.ts');
    writeJson(lastFailurePath(), [...readings, ...requests, { snapshot }, ...failures], {
      durable: false,
    });
    throw error;
  }
}
