import { act, fireEvent, screen, userEvent } from '@testing-library/react-native';
import { createRef } from 'react';

import { Button } from '../Button';
import { Input } from '../Input';
import { renderInKit } from '../testing/renderInKit';
import { Form } from './Form';

function SignIn({ onSubmit, loading, password }) {
  return (
    <Form onSubmit={onSubmit}>
      <Input label="Email" />
      <Input label="Account" disabled />
      <Input label="Password" ref={password} />
      <Button submit label="Sign in" loading={loading} />
    </Form>
  );
}

const pressReturnIn = (label) => fireEvent(screen.getByLabelText(label), 'submitEditing');

test('the return key moves to the next editable field, then submits', async () => {
  const onSubmit = jest.fn();
  const password = createRef();
  await renderInKit(<SignIn onSubmit={onSubmit} password={password} />);
  password.current.focus = jest.fn();
  expect(screen.getByLabelText('Email')).toHaveProp('enterKeyHint', 'next');
  expect(screen.getByLabelText('Password')).toHaveProp('enterKeyHint', 'go');

  await pressReturnIn('Email');
  expect(password.current.focus).toHaveBeenCalledTimes(1);
  expect(onSubmit).not.toHaveBeenCalled();

  await pressReturnIn('Password');
  expect(onSubmit).toHaveBeenCalledTimes(1);
});

test('submits once until the last submit has settled', async () => {
  const saving = Promise.withResolvers();
  const onSubmit = jest.fn(() => saving.promise);
  await renderInKit(<SignIn onSubmit={onSubmit} />);
  await userEvent.press(screen.getByRole('button'));
  await pressReturnIn('Password');
  expect(onSubmit).toHaveBeenCalledTimes(1);

  await act(() => saving.resolve());
  await pressReturnIn('Password');
  expect(onSubmit).toHaveBeenCalledTimes(2);
});

test('the return key does nothing while the submit button is loading', async () => {
  const onSubmit = jest.fn();
  await renderInKit(<SignIn onSubmit={onSubmit} loading />);
  await pressReturnIn('Password');
  expect(onSubmit).not.toHaveBeenCalled();

  await screen.rerender(<SignIn onSubmit={onSubmit} />);
  await pressReturnIn('Password');
  expect(onSubmit).toHaveBeenCalledTimes(1);
});

test('a submit button outside a form says so', async () => {
  await expect(renderInKit(<Button submit label="Save" />)).rejects.toThrow('has no <Form>');
});
