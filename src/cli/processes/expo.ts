import { appDependency } from '../app.ts';
import { type Child, startChild } from './child.ts';

/** Runs the app's own Expo CLI, needing no network and no account unless the user asks for them. */
export function startExpo(appRoot: string, args: string[], env: NodeJS.ProcessEnv): Child {
  return startChild(appDependency(appRoot, 'expo/bin/cli'), args, {
    cwd: appRoot,
    interactive: true,
    env: { EXPO_OFFLINE: process.env.EXPO_OFFLINE ?? '1', ...env },
  });
}
