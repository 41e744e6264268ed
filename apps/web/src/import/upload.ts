import { ApiError } from '@understudy/client';
import {
  type ImportResult,
  MAX_IMPORT_BYTES,
  errorBodySchema,
  importResultSchema,
} from '@understudy/core/api';
import { formatSize } from '@/ui/format';

/** By XMLHttpRequest, since `fetch` does not say how much of a body has gone. */
export function upload(
  url: string,
  file: File,
  onProgress: (sentShare: number) => void,
  signal?: AbortSignal,
): Promise<ImportResult> {
  return new Promise((resolve, reject) => {
    if (file.size > MAX_IMPORT_BYTES) {
      throw new Error(
        `The file has ${formatSize(file.size)}, and an import may have ${formatSize(MAX_IMPORT_BYTES)}.`,
      );
    }
    const request = new XMLHttpRequest();
    request.open('POST', url);
    request.responseType = 'json';
    request.upload.onprogress = ({ loaded, total }) => onProgress(total > 0 ? loaded / total : 1);
    request.onload = () => {
      const result = importResultSchema.safeParse(request.response);
      const { code = 'UNEXPECTED_REPLY', message = `Understudy answered ${request.status}.` } =
        errorBodySchema.safeParse(request.response).data?.error ?? {};
      if (result.success) resolve(result.data);
      else reject(new ApiError(code, message, request.status, []));
    };
    request.onerror = () =>
      reject(
        new Error('The file could not be sent. If it is a folder, or has changed, choose a file again.'),
      );
    request.onabort = () => reject(new Error('The upload was cancelled.'));
    signal?.addEventListener('abort', () => request.abort());
    request.send(file);
  });
}
