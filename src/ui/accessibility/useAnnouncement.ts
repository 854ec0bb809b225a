import { useEffect } from 'react';
import { AccessibilityInfo } from 'react-native';

/**
 * Has the screen reader speak `message` when it appears or changes. iOS has no live regions. On the
 * web this does nothing, so the caller also gives its element the role `alert` or `status`.
 */
export function useAnnouncement(message: string | undefined) {
  useEffect(() => {
    // Queued, so that several errors of one form don't cut each other short.
    if (message) AccessibilityInfo.announceForAccessibilityWithOptions(message, { queue: true });
  }, [message]);
}
