import { ROLES, type Role, hasRole } from '@understudy/core/api';
import type { Option } from '@/ui/select';

export const ROLE_NAMES: Record<Role, string> = { member: 'Member', admin: 'Admin', owner: 'Owner' };

const ABOUT: Record<Role, string> = {
  member: 'Edits rules in every shared environment',
  admin: 'Also manages people, the allowlist and settings',
  owner: 'Also manages owners, and can delete the organization',
};

/** Nobody gives a role above their own. */
export function roleOptions(own: Role): Option<Role>[] {
  return ROLES.map((role) => ({
    value: role,
    label: ROLE_NAMES[role],
    description: ABOUT[role],
    disabled: !hasRole(own, role),
  }));
}
