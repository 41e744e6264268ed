export { TrafficScreen as default } from '@/traffic/traffic-screen';

export const metadata = { title: 'Traffic' };
