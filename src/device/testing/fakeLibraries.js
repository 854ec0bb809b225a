// Stand-ins for the libraries that need a device. Tests play the system through `phone`.
export const phone = {};

export function resetPhone() {
  Object.assign(phone, {
    permission: { granted: false, canAskAgain: true },
    token: 'ExponentPushToken[first]',
    channels: [],
    lastResponse: null,
    isExpoGo: false,
  });
}
resetPhone();

const listenAs = (name) => (listener) => {
  phone[name] = listener;
  return { remove: () => (phone[name] = undefined) };
};

export const notifications = {
  DEFAULT_ACTION_IDENTIFIER: 'tap',
  AndroidImportance: { LOW: 4, DEFAULT: 5, HIGH: 6 },
  IosAuthorizationStatus: { PROVISIONAL: 3 },
  BackgroundNotificationTaskResult: { NewData: 0, NoData: 1, Failed: 2 },
  setNotificationHandler: (handler) => (phone.handler = handler),
  async setNotificationChannelAsync(id, { name }) {
    await Promise.resolve();
    phone.channels.push({ id, name });
  },
  getPermissionsAsync: async () => phone.permission,
  requestPermissionsAsync: jest.fn(async () => {
    phone.channelsAtPrompt = [...phone.channels];
    phone.permission = { granted: true };
  }),
  async getExpoPushTokenAsync() {
    // As on a device, where asking for the token also fires the listener.
    phone.onToken?.({ data: phone.token });
    return { data: phone.token };
  },
  addPushTokenListener: listenAs('onToken'),
  addNotificationResponseReceivedListener: listenAs('onResponse'),
  getLastNotificationResponse: () => phone.lastResponse,
  clearLastNotificationResponse: () => (phone.lastResponse = null),
  unregisterForNotificationsAsync: jest.fn(async () => {}),
  dismissAllNotificationsAsync: jest.fn(async () => {}),
  setBadgeCountAsync: async () => true,
  registerTaskAsync: jest.fn(async () => null),
};

export const taskManager = { defineTask: (_name, task) => (phone.task = task) };

export const updates = {
  isEnabled: true,
  checkForUpdateAsync: jest.fn(),
  fetchUpdateAsync: jest.fn(),
  reloadAsync: jest.fn(),
};
