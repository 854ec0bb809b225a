import { useFormat } from 'keelson/i18n';
import { Checkbox, RadioGroup, Slider, Switch } from 'keelson/ui';
import { useState } from 'react';
import { View } from 'react-native';

import { Specimen } from '../components/Specimen';
import { useT } from './locales';

const APPROVED_DISCOUNT = 0.3;

function Checkboxes() {
  const t = useT();
  const [extras, setExtras] = useState({ wrap: true, card: false });
  const [accepted, setAccepted] = useState(false);

  return (
    <View>
      <Checkbox
        label={t('choices.allExtras')}
        checked={extras.wrap && extras.card}
        indeterminate={extras.wrap !== extras.card}
        onCheckedChange={(checked) => setExtras({ wrap: checked, card: checked })}
      />
      <Checkbox
        label={t('choices.giftWrap')}
        hint={t('choices.giftWrapHint')}
        checked={extras.wrap}
        onCheckedChange={(wrap) => setExtras({ ...extras, wrap })}
      />
      <Checkbox
        label={t('choices.card')}
        checked={extras.card}
        onCheckedChange={(card) => setExtras({ ...extras, card })}
      />
      <Checkbox label={t('choices.insurance')} defaultChecked disabled />
      <Checkbox
        label={t('choices.terms')}
        checked={accepted}
        onCheckedChange={setAccepted}
        error={accepted ? undefined : t('choices.termsError')}
      />
    </View>
  );
}

function RadioGroups() {
  const t = useT();
  const [payment, setPayment] = useState<string | null>(null);

  return (
    <>
      <RadioGroup
        label={t('choices.delivery')}
        defaultValue="standard"
        options={[
          { value: 'standard', label: t('choices.standard'), hint: t('choices.standardHint') },
          { value: 'sameDay', label: t('choices.sameDay'), disabled: true },
          { value: 'express', label: t('choices.express') },
          { value: 'pickup', label: t('choices.pickup') },
        ]}
      />
      <RadioGroup
        label={t('choices.payment')}
        value={payment}
        onValueChange={setPayment}
        error={payment ? undefined : t('choices.paymentError')}
        options={[
          { value: 'cash', label: t('choices.cash') },
          { value: 'transfer', label: t('choices.transfer') },
        ]}
      />
    </>
  );
}

function Sliders() {
  const t = useT();
  const format = useFormat();
  const [discount, setDiscount] = useState(0.4);

  return (
    <>
      <Slider label={t('choices.volume')} defaultValue={40} />
      <Slider
        label={t('choices.discount')}
        hint={t('choices.discountHint')}
        error={discount > APPROVED_DISCOUNT ? t('choices.discountError') : undefined}
        max={0.5}
        step={0.05}
        value={discount}
        onValueChange={setDiscount}
        formatValue={(value) => format.number(value, { style: 'percent' })}
      />
      <Slider label={t('choices.brightness')} defaultValue={70} disabled />
    </>
  );
}

export function ChoicesSection() {
  const t = useT();
  return (
    <>
      <Specimen name="Checkbox">
        <Checkboxes />
      </Specimen>
      <Specimen name="Switch">
        <View>
          <Switch label={t('choices.updates')} hint={t('choices.updatesHint')} defaultChecked />
          <Switch label={t('choices.offers')} />
          <Switch label={t('choices.alerts')} checked disabled />
          <Switch label={t('choices.sync')} error={t('choices.syncError')} />
        </View>
      </Specimen>
      <Specimen name="RadioGroup">
        <RadioGroups />
      </Specimen>
      <Specimen name="Slider">
        <Sliders />
      </Specimen>
    </>
  );
}
