# Build from the project's root: docker build -f docker/Dockerfile -t xband-licensing .
# Native modules ship prebuilt inside their packages, so no install script runs and no compiler is needed.

FROM node:24-bookworm-slim AS build
WORKDIR /app
COPY package.json package-lock.json ./
# The `node` development dependency is for machines with an older Node. Its program only appears through a script.
RUN npm ci --ignore-scripts --no-audit --no-fund && rm -f node_modules/.bin/node
COPY .swcrc nest-cli.json tsconfig.json ./
COPY src src
RUN npm run build

FROM node:24-bookworm-slim AS dependencies
WORKDIR /app
COPY package.json package-lock.json ./
RUN npm ci --omit=dev --ignore-scripts --no-audit --no-fund

FROM node:24-bookworm-slim
ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000 DATA_DIR=/var/lib/xband-licensing
WORKDIR /var/lib/xband-licensing
RUN chown 1000:1000 . && chmod 700 .
WORKDIR /app
COPY --from=dependencies /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY package.json openapi.yaml asyncapi.yaml ./
COPY bin bin
# By number, so that Kubernetes can tell that it is not root.
USER 1000:1000
VOLUME /var/lib/xband-licensing
EXPOSE 3000
HEALTHCHECK --interval=10s --timeout=5s --start-period=5m \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/health/ready`).then((r) => process.exit(r.ok ? 0 : 1))"]
# On a large machine V8 would let its space for young objects grow by 100 MB, for no gain in speed.
ENTRYPOINT ["node", "--max-semi-space-size=16", "bin/xband-licensing.js"]
CMD ["serve"]
