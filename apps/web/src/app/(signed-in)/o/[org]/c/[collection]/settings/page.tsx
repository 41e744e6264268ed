export { SettingsScreen as default } from '@/collection-settings/settings-screen';

export const metadata = { title: 'Settings' };
