/** A cold start: new modules over the same device storage. */
function launch() {
  jest.resetModules();
  return {
    ...require('keelson/storage'),
    ...require('keelson/storage/encrypted'),
    keychain: require('expo-secure-store'),
  };
}

function openCounter(options) {
  const parse = (value, version) => ({ count: version === 1 ? value : value.count });
  return launch().createPersistedStore(
    (set) => ({ count: 0, busy: false, add: () => set(({ count }) => ({ count: count + 1 })) }),
    { key: 'counter', version: 2, parse, select: ({ count }) => ({ count }), ...options },
  );
}

const open = (name) => launch().openEncryptedStorage(name);
const PLACE = 'keelson.encrypted.default/';

beforeEach(() => {
  device.keyValues.clear();
  device.keychain.clear();
});

describe('a persisted store', () => {
  test('starts with what it held, and leaves the defaults for hydration', () => {
    openCounter().getState().add();
    expect(device.keyValues.get('counter')).toBe('{"version":2,"value":{"count":1}}');
    const counter = openCounter();
    expect([counter.getState().count, counter.getInitialState().count]).toEqual([1, 0]);
  });

  test('upgrades an earlier version', () => {
    device.keyValues.set('counter', '{"version":1,"value":7}');
    expect(openCounter().getState().count).toBe(7);
  });

  test.each(['{"ver', '{"version":2,"value":null}', '{"version":3,"value":{"count":9}}'])(
    'ignores %s, and keeps it until there is something to save',
    (saved) => {
      device.keyValues.set('counter', saved);
      const counter = openCounter();
      counter.setState({ busy: true });
      expect([counter.getState().count, device.keyValues.get('counter')]).toEqual([0, saved]);
    },
  );

  test('works on while storage is full, and saves at the next change', () => {
    const setItem = jest.fn().mockImplementationOnce(() => {
      throw new Error('full');
    });
    const counter = openCounter({ storage: { getItem: () => null, setItem } });
    counter.getState().add();
    counter.setState({ busy: true });
    expect(setItem).toHaveBeenNthCalledWith(2, 'counter', '{"version":2,"value":{"count":1}}');
  });
});

describe('an encrypted store', () => {
  test.each(['', 'ملاحظة 😀', '\uFEFFa\ud83d'])('keeps %j over a restart', async (value) => {
    (await open()).setItem('note', value);
    expect((await open()).getItem('note')).toBe(value);
  });

  test('stores no plain text, and never the same bytes twice', async () => {
    const store = await open();
    const written = [1, 2].map(() => {
      store.setItem('note', 'private');
      return device.keyValues.get(`${PLACE}note`);
    });
    expect(written[0]).not.toBe(written[1]);
    expect(atob(written[0].slice(2))).not.toContain('private');
  });

  test('keeps stores that open together apart, under one key', async () => {
    const [one, two] = await Promise.all(['a', 'a/b'].map(launch().openEncryptedStorage));
    one.setItem('b/c', 'one');
    two.setItem('c', 'two');
    expect([one.getAllKeys(), two.getAllKeys()]).toEqual([['b/c'], ['c']]);
    two.removeItem('c');
    expect([(await open('a')).getItem('b/c'), two.getItem('c')]).toEqual(['one', null]);
  });

  test('reads a changed, cut or moved value as missing', async () => {
    const store = await open();
    store.setItem('note', 'private');
    const good = device.keyValues.get(`${PLACE}note`);
    const changed = good.slice(0, 40) + (good[40] === 'A' ? 'B' : 'A') + good.slice(41);
    for (const bad of [changed, good.slice(0, -4), '1:', '1:%', 'private', `2${good.slice(1)}`]) {
      device.keyValues.set(`${PLACE}note`, bad);
      expect(store.getItem('note')).toBeNull();
    }
    device.keyValues.set(`${PLACE}other`, good);
    expect(store.getItem('other')).toBeNull();
  });

  test('makes no key while the keychain is locked, and opens afterwards', async () => {
    (await open()).setItem('note', 'private');
    const { keychain, openEncryptedStorage } = launch();
    keychain.getItemAsync.mockRejectedValueOnce(new Error('locked'));
    await expect(openEncryptedStorage()).rejects.toThrow(/reach its key.*locked/);
    expect(keychain.setItemAsync).not.toHaveBeenCalled();
    expect((await openEncryptedStorage()).getItem('note')).toBe('private');
  });

  test('loses nothing to a keychain that hides the key for a while', async () => {
    (await open()).setItem('old', 'before');
    const { keychain, openEncryptedStorage } = launch();
    keychain.getItemAsync.mockResolvedValueOnce(null);
    const meanwhile = await openEncryptedStorage();
    expect(meanwhile.getItem('old')).toBeNull();
    meanwhile.setItem('new', 'meanwhile');

    const store = await open();
    expect(['old', 'new'].map(store.getItem)).toEqual(['before', 'meanwhile']);
  });
});
