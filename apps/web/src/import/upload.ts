import { ApiError } from '@understudy/client';
import { type ImportResult, errorBodySchema, importResultSchema } from '@understudy/core/api';

/** By XMLHttpRequest, since `fetch` does not say how much of a body has gone. */
export function upload(
  url: string,
  file: File,
  onProgress: (sentShare: number) => void,
  signal?: AbortSignal,
): Promise<ImportResult> {
  return new Promise((resolve, reject) => {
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
        new Error(
          'The file could not be sent. It may be too large, a folder, or changed since it was chosen.',
        ),
      );
    request.onabort = () => reject(new Error('The upload was cancelled.'));
    signal?.addEventListener('abort', () => request.abort());
    request.send(file);
  });
}
