const { getDefaultConfig } = require('expo/metro-config');
const { withKeelson } = require('keelson/metro');

module.exports = withKeelson(getDefaultConfig(__dirname));
