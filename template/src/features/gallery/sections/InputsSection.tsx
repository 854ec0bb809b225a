import {
  Chip,
  CodeInput,
  FormField,
  Input,
  SearchBar,
  SegmentedControl,
  snackbar,
  TextArea,
} from 'keelson/ui';
import Globe from 'lucide-react-native/icons/globe';

import { Row } from '../components/Row';
import { Specimen } from '../components/Specimen';
import { useT } from '../locales';

const PERIODS = ['day', 'week', 'month'] as const;

export function InputsSection() {
  const t = useT();
  const periods = PERIODS.map((value) => ({ value, label: t(`inputs.${value}`) }));

  return (
    <>
      <Specimen name="Input">
        <Input
          label={t('inputs.plain')}
          placeholder={t('inputs.placeholder')}
          hint={t('inputs.hint')}
        />
        <Input label={t('inputs.large')} size="lg" icon={Globe} inputMode="url" />
        <Input label={t('inputs.secret')} secureTextEntry autoComplete="off" />
        <Input label={t('inputs.invalid')} defaultValue="name@" error={t('inputs.error')} />
        <Input label={t('inputs.locked')} defaultValue="0042" disabled />
      </Specimen>
      <Specimen name="TextArea">
        <TextArea label={t('inputs.notes')} hint={t('inputs.hint')} />
        <TextArea label={t('inputs.complaint')} size="sm" error={t('inputs.error')} />
        <TextArea label={t('inputs.archived')} size="sm" disabled />
      </Specimen>
      <Specimen name="CodeInput">
        <CodeInput
          label={t('inputs.code')}
          onComplete={(code) => snackbar.show({ message: t('inputs.complete', { code }) })}
        />
        <CodeInput
          label={t('inputs.wrongCode')}
          length={4}
          defaultValue="1234"
          error={t('inputs.error')}
        />
        <CodeInput label={t('inputs.lockedCode')} length={4} disabled />
      </Specimen>
      <Specimen name="SearchBar">
        <SearchBar label={t('inputs.search')} />
        <SearchBar label={t('inputs.searching')} loading />
      </Specimen>
      <Specimen name="SegmentedControl">
        <SegmentedControl label={t('inputs.period')} options={periods} />
        <SegmentedControl label={t('inputs.lockedPeriod')} options={periods} disabled />
      </Specimen>
      <Specimen name="FormField">
        <FormField label={t('inputs.group')} hint={t('inputs.groupHint')}>
          <Row>
            <Chip defaultSelected label={t('inputs.linen')} />
            <Chip defaultSelected={false} label={t('inputs.brass')} />
          </Row>
        </FormField>
      </Specimen>
    </>
  );
}
