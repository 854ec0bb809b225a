import { act, screen, userEvent } from '@testing-library/react-native';

import { Button } from '../Button';
import { Form } from '../Form';
import { renderInKit } from '../testing/renderInKit';
import { Dialog } from '.';

const titles = () => screen.queryAllByRole('heading').map((heading) => heading.children[0]);
const press = (name) => userEvent.press(screen.getByRole('button', { name }));

function pressBack() {
  const modals = screen.container.queryAll((view) => view.type === 'Modal');
  return act(() => modals.at(-1).props.onRequestClose());
}

test('opens from its trigger and closes from its own button or an action', async () => {
  await renderInKit(
    <Dialog
      title="Rename"
      trigger={(props) => <Button label="Open" {...props} />}
      actions={({ close }) => <Button label="Done" onPress={close} />}
    />,
  );
  for (const exit of ['Close', 'Done']) {
    await press('Open');
    expect(titles()).toEqual(['Rename']);
    await press(exit);
    expect(titles()).toEqual([]);
  }
});

test('Back closes the top dialog only', async () => {
  await renderInKit(
    <Dialog defaultOpen title="Edit">
      <Dialog defaultOpen title="Discard?" />
    </Dialog>,
  );
  await pressBack();
  expect(titles()).toEqual(['Edit']);
  await pressBack();
  expect(titles()).toEqual([]);
});

test('a controlled alert has no close button, and stays until its owner closes it', async () => {
  const onOpenChange = jest.fn();
  await renderInKit(<Dialog open role="alertdialog" title="Delete?" onOpenChange={onOpenChange} />);
  expect(screen.getByLabelText('Delete?')).toHaveProp('role', 'alertdialog');
  expect(screen.queryByRole('button')).toBeNull();
  await pressBack();
  expect(onOpenChange.mock.calls).toEqual([[false]]);
  expect(titles()).toEqual(['Delete?']);
});

test('with onSubmit, an action submits the dialog and not the form that opened it', async () => {
  const [outer, inner] = [jest.fn(), jest.fn()];
  await renderInKit(
    <Form onSubmit={outer}>
      <Dialog open title="Rename" onSubmit={inner} actions={<Button submit label="Save" />} />
    </Form>,
  );
  await press('Save');
  expect(inner).toHaveBeenCalledTimes(1);
  expect(outer).not.toHaveBeenCalled();
});
