import { provideFaker } from '@understudy/core';
import { useEffect, useState } from 'react';

/** Fetches Faker once a draft names it. Gives whether it is there. */
export function useFaker(isWanted: boolean): boolean {
  const [isLoaded, setLoaded] = useState(false);
  useEffect(() => {
    if (!isWanted) return;
    void import('@understudy/core/faker').then(({ fakerSource }) => {
      provideFaker(() => fakerSource);
      setLoaded(true);
    });
  }, [isWanted]);
  return isLoaded;
}
