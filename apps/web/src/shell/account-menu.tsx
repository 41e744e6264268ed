import { BookOpen, LogOut, Monitor, Moon, Sun, UserRound } from 'lucide-react';
import { useTheme } from 'next-themes';
import type { ReactNode } from 'react';
import { signOutTo } from '@/auth/session';
import { useMe } from '@/data/scope';
import { Avatar } from '@/ui/avatar';
import { useNavigate } from '@/ui/link';
import { Menu } from '@/ui/menu';
import { toast } from '@/ui/toast';
import { paths } from './paths';

const THEMES = [
  { value: 'system', label: 'System', icon: Monitor },
  { value: 'light', label: 'Light', icon: Sun },
  { value: 'dark', label: 'Dark', icon: Moon },
];

export function AccountMenu(): ReactNode {
  const { user } = useMe();
  const { theme, setTheme } = useTheme();
  const navigate = useNavigate();
  return (
    <Menu
      align="end"
      items={[
        { heading: user.email },
        { label: 'Your account', icon: UserRound, onSelect: () => navigate('/account') },
        { label: 'API reference', icon: BookOpen, onSelect: () => void window.open('/api/docs') },
        'separator',
        { heading: 'Theme' },
        ...THEMES.map(({ value, ...item }) => ({
          ...item,
          checked: theme === value,
          onSelect: () => setTheme(value),
        })),
        'separator',
        {
          label: 'Sign out',
          icon: LogOut,
          onSelect: () => void signOutTo(paths.signIn()).catch(toast.failed),
        },
      ]}
    >
      <button type="button" aria-label="Account and theme" className="flex rounded-full p-0.5">
        <Avatar name={user.name ?? user.email} />
      </button>
    </Menu>
  );
}
