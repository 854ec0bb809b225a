import { storedValue } from 'keelson/storage';

beforeEach(() => device.keyValues.clear());

describe('storedValue', () => {
  const names = storedValue({
    key: 'names',
    version: 2,
    parse: (value, version) => (version === 1 ? [value] : value),
  });

  test('writes its version beside the value', () => {
    names.write(['Ada']);
    expect(device.keyValues.get('names')).toBe('{"version":2,"value":["Ada"]}');
    expect(names.read()).toEqual(['Ada']);
  });

  test('upgrades an earlier version', () => {
    device.keyValues.set('names', '{"version":1,"value":"Ada"}');
    expect(names.read()).toEqual(['Ada']);
  });

  test.each(['{"vers', 'null', '[]', '{"version":3,"value":[]}'])('ignores %s', (saved) => {
    device.keyValues.set('names', saved);
    expect(names.read()).toBeUndefined();
    expect(device.keyValues.get('names')).toBe(saved);
  });

  test('reports a full store', () => {
    const setItem = () => {
      throw new Error('full');
    };
    const value = storedValue({ key: 'k', version: 1, parse: String, storage: { setItem } });
    expect(value.write('x')).toBe(false);
  });
});

test('an app that gains MMKV keeps what it had stored, once', () => {
  const mmkv = new Map();
  function launch() {
    jest.resetModules();
    jest.doMock(
      'react-native-mmkv',
      () => ({
        createMMKV: () => ({
          getString: (key) => mmkv.get(key),
          set: (key, value) => mmkv.set(key, value),
          remove: (key) => mmkv.delete(key),
          getAllKeys: () => [...mmkv.keys()],
        }),
      }),
      { virtual: true },
    );
    jest.spyOn(require('react-native').TurboModuleRegistry, 'get').mockReturnValueOnce({});
    return require('keelson/storage').storage;
  }
  device.keyValues.set('theme', 'dark');

  expect(launch().getItem('theme')).toBe('dark');
  launch().setItem('theme', 'light');

  expect(mmkv.get('theme')).toBe('light');
  expect(launch().getItem('theme')).toBe('light');
  expect(launch().getAllKeys()).toEqual(['theme']);
});
