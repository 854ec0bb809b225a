/** What a route takes and gives. */
export interface Route<Body, Reply = unknown> {
  body: Body;
  reply: Reply;
}
