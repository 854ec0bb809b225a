// Browsers get no push messages, so the web bundle leaves the task out.
export {};
