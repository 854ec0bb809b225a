import { ScrollView, View } from 'react-native';

import { useSnackbarClearance } from '../Snackbar/bottomBar';
import { useControllable } from '../state/useControllable';
import { useStyles } from './TabBar.styles';
import type { TabBarProps } from './TabBar.types';
import { TabLink } from './TabLink';

/** A bottom bar below the `md` breakpoint and a sidebar from there up, as one tree. */
export function TabBar<Key extends string>({
  label,
  items,
  value,
  defaultValue,
  onValueChange,
  header,
  footer,
  style,
  ...rest
}: TabBarProps<Key>) {
  const styles = useStyles();
  const keepSnackbarsClear = useSnackbarClearance();
  const [current, setCurrent] = useControllable<Key | undefined, Key>(
    value,
    defaultValue ?? items[0]?.key,
    onValueChange,
  );

  return (
    <View
      role="navigation"
      aria-label={label}
      {...rest}
      onLayout={keepSnackbarsClear}
      style={[styles.bar, style]}
    >
      <ScrollView
        alwaysBounceVertical={false}
        scrollsToTop={false}
        keyboardShouldPersistTaps="handled"
        style={styles.scroller}
        contentContainerStyle={styles.content}
      >
        {header ? <View style={styles.sidebarOnly}>{header}</View> : null}
        <View style={styles.items}>
          {items.map((item) => (
            <TabLink
              key={item.key}
              item={item}
              current={item.key === current}
              onPress={() => setCurrent(item.key)}
            />
          ))}
        </View>
        {footer ? <View style={styles.sidebarOnly}>{footer}</View> : null}
      </ScrollView>
    </View>
  );
}
