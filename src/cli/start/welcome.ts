import { renderUnicodeCompact } from 'uqr';

interface Addresses {
  origin: string;
  expoGo: string;
  hasMailbox: boolean;
}

function qrCode(address: string): string[] {
  const lines = renderUnicodeCompact(address, { border: 2 }).split('\n');
  if (!process.stdout.isTTY || !process.stdout.hasColors()) return lines;
  // The blocks are the light modules, so a terminal with dark text would show a negative.
  return lines.map((line) => `\u001b[40;97m${line}\u001b[0m`);
}

/** What `keelson start` shows once everything runs. */
export function welcome({ origin, expoGo, hasMailbox }: Addresses): string {
  const lines = [
    ...qrCode(expoGo),
    '',
    `Web      ${origin}`,
    ...(hasMailbox ? [`Mailbox  ${origin}/api/dev/mailbox`] : []),
    `Expo Go  ${expoGo} (scan the code above, on the same network)`,
    '',
    'The first visit bundles the app, which takes a while. Ctrl-C stops everything.',
  ];
  return ['', ...lines.map((line) => line && `  ${line}`), ''].join('\n');
}
