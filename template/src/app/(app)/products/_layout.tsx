import { Stack } from 'expo-router';

// A link straight to a product still has the list to go back to.
export const unstable_settings = { anchor: 'index' };

export default function ProductsLayout() {
  return <Stack screenOptions={{ headerShown: false }} />;
}
