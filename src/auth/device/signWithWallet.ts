import { cancelled } from './cancelled';
import type { Wallet } from './Signers';

const USER_REJECTED = 4001;

const toHex = (text: string) =>
  `0x${Array.from(new TextEncoder().encode(text), (byte) => byte.toString(16).padStart(2, '0')).join('')}`;

/** Has the wallet sign the message that `getMessage` makes for its account. */
export async function signWithWallet(
  wallet: Wallet,
  getMessage: (account: { walletAddress: string; chainId: number }) => Promise<{ message: string }>,
) {
  try {
    const [walletAddress = ''] = (await wallet.request({
      method: 'eth_requestAccounts',
    })) as string[];
    const chainId = Number(await wallet.request({ method: 'eth_chainId' }));
    const { message } = await getMessage({ walletAddress, chainId });
    const params = [toHex(message), walletAddress];
    return {
      message,
      signature: String(await wallet.request({ method: 'personal_sign', params })),
    };
  } catch (error) {
    throw (error as { code?: unknown }).code === USER_REJECTED ? cancelled(error) : error;
  }
}
