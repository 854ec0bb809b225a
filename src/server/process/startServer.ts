import { createServer, type ServerDefinition } from '../createServer.ts';
import { loadEnvFile } from '../settings/envFile.ts';
import { exitWith } from './CommandError.ts';

/** Runs the server as this process's whole job, until a signal or its parent's exit stops it. */
export async function startServer(definition: ServerDefinition): Promise<void> {
  const stopRequested = whenAskedToStop();
  try {
    loadEnvFile();
    const server = await createServer(definition, process.env);
    const port = await server.listen();
    if (process.connected) process.send?.({ type: 'listening', port });
    await stopRequested;
    await server.close();
  } catch (error) {
    exitWith(error);
  }
  process.exit(0);
}

function whenAskedToStop(): Promise<unknown> {
  return new Promise((resolve) => {
    // The listeners stay: npm passes on a Ctrl-C that the terminal has already delivered, and
    // that second signal must not cut the shutdown short.
    process.on('SIGINT', resolve);
    process.on('SIGTERM', resolve);
    process.on('disconnect', resolve);
    const parentLeftWhileLoading = process.send && !process.connected;
    if (parentLeftWhileLoading) resolve(undefined);
  });
}
