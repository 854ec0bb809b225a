/** Names the browser's tab. Native screens have no such title. */
export const PageTitle: (props: { title?: string }) => null = () => null;
