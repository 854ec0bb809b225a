const { createJestConfig } = require('keelson/jest');

module.exports = createJestConfig(__dirname);
