export { Snackbar, type SnackbarProps } from './Snackbar';
export { snackbar, type SnackbarOptions } from './snackbarStore';
