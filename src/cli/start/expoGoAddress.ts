import http from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';

const RETRY_MS = 250;

function ask(port: number, signal: AbortSignal): Promise<string | undefined> {
  const url = `http://127.0.0.1:${port}/_expo/link?platform=ios&choice=expo-go`;
  return new Promise((resolve) => {
    const request = http.get(url, { signal, agent: false }, (response) => {
      response.resume();
      resolve(response.headers.location);
    });
    request.on('error', () => resolve(undefined));
  });
}

/**
 * Waits until Expo answers, and gives the address that opens the app in Expo Go. Expo is asked
 * because it knows which of the machine's addresses a phone can reach.
 */
export async function expoGoAddress(port: number, signal: AbortSignal): Promise<string> {
  for (;;) {
    const address = await ask(port, signal);
    // With no terminal Expo adds a query that hides Expo Go's developer menu.
    if (address?.startsWith('exp')) return address.replace(/\?.*/, '');
    await sleep(RETRY_MS, undefined, { signal });
  }
}
