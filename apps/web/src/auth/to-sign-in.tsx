'use client';

import { type ReactNode, useEffect } from 'react';
import { Splash } from '@/shell/frame';
import { paths } from '@/shell/paths';

export function ToSignIn(): ReactNode {
  useEffect(() => location.replace(paths.signIn(location.pathname + location.search)), []);
  return <Splash />;
}
