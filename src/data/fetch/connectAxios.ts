import { ApiError } from '../../http';

interface AxiosLike {
  defaults: { adapter?: unknown; env?: object };
  interceptors: { response: { use(onSuccess: null, onError: (error: Error) => unknown): unknown } };
}

/** Sends an Axios instance's requests through `apiFetch`, and has it reject with `ApiError`. */
export function connectAxios<Axios extends AxiosLike>(axios: Axios, apiFetch: typeof fetch): Axios {
  axios.defaults.adapter = 'fetch';
  // With no Request class, Axios passes the address as it is, so a bare path works on native too.
  axios.defaults.env = { ...axios.defaults.env, fetch: apiFetch, Request: null };
  axios.interceptors.response.use(null, (error) =>
    Promise.reject(error.cause instanceof ApiError ? error.cause : error),
  );
  return axios;
}
