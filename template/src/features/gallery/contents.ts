import { ActionsSection } from './sections/ActionsSection';
import { ChoicesSection } from './sections/ChoicesSection';
import { DialogSection } from './sections/DialogSection';
import { DisclosureSection } from './sections/DisclosureSection';
import { FeedbackSection } from './sections/FeedbackSection';
import { FormSection } from './sections/FormSection';
import { InputsSection } from './sections/InputsSection';
import { LayoutSection } from './sections/LayoutSection';
import { MediaSection } from './sections/MediaSection';
import { PopupsSection } from './sections/PopupsSection';
import { TypeSection } from './sections/TypeSection';

/** The page, in order. Each key names a heading under `sections` in the locale files. */
export const contents = [
  { key: 'type', parts: [TypeSection] },
  { key: 'actions', parts: [ActionsSection] },
  { key: 'inputs', parts: [InputsSection] },
  { key: 'choices', parts: [ChoicesSection] },
  { key: 'form', parts: [FormSection] },
  { key: 'layout', parts: [LayoutSection] },
  { key: 'disclosure', parts: [DisclosureSection] },
  { key: 'feedback', parts: [FeedbackSection] },
  { key: 'popups', parts: [DialogSection, PopupsSection] },
  { key: 'media', parts: [MediaSection] },
] as const;
