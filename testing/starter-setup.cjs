// The starter's tests get its themes and words, as they do in an app. The package's set their own.
const path = require('node:path');

if (expect.getState().testPath.startsWith(path.join(__dirname, '..', 'template', path.sep))) {
  require('@/locales');
  require('@/theme');
}
