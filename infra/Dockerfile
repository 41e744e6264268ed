# From the repository's root: docker build -f infra/Dockerfile .
FROM node:24-bookworm-slim AS packed
WORKDIR /source
COPY . .
RUN npm pack --pack-destination /tmp

FROM node:24-bookworm-slim
RUN --mount=from=packed,source=/tmp,target=/packed \
    npm install --global /packed/understudy-*.tgz && npm cache clean --force && install -d -o node /data
USER node
ENV UNDERSTUDY_HOST=0.0.0.0 UNDERSTUDY_DATA_DIR=/data UNDERSTUDY_OPS_PORT=9464
VOLUME /data
EXPOSE 8888 8889
HEALTHCHECK --interval=10s --start-period=30s \
    CMD ["node", "-e", "fetch('http://127.0.0.1:9464/ready').then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["understudy"]
CMD ["start"]
