import { redirect } from 'next/navigation';
import { paths } from '@/shell/paths';

export default async function Page({
  params,
}: {
  params: Promise<{ org: string; collection: string }>;
}): Promise<never> {
  const { org, collection } = await params;
  redirect(paths.collection({ slug: org }, { subdomain: collection }));
}
