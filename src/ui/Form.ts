export { Form } from './Form/Form';
export type { FormProps } from './Form/Form.types';
