/** The signed-in person behind a request. */
export type Viewer = {
  id: string;
  name: string;
  email: string;
  emailVerified: boolean;
  isOperator: boolean;
};
