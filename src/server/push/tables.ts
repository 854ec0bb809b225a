export interface PushTables {
  keelsonPushToken: {
    /** New whenever the token changes hands, so that messages for its last holder find nothing. */
    id: string;
    token: string;
    userId: string;
    sessionId: string;
    /** `sessionId` again when `session` has that row, which a hosted provider's session lacks. */
    localSessionId: string | null;
    registeredAt: string;
  };
  /** One message to one device: waiting to be sent or, with a `receiptId`, to be checked. */
  keelsonPushMessage: {
    id: string;
    tokenId: string;
    /** `{ version: 1, message }` as JSON, until it is sent. */
    content: string | null;
    receiptId: string | null;
    attempts: number;
    dueAt: string;
    expiresAt: string;
  };
}
