import { Link } from 'expo-router';
import { useFormat } from 'keelson/i18n';
import { ListItem, Text } from 'keelson/ui';
import Package from 'lucide-react-native/icons/package';

import { CURRENCY } from '../currency';
import type { Product } from '../schemas/product';

export function ProductRow({ product }: { product: Product }) {
  const format = useFormat();
  return (
    <Link href={`/products/${product.id}`} asChild>
      <ListItem
        icon={Package}
        title={product.name}
        subtitle={product.category}
        trailing={<Text weight="medium">{format.money(product.priceCents, CURRENCY)}</Text>}
        testID="product-row"
      />
    </Link>
  );
}
