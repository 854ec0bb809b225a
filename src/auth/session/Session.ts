export interface User {
  id: string;
  /** Empty until the user gives one. */
  name: string;
  email: string | null;
  image: string | null;
}

export interface Session {
  id: string;
  user: User;
}
