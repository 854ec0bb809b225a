export interface PhotoProps {
  uri: string;
  onError: () => void;
}
