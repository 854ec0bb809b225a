// The options of ESLint's own no-restricted-* rules.

export const restrictedImports = [
  {
    name: 'react-native',
    importNames: ['Text'],
    message: "Import Text from 'keelson/ui', which follows the theme and the language's direction.",
  },
  {
    name: 'react-native',
    importNames: ['PlatformColor', 'DynamicColorIOS'],
    message: "Use PlatformColor or DynamicColor from 'keelson/style', which work on the web too.",
  },
];

export const restrictedProperties = [
  {
    object: 'StyleSheet',
    property: 'create',
    message: "Use DynamicStyleSheet.create from 'keelson/style', which follows the theme.",
  },
];

const PLATFORM_COLOR = 'CallExpression[callee.name="PlatformColor"]';
const NATIVE_NAMES = '[key.name=/^(semantic|resource_paths)$/][value.type="ArrayExpression"]';
const NATIVE_PAIR = '[key.name="dynamic"]:has(Property[key.name="light"])';

export const restrictedSyntax = [
  {
    selector: `${PLATFORM_COLOR} > .arguments:not(Literal, ObjectExpression:last-child)`,
    message: "Write each name out, as in PlatformColor('label'), so that it can be checked.",
  },
  {
    selector: `ObjectExpression > Property:matches(${NATIVE_NAMES}, ${NATIVE_PAIR})`,
    message:
      "This shape is private to React Native. Use PlatformColor or DynamicColor from 'keelson/style'.",
  },
];
