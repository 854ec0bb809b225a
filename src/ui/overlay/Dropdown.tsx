import { useId, useState } from 'react';
import { View, type ViewInstance } from 'react-native';

import { tabStopsIn } from '../accessibility/tabStops';
import { useMergedRef } from '../state/useMergedRef';
import { keys, type KeyEvent } from '../web/keys';
import type { DropdownItem, DropdownProps } from './Dropdown.types';
import { DropdownRow } from './DropdownRow';
import { createTypeahead, indexAfterKey } from './listKeys';
import { Popover } from './Popover';

/** The web's list. Its active item has the real focus, which every screen reader follows. */
export function Dropdown({
  kind,
  label,
  items,
  selectedKey,
  disabled,
  trigger,
  style,
  testID,
  ref,
}: DropdownProps) {
  const id = useId();
  const [box, setBox] = useState<ViewInstance | null>(null);
  const boxRef = useMergedRef(setBox, ref);
  const [typeahead] = useState(createTypeahead);
  const [activeKey, setActiveKey] = useState<string>();
  const active = items.findIndex((item) => item.key === activeKey);
  const open = active !== -1 && !disabled;
  if (!open && activeKey !== undefined) setActiveKey(undefined);

  const isMenu = kind === 'menu';
  const selected = items.findIndex((item) => item.key === selectedKey);
  const start =
    selected === -1
      ? Math.max(
          items.findIndex((item) => !item.disabled),
          0,
        )
      : selected;
  const activate = (index: number) => setActiveKey(items[index]?.key);

  function close() {
    // First, so that a dialog which an item opens gives the focus back to the trigger.
    tabStopsIn(box as unknown as HTMLElement)[0]?.focus();
    typeahead.reset();
    setActiveKey(undefined);
  }

  function choose(item: DropdownItem | undefined) {
    if (!item || item.disabled) return;
    close();
    item.onPress();
  }

  function handleKey({ key, repeat, timeStamp }: KeyEvent) {
    if (disabled || (!open && isMenu && !/^(Arrow(Up|Down)|Enter| )$/.test(key))) return false;

    if (typeahead.accepts(key, timeStamp)) {
      const labels = items.map((item) => item.label);
      const match = typeahead.find(key, timeStamp, labels, open ? active : selected);
      activate(match ?? (open ? active : start));
    } else if (key === 'Enter' || key === ' ') {
      if (repeat) return true;
      if (open) choose(items[active]);
      else activate(start);
    } else if (open && (key === 'Escape' || key === 'Tab')) {
      close();
      const item = items[active];
      if (key === 'Tab' && !isMenu && !item?.disabled) item?.onPress();
      // Tab goes on from the trigger.
      return key === 'Escape';
    } else if (!open && (key === 'ArrowDown' || key === 'ArrowUp')) {
      activate(isMenu && key === 'ArrowUp' ? items.length - 1 : start);
    } else {
      const next = indexAfterKey(key, open ? active : start, items.length, isMenu);
      if (next === undefined) return false;
      typeahead.reset();
      activate(next);
    }
    return true;
  }

  return (
    <View ref={boxRef} testID={testID} style={style} {...keys(handleKey)}>
      {trigger({
        onPress: () => activate(start),
        'aria-haspopup': kind,
        'aria-expanded': open,
        'aria-controls': open ? id : undefined,
      })}
      {open && (
        <Popover id={id} role={kind} label={label} onRequestClose={close}>
          {items.map((item, index) => (
            <DropdownRow
              key={item.key}
              item={item}
              active={index === active}
              selected={isMenu ? undefined : index === selected}
              onPoint={() => activate(index)}
              onPress={() => choose(item)}
            />
          ))}
        </Popover>
      )}
    </View>
  );
}
