import type { NextRequest } from 'next/server';
import nextAuth from 'next-auth';
import { authOptions } from '@/auth/auth-options';

function handle(request: NextRequest, context: { params: Promise<{ nextauth: string[] }> }): unknown {
  return nextAuth(request, context, authOptions(request.headers));
}

export { handle as GET, handle as POST };
