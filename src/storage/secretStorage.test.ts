import * as SecureStore from 'expo-secure-store';

import { secretStorage } from 'keelson/storage';

beforeEach(() => device.keychain.clear());

test.each([
  ['an empty value', ''],
  ['a value far over 2,048 bytes', 'x'.repeat(9000)],
  ['four-byte characters at every chunk boundary', `a${'😀'.repeat(1500)}`],
])('keeps %s', async (_, value) => {
  await secretStorage.setItem('session', value);
  expect(await secretStorage.getItem('session')).toBe(value);
});

test('keeps keys apart that the keychain would refuse or confuse', async () => {
  const keys = ['a:b', 'a/b', 'a_b', 'a', 'a.a0'];
  for (const key of keys) await secretStorage.setItem(key, `value of ${key}`);
  for (const key of keys) expect(await secretStorage.getItem(key)).toBe(`value of ${key}`);
});

test.each([0, 1, 2, 3])('keeps the old value when a write stops after %i steps', async (steps) => {
  const old = 'o'.repeat(3000);
  await secretStorage.setItem('session', old);
  const write = SecureStore.setItemAsync.getMockImplementation();
  for (let step = 0; step < steps; step++) SecureStore.setItemAsync.mockImplementationOnce(write);
  SecureStore.setItemAsync.mockRejectedValueOnce(new Error('killed'));

  await expect(secretStorage.setItem('session', 'n'.repeat(1500))).rejects.toThrow('killed');
  expect(await secretStorage.getItem('session')).toBe(old);
});

test('lets the last of several simultaneous writes win whole', async () => {
  await Promise.all(['a', 'b', 'c'].map((x) => secretStorage.setItem('session', x.repeat(1200))));
  expect(await secretStorage.getItem('session')).toBe('c'.repeat(1200));
});

test('leaves nothing in the keychain after a removal', async () => {
  await secretStorage.setItem('session', 'x'.repeat(3000));
  await secretStorage.setItem('session', 'y');
  await secretStorage.removeItem('session');
  expect([...device.keychain.keys()]).toEqual([]);
});

test('reads format 1', async () => {
  device.keychain.set('my_2e_key', '1:b:2').set('my_2e_key.b0', 'he').set('my_2e_key.b1', 'llo');
  expect(await secretStorage.getItem('my.key')).toBe('hello');
});
