import { appFile, requireTypeStripping } from '../app.ts';
import { CommandError } from '../CommandError.ts';
import { requireReadableLocales } from '../doctor/locales/requireReadableLocales.ts';
import { readFlags } from '../flags.ts';
import { API_PORT_VARIABLE } from '../metro/apiProxy.ts';
import type { Child } from '../processes/child.ts';
import { startExpo } from '../processes/expo.ts';
import { interruptible } from '../processes/interruption.ts';
import { userSetting } from '../userSetting.ts';
import { DevelopmentApi } from './DevelopmentApi.ts';
import { expoGoAddress } from './expoGoAddress.ts';
import { freePortFrom, wishedPort } from './port.ts';
import { welcome } from './welcome.ts';

function expoEnvironment(apiPort: number): NodeJS.ProcessEnv {
  return {
    NODE_ENV: 'development',
    [API_PORT_VARIABLE]: String(apiPort),
    // Expo shows its QR code only on a terminal. Ours is always shown.
    EXPO_NO_QR_CODE: '1',
    // With no terminal nobody can open the debugger, so Expo needn't download it.
    ...(process.stdout.isTTY ? {} : { EXPO_UNSTABLE_HEADLESS: '1' }),
  };
}

async function expoEnded(expo: Child): Promise<void> {
  const outcome = await expo.exited;
  // On a terminal Expo reads the keys, and answers Ctrl-C by exiting with 0.
  if (outcome !== 0) throw new CommandError(`Expo stopped (${outcome}), so the API was too.`);
}

export async function runStart(args: string[], appRoot: string): Promise<void> {
  const { clear } = readFlags('start', args, { clear: { type: 'boolean' } });
  requireTypeStripping();
  const entry = appFile(appRoot, 'server/main.ts');
  requireReadableLocales(appRoot);

  const wish = wishedPort(userSetting(appRoot, 'PORT'));
  const port = await freePortFrom(wish);
  if (wish !== 0 && port !== wish) console.log(`Port ${wish} is taken, so this run uses ${port}.`);
  const origin = `http://localhost:${port}`;

  await interruptible(async (interrupted) => {
    console.log('Starting the API…');
    const api = new DevelopmentApi(appRoot, entry, origin);
    const ending = new AbortController();
    let expo: Child | undefined;
    try {
      const apiPort = await Promise.race([interrupted, api.crashed, api.listening]);
      if (apiPort === 'interrupted') return;

      console.log('Starting Expo…');
      const flags = ['--port', String(port), ...(clear ? ['--clear'] : [])];
      expo = startExpo(appRoot, ['start', ...flags], expoEnvironment(apiPort));
      const ended = Promise.race([interrupted, api.crashed, expoEnded(expo)]);

      const announced = expoGoAddress(port, ending.signal).then((expoGo) => {
        const hasMailbox = userSetting(appRoot, 'SMTP_URL') === undefined;
        console.log(welcome({ origin, expoGo, hasMailbox }));
      });
      await Promise.race([ended, announced]);
      await ended;
    } finally {
      ending.abort();
      await Promise.all([api.stop(), expo?.stop()]);
    }
  });
}
