// The part of Next's configuration that the running server needs. It is shipped beside the build.
export default {
  poweredByHeader: false,
  images: { unoptimized: true },
  // The installation's folder may be read-only.
  experimental: { isrFlushToDisk: false },
};
